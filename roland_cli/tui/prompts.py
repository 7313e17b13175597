"""What opens over the pages: a line to type on, a list to search, a question, some text."""

from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from rich.segment import Segment
from rich.style import Style

from roland_cli.errors import RolandError
from roland_cli.render.styles import (
    ALARM,
    CURSOR,
    DIM,
    HEADING,
    HEADING_HERE,
    PLAIN,
    STRONG,
    Row,
    ends,
    fit,
    padded,
    wrapped,
)
from roland_cli.tui.ranking import rank_name

Thing = TypeVar("Thing")
_LEAPS = {"up": -1, "down": 1, "shift+tab": -1, "tab": 1, "pageup": -10, "pagedown": 10}
_LEAPS |= {"shift+up": -10, "shift+down": 10, "home": -(10**6), "end": 10**6}


def framed(title: str, rows: list[Row], hint: str, width: int) -> list[Row]:
    """Draw a box around a prompt's rows, with its title above and a hint below."""

    def edge(left: str, text: str, right: str, style: Style) -> Row:
        text = f" {fit(text, width - 6).rstrip()} " if text else ""
        middle = Segment(text, style)
        return [Segment(f"{left}─", HEADING), middle, Segment("─" * (width - 3 - middle.cell_length) + right, HEADING)]

    body = [[Segment("│ ", HEADING), *padded(row, width - 4), Segment(" │", HEADING)] for row in rows]
    return [edge("╭", title, "╮", HEADING_HERE), *body, edge("╰", hint, "╯", DIM)]


class Prompt:
    """It takes every key until it is done."""

    done = False
    width = 60

    def key(self, key: str, character: str) -> None:
        """Act on a key."""
        raise NotImplementedError

    def rows(self, width: int, height: int) -> list[Row]:
        """Draw the prompt."""
        raise NotImplementedError

    def catch_up(self) -> None:
        """Act on what has happened meanwhile, other than keys."""

    def click(self, x: int, line: int, twice: bool) -> None:
        """Act on a click on one of the prompt's own lines."""


class Notice(Prompt):
    """Lines to read, such as the help on the keys."""

    width = 78

    def __init__(self, title: str, lines: Sequence[tuple[str, ...]]) -> None:
        """Each line has a key and what it does, twice."""
        self._title = title
        self._lines = lines

    def key(self, key: str, character: str) -> None:
        self.done = True

    def click(self, x: int, line: int, twice: bool) -> None:
        self.done = True

    def rows(self, width: int, height: int) -> list[Row]:
        styles = (STRONG, PLAIN, STRONG, PLAIN)
        rows = [list(map(Segment, map(str.ljust, line, (11, 30, 6, 0)), styles)) for line in self._lines]
        return framed(self._title, rows[: height - 2], "any key closes this", width)


class Question(Prompt):
    """A question to be answered with yes or no."""

    def __init__(self, text: str, answer: Callable[[bool], None]) -> None:
        self._text = text
        self._answer = answer
        self._last_line = 0

    def key(self, key: str, character: str) -> None:
        """Answer the question. Only y agrees, so that a key meant for something else overwrites nothing."""
        if character.lower() in ("y", "n", "q") or key == "escape":
            self.done = True
            self._answer(character.lower() == "y")

    def click(self, x: int, line: int, twice: bool) -> None:
        if line == self._last_line and 3 <= x < 14:
            self.key("", "y" if x < 8 else "n")

    def rows(self, width: int, height: int) -> list[Row]:
        rows = [[Segment(line, STRONG)] for line in wrapped(self._text, width - 4)]
        self._last_line = len(rows) + 1
        return framed("", rows, "y yes  n no", width)


class Typing(Prompt):
    """A line of text. What it starts with is replaced by the first letter typed, and kept by Backspace."""

    width = 44

    def __init__(self, title: str, text: str, about: str, accept: Callable[[str], None]) -> None:
        self.title = title
        self.text = text
        self._about = about
        self._accept = accept
        self._untouched = bool(text)
        self.fault = ""

    def key(self, key: str, character: str) -> None:
        self.fault = ""
        if key == "escape":
            self.done = True
        elif key == "enter":
            self._try(lambda: self._accept(self.text))
        else:
            self.edit(key, character)

    def _try(self, accept: Callable[[], None]) -> None:
        try:
            accept()
            self.done = True
        except (ValueError, RolandError) as error:
            self.fault = str(error)

    def edit(self, key: str, character: str) -> None:
        """Change the typed text by one key."""
        if key == "backspace":
            self.text = self.text[:-1]
        elif key in ("ctrl+u", "delete"):
            self.text = ""
        elif character:
            self.text = character if self._untouched else (self.text + character)[:200]
        self._untouched = False

    def typed_row(self, width: int) -> Row:
        """Draw the typed text with its cursor."""
        text = fit(self.text[-(width - 3) :], width - 3)[: len(self.text)]
        return [Segment("> ", HEADING), Segment(text, CURSOR if self._untouched else STRONG), Segment(" ", CURSOR)]

    def rows(self, width: int, height: int) -> list[Row]:
        below = [
            [Segment(line, ALARM if self.fault else DIM)] for line in wrapped(self.fault or self._about, width - 4)
        ]
        return framed(self.title, [self.typed_row(width - 4), *below[: height - 3]], "Enter sets  Esc leaves", width)


class Picker(Typing, Generic[Thing]):
    """A list that typing narrows. A subclass says what its things are called, and what choosing one does."""

    hint = "Enter chooses  Esc leaves"

    def __init__(self, title: str, things: Sequence[Thing], start: int = 0) -> None:
        super().__init__(title, "", "", self.take_text)
        self._things = things
        self.fitting = things
        self.index = start
        self._top = start - 5

    def label(self, thing: Thing) -> tuple[str, str]:
        """Return a thing's name, and a detail to show beside that."""
        raise NotImplementedError

    def choose(self, thing: Thing) -> None:
        """Act on the user's choice."""
        raise NotImplementedError

    def rank(self, thing: Thing) -> int | None:
        """Return how well a thing fits the typed text, or None if it does not."""
        return rank_name(self.text, *self.label(thing))

    def moved_to(self, thing: Thing, by_typing: bool) -> None:
        """Act on the highlight coming to rest on another thing."""

    def highlight_lost(self) -> None:
        """React to a text that nothing fits."""

    def take_text(self, text: str) -> None:
        """Act on Enter while nothing fits."""
        raise ValueError(f"Nothing fits '{text}'.")

    def leave(self) -> None:
        """Act on the list being closed without a choice."""

    def key(self, key: str, character: str) -> None:
        before = self.text
        self.fault = ""
        if key in _LEAPS:
            self._move(self.index + _LEAPS[key])
        elif key == "enter" and self.fitting:
            self._try(lambda: self.choose(self.fitting[self.index]))
        else:
            super().key(key, character)
        if key == "escape":
            self.leave()
        elif self.text != before:
            self._narrow()

    def _move(self, index: int) -> None:
        if self.fitting:
            self.index = min(max(index, 0), len(self.fitting) - 1)
            self.moved_to(self.fitting[self.index], by_typing=False)

    def narrowed(self) -> Sequence[Thing]:
        """Return what fits the text, the best first."""
        ranked = [(rank, index) for index, thing in enumerate(self._things) if (rank := self.rank(thing)) is not None]
        return [self._things[index] for _, index in sorted(ranked)]

    def _narrow(self) -> None:
        self.fitting = self.narrowed() if self.text.strip() else self._things
        self.index = 0
        if not self.fitting:
            self.highlight_lost()
        elif self.text.strip():
            self.moved_to(self.fitting[0], by_typing=True)

    def click(self, x: int, line: int, twice: bool) -> None:
        index = self._top + line - 2
        if line >= 2 and index < len(self.fitting):
            self._move(index)
            if twice:
                self.key("enter", "")

    def rows(self, width: int, height: int) -> list[Row]:
        room = max(1, min(height - 3, max(3, len(self._things))))
        inner = width - 4
        self._top = max(0, min(max(self._top, self.index + 1 - room), self.index, len(self.fitting) - room))
        count = f"{self.index + 1:,} of {len(self.fitting):,}" if self.fitting else "nothing fits"
        rows = [ends(self.typed_row(inner - len(count)), [Segment(count, DIM)], inner)]
        for index, thing in enumerate(self.fitting[self._top : self._top + room], self._top):
            name, detail = self.label(thing)
            detail = fit(detail, max(inner // 2, inner - len(name) - 2)).rstrip()
            styles = (CURSOR, CURSOR) if index == self.index else (PLAIN, DIM)
            rows.append([Segment(fit(name, inner - len(detail)), styles[0]), Segment(detail, styles[1])])
        rows += [[]] * (room + 1 - len(rows))
        if self.fault:
            fault = wrapped(self.fault, inner)[:room]
            rows[-len(fault) :] = [[Segment(line, ALARM)] for line in fault]
        return framed(self.title, rows, self.hint, width)
