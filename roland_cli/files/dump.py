"""What a file holds for one instrument, and how that is told in SysEx messages."""

import copy
import itertools
from collections import Counter
from collections.abc import Iterable, Iterator

from roland_cli.files.stream import Damage
from roland_cli.memory.image import HOLE, Image, by_item, is_whole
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
        self.strays: list[Damage] = []  # those of them that carry data
        self.warnings: list[str] = []
        self.spoiled: list[tuple[Item, int]] = []  # sounds that damage has taken a part of, each with its take
        self.trimmed: dict[int, bytes] = {}  # what is left of a message without those sounds, by its number
        self.named: bool | None = None  # whether a patch file has names for keys; None leaves that to --names
        self.packets: str | None = None  # how the file's packets are cut, if not as the instrument's own
        self.commands: list[Block] = []  # the blocks that messages among `others` give a command in

    @property
    def conflicts(self) -> list[Item]:
        return list(by_item(self.takes[1])) if len(self.takes) > 1 else []

    def versions(self) -> Iterator[tuple[Item, Image]]:
        """Yield each item with its bytes, once for every take that holds it."""
        return (pair for take in self.takes for pair in by_item(take).items())

    def take(self, number: int) -> Image:
        """Return each item in its version of this number, or in its last one."""
        if number == 1:
            return self.takes[0]
        items = {item: image for take in self.takes[:number] for item, image in by_item(take).items()}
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
        count = Counter[Item]()
        dump.takes = [{}]
        dump.spoiled = []
        for number, take in enumerate(self.takes, 1):
            for item, image in by_item(take).items():
                if (item, number) not in spoiled:
                    if count[item] == len(dump.takes):
                        dump.takes.append({})
                    dump.takes[count[item]].update(image)
                    count[item] += 1
        return dump

    def messages(self) -> Iterator[bytes]:
        """Yield the dump as SysEx, after the file's other messages."""
        yield from self.others
        whole = all(is_whole(block, data) for take in self.takes for block, data in take.items())
        if not whole and any(shortened(image) for _, image in self.versions()):
            yield PARTIAL_MARK
        for take in self.takes:
            for slot, part in itertools.groupby(take.items(), key=lambda pair: _slot_of(pair[0])):
                yield from _in_slot(slot, messages(self.device, dict(part), self.device_id, self.packets))


def _slot_of(block: Block) -> Item | None:
    return block.item if block.item.area.address is None else None


def _in_slot(slot: Item | None, sound: Iterable[bytes]) -> Iterable[bytes]:
    return [SLOT_MARK + slot.path.encode() + b"\xf7", *sound, SLOT_MARK + b"\xf7"] if slot else sound


def shortened(image: Image) -> list[Block]:
    """Return the blocks of an item that were meant to be whole, and are not.

    A driver that drops 00 leaves checksums right.
    """
    short = [block for block, data in image.items() if not is_whole(block, data) and data[:1] != HOLE]

    def mostly_there(block: Block) -> bool:
        known = len(image[block]) - image[block].count(HOLE)
        rows = block.spec.rows
        return known * 2 > min(block.spec.sizes) and not (rows and known == rows[0].end)

    if short and any(is_whole(block, data) for block, data in image.items()):
        return short
    return list(filter(mostly_there, short))
