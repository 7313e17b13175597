"""`roland identify`."""

from typing import Any

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import PORTS, command
from roland_cli.cli.output import say_json_list, say_table
from roland_cli.cli.terminal import Terminal
from roland_cli.errors import InstrumentError
from roland_cli.midi.discovery.connect import candidates
from roland_cli.midi.discovery.port_search import search_everywhere
from roland_cli.midi.discovery.survey import Survey, Unit
from roland_cli.midi.ports.link import Link
from roland_cli.midi.ports.port_names import TRY_SIM
from roland_cli.midi.ports.system import RtSystem
from roland_cli.midi.transfer.block_reader import CHECKLIST
from roland_cli.registry.catalog import all_devices, all_headers, device_of
from roland_cli.registry.device import Device
from roland_cli.settings import Options, find_unit, gather
from roland_cli.sim.unit import SimulatedUnit
from roland_cli.sim.wire import SimulatedPort, Wire
from roland_cli.sysex.identity import ROLAND_ID
from roland_cli.sysex.numbers import show_hex


def _preferring(named: Device, unit: Unit) -> Unit:
    """Where a unit may be of several models, the user knows which."""
    if unit.device and named in unit.alike:
        return unit._replace(device=named, alike=(unit.device, *(other for other in unit.alike if other is not named)))
    return unit


def _model(unit: Unit) -> str:
    """The model, as surely as it is known."""
    assert unit.device
    if unit.is_relative:
        return f"a relative of the {unit.device.name}"
    return " or ".join(device.name for device in (unit.device, *unit.alike))


def _simulated(devices: list[Device], options: Options, terminal: Terminal) -> list[Unit]:
    units = []
    for device in devices:
        link = {"simulator": Link(SimulatedPort(Wire(SimulatedUnit(device))), terminal)}
        found = Survey(link, link).everyone(options.device_id, [device])
        units += [_preferring(device, unit)._replace(destination="simulator") for unit in found]
    return units


def _describe(unit: Unit) -> dict[str, Any]:
    identity = unit.identity
    codes = {key: identity and show_hex(getattr(identity, key)) for key in ("maker", "family", "member")}
    maker = "Roland" if identity and identity.maker == ROLAND_ID else f"maker {codes['maker']}"
    return {
        "device": unit.device and unit.device.key,
        "model": _model(unit) if unit.device else f"{maker}, family {codes['family']} (no map)",
        "device_id": unit.device_id + 1,
        "firmware": identity and show_hex(identity.revision),
        "in": unit.source,
        "out": unit.destination,
        **codes,
        "relative": unit.is_relative,
        "also": [other.key for other in unit.alike],
    }


@command("identify", "roland identify", ("sim", *PORTS, "device_id", "json", "verbose"))
@click.argument("device", required=False, shell_complete=suggestions.devices)
def identify_command(terminal: Terminal, flags: dict[str, Any], device: str | None) -> None:
    """Find the instruments that are connected, or those of one model."""
    wanted, unit = find_unit(device) if device else (None, None)
    options = gather(flags, unit)
    troubles: list[str] = []
    if options.sim:
        units = _simulated([wanted] if wanted else list(all_devices()), options, terminal)
    else:
        system = RtSystem(options.api)
        maps = [wanted] if wanted else [device_of(map_header) for map_header in all_headers() if not map_header.family]
        units, troubles = search_everywhere(system, *candidates(system, options), terminal, options.device_id, maps)
    if wanted:  # its siblings too, since an owner may have taken one for it
        units = [_preferring(wanted, each) for each in units if each.device and each.device.protocol == wanted.protocol]
    found = [_describe(each) for each in units]
    if terminal.as_json:
        say_json_list(found)
    else:
        rows = (
            (u["device"], u["model"], u["device_id"], u["firmware"], *dict.fromkeys((u["in"], u["out"])), "")
            for u in found
        )
        say_table(("Device", "Model", "Device ID", "Firmware", "Ports", ""), rows)
    nobody = f"No {wanted.name if wanted else 'instrument'} answers"
    if troubles and not found:
        raise InstrumentError(f"{' '.join(troubles)} {nobody} on any other port.")
    if not found:
        raise InstrumentError(f"{nobody}. {CHECKLIST} {TRY_SIM}")
    for trouble in troubles:
        terminal.note(trouble)
