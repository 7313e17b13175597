"""1,200 transfers over a bad cable. Each must end in the right bytes or a clear failure, never in a wrong success."""

import functools
import os

import pytest

from roland_cli.errors import InstrumentError
from roland_cli.operations.set import Request, apply_edits
from roland_cli.operations.steps.reading import read
from roland_cli.operations.undo import undo
from tests.midi.faults import FAULTS, FaultyWire
from tests.support import Bench, random_image, write

SEEDS = int(os.environ.get("FAULT_SEEDS", 10))


def dump(name, *paths):
    def job(bench, seed):
        expected = bench.fill(*paths, seed=seed)
        return read(bench.session, list(expected)), expected

    return name, job


def restore(name, *paths):
    def job(bench, seed):
        before, wanted = bench.fill(*paths, seed=seed), random_image(bench.device, *paths, seed=-seed - 1)
        write(bench.session, wanted, "restore")
        restored = bench.holds(*paths)
        undo(bench.session)
        return (restored, bench.holds(*paths)), (wanted, before)

    return name, job


def one_of_a_pair(bench, seed):
    bench.fill("part9.patch", "part10.rhythm", seed=seed)
    wanted = bench.blocks("part9,part10.patch.tmt", "part9,part10.rhythm.key60")
    return read(bench.session, wanted), bench.holds("part9.patch.tmt", "part10.rhythm.key60")


def set_values(bench, seed):
    expected = bench.fill("patch", seed=seed)
    common = next(iter(expected))
    expected[common] = b"\x05" + expected[common][1:0x24] + b"\x02" + expected[common][0x25:]
    apply_edits(bench.session, [Request("patch.level", "5"), Request("patch.filter_type", "BPF")], "set")
    return bench.holds("patch"), expected


def program_then_buffer(bench, seed):
    """The buffer is right to begin with, until the program number loads another sound over it."""
    bench.fill("preset.tone.1", "user.tone.2", seed=seed)
    wanted = bench.fill("tone", seed=seed + 1) | {bench.blocks("setup")[0]: bytes([85, 0, 1])}
    write(bench.session, wanted, "restore")
    return (bench.holds("tone"), bench.holds("setup")[bench.blocks("setup")[0]][:3]), (
        {block: wanted[block] for block in bench.blocks("tone")},
        bytes([85, 0, 1]),
    )


def by_selecting(bench, seed):
    slots, edit = bench.fill("user.patch.1-3", seed=seed), bench.fill("part1.patch", seed=-seed - 1)
    return (read(bench.session, list(slots)), bench.holds("part1.patch")), (slots, edit)


JOBS = [
    dump("sh32", "user.patch.A11-A12", "user.arpeggio.11"),
    dump("rd300nx", "live_set.piano1-piano2", "live_set.mfx"),
    dump("jv1080", "user.patch.1"),
    restore("sh32", "user.patch.A11-A12"),
    restore("rd300nx", "live_set.piano1", "live_set.chorus"),
    restore("sh32", "user.chord.11"),
    ("mc808", one_of_a_pair),
    ("sh32", set_values),
    ("brisa", program_then_buffer),
    ("mc808", by_selecting),
]


@pytest.mark.parametrize("faults", [*([fault] for fault in FAULTS), FAULTS], ids=[*FAULTS, "mixed"])
def test_no_wrong_success(faults, monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda _: None)
    failures = met = 0
    for number, (name, job) in enumerate(JOBS):
        for seed in range(number * SEEDS, (number + 1) * SEEDS):
            wire = functools.partial(FaultyWire, faults=faults, rate=0.1, seed=seed, one_at_a_time=seed % 5 == 0)
            bench = Bench(name, wire=wire)
            try:
                got, expected = job(bench, seed)
            except InstrumentError as error:
                assert bench.device.name in str(error) or "cable" in str(error)
                failures += 1
            else:
                assert got == expected, f"job {number}, seed {seed}"
            met += bench.wire.count
    assert met > 10 * SEEDS
    assert failures <= 0.03 * SEEDS * len(JOBS)  # giving up is allowed, but must be rare
