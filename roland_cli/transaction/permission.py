"""What may be written, and what to ask first."""

from collections.abc import Iterable

from roland_cli.errors import UsageError, join_truncated, plural
from roland_cli.memory.image import blocks_of
from roland_cli.registry.tree import Block, Item
from roland_cli.session import Session


def can_be_guided(item: Item) -> bool:
    """Return whether a slot is stored only on the instrument's panel, and can be loaded by MIDI to check it."""
    return item.area.stored and item.area.address is None and bool(item.buffer and item.numbers)


def why_unwritable(session: Session, item: Item) -> str:
    """Return why an item cannot be written, or nothing if it can."""
    if item.area.preset:
        return f"{item.path} is a preset, and can only be read."
    if item.area.options.ignored and session.is_instrument:
        return f"The {session.device.name} ignores {item.path}."
    if item.area.options.by_channel and session.is_instrument:
        return f"{item.path} stands for whichever part plays on that channel."
    if item.area.address is None and session.is_instrument:
        place = (
            f"Write to {item.buffer.path}, then store it on the panel." if item.buffer else "It can only be selected."
        )
        guide = " `roland restore --guided` leads you through that." if can_be_guided(item) else ""
        return f"{item.path} has no address that MIDI can write. {place}{guide}"
    if item.area.write_only and not session.is_instrument:
        return f"{item.path} can only be sent to an instrument, and has no place in a file."
    return ""


def check_writable(session: Session, blocks: Iterable[Block]) -> None:
    """Raise UsageError if any of these blocks cannot be written."""
    for item in dict.fromkeys(block.item for block in blocks):
        if reason := why_unwritable(session, item):
            raise UsageError(reason)


def overwrite_question(session: Session, items: Iterable[Item]) -> str:
    """Return what to ask before these whole items are overwritten: nothing, unless stored slots are at stake."""
    items = list(dict.fromkeys(items))
    check_writable(session, blocks_of(items))
    slots = [item for item in items if item.area.stored]
    if slots and not session.is_instrument and not session.options.dry_run:
        slots = [item for item in slots if session.read(item.blocks)]
    if not slots or session.options.dry_run:
        return ""
    if session.is_instrument and session.device.keys.caution:
        session.reporter.note(session.device.keys.caution)
    place = f"the {session.device.name}" if session.is_instrument else session.options.file
    return (
        f"Overwrite {plural(len(slots), 'stored slot')} of {place} "
        f"({join_truncated((item.path for item in slots), 4)})?"
    )
