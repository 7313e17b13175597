"""Reading many sounds by selecting them. Times are on the simulated cable's clock, and the same in every run."""

import functools
import json
import os
import random
from pathlib import Path
from unittest import mock

import pytest

from roland_cli.sim.unit import SimulatedUnit
from roland_cli.transaction.guided_write import read_sounds
from tests.midi.faults import FaultyWire
from tests.support import Bench, blocks, random_image
from tests.transaction.rig import Rig

PATCH_ON_THE_WIRE = (81 + 41 + 4 * 139 + 6 * 13) * 0.00032  # six blocks, and 13 bytes around each


@pytest.fixture(autouse=True)
def quick_disk(monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda _: None)


def fill(rig, count, shared):
    """Each block is that of the patch before with the chance `shared(number)`, and otherwise new."""
    dice, last = random.Random(1), None
    for number in range(1, count + 1):
        new = list(random_image(rig.device, f"user.patch.{number}", seed=number).values())
        last = [old if dice.random() < shared(number) else own for old, own in zip(last or new, new, strict=True)]
        rig.unit.put(f"user.patch.{number}", last)


def dump(rig, path):
    """Returns the seconds that it took, once the file and the unit have been found right."""
    expected, start, began = rig.sound(path), rig.unit.state(), rig.port.clock
    result = rig(f"dump mc808 {path} -o out.syx --yes")
    assert rig.read_file("out.syx") == expected
    assert rig.unit.state() == start
    return rig.port.clock - began, result


@pytest.mark.parametrize(("shared", "most"), [(0, 2.0), (0.8, 2.5), (1, 2.5)])
def test_48_patches_come_near_the_speed_of_the_wire(shared, most):
    rig = Rig("mc808", load=0.04)
    fill(rig, 48, lambda _: shared)
    seconds, result = dump(rig, "user.patch.1-48")
    assert seconds / (48 * PATCH_ON_THE_WIRE) < most
    assert "48 sounds by selecting each takes about 25 seconds" in result.err


@pytest.mark.parametrize("sharing", ["never", "mostly", "always", "suddenly"])
@pytest.mark.parametrize(
    "quirks",
    [
        {"load": 1.2},
        {"load": 2.2},
        {"load": 0.02, "load_step": 0.02},
        {"load": 0.02, "load_step": 0.4},
        {"load": 0.02, "load_step": 0.25, "load_order": "backwards"},
        {"load": 0.3, "load_step": 0.2, "load_order": "shuffled"},
    ],
    ids=str,
)
def test_a_unit_that_slows_down_or_begins_to_load_block_by_block_is_still_read_right(quirks, sharing):
    rig = Rig("mc808", quick_loads=8, **quirks)
    chances = {"never": 0, "mostly": 0.7, "always": 1}
    fill(rig, 14, lambda number: chances.get(sharing, 0.7 * (number > 8)))
    expected = rig.sound("user.patch.1-14")
    rig("dump mc808 user.patch.1-14 -o out.syx", status=None if quirks["load"] > 1.5 else 0)
    assert rig.read_file("out.syx") == expected


@pytest.mark.parametrize("index", [2, 5], ids=["another block", "the last block"])
def test_a_sound_whose_own_value_is_the_mark(index):
    """Each patch is the one before, with every value of one block in turn lowered by one, as a mark does."""
    rig = Rig("mc808", load=0.04)
    fill(rig, 8, lambda _: 1)
    level = rig.device.root.find(f"user.patch.1.tone{index - 1}.level").row.offset
    for number in range(1, 9):
        block = blocks(rig.device, f"user.patch.{number}")[index]
        data = rig.unit.bytes_of(block)
        rig.unit.memory[block] = data[:level] + bytes([100 - number]) + data[level + 1 :]
    seconds, result = dump(rig, "user.patch.1-8")
    assert sum(message[0] == 0xC0 for message in result.sent) > 12, "no mark was met"
    assert seconds < 8 * 7, "each wait has made the next one longer"


@pytest.mark.parametrize("seed", range(4))
def test_a_cable_that_loses_marks_and_program_changes(seed):
    wire = functools.partial(FaultyWire, faults=("lost",), rate=0.05, seed=seed)
    rig = Rig("mc808", wire=wire, load=0.1, load_step=0.05)
    fill(rig, 12, lambda _: 0.6)
    dump(rig, "user.patch.1-12")


@pytest.mark.parametrize("busy", ["writes", "all"])
def test_a_unit_that_drops_marks_while_it_answers_gets_them_one_at_a_time(busy):
    rig = Rig("mc808", busy=busy, quick_loads=4, load=0.02, load_step=0.2, load_order="backwards")
    fill(rig, 16, lambda _: 0.7)
    dump(rig, "user.patch.1-16")
    assert 0 < rig.port.wire.dropped < 16


def test_an_equal_neighbour_after_many_that_differ_does_not_lengthen_later_waits():
    rig = Rig("mc808", load=0.04)
    fill(rig, 128, lambda number: number % 40 == 0)
    seconds, _ = dump(rig, "user.patch.1-128")
    assert seconds / (128 * PATCH_ON_THE_WIRE) < 2.5


def test_slots_of_which_other_blocks_are_wanted():
    rig = Rig("mc808", load=0.8)
    fill(rig, 2, lambda _: 0)
    paths = ["user.patch.1.tone1.level", "user.patch.2.tone2.level"]
    found = json.loads(rig(f"get mc808 {' '.join(paths)} --json").out)
    assert found == {path: rig.unit.raw(path) for path in paths}


def programs(result):
    return sum(message[0] == 0xC0 for message in result.sent)


def test_a_card_that_is_out_is_found_before_the_long_reading_begins():
    rig = Rig("mc808", absent=("user.card_patch.*", "user.card_rhythm.*"))
    start = rig.unit.state()
    result = rig("dump mc808 user.patch.1-24 user.card_patch user.card_rhythm -o out.syx", status=1)
    assert "Nothing is stored in user.card_patch" in result.err
    assert programs(result) < 24 + 20 and rig.unit.state() == start
    assert result.err.index("user.card_rhythm does not load") < result.err.index("Reading 24 sounds")


def test_a_backup_leaves_out_the_banks_that_a_card_lacks_and_misses_any_other():
    rig = Rig("mc808", absent=("user.card_patch.129-1024", "user.patch.129-256"))
    items = [slot for path in ("user.patch.119-138", "user.card_patch.119-138") for slot in rig.device.resolve(path)]
    with mock.patch("roland_cli.operations.backup._items", lambda _: items):
        result = rig("backup b mc808 --json", status=1)
    (report,) = json.loads(result.out)
    assert report["items"] == [
        f"user.{bank}.{number}" for bank in ("patch", "card_patch") for number in range(119, 129)
    ]
    assert report["missing"] == [f"user.patch.{number}" for number in range(129, 139)]
    assert "user.card_patch.129-138 does not load, so it is taken to be empty or not plugged in" in result.err


def test_a_dump_keeps_the_other_banks_where_one_does_not_load():
    rig = Rig("mc808", absent=("user.patch.1-128",))
    result = rig("dump mc808 user.patch.119-138 -o out.syx", status=1)
    assert "not for user.patch.119-128" in result.err and rig.read_file("out.syx") == rig.sound("user.patch.129-138")


def test_a_card_whose_first_slot_is_empty_is_not_taken_to_be_out():
    result = Rig("mc808", absent=("user.card_patch.1",))("dump mc808 user.card_patch.1-12 -o out.syx", status=1)
    assert "did not load user.card_patch.1." in result.err and not Path("out.syx").exists()


class LateTones(SimulatedUnit):
    """A JD-Xi whose program comes at once, and whose tones come a second later, from the fourth program on."""

    clock, count, pending = None, 0, None

    def _load(self, selector, depth=0):
        tones = {b: self.bytes_of(b) for b in blocks(self.device, "part1.tone", "part3.tone")}
        super()._load(selector, depth)
        self.count += not depth
        if not depth and self.count > 3:
            self.pending = self.clock() + 1, {block: self.bytes_of(block) for block in tones}
            self.memory |= tones

    def receive(self, raw):
        if self.pending and self.clock() >= self.pending[0]:
            self.memory |= self.pending[1]
            self.pending = None
        return super().receive(raw)


def test_a_programs_tones_that_come_after_it_are_waited_for():
    bench = Bench("jdxi", unit=LateTones)
    bench.unit.clock = bench.port.now
    slots = bench.device.resolve("user.program.E01-E06")
    for number, slot in enumerate(slots):
        bench.unit.included[slot] = random_image(bench.device, "part1.tone", "part3.tone", seed=number // 2)
    sounds = read_sounds(bench.session, slots)
    assert all(bench.unit.included[slot].items() <= sounds[slot].items() for slot in slots)
