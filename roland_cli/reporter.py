"""How the lower layers talk to whoever runs them. This one stays silent and agrees; the command line has its own."""

import contextlib
import functools
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from roland_cli.files.formats.recording import Recording
    from roland_cli.sysex.framing import Frame


class Reporter:
    """Takes the warnings, questions and progress of an operation. A subclass shows them."""

    recording: "Recording | None" = None  # where each port's traffic is logged

    @property
    def has_agreed(self) -> bool:
        """Whether `confirm` would return at once, so that nothing can change while it waits."""
        return False

    @property
    def is_attended(self) -> bool:
        """Whether someone is there to do what `wait_for` asks."""
        return False

    def note(self, text: str) -> None:
        """Tell the user a warning, or something else worth knowing."""

    def preview(self, lines: list[str]) -> None:
        """Show what is about to be overwritten."""

    def confirm(self, question: str) -> None:
        """Return if the answer is yes, and raise an error otherwise."""

    def expect_question(self, question: str) -> None:
        """Raise an error now if `confirm` could not ask later."""

    def wait_for(self, request: str) -> bool:
        """Ask for something to be done on the instrument, and return once it is. False if nobody can be asked."""
        return False

    def ask_for_words(self, question: str) -> str | None:
        """Return what someone types in answer to a question. None if nobody can be asked."""
        return None

    def working_on(self, path: str) -> None:
        """Show what the job in progress has come to."""

    def planned(self, message: bytes) -> None:
        """Show a message that a dry run would have sent."""

    def traffic(self, frame: "Frame", outgoing: bool) -> None:
        """Show a message that went through a port."""

    def passed_through(self, frame: "Frame", now: float) -> None:
        """Show and record a player's message that went to the instrument past its link, by the port's clock."""
        self.traffic(frame, outgoing=True)
        if self.recording:
            self.recording.add(frame, now, outgoing=True)

    @contextlib.contextmanager
    def progress(self, label: str, total: int) -> Iterator[Callable[[int], None]]:
        """Show the progress of a job of `total` bytes. The function that this gives counts the bytes done."""
        yield lambda _: None


def each_once(note: Callable[[str], None]) -> Callable[[str], None]:
    """Return a function that hands a text to `note`, unless it has handed it that text before."""
    return functools.cache(note)
