"""Taking sounds in, from files, folders, archives and instruments."""

import contextlib
import functools
import io
import os
import time
import zipfile
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from roland_cli.disk.storage import read_file, read_limited
from roland_cli.errors import FileError, join_truncated
from roland_cli.files.backup_manifest import MANIFEST, names_in_backup
from roland_cli.files.contents import Contents
from roland_cli.files.dump import Dump
from roland_cli.files.formats.rds import unnamed_bits_in
from roland_cli.files.reading import NoSysExError, parse_file
from roland_cli.files.walking import files_below
from roland_cli.library.database import Database, composed, storable
from roland_cli.library.shapes import fingerprint
from roland_cli.library.storing import FoundSound, SoundWriter
from roland_cli.memory.image import Image, by_item, is_complete, name_of
from roland_cli.registry.catalog import all_headers
from roland_cli.registry.device import Device
from roland_cli.registry.unnamed_bits import unnamed_bits_of
from roland_cli.reporter import Reporter

MOST_NESTED_ARCHIVES = 2
# Seconds of reading files between two writes. The library is free meanwhile, and a waiting process tries every 0.1 s.
_BATCH = 0.5
_UTF8_FLAG = 0x800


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


def _member_name(info: zipfile.ZipInfo) -> str:
    """macOS and others write names in UTF-8 without saying so."""
    if not info.flag_bits & _UTF8_FLAG:
        with contextlib.suppress(UnicodeError):
            return info.filename.encode("cp437").decode()
    return info.filename


def _is_part_of_a_backup(name: str, stem: str, dumps: list[Dump]) -> bool:
    """A backup folder also has files of settings, and those are no fault."""
    is_named_after_its_item = any(item.path == stem for dump in dumps for item, _ in dump.versions())
    return is_named_after_its_item and Path(name).with_name(MANIFEST).is_file()


class Adder:
    """Finds the sounds in files, folders, archives and dumps, and hands them to a `SoundWriter`."""

    def __init__(
        self, database: Database, reporter: Reporter, *, skip_damaged: bool = False, model: Device | None = None
    ) -> None:
        """`model` says which of the siblings that they fit the files are for."""
        self._model = model
        self._reporter = reporter
        self._skip_damaged = skip_damaged
        self._headers = all_headers(lambda error: reporter.note(str(error)))
        self._is_sound = functools.cache(lambda device, item: device.is_sound(item))
        self._backup_names = functools.cache(names_in_backup)
        self.writer = SoundWriter(database)
        self.failed: list[str] = []

    def _in_dump(self, dump: Dump, source: str, spares: Image, file_stem: str | None = None) -> list[FoundSound]:
        """A sound that has no name and is alone in its file takes the file's, or the one that its backup has for it."""
        sounds = [
            (number, item, image)
            for number, take in enumerate(dump.takes, 1)
            for item, image in by_item(take).items()
            if self._is_sound(dump.device, item)
        ]
        parts = [item.path for _, item, image in sounds if not is_complete(item, image)]
        if parts:
            self._reporter.note(f"{source} holds only a part of {join_truncated(parts, 3)}, which is left out.")
        found = []
        for take, item, image in sounds:
            if not parts or is_complete(item, image):
                name = name_of(image, item)
                if not name and file_stem and len(sounds) == 1:
                    is_in_backup = file_stem == item.path
                    name = self._backup_names(Path(source).parent).get(item.path) if is_in_backup else file_stem
                digest = fingerprint(dump.device, item, image)
                spare = spares.get(unnamed_bits_of(item)) if spares else None
                found.append(FoundSound(dump.device, dump.device_id, item, image, digest, name, source, take, spare))
        return found

    def add_dump(self, dump: Dump, source: str) -> None:
        """Put the whole sounds of a dump into the library."""
        self.writer.keep(self._in_dump(dump, storable(source), {}))

    def _dumps_in(self, contents: Contents) -> list[Dump]:
        """Return a file's dumps, of which there is at least one. Raises FileError with the reason why there is none."""
        name = contents.name
        dumps = contents.dumps()
        is_damaged_sysex = contents.stream.damage and name.lower().endswith(".syx")
        if not dumps and not contents.models and not is_damaged_sysex:
            older = contents.older_formats
            held = f"data in {older[0]}, which roland does not read" if older else "no Roland data"
            raise NoSysExError(f"{name} holds {held}.")
        contents.refuse_damage(self._reporter if self._skip_damaged else None)
        if not dumps:
            raise FileError(f"{name} is for {contents.describe_models()}, for which there is no map.")
        return dumps

    def _in_file(self, name: str, data: bytes) -> list[FoundSound]:
        contents = parse_file(data, name, self._model)
        contents.headers = self._headers
        if self._model and contents.models:
            contents.for_model(self._model)
        dumps = self._dumps_in(contents)
        stem = composed(PurePosixPath(name.replace("\\", "/")).stem)
        spares = unnamed_bits_in(contents.format, data, dumps[0].device)
        found = [sound for dump in dumps for sound in self._in_dump(dump, name, spares, stem)]
        if not found and not _is_part_of_a_backup(name, stem, dumps):
            raise FileError(f"{name} holds no whole sound.")
        return found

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
                        inner = f"{name}/{_member_name(info)}"
                        member = _Candidate(inner, functools.partial(_member, archive, info, inner), asked_for=False)
                        yield from self._unpacked(member, depth + 1)
        except FileError as error:
            self._fail(name, error)
        except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError) as error:
            self._fail(name, f"Cannot unpack {name}: {error}.")

    def _candidates(self, paths: Iterable[str]) -> Iterator[_Candidate]:
        for given in paths:
            path = given if given == "-" else os.path.abspath(given)  # noqa: PTH100 (links keep their names)
            if given != "-" and Path(path).is_dir():
                for file in files_below(path, self._fail):
                    yield _Candidate(str(file.path), file.read, asked_for=False)
            else:
                yield _Candidate(path, functools.partial(read_file, path), asked_for=True)

    def add_paths(self, paths: Iterable[str]) -> None:
        """Add the sounds in files, folders and archives to the library.

        Files go in whole or not at all, in batches, so that an interruption keeps those before.
        """
        batch: list[FoundSound] = []
        deadline = time.monotonic() + _BATCH
        for candidate, data in (file for given in self._candidates(paths) for file in self._unpacked(given)):
            try:
                batch += self._in_file(storable(candidate.name), data)
            except FileError as error:
                unrelated = isinstance(error, NoSysExError) and Path(candidate.name).suffix.lower() != ".syx"
                if unrelated and not candidate.asked_for:
                    self._reporter.note(f"Skipped: {error}")
                else:
                    self._fail(candidate.name, error)
            if time.monotonic() > deadline:
                self.writer.keep(batch)
                batch = []
                deadline = time.monotonic() + _BATCH
        self.writer.keep(batch)
