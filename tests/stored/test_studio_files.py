"""Bindings and a script of favourites of format 1, and a history of format 2. Never regenerate these files."""

import shutil
from pathlib import Path

from roland_cli.files.formats.bindings import read_bindings
from tests.files.rds_files import SYSTEM, made_up, records_of, sealed

STORED = Path(__file__).parent / "studio"


def test_bindings():
    assert list(map(str, read_bindings(str(STORED / "bindings1.txt")))) == [
        "cc74@1=patch.cutoff_frequency",
        "nrpn130@1=patch.resonance",
        "bend=patch.pan:L10..10R",
    ]


def test_a_script_of_favorites_is_taken_up(roland):
    """It was written when the second and the ninth Live Set changed places."""
    Path("gig.RDS").write_bytes(made_up("Gig"))
    records = records_of()
    records[1], records[8] = records[8], records[1]
    Path("gig.RDS").write_bytes(sealed(records, made_up("Gig")[SYSTEM:-2]))
    shutil.copyfile(STORED / "favorites1.txt", "gig.RDS.favorites.txt")
    assert roland("list gig.RDS --favorites --json").json[0]["mended_name"] == "Gig 2"


def test_a_history_with_the_tones_of_a_program(sim, home):
    shutil.copytree(STORED / "history2", home / "history")
    sim("undo jdxi", answer="w")
    sim("select jdxi user.program.E01")
    assert sim("get jdxi part1.tone.name").out == "Old tone\n"
