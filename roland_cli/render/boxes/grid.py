"""Grids: the steps of an arpeggio or a rhythm style, and the notes of a chord."""

from rich.segment import Segment
from rich.style import Style

from roland_cli.registry.names.fields import View
from roland_cli.registry.pages.page import Line, Section
from roland_cli.registry.values.display import note_name
from roland_cli.registry.values.kinds import Choice
from roland_cli.render import cells
from roland_cli.render.boxes.box import REFUSED_MARK, Box, Look, Slot
from roland_cli.render.styles import ALARM, CURSOR, DIM, EDITED, PLAIN, SIGNAL, STRONG, Row, fit, padded

_NOTE_WIDTH = 4
_STEP_WIDTH = 2
_BEAT = 4  # steps
_KEY_WIDTH = 4
_CHORD_WIDTH = 20


def _step(cell: View, kind: Choice, raw: int, look: Look) -> Row:
    mark = look.mark(cell)
    style: Style = EDITED if mark != " " else SIGNAL
    if raw == kind.low:
        style = DIM
    return [
        Segment(cells.step_mark(kind, raw), CURSOR if cell in look.cursor else style),
        Segment(mark if mark == REFUSED_MARK else " ", ALARM),
    ]


class _Grid(Box):
    def _title(self, slots: list[Slot], look: Look) -> Row:
        raise NotImplementedError

    def _cell(self, cell: View, kind: Choice, raw: int, slot: Slot, look: Look) -> Row:
        return _step(cell, kind, raw, look)

    def _line(self, line: Line, slots: list[Slot], look: Look) -> Row:
        row = [Segment(fit(line.label, self.label), PLAIN)]
        for slot in slots:
            cell = line.cells[slot.column]
            value = look.value(cell)
            if value and isinstance(cell, View) and isinstance(cell.kind, Choice):
                row = padded(row, slot.left) + self._cell(cell, cell.kind, cell.kind.decode(value), slot, look)
        return row

    def rows(self, look: Look) -> list[Row]:
        slots = self.slots(look)
        rows = [self._title(slots, look), *(self._line(line, slots, look) for line in self.section.lines)]
        return [padded(row, self.width) for row in rows]


def _left_of(step: int) -> int:
    """Return where a step is drawn, counted from 0. A gap parts the beats."""
    return _NOTE_WIDTH + _STEP_WIDTH * step + step // _BEAT


class StepsBox(_Grid):
    """A line for each note, and a column for each step. Where it is narrow, it shows some beats at a time."""

    def __init__(self, section: Section) -> None:
        super().__init__(section)
        self.needs = _left_of(len(section.columns) - 2) + 1

    @property
    def windows(self) -> list[list[int]]:
        steps = range(1, len(self.section.columns))
        fitting = sum(_left_of(step - 1) < self.width for step in steps)
        count = fitting if fitting == len(steps) else fitting // _BEAT * _BEAT
        return [[0, *steps[start : start + max(1, count)]] for start in range(0, max(1, len(steps)), max(1, count))]

    def slots(self, look: Look) -> list[Slot]:
        _, *steps = next(window for window in self.windows if (look.column or 0) in window)
        return [Slot(0, 0, _NOTE_WIDTH), *(Slot(step, _left_of(at), _STEP_WIDTH) for at, step in enumerate(steps))]

    def _title(self, slots: list[Slot], look: Look) -> Row:
        columns = self.section.columns
        steps = slots[1:]
        text = "‹" if steps and steps[0].column > 1 else ""
        for slot in steps[::_BEAT]:
            text = text.ljust(slot.left) + columns[slot.column].title
        if slots[-1].column < len(columns) - 1:
            text = text.ljust(slots[-1].left) + "›"
        return [Segment(text, look.heading)]

    def _cell(self, cell: View, kind: Choice, raw: int, slot: Slot, look: Look) -> Row:
        if slot.column:
            return _step(cell, kind, raw, look)
        style = ALARM if look.mark(cell) == REFUSED_MARK else STRONG
        return [Segment(cells.grid_note(raw), CURSOR if cell in look.cursor else style)]


class NotesBox(_Grid):
    """A line for each octave, and a column for each of its notes."""

    def __init__(self, section: Section) -> None:
        super().__init__(section)
        self.label = max(len(section.title), *(len(line.label) for line in section.lines)) + 1
        self.needs = self.label + _KEY_WIDTH * len(section.columns) + _CHORD_WIDTH

    def slots(self, look: Look) -> list[Slot]:
        return [Slot(index, self.label + index * _KEY_WIDTH, _KEY_WIDTH) for index in range(len(self.section.columns))]

    def _title(self, slots: list[Slot], look: Look) -> Row:
        text = self.section.title
        for slot in slots:
            text = text.ljust(slot.left) + self.section.columns[slot.column].title
        switches = [cell for line in self.section.lines for cell in line.cells]
        notes = [note_name(number) for number, cell in enumerate(switches) if cells.is_set(cell, look.image)]
        chord = fit(f"    {' '.join(notes) or 'no notes'}", self.width - len(text))
        return [Segment(text, look.heading), Segment(chord, STRONG)]
