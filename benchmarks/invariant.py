"""The safety invariant of tests/transaction/invariant.py, in 100,000 cases: `invariant.py [COUNT [FIRST_SEED]]`."""

import collections
import multiprocessing
import os
import sys
import time
from pathlib import Path

from measure import heading, row, workspace

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))
from tests.transaction.invariant import JOBS, check_case

ENDINGS = ("done", "failed", "interrupted", "killed", "broken")


def run_cases(seeds: range) -> collections.Counter[str]:
    endings = collections.Counter[str]()
    os.fsync = lambda _: None  # a kill is simulated, so nothing needs to reach the disk
    with workspace():
        for seed in seeds:
            try:
                endings[check_case(seed)] += 1
            except Exception as error:
                endings["broken"] += 1
                print(f"seed {seed}: {error!r}", file=sys.stderr, flush=True)
        os.chdir(Path.home())
    return endings


def main() -> None:
    count = int(sys.argv[1]) if sys.argv[1:] else 100_000
    first = int(sys.argv[2]) if sys.argv[2:] else 0
    seeds, began = range(first, first + count), time.monotonic()
    with workspace(), multiprocessing.Pool() as pool:
        shares = pool.map(run_cases, [seeds[at : at + 1000] for at in range(0, count, 1000)], chunksize=1)
    endings = sum(shares, collections.Counter[str]())
    heading("Cases", "Jobs", "Exit 0", "Exit 1", "Ctrl-C", "Killed", "Invariant broken", "Time")
    row(f"{count:,}", len(JOBS), *(f"{endings[key]:,}" for key in ENDINGS), f"{time.monotonic() - began:.0f} s")
    sys.exit(bool(endings["broken"]))


if __name__ == "__main__":
    main()
