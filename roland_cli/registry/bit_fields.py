"""Records in which each value keeps only the bits that it needs, as in the backups that instruments save."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from roland_cli.disk.yamltree import Tree
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import expand
from roland_cli.registry.specs import BlockSpec
from roland_cli.registry.tree import Block, Item
from roland_cli.registry.values.kinds import Text


class BitField(NamedTuple):
    """Where the bits of one value lie in a slot's record, and where its bytes go in the block."""

    bit: int  # from the start of the slot
    bits: int
    add: int
    offset: int  # in the block
    size: int


Fields = dict[int, list[BitField]]  # by the block's place in its item


def _places(spec: BlockSpec, *, every_byte: bool) -> list[tuple[int, int]]:
    """Return the offset and size of each value that has a field. Each character of a text has its own."""
    places = []
    for row in spec.rows:
        is_text = isinstance(row.kind, Text)
        places += [(offset, 1) for offset in range(row.offset, row.end)] if is_text else [(row.offset, row.kind.size)]
    if every_byte:
        named = {offset for row in spec.rows for offset in range(row.offset, row.end)}
        places += [(offset, 1) for offset in range(spec.size) if offset not in named]
    return sorted(place for place in places if not every_byte or place[0] < spec.sizes[0])


def _fields(places: Iterable[tuple[int, int]], bit: int, text: str) -> Iterator[BitField]:
    left = iter(places)
    for word in text.split():
        match = re.fullmatch(r"-(\d{1,4})|(\d{1,2})(?:\+(\d{1,3}))?(?:\*(\d{1,4}))?", word, re.ASCII)
        if not match:
            raise ValueError(f"'{word}' should be a number of bits, as in 7, 7*16, 5+54 or -8.")
        skipped, bits, added, repeats = match.groups()
        if skipped:
            bit += int(skipped)
            continue
        for _ in range(int(repeats or 1)):
            if not (place := next(left, None)):
                raise ValueError("there are more fields than the block has rows.")
            yield BitField(bit, int(bits), int(added or 0), *place)
            bit += int(bits)
    if next(left, None):
        raise ValueError("there are fewer fields than the block has rows.")


def _block_fields(slot: Item, pattern: str, line: Tree, record: int, *, every_byte: bool) -> Fields:
    first, *rest = lines.fields(line)
    stride = lines.whole_number(lines.options(rest[:-1], ("every",)).get("every", "0"), 0, record)
    found = {}
    for index, name in enumerate(expand(pattern)):
        block = slot.blocks[0] if name == "common" else slot.child(name)
        if not isinstance(block, Block) or not rest:
            raise ValueError(f"write 'BLOCK: FIRST BYTE | BITS', with a block of {slot.path}.")
        start = lines.whole_number(first, 0, record) + index * stride
        fields = list(_fields(_places(block.spec, every_byte=every_byte), start * 8, rest[-1]))
        if any(field.bit + field.bits > record * 8 for field in fields):
            raise ValueError("the fields run past the end of the slot.")
        found[slot.blocks.index(block)] = fields
    return found


def parse_fields(slot: Item, blocks: Tree, record: int, *, every_byte: bool = False) -> Fields:
    """Parse lines of `BLOCK: FIRST BYTE | every BYTES | BITS`. With `every_byte`, reserved ones have bits too."""
    fields: Fields = {}
    for pattern, line in blocks.mapping().items():
        with lines.located(line):
            fields |= _block_fields(slot, pattern, line, record, every_byte=every_byte)
    return fields
