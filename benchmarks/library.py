"""The library at 10,000 and 100,000 sounds: JV-1080 patches whose 572 values are all drawn at random."""

import json
import os
import random
import subprocess
from pathlib import Path

from measure import ROLAND, Cost, cost, heading, median, row, sealed, workspace

from roland_cli.registry.catalog import find_device
from roland_cli.registry.values.kinds import Choice

BANK = 125


def write_banks(folder: Path, count: int) -> None:
    dice, blocks = random.Random(count), find_device("jv1080").resolve("patch")[0].blocks
    pools = {}  # sounds are mixed from pools of blocks, which is quicker to make and no easier to search
    for spec in {block.spec for block in blocks}:
        kinds = [(row.offset, row.kind) for row in spec.rows if isinstance(row.kind, Choice)]
        pools[spec] = [bytearray(spec.size) for _ in range(2000)]
        for data in pools[spec]:
            for offset, kind in kinds:
                data[offset : offset + kind.size] = kind.encode(dice.randint(kind.low, kind.high))
    folder.mkdir()
    for first in range(0, count, BANK):
        messages = []
        for slot in range(BANK):
            for block in blocks:
                data = bytes(dice.choice(pools[block.spec])[: block.spec.sizes[0]])
                data = data if block.name else f"Sound {first + slot:06}".encode() + data[12:]
                address = bytes([0x11, slot, (block.address - block.item.address) // 128, 0])
                messages.append(sealed(b"\xf0\x41\x10\x6a\x12", address + data))
        (folder / f"{first}.syx").write_bytes(b"".join(messages))


def tagging_meanwhile(folder: str, sound: str) -> Cost:
    """The slowest of the `tag` commands that run, one after another, while the folder is added a second time."""
    costs = []
    with subprocess.Popen([ROLAND, "library", "add", folder], stdout=subprocess.DEVNULL) as adding:
        while adding.poll() is None:
            costs.append(cost(ROLAND, "library", "tag", sound, f"tag{len(costs)}"))
    return max(costs)


def measure(count: int) -> list[Cost]:
    os.environ["ROLAND_HOME"] = str(Path(f"home{count}").resolve())
    write_banks(Path(str(count)), count)
    costs = [cost(ROLAND, "library", "add", str(count))]
    (sound,) = json.loads(subprocess.check_output([ROLAND, "library", "find", "Sound 004321", "--json"]))
    for words in (["find", "00432"], ["find", "tone1.tvf_filter_type=BPF", "level>120"], ["similar", sound["id"]]):
        costs.append(median([cost(ROLAND, "library", *words) for _ in range(5)]))
    return [*costs, tagging_meanwhile(str(count), sound["id"])]


def main() -> None:
    with workspace():
        small, large = measure(10_000), measure(100_000)
    heading("Job", "10,000 sounds", "100,000 sounds", "Ratio", "Target at 100,000", "Peak memory")
    jobs = [("`add`", "100 s"), ("`find` by name", "0.3 s"), ("`find` by two values", "1 s"), ("`similar`", "0.7 s")]
    jobs.append(("The slowest `tag` during an `add`", ""))
    for (job, target), few, many in zip(jobs, small, large, strict=True):
        ratio = f"{many.seconds / few.seconds:.1f}"
        row(job, f"{few.seconds:.2f} s", f"{many.seconds:.2f} s", ratio, target, f"{many.megabytes:.0f} MB")


if __name__ == "__main__":
    main()
