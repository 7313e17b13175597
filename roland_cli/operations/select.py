"""Choosing a sound by bank select and program change."""

import re
from typing import NamedTuple

from roland_cli.errors import UsageError, join_truncated
from roland_cli.lookup.sounding import channel_of, find_receiver, find_selector, receiver_channel
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile.braces import as_range, split_outside
from roland_cli.registry.tree import Item
from roland_cli.session import Session
from roland_cli.transaction.transaction import Selection, transaction


class Selected(NamedTuple):
    slot: Item
    channel: int | None
    verified: bool


class _NoSlotError(UsageError):
    """No slot has this path, so it may be a sound's name."""


def find_slot(device: Device, text: str) -> Item:
    """A slot by its path, or by as much of the path's end as tells it from the others."""
    areas = [area for area in device.areas if area.select]
    found = {}
    if not areas:
        raise _NoSlotError(f"The {device.name}'s map has no bank table, so no slot can be selected.")
    for area in areas:
        for start in range(len(area.segments)):
            node = device.root.find(".".join([*area.segments[:start], text]))
            if isinstance(node, Item) and node.numbers:
                found[node.path] = node
    if len(found) > 1:
        raise UsageError(f"'{text}' fits {join_truncated(found)}. Give more of the path.")
    if not found:
        banks = (".".join(map(as_range, split_outside(area.pattern, "."))) for area in areas)
        raise _NoSlotError(f"No slot '{text}' can be selected. There is {join_truncated(banks, 10)}.")
    return next(iter(found.values()))


def find_sound(session: Session, text: str) -> Item:
    """A slot, or else the preset or stored sound of this name."""
    try:
        return find_slot(session.device, text)
    except _NoSlotError as error:
        no_slot = error
    from roland_cli.lookup.words import NotFoundError, find_named, is_meant_as_path

    if is_meant_as_path(session.device, text):
        raise no_slot
    try:
        return find_named(session, text, wanted=lambda item: item.numbers is not None)
    except NotFoundError:
        if re.fullmatch(r"[A-Za-z]?\d+", text) or session.device.root.child(text):  # more likely a wrong slot
            raise no_slot from None
        raise


def select(session: Session, slot: Item, part: int | None, channel: int | None) -> Selected:
    if not session.is_instrument:
        raise UsageError("select needs an instrument or --sim; a file has nothing to load.")
    receiver = find_receiver(session, slot, part) if "program" in slot.area.options else None
    selector = None if channel or receiver else find_selector(session.device, part, slot)
    channel = channel or (receiver_channel(session, receiver) if receiver else channel_of(session, selector))
    with transaction(session, f"select {slot.path}") as writing:
        return Selected(slot, channel, writing.select(Selection(slot, channel, selector, part is None, receiver)))
