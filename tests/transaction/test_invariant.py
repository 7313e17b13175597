"""A quick share of the invariant's cases. benchmarks/invariant.py runs 100,000."""

import os

import pytest

from tests.transaction import disk_invariant
from tests.transaction.invariant import JOBS, check_case
from tests.transaction.rig import Rig
from tests.transaction.sequences import check_sequences

ROUNDS = 20


@pytest.mark.parametrize("number", range(len(JOBS)), ids=[f"{name}-{job.__name__}" for name, job in JOBS])
def test_no_sound_is_lost_and_no_success_is_false(number, monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda _: None)
    endings = {check_case(seed) for seed in range(number, ROUNDS * len(JOBS), len(JOBS))}
    assert "done" in endings and len(endings) > 1


@pytest.mark.parametrize(
    "number", range(len(disk_invariant.JOBS)), ids=[f"{job.__name__}-{variant}" for job, variant in disk_invariant.JOBS]
)
def test_a_file_or_backup_that_is_stopped_at_any_step_is_the_old_one_or_the_new_one(number, monkeypatch):
    """Each job has another turn, so that among the jobs of one kind, each step meets several ways to stop."""
    monkeypatch.setattr(os, "fsync", lambda _: None)
    endings = set(disk_invariant.sweep(number * (1 + len(disk_invariant.JOBS))))
    assert "done" in endings and "killed" in endings


@pytest.mark.parametrize("seed", range(4))
def test_a_sequence_of_commands_and_undos_does_what_a_plain_model_does(seed, monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda _: None)
    assert check_sequences(seed, 30) >= 30


@pytest.mark.parametrize("slot", ["user.patch.A11", "preset.patch.C13"])
def test_a_load_is_seen_in_another_buffer_than_the_mode_lets_expect(slot):
    """This unit loads `patch` whatever its mode, and `patch` holds that sound already."""
    rig = Rig("sh32", load=0.8)
    rig("set sh32 system.sound_mode PERFORM")
    rig.unit.put("patch", rig.sound(slot))
    start = rig.unit.state()
    rig(f"select sh32 {slot}")
    assert not rig.unit._loads, "the command ended before the load"
    rig("undo sh32")
    assert rig.unit.state() == start
