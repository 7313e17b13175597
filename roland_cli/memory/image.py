"""An image holds the bytes of some blocks. MIDI data has 7 bits, so a byte of FF marks one that is not known."""

import re
from collections.abc import Iterable, Iterator

from roland_cli.registry.specs import Row
from roland_cli.registry.tree import Block, Item, Param

Image = dict[Block, bytes]
HOLE = b"\xff"
_KNOWN = re.compile(rb"[^\xff]+")


def runs(data: bytes) -> Iterator[tuple[int, bytes]]:
    """Each stretch of known bytes, with its offset."""
    return ((match.start(), match[0]) for match in _KNOWN.finditer(data))


def put(data: bytes, offset: int, piece: bytes) -> bytes:
    return data[:offset].ljust(offset, HOLE) + piece + data[offset + len(piece) :]


def overlay(base: bytes, top: bytes) -> bytes:
    for offset, piece in runs(top):
        base = put(base, offset, piece)
    return base


def merged(base: Image, top: Image) -> Image:
    return base | {block: overlay(base.get(block, b""), data) for block, data in top.items()}


def without(data: bytes, rows: Iterable[Row]) -> bytes:
    for row in rows:
        data = put(data, row.offset, HOLE * row.kind.size)
    return data.rstrip(HOLE)


def holds(current: bytes, wanted: bytes) -> bool:
    """Whether every known byte of `wanted` is in `current`."""
    return all(current.startswith(piece, offset) for offset, piece in runs(wanted))


def agree(one: bytes, other: bytes) -> bool:
    """Whether the bytes that both know are the same."""
    return overlay(one, other) == overlay(other, one)


def is_whole(block: Block, data: bytes) -> bool:
    return len(data) in block.spec.sizes and HOLE not in data


def row_bytes(data: bytes, row: Row) -> bytes | None:
    value = data[row.offset : row.end]
    return value if len(value) == row.kind.size and HOLE not in value else None


def value_of(image: Image, param: Param) -> bytes | None:
    return row_bytes(image.get(param.block, b""), param.row)


def set_value(image: Image, param: Param, value: bytes) -> None:
    image[param.block] = put(image.get(param.block, b""), param.row.offset, value)


def name_of(image: Image, item: Item) -> str | None:
    param = item.name_param
    value = value_of(image, param) if param else None
    return param.kind.show(value) if param and value is not None else None


def by_item(image: Image) -> dict[Item, Image]:
    items: dict[Item, Image] = {}
    for block, data in image.items():
        items.setdefault(block.item, {})[block] = data
    return items
