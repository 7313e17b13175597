"""A map's `backup` section: where each value lies in the packed file that an instrument saves to a USB stick."""

import functools
import re
from collections.abc import Iterator
from typing import NamedTuple

from roland_cli.disk.yamltree import Tree
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import expand
from roland_cli.registry.mapfile.keys import MOST_BACKUP_BYTES, BackupKeys, FavoriteKeys
from roland_cli.registry.specs import BlockSpec
from roland_cli.registry.tree import Block, Item, items_of
from roland_cli.registry.values.kinds import Text


class BitField(NamedTuple):
    """Where the bits of one value lie in a slot's record, and where its bytes go in the block."""

    bit: int  # from the start of the slot
    bits: int
    add: int
    offset: int  # in the block
    size: int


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
    fields: dict[int, list[BitField]]  # by the block's place in its item
    favorites: list[Favorite]

    def __hash__(self) -> int:
        return hash(self.slots[0])


def _places(spec: BlockSpec) -> Iterator[tuple[int, int]]:
    """Yield the offset and size of each value that has a field. Each character of a text has its own."""
    for row in spec.rows:
        if isinstance(row.kind, Text):
            yield from ((offset, 1) for offset in range(row.offset, row.end))
        else:
            yield row.offset, row.kind.size


def _fields(spec: BlockSpec, bit: int, text: str) -> Iterator[BitField]:
    places = list(_places(spec))
    for word in text.split():
        match = re.fullmatch(r"-(\d{1,4})|(\d{1,2})(?:\+(\d{1,3}))?(?:\*(\d{1,4}))?", word, re.ASCII)
        if not match:
            raise ValueError(f"'{word}' should be a number of bits, as in 7, 7*16, 5+54 or -8.")
        skipped, bits, added, repeats = match.groups()
        if skipped:
            bit += int(skipped)
            continue
        for _ in range(int(repeats or 1)):
            if not places:
                raise ValueError("there are more fields than the block has rows.")
            offset, size = places.pop(0)
            yield BitField(bit, int(bits), int(added or 0), offset, size)
            bit += int(bits)
    if places:
        raise ValueError("there are fewer fields than the block has rows.")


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


def _block_fields(slot: Item, pattern: str, line: Tree, record: int) -> Iterator[tuple[int, list[BitField]]]:
    """Yield the fields of each block that a line names, with the block's place in the slot."""
    first, *rest = lines.fields(line)
    stride = lines.whole_number(lines.options(rest[:-1], ("every",)).get("every", "0"), 0, record)
    for index, name in enumerate(expand(pattern)):
        block = slot.blocks[0] if name == "common" else slot.child(name)
        if not isinstance(block, Block) or not rest:
            raise ValueError(f"write 'BLOCK: FIRST BYTE | BITS', with a block of {slot.path}.")
        start = lines.whole_number(first, 0, record) + index * stride
        fields = list(_fields(block.spec, start * 8, rest[-1]))
        if any(field.bit + field.bits > record * 8 for field in fields):
            raise ValueError("the fields run past the end of the slot.")
        yield slot.blocks.index(block), fields


@functools.cache
def backup_layout(device: Device) -> BackupLayout:
    """Parse the map's `backup` section."""
    keys = BackupKeys(device.keys.backup)
    with lines.located(keys.source):
        nodes = [node for path in keys.slots for node in device.resolve(path)]
        slots = [item for node in nodes for item in items_of(node)]
        if len({slot.layout.name for slot in slots}) != 1 or len(slots) * keys.record + 2 > keys.size:
            raise ValueError("the slots must be of one kind, and fit the file.")
    fields: dict[int, list[BitField]] = {}
    for pattern, line in keys.blocks.mapping().items():
        with lines.located(line):
            fields.update(_block_fields(slots[0], pattern, line, keys.record))
    favorites = list(_favorites(device, keys.favorites, keys.size))
    return BackupLayout(keys.name, keys.size, keys.record, slots, fields, favorites)
