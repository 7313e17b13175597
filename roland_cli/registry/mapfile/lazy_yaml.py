"""A map's YAML, cut up by its indents and parsed a piece at a time. It hides faults: only for shipped maps."""

import functools
import re
from collections.abc import Callable

from roland_cli.disk.yamltree import Tree, YamlFile, parse_yaml
from roland_cli.errors import MapError

Value = str | list[Tree] | dict[str, Tree]

_ENTRY_STARTS = [re.compile(rf"\n(?={'  ' * depth}\w+:)") for depth in range(3)]
_OPENS_A_MAPPING = re.compile(r" *\w+: *(#.*)?\n")
_SIMPLE_LINE = re.compile(r" *\w+: (\w[\w ,./-]*\w)( +#.*)?(\n *(#.*)?)*")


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


class _Cutter:
    def __init__(self, text: str, name: str) -> None:
        self._text = text
        self.source = YamlFile(name, MapError)

    @functools.cached_property
    def _whole(self) -> Tree:
        return parse_yaml(self._text, self.source.name, MapError)

    def _parsed(self, piece: str, line: int, place: tuple[str, ...]) -> Value:
        try:
            return parse_yaml("\n" * (line - 1) + piece, self.source.name, MapError).need(place[-1]).value
        except MapError:  # it may use an anchor of another piece
            return functools.reduce(Tree.need, place, self._whole).value

    def _entry(self, piece: str, line: int, place: tuple[str, ...]) -> Tree:
        if simple := _SIMPLE_LINE.fullmatch(piece):
            return Tree(simple[1], line, self.source)
        # Most of a map is the rows of its blocks, and most commands need those of one block.
        holds_rows = place[0] == "blocks" and len(place) < len(_ENTRY_STARTS) and _OPENS_A_MAPPING.match(piece)
        return Deferred(
            functools.partial(self.entries if holds_rows else self._parsed, piece, line, place), line, self.source
        )

    def entries(self, text: str, line: int, place: tuple[str, ...]) -> dict[str, Tree]:
        heading, *pieces = _ENTRY_STARTS[len(place)].split(text)
        line += heading.count("\n") + 1
        entries = {}
        for piece in pieces:
            key = piece.partition(":")[0].strip()
            entries[key] = self._entry(piece, line, (*place, key))
            line += piece.count("\n") + 1
        return entries


def parse_lazily(text: str, name: str) -> Tree:
    """Return a map's text as a tree whose sections are parsed when they are first used."""
    text = text.replace("\r\n", "\n")
    cutter = _Cutter(text, name)
    return Tree(cutter.entries("\n" + text, 0, ()), 1, cutter.source)
