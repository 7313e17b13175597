"""What `l` opens: it waits for a controller to move."""

from collections.abc import Callable
from typing import ClassVar

from rich.segment import Segment
from textual.binding import BindingType

from roland_cli.errors import RolandError, join_truncated
from roland_cli.files.formats.bindings import Controller
from roland_cli.live.learning import Learning
from roland_cli.registry.names.fields import View
from roland_cli.render.styles import DIM, STRONG, Row, wrapped
from roland_cli.tui.dialogs import Dialog
from roland_cli.tui.keys import key


class Learn(Dialog):
    """Binds some values to the next controller that moves. Making it raises UsageError if they cannot be bound."""

    BINDINGS: ClassVar[list[BindingType]] = [
        key("escape,l,q", "leave", short="leaves", shown="Esc"),
        key("backspace,delete", "unbind", short="unbinds", shown="Backspace"),
    ]

    def __init__(
        self, learning: Learning, views: list[View], say: Callable[[str], None], redraw: Callable[[], object]
    ) -> None:
        super().__init__("Learn")
        self._learning = learning
        self._view = views[0]
        self._prepared = learning.prepare(views)
        self._paths = join_truncated((bound.path for bound in self._prepared), 2)
        self._say = say
        self._redraw = redraw
        self._moved: Controller | None = None
        learning.knobs.learn(self._on_move)

    def _on_move(self, controller: Controller) -> None:
        """This runs on the thread that passes notes, which must not wait for the disk."""
        self._moved = controller
        self._redraw()

    def _finish(self, change: Callable[[], str]) -> None:
        self._learning.knobs.learn(None)
        self.is_done = True
        try:
            self._say(change())
        except RolandError as error:
            self._say(str(error))

    def _bind(self, controller: Controller) -> str:
        old = [bound.path for bound in self._learning.bind(controller, self._prepared)]
        lost = [path for path in old if path not in (bound.path for bound in self._prepared)]
        instead = f", in place of {join_truncated(lost, 2)}" if lost else ""
        return f"{controller} now turns {self._paths}{instead}."

    def _unbind(self) -> str:
        return f"Removed {join_truncated(map(str, self._learning.unbind(self._view)), 2)}."

    def catch_up(self) -> None:
        if (controller := self._moved) and not self.is_done:
            self._finish(lambda: self._bind(controller))

    def action_unbind(self) -> None:
        self._finish(self._unbind)

    def action_leave(self) -> None:
        self._finish(lambda: "")

    def lines(self, width: int, height: int) -> list[Row]:
        present = [str(bound.binding.controller) for bound in self._learning.bound_to(self._view)]
        texts = [(f"Move the knob that is to turn {self._paths}.", STRONG)]
        if present:
            texts.append((f"It is bound to {join_truncated(present, 3)}.", DIM))
        texts.append((f"Bindings are kept in {self._learning.file.path}.", DIM))
        return [[Segment(line, style)] for text, style in texts for line in wrapped(text, width)]
