"""Telling what has come back round from what is new. Nothing here does I/O."""

from collections import deque
from dataclasses import dataclass

from roland_cli.midi.thru.held_notes import key_ended_by
from roland_cli.midi.transfer.replies import LATEST
from roland_cli.sysex.messages import DT1, RQ1, Message, Protocol, is_request
from roland_cli.sysex.numbers import to_int
from roland_cli.sysex.status import NOTE_OFF

ECHO = 1.0  # seconds within which a message like one that we sent may be its echo
LONGEST_KNOB = 8  # data bytes; more are a part of a reply or a dump
PROOF_LASTS = 3.0  # seconds for which an input counts as a loop, once that has been proved
_MOST_KEPT = 1000  # different messages whose repeats are counted
_SUSPECT_RUN = 24  # repeats of one message
_SUSPECT_GAP = 0.1  # seconds between two of them
_SUSPECT_CLOCK_GAP = 0.008  # a clock at 300 beats a minute is just slower
_CLOCK = b"\xf8"
_PROBE_KEY = 0
_SYSEX_PROBE = b"\xf0\x7d\x4c\xf7"


def probe_for(message: bytes) -> bytes:
    """Return a silent message that takes the same way as this one, since DAWs and keyboards filter by kind and channel.

    That is the end of the lowest note, or SysEx under the ID for non-commercial use, which instruments ignore.
    """
    if message[0] == 0xF0:
        return _SYSEX_PROBE
    channel = message[0] & 0x0F if message[0] < 0xF0 else 0
    return bytes([NOTE_OFF | channel, _PROBE_KEY, 0x40])


def _as_it_may_return(message: bytes) -> bytes:
    """Programs rewrite the end of a note in either of its two forms."""
    key = key_ended_by(message)
    return message if key is None else bytes([NOTE_OFF | key.channel, key.number])


class RecentMessages:
    """The messages that were sent a moment ago. Each can account for one echo."""

    def __init__(self, seconds: float = ECHO) -> None:
        self._seconds = seconds
        self._times: dict[bytes, list[float]] = {}
        self._swept_at = 0.0

    def _recent(self, key: bytes, now: float) -> list[float]:
        return [time for time in self._times.get(key, ()) if now - time < self._seconds]

    def add(self, message: bytes, now: float) -> None:
        """Note that a message has been sent."""
        if now - self._swept_at > ECHO:
            self._times = {key: times for key in self._times if (times := self._recent(key, now))}
            self._swept_at = now
        self._times.setdefault(_as_it_may_return(message), []).append(now)

    def take(self, message: bytes, now: float) -> bool:
        """Return whether such a message was sent and has not come back yet. If so, it now has."""
        key = _as_it_may_return(message)
        times = self._recent(key, now)
        if times:
            self._times[key] = times[1:]
        return bool(times)


@dataclass
class _OpenRequest:
    next_address: int
    end: int
    asked_at: float


class OwnReplies:
    """Our requests that are still open, so that their replies can be told from what the instrument says unasked."""

    def __init__(self, protocol: Protocol) -> None:
        self._protocol = protocol
        self._open: deque[_OpenRequest] = deque(maxlen=100)

    def _parse(self, raw: bytes, command: int) -> Message | None:
        try:
            message = self._protocol.parse(raw) if self._protocol.owns(raw) else None
        except ValueError:
            return None
        return message if message and message.command == command else None

    def add(self, raw: bytes, now: float) -> None:
        """Note a message that we have sent, if it is a request."""
        if request := self._parse(raw, RQ1):
            self._open.append(_OpenRequest(request.address, request.address + to_int(request.data), now))

    def take(self, raw: bytes, now: float) -> bool:
        """Return whether a message is the next packet of a reply to us."""
        reply = self._parse(raw, DT1)
        if not reply:
            return False
        for request in self._open:
            is_later_packet = len(reply.data) > LONGEST_KNOB and request.next_address < reply.address < request.end
            if now - request.asked_at < LATEST and (reply.address == request.next_address or is_later_packet):
                request.next_address = reply.address + len(reply.data)
                if request.next_address >= request.end:
                    self._open.remove(request)
                return True
        return False


class EchoFilter:
    """Watches one input for what we have sent to the instrument.

    The rule of proof: a player's message counts as an echo only after something that only we send has come back on
    this input. Repeats alone prove nothing, since a drum roll repeats too.
    """

    def __init__(self, *, may_bring_requests: bool) -> None:
        """An instrument sends no requests, so there ours are proof. An editor in a DAW may send the very same."""
        self._may_bring_requests = may_bring_requests
        self._writes = RecentMessages()
        self._proofs = RecentMessages()
        self._passed = RecentMessages()
        self._proved_until = 0.0

    def is_looped(self, now: float) -> bool:
        """Return whether what we send is known to come back here."""
        return now < self._proved_until

    def sent_own(self, message: bytes, now: float) -> None:
        """Note a message of the worker's. A write that comes back is always left out: it is no news, and may be old."""
        if message[0] == 0xF0 and not is_request(message):
            self._writes.add(message, now)
        elif message[0] == 0xF0 and not self._may_bring_requests:
            self._proofs.add(message, now)
        else:
            self._passed.add(message, now)

    def sent_probe(self, probe: bytes, now: float) -> None:
        """Note a message from `probe_for`."""
        self._proofs.add(probe, now)

    def passed(self, message: bytes, now: float) -> None:
        """Note a message that has been passed through."""
        self._passed.add(message, now)

    def is_echo(self, message: bytes, now: float) -> bool:
        """Return whether a message that has arrived is one that we sent."""
        if self._proofs.take(message, now):
            self._proved_until = now + PROOF_LASTS
            return True
        return self._writes.take(message, now) or (self._passed.take(message, now) and self.is_looped(now))


class Repeats:
    """Notices a message that comes again and again, as one does that is caught in a loop."""

    def __init__(self) -> None:
        self._runs: dict[bytes, tuple[int, float]] = {}  # how often each has come, and when last

    def is_suspect(self, message: bytes, now: float) -> bool:
        """Count a message, and return whether it has come so often that a probe is due."""
        if len(self._runs) > _MOST_KEPT:
            self._runs.clear()
        count, last = self._runs.get(message, (0, 0.0))
        is_in_run = now - last < (_SUSPECT_CLOCK_GAP if message == _CLOCK else _SUSPECT_GAP)
        count = count + 1 if is_in_run else 1
        self._runs[message] = count, now
        return count >= _SUSPECT_RUN
