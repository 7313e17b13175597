"""What a page is made of."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from roland_cli.registry.names.fields import EffectField, View
from roland_cli.registry.pictures import Picture
from roland_cli.registry.tree import Block

LONG_RUN = 8  # more numbered rows than this are folded into one line by `get`
_CAPITALS = re.compile(r"\b(bpm|cc|efx|eq|fxm|[hl]f|[hl]pf|lfo|[lm]sb|mfx|midi|osc|pcm|pwm?|tv[af]|wg|[a-z]\d+)\b")


class Envelope(NamedTuple):
    """A cell that draws one of a block's envelopes."""

    block: Block
    picture: Picture


class Passage(NamedTuple):
    """Some lines of a diagram, and the values under which they show."""

    conditions: dict[str, str]  # display values, by the names of the sketch's inputs
    lines: list[str]


class Sketch(NamedTuple):
    """A cell that draws what some values do: a filter's curve, a wave, a range of keys or a diagram."""

    form: str
    inputs: dict[str, View]
    shapes: dict[str, str]  # the shape that each display value stands for, by that value in small letters
    diagram: list[list[Passage]]  # of each list, the first passage that holds is shown


class Column(NamedTuple):
    """A tone, a part or a key. A section of single values has one column, with no title."""

    title: str = ""
    off: tuple[tuple[View, bytes], ...] = ()  # it is silent while any of these values holds
    note: int | None = None  # the key that plays it
    folds: bool = False  # whether the panel hides it while it is silent


Cell = View | Envelope | Sketch | None


class Line(NamedTuple):
    """One labelled line of a section."""

    label: str
    cells: list[Cell]  # one for each column
    main: str = ""  # its label in a summary, if it belongs in one
    run: str = ""  # the name of the numbered rows that it is one of
    part: Column | None = None  # the part that it stands for, where parts run down the page

    @property
    def is_picture(self) -> bool:
        return any(isinstance(cell, Envelope | Sketch) for cell in self.cells)

    @property
    def views(self) -> list[View]:
        return [cell for cell in self.cells if isinstance(cell, View)]


class Section(NamedTuple):
    """A titled table on a page, with a column for each tone or part."""

    title: str
    columns: list[Column]
    lines: list[Line]
    form: str = "values"  # or "grid", "notes" or "keyboard"; or "mixer", which becomes "rows" when it is turned

    @property
    def is_grid(self) -> bool:
        return self.form in ("grid", "notes")

    def views(self) -> Iterator[View]:
        """Yield each value in the section."""
        return (view for line in self.lines for view in line.views)

    def turned(self) -> "Section":
        """Return a mixer with a line for each part, and a column for each value. Any other section stays as it is."""
        if self.form != "mixer":
            return self
        values = [line for line in self.lines if not line.is_picture]
        parts = [
            Line(part.title, [line.cells[index] for line in values], part=part)
            for index, part in enumerate(self.columns)
        ]
        return Section(self.title, [Column(line.label) for line in values], parts, "rows")


class Page(NamedTuple):
    """The sections under one tab."""

    title: str
    sections: list[Section]


def in_words(name: str) -> str:
    """Turn a path into words: `tone1.key_range` into `Tone 1 key range`."""
    text = re.sub(r"(?<=[a-z]{2})(?=\d)", " ", name).replace("_", " ").replace(".", " ")
    text = _CAPITALS.sub(lambda word: word[0].upper(), text)
    return text[:1].upper() + text[1:]


def label_of(view: View) -> str:
    """Return the words that stand beside a value."""
    return in_words(view.field.parameter.name if isinstance(view.field, EffectField) else view.name)
