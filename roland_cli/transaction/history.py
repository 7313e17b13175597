"""Where entries are kept: one file each, in one folder for each instrument, simulator and file.

A history belongs to the unit. What reached it under a sibling's name lies in that name's folder, and is listed too.
"""

import contextlib
import datetime
import hashlib
import heapq
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from roland_cli.disk.storage import data_folder, load_json, lock, safe_name
from roland_cli.errors import FileError
from roland_cli.registry.catalog import find_device, sibling_keys
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block
from roland_cli.transaction.history_entry import FORMAT, HistoryEntry, number_of

MOST_ENTRIES = 200  # for each shelf of each history
MOST_BYTES = 50 << 20  # for each shelf of each history
MOST_FILES = 200  # histories of files, for each device
# An entry that is too old for the first shelf moves on if it holds stored memory, so that no number of edits to a
# buffer can push out the only copy of a sound. A file's name tells its shelf.
_RECENT = ".json"
_STORED_VALUES = ".values.json"
_STORED_SOUNDS = ".sounds.json"


class ListedEntry(NamedTuple):
    """An entry as `undo --list` shows it, before its file is read."""

    number: int  # as the user types it
    path: Path
    is_own: bool  # made on the port that the unit is on, as far as names can tell
    is_certain: bool  # made under the very key and model that the unit has now


def _paths(folder: Path) -> list[Path]:
    """Oldest first."""
    return sorted((path for path in folder.glob("*.json") if path.name.partition(".")[0].isdigit()), key=number_of)


def _on_shelf(folder: Path, shelf: str) -> list[Path]:
    return [path for path in _paths(folder) if "".join(path.suffixes) == shelf]


def _time_of(listed: ListedEntry) -> tuple[float, int]:
    """Siblings' folders were once numbered apart, so only the times tell their order."""
    try:
        time = datetime.datetime.fromisoformat(load_json(listed.path, FORMAT)["time"]).timestamp()
    except (FileError, KeyError, TypeError, ValueError):
        time = listed.path.stat().st_mtime
    return time, number_of(listed.path)


def _may_have_overflowed(shelf: list[Path]) -> bool:
    """A shelf that has given up an entry is nearly full. That of a sibling's name may only have been begun later."""
    return 2 * len(shelf) > MOST_ENTRIES or 2 * sum(path.stat().st_size for path in shelf) > MOST_BYTES


class History:
    """The entries of one unit or file. Each holds what one write overwrote."""

    def __init__(self, device: Device, key: str | None, former_keys: Sequence[str] = ()) -> None:
        """Without a key, it stands for a real unit that has not been asked where it is."""
        self._device = device
        self._key = key
        self._root = data_folder() / "history" / safe_name(device.key)
        self._own = list(dict.fromkeys(self._folder(name) for name in [key, *former_keys] if name))
        is_real = key is None or key.startswith("port ")
        ports = sorted(self._root.glob("port-*")) if is_real else []
        self._elsewhere = [folder for folder in ports if folder not in self._own]
        is_simulated = key is not None and key.startswith("simulator")  # each model has a simulator of its own
        self._of_siblings = [] if is_simulated else self._sibling_folders(folder.name for folder in self._own)

    def _sibling_folders(self, patterns: Iterable[str]) -> list[Path]:
        found = [folder for pattern in patterns for folder in sorted(self._root.parent.glob(f"*/{pattern}"))]
        found = [folder for folder in found if folder.parent != self._root]
        names = set(map(safe_name, sibling_keys(self._device))) if found else set()
        return [folder for folder in found if folder.parent.name in names]

    @property
    def may_be_shared(self) -> bool:
        """Whether a sibling's name has a history on any port, so that only the unit can tell what is its own."""
        return bool(self._sibling_folders(["port-*"]))

    def _folder(self, key: str) -> Path:
        digest = hashlib.sha256(key.encode(errors="replace")).hexdigest()[:12]
        return self._root / f"{safe_name(key.split(' ')[0])}-{digest}"

    @property
    def port_count(self) -> int:
        return sum(bool(_paths(folder)) for folder in self._own + self._elsewhere)

    @property
    def has_twin_numbers(self) -> bool:
        return any(listed.number != number_of(listed.path) for listed in self.listing())

    def listing(self) -> list[ListedEntry]:
        """Return the entries, oldest first, and those of other ports before the unit's own.

        New entries are numbered across all folders. Where older ones share a number, the other folder's gets a prefix.
        """
        found: dict[int, ListedEntry] = {}
        for folder in self._own + self._elsewhere + self._of_siblings:
            name = f"{folder.parent.name}/{folder.name}" if folder in self._of_siblings else folder.name
            prefix = 100 + int(hashlib.sha256(name.encode()).hexdigest(), 16) % 900
            for path in _paths(folder):
                number = int(f"{prefix}{number_of(path):03}") if number_of(path) in found else number_of(path)
                found[number] = ListedEntry(number, path, folder not in self._elsewhere, folder in self._own[:1])
        ordered = sorted(found.values(), key=lambda each: (number_of(each.path), each.is_certain))
        by_model: dict[Path, list[ListedEntry]] = {}
        for listed in ordered:
            if listed.is_own:
                by_model.setdefault(listed.path.parent.parent, []).append(listed)
        own = heapq.merge(*by_model.values(), key=_time_of if len(by_model) > 1 else None)
        return [*(listed for listed in ordered if not listed.is_own), *own]

    def load(self, path: Path) -> HistoryEntry:
        """Read an entry, with its blocks as this device has them."""
        writer = find_device(path.parent.parent.name) if path.parent in self._of_siblings else None
        return HistoryEntry.load(self._device, path, writer)

    def stopped_runs(self, job: str, before: Path | None = None) -> Iterator[HistoryEntry]:
        """Yield the last entries, newest first, as far as they are runs of this job that stopped.

        A write under a sibling's name ends them too: one entry cannot stand for runs on both sides of another write.
        """
        others = [path for folder in self._own[1:] + self._of_siblings for path in _paths(folder)]
        last_other = max(map(number_of, others), default=0)
        with contextlib.suppress(FileError):
            for path in reversed([path for path in _paths(self._own[0]) if path != before]):
                if number_of(path) < last_other:
                    return
                content = load_json(path, FORMAT)
                if not job or content.get("job") != job or content.get("finished"):
                    return
                yield self.load(path)

    def last_left(self) -> dict[Block, bytes | None]:
        """Return each block as the last write to it left it, or None where that is not known."""
        left: dict[Block, bytes | None] = {}
        for path in sorted((listed.path for listed in self.listing()), key=number_of):
            with contextlib.suppress(FileError):
                entry = self.load(path)
                left |= {block: entry.after.get(block) if entry.finished else None for block in entry.before}
        return left

    def pruned_among(self, entries: list[ListedEntry]) -> list[int]:
        """Return the numbers between these entries that the history has given up for their age.

        Among the recent entries, a free number is that of a write which changed nothing, or which a later one finished.
        """
        shelves = (_on_shelf(folder, _RECENT) for folder in {listed.path.parent for listed in entries})
        recent_from = max((number_of(shelf[0]) for shelf in shelves if _may_have_overflowed(shelf)), default=0)
        there = {number_of(listed.path) for listed in self.listing()}
        return [number for number in range(number_of(entries[0].path), recent_from) if number not in there]

    def new_entry(self, command: str, job: str = "") -> HistoryEntry:
        """Return an empty entry. It has no number, and is not on disk, until `add`."""
        return HistoryEntry(Path(), command, job, self._key or "")

    def add(self, entry: HistoryEntry) -> None:
        """Save an entry as the newest."""
        with lock(f"history {self._root}"):  # a command on another port must not take the same number
            folders = self._own + self._elsewhere + self._of_siblings
            last = max((number_of(path) for folder in folders for path in _paths(folder)), default=0)
            entry.path = self._own[0] / f"{last + 1:06}{_RECENT}"
            entry.save()
        with contextlib.suppress(OSError):
            self._prune()

    def add_before(self, aside: HistoryEntry, own: HistoryEntry | None) -> None:
        """Save a finished entry, and move a running write's behind it: a plain undo is still to take that back."""
        aside.finished = True
        self.add(aside)
        if own:
            older = own.path
            self.add(own)
            older.unlink()

    def _next_shelf(self, path: Path) -> str | None:
        try:
            entry = self.load(path)
        except FileError:
            return _STORED_SOUNDS  # it may hold anything
        is_file = bool(self._key and self._key.startswith("file "))  # there, any sound may be the only copy
        stored = [block for block, data in entry.before.items() if data and (is_file or block.item.area.stored)]
        if not entry.finished or any(block not in entry.narrow for block in stored):
            return _STORED_SOUNDS
        return _STORED_VALUES if stored else None

    def _overflow(self, shelf: str) -> Iterator[Path]:
        size = 0
        for age, path in enumerate(reversed(_on_shelf(self._own[0], shelf))):
            size += path.stat().st_size
            if age and (age >= MOST_ENTRIES or size > MOST_BYTES):
                yield path

    def _prune(self) -> None:
        shelves = set()
        for path in self._overflow(_RECENT):
            if shelf := self._next_shelf(path):
                path.rename(path.with_suffix(shelf))
                shelves.add(shelf)
            else:
                path.unlink()
        for shelf in shelves:
            for path in self._overflow(shelf):
                path.unlink()
        for leftover in self._own[0].glob(".*.tmp"):  # from a process that was killed
            leftover.unlink()
        files = sorted(self._root.glob("file-*"), key=lambda folder: folder.stat().st_mtime)
        for folder in files[:-MOST_FILES]:
            for path in folder.iterdir():
                path.unlink()
            folder.rmdir()
