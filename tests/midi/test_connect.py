"""Finding the instrument, on made-up ports that share one virtual clock."""

import contextlib
import itertools

import pytest

from roland_cli.errors import InstrumentError, NoAnswerError, UsageError
from roland_cli.midi.discovery.connect import Connector
from roland_cli.midi.discovery.port_search import hold_port, search_everywhere
from roland_cli.midi.ports.link import Link
from roland_cli.midi.ports.loopback import try_loop
from roland_cli.midi.ports.port import Port, PortSystem
from roland_cli.midi.ports.port_names import lasting_name
from roland_cli.registry.catalog import find_device
from roland_cli.reporter import Reporter
from roland_cli.settings import Options
from roland_cli.sim.unit import SimulatedUnit
from roland_cli.sim.wire import SimulatedPort, Wire
from tests.support import Notes


class Chain:
    """Several units on one cable."""

    def __init__(self, *receivers):
        self.device, self.receivers = find_device("sh32"), receivers

    def receive(self, raw):
        return [reply for receive in self.receivers for reply in receive(raw)]


def unit(name, device_id=0x10):
    return SimulatedUnit(find_device(name), device_id).receive


def echo(raw):
    return [raw]


class Studio(PortSystem):
    def __init__(self, tmp_path, **cables):
        self.api, self.clock, self.opened = str(tmp_path), 0.0, []
        self.wires = {name: Wire(Chain(*receivers)) for name, receivers in cables.items()}

    def inputs(self):
        return [f"{name} In" for name in self.wires]

    def outputs(self):
        return [f"{name} Out" for name in self.wires]

    def open(self, source, destination):
        studio = self
        self.opened += [destination] if destination else []

        class Plug(Port):
            name = destination or source

            def now(self):
                return studio.clock

            def send(self, message):
                studio.wires[destination.split()[0]].put(message, studio.clock)

            def receive(self, deadline):
                wire = studio.wires[source.split()[0]] if source else None
                due = wire.next_due if wire else float("inf")
                studio.clock = max(studio.clock, min(due, deadline))
                return wire.pop() if due <= studio.clock else None

            def close(self):
                pass

        return Plug()

    def connect(self, name, **options):
        with contextlib.closing(Connector(self, find_device(name), Options(**options), Reporter()).connect()) as found:
            return found.key


def test_the_port_is_found_and_remembered(tmp_path):
    studio = Studio(tmp_path, Through=[echo], Piano=[unit("rd300nx")], Synth=[echo, unit("sh32", 3)])
    assert studio.connect("sh32") == "port Synth Out, device ID 4"
    studio.opened.clear()
    assert studio.connect("sh32") == "port Synth Out, device ID 4" and studio.opened == ["Synth Out"]
    assert studio.connect("sh32", send_only=True, destination="synth").endswith("device ID 4")
    studio.wires["Piano"], studio.wires["Synth"] = studio.wires["Synth"], studio.wires["Piano"]
    assert studio.connect("sh32") == "port Piano Out, device ID 4"


@pytest.mark.parametrize("name", ["brisa", "jv1080"])
def test_a_unit_whose_identity_does_not_tell_its_id(tmp_path, name):
    assert Studio(tmp_path, A=[], B=[unit(name, 0x14)]).connect(name) == "port B Out, device ID 21"


@pytest.mark.parametrize("same_cable", [False, True])
def test_two_units_of_one_model_are_never_guessed_between(tmp_path, same_cable):
    first, second = unit("sh32"), unit("sh32", 0x11)
    studio = Studio(tmp_path, A=[first, second]) if same_cable else Studio(tmp_path, A=[first], B=[second])
    with pytest.raises(UsageError, match=r"device ID 17.*device ID 18.*--device-id"):
        studio.connect("sh32")
    assert studio.connect("sh32", device_id=0x11).endswith("device ID 18")


def test_a_search_names_the_port_that_it_passed_over(tmp_path):
    studio, notes = Studio(tmp_path, A=[unit("sh32")], B=[unit("sh32")]), Notes()
    connector = Connector(studio, find_device("sh32"), Options(), notes)
    with hold_port(studio, "A Out", None), contextlib.closing(connector.connect()) as found:
        assert found.key == "port B Out, device ID 17"
    assert notes.notes == ["Another roland is using A Out, so it was not searched."]


def test_nothing_answers(tmp_path):
    studio = Studio(tmp_path, Through=[echo], Piano=[unit("rd300nx")])
    with pytest.raises(NoAnswerError, match=r"cables.*--sim"):
        studio.connect("sh32")
    assert studio.clock < 3
    with pytest.raises(UsageError, match="several"):
        studio.connect("sh32", source="o", destination="o")
    with pytest.raises(InstrumentError, match="Piano Out"):
        studio.connect("sh32", source="organ", destination="organ")
    with pytest.raises(UsageError, match="--port"):
        studio.connect("sh32", send_only=True)


def test_everyone_is_identified_with_their_ports(tmp_path):
    def stranger(raw):
        return [bytes.fromhex("F0 7E 02 06 02 41 01 7E 00 00 01 02 03 04 F7")] * (raw[:3] == b"\xf0\x7e\x7f")

    studio = Studio(tmp_path, A=[unit("brisa", 0x12), stranger], B=[echo], C=[unit("jv1080")])
    units, _ = search_everywhere(studio, studio.inputs(), studio.outputs(), Reporter(), None, [find_device("jv1080")])
    assert [(u.device and u.device.key, u.device_id, u.source, u.destination) for u in units] == [
        ("brisa", 0x12, "A In", "A Out"),
        (None, 2, "A In", "A Out"),
        ("jv1080", 0x10, "C In", "C Out"),
    ]


@pytest.mark.parametrize(
    ("api", "name", "lasting"),
    [
        ("alsa", "UM-ONE:UM-ONE MIDI 1 24:0", "UM-ONE:UM-ONE MIDI 1 0"),
        ("winmm", "UM-ONE 2", "UM-ONE"),
        ("core", "Port 2", "Port 2"),
    ],
)
def test_names_lose_the_numbers_that_change(api, name, lasting):
    assert lasting_name(api, name) == lasting


@pytest.mark.parametrize(
    ("cable", "first_bad"),
    [(echo, None), (lambda raw: [raw[:100]], 128), (lambda raw: [raw.replace(b"\0", b"")], 8), (lambda raw: [], 8)],
)
def test_the_loopback_test(cable, first_bad):
    trials = try_loop(Link(SimulatedPort(Wire(Chain(cable))), Reporter()))
    assert next((size for size, fault in trials if fault), None) == first_bad


@pytest.mark.parametrize("lost", [range(19), range(2, 4)])
def test_a_search_outlasts_lost_requests(tmp_path, lost):
    receive, count = unit("rd300nx"), itertools.count()
    studio = Studio(tmp_path, A=[echo], B=[lambda raw: [] if next(count) in lost else receive(raw)])
    assert studio.connect("rd300nx") == "port B Out, device ID 17"
