"""What the reader of a draft is told: lines that no table took, and each kind of problem once."""

from __future__ import annotations

import itertools
from collections import defaultdict

from roland_cli.importer.model import ManualLine, ManualTable, Problem, Remark, Report
from roland_cli.importer.table_lines import bare_entry, count_addresses

_LINES_NAMED = 5


def report_strays(lines: list[ManualLine], tables: list[ManualTable], report: Report) -> None:
    """Report each line that looks like a table's and is in none, so that nothing is lost in silence."""
    # Columns that stand side by side share their line numbers, so each number is counted out.
    found: dict[int, list[ManualLine]] = defaultdict(list)
    # Without bars, only a line among the tables counts: diagrams and examples follow them.
    among = range(min(table.line for table in tables), max(table.lines[-1].number for table in tables))
    for line in lines:
        count = count_addresses(line.text) or int(line.number in among and bool(bare_entry(line)))
        found[line.number].extend(itertools.repeat(line, count))
    for table in tables:
        for number in [*(line.number for line in table.lines if line.address is not None), table.closing]:
            del found[number][:1]
    listed = {number for table in tables for number in table.sources}
    for number, strays in found.items():
        if strays and number not in listed:
            text = " ".join(dict.fromkeys(line.text for line in strays))
            report.unplaced(number, text[:100], "it looks like a line of a table, but fits none")


def merged(remarks: list[Remark]) -> list[Problem]:
    """Return one problem for all the remarks that give the same reason."""
    alike = defaultdict(list)
    for remark in sorted(set(remarks)):
        alike[remark.marker, remark.reason].append(remark)
    return sorted(_problem(group) for group in alike.values())


def _problem(remarks: list[Remark]) -> Problem:
    first = remarks[0]
    lines = tuple(dict.fromkeys(remark.line for remark in remarks))
    others = lines[1:]
    if not others:
        return Problem(first.line, first.message, lines)
    named = ", ".join(str(line) for line in others[:_LINES_NAMED]) + (", ..." if len(others) > _LINES_NAMED else "")
    where = f"{len(others)} more lines: {named}" if len(others) > 1 else f"line {named}"
    return Problem(first.line, f"{first.message}; likewise {where}", lines)
