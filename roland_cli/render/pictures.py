"""A page's envelopes, sketches and diagrams, drawn for the values that a sound has."""

import re
from collections.abc import Collection

from rich.segment import Segment
from rich.style import Style

from roland_cli.memory.image import Image
from roland_cli.registry.names.fields import View
from roland_cli.registry.pages.page import Cell, Envelope, Passage, Sketch
from roland_cli.registry.pages.sketches import PLACEHOLDER
from roland_cli.registry.values.kinds import Choice
from roland_cli.render import curves
from roland_cli.render.cells import share_of, shown
from roland_cli.render.plot import Plot, Point
from roland_cli.render.styles import DIM, Row, fit


def diagram_size(cell: Cell) -> tuple[int, int]:
    """Return the width and height that a diagram needs, whatever its values are. Any other cell gives zeros."""
    parts = cell.diagram if isinstance(cell, Sketch) else []
    lines = (line for part in parts for passage in part for line in passage.lines)
    width = max((len(PLACEHOLDER.sub(lambda found: " " * int(found[2]), line)) for line in lines), default=0)
    return width, sum(max(len(passage.lines) for passage in part) for part in parts)


class Inputs:
    """The present values of a sketch's inputs."""

    def __init__(self, sketch: Sketch, image: Image) -> None:
        self._sketch = sketch
        self._values = {name: view.field.read(image.get(view.block, b"")) for name, view in sketch.inputs.items()}

    def raw(self, name: str) -> int:
        """Return an input's raw number; 0 if it has none."""
        value = self._values.get(name)
        kind = self._sketch.inputs[name].kind if value else None
        return kind.decode(value) if value and isinstance(kind, Choice) else 0

    def share(self, name: str) -> float:
        """Return how far through its range an input is."""
        kind = self._sketch.inputs[name].kind if self._values.get(name) else None
        return share_of(kind, self.raw(name)) if isinstance(kind, Choice) else 0

    def text(self, name: str, *, in_full: bool = False) -> str:
        """Return an input's display value; `in_full` with its unit or its plain words."""
        value = self._values.get(name)
        if not value:
            return ""
        kind = self._sketch.inputs[name].kind
        return shown(kind, value) if in_full else kind.show(value)

    @property
    def shape(self) -> str:
        return self._sketch.shapes.get(self.text("shape").lower(), "")


def _points(form: str, inputs: Inputs, count: int) -> list[Point]:
    share = inputs.share
    if form == "lfo":
        return curves.wave(inputs.shape, share("rate"), count)
    if form == "response":
        return curves.response(inputs.shape, (share("from"), share("to")), (share("low"), share("high")), count)
    return curves.filter_curve(inputs.shape, share("cutoff"), share("resonance"), count, is_steep=share("slope") > 0.5)


def _diagram(parts: list[list[Passage]], inputs: Inputs) -> list[str]:
    def holds(passage: Passage) -> bool:
        return all(inputs.text(name).lower() == value for name, value in passage.conditions.items())

    def filled(found: re.Match[str]) -> str:
        """The line goes on after the value, so that what follows stays in its place."""
        room = int(found[2])
        text = fit(inputs.text(found[1], in_full=True), room - 1).rstrip()
        return f"{text} ".ljust(room, "─" if found.end() < len(found.string) else " ")

    passages = (next(filter(holds, part), None) for part in parts)
    return [PLACEHOLDER.sub(filled, line) for passage in passages if passage for line in passage.lines]


def _draw_envelope(plot: Plot, cell: Envelope, image: Image, chosen: Collection[View]) -> None:
    points = curves.envelope(cell.picture, image.get(cell.block, b""))
    plot.line(points)
    rows = [row for view in chosen if view.block is cell.block for row in view.field.rows]
    for index, step in enumerate(cell.picture.steps):
        if any(row in step for row in rows):
            stage = max(1, index)  # the first level belongs to the first stage
            plot.mark(points[stage - 1 : stage + 1])


def drawn(cell: Cell, image: Image, size: tuple[int, int], style: Style, chosen: Collection[View] = ()) -> list[Row]:
    """Draw a cell's picture. The stage of an envelope that has one of the `chosen` values is marked."""
    width, height = size
    plot = Plot(width, height)
    if isinstance(cell, Envelope):
        _draw_envelope(plot, cell, image, chosen)
    elif isinstance(cell, Sketch):
        inputs = Inputs(cell, image)
        if cell.diagram:
            lines = _diagram(cell.diagram, inputs)
            return [[Segment(fit(line, width), style)] for line in [*lines, *[""] * height][:height]]
        if not inputs.shape:
            return [[Segment(fit("no picture" if at == (height - 1) // 2 else "", width), DIM)] for at in range(height)]
        plot.line(_points(cell.form, inputs, plot.across))
    return plot.rows(style)
