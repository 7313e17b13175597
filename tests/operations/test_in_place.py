"""Sounds that have no edit buffer: the one that is playing is a stored one."""

from pathlib import Path

import pytest

from tests.support import dt1, hex_lines

TD17 = "00 00 00 4B"


def test_select_writes_the_number_and_a_short_path_follows_it(sim, roland):
    assert sim("select td17 37 --dry-run").lines == hex_lines(dt1("00 00 00 00", [36], TD17))
    assert sim("select td17 37 --json").json["verified"]
    assert sim("set td17 snare_head.volume -3").out.startswith("user.kit.37.snare_head.volume: 0.0 -> -3.0")
    assert {path.split(".")[2] for path in sim("get td17 --json").json} == {"37"}
    sim("undo td17 1 --and-later")
    assert sim("get td17 current.kit 37.snare_head.volume --json").json == {
        "current.kit": 1,
        "user.kit.37.snare_head.volume": 0.0,
    }


def test_the_playing_kit_is_never_guessed(sim, roland, monkeypatch):
    sim("set td17 current.kit 2")
    sim("dump td17 current 1-3 -o with.syx")
    sim("dump td17 1-3 -o without.syx")
    monkeypatch.delenv("ROLAND_SIM")
    assert "Give the whole path" in roland("set td17 volume 0 --dry-run", status=2).err
    assert roland("set td17 volume -1 --file with.syx").out.startswith("user.kit.2.volume")
    assert "A file plays nothing" in roland("set td17 volume -1 --file without.syx", status=2).err


def test_audition_selects_stored_kits_and_writes_none(sim):
    heard = sim("audition td07 4-5 --seconds 0 --verbose")
    assert heard.lines == ["user.kit.4\tINIT", "user.kit.5\tINIT"]
    written = [line[4:] for line in heard.err.splitlines() if line.startswith("->  F0 41 10 00 00 00 75 12")]
    assert written == hex_lines(*(dt1("00 00 00 00", [number], "00 00 00 75") for number in (3, 4, 0)))


@pytest.mark.parametrize(
    "line",
    [
        "audition td07 kit.syx --seconds 0",
        "audition td07 library --seconds 0",
        "bridge td07 cc74=snare_head.tuning",
        "panel td07 kit.syx --listen",
        "store td07 5 --yes",
    ],
)
def test_what_needs_an_edit_buffer_is_refused(sim, monkeypatch, line):
    monkeypatch.setattr("roland_cli.cli.commands.panel.has_screen", lambda: True)
    sim("dump td07 9 -o kit.syx")
    sim("library add kit.syx")
    assert "has no edit buffer" in sim(line, status=2).err
    assert sim("undo td07 --list --json").json == []


def test_the_doctor_and_a_songs_backup_leave_the_kits_alone(sim):
    checks = {check["name"]: check for check in sim("doctor td07 --json").json["checks"]}
    assert checks["edit"]["detail"].startswith("setup.")
    assert "only its number was saved" in "".join(sim("backup song td07 --playing")[1:])
    assert not list(Path("song").rglob("user.*"))


def test_set_lists_and_the_playing_kit_follow_a_kit_that_moves(sim):
    sim("set td27 user.set_list.3.step32 1")
    sim("swap td27 user.kit.1 user.kit.60 --repoint --yes")
    assert set(sim("get td27 user.set_list.3.step32 current.kit --json").json.values()) == {60}
