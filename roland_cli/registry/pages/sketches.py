"""What a pages file says of sketches: the values that each form takes, the shapes, and the diagrams."""

import functools
import re

from roland_cli.disk.yamltree import Tree
from roland_cli.errors import suggestion
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import split_outside
from roland_cli.registry.pages.page import Passage
from roland_cli.registry.pages.pages_file import entries
from roland_cli.registry.tree import Folder

# The inputs that each form needs, and those that it can do without
_INPUTS = {
    "filter": (("shape", "cutoff", "resonance"), ("slope",)),
    "lfo": (("shape",), ("rate",)),
    "response": (("shape", "from", "to", "low", "high"), ()),
    "keyboard": (("low", "high"), ("split",)),
}
FILTERS = ("flat", "lowpass", "highpass", "bandpass", "peak")
WAVES = ("sine", "triangle", "saw_up", "saw_down", "square", "trapezoid", "steps", "random", "rise", "fall")
CURVES = ("straight", "s_curve", "reverse_s", "jump", *(f"{way}{n}" for way in ("late", "early") for n in range(1, 5)))
PLACEHOLDER = re.compile(r"\{(\w+):(\d{1,2})\}")  # in a diagram: an input's value, in so many cells


@functools.cache
def shapes_of(root: Folder) -> dict[str, str]:
    """Return the shape that each display value stands for, by that value in small letters."""
    known = [*FILTERS, *WAVES, *CURVES]
    shapes: dict[str, str] = {}
    for shape, line in entries(root, "shapes").items():
        if shape not in known:
            raise line.error(f"no shape is called '{shape}'. {suggestion(shape, known)}")
        shapes |= {label.lower(): shape for label in split_outside(line.text())}
    return shapes


def _passage(when: str, text: Tree) -> Passage:
    conditions = {}
    for condition in split_outside(when) if when != "else" else ():
        name, equals, value = condition.partition("=")
        if not equals:
            raise text.error("write 'NAME=VALUE' or 'else' before a diagram's lines.")
        conditions[name.strip()] = value.strip().lower()
    return Passage(conditions, text.text().rstrip("\n").split("\n"))


def _passages(part: Tree) -> list[Passage]:
    if isinstance(part.value, str):
        return [_passage("else", part)]
    if not part.mapping():
        raise part.error("a diagram's lines belong here.")
    return [_passage(when, text) for when, text in part.mapping().items()]


@functools.cache
def diagram_of(root: Folder, form: str) -> list[list[Passage]]:
    """Return the diagram of this name, or nothing for a form that is drawn as a curve. Raises ValueError."""
    diagrams = entries(root, "diagrams")
    if form in diagrams and diagrams[form].entries():
        return list(map(_passages, diagrams[form].entries()))
    if form not in _INPUTS:
        raise ValueError(f"'{form}' cannot be drawn. {suggestion(form, [*_INPUTS, *diagrams])}")
    return []


def _inputs_of(diagram: list[list[Passage]]) -> tuple[str, ...]:
    names: list[str] = []
    for passage in (passage for part in diagram for passage in part):
        names += passage.conditions
        names += [name for line in passage.lines for name, _ in PLACEHOLDER.findall(line)]
    return tuple(dict.fromkeys(names))


def parse_inputs(root: Folder, form: str, given: list[str]) -> tuple[dict[str, str], tuple[str, ...]]:
    """Return the paths of a sketch's inputs by name, and the names that it cannot do without. Raises ValueError."""
    diagram = diagram_of(root, form)
    needed, optional = (_inputs_of(diagram), ()) if diagram else _INPUTS[form]
    paths = lines.options(given, (*needed, *optional))
    if lacking := [name for name in needed if name not in paths]:
        raise ValueError(f"'{form}' needs a path for {', '.join(lacking)}.")
    return paths, needed
