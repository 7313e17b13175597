"""A shipped file's YAML, cut up by its indents and read a piece at a time.

Most commands need a few lines of a large map, and loading PyYAML takes longer than all else that they do. So plain
mappings, lists and values are read here, and PyYAML gets any piece that is more than that. This hides faults, and so is
only for shipped files, each of which a test reads in both ways.
"""

import contextlib
import functools
import re
from collections.abc import Callable
from pathlib import Path

from roland_cli.disk.storage import read_file
from roland_cli.disk.text import decode_text
from roland_cli.disk.yamltree import NOTHING, Tree, YamlFile, parse_yaml
from roland_cli.errors import MapError
from roland_cli.registry.mapfile.shipped import SHIPPED

Value = str | list[Tree] | dict[str, Tree]
Place = tuple[str | int, ...]  # the keys and list indexes that lead to a piece

_SIGNS = tuple("\"'[{&*!|>")  # a value that starts with one of these is not plain
_IN_BRACES = r'(\w+): ("[^"\\]*"|\w[^][{},]*)'
_CONTENT = re.compile(r"\n( *)([^ \n#].?)")  # the indent and start of a line that is neither empty nor a comment


class Deferred(Tree):
    """A tree whose value is worked out when it is first needed."""

    __slots__ = ("_make",)

    def __init__(self, make: Callable[[], Value], line: int, source: YamlFile) -> None:
        self._make = make
        self.line = line
        self.source = source

    def __getattr__(self, name: str) -> Value:
        if name != "value":
            raise AttributeError(name)
        self.value = self._make()
        return self.value


@functools.cache
def _line_starts(indent: int) -> re.Pattern[str]:
    return re.compile(rf"\n {{{indent}}}(?=[^ \n#])")


def _one_line(text: str) -> str:
    """Join a value's lines, without their comments."""
    if "\n" not in text and "#" not in text:
        return text.strip()
    return " ".join(filter(None, (f" {line}".partition(" #")[0].strip() for line in text.split("\n"))))


def _unquoted(text: str) -> str | None:
    """Return a plain value, or one in double quotes that escapes nothing. None for any other."""
    if not text.startswith(_SIGNS):
        return text
    is_simple = text[0] == text[-1] == '"' and text.count('"') == 2 and "\\" not in text
    return text[1:-1] if is_simple else None


def _key_and_rest(piece: str) -> tuple[str, str]:
    """Split an entry after the colon of its key. The key is empty if there is none."""
    first_line = piece.partition("\n")[0] + " "
    colon = first_line.find(": ", first_line.find('"', 1) if piece[0] == '"' else 0)
    key = _unquoted(piece[:colon]) if colon > 0 else None
    return (key, piece[colon + 1 :]) if key and " #" not in key else ("", piece)


class _Cutter:
    def __init__(self, text: str, name: str) -> None:
        self._text = text
        self.source = YamlFile(name, MapError)

    @functools.cached_property
    def _whole(self) -> Tree:
        return parse_yaml(self._text, self.source.name, MapError)

    def _by_pyyaml(self, text: str, line: int, place: Place) -> Value:
        if not re.search(r" \|\d?\n", text):  # the lines after a bar keep an indent that depends on where they stand
            with contextlib.suppress(MapError):  # it may use an anchor of another piece
                return parse_yaml("\n" * (line - 1) + f"key:{text}\n", self.source.name, MapError).need("key").value
        tree = self._whole
        for step in place:
            tree = tree.need(step) if isinstance(step, str) else tree.entries()[step]
        return tree.value

    def _in_braces(self, text: str, line: int) -> dict[str, Tree] | None:
        """Read `{key: value, key: value}`, where each value is plain or simply quoted."""
        pairs = re.findall(_IN_BRACES, text)
        if text != "{" + ", ".join(f"{key}: {value}" for key, value in pairs) + "}":
            return None
        return {key: Tree(value.strip('"'), line, self.source) for key, value in pairs}

    def _value(self, text: str, line: int, place: Place) -> Tree:
        """Read what follows a key's colon or a list's dash."""
        first_line, _, rest = text.partition("\n")
        start = _one_line(first_line)
        below = None if start else _CONTENT.search(text)
        if below and (below[2] == "- " or _key_and_rest(text[below.start(2) :])[0]):
            return Deferred(functools.partial(self.collection, text, line, place), line, self.source)
        whole = _one_line(text) if rest else start
        value: Value | None = _unquoted(whole) if whole else NOTHING
        if value is None and whole == start:
            value = self._in_braces(whole, line)
        if value is None:
            return Deferred(functools.partial(self._by_pyyaml, text, line, place), line, self.source)
        return Tree(value, line, self.source)

    def collection(self, text: str, line: int, place: Place) -> Value:
        """Read the mapping or list on the lines after the first of this text."""
        first = _CONTENT.search(text)
        assert first
        indent = len(first[1])
        heading, *pieces = _line_starts(indent).split(text)
        line += heading.count("\n") + 1
        mapping: dict[str, Tree] = {}
        entries: list[Tree] = []
        for piece in pieces:
            if first[2] != "- ":
                key, rest = _key_and_rest(piece)
                mapping[key] = self._value(rest, line, (*place, key))
            elif _key_and_rest(piece[2:])[0]:
                as_mapping = "\n" + " " * (indent + 1) + piece[1:]
                entries.append(Tree(self.collection(as_mapping, line - 1, (*place, len(entries))), line, self.source))
            else:
                entries.append(self._value(piece[1:], line, (*place, len(entries))))
            line += piece.count("\n") + 1
        return entries or mapping


def parse_lazily(text: str, name: str) -> Tree:
    """Return a shipped file's text as a tree whose sections are read when they are first used."""
    text = text.replace("\r\n", "\n")
    cutter = _Cutter(text, name)
    return Tree(cutter.collection("\n" + text, 0, ()), 1, cutter.source)


def parse_map_file(text: str, path: Path) -> Tree:
    """Parse a map, or a file of names, pages or rules. One that is not shipped is checked whole, and at once."""
    is_shipped = SHIPPED in (path.parent, path.parent.parent)
    return parse_lazily(text, str(path)) if is_shipped else parse_yaml(text, str(path), MapError)


def read_map_file(path: Path) -> Tree:
    """Read a file, and do `parse_map_file`."""
    return parse_map_file(decode_text(read_file(path), str(path)), path)
