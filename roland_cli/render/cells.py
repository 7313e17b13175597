"""One value as it is drawn: its text, its bar, an envelope's shape, a step of a grid."""

import functools
import itertools

from rich.segment import Segment

from roland_cli.memory.image import Image, row_bytes
from roland_cli.registry.names.fields import AnyKind, Field, View
from roland_cli.registry.names.lists import ListKind
from roland_cli.registry.pages.page import Cell
from roland_cli.registry.pictures import Picture
from roland_cli.registry.specs import Row as MapRow
from roland_cli.registry.values.display import ONE, note_name
from roland_cli.registry.values.kinds import Choice, Text
from roland_cli.render.styles import DIM, SIGNAL, Row

_EIGHTHS = " ▁▂▃▄▅▆▇█"
_NAME_WIDTH = 16  # most names of waves and sounds fit, and a list need not be read to lay out a page
_FEW_STEPS = 8  # with fewer, a bar tells nothing that the number does not
_HOLD = 0.5  # of the longest time
_SHORTEST = 0.04


def shown(kind: AnyKind, value: bytes) -> str:
    """Return a display value with its unit."""
    text = kind.show(value)
    return f"{text} {kind.unit}" if kind.unit and text[-1:].isdigit() and "/" not in text else text


@functools.cache
def text_width(kind: AnyKind) -> int:
    """Return the room that any value of a kind needs."""
    if isinstance(kind, Text):
        return kind.length
    if isinstance(kind, ListKind):
        return _NAME_WIDTH
    raws = [
        *kind.labels,
        *(raw for run in kind.runs for raw in (run.raw, min(run.raw + 1, run.last_raw), run.last_raw)),
    ]
    return max((len(shown(kind, kind.encode(raw))) for raw in raws), default=len("raw:127"))


@functools.cache
def has_bar(field: Field) -> bool:
    """Return whether a value is an amount, and not a choice or a number that names something."""
    kind = field.kind
    if not isinstance(kind, Choice) or field.rows[0].options.identifier:
        return False
    numbers = sum(run.length for run in kind.runs)
    return numbers >= _FEW_STEPS and numbers > len(kind.labels) and text_width(kind) <= 10


def _share(kind: Choice, raw: int) -> float:
    return min(1.0, max(0.0, (raw - kind.low) / max(1, kind.high - kind.low)))


@functools.lru_cache(maxsize=4096)
def bar(kind: Choice, raw: int, width: int, lit: bool = True) -> Row:
    """Draw a value's bar. It grows from the left, or from the centre if the value has a sign."""
    style = SIGNAL if lit else DIM
    share = _share(kind, raw)
    if kind.runs[0].first < 0 < kind.runs[-1].last:
        side = (width - 1) // 2
        number = kind.number(raw) or 0
        end = kind.runs[0].first if number < 0 else kind.runs[-1].last
        count = max(1, round(number / end * side)) if number else 0
        left = count if number < 0 else 0
        right = count - left
        centre = "│"
        if count:
            centre = "┥" if left else "┝"
        return [
            Segment("┄" * (side - left), DIM),
            Segment("━" * left + centre + "━" * right, style if count else DIM),
            Segment("┄" * (width - side - right - 1), DIM),
        ]
    halves = max(1, round(share * width * 2)) if share else 0
    filled = "━" * (halves // 2) + "╸" * (halves % 2)
    return [Segment(filled, style), Segment("┄" * (width - len(filled)), DIM)]


def _level(data: bytes, term: MapRow | int) -> float:
    if isinstance(term, int):
        return term
    value = row_bytes(data, term)
    if value is None or not isinstance(term.kind, Choice):
        return 0
    return (term.kind.number(term.kind.decode(value)) or 0) / ONE


def _time(data: bytes, term: MapRow | int) -> float:
    """As a share of the longest."""
    if isinstance(term, int):
        return min(1.0, abs(term) / 127)
    value = row_bytes(data, term)
    return _share(term.kind, term.kind.decode(value)) if value and isinstance(term.kind, Choice) else 0


def _level_range(picture: Picture) -> tuple[float, float]:
    levels: list[float] = [0]
    for term in (step[-1] for step in picture.steps if step):
        if isinstance(term, int):
            levels.append(term)
        elif isinstance(term.kind, Choice):
            levels += [end / ONE for run in term.kind.runs for end in (run.first, run.last)]
    return min(levels), max(*levels, min(levels) + 1)


def envelope(picture: Picture, data: bytes, width: int, height: int) -> list[str]:
    """Draw an envelope.

    Time runs to the right, on a scale that fits the longest envelope, so that a short one looks short.
    """
    points = [(0.0, _level(data, picture.steps[0][0]))]
    for step in picture.steps[1:]:
        time, level = points[-1]
        if step:
            points.append((time + max(_SHORTEST, _time(data, step[0]) ** 0.7), _level(data, step[1])))
        else:
            points.append((time + _HOLD, level))
    longest = sum(1 if step else _HOLD for step in picture.steps[1:])
    scale = max(points[-1][0], longest * 0.6) / width
    low, high = _level_range(picture)
    heights = []
    for column in range(width):
        start = column * scale
        end = (column + 1) * scale
        corners = [level for time, level in points if start <= time < end]
        level = max(corners, key=abs) if corners else _between(points, (start + end) / 2)
        heights.append(max(1, round((level - low) / (high - low) * height * 8)))
    return ["".join(_EIGHTHS[min(8, max(0, h - line * 8))] for h in heights) for line in reversed(range(height))]


def _between(points: list[tuple[float, float]], time: float) -> float:
    for (start, first), (end, last) in itertools.pairwise(points):
        if time < end:
            return first + (last - first) * (time - start) / (end - start)
    return points[-1][1]


def step_mark(kind: Choice, raw: int) -> str:
    """Return the character for one step of a grid.

    The lowest value is a rest. A label at the top is a tie, and all between is a velocity.
    """
    if raw == kind.low:
        return "·"
    if is_tie(kind, raw):
        return "─"
    return "●" if _share(kind, raw) >= 0.5 else "○"


def is_set(cell: Cell, image: Image) -> bool:
    """Return whether a cell of a grid holds more than a rest."""
    if not isinstance(cell, View) or not isinstance(cell.kind, Choice):
        return False
    return cell.field.read(image.get(cell.block, b"")) not in (None, cell.kind.encode(cell.kind.low))


def is_tie(kind: Choice, raw: int) -> bool:
    """Return whether a step of a grid holds the note before it."""
    return raw == kind.high and raw in kind.labels and bool(kind.runs)


def grid_note(raw: int) -> str:
    """Return the note of a grid's line, or "off"."""
    return note_name(raw) if 0 <= raw < 128 else "off"
