from pathlib import Path

import pytest

import roland_cli
from tests.transaction.rig import Rig


def test_the_exports_are_few():
    assert sorted(roland_cli.__all__) == [
        "Connection",
        "FileError",
        "InstrumentError",
        "Library",
        "RolandError",
        "UsageError",
        "open_file",
        "open_instrument",
        "open_library",
    ]


def test_get_set_dump_restore_and_undo(roland):
    with roland_cli.open_instrument("sh32", sim=True) as synth:
        synth.set_all({"patch.filter_type": "BPF", "patch.tempo": 99.5, "patch.unison_switch": True})
        synth.dump("patch.yaml", "patch")
        with pytest.raises(roland_cli.UsageError, match="overwrite=True"):
            synth.restore("patch.yaml", target="user.patch.A11")
        synth.restore("patch.yaml", target="user.patch.A11", overwrite=True)
        assert synth.get("user.patch.A11.tempo") == 99.5
        synth.undo()
        with pytest.raises(roland_cli.UsageError, match="overwrite=True"):
            synth.dump("patch.yaml", "patch")
    assert roland("get sh32 patch.filter_type user.patch.A11.filter_type --sim --json").json == {
        "patch.filter_type": "BPF",
        "user.patch.A11.filter_type": "LPF",
    }
    with roland_cli.open_file("sh32", "patch.yaml") as file:
        file.set("patch.osc*.fine_tune", "-=2")
        assert list(file.get_all("patch.osc*.fine_tune").values()) == [-2, -2]
        with pytest.raises(roland_cli.FileError):
            file.get("system.master_tune")


def test_copy_swap_and_diff():
    with roland_cli.open_instrument("sh32", sim=True) as synth:
        synth.set("user.patch.A11.level", 7)
        synth.dump("old.syx", "user.patch.A11-A13")
        with pytest.raises(roland_cli.UsageError, match="overwrite=True"):
            synth.copy("user.patch.A11", "user.patch.A12")
        synth.swap("user.patch.A11", "user.patch.A12", repoint=True, overwrite=True)
        assert synth.get("user.performance.11.part1.patch_program_number") == 1
        changes = synth.diff(Path("old.syx"), summary=True)["changes"]
        assert [change["change"] for change in changes] == ["swapped", "swapped"]
        synth.copy("user.patch.A12", "patch")
        (difference,) = synth.diff("patch", "old.syx:user.patch.A13")["differences"]
        assert (difference["path"], difference["a"], difference["b"]) == ("patch.level", 7, 100)


def test_select_control_and_play():
    rig = Rig("sh32")
    with rig.connected(), roland_cli.open_instrument("sh32") as synth:
        assert synth.select("user.patch.A12") and rig.sound("patch") == rig.sound("user.patch.A12")
        rig.port.sent.clear()
        synth.control("volume", 99, channel=3)
        synth.play("C4", velocity=70, channel=2)
        for settings in ({"channel": 17}, {"velocity": 0}, {"seconds": -1}, {"part": 1, "channel": 1}):
            with pytest.raises(roland_cli.UsageError):
                synth.play("C4", **settings)
    assert [message.hex(" ") for message in rig.port.sent] == ["b2 07 63", "91 3c 46", "81 3c 40"]


def test_the_library():
    library = roland_cli.open_library()
    with roland_cli.open_instrument("sh32", sim=True) as synth:
        synth.set("patch.level", 7)
        synth.dump("Quiet.syx", "patch")
        assert len(library.add("user.patch.A11", instrument=synth)) == 1
    with pytest.raises(roland_cli.FileError, match="Added 1 sound"):
        library.add(Path("Quiet.syx"), "missing.syx")
    (quiet,) = library.find("level<10", device="sh32")
    assert quiet["name"] == "Quiet" and library.find("quiet") == [quiet] and library.find(tags="live") == []
    assert library.add("Quiet.syx") == []


def test_consent_lasts_for_one_call(roland):
    with roland_cli.open_instrument("mt32", sim=True) as synth:
        synth.set("user.timbre.1.name", "Mine")
        synth.dump("timbre.syx", "user.timbre.1", overwrite=True)
        with pytest.raises(roland_cli.UsageError, match="overwrite=True"):
            synth.set("reset.all", 1)
        with pytest.raises(roland_cli.UsageError, match="overwrite=True"):
            synth.copy("user.timbre.2", "user.timbre.1")
        assert synth.get("user.timbre.1.name") == "Mine"
        synth.set("reset.all", 1, overwrite=True)
        with pytest.raises(roland_cli.UsageError, match="overwrite=True"):
            synth.dump("timbre.syx", "user.timbre.1")
