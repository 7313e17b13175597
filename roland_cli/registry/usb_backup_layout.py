"""A map's `backup` section: where each value lies in the packed file that an instrument saves to a USB stick."""

import functools
from collections.abc import Iterator
from typing import NamedTuple

from roland_cli.disk.yamltree import Tree
from roland_cli.registry.bit_fields import Fields, parse_fields
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import expand
from roland_cli.registry.mapfile.keys import MOST_BACKUP_BYTES, BackupKeys, FavoriteKeys
from roland_cli.registry.tree import Item, items_of


class Favorite(NamedTuple):
    """Where the file has one favourite's bank and slot numbers."""

    name: str  # as on the panel
    bit: int  # from the start of the file
    bank_bits: int
    slot_bits: int
    banks: list[list[Item]]
    path: str  # of the same favourite over MIDI, whose rows hold the same two numbers; empty if the map has none

    def slot(self, numbers: tuple[int, int]) -> Item | None:
        """Return the slot that a bank and a number stand for; None for a preset."""
        bank, number = numbers
        return self.banks[bank][number] if bank < len(self.banks) and number < len(self.banks[bank]) else None

    def numbers(self, slot: Item) -> tuple[int, int]:
        """Return the bank and the number that stand for a slot."""
        return next((index, bank.index(slot)) for index, bank in enumerate(self.banks) if slot in bank)


class BackupLayout(NamedTuple):
    """The layout of a whole USB backup file."""

    name: str
    size: int
    record: int
    slots: list[Item]
    fields: Fields
    favorites: list[Favorite]

    def __hash__(self) -> int:
        return hash(self.slots[0])


def _favorites(device: Device, section: Tree, size: int) -> Iterator[Favorite]:
    keys = FavoriteKeys(section)
    for pattern, line in keys.entries.mapping().items():
        with lines.located(keys.line("bits")):
            bank_bits, slot_bits = (lines.whole_number(word, 1, 16) for word in keys.bits.split())
        with lines.located(line):
            banks = [[] if path == "none" else items_of(device.resolve(path)[0]) for path in keys.banks]
            byte, skipped = lines.fields(line)
            bit = lines.whole_number(byte, 0, size) * 8
            bit += lines.whole_number(skipped.removeprefix("-"), 0, MOST_BACKUP_BYTES)
            for index, name in enumerate(expand(pattern)):
                path = f"{keys.path}.{name}" if keys.path else ""
                yield Favorite(name, bit + index * (bank_bits + slot_bits), bank_bits, slot_bits, banks, path)


@functools.cache
def backup_layout(device: Device) -> BackupLayout:
    """Parse the map's `backup` section."""
    keys = BackupKeys(device.keys.backup)
    with lines.located(keys.source):
        nodes = [node for path in keys.slots for node in device.resolve(path)]
        slots = [item for node in nodes for item in items_of(node)]
        if len({slot.layout.name for slot in slots}) != 1 or len(slots) * keys.record + 2 > keys.size:
            raise ValueError("the slots must be of one kind, and fit the file.")
    fields = parse_fields(slots[0], keys.blocks, keys.record)
    favorites = list(_favorites(device, keys.favorites, keys.size))
    return BackupLayout(keys.name, keys.size, keys.record, slots, fields, favorites)
