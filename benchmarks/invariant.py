"""The safety invariant of tests/transaction, in 100,000 cases: `invariant.py [COUNT [FIRST_SEED]]`."""

import collections
import itertools
import multiprocessing
import os
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from measure import heading, row, workspace

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))
from tests.transaction.disk_invariant import sweep
from tests.transaction.invariant import ENDINGS, check_case
from tests.transaction.sequences import check_sequences

COLUMNS = (*ENDINGS.values(), "broken")


def one_command(seed: int) -> list[str]:
    return [check_case(seed)]


def some_sequences(seed: int) -> list[str]:
    return ["done"] * check_sequences(seed, 100)


class Part(NamedTuple):
    name: str
    share: float  # of all the cases
    cases_of: Callable[[int], Iterable[str]]  # how each case of one seed ends
    seeds_at_once: int


PARTS = (
    Part("One command on an instrument", 0.40, one_command, 500),
    Part("A file or backup, stopped on the disk", 0.55, sweep, 10),
    Part("A sequence of commands", 0.05, some_sequences, 1),
)


def run_seeds(job: tuple[Part, range]) -> collections.Counter[str]:
    part, seeds = job
    endings = collections.Counter[str]()
    os.fsync = lambda _: None  # a kill and a power cut are simulated, so nothing needs to reach the disk
    with workspace():
        Path("work").mkdir()
        os.environ["ROLAND_HOME"] = str(Path("home").resolve())
        os.chdir("work")
        for seed in seeds:
            try:
                endings.update(part.cases_of(seed))
            except Exception as error:
                endings["broken"] += 1
                print(f"{part.name}, seed {seed}: {error!r}", file=sys.stderr, flush=True)
        os.chdir(Path.home())
    return endings


def jobs(part: Part, first_seed: int) -> Iterator[tuple[Part, range]]:
    starts = itertools.count(first_seed, part.seeds_at_once)
    return ((part, range(start, start + part.seeds_at_once)) for start in starts)


def run_part(part: Part, count: int, first_seed: int) -> collections.Counter[str]:
    """Run seeds in their order until there are at least `count` cases.

    Each round is run to its end. A worker that is in a case would take the pool's SIGTERM for a part of that case.
    """
    endings = collections.Counter[str]()
    waiting = jobs(part, first_seed)
    with multiprocessing.Pool() as pool:
        while endings.total() < count:
            for more in pool.map(run_seeds, itertools.islice(waiting, os.cpu_count())):
                endings += more
    return endings


def main() -> None:
    count = int(sys.argv[1]) if sys.argv[1:] else 100_000
    first_seed = int(sys.argv[2]) if sys.argv[2:] else 0
    broken = 0
    heading("Part", "Cases", "Exit 0", "Exit 1", "Signal", "Killed", "Invariant broken", "Time")
    with workspace() as folder:
        tempfile.tempdir = folder  # the workers' own folders go with it
        for part in PARTS:
            began = time.monotonic()
            endings = run_part(part, round(count * part.share), first_seed)
            counts = [f"{number:,}" for number in (endings.total(), *(endings[key] for key in COLUMNS))]
            row(part.name, *counts, f"{time.monotonic() - began:.0f} s")
            broken += endings["broken"]
    sys.exit(bool(broken))


if __name__ == "__main__":
    main()
