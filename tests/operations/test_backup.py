"""backup, and the commands that take its folder."""

import json
import shutil
from pathlib import Path

import pytest

from roland_cli.files.backup_folder import read_folder
from roland_cli.operations import backup as backing_up
from tests.support import ROLAND, ROOT, Bench, Notes, dt1, run
from tests.transaction.rig import Rig, Stop

FEW = ["patch", "user.patch.1-6"]


def files(folder="b"):
    found = (path for path in Path(folder).rglob("*") if path.is_file() and ".unfinished" not in path.parts)
    return {path.name: (path.read_bytes(), path.stat().st_mtime_ns) for path in found}


def saved(rig, *paths):
    image = read_folder(Path("b", rig.device.key), rig.device, Notes(), skip_damaged=False).image
    return [image[block] for path in paths for node in rig.device.resolve(path) for block in node.blocks]


def test_a_whole_unit_comes_back_to_the_byte(roland):
    old, new = Bench("sh01"), Bench("sh01")
    wanted = old.fill("user.patch", "patch", seed=1)
    result = backing_up.backup(old.session, Path("b/sh01"))
    assert len(result.items) == len(list(Path("b/sh01").glob("*.yaml"))) == 130
    roland("restore sh01 b --sim --yes")
    roland("dump sh01 user.patch patch -o now.syx --sim")
    new.unit.memory.clear()
    for message in Path("now.syx").read_bytes().split(b"\xf7")[:-1]:
        new.unit.receive(message + b"\xf7")
    assert new.holds("user.patch", "patch") == wanted


def test_files_are_named_by_slot_and_unchanged_ones_are_not_touched(sim, only, home):
    only(*FEW)
    sim("backup b jv1080")
    with Path("b/jv1080/user.patch.3.yaml").open("a", encoding="utf-8") as file:
        file.write("# my favourite\n")
    before = files()
    assert sorted(before) == ["patch.yaml", "roland-backup.json", *(f"user.patch.{n}.yaml" for n in range(1, 7))]
    sim("set jv1080 user.patch.2.level 1")
    assert sim("backup b jv1080 --json").json[0]["changed"] == ["user.patch.2"]
    assert [name for name, file in files().items() if file != before[name]] == ["user.patch.2.yaml"]
    (older,) = (home / "replaced").rglob("*.yaml")
    assert older.read_bytes() == before["user.patch.2.yaml"][0]


def test_it_records_the_firmware_and_ends_with_what_no_cable_can_save(sim):
    firmware = sim("identify rd300nx --json").json[0]["firmware"]
    assert sim("backup b rd300nx").lines[-1].startswith("No cable can save user.live_set, ")
    facts = json.loads(Path("b/rd300nx/roland-backup.json").read_text(encoding="utf-8"))
    assert firmware and (facts["format"], facts["firmware"]) == (2, firmware)


@pytest.mark.parametrize("how", ["ctrl-c", "kill", "dead"])
def test_a_failed_run_spoils_no_earlier_backup_and_resumes(only, how):
    only(*FEW)
    rig = Rig("jv1080")
    whole = len(rig("backup b jv1080").sent)
    before = files()
    for number in range(1, 7):
        rig.unit.put(f"user.patch.{number}", rig.other_sound(f"user.patch.{number}", number))
    assert rig.run("backup b jv1080", Stop(how, whole * 3 // 4)).status != 0
    assert files() == before
    resumed = rig("backup b jv1080 --resume")
    assert "from the backup that stopped" in resumed.err and len(resumed.sent) < whole
    assert saved(rig, *FEW) == rig.sound(*FEW) and not Path("b/jv1080/.unfinished").exists()


def test_another_units_run_is_not_resumed(only):
    only(*FEW)
    Rig("jv1080", seed=1).run("backup b jv1080", Stop("ctrl-c", 25))
    assert "another unit" in Rig("jv1080", seed=2)("backup b jv1080 --resume", status=1).err


def test_a_silent_slot_fails_the_run_and_keeps_the_fuller_backup(only):
    only(*FEW)
    Rig("jv1080", seed=1)("backup b jv1080")
    before = files()
    assert "user.patch.4" in Rig("jv1080", seed=2, silent=("user.patch.4",))("backup b jv1080", status=1).out
    assert files() == before


def test_sounds_without_an_address_are_saved_and_the_edit_stays(only):
    only("part1.patch", "user.patch.1-2")
    rig = Rig("mc808", load=0.3)
    start = rig.unit.state()
    assert "No cable can write user.patch" in rig("backup b mc808").out
    assert saved(rig, "part1.patch", "user.patch.1-2") == rig.sound("part1.patch", "user.patch.1-2")
    assert rig.unit.state() == start


def test_a_jdxi_program_gets_its_tones_and_brings_them_back(sim, only):
    only("program", "part1.tone", "user.program.E01-E02")
    bench = Bench("jdxi")
    for number, program in enumerate(("E01", "E02"), 1):
        tone = bench.blocks(f"preset.digital_tone.{number}")[0]
        bench.unit.memory[tone] = f"Of {program}".ljust(12).encode() + tone.spec.initial[12:]
        (part,) = bench.blocks(f"user.program.{program}.part1")
        data = bench.unit.bytes_of(part)
        bench.unit.memory[part] = data[:6] + bytes([95, 64, number - 1]) + data[9:]
    playing = bench.fill("part1.tone")
    backing_up.backup(bench.session, Path("b/jdxi"))
    assert bench.holds("part1.tone") == playing
    for source, name in [("b/jdxi/user.program.E01.yaml", "Of E01"), ("b --from user.program.E02", "Of E02")]:
        sim(f"restore jdxi {source} --to program")
        assert sim("get jdxi part1.tone.name").lines == [name]


def test_a_d50s_patches_come_through_its_edit_buffer(sim, only, dumps):
    only("patch", "user.patch.11-13")
    bank = dumps / "d-50" / "Roland_D-50_Factory.syx"
    sim("restore d50 --yes", bank)
    sim("set d50 patch.name Mine")
    result = sim("backup b d50")
    assert "B.Dump" not in result.err and "Not saved: user.reverb" in result.out
    assert sim("diff d50 b:user.patch.11-13 --exit-code", f"{bank}:user.patch.11-13").out == ""
    assert sim("get d50 patch.name").out == "Mine\n"


@pytest.mark.parametrize("name", ["mt32", "jd800"])
def test_no_command_is_given_to_a_classic(name):
    bench = Bench(name)
    result = backing_up.backup(bench.session, Path("b"))
    assert result.items and not result.missing and not bench.sent(0x12)
    assert not [item for item in result.items if item.area.command]
    asked = {message[5:8] for message in bench.sent(0x11)}
    assert asked.isdisjoint([b"\x7f\x00\x00", b"\x20\x00\x00", b"\x07\x00\x00"][: 2 if name == "mt32" else 3])


def test_restore_diff_list_and_library_add_take_the_folder(sim, only):
    sim("backup b rd300nx")
    only(*FEW, "system")
    sim("set jv1080 user.patch.2.name Mine user.patch.2.level 1")
    sim("backup b jv1080")
    sim("set jv1080 user.patch.2.level 2")
    assert sim("diff jv1080 b").lines == sim("diff b/jv1080").lines == ["user.patch.2.level: 1 -> 2"]
    assert "user.patch.2\tMine" in sim("list b/jv1080").lines
    assert sim("list jv1080 b user.patch.2").lines == ["user.patch.2\tMine"]
    assert "Name the DEVICE" in sim("list b", status=2).err
    assert sim("library add b --json").json["failed"] == [] and "Mine" in sim("library find mine").out
    sim("restore jv1080 b --yes")
    sim("diff jv1080 b --exit-code")
    assert "not of the SH-32" in sim("restore sh32 b --yes", status=1).err


def test_a_damaged_file_stops_the_restore_of_a_folder(sim, only):
    only(*FEW)
    sim("backup b jv1080")
    shutil.copyfile("b/jv1080/user.patch.1.yaml", "b/jv1080/user.patch.2.yaml")
    assert "user.patch.2.yaml holds user.patch.1" in sim("restore jv1080 b --yes", status=1).err
    sim("restore jv1080 b --yes --skip-damaged")


def test_a_file_can_be_backed_up(roland):
    Path("one.syx").write_bytes(dt1("60 00 00 00", [1, 0] * 64))
    roland("backup b --file one.syx")
    assert sorted(files()) == ["roland-backup.json", "user.chord.11.yaml"]
    assert "FOLDER comes first" in roland("backup sh32 --sim", status=2).err


def test_a_folder_of_format_1(sim):
    folder = ROOT / "tests" / "stored" / "backup" / "1"
    sim("restore sh32 --yes", folder)
    assert sim("get sh32 user.patch.A12.level").out == "77\n"


def test_it_finds_every_connected_unit(jack):
    for name in ("rd300nx", "jd800"):  # the second has no Identity Reply
        jack(ROLAND, "simulate", name, "--fresh")
    result = run("backup", "b", "--json")
    assert result.returncode == 0, result.stderr
    assert {unit["device"]: len(unit["items"]) for unit in json.loads(result.stdout)} == {"rd300nx": 2, "jd800": 74}


def test_the_simulators_that_have_been_used_count_as_connected(sim):
    assert "Name a DEVICE" in sim("backup b", status=2).err
    sim("set rd300nx live_set.name Mine")
    assert [unit["device"] for unit in sim("backup b --json").json] == ["rd300nx"]


def test_a_folder_that_has_lost_its_manifest_still_restores(sim):
    shutil.copytree(ROOT / "tests" / "stored" / "backup" / "1", "b")
    Path("b/sh32/roland-backup.json").unlink()
    sim("restore sh32 b --yes")
    assert sim("get sh32 user.patch.A12.level").out == "77\n"


@pytest.mark.parametrize("words", ["backup b sh32", "list sh32 user.patch", "arrange sh32 user.patch --order -"])
def test_options_for_files_are_not_ignored(sim, words):
    assert "no effect" in sim(f"{words} --skip-damaged", status=None).err


def test_a_backup_that_lacks_nothing_says_so(sim):
    assert "Everything was saved." in sim("backup studio sh32").out
