"""`roland doctor` against good units, quirky units and faulty cables, through a made-up interface."""

import getpass
import sys
from pathlib import Path

import pytest

import roland_cli
from roland_cli.cli import terminal
from roland_cli.midi.discovery.port_search import hold_port
from roland_cli.midi.ports import alsa
from roland_cli.midi.ports.system import RtSystem
from roland_cli.registry.catalog import find_device
from roland_cli.sim.unit import SimulatedUnit
from roland_cli.sim.wire import Wire
from tests.midi.cable import NAME, Cable
from tests.midi.faults import FAULTS, FaultyWire
from tests.support import DEVICES, dt1
from tests.transaction.invariant import QUIRKS
from tests.transaction.rig import STOPS, Rig, Stop
from tests.transaction.units import Quirks, Unit


def simulated(name="sh32", device_id=None):
    return SimulatedUnit(find_device(name), device_id)


def held(unit):
    loaded = {block: data for block, data in unit.memory.items() if unit.answers_for(block.item)}
    return {block: data for block, data in loaded.items() if data != unit.device.factory_bytes(block)}


@pytest.fixture
def examine(roland, monkeypatch):
    """Runs the doctor on a wire. Gives the failed checks' details by name; `all` and `cable` have the rest."""

    def run(wire, words="sh32", **settings):
        run.cable = wire if isinstance(wire, Cable) else Cable(monkeypatch, wire)
        if isinstance(run.cable.wire.unit, Unit):
            run.cable.wire.unit.clock = lambda: run.cable.clock
        run.result = roland(f"doctor {words} --json", status=None, **settings)
        checks = run.result.json["checks"]
        run.all = {check["name"]: check["detail"] for check in checks}
        failures = {check["name"]: check["detail"] for check in checks if not check["ok"]}
        assert run.result.status == bool(failures)
        return failures

    return run


@pytest.mark.parametrize("name", DEVICES)
def test_a_good_unit_passes_within_a_minute_and_only_an_edit_buffer_is_touched(examine, roland, name):
    unit = simulated(name)
    assert examine(Wire(unit), name) == {}
    assert {"MIDI system", "ports", "identity", "mode", "blocks", "values", "reply time", "damage", "edit"} <= {
        *examine.all
    }
    assert examine.cable.clock < 60 and not held(unit) and all(raw[0] == 0xF0 for raw in examine.cable.sent)
    assert unit.memory and not any(block.item.area.is_bank for block in unit.memory)
    assert roland(f"undo {name} --list --json").json == []


@pytest.mark.parametrize("name", DEVICES)
def test_a_good_unit_passes_the_thorough_checks_and_is_as_it_was(examine, name):
    unit = simulated(name)
    assert examine(Wire(unit), f"{name} --thorough --yes") == {} and not held(unit)


def quirky(name, **quirks):
    """Its settings are as from the factory, so that it plays. Its banks of patches are whole."""
    unit = Unit(name, Quirks(**quirks))
    if name in ("sh32", "mc808"):
        paths = {slot.numbers: slot.path for slot in unit.device.root.items() if slot.path.split(".")[1:2] == ["patch"]}
        unit.model = unit.model._replace(slot=lambda *numbers: paths.get(numbers))
    for block in (block for item in unit.device.items if item.name in ("system", "setup") for block in item.blocks):
        unit._start[block] = unit.device.factory_bytes(block)
    for path, raw in unit.model.start.items():
        (param,) = unit.device.resolve(path)
        unit._start[param.block] = unit._with(unit.at_start(param.block), param, raw)
    return unit


def diagnosis(name, quirks):
    """The check that tells of a quirk, whether it fails, and words that it must have. A harmless one has no words."""
    ((quirk, value), *_) = quirks.items() or [("", None)]
    if quirk == "longer" and value[1] > 74:
        return "blocks", True, f"has {value[1]} bytes, where the map has"
    if quirk == "stuck" and value[0] == "system":  # a program number that SysEx cannot put back
        return None
    return {
        "never_loads": ("select", True, "ignores program changes"),
        "protected": ("stored slot", True, "memory protect"),
        "deaf": ("stored slot", False, "deaf for a moment"),
        "silent": ("blocks", True, "No answer for"),
        "span_only": ("blocks", False, "only with its whole item"),
        "holes": ("blocks", False, "without one of its values"),
    }.get(quirk)


@pytest.mark.parametrize(
    ("name", "quirks"), [(name, each) for name, listed in QUIRKS.items() for each in listed], ids=str
)
def test_each_quirky_unit_gets_its_diagnosis_and_loses_nothing(examine, name, quirks):
    unit = quirky(name, **quirks)
    start = unit.state()
    failures = examine(Wire(unit), f"{name} --thorough --yes --port UM --device-id 17")  # it has no Identity Reply
    check, fails, words = diagnosis(name, quirks) or ("identity", False, "answers")
    if "longer" in quirks and name == "jv1080":  # its added bytes are out of range, and no sibling has 77
        assert failures.pop("values") and (not fails or "relative" in failures.pop("identity"))
    assert words in examine.all[check] and list(failures) == ([check] if fails else [])
    assert unit.state() == start


CABLES = {
    "lost": ("damage", "loose cable"),
    "garbled": ("damage", "garbles"),
    "cut": ("damage", "garbles"),
    "shortened": ("damage", "garbles"),
    "duplicated": ("damage", "two ways"),
    "late": ("reply time", "holds replies up"),
    "echo": ("damage", "Soft Thru"),
}


@pytest.mark.parametrize("rate", [0.1, 0.3])
@pytest.mark.parametrize("fault", FAULTS)
def test_each_faulty_cable_gets_its_diagnosis_and_is_not_written_through(examine, fault, rate):
    unit = simulated()
    failures = examine(FaultyWire(unit, [fault], rate, seed=1))
    if fault in CABLES:
        check, words = CABLES[fault]
        assert words in failures[check] and not unit.memory
        assert set(failures) - {check} <= ({"blocks"} if rate > 0.1 else set()), failures
    else:  # clock, notes, other units' messages and SysEx in pieces are all good MIDI
        assert failures == {}
    assert examine.cable.clock < 60


def test_a_unit_that_drops_overlapping_requests(examine):
    assert "--one-at-a-time" in examine(Wire(simulated(), one_at_a_time=True))["overlap"]
    assert examine(Wire(simulated(), one_at_a_time=True), "sh32 --one-at-a-time") == {}


def answering(receive):
    unit = simulated()
    own = unit.receive
    unit.receive = lambda raw: receive(raw, own)
    return Wire(unit)


@pytest.mark.parametrize(
    ("receive", "words"),
    [
        (lambda raw, own: [], "Nothing at all arrives"),
        (lambda raw, own: [raw], "Only our own messages"),
        (lambda raw, own: [b"\x90\x3c\x40"], "the cable from it works"),
        (lambda raw, own: [reply[:-3] for reply in own(raw)] * 2, "Only damaged messages"),
        (lambda raw, own: own(raw) if raw[1] == 0x7E else [], "answers no request for data"),
        (lambda raw, own: simulated("jv1080").receive(raw), "there is a JV-1080"),
    ],
)
def test_a_silence_is_explained(examine, receive, words):
    (detail,) = examine(answering(receive)).values()
    assert words in detail and "Likely cause" in detail and examine.cable.clock < 60


def test_a_wrong_device_id_a_sibling_and_a_model_without_a_map(examine):
    assert "--device-id 19" in examine(Wire(simulated(device_id=0x12)), "sh32 --device-id 17")["identity"]
    assert "Call it xv5080" in examine(Wire(simulated("xv5080")), "xv3080")["identity"]
    stranger = bytes.fromhex("F0 7E 10 06 02 41 77 03 00 00 00 00 00 00 F7")
    assert "no map" in examine(answering(lambda raw, _: [stranger] if raw[1] == 0x7E else []), "")["identity"]


def test_without_a_device_the_unit_that_answers_is_checked(examine):
    assert examine(Wire(simulated("brisa")), "") == {}
    assert examine.result.json["checks"][-1]["device"] == "brisa" and "01 01 00 01" in examine.all["identity"]
    assert "Nothing at all" in examine(answering(lambda *_: []), "")["identity"]


@pytest.mark.parametrize("asked", ["00 00 01 00", "00 00 00 7C"])
def test_a_shorter_block_is_measured(examine, asked):
    """Its 124 bytes come for a request of the map's size, or else only for one of their own."""

    def receive(raw, own):
        if raw[5:10] != bytes.fromhex("11 19 00 00 00"):
            return own(raw)
        return [dt1("19 00 00 00", bytes(124))] if raw[10:14] == bytes.fromhex(asked) else []

    assert "chord has 124 bytes, where the map has 128" in examine(answering(receive))["blocks"]


def test_values_out_of_range_are_named_but_a_stored_sounds_are_not_told(examine, roland, monkeypatch, tmp_path):
    unit = simulated()
    for path in ("patch.filter_type", "user.patch.A11.filter_type"):
        (param,) = unit.device.resolve(path)
        unit._store(param.block, param.row.offset, bytes([99 if path[0] == "p" else 77]))
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    monkeypatch.setattr(getpass, "getuser", lambda: "robin")
    assert list(examine(Cable(monkeypatch, Wire(unit), f"Robin's keys in {tmp_path}"), "sh32 -o report.txt")) == [
        "values"
    ]
    report = Path("report.txt").read_text()
    assert "FAILED: sh32 values:" in report and "patch.filter_type is raw:99, user.patch.A11.filter_type." in report
    assert "USER's keys in ~" in report and "obin" not in report and "raw:77" not in report


def test_a_unit_that_takes_no_edit_and_one_that_listens_on_no_channel(examine):
    assert "Rx Exclusive" in examine(answering(lambda raw, own: [] if raw[5:6] == b"\x12" else own(raw)))["edit"]
    unit = simulated("mt32")
    (param,) = unit.device.resolve("system.midi_channel_part1")
    unit._store(param.block, param.row.offset, bytes([16]))
    assert "is off" in examine(Wire(unit), "mt32")["mode"]


def test_ports_that_are_missing_or_held(examine, monkeypatch):
    cable = Cable(monkeypatch, Wire(simulated()))
    monkeypatch.setattr(sys, "argv", ["/bin/roland", "panel", "secret.syx"])
    with hold_port(RtSystem(None), NAME, None):
        assert "UM-ONE is held by `roland panel`, process" in examine(cable)["ports"]
    cable.is_taken = True
    assert "such as a DAW" in examine(cable)["ports"]
    cable.names = []
    assert "not plugged in" in examine(cable)["ports"] and not cable.sent


def test_alsa_tells_who_else_is_connected(monkeypatch):
    Path("clients").write_text(
        'Client info\n  cur  clients : 4\n\nClient  20 : "UM-ONE" [Kernel]\n  Port   0 : "UM-ONE MIDI 1" (RWeX)\n'
        '    Connecting To: 128:0[r:0]\n    Connected From: 129:1, 14:0\n  Port   1 : "UM-ONE MIDI 2" (RWeX)\n'
        'Client 128 : "Ardour" [User]\n  Port   0 : "in" (-We-)\nClient 129 : "aplaymidi" [User]\n'
    )
    monkeypatch.setattr(alsa, "_CLIENTS", Path("clients"))
    assert alsa.programs_on("UM-ONE:UM-ONE MIDI 1 20:0") == ["Ardour", "aplaymidi"]
    assert alsa.programs_on("UM-ONE:UM-ONE MIDI 2 20:1") == []


def test_the_thorough_checks_ask_before_anything_is_sent(roland, monkeypatch):
    cable = Cable(monkeypatch, Wire(simulated()))
    assert "user.patch.B88" in roland("doctor sh32 --thorough", status=2).err
    roland("doctor sh32 --thorough", status=1, answer="n")
    assert not cable.sent


@pytest.mark.parametrize("keeps", [True, False])
def test_power_off_and_the_display(examine, monkeypatch, keeps):
    """The unit takes a while to start, and comes up without its edit."""
    unit = simulated()
    (level,) = unit.device.resolve("patch.level")
    unit._store(level.block, level.row.offset, bytes([5]))
    before = held(unit)
    cable = Cable(monkeypatch, Wire(unit))

    def switch_off():
        unit.memory = {block: data for block, data in unit.memory.items() if keeps and block.item.area.stored}
        cable.names = []

    typed = iter([switch_off, lambda: cable.names.append(NAME), lambda: "ROT", lambda: "", lambda: "Hall"])
    monkeypatch.setattr(terminal, "_typed_line", lambda: f"{next(typed)() or ''}\n")
    failures = examine(cable, "sh32 --thorough --yes", answer="")
    assert list(failures) == (["display"] if keeps else ["power-off", "display"]) and held(unit) == before
    assert 'rot is shown as "ROT". patch.ins_fx.type 34 is shown as "Hall".' in failures["display"]


def test_every_silence_points_to_the_doctor(roland, monkeypatch):
    Cable(monkeypatch, answering(lambda *_: []))
    for line in (
        "get sh32 patch",
        "get sh32 patch --port UM",
        "identify",
        "backup studio",
        "get sh32 --sim --device-id 18",
    ):
        assert "`roland doctor`" in roland(line, status=1).err, line


def test_a_program_gets_the_same_checks(sim):
    with roland_cli.open_instrument("sh32", sim=True) as synth:
        synth.set("patch.level", 5)
        assert synth.doctor() == sim("doctor sh32 --json").json["checks"]
        with pytest.raises(roland_cli.UsageError, match="overwrite=True"):
            synth.doctor(thorough=True)


@pytest.mark.parametrize("how", STOPS)
def test_wherever_the_thorough_checks_are_stopped_all_is_put_back_or_can_be_undone(how):
    """With --sim no port is searched, and the rig puts its own unit in the simulator's place."""
    undone = 0
    for writes in range(1, 14):
        rig = Rig("jv1080", load=0.15)
        rig.unit._start = quirky("jv1080")._start
        start = rig.unit.state()
        stopped = rig.run("doctor jv1080 --sim --thorough --yes", Stop(how, writes, 0x12))
        if rig.unit.state() != start:
            assert stopped.status != 0
            undone += 1
            rig("undo jv1080 --yes")
            assert rig.unit.state() == start
    assert bool(undone) == (how != "ctrl-c")
