"""Running the user's text editor, for `edit` and `arrange`."""

import os
import re
import subprocess
import sys
import time
from pathlib import Path

from roland_cli.cli.terminal import Terminal
from roland_cli.disk.storage import read_file
from roland_cli.disk.text import decode_text, one_line
from roland_cli.errors import RolandError, UsageError

MISTAKE = "# ERROR: "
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


def read_edited(path: Path) -> str:
    """Read the text that the editor has saved, with plain line ends."""
    return decode_text(read_file(path), str(path)).replace("\r\n", "\n")


def with_mistakes(text: str, error: UsageError) -> str:
    """Return the text with its mistakes listed on top, and their line numbers moved down to match."""
    lines = str(error).split("\n")
    moved = (re.sub(r"^your text, line (\d+)", lambda m: f"line {int(m[1]) + len(lines)}", line) for line in lines)
    return "".join(f"{MISTAKE}{one_line(line)}\n" for line in moved) + text
