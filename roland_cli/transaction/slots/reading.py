"""Reading stored sounds that no request reaches, by loading each into an edit buffer."""

import contextlib
from collections.abc import Callable

from roland_cli.errors import UsageError, join_truncated
from roland_cli.lookup.sounding import Selection, Sounding
from roland_cli.memory.image import Image
from roland_cli.registry.selectors import Receiver
from roland_cli.registry.tree import Block, Item
from roland_cli.session import Session
from roland_cli.transaction.slots.factory import slot_loader
from roland_cli.transaction.snapshot import Snapshot

Borrow = Callable[[str], contextlib.AbstractContextManager[Snapshot]]  # takes the title of the history's entry
OnSound = Callable[[Item, Image], None]


def _selection(session: Session, slots: list[Item]) -> Selection:
    first = slots[0]
    for listener in session.device.listeners:
        suits_the_bank = isinstance(listener, Receiver) == first.area.has_no_banks
        if first.buffer in listener.loads and suits_the_bank and all(slot.numbers for slot in slots):
            return Sounding(session).selection_by(listener)
    raise UsageError(f"MIDI cannot reach {first.path}. Read it from a backup, with --file.")


def read_slots(session: Session, borrow: Borrow, wanted: dict[Item, list[Block]], on_sound: OnSound) -> Image:
    """Load each slot, and return its wanted blocks. `borrow` puts back what was being played."""
    if wanted and session.options.dry_run:
        raise UsageError(f"{next(iter(wanted)).path} is read by selecting it, which a dry run must not do.")
    by_buffer: dict[Item | None, list[Item]] = {}
    for slot in wanted:
        by_buffer.setdefault(slot.buffer, []).append(slot)
    image: Image = {}
    for slots in by_buffer.values():
        selection = _selection(session, slots)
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
    return image
