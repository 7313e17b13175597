"""The usual box: a line for each value or picture, and a column for each tone."""

from rich.segment import Segment
from rich.style import Style

from roland_cli.memory.image import Image
from roland_cli.registry.pages.item_pages import is_off
from roland_cli.registry.pages.page import Line, Section
from roland_cli.render import pictures
from roland_cli.render.boxes.box import SHORTEST_BAR, Box, Look, Slot, number_width, text_width, title_row, value_cell
from roland_cli.render.styles import DIM, HEADING, PLAIN, SIGNAL, STRONG, Row, fit, padded

_LONGEST_BAR = 32
_NARROWEST_CELL = 10
_SIDE_BY_SIDE = 4  # so many columns are squeezed in; more are scrolled through


def heading_style(*, is_off: bool, is_chosen: bool) -> Style:
    """Return the style of a tone's or part's title."""
    if is_off:
        return DIM
    return STRONG if is_chosen else HEADING


class TableBox(Box):
    """A section of values, with its columns side by side."""

    def __init__(self, section: Section, picture_height: int, image: Image | None = None) -> None:
        """With an image, it needs no room for the columns that are folded away in that."""
        super().__init__(section)
        self._picture_height = picture_height
        views = {view.field: view for view in section.views()}.values()
        self.number = number_width(views)
        self._has_columns = bool(section.columns[0].title)
        titles = [len(column.title) + (4 if column.off and self._has_columns else 0) for column in section.columns]
        diagrams = [pictures.diagram_size(line.cells[0])[0] for line in section.lines]
        self._least_cell = max(text_width(views), *titles, *diagrams, self.number + 1 + SHORTEST_BAR) + 2
        labels = [len(line.label) for line in section.lines]
        self.label = max([*labels, len(section.title) if self._has_columns else 0]) + 1
        self.visible = len(self.unfolded(Look(image, column=0)) if image else section.columns)
        self._cell = self._least_cell
        self.needs = self.label + self._cell * self.visible

    def fit(self, width: int) -> None:
        super().fit(width)
        squeezed = min(self.visible, _SIDE_BY_SIDE) * min(self._least_cell, _NARROWEST_CELL)
        self.label = min(self.label, max(width // 3, width - squeezed))
        room = width - self.label
        fitting = max(room // self._least_cell, min(_SIDE_BY_SIDE, room // _NARROWEST_CELL))
        self.visible = max(1, min(self.visible, fitting))
        self._cell = self._cell_for(self.label, self.number, self.visible)

    def _cell_for(self, label: int, number: int, visible: int) -> int:
        return min((self.width - label) // visible, max(self._least_cell, number + _LONGEST_BAR + 3))

    def line_up(self, label: int, number: int, visible: int) -> None:
        """Take a neighbour's wider margins, unless a value would be cut or lose its bar."""
        cell = self._cell_for(label, number, visible)
        if cell >= self._least_cell:
            self.label = label
            self._cell = cell
            self.visible = visible
            self.number = number if self.number and cell >= number + SHORTEST_BAR + 3 else self.number

    def height_of(self, line: Line) -> int:
        if not line.is_picture:
            return 1
        return max(pictures.diagram_size(cell)[1] for cell in line.cells) or self._picture_height

    @property
    def windows(self) -> list[list[int]]:
        columns = range(len(self.section.columns))
        return [list(columns[start : start + self.visible]) for start in columns[:: self.visible]]

    def unfolded(self, look: Look) -> list[int]:
        """The first idle column stays, so that it can be put to use."""
        columns = self.section.columns
        if look.column is None or not columns[0].folds:
            return super().unfolded(look)
        idle = [index for index, column in enumerate(columns) if is_off(column, look.image)]
        return [index for index in range(len(columns)) if index not in idle[1:] or index == look.column]

    def slots(self, look: Look) -> list[Slot]:
        columns = self.unfolded(look)
        chosen = columns.index(look.column) if look.column else 0
        first = max(0, min(chosen // self.visible * self.visible, len(columns) - self.visible))
        window = columns[first : first + self.visible]
        return [Slot(column, self.label + at * self._cell, self._cell, self.number) for at, column in enumerate(window)]

    def rows(self, look: Look) -> list[Row]:
        slots = self.slots(look)
        off = {slot.column for slot in slots if is_off(self.section.columns[slot.column], look.image)}
        rows = [self._title(slots, off, look)]
        for line in self.section.lines:
            if line.is_picture:
                rows += self._pictures(line, slots, off, look)
                continue
            is_chosen = any(line.cells[slot.column] in look.cursor for slot in slots) if look.cursor else False
            row = [Segment(fit(line.label, self.label), STRONG if is_chosen else PLAIN)]
            for slot in slots:
                row += value_cell(line.cells[slot.column], slot, look, is_lit=slot.column not in off)
            rows.append(row)
        return [padded(row, self.width) for row in rows]

    def _title(self, slots: list[Slot], off: set[int], look: Look) -> Row:
        section = self.section
        if not self._has_columns:
            title = section.title + (" (off)" if off else "")
            return title_row(title[: self.width], [], "", self.width, look.heading)
        unfolded = self.unfolded(look)
        headings = []
        for slot in slots:
            text = section.columns[slot.column].title + (" off" if slot.column in off else "")
            before = "‹" if slot is slots[0] and slot.column != unfolded[0] else " "
            style = heading_style(is_off=slot.column in off, is_chosen=slot.column == look.column and look.here)
            headings.append((slot.left, before + fit(text, slot.width - 2).rstrip(), style))
        folded = len(section.columns) - len(unfolded)
        end = f" {folded} more off" if folded else ""
        if slots[-1].column != unfolded[-1]:
            end = "›"
        return title_row(section.title[: self.label], headings, end, self.width, look.heading)

    def _pictures(self, line: Line, slots: list[Slot], off: set[int], look: Look) -> list[Row]:
        height = self.height_of(line)
        rows = [[Segment(fit(line.label if at == (height - 1) // 2 else "", self.label), DIM)] for at in range(height)]
        for slot in slots:
            style = DIM if slot.column in off else SIGNAL
            size = (max(1, slot.width - 2), height)
            picture = pictures.drawn(line.cells[slot.column], look.image, size, style, look.cursor)
            for row, piece in zip(rows, picture, strict=True):
                row += [Segment(" ", PLAIN), *piece, Segment(" ", PLAIN)]
        return rows
