"""Start-up, Tab and `inspect` in two copies of the program: one as it is shipped, and one with ten times the maps."""

import compileall
import re
import shutil
from collections.abc import Callable
from pathlib import Path

from commands import patches
from measure import ROLAND, Cost, cost, heading, median, row, workspace

import roland_cli
from roland_cli.registry.mapfile.shipped import SHIPPED

RUNS, TIMES = 31, 10
Job = Callable[[dict[str, str]], Cost]


def install(folder: Path, times: int) -> dict[str, str]:
    """The variables that run a copy of the program. Each further set of maps has other names and another model ID."""
    shutil.copytree(Path(roland_cli.__file__).parent, folder / "roland_cli", ignore=shutil.ignore_patterns("maps"))
    maps = shutil.copytree(SHIPPED, folder / "maps")
    for path in sorted(maps.glob("*.yaml")):
        text = re.sub(r"(?m)^(name|aliases|model_id):.*\n", "", path.read_text(encoding="utf-8"))
        for number in range(1, times):
            name = f"{path.stem}copy{number}"
            header = f"name: {name}\nmodel_id: 00 00 00 00 {number:02X}\n"
            (maps / f"{name}.yaml").write_text(header + text, encoding="utf-8")
    compileall.compile_dir(folder, quiet=1)
    return {"PYTHONPATH": str(folder), "ROLAND_HOME": str(folder / "home")}


def command(*words: str) -> Job:
    return lambda variables: cost(ROLAND, *words, **variables)


def tab(line: str) -> Job:
    asking = {"COMP_WORDS": line, "COMP_CWORD": str(len(line.split()) - 1), "_ROLAND_COMPLETE": "bash_complete"}
    return lambda variables: cost(ROLAND, **asking, **variables)


def first_inspect(variables: dict[str, str]) -> Cost:
    (Path(variables["ROLAND_HOME"]) / "map-index.json").unlink()
    return cost(ROLAND, "inspect", "bank.syx", **variables)


def main() -> None:
    count = len(list(SHIPPED.glob("*.yaml")))
    jobs = [
        ("`set --dry-run`", command("set", "junods", "patch.tone1.cutoff", "64", "--dry-run"), RUNS),
        ("Tab on a path", tab("roland set junods patch.tone1.tv"), RUNS),
        ("Tab on a device", tab("roland set j"), RUNS),
        ("`inspect` on 128 JV-1080 patches", command("inspect", "bank.syx"), RUNS),
        ("The same, the first time after installing", first_inspect, 5),
    ]
    heading("Job", f"{count} maps", f"{count * TIMES} maps", "Ratio", "Peak memory")
    with workspace() as folder:
        copies = install(Path(folder, "few"), 1), install(Path(folder, "many"), TIMES)
        Path("bank.syx").write_bytes(patches(128 * 643))
        for name, job, runs in jobs:
            pairs = [[job(copy) for copy in copies] for _ in range(runs + 1)][1:]  # the first run warms up
            few, many = (median(list(costs)) for costs in zip(*pairs, strict=True))
            times = (f"{each.seconds * 1000:.0f} ms" for each in (few, many))
            row(name, *times, f"{many.seconds / few.seconds:.2f}", f"{many.megabytes:.0f} MB")


if __name__ == "__main__":
    main()
