"""--resume never reports success with sounds that the unit no longer has there."""

import json
from pathlib import Path

import pytest

from roland_cli.errors import FileError
from roland_cli.operations.backup import backup
from roland_cli.operations.dump import dump
from tests.support import Bench
from tests.transaction.rig import Rig, Stop

BANK = "user.patch.1-8"
LINES = {"backup": "backup b jv1080", "dump": f"dump jv1080 {BANK} -o b.syx"}
SAVED = {"backup": "b", "dump": "b.syx"}


@pytest.fixture(params=LINES)
def stopped(request, only):
    """A run that has read the first five or six of eight patches."""
    only(BANK)
    rig = Rig("jv1080")
    rig.line, rig.saved = LINES[request.param], SAVED[request.param]
    rig(rig.line, stop=Stop("ctrl-c", 48, 0x11), status=130)
    return rig


def test_it_compares_the_first_block_of_each_slot_and_reads_no_more_of_it(stopped):
    resumed = stopped(f"{stopped.line} --resume")
    assert [message[5:9].hex() for message in resumed.sent if message[4:7] == b"\x11\x11\x01"] == ["11010000"]
    stopped(f"diff jv1080 {stopped.saved} --exit-code")


@pytest.mark.parametrize("number", [1, 3])
def test_another_bank_is_told_by_any_one_slot(stopped, number):
    common, *tones = stopped.sound(f"user.patch.{number}")
    stopped.unit.put(f"user.patch.{number}", [b"Another     " + common[12:], *tones])
    assert f"see user.patch.{number}. Leave out --resume" in stopped(f"{stopped.line} --resume", status=1).err


def test_the_last_slot_is_compared_whole(stopped):
    for number in range(1, 9):
        *rest, last = stopped.sound(f"user.patch.{number}")
        stopped.unit.put(f"user.patch.{number}", [*rest, last[:-1] + bytes([(last[-1] + 1) % 128])])
    stopped(f"{stopped.line} --resume", status=1)


@pytest.mark.parametrize(
    ("line", "stop"),
    [
        ("swap jv1080 user.patch.1 user.patch.8 --yes --skip-references", None),
        ("set jv1080 user.patch.2.tone3.level 1", None),
        ("set xp60 user.patch.2.tone3.level 1", None),
        ("set jv1080 user.patch.2.tone3.level 1 user.patch.2.tone4.level 1", Stop("kill", 1, 0x12)),
    ],
)
def test_what_roland_has_written_meanwhile_is_read_again(stopped, line, stop):
    stopped(line, stop=stop, status=None)
    assert "Reading 1 slot again" in stopped(f"{stopped.line} --resume").err
    stopped(f"diff jv1080 {stopped.saved} --exit-code")


def test_a_write_that_was_undone_is_no_reason_to_read_again(stopped):
    stopped("set jv1080 user.patch.2.tone3.level 1")
    stopped("undo jv1080")
    assert "again" not in stopped(f"{stopped.line} --resume").err


def test_a_unit_with_the_same_sounds_and_another_device_id_is_another_unit(stopped):
    for path in Path("b").rglob(".unfinished/*.yaml"):
        path.write_bytes(path.read_bytes().replace(b'"10H"', b'"11H"'))
    for path in Path().glob("b.syx.partial"):
        path.write_bytes(path.read_bytes().replace(b"\xf0\x41\x10", b"\xf0\x41\x11"))
    assert "device ID" in stopped(f"{stopped.line} --resume", status=1).err


@pytest.mark.parametrize("lost", [2, 40, 3000])
def test_a_file_that_a_crash_has_cut_is_read_again(only, lost):
    """Two bytes less make a level of 10 out of 100. The others end a line: of the last tone, or of an earlier one."""
    only(BANK)
    rig = Rig("jv1080")
    *rest, last = rig.sound("user.patch.2")
    rig.unit.put("user.patch.2", [*rest, last[:-1] + bytes([100])])
    rig("backup b jv1080", stop=Stop("kill", 48, 0x11), status=-9)
    path = Path("b/jv1080/.unfinished/user.patch.2.yaml")
    text = path.read_bytes()[:-lost]
    path.write_bytes(text if lost == 2 else text[: text.rindex(b"\n") + 1])
    rig("backup b jv1080 --resume")
    assert json.loads(rig("get jv1080 user.patch.2.tone4.reverb_send_level --json --file b").out).popitem()[1] == 100


def test_another_bank_of_sounds_that_are_read_by_selecting_is_told():
    bench = Bench("d50")
    bench.unit.device_id = bench.instrument.device_id = 0x10
    bench.fill("user.patch")
    dump(bench.session, ["user.patch.11-13"], "bank.syx")
    Path("bank.syx").rename("more.syx.partial")
    bench.fill("user.patch.11", seed=1)
    with pytest.raises(FileError, match=r"see user\.patch\.11\."):
        dump(bench.session, ["user.patch.11-14"], "more.syx", resume=True)


def test_a_first_backup_that_has_stopped_says_what_finishes_it(only):
    only(BANK)
    rig = Rig("jv1080")
    rig("backup b jv1080", stop=Stop("ctrl-c", 48, 0x11), status=130)
    assert "has not been finished. `roland backup` with --resume" in rig("restore jv1080 b --yes", status=1).err


def test_starting_afresh_keeps_what_the_stopped_backup_had_read(only, home):
    only(BANK)
    Rig("jv1080", seed=1)("backup b jv1080", stop=Stop("ctrl-c", 48, 0x11), status=130)
    other = Rig("jv1080", seed=2)
    other("backup b jv1080")
    (place,) = (home / "replaced").iterdir()
    other(f"restore jv1080 '{place}' --yes")
    assert other.sound("user.patch.1-5") == Rig("jv1080", seed=1).sound("user.patch.1-5")


def test_each_of_several_writes_counts(stopped):
    stopped("set jv1080 user.patch.1.tone3.level 1")
    stopped("set jv1080 user.patch.2.tone3.level 1")
    assert "written to: user.patch.1, user.patch.2." in stopped(f"{stopped.line} --resume").err


def test_a_program_whose_tones_are_cut_off_is_read_again(only):
    only("user.program.E01")
    bench = Bench("jdxi")
    backup(bench.session, Path("b"))
    whole = Path("b/user.program.E01.yaml").read_bytes()
    Path("new/.unfinished").mkdir(parents=True)
    Path("new/.unfinished/user.program.E01.yaml").write_bytes(whole[: whole.index(b"part4.rhythm")])
    backup(bench.session, Path("new"), resume=True)
    assert Path("new/user.program.E01.yaml").read_bytes() == whole
