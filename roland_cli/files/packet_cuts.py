"""How the packets of a file were cut, for instruments whose dumps run on from one block into the next."""

import itertools
from collections.abc import Iterator

from roland_cli.memory.image import Image
from roland_cli.memory.packets import packets, padding
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile.keys import REACHES

Cut = tuple[int, int]  # a packet's address and length


def reach_of(device: Device, takes: list[Image], cuts: list[Cut]) -> str | None:
    """Return the way of cutting that gives these very packets, if that is not the instrument's own."""
    for reach in dict.fromkeys([device.packets, *REACHES]):
        own = [(address, len(data)) for take in takes for address, data in packets(device, take, reach)]
        if own == cuts:
            return None if reach == device.packets else reach
    return None


def short_packets(device: Device, cuts: dict[int, Cut]) -> Iterator[int]:
    """Yield the keys of packets that have lost bytes.

    A dropped 00 leaves the checksum right, and shifts all that follows.
    """
    for (key, (address, length)), following in itertools.zip_longest(cuts.items(), list(cuts.values())[1:]):
        end = address + length
        next_address = following[0] if following else None
        if not device.packet // 2 < length < device.packet or next_address == end:
            continue
        first = device.locate(address)
        last = device.locate(end - 1)
        if not first or first.address > address or end <= first.end:
            continue  # a block that is short by itself shows anyway
        if not last or last.address >= end:  # it ends in padding, or where the map has nothing
            owner = first.item.blocks[-1]
            if owner.end < end < owner.end + padding(owner):
                yield key
        elif end < last.end or (last is not last.item.blocks[-1] and next_address == address + device.packet):
            yield key
