"""The instrument's port, for two threads: the one that edits, and the one that passes notes through."""

import threading
from collections import deque
from collections.abc import Callable

from roland_cli.errors import InstrumentError
from roland_cli.midi.ports.port import Port
from roland_cli.registry.panel_modes import PanelMode
from roland_cli.sysex.numbers import wire_time


class SharedPort(Port):
    """To its link, this is the port that it wraps. Beside that, `pass_on` and `poll` serve a second thread.

    That thread never waits for the link's pauses or replies: only for a message that is being handed to the system.
    """

    def __init__(self, port: Port, on_sent: Callable[[bytes], None], on_heard: Callable[[bytes], None]) -> None:
        """`on_sent` gets the link's messages. `on_heard` gets all that arrives, on whichever thread is listening."""
        self.name = port.name
        self.advice = port.advice
        self.longest = port.longest
        self._port = port
        self._on_sent = on_sent
        self._on_heard = on_heard
        self._sending = threading.Lock()
        self._listening = threading.Lock()
        self._inbox: deque[bytes] = deque(maxlen=10_000)
        self._failure: InstrumentError | None = None  # what the second thread has met, and the link must learn
        port.hear_clock()

    def now(self) -> float:
        return self._port.now()

    @property
    def is_usable(self) -> bool:
        """Whether the port is open, and has not been seen to go."""
        return self._failure is None

    @property
    def has_arrivals(self) -> bool:
        """Whether something has come that the link has not taken yet."""
        return bool(self._inbox)

    def _raise_failure(self) -> None:
        if self._failure:
            raise InstrumentError(str(self._failure))

    def _transmit(self, message: bytes) -> None:
        with self._sending:
            self._raise_failure()
            self.busy_until = max(self.busy_until, self.now()) + wire_time(len(message))
            self._port.send(message)

    def _take_in(self, deadline: float) -> bool:
        self._raise_failure()
        try:
            piece = self._port.receive(deadline)
        except InstrumentError as error:
            self._failure = error
            raise
        if piece:
            self._on_heard(piece)
            if min(piece) < 0xF8:  # the link has no use for the clock
                self._inbox.append(piece)
        return bool(piece)

    # For the link

    def send(self, message: bytes) -> None:
        self._on_sent(message)
        self._transmit(message)

    def receive(self, deadline: float) -> bytes | None:
        with self._listening:
            while not self._inbox and self._take_in(deadline):
                pass
            return self._inbox.popleft() if self._inbox else None

    def check(self) -> None:
        self._raise_failure()
        self._port.check()

    def press(self, mode: PanelMode, action: str) -> bool:
        return self._port.press(mode, action)

    def close(self) -> None:
        with self._listening, self._sending:
            self._failure = InstrumentError(f"The port {self.name} is closed.")
        self._port.close()

    # For the second thread

    def pass_on(self, message: bytes) -> bool:
        """Send a message at once. Returns False if the port has gone."""
        try:
            self._transmit(message)
        except InstrumentError as error:
            self._failure = error
            return False
        self.let_time_pass(wire_time(len(message)))
        return True

    def let_time_pass(self, seconds: float) -> None:
        self._port.let_time_pass(seconds)

    def poll(self) -> bool:
        """Take in what has arrived, unless the link is listening itself. Returns whether anything had."""
        if self._failure or not self._listening.acquire(blocking=False):
            return False
        try:
            return self._take_in(0)
        except InstrumentError:
            return False
        finally:
            self._listening.release()
