"""Which program change loads a slot: the part that is to take it, and that part's channel."""

from typing import NamedTuple

from roland_cli.errors import UsageError, join_truncated
from roland_cli.lookup.parts import numbered_part, selector_of
from roland_cli.lookup.sounding import Sounding
from roland_cli.memory.image import Image, image_of
from roland_cli.registry.device import Device
from roland_cli.registry.selectors import Listener, Receiver, Selector
from roland_cli.registry.tree import Item
from roland_cli.session import Session


class Selection(NamedTuple):
    """How a program change reaches the part that is to load a slot."""

    channel: int | None  # None if the listener has no channel, and its rows are written instead
    listener: Listener | None = None
    anywhere: bool = True  # whether any part that listens on the channel will do


class Selections:
    """Finds how a slot is loaded, for each purpose that there is. It only reads, and does so through `sounding`."""

    def __init__(self, session: Session, sounding: Sounding) -> None:
        self._session = session
        self._device = session.device
        self._options = session.options
        self._sounding = sounding

    def _listener_for(self, slot: Item) -> Listener | None:
        """Return what is to load a slot: the user's part, or else the first that can in the present mode."""
        number = self._options.part
        candidates = self._device.listeners if number is None else numbered_part(self._device, number).listeners
        fitting = [listener for listener in candidates if _suits_bank(listener, slot) and listener.takes(slot)]
        if not slot.blocks:  # any part takes it on trust, so one that is meant for its bank comes first
            fitting = [each for each in fitting if isinstance(each, Selector) and each.lists(slot)] or fitting
        if len(fitting) > 1:
            return self._first_that_sounds(fitting)
        if fitting:
            return fitting[0]
        if number is not None:
            raise UsageError(f"Part {number} cannot load {slot.path}.")
        if slot.area.has_no_banks:
            raise UsageError(f"The {self._device.name} has no buffer for {slot.path}.")
        return None

    def _first_that_sounds(self, listeners: list[Listener]) -> Listener:
        heard = [listener for part in self._sounding.parts() for listener in part.listeners]
        return next((listener for listener in listeners if listener in heard), listeners[0])

    def _by(self, listener: Listener | None, *, anywhere: bool = False) -> Selection:
        return Selection(self._sounding.require_channel(listener), listener, anywhere)

    def _warn(self, listener: Listener, channel: int | None) -> None:
        sounding = self._sounding
        if not listener.part:
            sounding.warn_of_mode(listener.loads[0].path if listener.loads else "it", [listener])
            return
        sounding.warn_if_unheard(numbered_part(self._device, listener.part))
        if others := [part.title for part in sounding.sharers(listener)]:
            sounding.note_once(
                f"Warning: this also changes {join_truncated(others, 16)}, on the same channel {channel}."
            )

    def to_select(self, slot: Item) -> Selection:
        """Return how `select` loads a slot. Warns if it will not be heard, or if other parts will load it too.

        Raises InstrumentError if the part's channel is OFF.
        """
        if self._options.channel and not slot.area.has_no_banks:
            return Selection(self._options.channel)
        listener = self._listener_for(slot)
        selection = self._by(listener, anywhere=self._options.part is None)
        if listener and not self._options.channel:
            self._warn(listener, selection.channel)
        return selection

    def to_read(self, slots: list[Item]) -> Selection:
        """Return how slots that share an edit buffer are loaded into it, so that they can be read there."""
        first = slots[0]
        if all(slot.numbers for slot in slots):
            for listener in self._device.listeners:
                if first.buffer in listener.loads and _suits_bank(listener, first):
                    return self._by(listener)
        raise UsageError(f"MIDI cannot reach {first.path}. Read it from a backup, with --file.")

    def selector_into_block(self, slot: Item) -> Selector | None:
        """Return the selector that loads this kind of sound into one block of a performance, as a JP-8080 does."""
        part = self._options.part
        fitting = (each for each in self._device.selectors if each.into and part in (None, each.part))
        return next((each for each in fitting if each.buffer_for(slot)), None)

    def to_hear_by(self, listener: Listener | None) -> Selection:
        """Return a selection that only this listener may take, since its buffer is the one that is played."""
        return Selection(self._sounding.channel_of(listener), listener, anywhere=listener is None)

    def to_hear_in(self, slot: Item, buffer: Item) -> Selection | None:
        """Return how a slot is loaded into this edit buffer. None if its bytes must be copied there instead."""
        if not self._session.is_instrument:
            return None
        selector = self.selector_into_block(slot) or selector_of(self._device, buffer)
        if slot.numbers and selector and selector.takes(slot):
            return self.to_hear_by(selector)
        if slot.area.is_requestable:
            return None
        return self.to_hear_by(self._listener_for(slot) if slot.numbers else None)

    def to_hear_near(self, slot: Item, near: Item | None) -> Selection:
        """Return how a slot that has no bank is loaded: into the part that plays `near`, if that can take it."""
        nearby = self._sounding.part_playing(near).listeners if near else []
        fitting = (each for each in nearby if isinstance(each, Receiver) and each.takes(slot))
        return self._by(next(fitting, None) or self._listener_for(slot))


def choice_in_place(device: Device, slot: Item) -> Image:
    """Return the values that make a slot the playing one, where sounds are edited in place."""
    assert device.in_place
    return image_of(device.in_place.choosing(slot))


def _suits_bank(listener: Listener, slot: Item) -> bool:
    """A receiver takes the slots that a program change alone selects, and a selector takes all the others."""
    return isinstance(listener, Receiver) == slot.area.has_no_banks
