"""Reading sounds that have no address, by selecting each into an edit buffer."""

import contextlib
import itertools
from collections.abc import Callable, Iterator

from roland_cli.errors import UsageError, join_truncated
from roland_cli.lookup.sounding import channel_of
from roland_cli.memory.image import Image, blocks_of, extract
from roland_cli.memory.interface import OnBlock
from roland_cli.memory.pairing import moved
from roland_cli.registry.tree import Block, Item
from roland_cli.session import Session
from roland_cli.transaction.slots.by_buffer import recall_each
from roland_cli.transaction.slots.by_selector import Chooser
from roland_cli.transaction.transaction import borrow


@contextlib.contextmanager
def _choosing(session: Session, buffer: Item, slots: list[Item]) -> Iterator[Chooser]:
    selector = next((selector for selector in session.device.selectors if buffer in selector.loads), None)
    if not selector or not all(slot.numbers for slot in slots):
        raise UsageError(f"MIDI cannot reach {slots[0].path}. Read it from a backup, with --file.")
    channel = channel_of(session, selector)
    with borrow(session, f"read {join_truncated((slot.path for slot in slots), 1)}") as borrowed:
        yield Chooser(borrowed.snapshot, channel, selector, slots)


def _recall_whole(session: Session, slots: list[Item], on_sound: Callable[[Item, Image], None]) -> None:
    arrived: Image = {}

    def on_block(block: Block, data: bytes) -> None:
        arrived[block] = data
        session.reporter.working_on(block.item.path)
        if all(each in arrived for each in block.item.blocks):
            on_sound(block.item, extract(arrived, [block.item]))

    recall_each(session, blocks_of(slots), on_block)


def fetch_whole(session: Session, slots: list[Item], on_sound: Callable[[Item, Image], None]) -> None:
    """Read slots of one bank, each with the buffers that are stored as a part of it, such as a program's tones."""
    if slots[0].area.on_panel:
        return _recall_whole(session, slots, on_sound)
    buffer = slots[0].buffer
    assert buffer
    parts = blocks_of(buffer.includes)
    with _choosing(session, buffer, slots) as chooser:
        for slot in slots:
            session.reporter.working_on(slot.path)
            loaded = chooser.fetch(slot, parts + buffer.blocks)  # the last block shows that it has loaded
            on_sound(slot, moved(loaded, [(buffer, slot)]) | extract(loaded, parts))
    return None


def _fetch_through(session: Session, buffer: Item, slots: dict[Item, list[Block]], on_block: OnBlock) -> Image:
    image = {}
    total = session.wire_bytes(itertools.chain(*slots.values()))
    with _choosing(session, buffer, list(slots)) as chooser, session.progress("Selecting", total) as advance:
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
