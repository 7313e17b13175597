"""`roland list`."""

import contextlib
import itertools
import sys
from typing import Any

import click

from roland_cli.cli import suggestions
from roland_cli.cli.columns import show_in_columns
from roland_cli.cli.options import READING, command, open_session, with_file_among
from roland_cli.cli.output import say_json_list, say_table
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import without_effect
from roland_cli.disk.storage import write_file
from roland_cli.errors import UsageError, join_truncated, plural
from roland_cli.operations.list import ListedSlot, list_slots
from roland_cli.session import Session


def _shown(slot: ListedSlot) -> dict[str, str]:
    return {param.path[len(slot.item.path) + 1 :]: param.kind.show(value) for param, value in slot.values}


def _entry(slot: ListedSlot) -> dict[str, Any]:
    values = {param.path[len(slot.item.path) + 1 :]: param.kind.json(value) for param, value in slot.values}
    return {"path": slot.item.path, "name": slot.name, "library_name": slot.library_name, "values": values}


def _bank_of(slot: ListedSlot) -> str:
    """The bank of a slot that needs no more room than its name; otherwise nothing."""
    item = slot.item
    return item.path.rpartition(".")[0] if item.area.is_bank and not slot.values else ""


def _show_on_screen(slots: list[ListedSlot]) -> None:
    for bank, group in itertools.groupby(slots, _bank_of):
        if bank:
            show_in_columns(bank, [(slot.item.name, slot.called or "") for slot in group])
            continue
        rows = [(slot.item.path, slot.called, _shown(slot)) for slot in group]
        for columns in dict.fromkeys(tuple(shown) for _, _, shown in rows):
            headings = ("Slot", "Name", *(path.replace("_", " ").replace(".", " ") for path in columns))
            alike = ((path, name, *shown.values()) for path, name, shown in rows if tuple(shown) == columns)
            say_table(headings, alike)


def _piped_row(slot: ListedSlot) -> tuple[str, str | None, str]:
    values = (f"{name}={value}" for name, value in _shown(slot).items())
    return slot.item.path, slot.called, " ".join(values)


def _show(session: Session, terminal: Terminal, paths: tuple[str, ...]) -> None:
    slots = list_slots(session, paths, presets_from_map=terminal.names)
    if terminal.as_json:
        say_json_list(map(_entry, slots))
    elif sys.stdout.isatty():
        _show_on_screen(slots)
    else:
        say_table((), map(_piped_row, slots))


def _show_favorites(session: Session, terminal: Terminal) -> None:
    from roland_cli.operations.favorites import list_favorites

    favorites = list_favorites(session)
    if terminal.as_json:
        say_json_list(each._asdict() for each in favorites)
    else:
        rows = ((each.favorite, each.choice, each.name, each.mended_slot, each.mended_name) for each in favorites)
        say_table(("Favorite", "Points at", "Sound", "Once mended", "Its sound"), rows)


def _write_name_list(session: Session, paths: tuple[str, ...], format: str) -> None:
    from roland_cli.files.formats.name_lists import WRITERS, out_of_reach
    from roland_cli.operations.list_names import name_list, on_their_channels

    sounds = name_list(session, paths)
    if format != "csv":
        if not sounds:
            raise UsageError("There is no sound to list here. `roland list` shows what there is.")
        sounds = on_their_channels(session, sounds)
    if left_out := [sound.path or sound.label for sound in out_of_reach(sounds) if format != "csv"]:
        if len(left_out) == len(sounds):
            raise UsageError(
                f"The map has no program change that selects {join_truncated(left_out, 3)}. Use --format csv."
            )
        session.reporter.note(
            f"Left out {plural(len(left_out), 'sound')} without a bank and program of its own: "
            f"{join_truncated(left_out, 3)}."
        )
    write_file("-", WRITERS[format](session.device, sounds).encode())


@command(
    "list",
    "roland list sh32 user.patch\nroland list sh32 preset.patch --names\nroland list jv1080 --format reabank",
    (*READING, "names"),
)
@click.argument("device", shell_complete=suggestions.devices)
@click.argument("paths", metavar="[FILE] [BANK]...", nargs=-1, shell_complete=suggestions.places_or_files)
@click.option(
    "--format",
    type=click.Choice(["csv", "midnam", "reabank", "ins"]),
    help="Print a list of names for a spreadsheet or a DAW.",
)
@click.option("--favorites", is_flag=True, help="Show the favorites of an instrument's own backup file.")
def list_command(
    terminal: Terminal, flags: dict[str, Any], device: str, paths: tuple[str, ...], format: str | None, favorites: bool
) -> None:
    """Show slots by name. Those that have none show a few values, and the library's name for the sound.

    FILE may be a backup folder. On a terminal and with --names, presets are named from the map, without MIDI.
    """
    flags, paths = with_file_among(flags, device, paths, "where a FILE is listed")
    if format:
        without_effect("with --format, which always gives names", "--names")
    if format and terminal.as_json:
        raise UsageError("Give --format or --json, not both.")
    if favorites and (format or paths):
        raise UsageError("--favorites lists them all. Leave out --format, and any BANK.")
    with contextlib.closing(open_session(terminal, flags, device)) as session:
        if favorites:
            _show_favorites(session, terminal)
        elif format:
            _write_name_list(session, paths, format)
        else:
            _show(session, terminal, paths)
