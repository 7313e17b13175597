"""`roland backup`."""

from pathlib import Path
from typing import Any

import click

from roland_cli.cli import suggestions
from roland_cli.cli.device_argument import devices_in
from roland_cli.cli.options import READING, command
from roland_cli.cli.output import say_json_list, say_lines
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import without_effect
from roland_cli.disk.storage import make_folder
from roland_cli.errors import RolandError, UsageError, plural
from roland_cli.files.backup_folder import places_with_manifest
from roland_cli.memory.brief import in_brief
from roland_cli.memory.image import blocks_of
from roland_cli.operations.backup import Saved, backup
from roland_cli.operations.steps.side_by_side import on_each
from roland_cli.operations.steps.units import NamedUnit, find_units, units_in_file
from roland_cli.registry.catalog import map_files, simple_name
from roland_cli.session import Session


def _entry(job: NamedUnit, saved: Saved) -> dict[str, Any]:
    paths = {key: [item.path for item in getattr(saved, key)] for key in ("items", "changed", "missing")}
    facts = {"device": job.device.key, "folder": str(saved.folder), "firmware": saved.firmware}
    return facts | paths | {"replaced": str(saved.replaced) if saved.replaced else None, "limits": saved.limits}


def _closing_words(job: NamedUnit, saved: Saved, *, playing: bool) -> list[str]:
    counts = f"{plural(len(saved.items), 'file')}, {len(saved.changed):,} new or changed"
    what = f"what the {job.device.name} is playing" if playing else f"the {job.device.name}"
    lines = [f"Saved {what} to {saved.folder}: {counts}."] if saved.items else []
    if saved.missing:
        lines.append(f"Missing, since the {job.device.name} did not send them: {in_brief(blocks_of(saved.missing))}.")
    return lines + saved.limits


def _note_absent(terminal: Terminal, folder: Path, jobs: list[NamedUnit]) -> None:
    """An instrument that is off cannot be found. But an earlier backup in the folder tells that there is one."""
    names = {job.name for job in jobs}
    for place in places_with_manifest(folder):
        if place != folder and place.name not in names:
            terminal.note(f"{place.name} does not answer, so {place} stays as it was.")


def _report(terminal: Terminal, jobs: list[NamedUnit], results: list[Saved | RolandError], *, playing: bool) -> None:
    entries = []
    lines = []
    for job, result in zip(jobs, results, strict=True):
        if isinstance(result, Saved):
            entries.append(_entry(job, result))
            lines += _closing_words(job, result, playing=playing)
        elif len(jobs) == 1:
            raise result
        else:
            terminal.note(f"roland: {result}")
            entries.append({"device": job.device.key, "error": str(result)})
            lines.append(f"The {job.device.name} was not saved.")
    if terminal.as_json:
        say_json_list(entries)
    else:
        say_lines(lines)


@command("backup", "roland backup studio sh32\nroland backup song --playing", (*READING, "names"))
@click.argument("folder", shell_complete=suggestions.files)
@click.argument("devices", metavar="[DEVICE]...", nargs=-1, shell_complete=suggestions.devices)
@click.option("--resume", is_flag=True, help="Continue a backup that stopped.")
@click.option("--playing", is_flag=True, help="Save only the edit buffers and settings: all that a song needs.")
def backup_command(
    terminal: Terminal, flags: dict[str, Any], folder: str, devices: tuple[str, ...], resume: bool, playing: bool
) -> int:
    """Save all that can be read from every instrument that answers, or from those named.

    Each gets FOLDER/DEVICE/, with a patch file for each sound. `roland restore FOLDER` puts them all back.
    """
    if simple_name(folder) in map_files() and not Path(folder).is_dir():
        raise UsageError(f"The FOLDER comes first: roland backup FOLDER {folder}. For a folder, write ./{folder}")
    if playing and resume:
        raise UsageError("--resume keeps only stored slots, and --playing saves none. Leave out --resume.")
    if not flags["file"]:
        without_effect("where no file is read", "--take", "--skip-damaged")
    if flags["file"] and not devices:
        jobs = units_in_file(devices_in(flags["file"]), flags)
    else:
        jobs = find_units(devices, flags, terminal)
    make_folder(Path(folder))

    def save(session: Session, job: NamedUnit) -> Saved:
        terminal.device = job.device if session.reporter is terminal else None
        return backup(session, Path(folder, job.name), resume, only_playing=playing)

    results = on_each(jobs, save, terminal)
    if not devices and not flags["file"]:
        _note_absent(terminal, Path(folder), jobs)
    _report(terminal, jobs, results, playing=playing)
    return int(any(not isinstance(result, Saved) or result.missing for result in results))
