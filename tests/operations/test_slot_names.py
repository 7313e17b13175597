"""An SH-32's sound has no room for a name, so roland keeps one for its slot."""

import json
from pathlib import Path

import pytest

from roland_cli.api import open_instrument


def names(sim, where=""):
    listed = sim(f"list sh32 user.patch.B85-B88 --json {where}").json
    return {slot["path"][-3:]: slot["library_name"] for slot in listed if slot["library_name"]}


@pytest.fixture
def acid(sim):
    sim("set sh32 cutoff 33")
    sim("store sh32 B88 --name 'Acid Bass' --yes")
    return {"B88": "Acid Bass"}


@pytest.fixture
def other_computer(monkeypatch, tmp_path):
    return lambda: monkeypatch.setenv("ROLAND_HOME", str(tmp_path / "other"))


@pytest.mark.parametrize(
    "edit",
    [
        ["set sh32 cutoff 44", "store sh32 B88 --yes"],
        ["set sh32 B88.osc2.fine_tune 5"],
        ["randomize sh32 B88 --seed 1 --yes"],
        ["copy sh32 user.patch.B88.osc1 user.patch.B88.osc2", "set sh32 B88.level 3", "undo sh32"],
    ],
)
def test_the_name_stays_through_edits_and_stores(sim, acid, edit):
    for command in edit:
        sim(command)
        assert names(sim) == acid
    assert sim("get sh32 'acid bass'").out == sim("get sh32 B88").out


def test_the_name_stays_in_a_batch_and_when_the_write_button_stores(sim, acid):
    with open_instrument("sh32", sim=True) as synth, synth.edit():
        synth.set("user.patch.B88.level", 9)
    assert names(sim) == acid
    sim("set sh32 B88.cutoff 77 --send-only")  # nothing is read, so no name is looked after
    assert names(sim) == acid


@pytest.mark.parametrize(
    ("command", "after"),
    [
        ("copy sh32 B88 B85", {"B85": "Acid Bass", "B88": "Acid Bass"}),
        ("copy sh32 B85 B88", {}),
        ("swap sh32 B88 B86", {"B86": "Acid Bass"}),
        ("move sh32 B88 B85", {"B85": "Acid Bass"}),
        ("init sh32 B88", {}),
        ("store sh32 B88 --name Other", {"B88": "Other"}),
    ],
)
def test_the_name_follows_its_sound_and_comes_back_with_undo(sim, acid, command, after):
    sim("set sh32 B88.cutoff 34 patch.cutoff 99")  # now the library has neither sound
    sim(f"{command} --yes")
    assert names(sim) == after
    sim("undo sh32")
    assert names(sim) == acid
    sim("set sh32 B88.cutoff 35")
    assert names(sim) == acid


def test_a_dump_brings_back_the_name_of_its_day(sim, acid):
    sim("set sh32 B88.cutoff 34")
    sim("dump sh32 B87 B88 -o two.syx")
    sim("init sh32 B88 --yes")
    sim("restore sh32 two.syx --from B88 --to B85 --yes")
    sim("send two.syx --yes")
    assert names(sim) == acid | {"B85": "Acid Bass"}
    sim("restore sh32 two.syx --from B87 --to B88 --yes")
    assert names(sim) == {"B85": "Acid Bass"}


def test_a_backup_brings_the_name_to_another_computer(sim, acid, other_computer):
    sim("set sh32 B88.cutoff 34")
    sim("backup studio sh32")
    assert json.loads(Path("studio/sh32/roland-backup.json").read_text())["names"] == {"user.patch.B88": "Acid Bass"}
    other_computer()
    assert names(sim, "--file studio") == acid and names(sim) == {}
    sim("restore sh32 studio --yes")
    sim("restore sh32 studio/sh32/user.patch.B88.yaml --to B85 --yes")
    sim("set sh32 B88.cutoff 35")
    assert names(sim) == acid | {"B85": "Acid Bass"}
    sim("library add studio")
    assert len(sim("library find 'acid bass' --json").json) == 1


def test_a_computer_that_lacks_the_names_leaves_them_in_the_backup(sim, acid, home):
    sim("backup studio sh32")
    (home / "library.sqlite").unlink()
    sim("backup studio sh32")
    assert names(sim, "--file studio") == acid


def test_a_name_from_the_library_alone_stays_and_can_be_changed_there(sim):
    sim("set sh32 B88.cutoff 33")
    (sound,) = sim("library add sh32 B88 --json").json["ids"]
    sim(f"library rename {sound} Old")
    sim("set sh32 B88.cutoff 34")
    assert names(sim) == {"B88": "Old"}
    sim("undo sh32")
    sim(f"library rename {sound} New")
    assert names(sim) == {"B88": "New"}


def test_a_damaged_library_stops_neither_a_backup_nor_a_restore(sim, acid, home):
    (home / "library.sqlite").write_text("not a database, but long enough to be looked at")
    assert "names cannot be looked up" in sim("backup studio sh32").err
    assert "names were not kept" in sim("copy sh32 B85 B88 --yes").err
    sim("restore sh32 studio --yes")
    assert sim("get sh32 B88.cutoff").out == "33\n"
