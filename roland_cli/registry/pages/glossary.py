"""Plain words for values: a line that explains each, and what else musicians call it."""

import functools
import itertools
import re
from pathlib import Path
from typing import NamedTuple

from roland_cli.errors import MapError
from roland_cli.registry.mapfile.shipped import side_file
from roland_cli.registry.names.fields import EffectField, View
from roland_cli.registry.names.tables import read_table
from roland_cli.registry.pages.pages_file import SHIPPED_PAGES, files_of
from roland_cli.registry.tree import Folder

_HEADINGS = ["names", "synonyms", "meaning"]
_OF_AN_EFFECT = "effect"  # stands in a block's place, for the own parameters of an effect's type


class Entry(NamedTuple):
    """What the glossary says of a value."""

    synonyms: str = ""
    meaning: str = ""

    def has_word(self, start: str, *, in_meaning: bool = True) -> bool:
        """Return whether a synonym, or a word of the meaning, starts with these small letters."""
        text = f" {self.synonyms} {self.meaning.lower() if in_meaning else ''}"
        return f" {start}" in text


@functools.cache
def _read(path: Path) -> dict[str, Entry]:
    headings, body = read_table(path)
    if not set(_HEADINGS) <= set(headings):
        raise MapError(f"{path}, line 1: the headings should include {', '.join(_HEADINGS)}, with tabs between.")
    found: dict[str, Entry] = {}
    for number, line in enumerate(body.split("\n"), 2):
        if not line:
            continue
        cells = dict(itertools.zip_longest(headings, line.split("\t"), fillvalue=""))
        if "" in cells or not (cells["synonyms"] or cells["meaning"]):
            raise MapError(f"{path}, line {number}: write names, synonyms and a meaning, with tabs between.")
        names = cells["names"].lower().replace(",", " ").split()
        found |= dict.fromkeys(names, Entry(cells["synonyms"].lower(), cells["meaning"]))
    return found


@functools.cache
def glossary_of(root: Folder) -> dict[str, Entry]:
    """Return a map's glossary, by the names that its lines give."""
    found: dict[str, Entry] = {}
    for line in (tree.get("glossary") for tree in files_of(root)):
        if line.text():
            found |= _read(side_file(line.text(), line, SHIPPED_PAGES))
    return found


@functools.cache
def _look_up(root: Folder, block: str, name: str) -> Entry:
    """The longest end of the name that has a line wins, and of two such, the one that names the block."""
    glossary = glossary_of(root)
    words = re.sub(r"\d+", "#", name.lower()).replace(".", "_").split("_")
    for start in range(len(words) if glossary else 0):
        end = "_".join(words[start:])
        if entry := glossary.get(f"{block}.{end}") or glossary.get(end):
            return entry
    return Entry()


def explained(view: View) -> Entry:
    """Return what the map's glossary says of a value. The entry is empty if it says nothing."""
    root = view.block.item.root
    if isinstance(view.field, EffectField):
        return _look_up(root, _OF_AN_EFFECT, view.field.parameter.name)
    return _look_up(root, re.sub(r"\d+", "#", view.block.spec.name), view.name)
