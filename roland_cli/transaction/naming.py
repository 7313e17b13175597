"""Keeping the names of slots whose sounds have no room for one, while those sounds are written."""

import contextlib
from collections.abc import Iterator, Mapping

from roland_cli.errors import FileError
from roland_cli.library.database import library_path, open_library, sql_transaction
from roland_cli.library.slot_names import SlotNames
from roland_cli.lookup.slot_names import unit_of
from roland_cli.memory.image import Image, by_item, is_complete, merged
from roland_cli.registry.tree import Item
from roland_cli.transaction.snapshot import Snapshot

# For each slot that gets another sound, that sound's name. None stands for the name that it had in that slot before.
# A slot that is not listed is only edited, and keeps its name.
NewNames = Mapping[Item, str | None]


def _new_name(known: SlotNames, slot: Item, sound: Image, written: Image, old_name: str, names: NewNames) -> str:
    if (given := names.get(slot, old_name)) is not None:
        return given
    if (remembered := known.remembered(slot, sound)) is not None:
        return remembered
    return "" if is_complete(slot, written) else old_name


def _remember(snapshot: Snapshot, slots: dict[Item, Image], names: NewNames) -> dict[Item, Image]:
    """Record each slot's name for the sound that it holds, and for the one that it is about to. Return those."""
    if not any(names.values()) and not library_path().exists():
        return {}
    coming = {}
    with open_library(create=True) as database:
        known = SlotNames(database, snapshot.session.device, unit_of(snapshot.session))
        kinds = {slot.layout.name for slot in slots}
        named = {kind for kind in kinds if any(names.values()) or known.knows_any(kind)}
        slots = {slot: written for slot, written in slots.items() if slot.layout.name in named}
        held = by_item(snapshot.read(block for slot in slots for block in slot.blocks))
        with sql_transaction(database):
            for slot, written in slots.items():
                old = held.get(slot, {})
                old_name = known.name(slot, old)
                if is_complete(slot, old):
                    known.remember(slot, old, old_name)
                if is_complete(slot, new := merged(old, written)):
                    known.remember(slot, new, _new_name(known, slot, new, written, old_name, names))
                    coming[slot] = new
    return coming


def _note_arrivals(snapshot: Snapshot, sounds: dict[Item, Image]) -> None:
    with open_library() as database, sql_transaction(database):
        known = SlotNames(database, snapshot.session.device, unit_of(snapshot.session))
        for slot, sound in sounds.items():
            known.note_arrival(slot, sound)


@contextlib.contextmanager
def keeping_names(snapshot: Snapshot, slots: dict[Item, Image], names: NewNames) -> Iterator[None]:
    """Keep the names of these slots, while the `with` block writes these bytes to them.

    Both sounds are named before the write, so each slot has the right name wherever the write stops. A library that
    cannot be used must not keep a sound from being restored.
    """
    coming = {}
    try:
        coming = _remember(snapshot, slots, names)
    except FileError as error:
        snapshot.session.reporter.note(f"The slots' names were not kept. {error}")
    yield
    if coming:
        with contextlib.suppress(FileError):
            _note_arrivals(snapshot, coming)
