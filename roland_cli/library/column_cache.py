"""Sounds turned on their side for `similar`: a batch holds every sound's first byte, then every second byte, ...

Turning them takes as long as weighing them, so full batches are kept. They are only a copy: a trigger drops a batch
when one of its sounds goes or grows, and the next `add` makes it again.
"""

import json
from collections.abc import Iterator
from typing import NamedTuple

from roland_cli.library.database import Database, sql_transaction
from roland_cli.library.shapes import Shape, shapes

_BATCH_BYTES = 2 << 20  # turning a batch is quick while it fits the processor's cache
_NO_END = 1 << 62


class ColumnBatch(NamedTuple):
    """The bytes of several sounds of one shape, ordered by their position in the sound."""

    sounds: list[int]
    data: bytes

    def column(self, position: int) -> bytes:
        """Return the byte at one position, of each sound in the batch."""
        count = len(self.sounds)
        return self.data[position * count : (position + 1) * count]


def _capacity(shape: Shape) -> int:
    return 1 + _BATCH_BYTES // shape.size


def _gaps(database: Database, shape: Shape) -> list[tuple[int, int]]:
    """The stretches of sounds' numbers that no kept batch covers, each without its two ends."""
    kept = database.execute("SELECT first, last FROM batches WHERE shape = ? ORDER BY first", [shape.id]).fetchall()
    return list(zip([0, *(last for _, last in kept)], [*(first for first, _ in kept), _NO_END], strict=True))


def _turned(database: Database, shape: Shape, after: int, before: int) -> ColumnBatch | None:
    """The first batch in a gap."""
    rows = database.execute(
        """SELECT id, data FROM sounds JOIN bytes ON sound = id
        WHERE shape = ? AND id > ? AND id < ? ORDER BY id LIMIT ?""",
        [shape.id, after, before, _capacity(shape)],
    ).fetchall()
    joined = b"".join(data for _, data in rows)
    width = shape.size
    return (
        ColumnBatch([sound for sound, _ in rows], b"".join(joined[at::width] for at in range(width))) if rows else None
    )


def batches(database: Database, shape: Shape) -> Iterator[ColumnBatch]:
    """Yield every sound of a shape."""
    for sounds, data in database.execute("SELECT sounds, data FROM batches WHERE shape = ?", [shape.id]):
        yield ColumnBatch(json.loads(sounds), data)
    for after, before in _gaps(database, shape):
        while batch := _turned(database, shape, after, before):
            yield batch
            after = batch.sounds[-1]


def _keep_one(database: Database, shape: Shape) -> bool:
    """The last few sounds are left for later, so that small additions make no small batches."""
    with sql_transaction(database):
        for after, before in _gaps(database, shape):
            batch = _turned(database, shape, after, before)
            if batch and (before != _NO_END or len(batch.sounds) == _capacity(shape)):
                row = shape.id, batch.sounds[0], batch.sounds[-1], json.dumps(batch.sounds), batch.data
                database.execute("INSERT INTO batches VALUES (?, ?, ?, ?, ?)", row)
                return True
    return False


def keep_batches(database: Database) -> None:
    """Write every batch that the cache still lacks into the library."""
    for shape in shapes(database).values():
        while _keep_one(database, shape):
            pass
