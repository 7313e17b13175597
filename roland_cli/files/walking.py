"""Finding all the files below a folder, for the commands that take every sound that they find."""

import functools
import os
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from roland_cli.disk.storage import read_file
from roland_cli.errors import FileError
from roland_cli.files.backup_files import BackupFiles
from roland_cli.files.backup_manifest import MANIFEST

OnFault = Callable[[str, FileError], None]  # takes the folder's name


class FoundFile(NamedTuple):
    """A file in a folder. `read` raises FileError, also for a file of a backup that has gone or is cut short."""

    path: Path
    read: Callable[[], bytes]


def _backup_in(folder: Path, on_fault: OnFault) -> BackupFiles | None:
    try:
        backup = BackupFiles(folder)
    except FileError:  # the sounds are good without their manifest
        return None
    try:
        backup.check_not_mixed()
    except FileError as error:
        on_fault(str(folder), error)
    return backup


def _files_in(folder: Path, names: list[str], on_fault: OnFault) -> Iterator[FoundFile]:
    readers = {name: functools.partial(read_file, folder / name) for name in names if (folder / name).is_file()}
    backup = _backup_in(folder, on_fault) if readers.pop(MANIFEST, None) else None
    if backup:
        readers = {name: read for name, read in readers.items() if not name.endswith(".yaml")}
        readers |= {name: functools.partial(backup.read, name) for name in backup.names()}
    return (FoundFile(folder / name, readers[name]) for name in sorted(readers) if not name.startswith("."))


def files_below(top: Path | str, on_fault: OnFault) -> Iterator[FoundFile]:
    """Yield the files in a folder and in those below it, but no hidden ones. A backup gives the files that it lists."""

    def on_error(error: OSError) -> None:
        on_fault(error.filename, FileError(f"Cannot read {error.filename}: {error.strerror}."))

    for folder, folders, names in os.walk(top, onerror=on_error):
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__MACOSX")))
        yield from _files_in(Path(folder), names, on_fault)
