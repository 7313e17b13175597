"""Replies that leave out a value. The MC-909 does so with one that lies across a multiple of 128 bytes."""

from roland_cli.memory.image import HOLE, put, row_bytes, runs
from roland_cli.midi.transfer.link_profile import Shape
from roland_cli.registry.specs import BlockSpec, Row

_PAGE = 128


def shape_of(reply: bytes) -> Shape:
    """Return the offset and length of each stretch of known bytes."""
    return tuple((offset, len(piece)) for offset, piece in runs(reply))


def missing_rows(spec: BlockSpec, data: bytes) -> list[Row]:
    """Return the rows within the data that have holes."""
    return [row for row in spec.rows if row.end <= len(data) and row_bytes(data, row) is None]


def _lacks_only_values(spec: BlockSpec, data: bytes) -> bool:
    """A lost packet or a dropped byte leaves a gap too, but not one that is exactly a wide value or two."""
    rows = missing_rows(spec, data)
    few_and_wide = 0 < len(rows) <= 1 + len(data) // _PAGE and all(1 < row.kind.size <= 8 for row in rows)
    return few_and_wide and data.count(HOLE) == sum(row.kind.size for row in rows)


def with_holes(spec: BlockSpec, reply: bytes, size: int) -> bytes | None:
    """Return a short reply at its full size, with holes for what is missing; None if it is short in some other way."""
    padded = reply.ljust(size, HOLE)
    if len(padded) > size:
        return None
    across = [row for row in spec.rows if row.offset // _PAGE != (row.end - 1) // _PAGE and row.end <= size]
    closed_up = bool(across) and HOLE not in reply and len(reply) + sum(row.kind.size for row in across) == size
    if not closed_up:
        return padded if _lacks_only_values(spec, padded) else None
    if _lacks_only_values(spec, padded):  # it may lack its end instead, so nothing from the first doubt on is used
        return reply[: across[0].offset].ljust(size, HOLE)
    for row in across:
        reply = put(reply[: row.offset], row.offset, HOLE * row.kind.size) + reply[row.offset :]
    return reply
