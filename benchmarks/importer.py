"""The share of a manual's rows that the importer recovers, and its time for a PDF beside that of pdftotext.

Usage: python benchmarks/importer.py FOLDER_OF_MANUALS

Nothing here comes from the importer but the finished map. A PDF's text is taken from Poppler's pdftotext, rows are
counted with this script's own patterns, and each is looked up in the map as the loader reads it.
"""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from roland_cli.errors import FileError
from roland_cli.importer import import_manual
from roland_cli.registry.loader import parse_map
from roland_cli.registry.specs import BlockSpec
from roland_cli.registry.values.kinds import Text
from roland_cli.sysex.numbers import parse_address

# An address, and the cell after it. Other protocols print addresses such as "40 1x 02".
ROW = re.compile(r"\|?[# ]*(\d\w(?: \w\w){0,3})[# ]*\|([^|]*)\|(.*)")
BITS = re.compile(r"0\w{3} \w{4}")
LATER_NIBBLE = re.compile(r"0000 ([b-h])\1{3}")
RANGE_COLUMN = re.compile(r" ?(?:\w+ -+ \w+|-+|\(reserved\)) ?\|")
HEX_RANGE = re.compile(r"(\w\w)h -+ (\w\w)h")
RANGE = re.compile(r"\(-?\d+(?:\)| ?- ?-?\d|,)|\| ?\d+ -+ \d+ ?\| ?\S| \d+ - \d+ [(*]")
MODEL = re.compile(r"Model ?ID ?= ?\d")
RESERVED = re.compile(r"reserve|dummy|^ ?-+ ?\|", re.IGNORECASE)
RIGHT_COLUMN = re.compile(r".{60,}?  (?=[+|]-{13}|\|# )")
RUNS = 3


@dataclass
class Printed:
    """A row of the manual, with the text of all its lines."""

    address: str
    text: str


def manual_lines(manual: Path) -> list[str]:
    """The lines, with each page's right-hand column of tables after its left one."""
    if manual.suffix == ".pdf":
        text = subprocess.run(["pdftotext", "-raw", manual, "-"], capture_output=True, text=True, check=True).stdout
    else:
        text = manual.read_text(encoding="utf-8")
    lines = []
    for page in re.sub("[–—−]", "-", text).replace("`", "").split("\f"):
        printed = page.split("\n")
        starts = [match.end() for line in printed if (match := RIGHT_COLUMN.match(line))]
        cut = min(starts, default=None)
        lines += [line[:cut] for line in printed] + [line[cut:] for line in printed if cut]
    return [" ".join(line.split()) for line in lines]


def printed_rows(lines: list[str]) -> tuple[list[Printed], int]:
    """The rows under the instrument's own "Model ID =" heading, and the number of those under later ones."""
    rows: list[Printed] = []
    headings = others = 0
    for line in lines:
        headings += bool(MODEL.search(line))
        match = ROW.match(line)
        second = match[2].strip() if match else ""
        is_row = match and (BITS.match(second) or RANGE_COLUMN.match(match[3]) or (line[:2] == "|#" and not second))
        is_number = is_row and " " not in match[1] and headings < 2  # in a table of decimal and hex, say
        if not is_row or is_number or LATER_NIBBLE.match(second):
            if rows and headings < 2 and line.startswith("|") and "Total Size" not in line:
                rows[-1].text += line
        elif headings < 2:
            text = HEX_RANGE.sub(lambda ends: f"{int(ends[1], 16)} - {int(ends[2], 16)}", f"{second} |{match[3]}")
            rows.append(Printed(match[1], text))
        else:
            others += 1
    return rows, others


def printed_tables(rows: list[Printed]) -> list[list[Printed]]:
    """A table ends where the addresses stop rising."""
    tables: list[list[Printed]] = []
    for row in rows:
        if not tables or row.address <= tables[-1][-1].address:
            tables.append([])
        tables[-1].append(row)
    return tables


def is_recovered(row: Printed, block: BlockSpec) -> bool:
    """Whether the block has a parameter at the row's offset with its name and range, or reserves the byte."""
    offset = parse_address(row.address)
    found = next((known for known in block.rows if known.offset <= offset < known.end), None)
    if found is None:
        return bool(RESERVED.search(row.text)) and any(start <= offset < end for start, end in block.reserved.values())
    is_named = any(word in row.text.lower() for word in re.findall("[a-z]+", found.name))
    if not is_named or (found.offset != offset and not isinstance(found.kind, Text)):
        return False
    if isinstance(found.kind, Text):
        return bool(re.search(r"\b32 -+ 12\d|ASCII", row.text))
    low, high = found.kind.low, found.kind.high
    has_range = re.search(rf"(?<![-\d]){low}(?:(?: - \d+)?, ?\d+)? ?[-,]+ ?{high}\b|\({low}\)", row.text)
    return bool(has_range or not RANGE.search(row.text))


def is_noted(row: Printed, block: BlockSpec) -> bool:
    """Whether the row is another meaning of a parameter, and that parameter's note gives it."""
    notes = " ".join(known.options.note for known in block.rows if known.offset == parse_address(row.address))
    described = re.search(r"\| ([^|]+ \(\d+ - \d+\))", row.text)
    return described[1] in notes if described else bool(RESERVED.search(row.text)) and "unused" in notes


def recovered(rows: list[Printed], blocks: list[BlockSpec]) -> tuple[int, int]:
    """The rows in the map, and those in its notes. Each block stands for one table: the first that it fits best."""
    free, placed, noted = list(blocks), 0, 0
    for table in printed_tables(rows):
        while table:
            scores = {block: sum(is_recovered(row, block) for row in table) for block in free}
            best = max(free, key=lambda block: (scores[block], -block.size), default=None)
            if best is None or scores[best] < len(table) / 3:
                noted += max(sum(is_noted(row, block) for row in table) for block in blocks)
                break
            free.remove(best)
            placed += scores[best]
            # A table that starts above the end of the last one has run on from it.
            table = [row for row in table if parse_address(row.address) >= best.size]
    return placed, noted


def cpu_time(job: Callable[[], object]) -> float:
    """The least of a few runs, with that of child processes."""
    times = []
    for _ in range(RUNS):
        start = sum(os.times()[:4])
        job()
        times.append(sum(os.times()[:4]) - start)
    return min(times)


def speed(manual: Path) -> str:
    ours = cpu_time(lambda: import_manual(manual, "draft"))
    theirs = cpu_time(lambda: subprocess.run(["pdftotext", "-layout", manual, os.devnull], check=True))
    return f"{ours:.1f} s, {ours / theirs:.1f}x"


def measure(manual: Path) -> str:
    """A line of the table."""
    imported = import_manual(manual, manual.stem)
    rows, others = printed_rows(manual_lines(manual))
    placed, noted = recovered(rows, list(parse_map(imported.text, Path("draft.yaml")).specs))
    displays = imported.text.count(": the display of ")
    cells = [manual.name, len(rows), placed, noted, f"{(placed + noted) / len(rows):.1%}", displays, others]
    return "| " + " | ".join(map(str, [*cells, speed(manual) if manual.suffix == ".pdf" else ""])) + " |"


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    if not shutil.which("pdftotext"):
        sys.exit("This needs pdftotext, which comes with Poppler.")
    print("| Manual | Rows | Recovered | In notes | Share | Displays not used | Other protocols | Time for a PDF |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    for manual in sorted(Path(sys.argv[1]).rglob("*.*"), key=lambda path: path.name):
        try:
            print(measure(manual), flush=True)
        except FileError as error:
            print(f"Refused: {error}", file=sys.stderr)


if __name__ == "__main__":
    main()
