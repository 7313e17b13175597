"""What names cost: `set` and Tab on the longest list, and searches of 100,000 sounds by effect and by wave."""

import sys
from pathlib import Path

from library import write_banks
from measure import ROLAND, cost, heading, median, row, workspace

START_UP = "click, rtmidi, yaml"
EDITS = {
    "a number, to compare": ["xv3080", "patch.tone1.wave_number", "1"],
    "the last of 11,214 waves": ["xv3080", "patch.tone1.wave", "ClvMtRsDB fC"],
    "a type and its parameter": ["rd300nx", "live_set.mfx.type=rotary", "live_set.mfx.rotary.speed=FAST"],
}
SEARCHES = ["efx.type=rotary", "efx.rate>5", "tone*.wave=*piano*", "tone*.wave=*a*"]


def compare(job: str, words: list[str], imports: str, target: str, runs: int, **variables: str) -> None:
    """In processor time: these jobs wait for nothing, so that is what they take on an idle machine."""
    pairs = [(cost(ROLAND, *words, **variables), cost(sys.executable, "-c", f"import {imports}")) for _ in range(runs)]
    ours, base = (median(list(costs)) for costs in zip(*pairs, strict=True))
    time, base_time = ours.processor_seconds * 1000, base.processor_seconds * 1000
    baseline = f"`{imports}`, {base_time:.0f} ms"
    row(job, f"{time:.0f} ms", baseline, f"{time / base_time:.2f}", target, f"{ours.megabytes:.0f} MB")


def main() -> None:
    heading("Job", "Processor time", "Baseline: import", "Ratio", "Target", "Peak memory")
    with workspace():
        for job, words in EDITS.items():
            compare(f"`set --dry-run` of {job}", ["set", *words, "--dry-run"], START_UP, "1.7", 21)
        line = "roland set xv3080 patch.tone1.wave Pia"
        tab = {"COMP_WORDS": line, "COMP_CWORD": "4", "_ROLAND_COMPLETE": "bash_complete"}
        compare("Tab on those waves", [], "click, yaml", "1.7", 21, **tab)
        write_banks(Path("banks"), 100_000)
        cost(ROLAND, "library", "add", "banks")
        for condition in SEARCHES:
            compare(f"`library find {condition}`", ["library", "find", condition], START_UP, "1 s", 5)


if __name__ == "__main__":
    main()
