"""`roland simulate`."""

import contextlib
import sys
from typing import Any

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import command
from roland_cli.cli.output import say
from roland_cli.cli.terminal import Terminal
from roland_cli.errors import UsageError
from roland_cli.midi.ports.system import RtSystem
from roland_cli.settings import find_unit, gather
from roland_cli.sim.host import Store, serve
from roland_cli.sim.unit import SimulatedUnit
from roland_cli.sim.wire import Wire


@command("simulate", "roland simulate sh32 --din", ("port", "out", "api", "device_id", "one_at_a_time", "record"))
@click.argument("device", shell_complete=suggestions.devices)
@click.option("--name", metavar="TEXT", help="The port's name, in place of 'MODEL simulator'.")
@click.option("--din", is_flag=True, help="Answer at the speed of a MIDI cable.")
@click.option("--fresh", is_flag=True, help="Start from the defaults, and keep nothing.")
@click.option("--firmware", metavar="N", type=click.IntRange(0, 127), help="Be a unit whose revision is 00 00 00 N.")
def simulate_command(
    terminal: Terminal,
    flags: dict[str, Any],
    device: str,
    name: str | None,
    din: bool,
    fresh: bool,
    firmware: int | None,
) -> None:
    """Offer a simulated instrument on a virtual MIDI port, until Ctrl-C. It shares its memory with --sim."""
    found = find_unit(device)[0]
    options = gather(flags, None, found)
    if firmware is not None and not fresh:
        raise UsageError("--firmware needs --fresh, since the memory that --sim shares is of one firmware.")
    unit = SimulatedUnit(found, options.device_id, None if firmware is None else bytes([0, 0, 0, firmware]))
    store = None if fresh else Store(unit)
    name = name or options.destination or f"{found.name} simulator"
    with contextlib.closing(RtSystem(options.api).offer(name)) as port, contextlib.suppress(KeyboardInterrupt):
        say(f"Simulating the {found.name}, device ID {unit.device_id + 1}, on the port '{name}'. Ctrl-C stops it.")
        sys.stdout.flush()
        wire = Wire(unit, din, options.one_at_a_time)
        wire.recording = terminal.recording
        serve(wire, port, store)
