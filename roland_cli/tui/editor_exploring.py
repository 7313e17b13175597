"""The editor's keys that change much at once. Each is heard, is one step for `u`, and uses its command's code."""

import os
import random
from collections.abc import Callable
from pathlib import Path
from typing import ClassVar

from rich.segment import Segment
from textual.binding import BindingType

from roland_cli.disk.storage import read_file, write_file
from roland_cli.errors import UsageError
from roland_cli.live.jobs import read_sound
from roland_cli.live.worker import LiveWorker
from roland_cli.lookup.sounds import Sound
from roland_cli.memory.image import Image, extract
from roland_cli.registry.tree import Node
from roland_cli.render.styles import DIM, STRONG, Row
from roland_cli.reporter import Reporter
from roland_cli.tui.dialogs import Question, Slider, Typing
from roland_cli.tui.editor_sounds import OtherSounds
from roland_cli.tui.keys import key
from roland_cli.tui.parts import Part, chosen_part
from roland_cli.tui.sound_pickers import Sounds


class _Remarks(Reporter):
    """Collects what an operation tells, since the screen has room for one note only."""

    def __init__(self) -> None:
        super().__init__()
        self.told: list[str] = []

    def note(self, text: str) -> None:
        self.told.append(text)


class MutationSettings(Slider):
    """How far `m` goes, and whether it keeps to the page."""

    BINDINGS: ClassVar[list[BindingType]] = [key("tab,up,down", "switch", short="page or sound", shown="Tab")]

    def __init__(self, percent: int, keep: Callable[[int, bool], None], *, keeps_to_page: bool) -> None:
        super().__init__("How m mutates", percent)
        self._keeps_to_page = keeps_to_page
        self._keep = keep

    def action_switch(self) -> None:
        self._keeps_to_page = not self._keeps_to_page

    def action_keep(self) -> None:
        super().action_keep()
        self._keep(self.percent, self._keeps_to_page)

    def lines(self, width: int, height: int) -> list[Row]:
        scopes = [("the whole sound", not self._keeps_to_page), ("the cursor's page", self._keeps_to_page)]
        row = [Segment(f"{'●' if is_on else '○'} {text}   ", STRONG if is_on else DIM) for text, is_on in scopes]
        return [*super().lines(width, height), row]


class Morph(Slider):
    """The sound follows the slider, from what it was towards another."""

    BINDINGS: ClassVar[list[BindingType]] = [
        key("escape", "leave", short="goes back", shown="Esc"),
        key("space", "play", short="plays", shown="Space"),
    ]

    def __init__(self, worker: LiveWorker, name: str, other: Image, hear: Callable[[], None]) -> None:
        super().__init__(f"Morph towards {name}", 0)
        self._worker = worker
        self._start = worker.state.edit
        self._other = other
        self._hear = hear

    def slid(self) -> None:
        from roland_cli.operations.morph import in_place_of, mixed_sound

        mixture = mixed_sound(self._start, self._other, self.percent / 100)
        self._worker.replace("the morph", in_place_of(self._start, mixture, _Remarks()), during=self)
        self._hear()

    def action_play(self) -> None:
        self._hear()

    def action_leave(self) -> None:
        super().action_leave()
        self._worker.take_back(only_during=self)


class Exploring(OtherSounds):
    """Undo and redo, copy and paste, mutate, morph, a plain sound, and clips."""

    BINDING_GROUP_TITLE = "Exploring"
    BINDINGS: ClassVar[list[BindingType]] = [
        key("u", "undo", "take back the last step", short="undo"),
        key("U", "redo", "bring it back", short="redo"),
        key("y", "copy", "copy the tone, part or key", short="copy"),
        key("p", "paste", "paste it", short="paste"),
        key("m", "mutate", "mutate", short="mutate"),
        key("%", "set_mutation", "how far, and page or sound"),
        key("M", "morph", "morph to another sound", short="morph"),
        key("i", "init", "make a plain sound"),
        key("<", "read_clip", "steps from a MIDI clip", short="from clip"),
        key(">", "write_clip", "steps to a MIDI clip", short="to clip"),
    ]
    _copied: Part | None = None
    _amount = 20  # percent
    _keeps_to_page = False

    def action_undo(self) -> None:
        self.check_has_loaded()
        step = self.worker.take_back()
        if step and step.is_load:
            self.slot = None
        self.say(f"Took back {step.title}. U brings it back." if step else "There is nothing to take back.")

    def action_redo(self) -> None:
        self.check_has_loaded()
        step = self.worker.redo()
        self.say(f"Brought back {step.title}." if step else "There is nothing to bring back.")

    def _replace(self, title: str, image: Image, done: str) -> None:
        if self.worker.replace(title, image):
            self.say(done)
            self.hear(briefly=False)
        else:
            self.say("That changes nothing.")

    def action_copy(self) -> None:
        self.check_has_loaded()
        self._copied = chosen_part(self.sheet, self.state.image)
        self.say(f"Copied {self._copied.title}. p pastes it onto another, also in another sound.")

    def action_paste(self) -> None:
        if not self._copied:
            raise UsageError("Nothing has been copied. y copies a tone, a part or a drum key.")
        self.check_can_change()
        here = chosen_part(self.sheet, self.state.image)
        self._replace("the paste", self._copied.onto(here), f"Pasted {self._copied.title} onto {here.title}.")

    def _on_the_page(self) -> list[Node]:
        """Return the page's values, but for those that `randomize` changes only when they are named."""
        from roland_cli.operations.randomize import varies_only_by_name

        sheet = self.sheet
        views = (view for section in sheet.pages[sheet.spot.page].sections for view in section.views())
        params = (param for view in views if view.block.item is sheet.item for param in view.params)
        return [param for param in params if not varies_only_by_name(param)]

    def _check_is_sound(self) -> None:
        if not self.device.is_sound(self.state.item):
            raise UsageError(f"{self.state.item.path} holds settings, and no sound.")

    def action_mutate(self) -> None:
        from roland_cli.operations.randomize import varied

        self.check_can_change()
        sheet = self.sheet
        if not self._keeps_to_page:
            self._check_is_sound()
        nodes: list[Node] = self._on_the_page() if self._keeps_to_page else [self.state.item]
        image = varied(nodes, self.state.edit, self._amount / 100, random.Random(), _Remarks())
        what = f"the page {sheet.pages[sheet.spot.page].title}" if self._keeps_to_page else "the whole sound"
        self._replace("the mutation", image, f"Mutated {what} by {self._amount}%. The key % sets how.")

    def action_set_mutation(self) -> None:
        def keep(amount: int, keeps_to_page: bool) -> None:
            self._amount = amount
            self._keeps_to_page = keeps_to_page

        self.open(MutationSettings(self._amount, keep, keeps_to_page=self._keeps_to_page))

    def action_init(self) -> None:
        from roland_cli.operations.init import check_can_be_plain, plain_over
        from roland_cli.operations.steps.plain_sound import plain_sound

        self.check_can_change()
        item = self.state.item
        check_can_be_plain(self.device, [item])
        plain = plain_over(self.state.edit, plain_sound(self.device, item))
        self._replace("the plain sound", plain, "This is a plain sound. u brings yours back.")

    def action_morph(self) -> None:
        self.check_can_change()
        self._check_is_sound()
        item = self.state.item
        sounds = [sound for sound in self.other_sounds() if sound.item.layout.name == item.layout.name]
        if self.worker.is_edited:
            sounds.insert(0, Sound(item, "The sound as it was opened", "", extract(self.state.opened, [item])))
        if not sounds:
            raise UsageError(f"There is no other {item.layout.name}. `roland library add` collects some.")
        self.open(Sounds("Morph towards", self.worker, sounds, self.listings, None, self._morph_towards))

    def _morph_towards(self, sound: Sound) -> None:
        """The other sound is read on the worker's thread, and the slider opens once it is there."""

        def read() -> None:
            other = read_sound(self.worker, sound)
            name = sound.name or sound.place
            self.later.append(lambda: self.open(Morph(self.worker, name, other, self.hear)))

        self.worker.do(read)
        self.hold_keys()

    # Clips

    def action_read_clip(self) -> None:
        from roland_cli.files.formats.note_clip import read_clip
        from roland_cli.operations.steps.patterns import Pattern

        self.check_can_change()
        pattern = Pattern(self.state.item, self.state.shown)

        def take(text: str) -> None:
            name = _file_name(text)
            remarks = _Remarks()
            image = pattern.from_clip(read_clip(read_file(name), name), remarks)
            self._replace("the clip", image, " ".join([f"Took {name}, at a grid of {pattern.grid}.", *remarks.told]))

        self.open(Typing("Take the steps from", "", "The name of a MIDI file", take, 60))

    def action_write_clip(self) -> None:
        from roland_cli.files.formats.note_clip import write_clip
        from roland_cli.operations.pattern_clip import check_clip_name
        from roland_cli.operations.steps.patterns import Pattern

        pattern = Pattern(self.state.item, self.state.shown)
        data = write_clip(pattern.as_clip(), pattern.tempo)

        def write(name: str) -> None:
            write_file(name, data)
            self.say(f"Wrote {name}.")

        def write_if_agreed(name: str, is_agreed: bool) -> None:
            with self.errors_as_notes():
                if is_agreed:
                    write(name)

        def take(text: str) -> None:
            check_clip_name(name := _file_name(text))
            if Path(name).exists():
                self.open(Question(f"Overwrite {name}?", lambda is_agreed: write_if_agreed(name, is_agreed)))
            else:
                write(name)

        self.open(Typing("Write the steps to", f"{self.state.item.name}.mid", "The name of a MIDI file", take, 60))


def _file_name(text: str) -> str:
    """Return a typed file name. A lone - would be standard input, which is the keyboard."""
    if text.strip() in ("", "-"):
        raise UsageError("Type a file's name.")
    return os.path.expanduser(text.strip())  # noqa: PTH111 (this never raises)
