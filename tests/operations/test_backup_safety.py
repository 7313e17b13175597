"""A backup is whole or is known not to be, and it drops nothing without a copy."""

import json
import re
import shutil
from pathlib import Path

import pytest

from roland_cli.files import backup_staging
from roland_cli.operations import backup as backing_up
from tests.support import ROOT, Bench, dt1
from tests.transaction.rig import Rig, Stop

SLOTS = [f"user.patch.{number}" for number in range(1, 5)]
FOLDER = Path("b/jv1080")
MANIFEST = FOLDER / "roland-backup.json"


@pytest.fixture
def rig(only):
    """A JV-1080 that has been backed up."""
    only("patch", "system", *SLOTS)
    rig = Rig("jv1080", seed=1)
    rig("backup b jv1080")
    return rig


def texts(folder):
    return {path.name: path.read_bytes() for path in Path(folder).iterdir() if path.is_file()}


def place_in(result):
    return Path(re.search(r"older files are in (.*), which", result.err)[1])


def test_the_manifest_lists_each_file_with_its_last_value(rig):
    listed = json.loads(MANIFEST.read_bytes())["files"]
    assert sorted(listed) == sorted(path.name for path in FOLDER.glob("*.yaml"))
    last_line = f"reverb_send_level: {rig.sound('user.patch.2')[4][128]}"
    assert listed["user.patch.2.yaml"] == {"last_block": "user.patch.2.tone4", "size": 129, "last_line": last_line}


def test_a_lost_file_and_a_cut_one_are_both_named_and_neither_is_restored(rig):
    (FOLDER / "user.patch.2.yaml").unlink()
    cut = FOLDER / "user.patch.3.yaml"
    cut.write_bytes(b"".join(cut.read_bytes().splitlines(keepends=True)[:158]))
    other = Rig("jv1080", seed=2)
    start, kept = other.unit.state(), other.sound("user.patch.2-3")
    refused = other("restore jv1080 b --yes", status=1).err
    assert re.search(r"user.patch.2.yaml .* has gone.\n.*user.patch.3.yaml is cut short", refused)
    assert other.unit.state() == start
    assert other("restore jv1080 b --yes --skip-damaged").err.count("Left out: ") == 2
    assert other.sound("user.patch.2-3") == kept and other.sound("user.patch.4") == rig.sound("user.patch.4")
    failed = json.loads(other("library add b --json", status=1).out)["failed"]
    assert [Path(name).name for name in failed] == ["user.patch.2.yaml", "user.patch.3.yaml"]
    assert "user.patch.2.yaml, user.patch.3.yaml" in other("audition jv1080 b --seconds 0.01").err
    assert json.loads(rig("backup b jv1080 --json").out)[0]["changed"] == ["user.patch.2", "user.patch.3"]
    rig("diff jv1080 b --exit-code")


def test_a_file_that_is_cut_anywhere_is_refused(only):
    """The last value is 100, so that 10 and 1 are good values too."""
    only("user.patch.1")
    rig = Rig("jv1080")
    sound = rig.sound("user.patch.1")
    rig.unit.put("user.patch.1", [*sound[:-1], sound[-1][:-1] + bytes([100])])
    rig("backup b jv1080")
    path = FOLDER / "user.patch.1.yaml"
    whole = path.read_bytes()
    for size in [*range(0, 80, 7), *range(80, len(whole) - 1, 997), *range(len(whole) - 40, len(whole) - 1)]:
        path.write_bytes(whole[:size])
        assert "user.patch.1.yaml is cut short" in rig("list jv1080 b", status=1).err, whole[:size]
    path.write_bytes(whole.replace(b"reverb_send_level: 100\n", b"reverb_send_level: loud\n"))
    assert "user.patch.1.yaml, line" in rig("list jv1080 b", status=1).err


def test_a_cut_file_is_mended_by_the_next_backup(only, sim):
    only("user.patch.A11")
    sim("backup b sh32")
    path = Path("b/sh32/user.patch.A11.yaml")
    whole = path.read_bytes()
    path.write_bytes(whole[:-2])
    assert sim("backup b sh32 --json").json[0]["changed"] == ["user.patch.A11"] and path.read_bytes() == whole


@pytest.mark.parametrize(
    "edit",
    [
        lambda text: text.replace("\n", "\r\n"),
        lambda text: text.rstrip(),
        lambda text: text + "\n# my favourite",
        lambda text: text + "  ",
        lambda text: re.sub(r"\d+\n$", "1\n", text),
        lambda text: re.sub(r"  pan: .*\n", "", text),
        lambda text: "\ufeff" + text.replace("user.patch.2.tone4:", "user.patch.2.tone4 :"),
    ],
)
def test_a_file_that_its_owner_has_edited_loads(rig, edit):
    path = FOLDER / "user.patch.2.yaml"
    text = re.sub(r"  name: .*", '  name: "Mine"', path.read_text(encoding="utf-8"))
    path.write_bytes(edit(text).encode())
    rig("restore jv1080 b --yes")
    assert rig.sound("user.patch.2")[0][:12] == b"Mine        "


def test_a_file_that_its_owner_has_added_loads_and_is_listed_by_the_next_backup(rig):
    rig("dump jv1080 user.patch.9 -o b/jv1080/user.patch.9.yaml")
    assert "user.patch.9" in rig("list b").out
    assert "earlier files stay: user.patch.9." in rig("backup b jv1080").err
    (FOLDER / "user.patch.9.yaml").unlink()
    assert "user.patch.9.yaml belongs to the backup, and has gone" in rig("list b", status=1).err
    assert "and not read this time: user.patch.9.yaml" in rig("backup b jv1080").err
    rig("list b")


def test_a_backup_that_lacks_a_silent_slot_says_so_to_its_readers_and_copies(only):
    only(*SLOTS)
    rig = Rig("jv1080", silent=("user.patch.3",))
    rig("backup b jv1080", status=1)
    rig("backup copy --file b")
    for folder in ("b", "copy"):
        assert "is not whole: the JV-1080 did not send user.patch.3." in rig(f"list {folder}").err
    Rig("jv1080")("backup b jv1080")
    assert not rig("list b").err


def test_settings_that_stay_silent_keep_their_earlier_file(rig):
    before = texts(FOLDER)["system.yaml"]
    other = Rig("jv1080", seed=2, silent=("system",))
    other("backup b jv1080", status=1)
    assert texts(FOLDER)["system.yaml"] == before
    assert not other("diff jv1080 b:user.patch.1-4 user.patch.1-4 --exit-code").err


def test_a_backup_of_another_unit_says_so_and_keeps_all_the_older_files(rig):
    before = texts(FOLDER)
    other = Rig("jv1080", seed=2)
    result = other("backup b jv1080 --json")
    assert "Most sounds differ from the last backup" in result.err and "6 files changed" in result.err
    assert texts(place_in(result)) == before and json.loads(result.out)[0]["replaced"] == str(place_in(result))
    other(f"restore jv1080 '{place_in(result)}' --yes")
    assert other.sound("patch", *SLOTS) == rig.sound("patch", *SLOTS)


@pytest.mark.parametrize(("count", "is_most"), [(2, False), (3, True)])
def test_most_means_more_than_half(rig, count, is_most):
    for slot in SLOTS[:count]:
        rig(f"set jv1080 {slot}.name Other")
    assert ("Most sounds" in rig("backup b jv1080").err) == is_most


def test_a_reset_is_told_although_most_slots_were_empty_anyway(sim, only, home):
    only("user.patch.1-12")
    sim("backup b jv1080")
    sim("set jv1080 user.patch.1.name One user.patch.2.name Two user.patch.3.name Three")
    assert "Most sounds" not in sim("backup b jv1080").err
    shutil.rmtree(home / "simulator")
    assert "Most sounds" in sim("backup b jv1080").err


def test_the_only_sound_of_a_unit_without_slots_is_kept(sim):
    sim("set rd300nx live_set.name Harp")
    sim("backup b rd300nx")
    sim("set rd300nx live_set.name Other")
    result = sim("backup b rd300nx")
    assert "1 file changed since the last backup (live_set)" in result.err
    sim("restore rd300nx", place_in(result))
    assert sim("get rd300nx live_set.name").out == "Harp\n"


def test_a_cards_older_sound_is_kept(roland):
    rig = Rig("jv1080")
    rig.write_file("card.syx", {f"card.patch.{number}": rig.sound(f"user.patch.{number}") for number in (1, 2)})
    roland("backup b --file card.syx")
    before = texts(FOLDER)["card.patch.2.yaml"]
    roland("copy jv1080 card.patch.1 card.patch.2 --file card.syx")
    assert texts(place_in(roland("backup b --file card.syx")))["card.patch.2.yaml"] == before


def test_the_patch_of_a_part_that_now_plays_drums_is_kept(only):
    only("part1.patch", "part1.rhythm")
    rig = Rig("mc808")
    rig("backup b mc808")
    before = texts("b/mc808")["part1.patch.yaml"]
    rig("select mc808 user.rhythm.1")
    result = rig("backup b mc808")
    assert sorted(texts("b/mc808")) == ["part1.rhythm.yaml", "roland-backup.json"] and "stay" not in result.err
    assert texts(place_in(result))["part1.patch.yaml"] == before


def test_a_copy_has_every_byte_of_a_backup_with_tones_comments_and_firmware(roland, only):
    only("program", "user.program.E01")
    backing_up.backup(Bench("jdxi").session, Path("b/jdxi"))
    with Path("b/jdxi/program.yaml").open("ab") as file:
        file.write(b"# for the encore\n")
    roland("backup copy --file b")
    assert texts("copy/jdxi") == texts("b/jdxi") and json.loads(texts("copy/jdxi")["roland-backup.json"])["firmware"]
    roland("backup named --file b --names")
    named = texts("named/jdxi")["user.program.E01.yaml"]
    assert named.startswith(b"format: 2") and b"\npart1.tone" in named
    assert "The tones of user.program.E01 are left out" in roland("dump jdxi -o all.syx --file b").err
    assert "tones" not in roland("dump jdxi program -o one.syx --file b").err


def test_a_copy_has_both_units_of_one_model(rig):
    shutil.move(FOLDER, "b/jv1080-17")
    Rig("jv1080", seed=2)("backup other jv1080")
    shutil.move("other/jv1080", "b/jv1080-18")
    rig("backup copy --file b")
    assert all(texts(f"copy/{name}") == texts(f"b/{name}") for name in ("jv1080-17", "jv1080-18"))


def test_a_copy_for_a_sibling_is_in_its_terms(rig):
    rig("backup copy xp60 --file b --skip-damaged")
    assert b"device: xp60" in texts("copy/xp60")["user.patch.1.yaml"]


@pytest.fixture
def stopped_in_its_move(rig, monkeypatch):
    """The first and last patch have traded places, and only the first one's file is in place."""
    rig("swap jv1080 user.patch.1 user.patch.4 --yes --skip-references")

    def move_one(stage, move):
        (stage.path / move.replacing[0]).replace(stage.folder / move.replacing[0])
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(backup_staging.Stage, "_move", move_one)
        assert "is whole, and roland reads it" in rig("backup b jv1080", status=130).err
    return rig


def test_a_backup_that_is_stopped_while_it_moves_its_files_restores_whole(stopped_in_its_move):
    reset = Rig("jv1080", seed=2)
    reset("restore jv1080 b --yes")
    assert reset.sound(*SLOTS) == stopped_in_its_move.sound(*SLOTS)


def test_the_move_is_finished_without_the_instrument_and_keeps_a_later_edit(stopped_in_its_move, home):
    edited = b"# edited\n" + texts(FOLDER)["user.patch.4.yaml"]
    (FOLDER / "user.patch.4.yaml").write_bytes(edited)
    assert "now all in place" in Rig("jv1080", silent=("",))("backup b jv1080", status=1).err
    shutil.rmtree(FOLDER / ".unfinished", ignore_errors=True)
    stopped_in_its_move("diff jv1080 b --exit-code")
    assert edited in (path.read_bytes() for path in (home / "replaced").rglob("*.yaml"))


def test_a_mixture_without_its_waiting_files_is_refused_until_the_next_backup(stopped_in_its_move):
    rig = stopped_in_its_move
    shutil.rmtree(FOLDER / ".unfinished")
    for line in ("restore jv1080 b --yes", "list b", "library add b", "backup copy --file b"):
        assert "holds parts of two backups" in rig(line, status=1).err
    assert "holds parts of two backups" in rig("list b --skip-damaged").err
    rig("backup b jv1080")
    rig("diff jv1080 b --exit-code")


@pytest.mark.parametrize(
    "change",
    [
        {"files": []},
        {"files": {"patch.yaml": {}}},
        {"files": {"../patch.yaml": {"last_block": "patch", "size": 1, "last_line": ""}}},
        {"unfinished": {"manifest": "m.json", "replacing": [], "removing": ["../../precious.yaml"]}},
    ],
)
def test_a_damaged_manifest_is_named_and_leads_nowhere(rig, change):
    MANIFEST.write_text(json.dumps(json.loads(MANIFEST.read_bytes()) | change))
    for line in ("restore jv1080 b --yes", "backup b jv1080"):
        assert "roland-backup.json is damaged" in rig(line, status=1).err
    rig("library add b")


def test_another_models_folder_is_not_overwritten(rig):
    shutil.move(FOLDER, "b/xp60")
    assert "holds a backup of jv1080" in rig("backup b xp60", status=1).err


def test_a_released_folder_opens_with_a_cut_file_as_it_always_did(sim):
    shutil.copytree(ROOT / "tests/stored/backup/1", "b")
    path = Path("b/sh32/user.patch.A12.yaml")
    path.write_bytes(b"".join(path.read_bytes().splitlines(keepends=True)[:6]))
    assert "Only a part of user.patch.A12" in sim("restore sh32 b --yes").err


@pytest.mark.parametrize("name", ["whole", "stopped"])
def test_a_folder_of_format_2(sim, name):
    sim("restore sh32 --yes", ROOT / "tests/stored/backup/2" / name)
    assert sim("get sh32 user.patch.A11-A12.level").lines == ["user.patch.A11.level = 11", "user.patch.A12.level = 22"]


def test_a_slot_that_does_not_load_is_missing_and_a_card_that_is_out_is_not(only):
    only("part1.patch", "user.patch.1-2", "user.card_patch.1-2", "user.rhythm.1")
    whole = Rig("mc808", absent=("user.card_patch.*",))("backup b mc808 --json")
    assert "user.card_patch does not load" in whole.err
    assert json.loads(whole.out)[0]["items"] == ["part1.patch", "user.patch.1", "user.patch.2", "user.rhythm.1"]
    failed = Rig("mc808", never_loads=True)("backup other mc808 --json", status=1)
    assert json.loads(failed.out)[0]["missing"] == ["user.patch.1", "user.patch.2", "user.rhythm.1"]


def test_a_card_that_fails_after_its_first_sound_is_missing(only):
    only("user.card_patch.2")
    rig = Rig("mc808", absent=("user.card_patch.2",))
    assert json.loads(rig("backup b mc808 --json", status=1).out)[0]["missing"] == ["user.card_patch.2"]


def test_a_backup_with_a_silent_slot_does_not_say_that_everything_was_saved(only):
    only("user.patch.A11-A12")
    assert "Everything" not in Rig("sh32", silent=("user.patch.A12",))("backup b sh32", status=1).out


def test_a_folder_keeps_its_units_device_id(roland):
    Path("one.syx").write_bytes(chord := dt1("60 00 00 00", [1, 0] * 64, device_id=0x13))
    roland("backup b --file one.syx")
    roland("dump sh32 -o back.syx --file b")
    assert json.loads(texts("b/sh32")["roland-backup.json"])["device_id"] == 20
    assert Path("back.syx").read_bytes() == chord


def test_a_released_folder_of_an_unchanged_unit_gets_its_list(rig):
    listed = MANIFEST.read_bytes()
    MANIFEST.write_text('{"format": 1, "device": "jv1080"}')
    assert json.loads(rig("backup b jv1080 --json").out)[0]["changed"] == [] and MANIFEST.read_bytes() == listed


def test_other_files_in_the_folder_hide_no_slot(rig):
    (FOLDER / "a note.yaml").write_text("mine: 1\n")
    rig.write_file(
        FOLDER / "more.syx", {"user.patch.9": [b"Stray       " + rig.sound("patch")[0][12:], *rig.sound("patch")[1:]]}
    )
    listed = rig("list b")
    assert "a note.yaml is not named after a slot" in listed.err and "user.patch.4" in listed.out
    rig("library add b", status=None)
    assert "Stray" in rig("library find stray").out


def test_of_two_units_of_one_model_none_is_guessed(rig, home):
    shutil.copytree(FOLDER, "b/attic")
    assert "Name one: " in rig("restore jv1080 b --yes", status=2).err
    home.mkdir(exist_ok=True)
    (home / "settings.yaml").write_text("format: 1\ninstruments:\n  attic:\n    device: jv1080\n")
    (FOLDER / "patch.yaml").unlink()
    rig("restore attic b --yes")


def test_a_stop_says_that_the_folder_is_as_it_was_only_while_it_is(rig, monkeypatch):
    rig("set jv1080 patch.name Other")
    assert "is as it was. Add --resume" in rig("backup b jv1080", stop=Stop("ctrl-c", 40, 0x11), status=130).err
    monkeypatch.setattr(backup_staging.Stage, "clear", lambda _: (_ for _ in ()).throw(KeyboardInterrupt))
    assert "as it was" not in rig("backup b jv1080 --resume", status=130).err


def test_a_folder_cannot_be_edited_as_a_file(rig):
    assert "b is a backup folder, and can only be read" in rig("set jv1080 patch.level 1 --file b", status=1).err
