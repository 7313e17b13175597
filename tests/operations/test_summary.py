"""Changes told in sounds: diff --summary, and what a restore shows before it asks."""

from pathlib import Path

import pytest

from tests.cli.terminal import plain, shown
from tests.support import ROLAND, Bench, dt1
from tests.transaction.rig import Rig


@pytest.fixture
def changed(roland):
    """old.syx has eight random patches. new.syx is the same after a swap, a copy and two edits."""
    image = Bench("jv1080").fill("user.patch.1-8")
    messages = []
    for block, data in image.items():
        data = data if block.name else f"Sound {block.item.name}".ljust(12).encode() + data[12:]
        address = bytes([0x11, block.item.index, (block.address - block.item.address) // 128, 0])
        messages.append(dt1(address.hex(), data, "6A"))
    for name in ("old.syx", "new.syx"):
        Path(name).write_bytes(b"".join(messages))
    roland("swap user.patch.1 user.patch.2 --file new.syx --yes")
    roland("copy user.patch.3 user.patch.4 --file new.syx --yes")
    roland("set user.patch.5.level 1 user.patch.6.name Other --file new.syx")
    return [
        'user.patch.1: swapped with user.patch.2 ("Sound 2", was "Sound 1")',
        'user.patch.2: swapped with user.patch.1 ("Sound 1", was "Sound 2")',
        'user.patch.4: copied from user.patch.3 ("Sound 3", was "Sound 4")',
        'user.patch.5: edited in 1 value: level ("Sound 5")',
        'user.patch.6: renamed ("Other", was "Sound 6")',
    ]


def test_a_swap_a_copy_and_two_edits_are_five_lines(roland, changed):
    assert roland("diff old.syx new.syx --summary --exit-code", status=1).lines == changed
    assert len(roland("diff old.syx new.syx").lines) > 500
    first = roland("diff old.syx new.syx --summary --json").json["changes"][0]
    assert (first["path"], first["change"], first["from"]) == ("user.patch.1", "swapped", "user.patch.2")
    assert "whole sounds" in roland("diff jv1080 old.syx:user.patch.1.tone1 new.syx --summary", status=2).err


def test_a_move(roland, changed):
    roland("move user.patch.8 user.patch.6 --file new.syx --yes")
    roland("dump jv1080 -o old.syx --file new.syx --yes")
    roland("move user.patch.8 user.patch.6 --file new.syx --yes")
    moves = roland("diff old.syx new.syx --summary --json").json["changes"]
    assert [(each["change"], each["from"][-1], each["path"][-1]) for each in moves] == [
        ("moved", "8", "6"),
        ("moved", "6", "7"),
        ("moved", "7", "8"),
    ]


def test_a_terminal_gets_the_summary_of_a_bank_and_a_list_in_columns(changed):
    assert plain(shown(ROLAND, "diff", "old.syx", "new.syx")).splitlines() == changed
    assert plain(shown(ROLAND, "diff", "old.syx:5", "new.syx:5")).startswith("user.patch.5.level: ")
    assert "tone1" in plain(shown(ROLAND, "diff", "old.syx:1-2", "new.syx:1-2", "--no-summary"))
    title, *rows = plain(shown(ROLAND, "list", "old.syx")).splitlines()
    assert title == "user.patch" and len(rows) == 2 and rows[0].split()[:4] == ["1", "Sound", "1", "3"]


def test_a_restore_shows_the_summary_and_asks_about_what_differs(roland, changed):
    before = Path("old.syx").read_bytes()
    *summary, question = roland("restore new.syx --file old.syx", answer="n", status=1).err.splitlines()
    assert summary == changed and question.startswith("Overwrite 5 stored slots of old.syx")
    assert Path("old.syx").read_bytes() == before
    roland("restore new.syx --file old.syx", answer="y")
    assert roland("restore new.syx --file old.syx").err == ""


def test_a_sound_that_is_stored_while_the_question_waits_gets_a_question_of_its_own():
    rig, (one, other) = Rig("sh32"), ("user.patch.A11", "user.patch.A12")
    wanted, newcomer = {one: rig.other_sound(one, 1), other: rig.sound(other)}, rig.other_sound(other, 2)
    rig.write_file("in.syx", wanted)
    asked = rig("restore sh32 in.syx", at_prompt=lambda: rig.unit.put(other, newcomer)).err
    assert f"1 stored slot of the SH-32 ({one})?" in asked and f"1 stored slot of the SH-32 ({other})?" in asked
    assert rig.sound(other) == wanted[other]
    rig("undo sh32")
    assert rig.sound(other) == newcomer


def test_with_yes_nothing_is_read_twice():
    rig = Rig("sh32")
    rig.write_file("in.syx", {"user.patch.A11": rig.sound("user.patch.A11")})
    sent = rig("restore sh32 in.syx --yes").sent
    assert len(sent) == len(set(sent)) == 5


def test_restore_calls_one_changed_value_an_edit_also_among_equal_sounds(sim):
    sim("dump sh32 A11-A18 -o bank.syx")
    sim("set sh32 A11.level 3")
    assert "user.patch.A11: edited in 1 value: level" in sim("restore sh32 bank.syx --yes").err
