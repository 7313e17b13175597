"""The editor's lists of values: all that one value can be, and all the values that a sound has."""

from collections.abc import Callable, Sequence
from typing import ClassVar, NamedTuple

from textual.binding import BindingType

from roland_cli.live.edit_state import EditState
from roland_cli.live.jobs import Listing, read_listings
from roland_cli.live.worker import LiveWorker
from roland_cli.registry.names.fields import View
from roland_cli.registry.names.slots import slot_label
from roland_cli.registry.pages.glossary import explained
from roland_cli.registry.tree import Item
from roland_cli.render.boxes.box import Wording, worded
from roland_cli.render.cells import shown
from roland_cli.tui.keys import key
from roland_cli.tui.picker import Picker
from roland_cli.tui.ranking import is_slot_called, names_of, rank_path
from roland_cli.tui.sheet import Sheet, Spot
from roland_cli.tui.value_lists import Option, typed_value


class Choices(Picker[Option]):
    """The value follows the highlight, and is heard. Leaving takes all of that back."""

    BINDINGS: ClassVar[list[BindingType]] = [
        key("escape", "leave", short="goes back", shown="Esc"),
        key("enter", "accept", short="keeps", shown="Enter"),
    ]

    def __init__(
        self, worker: LiveWorker, views: list[View], options: list[Option], heading: str, hear: Callable[[], None]
    ) -> None:
        value = worker.state.value(views[0]) or b""
        start = next((index for index, option in enumerate(options) if option.is_value(value)), 0)
        slots = [option.slot for option in options if option.slot and not option.name]
        longest = max(len(option.name) for option in options) + (22 if slots else 0)
        super().__init__(heading, options, start, max(40, min(60, longest + 6)))
        self._worker = worker
        self._views = views
        self._hear = hear
        self._listings: dict[Item, Listing] = {}
        self._unread = slots
        worker.run_in_background(Choices, read_listings(worker.session, slots, self._listings))

    def on_unmount(self) -> None:
        self._unread.clear()

    def label(self, thing: Option) -> tuple[str, str]:
        if not thing.slot:
            return thing.name, ""
        name = thing.name or self._listings.get(thing.slot, Listing()).name
        return f"{slot_label(self._worker.session.device, thing.slot)}  {name}", ""

    def rank(self, thing: Option) -> int | None:
        return 0 if thing.slot and is_slot_called(thing.slot, self.text) else super().rank(thing)

    def _typed(self) -> bytes | None:
        """What `set` would take is taken here too: another name for a label, or the numbers of a wave."""
        try:
            return typed_value(self._worker.session.device, self._views[0], self.text)
        except ValueError:
            return None

    def narrowed(self) -> Sequence[Option]:
        typed = self._typed()
        meant = [option for option in self._things if option.value == typed][:1]
        if typed is not None and not meant:
            return [Option(shown(self._views[0].kind, typed), typed)]
        return [*meant, *(option for option in super().narrowed() if option not in meant)]

    def choose(self, thing: Option) -> None:
        self._worker.change([(view, thing.value) for view in self._views], during=self)

    def moved_to(self, thing: Option, *, by_typing: bool) -> None:
        """A value that is in no list is set only by Enter: it may be the start of another."""
        if thing in self._things:
            self.choose(thing)
            self._hear()
        else:
            self.highlight_lost()

    def highlight_lost(self) -> None:
        """Take back what the first letters chose on the way."""
        self._worker.take_back(only_during=self)

    def take_typed(self, text: str) -> None:
        self.choose(Option(text, self._views[0].kind.parse(text)))

    def action_leave(self) -> None:
        super().action_leave()
        self.highlight_lost()


class Target(NamedTuple):
    """A value that can be jumped to: its place on the pages, and the names that find it."""

    spot: Spot
    column: int
    view: View
    above: str
    names: list[str]
    words: str

    def rank(self, typed: str) -> int | None:
        """Return how well it fits a text, or None if it does not."""
        path = typed.strip().lower().removeprefix(f"{self.view.block.item.path.lower()}.")
        return rank_path(path, self.above, self.names, self.words, explained(self.view))


def targets_in(sheet: Sheet) -> list[Target]:
    """Return every value of the pages.

    Of equal fits, the chosen tone's comes first, and a value's own line before one that stands for several.
    """
    known: dict[object, list[str]] = {}
    targets = []
    for spot, column, view in sheet.everything():
        section = sheet.section_at(spot)
        words = f"{section.title} {section.columns[column].title} {section.lines[spot.line].label}".lower()
        names = known.get(view.field) or known.setdefault(view.field, names_of(view))
        above = f"{view.block.path}.".lower()[len(view.block.item.path) + 1 :]
        targets.append(Target(spot, column, view, above, names, words))
    return sorted(
        targets, key=lambda each: (not sheet.is_chosen(each.spot, each.column), len(each.view.field.rows) > 1)
    )


def go_to(sheet: Sheet, path: str) -> None:
    """Move the cursor to the value that fits a path best."""
    ranked = [(rank, target) for target in targets_in(sheet) if (rank := target.rank(path)) is not None]
    if ranked:
        _, best = min(ranked, key=lambda pair: pair[0])
        sheet.go(best.spot, best.column)


class Jump(Picker[Target]):
    """The list of all of an item's values, which `/` opens."""

    BINDINGS: ClassVar[list[BindingType]] = [key("enter", "accept", short="jumps", shown="Enter")]

    def __init__(self, state: EditState, sheet: Sheet, wording: Wording) -> None:
        super().__init__("Go to", targets_in(sheet), width=70)
        self._state = state
        self._sheet = sheet
        self._wording = wording

    def label(self, thing: Target) -> tuple[str, str]:
        value = self._state.value(thing.view)
        text = worded(thing.view, value, self._wording) if value else ""
        return thing.above + thing.view.name, text

    def rank(self, thing: Target) -> int | None:
        return thing.rank(self.text)

    def choose(self, thing: Target) -> None:
        self._sheet.go_to_value(thing.view)  # the pages may have been laid out anew meanwhile
