"""A mixer: a line for each part, so that all sixteen show at once."""

from rich.segment import Segment

from roland_cli.registry.names.fields import View
from roland_cli.registry.pages.item_pages import is_off
from roland_cli.registry.pages.page import Section
from roland_cli.render.boxes.box import SHORTEST_BAR, Box, Look, Slot, number_width, text_width, title_row, value_cell
from roland_cli.render.boxes.table import heading_style
from roland_cli.render.styles import DIM, PLAIN, STRONG, Row, fit, padded

_MOST_SPARE = 8  # cells that a column takes beyond its needs


class MixerBox(Box):
    """A section whose parts run down the page. The first column, which tells the parts' sounds, always shows."""

    def __init__(self, section: Section) -> None:
        super().__init__(section)
        self._least: list[Slot] = []
        for index, column in enumerate(section.columns):
            views = [cell for line in section.lines if isinstance(cell := line.cells[index], View)]
            number = number_width(views)
            width = max(text_width(views), len(column.title), number + 1 + SHORTEST_BAR if number else 0) + 2
            self._least.append(Slot(index, 0, width, number))
        self.label = max(len(section.title), *(len(line.label) for line in section.lines)) + 1
        self.needs = self.label + sum(slot.width for slot in self._least)

    @property
    def windows(self) -> list[list[int]]:
        first, *others = self._least
        room = self.width - self.label - first.width
        windows = [[0]]
        used = 0
        for slot in others:
            if used and used + slot.width > room:
                windows.append([0])
                used = 0
            windows[-1].append(slot.column)
            used += slot.width
        return windows

    def slots(self, look: Look) -> list[Slot]:
        window = next(window for window in self.windows if (look.column or 0) in window)
        least = [self._least[column] for column in window]
        spare = (self.width - self.label - sum(slot.width for slot in least)) // len(least)
        slots = []
        left = self.label
        for slot in least:
            slots.append(slot._replace(left=left, width=slot.width + min(max(0, spare), _MOST_SPARE)))
            left += slots[-1].width
        return slots

    def _title(self, slots: list[Slot], look: Look) -> Row:
        columns = self.section.columns
        headings = []
        for slot in slots:
            before = "‹" if slot in slots[1:2] and slot.column > 1 else " "
            style = heading_style(is_off=False, is_chosen=slot.column == look.column and look.here)
            headings.append((slot.left, before + columns[slot.column].title, style))
        end = "›" if slots[-1].column < len(columns) - 1 else ""
        return title_row(self.section.title, headings, end, self.width, look.heading)

    def rows(self, look: Look) -> list[Row]:
        slots = self.slots(look)
        rows = [self._title(slots, look)]
        for line in self.section.lines:
            is_lit = not (line.part and is_off(line.part, look.image))
            style = PLAIN if is_lit else DIM
            is_chosen = any(cell in look.cursor for cell in line.cells)
            row = [Segment(fit(line.label, self.label), STRONG if is_chosen else style)]
            for slot in slots:
                row += value_cell(line.cells[slot.column], slot, look, is_lit=is_lit)
            rows.append(row)
        return [padded(row, self.width) for row in rows]
