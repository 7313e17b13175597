"""Whole messages over a port, sent no faster than a MIDI cable carries them."""

import contextlib
from collections import deque
from collections.abc import Iterable, Iterator

from roland_cli.errors import InstrumentError
from roland_cli.midi.ports.port import Port
from roland_cli.reporter import Reporter
from roland_cli.sysex.framing import Frame, Framer
from roland_cli.sysex.numbers import wire_time

_REPLY_SILENCE = 0.15  # seconds; Roland's largest packet and its gap take 0.13
_REPLY_PATIENCE = 2.0


class Link:
    """A port that paces what it sends, and joins what it receives into whole messages."""

    def __init__(self, port: Port, reporter: Reporter) -> None:
        self.port = port
        self.now = port.now
        self._reporter = reporter
        self.echoes = False  # whether our own requests have come back
        self._framer = Framer()
        self._inbox: deque[Frame] = deque(maxlen=10_000)
        self._recent: deque[bytes] = deque(maxlen=8)
        self._free_at = self._heard_at = 0.0
        self._reply_due = False  # whether nothing has come since our last request
        self._unconfirmed = False  # whether a write has left since the port was last seen to be there
        self._closed = False

    def _report(self, frame: Frame, *, outgoing: bool) -> None:
        self._reporter.traffic(frame, outgoing)
        if self._reporter.recording:
            self._reporter.recording.add(frame, self.now(), outgoing=outgoing)

    def _listen(self, deadline: float) -> bool:
        """Take in the next piece, if one comes before the deadline."""
        piece = self.port.receive(deadline)
        for frame in self._framer.feed(piece or b""):
            self._report(frame, outgoing=False)
            self._inbox.append(frame)
            if frame.data[0] == 0xF0:
                self._reply_due = False
            self._heard_at = self.now()
        return piece is not None

    def _wait_out(self, seconds: float = 0) -> None:
        deadline = max(self._free_at, self.now()) + seconds
        while self._listen(deadline) and self.now() < deadline:
            pass

    def wait(self, seconds: float = 0) -> None:
        """Wait out the last message and its gap, and then so many seconds. What arrives meanwhile is kept.

        A send to an unplugged port seems to succeed, so this is also where a write that went nowhere fails.
        """
        self._wait_out(seconds)
        if self._unconfirmed:
            self._unconfirmed = False
            self.port.check()

    def check_sendable(self, messages: Iterable[bytes]) -> None:
        """Raise InstrumentError if a message is longer than this MIDI system can send."""
        size = max(map(len, messages), default=0)
        if self.port.longest and size > self.port.longest:
            raise InstrumentError(
                f"A message of {size:,} bytes was not sent: this MIDI system's limit is {self.port.longest:,}."
            )

    def _transmit(self, message: bytes, gap: float) -> None:
        self._free_at = max(self._free_at, self.port.busy_until)
        if self.now() < self._free_at:
            self._wait_out()
        self._report(Frame(message), outgoing=True)
        self._free_at = self.now() + wire_time(len(message)) + gap
        self.port.send(message)

    def send(self, message: bytes, gap: float = 0) -> None:
        """Send a message once the wire is free, and keep it free for `gap` seconds after."""
        self.check_sendable([message])
        self._transmit(message, gap)
        self._unconfirmed = True

    def ask(self, request: bytes, gap: float = 0) -> None:
        """Send a message that an instrument would never send back by itself."""
        self._recent.append(request)
        self._transmit(request, gap)
        self._reply_due = True

    def receive(self, deadline: float) -> Frame | None:
        """Wait for the next message. Returns None once the deadline has passed."""
        while not self._inbox:
            if not self._listen(deadline) or (not self._inbox and self.now() > deadline):
                return None
        frame = self._inbox.popleft()
        self.echoes = self.echoes or frame.data in self._recent
        return frame

    def arrived(self, deadline: float) -> Iterator[Frame]:
        """Wait for a message until the deadline, and then take all that are there."""
        while frame := self.receive(deadline):
            yield frame
            deadline = 0

    def unfinished(self) -> list[Frame]:
        """Return a SysEx message that began and never ended."""
        return list(self._framer.flush())

    def _let_replies_finish(self) -> None:
        """After Ctrl-C replies are still due. Closing would cut one off, and leave the rest to the next run."""
        if not self._reply_due:
            return
        give_up = self.now() + _REPLY_PATIENCE
        while self.now() < (until := min(give_up, max(self._free_at, self._heard_at) + _REPLY_SILENCE)):
            self._listen(until)

    def close(self) -> None:
        """Let what is on its way arrive, and close the port."""
        if self._closed:
            return
        self._closed = True
        self._free_at = max(self._free_at, self.port.busy_until)
        try:
            if self._unconfirmed:
                self.wait()
            with contextlib.suppress(InstrumentError):  # nothing depends on the port any more
                self._wait_out()
                self._let_replies_finish()
        finally:
            self.port.close()
