"""Lists of waves, sounds and effect types, and the kind of value that rows have when a list names them."""

import fnmatch
import functools
import re
from collections.abc import Callable, Iterator, Sequence

from roland_cli.errors import join_truncated, nearest, plural
from roland_cli.registry.names.tables import NameEntry, Numbers, ShortTable, Table, fold_name
from roland_cli.registry.values.kinds import Choice, unquote
from roland_cli.sysex.numbers import parse_hex

UNTOUCHED = b"\xff"  # as in an image: the byte is left as it is
_FEW = 8


class AmbiguousName(ValueError):
    """A name fits several things."""


def _in_full(entry: NameEntry) -> str:
    return f"{entry.name} ({entry.place})" if entry.place else entry.name


def _rank(entry: NameEntry) -> int:
    """Who gets a name that several have: a word of the map, then what is built in, then what is on a board."""
    if entry.on_board:
        return 2
    return 1 if entry.place else 0


def _best(entries: list[NameEntry], spelling: str) -> list[NameEntry]:
    """Of entries whose names fold alike, those that this spelling means."""
    first = min(map(_rank, entries), default=0)
    exact = [entry for entry in entries if entry.name.lower() == spelling.lower()]
    equals = [entry for entry in entries if _rank(entry) == first]
    return [entry for entry in exact if _rank(entry) == first] or equals


class NameList:
    """The names of one sort of thing, such as waves, from one or more tables."""

    def __init__(
        self, noun: str, sources: Sequence[Table | ShortTable], note: str = "", former: Sequence[ShortTable] = ()
    ) -> None:
        """`former` has names that were corrected. Files and scripts may have them, so they are taken but not shown."""
        self.noun = noun
        self.sources = sources
        self.note = note
        self._former = former

    def __iter__(self) -> Iterator[NameEntry]:
        return (entry for source in self.sources for entry in source)

    @functools.cache  # noqa: B019 (lists live as long as the program)
    def check(self) -> None:
        """Read every line, so that a faulty one is told."""
        for _ in self:
            pass

    def at(self, numbers: Numbers) -> NameEntry | None:
        """Return the entry for these numbers, or None."""
        return next((entry for source in self.sources if (entry := source.at(numbers))), None)

    def _called(self, name: str) -> list[NameEntry]:
        """Boards are not read where something built in has the name."""
        key = fold_name(name)
        if not key:
            return []
        found: list[NameEntry] = []
        for source in self.sources:
            if not (found and isinstance(source, Table) and source.on_board and not found[0].on_board):
                found += source.called(key)
        return _best(found, name)

    def fitting(self, name: str) -> list[NameEntry]:
        """Return what a name may mean, with or without its place in brackets."""
        if found := self._called(name) or [entry for old in self._former for entry in old.called(fold_name(name))]:
            return found
        plain, _, place = name.removesuffix(")").rpartition("(")
        alike = [entry for source in self.sources for entry in source.called(fold_name(plain))] if plain else []
        exact = [entry for entry in alike if entry.place.lower() == place.lower()]
        return exact or [entry for entry in alike if fold_name(entry.place) == fold_name(place)]

    def find(self, name: str) -> NameEntry:
        """Return the one entry that a name means. Raises AmbiguousName, or ValueError if none fits."""
        found = self.fitting(name)
        if len(found) > 1:
            choices = join_truncated((f'"{_in_full(entry)}"' for entry in found), _FEW)
            raise AmbiguousName(f"'{name}' fits {plural(len(found), self.noun)}. Choose from {choices}.")
        if not found:
            names = list(dict.fromkeys(entry.name for entry in self))
            close = nearest(name, names)
            hint = f"Did you mean {' or '.join(close)}?" if close else f"There is {join_truncated(names, _FEW)}."
            raise ValueError(f"no {self.noun} is called '{name}'. {hint if len(names) > 1 else 'Give its numbers.'}")
        return found[0]

    def title(self, entry: NameEntry) -> str:
        """Return the name that means this entry alone."""
        return entry.name if self._called(entry.name) == [entry] else _in_full(entry)

    def starting(self, text: str) -> list[NameEntry]:
        """Return the entries whose names start with this text."""
        return [entry for source in self.sources for entry in source.starting(fold_name(text))]

    def titled(self, start: str = "") -> list[tuple[str, NameEntry]]:
        """Return the entries whose names start so, each under its title."""
        entries = self.starting(start)
        alike: dict[str, list[NameEntry]] = {}
        keys = [fold_name(entry.name) for entry in entries]
        for key, entry in zip(keys, entries, strict=True):
            alike.setdefault(key, []).append(entry)
        titled = []
        for key, entry in zip(keys, entries, strict=True):
            alone = len(alike[key]) == 1 or _best(alike[key], entry.name) == [entry]
            titled.append((entry.name if alone else _in_full(entry), entry))
        return titled


class ListKind:
    """The kind of value of one or more rows that a list names. A value is the bytes of the rows, end to end."""

    unit = ""

    def __init__(self, names: NameList, kinds: Sequence[Choice]) -> None:
        self.names = names
        self._kinds = kinds
        self._own = kinds[0] if len(kinds) == 1 else None  # a single row keeps its own labels and numbers
        self.size = sum(kind.size for kind in kinds)
        # Whether no file of names lies behind it
        self.is_short = all(isinstance(source, ShortTable) for source in names.sources)

    def _pieces(self, value: bytes) -> Iterator[tuple[Choice, bytes]]:
        for kind in self._kinds:
            yield kind, value[: kind.size]
            value = value[kind.size :]

    def _numbers(self, value: bytes) -> Numbers | None:
        """None if the bytes are no numbers."""
        numbers: list[int | None] = []
        for kind, piece in self._pieces(value):
            if piece != UNTOUCHED * kind.size and max(piece) >> kind.bits:
                return None
            numbers.append(None if UNTOUCHED in piece else kind.decode(piece))
        return tuple(numbers)

    def encode(self, numbers: Numbers) -> bytes:
        """Return the bytes for an entry's numbers. A row that it leaves alone is marked so."""
        pairs = zip(self._kinds, numbers, strict=True)
        return b"".join(UNTOUCHED * kind.size if raw is None else kind.encode(raw) for kind, raw in pairs)

    def _in_range(self, numbers: Numbers) -> bool:
        return all(raw is None or kind.low <= raw <= kind.high for kind, raw in zip(self._kinds, numbers, strict=True))

    def entry(self, value: bytes) -> NameEntry | None:
        """Return the entry that a value stands for, or None."""
        numbers = self._numbers(value)
        return self.names.at(numbers) if numbers and self._in_range(numbers) else None

    def essence(self, value: bytes) -> bytes:
        """Return the value without the rows that make no difference to it, such as the group of a wave that is OFF."""
        entry = self.entry(value)
        return self.encode(entry.numbers) if entry else value

    @functools.cache  # noqa: B019 (kinds live as long as the program)
    def name(self, value: bytes) -> str | None:
        """Return a value's name, or None if it has none."""
        if self._own and self._own.decode(value) in self._own.labels:
            return self._own.show(value)
        entry = self.entry(value)
        if entry is None:
            return None
        title = self.names.title(entry)
        return _in_full(entry) if self._by_numbers(title) not in (None, value) else title

    def show(self, value: bytes) -> str:
        """Return a value's name, or else its numbers, in a form that `parse` takes back."""
        if name := self.name(value):
            return name
        if self._own:
            return self._own.show(value)
        numbers = self._numbers(value)
        if numbers is None:
            return f"bytes:{value.hex().upper()}"
        return ("" if self._in_range(numbers) else "raw:") + ":".join(map(str, numbers))

    def quoted(self, value: bytes) -> str:
        """Return a value as a script has it, in quotes where it needs them."""
        import json

        shown = self.show(value)
        return shown if re.fullmatch(r"[\w:./>-]+( [\w./>-]+)*", shown, re.ASCII) else json.dumps(shown)

    def json(self, value: bytes) -> str | int | float:
        """Return a value as JSON output has it."""
        return self._own.json(value) if self._own and not self.name(value) else self.show(value)

    def _by_numbers(self, text: str) -> bytes | None:
        if self._own:
            try:
                return self._own.parse(text)
            except ValueError:
                return None
        if text.lower().startswith("bytes:") and len(data := parse_hex(text[6:])) == self.size:
            return data
        match = re.fullmatch(r"(?i)(raw:)?(\d{1,9}(?::\d{1,9})+)", text, re.ASCII)
        if not match:
            return None
        numbers = tuple(map(int, match[2].split(":")))
        if len(numbers) == len(self._kinds):
            fit = all(raw in kind.capacity for kind, raw in zip(self._kinds, numbers, strict=True))
            if self._in_range(numbers) or (match[1] and fit):
                return self.encode(numbers)
        raise ValueError(f"'{text}' should be {self._form()}.")

    def parse(self, text: str) -> bytes:
        """Return the bytes for a name. Rows that the name leaves as they are get FF."""
        text = (unquote(text.strip()) or text).strip()
        if (value := self._by_numbers(text)) is not None:
            return value
        if self._own and re.fullmatch(r"[-+]?\d+", text) and not self.names.fitting(text):
            return self._own.parse(text)  # which says what the range is
        entry = self.names.find(text)
        if not self._in_range(entry.numbers):
            raise ValueError(f"the {self.names.noun} {entry.name} cannot be chosen here.")
        return self.encode(entry.numbers)

    def starting(self, text: str) -> dict[str, bytes]:
        """Return the choices that may go on from this text."""
        found = {}
        for title, entry in self.names.titled(text.partition("(")[0]):
            if self._in_range(entry.numbers):
                value = self.encode(entry.numbers)
                found[self.show(value) if self._own else title] = value
        return found

    @functools.cached_property
    def choices(self) -> dict[str, bytes]:
        """Every name that it takes, in the instrument's order."""
        return self.starting("")

    def matching(self, pattern: str) -> Callable[[bytes], bool]:
        """Return a test for a name in which * and ? stand for any characters."""
        pieces = re.split(r"([*?])", pattern)
        fits = re.compile(fnmatch.translate("".join(p if p in ("*", "?") else fold_name(p) for p in pieces))).match
        return lambda value: (entry := self.entry(value)) is not None and bool(fits(fold_name(entry.name)))

    def _form(self) -> str:
        return self._own.describe() if self._own else ":".join(f"{kind.low}-{kind.high}" for kind in self._kinds)

    def describe(self, most: int = 200) -> str:
        """Return words for what the value can be."""
        if self.is_short:
            names = join_truncated(self.choices, most if self._own else min(most, _FEW))
            return names if self._own and len(self.choices) > 1 else ", or ".join(filter(None, [names, self._form()]))
        return f"a {self.names.noun}'s name, or {self._form()}"
