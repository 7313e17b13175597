"""Notes, questions and progress on standard error."""

import contextlib
import functools
import os
import select
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from roland_cli.cli.output import console, say, say_json, say_lines, warn, wrapped
from roland_cli.disk.text import one_line
from roland_cli.errors import FileError, RolandError, UsageError
from roland_cli.names_option import names_wanted
from roland_cli.registry.device import Device
from roland_cli.reporter import Reporter
from roland_cli.sysex.numbers import show_hex

if TYPE_CHECKING:
    from rich.progress import Progress

    from roland_cli.midi.describe import Describer
    from roland_cli.sysex.framing import Frame

_BAR_FROM = 2000  # bytes; a shorter job is over in a moment
_VALUES_A_MESSAGE = 3
_STANDARD_INPUT = 0  # its descriptor
_KEYBOARD_STEP = 0.1  # seconds


def _bar() -> "Progress":
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeRemainingColumn

    label = TextColumn("{task.description}", markup=False)
    columns = label, BarColumn(), TaskProgressColumn(), TimeRemainingColumn(), "left"
    return Progress(*columns, console=console(stderr=True), transient=True, redirect_stdout=False, refresh_per_second=4)


def has_keyboard() -> bool:
    """Return whether standard input is a terminal. Windows calls NUL one too, but only a console has a mode."""
    if not (sys.stdin and sys.stdin.isatty()):
        return False
    if sys.platform == "win32" and sys.stdin is sys.__stdin__:
        import ctypes
        import msvcrt

        handle = ctypes.c_void_p(msvcrt.get_osfhandle(sys.stdin.fileno()))
        return bool(ctypes.windll.kernel32.GetConsoleMode(handle, ctypes.byref(ctypes.c_ulong())))
    return True


def _typed_line() -> str:
    """Waits in steps. Python leaves a Ctrl-C that comes just before a read unheard until that read is over."""
    if sys.platform != "win32" and sys.stdin is sys.__stdin__:
        while not select.select([_STANDARD_INPUT], [], [], _KEYBOARD_STEP)[0]:
            pass
    return sys.stdin.readline()


class Terminal(Reporter):
    """The command line's reporter. It also prints a command's result, as text or as JSON."""

    def __init__(self, yes: bool = False, as_json: bool = False, verbose: bool = False, dry_run: bool = False) -> None:
        self.yes = yes
        self.as_json = as_json
        self._verbose = verbose
        self._dry_run = dry_run
        self.device: Device | None = None
        self._describer: Describer | None = None
        self._planned: list[str] = []
        self._bar: Progress | None = None
        self._relabel: Callable[[str], None] | None = None

    @property
    def has_agreed(self) -> bool:
        return self.yes

    @property
    def is_attended(self) -> bool:
        return has_keyboard()

    @property
    def names(self) -> bool:
        """Whether results call things by name. Scripts get numbers, as they always did, unless they ask."""
        return names_wanted() or (sys.stdout.isatty() and not self.as_json)

    def note(self, text: str) -> None:
        warn(text)

    def preview(self, lines: list[str]) -> None:
        warn("\n".join(lines))

    def expect_question(self, question: str) -> None:
        if not self.yes and not has_keyboard():
            raise UsageError(f"{question} There is no terminal to ask on: add --yes to agree.")

    def confirm(self, question: str) -> None:
        self.expect_question(question)
        if not self.yes and self._ask(wrapped(f"{one_line(question)} [y/N]")).strip().lower() not in ("y", "yes"):
            raise RolandError("Nothing was changed.")

    def wait_for(self, request: str) -> bool:
        if not has_keyboard():
            return False
        if not self._ask(f"{wrapped(one_line(request))}\nThen press Enter here."):
            raise KeyboardInterrupt
        return True

    def ask_for_words(self, question: str) -> str | None:
        if not has_keyboard():
            return None
        if not (line := self._ask(wrapped(one_line(question)))):
            raise KeyboardInterrupt
        return line.strip()

    def confirm_file(self, name: str) -> None:
        """Check that an output file can be made, and ask the user if it exists."""
        from roland_cli.disk.storage import check_creatable

        if name.endswith(("/", os.sep)) or (name != "-" and Path(name).is_dir()):
            raise FileError(f"{name} names a folder. Give a file's name, such as {Path(name, 'sounds.syx')}.")
        if name != "-" and not self._dry_run:
            check_creatable(name)
            if Path(name).is_file():
                self.confirm(f"Overwrite {name}?")

    def planned(self, message: bytes) -> None:
        if self.as_json:
            self._planned.append(show_hex(message))
        else:
            say(show_hex(message))

    def report(self, content: dict[str, Any], *lines: str) -> None:
        """Print the result of a command that writes. A dry run has only its messages to show."""
        if self.as_json:
            say_json(content | {"messages": self._planned} if self._dry_run else content)
        elif not self._dry_run:
            say_lines(lines)

    def traffic(self, frame: "Frame", outgoing: bool) -> None:
        if self._verbose:
            from roland_cli.midi.describe import Describer

            self._describer = self._describer or Describer(self.device)
            lines = self._describer.lines(frame, own=outgoing)
            more = [f"and {len(lines) - _VALUES_A_MESSAGE} more"] if len(lines) > _VALUES_A_MESSAGE else []
            self.note(
                "\n    ".join(
                    [f"{'->' if outgoing else '<-'}  {show_hex(frame.data)}", *lines[:_VALUES_A_MESSAGE], *more]
                )
            )

    @contextlib.contextmanager
    def progress(self, label: str, total: int) -> Iterator[Callable[[int], None]]:
        if total < _BAR_FROM or self._verbose or not sys.stderr.isatty():
            yield lambda _: None
            return
        bar = self._bar = self._bar or _bar()  # instruments that go side by side have a line each
        task = bar.add_task(label, total=total)
        self._relabel = lambda text: bar.update(task, description=f"{label} {text:<26}")
        try:
            bar.start()
            yield functools.partial(bar.advance, task)
        finally:
            self._relabel = None
            if len(bar.tasks) == 1:
                self._bar = None
                bar.stop()
            bar.remove_task(task)

    def _ask(self, prompt: str) -> str:
        """Print a prompt, and return the line that is typed. Other instruments' progress is hidden meanwhile."""
        if self._bar:
            self._bar.stop()
        try:
            print(prompt, end=" ", file=sys.stderr, flush=True)
            return _typed_line()
        finally:
            if self._bar:
                self._bar.start()

    def working_on(self, path: str) -> None:
        if self._relabel:
            self._relabel(path)
