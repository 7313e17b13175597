"""What a transaction says of itself is true: whether it verified, what it left undone, and what to do next."""

import itertools
import json

import pytest

import roland_cli
from roland_cli.transaction.interactive import interactive_batch
from roland_cli.transaction.slots.marking import mark_buffer
from roland_cli.transaction.snapshot import history_of
from roland_cli.transaction.transaction import OnFailure, batch, borrow
from tests.support import Bench, dt1, random_image, write
from tests.transaction.rig import Rig, Stop


@pytest.mark.parametrize(
    "line", ["set sh32 patch.level 1", "select sh32 user.patch.A12", "restore sh32 in.syx", "undo sh32"]
)
@pytest.mark.parametrize(
    ("way", "is_verified"), [("--sim", True), ("--sim --dry-run", False), ("--sim --send-only", False)]
)
def test_only_what_was_read_back_is_called_verified(roland, line, way, is_verified):
    roland("dump sh32 patch -o in.syx --sim")
    roland("set sh32 patch.level 2 --sim")
    assert roland(f"{line} {way} --json").json["verified"] is is_verified


def test_a_file_is_called_verified(roland):
    roland("dump sh32 patch -o in.syx --sim")
    assert roland("set sh32 patch.level 1 --file in.syx --json").json["verified"] is True


def test_a_deferred_value_is_not_verified_yet():
    bench = Bench()
    with batch(bench.session, "edit") as writing:
        assert not writing.write_deferred({bench.blocks("patch")[0]: b"\x07"}).verified


def test_nothing_to_change_is_said_only_if_nothing_changed(sim):
    assert not sim("set sh32 patch.level 1").err
    assert "Nothing had to change" in sim("set sh32 patch.level 1").err


def writes(result):
    return [message for message in result.sent if message[:2] == b"\xf0\x41" and message[5] == 0x12]


def test_a_restore_names_a_slot_that_does_not_answer_and_writes_the_rest():
    rig = Rig("sh32", silent=("user.patch.A12",))
    sounds = {slot: rig.other_sound(slot, 1) for slot in ("user.patch.A11", "user.patch.A12")}
    rig.write_file("in.syx", sounds)
    for line in ("restore sh32 in.syx --yes", "send in.syx --yes"):
        assert "does not answer for it: user.patch.A12" in rig(line, status=1).err
        assert rig.sound("user.patch.A11") == sounds["user.patch.A11"]


def test_a_write_of_all_or_nothing_does_not_begin_if_a_slot_does_not_answer():
    rig = Rig("sh32", silent=("user.patch.A12",))
    assert not writes(rig("copy sh32 patch user.patch.A11-A12 --yes --skip-references", status=1))


def test_protected_memory_is_given_up_after_one_portion_and_the_rest_is_named():
    rig = Rig("sh32", protected=True)
    slots = [f"user.patch.A{row}{column}" for row in range(1, 7) for column in range(1, 9)]
    sounds = {slot: rig.other_sound(slot, 1) for slot in ["patch", *slots]}
    rig.write_file("in.syx", sounds)
    result = rig("restore sh32 in.syx --yes", status=1)
    assert "Not written either: user.patch.A" in result.err and "A68" in result.err
    assert len({message[6:8] for message in writes(result)}) < 30
    assert rig.sound("patch") == sounds["patch"] and "Only a part was written" in result.err


def test_a_bank_of_several_portions_arrives_whole():
    bench = Bench()
    image = random_image(bench.device, "user.patch.A11-A48")
    assert set(write(bench.session, image).written) == set(image) and bench.holds("user.patch.A11-A48") == image


@pytest.mark.parametrize("how", ["ctrl-c", "dead"])
def test_the_advice_after_a_stop_fits_the_command(how):
    rig = Rig("sh32")
    rig.write_file("in.syx", {slot: rig.other_sound(slot, 1) for slot in ("user.patch.A11", "user.patch.A12")})
    restore = rig.run("restore sh32 in.syx --yes", Stop(how, 2, 0x12)).err
    assert "Stopped midway" in restore and "Running this again finishes it" in restore
    assert ("When the instrument answers again" in restore) == (how == "dead")
    swap = rig.run("swap sh32 user.patch.B11 user.patch.B12 --yes --skip-references", Stop(how, 2, 0x12)).err
    assert "again finishes" not in swap and ("put back as it was" in swap) == (how == "ctrl-c")


def test_a_second_run_that_finds_all_done_makes_the_entry_a_finished_one():
    rig = Rig("sh32")
    start, sound = rig.unit.state(), rig.other_sound("user.patch.A11", 1)
    rig.write_file("in.syx", {"user.patch.A11": sound})
    rig("restore sh32 in.syx --yes", stop=Stop("kill", 1, 0x12), status=-9)
    rig.unit.put("user.patch.A11", sound)
    rig("restore sh32 in.syx --yes")
    assert [entry["finished"] for entry in json.loads(rig("undo sh32 --list --json").out)] == [True]
    rig("undo sh32")
    assert rig.unit.state() == start


def test_a_batch_reads_the_file_anew_for_each_single_value(roland):
    roland("dump sh32 patch -o a.syx --sim")
    with roland_cli.open_file("sh32", "a.syx") as file, file.edit():
        file.set("patch.level", 1)
        roland("dump sh32 patch chord -o a.syx --sim --yes")
        file.set("patch.cutoff", 5)
    assert roland("get sh32 patch.level patch.cutoff chord.note1 --file a.syx").lines[:2] == [
        "patch.level = 100",
        "patch.cutoff_frequency = 5",
    ]


@pytest.mark.parametrize(("name", "path"), [("sh32", "patch"), ("jv1080", "patch"), ("mc808", "part1.patch")])
def test_a_buffer_is_marked_by_one_step_of_one_value(name, path):
    bench = Bench(name)
    before = bench.fill(path)
    with borrow(bench.session, "read") as borrowing:
        borrowing.snapshot.save(before)
        ((block, old),) = mark_buffer(borrowing.snapshot, list(before)).items()
        changes = [
            new - was
            for each, data in before.items()
            for was, new in zip(data, bench.unit.bytes_of(each), strict=True)
            if was != new
        ]
        assert changes in ([-1], [1]) and old[-1] == before[block][len(old) - 1]
    assert bench.holds(path) == before


def test_a_value_that_the_player_turns_outranks_ours_and_the_others_are_still_verified():
    bench = Bench()
    block = bench.blocks("patch")[0]
    with interactive_batch(bench.session, "panel", OnFailure.PUT_BACK) as editing:
        editing.offer({block: bytes([1, 2, 3])})
        bench.unit.receive(dt1("14 00 00 00", [9, 9, 9]))
        editing.observe({block: b"\xff\x09"})
    assert bench.unit.bytes_of(block)[:3] == bytes([1, 9, 3])


@pytest.mark.parametrize("is_another_sound", [False, True])
def test_after_a_break_in_contact_only_another_sound_gets_an_entry_of_its_own(is_another_sound):
    bench = Bench()
    opened = bench.fill("patch")
    block = bench.blocks("patch")[0]
    edit = opened | {block: bytes([(opened[block][0] + 5) % 128]) + opened[block][1:]}
    with interactive_batch(bench.session, "panel", OnFailure.PUT_BACK) as editing:
        editing.keep([block.item])
        editing.offer({block: bytes([(opened[block][0] + 2) % 128])})
        found = bench.fill("patch", seed=1) if is_another_sound else None
        assert editing.resume(edit, opened) is is_another_sound
    history = history_of(bench.session)
    entries = [history.load(listed.path) for listed in history.listing()]
    assert [entry.before for entry in entries] == [found] * is_another_sound + [opened]
    assert all(entry.finished for entry in entries)


@pytest.mark.parametrize("how", ["SIGINT", "one I/O error"])
def test_the_advice_holds_for_an_undo_that_is_stopped_at_any_step_on_the_disk(how):
    advised = 0
    for step in itertools.count():
        rig = Rig("sh32")
        start = rig.unit.state()
        rig("set sh32 patch.level 1 patch.pan L10")
        stopped = rig.run("undo sh32", Stop(how, step))
        if not stopped.was_stopped_on_disk:
            break
        if "` finishes it" in stopped.err:
            advised += 1
            rig(stopped.advice[0])
            assert rig.unit.state() == start
    assert advised > 2


def test_each_entry_of_a_restore_that_was_run_twice_leads_back_to_its_own_time():
    """The first run stops in the edit buffer, whose new effect type may have changed anything."""
    rig = Rig("jv1080")
    start = rig.unit.state()
    rig.write_file("in.syx", {place: rig.other_sound(place, 0) for place in ("patch", "user.patch.1")})
    rig.run("restore jv1080 in.syx --yes", Stop("ctrl-c", 4, 0x12))
    between = rig.sound("patch")
    rig("restore jv1080 in.syx --yes")
    last, aside, first = json.loads(rig("undo jv1080 --list --json").out)
    assert (last["command"], aside["command"]) == ("restore in.syx", "between two runs of restore in.syx")
    rig("undo jv1080")
    assert rig.unit.state() == start
    rig(f"undo jv1080 {aside['number']} --yes")
    assert rig.sound("patch") == between
    rig(f"undo jv1080 {first['number']} --and-later --yes")
    assert rig.unit.state() == start
