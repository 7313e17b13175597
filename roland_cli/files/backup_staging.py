"""Filling a backup folder, so that a run that stops at any step leaves the earlier backup or the new one.

New files wait in a hidden folder until all have been read. Then one rename of the manifest makes them the backup: it
lists the move that is left to do. Readers follow that list, and any later run can finish it.
"""

import contextlib
import itertools
import os
import shutil
import time
from collections.abc import Iterable, Iterator
from pathlib import Path

from roland_cli.disk.storage import flush_folder, flush_to_disk, make_folder, read_file, write_file
from roland_cli.errors import FileError
from roland_cli.files.backup_files import (
    UNFINISHED,
    BackupFiles,
    file_name,
    holding_still,
    is_cut_within_last_line,
    replaced_folder,
)
from roland_cli.files.backup_manifest import MANIFEST, Ending, Manifest, Move
from roland_cli.files.dump import Dump
from roland_cli.files.reading import parse_file
from roland_cli.files.writing import render_dump
from roland_cli.memory.image import Image, blocks_of, is_whole
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item


@contextlib.contextmanager
def _writing_into(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise FileError(f"Cannot write into {folder}: {error.strerror}.") from None


def _flush(folder: Path, names: Iterable[str]) -> None:
    for name in names:
        with (folder / name).open("rb+") as stream:
            flush_to_disk(stream.fileno())
    flush_folder(folder)


def set_aside(paths: list[Path], name: str, manifest: Manifest) -> Path:
    """Copy files that are about to go into the data folder, and return the place. Not every backup is kept in git.

    The place gets their part of the manifest, so that it can be restored like any backup.
    """
    stem = f"{name}-{time.strftime('%Y-%m-%d-%H%M%S')}"
    places = (replaced_folder() / f"{stem}-{number}" for number in itertools.count(1))
    place = next(place for place in places if not place.exists())
    names = [path.name for path in paths]
    endings = {name: manifest.files[name] for name in names if name in manifest.files}
    make_folder(place)
    write_file(place / MANIFEST, manifest._replace(missing=[], files=endings, unfinished=None).render())
    with _writing_into(place):
        for path in paths:
            (place / path.name).write_bytes(read_file(path))
        _flush(place, names)
    flush_folder(place.parent)
    return place


class Stage:
    """The hidden folder in which a backup's new files wait until all have been read."""

    def __init__(self, folder: Path, device: Device) -> None:
        self.folder = folder
        self.path = folder / UNFINISHED
        self.endings: dict[Item, Ending] = {}  # of the files that this run has put there, or taken up
        self.is_committed = False  # whether this run may have changed the backup
        self._device = device

    def leftovers(self) -> list[Path]:
        """Return the files that an earlier run has left in the staging folder."""
        return sorted(self.path.glob("*.yaml"))

    def clear(self) -> None:
        """Delete the staging folder."""
        shutil.rmtree(self.path, ignore_errors=True)

    def open(self) -> None:
        """Create the staging folder, and have git ignore it."""
        make_folder(self.path)
        with _writing_into(self.folder):
            (self.path / ".gitignore").write_bytes(b"*\n")

    def put(self, item: Item, image: Image, device_id: int, text: bytes = b"") -> None:
        """Write an item's file into the staging folder: this text of it, or else a new one.

        This runs between two replies, so the file is flushed only when it is committed.
        """
        data = text or render_dump(Dump(self._device, image, device_id), "yaml")
        with _writing_into(self.folder):
            writing = self.path / "writing"
            writing.write_bytes(data)
            writing.replace(self.path / file_name(item))
        self.endings[item] = Ending.of(data, image)

    def _dump_in(self, data: bytes) -> Dump | None:
        try:
            return parse_file(data, "a backup's file", self._device).dump(self._device)
        except FileError:
            return None

    def take_up(self, item: Item) -> Dump | None:
        """Return what an earlier run read of a stored item, unless a crash has cut the file short."""
        path = self.path / file_name(item)
        data = read_file(path) if path.is_file() else b""
        dump = self._dump_in(data) if data.endswith(b"\n") else None
        parts = [item, *item.includes] if item.buffer else [item]
        image = dump.takes[0] if dump else {}
        needed = [block for block in blocks_of(parts) if block in image or not block.spec.is_new_in_firmware]
        if not dump or not all(is_whole(block, image.get(block, b"")) for block in needed):
            return None
        self.endings[item] = Ending.of(data, dump.takes[0])
        return dump

    def ending_in_folder(self, name: str) -> Ending | None:
        """Return how a file ends that is in the backup already, or None if it holds nothing for the device."""
        data = read_file(self.folder / name)
        dump = self._dump_in(data)
        return Ending.of(data, dump.takes[0]) if dump and dump.takes[0] else None

    def differs(self, item: Item) -> bool:
        """Return whether an item's staged file differs from the one in the backup.

        A file that says the same in other words, or with the user's comments, is not touched.
        """
        path = self.folder / file_name(item)
        if not path.is_file():
            return True
        old = read_file(path)
        new = read_file(self.path / path.name)
        if old == new:
            return False
        if is_cut_within_last_line(old, self.endings[item]):
            return True
        dumps = [dump.takes for data in (old, new) if (dump := self._dump_in(data))]
        return len(dumps) < 2 or dumps[0] != dumps[1]

    def _is_in_folder(self, manifest: Manifest) -> bool:
        path = self.folder / MANIFEST
        return path.is_file() and read_file(path).replace(b"\r\n", b"\n") == manifest.render()

    def _replace_manifest(self, manifest: Manifest) -> None:
        """Put a manifest into place. No temporary file lies where git would see it."""
        write_file(self.path / MANIFEST, manifest.render())
        self.is_committed = True
        (self.path / MANIFEST).replace(self.folder / MANIFEST)
        flush_folder(self.folder)

    def _stage_manifest(self, manifest: Manifest, name: str) -> None:
        """Write the manifest that ends a move. One that has not changed comes back with its old date."""
        if self._is_in_folder(manifest):
            old = (self.folder / MANIFEST).stat()
            (self.path / name).write_bytes(read_file(self.folder / MANIFEST))
            os.utime(self.path / name, ns=(old.st_atime_ns, old.st_mtime_ns))
        else:
            (self.path / name).write_bytes(manifest.render())

    def commit(self, manifest: Manifest, replacing: list[str], removing: list[str]) -> None:
        """Make these staged files a part of the backup, and remove those. All is on the disk before any file goes."""
        move = Move(f"manifest-{os.urandom(4).hex()}.json", replacing, removing)
        with _writing_into(self.folder), holding_still(self.folder):
            if replacing or removing:
                self._stage_manifest(manifest, move.manifest)
                _flush(self.path, [*replacing, move.manifest])
                self._replace_manifest(manifest._replace(unfinished=move))
                self._move(move)
            elif not self._is_in_folder(manifest):
                self._replace_manifest(manifest)
        self.is_committed = True
        self.clear()

    def _move(self, move: Move) -> None:
        for name in move.replacing:
            if (self.path / name).is_file():
                (self.path / name).replace(self.folder / name)
        for name in move.removing:
            (self.folder / name).unlink(missing_ok=True)
        flush_folder(self.folder)
        (self.path / move.manifest).replace(self.folder / MANIFEST)
        flush_folder(self.folder)

    def finish_stopped_move(self) -> bool:
        """Move into place what a stopped run has committed. Return whether there was anything.

        What goes is copied once more, since its owner may have edited it meanwhile.
        """
        backup = BackupFiles(self.folder)
        move = backup.move
        if not move or not backup.manifest:
            return False
        waiting = [name for name in move.replacing if (self.path / name).is_file()]
        if going := [path for name in waiting + move.removing if (path := self.folder / name).is_file()]:
            set_aside(going, self.folder.name, backup.manifest._replace(files={}))
        with _writing_into(self.folder), holding_still(self.folder):
            self._move(move)
        self.clear()
        return True
