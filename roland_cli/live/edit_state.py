"""The sound as the player wants it: what has yet to be sent, and the undo steps that led to it.

Nothing here does I/O.
"""

import threading
import time
from collections import deque
from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from roland_cli.memory.image import Image, extract, merged, put, same_bytes_of, set_value, with_followers, without
from roland_cli.registry.names.fields import View, type_data
from roland_cli.registry.names.names_file import names_of
from roland_cli.registry.tree import Block, Item, Param

STEP_PAUSE = 1.5  # seconds; a longer pause starts another undo step
_MOST_STEPS = 2000  # a bridge may run for days


class UndoStep(NamedTuple):
    """One thing that `u` takes back."""

    title: str
    item: Item
    before: Image  # what takes it back
    opened: Image  # what the sound was compared with before it, if it changed that

    @property
    def is_load(self) -> bool:
        return bool(self.opened)


def _reshapes(view: View) -> bool:
    """Whether the instrument may change other values along with this one."""
    return any(row in view.block.spec.types or row in view.block.spec.programs for row in view.field.rows)


def _values_of_first_type(block: Block, old: Image, new: Image, first: Image) -> bytes:
    """Return an effect's old values, if an undo step has come back to the type that it started from."""
    piece = b""
    for effect in names_of(block).effects:
        old_type, new_type, first_type = (effect.type_bytes(type_data(block, each)) for each in (old, new, first))
        if old_type != new_type == first_type:
            for row in effect.rows:
                piece = put(piece, row.offset, first[block][row.offset : row.end])
    return piece


class EditState:
    """The sound on the screen, with its unsent changes and its undo steps.

    The screen's thread and the worker's both use it. `image` is replaced and never changed, so it needs no lock.
    """

    def __init__(self, item: Item, image: Image) -> None:
        self._lock = threading.RLock()
        self.item = item
        self.image = image
        self.opened = image
        self.refused: frozenset[str] = frozenset()  # the paths of rows that did not take
        self.changed_at = 0.0
        self._unsent: Image = {}
        self._edit: Image | None = None  # set aside while the sound as it was opened is heard
        self._steps: deque[UndoStep] = deque(maxlen=_MOST_STEPS)
        self._taken_back: list[UndoStep] = []  # each with what brings it back; any new step empties this
        self._open_step: Hashable = None
        self._owners: dict[Item, list[Block]] = {}

    # What the screen asks

    def value(self, view: View) -> bytes | None:
        """Return a view's present value, or None if the image lacks it."""
        return view.field.read(self.image.get(view.block, b""))

    def was(self, view: View) -> bytes | None:
        """Return a value as it was when the sound was opened, or None if it had another meaning then."""
        return view.field.read(self.opened.get(view.block, b"")) if view.applies(self.opened) else None

    def is_edited(self, view: View) -> bool:
        """Return whether a value differs from what it was when the sound was opened."""
        return self.image.get(view.block) != self.opened.get(view.block) and self.value(view) != self.was(view)

    def is_refused(self, view: View) -> bool:
        """Return whether the instrument would not take this value."""
        return bool(self.refused) and any(param.path in self.refused for param in view.params)

    @property
    def is_comparing(self) -> bool:
        return self._edit is not None

    @property
    def edit(self) -> Image:
        """The sound that the player has made, also while it is being compared."""
        return self._edit or extract(self.image, [self.item])

    @property
    def shown(self) -> Image:
        """What the pages are made of: the item, and the block of its owner that says how it is played."""
        item = self.item
        return extract(self.image, [item, *self._owners.get(item, [])])

    @property
    def has_unsent(self) -> bool:
        return bool(self._unsent)

    # What the player does

    def _want(self, image: Image) -> None:
        self.image = merged(self.image, {block: data for block, data in image.items() if block in self.image})
        self._unsent = merged(self._unsent, image)
        self.changed_at = time.monotonic()

    def _begin(self, title: str, before: Image, key: Hashable, lasting: bool, opened: Image | None = None) -> Image:
        """Start an undo step or go on with the open one. Returns what takes it back."""
        if key is not None and key == self._open_step and (lasting or time.monotonic() - self.changed_at < STEP_PAUSE):
            last = self._steps[-1]
            self._steps[-1] = last._replace(before=merged(before, last.before))
        else:
            self._steps.append(UndoStep(title, self.item, before, opened or {}))
        self._open_step = key
        self._taken_back = []
        return self._steps[-1].before

    def _with_first_types_values(self, wanted: Image, first: Image) -> Image:
        """An effect that comes back to the type it had when the undo step began gets its old values back too."""
        after = merged(self.image, wanted)
        changed = [block for block in wanted if block.spec.types and after[block] != self.image[block]]
        blocks = [block for block in with_followers(changed) if block in first]
        old_values = {block: _values_of_first_type(block, self.image, after, first) for block in blocks}
        return merged({block: data for block, data in old_values.items() if data}, wanted)

    def change(self, values: Sequence[tuple[View, bytes]], during: Hashable = None) -> None:
        """Set values, and queue them to be sent.

        Changes to the same values in quick succession are one undo step, and so are all those `during` one thing.
        """
        views = [view for view, _ in values]
        with self._lock:
            self.stop_comparing()
            wanted: Image = {}
            before: Image = {}
            for view, value in values:
                for param, piece in view.split(value):
                    set_value(wanted, param, piece)
                before = merged(before, extract(self.image, [view.block.item] if _reshapes(view) else view.params))
            if merged(self.image, wanted) == self.image:
                return
            paths = tuple(view.path for view in views)
            first = self._begin(paths[0], before, during or paths, lasting=during is not None)
            if any(map(_reshapes, views)):
                wanted = self._with_first_types_values(wanted, first)
            self.refused -= {param.path for view in views for param in view.params}
            self._want(wanted)

    def replace(self, title: str, image: Image, during: Hashable = None) -> bool:
        """Set many values as one undo step, and queue them. Returns whether that changes anything.

        Each block goes whole, so an effect's type comes with its values. All changes `during` one thing are one step.
        """
        with self._lock:
            self.stop_comparing()
            after = merged(self.image, image)
            wanted = {
                block: after[block] for block in image if block in self.image and after[block] != self.image[block]
            }
            if not wanted:
                return False
            may_reshape = any(block.spec.types or block.spec.programs for block in wanted)
            self._begin(title, extract(self.image, [self.item] if may_reshape else list(wanted)), during, lasting=True)
            self.refused = frozenset()
            self._want(wanted)
            return True

    def want(self, image: Image) -> None:
        """Set bytes and queue them, without an undo step. This is for a state that only follows another."""
        if image:
            with self._lock:
                self._want(image)

    def end_step(self) -> None:
        """End the open undo step, so that the next change starts another."""
        with self._lock:
            self._open_step = None

    def _reverse_of(self, step: UndoStep, chosen_by: Image) -> UndoStep:
        """Return the step that leads back to the present, once this one has been taken."""
        if step.is_load:  # perhaps of another kind of sound
            numbers = {block: data for block, data in chosen_by.items() if block in step.before}
            return UndoStep(step.title, self.item, self.edit | numbers, extract(self.opened, [self.item]))
        now = {block: same_bytes_of(self.image.get(block, b""), data) for block, data in step.before.items()}
        return step._replace(before=now)

    def _take(self, step: UndoStep, chosen_by: Image) -> UndoStep:
        """Go to where a step leads, and return its reverse."""
        self.stop_comparing()
        reverse = self._reverse_of(step, chosen_by)
        self._open_step = None
        self.item = step.item
        self.opened = self.opened | step.opened
        self.refused = frozenset()
        self.image = extract(step.before, [step.item]) | self.image
        self._want(step.before)
        return reverse

    def take_back(self, chosen_by: Image, only_during: Hashable = None) -> UndoStep | None:
        """Undo the last step, and return it. `chosen_by` holds the numbers that selected the present sound.

        With `only_during`, it is undone only if it is still open, and cannot be redone.
        """
        with self._lock:
            if not self._steps or only_during not in (None, self._open_step):
                return None
            step = self._steps.pop()
            reverse = self._take(step, chosen_by)
            if only_during is None:
                self._taken_back.append(reverse)
            return step

    def redo(self, chosen_by: Image) -> UndoStep | None:
        """Bring back the step that was undone last, and return it."""
        with self._lock:
            if not self._taken_back:
                return None
            step = self._taken_back.pop()
            self._steps.append(self._take(step, chosen_by))
            return step

    def compare(self) -> None:
        """Go to the sound as it was opened, or back to the edit."""
        with self._lock:
            if self._edit is not None:
                return self.stop_comparing()
            self._edit = extract(self.image, [self.item])
            self._open_step = None
            return self._want(extract(self.opened, [self.item]))

    def stop_comparing(self) -> None:
        """Bring the edit back, if the sound as it was opened is playing in its place."""
        with self._lock:
            edit = self._edit
            self._edit = None
            if edit is not None:
                self._want(edit)

    # What the instrument does

    def take_unsent(self) -> Image:
        """Return all the changes since the last call, each value at its latest."""
        with self._lock:
            unsent = self._unsent
            self._unsent = {}
            return unsent

    def send_again(self, image: Image) -> None:
        """Queue bytes again, beneath any newer changes."""
        with self._lock:
            self._unsent = merged(image, self._unsent)

    def adopt(self, found: Image, refused: Iterable[str] = ()) -> None:
        """Show what the instrument holds, but for changes that are still to be sent."""
        with self._lock:
            waiting = {block: data for block, data in self._unsent.items() if block in found}
            self.image = merged(merged(self.image, found), waiting)
            self.refused |= set(refused)

    def turned(self, param: Param, value: bytes) -> None:
        """Take in a value from a knob on the instrument. It is later than any change of ours that still waits."""
        with self._lock:
            if param.block in self._unsent:
                self._unsent[param.block] = without(self._unsent[param.block], [param.row])
            if param.block.item is self.item and not self.is_comparing:
                self._begin(param.path, extract(self.image, [param]), ("knob", param.path), lasting=False)
            self.adopt({param.block: put(b"", param.row.offset, value)})
            self.changed_at = time.monotonic()

    def show(self, item: Item, image: Image) -> None:
        """Turn to another item. One that was open before is still compared with how it was then."""
        with self._lock:
            self.item = item
            self._open_step = None
            self.show_beside(image)

    def show_beside(self, image: Image) -> None:
        """Take in more blocks, such as those of other items that a knob is about to change."""
        with self._lock:
            self.opened = image | self.opened
            self.image = self.image | image

    def show_owner(self, image: Image) -> None:
        """Take in the block that says how the present item is played, if it has one."""
        with self._lock:
            self._owners[self.item] = list(image)
            self.opened = image | self.opened
            self.adopt(image)

    def begin_load(self, title: str, chosen_by: Image, during: Hashable = None) -> None:
        """Start an undo step in which another sound takes this one's place.

        `chosen_by` holds the numbers that selected this one.
        """
        with self._lock:
            before = self.edit | chosen_by
            self._edit = None
            self._unsent = {}
            if during is None or during != self._open_step:
                self._begin(title, before, during, lasting=True, opened=extract(self.opened, [self.item]))

    def loaded(self, item: Item, image: Image) -> None:
        """Take a newly loaded sound as both the present and the opened one."""
        with self._lock:
            self.item = item
            self.refused = frozenset()
            self.image = self.image | image
            self.opened = self.opened | image
