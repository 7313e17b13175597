"""The packed backup that an instrument saves to a USB stick, such as the RD-300NX's .RDS.

It is a run of records, one for each slot, then the system settings, then a sum. Only records and the sum are written.
"""

import base64
import functools

from roland_cli.errors import UsageError, join_truncated
from roland_cli.files.formats.packed import unpack
from roland_cli.files.stream import Stream
from roland_cli.memory.image import HOLE, Image, by_item
from roland_cli.registry.bit_fields import BitField
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block, Item
from roland_cli.registry.unnamed_bits import unnamed_bits_of
from roland_cli.registry.usb_backup_layout import BackupLayout, Favorite, backup_layout
from roland_cli.sysex.numbers import to_int


def _bits(data: bytes, first: int, count: int) -> int:
    end = first + count
    return (int.from_bytes(data[first // 8 : (end + 7) // 8], "big") >> (-end % 8)) % (1 << count)


@functools.lru_cache(512)  # a file is read again after each write, and most of its records are the same
def _blocks_in(layout: BackupLayout, record: bytes) -> dict[int, bytes]:
    return unpack(record, layout.fields)


def _unpack(layout: BackupLayout, slot: Item, record: bytes) -> Image:
    return {slot.blocks[index]: data for index, data in _blocks_in(layout, record).items()}


def read_backup(data: bytes, layout: BackupLayout) -> tuple[Stream, Image]:
    """Return the sound slots; the stream holds only the damage."""
    stream = Stream()
    image = {}
    for index, slot in enumerate(layout.slots):
        start = index * layout.record
        record = data[start : start + layout.record]
        try:
            if sum(record) % 256:
                raise ValueError("wrong checksum")
            image.update(_unpack(layout, slot, record))
        except ValueError as error:
            stream.report(f"{slot.path} at byte {start}", str(error).rstrip("."))
    stored = int.from_bytes(data[-2:], "big")
    computed = sum(data[:-2]) % 65536
    if stored != computed:
        stream.report(f"byte {len(data) - 2}", f"wrong checksum of the file: {stored:04X} should be {computed:04X}")
    return stream, image


def _file_sum(data: bytes | bytearray) -> bytes:
    return (sum(data[:-2]) % 65536).to_bytes(2, "big")


def _stored_number(block: Block, field: BitField, value: bytes) -> int:
    """A field has fewer bits than its SysEx bytes, so not every value fits."""
    number = (value[0] if field.size == 1 else to_int(value, 4)) - field.add
    if 0 <= number < 1 << field.bits and (field.size == 1 or max(value) < 16):
        return number
    row = next(row for row in block.spec.rows if row.offset <= field.offset < row.end)
    raise UsageError(
        f"{block.path}.{row.name}: the backup file cannot hold {row.kind.show(value)}. "
        f"It has room for raw:{field.add} to raw:{field.add + (1 << field.bits) - 1}."
    )


class UsbBackup:
    """A whole file. A record is handled as one large number, whose highest bit is the record's first."""

    def __init__(self, data: bytes, layout: BackupLayout) -> None:
        self.data = data
        self.layout = layout
        self._starts = {slot: index * layout.record for index, slot in enumerate(layout.slots)}

    def record(self, slot: Item) -> bytes:
        """Return all of a slot's bytes."""
        return self.data[self._starts[slot] : self._starts[slot] + self.layout.record]

    def _shift(self, field: BitField) -> int:
        return self.layout.record * 8 - field.bit - field.bits

    def _mask(self, field: BitField) -> int:
        return ((1 << field.bits) - 1) << self._shift(field)

    @functools.cached_property
    def _named_bits(self) -> int:
        """Those of every field, and the check byte."""
        return 0xFF | sum(self._mask(field) for fields in self.layout.fields.values() for field in fields)

    @functools.cached_property
    def is_whole(self) -> bool:
        sums_are_right = all(sum(self.record(slot)) % 256 == 0 for slot in self.layout.slots)
        return sums_are_right and self.data[-2:] == _file_sum(self.data)

    def spare(self, slot: Item) -> bytes:
        """Return what a record holds besides its named values."""
        bits = int.from_bytes(self.record(slot), "big") & ~self._named_bits
        return base64.b64encode(bits.to_bytes(self.layout.record, "big"))

    def spares(self) -> Image:
        """Return the unnamed bits of every slot."""
        return {unnamed_bits_of(slot): self.spare(slot) for slot in self.layout.slots}

    def numbers_of(self, favorite: Favorite) -> tuple[int, int]:
        """Return the bank and the number that a favourite points at."""
        bank = _bits(self.data, favorite.bit, favorite.bank_bits)
        return bank, _bits(self.data, favorite.bit + favorite.bank_bits, favorite.slot_bits)

    def favorites(self) -> dict[str, Item]:
        """Return the slot that each favourite points at. Those that point at a preset are left out."""
        slots = {favorite.name: favorite.slot(self.numbers_of(favorite)) for favorite in self.layout.favorites}
        return {name: slot for name, slot in slots.items() if slot}

    def _packed(self, slot: Item, image: Image) -> bytes:
        bits = int.from_bytes(self.record(slot), "big")
        if spare := image.get(unnamed_bits_of(slot)):
            bits = bits & self._named_bits | int.from_bytes(base64.b64decode(spare), "big") & ~self._named_bits
        held = self.values(slot)
        for index, fields in self.layout.fields.items():
            block = slot.blocks[index]
            if block not in image or image[block] == held[block]:
                continue
            for field in fields:
                span = slice(field.offset, field.offset + field.size)
                value = image[block][span]
                if value != held[block][span] and len(value) == field.size and HOLE not in value:
                    bits = bits & ~self._mask(field) | _stored_number(block, field, value) << self._shift(field)
        body = bits.to_bytes(self.layout.record, "big")[:-1]
        return body + bytes([-sum(body) % 256])

    def changed(self, image: Image) -> "UsbBackup":
        """Return the file with these values in it. Every other bit stays, but for the checks."""
        data = bytearray(self.data)
        slots = by_item(image)
        if strangers := [item.path for item in slots if item not in self._starts]:
            raise UsageError(
                f"An .{self.layout.name} file takes only stored sounds, and not {join_truncated(strangers, 3)}. "
                f"Name a slot, such as {self.layout.slots[0].path}."
            )
        for slot, values in slots.items():
            data[self._starts[slot] : self._starts[slot] + self.layout.record] = self._packed(slot, values)
        data[-2:] = _file_sum(data)
        return UsbBackup(bytes(data), self.layout)

    def fitted(self, image: Image) -> Image:
        """Return the image's blocks as the file would hold them. It has no room for SysEx bytes that have no name."""
        changed = self.changed(image)
        held = {block: data for slot in by_item(image) for block, data in changed.values(slot).items()}
        return {block: held[block] for block in image if block in held}

    def values(self, slot: Item) -> Image:
        """Return a slot's record as the blocks that SysEx would carry."""
        return _unpack(self.layout, slot, self.record(slot))


def as_backup(format: str, data: bytes, device: Device) -> UsbBackup | None:
    """Return a file of this format as a USB backup, or None if that is not the device's backup format."""
    return UsbBackup(data, backup_layout(device)) if f".{format}" == device.backup_suffix else None


def unnamed_bits_in(format: str, data: bytes, device: Device) -> Image:
    """Return the unnamed bits of a file's slots, or nothing if it is no USB backup."""
    backup = as_backup(format, data, device)
    return backup.spares() if backup else {}
