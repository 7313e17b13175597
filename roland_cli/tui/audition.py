"""`audition` on a terminal: the list of sounds, and a summary of the one that is playing."""

import textwrap
from collections.abc import Sequence
from typing import ClassVar

from rich.segment import Segment
from textual.binding import BindingType

from roland_cli.live import jobs
from roland_cli.live.worker import Contact, LiveWorker
from roland_cli.lookup.sounds import STAND_IN, Sound, conversion_of, has_stand_in
from roland_cli.memory.image import extract, name_of
from roland_cli.render.printed import summary
from roland_cli.render.styles import CURSOR, DIM, HEADING_HERE, PLAIN, SIGNAL, Row, ends, fit, padded
from roland_cli.tui.keys import key
from roland_cli.tui.live_screen import LiveScreen

_KEYS = ["next", "previous", "play again", "keep", "stay", "go back"]
_LIST_WIDTH = 54
_BESIDE_FROM = 110
_LOSS_LINES = 6
_LOSSES_FROM = 20  # lines of the terminal


class Audition(LiveScreen):
    """The screen of `audition`."""

    BINDINGS: ClassVar[list[BindingType]] = [
        key("n,down,right,tab", "move(1)", short="next"),
        key("p,up,left,shift+tab", "move(-1)", short="previous"),
        key("pagedown", "move(10)"),
        key("pageup", "move(-10)"),
        key("end", "move(1000000)"),
        key("home", "move(-1000000)"),
        key("space,r", "play", short="play again", shown="Space"),
        key("k", "keep", short="keep"),
        key("enter,s", "stay", short="stay", shown="Enter"),
        key("q,escape,ctrl+q", "go_back", short="go back"),
    ]

    def __init__(self, worker: LiveWorker, sounds: Sequence[Sound], tag: str) -> None:
        super().__init__(worker)
        self.sounds = sounds
        self._tag = tag
        self.index = 0
        self._top = 0
        worker.puts_back = True  # until a sound is chosen to stay
        self.kept: dict[int, str] = {}  # the library's ID of each sound that was kept
        self._names: dict[int, str] = {}
        self._has_converted = any(sound.made_for for sound in sounds)

    @property
    def _shows_losses(self) -> bool:
        return self._has_converted and self.room[1] >= _LOSSES_FROM

    def on_mount(self) -> None:
        self._hear()

    def _hear(self) -> None:
        self.worker.load(self.sounds[self.index], during=self)
        self.worker.play()

    def _go_to(self, index: int) -> None:
        index = min(max(index, 0), len(self.sounds) - 1)
        if index != self.index:
            self.index = index
            self.note = ""
            self._hear()
        elif index:
            self.say("That was the last. Enter stays with it, and q goes back to what you had.")

    def name_at(self, index: int) -> str:
        """Return a sound's name, as far as it is known yet."""
        return self.sounds[index].name or self._names.get(index, "")

    def catch_up(self) -> None:
        super().catch_up()
        if self.worker.contact is Contact.VERIFIED and self.worker.synchronizer.sound is self.sounds[self.index]:
            self._names[self.index] = name_of(self.state.image, self.state.item) or ""

    def action_keep(self) -> None:
        index = self.index
        sound = self.sounds[self.index]

        def keep() -> None:
            self.kept[index] = jobs.keep(self.worker, [self._tag], origin=sound)
            self.worker.session.reporter.note(f"Kept in the library as {self.kept[index]}, with the tag {self._tag}.")

        self.worker.do(keep)

    def action_move(self, count: int) -> None:
        self._go_to(self.index + count)

    def action_play(self) -> None:
        self.worker.play()

    def action_stay(self) -> None:
        self.worker.puts_back = False
        self.is_done = True

    def action_go_back(self) -> None:
        self.is_done = True

    def press(self, x: int, y: int, *, is_second: bool) -> None:
        end = self.room[1] - 2 - (_LOSS_LINES + 1 if self._shows_losses else 0)
        if 2 <= y < end and self._top + y - 2 < len(self.sounds):
            self._go_to(self._top + y - 2)

    def wheel(self, x: int, y: int, steps: int) -> None:
        self._go_to(self.index - steps)

    def _entry(self, index: int, width: int) -> Row:
        name = self.name_at(index)
        place = self.sounds[index].place
        mark = STAND_IN if has_stand_in(self.device, self.sounds[index]) else ""
        mark = mark.ljust(len(STAND_IN) + 1) if self._has_converted else ""
        room = width - 29 - len(mark)
        place = place if len(place) <= room else "…" + place[1 - room :]
        styles = (CURSOR, CURSOR) if index == self.index else (PLAIN, DIM)
        return [
            Segment(" kept " if index in self.kept else " " * 6, SIGNAL),
            Segment(fit(name, 22), styles[0]),
            Segment(mark, styles[1] if index == self.index else SIGNAL),
            Segment(fit(place, room), styles[1]),
        ]

    def _losses(self, width: int) -> list[Row]:
        """What the sound that is playing has lost, in a fixed number of lines so that the list stays in place."""
        conversion = conversion_of(self.device, self.sounds[self.index])
        told = conversion.told if conversion else []
        lines = [line for sentence in told for line in textwrap.wrap(sentence, width - 2, subsequent_indent="  ")]
        if len(lines) > _LOSS_LINES:
            lines[_LOSS_LINES - 1 :] = ["There is more, which `roland convert --for` tells."]
        return [[Segment(f" {line}", DIM)] for line in ["", *lines, *[""] * (_LOSS_LINES - len(lines))]]

    def lines(self, width: int, height: int) -> list[Row]:
        losses = self._losses(width) if self._shows_losses else []
        room = height - 4 - len(losses)
        count = len(self.sounds)
        self._top = max(0, min(self.index - room // 2, count - room))
        list_width = _LIST_WIDTH if width >= _BESIDE_FROM else width
        body = [self._entry(index, list_width) if index < count else [] for index in range(self._top, self._top + room)]
        if list_width < width and self.worker.contact is not Contact.LOADING:
            item = self.state.item
            beside, _ = summary(item, extract(self.state.image, [item]), min(100, width - list_width - 3), room)
            for at, row in enumerate(beside):
                body[at] = [*padded(body[at], list_width + 2), *row]
        title = [
            Segment(f" {self.device.name} ", HEADING_HERE),
            Segment(f" audition  {self.index + 1} of {count}", PLAIN),
        ]
        return [ends(title, self.status(), width), [], *body, *losses, [], self.key_row(_KEYS, width)]
