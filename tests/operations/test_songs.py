"""Several instruments at once: `backup --playing`, `restore FOLDER`, and a song as a clip."""

import _thread
import io
import itertools
import json
import sys
import threading
from pathlib import Path

import mido
import pytest

import roland_cli
from roland_cli.registry.catalog import find_device
from roland_cli.turns import pause
from tests.live.studio import Studio
from tests.platforms.rigs import wait_for
from tests.transaction.rig import Rig
from tests.tui.rig import Unit


@pytest.fixture
def band(monkeypatch):
    """An SH-01 on the UM-ONE. `plug` adds a unit on an interface of its own, or behind the same one."""
    monkeypatch.setattr("roland_cli.midi.ports.link.wire_time", lambda _: 0)
    monkeypatch.setenv("ROLAND_GAP", "0")
    studio = Studio(monkeypatch, "sh01")
    studio.system.devices.remove(studio.keyboard)

    def plug(name, port, device_id=None):
        unit = Unit(find_device(name))
        unit.device_id, unit.on_message = device_id or unit.device_id, lambda message: None

        def hear(message):
            unit.on_message(message)
            for reply in unit.receive(message):
                unit.cable.say(reply)

        unit.cable = studio.system.plug(port, hear)
        return unit

    studio.plug = plug
    return studio


def test_a_song_has_no_stored_slot_and_comes_back_to_every_instrument(sim):
    sim("set sh32 cutoff 11 user.patch.A11.level 1")
    sim("set rd300nx live_set.tempo 77")
    saved = sim("backup song --playing --json").json
    assert [each["device"] for each in saved] == ["rd300nx", "sh32"] and not list(Path("song").glob("*/user*"))
    assert {"system", "performance", "patch", "part4.rhythm", "arpeggio"} <= set(saved[1]["items"])
    sim("set sh32 cutoff 22 user.patch.A11.level 2")
    sim("set rd300nx live_set.tempo 88")
    restored = sim("restore song --json").json["units"]
    assert [(each["device"], each["written"], each["verified"]) for each in restored] == [
        ("rd300nx", 1, True),
        ("sh32", 1, True),
    ]
    assert sim("get sh32 patch.cutoff user.patch.A11.level --json").json == {
        "patch.cutoff_frequency": 11,
        "user.patch.A11.level": 2,
    }
    sim("undo sh32")
    assert (sim("get sh32 cutoff").out, sim("get rd300nx tempo").out) == ("22\n", "77\n")


def test_a_song_is_never_mixed_with_a_whole_backup(sim, only):
    only("patch", "user.patch.A11")
    sim("backup studio sh32")
    assert "a folder of its own" in sim("backup studio sh32 --playing", status=1).err
    assert "--resume" in sim("backup song sh32 --playing --resume", status=2).err


def test_a_folder_of_one_instrument_reports_as_it_always_did(sim):
    sim("backup song sh01 --playing")
    assert list(sim("restore song --json").json) == ["items", "blocks", "written", "verified"]


def test_a_damaged_or_unfinished_folder_is_named_and_the_others_are_done(sim):
    sim("backup song sh01 brisa rd300nx --playing")
    sim("set sh01 level 3")
    Path("song/brisa/roland-backup.json").write_text("{")
    Path("song/mc808/.unfinished").mkdir(parents=True)
    result = sim("restore song", status=1)
    assert "brisa" in result.err and "mc808" in result.err and sim("get sh01 level").out != "3\n"
    assert "--from is for one" in sim("restore song --from patch", status=2).err


def test_instruments_on_different_ports_go_side_by_side(band, roland, only):
    other = band.plug("jv1080", "Rack")
    only("user.patch.*1")
    for name in ("sh01", "jv1080"):
        roland(f"get {name} patch.level")
    asked = []

    def answer_slowly(name):
        asked.append(name)
        pause(0.003)  # a unit that answered at once would never give the other its turn

    band.on_message, other.on_message = (lambda _: answer_slowly("sh01")), (lambda _: answer_slowly("jv1080"))
    assert roland("backup studio sh01 jv1080").err == ""
    assert len(list(itertools.groupby(asked))) > 10


def test_one_that_is_off_is_named_and_the_others_are_done(band, roland):
    other = band.plug("rd300nx", "Piano")
    roland("backup song --playing")
    roland("set sh01 level 3")
    other.is_unplugged = True
    result = roland("restore song", status=1)
    assert "rd300nx: No RD-300NX answers" in result.err and "rd300nx: The RD-300NX was not restored." in result.out
    assert band.raw("patch.level") != 3 and "`roland undo sh01` takes it back" in result.out
    assert "rd300nx does not answer" in roland("backup song --playing").err
    assert "The RD-300NX was not saved" in roland("backup song sh01 rd300nx --playing", status=1).out


@pytest.mark.parametrize(("device_id", "port"), [(0x11, "Other"), (0x10, "Other"), (0x10, "UM-ONE")])
def test_twins_each_get_their_own_back_and_never_the_others(band, roland, device_id, port):
    twin = band.plug("sh01", port, device_id)
    (level,) = band.device.resolve("patch.level")

    def set_levels(*values):
        for unit, value in zip((band.unit, twin), values, strict=True):
            data = unit.bytes_of(level.block)
            unit.memory[level.block] = data[: level.row.offset] + bytes([value]) + data[level.row.end :]

    def levels():
        return [unit.bytes_of(level.block)[level.row.offset] for unit in (band.unit, twin)]

    set_levels(1, 2)
    assert len(roland("backup song --playing --json").json) == 2
    set_levels(3, 4)
    roland("restore song")
    assert levels() == [1, 2]
    set_levels(3, 4)
    twin.is_unplugged = True
    roland("restore song", status=1)
    assert levels() == [1, 4]


def test_two_folders_never_go_to_one_unit(band, roland):
    roland("backup song sh01 --playing")
    Path("song/sh01").rename("song/sh01-17")
    roland("backup song sh01 --playing")
    assert "The only SH-01 that answers" in roland("restore song", status=1).err


def test_a_unit_with_a_name_of_its_own_is_reached_by_its_settings(band, roland, home):
    band.plug("sh01", "Attic")
    home.mkdir()
    (home / "settings.yaml").write_text("format: 1\ninstruments:\n  attic:\n    device: sh01\n    port: Attic\n")
    roland("set attic level 9")
    roland("backup song attic --playing")
    roland("set attic level 10")
    roland("restore song")
    assert roland("get attic level").out == "9\n" and not band.written()


@pytest.fixture
def edited_since_backup(band, roland, only):
    """Two units are backed up in `studio`, and each has had a stored sound changed since."""
    band.plug("jv1080", "Rack")
    only("user.patch.*1")
    roland("backup studio")
    roland("set sh01 user.patch.A1.level 3")
    roland("set jv1080 user.patch.1.level 3")


def test_each_whole_backup_asks_its_own_question(edited_since_backup, roland):
    result = roland("restore studio", status=1, answer="y\nn")
    assert result.err.count("Overwrite 1 stored slot") == 2 and result.out.count("was not restored") == 1
    levels = [roland(line).out for line in ("get sh01 user.patch.A1.level", "get jv1080 user.patch.1.level")]
    assert levels.count("3\n") == 1


def test_a_terminal_that_fails_at_a_question_leaves_no_thread_waiting(edited_since_backup, roland, monkeypatch):
    def fail(self, question):
        raise OSError(5, "Input/output error")

    monkeypatch.setattr("roland_cli.cli.terminal.Terminal.confirm", fail)
    assert "Input/output error" in roland("restore studio", status=1, answer="y").err
    assert not [thread for thread in threading.enumerate() if type(thread).__name__ == "_Runner"]
    assert roland("get sh01 user.patch.A1.level").out == roland("get jv1080 user.patch.1.level").out == "3\n"


def test_ctrl_c_stops_them_all_and_leaves_each_resumable(band, roland):
    other = band.plug("jv1080", "Rack")

    def interrupt():
        wait_for(lambda: len(list(Path("studio").glob("*/.unfinished/user*"))) > 20 and len(other.got) > 60)
        _thread.interrupt_main()

    other.on_message = band.on_message = lambda _: threading.Event().wait(0.005)
    threading.Thread(target=interrupt, daemon=True).start()
    assert "jv1080: studio" in roland("backup studio", status=130).err
    assert not [thread for thread in threading.enumerate() if type(thread).__name__ == "_Runner"]
    assert json.loads(roland("get jv1080 patch.level --json").out)


@pytest.mark.parametrize("name", ["sh32", "jv1080", "mc808"])
def test_a_clip_that_is_played_blindly_sets_up_a_unit_that_is_slow_to_load(name):
    buffer = "part1.patch" if name == "mc808" else "patch"
    rig = Rig(name, load=0.8)
    rig(f"backup song {name} --playing")
    rig(f"convert song/{name} song.mid")
    wanted = rig.sound(buffer)
    rig(f"select {name} user.patch.{'A12' if name == 'sh32' else 2}")
    assert rig.sound(buffer) != wanted
    for message in mido.MidiFile(file=io.BytesIO(Path("song.mid").read_bytes())):
        rig.port.clock += message.time
        if not message.is_meta:
            rig.unit.receive(bytes(message.bytes()))
    assert rig.sound(buffer) == wanted


def test_converting_a_folder(sim, only):
    sim("backup song sh01 brisa --playing")
    assert "Name one" in sim("convert song song.mid", status=2).err
    sim("convert song song.yaml --device sh01")
    sim("diff sh01 song.yaml --exit-code")
    only("user.patch.A1")
    sim("backup studio sh01")
    assert "holds 1 stored slot" in sim("convert studio all.mid").err
    Path("empty").mkdir()
    assert "did not make" in sim("convert empty out.mid", status=1).err


def test_from_python():
    with roland_cli.open_instrument("sh01", sim=True) as synth:
        assert synth.backup("song", playing=True) == Path("song/sh01")
        synth.set("level", 3)
        synth.restore("song")
        assert synth.get("level") != 3


def test_a_mistyped_song_is_named(sim):
    assert "There is no file, folder or device called 'snog'." in sim("restore snog", status=2).err
    assert "Missing argument 'FILE'" in sim("restore sh32", status=2).err


def test_a_folder_comes_to_a_terminal_as_text(sim, monkeypatch):
    sim("backup song sh01 --playing")
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    assert "device: sh01" in sim("convert song/sh01 -").out
