"""Whole messages over a port, sent no faster than a MIDI cable carries them."""

from collections import deque
from collections.abc import Iterator

from roland_cli.midi.port import Port
from roland_cli.sysex.framing import Frame, Framer
from roland_cli.sysex.numbers import wire_time
from roland_cli.user.reporter import Reporter


class Link:
    def __init__(self, port: Port, reporter: Reporter) -> None:
        self.port, self.now, self._reporter = port, port.now, reporter
        self.echoes = False  # whether our own requests have come back
        self._framer = Framer()
        self._inbox: deque[Frame] = deque(maxlen=10_000)
        self._recent: deque[bytes] = deque(maxlen=8)
        self._free_at = 0.0

    def _listen(self, deadline: float) -> bool:
        """Take in the next piece, if one comes before the deadline."""
        piece = self.port.receive(deadline)
        for frame in self._framer.feed(piece or b""):
            self._reporter.traffic(frame, outgoing=False)
            self._inbox.append(frame)
        return piece is not None

    def wait(self, seconds: float = 0) -> None:
        """Wait out the last message and its gap, and then so many seconds. What arrives meanwhile is kept."""
        deadline = max(self._free_at, self.now()) + seconds
        while self._listen(deadline) and self.now() < deadline:
            pass

    def send(self, message: bytes, gap: float = 0) -> None:
        if self.now() < self._free_at:
            self.wait()
        self._reporter.traffic(Frame(message), outgoing=True)
        self._free_at = self.now() + wire_time(len(message)) + gap
        self.port.send(message)

    def ask(self, request: bytes, gap: float = 0) -> None:
        """Send a message that an instrument would never send back by itself."""
        self._recent.append(request)
        self.send(request, gap)

    def receive(self, deadline: float) -> Frame | None:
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
        """A SysEx message that began and never ended."""
        return list(self._framer.flush())

    def close(self) -> None:
        try:
            self.wait()
        finally:
            self.port.close()
