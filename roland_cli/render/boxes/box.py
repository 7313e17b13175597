"""What every box has: a size, the columns that show, and a way to draw one value."""

import functools
from collections.abc import Callable, Collection
from typing import NamedTuple

from rich.segment import Segment
from rich.style import Style

from roland_cli.memory.image import Image
from roland_cli.registry.names.fields import View
from roland_cli.registry.pages.page import Cell, Line, Section
from roland_cli.registry.values.kinds import Choice
from roland_cli.render import cells
from roland_cli.render.styles import ALARM, CURSOR, DIM, EDITED, HEADING, HEADING_HERE, PLAIN, STRONG, Row, fit

EDITED_MARK = "*"
REFUSED_MARK = "!"
SHORTEST_BAR = 5
WIDEST_TEXT = 22

Wording = Callable[[View, bytes], str | None]  # better words for a value than its own, if there are any


def no_wording(_view: View, _value: bytes) -> None:
    """Leave every value its own words."""


def worded(view: View, value: bytes, wording: Wording) -> str:
    """Return a value in the better words, if there are any, and else in its own."""
    return wording(view, value) or cells.shown(view.kind, value)


class Look(NamedTuple):
    """What there is to draw, beside the pages."""

    image: Image
    wording: Wording = no_wording
    mark: Callable[[View], str] = lambda _: " "
    cursor: Collection[View] = ()
    column: int | None = None  # the chosen one, in the section that is drawn; None where there is no cursor
    here: bool = True  # whether the section is on the page that has the cursor

    def value(self, cell: Cell) -> bytes | None:
        """Return a cell's value, or None if it has none."""
        return cell.field.read(self.image.get(cell.block, b"")) if isinstance(cell, View) else None

    @property
    def heading(self) -> Style:
        return HEADING_HERE if self.here else HEADING


class Slot(NamedTuple):
    """The room that one column has in a box."""

    column: int
    left: int
    width: int
    number: int = 0  # the room for a number, before its bar

    @property
    def bar(self) -> range:
        """The places that its bar takes."""
        return range(self.left + self.number + 2, self.left + self.width - 1)


class Box:
    """One section, ready to be drawn. It tells the width that it `needs`, and is then `fit` to the one that it gets."""

    def __init__(self, section: Section) -> None:
        self.section = section
        self.needs = 0
        self.width = 0
        self.label = 0  # the room for the lines' labels

    def fit(self, width: int) -> None:
        """Take a width."""
        self.width = width

    def height_of(self, line: Line) -> int:
        """Return the number of rows that one of its lines takes."""
        return 1

    @functools.cached_property
    def tops(self) -> list[int]:
        """Where each line starts, below the title; and last, the box's height."""
        tops = [1]
        for line in self.section.lines:
            tops.append(tops[-1] + self.height_of(line))
        return tops

    @property
    def height(self) -> int:
        return self.tops[-1]

    @property
    def windows(self) -> list[list[int]]:
        """The runs of columns that show together."""
        return [list(range(len(self.section.columns)))]

    def unfolded(self, look: Look) -> list[int]:
        """Return the columns that are not folded away."""
        return list(range(len(self.section.columns)))

    def slots(self, look: Look) -> list[Slot]:
        """Return the columns that show, from the left, each with its room."""
        return []

    def rows(self, look: Look) -> list[Row]:
        """Draw the box."""
        raise NotImplementedError


def rule(width: int, *, is_spaced: bool = True) -> Segment:
    """Return a line for a box's title."""
    return Segment(((" " if is_spaced else "") + "─" * width)[: max(0, width)], DIM)


def title_row(title: str, headings: list[tuple[int, str, Style]], end: str, width: int, style: Style) -> Row:
    """Draw a title, a heading at each of some places, and a remark at the end, with a line between them."""
    row = [Segment(title, style)]
    used = len(title)
    for left, text, own in headings:
        row += [rule(left - used, is_spaced=bool(used)), Segment(text, own)]
        used = max(left, used) + len(text)
    end = end if len(end) <= width - used else ""
    return [*row, rule(width - used - len(end)), Segment(end, style)]


def number_width(views: Collection[View]) -> int:
    """Return the room that the numbers before these values' bars need."""
    return max((cells.text_width(view.kind) for view in views if cells.has_bar(view.field)), default=0)


def text_width(views: Collection[View]) -> int:
    """Return the room that these values need as text."""
    return max((min(WIDEST_TEXT, cells.text_width(view.kind)) for view in views), default=0)


def value_cell(cell: Cell, slot: Slot, look: Look, *, is_lit: bool) -> Row:
    """Draw a value in its room: its mark, its text, and its bar if it has one."""
    value = look.value(cell)
    if not isinstance(cell, View) or value is None:
        return [Segment(" " * slot.width, PLAIN)]
    kind = cell.kind
    mark = look.mark(cell)
    room = slot.width - 2
    mark_style = ALARM if mark == REFUSED_MARK else EDITED
    if cell in look.cursor:
        style = CURSOR
    elif mark != " ":
        style = mark_style
    else:
        style = STRONG if is_lit else DIM
    text = worded(cell, value, look.wording)
    number = slot.number
    row = [Segment(mark, mark_style)]
    if isinstance(kind, Choice) and cells.has_bar(cell.field) and len(text) <= number < room - 3:
        bar = cells.bar(kind, kind.decode(value), room - number - 1, is_lit)
        return [*row, Segment(text.ljust(number), style), Segment(" ", PLAIN), *bar, Segment(" ", PLAIN)]
    text = fit(text, room + 1).rstrip().ljust(min(room, max(number, 3)))
    return [*row, Segment(text, style), Segment(" " * (room + 1 - len(text)), PLAIN)]
