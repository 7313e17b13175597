"""What is sounding on a unit: which parts its mode plays, their edit buffers, and their channels."""

from collections.abc import Callable, Iterable

from roland_cli.errors import InstrumentError, UsageError
from roland_cli.lookup.parts import (
    Part,
    edit_buffers,
    factory_channel,
    listener_with_channel,
    numbered_part,
    parts_of,
    parts_playing,
    selector_of,
)
from roland_cli.memory.image import Image, blocks_of, row_bytes, value_of
from roland_cli.memory.interface import SilentError
from roland_cli.registry.device import Device
from roland_cli.registry.selectors import Listener, Receiver, channel_in, has_known_channel
from roland_cli.registry.tree import Block, Item, Node, Param
from roland_cli.reporter import each_once
from roland_cli.session import Session


def refuse_hearing_in_place(device: Device) -> None:
    """Raise UsageError if a unit has no edit buffer in which to try a sound.

    The rule of listening: trying a sound never overwrites a stored one, not even for a while.
    """
    if device.in_place:
        kind = device.in_place.kinds[0]
        raise UsageError(
            f"The {device.name} has no edit buffer, so it can only play a {kind} that it stores. "
            f"To hear another, put it into a spare slot with `roland restore --to`."
        )


class Sounding:
    """The one answer to what a unit plays, from its map and its present mode. It only reads.

    The session's `part` and `channel` options win. Each block is read once, when it is first needed, until `forget`.
    What cannot be read is taken to be as it left the factory, and a channel that is assumed so gets a note.
    """

    def __init__(self, session: Session, read: Callable[[list[Block]], Image] | None = None) -> None:
        """Give a transaction's `read`, so that the two do not ask for the same blocks."""
        self._session = session
        self._device = session.device
        self._options = session.options
        self._read = read or (session.open_batch.snapshot.read if session.open_batch else session.read)
        self._known: Image = {}  # with empty bytes for a block that did not answer
        self.note_once = each_once(lambda text: session.reporter.note(text))  # a worker may replace the reporter

    # The unit's bytes

    def read(self, blocks: list[Block]) -> Image:
        """Return those of the blocks that can be read."""
        unknown = [block for block in blocks if block not in self._known]
        if unknown and self._session.may_read:
            try:
                found = self._read(unknown)
            except SilentError as error:
                found = error.image
            self._known |= {block: found.get(block, b"") for block in unknown}
        return {block: self._known[block] for block in blocks if self._known.get(block)}

    def forget(self, blocks: Iterable[Block] | None = None) -> None:
        """Read these blocks, or all, anew when they are next needed: the mode or a channel may have changed."""
        for block in list(self._known if blocks is None else blocks):
            self._known.pop(block, None)

    def _value(self, param: Param) -> bytes | None:
        return value_of(self.read([param.block]), param)

    # Modes and parts

    def _is_in_mode(self, listener: Listener) -> bool:
        if not listener.when:
            return True
        param, modes = listener.when
        mode = self._value(param) or row_bytes(self._device.factory_bytes(param.block), param.row)
        return mode in modes

    def _is_there(self, single: Part) -> bool:
        """An older unit has no row for its mode, and answers only for the edit buffers that the mode uses."""
        buffer = single.buffers[0]
        if not buffer.area.options.optional or not self._session.may_read:
            return True
        return bool(self.read(buffer.blocks[:1]))

    def _named_by_pages(self) -> Item | None:
        """A map whose selectors have no `when` may still tell its mode in its pages file."""
        listeners = self._device.listeners
        if any(listener.when for listener in listeners) or not self._device.keys.pages.text():
            return None
        from roland_cli.registry.pages.item_pages import sounding_item

        return sounding_item(self._device, self.read)

    def parts_in_mode(self) -> list[Part]:
        """Return the parts that the present mode has: its single sound first, if it has one."""
        parts = [part for part in parts_of(self._device) if all(map(self._is_in_mode, part.listeners))]
        if buffer := self._named_by_pages():
            is_of_a_part = any(part.number for part in parts_playing(self._device, buffer))
            return [part for part in parts if part.number] if is_of_a_part else [Part(None, [], [buffer])]
        return [part for part in parts if part.number or self._is_there(part)]

    def parts(self) -> list[Part]:
        """Return the part that the user named, or else the single sound, or else every part of the performance."""
        if self._options.part is not None:
            return [numbered_part(self._device, self._options.part)]
        parts = self.parts_in_mode() or parts_of(self._device)
        return parts if parts[0].number else parts[:1]

    def part_playing(self, buffer: Item) -> Part:
        """Return the part through which an edit buffer is heard."""
        parts = parts_playing(self._device, buffer)
        named = [part for part in parts if part.number == self._options.part]
        return (named or parts or self.parts())[0]

    def _switches(self, part: Part) -> list[Param]:
        return [listener.switch for listener in part.listeners if listener.switch]

    def _switch_that_is_off(self, part: Part) -> Param | None:
        for switch in self._switches(part):
            value = self._value(switch)
            if value is not None and not any(value):
                return switch
        return None

    def receiving(self, parts: list[Part]) -> list[Part]:
        """Return those of the parts whose receive switch is not off."""
        self.read(blocks_of(switch for part in parts for switch in self._switches(part)))
        return [part for part in parts if not self._switch_that_is_off(part)]

    def warn_of_mode(self, title: str, listeners: Iterable[Listener]) -> None:
        """Tell the user if the unit's mode keeps these listeners silent. `title` is what the warning calls them."""
        for listener in listeners:
            if listener.when:
                param, modes = listener.when
                mode = self._value(param)
                if mode is not None and mode not in modes:
                    self.note_once(f"Warning: {title} is not heard while {param.path} is {param.kind.show(mode)}.")

    def warn_if_unheard(self, part: Part) -> None:
        """Tell the user if the unit's mode or a receive switch keeps a part silent."""
        if self._options.channel:
            return
        self.warn_of_mode(part.title, part.listeners)
        if switch := self._switch_that_is_off(part):
            self.note_once(f"Warning: {part.title} is not heard while {switch.path} is OFF.")

    # Edit buffers

    def playing_slot(self) -> Item | None:
        """Return the slot that is playing, where sounds are edited in place. None if that cannot be read."""
        selector = self._device.in_place
        data = self.read([selector.block]).get(selector.block) if selector else None
        return self._device.slot_shown(selector, data) if selector and data else None

    def _loaded(self, buffer: Item) -> Item:
        """Of a patch and a rhythm set, the loaded one is the kind that the selector shows, or else that answers."""
        if self._device.is_in_place(buffer):
            return self.playing_slot() or buffer
        candidates = [buffer, *self._device.alternatives.get(buffer, [])]
        if len(candidates) == 1:
            return buffer
        selector = selector_of(self._device, buffer)
        data = self.read([selector.block]).get(selector.block) if selector else None
        slot = self._device.slot_shown(selector, data) if selector and data else None
        shown = (each for each in candidates if slot and each.layout.name == slot.layout.name)
        answering = (each for each in candidates if self.read(each.blocks[:1]))
        return next(shown, None) or next(answering, buffer)

    def sounds_of(self, part: Part) -> list[Node]:
        """Return where a part's sound is now: its edit buffers, without the alternatives that are not loaded."""
        sounds: list[Node] = []
        for sound in part.sounds:
            if not isinstance(sound, Item):
                sounds.append(sound)
            elif not any(other in sounds for other in [sound, *self._device.alternatives.get(sound, [])]):
                sounds.append(self._loaded(sound))
        return sounds

    def main_buffer(self) -> Item:
        """Return the edit buffer to open or play when none is named: the map's first, unless it is not heard."""
        first = (edit_buffers(self._device) or self._device.items)[0]
        parts = self.parts()
        is_heard = all(part.number for part in parts_of(self._device)) or self._is_behind(first, parts[0])
        if (is_heard and self._options.part is None) or not parts[0].buffers:
            return self._loaded(first)
        return self._loaded(parts[0].buffers[0])

    def _is_behind(self, buffer: Item, part: Part) -> bool:
        selectors = [listener for listener in self._device.selectors if buffer in listener.loads]
        homes = {selector.block.item for selector in selectors}
        return buffer in part.buffers or not homes.isdisjoint(part.buffers)

    def buffers_for(self, slot: Item) -> list[Item]:
        """Return the sounding edit buffers that are of a slot's kind."""
        buffers = (sound for part in self.parts() for sound in part.sounds if isinstance(sound, Item))
        return [buffer for buffer in buffers if buffer.layout.name == slot.layout.name]

    def buffer_near(self, slot: Item, near: Item | None) -> Item:
        """Return the edit buffer in which to hear a slot: `near` or another of its part, if one is of that kind."""
        refuse_hearing_in_place(self._device)
        nearby = [near, *self._device.alternatives.get(near, []), *self.part_playing(near).buffers] if near else []
        buffer = next((each for each in nearby if each.layout.name == slot.layout.name), None)
        buffer = buffer or self._device.usual_buffer(slot) or (None if slot.blocks else near)
        if not buffer:
            raise UsageError(f"The {self._device.name} has no edit buffer for {slot.path}.")
        return buffer

    # Channels

    def _own_channel(self, listener: Listener) -> int | None:
        session = self._session
        row = listener.channel
        if not isinstance(row, Param):
            follows_device_id = row is None and isinstance(listener, Receiver) and session.may_read
            device_id = session.memory.device_id if follows_device_id else session.planned_id
            return channel_in(listener, self._device.factory_bytes, device_id)
        if self._value(row) is not None:
            return channel_in(listener, self._known.__getitem__, session.planned_id)
        channel = factory_channel(self._device, listener)
        self.note_once(f"Assuming channel {channel}, since {row.path} is not read. See --channel.")
        return channel

    def channel_of(self, listener: Listener | None) -> int | None:
        """Return a listener's channel. None if it has none, or that is OFF; 1 where the map names no listener."""
        return self._options.channel or (self._own_channel(listener) if listener else 1)

    def require_channel(self, listener: Listener | None) -> int | None:
        """Return what `channel_of` does, but raise InstrumentError if the channel is OFF."""
        channel = self.channel_of(listener)
        if channel is None and listener and isinstance(listener.channel, Param):
            raise InstrumentError(f"{listener.channel.path} is off, so nothing listens. Set it, or give --channel.")
        return channel

    def channel_playing(self, buffer: Item) -> int | None:
        """Return the channel on which an edit buffer is heard; None if that is OFF."""
        return self._options.channel or self.channel_of(listener_with_channel(self._device, self.part_playing(buffer)))

    def channel_to_play(self) -> int:
        """Return the channel of the first sounding part, and warn if nothing will be heard. OFF is an error."""
        if self._options.channel:
            return self._options.channel
        part = self.parts()[0]
        listener = listener_with_channel(self._device, part)
        channel = self.require_channel(listener) or 1
        if self._options.part is not None and listener not in part.listeners:
            self.note_once(f"Assuming channel {channel}, since the map has no channel for {part.title}. See --channel.")
        self.warn_if_unheard(part)
        return channel

    def _can_tell_channel(self, listeners: list[Listener]) -> list[Listener]:
        """Return those whose channel is fixed, or is in a block that answers."""
        known = self.read(blocks_of(each.channel for each in listeners if isinstance(each.channel, Param)))
        return [each for each in listeners if has_known_channel(each, known)]

    def sharers(self, listener: Listener) -> list[Part]:
        """Return the other parts that receive on a part's channel, as far as that can be read."""
        others = [each for each in self._device.listeners if each.part not in (None, listener.part)]
        others = self._can_tell_channel(others)
        channel = self._own_channel(listener)
        if channel is None:
            return []
        numbers = {each.part for each in others if self._own_channel(each) == channel}
        return self.receiving([part for part in parts_of(self._device) if part.number in numbers])
