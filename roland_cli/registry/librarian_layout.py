"""A map's `librarian` section: how Roland's own librarian program lays out a bank of this instrument."""

from typing import NamedTuple

from roland_cli.registry.device import Device
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import expand, split_outside
from roland_cli.registry.tree import Block, Item, items_of

HEADER_BYTES = 32


class LibrarianLayout(NamedTuple):
    name: str
    count_at: int
    first_at: int
    slots: list[Item]
    groups: list[list[int]]  # each block by its place in the slot


def librarian_header(device: Device) -> bytes:
    """What the instrument's librarian files start with; nothing if the map knows of none."""
    return device.source.get("librarian").get("header").text().encode()


def _place(slot: Item, name: str) -> int:
    block = slot.blocks[0] if name == "common" else slot.find(name)
    if not isinstance(block, Block):
        raise ValueError(f"'{name}' is no block of {slot.path}.")
    return slot.blocks.index(block)


def librarian_layout(device: Device) -> LibrarianLayout:
    section = device.source.need("librarian")
    section.mapping(("name", "header", "count_at", "first_at", "slots", "groups"))
    with lines.located(section):
        count_at = lines.whole_number(section.need("count_at").text(), HEADER_BYTES, 65536)
        first_at = lines.whole_number(section.need("first_at").text(), count_at + 4, 65540)
        slots = [item for node in device.resolve(section.need("slots").text()) for item in items_of(node)]
        if len({slot.layout.name for slot in slots}) != 1:
            raise ValueError("the slots must be of one kind.")
        patterns = split_outside(section.need("groups").text())
        groups = [[_place(slots[0], name) for name in expand(pattern)] for pattern in patterns]
    return LibrarianLayout(section.need("name").text(), count_at, first_at, slots, groups)
