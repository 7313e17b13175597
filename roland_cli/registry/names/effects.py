"""An effect's types, and what its numbered parameters mean in each."""

import functools
import re
from pathlib import Path
from typing import NamedTuple

from roland_cli.errors import MapError
from roland_cli.registry.mapfile.braces import split_outside
from roland_cli.registry.names.tables import read_table
from roland_cli.registry.specs import Row
from roland_cli.registry.values.kinds import Choice

_SNAKE_CASE = re.compile(r"[a-z0-9_]+")
_OURS = "~"  # before a default that is our own choice, since the maker's is not known
_HEADINGS = ["type", "slot", "name", "value", "default", "note"]
_VALUE = re.compile(r"(\d{1,5})-(\d{1,5})(?: = (.+?))?(?: \[([^][]+)\])?", re.ASCII)


def snake_case(name: str) -> str:
    """Turn a manual's name into a segment of a path."""
    return re.sub(r"[^a-z0-9]+", "_", name.lower()).strip("_")


@functools.cache
def _kind(text: str, zero: int, own: Choice) -> Choice:
    match = _VALUE.fullmatch(text)
    if not match:
        raise ValueError(f"'{text}' is no kind of value. Write a range like 0-127, or 0-1 = SLOW, FAST.")
    low = int(match[1])
    high = int(match[2])
    if not own.low <= zero + low <= zero + high <= own.high:
        raise ValueError(f"the range {low}-{high} lies outside that of its row.")
    display = split_outside(match[3] or f"{low}..{high}")
    return Choice(zero + low, zero + high, own.size, display, match[4] or "", own.bits)


class Parameter(NamedTuple):
    """One of a type's own parameters."""

    row: Row
    name: str
    value: str  # empty where the range is not known
    preset: str  # the default, counted as the range is
    note: str
    zero: int
    place: str

    @property
    def kind(self) -> Choice:
        assert isinstance(self.row.kind, Choice)
        try:
            return _kind(self.value, self.zero, self.row.kind) if self.value else self.row.kind
        except ValueError as error:
            raise MapError(f"{self.place}: {error}") from None

    @property
    def default(self) -> bytes | None:
        if not self.preset:
            return None
        number = self.preset.removeprefix(_OURS)
        kind = self.kind
        if not number.isdecimal() or not kind.low <= self.zero + int(number) <= kind.high:
            raise MapError(f"{self.place}: the default {self.preset} is outside the range.")
        return kind.encode(self.zero + int(number))

    @property
    def has_our_default(self) -> bool:
        return self.preset.startswith(_OURS)

    def fits(self, value: bytes) -> bool:
        """Return whether these bytes lie in the parameter's range."""
        kind = self.kind
        return not max(value) >> kind.bits and kind.low <= kind.decode(value) <= kind.high


class EffectType(NamedTuple):
    """One type of an effect, such as a rotary speaker, with its own parameters."""

    number: int
    name: str
    note: str  # a type that has a note and no parameters has some that are not known
    parameters: list[Parameter]


class Effect:
    """A type row, and the numbered rows whose meaning it decides. With no type row, there is one type."""

    def __init__(self, name: str, table: Path, type_row: Row | None, rows: list[Row], zero: int, doubt: str) -> None:
        self.name = name  # empty where the effect is the whole block
        self.type_row = type_row
        self.rows = rows
        self._table = table
        self._zero = zero
        self.doubt = doubt  # why the table is unconfirmed, if it is

    @functools.cached_property
    def types(self) -> dict[int, EffectType]:
        headings, body = read_table(self._table)
        table = str(self._table)
        if headings != _HEADINGS:
            raise MapError(f"{table}, line 1: the headings should be {', '.join(_HEADINGS)}, with tabs between.")
        types: dict[int, EffectType] = {}
        for index, line in enumerate(body.split("\n"), 2):
            number, slot, name, value, default, note, *_ = (line + "\t" * 5).split("\t")
            place = f"{table}, line {index}"
            if not line:
                continue
            if not number.isdecimal() or not name:
                raise MapError(f"{place}: a line starts with a type's number, a slot or nothing, and a name.")
            if not slot:
                types[int(number)] = EffectType(int(number), name, note, [])
            elif not _SNAKE_CASE.fullmatch(name):
                raise MapError(f"{place}: no path could reach '{name}'. Use only small letters, digits and _.")
            elif int(number) in types and slot.isdecimal() and 1 <= int(slot) <= len(self.rows):
                parameter = Parameter(self.rows[int(slot) - 1], name, value, default, note, self._zero, place)
                types[int(number)].parameters.append(parameter)
            else:
                raise MapError(f"{place}: a slot runs from 1 to {len(self.rows)}, and follows its type's own line.")
        if self.type_row:  # two effects may share a table, of which one has fewer types
            return {number: each for number, each in types.items() if number <= self.type_row.kind.high}
        return types

    def type_bytes(self, data: bytes) -> bytes | None:
        """Return the type in a block's bytes; None if they lack it."""
        if self.type_row is None:
            return b""
        value = data[self.type_row.offset : self.type_row.end]
        return value if len(value) == self.type_row.kind.size and 0xFF not in value else None

    def encode(self, effect_type: EffectType) -> bytes:
        """Return the bytes that choose a type."""
        kind = self.type_row.kind if self.type_row else None
        return kind.encode(effect_type.number) if isinstance(kind, Choice) else b""

    @functools.cached_property
    def _by_bytes(self) -> dict[bytes | None, EffectType]:
        return {self.encode(each): each for each in self.types.values()}

    def active(self, data: bytes) -> EffectType | None:
        """Return the type that a block's bytes choose, or None if they lack it, or the table does."""
        return self._by_bytes.get(self.type_bytes(data))
