"""edit: values in the user's text editor."""

import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import click

from roland_cli.cli import suggest
from roland_cli.cli.options import WRITING, command, with_session
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.values import report_changes
from roland_cli.disk.storage import read_file
from roland_cli.disk.text import decode_text, one_line
from roland_cli.errors import RolandError, UsageError
from roland_cli.memory.image import blocks_of
from roland_cli.operations.finding import as_paths
from roland_cli.operations.get import read_paths
from roland_cli.operations.named_values import refuse_inactive, shown_values
from roland_cli.operations.script import parse_script
from roland_cli.operations.set import Request, apply_edits
from roland_cli.registry.names.views import Shown, views
from roland_cli.registry.paths import resolve_named
from roland_cli.session import Session
from roland_cli.writing.permission import check_writable

_HEADER = "# Change values, then save and quit. A line that you delete changes nothing.\n"
MISTAKE = "# ERROR: "
_AT_ONCE = 1.0  # seconds; nobody reads a text and closes it sooner


def _text(found: list[Shown]) -> str:
    lines, previous = [_HEADER], None
    for view, value in found:
        if not view.field.rows[0].readonly:
            line = f"{view.path} = {view.kind.quoted(value)}"
            lines.append("\n" * (view.block is not previous) + f"{line:<46}  # {view.kind.describe()}\n")
            previous = view.block
    return "".join(lines)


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
    before, began = read_file(path), time.monotonic()
    if status := _call_editor(editor, path):
        raise RolandError(f"The editor ({editor}) ended with status {status}, so nothing was changed. See $EDITOR.")
    if time.monotonic() - began < _AT_ONCE and read_file(path) == before:
        terminal.note('The editor came back at once. If its window is still open, make it wait, as in "code --wait".')


def read_edited(path: Path) -> str:
    return decode_text(read_file(path), str(path)).replace("\r\n", "\n")


def with_mistakes(text: str, error: UsageError) -> str:
    """The mistakes go on top, so their line numbers move down."""
    lines = str(error).split("\n")
    moved = (re.sub(r"^your text, line (\d+)", lambda m: f"line {int(m[1]) + len(lines)}", line) for line in lines)
    return "".join(f"{MISTAKE}{one_line(line)}\n" for line in moved) + text


def _key(request: Request) -> tuple[str, str]:
    return request.path, request.value


@command("edit", "roland edit sh32 patch", (*WRITING, "names"))
@with_session
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, shell_complete=suggest.places)
def edit_command(session: Session, terminal: Terminal, paths: tuple[str, ...]) -> None:
    """Open values in $VISUAL or $EDITOR, and write those that you change.

    A mistake opens the editor again. Quit it without a change to give up.
    """
    root, paths = session.device.root, as_paths(session, paths)
    check_writable(session, blocks_of(node for path in paths for node in resolve_named(root, path)))
    nodes, image = read_paths(session, paths)
    refuse_inactive(root, paths, image)
    original = text = _text(shown_values(nodes, image, views))
    unchanged = set(map(_key, parse_script(original, "")[0]))
    descriptor, name = tempfile.mkstemp(prefix="roland-", suffix=".txt")
    os.close(descriptor)
    path, shown, rejected = Path(name), original, None
    try:
        while True:
            session.close()  # others may use the port meanwhile
            path.write_text(shown, encoding="utf-8")
            try:
                run_editor(path, terminal)
            finally:
                text = re.sub(rf"(?m)^{MISTAKE}.*\n", "", read_edited(path))
            requests, faults = parse_script(text, "your text", session)
            try:
                edited = [request for request in requests if _key(request) not in unchanged]
                changes, outcome = apply_edits(session, edited, f"edit {' '.join(paths)}", faults=faults)
                break
            except UsageError as error:
                if text == rejected:
                    raise
                shown, rejected = with_mistakes(text, error), text
    except BaseException:
        if text == original:
            path.unlink(missing_ok=True)
        else:
            terminal.note(f"Your text is kept in {path}, and `roland apply` reads it.")
        raise
    path.unlink()
    if not changes:
        terminal.note("Nothing was changed.")
    report_changes(terminal, changes, outcome)
