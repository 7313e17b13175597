"""The editor's lists: a value's choices, every parameter, the instrument's other items, sounds and slots."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from roland_cli.live.jobs import read_names
from roland_cli.live.worker import LiveWorker
from roland_cli.lookup.sounds import Sound
from roland_cli.registry.names.fields import View
from roland_cli.registry.tree import Item
from roland_cli.registry.values.kinds import Choice
from roland_cli.render.cells import shown
from roland_cli.tui.prompts import Picker
from roland_cli.tui.ranking import names_of, rank_path
from roland_cli.tui.sheet import Sheet, Spot
from roland_cli.tui.value_lists import is_value


class Choices(Picker[str]):
    """The value follows the highlight, and is heard. Leaving takes all of that back."""

    width = 40
    hint = "Enter keeps  Esc goes back"

    def __init__(
        self, worker: LiveWorker, views: list[View], choices: dict[str, bytes], title: str, hear: Callable[[], None]
    ) -> None:
        value = worker.state.value(views[0]) or b""
        start = next((index for index, choice in enumerate(choices.values()) if is_value(choice, value)), 0)
        super().__init__(title, list(choices), start)
        self._worker = worker
        self._views = views
        self._choices = choices
        self._hear = hear
        self.width = max(self.width, min(60, max(map(len, choices)) + 6))

    def label(self, thing: str) -> tuple[str, str]:
        """Return a choice, and the other name that `set` takes for it."""
        kind = self._views[0].kind
        if not isinstance(kind, Choice) or not kind.second:
            return thing, ""
        return thing, kind.second.labels.get(kind.decode(self._choices[thing]), "")

    def _typed(self) -> bytes | None:
        """What `set` would take is taken here too: another name for a label, or the numbers of a wave."""
        try:
            return self._views[0].kind.parse(self.text)
        except ValueError:
            return None

    def narrowed(self) -> Sequence[str]:
        fitting = super().narrowed()
        typed = self._typed()
        meant = [name for name, value in self._choices.items() if value == typed][:1]
        if typed is not None and not meant:
            return []
        return [*meant, *(name for name in fitting if name not in meant)]

    def _set(self, value: bytes) -> None:
        self._worker.change([(view, value) for view in self._views], during=self)

    def moved_to(self, thing: str, by_typing: bool) -> None:
        self._set(self._choices[thing])
        self._hear()

    def highlight_lost(self) -> None:
        """Take back what the first letters chose on the way."""
        self.leave()

    def choose(self, thing: str) -> None:
        self._set(self._choices[thing])

    def take_text(self, text: str) -> None:
        self._set(self._views[0].kind.parse(text))

    def leave(self) -> None:
        self._worker.take_back(only_during=self)


class Target(NamedTuple):
    """A value that can be jumped to: its place on the pages, and the names that find it."""

    spot: Spot
    column: int
    view: View
    above: str
    names: list[str]
    words: str


class Jump(Picker[Target]):
    """The list of all of an item's values, which `/` opens."""

    hint = "Enter jumps  Esc leaves"
    width = 66

    def __init__(self, worker: LiveWorker, sheet: Sheet) -> None:
        self._state = worker.state
        self._sheet = sheet
        known: dict[object, list[str]] = {}
        targets = []
        for spot, column, view in sheet.everything():
            section = sheet.section_at(spot)
            words = f"{section.title} {section.columns[column].title} {section.lines[spot.line].label}".lower()
            names = known.get(view.field) or known.setdefault(view.field, names_of(view))
            targets.append(
                Target(spot, column, view, f"{view.block.path}.".lower()[len(sheet.item.path) + 1 :], names, words)
            )
        # Of equal fits, the chosen tone's comes first, and a value's own line before one that stands for several.
        targets.sort(
            key=lambda target: (not sheet.is_chosen(target.spot, target.column), len(target.view.field.rows) > 1)
        )
        super().__init__("Go to", targets)

    def label(self, thing: Target) -> tuple[str, str]:
        value = self._state.value(thing.view)
        return thing.above + thing.view.name, shown(thing.view.kind, value) if value else ""

    def rank(self, thing: Target) -> int | None:
        typed = self.text.strip().lower().removeprefix(f"{self._sheet.item.path.lower()}.")
        return rank_path(typed, thing.above, thing.names, thing.words)

    def choose(self, thing: Target) -> None:
        self._sheet.go(thing.spot, thing.column)

    def go_to(self, path: str) -> None:
        """Move the cursor to a path, without opening the list."""
        self.text = path
        if fitting := self.narrowed():
            self.choose(fitting[0])


class Items(Picker[Item]):
    """The list of the instrument's other edit buffers and settings, which `o` opens."""

    hint = "Enter opens  Esc leaves"
    width = 44

    def __init__(self, items: list[Item], here: Item, open_item: Callable[[Item], None]) -> None:
        super().__init__("Open", items, items.index(here) if here in items else 0)
        self._open = open_item

    def label(self, thing: Item) -> tuple[str, str]:
        return thing.path, ""

    def choose(self, thing: Item) -> None:
        self._open(thing)


class Sounds(Picker[Sound]):
    """The names of the instrument's slots are read while it is open, those in sight first."""

    width = 56

    def __init__(
        self, title: str, worker: LiveWorker, sounds: list[Sound], names: dict[Item, str], start: Item | None
    ) -> None:
        index = next((at for at, sound in enumerate(sounds) if sound.is_in_slot and sound.item is start), 0)
        super().__init__(title, sounds, index)
        self.worker = worker
        self._names = names
        self._unnamed = [sound.item for sound in sounds if sound.is_in_slot and not sound.name]
        self._read_near(index)
        worker.run_in_background(read_names(worker.session, self._unnamed, names))

    def _read_near(self, index: int) -> None:
        near = [
            sound.item for sound in self.fitting[max(0, index - 5) : index + 15] if sound.is_in_slot and not sound.name
        ]
        self._unnamed[:] = dict.fromkeys([*near, *self._unnamed])

    def label(self, thing: Sound) -> tuple[str, str]:
        return thing.name or (self._names.get(thing.item, "") if thing.is_in_slot else ""), thing.place

    def rank(self, thing: Sound) -> int | None:
        is_its_slot = thing.is_in_slot and self.text.strip().lower() == thing.item.name.lower()
        return 0 if is_its_slot else super().rank(thing)

    def moved_to(self, thing: Sound, by_typing: bool) -> None:
        self._read_near(self.index)

    def key(self, key: str, character: str) -> None:
        super().key(key, character)
        if self.done:
            self.worker.run_in_background(None)


class Browser(Sounds):
    """The list of sounds, each of which is loaded as the cursor comes to it."""

    hint = "↑↓ listen  Enter keeps  Esc goes back"
    _tried: Sound | None = None
    on_choice: Callable[[Sound], None]

    def _load(self, sound: Sound) -> None:
        if sound is not self._tried:
            self._tried = sound
            self.worker.load(sound, during=self)
            if self.worker.session.is_instrument:
                self.worker.play()

    def moved_to(self, thing: Sound, by_typing: bool) -> None:
        super().moved_to(thing, by_typing)
        if not by_typing:
            self._load(thing)

    def choose(self, thing: Sound) -> None:
        self._load(thing)
        self.on_choice(thing)

    def leave(self) -> None:
        self.worker.do(lambda: self.worker.take_back(only_during=self))


class Slots(Sounds):
    """A list in which moving does nothing: the places to store in, or a file's other sounds."""

    on_choice: Callable[[Sound], None]

    def choose(self, thing: Sound) -> None:
        self.on_choice(thing)
