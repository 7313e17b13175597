"""Choosing a sound by bank select and program change."""

import re
from typing import NamedTuple

from roland_cli.errors import InstrumentError, UsageError, some
from roland_cli.registry.braces import folded, split_outside
from roland_cli.registry.device import Device
from roland_cli.registry.selectors import Receiver, Selector
from roland_cli.registry.tree import Item, Param
from roland_cli.session import Session
from roland_cli.writing.transaction import Selection, transaction


class Selected(NamedTuple):
    slot: Item
    channel: int | None
    verified: bool


class _NoSlotError(UsageError):
    """No slot has this path, so it may be a sound's name."""


def find_slot(device: Device, text: str) -> Item:
    """A slot by its path, or by as much of the path's end as tells it from the others."""
    areas, found = [area for area in device.areas if area.select], {}
    if not areas:
        raise _NoSlotError(f"The {device.name}'s map has no bank table, so no slot can be selected.")
    for area in areas:
        for start in range(len(area.segments)):
            node = device.root.find(".".join([*area.segments[:start], text]))
            if isinstance(node, Item) and node.numbers:
                found[node.path] = node
    if len(found) > 1:
        raise UsageError(f"'{text}' fits {some(found)}. Give more of the path.")
    if not found:
        banks = (".".join(map(folded, split_outside(area.pattern, "."))) for area in areas)
        raise _NoSlotError(f"No slot '{text}' can be selected. There is {some(banks, 10)}.")
    return next(iter(found.values()))


def find_sound(session: Session, text: str) -> Item:
    """A slot, or else the preset or stored sound of this name."""
    try:
        return find_slot(session.device, text)
    except _NoSlotError as error:
        no_slot = error
    from roland_cli.operations.finding import NotFoundError, find_named, is_meant_as_path

    if is_meant_as_path(session.device, text):
        raise no_slot
    try:
        return find_named(session, text, wanted=lambda item: item.numbers is not None)
    except NotFoundError:
        if re.fullmatch(r"[A-Za-z]?\d+", text) or session.device.root.child(text):  # more likely a wrong slot
            raise no_slot from None
        raise


def find_selector(device: Device, part: int | None, slot: Item | None = None) -> Selector | None:
    """The selector of a part, or else the first; with a slot, one that can load it."""
    parts = [selector.part for selector in device.selectors if selector.part]
    if part is not None and part not in parts:
        there = f"It has parts {min(parts)} to {max(parts)}." if parts else "Its map has no parts: give --channel."
        raise UsageError(f"The {device.name} has no part {part}. {there}")
    fitting = [s for s in device.selectors if part in (None, s.part) and (s.takes(slot) if slot else not s.accessory)]
    if slot and part is not None and not fitting:
        raise UsageError(f"Part {part} cannot load {slot.path}.")
    return next(iter(fitting), None)


def channel_of(session: Session, selector: Selector | None) -> int | None:
    """The channel that a selector listens on: read from the instrument, unless the options forbid that."""
    options = session.options
    if not selector or not isinstance(selector.channel, Param):
        return selector.listens(lambda _: b"") if selector else 1
    if options.send_only or (options.dry_run and not options.sim and not options.destination):
        channel = selector.part or selector.listens(lambda block: block.spec.initial) or 1
        session.reporter.note(f"Assuming channel {channel}, since {selector.channel.path} is not read. See --channel.")
        return channel
    if (listening := selector.listens(lambda block: session.read([block])[block])) is None:
        raise InstrumentError(f"{selector.channel.path} is off, so nothing listens. Set it, or give --channel.")
    return listening


def find_receiver(session: Session, slot: Item, part: int | None) -> Receiver:
    """That of a part, or else the first that the instrument has in its present mode."""
    fitting = [r for r in session.device.receivers if r.kind == slot.layout.name and part in (None, r.part)]
    if not fitting:
        raise UsageError(f"The {session.device.name} has no {f'part {part}' if part else 'buffer'} for {slot.path}.")
    if len(fitting) == 1 or not session.reads_first:
        return fitting[0]
    return next((each for each in fitting if session.read(each.buffer.blocks[:1])), fitting[0])


def receiver_channel(session: Session, receiver: Receiver) -> int | None:
    if receiver.channel is None:
        return receiver.listens(lambda _: b"", session.memory.device_id if session.reads_first else session.planned_id)
    return channel_of(session, Selector([], [], receiver.channel, receiver.part))


def select(session: Session, slot: Item, part: int | None, channel: int | None) -> Selected:
    if not session.live:
        raise UsageError("select needs an instrument or --sim; a file has nothing to load.")
    receiver = find_receiver(session, slot, part) if "program" in slot.area.options else None
    selector = None if channel or receiver else find_selector(session.device, part, slot)
    channel = channel or (receiver_channel(session, receiver) if receiver else channel_of(session, selector))
    with transaction(session, f"select {slot.path}") as writing:
        return Selected(slot, channel, writing.select(Selection(slot, channel, selector, part is None, receiver)))
