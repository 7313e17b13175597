"""A sound as one run of bytes, with its blocks end to end. Rules work on that, since it is quick."""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

from roland_cli.errors import UsageError
from roland_cli.memory.image import HOLE, Image, overlay
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile.braces import expand, split_outside
from roland_cli.registry.paths import resolve
from roland_cli.registry.specs import Row
from roland_cli.registry.tree import Block, Item, Param
from roland_cli.registry.values.kinds import Choice


class Cell(NamedTuple):
    """Where one row's bytes are in a flat sound."""

    start: int
    end: int
    row: Row
    block: Block

    @property
    def path(self) -> str:
        """Its path within the sound."""
        return Param(self.block, self.row).path.removeprefix(f"{self.block.item.path}.")

    @property
    def kind(self) -> Choice:
        if not isinstance(self.row.kind, Choice):
            raise ValueError(f"{self.path} holds no number.")
        return self.row.kind


def names_in(patterns: str) -> list[str]:
    """Return all that a list with commas and braces names."""
    return [name for pattern in split_outside(patterns) for name in expand(pattern)]


def _distance(block: Block) -> int:
    return block.address - block.item.address


class FlatLayout:
    """Where the blocks and rows of one kind of sound lie, once it is flat."""

    def __init__(self, device: Device, kind: str) -> None:
        areas = sorted((area for area in device.areas if area.layout.name == kind), key=lambda area: area.is_bank)
        if not areas:
            raise ValueError(f"the {device.name} has no sounds of the kind '{kind}'.")
        self.device = device
        self.item = next(device.items_in(areas[0]))
        blocks = self.item.blocks
        self.starts = dict(zip(blocks, itertools.accumulate((b.spec.size for b in blocks), initial=0), strict=False))
        self._by_distance = {_distance(block): block for block in blocks}

    @property
    def initial(self) -> bytes:
        """The sound with every row at its default."""
        return b"".join(block.spec.initial.ljust(block.spec.size, b"\0") for block in self.starts)

    def span(self, block: Block) -> slice:
        """Return where a block is."""
        return slice(self.starts[block], self.starts[block] + block.spec.size)

    def block(self, name: str) -> Block:
        """Return the block of this name."""
        block = self.item.blocks[0] if name == "common" else self.item.find(name)
        if not isinstance(block, Block):
            raise ValueError(f"the {self.device.name}'s {self.item.layout.name} has no block '{name}'.")
        return block

    def cell_of(self, block: Block, row: Row) -> Cell:
        """Return where a row of one of the blocks is."""
        start = self.starts[block] + row.offset
        return Cell(start, start + row.kind.size, row, block)

    def cell(self, path: str) -> Cell:
        """Return where the row with this path is."""
        param = self.item.find(path)
        if not isinstance(param, Param):
            raise ValueError(f"the {self.device.name}'s {self.item.layout.name} has no value '{path}'.")
        return self.cell_of(param.block, param.row)

    def cells_below(self, patterns: str) -> Iterator[Cell]:
        """Yield every row that a list of paths stands for. They may be of blocks, and have globs."""
        for path in names_in(patterns):
            try:
                nodes = resolve(self.item, path)
            except UsageError as error:
                raise ValueError(error) from None
            yield from (self.cell_of(param.block, param.row) for node in nodes for param in node.params())

    def flatten(self, image: Image) -> bytes:
        """Return one sound as a run of bytes. It may be a sibling's: what that lacks is at its default."""
        given = {_distance(block): data for block, data in image.items()}
        pieces = []
        for distance, block in self._by_distance.items():
            size = block.spec.size
            data = given.get(distance, b"")
            if len(data) < size or HOLE in data:
                initial = block.spec.initial.ljust(size, b"\0")
                data = overlay(initial, data) if HOLE in data else data + initial[len(data) :]
            pieces.append(data[:size])
        return b"".join(pieces)

    def image(self, flat: bytes, item: Item) -> Image:
        """Return a flat sound as the blocks of an item, which may be a sibling's."""
        image = {}
        for block in item.blocks:
            if like := self._by_distance.get(block.address - item.address):
                start = self.starts[like]
                image[block] = flat[start : start + min(like.spec.size, block.spec.sizes[0])]
        return image
