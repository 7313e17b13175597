"""What the editor and `audition` share: a worker, its notes and questions, and the line that tells how it stands."""

import time
from collections.abc import Callable

from rich.segment import Segment

from roland_cli.live.worker import Contact, LiveWorker
from roland_cli.render.styles import ALARM, DIM, EDITED, PLAIN, SIGNAL, Row, fit, laid_over, padded, wrapped
from roland_cli.tui.prompts import Prompt, Question
from roland_cli.tui.screen_model import KeyLine, ScreenModel

_NOTE_STAYS = 1.0  # seconds for which a note outlasts keys, so that a held key cannot wipe it unread
_SMALLEST = (40, 10)


class LiveScreen(ScreenModel):
    """A screen that stands on a worker, and shows its notes and questions."""

    def __init__(self, worker: LiveWorker) -> None:
        self.worker = worker
        self.heard_by = worker  # the worker that has the instrument: another one, while a file is listened to
        self.state = worker.state
        self.device = worker.session.device
        self.prompt: Prompt | None = None
        self.note = ""
        self._noted_at = 0.0
        self.key_line = KeyLine()
        self.size = (80, 24)
        self._prompt_at = (range(0), range(0))

    def start(self, changed: Callable[[], object]) -> None:
        self.worker.on_change = self.heard_by.on_change = changed

    def say(self, note: str) -> None:
        """Show a note for a while."""
        self.note = note
        self._noted_at = time.monotonic()

    def catch_up(self) -> None:
        """Take the worker's notes and its question onto the screen."""
        worker = self.worker
        for each in (self.heard_by, worker):
            while each.notes:
                self.say(each.notes.popleft())
        if prompt := self.prompt:
            prompt.catch_up()
            self._close_if_done(prompt)
        if worker.question and not isinstance(self.prompt, Question):
            self.prompt = Question(worker.question, worker.answer)
        self.done = self.done or worker.has_failed or self.heard_by.has_failed

    # Input

    def on_key(self, key: str, character: str) -> None:
        """Act on a key that no prompt has taken."""

    def on_press(self, x: int, y: int, twice: bool) -> None:
        """Act on a click that no prompt has taken."""

    def key(self, key: str, character: str) -> None:
        if time.monotonic() - self._noted_at > _NOTE_STAYS:
            self.note = ""
        if prompt := self.prompt:
            prompt.key(key, character)
            self._close_if_done(prompt)
        else:
            self.on_key(key, character)

    def _close_if_done(self, prompt: Prompt) -> None:
        if prompt.done and self.prompt is prompt:
            self.prompt = None

    def paste(self, text: str) -> None:
        if self.prompt and not isinstance(self.prompt, Question):
            for character in filter(str.isprintable, text):
                self.key("", character)

    def press(self, x: int, y: int, twice: bool) -> None:
        across, down = self._prompt_at
        if (prompt := self.prompt) and x in across and y in down:
            prompt.click(x - across.start, y - down.start, twice)
            self._close_if_done(prompt)
        elif self.prompt:
            self.key("escape", "")
        elif y == self.size[1] - 1:
            if pressed := self.key_line.key_at(x):
                self.key(*pressed)
        else:
            self.on_press(x, y, twice)

    # Drawing

    def lines(self, width: int, height: int) -> list[Row]:
        """Draw the screen without its prompt."""
        raise NotImplementedError

    def prompt_left(self, width: int, own_width: int) -> int:
        """Return the column where a prompt starts."""
        return (width - own_width) // 2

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
        self.size = width, height
        if width < _SMALLEST[0] or height < _SMALLEST[1]:
            return [[Segment(fit("Too small. q leaves.", width), PLAIN)], *([] for _ in range(height - 1))]
        rows = self.lines(width, height)
        note = [[Segment(" " + line, EDITED)] for line in wrapped(self.note, width - 2)[:4]]
        rows[height - 1 - len(note) : height - 1] = note
        if self.prompt:
            own_width = min(width - 2, self.prompt.width)
            drawn = self.prompt.rows(own_width, height - 4)
            x = self.prompt_left(width, own_width)
            y = 2 + min(4, (height - 4 - len(drawn)) // 2)
            self._prompt_at = range(x, x + own_width), range(y, y + len(drawn))
            for at, row in enumerate(drawn, y):
                rows[at] = laid_over(padded(rows[at], width), row, x)
        return rows
