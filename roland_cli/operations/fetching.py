"""Reading sounds that have no address, by selecting each into an edit buffer."""

import itertools

from roland_cli.errors import NoAnswerError, UsageError, some
from roland_cli.memory.image import Image, holds, put
from roland_cli.memory.interface import OnBlock
from roland_cli.operations.select import TRIES, Chooser, channel_of
from roland_cli.registry.tree import Block, Item
from roland_cli.registry.values import Choice
from roland_cli.session import Session
from roland_cli.writing.transaction import history_of, put_back


def _spoiled(block: Block, data: bytes) -> bytes:
    """One value of a block, changed to another that the instrument will take."""
    row = next((row for row in block.spec.rows if not row.readonly and "resets" not in row.options), None)
    if row is None:
        return bytes([data[0] ^ 1])
    kind = row.kind
    choices = [kind.encode(kind.low), kind.encode(kind.high)] if isinstance(kind, Choice) else map(kind.parse, "AB")
    return put(b"", row.offset, next(value for value in choices if value != data[row.offset : row.end]))


def _load_for_sure(session: Session, chooser: Chooser, slot: Item, block: Block, data: bytes) -> None:
    """The buffer looks as it did before, so perhaps nothing was loaded. Spoil a value: loading must replace it."""
    memory, spoiled = session.memory, _spoiled(block, data)
    for _ in range(TRIES):
        memory.write({block: spoiled})
        if holds(memory.read([block]).get(block, b""), spoiled):
            chooser.choose(slot)
            if not holds(memory.read([block]).get(block, spoiled), spoiled):
                return
    raise chooser.failure(slot)


def _fetch_through(session: Session, buffer: Item, slots: dict[Item, list[Block]], on_block: OnBlock) -> Image:
    selector = next((selector for selector in session.device.selectors if buffer in selector.loads), None)
    if not selector or not all(slot.numbers for slot in slots):
        raise UsageError(f"MIDI cannot reach {next(iter(slots)).path}. Read it from a backup, with --file.")
    chooser = Chooser(session, channel_of(session, selector), selector, list(slots))
    entry = history_of(session).begin(f"read {some((slot.path for slot in slots), 1)}", chooser.before, {})
    previous, image = dict(chooser.before), {}
    try:
        with session.reporter.progress("Selecting", session.wire_bytes(itertools.chain(*slots.values()))) as advance:
            for slot, blocks in slots.items():
                places = dict(zip(slot.blocks, buffer.blocks, strict=True))
                chooser.choose(slot)
                loaded = session.memory.read([places[block] for block in blocks])
                if not loaded:
                    raise chooser.failure(slot)
                if all(previous.get(block, data) == data for block, data in loaded.items()):
                    _load_for_sure(session, chooser, slot, *next(iter(loaded.items())))
                    loaded = session.memory.read(list(loaded))
                previous = loaded
                for block in blocks:
                    image[block] = loaded[places[block]]
                    on_block(block, image[block])
                advance(session.wire_bytes(blocks))
    except NoAnswerError:
        session.reporter.note(f"`roland undo {session.device.key}` puts back the edit that was in {buffer.path}.")
        raise
    except BaseException:
        put_back(session, chooser.before)
        entry.discard()
        raise
    put_back(session, chooser.before)
    entry.discard()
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
