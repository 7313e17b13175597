"""Going on with a dump or a backup that stopped: which of the sounds that it had read does the unit still hold?"""

from roland_cli.errors import FileError, join_truncated, plural
from roland_cli.memory.image import Image, by_item, extract
from roland_cli.operations.steps.reading import read
from roland_cli.registry.tree import Block, Item
from roland_cli.session import Session
from roland_cli.transaction.snapshot import history_of


def _rewritten(session: Session, kept: Image) -> list[Item]:
    """Return the slots that the history shows to hold something else now, or that a stopped write may have reached."""
    left = history_of(session).last_left()
    return list(by_item({block: data for block, data in kept.items() if left.get(block, data) != data}))


def _telling_block(slot: Item, sound: Image) -> Block:
    name = slot.name_param
    return name.block if name and name.block in sound else next(iter(sound))


def _to_compare(session: Session, kept: Image) -> list[Block]:
    """Return each slot's block with its name, and the whole of the last slot. Of a file, return all.

    A few slots would not do: two banks often share their factory sounds, or their empty slots.
    """
    sounds = by_item(kept)
    if not session.is_instrument or not sounds:
        return list(kept)
    _, last = sounds.popitem()
    return [*(_telling_block(slot, sound) for slot, sound in sounds.items()), *last]


def still_held(session: Session, kept: Image, device_ids: set[int], source: str) -> Image:
    """Return what need not be read again of the slots that a stopped run has read.

    Raises FileError if the unit has another device ID, or other sounds than the history explains.
    `source` is what messages call the stopped run.
    """
    if device_ids - {session.memory.device_id}:
        raise FileError(f"{source} is from another unit, or its device ID has changed. Leave out --resume.")
    rewritten = _rewritten(session, kept)
    rest = extract(kept, (slot for slot in by_item(kept) if slot not in rewritten))
    compared = _to_compare(session, rest)
    now = read(session, compared)
    if other := dict.fromkeys(block.item.path for block in compared if now.get(block) != rest[block]):
        raise FileError(
            f"{source} is from another unit, or this one has changed since: see {join_truncated(other, 3)}. "
            "Leave out --resume."
        )
    if rewritten:
        paths = join_truncated((slot.path for slot in rewritten), 4)
        session.reporter.note(f"Reading {plural(len(rewritten), 'slot')} again that roland has written to: {paths}.")
    return rest
