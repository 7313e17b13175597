"""Sounds to try, wherever they are kept: in the instrument, in files and folders, or in the library."""

import functools
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from roland_cli.memory.image import Image
from roland_cli.registry.device import Device
from roland_cli.registry.names.views import preset_name
from roland_cli.registry.specs import Area
from roland_cli.registry.tree import Item
from roland_cli.reporter import Reporter
from roland_cli.session import Session

if TYPE_CHECKING:
    from roland_cli.conversion.sounds import Converted

STAND_IN = "stand-in wave"  # the mark of a converted sound that lacks one of its waves


class Sound(NamedTuple):
    """A sound that can be loaded: where it is, what it is called, and its bytes if they are at hand."""

    item: Item  # its slot; for a sound from elsewhere, the place that its bytes are for
    name: str
    place: str
    image: Image | None = None  # None while it is in the instrument or in the library
    library_id: str = ""
    made_for: str = ""  # the other model's name, if it is converted on its way in
    conversion: "Converted | None" = None  # None while that has not been done

    @property
    def is_in_slot(self) -> bool:
        return self.image is None and not self.library_id


def in_slot(slot: Item) -> Sound:
    """Return the sound in a slot, without reading it."""
    return Sound(slot, preset_name(slot) or "", slot.path)


def can_be_offered(slot: Item) -> bool:
    """Return whether a slot belongs in a list. A preset that may be empty does only if the map names it."""
    may_be_empty = slot.area.preset and slot.area.options.optional
    return not may_be_empty or bool(preset_name(slot))


def slots_like(session: Session, item: Item) -> list[Item]:
    """Return the slots whose sounds can come into an item's place. Of a file, only those that it holds."""
    device = session.device
    banks = _banks_like(device, item)
    if session.is_instrument:
        reachable = [bank for bank in banks if bank.is_requestable or bank.select]
        return [slot for bank in reachable for slot in device.items_in(bank) if can_be_offered(slot)]
    slots = [slot for bank in banks for slot in device.items_in(bank)]
    held = session.read([slot.blocks[0] for slot in slots])
    return [slot for slot in slots if slot.blocks[0] in held]


def _banks_like(device: Device, item: Item) -> list[Area]:
    """Return the banks whose sounds fit an item: its own kind first, and user banks before presets."""
    kinds = {each.layout.name for each in [item, *device.alternatives.get(item, [])]}
    for selector in device.selectors:
        if selector.into and item in selector.loads:
            kinds.update(selector.kinds)
    banks = [area for area in device.areas if area.is_bank and area.layout.name in kinds]
    return sorted(banks, key=lambda bank: (bank.layout.name != item.layout.name, bank.preset))


def from_library(
    session: Session, terms: Sequence[str] = (), tags: Sequence[str] = (), *, converting: bool = False
) -> list[Sound]:
    """Return the library's sounds that the device can take, without their bytes. The terms are `library find`'s.

    `converting` adds other models' sounds that can be converted.
    """
    from roland_cli.library.database import open_library
    from roland_cli.library.search import describe, search
    from roland_cli.library.shapes import shapes_for

    device = session.device
    places: dict[tuple[str, str], tuple[Item, str]] = {}
    with open_library() as database:
        for shape in shapes_for(database, device, converting=converting):
            if place := shape.place_in(device) if shape.has_place_in(device) else None:
                places[shape.device_key, shape.kind] = place, ""
            elif converting and (place := shape.converted_place_in(device)):
                places[shape.device_key, shape.kind] = place, shape.device.name
        entries = list(describe(database, search(database, terms, device, tags, converting=converting)))
    sounds = []
    for entry in entries:
        if (entry["device"], entry["kind"]) in places:
            item, made_for = places[entry["device"], entry["kind"]]
            label = " ".join([made_for or "library", entry["id"], *entry["tags"]])
            sounds.append(Sound(item, entry["name"] or "", label, library_id=entry["id"], made_for=made_for))
    return sounds


def as_converted(conversion: "Converted", name: str, place: str) -> Sound:
    """Return a converted sound as one to try."""
    return Sound(conversion.item, name, place, conversion.image, "", conversion.maker.name, conversion)


@functools.lru_cache(1024)  # a list asks for those in sight whenever it is drawn
def _converted_from_library(library_id: str, device: Device) -> "Converted":
    from roland_cli.conversion.sounds import converter
    from roland_cli.library.export import sound_by_id

    kept = sound_by_id(library_id, None, Reporter())
    return converter(kept.device, device).convert(kept.item, kept.image)


def conversion_of(device: Device, sound: Sound) -> "Converted | None":
    """Return what converting a sound gives; None if it needs no conversion."""
    if sound.made_for and not sound.conversion:
        return _converted_from_library(sound.library_id, device)
    return sound.conversion


def has_stand_in(device: Device, sound: Sound) -> bool:
    """Return whether a sound is heard with a plain wave, in place of one that the device lacks."""
    conversion = conversion_of(device, sound)
    return bool(conversion and conversion.has_stand_in)


def with_bytes(session: Session, sound: Sound) -> Sound:
    """Return a sound with its bytes. Those of a library's sound are read only now."""
    if sound.image is not None or not sound.library_id:
        return sound
    if conversion := conversion_of(session.device, sound):
        return sound._replace(item=conversion.item, image=conversion.image, conversion=conversion)
    from roland_cli.library.export import sound_by_id

    kept = sound_by_id(sound.library_id, session.device, session.reporter)
    return sound._replace(item=kept.item, image=kept.image)
