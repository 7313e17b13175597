"""The share of a manual's rows that the importer recovers.

Usage: python benchmarks/importer.py FOLDER_OF_MANUALS

Rows are counted here with patterns of this script's own, and looked up in the map as the loader reads it.
"""

import re
import sys
from dataclasses import dataclass
from pathlib import Path

from roland_cli.importer import import_manual
from roland_cli.registry.loader import parse_map
from roland_cli.registry.specs import BlockSpec
from roland_cli.registry.values import Text
from roland_cli.sysex.numbers import parse_address

# An address, then a cell that is empty or holds a bit pattern. Other protocols print addresses such as "40 1x 02".
ROW = re.compile(r"\s*\|[#\s]*((?:\d\w )(?:\w\w ){0,3})\s*\|\s*(0\w{3} \w{4}(?: \w{4} \w{4})?)?\s*\|(.*)")
MODEL = re.compile(r"Model ?ID ?= ?\d")
LATER_NIBBLE = re.compile(r"0000 ([b-h])\1{3}")
RESERVED = re.compile(r"reserve|dummy", re.IGNORECASE)


@dataclass
class Printed:
    """A row of the manual, with the text of all its lines."""

    line: int
    address: str
    text: str


def printed_rows(text: str) -> tuple[list[Printed], int]:
    """The rows under the first "Model ID =" heading, and the number of those under later ones."""
    rows: list[Printed] = []
    headings = others = 0
    for number, line in enumerate(text.split("\n"), 1):
        headings += bool(MODEL.search(line))
        match = ROW.match(line)
        if match and not LATER_NIBBLE.match(match[2] or "") and (match[2] or "#" in line[:3]):
            if headings == 1:
                rows.append(Printed(number, match[1], match[3]))
            others += headings > 1
        elif rows and headings == 1 and line.lstrip().startswith("|"):
            rows[-1].text += line
    return rows, others


def is_recovered(row: Printed, block: BlockSpec) -> bool:
    """Whether the block has a parameter at the row's offset whose range the row prints, or reserves the byte."""
    offset = parse_address(row.address)
    found = next((known for known in block.rows if known.offset <= offset < known.end), None)
    if found is None:
        return bool(RESERVED.search(row.text)) and any(start <= offset < end for start, end in block.reserved.values())
    if found.offset != offset and not isinstance(found.kind, Text):
        return False
    low, high = found.kind.low, found.kind.high
    return bool(re.search(rf"\b{low}(?:, ?\d+)? ?[-–—] ?{high}\b" + (rf"|\({low}\)" if low == high else ""), row.text))


def measure(manual: Path) -> str:
    """A line of the table. A PDF is counted in the text of the same name."""
    imported = import_manual(manual, manual.stem)
    specs = {spec.name: spec for spec in parse_map(imported.text, Path("draft.yaml")).specs}
    twin = manual.with_suffix(".txt") if manual.suffix == ".pdf" else manual
    rows, others = printed_rows(twin.read_text(encoding="utf-8"))
    # The map says on which line each block's table starts.
    headings = (import_manual(twin, twin.stem) if twin != manual else imported).text.partition("\nblocks:")[2]
    starts = {int(line): name for name, line in re.findall(r"^  (\w+): +# line (\d+)", headings, re.MULTILINE)}
    recovered = 0
    for row in rows:
        block = specs.get(starts.get(max((line for line in starts if line <= row.line), default=0), ""))
        recovered += block is not None and is_recovered(row, block)
    displays = sum(problem.message.startswith("the display of") for problem in imported.problems)
    return f"| {manual.name} | {len(rows)} | {recovered} | {recovered / len(rows):.1%} | {displays} | {others} |"


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print("| Manual | Rows | Recovered | Share | Displays not used | Rows of other protocols |")
    print("|---|--:|--:|--:|--:|--:|")
    for manual in sorted(Path(sys.argv[1]).rglob("*.*"), key=lambda path: path.name):
        print(measure(manual))


if __name__ == "__main__":
    main()
