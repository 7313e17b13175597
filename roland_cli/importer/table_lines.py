"""What one printed line is: a table's header, its total size, or a line of its body."""

from __future__ import annotations

import re
from dataclasses import dataclass

from roland_cli.importer.model import ManualLine, TableLine
from roland_cli.sysex.numbers import to_int

_HEX = r"(?:[0-7][0-9A-F][Hh]? ?){1,4}"
_PATTERN = r"0[01a-zA-Z]{3} ?[01a-zA-Z]{4}"
_ADDRESSES = re.compile(rf"({_HEX})(?:[-~] ?({_HEX}))?", re.IGNORECASE)
_BITS = re.compile(rf"((?:{_PATTERN} ?)+)(?:x([2-8]))?")
_GARBLED_ADDRESS = re.compile(r"\d ?\w(?: \w ?\w){1,3}")
_ROW_WITHOUT_BARS = re.compile(rf"^\|? ?(#? ?(?:[0-7][0-9A-F]H? ){{1,4}})\|? ?({_PATTERN}) \|?")
_FIRST_BAR_LOST = re.compile(rf"(?:#? ?{_HEX}|:) ?\||\| ?{_PATTERN} ?\|")
_ADDRESS_LIKE = re.compile(rf"(?:^|\|)[ #]*[0-7]\w(?: [0-9A-Fa-z]{{2}}){{1,3}}H?(?: ?-[\w ]+)?[ #]*(?:\||{_PATTERN})")
_BARE_ENTRY = re.compile(r"((?:[0-7][0-9A-F] ){2,4})([A-Z][^|]*[a-z][^|]*)\|?")
_MESSAGE_HEAD = re.compile(r"\| ?(?:bytes?|byte\(s\)|field|status) ?\|", re.IGNORECASE)
_ADDRESS_HEAD = re.compile(r"(?:start|offset|address)\b", re.IGNORECASE)
_RULE = re.compile(r"[|+][-+|=: ]*[-=]{3}[-+|=: ]*")
_RUN = re.compile(r"[:.]+")
_PART_OF_VALUE = re.compile(r" ?\((?:byte|nibble) (\d) of \d\)")
_NIBBLE_MARK = re.compile(r" ?\(#\)| #$")
_HEX_RANGE = re.compile(r"([0-9A-F]{2,4})[Hh] ?[-~] ?([0-9A-F]{2,4})[Hh]")
_ROLES = {
    "address": _ADDRESS_HEAD,
    "bits": re.compile(r"bit", re.IGNORECASE),
    "display": re.compile(r"display|meaning", re.IGNORECASE),
    "range": re.compile(r"range|(?:sys\.? ?ex\.? ?|raw )?(?:value|data)", re.IGNORECASE),
    "name": re.compile(r"param|descr|name|content|(?:sub-?)?(?:section|block)", re.IGNORECASE),
}

Columns = dict[str, int]


@dataclass(frozen=True)
class Header:
    """A line that names columns. `columns` is empty unless each thing has a column of its own."""

    first: str
    columns: Columns


@dataclass(frozen=True)
class TotalSize:
    """The line that closes a parameter table. `size` is None if it is garbled."""

    size: int | None


def is_rule(text: str) -> bool:
    """Return whether the line only draws a table's border."""
    return bool(_RULE.fullmatch(text))


def count_addresses(text: str) -> int:
    """Return how often the line has what looks like the start of a table's line."""
    return len(_ADDRESS_LIKE.findall(text))


def bare_entry(line: ManualLine) -> TableLine | None:
    """Return the entry that this line would be, if it had its bars."""
    match = _BARE_ENTRY.fullmatch(line.text)
    return TableLine(line.number, _bytes(match[1]), "", match[2].strip()) if match else None


def without_message_formats(lines: list[ManualLine]) -> list[ManualLine]:
    """Return the lines, without tables that explain a message byte by byte. Those bytes look like addresses."""
    kept = []
    is_format = False
    for line in lines:
        is_format = bool(_MESSAGE_HEAD.match(line.text)) or (is_format and line.text.startswith("|"))
        if not is_format:
            kept.append(line)
    return kept


def read_address(cell: str) -> tuple[int, ...] | None:
    """Return the bytes of an address, or of the first in a range of them."""
    match = _ADDRESSES.fullmatch(cell)
    return _bytes(match[1]) if match else None


def read_line(line: ManualLine, columns: Columns) -> Header | TotalSize | list[TableLine] | None:
    """Return what the line is, or None if it is no line of an address table. `columns` are those of the last header."""
    text = line.text if columns else _ROW_WITHOUT_BARS.sub(r"|\1|\2|", line.text)
    if _FIRST_BAR_LOST.match(text):
        text = "|" + text
    elif _BITS.fullmatch(text.partition("|")[0].strip()):  # the empty cell before them is lost as well
        text = "||" + text
    if not text.startswith("|"):
        return None
    cells = [cell.strip() for cell in text[1:].removesuffix("|").split("|")]
    first, second = [*cells, ""][:2]
    if re.search(r"total ?size", f"{first} {second}", re.IGNORECASE):
        size = read_address(first) or read_address(second)
        return TotalSize(to_int(bytes(size)) if size else None)
    named = _columns(cells)
    if named or _ADDRESS_HEAD.match(first):
        return Header(first.lower(), named)
    if columns and len(cells) > max(columns.values()):
        return _in_columns(line.number, {role: cells[index] for role, index in columns.items()})
    return _described(line, cells)


def _columns(cells: list[str]) -> Columns:
    """The columns, if they are other than an address and then a description that holds all the rest."""
    columns: Columns = {}
    if not any(map(_ADDRESS_HEAD.match, cells)):
        return columns
    for index, cell in enumerate(cells):
        if role := next((role for role, head in _ROLES.items() if head.match(cell)), None):
            columns.setdefault(role, index)
    if "address" in columns and "name" in columns and ("range" in columns or columns["address"] > 0):
        return columns
    return {}


def _described(line: ManualLine, cells: list[str]) -> list[TableLine] | None:
    """A line such as "| 00 01 | 0aaa aaaa | Level (0 - 127) |", or "| 00 10 00 | Patch Tone |"."""
    first, second, third, *_ = [*cells, "", ""]
    start = _start(line.number, first)
    if start.is_run:
        return [start]
    if _BITS.fullmatch(second):
        garbled = start._replace(address=(), bits=second, text=line.text)
        return [garbled] if start.address == () else _with_bits(start._replace(text=third), second)
    if start.address is None:
        return [start._replace(text=third or second)]
    if len(start.address) > 1 and second and not third:
        return [start._replace(text=second)]
    if _GARBLED_ADDRESS.fullmatch(first.strip("# ")):
        return [start._replace(address=(), text=line.text)]
    return None


def _in_columns(number: int, cells: dict[str, str]) -> list[TableLine] | None:
    """A line whose name, range and display each have a column, put as the other tables print it."""
    start = _start(number, cells["address"])
    if start.is_run:
        return [start]
    name = _NIBBLE_MARK.sub("", cells["name"])
    if start.address == ():
        return [start._replace(text=f"{cells['address']} {name}")] if re.match(r"\d", cells["address"]) else None
    if "range" not in cells:
        return [start._replace(text=name)]
    part = _PART_OF_VALUE.search(name)
    name = "" if part and part[1] != "1" else _PART_OF_VALUE.sub("", name)
    printed = _HEX_RANGE.sub(lambda ends: f"{int(ends[1], 16)} - {int(ends[2], 16)}", cells["range"])
    text = f"{name} ({printed})" if re.search(r"\d", printed) else name
    row = start._replace(text=text, is_row=True, is_split=start.is_split or bool(_NIBBLE_MARK.search(cells["name"])))
    lines = _with_bits(row, cells.get("bits", ""))
    if display := cells.get("display", "").strip("- ") and cells["display"]:
        lines.append(TableLine(number, None, "", display))
    return lines


def _start(number: int, cell: str) -> TableLine:
    """A line with only what its first cell tells."""
    bare = cell.strip("# ")
    line = TableLine(number, None, "", "", is_run=bool(_RUN.fullmatch(bare)), is_split="#" in cell)
    if not bare or line.is_run:
        return line
    match = _ADDRESSES.fullmatch(bare)
    if not match:
        return line._replace(address=())
    first = _bytes(match[1])
    last = _bytes(match[2] or match[1])
    last = first[: max(len(first) - len(last), 0)] + last  # "00 00-05" leaves out what stays the same
    extent = to_int(bytes(last)) - to_int(bytes(first)) + 1
    return line._replace(address=first if extent > 0 else (), extent=extent)


def _with_bits(line: TableLine, cell: str) -> list[TableLine]:
    """A line for each byte, since one cell may hold "0000 aaaa 0000 bbbb" or "0000 aaaa x4"."""
    match = _BITS.fullmatch(cell)
    if not match:
        return [line]
    first, *more = re.findall(_PATTERN, match[1].lower()) * int(match[2] or 1)
    return [line._replace(bits=first, is_row=True), *(TableLine(line.number, None, bits, "") for bits in more)]


def _bytes(text: str) -> tuple[int, ...]:
    return tuple(bytes.fromhex(text.upper().replace("H", "")))
