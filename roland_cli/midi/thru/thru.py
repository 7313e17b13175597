"""Passing a player's MIDI to the instrument, and the instrument's back, on a thread that does nothing else."""

import threading
import time
from collections import deque
from collections.abc import Callable

from roland_cli.errors import InstrumentError
from roland_cli.midi.ports.link import Link
from roland_cli.midi.thru.held_notes import HeldNotes
from roland_cli.midi.thru.loop_guard import LoopGuard
from roland_cli.midi.thru.shared_port import SharedPort
from roland_cli.midi.thru.thru_port import ThruPort
from roland_cli.registry.device import Device
from roland_cli.reporter import Reporter
from roland_cli.sysex.framing import Frame, Framer
from roland_cli.sysex.status import CONTROL_CHANGE, PROGRAM_CHANGE

_POLL = 0.0005  # seconds between two looks at the ports, while someone plays
_IDLE_POLL = 0.004
_IDLE_AFTER = 2.0  # seconds
_MOST_BACKLOG = 0.05  # seconds of the cable's time that are handed to the system, whose buffer overflows in silence
_LAST_MESSAGES = 1000  # so many that have come are still passed on at the end
_LOOKS_FOR_A_REPLY = 5  # where both ports hear the instrument, either may be the first
_NOTES = range(0x80, 0xA0)
_MAY_CHANGE_MEMORY = (CONTROL_CHANGE, PROGRAM_CHANGE, 0xF0)


class Thru:
    """Passes all that comes on a thru port to the instrument, at once and in order, whatever else is going on.

    Give it each link to the instrument with `attach`. `divert` sees each message first, and returns what is to be
    passed on in its place. What may have changed the instrument's memory is left in `passed`, for the worker.
    """

    def __init__(self, port: ThruPort, device: Device, reporter: Reporter) -> None:
        self.port = port
        self.reporter = reporter
        self.divert: Callable[[bytes], list[bytes]] = lambda message: [message]
        self.on_news: Callable[[], object] = lambda: None  # after a message that the worker may have to follow
        self.passed: deque[bytes] = deque(maxlen=10_000)
        self.count = 0  # of the messages that have been passed to the instrument
        self.played_at = 0.0  # when the last note was
        self.error: BaseException | None = None
        self._instrument: SharedPort | None = None
        self._guard = LoopGuard(device.protocol, reporter.note)
        self._held_on_instrument = HeldNotes()
        self._held_in_daw = HeldNotes()
        self._to_daw = threading.Lock()  # the link's thread forwards too, while it listens
        self._framer = Framer()
        self._is_stopping = False
        self._thread = threading.Thread(target=self._run, name="thru", daemon=True)

    # For the thread that owns the link

    def attach(self, link: Link) -> None:
        """Share a link's port from now on. The first call starts the thread."""
        if link.port is not self._instrument:
            link.port = self._instrument = SharedPort(link.port, self._guard.sent_own, self._return_to_daw)
        if not self._thread.ident:
            self._thread.start()

    @property
    def is_carrying_notes(self) -> bool:
        """Whether someone is playing through a port that is still there."""
        is_playing = time.monotonic() - self.played_at < _IDLE_AFTER
        return is_playing and self._instrument is not None and self._instrument.is_usable

    def end_notes(self, *, after_a_break: bool = False) -> None:
        """End the notes, pedals and bends that have been passed to the instrument."""
        for message in self._held_on_instrument.endings(after_a_break=after_a_break):
            self._pass_on(message)

    def stop(self) -> None:
        """Stop passing messages, end all notes on both sides, and close the thru port. The link stays open."""
        self._is_stopping = True
        if self._thread.is_alive():
            self._thread.join()
        self.end_notes()
        with self._to_daw:
            for message in self._held_in_daw.endings():
                self._send_to_daw(message)
            self.port.close()

    # From the instrument

    def _send_to_daw(self, message: bytes) -> None:
        self._held_in_daw.follow(message)
        self.port.send(message)

    def _return_to_daw(self, piece: bytes) -> None:
        """Forward the instrument's own output. Its echoes are left out, since a DAW might send them round again."""
        for message in self._framer.whole_messages(piece):
            if self._guard.is_reply(message) or not self.port.is_virtual:
                continue
            if not self._guard.is_echo_of_instrument(message) or self._held_in_daw.is_ended_by(message):
                with self._to_daw:
                    self._send_to_daw(message)

    # To the instrument

    def _send(self, message: bytes) -> bool:
        port = self._instrument
        if not port:
            return False
        while port.busy_until - port.now() > _MOST_BACKLOG:
            port.poll()
            port.let_time_pass(_POLL)
            time.sleep(_POLL)
        if not port.pass_on(message):
            return False
        if message[0] < 0xF8:
            self.reporter.passed_through(Frame(message), port.now())
        return True

    def _pass_on(self, message: bytes) -> None:
        self._guard.passed(message)
        if not self._send(message):
            return
        self._held_on_instrument.follow(message)
        self.count += 1
        status = message[0]
        if status in _NOTES:
            self.played_at = time.monotonic()
        elif (status & 0xF0 if status < 0xF0 else status) in _MAY_CHANGE_MEMORY:
            self.passed.append(message)
            self.on_news()

    def _has_come_round(self, message: bytes) -> bool:
        """Return whether a message on the thru port is ours, or a reply to us. The end of a held note never is."""
        guard = self._guard
        if guard.is_echo_on_thru(message):
            return not self._held_on_instrument.is_ended_by(message)
        if self._instrument and guard.may_be_reply_on_thru(message):
            for _ in range(_LOOKS_FOR_A_REPLY):
                self._instrument.poll()
                if guard.is_reply_on_thru(message):
                    return True
                time.sleep(_POLL)
        return False

    # The thread

    def _take_from_thru(self) -> bool:
        try:
            messages = self.port.poll(self.reporter.note)
        except InstrumentError as error:
            self.end_notes()
            self.reporter.note(f"{error} Waiting for it.")
            return False
        for message in messages:
            if self._has_come_round(message):
                continue
            for kept in self.divert(message):
                self._pass_on(kept)
                if probe := self._guard.probe_after(kept, self._held_on_instrument.is_ended_by):
                    self._send(probe)
        return bool(messages)

    def _run(self) -> None:
        active_at = 0.0
        try:
            while not self._is_stopping:
                has_heard = self._instrument is not None and self._instrument.poll()
                if self._instrument and self._instrument.has_arrivals:
                    self.on_news()
                if self._take_from_thru() or has_heard:
                    active_at = time.monotonic()
                else:
                    time.sleep(_POLL if time.monotonic() - active_at < _IDLE_AFTER else _IDLE_POLL)
            for _ in range(_LAST_MESSAGES):
                if not self._take_from_thru():
                    break
        except BaseException as error:
            self.error = error
