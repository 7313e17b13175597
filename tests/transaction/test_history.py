"""What the history keeps, and files that change under us."""

import json
import os
import shutil
import sys
import threading
from pathlib import Path

import pytest

import roland_cli
from roland_cli.operations.dump import dump
from roland_cli.transaction import history
from tests.support import Bench, dt1, hex_lines
from tests.transaction.rig import Rig, Stop


def numbers(rig):
    return [entry["number"] for entry in json.loads(rig("undo sh32 --list --json").out)]


def test_tweaks_never_push_out_a_stored_sound_or_a_stopped_write(monkeypatch):
    monkeypatch.setattr(history, "MOST_ENTRIES", 3)
    rig = Rig("sh32")
    mine = rig.sound("user.patch.A11")
    rig("copy sh32 patch user.patch.A11 --yes --skip-references")
    rig("set sh32 chord.note1 ON chord.note3 OFF patch.level 1", status=-9, stop=Stop("kill", 1, 0x12))
    for level in range(5):
        rig(f"set sh32 user.patch.B11.level {level}")
    for level in range(5):
        rig(f"set sh32 patch.cutoff {level}")
    assert numbers(rig) == [12, 11, 10, 7, 6, 5, 2, 1]
    rig("undo sh32 1")
    assert rig.sound("user.patch.A11") == mine


def test_stored_sounds_have_a_quota_too(monkeypatch):
    monkeypatch.setattr(history, "MOST_ENTRIES", 2)
    rig = Rig("sh32")
    for _ in range(6):
        rig("swap sh32 patch user.patch.A11 --yes --skip-references")
    assert numbers(rig) == [6, 5, 4, 3]


def test_an_entry_is_exported_and_nothing_is_sent():
    rig = Rig("sh32")
    mine = rig.sound("user.patch.A11")
    rig("copy sh32 patch user.patch.A11 --yes")
    rig("set sh32 patch.level 1")
    assert not rig("undo sh32 1 -o old.syx").sent and rig.read_file("old.syx") == mine
    assert "1 to 2" in rig("undo sh32 7 -o other.syx", status=2).err


def test_two_ports_that_a_release_numbered_alike_are_both_reached(home):
    first, second = Rig("sh32", seed=1), Rig("sh32", seed=2)
    second.cable, before = "cable B", [first.sound("patch"), second.sound("patch")]
    first("set sh32 patch.level 1")
    second("set sh32 patch.level 2")
    (entry,) = home.rglob("000002.json")
    shutil.move(entry, entry.with_name("000001.json"))
    first.cable = "cable B"
    own, other = numbers(first)
    first(f"undo sh32 {other}")
    second("undo sh32 1")
    assert own == 1 and [first.sound("patch"), second.sound("patch")] == before


@pytest.mark.parametrize("place", ["--sim", "--file 'my bank.syx'"])
def test_advice_names_the_place(roland, monkeypatch, place):
    from roland_cli.transaction.snapshot import Snapshot

    roland("dump sh32 patch -o 'my bank.syx' --sim")
    roland("set sh32 patch.level 1 " + place)
    with monkeypatch.context() as patch:
        patch.setattr(Snapshot, "is_unchanged", lambda _: (_ for _ in ()).throw(KeyboardInterrupt))
        advice = roland("undo sh32 " + place, status=130).err
    typed = place.replace("'", '"') if sys.platform == "win32" else place  # cmd.exe knows no single quotes
    assert f"`roland undo sh32 1 {typed}`" in advice


def test_an_open_file_takes_up_a_newer_file():
    with roland_cli.open_instrument("sh32", sim=True) as synth:
        synth.dump("bank.syx", "user.patch.A11")
        with roland_cli.open_file("sh32", "bank.syx") as bank:
            assert bank.get("user.patch.A11.level") == 100
            synth.dump("bank.syx", "user.patch.A11-A18", overwrite=True)
            bank.set("user.patch.A11.level", 5)
    assert Path("bank.syx").stat().st_size == 8 * 205 and Path("bank.syx").read_bytes()[10] == 5


def test_a_file_that_changes_in_the_middle_of_an_edit_is_left_alone(roland, monkeypatch):
    roland("dump sh32 patch -o a.syx --sim")
    add = history.History.add
    monkeypatch.setattr(history.History, "add", lambda *given: (add(*given), Path("a.syx").write_text("theirs")))
    assert "Another program" in roland("set sh32 patch.level 1 --file a.syx", status=1).err
    assert Path("a.syx").read_text() == "theirs"


def test_a_batch_in_a_file_is_one_entry(roland):
    roland("dump sh32 patch -o a.syx --sim")
    before = Path("a.syx").read_bytes()
    with roland_cli.open_file("sh32", "a.syx") as file, file.edit():
        file.set("patch.level", 1)
        file.set("patch.osc1.pwm_depth", 2)
    roland("undo sh32 --file a.syx")
    assert Path("a.syx").read_bytes() == before


def test_two_dumps_to_one_file_do_not_both_succeed(roland):
    bench, started, finish = Bench(), threading.Event(), threading.Event()
    receive = bench.unit.receive
    bench.unit.receive = lambda raw: (started.set(), finish.wait(30)) and receive(raw)
    first = threading.Thread(target=dump, args=(bench.session, ["chord"], "out.syx"))
    first.start()
    started.wait(30)
    try:
        assert "Another roland" in roland("dump sh32 patch -o out.syx --sim --yes", status=1).err
    finally:
        finish.set()
        first.join()
    assert Path("out.syx").stat().st_size == 140


def test_going_back_over_entries_that_are_gone_says_so(monkeypatch):
    monkeypatch.setattr(history, "MOST_ENTRIES", 4)
    rig = Rig("sh32")
    rig("set sh32 user.patch.A11.level 1")
    for level in range(6):
        rig(f"set sh32 patch.level {level}")
    assert "no longer has" not in rig("undo sh32 5 --and-later").err
    result = rig("undo sh32 1 --and-later --json")
    assert "no longer has 3 writes after number 1 (2, 3, 4)" in result.err
    assert json.loads(result.out)["gone"] == [2, 3, 4]


def test_a_restore_that_took_two_runs_leaves_no_entry_gone():
    rig = Rig("sh32")
    rig("set sh32 patch.level 1")
    rig.write_file("in.syx", {slot: rig.other_sound(slot, 1) for slot in ("user.patch.A11", "user.patch.A12")})
    rig("restore sh32 in.syx --yes", stop=Stop("ctrl-c", 2, 0x12), status=130)
    rig("restore sh32 in.syx --yes")
    assert numbers(rig) == [3, 1] and not rig("undo sh32 1 --and-later").err


def test_each_shelf_has_a_limit_in_bytes(monkeypatch, home):
    rig = Rig("sh32")
    rig("set sh32 patch.level 1")
    (entry,) = (home / "history").rglob("*.json")
    monkeypatch.setattr(history, "MOST_BYTES", entry.stat().st_size * 5 // 2)
    for level in range(2, 6):
        rig(f"set sh32 patch.level {level}")
    assert numbers(rig) == [5, 4]


def test_the_files_that_were_changed_last_keep_their_histories(roland, monkeypatch, home):
    monkeypatch.setattr(history, "MOST_FILES", 2)
    for age, name in enumerate("abc"):
        known = set(home.glob("history/sh32/file-*"))
        roland(f"dump sh32 patch -o {name}.syx --sim")
        roland(f"set sh32 patch.level 1 --file {name}.syx")
        (folder,) = set(home.glob("history/sh32/file-*")) - known
        os.utime(folder, ({"a": 2000, "b": 1000}.get(name, 3000 + age),) * 2)
    assert [len(roland(f"undo sh32 --list --json --file {name}.syx").json) for name in "abc"] == [1, 0, 1]


def test_a_file_and_a_simulator_list_no_other_history(roland):
    Rig("jv1080")("set jv1080 patch.level 1")
    roland("set xp60 patch.level 1 --sim")
    roland("dump jv1080 patch -o a.syx --sim")
    assert roland("undo jv1080 --list --json --sim").json == roland("undo jv1080 --list --json --file a.syx").json == []


def test_a_write_under_a_siblings_name_is_undone_by_address():
    rig = Rig("jv1080")
    start = rig.unit.state()
    rig("set xp60 user.patch.1.level 1")
    rig("set jv1080 user.patch.2.level 2")
    rig("undo xp50 1 --and-later")
    assert rig.unit.state() == start


def test_going_back_from_another_port_leaves_a_third_ports_writes_alone():
    rig, other = Rig("sh32"), Rig("sh32", seed=2)
    other.cable, start = "cable C", rig.unit.state()
    rig("set sh32 user.patch.A11.level 1")
    other("set sh32 user.patch.A14.level 1")
    rig("set sh32 user.patch.A11.level 2 user.patch.A12.level 2")
    rig.cable = "cable B"
    rig("set sh32 user.patch.A12.level 3 user.patch.A13.level 3")
    assert json.loads(rig("undo sh32 1 --and-later --json").out)["undone"] == [1, 3, 4]
    assert rig.unit.state() == start


def test_a_blind_undo_asks_only_about_another_ports_write():
    rig = Rig("sh32")
    rig("set sh32 patch.level 1")
    rig("undo sh32 1 --send-only")
    rig.cable = "cable B"
    assert "cannot check the unit" in rig("undo sh32 1 --send-only", status=2).err


def test_a_killed_selection_on_another_port_is_not_undone_on_another_unit_unasked():
    rig, other = Rig("sh32"), Rig("sh32", seed=2)
    rig("set sh32 system.patch_program_number 9", stop=Stop("kill", 1, 0x12), status=-9)
    other.cable = "cable B"
    assert "may be another unit" in other(f"undo sh32 {numbers(rig)[0]}", status=2).err


def test_a_stopped_write_is_not_undone_unasked_over_another_sound():
    rig = Rig("sh32")
    rig("copy sh32 patch user.patch.A11 --yes --skip-references", stop=Stop("kill", 1, 0x12), status=-9)
    rig.unit.put("user.patch.A11", [data[::-1] for data in rig.sound("user.patch.A11")])
    assert "Changed since then" in rig("undo sh32", status=2).err


def test_a_stopped_write_stays_in_the_history_after_its_undo():
    rig = Rig("sh32")
    rig("copy sh32 patch user.patch.A11 --yes --skip-references", stop=Stop("kill", 1, 0x12), status=-9)
    rig("undo sh32")
    assert numbers(rig) == [2, 1]


def test_a_dry_run_of_an_undo_shows_whole_blocks_and_changes_nothing():
    rig = Rig("sh32")
    common = rig.sound("user.patch.A11")[0]
    rig(f"set sh32 user.patch.A11.level {(common[0] + 1) % 128}")
    state = rig.unit.state()
    assert rig("undo sh32 --dry-run --port any").out.splitlines() == hex_lines(dt1("30 00 00 00", common))
    assert rig.unit.state() == state


def test_nor_does_one_that_took_two_runs_under_a_siblings_name():
    rig = Rig("jv1080")
    rig("set xp30 patch.level 1")
    rig.write_file("in.syx", {"user.patch.1": rig.other_sound("user.patch.1", 1)})
    rig("restore jv1080 in.syx --yes", stop=Stop("ctrl-c", 2, 0x12), status=130)
    rig("restore jv1080 in.syx --yes")
    assert not rig("undo jv1080 1 --and-later").err


def test_a_write_under_a_siblings_name_keeps_two_runs_of_a_restore_apart():
    rig = Rig("jv1080")
    start = rig.unit.state()
    rig.write_file("in.syx", {"user.patch.1": rig.other_sound("user.patch.1", 1)})
    rig("restore jv1080 in.syx --yes", stop=Stop("ctrl-c", 2, 0x12), status=130)
    rig("copy xp30 user.patch.2 user.patch.1 --yes --skip-references")
    rig("undo xp30")
    rig("restore jv1080 in.syx --yes")
    rig("undo jv1080 1 --and-later --yes")
    assert rig.unit.state() == start
