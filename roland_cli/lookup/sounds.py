"""Sounds to try, wherever they are kept: in the instrument, in files and folders, or in the library."""

from collections.abc import Sequence
from typing import NamedTuple

from roland_cli.memory.image import Image
from roland_cli.registry.device import Device
from roland_cli.registry.names.views import preset_name
from roland_cli.registry.specs import Area
from roland_cli.registry.tree import Item
from roland_cli.session import Session


class Sound(NamedTuple):
    """A sound that can be loaded: where it is, what it is called, and its bytes if they are at hand."""

    item: Item  # its slot; for a sound from elsewhere, the place that its bytes are for
    name: str
    place: str
    image: Image | None = None  # None while it is in the instrument or in the library
    library_id: str = ""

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


def from_library(session: Session, terms: Sequence[str] = (), tags: Sequence[str] = ()) -> list[Sound]:
    """Return the library's sounds that the device can take, without their bytes. The terms are `library find`'s."""
    from roland_cli.library.database import open_library
    from roland_cli.library.search import describe, search
    from roland_cli.library.shapes import shapes_for

    device = session.device
    with open_library() as database:
        shapes = [shape for shape in shapes_for(database, device) if shape.has_place_in(device)]
        places = {(shape.device_key, shape.kind): shape.place_in(device) for shape in shapes}
        entries = list(describe(database, search(database, terms, device, tags)))
    return [
        Sound(place, entry["name"] or "", " ".join(["library", entry["id"], *entry["tags"]]), library_id=entry["id"])
        for entry in entries
        if (place := places.get((entry["device"], entry["kind"])))
    ]


def with_bytes(session: Session, sound: Sound) -> Sound:
    """Return a sound with its bytes. Those of a library's sound are read only now."""
    if sound.image is not None or not sound.library_id:
        return sound
    from roland_cli.library.export import sound_by_id

    kept = sound_by_id(sound.library_id, session.device, session.reporter)
    return sound._replace(item=kept.item, image=kept.image)
