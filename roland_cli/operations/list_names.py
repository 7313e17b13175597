"""The names of stored sounds and presets, for `list --format`."""

from collections.abc import Sequence

from roland_cli.errors import join_truncated
from roland_cli.files.formats.name_lists import NamedSlot
from roland_cli.lookup.words import Words
from roland_cli.operations.list import list_slots
from roland_cli.operations.steps.omissions import bank_paths
from roland_cli.registry.names.names_file import names_of_map
from roland_cli.registry.tree import Item, items_of
from roland_cli.session import Session


def _in_slot(slot: Item, name: str | None) -> NamedSlot:
    bank = slot.path.rpartition(".")[0].replace(".", " ").replace("_", " ").capitalize()
    return NamedSlot(slot.path, bank, slot.name, slot.numbers, name, has_bank=not slot.area.has_no_banks)


def _presets(session: Session) -> dict[tuple[int, int, int], NamedSlot]:
    """From the map, without MIDI. Some have no slot, and are reached only by their numbers."""
    device = session.device
    found: dict[tuple[int, int, int], NamedSlot] = {}
    for entry in names_of_map(device.root).presets:
        msb, lsb, program = (number or 0 for number in entry.numbers)
        slot = device.slot((msb, lsb, program))
        unplaced = NamedSlot("", f"Preset {msb}:{lsb}", str(program + 1), (msb, lsb, program), entry.name)
        found.setdefault((msb, lsb, program), _in_slot(slot, entry.name) if slot else unplaced)
    return found


def _names_of(session: Session, slots: list[Item]) -> dict[Item, NamedSlot]:
    """Take presets' names from the map, and read the rest. Where the map names a bank, its other slots are empty."""
    presets = _presets(session)
    found = {slot: presets[slot.numbers] for slot in slots if slot.area.preset and slot.numbers in presets}
    banks_with_names = {slot.area.pattern for slot in found}
    if to_read := [slot.path for slot in slots if slot.blocks and slot.area.pattern not in banks_with_names]:
        for listed in list_slots(session, to_read):
            found[listed.item] = _in_slot(listed.item, listed.called)
    return found


def name_list(session: Session, paths: Sequence[str]) -> list[NamedSlot]:
    """Return the names and program numbers of the slots at these paths.

    Without paths, these are the stored sounds that can be read without selecting them, and the presets that the map
    names.
    """
    if not paths:
        return _all_names(session)
    words = Words(session, whole_sounds=True)
    nodes = [node for path in paths for node in words.nodes(path)]
    slots = list(dict.fromkeys(item for node in nodes for item in items_of(node)))
    found = _names_of(session, slots)
    return [found.get(slot) or _in_slot(slot, None) for slot in slots if slot in found or not slot.blocks]


def _stored_names(session: Session) -> list[NamedSlot]:
    """Read the stored sounds that need not be selected for it, and tell the user of the others."""
    stored = [area for area in session.device.areas if area.stored]
    can_be_listed = not session.is_instrument or any(area.address is not None for area in stored)
    listed = list_slots(session, ()) if can_be_listed else []
    unread = [area for area in stored if area.address is None and area.select]
    if session.is_instrument and unread:
        session.reporter.note(
            f"Left out, since each must be selected to be read: {join_truncated(bank_paths(unread), 10)}. "
            "Name those banks, or list a backup folder."
        )
    return [_in_slot(slot.item, slot.called) for slot in listed]


def _all_names(session: Session) -> list[NamedSlot]:
    own = _stored_names(session)
    taken = {sound.numbers for sound in own}
    return own + [sound for numbers, sound in _presets(session).items() if numbers not in taken]
