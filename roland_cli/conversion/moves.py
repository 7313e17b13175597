"""Carrying out the rules for single rows, quickly enough for a bank."""

import operator
from collections.abc import Callable, Iterable
from typing import NamedTuple

from roland_cli.conversion.clauses import Test
from roland_cli.conversion.draft import Draft
from roland_cli.conversion.flat import Cell
from roland_cli.conversion.formulas import MISFIT, Formula, byte_table, converter_of
from roland_cli.registry.values.kinds import Choice

_UNCHANGED = bytes(range(128)).ljust(256, b"\0")
_ALWAYS = [bytes([byte]) * 256 for byte in range(128)]


class Move(NamedTuple):
    """One way to fill one row: from a row of the source, or with a fixed value."""

    target: Cell
    source: Cell | bytes
    formula: Formula
    test: Test | None
    tone: int | None

    def apply(self, draft: Draft) -> None:
        """Write the row, and note what is lost by that."""
        source = self.source
        assert isinstance(source, Cell)
        convert = converter_of(source.row.kind, self.target.row.kind, self.formula)
        draft.target[self.target.start : self.target.end], is_lost = convert(draft.source[source.start : source.end])
        if is_lost:
            words = source.row.name.replace("_", " ")
            limited = f"The value of {words} is out of range, and becomes the nearest that is not."
            draft.lose(self.formula.loss or limited, self.tone)

    @property
    def table(self) -> bytes | None:
        """The target's byte for each of the source's, if the move is as plain as that."""
        if self.test or isinstance(self.source, bytes):
            return None
        source = self.source.row.kind
        target = self.target.row.kind
        if not (isinstance(source, Choice) and isinstance(target, Choice) and source.size == target.size == 1):
            return None
        if source.low < 0 or target.low < 0:
            return None
        return byte_table(range(source.low, source.high + 1), range(target.low, target.high + 1), self.formula)


class _Way(NamedTuple):
    """A move, with all that it needs at hand."""

    test: Test | None
    there: slice
    convert: Callable[[bytes], tuple[bytes, bool]]
    move: Move


def _way_of(move: Move) -> _Way:
    source = move.source
    if isinstance(source, bytes):
        return _Way(move.test, slice(0), lambda _: (source, False), move)
    convert = converter_of(source.row.kind, move.target.row.kind, move.formula)
    return _Way(move.test, slice(source.start, source.end), convert, move)


class Filler:
    """Makes a flat sound from another. Most bytes follow from one byte each, and go through tables at once."""

    def __init__(self, initial: bytes, kept: dict[int, int], rows: Iterable[list[Move]]) -> None:
        """`kept` has the bytes that are copied, each with where from. Of a row's moves, the first that fits counts."""
        self._tables = [_ALWAYS[byte] for byte in initial]
        self._tabled: dict[int, Move] = {}
        self._others: list[tuple[slice, list[_Way]]] = []
        origins = [0] * len(initial)
        for here, there in kept.items():
            self._tables[here] = _UNCHANGED
            origins[here] = there
        for moves in rows:
            move = moves[0]
            start, end, _, _ = move.target
            if isinstance(move.source, bytes) and not move.test:
                self._tables[start:end] = [_ALWAYS[byte] for byte in move.source]
            elif isinstance(move.source, Cell) and (table := move.table):
                self._tables[start] = table
                origins[start] = move.source.start
                self._tabled[start] = move
            else:
                self._others.append((slice(start, end), list(map(_way_of, moves))))
        self._gather = operator.itemgetter(*origins, 0)  # the extra one makes it give a tuple in any case

    def fill(self, draft: Draft) -> None:
        """Make the draft's target anew from its source."""
        source = draft.source
        target = draft.target = bytearray(map(operator.getitem, self._tables, self._gather(source)))
        while (misfit := target.find(MISFIT)) >= 0:
            self._tabled[misfit].apply(draft)
        for here, ways in self._others:
            for test, there, convert, move in ways:
                if not test or test(source):
                    target[here], is_lost = convert(source[there])
                    if is_lost:
                        move.apply(draft)
                    break
