"""Indexes for a Markdown manual that gives each block's offset in its section, and not in a table."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from roland_cli.importer.model import ManualLine, ManualTable, TableLine
from roland_cli.importer.titles import title_of
from roland_cli.sysex.numbers import to_bytes, to_int

_HEADING = re.compile(r"(#{1,6}) .*")
_OFFSET = re.compile(r"(?<![0-9A-F]{2} )(?<!by )\b[0-7][0-9A-F](?: [0-7][0-9A-F]){2}\b(?! [0-9A-F]{2}\b)")
_NUMBERED = re.compile(r"\b(key|note) ?# ?(\d{1,3})|\([a-z]+ (\d{1,3}) - (\d{1,3})\)", re.IGNORECASE)
_MOST_REPEATS = 1024


@dataclass
class _BlockSection:
    """A heading, and the lines from it to the next heading or address table."""

    depth: int
    position: int
    lines: list[ManualLine]
    parent: _BlockSection | None
    tables: list[ManualTable] = field(default_factory=list)


def with_outline_indexes(lines: list[ManualLine], tables: list[ManualTable]) -> list[ManualTable]:
    """Return the tables, and an index for each heading whose sections state their offsets."""
    sections = _sections(lines, tables)
    indexes: dict[int, ManualTable] = {}
    for section in sections:
        parent = section.parent
        block = next((table for table in section.tables if table.has_parameters), None)
        if parent is None or block is None or any(not table.has_parameters for table in parent.tables):
            continue
        heading = parent.lines[0]
        index = ManualTable(
            heading.number, parent.position, title_of(heading.text), "", has_parameters=False, is_start=False
        )
        if entries := _entries(section, block):
            index = indexes.setdefault(parent.position, index)
            index.lines += entries
            index.sources |= {line.number for line in section.lines}
    return sorted([*tables, *indexes.values()], key=lambda table: table.position)


def _give_table(table: ManualTable, above: list[_BlockSection]) -> None:
    """A table belongs to the last heading that states its offsets, since subheadings may stand between the two."""
    stating = [section for section in above[1:] if not section.tables and _offsets(section)]
    if stating and table.has_parameters:
        stating[-1].tables.append(table)
        table.title = title_of(stating[-1].lines[0].text)
    else:
        above[-1].tables.append(table)


def _sections(lines: list[ManualLine], tables: list[ManualTable]) -> list[_BlockSection]:
    """Return a section for each heading, with its tables and the lines before them."""
    starts = {table.position: table for table in tables}
    sections: list[_BlockSection] = []
    above: list[_BlockSection] = []
    for position, line in enumerate(lines):
        if match := _HEADING.fullmatch(line.text):
            above = [section for section in above if section.depth < len(match[1])]
            sections.append(_BlockSection(len(match[1]), position, [line], above[-1] if above else None))
            above.append(sections[-1])
        elif above and position in starts:
            _give_table(starts[position], above)
        elif above and not above[-1].tables:
            above[-1].lines.append(line)
    return sections


def _offsets(section: _BlockSection) -> list[int]:
    text = " ".join(line.text for line in section.lines)
    if not re.search(r"\boffsets?\b", text, re.IGNORECASE):
        return []
    return sorted({to_int(bytes.fromhex(found)) for found in _OFFSET.findall(text)})


def _entries(section: _BlockSection, block: ManualTable) -> list[TableLine]:
    """One entry, or a numbered one for each repeat of the block."""
    offsets = _offsets(section)
    number = section.lines[0].number

    def entry(offset: int, which: str) -> TableLine:
        return TableLine(number, tuple(to_bytes(offset, 3)), "", f"{block.title} {which} [{block.title}]")

    if len(offsets) < 2:
        return [entry(offset, "") for offset in offsets]
    text = " ".join(line.text for line in section.lines)
    numbered = _NUMBERED.findall(text)
    noun = numbered[0][0] if numbered else ""
    numbers = [int(found) for _, *several in numbered for found in several if found]
    first = min(numbers, default=1)
    span = offsets[-1] - offsets[0]
    if not numbers:
        return [entry(offset, f"({count})") for count, offset in enumerate(offsets, 1)]
    steps = max(numbers) - first
    stride = span // max(steps, 1)
    if not 0 < steps < _MOST_REPEATS or span % steps or any((offset - offsets[0]) % stride for offset in offsets):
        block.report.unplaced(number, block.title, "the numbers and offsets of its repeats do not agree")
        return []
    return [
        entry(offsets[0] + step * stride, f"({noun} {first + step})".replace("( ", "(")) for step in range(steps + 1)
    ]
