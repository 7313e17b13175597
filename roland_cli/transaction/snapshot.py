"""What a transaction has read, and what of that it has saved in the history."""

import contextlib
from collections.abc import Iterable
from typing import TYPE_CHECKING

from roland_cli.memory.image import HOLE, Image, by_item, merged, overlay, same_bytes_of
from roland_cli.memory.interface import SilentError, check_readable
from roland_cli.registry.tree import Block, Item
from roland_cli.session import Session

if TYPE_CHECKING:
    from roland_cli.transaction.history import History
    from roland_cli.transaction.history_entry import HistoryEntry


def history_of(session: Session) -> "History":
    """Return the history of the session's unit or file."""
    from roland_cli.transaction.history import History

    return History(session.device, session.memory.key, session.memory.former_keys)


def _keep_what_is_left(earlier: "HistoryEntry") -> None:
    """Save an entry that a later one has taken over from, or delete it if nothing is left in it."""
    with contextlib.suppress(OSError):
        if earlier.before:
            earlier.save()
        else:
            earlier.discard()


class Snapshot:
    """A transaction's cache of the memory, and its entry in the history.

    A block is read once, until it is forgotten. `save` puts blocks on disk, and must come before any write to them.
    """

    def __init__(self, session: Session, command: str, is_batch: bool = False) -> None:
        self.session = session
        self.command = command
        self._is_batch = is_batch  # where that stops, there is no telling what it had reached
        self.job = ""  # what tells a second run of the same write
        self.entry: HistoryEntry | None = None
        self.known: Image = {}  # as last read, and not written since
        self.silent: set[Block] = set()  # they should have answered
        self._absent: set[Block] = set()  # they are not loaded, or not in the file
        self._covered: set[Block] = set()  # they are saved, or there was nothing to save
        self._whole: set[Item] = set()  # undo puts all of these back, and not only the values that were written
        self._written: Image = {}
        self._as_left: Image = {}  # stored memory as an earlier step of a batch left it

    @property
    def before(self) -> Image:
        return self.entry.before if self.entry else {}

    def read(self, blocks: Iterable[Block]) -> Image:
        """Read blocks, and return those that are there.

        Only those that are not known are asked for; silent ones are noted.
        """
        wanted = list(dict.fromkeys(blocks))
        unknown = [b for b in wanted if b not in self.known and b not in self._absent and b not in self.silent]
        if unknown:
            check_readable(unknown if self.session.is_instrument else ())
            try:
                self.known |= self.session.read(unknown)
            except SilentError as error:
                self.known |= error.image
                self.silent.update(error.silent)
            self._absent.update(block for block in unknown if block not in self.known and block not in self.silent)
        return {block: self.known[block] for block in wanted if block in self.known}

    def require(self, blocks: Iterable[Block]) -> Image:
        """Read as `read` does, but raise an error for silence."""
        image = self.read(blocks := list(blocks))
        if silent := [block for block in blocks if block in self.silent]:
            raise SilentError(self.session.device.name, silent, image)
        return image

    def forget(self, blocks: Iterable[Block] | None = None) -> None:
        """Forget what is known of these blocks, or of all, since they may have changed."""
        for block in self.seen if blocks is None else blocks:
            self.known.pop(block, None)
            self._absent.discard(block)
            self.silent.discard(block)

    @property
    def seen(self) -> list[Block]:
        return [*self.known, *self._absent, *self.silent]

    def start_afresh(self) -> None:
        """Forget what was read, since time has passed in which the player may have stored a sound."""
        self._as_left |= {block: self.known[block] for block in self.before.keys() & self.known.keys()}
        self.forget()

    def save(self, blocks: Iterable[Block], whole: Iterable[Item] = (), foreseen: Image | None = None) -> None:
        """Put blocks and whole items on disk before they are disturbed. `foreseen` is what they are about to hold."""
        whole = list(whole)
        self._whole.update(whole)
        at_stake = list(dict.fromkeys([*blocks, *self._parts_of(whole)]))
        self._save_newcomers(at_stake)
        new = [block for block in at_stake if block not in self._covered]
        found = self.read(new) if self.session.is_instrument else dict.fromkeys(new, b"") | self.read(new)
        if found:
            history = history_of(self.session)
            entry = self.entry or history.new_entry(self.command, self.job)
            entry.before |= found
            if foreseen and not self._is_batch:
                entry.after |= {block: data for block, data in foreseen.items() if block in found}
            if self.entry:
                entry.save()
            else:
                history.add(entry)
            self.entry = entry
        self._covered.update(block for block in new if block not in self.silent)

    def _parts_of(self, items: list[Item]) -> list[Block]:
        return [block for item in items for block in self.session.memory.parts_of(item)]

    def _save_newcomers(self, blocks: list[Block]) -> None:
        """A sound that was stored on the panel during a batch is in no entry yet, so it gets one of its own."""
        left = {block: self._as_left.pop(block) for block in blocks if block in self._as_left}
        is_file = not self.session.is_instrument
        stored = self.read(block for block in left if is_file or block.item.area.stored)
        newcomers = by_item({block: data for block, data in stored.items() if data != left[block]})
        how = "saved by another program" if is_file else "stored on the instrument"
        self.set_aside(f"{how} during {self.command}", list(newcomers))

    def set_aside(self, title: str, items: list[Item]) -> None:
        """Save items as they are now, in an entry of their own: this one has an older version of them."""
        if items and self.entry:
            self._add_before_own(title, self.read(self._parts_of(items)))

    def _add_before_own(self, title: str, image: Image) -> None:
        history = history_of(self.session)
        aside = history.new_entry(title)
        aside.before = image
        history.add_before(aside, self.entry)

    def note_written(self, image: Image) -> None:
        """Remember that these bytes have been sent."""
        self._written = merged(self._written, image)

    def is_unchanged(self) -> bool:
        """Read what was saved again, and return whether all of it is still so."""
        now = self.read(self.before)
        return all(now.get(block, b"") == data for block, data in self.before.items())

    def discard(self) -> None:
        """Delete the history's entry.

        This is only for when the memory has been seen to hold all that the entry does.
        """
        if self.entry:
            self.entry.discard()
        self.entry = None
        self._written = {}
        self._covered.clear()
        self._whole.clear()

    def close(self, *, finished: bool, is_resumable: bool) -> None:
        """Record the result. An entry that is not finished keeps what it foresaw, where nothing better is known."""
        history = history_of(self.session)
        stopped = list(history.stopped_runs(self.job, self.entry.path if self.entry else None))
        if not self.entry and not (stopped and finished):
            return
        entry = self.entry or history.new_entry(self.command, self.job)
        if finished:
            self.read(entry.before)
        for earlier in stopped:
            self._continue_from(earlier, entry, is_resumable=is_resumable)
        self._record_result(entry, finished=finished)
        if self.entry:
            entry.save()
        elif entry.before:
            history.add(entry)
        for earlier in stopped:
            _keep_what_is_left(earlier)

    def _continue_from(self, earlier: "HistoryEntry", entry: "HistoryEntry", *, is_resumable: bool) -> None:
        """Move what a stopped run of the same job saved into this entry, so that one undo goes back to before both."""
        earlier_after = {block: data for block, data in earlier.after.items() if block not in entry.before}
        if between := entry.take_over(earlier, self.known | entry.before, is_resumed=is_resumable):
            self._add_before_own(f"between two runs of {self.command}", between)
        entry.after |= {block: data for block, data in earlier_after.items() if block in entry.before}

    def _record_result(self, entry: "HistoryEntry", *, finished: bool) -> None:
        """Put what the unit now holds into the entry.

        A stop while a finished entry is saved makes it a stopped one again, since that is what the user is told.
        """
        entry.finished = finished
        if finished or not self._is_batch:
            entry.after |= {block: self.known[block] for block in entry.before if block in self.known}
        if finished:
            entry.after |= {block: b"" for block in entry.before if block in self._absent}
            entry.narrow = self._narrow(entry)

    def _narrow(self, entry: "HistoryEntry") -> Image:
        """Where only the written bytes have changed, undo will put back only those."""
        narrow = {}
        for block, data in self._written.items():
            before = entry.before.get(block, b"")
            is_part = len(data) <= len(before) and (HOLE in data or len(data) < len(before)) and HOLE not in before
            if is_part and block.item not in self._whole and entry.after.get(block) == overlay(before, data):
                narrow[block] = same_bytes_of(before, data)
        return narrow
