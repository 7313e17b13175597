"""A field is a named value in a kind of block, as a row is a numbered one. A view is a field in one block."""

from collections.abc import Mapping
from typing import NamedTuple

from roland_cli.registry.names.effects import Effect, EffectType, Parameter, read_rows
from roland_cli.registry.names.lists import UNTOUCHED, ListKind
from roland_cli.registry.specs import Row
from roland_cli.registry.tree import Block, Param
from roland_cli.registry.values.kinds import Kind

AnyKind = Kind | ListKind
Bytes = Mapping[Block, bytes]  # an image that is only looked at


def type_data(block: Block, image: Bytes) -> bytes:
    """Return the bytes that tell the type of a block's effect: its own, or those of the block that it follows."""
    return image.get(block.type_block, b"")


class Field:
    """A row as it is, or one or more rows that a list names."""

    effect: Effect | None = None
    type: EffectType | None = None  # the effect's type, without which the field means nothing

    def __init__(self, name: str, rows: list[Row], listed: ListKind | None = None, in_listings: bool = True) -> None:
        self.name = name
        self.rows = rows
        self._listed = listed
        self.in_listings = in_listings

    @property
    def kind(self) -> AnyKind:
        return self._listed or self.rows[0].kind

    @property
    def default(self) -> bytes | None:
        return b"".join(row.default for row in self.rows)

    @property
    def note(self) -> str:
        return self._listed.names.note if self._listed else self.rows[0].options.note

    def read(self, data: bytes) -> bytes | None:
        """Return its value in a block's bytes; None if they lack some of it."""
        return read_rows(self.rows, data)

    def split(self, value: bytes) -> list[tuple[Row, bytes]]:
        """Return the rows that a value sets."""
        pieces = []
        for row in self.rows:
            piece = value[: row.kind.size]
            value = value[row.kind.size :]
            if UNTOUCHED not in piece:
                pieces.append((row, piece))
        return pieces


class EffectField(Field):
    """A numbered parameter, while one type is active."""

    effect: Effect
    type: EffectType

    def __init__(self, name: str, effect: Effect, effect_type: EffectType, parameter: Parameter) -> None:
        super().__init__(name, [parameter.row])
        self.effect = effect
        self.type = effect_type
        self.parameter = parameter

    @property
    def kind(self) -> AnyKind:
        return self.parameter.kind

    @property
    def default(self) -> bytes | None:
        return self.parameter.default

    @property
    def note(self) -> str:
        return " ".join(filter(None, [self.effect.doubt and "unconfirmed", self.parameter.note]))


class View(NamedTuple):
    """A named value at one place in memory, as a parameter is a row at one place."""

    block: Block
    field: Field

    @property
    def name(self) -> str:
        """Its path below the block: `level`, `wave`, `rotary.speed`."""
        return self.field.name

    @property
    def path(self) -> str:
        return f"{self.block.path}.{self.field.name}"

    @property
    def kind(self) -> AnyKind:
        return self.field.kind

    @property
    def params(self) -> list[Param]:
        return [Param(self.block, row) for row in self.field.rows]

    def applies(self, image: Bytes) -> bool:
        """Return whether it means something under the effect type that an image chooses."""
        effect = self.field.effect
        return effect is None or effect.active(type_data(self.block, image)) is self.field.type

    def split(self, value: bytes) -> list[tuple[Param, bytes]]:
        """Return each parameter that a value sets, with its bytes."""
        return [(Param(self.block, row), piece) for row, piece in self.field.split(value)]


def plain_view(param: Param) -> View:
    """Return a parameter as the map's row has it, with no names."""
    return View(param.block, Field(param.row.name, [param.row]))
