"""The editor's keys that reach other sounds: open, browse and store."""

from typing import ClassVar

from textual.binding import BindingType

from roland_cli.errors import UsageError
from roland_cli.live import jobs
from roland_cli.live.opening import items_to_open
from roland_cli.lookup.sounds import Sound, from_library, in_slot, slots_like
from roland_cli.memory.image import name_of
from roland_cli.operations.store import how_to_store
from roland_cli.registry.tree import Item
from roland_cli.transaction.permission import why_unwritable
from roland_cli.tui.dialogs import Typing
from roland_cli.tui.editor_values import Values
from roland_cli.tui.keys import key
from roland_cli.tui.sound_pickers import Browser, Items, Sounds

_LIBRARY = "library"


class OtherSounds(Values):
    """Opening another item, loading another sound, and storing this one."""

    BINDING_GROUP_TITLE = "Other sounds"
    BINDINGS: ClassVar[list[BindingType]] = [
        key("b", "browse", "browse banks and library", short="browse"),
        key("s", "store", "store", short="store"),
        key("o", "open_item", "open another part or item", short="open"),
    ]

    def _open_item(self, item: Item) -> None:
        self.slot = None
        self.worker.do(lambda: self.worker.synchronizer.open(item))
        self.hold_keys()

    def action_open_item(self) -> None:
        self.open(Items(items_to_open(self.worker.session), self.state.item, self._open_item))

    def action_turn(self, direction: int) -> None:
        """Where there is no other page, Tab offers what else there is to open."""
        if not (self.sheet.pages and self.sheet.turn(direction)):
            self.action_open_item()

    def _in_slots(self) -> list[Sound]:
        return list(map(in_slot, slots_like(self.worker.session, self.state.item)))

    def other_sounds(self) -> list[Sound]:
        """Return the sounds that can take this one's place: those in slots, and then the library's."""
        sounds = self._in_slots()
        kind = self.state.item.layout.name
        with self.errors_as_notes():
            kept = from_library(self.worker.session, converting=True)
            fitting = [sound for sound in kept if sound.item.layout.name == kind]
            sounds += sorted(fitting, key=lambda sound: sound.made_for)
        return sounds

    def action_browse(self) -> None:
        """In a file, a stored sound is edited where it lies. So there, the others are opened and not loaded over it."""
        item = self.state.item
        if item.area.is_bank:
            self.open(Sounds("Open", self.worker, self._in_slots(), self.listings, item, self._open_sound))
            return
        sounds = self.other_sounds()
        if not sounds:
            raise UsageError(f"There is no other {item.layout.name} to load. `roland library add` collects some.")
        browser = Browser("Sounds", self.worker, sounds, self.listings, self.slot, self._loaded)
        browser.after_leaving = self.hold_keys
        self.open(browser)

    def _open_sound(self, sound: Sound) -> None:
        self._open_item(sound.item)

    def _loaded(self, sound: Sound) -> None:
        self.slot = sound.item if sound.is_in_slot else None
        self.hold_keys()

    def action_store(self) -> None:
        session = self.worker.session
        item = self.state.item
        if not self.device.is_sound(item):
            raise UsageError(f"{item.path} holds settings, which have no slot to be stored in.")
        self.state.stop_comparing()
        slots = [slot for slot in slots_like(session, item) if slot.layout.name == item.layout.name]
        slots = [slot for slot in slots if session.reaches(slot)]
        sounds = [in_slot(slot) for slot in slots if not why_unwritable(session, slot)]
        if not sounds and session.is_instrument:
            self.say(f"MIDI cannot store a single sound. {how_to_store(self.device)}")
        sounds.append(Sound(item, "A copy in the library", _LIBRARY, {}))
        self.open(Sounds("Store in", self.worker, sounds, self.listings, self.slot, self._store_in))

    def _store_in(self, place: Sound) -> None:
        def store() -> None:
            jobs.store_in(self.worker, place.item)
            self.slot = place.item
            self.listings.pop(place.item, None)
            self.chosen.names.pop(place.item, None)

        def keep(name: str) -> None:
            note = self.worker.session.reporter.note
            self.worker.do(lambda: note(f"Kept in the library as {jobs.keep(self.worker, [], name.strip())}."))

        if place.is_in_slot:
            self.worker.do(store)
            self.hold_keys()
        else:
            self.open(Typing("Name in the library", name_of(self.state.image, self.state.item) or "", "", keep))
