"""Searching all ports for units, without getting in the way of another roland."""

import contextlib
from collections.abc import Callable
from typing import NamedTuple

from roland_cli.disk.storage import is_side_job, lock, lock_holder, tell_of_wait
from roland_cli.errors import InstrumentError
from roland_cli.midi.discovery.survey import Survey, Unit
from roland_cli.midi.ports.link import Link
from roland_cli.midi.ports.port import Port, PortSystem
from roland_cli.midi.ports.port_names import GS_SYNTH, is_bridge, is_built_in
from roland_cli.registry.device import Device
from roland_cli.reporter import Reporter
from roland_cli.sysex.messages import BROADCAST
from roland_cli.turns import pause

_ROUNDS = 3  # of asking each output in turn, to learn which one reaches a unit


class _BusyError(Exception):
    pass


def _refuse(_holder: str) -> None:
    raise _BusyError


def _lock_of(system: PortSystem, name: str) -> str:
    return f"port {system.scope} {name}"


def hold_port(system: PortSystem, name: str, reporter: Reporter | None) -> contextlib.AbstractContextManager[None]:
    """Keep other roland processes off an output. Without a reporter to tell of the wait, there is none."""
    return lock(_lock_of(system, name), tell_of_wait(reporter.note, name) if reporter else _refuse)


def port_holder(system: PortSystem, name: str) -> str | None:
    """Return words for the roland command that is using an output, or None if none is."""
    return lock_holder(_lock_of(system, name))


class Findings(NamedTuple):
    """What a search of the ports has found."""

    units: list[Unit]  # each with the output that reaches it
    troubles: list[str]  # about the ports that could not be used, behind which a unit may be


def distinct_units(units: list[Unit]) -> list[Unit]:
    """Return each unit once, although two outputs may reach it."""
    return list({(unit.source, unit.device_id, unit.device): unit for unit in units}.values())


class _OneOfMany(Port):
    """A port whose failure must not end the search on the others."""

    def __init__(self, port: Port, on_failure: Callable[[InstrumentError], None]) -> None:
        self.name = port.name
        self._port = port
        self._on_failure = on_failure

    def now(self) -> float:
        return self._port.now()

    def send(self, message: bytes) -> None:
        try:
            self._port.send(message)
        except InstrumentError as error:
            self._on_failure(error)

    def receive(self, deadline: float) -> bytes | None:
        try:
            return self._port.receive(deadline)
        except InstrumentError as error:
            self._on_failure(error)
            pause(max(0, deadline - self.now()))
            return None

    def close(self) -> None:
        self._port.close()


class _Search:
    def __init__(self, system: PortSystem, reporter: Reporter, ask: Callable[[Survey], list[Unit]]) -> None:
        self._system = system
        self._reporter = reporter
        self._ask = ask
        self.busy: list[str] = []  # outputs that another roland has
        self.troubles: list[str] = []

    def _trouble(self, error: InstrumentError) -> None:
        if str(error) not in self.troubles:
            self.troubles.append(str(error))

    def _open(self, stack: contextlib.ExitStack, names: list[str], listening: bool) -> dict[str, Link]:
        links = {}
        for name in names:
            try:
                port = self._system.open(name, None) if listening else self._system.open(None, name)
                link = Link(_OneOfMany(port, self._trouble), self._reporter)
                links[name] = stack.enter_context(contextlib.closing(link))
            except InstrumentError as error:
                if not is_built_in(name):
                    self._trouble(error)
        return links

    def _hold(self, stack: contextlib.ExitStack, output: str, wait: bool = False) -> bool:
        try:
            stack.enter_context(hold_port(self._system, output, self._reporter if wait else None))
        except _BusyError:
            return False
        return True

    def _free_inputs(self, stack: contextlib.ExitStack, sources: list[str], held: list[str]) -> list[str]:
        """Where a port has one user at a time, an input goes with its output's lock, or two rolands would clash."""
        if not self._system.exclusive:
            return sources
        ports = self._system.ports()
        free = []
        for name in sources:
            output = ports.partner(name, "output") if name in ports.inputs else None
            if not output or output in held or self._hold(stack, output):
                free.append(name)
        return free

    def on(self, sources: list[str], destinations: list[str]) -> list[Unit]:
        only_one = len(destinations) == 1
        with contextlib.ExitStack() as stack:
            if not only_one:  # two searches at once would hear each other's answers
                stack.enter_context(lock(f"search {self._system.scope}"))
            held = [name for name in destinations if self._hold(stack, name, wait=only_one)]
            self.busy += [name for name in destinations if name not in held]
            listeners = self._open(stack, self._free_inputs(stack, sources, held), listening=True)
            senders = self._open(stack, held, listening=False)
            lines = Survey(senders, listeners)
            units = self._ask(lines) or self._ask(lines)  # a request or its answer may be lost
            if only_one or not units:
                return [unit._replace(destination=next(iter(senders))) for unit in units]
            return _with_outputs(lines, units)


def _with_outputs(lines: Survey, units: list[Unit]) -> list[Unit]:
    """Ask on each output in turn, and twice, so that a late answer to another output cannot pass."""
    found: list[Unit] = []
    for _ in range(_ROUNDS):
        missing = [unit for unit in units if not any(unit[:2] == other[:2] for other in found)]
        for name, sender in lines.senders.items():
            alone = Survey({name: sender}, lines.listeners)
            found += [unit._replace(destination=name) for unit in _ask_again(alone, _ask_again(alone, missing))]
    return found


def _without_bridges(names: list[str]) -> list[str]:
    """A bridge is only another way to an instrument, which would get a second history there."""
    return [name for name in names if not is_bridge(name)] or names


def search(
    system: PortSystem,
    sources: list[str],
    destinations: list[str],
    reporter: Reporter,
    ask: Callable[[Survey], list[Unit]],
    everywhere: bool = False,
) -> Findings:
    """Open the ports, and return the units that `ask` finds on them.

    It waits for outputs that are in use only if it must, or is to look `everywhere`.
    """
    if len(destinations) > 1:  # Windows' own synthesizer is slow to open, and never answers
        destinations = [name for name in destinations if GS_SYNTH not in name]
    sources = _without_bridges(sources)
    destinations = _without_bridges(destinations)
    searching = _Search(system, reporter, ask)
    units = searching.on(sources, destinations)
    if everywhere or not units:
        for name in list(searching.busy):
            units += searching.on(sources, [name])
    else:  # a twin of the unit that was found may be there
        taken = [name for name in searching.busy if not is_side_job(port_holder(system, name) or "")]
        searching.troubles += [f"Another roland is using {name}, so it was not searched." for name in taken]
    return Findings(units, searching.troubles)


def search_everywhere(
    system: PortSystem,
    sources: list[str],
    destinations: list[str],
    reporter: Reporter,
    device_id: int | None,
    maps: list[Device],
) -> Findings:
    """Ask every port who is there, and return all that answered."""

    def ask(lines: Survey) -> list[Unit]:
        return lines.everyone(device_id, maps)

    return search(system, sources, destinations, reporter, ask, everywhere=True)


def _replying_again(lines: Survey, units: list[Unit]) -> list[Unit]:
    """Return those of the units that give the same Identity Reply on these lines."""
    ids = {unit.device_id for unit in units if unit.identity}
    if not ids:
        return []
    # Waiting for one model alone is quicker. But a unit may reply though its map has no family.
    first = units[0].device
    model = first if first and first.family and all(unit.device is first for unit in units) else None
    heard = {(unit.source, unit.identity) for unit in lines.identities([BROADCAST, *ids - {BROADCAST}], model)}
    return [unit for unit in units if (unit.source, unit.identity) in heard]


def _ask_again(lines: Survey, units: list[Unit]) -> list[Unit]:
    """Return those of the units that answer on these lines too."""
    for link in lines.listeners.values():
        list(link.arrived(0))
    answering = _replying_again(lines, units)
    for unit in units:
        if unit.device and not unit.identity:
            probed = lines.probe(unit.device, [unit.device_id])
            if any(other.source == unit.source for other in probed):
                answering.append(unit)
    return answering
