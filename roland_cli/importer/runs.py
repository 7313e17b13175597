"""Filling in what a ":" line leaves out, but only where addresses and numbers agree on the count."""

from __future__ import annotations

import itertools
import re
from dataclasses import replace

from roland_cli.importer.model import Entry, Report, Row

_LONGEST_RUN = 4096
_PANEL_NAME = re.compile(r"\((?:\d+ ?: ?)?([A-Z]?-?\d(?:-?\d)?)(?:\.[a-z])?\)", re.ASCII)


def fill_rows(before: list[Row], last: Row, line: int, report: Report) -> list[Row]:
    """The rows between the end of `before` and `last`. Several rows may repeat together."""
    if before and before[-1].reserved and last.reserved:
        start = before[-1].offset + before[-1].width
        return [replace(last, line=line, offset=start, width=last.offset - start, printed=0)] * (last.offset > start)
    known = [row for row in before if _shape(row.label) == _shape(last.label) and row.width == last.width]
    labels = _labels_between([(row.label, row.offset) for row in known[-2:]], last.label, last.offset)
    if labels is None or (known[-1].low, known[-1].high) != (last.low, last.high):
        report.unplaced(line, f"the rows of this run: the numbers and offsets up to {last.label} do not agree")
        return []
    stride = (last.offset - known[-1].offset) // (len(labels) + 1)
    number = _counter(known[-1].label, last.label)
    rows = []
    for row in before[before.index(known[-1]) :]:
        for step in range(1, len(labels) + 1):
            offset = row.offset + step * stride
            rows.append(replace(row, line=line, offset=offset, label=_step(row.label, number, step), printed=0))
    return sorted(rows, key=lambda row: row.offset)


def fill_entries(before: list[Entry], last: Entry, line: int, report: Report) -> list[Entry]:
    """`before` with the run and its last entry added. If the run does not close, neither is added."""
    known = list(itertools.takewhile(lambda entry: _stem(entry.label) == _stem(last.label), reversed(before)))[::-1]
    if bank := _panel_bank(known, last):
        return before[: -len(known)] + bank
    labels = _labels_between([(entry.label, entry.address) for entry in known[-2:]], last.label, last.address)
    if labels is None:
        report.unplaced(line, f"this run and its last entry, {last.label}: the numbers and addresses do not agree")
        return before
    start = known[-1].address
    stride = (last.address - start) // (len(labels) + 1)
    filled = [replace(last, line=line, address=start + stride * n, label=label) for n, label in enumerate(labels, 1)]
    return [*before, *filled, last]


def _labels_between(known: list[tuple[str, int]], last: str, end: int) -> list[str] | None:
    """The labels that are left out, if one stride leads through the known ones to the last."""
    if not known:
        return None
    label, start = known[-1]
    index = _counter(label, last)
    if index is None:
        return None
    count = _numbers(last)[index] - _numbers(label)[index]
    if not 0 < count <= _LONGEST_RUN or end <= start or (end - start) % count:
        return None
    if len(known) > 1 and _counter(known[0][0], label) == index:
        steps = _numbers(label)[index] - _numbers(known[0][0])[index]
        if (start - known[0][1]) * count != (end - start) * steps:
            return None
    return [_step(label, index, step) for step in range(1, count)]


def _panel_bank(known: list[Entry], last: Entry) -> list[Entry]:
    """A whole bank whose slots count by panel buttons, such as A-1 to H-8, if the addresses hold just so many."""
    matches = [_PANEL_NAME.search(entry.label) for entry in (*known, last)]
    names = [match[1].replace("-", "") for match in matches if match and not match[0][1:-1].isdigit()]
    if len(known) < 2 or len(names) != len(matches) or len(names[0]) != len(names[-1]):
        return []
    places = [[chr(code) for code in range(ord(a), ord(b) + 1)] for a, b in zip(names[0], names[-1], strict=True)]
    slots = ["".join(characters) for characters in itertools.product(*places)]
    first, stride = known[0], known[1].address - known[0].address
    bank = [replace(first, address=first.address + n * stride, slot=slot) for n, slot in enumerate(slots)]
    addresses = {entry.slot: entry.address for entry in bank}
    closes = all(addresses.get(name) == entry.address for name, entry in zip(names, (*known, last), strict=True))
    return bank if closes and stride > 0 and all(slot.isalnum() for slot in slots) else []


def _numbers(label: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", label)]


def _shape(label: str) -> str:
    return re.sub(r" ?\d+", "#", label)


def _stem(label: str) -> str:
    """A label's shape without the slot in its brackets."""
    return _shape(re.sub(r"\([A-Z]?-?\d[^()]*\)", "", label))


def _counter(first: str, second: str) -> int | None:
    """Which of the numbers in two labels is the first to differ."""
    pairs = zip(_numbers(first), _numbers(second), strict=False)
    return next((index for index, (a, b) in enumerate(pairs) if a != b), None)


def _step(label: str, index: int | None, step: int) -> str:
    """The label with one of its numbers raised."""
    position = itertools.count()
    return re.sub(r"\d+", lambda number: str(int(number[0]) + step) if next(position) == index else number[0], label)
