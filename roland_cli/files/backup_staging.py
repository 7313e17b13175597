"""Filling a backup folder. New files wait in a hidden folder, so a run that stops leaves the earlier backup whole."""

import contextlib
import itertools
import json
import shutil
import time
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from roland_cli.disk.storage import data_folder, flush_to_disk, make_folder, read_file, write_file
from roland_cli.errors import FileError
from roland_cli.files.backup_folder import FORMAT, MANIFEST, file_of
from roland_cli.files.dump import Dump
from roland_cli.files.reading import load_file
from roland_cli.files.writing import render_dump
from roland_cli.memory.image import Image, blocks_of, is_whole
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item

UNFINISHED = ".unfinished"


@contextlib.contextmanager
def _writing_into(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise FileError(f"Cannot write into {folder}: {error.strerror}.") from None


def set_aside(paths: Iterable[Path], name: str) -> Path:
    """Copy files that are about to go into the data folder, since not every backup is kept in git."""
    stem = f"{name}-{time.strftime('%Y-%m-%d-%H%M%S')}"
    places = (data_folder() / "replaced" / f"{stem}-{number}" for number in itertools.count(1))
    place = next(place for place in places if not place.exists())
    make_folder(place)
    with _writing_into(place):
        for path in paths:
            shutil.copyfile(path, place / path.name)
    return place


def write_manifest(folder: Path, facts: dict[str, Any]) -> None:
    """Write the file that describes a backup folder.

    It has no date, so that a backup of an unchanged unit changes nothing.
    """
    path = folder / MANIFEST
    data = (json.dumps({"format": FORMAT, **facts}, indent=2) + "\n").encode()
    if not path.is_file() or read_file(path).replace(b"\r\n", b"\n") != data:
        write_file(path, data)


class Stage:
    """The hidden folder in which a backup's new files wait until all have been read."""

    def __init__(self, folder: Path, device: Device) -> None:
        self.folder = folder
        self.path = folder / UNFINISHED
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
            (self.path / ".gitignore").write_text("*\n", encoding="utf-8")

    def put(self, item: Item, image: Image, device_id: int) -> None:
        """Write an item's file into the staging folder.

        This runs between two replies, so the file is flushed only when it is committed.
        """
        with _writing_into(self.folder):
            writing = self.path / "writing"
            writing.write_bytes(render_dump(Dump(self._device, image, device_id), "yaml"))
            writing.replace(file_of(self.path, item))

    def _dump_in(self, path: Path) -> Dump | None:
        try:
            return load_file(path, self._device).dump(self._device)
        except FileError:
            return None

    def whole(self, item: Item) -> Dump | None:
        """Return what an earlier run read of a stored item, unless a crash has cut the file short."""
        dump = self._dump_in(path) if (path := file_of(self.path, item)).is_file() else None
        parts = [item, *item.includes] if item.buffer else [item]
        is_all_there = dump and all(is_whole(block, dump.takes[0].get(block, b"")) for block in blocks_of(parts))
        return dump if is_all_there else None

    def differs(self, item: Item) -> bool:
        """Return whether an item's staged file differs from the one in the backup.

        A file that says the same in other words, or with the user's comments, is not touched.
        """
        old = file_of(self.folder, item)
        new = file_of(self.path, item)
        if not old.is_file():
            return True
        if read_file(old) == read_file(new):
            return False
        dumps = [dump.takes for path in (old, new) if (dump := self._dump_in(path))]
        return len(dumps) < 2 or dumps[0] != dumps[1]

    def commit(self, items: list[Item]) -> None:
        """Move these items' staged files into the backup. Every new file is on the disk before any old one goes."""
        with _writing_into(self.folder):
            for item in items:
                with file_of(self.path, item).open("rb+") as stream:
                    flush_to_disk(stream.fileno())
            for item in items:
                file_of(self.path, item).replace(file_of(self.folder, item))
