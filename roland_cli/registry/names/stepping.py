"""The values next to a value, and those along a range."""

import functools

from roland_cli.registry.names.fields import View
from roland_cli.registry.names.lists import ListKind
from roland_cli.registry.values.kinds import Choice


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


def at_share(kind: Choice, share: float, ends: tuple[int, int] | None = None) -> bytes:
    """Return the value that lies a share of the way through a range, or from one raw number to another."""
    first, last = ends or (kind.low, kind.high)
    raw = first + round(share * (last - first))
    value = kind.encode(raw)
    if raw == last or not kind.show_raw(raw).startswith("raw:"):
        return value
    return _step_number(kind, value, 1 if last > first else -1)
