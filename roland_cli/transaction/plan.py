"""Which bytes of a block to send, and in which portions. Nothing here reads or writes."""

import itertools
from collections.abc import Iterator

from roland_cli.memory.image import HOLE, holds, without
from roland_cli.registry.tree import Block

PORTION = 64  # blocks that are written before they are read back, so that a unit that takes nothing shows early


def fitted(current: bytes, wanted: bytes) -> bytes:
    """Return the wanted bytes, as far as this unit's block goes."""
    return wanted[: len(current)].rstrip(HOLE)


def _checked(block: Block, current: bytes, wanted: bytes) -> bytes:
    return without(fitted(current, wanted), block.spec.ignored)


def differs(block: Block, current: bytes, wanted: bytes) -> bool:
    """Return whether a block lacks any wanted byte that can be verified."""
    return current != wanted and not holds(current, _checked(block, current, wanted))


def wrong_offsets(block: Block, current: bytes, wanted: bytes) -> list[int]:
    """Return the offsets at which a block lacks a wanted byte that can be verified."""
    return [at for at, byte in enumerate(_checked(block, current, wanted)) if byte not in (HOLE[0], current[at])]


def wrong_stretch(block: Block, current: bytes, wanted: bytes) -> bytes:
    """Return the wanted bytes from the first wrong value to the last, and no others."""
    wrong = wrong_offsets(block, current, wanted)
    rows = block.spec.rows
    start = next((row.offset for row in rows if row.offset <= wrong[0] < row.end), wrong[0])
    end = next((row.end for row in rows if row.offset <= wrong[-1] < row.end), wrong[-1] + 1)
    return HOLE * start + fitted(current, wanted)[start:end]


def portions(blocks: list[Block], size: int = PORTION) -> Iterator[list[Block]]:
    """Split blocks into portions to be written one after another. No sound is cut in two."""
    batch: list[Block] = []
    for _, of_item in itertools.groupby(blocks, key=lambda block: block.item):
        batch += of_item
        if len(batch) >= size:
            yield batch
            batch = []
    if batch:
        yield batch
