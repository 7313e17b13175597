"""Listening to what comes unasked. Nothing can be requested again here, so every loss must be noticed."""

import contextlib
import math
import os
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from roland_cli.errors import InstrumentError
from roland_cli.midi.ports.driver import own_standard_error
from roland_cli.midi.ports.link import Link
from roland_cli.midi.ports.port_names import is_built_in
from roland_cli.midi.ports.real_port import tells_of_loss
from roland_cli.reporter import Reporter
from roland_cli.signals import asking_to_stop
from roland_cli.sysex.framing import Frame

_LOST = "Messages were lost: they came faster than this computer took them in."
_TURN = 0.002  # seconds that each input is waited for
_LOOK_EVERY = 0.25  # seconds


@contextlib.contextmanager
def watch_for_loss() -> Iterator[Callable[[], bool]]:
    """Give a function that tells whether RtMidi has dropped input.

    RtMidi only prints that, on file descriptor 2, which is watched during the `with` block.

    Meanwhile that descriptor leads to a file, and sys.stderr to where the descriptor led.
    """
    with contextlib.ExitStack() as stack:
        path = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="roland-"))) / "printed"
        stack.enter_context(own_standard_error())
        original = stack.enter_context(os.fdopen(os.dup(2), "wb"))
        stack.callback(os.dup2, original.fileno(), 2)
        with path.open("ab") as printed:
            os.dup2(printed.fileno(), 2)
        yield lambda: tells_of_loss(path.read_text("latin-1"))


class Listener:
    """Hands over what arrives on several inputs, for `monitor`."""

    def __init__(self, links: list[Link], reporter: Reporter, printed_loss: Callable[[], bool]) -> None:
        self._links = list(links)
        self._reporter = reporter
        self._printed_loss = printed_loss
        self._bringing_sysex: set[Link] = set()
        self._lost = False
        self._looked_at = 0.0

    def _has_lost(self) -> bool:
        return self._lost or self._printed_loss() or any(link.port.lost_input() for link in self._links)

    def _tell_of_loss(self) -> None:
        if not self._lost and time.perf_counter() - self._looked_at > _LOOK_EVERY:
            self._lost = self._has_lost()
            self._looked_at = time.perf_counter()
            if self._lost:
                self._reporter.note("Some messages have just been lost.")

    def _next(self, link: Link) -> Frame | None:
        """An input that goes is only mentioned, unless it was sending SysEx or was the last that has a cable."""
        self._tell_of_loss()
        try:
            return link.receive(link.now() + _TURN)
        except InstrumentError as error:
            self._links.remove(link)
            if link in self._bringing_sysex or all(is_built_in(other.port.name) for other in self._links):
                raise
            self._reporter.note(str(error))
            return None

    def arrivals(self, idle: float | None) -> Iterator[Frame]:
        """Yield what comes in, until Ctrl-C, or until SysEx has come and then stayed away for `idle` seconds."""
        end = math.inf
        with asking_to_stop() as interrupted:
            while time.perf_counter() < end and not interrupted.is_set():
                for link in list(self._links):
                    while frame := self._next(link):
                        yield frame
                        if frame.data[0] == 0xF0:
                            self._bringing_sysex.add(link)
                            end = time.perf_counter() + (idle or math.inf)
                        if time.perf_counter() > end or interrupted.is_set():
                            break
        for link in self._links:
            yield from link.arrived(0)  # what had come, but was not yet shown
            yield from link.unfinished()

    def check_complete(self) -> None:
        """Raise InstrumentError if input was lost, or a port that brought SysEx has gone."""
        if self._has_lost():
            raise InstrumentError(_LOST)
        for link in self._links:
            if link in self._bringing_sysex:
                link.port.check()
