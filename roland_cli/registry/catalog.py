"""Finding maps: the shipped ones, the user's own, and which of them a name or a message means."""

import enum
import functools
import os
import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from roland_cli.disk.storage import config_folder
from roland_cli.errors import FileError, UsageError, suggestion
from roland_cli.registry.device import Device
from roland_cli.registry.loader import load_map
from roland_cli.registry.mapfile.shipped import SHIPPED
from roland_cli.registry.specs import BlockSpec
from roland_cli.sysex.numbers import show_hex

if TYPE_CHECKING:
    from roland_cli.registry.map_headers import MapHeader

OnFault = Callable[[FileError], None]
_PUNCTUATION = re.compile(r"[-_ ]")


def simple_name(name: str) -> str:
    """Return a device's name without case and punctuation: `sh32` for `SH-32`."""
    return _PUNCTUATION.sub("", name.lower())


def _files_at(place: Path) -> list[tuple[Path, str]]:
    if place.is_file():
        return [(place.parent, place.name)]
    try:
        names = sorted(os.listdir(place))  # noqa: PTH208 (a Path for each would slow every start)
    except OSError:
        return []
    return [(place, name) for name in names if name.lower().endswith((".yaml", ".yml")) and not name.startswith(".")]


def map_folders() -> list[Path]:
    """Return where maps are, the weakest first: ROLAND_MAPS beats the config folder, which beats the shipped maps."""
    listed = [Path(folder).expanduser() for folder in os.environ.get("ROLAND_MAPS", "").split(os.pathsep) if folder]
    return [SHIPPED, config_folder() / "maps", *reversed(listed)]


def _places() -> dict[str, tuple[Path, str]]:
    """Each device's folder and file name."""
    files = [file for place in map_folders() for file in _files_at(place)]
    return {simple_name(name.rpartition(".")[0] or name): (folder, name) for folder, name in files}


def device_names() -> list[str]:
    """Return the names of all maps, the user's own too."""
    return list(_places())


def map_files() -> dict[str, Path]:
    """Return each device's map, with the shipped names first."""
    return {key: folder / name for key, (folder, name) in _places().items()}


@functools.cache
def _load(path: Path, _stamp: tuple[int, int]) -> Device:
    device = load_map(path)
    if path.parent != SHIPPED:  # shipped maps are tested; any other shows its faults now, not halfway through a job
        for spec in device.specs:
            _ = spec.initial
    return device


def _device_at(path: Path) -> Device:
    status = path.stat() if path.exists() else None
    return _load(path, (status.st_mtime_ns, status.st_size) if status else (0, 0))


def device_of(header: "MapHeader") -> Device:
    """Load the map that a header describes."""
    return _device_at(Path(header.file))


def all_headers(on_fault: OnFault = lambda _: None) -> "list[MapHeader]":
    """Return a header for every map that loads, so that one faulty map does not stop work with the others."""
    from roland_cli.registry.map_headers import read_headers

    return read_headers(map_files().values(), _device_at, on_fault)


def all_devices(on_fault: OnFault = lambda _: None) -> Iterator[Device]:
    """Yield every map, loaded. To choose among them, `all_headers` is far quicker."""
    return map(device_of, all_headers(on_fault))


@functools.cache
def _devices_in(listing: str) -> list[str]:
    text = (SHIPPED / "common" / listing).read_text(encoding="utf-8")
    return [line for line in text.splitlines() if not line.startswith("#")]


class _Age(enum.IntEnum):
    """How long a map may have been there, the longest first.

    The rule of seniority: what a name or a file meant in an earlier release, it still means.
    """

    FIRST_SHIPPED = enum.auto()
    OWN_OF_FORMAT_1 = enum.auto()
    SHIPPED = enum.auto()
    OWN = enum.auto()
    LATER_SHIPPED = enum.auto()
    OWN_AND_LIKE_THOSE = enum.auto()


def _age_of_shipped(name: str) -> _Age:
    if name in _devices_in("format1_devices.txt"):
        return _Age.FIRST_SHIPPED
    return _Age.LATER_SHIPPED if name in _devices_in("later_devices.txt") else _Age.SHIPPED


def _has_shipped_name(header: "MapHeader") -> bool:
    return header.shipped or (SHIPPED / f"{simple_name(header.key)}.yaml").is_file()


def _age(header: "MapHeader") -> _Age:
    """A user's map that has a shipped one's name takes that one's place, but for one of format 1, which is older."""
    as_shipped = _age_of_shipped(simple_name(header.key))
    if header.format == "1":
        return min(as_shipped, _Age.OWN_OF_FORMAT_1)
    if _has_shipped_name(header):
        return as_shipped
    return _Age.OWN_AND_LIKE_THOSE if _age_of_shipped(header.like) is _Age.LATER_SHIPPED else _Age.OWN


def _is_named(header: "MapHeader", wanted: str) -> bool:
    return wanted in map(simple_name, [header.name, *header.aliases])


def _older_own_map(wanted: str, places: dict[str, tuple[Path, str]]) -> Device | None:
    """A user's map that had this name before a shipped map did, and so keeps it."""
    has_own_maps = any(folder is not SHIPPED for folder, _ in places.values())
    if not has_own_maps or places[wanted][0] is not SHIPPED:
        return None
    age = _age_of_shipped(wanted)
    headers = all_headers() if age is not _Age.FIRST_SHIPPED else []
    older = (header for header in headers if not header.shipped and _age(header) < age and _is_named(header, wanted))
    return next(map(device_of, older), None)


def find_device(name: str) -> Device:
    """Load the map for a name or an alias. Raises UsageError if there is none."""
    places = _places()
    wanted = simple_name(name)
    if wanted in places:
        return _older_own_map(wanted, places) or _device_at(Path(*places[wanted]))
    if named := [header for header in all_headers() if _is_named(header, wanted)]:
        return device_of(min(named, key=_age))
    raise UsageError(
        f"No map for '{name}'. {suggestion(wanted, places)} Maps of your own go in {config_folder() / 'maps'}."
    )


def rivals(headers: "list[MapHeader]") -> "list[MapHeader]":
    """Return those of the maps for one model ID or family to choose among, with the one that wins a tie first.

    A user's own map stands back for a shipped one, unless it was there first.
    """
    if len(headers) < 2:
        return headers
    headers = sorted(headers, key=lambda header: (_age(header), bool(header.like)))
    oldest = _age(headers[0])
    if oldest is _Age.OWN_OF_FORMAT_1:
        return headers[:1]
    if oldest is _Age.OWN:
        return [header for header in headers if _age(header) is not _Age.LATER_SHIPPED]
    return list(filter(_has_shipped_name, headers)) or headers


def headers_for_message(raw: bytes, headers: "Iterable[MapHeader]") -> "list[MapHeader]":
    """Return the maps that a message may be for."""
    start = show_hex(raw[3:8])  # comparing text first passes over most headers far more quickly
    return rivals([header for header in headers if start.startswith(tuple(header.model_ids)) and header.owns(raw)])


def device_for_librarian_file(data: bytes) -> Device | None:
    """Return the device whose librarian files start as these bytes do."""
    headers = [
        header
        for header in all_headers()
        if header.librarian_header and data.startswith(header.librarian_header.encode())
    ]
    return next(map(device_of, rivals(headers)), None)


def device_for_svd(tags: set[str], wanted: Device | None) -> Device | None:
    """Return the device whose .SVD files have one of these tags. Siblings may share one, so `wanted` comes first."""
    headers = [header for header in all_headers() if tags.intersection(header.svd_tags)]
    if wanted and any(header.key == wanted.key for header in headers):
        return wanted
    return next(map(device_of, rivals(headers)), None)


def device_for_message(raw: bytes, headers: "Iterable[MapHeader]") -> Device | None:
    """Return the first device that a message may be for."""
    return next(map(device_of, headers_for_message(raw, headers)), None)


def siblings_of(device: Device, headers: "Iterable[MapHeader]") -> list[Device]:
    """Return the maps that a unit which answers to this one's model ID may need. It is the first that wins a tie."""
    model_id = show_hex(device.protocol.model_id)
    return [device_of(header) for header in rivals([header for header in headers if header.model_ids[0] == model_id])]


def sibling_keys(device: Device) -> set[str]:
    """Return the names of the other maps that have this one's model ID. None of them is loaded."""
    model_id = show_hex(device.protocol.model_id)
    return {header.key for header in all_headers() if header.model_ids[0] == model_id} - {device.key}


def lineage(device: Device) -> list[Device]:
    """Return a map, the sibling that it is like, and so on."""
    found = [device]
    while (like := found[-1].keys.like) in _places():
        base = find_device(like)
        if base in found or not base.is_sibling_of(device):
            break
        found.append(base)
    return found


def base_for(device: Device, kind: str) -> Device:
    """Return the furthest map that this one is like, and whose items of a kind hold these ones whole.

    The library files a sound under that map, so that siblings share their sounds.
    """
    for base in lineage(device)[1:]:
        ours, theirs = (_block_sizes(each, kind) for each in (device, base))
        if not ours or ours.keys() != theirs.keys() or any(ours[offset][0] not in theirs[offset] for offset in ours):
            break
        device = base
    return device


def _block_sizes(device: Device, kind: str) -> dict[int, list[int]]:
    """The sizes of the blocks of an item of this kind, by their distance from its start."""
    for area in device.areas:
        if area.layout.name == kind:
            item = next(device.items_in(area))
            return {block.address - item.address: block.spec.sizes for block in item.blocks}
    return {}


def own_sizes(device: Device, spec: BlockSpec) -> list[int]:
    """Return the sizes that a block has on this very model. A sibling lists more, to open its relatives' files."""
    return spec.sizes[:1] if device.keys.like else spec.stated_sizes
