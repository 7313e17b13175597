"""One instrument, as its map describes it."""

import bisect
import functools
from collections.abc import Collection, Iterable, Iterator
from typing import TYPE_CHECKING

from roland_cli.disk.yamltree import Tree
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import expand, split_outside
from roland_cli.registry.panel_modes import PanelMode, parse_panel_modes
from roland_cli.registry.paths import resolve
from roland_cli.registry.selectors import Receiver, Selector, parse_receivers, parse_selectors
from roland_cli.registry.specs import Area, BlockSpec
from roland_cli.registry.tree import Block, Folder, Item, Node, Param
from roland_cli.sysex.identity import ROLAND_ID, Identity
from roland_cli.sysex.messages import DEFAULT_DEVICE_ID, Protocol
from roland_cli.sysex.numbers import parse_address, parse_hex

if TYPE_CHECKING:
    from roland_cli.registry.controls import Control


REACHES = ("blocks", "items", "banks")  # how far a run of packets goes before the next one starts afresh


def parse_reach(text: str) -> str:
    if text not in REACHES:
        raise ValueError(f"'{text}' should be one of {', '.join(REACHES)}.")
    return text


class Device:
    def __init__(self, key: str, source: Tree, protocol: Protocol, specs: list[BlockSpec], areas: list[Area]) -> None:
        self.key = key
        self.source = source
        self.protocol = protocol
        self.specs = specs
        self.areas = areas
        self.root = Folder(None, "", "", [(area, 0) for area in areas])
        self.root.source = source
        self.name = source.need("name").text()
        self.aliases = [alias.strip() for alias in source.get("aliases").text().split(",") if alias.strip()]
        self.checked = source.get("checked", "not checked").text()
        self.write_button = source.get("write_button").text()
        self.beyond_midi = source.get("beyond_midi").text()
        self.power_off = source.get("power_off").text()
        self.packet = self._number("packet", 256, 16, 65536)
        self.gap = self._number("gap", 20, 0, 10_000) / 1000
        self.value_gap = self._number("value_gap", round(self.gap * 1000), 0, 10_000) / 1000
        self.caution = source.get("caution").text()
        with lines.located(packets := source.get("packets", "blocks")):
            self.packets = parse_reach(packets.text())
        self.request_gap = self._number("request_gap", 0, 0, 10_000) / 1000
        self.load_time = self._number("load_time", 100, 0, 10_000) / 1000
        self.one_at_a_time = lines.is_yes(source.get("one_at_a_time"))
        with lines.located(ids := source.get("device_ids", "10-1F")):
            first, _, last = ids.text().partition("-")
            self.device_ids = range(parse_address(first), parse_address(last or first) + 1)
            if not self.device_ids or self.device_ids[-1] > 0x7E:
                raise ValueError("device IDs run upwards, from 00 to 7E at the most.")
        self.default_id = DEFAULT_DEVICE_ID if DEFAULT_DEVICE_ID in self.device_ids else self.device_ids[0]
        self.family = self._bytes("family", 2) if "family" in source.mapping() else None

    def _number(self, key: str, default: int, low: int, high: int) -> int:
        with lines.located(line := self.source.get(key, str(default))):
            return lines.whole_number(line.text(), low, high)

    def _bytes(self, key: str, count: int, default: int = 0) -> bytes:
        with lines.located(line := self.source.get(key, f"{default:02X}" * count)):
            if len(data := parse_hex(line.text())) != count:
                raise ValueError(f"'{key}' has {count} bytes.")
            return data

    def identity(self, device_id: int) -> Identity | None:
        """What a unit with this device ID replies to an Identity Request."""
        if self.family is None:
            return None
        shown_id = self._bytes("identity_device_id", 1, device_id)[0]
        return Identity(shown_id, ROLAND_ID, self.family, self._bytes("member", 2), self._bytes("revision", 4))

    def resolve(self, path: str) -> list[Node]:
        return resolve(self.root, path)

    def block(self, path: str) -> Block | None:
        """The block that has this path."""
        node = self.root.find(path)
        if not node and self.backup_suffix:
            from roland_cli.registry.unnamed_bits import unnamed_bits_at

            return unnamed_bits_at(self.root, path)
        return next((block for block in node.blocks if block.path == node.path), None) if node and path else None

    def items_in(self, area: Area) -> Iterator[Item]:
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
        return sorted(self.items + more, key=lambda item: item.address)

    @functools.cached_property
    def _starts(self) -> list[int]:
        return [item.address for item in self.placed]

    def locate(self, address: int, item: Item | None = None) -> Block | None:
        """The block that holds an address, or else the next one: in the given item, or in any that has an address."""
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
    def alternatives(self) -> dict[Item, list[Item]]:
        """Each item of a group of which only one may be loaded, and the others."""
        groups: dict[Item, list[Item]] = {}
        for item in (item for area in self.areas if "either" in area.options for item in self.items_in(area)):
            if named := item.related("either"):
                groups.setdefault(named, [named]).append(item)
        return {item: [other for other in group if other is not item] for group in groups.values() for item in group}

    def may_be_silent(self, item: Item) -> bool:
        return item in self.alternatives or "optional" in item.area.options

    @functools.cached_property
    def sure_block(self) -> Block:
        """A small block that should always answer."""
        item = min(self.items, key=self.may_be_silent)
        return min(item.blocks, key=lambda block: (len(block.spec.sizes), block.spec.size))

    @functools.cached_property
    def selectors(self) -> list[Selector]:
        return parse_selectors(self.root, self.source.get("selectors"), loading=True)

    @functools.cached_property
    def pointers(self) -> list[Selector]:
        return parse_selectors(self.root, self.source.get("selectors"), loading=False)

    @functools.cached_property
    def receivers(self) -> list[Receiver]:
        return parse_receivers(self.root, self.source.get("selectors"))

    @functools.cached_property
    def panel_modes(self) -> list[PanelMode]:
        return parse_panel_modes(self)

    def slot(self, numbers: tuple[int, ...], kinds: Collection[str] = ()) -> Item | None:
        """The slot that a bank MSB, bank LSB and program select. Two kinds may have the same, on different channels."""
        for area in sorted(self.areas, key=lambda area: area.layout.name not in kinds) if kinds else self.areas:
            if area.select and area.select[0] == numbers[0]:
                index = (numbers[1] - area.select[1]) * 128 + numbers[2] - area.select[2]
                if 0 <= index < len(paths := expand(area.pattern)):
                    node = self.root.find(paths[index])
                    return node if isinstance(node, Item) else None
        return None

    def slot_shown(self, selector: Selector, data: bytes) -> Item | None:
        """The slot that a selector points at, in these bytes of its block."""
        numbers = selector.read(data)
        candidates = [self.slot(numbers) if len(numbers) == 3 else None]
        for area in self.areas:
            if "shown_as" in area.options:
                candidates += self._slots_shown(area, numbers)
        return next((slot for slot in candidates if slot and selector.shows(slot, data)), None)

    def _slots_shown(self, area: Area, numbers: tuple[int, ...]) -> list[Item]:
        pattern = area.options["shown_as"].split()
        text = " ".join("?" if word == "?" else str(number) for word, number in zip(pattern, numbers, strict=False))
        choices = expand(" ".join(pattern))
        node = self.root.find(expand(area.pattern)[choices.index(text)]) if text in choices else None
        return [node] if isinstance(node, Item) else []

    def may_load(self, selector: Selector, slot: Item) -> bool:
        """Whether a slot's program change may make a selector load something, if it comes on the selector's channel.

        Where the map has no bank numbers for the selector's own slots, they may be the very same.
        """
        has_banks = any(area.select and area.layout.name in selector.kinds for area in self.areas)
        return selector.takes(slot) or not (has_banks or selector.accessory)

    @property
    def backup_suffix(self) -> str:
        """How the name of the instrument's own backup file ends; nothing if it writes none."""
        name = self.source.get("backup").get("name").text()
        return f".{name.lower()}" if name else ""

    def loaded_by(self, selectors: Iterable[Selector]) -> list[Item]:
        """The edit buffers that these selectors replace, and those that the buffers' own selectors replace in turn."""
        items = list(dict.fromkeys(item for selector in selectors for item in selector.loads))
        for item in items:  # the list grows
            items += [i for s in self.selectors if s.block.item is item for i in s.loads if i not in items]
        return items

    @functools.cached_property
    def controls(self) -> "dict[str, Control]":
        from roland_cli.registry.controls import parse_control

        values = self.source.get("values").mapping()
        declared = self.source.get("controls").mapping()
        return {name.lower(): parse_control(name, line, values) for name, line in declared.items()}

    def summary(self, item: Item) -> list[Param]:
        """The values that tell an item that has no name."""
        paths = split_outside(self.source.get("summary").get(item.layout.name).text())
        return [node for path in paths for node in resolve(item, path) if isinstance(node, Param)]

    def is_sound(self, item: Item) -> bool:
        """Whether an item is something to collect, and not settings."""
        banked = any(area.layout.name == item.layout.name and (area.stored or area.preset) for area in self.areas)
        return banked or item.name_param is not None
