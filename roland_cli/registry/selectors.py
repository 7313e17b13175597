"""The rows that choose a sound: where they live, and which edit buffers they load."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from roland_cli.disk.yamltree import Tree
from roland_cli.errors import UsageError
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import expand, split_outside
from roland_cli.registry.paths import resolve
from roland_cli.registry.tree import Block, Folder, Item, Node, Param
from roland_cli.registry.values.kinds import Choice

_KEYS = ("parts", "at", "numbers", "loads", "points_at", "channel", "accessory", "implied")


def _choice(param: Param) -> Choice:
    assert isinstance(param.kind, Choice)
    return param.kind


class Selector(NamedTuple):
    numbers: list[Param]  # any rows of one block; most often bank MSB, bank LSB and program
    loads: list[Item]
    channel: Param | int | None = None
    part: int | None = None
    kinds: tuple[str, ...] = ()  # the layouts, or the banks, of the slots that it chooses; none for any
    accessory: bool = False  # it loads an arpeggio or the like, and no program change reaches it
    into: Node | None = None  # where the sound goes, if that is only a part of the one item in `loads`
    implied: tuple[int, ...] = ()  # the first numbers of `shown_as`, where no row holds them

    @property
    def block(self) -> Block:
        return self.numbers[0].block

    def read(self, data: bytes) -> tuple[int, ...]:
        """Its raw numbers in the block's bytes. A row that a shorter block lacks gives -1."""
        values = ((param, data[param.row.offset : param.row.end]) for param in self.numbers)
        return self.implied + tuple(_choice(param).decode(value) if value else -1 for param, value in values)

    def takes(self, slot: Item) -> bool:
        """Whether it can choose a slot. One that has no layout is taken on trust."""
        shown = slot.shown_as
        skipped = len(self.implied)
        if self.accessory or (shown and (shown[:skipped], len(shown) - skipped) != (self.implied, len(self.numbers))):
            return False
        is_of_its_kind = slot.layout.name in self.kinds or slot.path.rpartition(".")[0] in self.kinds
        return not slot.blocks or not self.kinds or is_of_its_kind

    def shows(self, slot: Item, data: bytes) -> bool:
        """Whether the block's bytes say that this slot is the chosen one."""
        if not slot.shown_as or not self.takes(slot):
            return False
        return all(wanted in (None, found) for wanted, found in zip(slot.shown_as, self.read(data), strict=True))

    def choosing(self, slot: Item) -> list[tuple[Param, bytes]]:
        """The values that choose a slot."""
        pairs = zip(self.numbers, (slot.shown_as or ())[len(self.implied) :], strict=True)
        return [(param, _choice(param).encode(raw)) for param, raw in pairs if raw is not None]

    def listens(self, bytes_of: Callable[[Block], bytes]) -> int | None:
        """Its channel, from 1 to 16; None if it has none, or that is OFF."""
        return _channel_number(self.channel, bytes_of)

    def buffer_for(self, slot: Item) -> Node | None:
        """Where it puts a slot's sound."""
        if self.into:
            return self.into if slot.layout.name in self.kinds else None
        return next((item for item in self.loads if slot.blocks and item.layout.name == slot.layout.name), None)


class Receiver(NamedTuple):
    """An edit buffer that a program change loads, where no row shows which slot it was."""

    buffer: Item
    kind: str  # the layout of the slots
    channel: Param | int | None  # None if it follows the device ID
    part: int | None

    def listens(self, bytes_of: Callable[[Block], bytes], device_id: int) -> int | None:
        return device_id % 16 + 1 if self.channel is None else _channel_number(self.channel, bytes_of)

    def places(self, slot: Item) -> dict[Block, Block]:
        """The block of the buffer that starts with each block of a slot. A part's buffer may lack some."""
        below = {block.path.removeprefix(self.buffer.path): block for block in self.buffer.blocks}
        return {block: below[path] for block in slot.blocks if (path := block.path.removeprefix(slot.path)) in below}


def _channel_number(channel: Param | int | None, bytes_of: Callable[[Block], bytes]) -> int | None:
    if not isinstance(channel, Param):
        return channel
    shown = channel.kind.show(bytes_of(channel.block)[channel.row.offset : channel.row.end])
    return int(shown) if shown.isdigit() and 1 <= int(shown) <= 16 else None


def _nodes(root: Node, path: str) -> list[Node]:
    try:
        return resolve(root, path)
    except UsageError as error:
        raise ValueError(error) from None


def _param(root: Node, path: str) -> Param:
    node = _nodes(root, path)[0]
    if not isinstance(node, Param) or not isinstance(node.kind, Choice):
        raise ValueError(f"{path} should be a parameter that holds a number.")
    return node


def _channel(root: Folder, text: str) -> Param | int | None:
    if text.isdigit():
        return lines.whole_number(text, 1, 16)
    return _param(root, text) if text else None


def _parts(entry: Tree) -> list[int | None]:
    parts = entry.get("parts").text()
    return [int(part) for part in expand(f"{{{parts}}}")] if parts else [None]


def _selectors(root: Folder, entry: Tree, part: int | None) -> Iterator[Selector]:
    at, numbers, loads, channel = (
        entry.get(key).text().replace("{n}", str(part)) for key in ("at", "numbers", "loads", "channel")
    )
    buffers = [node for path in split_outside(loads) for node in _nodes(root, path)]
    items = [node for node in buffers if isinstance(node, Item)]
    kinds = tuple(split_outside(entry.get("points_at").text()) or [item.layout.name for item in items])
    into = buffers[0] if len(buffers) == 1 and isinstance(buffers[0], Block) else None
    if into:
        items = [into.item]
        kinds = (into.spec.name,)
    accessory = lines.is_yes(entry.get("accessory"))
    implied = tuple(lines.whole_number(word, 0, 127) for word in entry.get("implied").text().split())
    if implied and buffers:
        raise ValueError("'implied' is for selectors that load nothing.")
    for node in _nodes(root, at):
        params = [_param(node, name) for name in split_outside(numbers)]
        if len({param.block for param in params}) != 1 or len(items) != len(buffers):
            raise ValueError("a selector has its numbers in one block, and loads whole items or one block.")
        yield Selector(params, items, _channel(root, channel), part, kinds, accessory, into, implied)


def parse_selectors(root: Folder, section: Tree, loading: bool) -> list[Selector]:
    """The selectors that load an edit buffer, or else those that only point at a slot."""
    selectors: list[Selector] = []
    for entry in section.entries():
        if ("loads" in entry.mapping(_KEYS)) == loading and not _is_receiver(entry):
            with lines.located(entry):
                for part in _parts(entry):
                    selectors += _selectors(root, entry, part)
    return selectors


def _is_receiver(entry: Tree) -> bool:
    return entry.mapping().keys().isdisjoint(("at", "numbers"))


def parse_receivers(root: Folder, section: Tree) -> list[Receiver]:
    """The entries among the selectors that have no rows."""
    receivers = []
    for entry in filter(_is_receiver, section.entries()):
        with lines.located(entry):
            for part in _parts(entry):
                loads, channel = (entry.need(key).text().replace("{n}", str(part)) for key in ("loads", "channel"))
                if not isinstance(buffer := root.find(loads), Item):
                    raise ValueError("a selector without rows loads one whole item.")
                kind = entry.get("points_at", buffer.layout.name).text()
                listens = None if channel == "device_id" else _channel(root, channel)
                receivers.append(Receiver(buffer, kind, listens, part))
    return receivers
