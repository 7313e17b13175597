"""identify, ports and simulate."""

import contextlib
import sys
from typing import Any

import click

from roland_cli.cli import suggest
from roland_cli.cli.effect import without_effect
from roland_cli.cli.options import PORTS, command
from roland_cli.cli.output import say, say_json, say_json_list, say_table
from roland_cli.cli.terminal import Terminal
from roland_cli.errors import InstrumentError, UsageError
from roland_cli.midi.connect import candidates, open_link
from roland_cli.midi.link import Link
from roland_cli.midi.loopback import try_loop
from roland_cli.midi.names import TRY_SIM, is_built_in
from roland_cli.midi.reader import CHECKLIST
from roland_cli.midi.search import search_everywhere
from roland_cli.midi.survey import Lines, Unit
from roland_cli.midi.system import RtSystem
from roland_cli.registry.catalog import all_cards, all_devices, device_of
from roland_cli.registry.device import Device
from roland_cli.sim.host import Store, serve
from roland_cli.sim.unit import SimulatedUnit
from roland_cli.sim.wire import SimulatedPort, Wire
from roland_cli.sysex.identity import ROLAND_ID
from roland_cli.sysex.numbers import show_hex
from roland_cli.user.settings import Options, find_unit, gather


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
        found = Lines(link, link).everyone(options.device_id, [device])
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
@click.argument("device", required=False, shell_complete=suggest.devices)
def identify_command(terminal: Terminal, flags: dict[str, Any], device: str | None) -> None:
    """Find the instruments that are connected, or those of one model."""
    wanted, unit = find_unit(device) if device else (None, None)
    options = gather(flags, unit)
    troubles: list[str] = []
    if options.sim:
        units = _simulated([wanted] if wanted else list(all_devices()), options, terminal)
    else:
        system = RtSystem(options.api)
        maps = [wanted] if wanted else [device_of(card) for card in all_cards() if not card.family]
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


def _test_loop(terminal: Terminal, system: RtSystem, options: Options) -> None:
    sources, destinations = candidates(system, options)
    if not options.source:  # Linux's own loop would always pass, and Windows' own synthesizer never
        sources = [name for name in sources if not is_built_in(name)]
    if not options.destination:
        destinations = [name for name in destinations if not is_built_in(name)]
    if len(sources) != 1 or len(destinations) != 1:
        raise UsageError("Plug the interface's output into its input, and name it with --port, or --in and --out.")
    with open_link(system, sources[0], destinations[0], terminal) as link:
        trials = list(try_loop(link))
    if terminal.as_json:
        say_json_list({"size": size, "ok": not fault, "fault": fault or None} for size, fault in trials)
    else:
        say_table(("Bytes", "Result"), ((size, fault or "ok") for size, fault in trials))
    if all(fault == "nothing came back" for _, fault in trials):
        raise InstrumentError("Nothing came back. Is the interface's output plugged into its own input?")
    if first := next((size for size, fault in trials if fault), None):
        raise InstrumentError(f"This interface damages SysEx, first at {first} bytes. Don't trust it with your sounds.")
    terminal.note("Every message came back whole.")


@command("ports", "roland ports", ("sim", *PORTS, "json", "verbose"))
@click.option("--test", is_flag=True, help="Send SysEx of growing sizes through a loopback cable.")
def ports_command(terminal: Terminal, flags: dict[str, Any], test: bool) -> None:
    """List the MIDI ports, or test whether an interface damages SysEx."""
    options = gather(flags)
    if not test:
        without_effect("without --test", "--port", "--in", "--out", "--verbose")
    if options.sim and test:
        raise UsageError("--test needs a real interface; the simulator has no cable.")
    if options.sim:
        api, inputs, outputs = "simulator", ["simulator"], ["simulator"]
    elif test:
        return _test_loop(terminal, RtSystem(options.api), options)
    else:
        system = RtSystem(options.api)
        api, inputs, outputs = system.api, system.inputs(), system.outputs()
    if terminal.as_json:
        return say_json({"api": api, "inputs": inputs, "outputs": outputs})
    if not inputs and not outputs:
        terminal.note(f"{api} has no MIDI ports. Is the interface plugged in? {TRY_SIM}")
    return say_table(("", "Port"), [*(("in", name) for name in inputs), *(("out", name) for name in outputs)])


@command("simulate", "roland simulate sh32 --din", ("port", "out", "api", "device_id", "one_at_a_time"))
@click.argument("device", shell_complete=suggest.devices)
@click.option("--name", metavar="TEXT", help="The port's name, in place of 'MODEL simulator'.")
@click.option("--din", is_flag=True, help="Answer at the speed of a MIDI cable.")
@click.option("--fresh", is_flag=True, help="Start from the defaults, and keep nothing.")
def simulate_command(
    terminal: Terminal, flags: dict[str, Any], device: str, name: str | None, din: bool, fresh: bool
) -> None:
    """Offer a simulated instrument on a virtual MIDI port, until Ctrl-C. It shares its memory with --sim."""
    found = find_unit(device)[0]
    options = gather(flags, None, found)
    unit = SimulatedUnit(found, options.device_id)
    store, name = None if fresh else Store(unit), name or options.destination or f"{found.name} simulator"
    with contextlib.closing(RtSystem(options.api).offer(name)) as port, contextlib.suppress(KeyboardInterrupt):
        say(f"Simulating the {found.name}, device ID {unit.device_id + 1}, on the port '{name}'. Ctrl-C stops it.")
        sys.stdout.flush()
        serve(Wire(unit, din, options.one_at_a_time), port, store)
