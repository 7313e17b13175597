"""Marking an edit buffer, so that a load shows even if it brings the very same sound."""

import functools

from roland_cli.memory.image import Image, put, row_bytes, same_bytes_of
from roland_cli.registry.device import Device
from roland_cli.registry.specs import Row
from roland_cli.registry.tree import Block
from roland_cli.registry.values.kinds import Choice
from roland_cli.transaction.risk import selectors_in
from roland_cli.transaction.snapshot import Snapshot
from roland_cli.transaction.verified_write import VerifiedWrite

_FINE = 24  # steps


def smallest_change(device: Device, block: Block, data: bytes) -> tuple[Row, bytes] | None:
    """Return a row and a new value: one step of the finest row that loads and resets nothing. None if there is none."""
    numbers = [param.row for selector in selectors_in(device, block) for param in selector.numbers]
    risky = numbers + block.spec.types + block.spec.programs
    rows = [row for row in block.spec.rows if row_bytes(data, row) and not row.readonly and row not in risky]
    choices = [(row, row.kind) for row in rows if isinstance(row.kind, Choice) and not row.options.total]
    if not choices:
        return None
    row, kind = max(choices, key=lambda choice: min(127, choice[1].high - choice[1].low))
    raw = kind.decode(data[row.offset : row.end])
    neighbour = raw - 1 if kind.low < raw <= kind.high else min(kind.low + 1, kind.high)
    return row, kind.encode(neighbour)


@functools.cache
def has_fine_value(device: Device, block: Block) -> bool:
    """Return whether a block's mark is one of so many values that the next sound is unlikely to have just that."""
    change = smallest_change(device, block, bytes(block.spec.size))
    kind = change[0].kind if change else None
    return not isinstance(kind, Choice) or kind.high - kind.low >= _FINE


def _mark(device: Device, block: Block, data: bytes) -> bytes:
    """Return a block's mark, with all other bytes unknown."""
    change = smallest_change(device, block, data)
    offset, value = (change[0].offset, change[1]) if change else (0, bytes([data[0] ^ 1]))
    return put(b"", offset, value)


def mark_unchecked(snapshot: Snapshot, blocks: list[Block], reading: list[Block] | None = None) -> Image:
    """Change one value in each block, and return those values as they should now be. None of them is read back.

    The blocks in `reading` are requested meanwhile, and go into the snapshot if they come.
    """
    session = snapshot.session
    old = snapshot.require(blocks)
    marks = {block: _mark(session.device, block, data) for block, data in old.items()}
    write = VerifiedWrite(snapshot, marks)
    write.save(list(marks), write.risk)
    to_send = {block: write.to_send(block) for block in marks}
    snapshot.forget(marks)
    if reading and to_send:
        snapshot.known |= session.instrument.write_while_reading(to_send, reading)[0]
    else:
        session.memory.write(to_send)
    return marks


def mark_buffer(snapshot: Snapshot, blocks: list[Block], loaded_bytes: dict[Block, int] | None = None) -> Image:
    """Change one value in the last of the blocks that is loaded, and return that value as it was.

    `loaded_bytes` is for blocks of which a load replaces only the start.
    """
    for block in reversed(blocks):
        length = (loaded_bytes or {}).get(block)
        data = snapshot.require([block]).get(block, b"")[:length]
        if data:
            mark = _mark(snapshot.session.device, block, data)
            VerifiedWrite(snapshot, {block: mark}).run()
            return {block: same_bytes_of(data, mark)}
    return {}
