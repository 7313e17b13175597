"""From the user's options to an open instrument. Nothing is guessed: two that fit are an error."""

import contextlib
from collections.abc import Iterator

from roland_cli.disk.storage import data_folder, load_json, save_json
from roland_cli.errors import ASK_THE_DOCTOR, FileError, NoAnswerError, UsageError, join_truncated
from roland_cli.midi.discovery.port_search import hold_port, search
from roland_cli.midi.discovery.survey import Survey, Unit
from roland_cli.midi.instrument import Instrument
from roland_cli.midi.ports.interfaces import recognise
from roland_cli.midi.ports.link import Link
from roland_cli.midi.ports.port import PortSystem
from roland_cli.midi.ports.port_names import TRY_SIM, garbled, make_of
from roland_cli.midi.transfer.block_reader import CHECKLIST
from roland_cli.midi.transfer.requester import advice_if_mute
from roland_cli.registry.device import Device
from roland_cli.reporter import Reporter
from roland_cli.settings import Options

FORMAT = 1  # of the remembered ports


def candidates(system: PortSystem, options: Options) -> tuple[list[str], list[str]]:
    """Return the inputs and outputs that the options allow. A one-way cable has no input."""
    ports = system.ports()
    source: str | None = None
    destination: str | None = None
    if options.destination and options.destination == options.source:  # as from --port
        if options.send_only:
            destination = ports.either(options.destination, "output")
        else:
            source, destination = ports.pair(options.destination)
    else:
        if options.destination:
            destination = ports.match(options.destination, "output")
        if options.source and not options.send_only:
            source = ports.match(options.source, "input")
    sources = [source] if source else ports.inputs
    return [] if options.send_only else sources, [destination] if destination else ports.outputs


@contextlib.contextmanager
def open_link(system: PortSystem, source: str | None, destination: str | None, reporter: Reporter) -> Iterator[Link]:
    """Lock and open a port for the length of a `with` block."""
    with (
        hold_port(system, destination, reporter) if destination else contextlib.nullcontext(),
        contextlib.closing(Link(system.open(source, destination), reporter)) as link,
    ):
        yield link


def _one(units: list[Unit]) -> Unit:
    if len({(unit.source, unit.destination, unit.device_id) for unit in units}) > 1:
        listed = [f"device ID {unit.device_id + 1} on {unit.destination or unit.source}" for unit in units]
        raise UsageError(
            f"Several units answer: {join_truncated(listed, 8, '; ')}. Choose one with --port or --device-id."
        )
    return units[0]


def settle_id(link: Link, device: Device, options: Options, likely: int | None = None) -> int | None:
    """Ask for the device ID of the unit on a link. Returns None if nothing answers."""
    units = Survey({"": link}, {link.port.name: link}).find(device, options.device_id, likely)
    return _one(units).device_id if units else None


def _key(place: str, device_id: int) -> str:
    return f"{place}, device ID {device_id + 1}"


def on_link(link: Link, device: Device, options: Options, place: str, found: int | None = None) -> Instrument:
    """Return the instrument on a given link. One that ignores all probes may still answer for its blocks."""
    began = link.now()
    device_id = options.device_id if found is None else found
    asked = device_id is None and not options.send_only
    if asked:
        device_id = settle_id(link, device, options)
    number = device.default_id if device_id is None else device_id
    instrument = Instrument(link, device, number, _key(place, number), options)
    if asked and device_id is None:
        instrument.reader.silent_since = began
    return instrument


class Connector:
    """Finds the port and the device ID of one instrument, and opens it."""

    def __init__(self, system: PortSystem, device: Device, options: Options, reporter: Reporter) -> None:
        self._system = system
        self._device = device
        self._options = options
        self._reporter = reporter
        self._sources, self._destinations = candidates(system, options)
        self._path = data_folder() / "ports.json"
        self._entry = f"{options.unit or device.key} {system.api}"

    def _open(self, source: str | None, destination: str, found: int | None, check: bool = False) -> Instrument | None:
        interface = recognise(self._system, destination)
        with contextlib.ExitStack() as stack:
            link = stack.enter_context(open_link(self._system, source, destination, self._reporter))
            if check and (found := settle_id(link, self._device, self._options, found)) is None:
                return None
            instrument = on_link(link, self._device, self._options, f"port {interface.label}", found)
            instrument.former_keys = [_key(f"port {label}", instrument.device_id) for label in interface.former_labels]
            instrument.resources = stack.pop_all()
            return instrument

    def _known(self) -> dict[str, dict[str, str]]:
        try:
            return dict(load_json(self._path, FORMAT).get("units", {}))
        except FileError:
            return {}  # it only saves a search

    def _called(self, remembered: str, names: list[str]) -> list[str]:
        """The ports that have a remembered name, or else that name in another socket."""
        api = self._system.api
        same = []
        moved = []
        for name in names:
            spellings = (lasting := self._system.lasting_name(name), garbled(api, lasting))
            if remembered in spellings:
                same.append(name)
            elif make_of(api, remembered) in (make_of(api, spelling) for spelling in spellings):
                moved.append(name)
        return same or moved

    def _remembered(self) -> Instrument | None:
        known = self._known().get(self._entry)
        options = self._options
        if not known:
            return None
        sources = self._called(known["in"], self._sources)
        destinations = self._called(known["out"], self._destinations)
        if len(destinations) != 1 or (len(sources) != 1 and not options.send_only):
            return None
        device_id = int(known["device_id"]) if options.device_id is None else options.device_id
        return self._open(next(iter(sources), None), destinations[0], device_id, check=not options.send_only)

    def _blind_id(self) -> int | None:
        """On a one-way cable, the ID that was last found on this port is the best guess."""
        if not self._options.send_only or self._options.device_id is not None:
            return None
        known = self._known().get(self._entry, {})
        same_port = bool(known) and self._destinations[0] in self._called(known["out"], self._system.outputs())
        device_id = int(known["device_id"]) if same_port else self._device.default_id
        self._reporter.note(f"Assuming device ID {device_id + 1}. See --device-id.")
        return device_id

    def _search(self) -> Unit:
        def ask(lines: Survey) -> list[Unit]:
            return lines.find(self._device, self._options.device_id)

        units, troubles = search(self._system, self._sources, self._destinations, self._reporter, ask)
        if troubles and not units:
            raise NoAnswerError(
                f"{' '.join(troubles)} No {self._device.name} answers on any other port. {ASK_THE_DOCTOR}"
            )
        for trouble in troubles:
            self._reporter.note(trouble)
        if not units:
            where = (
                f"on {join_truncated(self._destinations)}"
                if self._destinations
                else f"({self._system.api} has no MIDI ports)"
            )
            advice = advice_if_mute(self._device)
            raise NoAnswerError(f"No {self._device.name} answers {where}.{advice} {CHECKLIST} {TRY_SIM}")
        unit = _one(units)
        names = map(self._system.lasting_name, (unit.source, unit.destination))
        entry = dict(zip(("in", "out", "device_id"), (*names, str(unit.device_id)), strict=True))
        with contextlib.suppress(FileError):
            save_json(self._path, FORMAT, {"units": self._known() | {self._entry: entry}})
        return unit

    def connect(self) -> Instrument:
        """Find the unit, asking the ports if the options do not name one, and open it."""
        options = self._options
        named = options.destination and (options.source or options.send_only)
        if named and len(self._destinations) == 1 and len(self._sources) <= 1:
            instrument = self._open(next(iter(self._sources), None), self._destinations[0], self._blind_id())
        elif not (instrument := self._remembered()):
            if options.send_only:
                raise UsageError("A one-way cable cannot find the instrument. Name its port with --port.")
            unit = self._search()
            instrument = self._open(unit.source, unit.destination, unit.device_id)
        assert instrument
        return instrument
