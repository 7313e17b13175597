"""A sound as the library keeps it: its blocks end to end, and a fingerprint that ignores name, slot and device ID."""

import functools
import hashlib
import json
from collections.abc import Iterator
from typing import NamedTuple

from roland_cli.errors import FileError
from roland_cli.library.database import Database
from roland_cli.memory.image import Image, agree, is_whole, put, shared_size, sound_blocks, without
from roland_cli.memory.packets import spread
from roland_cli.registry.catalog import base_for, device_names, find_device, sibling_keys
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block, Item, Param


class Shape:
    """What the sounds of one model and kind have in common: which blocks they consist of, and how long each is."""

    def __init__(self, id: int, device_key: str, kind: str, blocks: list[list[int]]) -> None:
        self.id = id
        self.device_key = device_key
        self.kind = kind
        self.blocks = blocks  # each one's distance from the item's address, and its length
        self.size = sum(length for _, length in blocks)

    @property
    def lengths(self) -> dict[int, int]:
        """Each block's length, by its distance."""
        return {block[0]: block[1] for block in self.blocks}

    @functools.cached_property
    def device(self) -> Device:
        return find_device(self.device_key)

    def is_filed_for(self, device: Device) -> bool:
        """Return whether its sounds are filed under this device, or under the sibling that stands for it."""
        return self.device_key in (device.key, filed_under(device, self.kind))

    def place_in(self, device: Device, slot: str = "") -> Item | None:
        """Return where a device takes a sound that was found in `slot`. None if it would not take its SysEx.

        A sibling may call the memory at that address something else, as an MT-32's timbre is a D-10's tone.
        """
        if self.is_filed_for(device):
            return self.sample(slot, device)
        if not self.device.is_sibling_of(device):
            return None
        areas = [area for area in self.device.areas if area.layout.name == self.kind]
        for own in [self.sample(slot), *(next(self.device.items_in(area)) for area in areas)]:
            block = device.locate(own.address + self.blocks[0][0]) if self.blocks else None
            item = block.item if block and block.item.address == own.address else None
            if item and device.is_sound(item) and not item.area.only_in_files and self._fills(device, item):
                return item
        return None

    def has_place_in(self, device: Device) -> bool:
        """Return whether a device takes its sounds, and both maps still have their kind."""
        try:
            return self.place_in(device) is not None
        except FileError:
            return False

    def converted_place_in(self, device: Device) -> Item | None:
        """Return where a device takes its sounds once they are converted; None if they need not be, or cannot."""
        if self.is_filed_for(device) or self.device_key not in device_names():
            return None
        from roland_cli.conversion.routes import find_route

        route = () if self.device.is_sibling_of(device) else find_route(self.device, self.kind, device)
        return Shape(0, device.key, route[-1].target.kind, []).sample() if route else None

    def _fills(self, device: Device, item: Item) -> bool:
        image = self.unpack(bytes(self.size), item, device)
        return bool(image) and all(is_whole(block, data) for block, data in image.items())

    def sample(self, slot: str = "", sibling: Device | None = None) -> Item:
        """Return the item at a path; if the map has none there of this kind, its first that is."""
        device = sibling or self.device
        node = device.root.find(slot)
        if isinstance(node, Item) and node.layout.name == self.kind:
            return node
        for area in device.areas:
            if area.layout.name == self.kind:
                return next(device.items_in(area))
        raise FileError(f"The library has sounds of the kind '{self.kind}', which the {device.name}'s map lacks.")

    def position(self, param: Param) -> int | None:
        """Return where a parameter of the sample lies in the data."""
        wanted = param.address - param.block.item.address
        start = 0
        for offset, length in self.blocks:
            if offset <= wanted <= offset + length - param.kind.size:
                return start + wanted - offset
            start += length
        return None

    def unpack(self, data: bytes, item: Item, sibling: Device | None = None) -> Image:
        """Return a sound's data as an item's blocks. A `sibling`, whose item it is, drops what it has no place for."""
        image: Image = {}
        device = sibling or self.device
        start = 0
        for distance, length in self.blocks:
            for block, offset, piece in spread(device, item.address + distance, data[start : start + length], item):
                if block:
                    image[block] = put(image.get(block, b""), offset, piece)
                elif not sibling:
                    raise FileError(f"A sound in the library has bytes that the {device.name}'s map no longer has.")
            start += length
        return image

    def cut(self, data: bytes, shorter: "Shape") -> bytes:
        """Return the data with only the blocks of another shape, each as short as it is there."""
        wanted = shorter.lengths
        pieces = []
        start = 0
        for distance, length in self.blocks:
            pieces.append(data[start : start + wanted.get(distance, 0)])
            start += length
        return b"".join(pieces)

    def grown_for(self, item: Item, longest: "Shape") -> "Shape":
        """Return this shape with each block as long as the item's model has it, as far as `longest` has the bytes."""
        sizes = {block.address - item.address: block.spec.sizes[0] for block in item.blocks}
        own = self.lengths
        blocks = [
            [distance, max(own.get(distance, 0), min(most, sizes.get(distance, 0)))]
            for distance, most in longest.blocks
        ]
        return Shape(self.id, self.device_key, self.kind, blocks)


def shapes(database: Database) -> dict[int, Shape]:
    """Return the library's shapes by their numbers."""
    rows = database.execute("SELECT id, device, kind, blocks FROM shapes")
    return {number: Shape(number, device, kind, json.loads(blocks)) for number, device, kind, blocks in rows}


@functools.cache
def filed_under(device: Device, kind: str) -> str:
    """Return the map under which the library files a kind of sound.

    Siblings share their sounds, which go by the map that the others are like.
    """
    return base_for(device, kind).key


def shapes_for(database: Database, device: Device, *, converting: bool = False) -> list[Shape]:
    """Return the shapes whose sounds a device can take: as they are, or with `converting` also once converted."""
    every = shapes(database).values()
    has_others = not all(shape.is_filed_for(device) for shape in every)
    siblings = sibling_keys(device) if has_others else set()
    return [
        shape
        for shape in every
        if shape.is_filed_for(device)
        or (shape.device_key in siblings and shape.has_place_in(device))
        or (converting and shape.converted_place_in(device))
    ]


def layout_of(item: Item, image: Image) -> str:
    """Return the offsets and lengths of a sound's blocks, as the library stores them."""
    return str([[block.address - item.address, len(image[block])] for block in sound_blocks(item, image)])


def fingerprint(device: Device, item: Item, image: Image) -> bytes:
    """Return a hash of a sound's kind and bytes, without its name."""
    name = item.name_param
    kind = item.layout.name
    parts = (without(image[b], [name.row]) if name and b is name.block else image[b] for b in sound_blocks(item, image))
    return hashlib.sha256(f"{filed_under(device, kind)} {kind} ".encode() + b"\xfe".join(parts)).digest()


@functools.cache
def _sizes_of_kind(device: Device, kind: str) -> list[int]:
    return [shared_size(block.spec) for block in Shape(0, filed_under(device, kind), kind, []).sample().blocks]


def _shared_sizes(device: Device, item: Item) -> Iterator[tuple[Block, int]]:
    """Yield the blocks that every sound of the kind has, each with the size that every sibling has."""
    sizes = zip(item.blocks, _sizes_of_kind(device, item.layout.name), strict=True)
    return ((block, size) for block, size in sizes if not block.is_extra)


def stem(device: Device, item: Item, image: Image) -> bytes:
    """Return the fingerprint that a sound has on the sibling with the shortest blocks."""
    return fingerprint(device, item, {block: image[block][:size] for block, size in _shared_sizes(device, item)})


class Kept(NamedTuple):
    """A sound that the library has already."""

    sound: int
    name: str | None
    image: Image | None  # given if its blocks' lengths may differ from those asked about


def look_up(database: Database, device: Device, item: Item, image: Image, digest: bytes) -> Kept | None:
    """Return the sound with this fingerprint; or else one that agrees in every byte that both have."""
    if row := database.execute("SELECT id, name FROM sounds WHERE fingerprint = ?", [digest]).fetchone():
        return Kept(row[0], row[1], None)
    relatives = database.execute(
        """SELECT sounds.id, name, blocks, data FROM sounds JOIN bytes ON sound = sounds.id
        JOIN shapes ON shape = shapes.id WHERE sounds.id IN (SELECT id FROM sounds WHERE fingerprint = :stem
        UNION SELECT sound FROM stems WHERE stem = :stem) ORDER BY sounds.id""",
        {"stem": stem(device, item, image) if has_longer_blocks(device, item, image) else digest},
    )
    for sound, name, blocks, data in relatives.fetchall():
        kept = Shape(0, device.key, item.layout.name, json.loads(blocks)).unpack(data, item)
        sizes = [(block, size) for block, size in _shared_sizes(device, item) if block in kept]
        sizes += [(block, 0) for block in kept if block.is_extra and block in image]
        if all(agree(kept[block][size:], image[block][size:]) for block, size in sizes):
            return Kept(sound, name, kept)
    return None


def has_longer_blocks(device: Device, item: Item, image: Image) -> bool:
    """Return whether a sound has bytes that some sibling lacks, or an extra block."""
    has_extra = any(block.is_extra and block in image for block in item.blocks)
    return has_extra or any(len(image[block]) > size for block, size in _shared_sizes(device, item))
