"""Bringing a sound into an edit buffer so that it can be heard at once. It is verified while it plays."""

from typing import NamedTuple

from roland_cli.errors import InstrumentError, UsageError
from roland_cli.lookup.sounding import buffer_for, find_receiver, find_selector, listening_for, receiver_of, selector_of
from roland_cli.lookup.sounds import Sound, with_bytes
from roland_cli.memory.image import Image
from roland_cli.memory.pairing import moved
from roland_cli.registry.selectors import Receiver, Selector
from roland_cli.registry.tree import Block, Item
from roland_cli.session import Session
from roland_cli.transaction.interactive import InteractiveTransaction
from roland_cli.transaction.transaction import Selection


class Loaded(NamedTuple):
    buffer: Item
    image: Image  # what it should hold now; empty for a sound that was selected
    selector: Selector | None = None  # the one that selected it


def buffer_near(session: Session, item: Item, near: Item | None) -> Item:
    """The buffer for a sound: the one in use or an alternative to it, if that is of its kind."""
    device = session.device
    nearby = [near, *device.alternatives.get(near, [])] if near else []
    buffer = next((each for each in nearby if each.layout.name == item.layout.name), None)
    buffer = buffer or buffer_for(device, item) or (None if item.blocks else near)
    if not buffer:
        raise UsageError(f"The {device.name} has no edit buffer for {item.path}.")
    return buffer


class SoundLoader:
    def __init__(
        self, session: Session, writing: InteractiveTransaction, channel: int | None, part: int | None
    ) -> None:
        """`channel` and `part` are those that the user has named."""
        self._session = session
        self._writing = writing
        self._channel = channel
        self._inner = [s for s in session.device.selectors if s.into and part in (None, s.part)]
        self._channels: dict[str, int | None] = {}

    def channel_of(self, selector: Selector | None) -> int | None:
        """None if the selector's channel is off."""
        if self._channel or selector is None:
            return self._channel or 1
        key = selector.numbers[0].path
        if key not in self._channels:
            self._channels[key] = selector.listens(self._bytes_of)
        return self._channels[key]

    def channel_for(self, buffer: Item) -> int | None:
        """The channel on which an edit buffer is heard."""
        if buffer.path not in self._channels:
            inner = next((selector for selector in self._inner if buffer in selector.loads), None)
            listener = inner or listening_for(self._session.device, buffer)
            if isinstance(listener, Receiver):
                channel = self._channel or listener.listens(self._bytes_of, self._session.memory.device_id)
            else:
                channel = self.channel_of(listener)
            self._channels[buffer.path] = channel
        return self._channels[buffer.path]

    def _bytes_of(self, block: Block) -> bytes:
        return self._writing.read([block]).get(block, b"")

    def forget_channels(self) -> None:
        self._channels.clear()

    def _selector_for(self, slot: Item, buffer: Item) -> Selector | None:
        """None if no program change brings this slot into this buffer."""
        device = self._session.device
        if not self._session.is_instrument or not slot.numbers:
            return None
        own = selector_of(device, buffer)
        return (
            own if own and own.takes(slot) else None if slot.area.is_requestable else find_selector(device, None, slot)
        )

    def _selection(self, slot: Item, selector: Selector | None) -> Selection:
        """A sound that loads into another buffer than the one that is shown and played does not count."""
        return Selection(slot, self.channel_of(selector), selector, anywhere=selector is None)

    def _recall(self, slot: Item, near: Item | None) -> Loaded:
        """Where no row shows the slot, only the whole sound can tell that it has come. So this waits for it."""
        receiver = receiver_of(self._session.device, near) if near else None
        if not receiver or receiver.kind != slot.layout.name:
            receiver = find_receiver(self._session, slot, None)
        if (channel := self.channel_for(receiver.buffer)) is None:
            raise InstrumentError("The part's channel is off, so nothing listens. Set it, or give --channel.")
        self._writing.select(Selection(slot, channel, receiver=receiver))
        return Loaded(receiver.buffer, {})

    def load(self, sound: Sound, near: Item | None) -> Loaded:
        """A sound that is in the instrument is selected. Any other is sent."""
        session = self._session
        writing = self._writing
        sound = with_bytes(session, sound)
        if session.is_instrument and sound.image is None and "program" in sound.item.area.options:
            return self._recall(sound.item, near)
        slot = sound.item
        image = sound.image
        inner = next((each for each in self._inner if each.buffer_for(slot)), None)  # it fills a part of a buffer
        buffer = inner.loads[0] if inner else buffer_near(session, slot, near)
        if image is None:
            selector = inner if inner and session.is_instrument and slot.numbers else self._selector_for(slot, buffer)
            if slot.area.is_requestable and session.device.may_be_silent(slot) and not writing.read(slot.blocks[:1]):
                raise InstrumentError(f"Nothing is stored in {slot.path}.")
            if selector or (session.is_instrument and not slot.area.is_requestable):
                writing.cue(self._selection(slot, selector))
                if any(each.block.item is buffer and not each.accessory for each in session.device.selectors):
                    self.forget_channels()  # a performance brings its parts' channels
                return Loaded(buffer, {}, selector)
            image = writing.read(slot.blocks)
        image = moved(image, [(slot, (inner and inner.into) or buffer)])
        writing.offer(image, as_it_is=True)
        return Loaded(buffer, image)

    def confirm(self, sound: Sound, loaded: Loaded) -> bool:
        """Make sure of a sound that was loaded. Returns whether it had to be mended, and so has not been heard yet."""
        writing = self._writing
        selector = loaded.selector
        if selector:
            if selector.shows(sound.item, self._bytes_of(selector.block)):
                return False
            writing.select(self._selection(sound.item, selector))
            return True
        was_right = len(writing.look(list(loaded.image))) == len(loaded.image)
        writing.verify()
        return not was_right
