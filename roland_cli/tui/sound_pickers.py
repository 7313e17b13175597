"""The editor's lists of sounds: to open, to load, to store in, and to morph towards."""

from collections.abc import Callable
from typing import ClassVar

from textual.binding import BindingType

from roland_cli.live.jobs import Listing, listing_of, read_listings
from roland_cli.live.worker import Contact, LiveWorker
from roland_cli.lookup.sounds import STAND_IN, Sound, conversion_of, has_stand_in
from roland_cli.registry.pages.categories import category
from roland_cli.registry.pages.page import in_words
from roland_cli.registry.tree import Item
from roland_cli.tui.keys import key
from roland_cli.tui.picker import Picker
from roland_cli.tui.ranking import is_slot_called, rank_name

_CATEGORY_WIDTH = 9


class Items(Picker[Item]):
    """The list of the instrument's other edit buffers and settings, which `o` opens."""

    BINDINGS: ClassVar[list[BindingType]] = [key("enter", "accept", short="opens", shown="Enter")]

    def __init__(self, items: list[Item], here: Item, open_item: Callable[[Item], None]) -> None:
        super().__init__("Open", items, items.index(here) if here in items else 0, 44)
        self._open = open_item

    def label(self, thing: Item) -> tuple[str, str]:
        return thing.path, ""

    def choose(self, thing: Item) -> None:
        self._open(thing)


class Sounds(Picker[Sound]):
    """Sounds under the headings of their banks. The slots' names are read while it is open, those in sight first."""

    def __init__(
        self,
        heading: str,
        worker: LiveWorker,
        sounds: list[Sound],
        listings: dict[Item, Listing],
        start: Item | None,
        on_choice: Callable[[Sound], None],
    ) -> None:
        index = next((at for at, sound in enumerate(sounds) if sound.is_in_slot and sound.item is start), 0)
        super().__init__(heading, sounds, index, 64)
        self.worker = worker
        self._listings = listings
        self._on_choice = on_choice
        self._unread = [sound.item for sound in sounds if sound.is_in_slot and not sound.name]
        self._place_width = min(26, max(26 if sound.made_for else len(sound.place) for sound in sounds))
        self._read_near(index)
        worker.run_in_background(Sounds, read_listings(worker.session, self._unread, listings))

    def on_unmount(self) -> None:
        self._unread.clear()

    def _read_near(self, index: int) -> None:
        near = self.fitting[max(0, index - 5) : index + 15]
        unread = [sound.item for sound in near if sound.is_in_slot and not sound.name]
        self._unread[:] = dict.fromkeys([*unread, *self._unread])

    def _listing(self, sound: Sound) -> Listing:
        listing = self._listings.get(sound.item, Listing()) if sound.is_in_slot else Listing()
        return listing._replace(name=sound.name or listing.name)

    def name_of(self, sound: Sound) -> str:
        """Return a sound's name, as far as it is known yet."""
        return self._listing(sound).name

    def _category(self, sound: Sound) -> str:
        listing = self._listing(sound)
        is_a_sound = sound.is_in_slot or sound.library_id
        return category(sound.item.root, listing.name, listing.category) if is_a_sound else ""

    def group(self, thing: Sound) -> str:
        if thing.is_in_slot:
            return in_words(thing.item.path.rpartition(".")[0])
        if thing.made_for:
            return f"Library, converted from the {thing.made_for}"
        return "Library" if thing.place else "Here"

    def label(self, thing: Sound) -> tuple[str, str]:
        listing = self._listing(thing)
        place = thing.place
        if has_stand_in(self.worker.session.device, thing):
            place = f"{STAND_IN} {thing.library_id}"
        detail = f" {self._category(thing):<{_CATEGORY_WIDTH}}{place[: self._place_width]:>{self._place_width}}"
        return listing.name or listing.values, detail

    def rank(self, thing: Sound) -> int | None:
        if thing.is_in_slot and is_slot_called(thing.item, self.text):
            return 0
        listing = self._listing(thing)
        return rank_name(self.text, listing.name or listing.values, thing.place, self._category(thing))

    def moved_to(self, thing: Sound, *, by_typing: bool) -> None:
        self._read_near(self.index)

    def choose(self, thing: Sound) -> None:
        self._on_choice(thing._replace(name=self.name_of(thing)))


class Browser(Sounds):
    """The list of sounds, each of which is loaded as the cursor comes to it."""

    BINDINGS: ClassVar[list[BindingType]] = [
        key("escape", "leave", short="goes back", shown="Esc"),
        key("enter", "accept", short="keeps", shown="Enter"),
        key("up,shift+tab", "move(-1)", short="listen", shown="↑ ↓"),
    ]
    _tried: Sound | None = None
    after_leaving: Callable[[], None]

    def _load(self, sound: Sound) -> None:
        if sound is not self._tried:
            self._tried = sound
            self.worker.load(sound, during=self)
            if self.worker.session.is_instrument:
                self.worker.play()

    def catch_up(self) -> None:
        """A slot that cannot be asked for its name shows it once it has been loaded."""
        sound = self.worker.synchronizer.sound
        state = self.worker.state
        has_arrived = self.worker.contact is Contact.VERIFIED and sound is self._tried
        if has_arrived and sound and sound.is_in_slot and state.item.name_param and not self.name_of(sound):
            self._listings[sound.item] = listing_of(state.item, state.image)

    def moved_to(self, thing: Sound, *, by_typing: bool) -> None:
        super().moved_to(thing, by_typing=by_typing)
        if not by_typing:
            self._load(thing)

    def choose(self, thing: Sound) -> None:
        self._load(thing)
        super().choose(thing)
        session = self.worker.session
        if (conversion := conversion_of(session.device, thing)) and conversion.told:
            self.worker.do(lambda: session.reporter.note(" ".join(conversion.told)))

    def action_leave(self) -> None:
        super().action_leave()
        self.worker.do(lambda: self.worker.take_back(only_during=self))
        self.after_leaving()
