"""The terminal, through Textual. It runs each key's binding to its end before it takes the next key."""

import asyncio
import contextlib
import os
import signal
import sys
from collections.abc import Iterator
from typing import ClassVar

from textual import events
from textual.app import App
from textual.binding import ActiveBinding, BindingType

from roland_cli.errors import RolandError
from roland_cli.signals import ENDING_SIGNALS
from roland_cli.tui.keys import name_of_key
from roland_cli.tui.layer import Layer
from roland_cli.tui.live_screen import LiveScreen

_FRAME = 1 / 30  # seconds between two drawings, at the least
_POLL = 0.005


class ScreenApp(App[None], inherit_bindings=False):
    """Shows a screen, and the dialogs that it opens, until the screen is done.

    The rule of typing ahead: a key lands where it would have landed if it had been typed slowly. Textual would pass
    it through the queues of several widgets, where the next one can overtake it. So keys are handled here, in order.
    """

    ENABLE_COMMAND_PALETTE = False
    BINDINGS: ClassVar[list[BindingType]] = []

    def __init__(self, main: LiveScreen) -> None:
        super().__init__(ansi_color=True)
        self.main = main
        self._drawing_is_due = False
        self._drawn_at = 0.0

    def get_default_screen(self) -> LiveScreen:
        return self.main

    @property
    def layers_shown(self) -> list[Layer]:
        return [screen for screen in self.screen_stack if isinstance(screen, Layer)]

    def on_mount(self) -> None:
        if self.is_headless:
            return
        for number in ENDING_SIGNALS:
            with contextlib.suppress(NotImplementedError):  # on Windows, where Ctrl-C comes as a key
                asyncio.get_running_loop().add_signal_handler(number, self._interrupt)

    def _interrupt(self) -> None:
        self.main.is_done = self.main.is_interrupted = True
        self.exit()

    async def on_event(self, event: events.Event) -> None:
        if not isinstance(event, events.Key | events.Paste):
            await super().on_event(event)
        elif isinstance(event, events.Key) and event.key == "ctrl+c":
            self._interrupt()
        else:
            while not (self.main.is_ready_for_keys() or self.main.is_done):
                await asyncio.sleep(_POLL)
            await self._settle()
            if not self.main.is_done:
                await self._take(event, self.layers_shown[-1])
                await self._settle()

    def _binding_for(self, event: events.Key) -> ActiveBinding | None:
        """Some terminals name a shifted key by its place, so its character counts too."""
        bindings = self.screen.active_bindings
        by_character = bindings.get(name_of_key(event.character or "")) if event.is_printable else None
        return by_character or bindings.get(event.key)

    async def _take(self, event: events.Key | events.Paste, layer: Layer) -> None:
        self.main.before_key()
        if isinstance(event, events.Paste):
            layer.take_text("".join(filter(str.isprintable, event.text)))
        elif active := self._binding_for(event):
            with self.main.errors_as_notes():
                await self.run_action(active.binding.action, active.node)
        else:
            layer.unbound_key((event.character or "") if event.is_printable else "")
        layer.after_key()

    async def on_layer_changed(self) -> None:
        await self._settle()

    async def _settle(self) -> None:
        """Close the dialogs that are done, and open those that wait."""
        if self.main.is_done:
            self.exit()
            return
        if not self.layers_shown:  # the application is closing
            return
        while self.layers_shown[-1].is_done:
            self.layers_shown[-1].forget_lines()
            self.pop_screen()
        while self.main.waiting:
            await self.push_screen(self.main.waiting.pop(0))
        self._draw_soon()

    def _draw_soon(self) -> None:
        """Drawing waits a moment, so that a change is on the wire before the screen takes the processor."""
        if not self._drawing_is_due:
            self._drawing_is_due = True
            loop = asyncio.get_running_loop()
            loop.call_at(max(loop.time() + 0.002, self._drawn_at + _FRAME), self.main.call_next, self.draw)

    def draw(self) -> None:
        """Bring the screen and its dialogs up to date."""
        self._drawing_is_due = False
        self._drawn_at = asyncio.get_running_loop().time()
        for layer in self.layers_shown:
            layer.draw()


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


def show(screen: LiveScreen) -> None:
    """Run the screen until it is done. The terminal is put back however that comes about."""
    app = ScreenApp(screen)
    with _own_descriptor(), _handlers_kept():
        app.run()
    if app.return_code:
        raise RolandError("The screen has failed, as told above.")
