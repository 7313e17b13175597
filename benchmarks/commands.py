"""Start-up, Tab completion and work on files: whole processes, each run in turn with its baseline."""

import random
import shutil
import sys
from collections.abc import Callable
from pathlib import Path

from measure import ROLAND, Cost, cost, heading, median, row, sealed, workspace

RUNS = 21
LARGE_MAP = "mc909"  # always the same one, so that two releases can be compared


def compare(job: str, run: Callable[[], Cost], imports: str, target: str, runs: int = RUNS) -> None:
    pairs = [(run(), cost(sys.executable, "-c", f"import {imports}")) for _ in range(runs)]
    ours, base = (median(list(costs)) for costs in zip(*pairs, strict=True))
    ratio = f"{ours.seconds / base.seconds:.2f}"
    baseline = f"`{imports}`, {base.seconds * 1000:.0f} ms"
    row(job, f"{ours.seconds * 1000:.0f} ms", baseline, ratio, target, f"{ours.megabytes:.0f} MB")


def patches(size: int) -> bytes:
    """JV-1080 patches at random, going round the 128 slots."""
    dice, messages = random.Random(0), []
    for number in range(size // 643):
        for offset, length in ((0, 72), (0x10, 129), (0x12, 129), (0x14, 129), (0x16, 129)):
            data = bytes(byte % 95 + 32 for byte in dice.randbytes(length))
            messages.append(sealed(b"\xf0\x41\x10\x6a\x12", bytes([0x11, number % 128, offset, 0]) + data))
    return b"".join(messages)


def edit(name: str) -> Cost:
    shutil.copy(name, copy := f"copy{Path(name).suffix}")
    return cost(ROLAND, "set", "sh32", "user.patch.*.cutoff", "-=1", "--file", copy)


def main() -> None:
    path, start_up = "part1.patch.tone1.tvf_cutoff_frequency", "click, rtmidi, yaml"
    tab = {"COMP_WORDS": f"roland set {LARGE_MAP} {path[:22]}", "COMP_CWORD": "3", "_ROLAND_COMPLETE": "bash_complete"}
    heading("Job", "Time", "Baseline: import", "Ratio", "Target", "Peak memory")
    with workspace():
        dry_run = [ROLAND, "set", LARGE_MAP, path, "64", "--dry-run"]
        compare(f"`set --dry-run` on a large map, `{LARGE_MAP}`", lambda: cost(*dry_run), start_up, "1.2")
        compare("Tab on a path of that map", lambda: cost(ROLAND, **tab), "click, yaml", "1.5")
        cost(ROLAND, "randomize", "sh32", "user.patch", "--amount", "100", "--seed", "1", "--sim", "--yes")
        for name, paths in (("patches.syx", ["user.patch"]), ("patches.yaml", ["user.patch"]), ("all.syx", [])):
            cost(ROLAND, "dump", "sh32", *paths, "-o", name, "--sim")
            compare(f"Edit 128 SH-32 patches in `{name}`", lambda name=name: edit(name), start_up, "300 ms")
        for megabytes in (2, 8):
            Path("big.syx").write_bytes(patches(megabytes << 20))
            target = "2 s, 150 MB" if megabytes == 2 else "linear"
            compare(
                f"Inspect {megabytes} MB of patches", lambda: cost(ROLAND, "inspect", "big.syx"), start_up, target, 5
            )
        edits = (
            bytes([0x30, number % 128, 0, number // 128 % 64, number // 8192]) for number in range((2 << 20) // 13)
        )
        Path("big.syx").write_bytes(b"".join(sealed(b"\xf0\x41\x10\x00\x4a\x12", body) for body in edits))
        compare(
            "Inspect 2 MB of one-byte edits", lambda: cost(ROLAND, "inspect", "big.syx"), start_up, "2 s, 150 MB", 5
        )


if __name__ == "__main__":
    main()
