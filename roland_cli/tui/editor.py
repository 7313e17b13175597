"""The editor's keys and mouse. Each one moves the cursor, opens a list, or tells the worker what the player wants."""

from collections.abc import Callable

from roland_cli.errors import RolandError
from roland_cli.live import jobs
from roland_cli.live.learning import Learning
from roland_cli.live.opening import items_to_open
from roland_cli.live.worker import Contact, LiveWorker
from roland_cli.lookup.sounds import Sound, from_library, in_slot, slots_like
from roland_cli.operations.store import how_to_store
from roland_cli.registry.names.fields import View
from roland_cli.registry.names.stepping import at_share, stepped
from roland_cli.registry.phrases import Phrase, Step
from roland_cli.registry.tree import Item
from roland_cli.registry.values.kinds import Choice, Text
from roland_cli.render import cells
from roland_cli.render.boxes import EDITED_MARK, REFUSED_MARK
from roland_cli.render.styles import Row
from roland_cli.transaction.permission import why_unwritable
from roland_cli.tui import bars
from roland_cli.tui.learn_prompt import Learn
from roland_cli.tui.live_screen import LiveScreen
from roland_cli.tui.pickers import Browser, Choices, Items, Jump, Slots
from roland_cli.tui.prompts import Notice, Typing
from roland_cli.tui.sheet import Sheet
from roland_cli.tui.value_lists import choices

_STEPS = {"left": -1, "right": 1, "shift+left": -10, "shift+right": 10, "-": -1, "+": 1, "=": 1}
_MOVES = {"up": -1, "down": 1, "pageup": -10, "pagedown": 10, "shift+up": -10, "shift+down": 10}
_COLUMNS = {"[": -1, "]": 1, ",": -1, "ctrl+left": -1, "ctrl+right": 1}
_MIDDLE_C = 60
_STRIKE = 0.8  # a new step's velocity, as a share of the highest
_LIBRARY = "library"


class Editor(LiveScreen):
    """The screen of `panel`."""

    def __init__(
        self,
        worker: LiveWorker,
        start_at: str = "",
        slot: Item | None = None,
        *,
        heard_by: LiveWorker | None = None,
        learning: Learning | None = None,
    ) -> None:
        super().__init__(worker)
        self.heard_by = heard_by or worker
        self._learning = learning
        self._last_knob: object = None
        self._sheets: dict[Item, Sheet] = {}
        self._tabs = bars.Tabs()
        self._names: dict[Item, str] = {}
        self._slot = slot  # the slot that the sound came from, or was stored in
        self._start_at = start_at
        self._is_linked = self._repeats = False
        self._drag: object = None
        if slot:
            worker.load(in_slot(slot))

    @property
    def sheet(self) -> Sheet:
        """The pages of the item that is open, as they are at this moment."""
        item = self.state.item
        image = self.state.image
        sheet = self._sheets.get(item) or self._sheets.setdefault(item, Sheet(item))
        sheet.fit(image, self.size[0] - 2, self.size[1] - self._top - 2)
        if self._start_at and sheet.pages:
            path = self._start_at
            self._start_at = ""
            Jump(self.worker, sheet).go_to(path)
        return sheet

    @property
    def _top(self) -> int:
        return 3 if self.size[1] > 30 else 2

    @property
    def _views(self) -> list[View]:
        """The value under the cursor, and then the same one of the other tones, if they are linked."""
        sheet = self.sheet
        others = sheet.line.views if self._is_linked and not sheet.section.is_grid else []
        return [sheet.view, *(view for view in others if view != sheet.view and view.kind is sheet.view.kind)]

    def catch_up(self) -> None:
        """Bring the screen up to date with the worker.

        A slot that cannot be asked for its name shows it once it has been loaded.
        """
        super().catch_up()
        self._follow_knob()
        sound = self.worker.synchronizer.sound
        is_browsing = isinstance(self.prompt, Browser) and self.worker.contact is Contact.VERIFIED
        if is_browsing and sound and sound.is_in_slot and not self._names.get(sound.item):
            self._names[sound.item] = bars.name_of_sound(self.state)

    def _follow_knob(self) -> None:
        """Say what a knob has turned, since that may be on another page. The cursor stays where the keys expect it."""
        last = self._learning.knobs.last if self._learning else None
        if last and last is not self._last_knob:
            self._last_knob = last
            controller, view = last
            is_chosen = bool(self.sheet.pages) and view.path == self.sheet.view.path
            if not is_chosen and (value := self.state.value(view)):
                self.say(f"{controller}: {view.path} = {cells.shown(view.kind, value)}")

    # Drawing

    def _mark(self, view: View) -> str:
        if self.state.is_refused(view):
            return REFUSED_MARK
        return EDITED_MARK if self.state.is_edited(view) else " "

    def _controllers_of(self, view: View) -> list[str]:
        return [str(bound.binding.controller) for bound in self._learning.bound_to(view)] if self._learning else []

    def lines(self, width: int, height: int) -> list[Row]:
        sheet = self.sheet
        modes = [word for word, is_on in (("all together", self._is_linked), ("repeat", self._repeats)) if is_on]
        head = bars.heading(self.worker, modes, self.status(), width)
        if not sheet.pages:
            empty = bars.nothing_to_show(self.state.item, self.worker.contact is Contact.LOADING)
            return [head, [], empty, *([] for _ in range(height - 4)), self.key_line.row(bars.NO_VALUE_KEYS, width)]
        body = sheet.rows(self.state.image, self._mark, self._views)
        return [
            head,
            self._tabs.row(sheet, width),
            *([] for _ in range(self._top - 2)),
            *bars.with_scroll_marks(body, sheet.hidden, width),
            bars.about(self.state, sheet.view, self._controllers_of(sheet.view), width),
            self.key_line.row(bars.keys_for(sheet.section, can_learn=bool(self._learning)), width),
        ]

    def prompt_left(self, width: int, own_width: int) -> int:
        """Return the column where a prompt starts.

        A value's list keeps clear of the value, so that what it changes can be seen.
        """
        if not isinstance(self.prompt, Typing) or isinstance(self.prompt, Jump) or not self.sheet.pages:
            return super().prompt_left(width, own_width)
        return width - own_width - 1 if self.sheet.cursor_x < width // 2 else 1

    # Keys

    def on_key(self, key: str, character: str) -> None:
        name = character or key
        everywhere: dict[str, Callable[[], object]] = {
            **{"q": self._quit, "ctrl+q": self._quit, "?": self._help, "f1": self._help, "u": self._take_back},
            **{"c": self._compare, "s": self._store, "b": self._browse, "o": self._open, "r": self._repeat},
            " ": self._play,
        }
        if name in everywhere:
            everywhere[name]()
        elif self.sheet.pages and not (self.sheet.section.is_grid and self._grid_key(name)):
            self._page_key(name)

    def _page_key(self, name: str) -> None:
        sheet = self.sheet
        if name in _STEPS:
            self._step(_STEPS[name])
        elif name in _MOVES:
            sheet.move(_MOVES[name])
        elif name in _COLUMNS or name == ".":
            sheet.move_column(_COLUMNS.get(name, 1))
        elif name in ("tab", "shift+tab"):
            sheet.turn_to(sheet.spot.page + (1 if name == "tab" else -1))
        elif name in ("home", "end"):
            sheet.to_end(last=name == "end")
        elif name in tuple("123456789"):
            sheet.choose_column(int(name) - 1)
        elif name == "enter":
            self._open_value()
        elif name == "/":
            self.prompt = Jump(self.worker, sheet)
        elif name == "l":
            self._learn()
        elif name == "a":
            self._is_linked = not self._is_linked
        elif name in ("backspace", "delete"):
            self._set(lambda view, _: self.state.was(view))
        elif name == "d":
            self._set(lambda view, _: view.field.default)

    def _grid_key(self, name: str) -> bool:
        """In a grid the arrows move in all four directions, and letters enter steps as on a drum machine."""
        sheet = self.sheet
        kind = self.sheet.view.kind
        is_note = sheet.section.form == "grid" and sheet.column_index == 0
        if name in ("left", "right"):
            sheet.move_column(_STEPS[name])
        elif name in ("x", "t", ".") and isinstance(kind, Choice) and not is_note:
            strike = kind.low + max(1, round(_STRIKE * (kind.high - kind.low - 1)))
            is_set = self.state.value(sheet.view) != kind.encode(kind.low)
            if name != "t" or cells.is_tie(kind, kind.high):
                raw = {"x": kind.low if is_set else strike, "t": kind.high, ".": kind.low}[name]
                self._set(lambda *_: kind.encode(raw))
                self.state.end_step()
            if sheet.section.form == "grid":
                sheet.choose_column(sheet.column_index + 1)
        else:
            return False
        return True

    # Values

    def _why_locked(self) -> str:
        if self.worker.contact is Contact.LOADING:
            return "The sound is still loading."
        if any(row.readonly for row in self.sheet.view.field.rows):
            return "The instrument only shows this value, and ignores changes to it."
        return why_unwritable(self.worker.session, self.state.item)

    def _set(self, new_value: Callable[[View, bytes], bytes | None], during: object = None) -> None:
        if reason := self._why_locked():
            return self.say(reason)
        self.state.stop_comparing()
        old = [(view, self.state.value(view)) for view in self._views]
        self.worker.change([(view, new) for view, value in old if value and (new := new_value(view, value))], during)
        return None

    def _step(self, steps: int) -> None:
        if isinstance(self.sheet.view.kind, Text):
            return self.say("Press Enter to type a name.")
        return self._set(lambda view, value: stepped(view, value, steps))

    def _open_value(self) -> None:
        if reason := self._why_locked():
            return self.say(reason)
        self.state.stop_comparing()
        sheet = self.sheet
        views = self._views
        kind = views[0].kind
        title = " ".join(filter(None, [sheet.column.title, sheet.line.label]))

        def typed(text: str) -> None:
            self.state.end_step()
            self.worker.change([(view, kind.parse(text)) for view in views])
            self.state.end_step()

        if listed := choices(views[0]):
            self.prompt = Choices(self.worker, views, listed, title, self._hear)
        else:
            self.prompt = Typing(title, kind.show(self.state.value(views[0]) or b""), kind.describe(), typed)
        return None

    def _learn(self) -> None:
        if not self._learning:
            return self.say("To learn a knob, start the panel with --thru and the name of the knob's port.")
        try:
            self.prompt = Learn(self._learning, self._views, self.say, self.worker.on_change or (lambda: None))
        except RolandError as error:
            self.say(str(error))
        return None

    # The mouse

    def on_press(self, x: int, y: int, twice: bool) -> None:
        sheet = self.sheet
        self._drag = None
        if not sheet.pages:
            return
        if y == 1 and (page := self._tabs.page_at(x)) is not None:
            sheet.turn_to(page)
        elif self._top <= y < self.size[1] - 2 and (hit := sheet.hit(x - 1, y - self._top)):
            was_here = (sheet.spot, sheet.column_index) == (hit.spot, hit.column)
            sheet.go(hit.spot, hit.column)
            if sheet.section.is_grid and self._grid_key("x"):
                sheet.go(hit.spot, hit.column)
            elif hit.share is not None and cells.has_bar(sheet.view.field):
                self._drag = object()
                if was_here:  # a first click only chooses, so that it cannot make a sound jump
                    self.drag(x, y)
            elif twice:
                self._open_value()

    def drag(self, x: int, y: int) -> None:
        kind = self.sheet.view.kind if self._drag and not self.prompt else None
        if isinstance(kind, Choice):
            self._set(lambda *_: at_share(kind, self.sheet.share_at(x - 1)), self._drag)

    def wheel(self, x: int, y: int, steps: int) -> None:
        """Turn the chosen value if the mouse is over it, and otherwise move the cursor."""
        sheet = self.sheet
        hit = sheet.hit(x - 1, y - self._top) if sheet.pages and not self.prompt else None
        if hit and (hit.spot, hit.column) == (sheet.spot, sheet.column_index):
            self._step(steps)
        else:
            self.key("up" if steps > 0 else "down", "")

    # Listening

    def _key_note(self) -> int | None:
        """The key that plays the drum under the cursor."""
        return self.sheet.column.note if self.sheet.pages else None

    def _phrase(self) -> Phrase | None:
        note = self._key_note()
        return None if note is None else [Step((note,), 1)]

    def _play(self) -> None:
        self.heard_by.play(self._phrase(), self._repeats)

    def _hear(self) -> None:
        if self.heard_by.session.is_instrument:
            self.heard_by.play(self._phrase() or [Step((_MIDDLE_C,), 1)], self._repeats)

    def _repeat(self) -> None:
        self._repeats = self.heard_by.session.is_instrument and not self._repeats
        if self._repeats or not self.heard_by.session.is_instrument:
            self._play()
        else:
            self.heard_by.stop_playing()

    def _compare(self) -> None:
        if self.worker.contact is Contact.LOADING:
            self.say("The sound is still loading.")
        elif self.worker.is_edited:
            self.worker.compare()
        else:
            self.say("The sound is as it was opened.")

    def _take_back(self) -> None:
        if self.worker.contact is Contact.LOADING:
            return self.say("The sound is still loading.")
        step = self.worker.take_back()
        return self.say(f"Took back {step.title}." if step else "There is nothing to take back.")

    # Other sounds

    def _open_item(self, item: Item) -> None:
        self._slot = None
        self.worker.do(lambda: self.worker.synchronizer.open(item))

    def _open(self) -> None:
        self.prompt = Items(items_to_open(self.worker.session), self.state.item, self._open_item)

    def _browse(self) -> None:
        """In a file, a stored sound is edited where it lies. So there, the others are opened and not loaded over it."""
        session = self.worker.session
        item = self.state.item
        sounds = list(map(in_slot, slots_like(session, item)))
        if item.area.is_bank:
            self.prompt = others = Slots("Open", self.worker, sounds, self._names, item)
            others.on_choice = lambda sound: self._open_item(sound.item)
            return
        try:
            sounds += [sound for sound in from_library(session) if sound.item.layout.name == item.layout.name]
        except RolandError as error:
            self.say(str(error))
        if not sounds:
            self.say(f"There is no other {item.layout.name} to load. `roland library add` collects some.")
            return
        self.worker.synchronizer.sound = None
        self.prompt = browser = Browser(
            "Sounds", self.worker, sounds, self._names, self._slot or self.worker.synchronizer.slot
        )
        browser.on_choice = lambda sound: setattr(self, "_slot", sound.item if sound.is_in_slot else None)

    def _store(self) -> None:
        session = self.worker.session
        item = self.state.item
        if not self.device.is_sound(item):
            return self.say(f"{item.path} holds settings, which have no slot to be stored in.")
        self.state.stop_comparing()
        slots = [slot for slot in slots_like(session, item) if slot.layout.name == item.layout.name]
        slots = [slot for slot in slots if slot.area.is_requestable or not session.is_instrument]
        sounds = [in_slot(slot) for slot in slots if not why_unwritable(session, slot)]
        if not sounds and session.is_instrument:
            self.say(f"MIDI cannot store a single sound. {how_to_store(self.device)}")
        sounds.append(Sound(item, "A copy in the library", _LIBRARY, {}))
        self.prompt = places = Slots(
            "Store in", self.worker, sounds, self._names, self._slot or self.worker.synchronizer.slot
        )
        places.on_choice = self._store_in
        return None

    def _store_in(self, place: Sound) -> None:
        def store() -> None:
            jobs.store_in(self.worker, place.item)
            self._slot = place.item
            self._names.pop(place.item, None)

        def keep(name: str) -> None:
            note = self.worker.session.reporter.note
            self.worker.do(lambda: note(f"Kept in the library as {jobs.keep(self.worker, [], name.strip())}."))

        if place.is_in_slot:
            self.worker.do(store)
        else:
            self.prompt = Typing("Name in the library", bars.name_of_sound(self.state), "", keep)

    def _help(self) -> None:
        self.prompt = Notice("Keys", bars.HELP)

    def _quit(self) -> None:
        self.done = True
