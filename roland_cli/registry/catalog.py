"""Finding maps: the shipped ones, the user's own, and which of them a name or a message means."""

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
from roland_cli.registry.sharing import SHIPPED as SHIPPED
from roland_cli.sysex.identity import ROLAND_ID, Identity
from roland_cli.sysex.numbers import show_hex

if TYPE_CHECKING:
    from roland_cli.registry.cards import Card

OnFault = Callable[[FileError], None]
_PUNCTUATION = re.compile(r"[-_ ]")


def simple_name(name: str) -> str:
    return _PUNCTUATION.sub("", name.lower())


def _files_at(place: Path) -> list[tuple[Path, str]]:
    if place.is_file():
        return [(place.parent, place.name)]
    try:
        names = sorted(os.listdir(place))  # noqa: PTH208 (a Path for each would slow every start)
    except OSError:
        return []
    return [(place, name) for name in names if name.lower().endswith((".yaml", ".yml")) and not name.startswith(".")]


def _places() -> dict[str, tuple[Path, str]]:
    """Each device's folder and file name. ROLAND_MAPS beats the config folder, which beats the shipped maps."""
    listed = [Path(folder).expanduser() for folder in os.environ.get("ROLAND_MAPS", "").split(os.pathsep) if folder]
    files = [file for place in [SHIPPED, config_folder() / "maps", *reversed(listed)] for file in _files_at(place)]
    return {simple_name(name.rpartition(".")[0] or name): (folder, name) for folder, name in files}


def device_names() -> list[str]:
    return list(_places())


def map_files() -> dict[str, Path]:
    """Each device's map, with the shipped names first."""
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


def device_of(card: "Card") -> Device:
    return _device_at(Path(card.file))


def all_cards(on_fault: OnFault = lambda _: None) -> "list[Card]":
    """A card for every map that loads, so that one faulty map does not stop work with the others."""
    from roland_cli.registry.cards import read_cards

    return read_cards(map_files().values(), _device_at, on_fault)


def all_devices(on_fault: OnFault = lambda _: None) -> Iterator[Device]:
    """Every map, loaded. To choose among them, `all_cards` is far quicker."""
    return map(device_of, all_cards(on_fault))


def find_device(name: str) -> Device:
    places, wanted = _places(), simple_name(name)
    if wanted in places:
        return _device_at(Path(*places[wanted]))
    for card in all_cards():
        if wanted in map(simple_name, [card.name, *card.aliases]):
            return device_of(card)
    raise UsageError(
        f"No map for '{name}'. {suggestion(wanted, places)} Maps of your own go in {config_folder() / 'maps'}."
    )


def cards_for_message(raw: bytes, cards: "Iterable[Card]") -> "list[Card]":
    """The maps with a message's model ID. The first is the one that it belongs to, unless the user names another."""
    return [card for card in cards if card.owns(raw)]


def device_for_message(raw: bytes, cards: "Iterable[Card]") -> Device | None:
    return next(map(device_of, cards_for_message(raw, cards)), None)


def device_for_identity(identity: Identity) -> Device | None:
    """The map of the unit's family; among siblings, that of the same member."""
    family = [card for card in all_cards() if identity.maker == ROLAND_ID and card.family == show_hex(identity.family)]
    same = [card for card in family if card.member == show_hex(identity.member)]
    return next(map(device_of, same + family), None)
