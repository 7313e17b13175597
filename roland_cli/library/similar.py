"""Ranking sounds by parameter distance.

A number adds its difference as a share of its range, and a label adds 1 if it differs. The distance is the mean. Many
sounds are weighed at once: each parameter is a column of bytes, which a table turns into distances.
"""

import array
import functools
import heapq
import sys
from collections.abc import Callable, Iterator

from roland_cli.library.database import Database
from roland_cli.library.sounds import Shape, shapes
from roland_cli.memory.image import HOLE
from roland_cli.registry.values import Choice

_FULL = 255  # the distance of the two ends of a range
_BATCH_BYTES = 4 << 20


def _distance(kind: Choice, own: bytes, other: bytes) -> int:
    if other == own or HOLE in other:
        return 0
    first, second = kind.decode(own), kind.decode(other)
    if kind.number(first) is None or kind.number(second) is None:
        return _FULL
    return max(1, min(_FULL, round(_FULL * abs(first - second) / (kind.high - kind.low))))


@functools.cache
def _table(kind: Choice, own: bytes) -> bytes:
    return bytes(_distance(kind, own, bytes([byte])) for byte in range(256))


@functools.cache
def _wide(kind: Choice, own: bytes) -> Callable[..., int]:
    return functools.cache(lambda *other: _distance(kind, own, bytes(other)))


def _totals(joined: bytes, count: int, terms: list[tuple[int, Choice, bytes]]) -> "array.array[int]":
    width, total, lanes = len(joined) // count, 0, bytearray(4 * count)
    for position, kind, own in terms:
        columns = [joined[position + index :: width] for index in range(kind.size)]
        if kind.size == 1:
            lanes[::4] = columns[0].translate(_table(kind, own))
        elif all(column.count(byte) == count for column, byte in zip(columns, own, strict=True)):
            continue
        else:
            lanes[::4] = bytes(map(_wide(kind, own), *columns))
        total += int.from_bytes(lanes, "little")
    totals = array.array("I", total.to_bytes(4 * count, "little"))
    if sys.byteorder == "big":
        totals.byteswap()
    return totals


def _weigh(database: Database, own: Shape, data: bytes, shape: Shape) -> Iterator[tuple[float, int]]:
    terms = []
    for param in own.sample().params():
        here, there = own.position(param), shape.position(param)
        if isinstance(param.kind, Choice) and here is not None and there is not None:
            value = data[here : here + param.kind.size]
            terms += [] if HOLE in value else [(there, param.kind, value)]
    if not terms:  # a map of blocks alone: compare bytes
        byte = Choice(0, 127, 1, [], "")
        terms = [(at, byte, data[at : at + 1]) for at in range(len(data))] if shape.id == own.id else []
    rows = database.execute("SELECT id, data FROM sounds JOIN bytes ON sound = id WHERE shape = ?", [shape.id])
    while terms and (batch := rows.fetchmany(1 + _BATCH_BYTES // len(data))):
        totals = _totals(b"".join(row[1] for row in batch), len(batch), terms)
        yield from ((total / _FULL / len(terms), row[0]) for total, row in zip(totals, batch, strict=True))


def similar(database: Database, sound: int, count: int) -> list[tuple[float, int]]:
    """The nearest sounds of the same kind, each with its distance from 0 to 1."""
    query = "SELECT shape, data FROM sounds JOIN bytes ON sound = id WHERE id = ?"
    number, data = database.execute(query, [sound]).fetchone()
    known = shapes(database)
    own = known[number]
    alike = [shape for shape in known.values() if (shape.device_key, shape.kind) == (own.device_key, own.kind)]
    return heapq.nsmallest(count, (p for shape in alike for p in _weigh(database, own, data, shape) if p[1] != sound))
