"""Work on the largest memory, a whole TD-50X: whole processes, each run in turn with its baseline."""

import tempfile
from functools import partial

from commands import compare
from measure import ROLAND, Cost, cost, heading, workspace

RUNS = 5


def add(name: str) -> Cost:
    """Add a file to an empty library."""
    with tempfile.TemporaryDirectory() as home:
        return cost(ROLAND, "library", "add", name, ROLAND_HOME=home)


def main() -> None:
    heading("Job", "Time", "Baseline: import", "Ratio", "Target", "Peak memory")
    with workspace():
        cost(ROLAND, "dump", "td50x", "-o", "all.syx", "--sim")
        at_random = ["--amount", "100", "--seed", "1", "--file", "all.syx", "--yes"]
        cost(ROLAND, "randomize", "td50x", "user.kit", *at_random)
        cost(ROLAND, "convert", "all.syx", "all.yaml")
        for name in ("all.syx", "all.yaml"):
            jobs = {
                "list": partial(cost, ROLAND, "list", "td50x", "--file", name),
                "get": partial(cost, ROLAND, "get", "td50x", "user.kit.100.snare_head", "--file", name),
                "library add": partial(add, name),
            }
            for job, run in jobs.items():
                compare(f"`{job}` with `{name}`", run, "click, rtmidi, yaml", "2 s, 150 MB", RUNS)


if __name__ == "__main__":
    main()
