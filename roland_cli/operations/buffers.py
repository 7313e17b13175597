"""Which edit buffer is being played, and what listens for it."""

from roland_cli.operations.select import find_selector
from roland_cli.registry.device import Device
from roland_cli.registry.pages.book import Reading, sounding_item
from roland_cli.registry.selectors import Receiver, Selector
from roland_cli.registry.tree import Item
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
