"""The lines of a parameter table as rows: the bytes of a value joined, and descriptions taken apart."""

from __future__ import annotations

import re
from dataclasses import replace

from roland_cli.importer.commands import is_command
from roland_cli.importer.descriptions import Description, describe, is_reserved, prefers_brackets
from roland_cli.importer.model import ManualRow, ManualTable, TableLine
from roland_cli.importer.path_names import words
from roland_cli.importer.runs import fill_rows
from roland_cli.sysex.numbers import to_int

_FOOTNOTE_MARK = re.compile(r"\(?\* ?(\d+)\)?")
_READ_ONLY = re.compile(r"<\*>|\(read[- ]only\)", re.IGNORECASE)
_WIDEST = 8  # bytes in a value
_LONGEST_RANGE = 4096  # bytes in a row that is a range of addresses


def count_rows(table: ManualTable) -> int:
    """Return how many rows the table prints, whether or not they can be read."""
    return sum(not group[0].is_run for group in _groups(table))


def read_rows(table: ManualTable) -> list[ManualRow]:
    """Return the table's rows in the printed order, with its ":" runs filled in."""
    groups = _groups(table)
    in_brackets = prefers_brackets([line.text for line in table.lines if line.is_row or line.bits])
    rows: list[ManualRow] = []
    run: TableLine | None = None
    for group, following in zip(groups, [*groups[1:], None], strict=True):
        if group[0].is_run:
            run = group[0]
            continue
        found = _read_rows(group, _room(group[0], following, table), in_brackets, table)
        if found and run:
            rows += fill_rows(rows, found[0], run.number, table.report)
        elif run:
            table.report.unplaced(run.number, "the rows of this run", "its last row cannot be read")
        rows += found
        run = None
    if run:
        table.report.unplaced(run.number, "the rows of this run", "it has no last row")
    return rows


def _groups(table: ManualTable) -> list[list[TableLine]]:
    """The lines of each row. Some manuals print an address beside every byte of a value."""
    groups: list[list[TableLine]] = []
    for line in table.lines:
        continues = line.address is None or (bool(groups) and _is_next_byte(groups[-1], line))
        if line.is_run or not groups or not continues or (groups[-1][0].is_run and line.bits):
            groups.append([line])
        else:
            groups[-1].append(line)
    return groups


def _is_next_byte(group: list[TableLine], line: TableLine) -> bool:
    if not group[0].address or not line.address or (line.text and any(earlier.text for earlier in group)):
        return False
    distance = to_int(bytes(line.address)) - to_int(bytes(group[0].address))
    is_next = distance == sum(bool(earlier.bits) for earlier in group) < _WIDEST
    return is_next and line.bits.endswith(chr(ord("a") + distance))


def _room(first: TableLine, following: list[TableLine] | None, table: ManualTable) -> int:
    """The bytes up to the next row or the table's end, or 0 if nothing tells."""
    end = to_int(bytes(following[0].address or ())) if following else table.size or 0
    return max(end - to_int(bytes(first.address or ())), 0)


def _reserved_row(row: ManualRow, first: TableLine, room: int, *, has_patterns: bool) -> ManualRow:
    """One that is marked "#", and whose bytes are not printed, fills the room up to the next row."""
    fills_room = first.is_split and not has_patterns and 0 < room <= _WIDEST
    return replace(row, width=max(room if fills_room else row.width, first.extent), reserved=True)


def _with_width(
    row: ManualRow, first: TableLine, said: Description, patterns: list[str], room: int, table: ManualTable
) -> ManualRow | None:
    """Settle how many bytes a value has, and how many bits of each count. None if its bit patterns make no sense."""
    if _has_unprinted_bytes(first, patterns):
        return _with_unprinted_bytes(row, first, said, room, table)
    if row.width > 1 and _has_seven_bits_a_byte(patterns):
        return replace(row, bits=7)
    if row.width > 1 and not _is_nibbles(patterns):
        table.report.unplaced(row.line, said.label, f"its {row.width} bytes are not nibbles")
        return None
    return row


def _read_rows(group: list[TableLine], room: int, in_brackets: bool, table: ManualTable) -> list[ManualRow]:
    """Return the row that these lines print, or several if their address is a range."""
    first = group[0]
    if not first.address or first.extent > _LONGEST_RANGE:
        table.report.unplaced(first.number, first.text, "cannot read this row")
        return []
    patterns = [line.bits.replace(" ", "") for line in group if line.bits]
    text, *more = _texts(group)
    row = ManualRow(first.number, to_int(bytes(first.address)), len(patterns) or 1, text)
    if is_reserved(text):
        return [_reserved_row(row, first, room, has_patterns=bool(patterns))]
    if more and _is_range_on_next_line(text, more[0]):
        text = f"{text} {more.pop(0)}"
    said = describe(_READ_ONLY.sub(" ", text).strip(), in_brackets)
    if not any(word.isalpha() for word in words(said.label)):
        table.report.unplaced(row.line, "", "this row has no name")
        return []
    display = _with_gaps(said.spans, _display([said.rest, *more], table, row.line))
    row = replace(row, label=said.label, display=display, readonly=bool(_READ_ONLY.search(text)))
    row = replace(row, is_command=is_command(said.label, display))
    sized = _with_width(row, first, said, patterns, room, table)
    ranged = sized and _with_range(sized, said, patterns, table)
    return _repeated(ranged, first.extent) if ranged else []


def _texts(group: list[TableLine]) -> list[str]:
    return [line.text.removesuffix("->").strip() for line in group if line.text] or [""]


def _is_range_on_next_line(text: str, next_text: str) -> bool:
    """Return whether a long name has pushed its range to the next line."""
    return next_text.endswith(")") and not describe(text).numbers and bool(describe(next_text).numbers)


def _has_unprinted_bytes(first: TableLine, patterns: list[str]) -> bool:
    return len(patterns) < 2 and (first.is_split or first.extent > 1)


def _has_seven_bits_a_byte(patterns: list[str]) -> bool:
    return all(pattern[1:].isalpha() for pattern in patterns[1:])


def _is_nibbles(patterns: list[str]) -> bool:
    return all(pattern.startswith("0000") for pattern in patterns)


def _with_unprinted_bytes(
    row: ManualRow, first: TableLine, said: Description, room: int, table: ManualTable
) -> ManualRow:
    """A value that is marked "#", or too large for one byte, has as many as its addresses or its range tell."""
    bits = table.split_bits
    if first.bits:
        bits = 4 if first.bits.startswith("0000") else 7
    largest = max(map(abs, said.numbers), default=0)
    needed = -(-largest.bit_length() // bits)
    if first.extent > 1:
        is_one_value = first.is_split or largest >= 2 ** (bits if first.bits else 7)
        return replace(row, width=first.extent, bits=bits) if is_one_value else row
    width = room if max(needed, 2) <= room <= 4 else max(needed, 1 if room == 1 else 2)
    if width != max(needed, 2) or room not in (0, width):
        table.report.doubt(row.line, f"{row.label} ({width} bytes)", "its bytes are not printed, so they are inferred")
    return replace(row, width=width, bits=bits)


def _with_range(row: ManualRow, said: Description, patterns: list[str], table: ManualTable) -> ManualRow | None:
    """The row with its raw range, if that fits its bytes. A range from below zero is in two's complement."""
    values = 128 if row.width == 1 else 2 ** (row.bits * row.width)
    numbers = said.numbers
    if not numbers:
        is_printed = len(patterns) == row.width
        numbers = [0, (2 ** sum(map(str.isalpha, "".join(patterns))) if is_printed else values) - 1]
        table.report.doubt(row.line, f"{row.label} (0-{numbers[1]})", "no range is printed, so its bits give it")
    low = numbers[0]
    high = numbers[-1]
    fits = -values // 2 <= low and high < values // 2 if low < 0 else high < values
    if numbers != sorted(numbers) or not fits or row.width > _WIDEST:
        if row.is_command and row.width <= _WIDEST:  # a gap in its place would be restored
            return replace(row, low=0, high=values - 1)
        table.report.unplaced(row.line, row.label, f"the range {low} - {high} does not fit {row.width} byte(s)")
        return None
    return replace(row, low=low, high=high)


def _repeated(row: ManualRow, extent: int) -> list[ManualRow]:
    """The rows that fill a range of addresses, such as "00 00-00 05 | Level 1-6"."""
    count = extent // row.width
    if count < 2:
        return [row]
    numbers = re.search(r"\(?(\d{1,4}) ?[-~] ?\d{1,4}\)?", row.label)
    before = row.label[: numbers.start()] if numbers else row.label
    after = row.label[numbers.end() :] if numbers else ""
    first = int(numbers[1]) if numbers else 1
    labels = [f"{before.strip()} {first + step}{after}" for step in range(count)]
    rows = [replace(row, offset=row.offset + n * row.width, label=label, printed=0) for n, label in enumerate(labels)]
    return [replace(rows[0], printed=1), *rows[1:]]


def _display(parts: list[str], table: ManualTable, line: int) -> str:
    """The display values: printed below the name, in brackets after the range, or in a footnote."""
    texts = []
    for part in filter(None, parts):
        if mark := _FOOTNOTE_MARK.fullmatch(part):
            if mark[1] not in table.footnotes:
                table.report.unplaced(line, "the display values", f"footnote *{mark[1]} was not found")
            part = table.footnotes.get(mark[1], "")
        texts.append(_without_brackets(re.sub(r" ?\(\*+\d*\)", "", part)))
    return _without_brackets("\n".join(filter(None, texts)))


def _without_brackets(text: str) -> str:
    """A list without the brackets around the whole of it. Its labels may have their own."""
    return re.sub(r"^\(((?:[^()]|\([^()]*\))*)\)( ?\[[^\[\]]*\])?\Z", r"\1\2", text)


def _with_gaps(spans: list[range], display: str) -> str:
    """For a range such as "0, 5 - 8": the display values, with "---" for each raw number that it skips."""
    if len(spans) < 2 or not all(0 <= span.start < span.stop <= 128 for span in spans):
        return display
    valid = [number for span in spans for number in span]
    labels = display.split(",") if display else [str(number) for number in valid]
    if len(labels) != len(valid):
        return display
    named = dict(zip(valid, labels, strict=True))
    return ",".join(named.get(number, "---") for number in range(valid[0], valid[-1] + 1))
