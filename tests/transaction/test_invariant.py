"""A quick share of the invariant's cases. benchmarks/invariant.py runs 100,000."""

import os

import pytest

from tests.transaction.invariant import JOBS, check_case

ROUNDS = 20


@pytest.mark.parametrize("number", range(len(JOBS)), ids=[f"{name}-{job.__name__}" for name, job in JOBS])
def test_no_sound_is_lost_and_no_success_is_false(number, monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda _: None)
    endings = {check_case(seed) for seed in range(number, ROUNDS * len(JOBS), len(JOBS))}
    assert "done" in endings and len(endings) > 1
