"""The `a | b | option value` lines that a map is made of."""

import contextlib
import re
from collections.abc import Collection, Iterator

from roland_cli.disk.yamltree import Tree
from roland_cli.disk.yes_no import parse_yes_no
from roland_cli.errors import suggestion
from roland_cli.registry.mapfile.braces import expand


@contextlib.contextmanager
def located(tree: Tree) -> Iterator[None]:
    """Report a ValueError as a fault at this line of the map."""
    try:
        yield
    except ValueError as error:
        raise tree.error(error) from None


def fields(tree: Tree) -> list[str]:
    """Split a line at its bars."""
    return [field.strip() for field in tree.text().split("|")]


def options(given: list[str], allowed: Collection[str]) -> dict[str, str]:
    """Return a line's options by their first words. Raises ValueError for one that is not allowed."""
    found = {}
    for field in given:
        word, _, value = field.partition(" ")
        if word not in allowed:
            raise ValueError(f"unknown option '{word}'. {suggestion(word, allowed)}")
        found[word] = value.strip()
    return found


def names(pattern: str) -> tuple[str, ...]:
    """Return the names that a pattern stands for, which must be fit for a path."""
    if pattern.isidentifier() and pattern.isascii():  # as most are
        return (pattern,)
    expanded = expand(pattern)
    if not re.fullmatch(r"\w+( \w+)*", " ".join(expanded), re.ASCII) or " " in pattern:
        raise ValueError(f"'{pattern}' is no name: use letters, digits and _.")
    return expanded


def is_yes(tree: Tree) -> bool:
    """Return whether a key's value is yes. An empty value is no."""
    with located(tree):
        return parse_yes_no(tree.text() or "no")


def whole_number(text: str, low: int, high: int) -> int:
    """Parse a number from `low` to `high`. Raises ValueError."""
    if not re.fullmatch(r"\d{1,9}", text, re.ASCII) or not low <= int(text) <= high:
        raise ValueError(f"'{text}' should be a number from {low} to {high}.")
    return int(text)
