"""The rows that choose a sound: where they live, and which edit buffers they load."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from roland_cli.disk.yamltree import Tree
from roland_cli.errors import UsageError
from roland_cli.registry import lines
from roland_cli.registry.braces import expand, split_outside
from roland_cli.registry.paths import resolve
from roland_cli.registry.tree import Block, Folder, Item, Node, Param
from roland_cli.registry.values import Choice

_KEYS = ("parts", "at", "numbers", "loads", "points_at", "channel", "accessory")


def _choice(param: Param) -> Choice:
    assert isinstance(param.kind, Choice)
    return param.kind


class Selector(NamedTuple):
    numbers: list[Param]  # any rows of one block; most often bank MSB, bank LSB and program
    loads: list[Item]
    channel: Param | int | None = None
    part: int | None = None
    kinds: tuple[str, ...] = ()  # the layouts of the slots that it chooses; none for any
    accessory: bool = False  # it loads an arpeggio or the like, and no program change reaches it

    @property
    def block(self) -> Block:
        return self.numbers[0].block

    def read(self, data: bytes) -> tuple[int, ...]:
        """Its raw numbers in the block's bytes. A row that a shorter block lacks gives -1."""
        values = ((param, data[param.row.offset : param.row.end]) for param in self.numbers)
        return tuple(_choice(param).decode(value) if value else -1 for param, value in values)

    def takes(self, slot: Item) -> bool:
        """Whether it can choose a slot. One that has no layout is taken on trust."""
        if self.accessory or len(slot.shown_as or self.numbers) != len(self.numbers):
            return False
        return not slot.blocks or not self.kinds or slot.layout.name in self.kinds

    def shows(self, slot: Item, data: bytes) -> bool:
        """Whether the block's bytes say that this slot is the chosen one."""
        if not slot.shown_as or not self.takes(slot):
            return False
        return all(wanted in (None, found) for wanted, found in zip(slot.shown_as, self.read(data), strict=True))

    def choosing(self, slot: Item) -> list[tuple[Param, bytes]]:
        """The values that choose a slot."""
        pairs = zip(self.numbers, slot.shown_as or (), strict=True)
        return [(param, _choice(param).encode(raw)) for param, raw in pairs if raw is not None]

    def listens(self, bytes_of: Callable[[Block], bytes]) -> int | None:
        """Its channel, from 1 to 16; None if it has none, or that is OFF."""
        if not isinstance(self.channel, Param):
            return self.channel
        shown = self.channel.kind.show(bytes_of(self.channel.block)[self.channel.row.offset : self.channel.row.end])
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


def _selectors(root: Folder, entry: Tree, part: int | None) -> Iterator[Selector]:
    at, numbers, loads, channel = (
        entry.get(key).text().replace("{n}", str(part)) for key in ("at", "numbers", "loads", "channel")
    )
    buffers = [node for path in split_outside(loads) for node in _nodes(root, path)]
    items = [node for node in buffers if isinstance(node, Item)]
    kinds = tuple(split_outside(entry.get("points_at").text()) or [item.layout.name for item in items])
    listens = lines.whole_number(channel, 1, 16) if channel.isdigit() else _param(root, channel) if channel else None
    for node in _nodes(root, at):
        params = [_param(node, name) for name in split_outside(numbers)]
        if len({param.block for param in params}) != 1 or len(items) != len(buffers):
            raise ValueError("a selector has its numbers in one block, and loads whole items.")
        yield Selector(params, items, listens, part, kinds, lines.is_yes(entry.get("accessory")))


def parse_selectors(root: Folder, section: Tree, loading: bool) -> list[Selector]:
    """The selectors that load an edit buffer, or else those that only point at a slot."""
    selectors: list[Selector] = []
    for entry in section.entries():
        if ("loads" in entry.mapping(_KEYS)) == loading:
            with lines.located(entry):
                parts = entry.get("parts").text()
                for part in map(int, expand(f"{{{parts}}}")) if parts else [None]:
                    selectors += _selectors(root, entry, part)
    return selectors
