"""Ranking sounds by parameter distance.

A number adds its difference as a share of its range, and a label adds 1 if it differs. The distance is the mean. Many
sounds are weighed at once: each parameter is a column of bytes, which a table turns into distances.
"""

import array
import functools
import heapq
import sys
from collections.abc import Iterator

from roland_cli.library.column_cache import ColumnBatch, batches
from roland_cli.library.database import Database
from roland_cli.library.shapes import Shape, shapes
from roland_cli.memory.image import HOLE
from roland_cli.registry.values.kinds import Choice

_FULL = 255  # the distance of the two ends of a range
_MOST_TERMS = 257  # so many distances fit in 16 bits
_NIBBLES = bytes(range(16))

Term = tuple[int, Choice, bytes]  # a parameter's position in the data, its kind, and the sound's own value


@functools.cache
def _is_number(kind: Choice, raw: int) -> bool:
    return kind.number(raw) is not None


@functools.cache
def _share(step: int, span: int) -> int:
    return max(1, min(_FULL, round(_FULL * step / span))) if step else 0


def _distance(kind: Choice, own: int, other: int) -> int:
    if other == own:
        return 0
    both_are_numbers = _is_number(kind, own) and _is_number(kind, other)
    return _share(abs(own - other), kind.high - kind.low) if both_are_numbers else _FULL


@functools.cache
def _numbers(kind: Choice) -> list[int]:
    return [raw for raw in range(kind.low, kind.high + 1) if _is_number(kind, raw)]


@functools.cache
def _table(kind: Choice, own: int) -> bytes:
    """The distance of each value that fits a byte. A value that is not known counts as the same."""
    table = bytearray([_FULL] * 256)
    count = len(kind.capacity)
    if _is_number(kind, own):
        for raw in _numbers(kind):
            table[raw % count] = _share(abs(own - raw), kind.high - kind.low)
    if own in kind.capacity:
        table[own % count] = 0
    if kind.size == 1:
        table[HOLE[0]] = 0
    return bytes(table)


@functools.cache
def _wide_distance(kind: Choice, own: bytes, *other: int) -> int:
    if bytes(other) == own or HOLE[0] in other:
        return 0
    return _distance(kind, kind.decode(own), kind.decode(bytes(other)))


def _distances(batch: ColumnBatch, term: Term) -> bytes:
    """One parameter's distance in each sound of a batch."""
    position, kind, own = term
    if kind.size == 1:
        return batch.column(position).translate(_table(kind, kind.decode(own)))
    columns = [batch.column(position + index) for index in range(kind.size)]
    count = len(columns[0])
    if all(column.count(byte) == count for column, byte in zip(columns, own, strict=True)):
        return bytes(count)
    if (kind.size, kind.bits) == (2, 4) and not (own + columns[0] + columns[1]).translate(None, _NIBBLES):
        raws = int.from_bytes(columns[0], "big") << 4 | int.from_bytes(columns[1], "big")
        return raws.to_bytes(count, "big").translate(_table(kind, kind.decode(own)))
    return bytes(map(functools.partial(_wide_distance, kind, own), *columns))


def _words(number: int, count: int) -> "array.array[int]":
    words = array.array("H", number.to_bytes(2 * count, "little"))
    if sys.byteorder == "big":
        words.byteswap()
    return words


def _sums(batch: ColumnBatch, terms: list[Term]) -> list[int]:
    """Columns are added as large numbers. Every other sound is masked out, to leave 16 bits for each sum."""
    count = len(batch.sounds)
    pairs = (count + 1) // 2
    mask = int.from_bytes(b"\xff\0" * pairs, "little")
    both = 0
    even = 0
    for term in terms:
        column = int.from_bytes(_distances(batch, term), "little")
        both += column
        even += column & mask
    sums = [0] * (2 * pairs)
    sums[::2] = _words(even, pairs)
    sums[1::2] = _words((both - even) >> 8, pairs)
    return sums[:count]


def _totals(batch: ColumnBatch, terms: list[Term]) -> Iterator[int]:
    groups = [_sums(batch, terms[first : first + _MOST_TERMS]) for first in range(0, len(terms), _MOST_TERMS)]
    return map(sum, zip(*groups, strict=True))


def _weigh(database: Database, own: Shape, data: bytes, shape: Shape, count: int) -> Iterator[tuple[float, int]]:
    """The `count` nearest of each batch."""
    terms: list[Term] = []
    for param in own.sample().params():
        here = own.position(param)
        there = shape.position(param)
        if isinstance(param.kind, Choice) and here is not None and there is not None:
            value = data[here : here + param.kind.size]
            if HOLE not in value:
                terms.append((there, param.kind, value))
    if not terms:  # a map of blocks alone: compare bytes
        byte = Choice(0, 127, 1, [], "")
        terms = [(at, byte, data[at : at + 1]) for at in range(len(data))] if shape.id == own.id else []
    if not terms:
        return
    for batch in batches(database, shape):
        for total, sound in heapq.nsmallest(count, zip(_totals(batch, terms), batch.sounds, strict=True)):
            yield total / _FULL / len(terms), sound


def similar(database: Database, sound: int, count: int) -> list[tuple[float, int]]:
    """Return the nearest sounds of the same kind, each with its distance from 0 to 1."""
    query = "SELECT shape, data FROM sounds JOIN bytes ON sound = id WHERE id = ?"
    number, data = database.execute(query, [sound]).fetchone()
    known = shapes(database)
    own = known[number]
    alike = [shape for shape in known.values() if (shape.device_key, shape.kind) == (own.device_key, own.kind)]
    near = (pair for shape in alike for pair in _weigh(database, own, data, shape, count + 1))
    return heapq.nsmallest(count, (pair for pair in near if pair[1] != sound))
