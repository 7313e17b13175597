"""A backup folder: a patch file for each item, named by its path, and one file that tells about the unit."""

import contextlib
import json
import shutil
import time
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from roland_cli.disk.storage import data_folder, flush_to_disk, load_json, make_folder, read_file
from roland_cli.errors import FileError, UsageError, some
from roland_cli.files import formats
from roland_cli.files.dump import Dump
from roland_cli.memory.image import Image, by_item, extract
from roland_cli.memory.packets import in_write_order
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item
from roland_cli.user.reporter import Reporter

FORMAT = 1
MANIFEST = "roland-backup.json"
_STAGE = ".new"


def file_of(folder: Path, item: Item) -> Path:
    return folder / f"{item.path}.yaml"


def _device_key(folder: Path) -> str:
    return str(load_json(folder / MANIFEST, FORMAT).get("device", ""))


def units_in(folder: Path) -> dict[Path, str]:
    """The folders of single units, each with its device: this one, or those directly in it."""
    places = [folder] if (folder / MANIFEST).is_file() else sorted(folder.glob("[!.]*"))
    return {place: _device_key(place) for place in places if (place / MANIFEST).is_file()}


def unit_folder(folder: Path, device: Device, unit: str | None) -> Path:
    """Where a device's files are. `unit` is its name in the settings, which tells two of one model apart."""
    units = units_in(folder)
    if not units:
        raise FileError(f"{folder} is a folder that `roland backup` did not make: it has no {MANIFEST}.")
    fitting = [place for place, key in units.items() if key == device.key]
    fitting = [place for place in fitting if place.name == unit] or fitting
    if not fitting:
        raise FileError(f"{folder} holds a backup of {some(units.values())}, not of the {device.name}.")
    if len(fitting) > 1:
        raise UsageError(f"{folder} holds several backups of the {device.name}. Name one: {some(map(str, fitting))}.")
    return fitting[0]


class Folder(NamedTuple):
    image: Image
    included: dict[Item, Image]  # what a stored sound's file holds of other buffers, such as a program's tones
    device_id: int


def read_folder(folder: Path, device: Device, reporter: Reporter, skip_damaged: bool) -> Folder:
    """Files that are not named after an item are the user's own, and are passed over."""
    image: Image = {}
    included = {}
    for path in sorted(folder.glob("*.yaml")):
        item = device.root.find(path.stem)
        if not isinstance(item, Item):
            reporter.note(f"{path} is not named after a slot, so it is left out.")
            continue
        try:
            found = formats.load(path, device).image(device, reporter, skip_damaged, None, whole=False)
            if not extract(found, [item]):
                held = some(other.path for other in by_item(found)) or "nothing"
                raise FileError(f"{path} holds {held}, and not the slot that it is named after.")
        except FileError as error:
            if not skip_damaged:
                raise FileError(f"{error}\n--skip-damaged uses the rest of {folder}.") from None
            reporter.note(f"Left out: {error}")
            continue
        image |= extract(found, [item])
        included[item] = extract(found, item.includes)
    place = {area.pattern: number for number, area in enumerate(device.areas)}
    items = sorted(by_item(image), key=lambda item: (place[item.area.pattern], item.index))
    number = load_json(folder / MANIFEST, FORMAT).get("device_id")
    device_id = number - 1 if isinstance(number, int) else device.default_id
    return Folder(in_write_order(device, extract(image, items)), included, device_id)


def patch_file(device: Device, image: Image, device_id: int) -> bytes:
    return formats.render(Dump(device, image, device_id), "yaml")


def manifest(facts: dict[str, Any]) -> bytes:
    """It has no date, so that a backup of an unchanged unit changes nothing."""
    return (json.dumps({"format": FORMAT, **facts}, indent=2) + "\n").encode()


def holds_the_same(path: Path, data: bytes, device: Device, image: Image) -> bool:
    """A file that says the same in other words, or with the user's comments, is not touched."""
    if not path.is_file():
        return False
    if read_file(path) == data:
        return True
    with contextlib.suppress(FileError):
        return formats.load(path, device).dump(device).takes == [image]
    return False


def set_aside(paths: Iterable[Path], name: str) -> Path:
    """Copy files that are about to be replaced. Not every backup folder is in git."""
    stamp = time.strftime("%Y-%m-%d-%H%M%S")
    places = (data_folder() / "replaced" / f"{name}-{stamp}-{number}" for number in range(1, 1000))
    place = next(place for place in places if not place.exists())
    make_folder(place)
    for path in paths:
        shutil.copyfile(path, place / path.name)
    return place


def replace_files(folder: Path, files: dict[Path, bytes]) -> None:
    """Every new file is on the disk before any old one goes, so that a full disk leaves the earlier backup whole."""
    stage = folder / _STAGE
    make_folder(stage)
    try:
        for path, data in files.items():
            (stage / path.name).write_bytes(data)
        for path in files:
            with (stage / path.name).open("rb+") as stream:
                flush_to_disk(stream.fileno())
        for path in files:
            (stage / path.name).replace(path)
    except OSError as error:
        raise FileError(f"Cannot write into {folder}: {error.strerror}.") from None
    finally:
        shutil.rmtree(stage, ignore_errors=True)
