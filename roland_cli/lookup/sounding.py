"""Which edit buffer is being played, and what listens for it."""

from roland_cli.errors import InstrumentError, UsageError
from roland_cli.registry.device import Device
from roland_cli.registry.pages.item_pages import Reading, sounding_item
from roland_cli.registry.selectors import Receiver, Selector
from roland_cli.registry.tree import Item, Param
from roland_cli.session import Session


def buffers_of(device: Device) -> list[Item]:
    """The edit buffers, the likeliest to be played first."""
    loaded = [item for selector in device.selectors if not selector.accessory for item in selector.loads]
    loaded += [receiver.buffer for receiver in device.receivers]
    others = [item for item in device.items if not item.area.stored and not item.area.preset]
    return list(dict.fromkeys([*loaded, *filter(device.is_sound, others), *others]))


def sounding(session: Session, read: Reading) -> Item | None:
    """The edit buffer that is played in the unit's present mode. One of its alternatives may be loaded instead."""
    return sounding_item(session.device, read) or next(iter(buffers_of(session.device)), None)


def selector_of(device: Device, item: Item) -> Selector | None:
    """The selector that loads an edit buffer by a program change."""
    return next((s for s in device.selectors if item in s.loads and not s.accessory), None)


def receiver_of(device: Device, item: Item) -> Receiver | None:
    """In place of a selector, where no row shows which slot an edit buffer was loaded from."""
    return next((receiver for receiver in device.receivers if receiver.buffer is item), None)


def buffer_of_part(device: Device, part: int | None) -> Item | None:
    if part is None:
        return None
    if receiver := next((receiver for receiver in device.receivers if receiver.part == part), None):
        return receiver.buffer
    selector = find_selector(device, part)
    return selector.loads[0] if selector and selector.loads else None


def _own_listener(device: Device, item: Item) -> Selector | Receiver | None:
    """A performance is heard through its first part."""
    listening = [s for s in device.selectors if s.channel is not None and not s.accessory]
    parts = (s for s in listening if s.block.item is item and s.part and item not in s.loads)
    return next(parts, None) or next((s for s in listening if item in s.loads), None) or receiver_of(device, item)


def listening_for(device: Device, item: Item) -> Selector | Receiver | None:
    """That on whose channel an item is heard. An arpeggio, or a tone, is heard with the sound that loads it."""
    items = [item]
    for each in items:
        if found := _own_listener(device, each):
            return found
        items += [s.block.item for s in device.selectors if each in s.loads and s.block.item not in items]
    return next(filter(None, (_own_listener(device, each) for each in buffers_of(device))), None)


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


def buffer_for(device: Device, slot: Item) -> Item | None:
    """The edit buffer that is played when a slot of this kind is selected."""
    loaded = (item for selector in device.selectors for item in selector.loads)
    others = (item for item in device.items if not item.area.stored and not item.area.preset)
    return slot.buffer or next((item for item in (*loaded, *others) if item.layout is slot.layout), None)
