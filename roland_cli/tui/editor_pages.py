"""The editor's base: the pages of the open item, the lines around them, and the keys that move the cursor."""

import functools
from typing import ClassVar

from rich.segment import Segment
from textual.binding import BindingType

from roland_cli.errors import UsageError
from roland_cli.live.jobs import Listing
from roland_cli.live.worker import Contact, LiveWorker
from roland_cli.lookup.chosen_sounds import ChosenSounds
from roland_cli.lookup.slot_names import read_name
from roland_cli.memory.image import name_of
from roland_cli.registry.names.fields import View
from roland_cli.registry.pages.glossary import explained, glossary_of
from roland_cli.registry.phrases import Phrase, Step
from roland_cli.registry.tree import Item
from roland_cli.render.boxes.box import EDITED_MARK, REFUSED_MARK, Look
from roland_cli.render.styles import DIM, Row, fit
from roland_cli.transaction.permission import why_unwritable
from roland_cli.tui import bars
from roland_cli.tui.keys import key
from roland_cli.tui.live_screen import LiveScreen
from roland_cli.tui.sheet import Sheet
from roland_cli.tui.value_pickers import Jump, go_to

_MIDDLE_C = 60
_ROOMY = 30  # lines, above which an empty one parts the tabs from the pages


class Pages(LiveScreen):
    """What every job of the editor stands on."""

    BINDING_GROUP_TITLE = "Moving"
    BINDINGS: ClassVar[list[BindingType]] = [
        key("up", "move(-1)", "move; PgUp, PgDn by ten", shown="↑ ↓"),
        key("down", "move(1)"),
        key("pageup,shift+up", "move(-10)"),
        key("pagedown,shift+down", "move(10)"),
        key("home", "to_end(False)", "to the ends of the page", shown="Home End"),
        key("end", "to_end(True)"),
        key("],ctrl+right", "move_column(1)", "other tone; also [ and 1-9", short="across"),
        key("[,comma,ctrl+left", "move_column(-1)"),
        *(key(str(number), f"move_to_column({number - 1})") for number in range(1, 10)),
        key("tab", "turn(1)", "next page; Shift: previous", short="page", shown="Tab"),
        key("shift+tab", "turn(-1)"),
        key("/", "find", "find a value by any word", short="find"),
    ]

    def __init__(self, worker: LiveWorker, heard_by: LiveWorker | None = None) -> None:
        super().__init__(worker, heard_by)
        self.start_at = ""  # the path of the value that the cursor is to begin on
        self.is_linked = False
        self.repeats = False
        self.chosen = ChosenSounds(self.device)
        self.listings: dict[Item, Listing] = {}  # what the lists of sounds have read
        self.tabs = bars.Tabs()
        self._sheets: dict[Item, Sheet] = {}
        self._stored_in: tuple[Item | None, Item | None] = (None, None)  # a slot, and what was selected at that time

    @property
    def top(self) -> int:
        """The line on which the pages start."""
        return 3 if self.room[1] > _ROOMY else 2

    @property
    def _explains(self) -> bool:
        return bool(glossary_of(self.device.root))

    @property
    def body_height(self) -> int:
        return self.room[1] - self.top - (3 if self._explains else 2)

    @property
    def sheet(self) -> Sheet:
        """The pages of the item that is open, as they are at this moment."""
        image = self.state.shown
        item = next(iter(image)).item if image else self.state.item
        sheet = self._sheets.get(item) or self._sheets.setdefault(item, Sheet(item))
        sheet.fit(image, self.room[0] - 2, self.body_height)
        if self.start_at and sheet.pages:
            go_to(sheet, self.start_at)
            self.start_at = ""
        return sheet

    @property
    def views(self) -> list[View]:
        """The value under the cursor, and then the same one of the other tones, if they are linked."""
        sheet = self.sheet
        others = sheet.alike if self.is_linked else []
        return [sheet.view, *(view for view in others if view != sheet.view and view.kind is sheet.view.kind)]

    @property
    def slot(self) -> Item | None:
        """The slot that the sound came from, or was stored in since."""
        if self.state.item.area.is_bank:
            return self.state.item
        stored_in, selected_then = self._stored_in
        selected = self.worker.synchronizer.slot
        return stored_in if stored_in and selected is selected_then else selected

    @slot.setter
    def slot(self, slot: Item | None) -> None:
        self._stored_in = (slot, self.worker.synchronizer.slot)

    @property
    def edits_stored_slot(self) -> bool:
        """Whether each change goes straight into the instrument's stored memory."""
        return self.worker.session.is_instrument and self.state.item.area.stored

    @property
    def has_pages(self) -> bool:
        """Whether the pages that were laid out last have any value. This is asked for each binding at each key."""
        sheet = self._sheets.get(self.state.item)
        return bool((sheet if sheet and sheet.pages else self.sheet).pages)

    def check_has_loaded(self) -> None:
        """Raise UsageError while another sound is on its way."""
        if self.worker.contact is Contact.LOADING:
            raise UsageError("The sound is still loading.")

    def check_can_change(self) -> None:
        """Raise UsageError unless the sound can be changed now. Bring the edit back, if it is being compared."""
        self.check_has_loaded()
        if reason := why_unwritable(self.worker.session, self.state.item):
            raise UsageError(reason)
        self.state.stop_comparing()

    # Listening

    def phrase(self) -> Phrase | None:
        """Return the stroke of the drum under the cursor, if there is one."""
        note = self.sheet.part.note if self.sheet.pages else None
        return None if note is None else [Step((note,), 1)]

    def hear(self, *, briefly: bool = True) -> None:
        """Play the drum under the cursor, or else one note or the sound's phrase; if there is an instrument."""
        if self.heard_by.session.is_instrument:
            usual = [Step((_MIDDLE_C,), 1)] if briefly else None
            self.heard_by.play(self.phrase() or usual, self.repeats)

    # Names

    def wording(self, view: View, value: bytes) -> str | None:
        """Return the slot and the name that a value chooses. A name that is not known yet is read meanwhile."""
        if slot := self.chosen.unread(view, value):
            self.worker.run_once(slot, functools.partial(self.chosen.read, self.worker.session, [(view, value)]))
        return self.chosen.text(view, value)

    def _read_name(self, slot: Item) -> None:
        self.chosen.names[slot] = ""
        self.chosen.names[slot] = read_name(self.worker.session, slot)

    @property
    def sound_name(self) -> str:
        """The sound's own name. One that has no room for a name goes by its slot, and the name that it was given."""
        item = self.state.item
        if item.name_param or not self.device.is_sound(item):
            return name_of(self.state.image, item) or ""
        sound = self.worker.synchronizer.sound
        if sound and not sound.is_in_slot and not self._stored_in[0]:
            return sound.name
        slot = self.slot
        if not slot or slot.layout.name != item.layout.name:
            return ""
        if slot not in self.chosen.names:
            self.worker.run_once(slot, functools.partial(self._read_name, slot))
        return self.chosen.names.get(slot, "") if slot is item else self.chosen.label(slot)

    # Drawing

    def _mark(self, view: View) -> str:
        if self.state.is_refused(view):
            return REFUSED_MARK
        return EDITED_MARK if self.state.is_edited(view) else " "

    def controllers_of(self, view: View) -> list[str]:
        """Return the knobs that turn a value."""
        return []

    def footer(self) -> list[str]:
        """Return the short words of the keys that are worth showing now."""
        raise NotImplementedError

    def lines(self, width: int, height: int) -> list[Row]:
        sheet = self.sheet
        states = {"edits are stored": self.edits_stored_slot, "all together": self.is_linked, "repeat": self.repeats}
        modes = [word for word, is_on in states.items() if is_on]
        head = bars.heading(self.worker, self.sound_name, modes, self.status(), width)
        keys = self.key_row(self.footer(), width)
        if not sheet.pages:
            empty = bars.nothing_to_show(self.state.item, is_loading=self.worker.contact is Contact.LOADING)
            return [head, [], empty, *([] for _ in range(height - 4)), keys]
        body = sheet.rows(Look(self.state.image, self.wording, self._mark, self.views))
        meaning = [Segment(fit(f"  {explained(sheet.view).meaning}", width), DIM)]
        return [
            head,
            self.tabs.row(sheet, width),
            *([] for _ in range(self.top - 2)),
            *bars.with_scroll_marks(body, sheet.hidden, width),
            bars.about(self.state, sheet.view, self.wording, self.controllers_of(sheet.view), width),
            *([meaning] if self._explains else []),
            keys,
        ]

    # Keys

    def action_move(self, lines: int) -> None:
        self.sheet.move(lines)

    def action_to_end(self, last: bool) -> None:
        self.sheet.to_end(last=last)

    def action_move_column(self, count: int) -> None:
        self.sheet.move_column(count)

    def action_move_to_column(self, index: int) -> None:
        self.sheet.choose_column(index)

    def action_find(self) -> None:
        self.open(Jump(self.state, self.sheet, self.wording))
