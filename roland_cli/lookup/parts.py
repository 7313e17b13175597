"""What a map says can play a sound, whatever the unit's mode: its parts, and their edit buffers."""

import functools
from typing import NamedTuple

from roland_cli.errors import UsageError
from roland_cli.registry.device import Device
from roland_cli.registry.selectors import Listener, Receiver, Selector, channel_in
from roland_cli.registry.tree import Item, Node, Param

CHANNELS = 16


class Part(NamedTuple):
    """A part of a performance, or the one sound of a patch mode, which has no number."""

    number: int | None
    listeners: list[Listener]
    sounds: list[Node]  # where its sound may be: edit buffers, or one block of a performance

    @property
    def buffers(self) -> list[Item]:
        """The items that hold its sounds."""
        return [sound.blocks[0].item for sound in self.sounds]

    @property
    def title(self) -> str:
        """What a message calls it."""
        return f"part {self.number}" if self.number else self.sounds[0].path


def edit_buffers(device: Device) -> list[Item]:
    """Return all items outside the banks, with the likeliest to be played first and the settings last."""
    loaded = [item for listener in device.listeners for item in listener.loads]
    others = [item for item in device.items if not item.area.is_bank]
    return list(dict.fromkeys([*loaded, *filter(device.is_sound, others), *others]))


def selector_of(device: Device, buffer: Item) -> Selector | None:
    """Return the selector whose rows show which slot an edit buffer was loaded from."""
    return next((each for each in device.selectors if buffer in each.loads and not each.accessory), None)


def _sounds_of(listener: Listener) -> list[Node]:
    if isinstance(listener, Selector) and listener.into:
        return [listener.into]
    return list(listener.loads)


def _numbered_parts(device: Device) -> list[Part]:
    listeners: dict[int, list[Listener]] = {}
    for listener in device.listeners:
        if listener.part:
            listeners.setdefault(listener.part, []).append(listener)
    return [
        Part(number, own, [sound for listener in own for sound in _sounds_of(listener)])
        for number, own in sorted(listeners.items())
    ]


def _single_sounds(device: Device, numbered: list[Part]) -> list[Part]:
    """A performance is none of these, although it has a channel: it is heard through its parts."""
    performances = {selector.block.item for selector in device.selectors if selector.part}
    of_parts = {sound for part in numbered for sound in part.sounds}
    parts = []
    for listener in device.listeners:
        has_channel = isinstance(listener, Receiver) or listener.channel is not None
        sounds = [sound for sound in _sounds_of(listener) if sound not in of_parts]
        if has_channel and sounds and not listener.part and performances.isdisjoint(listener.loads):
            parts.append(Part(None, [listener], sounds))
    return parts


@functools.cache
def parts_of(device: Device) -> list[Part]:
    """Return a map's single sounds, and then its numbered parts. A map that names neither plays its first buffer.

    Where sounds are edited in place, the first slot stands for the one that is playing.
    """
    if selector := device.in_place:
        return [Part(None, [selector], [device.sample_items[selector.kinds[0]]])]
    numbered = _numbered_parts(device)
    return _single_sounds(device, numbered) + numbered or [Part(None, [], list(edit_buffers(device)[:1]))]


def numbered_part(device: Device, number: int) -> Part:
    """Return the part that `--part` names. Raises UsageError if the map has no such part."""
    parts = {part.number: part for part in parts_of(device) if part.number}
    if number not in parts:
        there = f"It has parts {min(parts)} to {max(parts)}." if parts else "Its map has no parts: give --channel."
        raise UsageError(f"The {device.name} has no part {number}. {there}")
    return parts[number]


def _parts_with(device: Device, item: Item) -> list[Part]:
    """Return the parts that hold their sound in an item, or else those whose selectors are in it."""
    parts = parts_of(device)
    if holding := [part for part in parts if item in part.buffers]:
        return holding
    numbers = {selector.part for selector in device.selectors if selector.part and selector.block.item is item}
    return [part for part in parts if part.number in numbers]


def parts_playing(device: Device, buffer: Item) -> list[Part]:
    """Return the parts through which an edit buffer is heard.

    A performance is heard through its own parts, and an arpeggio with the sound that loads it.
    """
    items = [buffer]
    for item in items:  # the list grows
        if parts := _parts_with(device, item):
            return parts
        loaders = [selector.block.item for selector in device.selectors if item in selector.loads]
        items += [loader for loader in loaders if loader not in items]
    return []


def listener_with_channel(device: Device, part: Part) -> Listener | None:
    """Return that on whose channel a part is played. One without its own is played with the performance around it."""
    for listener in part.listeners:
        if isinstance(listener, Receiver) or listener.channel is not None:
            return listener
    homes = {listener.block.item for listener in part.listeners if isinstance(listener, Selector)}
    with_channel = (selector for selector in device.selectors if selector.channel is not None)
    return next((selector for selector in with_channel if homes.intersection(device.loaded_by([selector]))), None)


def factory_channel(device: Device, listener: Listener) -> int:
    """Return the channel that a listener has on a new unit. Where the map does not say, part N has channel N."""
    row = listener.channel
    is_given = isinstance(row, Param) and row.row.offset in device.factory_values.get(row.block, {})
    if listener.part and not is_given:
        return (listener.part - 1) % CHANNELS + 1
    return channel_in(listener, device.factory_bytes, device.default_id) or 1
