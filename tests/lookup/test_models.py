"""A file fits a set of models, and a history belongs to a unit, whichever sibling's name reached it."""

from pathlib import Path

import pytest

from tests.support import ROLAND, dt1, run

TIMBRE = dt1("08 00 00", b"Door      " + bytes(236), "16")
PATCH = dt1("05 00 00", bytes.fromhex("02 00 18 32 0C 00 01 00"), "16")
RHYTHM = dt1("03 01 10", bytes.fromhex("40 5A 07 01") * 64, "16")
D110_PATCH = dt1("06 00 00", b"Unused    " + bytes(118), "16")  # Roland's own MT-32 bank writes here too
mt32_files = pytest.mark.parametrize("data", [TIMBRE + PATCH + RHYTHM, D110_PATCH + TIMBRE], ids=["plain", "d110"])


def first_timbre(sim):
    return sim("get mt32 user.timbre.1.name").out.strip()


@mt32_files
@pytest.mark.parametrize("option", ["", "--device mt32"])
def test_send_goes_to_the_mt32_that_answers(sim, data, option):
    Path("game.syx").write_bytes(data)
    sim("set mt32 user.timbre.1.name Before --yes")  # a simulated unit answers once it has been written
    before = first_timbre(sim)
    sim(f"send game.syx --yes {option}")
    assert first_timbre(sim) == "Door"
    sim("undo mt32")
    assert first_timbre(sim) == before


@mt32_files
@pytest.mark.parametrize("option", ["", "--device mt32"])
def test_a_patch_file_loads_wherever_its_sysex_would(sim, data, option):
    Path("game.syx").write_bytes(data)
    sim(f"convert game.syx game.yaml {option}")
    sim("restore mt32 game.yaml --yes")
    assert first_timbre(sim) == "Door"


@mt32_files
@pytest.mark.parametrize("option", ["", "--device mt32"])
def test_a_library_sound_loads_wherever_its_sysex_would(sim, data, option):
    Path("game.syx").write_bytes(data)
    sim(f"library add game.syx {option}")
    assert [sound["name"] for sound in sim("library find Door --device mt32 --json").json] == ["Door"]
    sim("restore mt32 Door --to user.timbre.1 --yes")
    assert first_timbre(sim) == "Door"


@mt32_files
def test_device_says_which_model_a_file_is_for(sim, data):
    Path("game.syx").write_bytes(data)
    assert "model: MT-32" in sim("inspect game.syx --device mt32").out
    assert "SH-32" in sim("inspect game.syx --device sh32", status=None).err


def test_the_library_gives_back_what_a_sibling_added(sim):
    sim("set jv1080 user.patch.1.name Mine --yes")
    sim("dump jv1080 user.patch.1 -o one.syx")
    sim("library add one.syx")
    sim("restore xp30 one.syx --yes")
    sim("set xp30 user.patch.1.category MALLET --yes")
    sim("library add xp30 user.patch.1")
    sim("restore xp30 Mine --to user.patch.2 --yes")
    assert sim("get xp30 user.patch.2.category").out == "MALLET\n"


def test_a_backup_opens_under_a_siblings_name_and_beside_a_damaged_one(sim):
    sim("set xp60 patch.level 7")
    sim("dump xp60 patch -o one.syx")
    sim("backup studio xp60 --file one.syx")
    sim("restore xp80 studio --yes")
    assert sim("get xp80 patch.level").out == "7\n"
    sim("backup studio jv1080 --file one.syx")
    manifest = Path("studio/jv1080/roland-backup.json")
    manifest.write_text("<<<<<<< HEAD\n" + manifest.read_text())
    sim("restore xp60 studio --yes")
    manifest.unlink()
    sim("restore jv1080 studio --yes")
    assert sim("get jv1080 patch.level").out == "7\n"


def succeeds(line):
    done = run(*line.split())
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_undo_takes_back_a_send_of_a_siblings_file(sim, jack, monkeypatch):
    sim("set jv1080 user.patch.108.name Theirs --yes")
    sim("dump jv1080 user.patch.108 -o theirs.syx")
    monkeypatch.delenv("ROLAND_SIM")
    jack(ROLAND, "simulate", "xp30", "--fresh")
    succeeds("set xp30 user.patch.108.name Precious --yes")
    succeeds("set xp30 patch.level 5")
    succeeds("send theirs.syx --yes")
    assert "send" in succeeds("undo xp30")
    assert succeeds("get xp30 user.patch.108.name") == "Precious\n"
    assert succeeds("get xp30 patch.level") == "5\n"


def test_one_unit_has_one_history_under_two_names(jack):
    jack(ROLAND, "simulate", "xp60", "--fresh")
    succeeds("set xp60 patch.level 5")
    succeeds("set xp80 patch.level 6")
    listed = [line.split("\t") for line in succeeds("undo xp60 --list").splitlines()]
    assert [(row[0], row[2]) for row in listed] == [("2", "set patch.level 6"), ("1", "set patch.level 5")]
    succeeds("undo xp60")
    assert succeeds("get xp80 patch.level") == "5\n"
