"""The units that a command is for, where it takes several: those that are named, or all that answer."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from roland_cli.disk.storage import safe_name
from roland_cli.errors import InstrumentError, UsageError
from roland_cli.files.backup_folder import units_in
from roland_cli.files.backup_manifest import read_manifest
from roland_cli.registry.catalog import map_files, simple_name
from roland_cli.registry.device import Device
from roland_cli.reporter import Reporter
from roland_cli.settings import Options, find_unit, gather, instruments, unit_name

if TYPE_CHECKING:
    from roland_cli.midi.ports.port import PortSystem


class NamedUnit(NamedTuple):
    """One instrument, and how to reach it."""

    name: str  # of its folder in a backup
    device: Device
    options: Options


def _named(name: str, flags: dict[str, Any]) -> NamedUnit:
    device, unit = find_unit(name)
    return NamedUnit(unit_name(device, unit), device, gather(flags, unit, device))


def _name_of_port(system: "PortSystem", output: str) -> str:
    """Return what tells the folders of twins with one device ID apart. Their interfaces may be twins too."""
    from roland_cli.midi.ports.interfaces import recognise

    name, _, number = recognise(system, output).label.partition(" #")
    return safe_name(name) + (f"-{safe_name(number)}" if number else "")


def _connected(flags: dict[str, Any], reporter: Reporter) -> list[NamedUnit]:
    from roland_cli.midi.discovery.port_search import distinct_units
    from roland_cli.midi.ports.port_names import TRY_SIM
    from roland_cli.midi.ports.system import RtSystem
    from roland_cli.midi.transfer.block_reader import CHECKLIST
    from roland_cli.operations.identify import identify

    options = gather(flags)
    found, troubles = identify(options, reporter)
    for trouble in troubles:
        reporter.note(trouble)
    units = distinct_units(found)
    named = []
    for unit in units:
        if not (device := unit.device):
            reporter.note(f"There is no map for the unit on {unit.source}, so it is not saved. See `roland identify`.")
            continue
        if unit.is_relative or unit.alike:
            reporter.note(f"The unit on {unit.source} is saved as a {device.name}. If it is none, name its DEVICE.")
        twins = [other for other in units if other.device is device]
        name = device.key if len(twins) == 1 else f"{device.key}-{unit.device_id + 1}"
        if sum(other.device_id == unit.device_id for other in twins) > 1:
            name += f"-{_name_of_port(RtSystem(options.api), unit.destination)}"
        usual = _named(device.key, flags).options
        reaching = usual._replace(source=unit.source, destination=unit.destination, device_id=unit.device_id)
        named.append(NamedUnit(name, device, reaching))
    if not named:
        raise InstrumentError(f"No instrument answers. {CHECKLIST} {TRY_SIM}")
    return named


def _simulators() -> list[str]:
    from roland_cli.sim.host import simulated_devices

    if names := [name for name in simulated_devices() if simple_name(name) in map_files()]:
        return names
    raise UsageError("No simulated instrument has been used yet. Name a DEVICE after the FOLDER.")


def units_in_file(devices: Sequence[str], flags: dict[str, Any]) -> list[NamedUnit]:
    """Return a unit for each of these devices in `--file`. A backup of two units of one model gives both."""
    source = Path(flags["file"])
    folders = units_in(source) if source.is_dir() else {}
    units = []
    for device in devices:
        places = [place for place, key in folders.items() if key == device]
        if len(places) > 1:
            units += [_named(device, flags | {"file": str(place)})._replace(name=place.name) for place in places]
        else:
            units.append(_named(device, flags))
    return units


def find_units(names: Sequence[str], flags: dict[str, Any], reporter: Reporter) -> list[NamedUnit]:
    """Return the named units. Without names, this searches the ports, or takes the simulators that have been used."""
    if not names and gather(flags).sim:
        names = _simulators()
    units = [_named(name, flags) for name in names] or _connected(flags, reporter)
    return list({unit.name: unit for unit in units}.values())


def _port_called(name: str, options: Options) -> str:
    from roland_cli.midi.ports.system import RtSystem

    system = RtSystem(options.api)
    if output := next((each for each in system.outputs() if _name_of_port(system, each) == name), None):
        return output
    raise InstrumentError(f"Its port, {name}, is not there. Name its DEVICE and its folder, and give --port.")


def unit_of_folder(folder: Path, flags: dict[str, Any]) -> NamedUnit:
    """Return the unit that `backup` gave this folder's name to. Raises an error if it cannot be told, or reached."""
    manifest = read_manifest(folder)
    key = manifest.device if manifest else ""
    entry = next((name for name in instruments() if safe_name(name) == folder.name), None)
    if entry and find_unit(entry)[0].key == key:
        return _named(entry, flags)
    unit = _named(key, flags)._replace(name=folder.name)
    twin = re.fullmatch(rf"{re.escape(key)}-(\d{{1,3}})(?:-(.+))?", folder.name)
    if not twin or unit.options.sim or unit.options.file:
        return unit
    given = gather(flags)  # the settings have the port of one twin at most
    port = _port_called(twin[2], unit.options) if twin[2] else None
    options = unit.options._replace(source=port or given.source, destination=port or given.destination)
    return unit._replace(options=options._replace(device_id=int(twin[1]) - 1))
