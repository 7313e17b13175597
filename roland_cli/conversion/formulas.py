"""How one raw number follows from another: the section `tables` of a step, and the arithmetic of a rule."""

import functools
import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from roland_cli.disk.yamltree import Tree
from roland_cli.errors import suggestion
from roland_cli.registry.values.kinds import Choice, Kind, Text

MISFIT = 0xFF  # in a table of bytes: the value has no exact counterpart
_WORD = r"(\d{1,5})(?:\.\.(\d{1,5})|\*(\d{1,3}))?"


class Formula(NamedTuple):
    """How one raw number follows from another."""

    table: tuple[int, ...] = ()  # by the source's raw number
    percent: int = 100
    add: int = 0
    loss: str = ""  # what to tell if the number does not stay as it is

    def of(self, raw: int) -> int:
        """Return the target's raw number."""
        looked_up = self.table[min(raw, len(self.table) - 1)] if self.table else raw
        return (looked_up * self.percent + 50) // 100 + self.add


@functools.cache
def parse_tables(section: Tree) -> dict[str, tuple[int, ...]]:
    """Parse a step's tables: raw numbers, runs such as `0..6`, and repeats such as `34*2`."""
    tables = {}
    for name, line in section.mapping().items():
        numbers: list[int] = []
        for word in line.text().split():
            if not (match := re.fullmatch(_WORD, word, re.ASCII)):
                raise line.error(f"'{word}' should be a number, a run such as 0..6, or a repeat such as 34*2.")
            numbers += list(range(int(match[1]), int(match[2] or match[1]) + 1)) * int(match[3] or 1)
        tables[name] = tuple(numbers)
    return tables


def table_called(name: str, tables: dict[str, tuple[int, ...]]) -> tuple[int, ...]:
    """Return one of a step's tables. Raises ValueError."""
    if not tables.get(name):
        raise ValueError(f"no table is called '{name}'. {suggestion(name, tables)}")
    return tables[name]


def within(raw: int, kind: Choice) -> int:
    """Return the nearest raw number in a kind's range."""
    return min(max(raw, kind.low), kind.high)


@functools.cache
def converter_of(source: Kind, target: Kind, formula: Formula) -> Callable[[bytes], tuple[bytes, bool]]:
    """Return a function that gives the target's bytes, and whether something is lost by them."""

    def of_text(value: bytes) -> tuple[bytes, bool]:
        name = bytes(max(byte, 32) for byte in value).ljust(target.size)
        return name[: target.size], bool(name[target.size :].strip())

    def of_number(value: bytes) -> tuple[bytes, bool]:
        assert isinstance(source, Choice)
        assert isinstance(target, Choice)
        raw = source.decode(value)
        wanted = formula.of(within(raw, source))
        given = within(wanted, target)
        return target.encode(given), given != wanted or raw != within(raw, source) or bool(
            formula.loss and given != raw
        )

    return of_text if isinstance(target, Text) else functools.cache(of_number)


@functools.cache
def byte_table(source: range, target: range, formula: Formula) -> bytes:
    """Return the target's byte for each of the source's, where both are rows of one byte with these ranges."""
    numbers: Iterable[int] = source if formula == Formula() else map(formula.of, source)
    if formula.loss:
        numbers = [raw if raw == number else MISFIT for raw, number in zip(source, numbers, strict=True)]
    fitting = bytes([number if number in target else MISFIT for number in numbers])
    return fitting.rjust(source.stop, bytes([MISFIT])).ljust(256, bytes([MISFIT]))
