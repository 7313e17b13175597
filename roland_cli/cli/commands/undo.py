"""`roland undo`."""

import sys

import click

from roland_cli.cli.options import WRITING, command, output_options, with_session
from roland_cli.cli.output import say_json_list, say_table
from roland_cli.cli.output_file import prepare_output
from roland_cli.cli.results import items_in, report_guided
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import without_effect
from roland_cli.disk.storage import write_file
from roland_cli.errors import FileError, UsageError, plural
from roland_cli.files.writing import render_dump
from roland_cli.operations.undo import Undone, listed_history, redone_by_undoing, saved_by, undo
from roland_cli.session import Session
from roland_cli.transaction.history_entry import HistoryEntry
from roland_cli.transaction.transaction import Outcome


def _list(session: Session, terminal: Terminal) -> None:
    history = listed_history(session)
    entries = []
    rows = []
    listing = history.listing()
    shows_ports = len({listed.path.parent for listed in listing}) > 1 or session.is_open
    for listed in reversed(listing):
        try:
            entry = history.load(listed.path)
        except FileError as error:
            terminal.note(str(error))
            continue
        elsewhere = (entry.unit or "another port") if shows_ports and not listed.is_own else None
        facts = {"number": listed.number, "time": entry.time, "command": entry.command, "finished": entry.finished}
        entries.append(facts | {"items": items_in(entry.before)[0], "elsewhere": elsewhere})
        state = "" if entry.finished else "stopped"
        rows.append((listed.number, entry.time[:16].replace("T", " "), entry.command, state, elsewhere))
    if terminal.as_json:
        say_json_list(entries)
    elif not entries:
        terminal.note("No writes are on record.")
    else:
        say_table(("No.", "When", "Command", "", "Made on"), rows)


def _export(session: Session, terminal: Terminal, number: int | None, output: str, format: str | None) -> None:
    without_effect("with -o, which sends nothing", "--send-only", "--gap")
    if session.options.dry_run:
        raise UsageError("-o sends nothing, so there is no dry run of it. Leave out --dry-run.")
    dump = saved_by(session, number)
    write_file(output, render_dump(dump, prepare_output(terminal, output, format)))
    if output != "-":
        items, words = items_in(dump.takes[0])
        terminal.report({"file": output, "items": items, "blocks": len(dump.takes[0])}, f"Saved {words} to {output}.")


def _what_came_back(session: Session, entry: HistoryEntry) -> list[str]:
    """Return lines that explain the undoing of an undo, which people often take for a second step back."""
    redone = redone_by_undoing(session, entry)
    if not redone:
        return []
    lines = [f"That took back the last undo, so `{redone.command}` is in effect again."]
    if redone.further_back is not None:
        command = session.command_line("undo", str(redone.further_back), "--and-later")
        lines.append(f"To go further back, run `{command}`: it undoes write {redone.further_back} and all after it.")
    return lines


def _result_line(outcome: Outcome) -> str:
    """Scripts may read the count that a pipe gets."""
    if sys.stdout.isatty():
        return "It is written and verified." if outcome.verified else "It was sent, and is not verified."
    checked = " and verified" if outcome.verified else ""
    return f"{plural(len(outcome.written), 'block')} written{checked}."


def _report(session: Session, terminal: Terminal, undone: Undone) -> int:
    entries, outcome, pruned, guided, again = undone
    if guided and not outcome.written:
        return report_guided(session, terminal, guided, f"`{again}`", undone=[entry.number for entry in entries])
    lines = [f"Undid: {entry.command}" for entry in reversed(entries)]
    if len(entries) == 1 and not session.options.dry_run and (told := _what_came_back(session, entries[0])):
        if sys.stdout.isatty():
            lines = told
        else:
            terminal.note(" ".join(told))
    content = {
        "undone": [entry.number for entry in entries],
        "written": len(outcome.written),
        "verified": outcome.verified,
    }
    terminal.report(content | {"gone": pruned} if pruned else content, *lines, _result_line(outcome))
    return 0


@command("undo", "roland undo sh32\nroland undo sh32 --list\nroland undo sh32 1 -o before.syx", (*WRITING, "names"))
@with_session
@click.argument("number", type=int, required=False)
@click.option("--list", "listing", is_flag=True, help="Show the history, newest first.")
@click.option("--and-later", is_flag=True, help="Undo NUMBER and every write after it.")
@output_options(required=False)
def undo_command(
    session: Session,
    terminal: Terminal,
    number: int | None,
    listing: bool,
    and_later: bool,
    output: str | None,
    format: str | None,
) -> int:
    """Put back what the last write overwrote, or the write with this NUMBER in --list.

    An undo is a write too, so a second undo takes back the first. With -o, what the write overwrote goes to a file,
    and nothing is sent. Where only the instrument's buttons can store, it leads you through that.
    """
    if output and (listing or and_later):
        raise UsageError("-o saves one entry. Leave out --list and --and-later.")
    if output:
        _export(session, terminal, number, output, format)
        return 0
    without_effect("without -o", "--format", "--names")
    if listing:
        without_effect("with --list", "--and-later", "--dry-run", "--send-only", "--gap", "--yes")
        _list(session, terminal)
        return 0
    if and_later and number is None:
        raise UsageError("--and-later needs a NUMBER from --list.")
    return _report(session, terminal, undo(session, number, and_later=and_later))
