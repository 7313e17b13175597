"""Reading stored sounds that no request reaches, by loading each into an edit buffer."""

import contextlib
from collections.abc import Callable, Iterable

from roland_cli.errors import UsageError, join_truncated
from roland_cli.lookup.selection import Selections
from roland_cli.lookup.sounding import Sounding
from roland_cli.memory.image import Image, blocks_of
from roland_cli.registry.tree import Block, Item
from roland_cli.session import Session
from roland_cli.transaction.slots.factory import slot_loader
from roland_cli.transaction.snapshot import Snapshot

Borrow = Callable[[str], contextlib.AbstractContextManager[Snapshot]]  # takes the title of the history's entry
OnSound = Callable[[Item, Image], None]


def blocks_of_sound(slot: Item) -> list[Block]:
    """Return a slot's blocks, after those of the buffers that it includes. The last shows that the slot has loaded."""
    return blocks_of([*slot.includes, slot])


def by_buffer(slots: Iterable[Item]) -> list[list[Item]]:
    """Group slots by the edit buffer that they are read in."""
    groups: dict[Item | None, list[Item]] = {}
    for slot in slots:
        groups.setdefault(slot.buffer, []).append(slot)
    return list(groups.values())


def read_slots(session: Session, borrow: Borrow, wanted: dict[Item, list[Block]], on_sound: OnSound) -> Image:
    """Load each slot, and return its wanted blocks. `borrow` puts back what was being played."""
    if wanted and session.options.dry_run:
        raise UsageError(f"{next(iter(wanted)).path} is read by selecting it, which a dry run must not do.")
    image: Image = {}
    for slots in by_buffer(wanted):
        selection = Selections(session, Sounding(session)).to_read(slots)
        total = sum(session.wire_bytes(wanted[slot]) for slot in slots)
        title = f"read {join_truncated((slot.path for slot in slots), 1)}"
        with borrow(title) as snapshot, session.progress("Selecting", total) as advance:
            loader = slot_loader(snapshot, selection, slots)
            for slot in slots:
                session.reporter.working_on(slot.path)
                sound = loader.fetch(slot, wanted[slot])
                on_sound(slot, sound)
                image |= sound
                advance(session.wire_bytes(wanted[slot]))
            loader.go_back()
    return image
