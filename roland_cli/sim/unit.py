"""The instrument itself: bytes in, bytes out, and silence for whatever its manual does not promise to answer."""

import contextlib
import functools
import zlib

from roland_cli.memory.image import Image, put
from roland_cli.memory.packets import cut, messages, spread
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile.keys import SimulatorKeys
from roland_cli.registry.panel_modes import PanelMode
from roland_cli.registry.paths import resolve_all
from roland_cli.registry.selectors import Selector, channel_in
from roland_cli.registry.tree import Block, Item, Node, items_of
from roland_cli.registry.values.kinds import Choice, Text
from roland_cli.sysex.identity import identity_request
from roland_cli.sysex.messages import BROADCAST, DT1, Message, Protocol
from roland_cli.sysex.numbers import to_int


class SimulatedUnit:
    """An instrument made from its map. It answers requests, takes writes, and loads sounds."""

    def __init__(self, device: Device, device_id: int | None = None, revision: bytes | None = None) -> None:
        self.device = device
        self.revision = revision or device.revision
        self.device_id = device.default_id if device_id is None else device_id
        self.memory: Image = {}  # the blocks that have been written
        self.included: dict[Item, Image] = {}  # the edit buffers that have been stored with a slot
        self.changed = False
        self._settings = SimulatorKeys(device.keys.simulator, strict=False)
        self._banks: dict[int, list[int]] = {}
        self._loading: PanelMode | None = None  # the panel mode in which it waits for data, and does nothing else

    @functools.cached_property
    def _empty(self) -> set[Item]:
        nodes = resolve_all(self.device.root, self._settings.empty.split())
        return {item for node in nodes for item in items_of(node)}

    def size_of(self, block: Block) -> int:
        """Return a block's size in the unit's firmware, which is 0 if that lacks it."""
        return block.spec.size_in(self.revision) or 0

    def bytes_of(self, block: Block) -> bytes:
        """Return what the unit holds in a block: what was written, or else its factory bytes."""
        data = self.memory.get(block) or self.device.factory_bytes(block)[: self.size_of(block)]
        item = block.item
        if (item.area.preset or not item.area.is_requestable) and block not in self.memory:
            return _made_up(block, data)
        return data

    def answers_for(self, item: Item) -> bool:
        """Return whether the unit answers a request for an item.

        Of alternatives, the one that is loaded is the kind of the slot that its selector names.
        """
        others = self.device.alternatives.get(item)
        if not others or self._settings.pairs == "both":
            return not item.area.options.optional or item not in self._empty
        selector = next((selector for selector in self.device.selectors if item in selector.loads), None)
        slot = selector and self.device.slot_shown(selector, self.bytes_of(selector.block))
        if slot and slot.layout.name in (each.layout.name for each in (item, *others)):
            return slot.layout.name == item.layout.name
        return not item.area.options.either

    def press(self, mode: PanelMode, action: str) -> list[bytes]:
        """Do on the panel what the map gives for `dump`, `load` or `leave`, and return what the unit then sends."""
        self._loading = mode if action == "load" else None
        image = {block: self.bytes_of(block) for block in mode.blocks} if action == "dump" else {}
        return list(messages(self.device, image, self.device_id))

    def store(self, slot: Item) -> None:
        """Do what the WRITE button does, for a slot that has no address."""
        assert slot.buffer
        self.memory.update(zip(slot.blocks, map(self.bytes_of, slot.buffer.blocks), strict=True))
        if slot.includes:
            self.included[slot] = {block: self.bytes_of(block) for item in slot.includes for block in item.blocks}
        self.changed = True

    def _takes(self, item: Item) -> bool:
        if self._loading:
            return item.area.options.panel == self._loading.name
        needs_mode = item.area.on_panel and any(mode.load and item in mode.items for mode in self.device.panel_modes)
        return not (needs_mode or item.area.preset or item.area.options.by_channel) and self.answers_for(item)

    def receive(self, raw: bytes) -> list[bytes]:
        """Act on one whole message, and return the replies."""
        if raw in (identity_request(self.device_id), identity_request(BROADCAST)):
            identity = self.device.identity(self.device_id)
            return [identity._replace(revision=self.revision).message()] if identity else []
        if raw[0] < 0xF0 and not self._loading:
            self._channel_message(raw)
        protocol = self.device.protocol_of(raw)
        if self.device.is_for_a_channel(raw):
            with contextlib.suppress(ValueError):
                self._write_by_channel(self.device.protocol.parse(raw))
        elif protocol and raw[2] in (self.device_id, BROADCAST):
            if command := self.device.short_command(raw):
                self._reset(command.item.changes)
            with contextlib.suppress(ValueError):
                message = protocol.parse(raw)
                if protocol != self.device.protocol:
                    self._second_protocol(protocol, message)
                elif message.command != DT1:
                    return self._answer(message)
                elif len(message.data) <= self.device.packet:
                    self._write(self._first_value(message) if self.device.single_values else message)
        return []

    def _spans_one_item(self, first: Block, end: int) -> bool:
        """Return whether a request runs from an item's start into the empty space after it."""
        blocks = first.item.blocks
        if first is not blocks[0] or len(blocks) == 1 or end <= blocks[-1].end:
            return False
        following = self.device.locate(blocks[-1].end)
        return not following or end <= following.address

    def _requested(self, address: int, end: int) -> list[Block]:
        """Return the blocks that a request gets: one, one item's, or those of several whole items."""
        first = self.device.locate(address)
        if not first or first.address != address:
            return []
        if self._spans_one_item(first, end):
            return first.item.blocks
        last = self.device.locate(end - 1)
        if not last or last.address + self.size_of(last) != end:
            return []
        if first is last:
            return [first]
        if first is not first.item.blocks[0] or last is not last.item.blocks[-1]:
            return []
        return [block for item in self.device.items if address <= item.blocks[0].address < end for block in item.blocks]

    def _answer_one_value(self, request: Message) -> list[bytes]:
        """A unit that takes single values answers only a request for exactly one."""
        block = self.device.locate(request.address)
        if not block or not block.item.area.is_requestable or not self.answers_for(block.item):
            return []
        values = cut(self.device, block, self.bytes_of(block))
        asked = (data for address, data in values if (address, len(data)) == (request.address, to_int(request.data)))
        return [self.device.protocol.data_set(self.device_id, request.address, data) for data in asked]

    def _first_value(self, message: Message) -> Message:
        """Return a message as a unit that takes single values hears it. Software receivers drop the rest."""
        block = self.device.locate(message.address)
        if not block or block.address > message.address:
            return message._replace(data=b"")
        _, data = next(cut(self.device, block, put(b"", message.address - block.address, message.data)))
        return message._replace(data=data)

    def _answer(self, request: Message) -> list[bytes]:
        if len(request.data) != self.device.protocol.address_bytes or self._loading:
            return []
        if self.device.single_values:
            return self._answer_one_value(request)
        replies = []
        protocol = self.device.protocol
        for block in self._requested(request.address, request.address + to_int(request.data)):
            data = self.bytes_of(block) if block.item.area.is_requestable and self.answers_for(block.item) else b""
            packet = block.spec.packet or self.device.packet
            for at in range(0, len(data), packet):
                replies.append(protocol.data_set(self.device_id, block.address + at, data[at : at + packet]))
        return replies

    def _write(self, message: Message) -> None:
        for block, offset, piece in spread(self.device, message.address, message.data):
            if not block or not piece or not self._takes(block.item) or not self.size_of(block):
                continue
            if block.item.area.command:
                self._reset(block.item.changes)
            elif block.spec.varying:
                self.memory[block] = self.bytes_of(block)[:offset].ljust(offset, b"\0") + piece
                self.changed = True
            else:
                old = self.bytes_of(block)
                self._store(block, offset, piece[: max(0, len(old) - offset)])
                if block.item.area.stored:
                    continue
                for selector in self.device.selectors:
                    touched = any(0 <= param.row.offset - offset < len(piece) for param in selector.numbers)
                    if selector.block is block and touched:
                        self._load(selector)

    def _write_by_channel(self, message: Message) -> None:
        item = self.device.item_on_channel(message)
        if item and message.command == DT1:
            listening = self.device.buffers_on_channel(
                item, lambda each: channel_in(each, self.bytes_of, self.device_id)
            )
            for buffer in listening:
                self._write(message._replace(address=message.address - item.address + buffer.address))

    def _reset(self, items: list[Item]) -> None:
        self.memory = {block: data for block, data in self.memory.items() if block.item not in items}
        self.changed = self.changed or bool(items)

    def _store(self, block: Block, offset: int, piece: bytes) -> None:
        old = data = self.bytes_of(block)
        new = put(old, offset, piece)[: len(old)]
        for row in block.spec.rows:
            if row.options.resets and new[row.offset : row.end] != old[row.offset : row.end]:
                for other in block.spec.matching(row.options.resets):
                    data = put(data, other.offset, other.default)
        data = put(data, offset, piece)
        for row in block.spec.ignored:
            data = put(data, row.offset, old[row.offset : row.end])
        self.memory[block] = data[: len(old)]
        self.changed = True

    def _load(self, selector: Selector, depth: int = 0) -> None:
        slot = self.device.slot_shown(selector, self.bytes_of(selector.block))
        if slot and slot not in self._empty and (buffer := selector.buffer_for(slot)):
            self.memory.update(zip(buffer.blocks, map(self.bytes_of, slot.blocks), strict=True))
            self._load_within(buffer, depth)
            self.memory.update(self.included.get(slot, {}))

    def _load_within(self, buffer: Node, depth: int) -> None:
        for inner in self.device.selectors:
            if inner.block.item is buffer and not inner.into and depth < 4:
                self._load(inner, depth + 1)

    def _program_without_selector(self, channel: int, program: int) -> None:
        for receiver in self.device.receivers:
            slot = self.device.slot((0, 0, program), [receiver.kind])
            listens = channel_in(receiver, self.bytes_of, self.device_id) == channel
            if listens and slot and slot.layout.name == receiver.kind and self.answers_for(receiver.buffer):
                for block, place in receiver.places(slot).items():
                    self.memory[place] = put(self.bytes_of(place), 0, self.bytes_of(block))
                    self.changed = True
                self._load_within(receiver.buffer, 0)

    def _channel_message(self, raw: bytes) -> None:
        kind = raw[0] >> 4
        channel = raw[0] % 16 + 1
        if kind == 0xB and raw[1] in (0, 32):
            self._banks.setdefault(channel, [0, 0])[raw[1] // 32] = raw[2]
        if kind == 0xC:
            self._program_without_selector(channel, raw[1])
            listening = [s for s in self.device.selectors if channel_in(s, self.bytes_of, self.device_id) == channel]
            for selector in listening:
                self._program_change(selector, channel, raw[1])

    def _program_change(self, selector: Selector, channel: int, program: int) -> None:
        """Until a bank select has come, the bank is that of the slot that is loaded."""
        chosen = self.device.slot_shown(selector, self.bytes_of(selector.block))
        present_bank = chosen.numbers[:2] if chosen and chosen.numbers else (0, 0)
        bank = self._banks.get(channel) or present_bank
        slot = self.device.slot((*bank, program), selector.kinds)
        if slot and slot not in self._empty and selector.takes(slot):
            for param, value in selector.choosing(slot):
                self._store(selector.block, param.row.offset, value)
            self._load(selector)

    def _second_protocol(self, protocol: Protocol, message: Message) -> None:
        """A value lands in the row of the same name, in those blocks of the changed item that the trailer picks."""
        if message.command != DT1 or len(message.data) != 2:
            return
        areas = [area for area in self.device.areas if area.protocol == protocol]
        for item in (item for area in areas for item in self.device.items_in(area)):
            for target in filter(self.answers_for, item.changes):
                for block in item.blocks:
                    if sum(block.trailer) & message.data[1]:
                        self._copy_value(block, message, target)

    def _copy_value(self, block: Block, message: Message, target: Item) -> None:
        row = next((row for row in block.spec.rows if block.address + row.offset == message.address), None)
        if not row:
            return
        for other in target.blocks:
            same = other.spec.by_name.get(row.name)
            is_picked = other.name == block.name or len(block.item.blocks) == 1
            if same and is_picked and other.name and same.kind.size == 1:
                self._store(other, same.offset, message.data[:1])


def _made_up(block: Block, data: bytes) -> bytes:
    """A block of a factory sound: no map has those, so each sound gets a name or a value or two of its own."""
    slot = block.item
    name = block.item.name_param
    if block is not (name.block if name else slot.blocks[0]):
        return data
    if name and isinstance(name.kind, Text):
        text = f"{slot.area.segments[0]} {slot.name}".title()
        with contextlib.suppress(ValueError):  # its character set may lack these letters
            return put(data, name.row.offset, name.kind.parse(text[-name.kind.length :]))
    spec = block.spec
    number = zlib.crc32(slot.path.encode())
    rows = [row for row in spec.rows if isinstance(row.kind, Choice) and (row.kind.low, row.kind.high) == (0, 127)]
    for row, value in zip(rows[-3:], number.to_bytes(4, "big"), strict=False):
        data = put(data, row.offset, row.kind.encode(value % 128) if isinstance(row.kind, Choice) else b"")
    return data
