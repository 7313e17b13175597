"""`roland edit`."""

import os
import re
import tempfile
from pathlib import Path

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import WRITING, command, with_session
from roland_cli.cli.results import report_changes
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.text_editor import MISTAKE, read_edited, run_editor, with_mistakes
from roland_cli.errors import UsageError
from roland_cli.lookup.words import Words
from roland_cli.memory.image import blocks_of
from roland_cli.operations.edits.script import parse_script
from roland_cli.operations.get import read_words
from roland_cli.operations.set import Request, apply_edits
from roland_cli.operations.steps.shown_values import refuse_inactive, shown_values
from roland_cli.registry.names.views import Shown, views
from roland_cli.session import Session
from roland_cli.transaction.permission import check_writable

_HEADER = "# Change values, then save and quit. A line that you delete changes nothing.\n"


def _text(found: list[Shown]) -> str:
    lines = [_HEADER]
    previous = None
    for view, value in found:
        if not view.field.rows[0].readonly:
            line = f"{view.path} = {view.kind.quoted(value)}"
            lines.append("\n" * (view.block is not previous) + f"{line:<46}  # {view.kind.describe()}\n")
            previous = view.block
    return "".join(lines)


def _key(request: Request) -> tuple[str, str]:
    return request.path, request.value


@command("edit", "roland edit sh32 patch", (*WRITING, "part", "names"))
@with_session
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, shell_complete=suggestions.places)
def edit_command(session: Session, terminal: Terminal, paths: tuple[str, ...]) -> None:
    """Open values in $VISUAL or $EDITOR, and write those that you change.

    A mistake opens the editor again. Quit it without a change to give up.
    """
    root = session.device.root
    meanings = Words(session, writable=True).find_all(paths)
    session.options = session.options._replace(part=None)  # the text has whole paths
    check_writable(session, blocks_of(node for meaning in meanings for node in meaning.nodes))
    whole_paths, nodes, image = read_words(session, [meaning.path for meaning in meanings])
    refuse_inactive(root, whole_paths, image)
    original = text = _text(shown_values(nodes, image, views))
    unchanged = set(map(_key, parse_script(original, "")[0]))
    descriptor, name = tempfile.mkstemp(prefix="roland-", suffix=".txt")
    os.close(descriptor)
    path = Path(name)
    shown = original
    rejected = None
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
                shown = with_mistakes(text, error)
                rejected = text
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
