"""What names cost: `set` and Tab on the longest list, and searches of 100,000 sounds by effect and by wave."""

from pathlib import Path

from commands import compare
from library import write_banks
from measure import ROLAND, cost, heading, workspace

START_UP = "click, rtmidi, yaml"
EDITS = {
    "a number, to compare": ["xv3080", "patch.tone1.wave_number", "1"],
    "the last of 11,214 waves": ["xv3080", "patch.tone1.wave", "ClvMtRsDB fC"],
    "a type and its parameter": ["rd300nx", "live_set.mfx.type=rotary", "live_set.mfx.rotary.speed=FAST"],
}
SEARCHES = [["efx.type=rotary"], ["efx.rate>5"], ["tone*.wave=*piano*"], ["tone*.wave=*a*"]]


def main() -> None:
    heading("Job", "Time", "Baseline: import", "Ratio", "Target", "Peak memory")
    with workspace():
        for job, words in EDITS.items():
            command = [ROLAND, "set", *words, "--dry-run"]
            compare(f"`set --dry-run` of {job}", lambda command=command: cost(*command), START_UP, "1.7")
        line = "roland set xv3080 patch.tone1.wave Pia"
        tab = {"COMP_WORDS": line, "COMP_CWORD": "4", "_ROLAND_COMPLETE": "bash_complete"}
        compare("Tab on those waves", lambda: cost(ROLAND, **tab), "click, yaml", "1.7")
        write_banks(Path("banks"), 100_000)
        cost(ROLAND, "library", "add", "banks")
        for words in SEARCHES:
            command = [ROLAND, "library", "find", *words]
            compare(f"`library find {' '.join(words)}`", lambda command=command: cost(*command), START_UP, "1 s", 5)


if __name__ == "__main__":
    main()
