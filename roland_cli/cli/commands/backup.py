"""`roland backup`."""

import contextlib
from pathlib import Path
from typing import Any, NamedTuple

import click

from roland_cli.cli import suggestions
from roland_cli.cli.device_argument import devices_in
from roland_cli.cli.options import READING, command
from roland_cli.cli.output import say_json_list, say_lines
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import without_effect
from roland_cli.disk.storage import make_folder, safe_name
from roland_cli.errors import InstrumentError, RolandError, UsageError, plural
from roland_cli.memory.brief import in_brief
from roland_cli.memory.image import blocks_of
from roland_cli.operations.backup import Saved, backup
from roland_cli.registry.catalog import all_headers, device_of, map_files, simple_name
from roland_cli.registry.device import Device
from roland_cli.session import Session
from roland_cli.settings import Options, find_unit, gather, instruments


class _Job(NamedTuple):
    name: str  # of its folder
    device: Device
    options: Options


def _named(name: str, flags: dict[str, Any]) -> _Job:
    device, unit = find_unit(name)
    has_own_name = unit and "device" in instruments()[unit].mapping()
    return _Job(safe_name(unit) if unit and has_own_name else device.key, device, gather(flags, unit, device))


def _connected(terminal: Terminal, flags: dict[str, Any]) -> list[_Job]:
    from roland_cli.midi.discovery.connect import candidates
    from roland_cli.midi.discovery.port_search import search_everywhere
    from roland_cli.midi.ports.port_names import TRY_SIM
    from roland_cli.midi.ports.system import RtSystem
    from roland_cli.midi.transfer.block_reader import CHECKLIST

    options = gather(flags)
    system = RtSystem(options.api)
    maps = [
        device_of(map_header) for map_header in all_headers() if not map_header.family
    ]  # these have no Identity Reply
    found, troubles = search_everywhere(system, *candidates(system, options), terminal, options.device_id, maps)
    for trouble in troubles:
        terminal.note(trouble)
    units = {(unit.source, unit.device_id, unit.device): unit for unit in found}  # two outputs may reach one unit
    jobs = []
    for (source, device_id, device), unit in units.items():
        if not device:
            terminal.note(f"There is no map for the unit on {source}, so it is not saved. See `roland identify`.")
            continue
        if unit.is_relative or unit.alike:
            terminal.note(f"The unit on {source} is saved as a {device.name}. If it is none, name its DEVICE.")
        job = _named(device.key, flags)
        twins = [key for key in units if key[2] is device]
        name = device.key if len(twins) == 1 else f"{device.key}-{device_id + 1}"
        if sum(key[1] == device_id for key in twins) > 1:
            name += f"-{safe_name(system.lasting_name(unit.destination))}"
        reaching = job.options._replace(source=source, destination=unit.destination, device_id=device_id)
        jobs.append(_Job(name, device, reaching))
    if not jobs:
        raise InstrumentError(f"No instrument answers. {CHECKLIST} {TRY_SIM}")
    return jobs


def _jobs(terminal: Terminal, flags: dict[str, Any], devices: tuple[str, ...]) -> list[_Job]:
    if not devices and flags["file"]:
        devices = tuple(devices_in(flags["file"]))
    elif not devices and gather(flags).sim:
        from roland_cli.sim.host import simulated_devices

        if not (devices := tuple(name for name in simulated_devices() if simple_name(name) in map_files())):
            raise UsageError("No simulated instrument has been used yet. Name a DEVICE after the FOLDER.")
    jobs = [_named(name, flags) for name in devices] or _connected(terminal, flags)
    return list({job.name: job for job in jobs}.values())


def _entry(job: _Job, saved: Saved) -> dict[str, Any]:
    paths = {key: [item.path for item in getattr(saved, key)] for key in ("items", "changed", "missing")}
    facts = {"device": job.device.key, "folder": str(saved.folder), "firmware": saved.firmware}
    return facts | paths | {"limits": saved.limits}


def _closing_words(job: _Job, saved: Saved) -> list[str]:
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
    jobs = _jobs(terminal, flags, devices)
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
