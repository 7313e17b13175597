"""Bringing a sound into an edit buffer so that it can be heard at once. It is verified while it plays."""

from typing import NamedTuple

from roland_cli.errors import InstrumentError
from roland_cli.lookup.selection import Selection, Selections
from roland_cli.lookup.sounding import Sounding
from roland_cli.lookup.sounds import Sound, with_bytes
from roland_cli.memory.image import Image
from roland_cli.memory.pairing import moved
from roland_cli.registry.selectors import Selector
from roland_cli.registry.tree import Item
from roland_cli.session import Session
from roland_cli.transaction.interactive import InteractiveTransaction


class Loaded(NamedTuple):
    """Where a sound went, and how."""

    buffer: Item
    image: Image  # what it should hold now; empty for a sound that was selected
    selector: Selector | None = None  # the one that selected it


class SoundLoader:
    """Loads sounds from anywhere, for `audition` and the panel. A slot is selected, and any other sound is sent."""

    def __init__(self, session: Session, writing: InteractiveTransaction) -> None:
        self._session = session
        self._device = session.device
        self._writing = writing
        self.sounding = Sounding(session, writing.snapshot.read)
        self._selections = Selections(session, self.sounding)

    def _select(self, slot: Item, buffer: Item, selection: Selection) -> Loaded:
        self._writing.cue(slot, selection)
        if any(each.block.item is buffer and not each.accessory for each in self._device.selectors):
            self.sounding.forget()  # a performance brings its parts' channels
        listener = selection.listener
        return Loaded(buffer, {}, listener if isinstance(listener, Selector) else None)

    def _select_without_bank(self, slot: Item, near: Item | None) -> Loaded:
        """Where no row shows the slot, only the whole sound can tell that it has come. So this waits for it."""
        selection = self._selections.to_hear_near(slot, near)
        assert selection.listener
        self._writing.select(slot, selection)
        return Loaded(selection.listener.loads[0], {})

    def _refuse_empty(self, slot: Item) -> None:
        may_be_empty = slot.area.is_requestable and self._device.may_be_silent(slot)
        if may_be_empty and not self._writing.read(slot.blocks[:1]):
            raise InstrumentError(f"Nothing is stored in {slot.path}.")

    def load(self, sound: Sound, near: Item | None) -> Loaded:
        """Replace an edit buffer with a sound: `near`, if that is of its kind. What it held is saved first."""
        sound = with_bytes(self._session, sound)
        slot = sound.item
        image = sound.image
        if image is None and self._device.is_in_place(slot):
            self._writing.choose_in_place(slot)
            return Loaded(slot, {})
        if image is None and self._session.is_instrument and slot.area.has_no_banks:
            return self._select_without_bank(slot, near)
        into_block = self._selections.selector_into_block(slot)
        buffer = into_block.loads[0] if into_block else self.sounding.buffer_near(slot, near)
        if image is None:
            self._refuse_empty(slot)
            if selection := self._selections.to_hear_in(slot, buffer):
                return self._select(slot, buffer, selection)
            image = self._writing.read(slot.blocks)
        place = into_block.into if into_block else None
        image = moved(image, [(slot, place or buffer)])
        self._writing.offer(image, as_it_is=True)
        return Loaded(buffer, image)

    def confirm(self, sound: Sound, loaded: Loaded) -> bool:
        """Make sure of a sound that was loaded. Returns whether it had to be mended, and so has not been heard yet."""
        writing = self._writing
        if selector := loaded.selector:
            if selector.shows(sound.item, writing.read([selector.block]).get(selector.block, b"")):
                return False
            writing.select(sound.item, self._selections.to_hear_by(selector))
            return True
        was_right = len(writing.look(list(loaded.image))) == len(loaded.image)
        writing.verify()
        return not was_right
