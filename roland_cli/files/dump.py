"""What a file holds for one instrument, and how that is told in SysEx messages."""

import itertools
from collections.abc import Iterable, Iterator

from roland_cli.errors import plural
from roland_cli.files.cuts import Cut, reach_of, short_packets
from roland_cli.files.stream import Damage, Stream
from roland_cli.memory.image import HOLE, Image, agree, by_item, is_whole, merged, put, without_commands
from roland_cli.memory.packets import continues, messages, spread
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block, Item
from roland_cli.sysex.messages import DT1

# Our own messages, under the ID for non-commercial use, which instruments ignore. 01 is their version.
MARK = b"\xf0\x7droland-cli\x01"
_SLOT = MARK + b"S"  # then a path: the slot of what follows at an edit buffer's address. No path ends that.
_PARTIAL = MARK + b"P\xf7"  # blocks in this file are short on purpose


class Dump:
    def __init__(self, device: Device, image: Image | None = None, device_id: int | None = None) -> None:
        self.device = device
        self.device_id = device.default_id if device_id is None else device_id
        self.takes: list[Image] = [image or {}]  # the second holds each item's second version, and so on
        self.others: list[bytes] = []  # messages that the map has no place for
        self.strays: list[Damage] = []  # those of them that carry data
        self.named: bool | None = None  # whether a patch file has names for keys; None leaves that to --names
        self.packets: str | None = None  # how the file's packets are cut, if not as the instrument's own
        self.commands: list[Block] = []  # the blocks that messages among `others` give a command in

    @property
    def conflicts(self) -> list[Item]:
        return list(by_item(self.takes[1])) if len(self.takes) > 1 else []

    def versions(self) -> Iterator[tuple[Item, Image]]:
        return (pair for take in self.takes for pair in by_item(take).items())

    def take(self, number: int) -> Image:
        """Each item in its version of this number, or in its last one."""
        if number == 1:
            return self.takes[0]
        items = {item: image for take in self.takes[:number] for item, image in by_item(take).items()}
        return {block: data for image in items.values() for block, data in image.items()}

    def messages(self) -> Iterator[bytes]:
        yield from self.others
        whole = all(is_whole(block, data) for take in self.takes for block, data in take.items())
        if not whole and any(_shortened(image) for _, image in self.versions()):
            yield _PARTIAL
        for take in self.takes:
            for slot, part in itertools.groupby(take.items(), key=lambda pair: _slot_of(pair[0])):
                yield from _in_slot(slot, messages(self.device, dict(part), self.device_id, self.packets))


def _slot_of(block: Block) -> Item | None:
    return block.item if block.item.area.address is None else None


def _in_slot(slot: Item | None, sound: Iterable[bytes]) -> Iterable[bytes]:
    return [_SLOT + slot.path.encode() + b"\xf7", *sound, _SLOT + b"\xf7"] if slot else sound


def _shortened(image: Image) -> list[Block]:
    """The blocks of an item that were meant to be whole, and are not. A driver that drops 00 leaves checksums right."""
    short = [block for block, data in image.items() if not is_whole(block, data) and data[:1] != HOLE]

    def mostly_there(block: Block) -> bool:
        known, rows = len(image[block]) - image[block].count(HOLE), block.spec.rows
        return known * 2 > min(block.spec.sizes) and not (rows and known == rows[0].end)

    if short and any(is_whole(block, data) for block, data in image.items()):
        return short
    return list(filter(mostly_there, short))


def _is_command(block: Block, offset: int, piece: bytes) -> bool:
    """Such a message is kept as it is, but it is no part of the file's memory, so no restore sends it."""
    rows = block.spec.commands
    return block.spec.only_commands or any(row.offset <= offset <= row.end - len(piece) for row in rows)


class _Assembler:
    """Sorts packets into versions of items. Bytes that come a second time start a new version."""

    def __init__(self, device: Device, stream: Stream) -> None:
        self.device, self.stream, self.dump = device, stream, Dump(device)
        self.versions: dict[Item, list[Image]] = {}
        self.first: dict[Block, int] = {}  # the message in which each block starts
        self.origins: dict[tuple[Block, int], list[int]] = {}  # the messages of each version of a block
        self.slot: Item | None = None
        self.last: tuple[Block, int] | None = None  # the block that came last, and its length so far
        self.partial = False
        self.cuts: dict[int, Cut] = {}  # by the message's number

    def _other(self, index: int, message: bytes, cause: str = "") -> None:
        self.dump.others.append(message)
        if cause:
            self.dump.strays.append(Damage(self.stream.place(index), cause))

    def _pieces(self, address: int, data: bytes) -> Iterable[tuple[Block | None, int, bytes]]:
        if self.last and continues(self.device, *self.last, address, data):
            return [(*self.last, data)]
        return spread(self.device, address, data, self.slot)

    def feed(self, index: int, raw: bytes) -> None:
        protocol = self.device.protocol
        if protocol.owns(raw):
            try:
                message = protocol.parse(raw)
            except ValueError as error:
                return self.stream.condemn(index, str(error))
            if message.command != DT1:
                return self._other(index, raw)
            if not self.first:
                self.dump.device_id = message.device_id
            self.cuts[index] = message.address, len(message.data)
            for block, offset, piece in self._pieces(message.address, message.data):
                if block and _is_command(block, offset, piece):
                    self.dump.commands.append(block)
                    self._other(index, protocol.data_set(message.device_id, block.address + offset, piece))
                elif block:
                    self._place(index, block, offset, piece)
                else:
                    cause = f"the map has no place for {plural(len(piece), 'byte')} at {protocol.show_address(offset)}"
                    self._other(index, protocol.data_set(message.device_id, offset, piece), cause)
        elif raw == _PARTIAL:
            self.partial = True
        elif raw.startswith(_SLOT):
            path = raw[len(_SLOT) : -1].decode()
            node = self.device.root.find(path)
            self.slot = node if isinstance(node, Item) else None
            if path and not self.slot:
                self.stream.condemn(index, f"the {self.device.name} has no slot {path}")
        else:
            self._other(index, raw, "" if raw[1] >= 0x7D else f"it is no data for the {self.device.name}'s memory")
        return None

    def _place(self, index: int, block: Block, offset: int, piece: bytes) -> None:
        versions = self.versions.setdefault(block.item, [{}])
        if versions[-1].get(block, b"")[offset : offset + len(piece)].strip(HOLE):
            versions.append({})
        data = versions[-1][block] = without_commands(block, put(versions[-1].get(block, b""), offset, piece))
        self.first.setdefault(block, index)
        self.last = block, len(data)
        if data[:1] != HOLE and not is_whole(block, data):
            self.origins.setdefault((block, len(versions) - 1), []).append(index)

    def _drop_shortened(self, image: Image, number: int) -> None:
        for block in _shortened(image):
            indexes, tiny = self.origins[block, number], self.device.protocol.overhead + 4
            if len(indexes) > 1 and all(len(self.stream.frames[index].data) <= tiny for index in indexes):
                continue  # single edits
            data = image.pop(block)
            known = len(data) - data.count(HOLE)
            size = next((size for size in block.spec.sizes if size > known), len(data))
            self.stream.condemn(indexes[0], f"{block.path} has {known} of its {size} bytes")
            for index in indexes[1:]:
                self.stream.frames[index] = self.stream.frames[index]._replace(fault="part of a shortened block")

    def finish(self) -> Dump:
        takes: list[Image] = [{}]
        for versions in self.versions.values():
            distinct: list[Image] = []
            seen = set()
            for number, image in enumerate(versions):
                if not self.partial:
                    self._drop_shortened(image, number)
                if not image or (key := frozenset(image.items()) if len(versions) > 1 else None) in seen:
                    continue
                seen.add(key)
                if distinct and all(agree(distinct[-1].get(block, b""), data) for block, data in image.items()):
                    distinct[-1] = merged(distinct[-1], image)
                else:
                    distinct.append(image)
            takes += [{} for _ in distinct[len(takes) :]]
            for take, image in zip(takes, distinct, strict=False):
                take.update(image)
        takes[0] = dict(sorted(takes[0].items(), key=lambda pair: self.first[pair[0]]))
        self.dump.takes = takes
        return self.dump


def assemble(device: Device, stream: Stream) -> Dump:
    """The dump in a stream's messages. Damage that only the map can show is added to the stream."""
    assembler = _fed(device, stream)
    if device.packets == "blocks":
        return assembler.finish()
    if not assembler.partial and (short := list(short_packets(device, assembler.cuts))):
        for index in short:
            stream.condemn(index, f"it has only {assembler.cuts[index][1]} of its {device.packet} bytes")
        assembler = _fed(device, stream)
    dump = assembler.finish()
    dump.packets = reach_of(device, dump.takes, list(assembler.cuts.values()))
    return dump


def _fed(device: Device, stream: Stream) -> _Assembler:
    assembler, previous = _Assembler(device, stream), b""
    for index, frame in enumerate(stream.frames):
        if not frame.fault and frame.data != previous:  # a doubled message starts no new version
            assembler.feed(index, frame.data)
            previous = frame.data
    return assembler
