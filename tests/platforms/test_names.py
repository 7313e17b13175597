"""Port names as each system gives them, and the identity of the interfaces behind them."""

import json
import shutil

import pytest

from roland_cli.errors import FileError, InstrumentError, UsageError
from roland_cli.midi.discovery.connect import candidates
from roland_cli.midi.ports import alsa
from roland_cli.midi.ports.interfaces import recognise
from roland_cli.midi.ports.port import PortSystem
from roland_cli.midi.ports.port_names import Ports, distinct
from roland_cli.midi.ports.system import RtSystem
from roland_cli.settings import Options
from tests.midi.test_connect import Studio, unit
from tests.support import ROOT

STUDIOS = {  # the input and output of each interface
    "alsa": [
        ("JD-Xi:JD-Xi 20:0",) * 2,
        ("JD-Xi:JD-Xi DAW CTRL 20:1",) * 2,
        ("UM-ONE:UM-ONE MIDI 1 24:0",) * 2,
        ("UM-ONE:UM-ONE MIDI 1 28:0",) * 2,
        ("SH-32 simulator out:SH-32 simulator 129:0", "SH-32 simulator in:SH-32 simulator 128:0"),
    ],
    "jack": [
        ("system:midi_capture_1", "system:midi_playback_1"),
        ("system:midi_capture_10", "system:midi_playback_10"),
        ("a2j:UM-ONE [24] (capture): UM-ONE MIDI 1", "a2j:UM-ONE [24] (playback): UM-ONE MIDI 1"),
        ("Studio out:Studio", "Studio in:Studio"),
    ],
    "winmm": [
        ("UM-ONE 0", "UM-ONE 1"),
        ("2- UM-ONE 1", "2- UM-ONE 2"),
        ("MIDIIN2 (UM-ONE) 2", "MIDIOUT2 (UM-ONE) 3"),
        ("Cable 3", "Cable 4"),
        ("Cable 4", "Cable 5"),
    ],
    "core": [("X", "X"), ("X DAW CTRL",) * 2, ("Cable",) * 2, ("Cable",) * 2, ("Cable #1",) * 2, ("Y Out", "Y In")],
}


def ports_of(api):
    return Ports(api, *(distinct(api, list(side)) for side in zip(*STUDIOS[api], strict=True)))


class Listed(PortSystem):
    open = None

    def __init__(self, api, *outputs, inputs=()):
        self.api, self._inputs, self._outputs = api, list(inputs), distinct(api, list(outputs))

    def inputs(self):
        return self._inputs

    def outputs(self):
        return self._outputs

    def labels(self):
        return [recognise(self, name).label for name in self._outputs]


@pytest.mark.parametrize("api", STUDIOS)
def test_every_name_that_is_shown_or_offered_gives_both_ports_of_its_interface(api):
    ports = ports_of(api)
    for source, destination, offered in zip(ports.inputs, ports.outputs, ports.short_names("output"), strict=True):
        for text in (source, destination, offered):
            assert (
                ports.pair(text) == (ports.either(text, "input"), ports.either(text, "output")) == (source, destination)
            )


@pytest.mark.parametrize(
    ("api", "text", "output"),
    [
        ("alsa", "jd-xi", "JD-Xi:JD-Xi 20:0"),
        ("alsa", "28:0", "UM-ONE:UM-ONE MIDI 1 28:0"),
        ("winmm", "UM-ONE", "UM-ONE 1"),
        ("winmm", "Cable 5", "Cable 5 #2"),
        ("core", "x", "X"),
        ("core", "daw", "X DAW CTRL"),
    ],
)
def test_part_of_a_name(api, text, output):
    assert ports_of(api).pair(text)[1] == output


@pytest.mark.parametrize(
    ("api", "text"), [("alsa", "UM-ONE"), ("winmm", "Cable"), ("winmm", "Cable 4"), ("core", "Cable")]
)
def test_what_fits_two_interfaces_is_refused(api, text):
    with pytest.raises(UsageError, match="Give more of the name"):
        ports_of(api).pair(text)


@pytest.mark.parametrize("text", ["Fl\u00fcgel", "Flu\u0308gel", "Fl\u221a\u00bagel"], ids=["one", "two", "garbled"])
def test_spellings_of_an_accent(text):
    assert Ports("core", ["Flügel"], ["Flügel"]).pair(text) == ("Flügel", "Flügel")


def test_the_other_side_of_a_port_without_a_partner_is_searched_for():
    system = Listed("core", "To synth", "Other", inputs=["From synth", "Keys"])
    assert candidates(system, Options("To synth", "To synth")) == (["From synth", "Keys"], ["To synth"])
    assert candidates(system, Options("Keys", "Keys")) == (["Keys"], ["To synth", "Other"])
    with pytest.raises(InstrumentError, match="No MIDI output"):
        candidates(system, Options("Keys", "Keys", send_only=True))


def test_a_label_follows_an_interface_and_a_newcomer_gets_its_own():
    assert Listed("winmm", "UM-ONE 1").labels() == Listed("winmm", "2- UM-ONE 4").labels() == ["UM-ONE"]
    both = Listed("winmm", "3- UM-ONE 1", "2- UM-ONE 2")
    assert both.labels() == ["3- UM-ONE", "UM-ONE"]
    assert "UM-ONE" not in recognise(both, "3- UM-ONE 1").former_labels
    assert Listed("winmm", "3- UM-ONE 1").labels() == ["3- UM-ONE"]
    assert Listed("winmm", "3- UM-ONE 1", "UM-ONE 2").labels() == ["3- UM-ONE", "UM-ONE"]


def test_twins_do_not_inherit_the_history_that_they_shared_but_can_find_it():
    twins, alone = Listed("core", "X", "X"), Listed("core", "X")
    assert twins.labels() == ["X #1", "X #2"] and recognise(twins, "X #2").former_labels == ["X"]
    assert recognise(alone, "X") == ("X #3", ["X #1", "X #2", "X"])


@pytest.mark.parametrize(
    ("api", "now", "then"),
    [
        ("winmm", "2- UM-ONE 1", "UM-ONE"),
        ("winmm", "UM-ONE 1", "3- UM-ONE"),
        ("winmm", "MIDIOUT2 (X) 1", "MIDIOUT2 (2- X)"),
        ("winmm", "Flügel 1", "FlÃ¼gel"),
        ("core", "Flügel", "Fl√ºgel"),
    ],
)
def test_histories_of_the_first_release_are_found(api, now, then):
    assert then in recognise(Listed(api, now), now).former_labels


def test_a_port_that_the_first_release_remembered_is_used_without_a_search(tmp_path, home):
    studio = Studio(tmp_path, Other=[], Flügel=[unit("sh32", 3)])
    studio.api = "core"
    home.mkdir()
    known = {"in": "Fl√ºgel In", "out": "Fl√ºgel Out", "device_id": "3"}
    (home / "ports.json").write_text(json.dumps({"format": 1, "units": {"sh32 core": known}}))
    assert studio.connect("sh32") == "port Flügel Out, device ID 4" and studio.opened == ["Flügel Out"]


@pytest.mark.posix
def test_serial_numbers_tell_interfaces_apart_even_one_at_a_time(tmp_path, monkeypatch):
    class Usb(Listed, RtSystem):
        pass

    def labels(socket, serial):
        (tmp_path / socket / "interface").mkdir(parents=True, exist_ok=True)
        (tmp_path / socket / "idVendor").write_text("0582\n")
        (tmp_path / socket / "serial").write_text(f"{serial}\n")
        (link := tmp_path / "card2" / "device").unlink(missing_ok=True)
        link.symlink_to(tmp_path / socket / "interface")
        return Usb("alsa", "X:X 24:0").labels()

    (tmp_path / "card2").mkdir()
    monkeypatch.setattr(alsa, "_CARDS", tmp_path)
    assert [labels("1-1", "A"), labels("1-1", "B"), labels("1-2", "A")] == [["X:X 0"], ["X:X 0 #1"], ["X:X 0"]]


def test_the_stored_labels(home):
    home.mkdir()
    shutil.copy(ROOT / "tests" / "stored" / "interfaces" / "1.json", home / "interfaces.json")
    assert Listed("winmm", "UM-ONE 1", "2- UM-ONE 2").labels() == ["3- UM-ONE", "UM-ONE"]
    for text, cause in (('{"format": 2}', "newer"), ('{"format": 1, "makes": [1]}', "damaged")):
        (home / "interfaces.json").write_text(text)
        with pytest.raises(FileError, match=cause):
            Listed("core", "X").labels()
