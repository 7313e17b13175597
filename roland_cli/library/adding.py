"""Taking sounds in, from files, folders, archives and instruments."""

import functools
import io
import os
import time
import zipfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from roland_cli.disk.storage import read_file, read_limited
from roland_cli.errors import FileError, some
from roland_cli.files import formats
from roland_cli.files.dump import Dump
from roland_cli.library.database import Database, add_name, storable, transaction
from roland_cli.library.sounds import fingerprint, layout_of
from roland_cli.memory.image import Image, by_item, is_complete, name_of, value_of
from roland_cli.registry.catalog import all_devices
from roland_cli.registry.tree import Item
from roland_cli.user.reporter import Reporter

SHORT_ID = 8
MOST_NESTED_ARCHIVES = 2
_COMMIT_EVERY = 1.0  # seconds
_ADD_SOURCE = """INSERT INTO sources VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (sound, source, slot, take)
    DO UPDATE SET name = excluded.name, device_id = excluded.device_id, seen = excluded.seen"""


class _Candidate(NamedTuple):
    name: str
    read: Callable[[], bytes]
    asked_for: bool  # named by the user, and not just found in a folder


def _member(archive: zipfile.ZipFile, info: zipfile.ZipInfo, name: str) -> bytes:
    try:
        with archive.open(info) as stream:
            return read_limited(stream, name)
    except FileError:
        raise
    except Exception as error:  # each of zipfile's decompressors has errors of its own
        raise FileError(f"Cannot unpack {name}: {error}.") from None


class Adder:
    def __init__(self, database: Database, reporter: Reporter, skip_damaged: bool) -> None:
        self._database, self._reporter, self._skip_damaged = database, reporter, skip_damaged
        self._maps = list(all_devices(lambda error: reporter.note(str(error))))
        self._shapes: dict[tuple[str, str, str], int] = {}
        self._is_sound = functools.cache(lambda device, item: device.is_sound(item))
        self._seen = time.time_ns()
        self.added: list[str] = []
        self.known = 0
        self.failed: list[str] = []

    def _shape(self, *key: str) -> int:
        device, kind, blocks = key
        if (device, kind, blocks) not in self._shapes:
            self._database.execute("INSERT OR IGNORE INTO shapes VALUES (NULL, ?, ?, ?)", key)
            row = self._database.execute("SELECT id FROM shapes WHERE device = ? AND kind = ? AND blocks = ?", key)
            self._shapes[device, kind, blocks] = row.fetchone()[0]
        return self._shapes[device, kind, blocks]

    def _sound(self, dump: Dump, item: Item, image: Image, name: str | None) -> int:
        run, digest = self._database.execute, fingerprint(dump.device, item, image)
        if row := run("SELECT id, name FROM sounds WHERE fingerprint = ?", [digest]).fetchone():
            self.known += 1
            if name and not row[1]:
                run("UPDATE sounds SET name = ? WHERE id = ?", [name, row[0]])
            return int(row[0])
        shape = self._shape(dump.device.key, item.layout.name, layout_of(item, image))
        shorts = (digest.hex()[:length] for length in range(SHORT_ID, 65))
        short = next(short for short in shorts if not run("SELECT 1 FROM sounds WHERE short = ?", [short]).fetchone())
        sound = run("INSERT INTO sounds VALUES (NULL, ?, ?, ?, ?, 0)", [short, digest, shape, name]).lastrowid
        run("INSERT INTO bytes VALUES (?, ?)", [sound, b"".join(image[block] for block in item.blocks)])
        self.added.append(short)
        return sound or 0

    def _add_dump(self, dump: Dump, source: str, fallback_name: str | None = None) -> int:
        """Returns the number of sounds. One that has no name and is alone in its file takes the file's."""
        found = [
            (number, item, image)
            for number, take in enumerate(dump.takes, 1)
            for item, image in by_item(take).items()
            if self._is_sound(dump.device, item)
        ]
        parts = [item.path for _, item, image in found if not is_complete(item, image)]
        if parts:
            self._reporter.note(f"{source} holds only a part of {some(parts, 3)}, which is left out.")
        for number, item, image in found:
            if not parts or is_complete(item, image):
                name = name_of(image, item) or (fallback_name if len(found) == 1 else None)
                sound, param = self._sound(dump, item, image, name), item.name_param
                if name:
                    add_name(self._database, sound, name)
                self._seen += 1
                row = sound, source, item.path, number, param and value_of(image, param), dump.device_id, self._seen
                self._database.execute(_ADD_SOURCE, row)
        return len(found) - len(parts)

    def add_dump(self, dump: Dump, source: str) -> None:
        with transaction(self._database):
            self._add_dump(dump, storable(source))

    def _add_file(self, name: str, data: bytes) -> None:
        contents = formats.parse(data, name)
        contents.maps = self._maps
        dumps = contents.dumps()
        if not dumps and not contents.models and not (contents.stream.damage and name.lower().endswith(".syx")):
            raise formats.NoSysExError(f"{name} holds no Roland data.")
        contents.refuse_damage(self._reporter if self._skip_damaged else None)
        if not dumps:
            raise FileError(f"{name} is for {contents.describe_models()}, for which there is no map.")
        if not sum(self._add_dump(dump, name, PurePosixPath(name.replace("\\", "/")).stem) for dump in dumps):
            raise FileError(f"{name} holds no whole sound.")

    def _fail(self, name: str, error: object) -> None:
        self.failed.append(name)
        self._reporter.note(str(error))

    def _unpacked(self, candidate: _Candidate, depth: int = 0) -> Iterator[tuple[_Candidate, bytes]]:
        name = candidate.name
        try:
            on_disk = not depth and name.lower().endswith(".zip") and zipfile.is_zipfile(name)
            data = b"" if on_disk else candidate.read()
            if not on_disk and not data.startswith(b"PK\x03\x04"):
                yield candidate, data
                return
            if depth == MOST_NESTED_ARCHIVES:
                raise FileError(f"{name} is an archive in an archive in an archive. Unpack it first.")
            with zipfile.ZipFile(name if on_disk else io.BytesIO(data)) as archive:
                for info in archive.infolist():
                    if not info.is_dir() and not info.filename.startswith("__MACOSX/"):
                        inner = f"{name}/{info.filename}"
                        member = _Candidate(inner, functools.partial(_member, archive, info, inner), False)
                        yield from self._unpacked(member, depth + 1)
        except FileError as error:
            self._fail(name, error)
        except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError) as error:
            self._fail(name, f"Cannot unpack {name}: {error}.")

    def _candidates(self, paths: Iterable[str]) -> Iterator[_Candidate]:
        def on_error(error: OSError) -> None:
            self._fail(error.filename, f"Cannot read {error.filename}: {error.strerror}.")

        for given in paths:
            path = given if given == "-" else os.path.abspath(given)  # noqa: PTH100 (links keep their names)
            if given == "-" or not Path(path).is_dir():
                yield _Candidate(path, functools.partial(read_file, path), True)
            for folder, folders, names in os.walk(path, onerror=on_error) if Path(path).is_dir() else ():
                folders[:] = sorted(name for name in folders if not name.startswith((".", "__MACOSX")))
                for file in (Path(folder, name) for name in sorted(names) if not name.startswith(".")):
                    if file.is_file():
                        yield _Candidate(str(file), functools.partial(read_file, file), False)

    def add_paths(self, paths: Iterable[str]) -> None:
        """Files go in whole or not at all, in batches, so that an interruption keeps those before."""
        files = (file for candidate in self._candidates(paths) for file in self._unpacked(candidate))
        more = True
        while more:
            with transaction(self._database):
                more, deadline = False, time.monotonic() + _COMMIT_EVERY
                for candidate, data in files:
                    try:
                        self._add_file(storable(candidate.name), data)
                    except FileError as error:
                        suffix = Path(candidate.name).suffix.lower()
                        unrelated = isinstance(error, formats.NoSysExError) and suffix != ".syx"
                        if unrelated and not candidate.asked_for:
                            self._reporter.note(f"Skipped: {error}")
                        else:
                            self._fail(candidate.name, error)
                    if more := time.monotonic() > deadline:
                        break
