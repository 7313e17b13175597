"""Finding maps: the shipped ones, the user's own, and which of them a name or a message means."""

import functools
import os
import re
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from roland_cli.disk.storage import config_folder
from roland_cli.errors import FileError, UsageError, suggestion
from roland_cli.registry.device import Device
from roland_cli.registry.loader import load_map
from roland_cli.sysex.identity import ROLAND_ID, Identity

_PACKAGE = Path(__file__).parent.parent
SHIPPED = _PACKAGE / "maps" if (_PACKAGE / "maps").is_dir() else _PACKAGE.parent / "maps"


def simple_name(name: str) -> str:
    return re.sub(r"[-_ ]", "", name.lower())


def map_files() -> dict[str, Path]:
    """Each device's map. ROLAND_MAPS beats the config folder, which beats the shipped maps."""
    listed = [Path(folder).expanduser() for folder in os.environ.get("ROLAND_MAPS", "").split(os.pathsep) if folder]
    folders = [SHIPPED, config_folder() / "maps", *reversed(listed)]
    paths = [path for place in folders for path in ([place] if place.is_file() else sorted(place.glob("[!.]*.y*ml")))]
    return {simple_name(path.stem): path for path in paths}  # shipped names come first, and so win a shared model ID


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


def all_devices(on_fault: Callable[[FileError], None] = lambda _: None) -> Iterator[Device]:
    """Every map that loads, so that one faulty map does not stop work with the others."""
    for path in map_files().values():
        try:
            yield _device_at(path)
        except FileError as error:
            on_fault(error)


def find_device(name: str) -> Device:
    files, wanted = map_files(), simple_name(name)
    if wanted in files:
        return _device_at(files[wanted])
    for device in all_devices():
        if wanted in map(simple_name, [device.name, *device.aliases]):
            return device
    raise UsageError(
        f"No map for '{name}'. {suggestion(wanted, files)} Maps of your own go in {config_folder() / 'maps'}."
    )


def device_for_message(raw: bytes, devices: Iterable[Device]) -> Device | None:
    return next((device for device in devices if any(area.protocol.owns(raw) for area in device.areas)), None)


def device_for_identity(identity: Identity) -> Device | None:
    """The map of the unit's family; among siblings, that of the same member."""
    family = [device for device in all_devices() if identity.maker == ROLAND_ID and device.family == identity.family]
    same = [device for device in family if (own := device.identity(0)) and own.member == identity.member]
    return next(iter(same + family), None)
