"""From a stream's messages to a dump: packets are sorted into versions of sounds, and damage is traced to its sound."""

import bisect
from collections.abc import Iterable

from roland_cli.errors import plural
from roland_cli.files.dump import PARTIAL_MARK, SLOT_MARK, Dump, shortened
from roland_cli.files.packet_cuts import Cut, reach_of, short_packets
from roland_cli.files.stream import Damage, Stream
from roland_cli.memory.image import HOLE, Image, agree, holds, is_complete, is_whole, merged, put, without_commands
from roland_cli.memory.packets import continues, spread
from roland_cli.registry.device import Device
from roland_cli.registry.specs import BlockSpec
from roland_cli.registry.tree import Block, Item
from roland_cli.sysex.messages import DT1, Message
from roland_cli.sysex.numbers import to_int
from roland_cli.sysex.older import older_family

_LONGEST_EDIT = 16  # bytes, as of a name; a longer message is part of a dump


def _is_command(block: Block, offset: int, piece: bytes) -> bool:
    """Such a message is kept as it is, but it is no part of the file's memory, so no restore sends it."""
    if not (rows := block.spec.commands):
        return False
    return block.spec.only_commands or any(row.offset <= offset <= row.end - len(piece) for row in rows)


def command_in(device: Device, raw: bytes) -> Block | None:
    """Return the block in which a whole message gives a command, if it does nothing else."""
    protocol = device.protocol
    if not protocol.is_data(raw) or len(raw) <= protocol.overhead:
        return device.short_command(raw)
    address = to_int(protocol.address_in(raw))
    block, offset, piece = next(spread(device, address, bytes(len(raw) - protocol.overhead)))
    return block if block and _is_command(block, offset, piece) else None


class _Version:
    """One sending of an item."""

    def __init__(self, near_damage: bool = False) -> None:
        self.image: Image = {}
        self.indexes: list[int] = []  # of its messages
        self.reached = 0  # the address of its last packet
        self.from_dump = False  # and not only single edits
        self.near_damage = near_damage

    def is_spoiled(self, item: Item) -> bool:
        return self.near_damage and self.from_dump and not is_complete(item, self.image)

    def contains(self, other: "_Version") -> bool:
        return all(holds(self.image.get(block, b""), data) for block, data in other.image.items())

    def may_join(self, other: "_Version", item: Item) -> bool:
        """What damage left of one sound must not be made up with the parts of another."""
        if self.is_spoiled(item) or other.is_spoiled(item):
            return self.contains(other) or other.contains(self)
        return all(agree(self.image.get(block, b""), data) for block, data in other.image.items())

    def is_updated_by(self, later: "_Version", item: Item) -> bool:
        """Of settings, a later value wins and the rest stay. Only two whole sendings are two versions."""
        are_both_whole = is_complete(item, self.image) and is_complete(item, later.image)
        return not (are_both_whole or self.is_spoiled(item) or later.is_spoiled(item))

    def take_in(self, other: "_Version") -> None:
        self.indexes += other.indexes
        self.from_dump |= other.from_dump
        self.near_damage |= other.near_damage


class _Assembler:
    """Bytes that come a second time start a new version."""

    def __init__(self, device: Device, stream: Stream) -> None:
        self.device = device
        self.stream = stream
        self.dump = Dump(device)
        self.versions: dict[Item, list[_Version]] = {}
        self.first: dict[Block, int] = {}  # the message in which each block starts
        self.origins: dict[tuple[Block, int], list[int]] = {}  # the messages of each version of a block
        self.slot: Item | None = None
        self.last: tuple[Block, int] | None = None  # the block that came last, and its length so far
        self.partial = device.single_values  # whether blocks may be short on purpose
        self.cuts: dict[int, Cut] = {}  # by the message's number
        self.last_break = -1
        self.hit: set[Item] = set()  # those that a damaged message is addressed to
        self.others: list[tuple[int, bytes]] = []  # each with the number of its message
        self.has_device_id = False

    def _other(self, index: int, message: bytes, cause: str = "") -> None:
        self.others.append((index, message))
        if cause:
            self.dump.strays.append(Damage(self.stream.place(index), cause))

    def _pieces(self, message: Message, item: Item | None) -> Iterable[tuple[Block | None, int, bytes]]:
        if self.last and continues(self.device, *self.last, message.address, message.data):
            return [(*self.last, message.data)]
        return spread(self.device, message.address, message.data, item)

    def _data(self, index: int, message: Message) -> None:
        protocol = self.device.protocol
        on_channel = self.device.item_on_channel(message)
        if not self.has_device_id and not on_channel:
            self.dump.device_id = message.device_id
        if self.device.packets != "blocks":
            self.cuts[index] = message.address, len(message.data)
        for block, offset, piece in self._pieces(message, on_channel or self.slot):
            if block and block.item.area.options.by_channel and not on_channel:
                cause = f"{protocol.show_address(block.address)} is reached by channel, and its device ID is no channel"
                self._other(index, protocol.data_set(message.device_id, block.address + offset, piece), cause)
            elif block and _is_command(block, offset, piece):
                self.dump.commands.append(block)
                self._other(index, protocol.data_set(message.device_id, block.address + offset, piece))
            elif block:
                self.has_device_id |= not on_channel
                self._place(index, block, offset, piece, len(message.data) > _LONGEST_EDIT)
            else:
                cause = f"the map has no place for {plural(len(piece), 'byte')} at {protocol.show_address(offset)}"
                self._other(index, protocol.data_set(message.device_id, offset, piece), cause)

    def feed(self, index: int, raw: bytes) -> None:
        if self.device.protocol.owns(raw) and not older_family(raw):
            try:
                message = self.device.protocol.parse(raw)
            except ValueError as error:
                if command := self.device.short_command(raw):
                    self.dump.commands.append(command)
                    self._other(index, raw)
                else:
                    self.stream.condemn(index, str(error))
                return
            if message.command == DT1:
                self._data(index, message)
            else:
                self._other(index, raw)
        elif raw == PARTIAL_MARK:
            self.partial = True
        elif raw.startswith(SLOT_MARK):
            path = raw[len(SLOT_MARK) : -1].decode()
            node = self.device.root.find(path)
            self.slot = node if isinstance(node, Item) else None
            if path and not self.slot:
                self.stream.condemn(index, f"the {self.device.name} has no slot {path}")
        else:
            self._other(index, raw, "" if raw[1] >= 0x7D else f"it is no data for the {self.device.name}'s memory")

    def feed_damaged(self, raw: bytes) -> None:
        protocol = self.device.protocol
        if protocol.is_data(raw) and len(address := protocol.address_in(raw)) == protocol.address_bytes:
            block = self.device.locate(to_int(address), self.slot)
            if block and block.address <= to_int(address):
                self.hit.add(block.item)
            reached = spread(self.device, to_int(address), bytes(max(1, len(raw) - protocol.overhead + 1)), self.slot)
            self.dump.touched += [each.item for each, _, _ in reached if each]

    def _place(self, index: int, block: Block, offset: int, piece: bytes, is_long: bool) -> None:
        versions = self.versions.get(block.item) or self.versions.setdefault(block.item, [_Version()])
        version = versions[-1]
        address = block.address + offset
        if block in version.image and version.image[block][offset : offset + len(piece)].strip(HOLE):
            version = _Version()
            versions.append(version)
        elif address < version.reached and version.from_dump and self.last_break >= version.indexes[0]:
            # The next sound for this address begins, and must not fill the hole that damage left in the last.
            version = _Version(near_damage=True)
            versions.append(version)
        data = put(version.image[block], offset, piece) if block in version.image else HOLE * offset + piece
        data = version.image[block] = without_commands(block, data) if block.spec.commands else data
        version.reached = address
        version.indexes.append(index)
        self.first.setdefault(block, index)
        self.last = block, len(data)
        is_begun = data[:1] != HOLE
        whole = is_begun and is_whole(block, data)
        version.from_dump = version.from_dump or is_long or (whole and len(piece) == len(data))
        if is_begun and not whole:
            self.origins.setdefault((block, len(versions) - 1), []).append(index)

    def _is_fault(self, index: int) -> bool:
        return index < len(self.stream.frames) and bool(self.stream.frames[index].fault)

    def _shortened(self, version: _Version, number: int) -> list[Block]:
        """Return the blocks of a version that have lost bytes, and not those that single edits have begun."""
        if not self.origins:  # every block came whole
            return []
        tiny = self.device.protocol.overhead + 4

        def is_of_edits(indexes: list[int]) -> bool:
            return len(indexes) > 1 and all(len(self.stream.frames[index].data) <= tiny for index in indexes)

        return [block for block in shortened(version.image) if not is_of_edits(self.origins[block, number])]

    def _set_aside_doubts(self) -> None:
        """Keep as other messages the items for which the map is likelier to be wrong than the file.

        These are short settings, and the sounds of a bank in which one kind of block always has the same short length.
        """
        lengths: dict[tuple[str, BlockSpec], list[int]] = {}
        short: dict[Item, dict[Block, int]] = {}
        for item, versions in self.versions.items():
            for number, version in enumerate(versions):
                for block, data in version.image.items():
                    lengths.setdefault((item.area.pattern, block.spec), []).append(len(data))
                for block in self._shortened(version, number):
                    short.setdefault(item, {})[block] = len(version.image[block])
        for item, blocks in short.items():
            seen = [lengths[item.area.pattern, block.spec] for block in blocks]
            is_the_rule = all(len(each) > 1 and len(set(each)) == 1 for each in seen) and item.area.is_bank
            if is_the_rule or not self.device.is_sound(item):
                block, length = next(iter(blocks.items()))
                self._set_aside(item, f"{block.path} has {length} bytes, where the map has {block.spec.sizes[0]}")

    def _set_aside(self, item: Item, cause: str) -> None:
        protocol = self.device.protocol
        indexes = sorted({index for version in self.versions.pop(item) for index in version.indexes})
        self.dump.touched.append(item)
        self.dump.strays.append(Damage(self.stream.place(indexes[0]), cause))
        for index in indexes:
            message = protocol.parse(self.stream.frames[index].data)
            start = max(message.address, item.address)
            following = self.device.locate(item.blocks[-1].end)
            end = following.address - message.address if following else None
            self._other(index, protocol.data_set(message.device_id, start, message.data[start - message.address : end]))

    def _drop_shortened(self, version: _Version, number: int) -> None:
        for block in self._shortened(version, number):
            indexes = self.origins[block, number]
            if version.near_damage and self._is_fault(indexes[-1] + 1):
                version.from_dump = True  # the rest of the block was in that damaged packet, and this one is good
                continue
            self.dump.touched.append(block.item)
            data = version.image.pop(block)
            known = len(data) - data.count(HOLE)
            size = next((size for size in block.spec.sizes if size > known), len(data))
            self.stream.condemn(indexes[0], f"{block.path} has {known} of its {size} bytes")
            for index in indexes[1:]:
                self.stream.frames[index] = self.stream.frames[index]._replace(fault="part of data that has lost bytes")
            version.near_damage = True

    def _distinct(self, item: Item, breaks: list[int]) -> list[_Version]:
        versions = self.versions[item]
        distinct: list[_Version] = []
        seen: dict[object, _Version] = {}
        are_settings = len(versions) > 1 and not self.device.is_sound(item)
        for number, version in enumerate(versions):
            following = bisect.bisect_left(breaks, version.indexes[0])
            if item in self.hit or (following < len(breaks) and breaks[following] <= version.indexes[-1] + 1):
                version.near_damage = True
            if not self.partial:
                self._drop_shortened(version, number)
            if not version.image:
                continue
            key = frozenset(version.image.items()) if len(versions) > 1 else None
            is_update = are_settings and bool(distinct) and distinct[-1].is_updated_by(version, item)
            if key in seen and not is_update:
                seen[key].take_in(version)
            elif is_update or (distinct and distinct[-1].may_join(version, item)):
                distinct[-1].image = merged(distinct[-1].image, version.image)
                distinct[-1].take_in(version)
                seen[key] = distinct[-1]
            else:
                distinct.append(version)
                seen[key] = version
        return distinct

    def _without(self, raw: bytes, items: set[Item]) -> bytes:
        """A packet may run on from one sound into the next, which must stay whole."""
        protocol = self.device.protocol
        message = protocol.parse(raw)
        pieces = [(block, len(piece)) for block, _, piece in spread(self.device, message.address, message.data)]
        position = 0
        kept = []
        for block, length in pieces:
            if block and block.item not in items:
                kept += [position, position + length]
            position += length
        if not kept or not any(block and block.item in items for block, _ in pieces):
            return b""
        return protocol.data_set(message.device_id, message.address + kept[0], message.data[kept[0] : kept[-1]])

    def _trim(self, lost: dict[int, set[Item]]) -> None:
        frames = self.stream.frames
        for index, items in lost.items():
            raw = frames[index].data
            rest = self._without(raw, items)
            while index < len(frames) and frames[index].data == raw:  # a doubled message was fed only once
                self.dump.trimmed[index] = rest
                index += 1

    def _order_others(self) -> None:
        """Give the dump the other messages in the file's order, and note how many follow the last of the data."""
        self.others.sort(key=lambda pair: pair[0])
        self.dump.others = [message for _, message in self.others]
        if self.versions:
            last = max(max(versions[-1].indexes) for versions in self.versions.values())
            self.dump.last_count = sum(index > last for index, _ in self.others)

    def finish(self) -> Dump:
        takes: list[Image] = [{}]
        breaks = sorted(self.stream.breaks)
        lost: dict[int, set[Item]] = {}
        if not (self.device.keys.strict_sizes or self.partial or self.stream.damage):
            self._set_aside_doubts()
        for item in self.versions:
            distinct = self._distinct(item, breaks)
            takes += [{} for _ in distinct[len(takes) :]]
            for number, version in enumerate(distinct):
                takes[number].update(version.image)
                if version.is_spoiled(item):
                    self.dump.spoiled.append((item, number + 1))
                    self.dump.touched.append(item)
                    for index in version.indexes:
                        lost.setdefault(index, set()).add(item)
        self._trim(lost)
        takes[0] = dict(sorted(takes[0].items(), key=lambda pair: self.first[pair[0]]))
        self.dump.takes = takes
        self._order_others()
        return self.dump


def assemble(device: Device, stream: Stream) -> Dump:
    """Return the dump in a stream's messages. Damage that only the map can show is added to the stream."""
    known_count = stream.damage_count
    dump = _assembled(device, stream)
    dump.misfit_count = stream.damage_count - known_count
    return dump


def _assembled(device: Device, stream: Stream) -> Dump:
    assembler = _fed(device, stream)
    if device.packets == "blocks":
        return assembler.finish()
    if not assembler.partial and (short := list(short_packets(device, assembler.cuts))):
        for index in short:
            stream.condemn(index, f"it has only {assembler.cuts[index][1]} of its {device.packet} bytes")
        assembler = _fed(device, stream)
    dump = assembler.finish()
    of_takes = {index for versions in assembler.versions.values() for each in versions for index in each.indexes}
    dump.packets = reach_of(device, dump.takes, [cut for index, cut in assembler.cuts.items() if index in of_takes])
    return dump


def _fed(device: Device, stream: Stream) -> _Assembler:
    assembler = _Assembler(device, stream)
    previous = b""
    for index, frame in enumerate(stream.frames):
        if index in stream.breaks:
            assembler.last_break = index
        if frame.fault:
            assembler.feed_damaged(frame.data)
        elif frame.data != previous:  # a doubled message starts no new version
            assembler.feed(index, frame.data)
            previous = frame.data
    return assembler
