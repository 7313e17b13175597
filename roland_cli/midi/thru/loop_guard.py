"""Keeping what is ours, or has come round a loop, from being passed on."""

import threading
import time
from collections.abc import Callable

from roland_cli.midi.thru.echoes import PROOF_LASTS, EchoFilter, OwnReplies, RecentMessages, Repeats, probe_for
from roland_cli.reporter import each_once
from roland_cli.sysex.messages import Protocol, is_request

_PROBE_EVERY = PROOF_LASTS / 3
_REPLY_RETURNS = 0.2  # seconds within which a reply to us may come round to the thru port
_ECHOING = (
    "The instrument sends back what it receives, which would make a MIDI loop with a DAW. Those echoes are left out. "
    "To mend it, switch off the instrument's soft thru."
)
_LOOPING = (
    "There is a MIDI loop: what roland sends or asks for comes back on the port that it takes MIDI from. The loop is "
    "broken here. To mend it, switch off MIDI thru in the DAW or on the instrument."
)


class LoopGuard:
    """Is told of all that goes to the instrument, and judges what comes from it and from the thru port.

    Two threads use it. It tells the user once of each kind of loop.
    """

    def __init__(self, protocol: Protocol, note: Callable[[str], None]) -> None:
        self._tell_once = each_once(note)
        self._lock = threading.Lock()
        self._from_thru = EchoFilter(may_bring_requests=True)
        self._from_instrument = EchoFilter(may_bring_requests=False)
        self._watchers = (self._from_thru, self._from_instrument)
        self._due_from_instrument = OwnReplies(protocol)
        self._due_on_thru = OwnReplies(protocol)
        self._replies = RecentMessages(_REPLY_RETURNS)
        self._reply_count = 0
        self._returned_count = 0
        self._repeats = Repeats()
        self._probed_at = 0.0

    # What goes to the instrument

    def sent_own(self, message: bytes) -> None:
        """Note a message of the worker's."""
        now = time.monotonic()
        with self._lock:
            for watcher in self._watchers:
                watcher.sent_own(message, now)
            for due in (self._due_from_instrument, self._due_on_thru):
                due.add(message, now)

    def passed(self, message: bytes) -> None:
        """Note a player's message, just before it is passed on."""
        now = time.monotonic()
        with self._lock:
            for watcher in self._watchers:
                watcher.passed(message, now)

    def probe_after(self, message: bytes, would_be_heard: Callable[[bytes], bool]) -> bytes | None:
        """Return a probe to send, if a player's message may be in a loop. While there is one, its proof is renewed."""
        now = time.monotonic()
        is_suspect = self._repeats.is_suspect(message, now) or (message[0] == 0xF0 and is_request(message))
        is_known = self._from_thru.is_looped(now) or self._from_instrument.is_looped(now)
        if not (is_suspect or is_known) or now - self._probed_at < _PROBE_EVERY:
            return None
        probe = probe_for(message)
        if would_be_heard(probe):
            return None
        self._probed_at = now
        with self._lock:
            for watcher in self._watchers:
                watcher.sent_probe(probe, now)
        return probe

    # What comes from the instrument

    def is_reply(self, message: bytes) -> bool:
        """Return whether a message from the instrument answers a request of ours."""
        now = time.monotonic()
        with self._lock:
            if not self._due_from_instrument.take(message, now):
                return False
            self._replies.add(message, now)
            self._reply_count += 1
        return True

    def is_echo_of_instrument(self, message: bytes) -> bool:
        """Return whether the instrument only sends back a message that it was sent."""
        return self._is_echo(self._from_instrument, message, _ECHOING)

    # What comes on the thru port

    def is_echo_on_thru(self, message: bytes) -> bool:
        """Return whether a message on the thru port is one that has been sent to the instrument already."""
        return self._is_echo(self._from_thru, message, _LOOPING)

    def _is_echo(self, watcher: EchoFilter, message: bytes, warning: str) -> bool:
        now = time.monotonic()
        with self._lock:
            is_echo = watcher.is_echo(message, now)
        if is_echo and watcher.is_looped(now):
            self._tell_once(warning)
        return is_echo

    def may_be_reply_on_thru(self, message: bytes) -> bool:
        """Return whether a message on the thru port is for an address that we have just asked for."""
        with self._lock:
            return self._due_on_thru.take(message, time.monotonic())

    def is_reply_on_thru(self, message: bytes) -> bool:
        """Return whether such a message has the very bytes of the reply. Passed on, that would be a write.

        A song's clip may hold the same bytes by chance. So this is called a loop only if most replies come round.
        """
        with self._lock:
            if not self._replies.take(message, time.monotonic()):
                return False
        self._returned_count += 1
        if 2 * self._returned_count > self._reply_count > 2:
            self._tell_once(_LOOPING)
        return True
