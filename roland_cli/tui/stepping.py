"""The values next to a value, and all that it can be."""

import functools

from roland_cli.registry.names.fields import View
from roland_cli.registry.names.lists import UNTOUCHED, ListKind
from roland_cli.registry.values.kinds import Choice
from roland_cli.render.cells import shown

_LONGEST_LIST = 300  # a longer run of numbers is typed


@functools.cache
def _named_values(kind: ListKind) -> tuple[list[bytes], dict[bytes, int]]:
    values = list(kind.choices.values())
    return values, {value: index for index, value in enumerate(values)}


def _step_number(kind: Choice, value: bytes, steps: int) -> bytes:
    """Raw numbers that have no display are passed over, unless nothing else is left."""
    raw = kind.decode(value)
    direction = 1 if steps > 0 else -1
    if not kind.low <= raw <= kind.high:
        return kind.encode(min(max(raw, kind.low), kind.high))
    left = abs(steps)
    end = kind.high if steps > 0 else kind.low
    for candidate in range(raw + direction, end + direction, direction):
        if not kind.show_raw(candidate).startswith("raw:"):
            raw = candidate
            left -= 1
            if not left:
                break
    return kind.encode(raw)


def stepped(view: View, value: bytes, steps: int) -> bytes:
    """Return a value so many steps on.

    It stops at the ends. A wave or sound that has no name counts on by its number.
    """
    kind = view.kind
    if isinstance(kind, Choice):
        return _step_number(kind, value, steps)
    if not isinstance(kind, ListKind):
        return value
    values, places = _named_values(kind)
    place = places.get(kind.essence(value))
    if place is not None and len(values) > 1:
        return values[min(max(place + steps, 0), len(values) - 1)]
    last = view.field.rows[-1].kind
    assert isinstance(last, Choice)
    return value[: -last.size] + _step_number(last, value[-last.size :], steps)


def at_share(kind: Choice, share: float) -> bytes:
    """Return the value that lies a share of the way through a range."""
    raw = kind.low + round(share * (kind.high - kind.low))
    value = kind.encode(raw)
    return _step_number(kind, value, 1) if kind.show_raw(raw).startswith("raw:") else value


def choices(view: View) -> dict[str, bytes]:
    """Return a value's list, by name; nothing if it is a number or a name to type."""
    kind = view.kind
    if isinstance(kind, ListKind):
        return kind.choices if len(kind.choices) > 1 else {}
    if not isinstance(kind, Choice) or not kind.labels or kind.high - kind.low > _LONGEST_LIST:
        return {}
    if len(kind.labels) <= 2 and kind.high - kind.low > 16:  # numbers, with a word such as OFF at an end
        return {}
    values = (kind.encode(raw) for raw in range(kind.low, kind.high + 1))
    return {shown(kind, value): value for value in values if not kind.show(value).startswith("raw:")}


def is_value(choice: bytes, value: bytes) -> bool:
    """Return whether a choice from a list is this value. A choice may leave some rows as they are."""
    return len(choice) == len(value) and all(a in (b, UNTOUCHED[0]) for a, b in zip(choice, value, strict=True))
