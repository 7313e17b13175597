"""The terminal, through Textual. It passes input to a screen model, and shows the lines that have changed."""

import asyncio
import contextlib
import os
import signal
import sys
from collections.abc import Iterator
from typing import ClassVar

from textual import events
from textual.app import App, ComposeResult
from textual.binding import BindingType
from textual.geometry import Region
from textual.message import Message
from textual.strip import Strip
from textual.widget import Widget

from roland_cli.errors import RolandError
from roland_cli.render.styles import Row, padded
from roland_cli.signals import ENDING_SIGNALS
from roland_cli.tui.screen_model import ScreenModel

_FRAME = 1 / 30  # seconds between two drawings, at the least


class Changed(Message):
    """Something has happened on the instrument's thread."""


class Canvas(Widget):
    """The one widget. It fills the terminal with the screen model's lines."""

    DEFAULT_CSS = "Canvas { width: 1fr; height: 1fr; }"
    ALLOW_SELECT = False

    def __init__(self, model: ScreenModel) -> None:
        super().__init__()
        self._model = model
        self.lines: list[Row] = []

    def redraw(self) -> None:
        """Ask the model for its rows, and refresh those that changed."""
        width, height = self.size
        if not width or not height:
            return
        before = self.lines
        self.lines = [padded(row, width) for row in self._model.rows(width, height)]
        changed = [y for y, row in enumerate(self.lines) if y >= len(before) or row != before[y]]
        if changed:
            self.refresh(*(Region(0, y, width, 1) for y in changed))

    def on_resize(self) -> None:
        self.redraw()

    def render_line(self, y: int) -> Strip:
        return Strip(self.lines[y]) if y < len(self.lines) else Strip.blank(self.size.width)


class ScreenApp(App[None], inherit_bindings=False):
    """The Textual application that shows a screen model until it is done."""

    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = []

    def __init__(self, model: ScreenModel) -> None:
        super().__init__(ansi_color=True)
        self.model = model
        self.canvas = Canvas(model)
        self._drawing_is_due = False
        self._drawn_at = 0.0
        self._is_dragging = False

    def compose(self) -> ComposeResult:
        yield self.canvas

    def on_mount(self) -> None:
        self.model.start(lambda: self.post_message(Changed()))
        if self.is_headless:
            return
        for number in ENDING_SIGNALS:
            with contextlib.suppress(NotImplementedError):  # on Windows, where Ctrl-C comes as a key
                asyncio.get_running_loop().add_signal_handler(number, self._interrupt)

    def _interrupt(self) -> None:
        self.model.interrupt()
        self.exit()

    async def on_event(self, event: events.Event) -> None:
        """Input is taken here, in the order of its coming, so that keys typed ahead land where they were meant to."""
        if isinstance(event, events.Key) and event.key == "ctrl+c":
            self.model.interrupt()
        elif isinstance(event, events.Key):
            self.model.key(event.key, event.character or "" if event.is_printable else "")
        elif isinstance(event, events.Paste):
            self.model.paste(event.text)
        else:
            return await super().on_event(event)
        return self._settle()

    def on_mouse_down(self, event: events.MouseDown) -> None:
        if event.button in (0, 1):
            self._is_dragging = True
            self.model.click(event.screen_x, event.screen_y)
            self._settle()

    def on_mouse_up(self) -> None:
        self._is_dragging = False

    def on_mouse_move(self, event: events.MouseMove) -> None:
        if self._is_dragging and event.button:
            self.model.drag(event.screen_x, event.screen_y)
            self._settle()

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self.model.wheel(event.screen_x, event.screen_y, 1)
        self._settle()

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self.model.wheel(event.screen_x, event.screen_y, -1)
        self._settle()

    def on_changed(self) -> None:
        self.model.catch_up()
        self._settle()

    def _settle(self) -> None:
        """Drawing waits a moment, so that a change is on the wire before the screen takes the processor."""
        if self.model.done:
            self.exit()
        elif not self._drawing_is_due:
            self._drawing_is_due = True
            loop = asyncio.get_running_loop()
            loop.call_at(max(loop.time() + 0.002, self._drawn_at + _FRAME), self.call_next, self._draw)

    def _draw(self) -> None:
        self._drawing_is_due = False
        self._drawn_at = asyncio.get_running_loop().time()
        self.canvas.redraw()


@contextlib.contextmanager
def _own_descriptor() -> Iterator[None]:
    """Textual draws on standard error, which is silenced for a moment whenever the MIDI system is called."""
    usual = sys.__stderr__
    screen = open(os.dup(sys.stdout.fileno()), "w", encoding="utf-8")  # noqa: PTH123, SIM115
    setattr(sys, "__stderr__", screen)  # noqa: B010 (it is declared final)
    try:
        yield
    finally:
        setattr(sys, "__stderr__", usual)  # noqa: B010
        with contextlib.suppress(OSError):  # the terminal may be gone
            screen.close()


@contextlib.contextmanager
def _handlers_kept() -> Iterator[None]:
    """The event loop resets the signals that it has handled, and the worker has yet to end in good order."""
    handlers = {number: signal.getsignal(number) for number in ENDING_SIGNALS}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, signal.SIG_IGN if number.name == "SIGHUP" else handler)


def show(model: ScreenModel) -> None:
    """Run the screen until it is done. The terminal is put back however that comes about."""
    app = ScreenApp(model)
    with _own_descriptor(), _handlers_kept():
        app.run()
    if app.return_code:
        raise RolandError("The screen has failed, as told above.")
