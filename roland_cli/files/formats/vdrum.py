"""The files of V-Drum Explorer (.vdrum), which hold a whole module. They are only read.

After the text JLSVDRUM1 comes a protobuf message, whose field 1 is the module. That has the fields of its Identity
Reply (1), and its blocks (2). A block has an address (1), with one of its bytes in each 8 bits, and data (2).
"""

from collections.abc import Iterator

from roland_cli.errors import FileError, plural
from roland_cli.files.dump import Dump
from roland_cli.files.formats.foreign import VDRUM_START
from roland_cli.files.stream import Damage, Stream
from roland_cli.memory.image import is_complete, is_whole
from roland_cli.memory.packets import in_write_order, room
from roland_cli.registry.device import Device
from roland_cli.registry.identities import match_identity
from roland_cli.sysex.identity import ROLAND_ID, Identity
from roland_cli.sysex.numbers import show_hex, to_int

_START = VDRUM_START + b"1"
_MODULE = 1
_IDENTITY, _BLOCK = 1, 2
_NAME, _FAMILY, _MEMBER = 1, 3, 4
_ADDRESS, _DATA = 1, 2
_NUMBER, _BYTES = 0, 2  # protobuf's wire types
_FIXED_SIZES = {1: 8, 5: 4}  # those of its others, which a later version of the format may add
_LONGEST_NUMBER = 10  # bytes


class _CutShortError(ValueError):
    """The data ends inside a field. `rest` is what there is of it."""

    def __init__(self, field: int = 0, rest: bytes = b"") -> None:
        super().__init__("it ends too early")
        self.field = field
        self.rest = rest


def _number(data: bytes, position: int) -> tuple[int, int]:
    """Return the number at a position, and the position after it."""
    number = 0
    for count, byte in enumerate(data[position : position + _LONGEST_NUMBER]):
        number |= (byte & 0x7F) << 7 * count
        if byte < 0x80:
            return number, position + count + 1
    raise _CutShortError


def _fields(data: bytes) -> Iterator[tuple[int, int | bytes]]:
    """Yield the number and the value of each field of a protobuf message. Raises ValueError."""
    position = 0
    while position < len(data):
        key, position = _number(data, position)
        field, wire_type = divmod(key, 8)
        if wire_type in _FIXED_SIZES:
            position += _FIXED_SIZES[wire_type]
            continue
        if wire_type not in (_NUMBER, _BYTES) or not field:
            raise ValueError("what follows is no data of V-Drum Explorer")
        number, position = _number(data, position)
        if wire_type == _NUMBER:
            yield field, number
            continue
        value = data[position : position + number]
        if len(value) < number:
            raise _CutShortError(field, value)
        position += number
        yield field, value


def _module_in(data: bytes, name: str, stream: Stream) -> bytes:
    """Return the module's message, or as much of it as a file that is cut short has."""
    if not data.startswith(_START):
        raise FileError(f"{name} is from a version of V-Drum Explorer whose files roland cannot read.")
    try:
        module = dict(_fields(data[len(_START) :])).get(_MODULE)
    except ValueError as error:
        if not isinstance(error, _CutShortError) or error.field != _MODULE:
            raise FileError(f"{name} is a damaged file of V-Drum Explorer: {error}.") from None
        stream.report(f"byte {len(data)}", "the file is cut short")
        return error.rest
    if not isinstance(module, bytes):
        raise FileError(f"{name} is a file of V-Drum Explorer that holds no whole module. Save the module there.")
    return module


def _device_for(identity_message: bytes, name: str) -> Device:
    fields = dict(_fields(identity_message))
    codes = [fields.get(field, 0) for field in (_FAMILY, _MEMBER)]
    family, member = ((code % 0x10000 if isinstance(code, int) else 0).to_bytes(2, "little") for code in codes)
    devices = match_identity(Identity(0, ROLAND_ID, family, member, b"")).devices
    if not devices:
        model = fields.get(_NAME)
        called = f"the {model[:40].decode('ascii', 'replace')}" if isinstance(model, bytes) else "a model"
        raise FileError(f"{name} is V-Drum Explorer's file of {called} (family {show_hex(family)}), which has no map.")
    return devices[0]


def _add_block(dump: Dump, message: bytes, stream: Stream) -> None:
    """Put a block into the dump. One that the map has no place for is kept as a message."""
    device = dump.device
    fields = dict(_fields(message))
    number = fields.get(_ADDRESS, 0)
    data = fields.get(_DATA, b"")
    if not isinstance(number, int) or number >> 8 * device.protocol.address_bytes or not isinstance(data, bytes):
        raise ValueError("a block has no address or no data")
    digits = number.to_bytes(device.protocol.address_bytes, "big")
    if not (digits + data).isascii() or not data:
        stream.report(f"the block at {show_hex(digits)}", "it holds no MIDI data")
        return
    address = to_int(digits)
    block = device.locate(address)
    if not block or block.address != address:
        cause = f"the map has no place for {plural(len(data), 'byte')}"
        dump.strays.append(Damage(f"the block at {show_hex(digits)}", cause))
        dump.others.append(device.protocol.data_set(dump.device_id, address, data))
    elif not is_whole(block, data) or (len(data) > block.spec.size and len(data) > room(device, block)):
        stream.report(block.path, f"it has {plural(len(data), 'byte')}, not {block.spec.sizes[0]}")
        dump.spoiled.append((block.item, 1))
    elif dump.takes[0].setdefault(block, data) != data:
        stream.report(block.path, "the file has two versions of it")
        dump.spoiled.append((block.item, 1))


def read_vdrum(data: bytes, name: str) -> tuple[Stream, Dump]:
    """Return a file's damage and its memory. The sizes of its blocks tell the firmware."""
    stream = Stream()
    dump: Dump | None = None
    try:
        for field, value in _fields(_module_in(data, name, stream)):
            if field == _IDENTITY and isinstance(value, bytes):
                dump = dump or Dump(_device_for(value, name))
            elif field == _BLOCK and isinstance(value, bytes) and dump:
                _add_block(dump, value, stream)
    except ValueError as error:
        if not (stream.damage and isinstance(error, _CutShortError)):
            stream.report(f"after {plural(len(dump.takes[0]) if dump else 0, 'block')}", str(error))
    if not dump:
        raise FileError(f"{name} is a damaged file of V-Drum Explorer: it does not say which model it is for.")
    if stream.damage:
        dump.spoiled += [(item, 1) for item, image in dump.versions() if not is_complete(item, image)]
        dump = dump.undamaged()
    dump.takes[0] = in_write_order(dump.device, dump.takes[0])
    return stream, dump
