"""From the user's options to an open instrument. Nothing is guessed: two that fit are an error."""

import contextlib
from collections.abc import Iterator

from roland_cli.disk.storage import data_folder, load_json, save_json
from roland_cli.errors import FileError, InstrumentError, NoAnswerError, UsageError, some
from roland_cli.midi.instrument import Instrument
from roland_cli.midi.link import Link
from roland_cli.midi.port import PortSystem
from roland_cli.midi.reader import CHECKLIST
from roland_cli.midi.survey import Lines, Unit, hold_port, search
from roland_cli.midi.system import TRY_SIM
from roland_cli.registry.device import Device
from roland_cli.user.reporter import Reporter
from roland_cli.user.settings import Options

FORMAT = 1  # of the remembered ports


def match_port(text: str, names: list[str], side: str) -> str:
    found = [name for name in names if text.lower() in name.lower()]
    found = [name for name in found if name.lower() == text.lower()] or found
    if len(found) > 1:
        raise UsageError(f"'{text}' fits several {side}s: {some(found, 10)}. Give more of the name, or --in and --out.")
    if not found:
        there = f"There is {some(names, 10)}." if names else "There are none: is the interface plugged in?"
        raise InstrumentError(f"No MIDI {side} has '{text}' in its name. {there} {TRY_SIM}")
    return found[0]


def candidates(system: PortSystem, options: Options) -> tuple[list[str], list[str]]:
    """The inputs and outputs that the options allow. A one-way cable has no input."""
    sources, destinations = [] if options.send_only else system.inputs(), system.outputs()
    if text := options.destination:
        destinations = [match_port(text, destinations, "output")]
    if (text := options.source) and not options.send_only:
        sources = [match_port(text, sources, "input")]
    return sources, destinations


@contextlib.contextmanager
def open_link(system: PortSystem, source: str | None, destination: str | None, reporter: Reporter) -> Iterator[Link]:
    with (
        hold_port(system, destination, reporter) if destination else contextlib.nullcontext(),
        contextlib.closing(Link(system.open(source, destination), reporter)) as link,
    ):
        yield link


def _one(units: list[Unit]) -> Unit:
    if len({(unit.source, unit.destination, unit.device_id) for unit in units}) > 1:
        listed = [f"device ID {unit.device_id + 1} on {unit.destination or unit.source}" for unit in units]
        raise UsageError(f"Several units answer: {some(listed, 8, '; ')}. Choose one with --port or --device-id.")
    return units[0]


def settle_id(link: Link, device: Device, options: Options, likely: int | None = None) -> int | None:
    """The device ID of the unit on a link; None if nothing answers."""
    units = Lines({"": link}, {link.port.name: link}).find(device, options.device_id, likely)
    return _one(units).device_id if units else None


def on_link(link: Link, device: Device, options: Options, place: str, found: int | None = None) -> Instrument:
    """The instrument on a given link. One that ignores all probes may still answer for its blocks."""
    began, device_id = link.now(), options.device_id if found is None else found
    asked = device_id is None and not options.send_only
    if asked:
        device_id = settle_id(link, device, options)
    number = device.default_id if device_id is None else device_id
    instrument = Instrument(link, device, number, f"{place}, device ID {number + 1}", options)
    if asked and device_id is None:
        instrument.reader.silent_since = began
    return instrument


class Connector:
    def __init__(self, system: PortSystem, device: Device, options: Options, reporter: Reporter) -> None:
        self._system, self._device, self._options, self._reporter = system, device, options, reporter
        self._sources, self._destinations = candidates(system, options)
        self._path = data_folder() / "ports.json"
        self._entry = f"{options.unit or device.key} {system.api}"

    def _open(self, source: str | None, destination: str, found: int | None, check: bool = False) -> Instrument | None:
        with contextlib.ExitStack() as stack:
            link = stack.enter_context(open_link(self._system, source, destination, self._reporter))
            if check and (found := settle_id(link, self._device, self._options, found)) is None:
                return None
            place = f"port {self._system.lasting_name(destination)}"
            instrument = on_link(link, self._device, self._options, place, found)
            instrument.resources = stack.pop_all()
            return instrument

    def _known(self) -> dict[str, dict[str, str]]:
        try:
            return dict(load_json(self._path, FORMAT).get("units", {}))
        except FileError:
            return {}  # it only saves a search

    def _remembered(self) -> Instrument | None:
        known, options = self._known().get(self._entry), self._options
        if not known:
            return None
        sources = [name for name in self._sources if self._system.lasting_name(name) == known["in"]]
        destinations = [name for name in self._destinations if self._system.lasting_name(name) == known["out"]]
        if len(destinations) != 1 or (len(sources) != 1 and not options.send_only):
            return None
        device_id = int(known["device_id"]) if options.device_id is None else options.device_id
        return self._open(next(iter(sources), None), destinations[0], device_id, check=not options.send_only)

    def _blind_id(self) -> int | None:
        """On a one-way cable, the ID that was last found on this port is the best guess."""
        if not self._options.send_only or self._options.device_id is not None:
            return None
        known = self._known().get(self._entry, {})
        same_port = known.get("out") == self._system.lasting_name(self._destinations[0])
        device_id = int(known["device_id"]) if same_port else self._device.default_id
        self._reporter.note(f"Assuming device ID {device_id + 1}. See --device-id.")
        return device_id

    def _search(self) -> Unit:
        def ask(lines: Lines) -> list[Unit]:
            return lines.find(self._device, self._options.device_id)

        units, busy = search(self._system, self._sources, self._destinations, self._reporter, ask)
        for name in [] if units else busy:
            units += search(self._system, self._sources, [name], self._reporter, ask)[0]
        if not units:
            where = (
                f"on {some(self._destinations)}" if self._destinations else f"({self._system.api} has no MIDI ports)"
            )
            raise NoAnswerError(f"No {self._device.name} answers {where}. {CHECKLIST} {TRY_SIM}")
        unit = _one(units)
        names = map(self._system.lasting_name, (unit.source, unit.destination))
        entry = dict(zip(("in", "out", "device_id"), (*names, str(unit.device_id)), strict=True))
        with contextlib.suppress(FileError):
            save_json(self._path, FORMAT, {"units": self._known() | {self._entry: entry}})
        return unit

    def connect(self) -> Instrument:
        options = self._options
        if options.destination and (options.source or options.send_only):
            instrument = self._open(next(iter(self._sources), None), self._destinations[0], self._blind_id())
        elif not (instrument := self._remembered()):
            if options.send_only:
                raise UsageError("A one-way cable cannot find the instrument. Name its port with --port.")
            unit = self._search()
            instrument = self._open(unit.source, unit.destination, unit.device_id)
        assert instrument
        return instrument
