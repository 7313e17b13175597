"""The sections `blocks`, `values` and `tables` of a step: rules that make one row from one row."""

import functools
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from roland_cli.conversion.clauses import Clauses, Test, for_tone
from roland_cli.conversion.draft import Draft
from roland_cli.conversion.flat import Cell, FlatLayout, names_in
from roland_cli.disk.yamltree import Tree
from roland_cli.errors import suggestion
from roland_cli.registry.mapfile import lines
from roland_cli.registry.pages.page import in_words
from roland_cli.registry.tree import Block
from roland_cli.registry.values.kinds import Choice, Kind, Text

_SAME = "same"
_MISFIT = 0xFF  # in a table of bytes: the value has no exact counterpart
_WORD = r"(\d{1,5})(?:\.\.(\d{1,5})|\*(\d{1,3}))?"


class Formula(NamedTuple):
    """How one raw number follows from another."""

    table: tuple[int, ...] = ()  # by the source's raw number
    percent: int = 100
    add: int = 0

    def of(self, raw: int) -> int:
        """Return the target's raw number."""
        looked_up = self.table[min(raw, len(self.table) - 1)] if self.table else raw
        return (looked_up * self.percent + 50) // 100 + self.add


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
def _converter(source: Kind, target: Kind, formula: Formula) -> Callable[[bytes], tuple[bytes, bool]]:
    """Return a function that gives the target's bytes, and whether they had to be limited."""

    def of_text(value: bytes) -> tuple[bytes, bool]:
        name = bytes(max(byte, 32) for byte in value).ljust(target.size)
        return name[: target.size], bool(name[target.size :].strip())

    def of_number(value: bytes) -> tuple[bytes, bool]:
        assert isinstance(source, Choice)
        assert isinstance(target, Choice)
        raw = source.decode(value)
        wanted = formula.of(within(raw, source))
        given = within(wanted, target)
        return target.encode(given), given != wanted or raw != within(raw, source)

    return of_text if isinstance(target, Text) else functools.cache(of_number)


@functools.cache
def _byte_table(source: Choice, target: Choice, formula: Formula) -> bytes:
    raws = range(source.low, source.high + 1)
    numbers = raws if formula == Formula() else map(formula.of, raws)
    fitting = bytes(number if target.low <= number <= target.high else _MISFIT for number in numbers)
    return fitting.rjust(source.high + 1, bytes([_MISFIT])).ljust(256, bytes([_MISFIT]))


class Move:
    """One way to fill one row: from a row of the source, or with a fixed value."""

    def __init__(self, target: Cell, source: Cell | bytes, formula: Formula, test: Test | None = None) -> None:
        self.target = target
        self.source = source
        self.formula = formula
        self.test = test

    def apply(self, draft: Draft) -> None:
        """Write the row."""
        source = self.source
        start, end, row, block = self.target
        if isinstance(source, bytes):
            draft.target[start:end] = source
            return
        convert = _converter(source.row.kind, row.kind, self.formula)
        draft.target[start:end], was_limited = convert(draft.source[source.start : source.end])
        if was_limited:
            words = in_words(source.row.name).lower()
            digit = block.name[-1:]
            tone = int(digit) if digit.isdigit() else None
            draft.lose(f"The value of {words} is out of range, and becomes the nearest that is not.", tone)

    @property
    def byte_table(self) -> bytes | None:
        """The target's byte for each of the source's, if the move is as plain as that."""
        if self.test or isinstance(self.source, bytes):
            return None
        source = self.source.row.kind
        target = self.target.row.kind
        if isinstance(source, Choice) and isinstance(target, Choice) and source.size == target.size == 1:
            return _byte_table(source, target, self.formula) if min(source.low, target.low) >= 0 else None
        return None


class ValueRules:
    """All rules for single rows. A row that has none is copied from its namesake, if the two have one range."""

    def __init__(self, tree: Tree, source: FlatLayout, target: FlatLayout, clauses: Clauses, taken: set[int]) -> None:
        """`taken` has the starts of the target's rows that other sections fill."""
        self._source = source
        self._target = target
        self._clauses = clauses
        self._tables = parse_tables(tree.get("tables"))
        self._partners: dict[Block, Block] = {}
        self._reserved: list[tuple[slice, slice]] = []
        self.rules: dict[int, list[Move]] = {}  # by the row's start; the first whose test passes counts
        self.copies: list[Move] = []
        self.initial = bytearray(target.initial)
        for key, line in tree.need("blocks").mapping().items():
            with lines.located(line):
                self._pair_blocks(key, line)
        for key, entry in tree.get("values").mapping().items():
            for line in entry.entries() if isinstance(entry.value, list) else [entry]:
                with lines.located(line):
                    self._add_rules(key, line)
        with lines.located(tree.need("blocks")):
            self.copies = list(self._namesakes(taken))
        self._by_table: list[tuple[int, int, bytes]] = []
        self._by_move: list[list[Move]] = []
        self._tabled: dict[int, Move] = {}
        for moves in [*self.rules.values(), *([copy] for copy in self.copies)]:
            self._sort_in(moves)

    def _pair_blocks(self, key: str, line: Tree) -> None:
        pattern, *rest = lines.fields(line)
        keeps_reserved = "reserved" in lines.options(rest, ("reserved",))
        for tone in self._clauses.repeats(key):
            source = self._source.block(for_tone(pattern, tone))
            target = self._target.block(for_tone(key, tone))
            self._partners[target] = source
            for start, end in self._unnamed_in_both(source, target) if keeps_reserved else ():
                there = self._source.starts[source]
                here = self._target.starts[target]
                self._reserved.append((slice(there + start, there + end), slice(here + start, here + end)))

    @staticmethod
    def _unnamed_in_both(source: Block, target: Block) -> Iterator[tuple[int, int]]:
        named = {at for row in [*source.spec.rows, *target.spec.rows] for at in range(row.offset, row.end)}
        return ((at, at + 1) for at in range(min(source.spec.size, target.spec.size)) if at not in named)

    def _namesake(self, target: Cell) -> Cell | None:
        if not (block := self._partners.get(target.block)):
            return None
        row = block.spec.by_name.get(target.row.name)
        return self._source.cell_of(block, row) if row else None

    def _sources(self, text: str, targets: list[Cell]) -> Iterator[Cell | bytes]:
        if text.startswith("is "):
            yield from (target.row.kind.parse(text.removeprefix("is ")) for target in targets)
        elif text == _SAME:
            for target in targets:
                if not (source := self._namesake(target)):
                    raise ValueError(f"the source has nothing of the same name as {target.path}.")
                yield source
        else:
            sources = list(map(self._source.cell, names_in(text)))
            if len(sources) not in (1, len(targets)):
                raise ValueError("name one source, or as many as there are rows before the colon.")
            yield from sources * (len(targets) // len(sources))

    def _add_rules(self, key: str, line: Tree) -> None:
        text, *rest = lines.fields(line)
        options = lines.options(rest, ("table", "percent", "add", "if"))
        formula = Formula(
            table_called(options["table"], self._tables) if "table" in options else (),
            lines.whole_number(options.get("percent", "100"), 1, 1000),
            lines.whole_number(options.get("add", "0"), 0, 65535),
        )
        for tone in self._clauses.repeats(key):
            targets = list(map(self._target.cell, names_in(for_tone(key, tone))))
            test = self._clauses.test(options["if"], tone) if "if" in options else None
            for target, source in zip(targets, self._sources(for_tone(text, tone), targets), strict=True):
                if isinstance(source, Cell) and type(source.row.kind) is not type(target.row.kind):
                    raise ValueError(f"{source.path} and {target.path} are not both numbers, or both text.")
                self.rules.setdefault(target.start, []).append(Move(target, source, formula, test))

    def _namesakes(self, taken: set[int]) -> Iterator[Move]:
        """The rule of the one range: equal names do not prove equal scales, so nothing is rescaled by a guess."""
        for block in self._partners:
            for row in block.spec.rows:
                target = self._target.cell_of(block, row)
                if target.start in taken or target.start in self.rules or not (source := self._namesake(target)):
                    continue
                kind = source.row.kind
                if (type(kind), kind.low, kind.high) != (type(row.kind), row.kind.low, row.kind.high):
                    raise ValueError(f"{target.path} has another range than its source, so it needs a rule.")
                yield Move(target, source, Formula())

    def _sort_in(self, moves: list[Move]) -> None:
        """Most rows are one byte that follows from one byte, and go through a table."""
        move = moves[0]
        if isinstance(move.source, bytes) and not move.test:
            self.initial[move.target.start : move.target.end] = move.source
        elif isinstance(move.source, Cell) and (table := move.byte_table):
            self._by_table.append((move.source.start, move.target.start, table))
            self._tabled[move.target.start] = move
        else:
            self._by_move.append(moves)

    @property
    def read(self) -> set[int]:
        """The starts of the source's rows that these rules convert."""
        moves = [*self.copies, *(move for moves in self.rules.values() for move in moves)]
        return {move.source.start for move in moves if isinstance(move.source, Cell)}

    def apply(self, draft: Draft) -> None:
        """Begin the draft's target, and fill every row that has a rule or a namesake."""
        source = draft.source
        target = draft.target = self.initial.copy()
        for there, here in self._reserved:
            target[here] = source[there]
        for there_at, here_at, table in self._by_table:
            target[here_at] = table[source[there_at]]
        while (misfit := target.find(_MISFIT)) >= 0:
            self._tabled[misfit].apply(draft)
        for moves in self._by_move:
            for move in moves:
                if not move.test or move.test(source):
                    move.apply(draft)
                    break
