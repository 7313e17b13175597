"""`roland library` and its commands."""

import contextlib
import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import LINE, READING, command, flag_of, format_option, open_session
from roland_cli.cli.output import say_json, say_json_list, say_lines, say_table
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import without_effect
from roland_cli.disk.storage import make_folder, read_file
from roland_cli.disk.text import decode_text
from roland_cli.errors import UsageError, join_truncated, plural
from roland_cli.library import database as store
from roland_cli.library.database import Database, find_sound, find_sounds, open_library
from roland_cli.library.search import describe, one_model, search
from roland_cli.library.slot_names import rename_in_slots
from roland_cli.registry.device import Device
from roland_cli.settings import find_unit, optional_device

Flags = dict[str, Any]
_device_option = click.option(
    "--device", metavar="DEVICE", help="Only this instrument's.", shell_complete=suggestions.devices
)
_for_option = click.option(
    "--for",
    "model",
    metavar="DEVICE",
    help="This instrument's, and those that can be converted for it.",
    shell_complete=suggestions.devices,
)
_tag_option = click.option("--tag", "tags", metavar="TAG", multiple=True, help="Only those with this tag.")


def _row(sound: dict[str, Any]) -> tuple[object, ...]:
    name = sound["name"] or f"({sound['sources'][0]['slot']})"
    if others := [other for other in sound["names"] if other != sound["name"]]:
        name += f" (also {join_truncated(others, 2)})"
    distance = f"{sound['distance']:.2%}" if "distance" in sound else None
    return sound["id"], sound["device"], sound["kind"], name, ", ".join(sound["tags"]), distance


def _show(terminal: Terminal, sounds: Iterable[dict[str, Any]]) -> None:
    if terminal.as_json:
        say_json_list(sounds)
    else:
        say_table(("ID", "Device", "Kind", "Name", "Tags", "Distance"), map(_row, sounds))


def _fact_lines(details: dict[str, Any]) -> list[str]:
    facts = [(key, details[key]) for key in ("id", "device", "kind", "name")]
    facts += [("also called", name) for name in details["names"] if name != details["name"]]
    facts.append(("tags", ", ".join(details["tags"])))
    facts += [("found in", f"{each['source']}, {each['slot']}") for each in details["sources"]]
    return [f"{label}: {text}" for label, text in facts if text]


def _names_a_device(word: str) -> bool:
    with contextlib.suppress(UsageError):
        return not Path(word).exists() and bool(find_unit(word))
    return False


def _are_files(device: Device, words: tuple[str, ...]) -> bool:
    from roland_cli.lookup.sources import file_among

    is_file = [file_among(device, (word,))[0] is not None for word in words]
    if any(is_file) and not all(is_file):
        raise UsageError(f"Give either files, or paths of the {device.name}. Add the others in a second command.")
    return any(is_file)


@command("add", "roland library add bass.yaml\nroland library add sh32 user.patch", READING)
@click.argument(
    "sources", metavar="FILE|FOLDER|ZIP... | DEVICE [PATH]...", nargs=-1, shell_complete=suggestions.devices_or_files
)
@click.option(
    "--device",
    metavar="DEVICE",
    help="Read the PATHs from this instrument; or which model the files are for.",
    shell_complete=suggestions.devices,
)
def add_command(terminal: Terminal, flags: Flags, sources: tuple[str, ...], device: str | None) -> int:
    """Take in sounds. They come from files, folders and archives, or from an instrument; each is kept once."""
    from roland_cli.operations.library import add_files, add_from

    if not device and sources and _names_a_device(sources[0]):
        device = sources[0]
        sources = sources[1:]
    if not device and not sources:
        raise UsageError("Name files, folders or archives, or a device.")
    model = optional_device(device)
    if device and model and not _are_files(model, sources):
        if not flags["file"]:
            without_effect("where no file is read", "--take", "--skip-damaged")
        with contextlib.closing(open_session(terminal, flags, device)) as session:
            added = add_from(session, sources)
    else:
        without_effect("when files are added", *map(flag_of, ("sim", "file", *LINE, "verbose")))
        without_effect("here, since every version is added", "--take")
        added = add_files(sources, terminal, skip_damaged=flags["skip_damaged"], model=model)
    failed = f" {plural(len(added.failed), 'file')} could not be used." if added.failed else ""
    line = f"Added {plural(len(added.ids), 'sound')}; {added.known:,} already there.{failed}"
    terminal.report({"added": len(added.ids), "known": added.known, "failed": added.failed, "ids": added.ids}, line)
    return int(bool(added.failed))


@command("find", 'roland library find --device sh32 filter_type=LPF "cutoff>64"')
@click.argument("terms", metavar="[TEXT] [CONDITION]...", nargs=-1, shell_complete=suggestions.library_sounds)
@_device_option
@_for_option
@_tag_option
def find_command(
    terminal: Terminal,
    _flags: Flags,
    terms: tuple[str, ...],
    device: str | None,
    model: str | None,
    tags: tuple[str, ...],
) -> None:
    """Search by name and value. TEXT matches any of a sound's names; a condition has one of = != < > <= >=."""
    _search(terminal, terms, device, model, tags)


@command("list", "roland library list --device sh32")
@_device_option
@_for_option
@_tag_option
def list_command(
    terminal: Terminal, _flags: Flags, device: str | None, model: str | None, tags: tuple[str, ...]
) -> None:
    """List the sounds, in the order in which they were added."""
    _search(terminal, (), device, model, tags)


def _search(
    terminal: Terminal, terms: tuple[str, ...], device: str | None, model: str | None, tags: tuple[str, ...]
) -> None:
    device = one_model(device, model)
    with open_library() as database:
        sounds = search(database, terms, optional_device(device), tags, converting=bool(model))
        _show(terminal, describe(database, sounds))
    if not sounds and not terminal.as_json:
        terminal.note(
            "No sound fits." if terms or device or tags else "The library is empty. See `roland library add`."
        )


@command("similar", "roland library similar bass")
@click.argument("item", metavar="SOUND", shell_complete=suggestions.library_sounds)
@click.option("--limit", metavar="N", type=click.IntRange(1), default=10, show_default=True, help="How many.")
def similar_command(terminal: Terminal, _flags: Flags, item: str, limit: int) -> None:
    """List the sounds nearest to one. SOUND is an ID, or a name that only one sound has."""
    from roland_cli.library.similar import similar

    with open_library() as database:
        ranked = similar(database, find_sound(database, item), limit)
        if not ranked:
            terminal.note("The library has no other sound of that kind.")
        sounds = describe(database, [sound for _, sound in ranked])
        _show(terminal, (sound | {"distance": round(pair[0], 7)} for sound, pair in zip(sounds, ranked, strict=True)))


@command("show", "roland library show bass", ("json", "names"))
@click.argument("item", metavar="SOUND", shell_complete=suggestions.library_sounds)
def show_command(terminal: Terminal, _flags: Flags, item: str) -> None:
    """Show a sound: its names, its tags, where it was found, and its values."""
    from roland_cli.library.export import load_sounds
    from roland_cli.operations.steps.shown_values import numbered, shown_values
    from roland_cli.registry.names.views import views_for_script

    with open_library() as database:
        number = find_sound(database, item)
        (details,) = describe(database, [number])
        loaded = load_sounds(database, [number], terminal)  # none if its map is gone
    found = {
        view.path[len(sound.item.path) + 1 :]: (view.kind, value)
        for sound in loaded
        for view, value in shown_values([sound.item], sound.image, views_for_script if terminal.names else numbered)
    }
    if terminal.as_json:
        return say_json(details | {"values": {path: kind.json(value) for path, (kind, value) in found.items()}})
    say_lines(_fact_lines(details))
    if not (loaded and sys.stdout.isatty()):
        return say_lines(f"{path} = {kind.quoted(value)}" for path, (kind, value) in found.items())
    from roland_cli.cli.sound_pages import show_sounds
    from roland_cli.render.sound_view import SoundView

    say_lines([""])
    return show_sounds(SoundView(loaded[0].device, loaded[0].image))


def _sounds_to_tag(database: Database, items: str) -> list[int]:
    if items != "-":
        return find_sounds(database, items)
    lines = decode_text(read_file("-"), "standard input").splitlines()
    return [find_sound(database, line.strip().partition("\t")[0]) for line in lines if line.strip()]


@command("tag", "roland library tag bass live dark\nroland library find bass | roland library tag - low")
@click.argument("items", metavar="SOUND[,SOUND]...", shell_complete=suggestions.library_sounds)
@click.argument("tags", metavar="TAG...", nargs=-1, required=True)
@click.option("--remove", is_flag=True, help="Take the tags off.")
def tag_command(terminal: Terminal, _flags: Flags, items: str, tags: tuple[str, ...], remove: bool) -> None:
    """Put tags on sounds. Name several with commas between, or give - to read the lines that `find` prints."""
    with open_library() as database:
        sounds = list(dict.fromkeys(_sounds_to_tag(database, items)))
        store.tag(database, sounds, tags, remove)
        _show(terminal, describe(database, sounds))
    if not sounds:
        terminal.note("No sound was named, so nothing was tagged.")


@command("rename", 'roland library rename bass "Deep Bass"')
@click.argument("item", metavar="SOUND", shell_complete=suggestions.library_sounds)
@click.argument("name")
def rename_command(terminal: Terminal, _flags: Flags, item: str, name: str) -> None:
    """Give a sound a name. Its earlier names still find it."""
    with open_library() as database:
        sound = find_sound(database, item)
        store.rename(database, sound, name)
        rename_in_slots(database, sound)
        _show(terminal, describe(database, [sound]))


@command("remove", "roland library remove bass", ("yes", "json"))
@click.argument("items", metavar="SOUND...", nargs=-1, required=True, shell_complete=suggestions.library_sounds)
def remove_command(terminal: Terminal, _flags: Flags, items: tuple[str, ...]) -> None:
    """Take sounds out of the library. Their files are not touched, and each is left as a file in a `removed` folder."""
    from roland_cli.operations.library import remove_sounds

    removed, folder = remove_sounds(items, terminal)
    copy = f"; a copy is in {folder}" if folder else ""
    terminal.report({"removed": removed}, f"Removed {plural(len(removed), 'sound')}{copy}.")


def _is_folder(output: str, format: str | None) -> bool:
    if output == "-":
        return False
    return Path(output).is_dir() or output.endswith(("/", os.sep)) or not (Path(output).suffix or format)


def _prepare_folder(terminal: Terminal, folder: str, names: Iterable[str]) -> None:
    if existing := [name for name in names if Path(name).exists()]:
        terminal.confirm(f"Overwrite {join_truncated(existing, 3)}?")
    make_folder(Path(folder))


@command(
    "export",
    "roland library export bass -o bank.syx --to user.patch.B11\nroland library export --all -o sounds/",
    ("yes", "json", "names"),
)
@click.argument("items", metavar="[SOUND]...", nargs=-1, shell_complete=suggestions.library_sounds)
@click.option(
    "-o",
    "--output",
    metavar="FILE|FOLDER",
    required=True,
    help="One file, or a file a sound.",
    shell_complete=suggestions.files,
)
@format_option
@click.option("--to", "target", metavar="PATH", help="The slots, or the first of them.")
@click.option("--all", "everything", is_flag=True, help="Every sound.")
@_device_option
@_for_option
@_tag_option
@click.option("--source", metavar="TEXT", help="The sounds of this source, as they were there.")
def export_command(
    terminal: Terminal,
    _flags: Flags,
    items: tuple[str, ...],
    output: str,
    format: str | None,
    target: str | None,
    everything: bool,
    device: str | None,
    model: str | None,
    tags: tuple[str, ...],
    source: str | None,
) -> int:
    """Write sounds as one bank, or into a folder as a file each. Without --to, each keeps the slot it was found in."""
    from roland_cli.cli.output_file import prepare_output
    from roland_cli.operations.library import sounds_converted_for, sounds_to_export, source_as_found, write_exports

    ways_to_choose = [items, everything or tags or device or (model and not items), source]
    if sum(map(bool, ways_to_choose)) != 1 or (source and target):
        raise UsageError("Name sounds; or give --all, --tag, --device or --for; or --source without --to.")
    export = None
    if model:
        one_model(device, model)
        export = sounds_converted_for(items, find_unit(model)[0], tags, terminal)
    elif not source:
        export = sounds_to_export(items, optional_device(device), tags, terminal)
    if export and _is_folder(output, format):
        format = format or "syx"
        dumps = export.as_files(output, format, target)
        _prepare_folder(terminal, output, dumps)
    else:
        dumps = {output: export.as_bank(target) if export else source_as_found(source or "", terminal)}
        format = prepare_output(terminal, output, format)
    write_exports(dumps, format, terminal)
    if output != "-":
        terminal.report({"files": list(dumps)}, *(f"Wrote {name}." for name in dumps))
    return int(bool(export and not export.is_complete))


library_command = click.Group(
    "library",
    [
        *(add_command, list_command, find_command, show_command, similar_command),
        *(tag_command, rename_command, remove_command, export_command),
    ],
    help="Keep each sound once, and search by name or by value. A sound's ID works in restore, diff and morph.",
    epilog="Example: roland library add backup.syx",
)
