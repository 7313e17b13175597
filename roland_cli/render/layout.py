"""Where sections go on a screen: in columns, as in a newspaper, and as low as they can be packed."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

from rich.segment import Segment

from roland_cli.memory.image import Image
from roland_cli.registry.pages.page import Section
from roland_cli.render.boxes.box import Box
from roland_cli.render.boxes.grid import NotesBox, StepsBox
from roland_cli.render.boxes.keyboard import KeyboardBox
from roland_cli.render.boxes.mixer import MixerBox
from roland_cli.render.boxes.table import TableBox
from roland_cli.render.styles import PLAIN, Row

_GUTTER = 2
_BOXES: dict[str, Callable[[Section], Box]] = {
    "grid": StepsBox,
    "notes": NotesBox,
    "keyboard": KeyboardBox,
    "rows": MixerBox,
}


class Placed(NamedTuple):
    """A box, and the place of its top left corner."""

    box: Box
    x: int
    y: int

    @property
    def bottom(self) -> int:
        return self.y + self.box.height


def in_pieces(section: Section, most: int) -> list[Section]:
    """Return a long list as several of about equal length, which can stand side by side."""
    if section.form != "values" or len(section.lines) <= most:
        return [section]
    size = math.ceil(len(section.lines) / math.ceil(len(section.lines) / most))
    return [section._replace(lines=section.lines[at : at + size]) for at in range(0, len(section.lines), size)]


class ScreenLayout:
    """A width, divided into equal columns."""

    def __init__(self, width: int, narrowest: int, picture_height: int, folded_for: Image | None = None) -> None:
        """The columns that are idle in `folded_for` get no room, if they fold."""
        self.width = width
        self._folded_for = folded_for
        self._picture_height = picture_height
        self._count = max(1, (width + _GUTTER) // (narrowest + _GUTTER))
        self._pitch = (width + _GUTTER) // self._count

    def box(self, section: Section, *, leaves_room: bool = False) -> Box:
        """Return a box for a section, as many columns wide as it needs; or at most all but one, if it `leaves_room`."""
        kind = _BOXES.get(section.form)
        box = kind(section) if kind else TableBox(section, self._picture_height, self._folded_for)
        most = max(1, self._count - 1) if leaves_room else self._count
        span = min(most, math.ceil((box.needs + _GUTTER) / self._pitch))
        if span > 2 and span == self._count - 1 and len(section.columns) <= 4 and isinstance(box, TableBox):
            span -= 1  # a little squeezed, it leaves room for another
        box.fit(self.width if span == self._count else span * self._pitch - _GUTTER)
        return box

    def place(self, boxes: Iterable[Box]) -> list[Placed]:
        """Give each box its place.

        A box of the full width ends a band; the boxes between two such are balanced across the columns.
        """
        placed: list[Placed] = []
        band: list[Box] = []
        for box in boxes:
            if box.width < self.width:
                band.append(box)
            else:
                placed += self._balanced(band, _below(placed))
                placed.append(Placed(box, 0, _below(placed)))
                band = []
        return placed + self._balanced(band, _below(placed))

    def _balanced(self, boxes: list[Box], top: int) -> list[Placed]:
        area = sum((box.height + 1) * self._span(box) for box in boxes)
        limit = max([area // self._count - 1, *(box.height for box in boxes)])
        while (placed := self._packed(boxes, top, top + limit)) is None:
            limit += 1
        return placed

    def _span(self, box: Box) -> int:
        return (box.width + _GUTTER) // self._pitch

    def _packed(self, boxes: list[Box], top: int, bottom: int) -> list[Placed] | None:
        free = [top] * self._count
        placed = []
        start = 0
        for box in boxes:
            span = self._span(box)
            starts = range(min(start, self._count - span), self._count - span + 1)
            column = next((at for at in starts if max(free[at : at + span]) + box.height <= bottom), None)
            if column is None:
                return None
            placed.append(Placed(box, column * self._pitch, max(free[column : column + span])))
            free[column : column + span] = [placed[-1].bottom + 1] * span
            start = column - column % 2 if self._count > 3 else column
        return placed


def lined_up(placed: list[Placed]) -> list[Placed]:
    """Return the boxes, with those that stand one above another starting their values, and their bars, in one line."""
    stacks: dict[tuple[int, int], list[TableBox]] = {}
    for box, x, _ in placed:
        if isinstance(box, TableBox):
            stacks.setdefault((x, box.width), []).append(box)
    for stack in stacks.values():
        label = max(box.label for box in stack)
        number = max(box.number for box in stack)
        for box in stack:
            alike = (other for other in stack if len(other.section.columns) == len(box.section.columns))
            box.line_up(label, number, min(other.visible for other in alike))
    return placed


def height_of(placed: list[Placed]) -> int:
    """Return the number of lines that these boxes take."""
    return max((each.bottom for each in placed), default=0)


def _below(placed: list[Placed]) -> int:
    return height_of(placed) + 1 if placed else 0


def composed(placed: list[Placed], draw: Callable[[Box], list[Row]], lines: range) -> list[Row]:
    """Draw these lines of the whole. A box that lies outside them is not drawn."""
    rows: list[Row] = [[] for _ in lines]
    used = [0] * len(lines)
    for box, x, y in sorted(placed, key=lambda each: each.x):
        if y >= lines.stop or y + box.height <= lines.start:
            continue
        for at, row in enumerate(draw(box), y - lines.start):
            if 0 <= at < len(lines):
                rows[at] += [Segment(" " * (x - used[at]), PLAIN), *row]
                used[at] = x + box.width
    return rows
