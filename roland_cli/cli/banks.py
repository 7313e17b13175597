"""list, copy and swap."""

import functools
import sys
from itertools import zip_longest

import click

from roland_cli.cli import suggest
from roland_cli.cli.options import READING, WRITING, command, with_session
from roland_cli.cli.output import say_json_list, say_table
from roland_cli.cli.terminal import Terminal
from roland_cli.library.database import open_library
from roland_cli.library.sounds import knows_names, name_for
from roland_cli.memory.pairing import Pair
from roland_cli.operations.list import list_slots, presets_by_name
from roland_cli.operations.slots import copy, swap
from roland_cli.session import Session
from roland_cli.writing.transaction import Outcome

_unchecked_option = click.option(
    "--skip-references", is_flag=True, help="Don't look for performances that use the slots."
)


@command("list", "roland list sh32 user.patch\nroland list sh32 preset.patch --names", (*READING, "names"))
@with_session
@click.argument("paths", metavar="[BANK]...", nargs=-1, shell_complete=suggest.places)
def list_command(session: Session, terminal: Terminal, paths: tuple[str, ...]) -> None:
    """Show slots by name. Those that have none show a few values, and the library's name for the sound.

    On a terminal and with --names, presets are named from the map, without MIDI.
    """
    presets, unread = presets_by_name(session, paths) if terminal.names and session.live else ([], list(paths))
    with open_library() as database:
        named = functools.cache(lambda kind: knows_names(database, session.device, kind))
        slots = list_slots(session, unread, lambda item: named(item.layout.name)) if unread or not paths else []
        names = [
            None if slot.item.name_param else name_for(database, session.device, slot.item, slot.image)
            for slot in slots
        ]
    entries, rows = [], []
    for (item, name, values, _), known_as in zip_longest(slots + presets, names):
        below = {param.path[len(item.path) + 1 :]: (param.kind, value) for param, value in values}
        shown = {path: kind.json(value) for path, (kind, value) in below.items()}
        entries.append({"path": item.path, "name": name, "library_name": known_as, "values": shown})
        rows.append((item.path, name or known_as, {path: kind.show(value) for path, (kind, value) in below.items()}))
    if terminal.as_json:
        say_json_list(entries)
    elif not sys.stdout.isatty():
        say_table((), ((path, name, " ".join(map("=".join, shown.items()))) for path, name, shown in rows))
    else:
        for columns in dict.fromkeys(tuple(shown) for _, _, shown in rows):
            headings = ("Slot", "Name", *(path.replace("_", " ").replace(".", " ") for path in columns))
            say_table(
                headings, ((path, name, *shown.values()) for path, name, shown in rows if tuple(shown) == columns)
            )


def _report(terminal: Terminal, moves: list[Pair], outcome: Outcome) -> None:
    entries = [{"from": source.path, "to": target.path} for source, target in moves]
    lines = (f"{source.path} -> {target.path}" for source, target in moves)
    terminal.report({"moves": entries, "written": len(outcome.written), "verified": outcome.verified}, *lines)


@command(
    "copy", "roland copy sh32 user.patch.A11-A14 user.patch.B11-B14\nroland copy sh32 patch.osc1 patch.osc2", WRITING
)
@with_session
@click.argument("source", metavar="FROM", shell_complete=suggest.places)
@click.argument("target", metavar="TO", shell_complete=suggest.places)
@_unchecked_option
def copy_command(session: Session, terminal: Terminal, source: str, target: str, skip_references: bool) -> None:
    """Copy slots, edit buffers or parts of a sound to others of their kind."""
    _report(terminal, *copy(session, source, target, not skip_references))


@command("swap", "roland swap sh32 user.patch.A11 user.patch.B88", WRITING)
@with_session
@click.argument("a", shell_complete=suggest.places)
@click.argument("b", shell_complete=suggest.places)
@_unchecked_option
def swap_command(session: Session, terminal: Terminal, a: str, b: str, skip_references: bool) -> None:
    """Exchange slots, edit buffers or parts of a sound."""
    _report(terminal, *swap(session, a, b, not skip_references))
