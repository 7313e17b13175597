"""Storing by the instrument's own buttons: `restore --guided`, and `undo` and `store` in the same way."""

import json

import pytest

from roland_cli.operations.steps.omissions import is_selectable
from roland_cli.registry.catalog import find_device
from roland_cli.transaction.permission import can_be_guided
from tests.support import DEVICES
from tests.transaction.rig import Rig

SLOTS = [f"user.patch.{number}" for number in (1, 2, 3, 4)]
GUIDED = "restore mc808 bank.syx --guided --json"


class Player:
    """At each prompt it does the next thing: w stores in the slot that is chosen, a path stores there."""

    def __init__(self, rig, *steps):
        self.rig, self.steps = rig, list(steps)

    def __call__(self):
        rig, step = self.rig, self.steps.pop(0)
        chosen = f"user.patch.{rig.unit.raw('part_info.part1.patch_program_number') + 1}"
        if callable(step):
            return step(chosen) or ""
        if step[:1] in ("w", "u"):
            rig.unit.put(chosen if step[0] == "w" else step, rig.sound("part1.patch"))
        return step[1:] if step[:1] == "w" else "" if step[:1] == "u" else step


@pytest.fixture
def rig():
    """The file has the first slot as it is, and other sounds for the next three."""
    rig = Rig("mc808", load=0.15)
    rig.old = {path: rig.sound(path) for path in SLOTS}
    rig.new = {SLOTS[0]: rig.old[SLOTS[0]]} | {path: rig.other_sound(path, path) for path in SLOTS[1:]}
    rig.write_file("bank.syx", rig.new)
    rig.start = rig.unit.state()
    rig.edit = rig.sound("part_info.part1", "part1.patch")
    return rig


def held(rig):
    assert rig.sound("part_info.part1", "part1.patch") == rig.edit
    return "".join(
        "o" if rig.sound(path) == rig.old[path] else "N" if rig.sound(path) == rig.new[path] else "?" for path in SLOTS
    )


def test_it_walks_through_what_differs_and_undo_walks_back(rig):
    result = rig(GUIDED, at_prompt=Player(rig, "w", "w", "w"))
    assert json.loads(result.out) == {
        "stored": SLOTS[1:],
        "skipped": [],
        "left": [],
        "same": SLOTS[:1],
        "verified": True,
    }
    assert held(rig) == "oNNN" and "press WRITE" in result.err and "A002" in result.err and "part 1" in result.err
    assert "needs a terminal" in rig("undo mc808 --yes", status=2).err
    rig("undo mc808", at_prompt=Player(rig, "w", "w", "w"))
    assert rig.unit.state() == rig.start
    rig("undo mc808", at_prompt=Player(rig, "w", "w", "w"))
    assert held(rig) == "oNNN"


def test_the_old_sound_is_on_disk_before_the_player_is_asked(rig, home):
    def check(chosen):
        saved = "".join(path.read_text() for path in (home / "history").rglob("*.json"))
        assert all(data.hex() in saved for data in rig.old[chosen]) and f'"{chosen}"' in saved
        return "s"

    rig(GUIDED, status=1, at_prompt=Player(rig, check, check, check))
    assert json.loads(rig("undo mc808 --list --json").out) == [] and held(rig) == "oooo"


def test_it_can_skip_stop_and_go_on_later(rig):
    first = json.loads(rig(GUIDED, status=1, at_prompt=Player(rig, "s", "w", "q")).out)
    assert [first[key] for key in ("skipped", "stored", "left")] == [[path] for path in SLOTS[1:]]
    assert not first["verified"] and held(rig) == "ooNo"
    assert json.loads(rig(GUIDED, at_prompt=Player(rig, "w", "w")).out)["stored"] == [SLOTS[1], SLOTS[3]]
    first_entry = json.loads(rig("undo mc808 --list --json").out)[-1]["number"]
    rig(f"undo mc808 {first_entry} --and-later", at_prompt=Player(rig, "w", "w", "w"))
    assert rig.unit.state() == rig.start


def test_enter_alone_or_the_wrong_slot_is_no_success(rig):
    result = rig(f"{GUIDED} --from {SLOTS[1]}", status=1, at_prompt=Player(rig, "", "user.patch.9", "huh?", "q"))
    assert result.err.count("user.patch.2 has not changed") == 2 and held(rig) == "oooo"


def test_a_sound_that_is_stored_although_the_player_says_skip_can_be_undone(rig):
    rig(f"{GUIDED} --from {SLOTS[1]}", at_prompt=Player(rig, "ws"))
    rig("undo mc808", at_prompt=Player(rig, "w"))
    assert rig.unit.state() == rig.start


def test_another_sound_that_the_player_stores_there_is_saved_too(rig):
    own = rig.other_sound(SLOTS[1], "own")
    result = rig(f"{GUIDED} --from {SLOTS[1]}", at_prompt=Player(rig, lambda slot: rig.unit.put(slot, own), "w"))
    assert "has changed, but differs" in result.err and held(rig) == "oNoo"
    last, aside = json.loads(rig("undo mc808 --list --json").out)
    assert last["command"].endswith("--guided") and aside["command"].startswith("stored on the instrument")
    rig(f"undo mc808 {aside['number']} -o own.syx")
    assert rig.read_file("own.syx") == own


def test_a_slot_that_the_player_stores_after_the_first_reading_is_saved_as_it_then_is(rig):
    own = rig.other_sound(SLOTS[2], "own")
    rig(GUIDED, status=1, at_prompt=Player(rig, lambda _: rig.unit.put(SLOTS[2], own) or "s", "w", "q"))
    rig("undo mc808", at_prompt=Player(rig, "w"))
    assert rig.sound(SLOTS[2]) == own


def test_ctrl_c_at_the_prompt_puts_the_edit_back(rig):
    def interrupt(_):
        raise KeyboardInterrupt

    result = rig(GUIDED, status=130, at_prompt=Player(rig, "w", interrupt))
    assert held(rig) == "oNoo"
    rig(result.advice[0], at_prompt=Player(rig, "w"))
    assert rig.unit.state() == rig.start


def test_store_offers_it_and_keeps_the_edit(rig):
    assert "In a terminal" in rig("store mc808 A002 --yes", status=2).err
    assert "Nothing was changed" in rig("store mc808 A002", status=1, at_prompt=Player(rig, "n")).err
    stored = json.loads(rig("store mc808 A002 --name Kept --json", at_prompt=Player(rig, "y", "w")).out)
    assert (stored["to"], stored["name"], stored["verified"]) == (SLOTS[1], "Kept", True)
    assert rig.sound(SLOTS[1])[0][:12] == b"Kept        " and rig.sound(SLOTS[1])[1:] == rig.sound("part1.patch")[1:]
    rig("store mc808 A003 --guided", at_prompt=Player(rig, "w"))
    assert held(rig) == "o??o"


@pytest.mark.parametrize(
    ("words", "answer", "cause"),
    [
        ("restore mc808 bank.syx --guided --yes", None, "needs a terminal"),
        ("store mc808 A001 --guided", None, "needs a terminal"),
        ("restore mc808 bank.syx --guided --dry-run", "w", "--dry-run"),
        ("restore mc808 bank.syx --guided --to part1.patch", "w", "Leave it out"),
        ("restore mc808 bank.syx", "w", "restore --guided"),
        ("store sh32 A11 --guided", "w", "Leave out --guided"),
        ("restore rd300nx set.syx --to user.live_set.1 --guided", "w", ".RDS"),
    ],
)
def test_refusals(sim, words, answer, cause):
    sim("dump mc808 user.patch.1 -o bank.syx")
    sim("dump rd300nx live_set -o set.syx")
    assert cause in sim(words, status=2, answer=answer).err


def guided_banks():
    for name in DEVICES:
        device = find_device(name)
        for area in device.areas:
            slot = next(device.items_in(area))
            if can_be_guided(slot) and not area.options.optional:
                yield pytest.param(name, area, id=f"{name}-{area.segments[1]}")


@pytest.mark.parametrize(("name", "area"), list(guided_banks()))
def test_every_map_that_stores_only_from_its_panel(sim, name, area):
    device = find_device(name)
    assert is_selectable(device, area)
    slot = list(device.items_in(area))[2].path
    sim(f"dump {name} {slot} -o one.syx")
    old = sim(f"get {name} {slot}.name").out
    sim(f"set {name} {slot}.name Guided --file one.syx")
    sim(f"restore {name} one.syx --guided", answer="w")
    assert sim(f"get {name} {slot}.name").out == "Guided\n"
    sim(f"undo {name}", answer="w")
    assert sim(f"get {name} {slot}.name").out == old


def test_a_bare_slot_of_a_model_with_both_kinds_is_the_one_that_midi_stores(sim):
    assert sim("store sh01 A1 --json", answer="y").json["to"] == "user.patch.A1"


def tone_of(sim, slot):
    sim(f"select jdxi {slot}")
    return sim("get jdxi part1.tone.name").out.strip()


def test_programs_go_with_their_own_tones_both_ways(sim, only):
    slots = ("user.program.E01", "user.program.E02")

    def store_tones(*names):
        for slot, name in zip(slots, names, strict=True):
            sim(f"set jdxi part1.tone.name {name}")
            sim(f"store jdxi {slot} --guided", answer="w")

    only(*slots, "system")
    store_tones("One", "Two")
    sim("backup studio jdxi")
    store_tones("Three", "Four")
    assert "Left as they are: system" in sim("restore jdxi studio --guided", answer="w\nw").err
    number = sim("undo jdxi --list --json").json[0]["number"]
    assert [tone_of(sim, slot) for slot in slots] == ["One", "Two"]
    sim(f"undo jdxi {number}", answer="w\nw")
    assert [tone_of(sim, slot) for slot in slots] == ["Three", "Four"]
