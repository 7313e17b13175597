"""One value as it is drawn: its text, its bar, or a step of a grid."""

import functools

from rich.segment import Segment

from roland_cli.memory.image import Image
from roland_cli.registry.names.fields import AnyKind, Field, View
from roland_cli.registry.names.lists import ListKind
from roland_cli.registry.pages.page import Cell
from roland_cli.registry.values.display import note_name
from roland_cli.registry.values.kinds import Choice, Text
from roland_cli.render.styles import DIM, SIGNAL, Row

_NAME_WIDTH = 16  # most names of waves and sounds fit, and a list need not be read to lay out a page
_SLOT_WIDTH = 6  # before a sound's name
_FEW_STEPS = 8  # with fewer, a bar tells nothing that the number does not


def shown(kind: AnyKind, value: bytes) -> str:
    """Return a display value with its unit. A display's code comes with its plain words, as in `od  overdrive`."""
    text = kind.show(value)
    if isinstance(kind, Choice) and (words := kind.plain_words.get(kind.decode(value))):
        return f"{text}  {words}"
    return f"{text} {kind.unit}" if kind.unit and text[-1:].isdigit() and "/" not in text else text


@functools.cache
def text_width(kind: AnyKind) -> int:
    """Return the room that any value of a kind needs."""
    if isinstance(kind, Text):
        return kind.length
    if isinstance(kind, ListKind):
        return _NAME_WIDTH + (_SLOT_WIDTH if kind.names.noun == "sound" else 0)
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


def share_of(kind: Choice, raw: int) -> float:
    """Return how far through its range a raw number lies, from 0 to 1."""
    return min(1.0, max(0.0, (raw - kind.low) / max(1, kind.high - kind.low)))


@functools.lru_cache(maxsize=4096)
def bar(kind: Choice, raw: int, width: int, lit: bool = True) -> Row:
    """Draw a value's bar. It grows from the left, or from the centre if the value has a sign."""
    style = SIGNAL if lit else DIM
    share = share_of(kind, raw)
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


def step_mark(kind: Choice, raw: int) -> str:
    """Return the character for one step of a grid.

    The lowest value is a rest. A label at the top is a tie, and all between is a velocity.
    """
    if raw == kind.low:
        return "·"
    if is_tie(kind, raw):
        return "─"
    return "●" if share_of(kind, raw) >= 0.5 else "○"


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
