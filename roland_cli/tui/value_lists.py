"""All that a value can be, as a list to choose from."""

from roland_cli.registry.names.fields import View
from roland_cli.registry.names.lists import UNTOUCHED, ListKind
from roland_cli.registry.values.kinds import Choice
from roland_cli.render.cells import shown

_LONGEST_LIST = 300  # a longer run of numbers is typed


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
