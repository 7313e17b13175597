"""What users stored in each version of our formats must open in every later release. Never regenerate these files."""

import contextlib
import shutil
import sqlite3
from pathlib import Path

FIRST = Path(__file__).parent / "1"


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
