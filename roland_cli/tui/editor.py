"""The screen of `panel`. Each class that it is made of has one job, with that job's keys."""

from typing import ClassVar

from textual.binding import BindingType

from roland_cli.errors import UsageError
from roland_cli.live.learning import Learning
from roland_cli.live.worker import LiveWorker
from roland_cli.lookup.sounds import in_slot
from roland_cli.registry.names.fields import View
from roland_cli.registry.tree import Item
from roland_cli.render import cells
from roland_cli.tui.dialogs import Help
from roland_cli.tui.editor_exploring import Exploring
from roland_cli.tui.keys import key
from roland_cli.tui.learn_dialog import Learn

_REMARKS = [
    "* marks an edited value, and ! one that did not take. The mouse works too.",
    "Afterwards, `roland undo` takes back all of it.",
]
_NEED_NO_VALUE = {"undo", "redo", "browse", "store", "open_item", "turn", "play", "repeat", "compare", "help", "leave"}
_LAST = ["open", "help", "quit"]


class Editor(Exploring):
    """It adds listening, knobs and the help to the other jobs."""

    BINDING_GROUP_TITLE = "Listening"
    BINDINGS: ClassVar[list[BindingType]] = [
        key("space", "play", "play a phrase", short="play", shown="Space"),
        key("r", "repeat", "repeat it, or stop", short="repeat"),
        key("c", "compare", "compare with the original", short="compare"),
        key("l", "learn", "learn a knob, with --thru", short="learn"),
        key("?,f1", "help", "these keys", short="help"),
        key("q,ctrl+q", "leave", "leave, and keep the edit", short="quit"),
    ]

    def __init__(
        self,
        worker: LiveWorker,
        start_at: str = "",
        slot: Item | None = None,
        *,
        heard_by: LiveWorker | None = None,
        learning: Learning | None = None,
    ) -> None:
        super().__init__(worker, heard_by)
        self.start_at = start_at
        self._learning = learning
        self._last_knob: object = None
        if self.edits_stored_slot:
            self.say(
                f"The {self.device.name} has no edit buffer, so each change is stored at once. "
                "u takes back a step, and `roland undo` all of them."
            )
        if slot:
            self.slot = slot
            worker.load(in_slot(slot))
            self.hold_keys()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """An item that has no values has no cursor either."""
        return action in _NEED_NO_VALUE or self.has_pages

    def footer(self) -> list[str]:
        sheet = self.sheet
        if not sheet.pages:
            return ["browse", "store", "play", *_LAST]
        section = sheet.section
        later = ["morph", "compare", "redo", "repeat", "page"]
        if any(each.form == "grid" for each in sheet.pages[sheet.spot.page].sections):
            steps = ["note", "tie", "rest"] if section.is_grid else []
            return [*steps, "play", "from clip", "to clip", "undo", "store", "browse", "mutate", *later, *_LAST]
        if section.is_grid:
            return ["note", "play", "undo", "store", "browse", *later, *_LAST]
        first = ["play", "learn" if self._learning else "find", "undo", "store", "browse"]
        across = ["across"] if len(section.columns) > 1 else []
        parts = ["copy", "paste"] if sheet.part.title else []
        return [*first, *across, "mutate", *parts, *later, *_LAST]

    # Knobs

    def catch_up(self) -> None:
        super().catch_up()
        self._follow_knob()

    def _follow_knob(self) -> None:
        """Say what a knob has turned, since that may be on another page. The cursor stays where the keys expect it."""
        last = self._learning.knobs.last if self._learning else None
        if last and last is not self._last_knob:
            self._last_knob = last
            controller, view = last
            is_chosen = bool(self.sheet.pages) and view.path == self.sheet.view.path
            if not is_chosen and (value := self.state.value(view)):
                self.say(f"{controller}: {view.path} = {cells.shown(view.kind, value)}")

    def controllers_of(self, view: View) -> list[str]:
        return [str(bound.binding.controller) for bound in self._learning.bound_to(view)] if self._learning else []

    def action_learn(self) -> None:
        if not self._learning:
            raise UsageError("To learn a knob, start the panel with --thru and the name of the knob's port.")
        self.open(Learn(self._learning, self.views, self.say, self.tell_of_news))

    # Listening

    def action_play(self) -> None:
        self.heard_by.play(self.phrase(), self.repeats)

    def action_repeat(self) -> None:
        self.repeats = self.heard_by.session.is_instrument and not self.repeats
        if self.repeats or not self.heard_by.session.is_instrument:
            self.action_play()
        else:
            self.heard_by.stop_playing()

    def action_compare(self) -> None:
        self.check_has_loaded()
        if not self.worker.is_edited:
            raise UsageError("The sound is as it was opened.")
        self.worker.compare()

    def action_help(self) -> None:
        self.open(Help(type(self), _REMARKS))

    def action_leave(self) -> None:
        self.is_done = True
