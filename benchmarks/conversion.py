"""Converting JV-1080 patches for other models, beside converting the same file to .syx."""

import random
from pathlib import Path

from measure import ROLAND, Cost, cost, heading, median, row, workspace

from roland_cli.files.dump import Dump
from roland_cli.registry.catalog import find_device
from roland_cli.registry.names.names_file import names_of
from roland_cli.registry.tree import Block
from roland_cli.registry.values.kinds import Choice

RUNS = 7
TARGETS = ("xv3080", "integra7", "junods", "mc808")


def random_block(block: Block, dice: random.Random) -> bytes:
    """Every value is anywhere in its range, which is harder than real patches are. The waves are internal ones."""
    data = bytearray(block.spec.initial)
    values = [(each, each.kind) for each in block.spec.rows if not each.name.startswith("wave_group")]
    for each, kind in values:
        if isinstance(kind, Choice) and each.end <= len(data):
            data[each.offset : each.end] = kind.encode(dice.randint(kind.low, kind.high))
    for effect in names_of(block).effects:
        for parameter in getattr(effect.active(bytes(data)), "parameters", ()):
            data[parameter.row.offset] = dice.randint(parameter.kind.low, parameter.kind.high)
    return bytes(data)


def write_banks(name: str, count: int) -> None:
    """One file with so many versions of all 128 patches."""
    dice = random.Random(0)
    dump = Dump(find_device("jv1080"))
    (bank,) = dump.device.resolve("user.patch")
    dump.takes = [{block: random_block(block, dice) for block in bank.blocks} for _ in range(count)]
    Path(name).write_bytes(b"".join(dump.messages()))


def convert(name: str, *more: str) -> Cost:
    return cost(ROLAND, "convert", name, "out.syx", "--yes", *more)


def main() -> None:
    heading(
        "For", "128 patches", "Baseline: to .syx", "Ratio", "Target", "1,280 patches", "Ratio", "Target", "Peak memory"
    )
    with workspace():
        write_banks("one.syx", 1)
        write_banks("ten.syx", 10)
        for target in TARGETS:
            runs = [
                (convert("one.syx", "--for", target), convert("one.syx"), convert("ten.syx", "--for", target))
                for _ in range(RUNS)
            ]
            one, base, ten = (median(list(costs)) for costs in zip(*runs, strict=True))
            first, plain, last = (f"{each.seconds * 1000:.0f} ms" for each in (one, base, ten))
            ratios = f"{one.seconds / base.seconds:.2f}", f"{ten.seconds / one.seconds:.1f}"
            row(f"`{target}`", first, plain, ratios[0], 2, last, ratios[1], 10, f"{ten.megabytes:.0f} MB")


if __name__ == "__main__":
    main()
