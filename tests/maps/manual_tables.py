"""A reader of the four main manuals' address tables.

It is a second opinion on the maps, so it uses nothing from `roland_cli` and nothing from `maps/`.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

_LINE = re.compile(r"\|#? *((?:[0-9A-F]{2} )*[0-9A-F]{2}|:|) *\|(?:([ 01a-d]*)\|)?([^|]*)\|")
_HEADING = re.compile(r"(?:❍|\* )(.+)")
_RANGE = re.compile(r"\((\d+) - (\d+)\)")
_SEVERAL = re.compile(r"[a-z]1 - (\d+) ")  # "Favorite1 - 24": one printed row for many
_SYNONYMS = {  # a table is not always headed as the line that points to it is worded
    "rhythm style": "arpeggio style",
    "arpeggio/rhythm style": "arpeggio style",
    "patch/rhythm set": "patch/rhythm",
    "chord pattern": "chord form",
}


class Row(NamedTuple):
    offset: int
    width: int = 1
    range: tuple[int, int] | None = None  # None for a reserved byte
    readonly: bool = False


class Block(NamedTuple):
    sizes: frozenset[int]
    rows: frozenset[Row]


class Line(NamedTuple):
    """A line of either kind of table. One that points to another table has no width."""

    offset: int
    width: int
    text: str


def number(address: str) -> int:
    return sum(byte * 128**place for place, byte in enumerate(reversed(bytes.fromhex(address))))


def spelled(address: int, length: int) -> str:
    return " ".join(f"{address // 128**place % 128:02X}" for place in reversed(range(length)))


def _title(text: str) -> str:
    if bracketed := re.search(r"\[(.+)\]", text):
        return bracketed[1].lower()
    title = re.sub(r"^temporary |( \d+(/r)?)?( +\(.*)?$", "", text.strip().lower())
    return _SYNONYMS.get(title, title)


def _left_out(lines: list[Line], last: Line) -> list[Line]:
    """What a ":" stands for, counted by the lines' numbers. The count must lead to the address after it."""
    if last.text:
        before, after = (int(re.search(r"\d+", line.text)[0]) for line in (lines[-1], last))
        group, stride, count = lines[-1:], lines[-1].offset - lines[-2].offset, after - before
    else:
        group = [line for line in lines if _SEVERAL.search(line.text)]
        stride, count = sum(line.width for line in group), int(_SEVERAL.search(group[0].text)[1]) - 1
    run = [line._replace(offset=line.offset + stride * step) for step in range(1, count + 1) for line in group]
    if run[-1].offset != last.offset:
        raise ValueError(f"the run after '{lines[-1].text}' does not end where it is printed to")
    return [*run[:-1], last] if last.text else run


def _join(printed: list[tuple[str, str, str]]) -> list[Line]:
    """A table's lines, with the nibbles of a value joined and each ":" spelled out."""
    joined: list[Line | None] = []
    for address, bits, text in printed:
        if address == ":":
            joined.append(None)
        elif re.fullmatch("0000 [b-d]{4}", bits):
            joined[-1] = Line(joined[-1].offset, joined[-1].width + 1, text)
        elif address:
            joined.append(Line(number(address), 1 if bits else 0, text))
    lines: list[Line] = []
    for previous, line in zip([True, *joined], joined, strict=False):
        if line:
            lines += [line] if previous else _left_out(lines, line)
    return lines


def _block(lines: list[Line]) -> Block:
    rows, sizes = [], {line.offset for line in lines if line.text == "Total Size"}
    for offset, width, text in lines:
        if re.match(r"(?i)\((reserved?|dummy)\)", text):
            rows += [Row(offset + byte) for byte in range(width)]
        elif text != "Total Size":
            low, high = _RANGE.findall(text)[-1]
            rows.append(Row(offset, width, (int(low), int(high)), "<*>" in text))
    return Block(frozenset(sizes or [rows[-1].offset + 1]), frozenset(rows))  # Quick SysEx tables print no size


class Manual:
    def __init__(self, text: str) -> None:
        chapter = re.search(r"(?ims)^\d\. Parameter Address Map\s*$(.*)^\d\. Supplementary", text.replace("—", "-"))[1]
        tables: list[tuple[str, list]] = []
        for line in chapter.splitlines():
            if heading := _HEADING.match(line):
                tables.append((_title(heading[1]), []))
            elif line.startswith("| Start") and not any(printed for _, printed in tables):
                tables.append(("start", []))
            elif cells := _LINE.fullmatch(line.strip()):
                tables[-1][1].append(tuple(cell.strip() for cell in cells.groups("")))
        self.layouts: dict[str, list[Line]] = {}
        self.blocks: dict[str, Block] = {}
        for title, printed in tables:
            lines = _join(printed)
            if any(line.width for line in lines):
                self.blocks[title] = _block(lines)
            elif lines:
                self.layouts[title] = lines

    def _place(self, layout: str, start: int) -> Iterator[tuple[int, str]]:
        for offset, _, text in self.layouts[layout]:
            title = _title(text)
            if title in self.layouts and title != layout:
                yield from self._place(title, start + offset)
            else:
                yield start + offset, title

    def memory(self) -> dict[str, Block]:
        """Every block, by its address."""
        places = {spelled(address, 4): title for address, title in self._place("start", 0)}
        for start, _, text in self.layouts.get("quick sysex patch/rhythm", []):
            parts = "quick sysex sequencer part" if "Sequencer" in text else "quick sysex patch/rhythm part"
            places |= {spelled(start + part.offset, 2): _title(text) for part in self.layouts[parts]}
        if unplaced := self.blocks.keys() - places.values():
            raise ValueError(f"nothing points to {unplaced}")
        return {address: self.blocks[title] for address, title in places.items()}


def worked_examples(text: str) -> set[bytes]:
    """The Roland messages that are printed whole, with their checksums."""
    return {bytes.fromhex(message) for message in re.findall(r"F0\s+41(?:\s+[0-7][0-9A-F])+\s+F7", text)}
