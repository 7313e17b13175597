"""One instrument, as its map describes it."""

import bisect
import functools
from collections.abc import Callable, Collection, Iterable, Iterator
from typing import TYPE_CHECKING

from roland_cli.registry.mapfile.braces import expand, split_outside
from roland_cli.registry.mapfile.keys import MapKeys, SimulatorKeys
from roland_cli.registry.mapfile.shipped import unless_it_does_not_fit
from roland_cli.registry.paths import resolve
from roland_cli.registry.selectors import Listener, Receiver, Selector, parse_in_place, parse_receivers, parse_selectors
from roland_cli.registry.specs import Area, BlockSpec
from roland_cli.registry.tree import Block, Folder, Item, Node, Param
from roland_cli.registry.unnamed_bits import unnamed_bits_at
from roland_cli.sysex.messages import DEFAULT_DEVICE_ID, DT1, Message, Protocol
from roland_cli.sysex.numbers import to_int

if TYPE_CHECKING:
    from roland_cli.registry.controls import Control
    from roland_cli.registry.panel_modes import PanelMode
    from roland_cli.sysex.identity import Identity


class Device:
    """One model of instrument: its map, as a tree of paths.

    A device is read-only, knows nothing of any unit or file, and does no I/O beyond reading its map. The tree has
    folders, then items (a patch, the settings), blocks (what one request reads) and parameters. Its nodes are made
    when they are first asked for. There is one object for each item and block, so they serve as keys of an image.

    >>> from roland_cli.registry.catalog import find_device
    >>> device = find_device("sh32")
    >>> (param,) = device.resolve("patch.filter_type")
    >>> device.protocol.show_address(param.address), param.kind.parse("BPF").hex()
    ('14 00 00 24', '02')
    """

    def __init__(self, key: str, keys: MapKeys, protocol: Protocol, specs: list[BlockSpec], areas: list[Area]) -> None:
        """`key` is what the user types for it. `keys` are the map's, and say what each attribute means."""
        self.key = key
        self.keys = keys
        self.protocol = protocol
        self.specs = specs
        self.areas = areas
        self.root = Folder(None, "", "", [(area, 0) for area in areas])
        self.root.keys = keys
        self.name = keys.name
        self.family = keys.family
        self.packet = keys.packet
        self.packets = keys.packets
        self.single_values = keys.single_values
        self.one_at_a_time = keys.one_at_a_time
        self.device_ids = keys.device_ids
        self.default_id = DEFAULT_DEVICE_ID if DEFAULT_DEVICE_ID in self.device_ids else self.device_ids[0]
        # In seconds
        self.gap = keys.gap / 1000
        self.value_gap = self.gap if keys.value_gap is None else keys.value_gap / 1000
        self.request_gap = keys.request_gap / 1000
        self.load_time = keys.load_time / 1000

    def identity(self, device_id: int) -> "Identity | None":
        """Return what a unit with this device ID replies to an Identity Request; None if it does not reply."""
        from roland_cli.sysex.identity import ROLAND_ID, Identity

        if self.family is None:
            return None
        keys = self.keys
        shown_id = keys.identity_device_id[0] if keys.identity_device_id else device_id
        return Identity(shown_id, ROLAND_ID, self.family, keys.member or bytes(2), self.revision)

    @property
    def revision(self) -> bytes:
        """The simulator's firmware: the one that the map gives, or else the newest that it knows of."""
        return self.keys.revision or max((each for spec in self.specs for each in spec.since), default=bytes(4))

    def protocol_of(self, message: bytes) -> Protocol | None:
        """Return that of the map's protocols which has a message's model ID."""
        return next((area.protocol for area in self.areas if area.protocol.owns(message)), None)

    def is_sibling_of(self, other: "Device") -> bool:
        """Return whether two maps have one model ID, so that a unit of either takes the other's messages."""
        return self.protocol == other.protocol

    @functools.cached_property
    def factory_values(self) -> dict[Block, dict[int, bytes]]:
        """The values with which a unit leaves the factory, by offset, where they are not their row's default."""
        values: dict[Block, dict[int, bytes]] = {}
        for path, line in SimulatorKeys(self.keys.simulator, strict=False).start.mapping().items():
            with unless_it_does_not_fit(line, self.keys.source):
                for node in self.resolve(path):
                    for param in node.params():
                        values.setdefault(param.block, {})[param.row.offset] = param.kind.parse(line.text())
        return values

    def factory_bytes(self, block: Block) -> bytes:
        """Return a block as it leaves the factory, as far as the map tells.

        Slots that are edited in place have no edit buffer to give them values, so each is like the first.
        """
        item = block.item
        if item.index and self.is_in_place(item):
            block = next(self.items_in(item.area)).blocks[bisect.bisect_left(item.starts, block.address)]
        if block not in self.factory_values:
            return block.spec.initial
        data = bytearray(block.spec.initial)
        for offset, value in self.factory_values[block].items():
            data[offset : offset + len(value)] = value
        return bytes(data)

    def resolve(self, path: str) -> list[Node]:
        """Return the nodes that a whole path stands for. Short forms are the business of `lookup.words`."""
        return resolve(self.root, path)

    def block(self, path: str) -> Block | None:
        """Return the block that has this path."""
        node = self.root.find(path)
        if not node and self.backup_suffix:
            return unnamed_bits_at(self.root, path)
        return next((block for block in node.blocks if block.path == node.path), None) if node and path else None

    def items_in(self, area: Area) -> Iterator[Item]:
        """Yield an area's items in order."""
        return (node for path in expand(area.pattern) if isinstance(node := self.root.find(path), Item))

    @functools.cached_property
    def items(self) -> list[Item]:
        """The items that a request reaches, by address."""
        return sorted(self.root.items(requestable_only=True), key=lambda item: item.address)

    @functools.cached_property
    def placed(self) -> list[Item]:
        """The items that data can be addressed to: those that a request reaches, and those that none does."""
        unasked = [area for area in self.areas if area.on_panel or area.command or area.only_in_files]
        areas = [area for area in unasked if area.address is not None]
        more = [item for area in areas if area.protocol == self.protocol for item in self.items_in(area)]
        more = [item for item in more if not (item.area.options.by_channel and item.index)]  # they share an address
        return sorted(self.items + more, key=lambda item: item.address)

    @functools.cached_property
    def _starts(self) -> list[int]:
        return [item.address for item in self.placed]

    @functools.lru_cache(maxsize=1 << 14)  # noqa: B019 (maps live as long as the program)
    def locate(self, address: int, item: Item | None = None) -> Block | None:
        """Return the block that holds an address, or else the next one. With `item`, only its blocks count."""
        first = max(0, bisect.bisect_right(self._starts, address) - 1)
        for candidate in [item] if item else self.placed[first : first + 2]:
            blocks = candidate.blocks
            index = bisect.bisect_right(candidate.starts, address) - 1
            for block in blocks[max(0, index - 1) : index + 1][::-1]:  # the one before may overlap
                if address < block.end:
                    return block
            if index + 1 < len(blocks):
                return blocks[index + 1]
        return None

    @functools.cached_property
    def _by_channel(self) -> dict[tuple[int, int], Item]:
        areas = [area for area in self.areas if area.options.by_channel]
        return {(item.address, item.index): item for area in areas for item in self.items_in(area)}

    def item_on_channel(self, message: Message) -> Item | None:
        """Return the item that a message is for, if its device ID stands for a MIDI channel and not for a unit."""
        block = self.locate(message.address) if self._by_channel else None
        if not block or block.item.address > message.address:
            return None
        return self._by_channel.get((block.item.address, message.device_id))

    def is_for_a_channel(self, raw: bytes) -> bool:
        """Return whether a message's device ID stands for a MIDI channel."""
        if not self._by_channel or not self.protocol.owns(raw):
            return False
        return bool(self.item_on_channel(Message(raw[2], DT1, to_int(self.protocol.address_in(raw)), b"")))

    def usual_buffer(self, slot: Item) -> Item | None:
        """Return the first edit buffer of a slot's kind, whether or not it is sounding."""
        loaded = (item for selector in self.selectors for item in selector.loads)
        others = (item for item in self.items if not item.area.is_bank)
        return slot.buffer or next((item for item in (*loaded, *others) if item.layout is slot.layout), None)

    def buffers_like(self, item: Item) -> list[Item]:
        """Return the edit buffers of an item's kind."""
        return [other for other in self.items if other.layout.name == item.layout.name and not other.area.is_bank]

    def buffers_on_channel(self, item: Item, channel_of: Callable[[Listener], int | None]) -> list[Item]:
        """Return the edit buffers that take what is sent to a channel's item. One that is no part's always does."""
        parts = {each.part for each in self.listeners if each.part and channel_of(each) == item.index + 1}
        part_of = {buffer: each.part for each in self.listeners for buffer in each.loads}
        return [buffer for buffer in self.buffers_like(item) if buffer not in part_of or part_of[buffer] in parts]

    def short_command(self, raw: bytes) -> Block | None:
        """Return the block of commands that a DT1 reaches which ends before its data, or within its address.

        A unit acts on such a message as soon as the address tells the command.
        """
        body = raw[4 + len(self.protocol.model_id) : -1]
        if not self.protocol.is_data(raw) or not 1 < len(body) <= self.protocol.address_bytes + 1 or sum(body) % 128:
            return None
        address = to_int(body[:-1].ljust(self.protocol.address_bytes, b"\0"))
        block = self.locate(address)
        return block if block and block.address <= address and block.item.area.command and block.item.changes else None

    @functools.cached_property
    def alternatives(self) -> dict[Item, list[Item]]:
        """Each item of a group of which only one may be loaded, and the others."""
        groups: dict[Item, list[Item]] = {}
        for item in (item for area in self.areas if area.options.either for item in self.items_in(area)):
            if named := item.alternative:
                groups.setdefault(named, [named]).append(item)
        return {item: [other for other in group if other is not item] for group in groups.values() for item in group}

    def may_be_silent(self, item: Item) -> bool:
        """Return whether it is no fault if the unit does not answer for an item."""
        return item in self.alternatives or item.area.options.optional

    @functools.cached_property
    def sure_block(self) -> Block:
        """A small block that should always answer."""
        item = min(self.items, key=self.may_be_silent)
        return min(item.blocks, key=lambda block: (len(block.spec.sizes), block.spec.size))

    @functools.cached_property
    def selectors(self) -> list[Selector]:
        return parse_selectors(self.root, self.keys.selectors, loading=True)

    @functools.cached_property
    def pointers(self) -> list[Selector]:
        return parse_selectors(self.root, self.keys.selectors, loading=False)

    @functools.cached_property
    def in_place(self) -> Selector | None:
        """The selector of the slot that is playing, where sounds have no edit buffer."""
        return parse_in_place(self.root, self.keys.selectors)

    def is_in_place(self, item: Item) -> bool:
        """Return whether an item is a slot that is played and edited where it is stored."""
        return item.area.stored and self.in_place is not None and item.layout.name in self.in_place.kinds

    @functools.cached_property
    def receivers(self) -> list[Receiver]:
        return parse_receivers(self.root, self.keys.selectors)

    @functools.cached_property
    def listeners(self) -> list[Listener]:
        """All that loads or plays a sound: the selectors but for the accessories, and then the receivers."""
        return [*(selector for selector in self.selectors if not selector.accessory), *self.receivers]

    @functools.cached_property
    def sample_items(self) -> dict[str, Item]:
        """The first item of each kind."""
        samples: dict[str, Item] = {}
        for area in self.areas:
            if area.layout.name not in samples:
                samples[area.layout.name] = next(self.items_in(area))
        return samples

    @functools.cached_property
    def panel_modes(self) -> "list[PanelMode]":
        from roland_cli.registry.panel_modes import parse_panel_modes

        return parse_panel_modes(self.keys.panel_modes, self.areas, self.placed)

    def slot(self, numbers: tuple[int, ...], kinds: Collection[str] = ()) -> Item | None:
        """Return the slot that a bank MSB, bank LSB and program select.

        Two kinds may have the same, on different channels.
        """
        for area in sorted(self.areas, key=lambda area: area.layout.name not in kinds) if kinds else self.areas:
            if area.select and area.select[0] == numbers[0]:
                index = (numbers[1] - area.select[1]) * 128 + numbers[2] - area.select[2]
                if 0 <= index < len(paths := expand(area.pattern)):
                    node = self.root.find(paths[index])
                    return node if isinstance(node, Item) else None
        return None

    def slot_shown(self, selector: Selector, data: bytes) -> Item | None:
        """Return the slot that a selector points at, in these bytes of its block."""
        numbers = selector.read(data)
        candidates = [self.slot(numbers) if len(numbers) == 3 else None]
        for area in self.areas:
            if area.options.shown_as:
                candidates += self._slots_shown(area, numbers)
        return next((slot for slot in candidates if slot and selector.shows(slot, data)), None)

    def _slots_shown(self, area: Area, numbers: tuple[int, ...]) -> list[Item]:
        pattern = area.options.shown_as.split()
        text = " ".join("?" if word == "?" else str(number) for word, number in zip(pattern, numbers, strict=False))
        choices = expand(" ".join(pattern))
        node = self.root.find(expand(area.pattern)[choices.index(text)]) if text in choices else None
        return [node] if isinstance(node, Item) else []

    def may_load(self, selector: Selector, slot: Item) -> bool:
        """Return whether a slot's program change, on a selector's channel, may make that load something.

        The selector's own slots may have the very same numbers. Where the map has none for them, that is assumed.
        """
        twin = self.slot(slot.numbers, selector.kinds) if slot.numbers else None
        if twin and twin.layout.name in selector.kinds and selector.takes(twin):
            return True
        has_banks = any(area.select and area.layout.name in selector.kinds for area in self.areas)
        return selector.takes(slot) or not (has_banks or selector.accessory)

    @property
    def backup_suffix(self) -> str:
        """How the name of the instrument's own backup file ends; nothing if it writes none."""
        name = self.keys.backup.get("name").text()
        return f".{name.lower()}" if name else ""

    def loaded_by(self, selectors: Iterable[Selector]) -> list[Item]:
        """Return the edit buffers that these selectors replace, and those that the buffers' own then replace."""
        items = list(dict.fromkeys(item for selector in selectors for item in selector.loads))
        for item in items:  # the list grows
            items += [i for s in self.selectors if s.block.item is item for i in s.loads if i not in items]
        return items

    @functools.cached_property
    def controls(self) -> "dict[str, Control]":
        from roland_cli.registry.controls import parse_control

        values = self.keys.values.mapping()
        declared = self.keys.controls.mapping()
        return {name.lower(): parse_control(name, line, values) for name, line in declared.items()}

    def summary(self, item: Item) -> list[Param]:
        """Return the values that tell an item that has no name."""
        paths = split_outside(self.keys.summary.get(item.layout.name).text())
        return [node for path in paths for node in resolve(item, path) if isinstance(node, Param)]

    def is_sound(self, item: Item) -> bool:
        """Return whether an item is something to collect, and not settings."""
        banked = any(area.layout.name == item.layout.name and area.is_bank for area in self.areas)
        return banked or item.name_param is not None
