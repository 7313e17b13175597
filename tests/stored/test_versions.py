"""What users stored in each version of our formats must open in every later release. Never regenerate these files."""

import contextlib
import shutil
import sqlite3
from pathlib import Path

FIRST = Path(__file__).parent / "1"
SECOND = Path(__file__).parent / "2" / "collection"


def test_version_1(roland, home):
    shutil.copytree(FIRST / "home", home)
    with contextlib.closing(sqlite3.connect(home / "library.sqlite")) as database:
        database.executescript((FIRST / "library.sql").read_text())
    assert roland("set attic patch.level 1 --dry-run").out.startswith("F0 41 11")
    assert roland("get sh32 system.sound_mode --file", FIRST / "patch.yaml").out == "PATCH\n"
    assert roland("get mc808 user.patch.5.name --file", FIRST / "slot.txt").out == "User 5\n"
    (sound,) = roland("library find friend cutoff=33 --tag kept --json").json
    roland("diff sh32 patch --exit-code --sim", sound["id"])
    assert roland("library add sh32 patch --sim --json").json["added"] == 0
    roland("undo sh32 --sim")
    assert roland("get sh32 patch.cutoff --sim").out == "100\n"


def test_version_2(sim, home):
    """A library and an own map of version 2, with a names file of version 1."""
    shutil.copytree(SECOND / "home", home)
    with contextlib.closing(sqlite3.connect(home / "library.sqlite")) as database:
        database.executescript((SECOND / "library.sql").read_text())
    assert sim("library list").lines == [
        "0b613053\ttoy\tpatch\tKept",
        "dd9f8274\tsh32\tpatch\tAcid Bass",
        "c0e512b1\tjv1080\tpatch\tMallet\tlive",
    ]
    assert sim("library add xp30 user.patch.1 --json").json["added"] == 0
    assert sim("get sh32 'Acid Bass'").out == sim("get sh32 user.patch.B88").out
    sim("restore xp30 c0e512b1 --to user.patch.2 --yes")
    assert sim("get xp30 user.patch.2.category").out == "MALLET\n"
    sim("map check toy")
    assert sim("get toy patch.wave patch.fx.echo.time").lines == ["patch.wave = Square", "patch.fx.echo.time = 55"]
    sim("undo toy")
    assert sim("get toy patch.name").out == "INIT\n"
    assert sim("select toy user.patch.2").out == "Selected user.patch.2 on channel 3.\n"


def test_a_patch_file_with_last_messages(roland):
    sent = roland("send --dry-run", Path(__file__).parent / "patch" / "last_messages.yaml").lines
    assert [line[15:23] for line in sent] == ["7F 01 F7", "10 00 16", "20 00 00"]


def test_the_names_of_slots_in_version_3(sim, home):
    """The backup's manifest has the name. The library has it too, for the sound as it was after an edit."""
    backup = Path(__file__).parent / "backup" / "3"
    assert "Acid Bass" in sim("list sh32", backup).out
    shutil.copy(backup / "sh32" / "user.patch.B88.yaml", "alone.yaml")
    home.mkdir(exist_ok=True)
    with contextlib.closing(sqlite3.connect(home / "library.sqlite")) as database:
        database.executescript((Path(__file__).parent / "3" / "library.sql").read_text())
    sim("restore sh32 alone.yaml --to A11 --yes")
    assert sim("get sh32 'Acid Bass' --json").json["user.patch.A11.cutoff_frequency"] == 34
