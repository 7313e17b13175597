"""Names and their numbers. A table is searched as one text, since the longest have thousands of lines."""

import functools
import re
import string
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from roland_cli.disk.storage import read_file
from roland_cli.disk.text import decode_text
from roland_cli.errors import MapError

Numbers = tuple[int | None, ...]  # the raw value of each row; None where any will do
ANY = "any"
_UNTIDY = ('\t"', '"\t', "\t ", " \t", "\t\n", " \n", "\n ", "\xa0")
_WORD = r"[A-Z]+(?![a-z])|[A-Za-z][a-z]*|\d+"
_IGNORED = str.maketrans("", "", " \xa0’‘“”–—" + string.punctuation)


def fold_name(text: str) -> str:
    """Return a name without its case, spaces and punctuation."""
    return text.lower().translate(_IGNORED)


def words_in(name: str) -> list[str]:
    """Return the words of a sound's name, in small letters. Short names run them together, as in SynBass2."""
    return [word.lower() for word in re.findall(_WORD, name)]


def _tidy_cell(cell: str) -> str:
    cell = cell.strip()
    if len(cell) > 1 and cell[0] == cell[-1] == '"':
        cell = cell[1:-1].replace('""', '"').strip()
    return cell


def _tidy_line(line: str) -> str:
    cells = "\t".join(map(_tidy_cell, line.split("\t"))).rstrip("\t")
    return re.sub(r"(?:^|(?<=\t))0+(?=\d+\t)", "", cells)


def read_table(path: Path) -> tuple[list[str], str]:
    """Return the headings of a tab-separated file, and its other lines.

    What a spreadsheet adds to cells is taken away.
    """
    text = decode_text(read_file(path), str(path)).replace("\r\n", "\n").replace("\r", "\n") + "\n"
    if any(sign in text for sign in _UNTIDY) or re.search(r"[\t\n]0\d+\t", text):
        text = "\n".join(map(_tidy_line, text.split("\n")))
    head, _, body = text.partition("\n")
    return [heading.strip().lower() for heading in head.split("\t")], body


class NameEntry(NamedTuple):
    """One line of a table: a name, and the raw numbers that choose it."""

    numbers: Numbers
    name: str
    place: str = ""  # what tells it from others of the same name
    on_board: bool = False


class ShortTable:
    """A few names that are given one by one."""

    def __init__(self, entries: list[NameEntry]) -> None:
        self._entries = entries

    def __iter__(self) -> Iterator[NameEntry]:
        return iter(self._entries)

    def at(self, numbers: Numbers) -> NameEntry | None:
        """Return the entry for these numbers, or None."""
        for entry in self._entries:
            if all(own in (None, given) for own, given in zip(entry.numbers, numbers, strict=True)):
                return entry
        return None

    def called(self, key: str) -> list[NameEntry]:
        """Return the entries whose folded name is `key`."""
        return [entry for entry in self._entries if fold_name(entry.name) == key]

    def starting(self, key: str) -> list[NameEntry]:
        """Return the entries whose folded name starts with `key`."""
        return [entry for entry in self._entries if fold_name(entry.name).startswith(key)]


class _Term(NamedTuple):
    """How a row's raw value follows from a line: a column plus a number, or the number alone."""

    column: str
    add: int


def _term(word: str) -> _Term:
    match = re.fullmatch(r"(\d{1,5})|([a-z_]+)([-+]\d{1,5})?", word, re.ASCII)
    if not match:
        raise ValueError(f"'{word}' should be a number, or a column as in 'number' or 'program-1'.")
    return _Term(match[2] or "", int(match[1] or match[3] or 0))


class Table:
    """A file whose lines hold some numbers and, last, a name."""

    def __init__(self, path: Path, terms: list[str], place: str, on_board: bool) -> None:
        self._path = path
        self._terms = list(map(_term, terms))
        self._place = place
        self.on_board = on_board

    @functools.cached_property
    def _content(self) -> tuple[list[str], str]:
        headings, body = read_table(self._path)
        needed = [term.column for term in self._terms if term.column] + re.findall(r"\{(.*?)\}", self._place)
        if headings[-1] != "name" or not set(needed) <= set(headings[:-1]):
            raise MapError(f"{self._path}, line 1: the headings should include {', '.join(needed)}, and end in name.")
        return headings[:-1], body

    @functools.cached_property
    def _lines(self) -> list[str]:
        return self._content[1].split("\n")

    @functools.cached_property
    def _folded(self) -> str:
        return fold_name(self._content[1])

    @functools.cached_property
    def _by_numbers(self) -> dict[str, int]:
        """Each line's index, by the columns that the terms use."""
        headings = self._content[0]
        used = [headings.index(term.column) for term in self._terms if term.column]
        if used == list(range(len(headings))):
            return {line.rpartition("\t")[0]: index for index, line in enumerate(self._lines)}
        cells = ((index, line.split("\t")) for index, line in enumerate(self._lines))
        return {"\t".join(row[at] for at in used): index for index, row in cells if len(row) > len(headings)}

    def _entry(self, index: int) -> NameEntry:
        *cells, name = self._lines[index].split("\t")
        headings = self._content[0]
        if (
            len(cells) != len(headings)
            or not all(cell.isascii() and cell.isdigit() for cell in cells)
            or not name.strip()
        ):
            raise MapError(
                f"{self._path}, line {index + 2}: write {', '.join(headings)} and a name, with tabs between."
            )
        values = dict(zip(headings, map(int, cells), strict=True))
        place = self._place
        numbers = tuple(values.get(term.column, 0) + term.add for term in self._terms)
        for heading, cell in zip(headings, cells, strict=True):
            place = place.replace(f"{{{heading}}}", cell)
        return NameEntry(numbers, name, place or ":".join(map(str, numbers)), self.on_board)

    def __iter__(self) -> Iterator[NameEntry]:
        return (self._entry(index) for index, line in enumerate(self._lines) if line)

    def at(self, numbers: Numbers) -> NameEntry | None:
        """Return the entry for these numbers, or None."""
        cells = []
        for term, number in zip(self._terms, numbers, strict=True):
            if number is None or (not term.column and number != term.add):
                return None
            if term.column:
                cells.append(str(number - term.add))
        index = self._by_numbers.get("\t".join(cells))
        return None if index is None else self._entry(index)

    def names_containing(self, key: str) -> list[str]:
        """Return the names that have `key` in them once they are folded."""
        return [self._lines[index].rpartition("\t")[2] for index in self._indexes_of(key)]

    def may_have(self, first: tuple[int, ...]) -> bool:
        """Return whether an entry's numbers can start with these, without reading the file."""
        return all(term.column or term.add == number for term, number in zip(self._terms, first, strict=False))

    def _containing(self, wanted: str) -> list[NameEntry]:
        return list(map(self._entry, self._indexes_of(wanted)))

    def _indexes_of(self, wanted: str) -> list[int]:
        found = []
        text = self._folded
        line = 0
        start = 0
        at = text.find(wanted)
        while at >= 0:
            line += text.count("\n", start, at)
            start = at
            found.append(line)
            at = text.find(wanted, text.index("\n", at))
        return found

    def called(self, key: str) -> list[NameEntry]:
        """Return the entries whose folded name is `key`."""
        return self._containing(f"\t{key}\n")

    def starting(self, key: str) -> list[NameEntry]:
        """Return the entries whose folded name starts with `key`."""
        return [entry for entry in self._containing(f"\t{key}") if fold_name(entry.name).startswith(key)]
