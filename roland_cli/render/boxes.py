"""A section at a width: its title in a rule, its labels, and its columns side by side."""

import functools
from collections.abc import Callable, Collection
from typing import NamedTuple

from rich.segment import Segment
from rich.style import Style

from roland_cli.memory.image import Image
from roland_cli.registry.names.fields import View
from roland_cli.registry.pages.item_pages import is_off
from roland_cli.registry.pages.page import Cell, Envelope, Line, Section
from roland_cli.registry.values.display import note_name
from roland_cli.registry.values.kinds import Choice
from roland_cli.render import cells
from roland_cli.render.styles import (
    ALARM,
    CURSOR,
    DIM,
    EDITED,
    HEADING,
    HEADING_HERE,
    PLAIN,
    SIGNAL,
    STRONG,
    Row,
    fit,
    padded,
)

EDITED_MARK = "*"
REFUSED_MARK = "!"
_SHORTEST_BAR = 5
_LONGEST_BAR = 32
_NARROWEST_CELL = 10
_WIDEST_TEXT = 22
_SIDE_BY_SIDE = 4  # so many columns are squeezed in; more are scrolled through
_NOTE_WIDTH = 6  # in a grid of steps
_BEAT = 4  # in a grid of steps
_KEY_WIDTH = 4  # in a grid of notes
_CHORD_WIDTH = 20  # in a grid of notes


class Look(NamedTuple):
    """What there is to draw, beside the pages."""

    image: Image
    mark: Callable[[View], str] = lambda _: " "
    cursor: Collection[View] = ()
    column: int | None = None  # of the sections that are drawn with this look
    here: bool = True  # whether they are on the page that has the cursor


class Measure:
    """The widths that a section needs, whatever its values are."""

    def __init__(self, section: Section) -> None:
        self.section = section
        fields = {view.field for view in section.views()}
        self.number = max((cells.text_width(field.kind) for field in fields if cells.has_bar(field)), default=0)
        texts = [min(_WIDEST_TEXT, cells.text_width(field.kind)) for field in fields]
        titles = [len(column.title) + (4 if column.off else 0) for column in section.columns]
        self.cell = max([*texts, *titles, self.number + 1 + _SHORTEST_BAR]) + 2
        self.has_columns = bool(section.columns[0].title)
        labels = [len(line.label) for line in section.lines]
        self.label = max([*labels, len(section.title) if self.has_columns else 0]) + 1

    @property
    def width(self) -> int:
        count = len(self.section.columns)
        if self.section.form == "grid":
            return _NOTE_WIDTH + 2 * (count - 1) + (count - 2) // _BEAT
        if self.section.is_grid:
            return self.label + _KEY_WIDTH * count + _CHORD_WIDTH
        return self.label + self.cell * count


def _title_style(*, is_off: bool, is_chosen: bool) -> Style:
    if is_off:
        return DIM
    return STRONG if is_chosen else HEADING


def _step_style(*, is_rest: bool, is_marked: bool) -> Style:
    if is_rest:
        return DIM
    return EDITED if is_marked else SIGNAL


class Box:
    """One section, measured for a width and ready to be drawn."""

    def __init__(self, measure: Measure, width: int, envelope_height: int) -> None:
        self.section = section = measure.section
        self.width = width
        self._measure = measure
        self._envelope_height = envelope_height
        self.number = measure.number  # the room for a number, before its bar
        count = len(section.columns)
        if section.form == "grid":
            self.label = 0
            self.cell = 2
            self.visible = min(count, max(2, 1 + (width - _NOTE_WIDTH + 1) * _BEAT // (2 * _BEAT + 1)))
        elif section.is_grid:
            self.label = measure.label
            self.cell = _KEY_WIDTH
            self.visible = count
        else:
            squeezed = min(count, _SIDE_BY_SIDE) * min(measure.cell, _NARROWEST_CELL)
            self.label = min(measure.label, max(width // 3, width - squeezed))
            room = width - self.label
            self.visible = max(1, min(count, max(room // measure.cell, min(_SIDE_BY_SIDE, room // _NARROWEST_CELL))))
            self.cell = min(room // self.visible, max(measure.cell, measure.number + _LONGEST_BAR + 3))

    def line_up(self, label: int, number: int, visible: int) -> None:
        """Take a neighbour's wider margins, unless a value would be cut or lose its bar."""
        cell = min((self.width - label) // visible, max(self._measure.cell, number + _LONGEST_BAR + 3))
        if cell >= self._measure.cell:
            self.label = label
            self.cell = cell
            self.visible = visible
            self.number = number if self.number and cell >= number + _SHORTEST_BAR + 3 else self.number

    @functools.cached_property
    def tops(self) -> list[int]:
        """Where each line starts, below the title; and last, the box's height."""
        tops = [1]
        for line in self.section.lines:
            tops.append(tops[-1] + (self._envelope_height if line.is_envelope else 1))
        return tops

    @property
    def height(self) -> int:
        return self.tops[-1]

    def window(self, column: int | None) -> range:
        """Return the columns that show while the cursor is in this one."""
        count = len(self.section.columns)
        first = min((column or 0) // self.visible * self.visible, count - self.visible)
        return range(first, first + self.visible)

    def left_of(self, place: int) -> int:
        """Return where the cell starts that shows at this place in the window."""
        if self.section.form == "grid" and place:
            return _NOTE_WIDTH + 2 * (place - 1) + (place - 1) // _BEAT
        return self.label + place * self.cell

    def bar_span(self, place: int) -> range:
        """Return the screen columns of the bar at this place in the window."""
        start = self.left_of(place)
        return range(start + self.number + 2, start + self.cell - 1)

    def rows(self, look: Look) -> list[Row]:
        """Draw the box."""
        window = self.window(look.column)
        if self.section.is_grid:
            lines = [self._grid_line(line, window, look) for line in self.section.lines]
            return [padded(row, self.width) for row in (self._grid_title(window, look), *lines)]
        off = {index for index in window if is_off(self.section.columns[index], look.image)}
        rows = [self._title(window, off, look)]
        for line in self.section.lines:
            if line.is_envelope:
                rows += self._envelopes(line, window, off, look)
                continue
            chosen = any(line.cells[index] in look.cursor for index in window) if look.cursor else False
            row = [Segment(fit(line.label, self.label), STRONG if chosen else PLAIN)]
            for index in window:
                row += self._value(line.cells[index], index not in off, look)
            rows.append(row)
        return [padded(row, self.width) for row in rows]

    def _title(self, window: range, off: set[int], look: Look) -> Row:
        section = self.section
        style = HEADING_HERE if look.here else HEADING
        title = section.title[: self.label if self._measure.has_columns else self.width]
        row = [Segment(title, style)]
        used = len(title)
        for place, index in enumerate(window if self._measure.has_columns else ()):
            text = section.columns[index].title + (" off" if index in off else "")
            before = "‹" if not place and index else " "
            text = fit(text, self.cell - 2).rstrip()
            start = self.left_of(place)
            chosen = index == look.column and look.here
            row += [
                _rule(start - used, spaced=bool(used)),
                Segment(before, style),
                Segment(text, _title_style(is_off=index in off, is_chosen=chosen)),
            ]
            used = start + 1 + len(text)
        more = [Segment("›", style)] if window.stop < len(section.columns) else []
        return [*row, _rule(self.width - used - len(more)), *more]

    def _value(self, cell: Cell, lit: bool, look: Look) -> Row:
        value = cell.field.read(look.image.get(cell.block, b"")) if isinstance(cell, View) else None
        if not isinstance(cell, View) or value is None:
            return [Segment(" " * self.cell, PLAIN)]
        kind = cell.kind
        mark = look.mark(cell)
        room = self.cell - 2
        mark_style = ALARM if mark == REFUSED_MARK else EDITED
        if cell in look.cursor:
            style = CURSOR
        elif mark != " ":
            style = mark_style
        else:
            style = STRONG if lit else DIM
        text = cells.shown(kind, value)
        number = self.number
        row = [Segment(mark, mark_style)]
        if isinstance(kind, Choice) and cells.has_bar(cell.field) and len(text) <= number < room - 3:
            bar = cells.bar(kind, kind.decode(value), room - number - 1, lit)
            return [*row, Segment(text.ljust(number), style), Segment(" ", PLAIN), *bar, Segment(" ", PLAIN)]
        text = fit(text, room + 1).rstrip().ljust(min(room, max(number, 3)))
        return [*row, Segment(text, style), Segment(" " * (room + 1 - len(text)), PLAIN)]

    def _envelopes(self, line: Line, window: range, off: set[int], look: Look) -> list[Row]:
        height = self._envelope_height
        rows = [[Segment(fit(line.label if at == height - 1 else "", self.label), DIM)] for at in range(height)]
        for index in window:
            cell = line.cells[index]
            shape = [""] * height
            if isinstance(cell, Envelope):
                shape = cells.envelope(cell.picture, look.image.get(cell.block, b""), max(1, self.cell - 2), height)
            for row, text in zip(rows, shape, strict=True):
                row.append(Segment(f" {text}".ljust(self.cell), DIM if index in off else SIGNAL))
        return rows

    def _grid_title(self, window: range, look: Look) -> Row:
        style = HEADING_HERE if look.here else HEADING
        text = "" if self.section.form == "grid" else self.section.title
        for place, index in enumerate(window):
            if self.section.form == "notes" or not index or (index - 1) % _BEAT == 0:
                text = text.ljust(self.left_of(place)) + self.section.columns[index].title
        if self.section.form == "grid":
            return [Segment(text, style)]
        switches = [cell for line in self.section.lines for cell in line.cells]
        notes = [note_name(number) for number, cell in enumerate(switches) if cells.is_set(cell, look.image)]
        return [
            Segment(text, style),
            Segment(fit(f"    {' '.join(notes) or 'no notes'}", self.width - len(text)), STRONG),
        ]

    def _grid_line(self, line: Line, window: range, look: Look) -> Row:
        row = [Segment(fit(line.label, self.label), PLAIN)]
        used = self.label
        for place, index in enumerate(window):
            cell = line.cells[index]
            value = cell.field.read(look.image.get(cell.block, b"")) if isinstance(cell, View) else None
            if not isinstance(cell, View) or value is None or not isinstance(cell.kind, Choice):
                continue
            raw = cell.kind.decode(value)
            mark = look.mark(cell)
            is_note = self.section.form == "grid" and not index
            text = cells.grid_note(raw).ljust(4) if is_note else cells.step_mark(cell.kind, raw)
            style = STRONG if is_note else _step_style(is_rest=raw == cell.kind.low, is_marked=mark != " ")
            row += [
                Segment(" " * (self.left_of(place) - used), PLAIN),
                Segment(text, CURSOR if cell in look.cursor else style),
            ]
            row.append(Segment(mark if mark == REFUSED_MARK else " ", ALARM))
            used = self.left_of(place) + len(text) + 1
        return row


def _rule(width: int, spaced: bool = True) -> Segment:
    return Segment(((" " if spaced else "") + "─" * width)[: max(0, width)], DIM)
