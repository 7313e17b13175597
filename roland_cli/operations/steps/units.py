"""The units that a command is for, where it takes several: those that are named, or all that answer."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from roland_cli.disk.storage import safe_name
from roland_cli.errors import InstrumentError, UsageError
from roland_cli.files.backup_folder import units_in
from roland_cli.registry.catalog import map_files, simple_name
from roland_cli.registry.device import Device
from roland_cli.reporter import Reporter
from roland_cli.settings import Options, find_unit, gather, instruments


class NamedUnit(NamedTuple):
    """One instrument, and how to reach it."""

    name: str  # of its folder in a backup
    device: Device
    options: Options


def _named(name: str, flags: dict[str, Any]) -> NamedUnit:
    device, unit = find_unit(name)
    has_own_name = unit and "device" in instruments()[unit].mapping()
    return NamedUnit(safe_name(unit) if unit and has_own_name else device.key, device, gather(flags, unit, device))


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
            name += f"-{safe_name(RtSystem(options.api).lasting_name(unit.destination))}"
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
