"""Each key is declared once, as a binding. The help and the line of keys are made from the bindings."""

import functools
from collections.abc import Sequence

from rich.segment import Segment
from textual.binding import Binding

from roland_cli.render.styles import DIM, PLAIN, STRONG, Row, padded

_ALWAYS_SHOWN = 3  # the last keys of a line


def key(names: str, action: str, does: str = "", *, short: str = "", shown: str = "") -> Binding:
    """Return a binding. It `does` this in the help, has the `short` word in a line of keys, and is `shown` so in both.

    A key that another one's line of help covers, as Right is covered by Left's, needs none of the three.
    """
    return Binding(names, action, short, key_display=shown or names.partition(",")[0], tooltip=does, priority=True)


def name_of_key(character: str) -> str:
    """Return what bindings call the key that prints a character."""
    if character == "," or not character.strip():  # these part the keys of a binding
        return "comma" if character == "," else "space"
    return next(iter(Binding.make_bindings([Binding(character, "")]))).key


def declared_by(layer: type) -> list[tuple[str, list[Binding]]]:
    """Return the bindings of each class that a screen is made of, under that class's heading."""
    classes = (vars(each) for each in reversed(layer.__mro__) if each.__module__.startswith(__package__ or ""))
    return [(own.get("BINDING_GROUP_TITLE") or "", own["BINDINGS"]) for own in classes if own.get("BINDINGS")]


@functools.cache
def with_short_words(layer: type) -> dict[str, Binding]:
    """Return those of a screen's bindings that can stand in a line of keys, by their short words."""
    return {each.description: each for _, group in declared_by(layer) for each in group if each.description}


class KeyLine:
    """A line of keys, each with its short word. It remembers where each was drawn, for the mouse."""

    def __init__(self) -> None:
        self._spans: list[tuple[range, Binding]] = []

    def row(self, bindings: Sequence[Binding], width: int) -> Row:
        """Draw the line. Where the screen is narrow, keys give way from the right, but never the last three."""
        keys = [(each.key_display or each.key, each) for each in bindings]
        while (
            len(keys) > _ALWAYS_SHOWN and sum(len(name) + len(each.description) + 3 for name, each in keys) > width + 1
        ):
            del keys[-_ALWAYS_SHOWN - 1]
        row = [Segment(" ", PLAIN)]
        x = 1
        self._spans = []
        for name, binding in keys:
            row += [Segment(name, STRONG), Segment(f" {binding.description}  ", DIM)]
            self._spans.append((range(x, x + len(name) + len(binding.description) + 1), binding))
            x += len(name) + len(binding.description) + 3
        return padded(row, width)

    def action_at(self, x: int) -> str | None:
        """Return the action of the key that shows at a column."""
        return next((binding.action for span, binding in self._spans if x in span), None)
