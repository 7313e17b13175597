"""Restoring many sounds, with replies coming in while writes go out. Times are on the simulated cable's clock."""

import functools
import itertools
import json
import operator
import os

import pytest

from roland_cli.disk.storage import data_folder
from tests.midi.faults import FAULTS, FaultyWire
from tests.support import blocks, random_image
from tests.transaction.rig import Rig, Stop
from tests.transaction.units import BusyWire

BYTE, GAP = 0.00032, 0.020
RESTORE = "restore sh32 in.syx --yes"


@pytest.fixture(autouse=True)
def quick_disk(monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda _: None)


class WatchedWire(BusyWire):
    """Keeps each message that is sent, with its time."""

    def __init__(self, unit):
        super().__init__(unit)
        self.log = []
        self.on_write = lambda message: None

    def put(self, piece, now):
        self.log.append((now, piece))
        if piece[5] == 0x12:
            self.on_write(piece)
        super().put(piece, now)


def prepare(rig, path="user.patch.A11-A58", seed=1, every=1):
    """Writes in.syx, in which every so many blocks are new. Returns its sounds, and the seconds of a blind send."""
    new = random_image(rig.device, path, seed=seed)
    sounds = [data if index % every == 0 else rig.unit.bytes_of(b) for index, (b, data) in enumerate(new.items())]
    rig.write_file("in.syx", {path: sounds})
    return sounds, sum((len(data) + 12) * BYTE + GAP for data in sounds)


def restore(rig, path="user.patch.A11-A58", words="", **how):
    """Returns the time as a ratio to a blind send, once the unit has been found to hold the file."""
    sounds, blind = prepare(rig, path, **how)
    began = rig.port.clock
    result = rig(f"{RESTORE} {words}")
    assert rig.sound(path) == sounds
    return (rig.port.clock - began) / blind, result


def remembered():
    path = data_folder() / "gaps.json"
    return list(json.loads(path.read_text()).get("drops_while_answering", {}).values()) if path.exists() else []


@pytest.mark.parametrize(("every", "most"), [(1, 1.35), (21, 0.6)])
def test_a_whole_memory_comes_near_a_blind_send(every, most):
    rig = Rig("sh32")
    start = rig.unit.state()
    before = rig.sound("user")
    ratio, result = restore(rig, "user", every=every, words="--json")
    assert ratio < most
    assert json.loads(result.out)["written"] == sum(map(operator.ne, before, rig.sound("user")))
    assert "user.performance.11" in result.err
    rig("undo sh32")
    assert rig.unit.state() == start


def test_each_sound_is_on_disk_before_its_first_byte_goes_out_and_the_pause_stays_silent():
    rig = Rig("sh32", wire=WatchedWire)
    old = {block: rig.unit.bytes_of(block).hex() for block in blocks(rig.device, "user.patch.A11-A58")}

    def check_history(message):
        address = functools.reduce(lambda number, digit: number * 128 + digit, message[6:10])
        (entry,) = (data_folder() / "history").rglob("0*.json")
        saved = json.loads(entry.read_text())["before"]
        assert all(saved[block.path].lower() == old[block] for block in rig.device.locate(address).item.blocks)

    rig.port.wire.on_write = check_history
    assert restore(rig)[0] < 1.5
    log = rig.port.wire.log
    rests = [later - now - len(sent) * BYTE for (now, sent), (later, _) in itertools.pairwise(log) if sent[5] == 0x12]
    assert len(rests) == 200 and min(rests) > GAP - 1e-9


def test_one_at_a_time_sends_nothing_while_the_unit_is_answering():
    rig = Rig("sh32", busy="all")
    restore(rig, words="--one-at-a-time")
    assert rig.port.wire.dropped == 0 and not remembered()


@pytest.mark.parametrize(("busy", "drops"), [("all", "requests"), ("requests", "requests"), ("writes", "writes")])
def test_a_unit_that_drops_what_overlaps_falls_back_once(busy, drops):
    rig = Rig("sh32", busy=busy)
    assert "misses messages while it is answering" in restore(rig)[1].err
    assert remembered() == [drops] and 0 < rig.port.wire.dropped < 80
    rig.port.wire.dropped = 0
    assert "misses" not in restore(rig, seed=2)[1].err
    assert rig.port.wire.dropped == 0


def test_a_deaf_unit_gets_a_longer_gap_and_then_overlaps():
    rig = Rig("sh32", deaf=0.1)
    assert "deaf" in restore(rig)[1].err and not remembered()
    assert sum(message[5] == 0x12 for message in restore(rig, seed=2)[1].sent) == 200


@pytest.mark.parametrize("fault", FAULTS)
def test_a_faulty_cable_is_not_remembered_as_the_units_habit(fault):
    rig = Rig("sh32", wire=functools.partial(FaultyWire, faults=(fault,), rate=0.05, seed=3))
    start = rig.unit.state()
    restore(rig)
    assert not remembered()
    rig("undo sh32")
    assert rig.unit.state() == start


def test_protected_memory_is_given_up_early():
    rig = Rig("sh32", protected=True)
    prepare(rig, "user")
    result = rig(RESTORE, status=1)
    assert "memory protect" in result.err and "Nothing was changed" in result.err
    assert sum(message[5] == 0x12 for message in result.sent) < 300 and not remembered()


def test_a_value_that_does_not_take_is_named():
    rig = Rig("sh32", stuck=("user.patch.A33", 0))
    prepare(rig)
    assert "did not take 1 value: user.patch.A33." in rig(RESTORE, status=1).err


@pytest.mark.parametrize("how", ["ctrl-c", "kill", "dead"])
def test_one_undo_takes_back_a_stopped_run_and_the_one_that_finished_it(how):
    rig = Rig("sh32")
    start = rig.unit.state()
    sounds, _ = prepare(rig)
    assert rig.run(RESTORE, Stop(how, 93, 0x12)).status != 0
    rig(RESTORE)
    assert rig.sound("user.patch.A11-A58") == sounds
    rig("undo sh32")
    assert rig.unit.state() == start
