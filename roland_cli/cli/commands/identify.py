"""`roland identify`."""

from typing import Any

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import PORTS, command
from roland_cli.cli.output import say_json_list, say_table
from roland_cli.cli.terminal import Terminal
from roland_cli.errors import ASK_THE_DOCTOR, InstrumentError
from roland_cli.midi.discovery.survey import Unit
from roland_cli.midi.ports.port_names import TRY_SIM
from roland_cli.midi.transfer.block_reader import CHECKLIST
from roland_cli.operations.identify import identify
from roland_cli.settings import find_unit, gather
from roland_cli.sysex.identity import ROLAND_ID
from roland_cli.sysex.numbers import show_hex


def _model(unit: Unit) -> str:
    """The model, as surely as it is known."""
    assert unit.device
    if unit.is_relative:
        return f"a relative of the {unit.device.name}"
    return " or ".join(device.name for device in (unit.device, *unit.alike))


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


def _row(unit: dict[str, Any]) -> tuple[object, ...]:
    other_port = "" if unit["out"] == unit["in"] else unit["out"]
    return unit["device"], unit["model"], unit["device_id"], unit["firmware"], unit["in"], other_port


@command("identify", "roland identify", ("sim", *PORTS, "device_id", "json", "verbose", "record"))
@click.argument("device", required=False, shell_complete=suggestions.devices)
def identify_command(terminal: Terminal, flags: dict[str, Any], device: str | None) -> None:
    """Find the instruments that are connected, or those of one model."""
    wanted, unit = find_unit(device) if device else (None, None)
    units, troubles = identify(gather(flags, unit), terminal, wanted)
    found = [_describe(each) for each in units]
    if terminal.as_json:
        say_json_list(found)
    else:
        say_table(("Device", "Model", "Device ID", "Firmware", "Ports", ""), map(_row, found))
    nobody = f"No {wanted.name if wanted else 'instrument'} answers"
    if troubles and not found:
        raise InstrumentError(f"{' '.join(troubles)} {nobody} on any other port. {ASK_THE_DOCTOR}")
    if not found:
        raise InstrumentError(f"{nobody}. {CHECKLIST} {TRY_SIM}")
    for trouble in troubles:
        terminal.note(trouble)
