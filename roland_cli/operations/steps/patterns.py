"""An arpeggio or a rhythm style as notes, and notes as its steps."""

import collections
import math
import re

from roland_cli.errors import UsageError, join_truncated, plural
from roland_cli.files.formats.note_clip import Clip, Note
from roland_cli.memory.image import Image, set_value, value_of
from roland_cli.registry.pages.item_pages import clip_values
from roland_cli.registry.pictures import pictures
from roland_cli.registry.specs import Row
from roland_cli.registry.tree import Item, Param
from roland_cli.registry.values.display import ONE, note_name
from roland_cli.registry.values.kinds import Choice
from roland_cli.reporter import Reporter

_REST = 0
_TIE = 128  # all between the two is a velocity
_NO_NOTE = 128
_USUAL_GRID = "1/16"
_BAR = 4  # beats
_GAP = 0.1  # of a step, before the next note


def _lines_of(item: Item) -> list[list[Param]]:
    """Return each line of an item's grid: its note, and then its steps."""
    return [
        [Param(block, row) for step in picture.steps for row in step if isinstance(row, Row)]
        for block in item.blocks
        for picture in pictures(block.spec)
        if picture.form == "grid"
    ]


def _put(image: Image, param: Param, raw: int) -> None:
    assert isinstance(param.kind, Choice)
    set_value(image, param, param.kind.encode(min(max(raw, param.kind.low), param.kind.high)))


class Pattern:
    """An item's steps, with the grid and tempo at which they are played."""

    def __init__(self, item: Item, image: Image) -> None:
        """The image holds the item, and its owner's block if that is known. Raises UsageError if it has no steps."""
        self._lines = _lines_of(item)
        if not self._lines:
            raise UsageError(f"{item.path} has no steps. Only an arpeggio or a rhythm style can be a clip of notes.")
        self._item = item
        self._image = image
        self._most_steps = min(len(line) for line in self._lines) - 1
        self._values = {name: view.params[0] for name, view in clip_values(item, image).items()}

    def _raw(self, param: Param | None) -> int | None:
        value = value_of(self._image, param) if param else None
        return param.kind.decode(value) if param and value and isinstance(param.kind, Choice) else None

    @property
    def grid(self) -> str:
        """The length of a step, such as 1/16."""
        param = self._values.get("grid")
        raw = self._raw(param)
        if not param or raw is None or not isinstance(param.kind, Choice):
            return _USUAL_GRID
        found = re.search(r"1/[1-9]\d?", param.kind.plain_words.get(raw) or param.kind.show_raw(raw))
        return found[0] if found else _USUAL_GRID

    @property
    def _step(self) -> float:
        """In beats."""
        return _BAR / int(self.grid.partition("/")[2])

    @property
    def tempo(self) -> float | None:
        """In BPM, if it is known."""
        param = self._values.get("tempo")
        raw = self._raw(param)
        number = param.kind.number(raw) if param and raw is not None and isinstance(param.kind, Choice) else None
        return number / ONE if number else None

    def as_clip(self) -> Clip:
        """Return the notes that the steps play, as far as the pattern's length. Raises UsageError if there are none."""
        length = min(self._raw(self._values.get("length")) or self._most_steps, self._most_steps)
        notes = []
        for note, *steps in self._lines:
            key = self._raw(note)
            if key is None or key >= _NO_NOTE:
                continue
            raws = [self._raw(step) or _REST for step in steps[:length]]
            for start, raw in enumerate(raws):
                if _REST < raw < _TIE:
                    end = next((at for at in range(start + 1, length) if raws[at] != _TIE), length)
                    notes.append(Note(start * self._step, (end - _GAP) * self._step, key, raw))
        if not notes:
            raise UsageError(f"{self._item.path} has only rests, so the clip would be empty.")
        return Clip(sorted(notes), length * self._step)

    def _quantised(self, clip: Clip) -> tuple[list[Note], int]:
        """Return the notes timed in whole steps from the clip's first bar, and the number of steps."""
        step = self._step
        first_bar = round(clip.notes[0].start / step) * step // _BAR * _BAR
        notes = []
        for note in clip.notes:
            start = round((note.start - first_bar) / step)
            notes.append(note._replace(start=start, end=start + max(1, round((note.end - note.start) / step))))
        last_start = max(note.start for note in notes)
        length = round((clip.end - first_bar) / step)
        if clip.end <= max(note.end for note in clip.notes) or length <= last_start:  # the file does not tell it
            bars = math.ceil(max(note.end for note in notes) * step / _BAR - 1e-9)
            length = round(bars * _BAR / step)
        return notes, min(length, self._most_steps)

    def _keys_with_room(self, notes: list[Note], reporter: Reporter) -> list[int]:
        """Return the keys that get a line, from the lowest. If there are too many, the rarest go."""
        by_use = [key for key, _ in collections.Counter(note.key for note in notes).most_common()]
        if lost := by_use[len(self._lines) :]:
            names = join_truncated(map(note_name, sorted(lost)))
            reporter.note(f"Left out {names}, since a pattern has room for {len(self._lines)} different notes.")
        return sorted(by_use[: len(self._lines)])

    def from_clip(self, clip: Clip, reporter: Reporter) -> Image:
        """Return the values that play a clip, quantised to the grid. The user is told of what has no room."""
        every, length = self._quantised(clip)
        notes = [note for note in every if note.start < length]
        if lost := len(every) - len(notes):
            reporter.note(f"Left out {plural(lost, 'note')} after step {length}, at a grid of {self.grid}.")
        keys = self._keys_with_room(notes, reporter)
        image: Image = {}
        for index, (own_note, *steps) in enumerate(self._lines):
            key = keys[index] if index < len(keys) else _NO_NOTE
            raws = [_REST] * len(steps)
            for note in sorted((note for note in notes if note.key == key), key=lambda n: (n.start, n.velocity)):
                start = int(note.start)
                end = min(int(note.end), length)
                raws[start:end] = [note.velocity] + [_TIE] * (end - start - 1)
            for param, raw in zip([own_note, *steps], [key, *raws], strict=True):
                _put(image, param, raw)
        if "length" in self._values:
            _put(image, self._values["length"], length)
        return image
