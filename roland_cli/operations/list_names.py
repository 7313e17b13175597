"""The names of stored sounds and presets, for `list --format`."""

from collections.abc import Sequence

from roland_cli.errors import join_truncated
from roland_cli.files.formats.name_lists import NamedSlot
from roland_cli.lookup.parts import parts_of
from roland_cli.lookup.sounding import Sounding
from roland_cli.lookup.words import Words
from roland_cli.memory.image import name_of
from roland_cli.operations.list import ListedSlot, list_slots
from roland_cli.operations.steps.omissions import bank_paths
from roland_cli.operations.steps.reading import read
from roland_cli.registry.names.lists import ListKind
from roland_cli.registry.names.names_file import names_of, names_of_map
from roland_cli.registry.tree import Item, items_of
from roland_cli.session import Session


def _in_slot(slot: Item, name: str | None) -> NamedSlot:
    bank = slot.path.rpartition(".")[0].replace(".", " ").replace("_", " ").capitalize()
    listed_as = slot.area.options.listed_as
    numbers = (*listed_as, slot.index) if listed_as else slot.numbers
    return NamedSlot(slot.path, bank, slot.name, numbers, name, has_bank=not slot.area.has_no_banks)


def _name_of_target(session: Session, listed: ListedSlot, known: dict[Item, str | None]) -> str | None:
    """Return the name of the one sound that a nameless slot plays, as an MT-32's patch plays a timbre."""
    pointers = [pointer for pointer in session.device.pointers if pointer.block.item is listed.item]
    if len(pointers) != 1 or pointers[0].block not in listed.image:
        return None
    (pointer,) = pointers
    data = listed.image[pointer.block]
    if target := session.device.slot_shown(pointer, data):
        if target not in known:
            known[target] = name_of(read(session, target.blocks[:1]), target)
        return known[target]
    for field in names_of(pointer.block).choices:
        if isinstance(field.kind, ListKind) and (value := field.read(data)):
            return field.kind.name(value)
    return None


def _named(session: Session, slots: list[ListedSlot]) -> dict[Item, NamedSlot]:
    known = {slot.item: slot.name for slot in slots}
    return {slot.item: _in_slot(slot.item, slot.called or _name_of_target(session, slot, known)) for slot in slots}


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
        found |= _named(session, list_slots(session, to_read))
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
    return list(_named(session, listed).values())


def _all_names(session: Session) -> list[NamedSlot]:
    own = _stored_names(session)
    taken = {sound.numbers for sound in own}
    return own + [sound for numbers, sound in _presets(session).items() if numbers not in taken]


def _own_channels(session: Session, sounding: Sounding, slot: Item) -> tuple[int, ...]:
    """Return the only channels on which a slot can be selected; none if the first part or any sound can take it."""
    device = session.device
    takers = [listener for listener in device.listeners if slot.blocks and listener.takes(slot)]
    takers = [listener for listener in takers if listener.channel is not None]
    if not takers or any(listener in takers for listener in parts_of(device)[0].listeners):
        return ()
    channels = {channel for listener in takers if (channel := sounding.channel_of(listener))}
    if not channels:
        sounding.note_once(f"No channel is set for {slot.layout.name} numbers, so they are listed on channel 16.")
    return tuple(sorted(channels)) or (16,)


def on_their_channels(session: Session, sounds: Sequence[NamedSlot]) -> list[NamedSlot]:
    """Return the sounds, with the channels of those that only some channels reach.

    This reads the unit's settings, unless all are presets, which can be listed without MIDI.
    """
    needs_no_unit = all(not sound.path or sound.path.startswith("preset.") for sound in sounds)
    sounding = Sounding(session, (lambda _blocks: {}) if needs_no_unit else None)
    by_area: dict[str, tuple[int, ...]] = {}
    placed = []
    for sound in sounds:
        slot = session.device.root.find(sound.path)
        if not isinstance(slot, Item) or not sound.numbers:
            placed.append(sound)
            continue
        if slot.area.pattern not in by_area:
            by_area[slot.area.pattern] = _own_channels(session, sounding, slot)
        placed.append(sound._replace(channels=by_area[slot.area.pattern]))
    return placed
