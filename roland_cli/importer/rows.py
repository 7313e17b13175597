"""The lines of a parameter table as rows: nibble groups joined, and descriptions taken apart."""

from __future__ import annotations

import re
from dataclasses import replace

from roland_cli.importer.model import Row, Table, TableLine
from roland_cli.importer.names import words
from roland_cli.importer.runs import fill_rows
from roland_cli.sysex.numbers import to_int

_NUMBERS = r"\d{1,10}(?: ?[-~] ?\d{1,10})?"
_RANGE_IN_BRACKETS = re.compile(rf"(.*)\( ?({_NUMBERS}(?:, ?{_NUMBERS})*) ?\)(?: ?<[^>]*>)?( ?\(?\*\d+\)?)?")
_BARE_RANGE = re.compile(r"(.*?) (\d{1,10} ?[-~] ?\d{1,10})( ?[(*].*)?")
_RESERVED = re.compile(r"[(<\[]? ?(?:reserved?|not used|unused|dummy) ?(?:$|[()<>\]]|\d+ ?-)", re.I)
_FOOTNOTE_MARK = re.compile(r"\(?\*(\d+)\)?")
_IGNORED = "<*>"


def count_rows(table: Table) -> int:
    """How many rows the table prints, whether or not they can be read."""
    return sum(not group[0].is_run for group in _groups(table))


def read_rows(table: Table) -> list[Row]:
    """The table's rows in the printed order, with its ":" runs filled in."""
    rows: list[Row] = []
    run: TableLine | None = None
    for group in _groups(table):
        if group[0].is_run:
            run = group[0]
            continue
        row = _read_row(group, table)
        if row and run:
            rows += fill_rows(rows, row, run.number, table.report)
        elif run:
            table.report.unplaced(run.number, "the rows of this run: its last row cannot be read")
        rows += [row] if row else []
        run = None
    if run:
        table.report.unplaced(run.number, "the rows of this run: it has no last row")
    return rows


def _groups(table: Table) -> list[list[TableLine]]:
    """The lines of each row. Some manuals print an address beside every nibble of a value."""
    groups: list[list[TableLine]] = []
    for line in table.lines:
        continues = line.address is None or (bool(groups) and _is_next_nibble(groups[-1], line))
        if line.is_run or not groups or not continues or (groups[-1][0].is_run and line.bits):
            groups.append([line])
        else:
            groups[-1].append(line)
    return groups


def _is_next_nibble(group: list[TableLine], line: TableLine) -> bool:
    if not group[0].address or not line.address or group[-1].text:
        return False
    distance = to_int(bytes(line.address)) - to_int(bytes(group[0].address))
    return distance == len(group) and line.bits.endswith(chr(ord("a") + distance))


def _read_row(group: list[TableLine], table: Table) -> Row | None:
    first, report = group[0], table.report
    if not first.address:
        report.unplaced(first.number, f"cannot read this row: {first.text}")
        return None
    patterns = [line.bits.replace(" ", "") for line in group if line.bits]
    description, *more = [line.text.removesuffix("->").strip() for line in group if line.text] or [""]
    row = Row(first.number, to_int(bytes(first.address)), len(patterns), description)
    if _RESERVED.match(description):
        return replace(row, reserved=True)
    if more and not _split(description)[1] and _split(more[0])[1] and more[0].endswith(")"):
        description = f"{description} {more.pop(0)}"  # a long name pushed its range to the next line
    label, printed_range, rest = _split(description.replace(_IGNORED, " ").strip())
    if not any(word.isalpha() for word in words(label)):
        report.unplaced(row.line, "this row has no name")
        return None
    if row.width > 1 and not all(pattern.startswith("0000") for pattern in patterns):
        report.unplaced(row.line, f"{label}: its {row.width} bytes are not nibbles")
        return None
    numbers = [int(number) for number in re.findall(r"\d+", printed_range)]
    if not numbers:
        numbers = [0, 2 ** sum(bit.isalpha() for pattern in patterns for bit in pattern) - 1]
        report.doubt(row.line, f"{label}: no range is printed; 0-{numbers[1]} is taken from its bits")
    if numbers != sorted(numbers) or numbers[-1] > (127 if row.width == 1 else 16**row.width - 1) or row.width > 8:
        report.unplaced(row.line, f"{label}: the range {printed_range} does not fit {row.width} byte(s)")
        return None
    display = _display([rest, *more], table, row.line)
    if "," in printed_range:
        display = _with_gaps(printed_range, display)
    return replace(
        row, label=label, low=numbers[0], high=numbers[-1], display=display, readonly=_IGNORED in description
    )


def _split(description: str) -> tuple[str, str, str]:
    """The name, the raw range and what follows, from "Level (0 - 127)" or "Switch 0 - 1 (OFF,ON)"."""
    match = _BARE_RANGE.fullmatch(description)
    if not match or match[1].count("(") != match[1].count(")") or re.search(r"[A-Za-z]$", match[3] or ""):
        match = _RANGE_IN_BRACKETS.fullmatch(description)
    if not match:
        return description, "", ""
    return match[1].strip(), match[2], (match[3] or "").strip()


def _display(parts: list[str], table: Table, line: int) -> str:
    """The display values: printed below the name, in brackets after the range, or in a footnote."""
    texts = []
    for part in filter(None, parts):
        if mark := _FOOTNOTE_MARK.fullmatch(part):
            if mark[1] not in table.footnotes:
                table.report.unplaced(line, f"the display values: footnote *{mark[1]} was not found")
            part = table.footnotes.get(mark[1], "")
        texts.append(re.sub(r"^\(([^()]*)\)$", r"\1", part))
    return "\n".join(filter(None, texts))


def _with_gaps(printed_range: str, display: str) -> str:
    """For a range such as "0, 5 - 8": the display values, with "---" for each raw number that it skips."""
    spans = [[int(number) for number in re.findall(r"\d+", span)] for span in printed_range.split(",")]
    if spans[-1][-1] - spans[0][0] > 127:
        return display
    valid = [number for span in spans for number in range(span[0], span[-1] + 1)]
    labels = display.split(",") if display else [str(number) for number in valid]
    if len(labels) != len(valid):
        return display
    named = dict(zip(valid, labels, strict=True))
    return ",".join(named.get(number, "---") for number in range(valid[0], valid[-1] + 1))
