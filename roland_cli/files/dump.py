"""What a file holds for one instrument, and how that is told in SysEx messages."""

import copy
import itertools
from collections import Counter
from collections.abc import Iterable, Iterator

from roland_cli.files.stream import Damage
from roland_cli.memory.image import HOLE, Image, by_item, is_whole, merged
from roland_cli.memory.packets import messages
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block, Item

# Our own messages, under the ID for non-commercial use, which instruments ignore. 01 is their version.
MARK = b"\xf0\x7droland-cli\x01"
SLOT_MARK = MARK + b"S"  # then a path: the slot of what follows at an edit buffer's address. No path ends that.
PARTIAL_MARK = MARK + b"P\xf7"  # blocks in this file are short on purpose


class Dump:
    """A file's memory for one model. A file may hold several versions of a sound, which are its takes."""

    def __init__(self, device: Device, image: Image | None = None, device_id: int | None = None) -> None:
        self.device = device
        self.device_id = device.default_id if device_id is None else device_id
        self.takes: list[Image] = [image or {}]  # the second holds each item's second version, and so on
        self.others: list[bytes] = []  # messages that the map has no place for
        self.last_count = 0  # so many of them come after the data
        self.strays: list[Damage] = []  # those of them that carry data
        self.warnings: list[str] = []
        self.spoiled: list[tuple[Item, int]] = []  # sounds that damage has taken a part of, each with its take
        self.trimmed: dict[int, bytes] = {}  # what is left of a message without those sounds, by its number
        self.named: bool | None = None  # whether a patch file has names for keys; None leaves that to --names
        self.packets: str | None = None  # how the file's packets are cut, if not as the instrument's own
        self.commands: list[Block] = []  # the blocks that messages among `others` give a command in
        self.touched: list[Item] = []  # those that a damaged or doubtful message would change
        self.misfit_count = 0  # how much of the file's damage only the map shows

    def holding(self, image: Image) -> "Dump":
        """Return a dump that has this image in place of the takes, among the same other messages."""
        dump = Dump(self.device, image, self.device_id)
        dump.others = self.others
        dump.last_count = self.last_count
        dump.named = self.named
        return dump

    @property
    def others_around(self) -> tuple[list[bytes], list[bytes]]:
        """The other messages that come before the data, and those that come after."""
        first_count = len(self.others) - self.last_count
        return self.others[:first_count], self.others[first_count:]

    @property
    def conflicts(self) -> list[Item]:
        return list(by_item(self.takes[1])) if len(self.takes) > 1 else []

    def versions(self) -> Iterator[tuple[Item, Image]]:
        """Yield each item with its bytes, once for every take that holds it."""
        return (pair for take in self.takes for pair in by_item(take).items())

    def take(self, number: int) -> Image:
        """Return each item in its version of this number, or in its last one.

        A version that is only some single values is an edit of the one before, whose other values stay.
        """
        if number == 1:
            return self.takes[0]
        items: dict[Item, Image] = {}
        for count, take in enumerate(self.takes[:number]):
            for item, image in by_item(take).items():
                is_edit = (item, count) not in self.spoiled and not any(is_whole(*pair) for pair in image.items())
                items[item] = merged(items.get(item, {}), image) if is_edit else image
        return {block: data for image in items.values() for block, data in image.items()}

    def undamaged_take(self, number: int) -> Image:
        """Return what `take` does, without the damaged sounds.

        Half a sound, written over another, would give a mix of the two under one's name.
        """
        image = self.take(number)
        if not self.spoiled:
            return image
        chosen = {item: take for take, each in enumerate(self.takes[:number], 1) for item in by_item(each)}
        spoiled = set(self.spoiled)
        return {block: data for block, data in image.items() if (block.item, chosen[block.item]) not in spoiled}

    def undamaged(self) -> "Dump":
        """Return the dump without its damaged sounds. A later version moves up into the place of one."""
        if not self.spoiled:
            return self
        dump = copy.copy(self)
        spoiled = set(self.spoiled)
        dump.spoiled = []
        numbered = ((number, pair) for number, take in enumerate(self.takes, 1) for pair in by_item(take).items())
        dump.takes = as_takes((item, image) for number, (item, image) in numbered if (item, number) not in spoiled)
        return dump

    def messages(self) -> Iterator[bytes]:
        """Yield the dump as SysEx, among the file's other messages."""
        first, last = self.others_around
        yield from first
        whole = all(is_whole(block, data) for take in self.takes for block, data in take.items())
        if not whole and not self.device.single_values and any(shortened(image) for _, image in self.versions()):
            yield PARTIAL_MARK
        for take in self.takes:
            for slot, part in itertools.groupby(take.items(), key=lambda pair: _slot_of(pair[0])):
                yield from _in_slot(slot, messages(self.device, dict(part), self.device_id, self.packets))
        yield from last


def as_takes(versions: Iterable[tuple[Item, Image]]) -> list[Image]:
    """Return each item's first version as the first take, its second as the second, and so on."""
    takes: list[Image] = [{}]
    count = Counter[Item]()
    for item, image in versions:
        if count[item] == len(takes):
            takes.append({})
        takes[count[item]].update(image)
        count[item] += 1
    return takes


def _slot_of(block: Block) -> Item | None:
    return block.item if block.item.area.address is None else None


def _in_slot(slot: Item | None, sound: Iterable[bytes]) -> Iterable[bytes]:
    return [SLOT_MARK + slot.path.encode() + b"\xf7", *sound, SLOT_MARK + b"\xf7"] if slot else sound


def shortened(image: Image) -> list[Block]:
    """Return the blocks of an item that were meant to be whole, and are not.

    A driver that drops 00 leaves checksums right. Of data whose layout is unknown, nobody can tell, so it never counts.
    """
    begun = (block for block, data in image.items() if data[:1] != HOLE and not is_whole(block, data))
    short = [block for block in begun if block.spec.keys.rows.mapping()]

    def mostly_there(block: Block) -> bool:
        known = len(image[block]) - image[block].count(HOLE)
        rows = block.spec.rows
        return known * 2 > min(block.spec.sizes) and not (rows and known == rows[0].end)

    if short and any(is_whole(block, data) for block, data in image.items()):
        return short
    return list(filter(mostly_there, short))
