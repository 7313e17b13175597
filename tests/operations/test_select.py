from pathlib import Path

import pytest

from roland_cli.errors import InstrumentError
from roland_cli.operations.select import select
from roland_cli.operations.steps.reading import read
from roland_cli.transaction.snapshot import history_of
from tests.support import Bench


@pytest.mark.parametrize(
    ("words", "messages"),
    [
        ("sh32 B88 --channel 3", ["B2 00 57", "B2 20 00", "C2 7F"]),
        ("sh32 c11", ["B0 00 57", "B0 20 40", "C0 00"]),
        ("sh32 performance.21 --channel 16", ["BF 00 55", "BF 20 00", "CF 08"]),
        ("mc808 user.patch.133 --part 5", ["B4 00 51", "B4 20 01", "C4 04"]),
        ("brisa user.tone.48", ["B0 00 55", "B0 20 00", "C0 2F"]),
    ],
)
def test_bank_tables(roland, words, messages):
    assert roland(f"select {words} --dry-run").lines == messages


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("brisa 5", "preset.tone.5"),
        ("sh32 A19", "A11-B88"),
        ("sh32 A11 --part 5", "1 to 4"),
        ("rd300nx 1", "Choose one on its panel"),
    ],
)
def test_wrong_slots(sim, words, cause):
    assert cause in sim(f"select {words}", status=2).err


def test_the_channel_is_read_and_the_edit_can_be_had_back(sim):
    sim("set sh32 performance.part2.receive_channel 9 user.patch.B11.level 7 part2.patch.level 33")
    assert sim("select sh32 B11 --part 2 --json").json == {"slot": "user.patch.B11", "channel": 9, "verified": True}
    assert sim("get sh32 part2.patch.level").out == "7\n"
    sim("undo sh32")
    assert sim("get sh32 part2.patch.level").out == "33\n"


def test_sounds_without_an_address_are_dumped_and_restored_to_a_buffer(sim):
    sim("set mc808 part1.patch.name Mine")
    sim("dump mc808 -o before.syx")
    sim("dump mc808 user.patch.1-2 user.rhythm.3 part1.patch -o bank.syx")
    names = {slot["path"]: slot["name"] for slot in sim("list mc808 --file bank.syx --json").json}
    assert names == {
        "user.patch.1": "User 1",
        "user.patch.2": "User 2",
        "user.rhythm.3": "User 3",
        "part1.patch": "Mine",
    }
    sim("diff mc808 before.syx --exit-code")
    assert "--to" in sim("restore mc808 bank.syx --from user.patch.2", status=2).err
    sim("restore mc808 bank.syx --from user.patch.2 --to part3.patch")
    assert sim("get mc808 part3.patch.name").out == "User 2\n" and Path("bank.syx").exists()


def test_the_edit_is_put_back_after_ctrl_c():
    bench = Bench()
    bench.fill("patch", "part1.patch")
    before = bench.holds("system", "performance", "patch", "part1.patch")

    def interrupt(block, _):
        if block.item.name == "C13":
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        read(bench.session, bench.blocks("preset.patch"), interrupt)
    assert bench.holds("system", "performance", "patch", "part1.patch") == before
    assert not history_of(bench.session).listing()


def test_identical_sounds_are_told_from_a_slot_that_did_not_load():
    bench = Bench("mc808")
    first = bench.fill("user.patch.1")
    bench.unit.memory |= dict(zip(bench.blocks("user.patch.2"), first.values(), strict=True))
    assert read(bench.session, bench.blocks("user.patch.1-2")) == bench.holds("user.patch.1-2")
    edit = bench.fill("part1.patch", seed=5)
    bench.unit._load = lambda *_: None  # it takes the numbers, and loads nothing
    with pytest.raises(InstrumentError, match=r"did not load user\.patch\.3"):
        read(bench.session, bench.blocks("user.patch.3"))
    assert bench.holds("part1.patch") == edit


def test_selecting_the_same_slot_again_is_verified_only_by_its_sound():
    bench = Bench()
    (slot,) = bench.device.resolve("user.patch.A11")
    assert select(bench.session, slot.path).verified
    bench.fill("patch")
    bench.unit._channel_message = lambda _: None
    with pytest.raises(InstrumentError, match="did not load"):
        select(bench.session, slot.path)


def test_a_mode_in_which_another_part_takes_the_channel():
    bench = Bench()
    (slot,), (system,) = bench.device.resolve("user.patch.B21"), bench.blocks("system")
    store = bench.unit._store
    bench.unit._store = lambda block, *rest: block is system or store(block, *rest)
    edit = bench.fill("part1.patch")
    with pytest.raises(InstrumentError, match=r"by performance\.part1, not by system"):
        read(bench.session, bench.blocks("preset.patch.C11"))
    assert bench.holds("part1.patch") == edit
    assert select(bench.session, slot.path).verified
