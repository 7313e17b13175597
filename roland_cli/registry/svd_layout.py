"""A map's `svd` section: how the sounds of one kind lie in the .SVD files that instruments save."""

from typing import NamedTuple

from roland_cli.registry.bit_fields import Fields, parse_fields
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.keys import SvdKeys
from roland_cli.registry.tree import Item, items_of


class ChunkLayout(NamedTuple):
    """One kind of chunk, whose records are sounds."""

    keys: SvdKeys
    slots: list[Item]
    fields: Fields


def chunk_layout(device: Device, kind: str) -> ChunkLayout:
    """Parse one entry of the map's `svd` section."""
    keys = SvdKeys(device.keys.svd.need(kind))
    with lines.located(keys.source):
        slots = [item for node in device.resolve(keys.slots) for item in items_of(node)]
        if len({slot.layout.name for slot in slots}) != 1:
            raise ValueError("the slots must be of one kind.")
    return ChunkLayout(keys, slots, parse_fields(slots[0], keys.blocks, min(keys.record), every_byte=True))
