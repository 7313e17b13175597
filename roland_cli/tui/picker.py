"""A list that typing narrows. It draws only the lines in sight, since some lists have thousands."""

from collections.abc import Sequence
from typing import ClassVar, Generic, TypeVar

from rich.segment import Segment
from textual.binding import BindingType

from roland_cli.render.styles import ALARM, CURSOR, DIM, HEADING_HERE, PLAIN, Row, fit, wrapped
from roland_cli.tui.dialogs import Typing
from roland_cli.tui.keys import key
from roland_cli.tui.ranking import rank_name

Thing = TypeVar("Thing")
_ALL_THE_WAY = 10**6


class Picker(Typing, Generic[Thing]):
    """A subclass says what its things are called, and what choosing one does."""

    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "accept", short="chooses", shown="Enter"),
        key("up,shift+tab", "move(-1)"),
        key("down,tab", "move(1)"),
        key("pageup,shift+up", "move(-10)"),
        key("pagedown,shift+down", "move(10)"),
        key("home", "to_end(-1)"),
        key("end", "to_end(1)"),
    ]

    def __init__(self, heading: str, things: Sequence[Thing], start: int = 0, width: int = 60) -> None:
        super().__init__(heading, "", "", self.take_typed, width)
        self.input.placeholder = "type to narrow the list"
        self._things = things
        self.fitting = things
        self.index = start
        self._top = start - 5
        self._entries: list[int | str] | None = None  # the places of what fits, with headings between them

    def label(self, thing: Thing) -> tuple[str, str]:
        """Return a thing's name, and a detail to show beside that."""
        raise NotImplementedError

    def group(self, thing: Thing) -> str:
        """Return the heading under which a thing stands while the list is whole."""
        return ""

    def choose(self, thing: Thing) -> None:
        """Act on the user's choice."""
        raise NotImplementedError

    def rank(self, thing: Thing) -> int | None:
        """Return how well a thing fits the typed text, or None if it does not."""
        return rank_name(self.text, *self.label(thing))

    def moved_to(self, thing: Thing, *, by_typing: bool) -> None:
        """Act on the highlight coming to rest on another thing."""

    def highlight_lost(self) -> None:
        """React to a text that nothing fits."""

    def take_typed(self, text: str) -> None:
        """Act on Enter while nothing fits."""
        raise ValueError(f"Nothing fits '{text}'.")

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """Home and End move in the text, if there is one."""
        return action != "to_end" or not self.text

    def action_accept(self) -> None:
        if self.fitting:
            self.attempt(lambda: self.choose(self.fitting[self.index]))
        else:
            super().action_accept()

    def action_move(self, count: int) -> None:
        self.fault = ""
        if self.fitting:
            self.index = min(max(self.index + count, 0), len(self.fitting) - 1)
            self.moved_to(self.fitting[self.index], by_typing=False)

    def action_to_end(self, direction: int) -> None:
        self.action_move(direction * _ALL_THE_WAY)

    def on_mouse_scroll_up(self) -> None:
        self.action_move(-1)
        self.changed()

    def on_mouse_scroll_down(self) -> None:
        self.action_move(1)
        self.changed()

    def narrowed(self) -> Sequence[Thing]:
        """Return what fits the text, the best first."""
        ranked = [(rank, index) for index, thing in enumerate(self._things) if (rank := self.rank(thing)) is not None]
        return [self._things[index] for _, index in sorted(ranked)]

    def text_changed(self) -> None:
        self.fitting = self.narrowed() if self.text.strip() else self._things
        self.index = 0
        self._entries = None
        if not self.fitting:
            self.highlight_lost()
        elif self.text.strip():
            self.moved_to(self.fitting[0], by_typing=True)

    def catch_up(self) -> None:
        """A name that has just been read may fit where nothing did."""
        if not self.fitting and self.narrowed():
            self.text_changed()

    @property
    def entries(self) -> list[int | str]:
        if self._entries is None:
            self._entries = []
            last = ""
            for index, thing in enumerate(self.fitting):
                group = "" if self.text.strip() else self.group(thing)
                self._entries += [group, index] if group != last else [index]
                last = group
        return self._entries

    def click_line(self, x: int, line: int, *, is_second: bool) -> None:
        entry = self.entries[self._top + line] if self._top + line < len(self.entries) else ""
        if isinstance(entry, int):
            self.action_move(entry - self.index)
            if is_second:
                self.action_accept()

    def title_now(self) -> str:
        count = f"{self.index + 1:,} of {len(self.fitting):,}" if self.fitting else "nothing fits"
        return f"{self.heading}: {count}"

    def _line(self, entry: int | str, width: int) -> Row:
        if isinstance(entry, str):
            return [Segment(fit(entry, width), HEADING_HERE)]
        name, detail = self.label(self.fitting[entry])
        detail = fit(detail, max(width * 3 // 5, width - len(name) - 2)).rstrip()
        styles = (CURSOR, CURSOR) if entry == self.index else (PLAIN, DIM)
        return [Segment(fit(name, width - len(detail)), styles[0]), Segment(detail, styles[1])]

    def lines(self, width: int, height: int) -> list[Row]:
        entries = self.entries
        room = min(height, max(3, len(self._things), len(entries)))
        place = entries.index(self.index) if self.fitting else 0
        highest = place - 1 if room > 1 and place and isinstance(entries[place - 1], str) else place
        self._top = max(0, min(max(self._top, place + 1 - room), highest, len(entries) - room))
        rows = [self._line(entry, width) for entry in entries[self._top : self._top + room]]
        rows += [[]] * (room - len(rows))
        if fault := wrapped(self.fault, width)[:room]:
            rows[-len(fault) :] = [[Segment(line, ALARM)] for line in fault]
        return rows
