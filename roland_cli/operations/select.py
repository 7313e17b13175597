"""Choosing a sound: by bank select and program change, or by its number where sounds are edited in place."""

from typing import NamedTuple

from roland_cli.errors import NotFoundError, UsageError
from roland_cli.lookup.selection import Selections, choice_in_place
from roland_cli.lookup.short_forms import bank_ranges
from roland_cli.lookup.sounding import Sounding
from roland_cli.lookup.words import Words, is_meant_as_path
from roland_cli.registry.device import Device
from roland_cli.registry.paths import UnknownPathError, is_like_a_slot
from roland_cli.registry.tree import Item
from roland_cli.session import Session
from roland_cli.transaction.transaction import transaction


class Selected(NamedTuple):
    """What `select` did."""

    slot: Item
    channel: int | None
    verified: bool


def _can_be_selected(device: Device, slot: Item) -> bool:
    return slot.numbers is not None or device.is_in_place(slot)


def _no_such_slot(device: Device, word: str) -> UsageError:
    areas = [area for area in device.areas if _can_be_selected(device, next(device.items_in(area)))]
    if not areas:
        return UsageError(f"No program change is known for the {device.name}'s sounds. Choose one on its panel.")
    return UsageError(f"No slot '{word}' can be selected. There is {bank_ranges(areas)}.")


def find_slot(session: Session, word: str) -> Item:
    """Return the one slot that a word means, among those that can be selected."""
    device = session.device
    words = Words(session, whole_sounds=True, wanted=lambda item: _can_be_selected(device, item))
    try:
        nodes = words.find(word).nodes
        if not isinstance(nodes[0], Item) or not nodes[0].area.is_bank:  # a sound may be called Chord or Rhythm
            nodes = [] if "." in word else words.by_name(word, _no_such_slot(device, word)).nodes
    except (NotFoundError, UnknownPathError):
        if is_like_a_slot(word) or device.root.child(word) or is_meant_as_path(device, word):
            raise _no_such_slot(device, word) from None
        raise
    if len(nodes) != 1 or not isinstance(nodes[0], Item) or not _can_be_selected(device, nodes[0]):
        raise _no_such_slot(device, word)
    return nodes[0]


def select(session: Session, word: str) -> Selected:
    """Load a slot into the session's part, or else the first that is sounding. The edit that it replaces is saved."""
    slot = find_slot(session, word)
    if not session.is_instrument:
        raise UsageError("select needs an instrument or --sim; a file has nothing to load.")
    with transaction(session, f"select {slot.path}") as writing:
        if session.device.is_in_place(slot):
            return Selected(slot, None, writing.write(choice_in_place(session.device, slot)).verified)
        sounding = Sounding(session, writing.snapshot.read)
        selection = Selections(session, sounding).to_select(slot)
        return Selected(slot, selection.channel, writing.select(slot, selection))
