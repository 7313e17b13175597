"""An image holds the bytes of some blocks, as an instrument or a file has them or should have them.

It is a plain dictionary from Block to bytes. The contract:

- A block that is absent is not known. Nothing is assumed about it, and nothing is written to it.
- MIDI data has 7 bits, so a byte of FF (`HOLE`) marks one byte that is not known. So do bytes past the end.
- To write an image is to write its known bytes, and to leave all others as they are.

>>> from roland_cli.registry.catalog import find_device
>>> (level,) = find_device("sh32").resolve("patch.level")
>>> edit: Image = {}
>>> set_value(edit, level, bytes([90]))
>>> list(runs(edit[level.block])) == [(level.row.offset, bytes([90]))]
True
>>> overlay(b"\\x01\\x02\\x03", b"\\xff\\x7f")
b'\\x01\\x7f\\x03'
"""

import functools
import re
from collections.abc import Iterable, Iterator

from roland_cli.registry.specs import BlockSpec, Row
from roland_cli.registry.tree import Block, Item, Node, Param

Image = dict[Block, bytes]
HOLE = b"\xff"
_KNOWN = re.compile(rb"[^\xff]+")


def runs(data: bytes) -> Iterator[tuple[int, bytes]]:
    """Yield each stretch of known bytes, with its offset."""
    return ((match.start(), match[0]) for match in _KNOWN.finditer(data))


def put(data: bytes, offset: int, piece: bytes) -> bytes:
    """Return the data with a piece at an offset. Holes fill any gap before it."""
    return data[:offset].ljust(offset, HOLE) + piece + data[offset + len(piece) :]


def overlay(base: bytes, top: bytes) -> bytes:
    """Return `base` with the known bytes of `top` laid over it."""
    for offset, piece in runs(top):
        base = put(base, offset, piece)
    return base


def merged(base: Image, top: Image) -> Image:
    """Return `base` with the known bytes of `top` laid over it.

    A block whose length varies is replaced, since the end of a longer one is no part of it.
    """
    return base | {
        block: data if block.spec.varying and HOLE not in data else overlay(base.get(block, b""), data)
        for block, data in top.items()
    }


def without(data: bytes, rows: Iterable[Row]) -> bytes:
    """Return the data with holes in place of these rows."""
    for row in rows:
        data = put(data, row.offset, HOLE * row.kind.size)
    return data.rstrip(HOLE)


def same_bytes_of(data: bytes, pattern: bytes) -> bytes:
    """Return those bytes of the data that the pattern knows."""
    return bytes(HOLE[0] if known == HOLE[0] else byte for byte, known in zip(data, pattern, strict=False))


def holds(current: bytes, wanted: bytes) -> bool:
    """Return whether every known byte of `wanted` is in `current`."""
    return all(current.startswith(piece, offset) for offset, piece in runs(wanted))


def agree(one: bytes, other: bytes) -> bool:
    """Return whether the bytes that both know are the same."""
    return overlay(one, other) == overlay(other, one)


def shared_size(spec: BlockSpec) -> int:
    """Return how much of a block every sibling has. Where the length differs from sound to sound, all of it counts."""
    return spec.size if spec.varying else min(spec.sizes)


def is_whole(block: Block, data: bytes) -> bool:
    """Return whether the data is all of a block. A real unit's block may be longer than any that the map knows."""
    spec = block.spec
    fits = len(data) in spec.sizes or len(data) > (0 if spec.varying else spec.size)
    return fits and (HOLE not in data or HOLE not in _fill_commands(spec, data, b"\0"))


def _fill_commands(spec: BlockSpec, data: bytes, filler: bytes) -> bytes:
    for row in spec.commands:
        if row.end <= max(len(data), min(spec.sizes)):
            data = put(data, row.offset, filler * row.kind.size)
    return data


def without_commands(block: Block, data: bytes) -> bytes:
    """Return a block's data with holes in its command rows, so that writing it back can never give a command."""
    return _fill_commands(block.spec, data, HOLE)


def split_commands(image: Image) -> tuple[Image, Image]:
    """Split an image into what can be read back, and what can only be sent: commands, and the values of a second
    protocol.
    """
    readable = {}
    blind = {}
    for block, data in image.items():
        if block.item.area.write_only:
            blind[block] = data
            continue
        for row in block.spec.commands:
            if value := row_bytes(data, row):
                blind[block] = put(blind.get(block, b""), row.offset, value)
        readable[block] = without(data, block.spec.commands) if block in blind else data
    return readable, blind


def row_bytes(data: bytes, row: Row) -> bytes | None:
    """Return a row's bytes in a block's data, or None unless all are known."""
    value = data[row.offset : row.end]
    return value if len(value) == row.kind.size and HOLE not in value else None


def value_of(image: Image, param: Param) -> bytes | None:
    """Return a parameter's bytes in an image, or None unless all are known."""
    return row_bytes(image.get(param.block, b""), param.row)


def set_value(image: Image, param: Param, value: bytes) -> None:
    """Put a parameter's bytes into an image, in place."""
    image[param.block] = put(image.get(param.block, b""), param.row.offset, value)


def image_of(values: Iterable[tuple[Param, bytes]]) -> Image:
    """Return an image that holds only these parameters' bytes."""
    image: Image = {}
    for param, value in values:
        set_value(image, param, value)
    return image


def name_of(image: Image, item: Item) -> str | None:
    """Return the name of an item's sound, or None if the image holds none."""
    param = item.name_param
    value = value_of(image, param) if param else None
    return param.kind.show(value) if param and value is not None else None


def blocks_of(nodes: Iterable[Node]) -> list[Block]:
    """Return the blocks of these nodes, each once."""
    return list(dict.fromkeys(block for node in nodes for block in node.blocks))


def with_leaders(blocks: Iterable[Block]) -> list[Block]:
    """Return the blocks, and those that decide what their rows mean."""
    return list(dict.fromkeys(each for block in blocks for each in (block.type_block, block)))


def with_followers(blocks: Iterable[Block]) -> list[Block]:
    """Return the blocks, and those whose meaning they decide."""
    return list(dict.fromkeys(each for block in blocks for each in (block, *block.followers)))


def blocks_by_item(blocks: Iterable[Block]) -> dict[Item, list[Block]]:
    """Group blocks by their item, in the order in which they come."""
    grouped: dict[Item, list[Block]] = {}
    for block in blocks:
        grouped.setdefault(block.item, []).append(block)
    return grouped


def extract(image: Image, nodes: Iterable[Node]) -> Image:
    """Return the part of an image that lies below these nodes."""
    part: Image = {}
    for node in nodes:
        if not isinstance(node, Param):
            part.update({block: image[block] for block in node.blocks if block in image})
        elif (value := value_of(image, node)) is not None:
            set_value(part, node, value)
    return part


def changed_params(block: Block, one: bytes, other: bytes) -> list[Param]:
    """Return the parameters that both know, with different values."""
    values = ((row, row_bytes(one, row), row_bytes(other, row)) for row in block.spec.rows)
    return [Param(block, row) for row, first, second in values if first and second and first != second]


def to_json(image: Image) -> dict[str, str]:
    """Return an image as hex text by block path, as the history stores it."""
    return {block.path: data.hex() for block, data in image.items()}


def unnamed(block: Block, data: bytes) -> list[tuple[int, bytes]]:
    """Return the known bytes that are no whole value of a row, with their offsets."""
    if len(data) == block.spec.size and HOLE not in data:
        return [(start, data[start:end]) for start, end in _gaps(block.spec)]
    return list(runs(without(data, [row for row in block.spec.rows if row_bytes(data, row) is not None])))


@functools.cache
def _gaps(spec: BlockSpec) -> list[tuple[int, int]]:
    return [(start, start + len(piece)) for start, piece in runs(without(bytes(spec.size), spec.rows))]


def sound_blocks(item: Item, image: Image) -> list[Block]:
    """Return the blocks that a whole sound consists of: all of the item's, but for extra ones that the image lacks."""
    return [block for block in item.blocks if not block.is_extra or block in image]


def has_every_block(item: Item, image: Image) -> bool:
    """Return whether an image has at least a part of each block that a whole sound needs."""
    return all(block in image or block.is_extra for block in item.blocks)


def is_complete(item: Item, image: Image) -> bool:
    """Return whether every value is there. Bytes that have no name may be missing, as they are from a USB backup."""
    for block in sound_blocks(item, image):
        data = image.get(block, b"")
        least = min(block.spec.sizes)
        if len(data) < least or HOLE in data:
            rows = [row for row in block.spec.rows if row.end <= least and not row.command]
            values = [row_bytes(data, row) for row in rows]
            if not values or not all(values):
                return False
    return True


def by_item(image: Image) -> dict[Item, Image]:
    """Split an image into one for each item."""
    items: dict[Item, Image] = {}
    for block, data in image.items():
        items.setdefault(block.item, {})[block] = data
    return items
