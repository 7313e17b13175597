"""undo."""

import click

from roland_cli.cli.options import WRITING, command, with_session
from roland_cli.cli.output import say_json_list, say_table
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.transfer import items_in
from roland_cli.errors import FileError, UsageError, plural
from roland_cli.operations.undo import listed_history, undo
from roland_cli.session import Session


def _list(session: Session, terminal: Terminal) -> None:
    history, entries = listed_history(session), []
    for path in reversed(history.paths()):
        try:
            entry = history.load(path)
        except FileError as error:
            terminal.note(str(error))
        else:
            facts = {"number": entry.number, "time": entry.time, "command": entry.command, "finished": entry.finished}
            entries.append(facts | {"items": items_in(entry.before)[0]})
    if terminal.as_json:
        say_json_list(entries)
    elif not entries:
        terminal.note("No writes are on record.")
    else:
        rows = (
            (e["number"], str(e["time"])[:16].replace("T", " "), e["command"], "" if e["finished"] else "stopped")
            for e in entries
        )
        say_table(("No.", "When", "Command", ""), rows)


@command("undo", "roland undo sh32\nroland undo sh32 --list", WRITING)
@with_session
@click.argument("number", type=int, required=False)
@click.option("--list", "listing", is_flag=True, help="Show the history, newest first.")
@click.option("--and-later", is_flag=True, help="Undo NUMBER and every write after it.")
def undo_command(session: Session, terminal: Terminal, number: int | None, listing: bool, and_later: bool) -> None:
    """Put back what the last write overwrote, or the write with this NUMBER in --list.

    An undo is a write too, so a second undo takes back the first.
    """
    if listing:
        return _list(session, terminal)
    if and_later and number is None:
        raise UsageError("--and-later needs a NUMBER from --list.")
    entries, outcome = undo(session, number, and_later)
    content = {
        "undone": [entry.number for entry in entries],
        "written": len(outcome.written),
        "verified": outcome.verified,
    }
    result = f"{plural(len(outcome.written), 'block')} written{' and verified' * outcome.verified}."
    return terminal.report(content, *(f"Undid: {entry.command}" for entry in reversed(entries)), result)
