"""A keyboard, with a line above it for each layer's or tone's range."""

from rich.segment import Segment

from roland_cli.registry.pages.item_pages import is_off
from roland_cli.registry.pages.page import Line, Section, Sketch
from roland_cli.registry.values.display import ONE, note_name
from roland_cli.registry.values.kinds import Choice
from roland_cli.render.boxes.box import Box, Look, title_row
from roland_cli.render.pictures import Inputs
from roland_cli.render.styles import ALARM, DIM, EDITED, HEADING, PLAIN, SIGNAL, Row, fit, padded

_BLACK_KEYS = (1, 3, 6, 8, 10)
_KEYS = {(False, False): "█", (False, True): "▙", (True, False): "▟", (True, True): "▄"}  # by which halves are black
_RANGES = {(False, False): " ", (False, True): "╺", (True, False): "╸", (True, True): "━"}  # by which halves lie in it
_OCTAVE = 12


class KeyboardBox(Box):
    """Each key is half a character wide, or a whole one where there is room."""

    def __init__(self, section: Section) -> None:
        super().__init__(section)
        cells = zip(section.columns, section.lines[0].cells, strict=True)
        self._ranges = [(column, cell) for column, cell in cells if isinstance(cell, Sketch)]
        kind = self._ranges[0][1].inputs["low"].kind
        self._kind = kind if isinstance(kind, Choice) else Choice(0, 127, 1, [], "")
        self._keys = range(self._kind.low, self._kind.high + 1)
        self.label = max(len(section.title), *(len(column.title) for column in section.columns)) + 2
        self.needs = self.label + (len(self._keys) + 1) // 2

    def height_of(self, line: Line) -> int:
        return len(self._ranges) + 1

    @property
    def _halves(self) -> list[tuple[int, int]]:
        """The two keys of each character. Keys are spread over all the room that there is."""
        count = max(1, self.width - self.label)
        keys = [self._keys[half * len(self._keys) // (2 * count)] for half in range(2 * count)]
        return list(zip(keys[::2], keys[1::2], strict=True))

    def _note(self, raw: int) -> int:
        """Return a key's MIDI number, which need not be the row's raw number."""
        return (self._kind.number(raw) or 0) // ONE

    def _range(self, title: str, sketch: Sketch, look: Look, *, is_lit: bool) -> Row:
        inputs = Inputs(sketch, look.image)
        keys = range(inputs.raw("low"), inputs.raw("high") + 1)
        if "split" in sketch.inputs and not inputs.raw("split"):
            keys = self._keys
        style = EDITED if any(view in look.cursor for view in sketch.inputs.values()) else SIGNAL
        label = Segment(fit(title, self.label), PLAIN if is_lit else DIM)
        if not keys:
            return [label, Segment("no keys: the lowest lies above the highest", ALARM)]
        bar = "".join(_RANGES[left in keys, right in keys] for left, right in self._halves)
        return [label, Segment(bar if is_lit else bar.translate(str.maketrans("━╺╸", "┄┄┄")), style if is_lit else DIM)]

    def rows(self, look: Look) -> list[Row]:
        halves = [(self._note(left), self._note(right)) for left, right in self._halves]
        starts = {note: x for x, pair in reversed(list(enumerate(halves))) for note in pair if note % _OCTAVE == 0}
        octaves = [(self.label + x, note_name(note), HEADING) for note, x in sorted(starts.items())]
        octaves = [octave for octave in octaves if octave[0] + len(octave[1]) <= self.width]
        rows = [title_row(self.section.title, octaves, "", self.width, look.heading)]
        for column, sketch in self._ranges:
            rows.append(self._range(column.title, sketch, look, is_lit=not is_off(column, look.image)))
        keys = "".join(_KEYS[left % _OCTAVE in _BLACK_KEYS, right % _OCTAVE in _BLACK_KEYS] for left, right in halves)
        rows.append([Segment(" " * self.label, PLAIN), Segment(keys, DIM)])
        return [padded(row, self.width) for row in rows]
