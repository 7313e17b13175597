"""The bits of a USB backup's record that no row names, as a block that has no address."""

import functools

from roland_cli.disk.yamltree import Tree, YamlFile
from roland_cli.errors import MapError
from roland_cli.registry.specs import BlockSpec
from roland_cli.registry.tree import Block, Folder, Item

NAME = "@backup"


class UnnamedBits(Block):
    """The bits of a slot's record that no row names. They have no address, so no item lists this among its blocks.

    An image holds them as base64, since its bytes have 7 bits. They are there only for a caller that asks for them.
    """


_FILE = YamlFile(NAME, MapError)

_SPEC = BlockSpec(NAME, Tree({"size": Tree("01", 1, _FILE)}, 1, _FILE), {}, ignores_reserved=False)


@functools.cache
def unnamed_bits_of(item: Item) -> UnnamedBits:
    """Return the block that stands for the bits of a slot's USB backup that have no name."""
    return UnnamedBits(item, NAME, NAME, _SPEC, 0, b"")


def unnamed_bits_at(root: Folder, path: str) -> UnnamedBits | None:
    """Return the unnamed bits that have this path, by which the history names them."""
    item = root.find(path.removesuffix(f".{NAME}"))
    return unnamed_bits_of(item) if isinstance(item, Item) else None
