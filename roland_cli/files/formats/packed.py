"""Unpacking a record of bit fields into the blocks that SysEx would carry. .RDS and .SVD files are made of these."""

from roland_cli.memory.image import HOLE
from roland_cli.registry.bit_fields import Fields
from roland_cli.sysex.numbers import to_bytes


def unpack(record: bytes, fields: Fields, *, low_bit_first: bool = False) -> dict[int, bytes]:
    """Return each block by its place in the item. A byte without a field is a hole.

    A record is one large number. Its first field has the highest bits, or with `low_bit_first` the lowest.
    Raises ValueError for a number that does not fit its bytes.
    """
    whole = int.from_bytes(record, "little" if low_bit_first else "big")
    length = len(record) * 8
    blocks = {}
    for index, own in sorted(fields.items()):
        data = bytearray(HOLE * (own[-1].offset + own[-1].size)) if own else bytearray()
        for bit, bits, add, offset, size in own:
            number = (whole >> (bit if low_bit_first else length - bit - bits) & (1 << bits) - 1) + add
            if size == 1 and number < 0x80:
                data[offset] = number
            else:
                data[offset : offset + size] = to_bytes(number, size, 7 if size == 1 else 4)
        blocks[index] = bytes(data)
    return blocks
