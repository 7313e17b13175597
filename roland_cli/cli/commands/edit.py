"""`roland edit`."""

import contextlib

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import WRITING, command, with_session
from roland_cli.cli.results import report_changes
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.text_editor import SOURCE, TextToEdit
from roland_cli.lookup.words import Words
from roland_cli.memory.image import Image, blocks_of, by_item, extract
from roland_cli.operations.edits.script import parse_script
from roland_cli.operations.get import read_words
from roland_cli.operations.set import Change, Request, apply_edits
from roland_cli.operations.steps.reading import read
from roland_cli.operations.steps.seen_sounds import check_still_there
from roland_cli.operations.steps.shown_values import refuse_inactive, shown_values
from roland_cli.registry.names.views import Shown, views
from roland_cli.session import Session
from roland_cli.transaction.permission import check_writable
from roland_cli.transaction.transaction import Outcome

_HEADER = "# Change values, then save and quit. A line that you delete changes nothing.\n"


def _text(found: list[Shown]) -> str:
    """Return a line for each value that can be written, with an empty line before each block."""
    lines = [_HEADER]
    previous = None
    for view, value in found:
        if view.field.rows[0].readonly:
            continue
        if view.block is not previous:
            lines.append("\n")
        line = f"{view.path} = {view.kind.quoted(value)}"
        lines.append(f"{line:<46}  # {view.kind.describe()}\n")
        previous = view.block
    return "".join(lines)


def _read_text(session: Session, words: tuple[str, ...]) -> tuple[str, Image]:
    """Return the text to edit, and the names of the sounds that it is of."""
    meanings = Words(session, writable=True).find_all(words)
    session.options = session.options._replace(part=None)  # the text has whole paths
    check_writable(session, blocks_of(node for meaning in meanings for node in meaning.nodes))
    paths, nodes, image = read_words(session, [meaning.path for meaning in meanings])
    refuse_inactive(session.device.root, paths, image)
    names = [item.name_param for item in by_item(image) if item.name_param]
    unread = [block for block in blocks_of(names) if block not in image]
    return _text(shown_values(nodes, image, views)), extract(image | read(session, unread), names)


def _key(request: Request) -> tuple[str, str]:
    return request.path, request.value


@command("edit", "roland edit sh32 patch", (*WRITING, "part", "names"))
@with_session
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, shell_complete=suggestions.places)
def edit_command(session: Session, terminal: Terminal, paths: tuple[str, ...]) -> None:
    """Open values in $VISUAL or $EDITOR, and write those that you change.

    A mistake opens the editor again. Quit it without a change to give up.
    """
    original, names = _read_text(session, paths)
    unchanged = set(map(_key, parse_script(original, "")[0]))
    session.close()  # others may use the port while the editor is open

    def write_changes(text: str) -> tuple[list[Change], Outcome]:
        requests, faults = parse_script(text, SOURCE, session)
        edited = [request for request in requests if _key(request) not in unchanged]
        with contextlib.closing(session):
            if edited and not faults:
                check_still_there(names, read(session, list(names)))
            return apply_edits(session, edited, f"edit {' '.join(paths)}", faults=faults)

    with TextToEdit(terminal, original, "`roland apply`") as text:
        changes, outcome = text.edit_until(write_changes)
    if not changes:
        terminal.note("Nothing was changed.")
    report_changes(session, terminal, changes, outcome)
