"""The packed backup that an instrument saves to a USB stick, such as the RD-300NX's .RDS. It is only read."""

from roland_cli.files.stream import Stream
from roland_cli.memory.image import HOLE, Image
from roland_cli.registry.backup import BackupLayout
from roland_cli.registry.tree import Item
from roland_cli.sysex.numbers import to_bytes


def _unpack(layout: BackupLayout, slot: Item, record: bytes) -> Image:
    image = {}
    for index, fields in sorted(layout.fields.items()):
        block = slot.blocks[index]
        data = bytearray(HOLE * block.spec.size)
        for bit, bits, add, offset, size in fields:
            number = int.from_bytes(record[bit // 8 : (bit + bits + 7) // 8], "big") >> (-(bit + bits) % 8)
            data[offset : offset + size] = to_bytes(number % (1 << bits) + add, size, 7 if size == 1 else 4)
        image[block] = bytes(data).rstrip(HOLE)
    return image


def read_backup(data: bytes, layout: BackupLayout) -> tuple[Stream, Image]:
    """The sound slots; the stream holds only the damage."""
    stream, image = Stream(), {}
    for index, slot in enumerate(layout.slots):
        start = index * layout.record
        record = data[start : start + layout.record]
        try:
            if sum(record) % 256:
                raise ValueError("wrong checksum")
            image.update(_unpack(layout, slot, record))
        except ValueError as error:
            stream.report(f"{slot.path} at byte {start}", str(error).rstrip("."))
    stored, computed = int.from_bytes(data[-2:], "big"), sum(data[:-2]) % 65536
    if stored != computed:
        stream.report(f"byte {len(data) - 2}", f"wrong checksum of the file: {stored:04X} should be {computed:04X}")
    return stream, image
