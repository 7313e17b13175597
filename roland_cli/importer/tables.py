"""Finding the tables in a manual's lines, with their titles, sizes and footnotes."""

from __future__ import annotations

import re
from collections import Counter

from roland_cli.importer.model import Line, Table, TableLine
from roland_cli.sysex.numbers import to_int

_ADDRESS = re.compile(r"(?:[0-7][0-9A-F]H? ?){1,4}", re.IGNORECASE)
_BITS = re.compile(r"0[01a-z]{3} ?[01a-z]{4}")
_GARBLED_ADDRESS = re.compile(r"\d ?\w(?: \w ?\w){1,3}")
_LOST_BARS = re.compile(rf"^\|? ?(#? ?(?:[0-7][0-9A-F] ){{1,4}})\|? ?({_BITS.pattern}) \|?")
_HEADER = re.compile(r"(?:start|offset|address)\b", re.IGNORECASE)
_RULE = re.compile(r"[|+][-+|=: ]*[-=]{3}[-+|=: ]*")
_RUN = re.compile(r"[:.]+")
_FOOTNOTE = re.compile(r"\(?\*(\d+)\)?:? (.+)")
_MARKED_TITLE = re.compile(r"[^\w\s(\"“<]|\d+[-.]")
_TITLE = re.compile(r"[^\w\[]*(?:(\d+(?:[-.]\d+)*)(?:\. ?| ))?(.*)")
_REPEATS_OF_FURNITURE = 3


def find_tables(lines: list[Line]) -> list[Table]:
    """Every table that has addresses in its first column."""
    scanner = _Scanner(_furniture(lines))
    for line in lines:
        scanner.read(line)
        scanner.position += 1
    scanner.take_footnotes()
    return scanner.tables


class _Scanner:
    """Reads line by line. A table lasts until another starts, so page breaks do not end it."""

    def __init__(self, furniture: set[str]) -> None:
        self.furniture = furniture
        self.tables: list[Table] = []
        self.prose: list[Line] = []  # since the last line of a table
        self.header = ""  # likewise
        self.last_address = 0
        self.position = 0

    def read(self, line: Line) -> None:
        if _RULE.fullmatch(line.text):
            return
        text = _LOST_BARS.sub(r"|\1|\2|", line.text)
        if not text.startswith("|"):
            if _shape(text) not in self.furniture:
                self.prose.append(line)
            return
        first, second, third, *_ = [cell.strip() for cell in text[1:].split("|")] + ["", ""]
        first = first.lstrip("# ")
        bits = second if _BITS.fullmatch(second) else ""
        address = _address(first)
        if _HEADER.match(first):
            self.header += first.lower()
        elif re.search(r"total +size", f"{first} {second}", re.IGNORECASE):
            self._close(line, address or _address(second))
        elif address is not None and (bits or (len(address) > 1 and second and not third)):
            self._open(line, address, bool(bits))
            self._add(TableLine(line.number, address, bits, third if bits else second))
        elif _RUN.fullmatch(first):
            self._add(TableLine(line.number, None, "", "", is_run=True))
        elif not first and (bits or not second):
            self._add(TableLine(line.number, None, bits, third))
        elif bits or (_GARBLED_ADDRESS.fullmatch(first) and not self.prose):
            self._add(TableLine(line.number, (), bits, line.text))

    def take_footnotes(self) -> None:
        """Give the last table the "*1 OFF,ON" lines that follow it. A list goes on after a comma."""
        key = ""
        for line in self.prose if self.tables else ():
            notes = self.tables[-1].footnotes
            if match := _FOOTNOTE.fullmatch(line.text):
                key = "" if match[1] in notes else match[1]
                notes.setdefault(match[1], match[2])
            elif key and notes[key].endswith(","):
                notes[key] += line.text

    def _open(self, line: Line, address: tuple[int, ...], has_parameters: bool) -> None:
        """Start a table at this row, unless it continues the last one."""
        reference, title = _heading(self.prose)
        rises = to_int(bytes(address)) > self.last_address
        self.last_address = to_int(bytes(address))
        if self.tables and self.tables[-1].has_parameters == has_parameters and self.tables[-1].size is None:
            is_titled = bool(self.prose) and not title.startswith(self.tables[-1].title or "\n")
            if rises and (has_parameters or not (self.header and is_titled)):
                return
            if not self.header and (self.last_address or not self.prose):
                return
        self.take_footnotes()
        self.tables.append(Table(line.number, self.position, title, reference, has_parameters, "start" in self.header))
        self.prose, self.header = [], ""

    def _add(self, line: TableLine) -> None:
        is_empty = not (line.address or line.bits or line.text or line.is_run)
        if is_empty or not self.tables or self.tables[-1].size is not None:
            return
        if line.address is None and self.header and not self.tables[-1].has_parameters:
            return
        self.tables[-1].lines.append(line)
        self.prose, self.header = [], ""

    def _close(self, line: Line, size: tuple[int, ...] | None) -> None:
        if not self.tables or not self.tables[-1].has_parameters or self.tables[-1].size is not None:
            return
        if size is None:
            self.tables[-1].report.unplaced(line.number, f"cannot read this size: {line.text}")
        else:
            self.tables[-1].size = to_int(bytes(size))
        self.prose, self.header = [], ""


def _heading(prose: list[Line]) -> tuple[str, str]:
    """The section number and title in the last line that has a bullet or a number, or else in the last of all."""
    near = [line.text for line in prose[-4:] if not _FOOTNOTE.fullmatch(line.text) or line is prose[-1]]
    marked = [text for text in near if _MARKED_TITLE.match(text) and not text.endswith(".")]
    parts = _TITLE.fullmatch((marked or near or [""])[-1])
    # A bullet from a symbol font is often extracted as one letter.
    return (parts[1] or "", re.sub(r"^[a-z] ", "", parts[2]).strip("[]*#: ")) if parts else ("", "")


def _address(cell: str) -> tuple[int, ...] | None:
    if not _ADDRESS.fullmatch(cell):
        return None
    return tuple(bytes.fromhex(cell.upper().replace("H", "")))


def _shape(text: str) -> str:
    """A line without the page number at either end."""
    return re.sub(r"^(?:page )?[-\d ]+(?: |$)|(?: page)? [-\d ]+$", "", text, flags=re.IGNORECASE)


def _furniture(lines: list[Line]) -> set[str]:
    """The shapes of page numbers, running heads and markup, which are never a table's title."""
    counts = Counter(_shape(line.text) for line in lines if not _MARKED_TITLE.match(line.text))
    heads = {shape for shape in counts if re.search(r"MIDI Implementation|^</?\w+>$", shape, re.IGNORECASE)}
    repeated = {shape for shape, count in counts.items() if count >= _REPEATS_OF_FURNITURE and "," not in shape}
    return {"", "*", "```"} | heads | repeated
