"""Patch files that are made to be slow or large, each answered under a cap on memory and time."""

import resource
import sys
from collections.abc import Iterable
from pathlib import Path

from measure import ROLAND, cost, heading, median, row, workspace

RUNS = 3
CAP_MEGABYTES, CAP_SECONDS = 200, 3
# This becomes the command, so a run that needs more address space or processor time fails.
_CAPPED = f"""
import os, resource, sys
resource.setrlimit({resource.RLIMIT_AS}, ({CAP_MEGABYTES << 20},) * 2)
resource.setrlimit({resource.RLIMIT_CPU}, ({CAP_SECONDS},) * 2)
os.dup2(os.open("errors.txt", os.O_WRONLY | os.O_CREAT | os.O_TRUNC), 2)
os.execv(sys.argv[1], sys.argv[1:])
"""


def globs(ending: str) -> list[str]:
    return [f'"user.patch.*.tone*.{"*" * count}{ending}": 1' for count in range(1, 401)]


def refuse(job: str, lines: Iterable[str], *words: str, status: int = 1) -> None:
    path = Path("hard.yaml")
    path.write_text("\n".join(lines), encoding="utf-8")
    command = [sys.executable, "-S", "-c", _CAPPED, ROLAND, *words, path.name, "--dry-run"]
    ours = median([cost(*command, status=status) for _ in range(RUNS)])
    if not (error := Path("errors.txt").read_text(encoding="utf-8")).startswith("roland: hard.yaml"):
        raise SystemExit(f"{job}: {error}")
    base = median([cost(sys.executable, "-c", "import click, rtmidi, yaml") for _ in range(RUNS)])
    size = path.stat().st_size
    shown = f"{size / 1e6:.0f} MB" if size > 1e6 else f"{size / 1e3:.0f} KB"
    times = f"{ours.seconds:.2f} s", f"{base.seconds * 1000:.0f} ms", f"{ours.seconds / base.seconds:.1f}"
    row(job, shown, *times, f"{ours.megabytes:.0f} MB")


def main() -> None:
    heading("File", "Size", "Time to refuse", "Baseline: import", "Ratio", "Peak memory")
    head, restore = "device: junods", ("restore", "junods")
    keys = [f"unknown_key_{number}: 1" for number in range(1_225_000)]
    with workspace():
        refuse("400 globs that end in `level*`", [head, *globs("level*")], *restore)
        refuse("400 globs for one value, which fits", [head, *globs("dry_send_level")], *restore)
        refuse("Unknown keys", [head, *keys], *restore)
        refuse("Unknown keys, with `device` last", ["format: 1", *keys, head], *restore)
        refuse("Unknown keys, on one line", [f"{{{head}, {', '.join(keys)}}}"], *restore)


if __name__ == "__main__":
    main()
