"""`roland backup`."""

import contextlib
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
from roland_cli.memory.brief import in_brief
from roland_cli.memory.image import blocks_of
from roland_cli.operations.backup import Saved, backup
from roland_cli.operations.steps.units import NamedUnit, find_units, units_in_file
from roland_cli.registry.catalog import map_files, simple_name
from roland_cli.session import Session


def _entry(job: NamedUnit, saved: Saved) -> dict[str, Any]:
    paths = {key: [item.path for item in getattr(saved, key)] for key in ("items", "changed", "missing")}
    facts = {"device": job.device.key, "folder": str(saved.folder), "firmware": saved.firmware}
    return facts | paths | {"replaced": str(saved.replaced) if saved.replaced else None, "limits": saved.limits}


def _closing_words(job: NamedUnit, saved: Saved) -> list[str]:
    counts = f"{plural(len(saved.items), 'file')}, {len(saved.changed):,} new or changed"
    lines = [f"Saved the {job.device.name} to {saved.folder}: {counts}."] if saved.items else []
    if saved.missing:
        lines.append(f"Missing, since the {job.device.name} did not send them: {in_brief(blocks_of(saved.missing))}.")
    return lines + saved.limits


@command("backup", "roland backup studio sh32\nroland backup studio sh32 --resume", (*READING, "names"))
@click.argument("folder", shell_complete=suggestions.files)
@click.argument("devices", metavar="[DEVICE]...", nargs=-1, shell_complete=suggestions.devices)
@click.option("--resume", is_flag=True, help="Continue a backup that stopped.")
def backup_command(
    terminal: Terminal, flags: dict[str, Any], folder: str, devices: tuple[str, ...], resume: bool
) -> int:
    """Save all that can be read from every instrument that answers, or from those named.

    Each gets FOLDER/DEVICE/, with a patch file for each sound. `roland restore DEVICE FOLDER` puts it back.
    """
    if simple_name(folder) in map_files() and not Path(folder).is_dir():
        raise UsageError(f"The FOLDER comes first: roland backup FOLDER {folder}. For a folder, write ./{folder}")
    if not flags["file"]:
        without_effect("where no file is read", "--take", "--skip-damaged")
    if flags["file"] and not devices:
        jobs = units_in_file(devices_in(flags["file"]), flags)
    else:
        jobs = find_units(devices, flags, terminal)
    entries = []
    lines = []
    failed = False
    make_folder(Path(folder))
    for job in jobs:
        terminal.device = job.device
        try:
            with contextlib.closing(Session(job.device, job.options, terminal)) as session:
                saved = backup(session, Path(folder, job.name), resume)
        except RolandError as error:
            if len(jobs) == 1:
                raise
            terminal.note(f"roland: {error}")
            entries.append({"device": job.device.key, "error": str(error)})
            lines.append(f"The {job.device.name} was not saved.")
            failed = True
        else:
            entries.append(_entry(job, saved))
            lines += _closing_words(job, saved)
            failed = failed or bool(saved.missing)
    if terminal.as_json:
        say_json_list(entries)
    else:
        say_lines(lines)
    return int(failed)
