"""A file is as safe as an instrument: whole sounds in its history, a rollback by the disk, and a copy of what goes."""

import json
import os
import subprocess
from pathlib import Path

import pytest

import roland_cli
from roland_cli.files import file_memory
from roland_cli.transaction import history
from tests.files.rds_files import made_up, records_of
from tests.support import ROLAND, dt1
from tests.transaction.rig import Rig

FILE = "--file bank.syx --yes"


@pytest.fixture
def bank():
    """Three JV-1080 patches. The second has the first one's tone 2, and the third has nothing of it."""
    rig = Rig("jv1080")
    first = rig.sound("user.patch.1")

    second, third = ([data[:-1] + bytes([(data[-1] + step) % 3]) for data in first] for step in (1, 2))
    first = [data[:-1] + bytes([data[-1] % 3]) for data in first]
    second[2] = first[2]
    rig.sounds = [first, second, third]
    rig.write_file("bank.syx", {f"user.patch.{number}": sound for number, sound in enumerate(rig.sounds, 1)})
    return rig


def after_each_write(monkeypatch, action):
    write_file = file_memory.write_file
    monkeypatch.setattr(file_memory, "write_file", lambda *given: (write_file(*given), action()))


def test_ctrl_c_just_after_the_file_is_replaced_puts_it_back(bank, monkeypatch):
    before, stops = Path("bank.syx").read_bytes(), [KeyboardInterrupt]

    def interrupt_once():
        if stops:
            raise stops.pop()

    after_each_write(monkeypatch, interrupt_once)
    assert "put back as it was" in bank(f"copy jv1080 user.patch.2 user.patch.1 {FILE}", status=130).err
    assert Path("bank.syx").read_bytes() == before
    assert json.loads(bank(f"undo jv1080 --list --json {FILE}").out) == []


def test_a_rollback_that_does_not_reach_the_disk_keeps_its_entry(bank, monkeypatch):
    before = Path("bank.syx").read_bytes()
    with (
        monkeypatch.context() as patch,
        pytest.raises(KeyError),
        roland_cli.open_file("jv1080", "bank.syx") as file,
        file.edit(),
    ):
        file.copy("user.patch.2", "user.patch.1", overwrite=True)
        patch.setattr(file_memory, "write_file", lambda *_: None)
        raise KeyError
    bank(f"undo jv1080 {FILE}")
    assert Path("bank.syx").read_bytes() == before


def test_a_rollback_does_not_overwrite_what_another_program_saved(bank):
    with pytest.raises(KeyError), roland_cli.open_file("jv1080", "bank.syx") as file, file.edit():
        file.copy("user.patch.2", "user.patch.1", overwrite=True)
        bank.write_file("bank.syx", {"user.patch.1": bank.sounds[2]})
        raise KeyError
    assert bank.read_file("bank.syx") == bank.sounds[2]
    bank(f"undo jv1080 {FILE}")
    assert bank.read_file("bank.syx") == bank.sounds[0]


def test_a_sound_that_another_program_saves_during_a_batch_gets_an_entry(bank):
    first, second, third = bank.sounds
    bank.write_file("bank.syx", {"patch": first, "user.patch.2": second})
    with roland_cli.open_file("jv1080", "bank.syx") as file, file.edit():
        file.copy("user.patch.2", "patch")
        bank.write_file("bank.syx", {"patch": third, "user.patch.2": second})
        file.copy("user.patch.2", "patch")
    listed = json.loads(bank(f"undo jv1080 --list --json {FILE}").out)
    (number,) = (entry["number"] for entry in listed if entry["command"].startswith("saved by another program"))
    bank(f"undo jv1080 {number} -o theirs.syx {FILE}")
    assert bank.read_file("theirs.syx") == third


def test_a_replaced_sound_is_saved_whole(bank):
    bank(f"copy jv1080 user.patch.2 user.patch.1 {FILE}")
    bank(f"copy jv1080 user.patch.3 user.patch.1 {FILE}")
    bank(f"undo jv1080 1 -o old.syx {FILE}")
    assert bank.read_file("old.syx") == bank.sounds[0]
    bank(f"undo jv1080 1 {FILE}")
    assert bank.read_file("bank.syx")[:5] == bank.sounds[0]


def test_what_an_undo_replaces_is_saved_whole(bank):
    bank(f"copy jv1080 user.patch.2 user.patch.1 {FILE}")
    bank(f"undo jv1080 {FILE}")
    bank(f"undo jv1080 2 -o old.syx {FILE}")
    assert bank.read_file("old.syx") == bank.sounds[1]


def test_a_sound_whose_effect_type_changes_is_saved_whole(bank):
    other_type = 1 + (bank.sounds[0][0][0x0C] == 1)
    bank(f"set jv1080 user.patch.1.efx_type raw:{other_type} {FILE}")
    bank(f"undo jv1080 1 -o old.syx {FILE}")
    assert bank.read_file("old.syx") == bank.sounds[0]


def test_the_undo_of_one_value_is_an_entry_of_one_value(bank):
    third = bank.sounds[2]
    bank(f"set jv1080 user.patch.1.level {(level := (third[0][0x2E] + 1) % 128)} {FILE}")
    bank(f"undo jv1080 {FILE}")
    bank(f"copy jv1080 user.patch.3 user.patch.1 {FILE}")
    bank(f"undo jv1080 2 {FILE}")
    assert bank.read_file("bank.syx")[:5] == [third[0][:0x2E] + bytes([level]) + third[0][0x2F:], *third[1:]]


def test_a_replaced_record_is_saved_with_its_unnamed_bits(roland):
    Path("gig.RDS").write_bytes(made_up("Gig"))
    before = records_of()
    roland("restore rd300nx gig.RDS --from user.live_set.2 --to live_set --file two.syx")
    roland("restore rd300nx two.syx --to user.live_set.1 --file gig.RDS --yes")
    roland("copy rd300nx user.live_set.3 user.live_set.1 --file gig.RDS --yes")
    roland("undo rd300nx 1 --file gig.RDS --yes")
    assert records_of() == before


def test_edits_never_push_a_files_only_sound_out_of_its_history(bank, monkeypatch):
    monkeypatch.setattr(history, "MOST_ENTRIES", 2)
    bank.write_file("bank.syx", {"patch": bank.sounds[0], "card.patch.1": bank.sounds[1]})
    bank(f"swap jv1080 patch card.patch.1 {FILE}")
    for level in range(6):
        bank(f"set jv1080 patch.level {level} {FILE}")
    bank(f"undo jv1080 1 {FILE}")
    assert bank.read_file("bank.syx") == bank.sounds[0] + bank.sounds[1]


def test_other_takes_are_kept_where_the_file_has_as_many_messages_as_blocks(roland):
    """A JD-800's patch is 384 bytes, so two packets. Its map has six blocks."""
    takes = [[level] * 384 for level in (1, 2, 3)]
    recorded = b"".join(dt1("00 00 00", take[:256], "3D") + dt1("00 02 00", take[256:], "3D") for take in takes)
    Path("takes.syx").write_bytes(recorded)
    assert "takes.syx.orig" in roland("set jd800 patch.name Mine --file takes.syx --take 1").err
    assert Path("takes.syx.orig").read_bytes() == recorded


CHORD = dt1("60 00 00 00", [0] * 128)


@pytest.mark.parametrize(
    "data",
    [CHORD + CHORD, b"junk" + CHORD, CHORD + b"\0", CHORD + dt1("60 00 02 00", [0] * 128, device_id=3)],
    ids=["twice", "junk first", "junk last", "two device IDs"],
)
def test_a_single_byte_that_a_rewrite_would_drop_keeps_the_original(roland, data):
    Path("bank.syx").write_bytes(data)
    Path("bank.syx.orig").write_bytes(b"older")
    roland("set sh32 user.chord.11.note1 on --file bank.syx")
    roland("set sh32 user.chord.11.note2 on --file bank.syx")
    assert {name: Path(name).read_bytes() for name in os.listdir() if "orig" in name} == {
        "bank.syx.orig": b"older",
        "bank.syx.orig1": data,
    }


def test_a_usb_backup_that_has_just_changed_on_disk_is_left_alone(roland, monkeypatch):
    Path("gig.RDS").write_bytes(made_up("Gig"))
    add = history.History.add
    monkeypatch.setattr(
        history.History, "add", lambda *given: (add(*given), Path("gig.RDS").write_bytes(made_up("New")))
    )
    failed = roland("copy rd300nx user.live_set.2 user.live_set.1 --file gig.RDS --yes", status=1)
    assert "Another program" in failed.err and "Stopped midway" not in failed.err
    assert Path("gig.RDS").read_bytes() == made_up("New")
    assert roland("undo rd300nx --list --json --file gig.RDS").json == []


def test_a_damaged_file_is_edited_only_on_request_and_then_kept(roland):
    Path("bank.syx").write_bytes(damaged := CHORD + dt1("60 00 02 00", [0] * 128)[:-2] + b"\x01\xf7")
    roland("set sh32 user.chord.11.note1 on --file bank.syx", status=1)
    roland("set sh32 user.chord.11.note1 on --file bank.syx --skip-damaged")
    assert Path("bank.syx.orig").read_bytes() == damaged


def test_an_edit_keeps_a_files_names_and_its_order(roland):
    roland("dump jv1080 patch -o named.yaml --names --sim")
    assert not roland("set jv1080 patch.level 1 --file named.yaml").err
    assert Path("named.yaml").read_bytes().startswith(b"format: 2")
    Path("bank.syx").write_bytes((later := dt1("60 00 02 00", [0] * 128)) + CHORD)
    roland("set sh32 user.chord.11.note1 on --file bank.syx")
    assert Path("bank.syx").read_bytes() == later + dt1("60 00 00 00", [0, 1] + [0] * 126)


def test_standard_input_and_a_file_that_is_not_there_are_not_edited(roland):
    assert (
        "Standard input can only be read"
        in roland("set sh32 user.chord.11.note1 on --file -", stdin=CHORD, status=1).err
    )
    assert "Cannot read none.syx" in roland("set sh32 patch.level 1 --file none.syx", status=1).err
    assert not os.listdir()


def test_a_stored_sound_in_a_file_is_overwritten_only_after_a_question(bank):
    assert (
        "Overwrite 1 stored slot of bank.syx"
        in bank("copy jv1080 user.patch.2 user.patch.1 --file bank.syx", status=2).err
    )
    bank("copy jv1080 user.patch.2 user.patch.9 --file bank.syx")


def test_an_undo_in_a_file_asks_if_the_sound_has_gone_from_it(bank):
    bank(f"copy jv1080 user.patch.2 user.patch.1 {FILE}")
    bank.write_file("bank.syx", {"user.patch.3": bank.sounds[2]})
    assert "Changed since then" in bank("undo jv1080 --file bank.syx", status=2).err


def test_the_undo_of_a_value_brings_back_its_block_if_the_file_has_lost_that(bank):
    bank(f"set jv1080 user.patch.1.name Other {FILE}")
    bank.write_file("bank.syx", {"user.patch.3": bank.sounds[2]})
    bank(f"undo jv1080 {FILE}")
    assert bank.sounds[0][0] in bank.read_file("bank.syx")


def test_a_second_command_waits_until_the_file_is_free(bank):
    with roland_cli.open_file("jv1080", "bank.syx") as file:
        file.get("user.patch.1.name")
        words = [ROLAND, "set", "jv1080", "user.patch.1.name", "Second", "--file", "bank.syx"]
        second = subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
        assert "Waiting for another roland" in second.stderr.readline()
        file.set("user.patch.2.name", "First")
    second.communicate(timeout=60)
    assert [block[:6] for block in bank.read_file("bank.syx")[:10:5]] == [b"Second", b"First "]
