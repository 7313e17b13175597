"""Running the user's text editor, for `edit` and `arrange`."""

import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from roland_cli.cli.terminal import Terminal
from roland_cli.disk.storage import read_file
from roland_cli.disk.text import decode_text, one_line
from roland_cli.errors import RolandError, UsageError

T = TypeVar("T")
SOURCE = "your text"  # what errors call it
_MISTAKE = "# ERROR: "
_AT_ONCE = 1.0  # seconds; nobody reads a text and closes it sooner


def _call_editor(editor: str, path: Path) -> int:
    if sys.platform != "win32":
        return subprocess.call(["sh", "-c", f'{editor} "$1"', editor, str(path)])
    try:
        return subprocess.call(f'{editor} "{path}"')
    except OSError:  # `code` is code.cmd, which only cmd.exe finds. In a variable, the file's name stays text.
        return subprocess.call(f'{editor} "%ROLAND_TEXT%"', shell=True, env=os.environ | {"ROLAND_TEXT": str(path)})


def run_editor(path: Path, terminal: Terminal) -> None:
    """Open a file in the user's editor, and wait until that is closed."""
    editor = os.environ.get("VISUAL") or os.environ.get("EDITOR") or ("notepad" if sys.platform == "win32" else "vi")
    before = read_file(path)
    began = time.monotonic()
    if status := _call_editor(editor, path):
        raise RolandError(f"The editor ({editor}) ended with status {status}, so nothing was changed. See $EDITOR.")
    if time.monotonic() - began < _AT_ONCE and read_file(path) == before:
        terminal.note('The editor came back at once. If its window is still open, make it wait, as in "code --wait".')


def _with_mistakes(text: str, error: UsageError) -> str:
    """Return the text with its mistakes listed on top, and their line numbers moved down to match."""
    lines = str(error).split("\n")

    def moved_down(match: re.Match[str]) -> str:
        return f"line {int(match[1]) + len(lines)}"

    moved = (re.sub(rf"^{SOURCE}, line (\d+)", moved_down, line) for line in lines)
    return "".join(f"{_MISTAKE}{one_line(line)}\n" for line in moved) + text


class TextToEdit:
    """A text in a temporary file, for the length of a `with` block.

    What the user typed is never lost: if the block raises an error and the text was changed, the file stays.
    """

    def __init__(self, terminal: Terminal, text: str, reader: str) -> None:
        """`reader` is the command or option that would read such a file."""
        self._terminal = terminal
        self._original = text
        self._reader = reader
        descriptor, name = tempfile.mkstemp(prefix="roland-", suffix=".txt")
        os.close(descriptor)
        self._path = Path(name)

    def _edited(self, text: str) -> str:
        self._path.write_text(text, encoding="utf-8")
        run_editor(self._path, self._terminal)
        saved = decode_text(read_file(self._path), str(self._path)).replace("\r\n", "\n")
        return re.sub(rf"(?m)^{_MISTAKE}.*\n", "", saved)

    def edit_until(self, accept: Callable[[str], T]) -> T:
        """Open the editor, and return what `accept` makes of the text.

        If that raises UsageError, the editor opens again with the mistakes, until the text comes back unchanged.
        """
        shown = self._original
        rejected = None
        while True:
            text = self._edited(shown)
            try:
                return accept(text)
            except UsageError as error:
                if text == rejected:
                    raise
                shown = _with_mistakes(text, error)
                rejected = text

    def _is_changed(self) -> bool:
        return self._path.is_file() and read_file(self._path).replace(b"\r\n", b"\n") != self._original.encode()

    def __enter__(self) -> "TextToEdit":
        return self

    def __exit__(self, error_type: object, *_: object) -> None:
        if error_type and self._is_changed():
            self._terminal.note(f"Your text is kept in {self._path}, and {self._reader} reads it.")
        else:
            self._path.unlink(missing_ok=True)
