"""Many blocks in a few words."""

import itertools
from collections.abc import Iterable

from roland_cli.errors import join_truncated
from roland_cli.memory.image import blocks_by_item
from roland_cli.registry.tree import Block, Item


def _paths(items: list[Item]) -> list[str]:
    """Neighbouring slots of one bank become a range."""
    indexes = [item.index for item in items]
    if len(items) > 2 and indexes == list(range(indexes[0], indexes[-1] + 1)):
        return [f"{items[0].path}-{items[-1].name}"]
    return [item.path for item in items]


def in_brief(blocks: Iterable[Block], most: int = 40) -> str:
    """Return paths that can be typed: whole items where all their blocks are meant, and ranges of slots."""
    of_item = blocks_by_item(blocks)
    whole = [item for item, own in of_item.items() if len(own) == len(item.blocks)]
    runs = itertools.groupby(whole, key=lambda item: (item.parent, item.area.pattern))
    paths = [path for _, run in runs for path in _paths(list(run))]
    paths += [block.path for item, own in of_item.items() if len(own) < len(item.blocks) for block in own]
    return join_truncated(paths, most)
