"""The files of Roland's own librarians, such as the JUNO-DS's .jxl. They are only read.

After a header comes each sound: its length, its groups, and a 0. A group is a count and so many blocks, and a block is
a length and the data of a DT1. All numbers have 32 bits, high byte first.
"""

from roland_cli.errors import FileError, plural
from roland_cli.files.stream import Stream
from roland_cli.memory.image import Image
from roland_cli.registry.librarian_layout import LibrarianLayout
from roland_cli.registry.mapfile.keys import LIBRARIAN_HEADER_BYTES
from roland_cli.registry.tree import Item


class _Cursor:
    def __init__(self, data: bytes, position: int = 0) -> None:
        self.data = data
        self.position = position

    def _take(self, count: int) -> bytes:
        if self.position + count > len(self.data):
            raise ValueError("it is cut off")
        self.position += count
        return self.data[self.position - count : self.position]

    def number(self) -> int:
        return int.from_bytes(self._take(4), "big")

    def counted_bytes(self) -> bytes:
        return self._take(self.number())


def _sound(record: bytes, slot: Item, layout: LibrarianLayout) -> Image:
    cursor = _Cursor(record)
    image = {}
    for group in layout.groups:
        blocks = [slot.blocks[place] for place in group]
        if (count := cursor.number()) != len(blocks):
            raise ValueError(f"it has {plural(count, 'part')} where the map has {len(blocks)}, at {blocks[0].path}")
        for block in blocks:
            data = image[block] = cursor.counted_bytes()
            if not data.isascii():
                raise ValueError(f"{block.path} has a byte that is no MIDI data")
            if len(data) not in block.spec.sizes:
                raise ValueError(f"{block.path} has {plural(len(data), 'byte')}, not {block.spec.sizes[0]}")
    if any(record[cursor.position :]):
        raise ValueError("it ends in data that the map has no place for")
    return image


def read_librarian_file(data: bytes, name: str, layout: LibrarianLayout) -> tuple[Stream, Image]:
    """Return the sounds, in the slots from the first on; the stream holds only the damage."""
    if len(data) < layout.first_at:
        raise FileError(f"{name} is cut off in its header.")
    count = _Cursor(data, layout.count_at).number()
    kind = layout.slots[0].layout.name
    if any(data[LIBRARIAN_HEADER_BYTES : layout.count_at] + data[layout.count_at + 4 : layout.first_at]):
        raise FileError(
            f"{name} is a .{layout.name} file that holds more than sounds of the kind '{kind}'. The layout of the rest "
            "is not known, so none of it can be placed. Have Roland's librarian export a MIDI file."
        )
    if count > len(layout.slots):
        raise FileError(f"{name} holds {count:,} sounds, and there are only {len(layout.slots):,} slots for them.")
    stream = Stream()
    cursor = _Cursor(data, layout.first_at)
    image: Image = {}
    for number, slot in enumerate(layout.slots[:count]):
        place = f"{slot.path} at byte {cursor.position}"
        try:
            record = cursor.counted_bytes()
        except ValueError:
            stream.report(place, f"the file ends after {number:,} of its {plural(count, 'sound')}")
            return stream, image
        try:
            image |= _sound(record, slot, layout)
        except ValueError as error:
            stream.report(place, str(error))
    if any(data[cursor.position :]):
        stream.report(f"byte {cursor.position}", f"data follows the last of its {plural(count, 'sound')}")
    return stream, image
