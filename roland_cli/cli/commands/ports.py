"""`roland ports`."""

from typing import Any

import click

from roland_cli.cli.options import PORTS, command
from roland_cli.cli.output import say_json, say_json_list, say_table
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import without_effect
from roland_cli.errors import InstrumentError, UsageError
from roland_cli.midi.discovery.connect import candidates, open_link
from roland_cli.midi.ports.loopback import Trial, try_loop
from roland_cli.midi.ports.port_names import TRY_SIM, is_built_in
from roland_cli.midi.ports.system import RtSystem
from roland_cli.settings import Options, gather


def _loop_ends(system: RtSystem, options: Options) -> tuple[str, str]:
    """Return the input and the output to test. Linux's own loop would always pass, and Windows' synthesizer never."""
    sources, destinations = candidates(system, options)
    if not options.source:
        sources = [name for name in sources if not is_built_in(name)]
    if not options.destination:
        destinations = [name for name in destinations if not is_built_in(name)]
    if len(sources) != 1 or len(destinations) != 1:
        raise UsageError("Plug the interface's output into its input, and name it with --port, or --in and --out.")
    return sources[0], destinations[0]


def _show_trials(terminal: Terminal, trials: list[Trial]) -> None:
    if terminal.as_json:
        say_json_list({"size": size, "ok": not fault, "fault": fault or None} for size, fault in trials)
    else:
        say_table(("Bytes", "Result"), ((size, fault or "ok") for size, fault in trials))


def _test_loop(terminal: Terminal, system: RtSystem, options: Options) -> None:
    with open_link(system, *_loop_ends(system, options), terminal) as link:
        trials = list(try_loop(link))
    _show_trials(terminal, trials)
    if all(fault == "nothing came back" for _, fault in trials):
        raise InstrumentError("Nothing came back. Is the interface's output plugged into its own input?")
    if first := next((size for size, fault in trials if fault), None):
        raise InstrumentError(f"This interface damages SysEx, first at {first} bytes. Don't trust it with your sounds.")
    terminal.note("Every message came back whole.")


@command("ports", "roland ports", ("sim", *PORTS, "json", "verbose", "record"))
@click.option("--test", is_flag=True, help="Send SysEx of growing sizes through a loopback cable.")
def ports_command(terminal: Terminal, flags: dict[str, Any], test: bool) -> None:
    """List the MIDI ports, or test whether an interface damages SysEx."""
    options = gather(flags)
    if not test:
        without_effect("without --test", "--port", "--in", "--out", "--verbose", "--record")
    if options.sim and test:
        raise UsageError("--test needs a real interface; the simulator has no cable.")
    if options.sim:
        api = "simulator"
        inputs = ["simulator"]
        outputs = ["simulator"]
    elif test:
        return _test_loop(terminal, RtSystem(options.api), options)
    else:
        system = RtSystem(options.api)
        api = system.api
        inputs = system.inputs()
        outputs = system.outputs()
    if terminal.as_json:
        return say_json({"api": api, "inputs": inputs, "outputs": outputs})
    if not inputs and not outputs:
        terminal.note(f"{api} has no MIDI ports. Is the interface plugged in? {TRY_SIM}")
    return say_table(("", "Port"), [*(("in", name) for name in inputs), *(("out", name) for name in outputs)])
