"""What sort of sound something is, such as a bass or a pad."""

import functools
from typing import NamedTuple

from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import split_outside
from roland_cli.registry.names.tables import words_in
from roland_cli.registry.pages.pages_file import declared, entries
from roland_cli.registry.tree import Folder, Item, Param


class Categories(NamedTuple):
    """The categories' titles, by what stands for each."""

    by_number: dict[int, str]
    by_word: dict[str, str]


@functools.cache
def categories_of(root: Folder) -> Categories:
    """Return the categories of a map's pages files."""
    found = Categories({}, {})
    for title, line in entries(root, "categories").items():
        with lines.located(line):
            words, *rest = lines.fields(line)
            numbers = split_outside(lines.options(rest, ("numbers",)).get("numbers", ""))
            found.by_number.update({lines.whole_number(number, 0, 127): title for number in numbers})
            found.by_word.update(dict.fromkeys(split_outside(words.lower()), title))
    return found


def category_row(item: Item) -> Param | None:
    """Return the row in which a sound holds the number of its category, if it has one."""
    path = declared(item, "category").text()
    node = item.find(path) if path else None
    return node if isinstance(node, Param) else None


def category(root: Folder, name: str, number: int | None = None) -> str:
    """Return a sound's category: the one that its number gives, or else a guess from its name."""
    known = categories_of(root)
    if number in known.by_number:
        return known.by_number[number]
    return next((known.by_word[word] for word in reversed(words_in(name)) if word in known.by_word), "")
