"""Checks of the computer: its MIDI system, its ports, and who holds them."""

from collections.abc import Iterator

from roland_cli.errors import InstrumentError, UsageError, join_truncated, plural
from roland_cli.midi.discovery.connect import candidates
from roland_cli.midi.discovery.port_search import port_holder
from roland_cli.midi.ports import alsa
from roland_cli.midi.ports.port import PortSystem
from roland_cli.midi.ports.port_names import GS_SYNTH, is_built_in
from roland_cli.midi.ports.system import CLIENT, RtSystem
from roland_cli.operations.checks.check import Check, failed, failed_with, passed
from roland_cli.settings import Options

_PORTS = "ports"


def _closed_ports(system: PortSystem, sources: list[str], destinations: list[str]) -> list[str]:
    """Return the ports that cannot be opened."""
    closed = []
    ends = [(name, None) for name in sources] + [(None, name) for name in destinations if GS_SYNTH not in name]
    for source, destination in ends:
        try:
            system.open(source, destination).close()
        except InstrumentError:
            closed.append(source or destination or "")
    return list(dict.fromkeys(closed))


def _sharers(system: PortSystem, names: list[str]) -> str:
    """Return a sentence on the other programs that are connected to the ports. Only ALSA tells."""
    programs = [program for name in names for program in alsa.programs_on(name)] if system.api == "alsa" else []
    others = join_truncated(dict.fromkeys(program for program in programs if program != CLIENT))
    return f"Also connected to them: {others}." if others else ""


def _ports(system: PortSystem, options: Options) -> Check:
    try:
        sources, destinations = candidates(system, options)
    except (InstrumentError, UsageError) as error:
        return failed_with(_PORTS, error)
    are_named = options.source and options.destination
    for side, names in (("input", sources), ("output", destinations)):
        if not names or (not are_named and all(map(is_built_in, names))):
            cause = "the interface is not plugged in, or its driver is missing"
            return failed(_PORTS, f"No interface has an {side}.", cause, "Plug it in, and switch the instrument on.")
    if held := [f"{name} is held by {holder}." for name in destinations if (holder := port_holder(system, name))]:
        cure = "End that command, or name another port with --port."
        return failed(_PORTS, " ".join(held), "another roland is still running", cure)
    if closed := _closed_ports(system, sources, destinations):
        cure = "Close that program, or name another port with --port."
        cause = "another program, such as a DAW, is holding it"
        return failed(_PORTS, f"{join_truncated(closed)} cannot be opened.", cause, cure)
    names = list(dict.fromkeys([*sources, *destinations]))
    counts = f"{plural(len(sources), 'input')} and {plural(len(destinations), 'output')}"
    return passed(_PORTS, f"{counts} can be opened: {join_truncated(names, 8)}.", _sharers(system, names))


def check_computer(options: Options) -> Iterator[Check]:
    """Open the MIDI system and each port that the options allow. Nothing is sent."""
    try:
        system = RtSystem(options.api)
        system.ports()
    except InstrumentError as error:
        yield failed_with("MIDI system", error)
        return
    yield passed("MIDI system", f"{system.api} can be opened.")
    yield _ports(system, options)
