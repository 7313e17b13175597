"""A backup folder: a patch file for each item, named by its path, and one file that tells about the unit."""

from pathlib import Path
from typing import NamedTuple

from roland_cli.disk.storage import file_identity
from roland_cli.errors import FileError, UsageError, join_truncated
from roland_cli.files.backup_files import UNFINISHED, BackupFiles, file_name, holding_still
from roland_cli.files.backup_manifest import MANIFEST, Manifest, read_manifest
from roland_cli.files.contents import Contents
from roland_cli.files.dump import Dump
from roland_cli.files.reading import parse_file
from roland_cli.files.stream import Stream
from roland_cli.memory.image import Image, by_item, extract
from roland_cli.memory.interface import Memory, OnBlock, ignore, read_from
from roland_cli.memory.packets import in_write_order
from roland_cli.registry.catalog import device_names, find_device, sibling_keys
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block, Item
from roland_cli.reporter import Reporter

_FAULTS_SHOWN = 20


def _device_key(folder: Path) -> str:
    manifest = read_manifest(folder)
    return manifest.device if manifest else ""


def places_with_manifest(folder: Path) -> list[Path]:
    """Return the folders of single units: this one, or those directly in it. No manifest is read."""
    places = [folder] if (folder / MANIFEST).is_file() else sorted(folder.glob("[!.]*"))
    return [place for place in places if (place / MANIFEST).is_file()]


def units_in(folder: Path) -> dict[Path, str]:
    """Return the folders of single units, each with its device: this one, or those directly in it."""
    return {place: _device_key(place) for place in places_with_manifest(folder)}


def _readable_units(folder: Path) -> tuple[dict[Path, str], dict[Path, FileError]]:
    """Return the units whose manifest can be read, and the errors of the others."""
    units = {}
    errors = {}
    for place in places_with_manifest(folder):
        try:
            units[place] = _device_key(place)
        except FileError as error:
            errors[place] = error
    return units, errors


def _has_files_of(place: Path, device: Device) -> bool:
    return any(isinstance(device.root.find(path.stem), Item) for path in place.glob("*.*.yaml"))


def _only_one(folder: Path, device: Device, places: list[Path]) -> Path:
    if len(places) > 1:
        choices = join_truncated(map(str, places))
        raise UsageError(f"{folder} holds several backups of the {device.name}. Name one: {choices}.")
    return places[0]


def _own_folder(
    folder: Path, device: Device, unit: str | None, units: dict[Path, str], errors: dict[Path, FileError]
) -> Path | None:
    """Return the folder whose manifest names this very model. Raises the error of its manifest, if that is damaged."""
    own = [place for place, key in units.items() if key == device.key]
    for place in own:
        if place.name == unit:
            return place
    for place, error in errors.items():
        if place == folder or place.name in (unit, device.key):
            raise error
    return _only_one(folder, device, own) if own else None


def unit_folder(folder: Path, device: Device, unit: str | None) -> Path:
    """Return where a device's files are. `unit` is its name in the settings, which tells two of one model apart.

    Its own backup comes first, also one that has lost its manifest, and then a sibling's. Another unit's damaged
    manifest is in nobody's way.
    """
    units, errors = _readable_units(folder)
    if own := _own_folder(folder, device, unit, units, errors):
        return own
    for place in (folder / device.key, folder):  # the sounds must not be lost with the one file that tells about them
        if place not in units and _has_files_of(place, device):
            return place
    siblings = sibling_keys(device)
    if related := [place for place, key in units.items() if key in siblings]:
        return _only_one(folder, device, related)
    if errors:
        raise next(iter(errors.values()))
    for place in (folder / (unit or device.key), folder / device.key, folder):
        if place not in units and (place / UNFINISHED).is_dir():
            raise FileError(f"The backup in {place} has not been finished. `roland backup` with --resume does that.")
    if units:
        from roland_cli.conversion.routes import advice

        hint = advice([find_device(key) for key in units.values() if key in device_names()], device)
        raise FileError(f"{folder} holds a backup of {join_truncated(units.values())}, not of the {device.name}.{hint}")
    raise FileError(f"{folder} is a folder that `roland backup` did not make: it has no {MANIFEST}.")


def only_unit(folder: Path) -> tuple[Path, Device]:
    """Return where the one backup in a folder is, and its device. Raises an error if it has none, or several."""
    units = units_in(folder)
    if not units:
        raise FileError(f"{folder} is a folder that `roland backup` did not make. Name a file in it.")
    if len(units) > 1:
        raise UsageError(f"{folder} holds several instruments. Name one: {join_truncated(map(str, units))}.")
    ((place, key),) = units.items()
    return place, find_device(key)


class FolderContents(NamedTuple):
    """All the sounds and settings in one unit's backup folder."""

    image: Image
    device_id: int
    sounds: dict[Item, Image]  # all that each item's file holds, which for a stored program includes its tones


def _maker(folder: Path, device: Device) -> Device:
    key = _device_key(folder)
    return find_device(key) if key != device.key and key in sibling_keys(device) else device


def _under_sibling(
    folder: Path, maker: Device, device: Device, reporter: Reporter, *, skip_damaged: bool
) -> FolderContents:
    """The files are named as their maker names its slots, so they are read with its map, and move by address."""
    own = read_folder(folder, maker, reporter, skip_damaged)
    reporter.note(f"{folder} is a backup of the {maker.name}, whose sounds the {device.name} takes too.")
    contents = Contents(str(folder), "yaml", Stream(), Dump(maker, own.image, own.device_id))
    image = contents.image(device, reporter, skip_damaged=skip_damaged)
    return FolderContents(image, own.device_id, by_item(image))


def _read_file(backup: BackupFiles, name: str, item: Item, device: Device, reporter: Reporter, skip: bool) -> Image:
    path = backup.folder / name
    found = parse_file(backup.read(name), str(path), device).image(device, reporter, skip_damaged=skip)
    if not extract(found, [item]):
        held = join_truncated(other.path for other in by_item(found)) or "nothing"
        raise FileError(f"{path} holds {held}, and not the slot that it is named after.")
    return found


def _read_sounds(backup: BackupFiles, device: Device, reporter: Reporter, *, skip_damaged: bool) -> dict[Item, Image]:
    """Return what each item's file holds. All the faults are told at once, so that one does not hide the next."""
    sounds = {}
    faults = []
    try:
        backup.check_not_mixed()
    except FileError as error:
        faults.append(str(error))
    for name in backup.names():
        item = device.root.find(name.removesuffix(".yaml"))
        if not isinstance(item, Item):
            reporter.note(f"{backup.folder / name} is not named after a slot, so it is left out.")
            continue
        try:
            sounds[item] = _read_file(backup, name, item, device, reporter, skip=skip_damaged)
        except FileError as error:
            faults.append(f"Left out: {error}" if skip_damaged else str(error))
    if faults and not skip_damaged:
        listed = join_truncated(faults, _FAULTS_SHOWN, "\n")
        raise FileError(f"{listed}\n--skip-damaged uses the rest of {backup.folder}.")
    for fault in faults:
        reporter.note(fault)
    return sounds


def _device_id(manifest: Manifest | None, device: Device) -> int:
    shown = manifest.device_id if manifest else None
    return shown - 1 if shown is not None and shown - 1 in device.device_ids else device.default_id


def read_folder(folder: Path, device: Device, reporter: Reporter, skip_damaged: bool) -> FolderContents:
    """Read a backup folder. Raises FileError if a file is damaged, is cut short or has gone, unless that is skipped.

    Files that are not named after an item are passed over.
    """
    maker = _maker(folder, device)
    if maker is not device:
        return _under_sibling(folder, maker, device, reporter, skip_damaged=skip_damaged)
    with holding_still(folder):
        backup = BackupFiles(folder)
        sounds = _read_sounds(backup, device, reporter, skip_damaged=skip_damaged)
    if backup.manifest and backup.manifest.missing:
        missing = join_truncated(backup.manifest.missing)
        reporter.note(f"{folder} is not whole: the {device.name} did not send {missing}.")
    place = {area.pattern: number for number, area in enumerate(device.areas)}
    image: Image = {}
    for item in sorted(sounds, key=lambda item: (place[item.area.pattern], item.index)):
        image |= extract(sounds[item], [item])
    return FolderContents(in_write_order(device, image), _device_id(backup.manifest, device), sounds)


class FolderMemory(Memory):
    """A backup folder in place of the instrument. Only `roland backup` writes it."""

    def __init__(self, device: Device, path: str, unit: str | None, reporter: Reporter, skip_damaged: bool) -> None:
        folder = unit_folder(Path(path), device, unit)
        self.name = path
        self.key = f"file {file_identity(folder)}"
        self.image, self.device_id, self.sounds = read_folder(folder, device, reporter, skip_damaged)
        self._files = BackupFiles(folder)
        self._is_own_model = _maker(folder, device) is device
        self.manifest = self._files.manifest
        self.slot_names = self.manifest.names if self.manifest else {}

    def text_of(self, item: Item) -> bytes:
        """Return an item's file as it is. That is nothing if it is in a sibling's terms, or has another name."""
        name = file_name(item)
        return self._files.read(name) if self._is_own_model and self._files.path_of(name).is_file() else b""

    def read(self, blocks: list[Block], on_block: OnBlock = ignore) -> Image:
        return read_from(self.image, blocks, on_block)

    def check_writable(self) -> None:
        raise FileError(
            f"{self.name} is a backup folder, and can only be read. Edit one of its files, or a dump of it."
        )

    def write(self, image: Image, on_block: OnBlock = ignore) -> None:
        self.check_writable()
