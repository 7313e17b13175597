"""What opens over the pages: the help, a question, a line to type on, and an amount to slide."""

import itertools
from collections.abc import Callable
from typing import ClassVar, Literal

from rich.segment import Segment
from textual import events
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.screen import ModalScreen
from textual.widget import Widget
from textual.widgets import Input

from roland_cli.disk.text import one_line
from roland_cli.errors import RolandError
from roland_cli.registry.values.kinds import Choice
from roland_cli.render.cells import bar
from roland_cli.render.styles import ALARM, DIM, HEADING, PLAIN, STRONG, Row, fit, padded, wrapped
from roland_cli.tui.keys import KeyLine, declared_by, key, with_short_words
from roland_cli.tui.layer import Layer

Side = Literal["left", "center", "right"]
_FRAME_WIDTH = 4  # the border and the padding
_LONGEST_TEXT = 200
_PERCENT = Choice(0, 100, 1, [], "%")


class Dialog(Layer, ModalScreen[None], inherit_bindings=False):
    """A box over the screen, which takes every key until it is done. Its keys' short words stand on its lower edge."""

    DEFAULT_CSS = """
    Dialog, Dialog:ansi { background: transparent; overflow: hidden; align: center top; }
    Dialog > Vertical {
        height: auto; padding: 0 1; background: ansi_default; border: round ansi_cyan;
        border-title-style: bold; border-subtitle-color: ansi_default; border-subtitle-align: left;
    }
    Dialog Input, Dialog Input:focus { background-tint: transparent; text-style: bold; }
    Dialog Input > .input--cursor, Dialog Input:ansi > .input--cursor {
        background: ansi_default; color: ansi_default; text-style: reverse;
    }
    Dialog Input > .input--selection { background: ansi_default; color: ansi_default; text-style: reverse; }
    """
    BINDINGS: ClassVar[list[BindingType]] = [key("escape", "leave", short="leaves", shown="Esc")]

    def __init__(self, heading: str, width: int = 60) -> None:
        super().__init__()
        self.heading = heading
        self.box_width = width
        self.side: Side = "center"
        self._box = Vertical()

    def above_lines(self) -> list[Widget]:
        """Return the widgets that stand above its lines."""
        return []

    def compose(self) -> ComposeResult:
        with self._box:
            yield from self.above_lines()
            yield self.canvas

    def on_mount(self) -> None:
        self.styles.align_horizontal = self.side
        self._box.border_subtitle = Content(self.hint())
        self.draw()

    def hint(self) -> str:
        """Return the words on its lower edge."""
        by_key = {each.key_display: word for word, each in with_short_words(type(self)).items()}
        return "  ".join(f"{name} {word}" for name, word in reversed(by_key.items()))

    def title_now(self) -> str:
        """Return the words on its upper edge."""
        return self.heading

    def lines(self, width: int, height: int) -> list[Row]:
        """Return at most so many lines to show."""
        raise NotImplementedError

    def most_height(self, screen_height: int) -> int:
        """Return how high the box may be. It leaves the lines above and below the pages in sight."""
        return screen_height - 5

    def lines_above(self, spare: int) -> int:
        """Return how many of the screen's spare lines lie above the box."""
        return min(6, (spare - 1) // 2)

    def draw(self) -> None:
        screen_width, screen_height = self.app.size
        width = max(_FRAME_WIDTH + 1, min(self.box_width, screen_width - 2))
        around = 2 + len(self.above_lines())
        room = max(1, self.most_height(screen_height) - around)
        rows = self.lines(width - _FRAME_WIDTH, room)[:room]
        self._box.styles.width = width
        self._box.styles.margin = (max(0, self.lines_above(screen_height - around - len(rows))), 1, 0, 1)
        self.canvas.styles.height = len(rows)
        title = one_line(self.title_now())
        if title != self.title:
            self.title = title
            self._box.border_title = Content(title)
        self.canvas.show(rows, width - _FRAME_WIDTH)

    def catch_up(self) -> None:
        """Act on what has happened meanwhile, other than keys."""

    def action_leave(self) -> None:
        self.is_done = True

    def click_line(self, x: int, line: int, *, is_second: bool) -> None:
        """Act on a click on one of its lines."""

    def on_click(self, event: events.Click) -> None:
        if self.is_done:
            return
        if self.canvas.region.contains(event.screen_x, event.screen_y):
            left, top = self.canvas.region.offset
            self.click_line(event.screen_x - left, event.screen_y - top, is_second=event.chain > 1)
        elif not self._box.region.contains(event.screen_x, event.screen_y):
            self.action_leave()
        self.changed()


class Help(Dialog):
    """Every key of a screen, and what it does."""

    def __init__(self, screen: type, remarks: list[str]) -> None:
        super().__init__("Keys", 80)
        self._remarks = remarks
        self._entries: list[Row] = []
        for heading, bindings in declared_by(screen):
            told = [
                [Segment(fit(each.key_display or "", 10), STRONG), Segment(each.tooltip, PLAIN)]
                for each in bindings
                if each.tooltip
            ]
            self._entries += [[Segment(heading, HEADING)], *told] if heading else told

    def hint(self) -> str:
        return "any key closes this"

    def most_height(self, screen_height: int) -> int:
        return screen_height

    def lines(self, width: int, height: int) -> list[Row]:
        half = (len(self._entries) + 1) // 2
        pairs = itertools.zip_longest(self._entries[:half], self._entries[half:], fillvalue=list[Segment]())
        rows = [padded(left, width // 2) + right for left, right in pairs]
        return rows + [[Segment(remark, DIM)] for remark in self._remarks]

    def unbound_key(self, character: str) -> None:
        self.is_done = True

    def click_line(self, x: int, line: int, *, is_second: bool) -> None:
        self.is_done = True


class Question(Dialog):
    """A question to be answered with yes or no. Only y agrees, so a key meant for something else overwrites nothing."""

    BINDINGS: ClassVar[list[BindingType]] = [
        key("y,Y", "agree", short="yes"),
        key("n,N,q,escape", "leave", short="no"),
    ]

    def __init__(self, text: str, answer: Callable[[bool], None]) -> None:
        super().__init__("")
        self._text = text
        self._answer = answer
        self._keys = KeyLine()

    def hint(self) -> str:
        return ""

    def lines(self, width: int, height: int) -> list[Row]:
        words = with_short_words(type(self))
        rows = [[Segment(line, STRONG)] for line in wrapped(self._text, width)]
        return [*rows[: height - 1], self._keys.row([words["yes"], words["no"]], width)]

    def _end(self, *, is_agreed: bool) -> None:
        self.is_done = True
        self._answer(is_agreed)

    def action_agree(self) -> None:
        self._end(is_agreed=True)

    def action_leave(self) -> None:
        self._end(is_agreed=False)

    def click_line(self, x: int, line: int, *, is_second: bool) -> None:
        action = self._keys.action_at(x) if line == len(self.canvas.lines) - 1 else None
        if action:
            (self.action_agree if action == "agree" else self.action_leave)()


class Typing(Dialog):
    """A line of text. What it starts with is selected, so the first letter replaces it, and an arrow keeps it."""

    BINDINGS: ClassVar[list[BindingType]] = [key("enter", "accept", short="sets", shown="Enter")]

    def __init__(self, heading: str, text: str, about: str, accept: Callable[[str], None], width: int = 48) -> None:
        """`accept` may raise ValueError or RolandError, which is then shown, and the dialog stays."""
        super().__init__(heading, width)
        self.input = Input(select_on_focus=False, compact=True)
        self.input.cursor_blink = False
        self.text = text
        self._about = about
        self._accept = accept
        self.fault = ""

    def above_lines(self) -> list[Widget]:
        return [self.input]

    def on_mount(self) -> None:
        self.input.value = self.text
        self.input.select_all()
        self.set_focus(self.input)

    def take_text(self, text: str) -> None:
        if text:
            self.input.replace(text[: _LONGEST_TEXT - len(self.input.value)], *self.input.selection)

    def after_key(self) -> None:
        if self.input.value != self.text:
            self.text = self.input.value
            self.fault = ""
            self.text_changed()

    def text_changed(self) -> None:
        """Act on another text."""

    def attempt(self, accept: Callable[[], None]) -> None:
        """Do what Enter asks for, and close; or else show why that cannot be."""
        try:
            accept()
            self.is_done = True
        except (ValueError, RolandError) as error:
            self.fault = str(error)

    def action_accept(self) -> None:
        self.attempt(lambda: self._accept(self.text))

    def lines(self, width: int, height: int) -> list[Row]:
        return [[Segment(line, ALARM if self.fault else DIM)] for line in wrapped(self.fault or self._about, width)]


class Slider(Dialog):
    """A percentage that the arrows move."""

    BINDINGS: ClassVar[list[BindingType]] = [
        key("enter", "keep", short="keeps", shown="Enter"),
        key("left,minus", "slide(-5)", short="slide", shown="← →"),
        key("right,plus", "slide(5)"),
        key("shift+left", "slide(-25)"),
        key("shift+right", "slide(25)"),
        key("home", "slide(-100)"),
        key("end", "slide(100)"),
    ]

    def __init__(self, heading: str, percent: int) -> None:
        super().__init__(heading, 62)
        self.percent = percent

    def lines_above(self, spare: int) -> int:
        """It lies at the foot, so that what it moves stays in sight."""
        return spare - 1

    def slid(self) -> None:
        """Act on another percentage."""

    def action_slide(self, steps: int) -> None:
        percent = min(100, max(0, self.percent + steps))
        if percent != self.percent:
            self.percent = percent
            self.slid()

    def action_keep(self) -> None:
        self.is_done = True

    def lines(self, width: int, height: int) -> list[Row]:
        return [[Segment(f"{self.percent:>3}% ", STRONG), *bar(_PERCENT, self.percent, max(1, width - 5))]]

    def click_line(self, x: int, line: int, *, is_second: bool) -> None:
        if line == 0 and x >= 5:
            self.action_slide(round(100 * (x - 5) / max(1, self.canvas.size.width - 6)) - self.percent)
