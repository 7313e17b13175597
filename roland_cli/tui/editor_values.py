"""The editor's keys that change one value: by steps, by typing, from a list, in a grid, or with the mouse."""

from collections.abc import Callable
from typing import ClassVar

from textual.binding import BindingType

from roland_cli.errors import UsageError
from roland_cli.memory.image import extract
from roland_cli.operations.edits.ranges import upside_down_ranges
from roland_cli.registry.names.fields import View
from roland_cli.registry.names.stepping import at_share, stepped
from roland_cli.registry.values.kinds import Choice, Text
from roland_cli.render import cells
from roland_cli.tui.dialogs import Dialog, Typing
from roland_cli.tui.editor_pages import Pages
from roland_cli.tui.keys import key
from roland_cli.tui.value_lists import options_of
from roland_cli.tui.value_pickers import Choices

_STRIKE = 0.8  # a new step's velocity, as a share of the highest


class Values(Pages):
    """In a grid, the arrows move in all four directions, and letters enter steps as on a drum machine."""

    BINDING_GROUP_TITLE = "Changing"
    BINDINGS: ClassVar[list[BindingType]] = [
        key("left", "sideways(-1)", "by a step; with Shift, ten", shown="← →"),
        key("right", "sideways(1)"),
        key("shift+left", "step(-10)"),
        key("shift+right", "step(10)"),
        key("plus,=", "step(1)", "by a step, also in a grid", shown="+ -"),
        key("minus", "step(-1)"),
        key("enter", "open_value", "type it, or open its list", shown="Enter"),
        key("backspace,delete", "revert", "as it was opened", shown="Backspace"),
        key("d", "default", "its default"),
        key("a", "link", "all tones together"),
        key("x", "strike", "in a grid: a note, or none", short="note"),
        key("t", "tie", "in a grid: a tie", short="tie"),
        key(".", "rest", "in a grid: a rest", short="rest"),
    ]
    _drag: object = None

    def _check_can_set(self) -> None:
        if any(row.readonly for row in self.sheet.view.field.rows):
            raise UsageError("The instrument only shows this value, and ignores changes to it.")
        self.check_can_change()

    def _set(self, new_value: Callable[[View, bytes], bytes | None], during: object = None) -> None:
        self._check_can_set()
        views = self.views
        old = [(view, self.state.value(view)) for view in views]
        self.worker.change([(view, new) for view, value in old if value and (new := new_value(view, value))], during)
        edited = extract(self.state.image, [param for view in views for param in view.params])
        if warning := next(upside_down_ranges(self.state.image, edited), None):
            self.say(warning)

    def action_step(self, steps: int) -> None:
        if isinstance(self.sheet.view.kind, Text):
            raise UsageError("Press Enter to type a name.")
        self._set(lambda view, value: stepped(view, value, steps))

    def action_sideways(self, steps: int) -> None:
        if self.sheet.section.is_grid:
            self.sheet.move_column(steps)
        else:
            self.action_step(steps)

    def action_revert(self) -> None:
        self._set(lambda view, _: self.state.was(view))

    def action_default(self) -> None:
        self._set(lambda view, _: view.field.default)

    def action_link(self) -> None:
        self.is_linked = not self.is_linked

    def _set_typed(self, text: str) -> None:
        self.state.end_step()
        self._set(lambda view, _: view.kind.parse(text))
        self.state.end_step()

    def action_open_value(self) -> None:
        """Its dialog keeps clear of the value, so that what it changes can be seen."""
        self._check_can_set()
        sheet = self.sheet
        views = self.views
        kind = views[0].kind
        title = " ".join(filter(None, [sheet.column.title, sheet.line.label]))
        dialog: Dialog
        if options := options_of(self.device, views[0]):
            dialog = Choices(self.worker, views, options, title, self.hear)
        else:
            dialog = Typing(title, kind.show(self.state.value(views[0]) or b""), kind.describe(), self._set_typed)
        dialog.side = "right" if sheet.cursor_x < self.room[0] // 2 else "left"
        self.open(dialog)

    # Grids

    def _step_kind(self) -> Choice | None:
        """Return the kind of the step under the cursor, or None if the cursor is on no step."""
        sheet = self.sheet
        is_line_note = sheet.section.form == "grid" and sheet.column_index == 0
        kind = sheet.view.kind
        return kind if sheet.section.is_grid and not is_line_note and isinstance(kind, Choice) else None

    def _enter_step(self, value: bytes) -> None:
        self._set(lambda *_: value)
        self.state.end_step()
        if self.sheet.section.form == "grid":
            self.sheet.choose_column(self.sheet.column_index + 1)

    def action_strike(self) -> None:
        if kind := self._step_kind():
            strike = kind.low + max(1, round(_STRIKE * (kind.high - kind.low - 1)))
            is_set = self.state.value(self.sheet.view) != kind.encode(kind.low)
            self._enter_step(kind.encode(kind.low if is_set else strike))

    def action_tie(self) -> None:
        kind = self._step_kind()
        if kind and cells.is_tie(kind, kind.high):
            self._enter_step(kind.encode(kind.high))

    def action_rest(self) -> None:
        """Outside a grid, the full stop goes to the next column, as the comma goes to the one before."""
        if kind := self._step_kind():
            self._enter_step(kind.encode(kind.low))
        else:
            self.sheet.move_column(1)

    # The mouse

    def press(self, x: int, y: int, *, is_second: bool) -> None:
        sheet = self.sheet
        self._drag = None
        if not sheet.pages:
            return
        if y == 1 and (page := self.tabs.page_at(x)) is not None:
            sheet.turn_to(page)
        elif 0 <= y - self.top < self.body_height and (hit := sheet.hit(x - 1, y - self.top)):
            was_here = (sheet.spot, sheet.column_index) == (hit.spot, hit.column)
            sheet.go(hit.spot, hit.column)
            if self._step_kind():
                self.action_strike()
                sheet.go(hit.spot, hit.column)
            elif hit.share is not None and cells.has_bar(sheet.view.field):
                self._drag = object()
                if was_here:  # a first click only chooses, so that it cannot make a sound jump
                    self.drag(x)
            elif is_second:
                self.action_open_value()

    def drag(self, x: int) -> None:
        kind = self.sheet.view.kind if self._drag and self.sheet.pages else None
        if isinstance(kind, Choice):
            self._set(lambda *_: at_share(kind, self.sheet.share_at(x - 1)), self._drag)

    def wheel(self, x: int, y: int, steps: int) -> None:
        """Turn the chosen value if the mouse is over it, and otherwise move the cursor."""
        sheet = self.sheet
        if not sheet.pages:
            return
        hit = sheet.hit(x - 1, y - self.top)
        if hit and (hit.spot, hit.column) == (sheet.spot, sheet.column_index):
            self.action_step(steps)
        else:
            sheet.move(-steps)
