"""A map's `librarian` section: how Roland's own librarian program lays out a bank of this instrument."""

from typing import NamedTuple

from roland_cli.registry.device import Device
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import expand
from roland_cli.registry.mapfile.keys import LibrarianKeys
from roland_cli.registry.tree import Block, Item, items_of


class LibrarianLayout(NamedTuple):
    """Where a librarian's file has its sounds, and in which order their blocks come."""

    name: str
    count_at: int
    first_at: int
    slots: list[Item]
    groups: list[list[int]]  # each block by its place in the slot


def librarian_header(device: Device) -> bytes:
    """Return what the instrument's librarian files start with; nothing if the map knows of none."""
    return LibrarianKeys(device.keys.librarian, strict=False).header.encode()


def _place(slot: Item, name: str) -> int:
    block = slot.blocks[0] if name == "common" else slot.find(name)
    if not isinstance(block, Block):
        raise ValueError(f"'{name}' is no block of {slot.path}.")
    return slot.blocks.index(block)


def librarian_layout(device: Device) -> LibrarianLayout:
    """Parse the map's `librarian` section."""
    keys = LibrarianKeys(device.keys.librarian)
    with lines.located(keys.source):
        if keys.first_at < keys.count_at + 4:
            raise ValueError("the first sound must start after the four bytes of the count.")
        slots = [item for node in device.resolve(keys.slots) for item in items_of(node)]
        if len({slot.layout.name for slot in slots}) != 1:
            raise ValueError("the slots must be of one kind.")
        groups = [[_place(slots[0], name) for name in expand(pattern)] for pattern in keys.groups]
    return LibrarianLayout(keys.name, keys.count_at, keys.first_at, slots, groups)
