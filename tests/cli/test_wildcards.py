"""The command line reaches us here as it does from cmd.exe: with its wildcards."""

import os
from pathlib import Path

import pytest

from tests.support import dt1


@pytest.fixture(autouse=True)
def files(home):
    for name, level in (("b [live].syx", 2), ("a.syx", 1)):
        Path(name).write_bytes(dt1("14 00 00 00", [level]))


def test_a_list_of_files_takes_all_that_fit(roland):
    assert [report["file"] for report in roland("inspect *.syx --json").json] == ["a.syx", "b [live].syx"]
    assert [report["file"] for report in roland("inspect --json", "b [live].*").json] == ["b [live].syx"]
    assert "*.mid: No such file" in roland("inspect *.mid", status=1).err


def test_one_file_must_be_the_only_one_that_fits(roland):
    assert roland("get sh32 patch.level --file a*").out == "1\n"
    assert "fits several files: a.syx, b [live].syx" in roland("convert *.syx c.txt", status=2).err
    assert sorted(os.listdir()) == ["a.syx", "b [live].syx"]


def test_a_pattern_never_picks_a_file_to_overwrite(roland):
    roland("convert a.syx b*.syx --yes", status=None)
    assert Path("b [live].syx").read_bytes() == dt1("14 00 00 00", [2])


def test_parameter_paths_are_left_alone_though_files_fit_them(sim):
    Path("patch.osc1.fine_tune").touch()
    Path("user.patch.A11.yaml").touch()
    assert len(sim("get sh32 patch.osc*.fine_tune").lines) == 2
    assert sim("library add sh32 user.patch.A1* --json").json["failed"] == []
    assert "1 -> 2" in sim("diff sh32 a*.syx b*.syx", status=None).out


def test_the_home_folder(roland, monkeypatch):
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, os.getcwd())
    roland("convert ~/a.syx ~/c.syx")
    assert Path("c.syx").read_bytes() == dt1("14 00 00 00", [1])
