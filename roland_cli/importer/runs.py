"""Filling in what a ":" line leaves out, but only where addresses and numbers agree on the count."""

from __future__ import annotations

import itertools
import re
import string
from dataclasses import replace

from roland_cli.importer.model import IndexEntry, ManualRow, Report
from roland_cli.registry.values.display import note_name

_LONGEST_RUN = 4096
_NOTES = [note_name(number) for number in range(128)]
_SERIES = (_NOTES, [note[:-2] for note in _NOTES[:12]], list(string.ascii_uppercase), list(string.ascii_lowercase))
_TOKEN = re.compile(r"([A-G]#?-?\d\b|[A-G]#|\w+)")
_NUMBER_RANGE = re.compile(r"(\d{1,4}) ?[-~] ?(\d{1,4})")
_PANEL_NAME = re.compile(r"\((?:\d+ ?: ?)?([A-Z]?-?\d(?:-?\d)?)(?:\.[a-z])?\)", re.ASCII)


def fill_rows(before: list[ManualRow], last: ManualRow, line: int, report: Report) -> list[ManualRow]:
    """Return the rows between the end of `before` and `last`. Several rows may repeat together."""
    if before and before[-1].reserved and last.reserved:
        start = before[-1].offset + before[-1].width
        between = replace(last, line=line, offset=start, width=last.offset - start, printed=0)
        return [between] if between.width > 0 else []
    if before and (unnumbered := _unnumbered_rows(before[-1], last, line)) is not None:
        return unnumbered
    known = [row for row in before if _shape(row.label) == _shape(last.label) and row.width == last.width]
    labels = _labels_between([(row.label, row.offset) for row in known[-2:]], last.label, last.offset)
    if labels is None or (known[-1].low, known[-1].high) != (last.low, last.high):
        report.unplaced(line, f"the run up to {last.label}", "its numbers and offsets do not agree")
        return []
    stride = (last.offset - known[-1].offset) // (len(labels) + 1)
    number = _counter(known[-1].label, last.label)
    rows = []
    for row in before[before.index(known[-1]) :]:
        for step in range(1, len(labels) + 1):
            offset = row.offset + step * stride
            rows.append(replace(row, line=line, offset=offset, label=_step(row.label, number, step), printed=0))
    return sorted(rows, key=lambda row: row.offset)


def _unnumbered_rows(first: ManualRow, last: ManualRow, line: int) -> list[ManualRow] | None:
    """The rows of a run that repeats one name, or counts by letters or notes, if they fill its bytes exactly."""
    steps, rest = divmod(last.offset - first.offset, first.width)
    is_alike = (first.width, first.low, first.high) == (last.width, last.low, last.high)
    if rest or not is_alike or not 0 < steps <= _LONGEST_RUN:
        return None
    readings = [[first.label] * (steps - 1)] if first.label == last.label else _series_between(first.label, last.label)
    labels = next((labels for labels in readings if len(labels) == steps - 1), None)
    if labels is None:
        return None
    return [
        replace(first, line=line, offset=first.offset + step * first.width, label=label, printed=0)
        for step, label in enumerate(labels, 1)
    ]


def spread_entry(entry: IndexEntry, extent: int, report: Report) -> list[IndexEntry]:
    """Return the entries that a range of addresses stands for: one, unless its label has a range of numbers too."""
    numbers = _NUMBER_RANGE.search(entry.label)
    if extent == 1 or not numbers:
        return [entry]
    first = int(numbers[1])
    steps = int(numbers[2]) - int(numbers[1])
    if not 0 < steps <= _LONGEST_RUN or (extent - 1) % steps:
        report.unplaced(entry.line, entry.label, "its numbers and addresses do not agree")
        return []
    stride = (extent - 1) // steps
    return [
        replace(entry, address=entry.address + step * stride, label=entry.label.replace(numbers[0], str(first + step)))
        for step in range(steps + 1)
    ]


def fill_entries(before: list[IndexEntry], last: IndexEntry, line: int, report: Report) -> list[IndexEntry]:
    """Return `before` with the run and its last entry added. If the run does not close, neither is added."""
    known = list(itertools.takewhile(lambda entry: _stem(entry.label) == _stem(last.label), reversed(before)))[::-1]
    if bank := _panel_bank(known, last):
        return before[: -len(known)] + bank
    if unnumbered := _unnumbered_entries(before, last, line, report):
        return unnumbered
    labels = _labels_between([(entry.label, entry.address) for entry in known[-2:]], last.label, last.address)
    if labels is None:
        report.unplaced(line, f"the run up to {last.label}", "its numbers and addresses do not agree")
        # A last entry with a number may be the misprint. One without is as good as any other.
        return before if _numbers(last.label) else [*before, last]
    start = known[-1].address
    stride = (last.address - start) // (len(labels) + 1)
    filled = [replace(last, line=line, address=start + stride * n, label=label) for n, label in enumerate(labels, 1)]
    return [*before, *filled, last]


def _by_series(before: list[IndexEntry], last: IndexEntry, line: int) -> list[IndexEntry]:
    """Fill in a run that counts by letters or notes."""
    first = before[-1]
    for labels in _series_between(first.label, last.label):
        stride, rest = divmod(last.address - first.address, len(labels) + 1)
        is_second = len(before) > 1 and [] in _series_between(before[-2].label, first.label)
        if not rest and (not is_second or first.address - before[-2].address == stride):
            steps = enumerate(labels, 1)
            filled = [replace(last, line=line, address=first.address + n * stride, label=label) for n, label in steps]
            return [*before, *filled, last]
    return []


def _by_stride(before: list[IndexEntry], last: IndexEntry, line: int, report: Report) -> list[IndexEntry]:
    """Fill in and number a run whose entries have no numbers, but whose first two give the stride."""
    first = before[-1]
    distance = last.address - first.address
    alike = list(itertools.takewhile(lambda entry: _is_like(entry, last), reversed(before)))[::-1]
    stride = first.address - alike[-2].address if len(alike) > 1 else 0
    if stride <= 0 or distance % stride or distance // stride > _LONGEST_RUN or _numbers(first.label + last.label):
        return []
    report.doubt(line, f"the run up to {last.label}", "its entries have no numbers, so they are numbered in order")
    addresses = [entry.address for entry in alike] + list(range(first.address + stride, last.address + 1, stride))
    stem = " ".join(_opening_words(last.label, first.label)) or last.link
    numbered = [replace(last, line=line, address=at, label=f"{stem} ({n})") for n, at in enumerate(addresses, 1)]
    return before[: -len(alike)] + numbered


def _unnumbered_entries(before: list[IndexEntry], last: IndexEntry, line: int, report: Report) -> list[IndexEntry]:
    """Do what `fill_entries` does, for a run whose labels have no numbers."""
    if not before or last.address <= before[-1].address:
        return []
    return _by_series(before, last, line) or _by_stride(before, last, line, report)


def _is_like(entry: IndexEntry, last: IndexEntry) -> bool:
    """Whether two entries without numbers are of one run: they share a link, or all words but the last."""
    if last.link:
        return entry.link == last.link
    return len(_opening_words(entry.label, last.label)) >= max(len(last.label.partition("(")[0].split()) - 1, 1)


def _opening_words(first: str, second: str) -> list[str]:
    pairs = zip(first.partition("(")[0].split(), second.split(), strict=False)
    return [word for word, _ in itertools.takewhile(lambda pair: pair[0] == pair[1], pairs)]


def _series_between(first: str, last: str) -> list[list[str]]:
    """The labels between two that differ only in a note or a letter. "C" to "F" can be read either way."""
    ours = _TOKEN.split(first)
    theirs = _TOKEN.split(last)
    differing = [index for index, pair in enumerate(zip(ours, theirs, strict=False)) if pair[0] != pair[1]]
    if len(ours) != len(theirs) or len(differing) != 1:
        return []
    [at] = differing
    readings = []
    for series in _SERIES:
        if ours[at] in series and theirs[at] in series[series.index(ours[at]) :]:
            between = series[series.index(ours[at]) + 1 : series.index(theirs[at])]
            readings.append(["".join([*ours[:at], name, *ours[at + 1 :]]) for name in between])
    return readings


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


def _panel_names(entries: list[IndexEntry]) -> list[str]:
    """Return each entry's slot as the panel's buttons name it, or nothing unless all have such a name."""
    names = []
    for entry in entries:
        match = _PANEL_NAME.search(entry.label)
        if not match or match[0][1:-1].isdigit():
            return []
        names.append(match[1].replace("-", ""))
    return names


def _slots_between(first: str, last: str) -> list[str]:
    """Count from A1 to H8 as an odometer does."""
    places = [[chr(code) for code in range(ord(low), ord(high) + 1)] for low, high in zip(first, last, strict=True)]
    return ["".join(characters) for characters in itertools.product(*places)]


def _panel_bank(known: list[IndexEntry], last: IndexEntry) -> list[IndexEntry]:
    """Return a whole bank whose slots count by panel buttons, such as A-1 to H-8, if the addresses hold so many."""
    printed = [*known, last]
    names = _panel_names(printed)
    if len(names) < 3 or len(names[0]) != len(names[-1]):
        return []
    slots = _slots_between(names[0], names[-1])
    first = known[0]
    stride = known[1].address - first.address
    bank = [replace(first, address=first.address + n * stride, slot=slot) for n, slot in enumerate(slots)]
    addresses = {entry.slot: entry.address for entry in bank}
    closes = all(addresses.get(name) == entry.address for name, entry in zip(names, printed, strict=True))
    return bank if closes and stride > 0 and all(map(str.isalnum, slots)) else []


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
