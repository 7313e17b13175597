"""The files that a backup holds, as its manifest has them. Whatever reads a backup folder gets them here."""

import contextlib
from pathlib import Path

from roland_cli.disk.storage import data_folder, file_identity, lock, read_file
from roland_cli.errors import FileError
from roland_cli.files.backup_manifest import Ending, Move, last_value_line, read_manifest
from roland_cli.files.reading import parse_file
from roland_cli.memory.image import by_item
from roland_cli.registry.tree import Item

UNFINISHED = ".unfinished"  # the hidden folder in which a backup's new files wait


def file_name(item: Item) -> str:
    """Return the name of an item's file in a backup folder."""
    return f"{item.path}.yaml"


def replaced_folder() -> Path:
    """Return the folder that has a copy of each file that a backup has replaced."""
    return data_folder() / "replaced"


def holding_still(folder: Path) -> contextlib.AbstractContextManager[None]:
    """Lock a backup's files, so that one command does not read them while another moves new ones into place."""
    return lock(f"files of {file_identity(folder)}")


def is_cut_within_last_line(data: bytes, ending: Ending) -> bool:
    """Return whether a file stops within its last value, where `level: 127` may have become `level: 12`."""
    unended = data.rpartition(b"\n")[2].strip().decode(errors="replace")
    return bool(unended) and unended != ending.last_line and ending.last_line.startswith(unended)


def _lacks_last_value(data: bytes, path: Path, ending: Ending) -> bool:
    if last_value_line(data) == ending.last_line and f"\n{ending.last_block}:".encode() in data:
        return False
    try:
        dumps = parse_file(data, str(path)).dumps()
    except FileError:
        if data.endswith(b"\n"):  # its owner's slip, which the error points to
            raise
        return True
    for dump in dumps:
        image = dump.takes[0]
        last = dump.device.block(ending.last_block)
        is_another_slots = bool(image) and path.name not in map(file_name, by_item(image))
        if last and len(image.get(last, b"")) < ending.size and not is_another_slots:
            return True
    return False


class BackupFiles:
    """The patch files of one unit's backup.

    If a backup was stopped while it moved its files into place, these are the new ones, wherever each has got to.
    """

    def __init__(self, folder: Path) -> None:
        """Raises FileError if the manifest is damaged."""
        self.folder = folder
        self.manifest = read_manifest(folder)
        self.endings = self.manifest.files if self.manifest else {}
        move = self.manifest.unfinished if self.manifest else None
        has_new_files = move and (folder / UNFINISHED / move.manifest).is_file()
        self.move: Move | None = move if has_new_files else None  # one that can be finished
        self._is_mixed = bool(move) and not has_new_files

    def check_not_mixed(self) -> None:
        """Raise FileError if the folder was copied in the middle of a move, and without the files that were waiting."""
        if self._is_mixed:
            raise FileError(
                f"{self.folder} holds parts of two backups: the second was stopped, and its {UNFINISHED} folder is "
                f"gone. `roland backup` makes it whole again. The files that were replaced are in {replaced_folder()}."
            )

    def names(self) -> list[str]:
        """Return the names of the files that are there, and of those that should be."""
        names = {path.name for path in self.folder.glob("*.yaml")} | self.endings.keys()
        return sorted(names.difference(self.move.removing if self.move else ()))

    def path_of(self, name: str) -> Path:
        """Return where a file is now."""
        waiting = self.folder / UNFINISHED / name
        is_waiting = self.move and name in self.move.replacing and waiting.is_file()
        return waiting if is_waiting else self.folder / name

    def read(self, name: str) -> bytes:
        """Return a file's bytes. Raises FileError if it has gone, or is cut short."""
        path = self.path_of(name)
        ending = self.endings.get(name)
        if not ending:
            return read_file(path)
        if not path.exists():
            raise FileError(f"{path} belongs to the backup, and has gone.")
        data = read_file(path)
        if is_cut_within_last_line(data, ending) or _lacks_last_value(data, path, ending):
            raise FileError(f"{path} is cut short: it ended with `{ending.last_line}` under {ending.last_block}.")
        return data
