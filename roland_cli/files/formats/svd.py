"""The .SVD files in which instruments save their memory, and Roland publishes sounds. They are only read.

A header of 16 bytes is followed by a directory, with 16 bytes for each chunk: its kind, its model's tag, its offset and
its size. In version 1, a chunk starts with the count and the size of its records. In version 0, they start at once, and
have their lowest bit first. Numbers are big-endian, and there is no checksum.
"""

import functools
import struct
from typing import NamedTuple

from roland_cli.errors import FileError, join_truncated, plural
from roland_cli.files.dump import Dump
from roland_cli.files.formats.packed import unpack
from roland_cli.files.stream import Stream
from roland_cli.memory.image import Image
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile.keys import SvdKeys
from roland_cli.registry.specs import BlockSpec, Row
from roland_cli.registry.svd_layout import ChunkLayout, chunk_layout
from roland_cli.registry.values.kinds import Choice, Text

_HEADER = 16  # bytes, of the file, of an entry in its directory, and of a chunk in version 1
_MOST_MISFITS = 0.05  # of a record's values. A real sound may have a few that our map does not know.
_KINDS = {
    "PAT": "patches",
    "PRF": "performances or studio sets",
    "RHY": "rhythm sets",
    "SYS": "system settings",
    "REG": "registrations",
    "LIV": "live sets",
    "SHP": "synth tones",
    "SNT": "acoustic tones",
    "SDK": "drum kits",
    "RFP": "PCM tones",
    "RFR": "PCM drum kits",
}


class Chunk(NamedTuple):
    """An entry of the directory."""

    kind: str
    tag: str
    start: int
    size: int

    @property
    def words(self) -> str:
        known = _KINDS.get(self.kind[:3])
        return f"{known} ({self.kind})" if known else f"the part {self.kind}"


def _word(raw: bytes) -> str:
    return "".join(chr(byte) if 32 < byte < 127 else "?" for byte in raw.rstrip(b"\0 "))


def read_directory(data: bytes, name: str) -> list[Chunk]:
    """Return a file's chunks. Raises FileError unless all lie within the file, and apart."""
    end = int.from_bytes(data[:2], "big") + 2
    if end > len(data) or len(data) < _HEADER:
        raise FileError(f"{name} is an .SVD file that is cut off in its directory.")
    if end % _HEADER or end == _HEADER:
        raise FileError(f"{name} is a damaged .SVD file: its directory has no whole entries.")
    entries = struct.iter_unpack(">4s4sII", data[_HEADER:end])
    chunks = [Chunk(_word(kind), _word(tag), start, size) for kind, tag, start, size in entries]
    for chunk in sorted((chunk for chunk in chunks if chunk.size), key=lambda chunk: chunk.start):
        if chunk.start + chunk.size > len(data):
            raise FileError(
                f"{name} is an .SVD file that is cut off, or has a wrong directory: "
                f"it has {plural(len(data), 'byte')}, too few for {chunk.words}."
            )
        if chunk.start < end:
            raise FileError(f"{name} is a damaged .SVD file: {chunk.words} would overlap what comes before.")
        end = chunk.start + chunk.size
    return chunks


def _is_empty(chunk: Chunk, data: bytes, version: int) -> bool:
    return not chunk.size or (version > 0 and chunk.size == _HEADER and not any(data[chunk.start :][:4]))


def _records(chunk: Chunk, data: bytes, layout: ChunkLayout, version: int) -> range:
    """Return where each record starts. Raises ValueError if the chunk's numbers do not add up."""
    sizes = layout.keys.record
    start = chunk.start
    end = start + chunk.size
    count, size = chunk.size // sizes[0], sizes[0]
    if version:
        count, size = struct.unpack(">II", data[start : min(start + 8, end)].ljust(8, b"\0"))
        start += _HEADER
    if size not in sizes:
        raise ValueError(f"its records have {plural(size, 'byte')}, and not {' or '.join(map(str, sizes))}")
    if start + count * size != end:
        raise ValueError(f"{plural(count, 'record')} of {size} bytes do not make its {plural(chunk.size, 'byte')}")
    if count > len(layout.slots):
        raise ValueError(f"it has {count:,} records, and there are only {len(layout.slots):,} slots")
    return range(start, end, size)


def _fits(row: Row, value: bytes) -> bool:
    kind = row.kind
    if isinstance(kind, Text):
        return min(value) >= kind.low
    return not isinstance(kind, Choice) or kind.low <= kind.decode(value) <= kind.high


@functools.lru_cache(256)  # most slots of a backup are alike
def _misfits(spec: BlockSpec, data: bytes) -> list[Row]:
    return [row for row in spec.rows if row.end <= len(data) and not _fits(row, data[row.offset : row.end])]


def _check(sound: Image, *, is_confirmed: bool) -> None:
    """The rule of the plausible record: without a checksum, only its values can show that a record is a sound."""
    misfits = [row for block, data in sound.items() for row in _misfits(block.spec, data)]
    most = _MOST_MISFITS * sum(len(block.spec.rows) for block in sound) if is_confirmed else 0
    if len(misfits) > most or any(isinstance(row.kind, Text) for row in misfits):
        names = join_truncated(dict.fromkeys(row.name for row in misfits), 3)
        raise ValueError(f"{plural(len(misfits), 'value')} out of range ({names})")


class _Reader:
    def __init__(self, data: bytes, name: str, device: Device) -> None:
        self._data = data
        self._name = name
        self._version = int(data[5:6])
        self.stream = Stream()
        self.dump = Dump(device)
        self.unread: list[str] = []

    def _sounds(self, chunk: Chunk, layout: ChunkLayout, doubt: str) -> Image:
        """A damaged record is left out. Under a layout that is in doubt, it shows that the layout is wrong."""
        image: Image = {}
        starts = _records(chunk, self._data, layout, self._version)
        known = min(layout.keys.record)
        for slot, start in zip(layout.slots, starts, strict=False):
            try:
                blocks = unpack(self._data[start : start + known], layout.fields, low_bit_first=not self._version)
                sound = {slot.blocks[index]: data for index, data in blocks.items()}
                _check(sound, is_confirmed=not doubt)
                image |= sound
            except ValueError as error:
                if doubt:
                    raise ValueError(f"the layout is unconfirmed, and does not fit: {slot.path} has {error}") from None
                self.stream.report(f"{slot.path} at byte {start}", str(error).rstrip("."))
        if any(any(self._data[start + known : start + starts.step]) for start in starts):
            self.unread.append(f"the last {starts.step - known} bytes of each of the {chunk.words}")
        return image

    def read(self, chunk: Chunk) -> None:
        if _is_empty(chunk, self._data, self._version):
            return
        device = self.dump.device
        entry = device.keys.svd.mapping().get(chunk.kind)
        keys = SvdKeys(entry) if entry else None
        if not keys or chunk.tag not in keys.tags + keys.unconfirmed_tags or keys.version != self._version:
            self.unread.append(chunk.words)
            return
        layout = chunk_layout(device, chunk.kind)
        doubt = "" if chunk.tag in keys.tags else f"The layout of {chunk.words} in {self._name} is unconfirmed"
        try:
            if layout.slots[0].blocks[0] in self.dump.takes[0]:
                raise ValueError("the file has such a part twice")
            self.dump.takes[0] |= self._sounds(chunk, layout, doubt)
        except ValueError as error:
            self.stream.report(f"{chunk.words} at byte {chunk.start}", str(error))
            return
        if doubt:
            self.dump.warnings.append(f"{doubt}: no real file has been seen. Their values fit, but check them by ear.")


def read_svd(data: bytes, name: str, chunks: list[Chunk], device: Device) -> tuple[Stream, Dump]:
    """Return the sounds, in the slots from the first on. The stream holds the damage, and what was not read."""
    reader = _Reader(data, name, device)
    for chunk in chunks:
        reader.read(chunk)
    if unread := join_truncated(dict.fromkeys(reader.unread), 12):
        reader.stream.ignored = f"{unread}, which roland cannot read"
    if not reader.dump.takes[0] and not reader.stream.damage:
        raise FileError(f"{name} is an .SVD file of the {device.name}, but holds {reader.stream.ignored or 'nothing'}.")
    return reader.stream, reader.dump
