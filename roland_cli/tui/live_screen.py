"""What the editor and `audition` share: a worker, its notes and questions, and the line that tells how it stands."""

import contextlib
import time
from collections import deque
from collections.abc import Callable, Iterator

from rich.segment import Segment
from textual import events
from textual.app import ComposeResult
from textual.message import Message

from roland_cli.errors import RolandError
from roland_cli.live.worker import Contact, LiveWorker
from roland_cli.render.styles import ALARM, DIM, EDITED, PLAIN, SIGNAL, Row, fit, wrapped
from roland_cli.tui.dialogs import Dialog, Question
from roland_cli.tui.keys import KeyLine, with_short_words
from roland_cli.tui.layer import Layer

_NOTE_STAYS = 1.0  # seconds for which a note outlasts keys, so that a held key cannot wipe it unread
_DOUBLE_CLICK = 0.4  # seconds
_SMALLEST = (40, 10)


class LiveScreen(Layer):
    """A screen that stands on a worker, and shows its notes and questions."""

    DEFAULT_CSS = "LiveScreen { overflow: hidden; } LiveScreen:ansi.-screen-suspended { text-style: none; }"

    class News(Message, bubble=False):
        """Something has happened on the worker's thread."""

    def __init__(self, worker: LiveWorker, heard_by: LiveWorker | None = None) -> None:
        """`heard_by` is the worker that has the instrument, if this one has a file."""
        super().__init__()
        self.worker = worker
        self.heard_by = heard_by or worker
        self.state = worker.state
        self.device = worker.session.device
        self.is_interrupted = False  # by Ctrl-C or a signal
        self.waiting: list[Dialog] = []  # those that are about to open
        self.note = ""
        self.room = (80, 24)
        self.later: deque[Callable[[], object]] = deque()  # what the worker's thread wants done on the screen's
        self._noted_at = 0.0
        self._key_line = KeyLine()
        self._last_click = (-1, -1, 0.0)
        self._is_dragging = False
        self._is_held = False

    def compose(self) -> ComposeResult:
        yield self.canvas

    def on_mount(self) -> None:
        self.worker.on_change = self.heard_by.on_change = self.tell_of_news
        self.tell_of_news()

    def tell_of_news(self) -> None:
        """Have the screen catch up. Any thread may call this."""
        self.post_message(self.News())

    def on_live_screen_news(self) -> None:
        self.catch_up()
        self.changed()

    def say(self, note: str) -> None:
        """Show a note for a while."""
        self.note = note
        self._noted_at = time.monotonic()

    @contextlib.contextmanager
    def errors_as_notes(self) -> Iterator[None]:
        """Show why something cannot be done, in place of ending the screen."""
        try:
            yield
        except RolandError as error:
            self.say(str(error))

    @property
    def dialogs(self) -> list[Dialog]:
        """Those that are open, or about to be."""
        every = [*self.app.screen_stack, *self.waiting]
        return [dialog for dialog in every if isinstance(dialog, Dialog) and not dialog.is_done]

    def open(self, dialog: Dialog) -> None:
        """Have a dialog open before the next key is taken."""
        self.waiting.append(dialog)

    def catch_up(self) -> None:
        """Take the worker's notes and its question onto the screen."""
        worker = self.worker
        for each in (self.heard_by, worker):
            while each.notes:
                self.say(each.notes.popleft())
        while self.later:
            self.later.popleft()()
        for dialog in self.dialogs:
            dialog.catch_up()
        if worker.question and not any(isinstance(dialog, Question) for dialog in self.dialogs):
            self.open(Question(worker.question, worker.answer))
        self.is_done = self.is_done or worker.has_failed or self.heard_by.has_failed

    # Keys

    def hold_keys(self) -> None:
        """Let the next key wait until the worker has done all that it has been given, such as opening another item."""
        self._is_held = True

    def is_ready_for_keys(self) -> bool:
        """Return False while an earlier key's work must end before the next key can mean what it should."""
        worker = self.worker
        is_working = worker.has_jobs or worker.contact is Contact.LOADING
        is_stuck = worker.is_lost or worker.has_failed or bool(worker.question)
        self._is_held = self._is_held and is_working and not is_stuck
        if not self._is_held:
            self.catch_up()
        return not self._is_held

    def before_key(self) -> None:
        """Put away a note that has been there long enough to be read."""
        if time.monotonic() - self._noted_at > _NOTE_STAYS:
            self.note = ""

    # The mouse

    def press(self, x: int, y: int, *, is_second: bool) -> None:
        """Act on a click, or on the second of two."""

    def drag(self, x: int) -> None:
        """Act on the mouse moving with its button down."""

    def wheel(self, x: int, y: int, steps: int) -> None:
        """Act on the mouse wheel. Upwards is positive."""

    async def on_mouse_down(self, event: events.MouseDown) -> None:
        if event.button not in (0, 1):
            return
        x, y = event.screen_offset
        now = time.monotonic()
        last_x, last_y, then = self._last_click
        is_second = (x, y) == (last_x, last_y) and now - then < _DOUBLE_CLICK
        self._last_click = (x, y, 0.0 if is_second else now)
        self._is_dragging = True
        with self.errors_as_notes():
            if y < self.room[1] - 1:
                self.press(x, y, is_second=is_second)
            elif action := self._key_line.action_at(x):
                await self.run_action(action)
        self.changed()

    def on_mouse_up(self) -> None:
        self._is_dragging = False

    def on_mouse_move(self, event: events.MouseMove) -> None:
        if self._is_dragging and event.button:
            with self.errors_as_notes():
                self.drag(event.screen_x)
            self.changed()

    def _turn_wheel(self, event: events.MouseEvent, steps: int) -> None:
        with self.errors_as_notes():
            self.wheel(event.screen_x, event.screen_y, steps)
        self.changed()

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self._turn_wheel(event, 1)

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self._turn_wheel(event, -1)

    # Drawing

    def lines(self, width: int, height: int) -> list[Row]:
        """Draw the screen without its note."""
        raise NotImplementedError

    def key_row(self, words: list[str], width: int) -> Row:
        """Draw the line of the keys that have these short words."""
        bindings = with_short_words(type(self))
        return self._key_line.row([bindings[word] for word in words], width)

    def status(self) -> Row:
        """Draw how the contact with the instrument stands."""
        options = self.worker.session.options
        contact = self.worker.contact
        if self.heard_by.is_lost:
            return [Segment(f"no answer from the {self.device.name}; edits are kept ", ALARM)]
        if self.state.refused and contact is Contact.VERIFIED:
            return [Segment("! did not take ", ALARM)]
        instrument = "simulator" if options.sim else "live"
        place = "file" if options.file else instrument
        if self.heard_by is not self.worker:
            place += ", " + ("heard" if self.heard_by.contact is Contact.VERIFIED else "sending")
        words = {Contact.VERIFIED: "saved" if options.file else "verified", Contact.LOADING: "loading"}
        word = words.get(contact, "saving" if options.file else "sending")
        return [Segment(f"{place}  ", DIM), Segment(f"{word:<9}", SIGNAL if contact is Contact.VERIFIED else DIM)]

    def rows(self, width: int, height: int) -> list[Row]:
        """Draw the whole screen."""
        self.room = width, height
        if width < _SMALLEST[0] or height < _SMALLEST[1]:
            return [[Segment(fit("Too small. q leaves.", width), PLAIN)], *([] for _ in range(height - 1))]
        rows = self.lines(width, height)
        note = [[Segment(" " + line, EDITED)] for line in wrapped(self.note, width - 2)[:4]]
        rows[height - 1 - len(note) : height - 1] = note
        return rows

    def draw(self) -> None:
        width, height = self.app.size
        self.canvas.show(self.rows(width, height), width)
