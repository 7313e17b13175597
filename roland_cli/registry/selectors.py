"""Bank and program numbers: where they live, and which edit buffers they load."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from roland_cli.disk.yamltree import Tree
from roland_cli.errors import UsageError
from roland_cli.registry import lines
from roland_cli.registry.braces import expand, split_outside
from roland_cli.registry.paths import resolve
from roland_cli.registry.tree import Block, Folder, Item, Node, Param


class Selector(NamedTuple):
    numbers: list[Param]  # bank MSB, bank LSB and program, in one block
    loads: list[Item]
    channel: Param | int | None
    part: int | None

    @property
    def block(self) -> Block:
        return self.numbers[0].block

    def read(self, data: bytes) -> tuple[int, ...]:
        """The three numbers in the block's bytes."""
        return tuple(data[param.row.offset] for param in self.numbers)

    def takes(self, slot: Item) -> bool:
        """Whether it can load a slot. One that has no layout is taken on trust."""
        return not slot.blocks or any(item.layout.name == slot.layout.name for item in self.loads)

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
    if not isinstance(node, Param) or node.kind.size != 1:
        raise ValueError(f"{path} should be a parameter of one byte.")
    return node


def _selectors(root: Folder, entry: Tree, part: int | None) -> Iterator[Selector]:
    at, numbers, loads, channel = (
        entry.get(key).text().replace("{n}", str(part)) for key in ("at", "numbers", "loads", "channel")
    )
    buffers = [node for path in split_outside(loads) for node in _nodes(root, path)]
    items = [node for node in buffers if isinstance(node, Item)]
    listens = lines.whole_number(channel, 1, 16) if channel.isdigit() else _param(root, channel) if channel else None
    for node in _nodes(root, at):
        params = [_param(node, name) for name in split_outside(numbers)]
        if len(params) != 3 or len({param.block for param in params}) != 1 or len(items) != len(buffers):
            raise ValueError("a selector has three numbers in one block, and loads whole items.")
        yield Selector(params, items, listens, part)


def parse_selectors(root: Folder, section: Tree, loading: bool) -> list[Selector]:
    """The selectors that load an edit buffer, or else those that only point at a slot."""
    selectors: list[Selector] = []
    for entry in section.entries():
        if ("loads" in entry.mapping(("parts", "at", "numbers", "loads", "channel"))) == loading:
            with lines.located(entry):
                parts = entry.get("parts").text()
                for part in map(int, expand(f"{{{parts}}}")) if parts else [None]:
                    selectors += _selectors(root, entry, part)
    return selectors
