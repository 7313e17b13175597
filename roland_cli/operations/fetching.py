"""Reading sounds that have no address, by selecting each into an edit buffer."""

import itertools

from roland_cli.errors import UsageError, some
from roland_cli.memory.image import Image
from roland_cli.memory.interface import OnBlock
from roland_cli.operations.select import channel_of
from roland_cli.registry.tree import Block, Item
from roland_cli.session import Session
from roland_cli.writing.choosing import Chooser
from roland_cli.writing.transaction import borrow


def _fetch_through(session: Session, buffer: Item, slots: dict[Item, list[Block]], on_block: OnBlock) -> Image:
    selector = next((selector for selector in session.device.selectors if buffer in selector.loads), None)
    if not selector or not all(slot.numbers for slot in slots):
        raise UsageError(f"MIDI cannot reach {next(iter(slots)).path}. Read it from a backup, with --file.")
    channel, image = channel_of(session, selector), {}
    with borrow(session, f"read {some((slot.path for slot in slots), 1)}") as borrowed:
        chooser = Chooser(borrowed.record, channel, selector, list(slots))
        with session.progress("Selecting", session.wire_bytes(itertools.chain(*slots.values()))) as advance:
            for slot, blocks in slots.items():
                places = dict(zip(slot.blocks, buffer.blocks, strict=True))
                loaded = chooser.fetch(slot, [places[block] for block in blocks])
                for block in blocks:
                    image[block] = loaded[places[block]]
                    on_block(block, image[block])
                advance(session.wire_bytes(blocks))
    return image


def fetch(session: Session, blocks: list[Block], on_block: OnBlock) -> Image:
    """Read sounds that have no address by selecting each, and then put back what was being played."""
    if session.options.dry_run:
        raise UsageError(f"{blocks[0].item.path} is read by selecting it, which a dry run must not do.")
    by_buffer: dict[Item, dict[Item, list[Block]]] = {}
    for block in blocks:
        buffer = block.item.buffer
        assert buffer
        by_buffer.setdefault(buffer, {}).setdefault(block.item, []).append(block)
    image: Image = {}
    for buffer, slots in by_buffer.items():
        image |= _fetch_through(session, buffer, slots, on_block)
    return image
