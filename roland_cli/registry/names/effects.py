"""An effect's types, and what its numbered parameters mean in each."""

import functools
import re
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from roland_cli.errors import MapError
from roland_cli.registry.mapfile.braces import split_outside
from roland_cli.registry.names.lists import UNTOUCHED
from roland_cli.registry.names.tables import read_table
from roland_cli.registry.specs import Row
from roland_cli.registry.values.kinds import Choice

_SNAKE_CASE = re.compile(r"[a-z0-9_]+")
_OURS = "~"  # before a default that is our own choice, since the maker's is not known
_LACKS_ZERO = "*"  # after a value that is stored without its effect's `zero`
_HEADINGS = ["type", "slot", "name", "value", "default", "note"]
_VALUE = re.compile(r"(-?\d{1,5})-(-?\d{1,5})(?: = (.+?))?(?: \[([^][]+)\])?", re.ASCII)


def snake_case(name: str) -> str:
    """Turn a manual's name into a segment of a path."""
    return re.sub(r"[^a-z0-9]+", "_", name.lower()).strip("_")


def read_rows(rows: list[Row], data: bytes) -> bytes | None:
    """Return the joined bytes of some rows in a block's bytes; None if they lack some of them."""
    value = b""
    for row in rows:
        piece = data[row.offset : row.end]
        if len(piece) != row.kind.size or UNTOUCHED in piece:
            return None
        value += piece
    return value


@functools.cache
def _kind(text: str, zero: int, own: Choice, *, may_lack_zero: bool) -> Choice:
    match = _VALUE.fullmatch(text)
    if not match:
        raise ValueError(f"'{text}' is no kind of value. Write a range like 0-127, or 0-1 = SLOW, FAST.")
    low = int(match[1])
    high = int(match[2])
    if not own.low <= zero + low <= zero + high <= own.high:
        raise ValueError(f"the range {low}-{high} lies outside that of its row.")
    display = split_outside(match[3] or f"{low}..{high}")
    kind = Choice(zero + low, zero + high, own.size, display, match[4] or "", own.bits)
    if may_lack_zero:
        kind.beyond = {raw: kind.show_raw(zero + raw) + _LACKS_ZERO for raw in range(low, high + 1)}
    return kind


@functools.cache
def _ends(text: str) -> tuple[int, int] | None:
    match = _VALUE.fullmatch(text)
    return (int(match[1]), int(match[2])) if match and int(match[1]) <= int(match[2]) else None


class Parameter(NamedTuple):
    """One of a type's own parameters."""

    row: Row
    name: str
    value: str  # empty where the range is not known
    preset: str  # the default, counted as the range is
    note: str
    zero: int
    place: str
    may_lack_zero: bool = False  # whether real files also hold it counted from 0

    @property
    def kind(self) -> Choice:
        assert isinstance(self.row.kind, Choice)
        if not self.value:
            return self.row.kind
        try:
            return _kind(self.value, self.zero, self.row.kind, may_lack_zero=self.may_lack_zero)
        except ValueError as error:
            raise MapError(f"{self.place}: {error}") from None

    @property
    def raw_range(self) -> range:
        """Its raw numbers. This is far quicker than `kind`, which parses how they are shown."""
        if ends := _ends(self.value):
            return range(self.zero + ends[0], self.zero + ends[1] + 1)
        return range(self.kind.low, self.kind.high + 1)

    def encode(self, raw: int) -> bytes:
        """Return the bytes of a raw number."""
        assert isinstance(self.row.kind, Choice)
        return self.row.kind.encode(raw)

    def decode(self, value: bytes) -> int:
        """Return the raw number in these bytes."""
        assert isinstance(self.row.kind, Choice)
        return self.row.kind.decode(value)

    @property
    def default(self) -> bytes | None:
        if not self.preset:
            return None
        number = self.preset.removeprefix(_OURS)
        if not number.removeprefix("-").isdecimal() or self.zero + int(number) not in self.raw_range:
            raise MapError(f"{self.place}: the default {self.preset} is outside the range.")
        return self.encode(self.zero + int(number))

    @property
    def has_our_default(self) -> bool:
        return self.preset.startswith(_OURS)

    def fits(self, value: bytes) -> bool:
        """Return whether these bytes lie in the parameter's range."""
        kind = self.kind
        return not max(value) >> kind.bits and kind.low <= kind.decode(value) <= kind.high


class EffectType:
    """One type of an effect, such as a rotary speaker, with its own parameters."""

    def __init__(self, number: int, name: str, chosen_by: str, note: str, parse: Callable[[], list[Parameter]]) -> None:
        self.number = number
        self.name = name
        self.chosen_by = chosen_by  # what its line has for a value; this counts only where no row holds the type
        self.note = note  # a type that has a note and no parameters has some that are not known
        self._parse = parse

    @functools.cached_property
    def parameters(self) -> list[Parameter]:
        """They are parsed when they are first needed, since most jobs need those of one type."""
        return self._parse()


class EffectLine(NamedTuple):
    """What a line of a names file says of an effect, apart from what chooses its type."""

    name: str  # empty where the effect is the whole block
    table: Path
    rows: list[Row]
    zero: int
    may_lack_zero: bool
    doubt: str  # why the table is unconfirmed, if it is


class Effect:
    """A type row, and the numbered rows whose meaning it decides. With no type row, there is one type."""

    def __init__(self, line: EffectLine, type_row: Row | None = None) -> None:
        self.name = line.name
        self.type_row = type_row
        self.rows = line.rows
        self.doubt = line.doubt
        self._table = line.table
        self._zero = line.zero
        self._may_lack_zero = line.may_lack_zero

    @property
    def has_types(self) -> bool:
        """Whether the meaning of its rows depends on a type."""
        return self.type_row is not None

    @property
    def type_rows(self) -> list[Row]:
        """The rows that choose its type. They are in the `type_block` of its block."""
        return [self.type_row] if self.type_row else []

    @functools.cached_property
    def types(self) -> dict[int, EffectType]:
        headings, body = read_table(self._table)
        table = str(self._table)
        if headings != _HEADINGS:
            raise MapError(f"{table}, line 1: the headings should be {', '.join(_HEADINGS)}, with tabs between.")
        types: dict[int, EffectType] = {}
        own_lines: dict[str, list[tuple[int, str]]] = {}
        for index, line in enumerate(body.split("\n"), 2):
            number, _, rest = line.partition("\t")
            if number in own_lines and not rest.startswith("\t"):
                own_lines[number].append((index, line))
            elif line:
                _, slot, name, chosen_by, _, note = self._cells(index, line)
                if slot:
                    raise MapError(f"{table}, line {index}: {self._slot_rule}")
                own_lines[number] = []
                parse = functools.partial(self._parameters, own_lines[number])
                types[int(number)] = EffectType(int(number), name, chosen_by, note, parse)
        if self.type_row:  # two effects may share a table, of which one has fewer types
            return {number: each for number, each in types.items() if number <= self.type_row.kind.high}
        return types

    @property
    def _slot_rule(self) -> str:
        return f"a slot runs from 1 to {len(self.rows)}, and follows its type's own line."

    def _cells(self, index: int, line: str) -> list[str]:
        cells = (line + "\t" * 5).split("\t")[:6]
        if not cells[0].isdecimal() or not cells[2]:
            raise MapError(
                f"{self._table}, line {index}: a line starts with a type's number, a slot or nothing, and a name."
            )
        return cells

    def _parameters(self, own_lines: list[tuple[int, str]]) -> list[Parameter]:
        parameters = []
        table = str(self._table)
        for index, line in own_lines:
            _, slot, name, value, default, note = self._cells(index, line)
            place = f"{table}, line {index}"
            if not _SNAKE_CASE.fullmatch(name):
                raise MapError(f"{place}: no path could reach '{name}'. Use only small letters, digits and _.")
            if not slot.isdecimal() or not 1 <= int(slot) <= len(self.rows):
                raise MapError(f"{place}: {self._slot_rule}")
            row = self.rows[int(slot) - 1]
            parameters.append(Parameter(row, name, value, default, note, self._zero, place, self._may_lack_zero))
        return parameters

    def type_bytes(self, data: bytes) -> bytes | None:
        """Return what chooses the type in the bytes of the `type_block`; None if they lack it."""
        return read_rows(self.type_rows, data)

    def encode(self, effect_type: EffectType) -> bytes:
        """Return the bytes that choose a type."""
        kind = self.type_row.kind if self.type_row else None
        return kind.encode(effect_type.number) if isinstance(kind, Choice) else b""

    @functools.cached_property
    def _by_bytes(self) -> dict[bytes | None, EffectType]:
        return {self.encode(each): each for each in self.types.values()}

    def active(self, data: bytes) -> EffectType | None:
        """Return the type that the bytes of the `type_block` choose, or None if they lack it, or the table does."""
        return self._by_bytes.get(self.type_bytes(data))

    def have_unlike_types(self, one: bytes, other: bytes) -> bool:
        """Return whether the rows are known to mean different things under two versions of the `type_block`."""
        first = self.type_bytes(one)
        second = self.type_bytes(other)
        if first is None or second is None or first == second:
            return False
        return self.active(one) is None or self.active(one) is not self.active(other)

    def starting_value(self, parameter: Parameter, data: bytes) -> bytes | None:
        """Return what a parameter starts from when these bytes have just chosen its type; None if that is unknown."""
        return parameter.default

    def check(self) -> None:
        """Read all that it has besides its types' parameters, so that a fault is told."""
