"""Each map's header, with what is needed to choose among them. They are kept on disk, so that few maps are read."""

import contextlib
import json
import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, NamedTuple

from roland_cli.disk.storage import data_folder, make_folder, read_file, write_file
from roland_cli.disk.text import decode_text
from roland_cli.errors import FileError
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.inheritance import read_map
from roland_cli.registry.mapfile.keys import MapKeys, ProtocolKeys, SvdKeys
from roland_cli.registry.mapfile.shipped import SHIPPED
from roland_cli.sysex.messages import Protocol
from roland_cli.sysex.numbers import parse_hex, show_hex

VERSION = 4


class MapHeader(NamedTuple):
    """Bytes are in hex, as `show_hex` writes them. What a map does not have is empty."""

    file: str
    name: str
    aliases: list[str]
    checked: str
    model_ids: list[str]  # its own, then those of its other protocols
    family: str
    member: str
    like: str
    format: str
    backup_name: str
    backup_size: str
    librarian_header: str
    svd_tags: list[str]

    @property
    def key(self) -> str:
        return Path(self.file).stem.lower()

    @property
    def shipped(self) -> bool:
        return Path(self.file).parent == SHIPPED

    def owns(self, raw: bytes) -> bool:
        """Return whether a message has one of this map's model IDs."""
        return any(Protocol(bytes.fromhex(model_id)).owns(raw) for model_id in self.model_ids)


def _make_header(path: Path, used: set[Path]) -> MapHeader:
    keys = MapKeys(read_map(decode_text(read_file(path), str(path)), path, used), strict=False)
    others = [ProtocolKeys(entry, strict=False).model_id for entry in keys.protocols.mapping().values()]
    chunks = [SvdKeys(entry, strict=False) for entry in keys.svd.mapping().values()]
    with lines.located(member := keys.line("member")):  # of any length, since a map without a family never needs it
        member_code = parse_hex(member.text()) if member.text() else b""
    return MapHeader(
        file=str(path),
        name=keys.name,
        aliases=keys.aliases,
        checked=keys.checked,
        model_ids=[show_hex(model_id) for model_id in (keys.model_id, *others)],
        family=show_hex(keys.family or b""),
        member=show_hex(member_code),
        like=keys.like,
        format=keys.format,
        backup_name=keys.backup.get("name").text(),
        backup_size=keys.backup.get("size").text(),
        librarian_header=keys.librarian.get("header").text(),
        svd_tags=sorted({tag for chunk in chunks for tag in chunk.tags + chunk.unconfirmed_tags}),
    )


def stamp(file: Path | str) -> str:
    """Return text that changes when the file does."""
    try:
        status = os.stat(file)  # noqa: PTH116 (twice as quick, and there is one call for each map)
    except OSError:
        return ""
    return f"{status.st_mtime_ns} {status.st_size}"


def _index_file() -> Path:
    return data_folder() / "map-index.json"


def _read_index() -> dict[str, tuple[MapHeader, dict[str, str]]]:
    """Each header, with the stamps of the files that it was made from. A damaged index is as good as none."""
    try:
        stored: Any = json.loads(_index_file().read_bytes())
        if stored["version"] != VERSION:
            return {}
        return {fields[0]: (MapHeader(*fields), dict(stamps)) for fields, stamps in stored["cards"]}
    except (OSError, ValueError, TypeError, LookupError):
        return {}


def read_headers(
    paths: Iterable[Path], load: Callable[[Path], object], on_fault: Callable[[FileError], None]
) -> list[MapHeader]:
    """Return the headers of the maps that load. A map that is not shipped must pass `load` before it gets one."""
    known = _read_index()
    index = {}
    stamps: dict[str, str] = {}

    def current(file: str) -> str:
        return stamps[file] if file in stamps else stamps.setdefault(file, stamp(file))

    for path in paths:
        entry = known.get(str(path))
        if entry and all(current(file) == seen for file, seen in entry[1].items()):
            index[str(path)] = entry
            continue
        try:
            used = {path}
            current(str(path))  # before it is read, so that an edit made meanwhile is noticed next time
            if path.parent != SHIPPED:
                load(path)
            map_header = _make_header(path, used)
            index[str(path)] = map_header, {str(file): current(str(file)) for file in used}
        except FileError as error:
            on_fault(error)
    if index != known:
        with contextlib.suppress(FileError):  # without it we are only slower
            make_folder(_index_file().parent)
            write_file(_index_file(), json.dumps({"version": VERSION, "cards": list(index.values())}).encode())
    return [map_header for map_header, _ in index.values()]
