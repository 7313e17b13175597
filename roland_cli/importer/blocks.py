"""A parameter table as a block: rows that fit, each with a name of its own and a value."""

from __future__ import annotations

import re
import textwrap
from collections import Counter, defaultdict
from dataclasses import replace

from roland_cli.importer.displays import displayed_value, is_valid, raw_value
from roland_cli.importer.model import ManualRow, ManualTable, Place, PlaceGroup, Report
from roland_cli.importer.path_names import aside, snake, title_words, unique, without_parent, words
from roland_cli.importer.rows import read_rows
from roland_cli.importer.variants import other_meanings

RESERVED = "reserved"
_LARGEST_BLOCK = 128**2
_LONGEST_NOTE = 200
_LONGEST_TEXT = 999


def build_block(table: ManualTable, name: str, base: int) -> PlaceGroup | None:
    """Return the block, with offsets counted from `base`, or None if nothing tells its size."""
    report = table.report
    rows = [replace(row, offset=row.offset - base) for row in read_rows(table)]
    size = table.size
    if size is None:
        size = max((row.offset + row.width for row in rows), default=0)
        report.doubt(table.line, f"{name} ({size} bytes)", "no total size is printed, so it ends with its last row")
    if not 0 < size < _LARGEST_BLOCK:
        report.unplaced(table.line, name, f"a block cannot have {size} bytes")
        return None
    rows = _joined([row for row in _fitting(rows, size, report) if _can_be_written(row, report)])
    named = _with_shared_displays([row for row in rows if not row.reserved])
    names = _names(named, title_words(table.title), report)
    meanings = other_meanings(table)
    places = [_place(row, name, meanings[row.offset], report) for row, name in zip(named, names, strict=True)]
    places += [Place(row.line, RESERVED, row.offset, row.width, "") for row in rows if row.reserved]
    placed = sum(row.printed for row in rows) + sum(len(meanings[row.offset]) for row in named)
    return PlaceGroup(name, table, size, sorted(places, key=lambda place: place.offset), placed)


def _can_be_written(row: ManualRow, report: Report) -> bool:
    """One value that a map cannot hold must not sink the whole import."""
    if row.reserved or is_valid(raw_value(row)):
        return True
    report.unplaced(row.line, f"{row.label} ({row.low} to {row.high})", "a map cannot hold this kind of value")
    return False


def _fitting(rows: list[ManualRow], size: int, report: Report) -> list[ManualRow]:
    """The rows that lie inside the block and on no earlier row."""
    owners: dict[int, ManualRow] = {}
    kept = []
    for row in rows:
        span = range(row.offset, row.offset + row.width)
        if row.offset < 0 or span.stop > size:
            report.unplaced(row.line, row.label, f"it lies outside the block's {size} bytes")
        elif other := next((owners[offset] for offset in span if offset in owners), None):
            report.unplaced(row.line, row.label, f"it overlaps {other.label} of line {other.line}")
        else:
            owners |= dict.fromkeys(span, row)
            kept.append(row)
    return sorted(kept, key=lambda row: row.offset)


def _joined(rows: list[ManualRow]) -> list[ManualRow]:
    """Make one row of neighbouring reserved bytes, and one of the characters of a name."""
    joined: list[ManualRow] = []
    for row in rows:
        last = joined[-1] if joined else None
        if _is_character(row):
            row = replace(row, label=re.sub(r" ?\(?\d+(?: ?- ?\d+)?\)?$", "", row.label), letter_width=row.width)
        if last and last.offset + last.width == row.offset and _continues(last, row):
            joined[-1] = replace(last, width=last.width + row.width, printed=last.printed + row.printed)
        else:
            joined.append(row)
    return joined


def _is_character(row: ManualRow) -> bool:
    is_ascii = "ASCII" in row.display
    is_name = "name" in words(row.label)
    if row.width > (2 if row.bits == 4 else 1) or not 122 <= row.high <= 127:
        return False
    return (is_ascii or is_name) if row.low == 32 else row.low < 32 and is_ascii and is_name


def _continues(last: ManualRow, row: ManualRow) -> bool:
    is_same_text = 0 < last.letter_width == row.letter_width and last.label == row.label and last.width < _LONGEST_TEXT
    return is_same_text or (last.reserved and row.reserved)


def _names(rows: list[ManualRow], parent: list[str], report: Report) -> list[str]:
    """A name for each row: short where that is unambiguous, and numbered where the manual repeats it."""
    own_names = _own_names(rows)
    short = ["name" if row in own_names else snake(without_parent(words(row.label), parent)) for row in rows]
    chosen = _told_apart(short, [snake(words(row.label)) for row in rows])
    chosen = _told_apart(
        chosen, [snake([name, *words(aside(row.label))]) for name, row in zip(chosen, rows, strict=True)]
    )
    totals = Counter(chosen)
    seen: Counter[str] = Counter()
    taken = {name for name in chosen if totals[name] == 1} | {RESERVED}
    names = []
    for row, name in zip(rows, chosen, strict=True):
        seen[name] += 1
        if seen[name] == 2:
            report.doubt(row.line, f"{row.label} is printed {totals[name]} times", "the rows are numbered in order")
        if totals[name] > 1 or name == RESERVED:
            name = unique(snake([name, str(seen[name])]), taken)
            taken.add(name)
        names.append(name)
    return names


def _told_apart(names: list[str], longer: list[str]) -> list[str]:
    """The names, with the longer ones in place of those that stand for different things."""
    meanings = defaultdict(set)
    for name, long_name in zip(names, longer, strict=True):
        meanings[name].add(long_name)
    return [name if len(meanings[name]) == 1 else long_name for name, long_name in zip(names, longer, strict=True)]


def _own_names(rows: list[ManualRow]) -> list[ManualRow]:
    """The texts that may be the block's own name. Of "Kit Name" and "Kit Sub Name", it is the one with fewer words."""
    texts = [row for row in rows if row.letter_width and words(row.label)[-1:] == ["name"]]
    fewest = min((len(words(row.label)) for row in texts), default=0)
    return [row for row in texts if len(words(row.label)) == fewest]


def _with_shared_displays(rows: list[ManualRow]) -> list[ManualRow]:
    """A repeated row has its display values only the first time, or says that they are the same as another's."""
    displays: dict[tuple[str, int, int], str] = {}
    shared: list[ManualRow] = []
    for row in rows:
        key = (row.label, row.low, row.high)
        displays[key] = row.display or displays.get(key, "")
        if same := re.fullmatch(r"same as (.+)", row.display, re.IGNORECASE):
            alike = (other for other in shared if same[1] in other.label and (other.low, other.high) == key[1:])
            displays[key] = next(alike, row).display
        shared.append(replace(row, display=displays[key]))
    return shared


def _place(row: ManualRow, name: str, meanings: list[str], report: Report) -> Place:
    options = ["readonly"] if row.readonly else []
    if row.is_command:
        options.append("command")
        report.doubt(row.line, row.label, "it seems to be a command, so no dump or restore touches it")
    notes = list(meanings)
    if row.letter_width:
        value = raw_value(row)
        doubt = ""
    else:
        value, doubt = displayed_value(row) or ("", "")
    if doubt and row.printed:
        report.doubt(row.line, row.label, doubt)
    if not value:
        if row.printed:
            report.unplaced(row.line, f"the display of {row.label}", "it does not count out to the range")
        notes.append("printed as " + textwrap.shorten(row.display, _LONGEST_NOTE))
    if notes:
        options.append("note " + "; ".join(notes).replace("|", "/"))
    return Place(row.line, name, row.offset, row.width, value or raw_value(row), tuple(options))
