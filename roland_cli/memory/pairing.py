"""Matching one place with another of its kind, and moving bytes between the two."""

from collections.abc import Iterable

from roland_cli.errors import UsageError, join_truncated, plural
from roland_cli.memory.image import Image, by_item, extract, set_value, value_of
from roland_cli.registry.tree import Block, Folder, Group, Node, Param, items_of

Pair = tuple[Node, Node]


def expand_banks(nodes: Iterable[Node]) -> list[Node]:
    """Return the nodes, with each bank spelled out as its slots."""
    return [unit for node in nodes for unit in (items_of(node) if isinstance(node, Folder) else [node]) if unit.blocks]


def kind_of(node: Node) -> str:
    """Return words for what kind of thing a node is, for a message."""
    if isinstance(node, Param):
        return f"value of {node.kind.describe()}"
    return node.layout.name if isinstance(node, Group) else node.blocks[0].spec.name


def alike(one: Node, other: Node) -> bool:
    """Return whether one node's bytes fit the other."""
    if isinstance(one, Param) or isinstance(other, Param):
        return isinstance(one, Param) and isinstance(other, Param) and one.kind is other.kind
    return [block.spec for block in one.blocks] == [block.spec for block in other.blocks]


def following(first: Node, count: int) -> list[Node]:
    """Return a node and the siblings of its kind after it, up to `count` in all."""
    siblings = (
        [node for node in first.parent.children.values() if node.pattern == first.pattern] if first.parent else []
    )
    start = [node.path for node in siblings].index(first.path)
    return siblings[start : start + count]


def pair_up(sources: list[Node], targets: list[Node]) -> list[Pair]:
    """Pair each source with its target. One source may fill many targets; otherwise there are as many of each."""
    if len(sources) == 1:
        sources = sources * len(targets)
    for source, target in zip(sources, targets, strict=False):
        if not alike(source, target):
            raise UsageError(f"{source.path} ({kind_of(source)}) does not fit {target.path} ({kind_of(target)}).")
    if len(sources) != len(targets) or not sources:
        run = following(targets[0], len(sources)) if targets and sources else []
        hint = f", such as {run[0].path}-{run[-1].name}" if len(run) == len(sources) > 1 else ""
        raise UsageError(
            f"{plural(len(sources), 'source')} ({join_truncated((node.path for node in sources), 3)}) cannot go to "
            f"{plural(len(targets), 'place')}. Name one source, or as many places{hint}."
        )
    return list(zip(sources, targets, strict=True))


def counterparts(image: Image, target: Node) -> list[Node]:
    """Return what an image holds that could go to a target: the same part of each item of the target's kind."""
    item = target.blocks[0].item
    below = target.path[len(item.path) + 1 :]
    found = (other.find(below) for other in by_item(image) if alike(other, item))
    same = [node for node in found if node and extract(image, [node])]
    if same or isinstance(target, Param) or not below:
        return same
    return [block for block in image if alike(block, target)]


def block_pairs(pairs: Iterable[Pair]) -> list[tuple[Block, Block]]:
    """Return each source block with its target block."""
    return [both for one, other in pairs for both in zip(one.blocks, other.blocks, strict=True)]


def moved(image: Image, pairs: Iterable[Pair]) -> Image:
    """Return the sources' bytes at the targets' addresses."""
    result: Image = {}
    for source, target in pairs:
        if isinstance(source, Param) and isinstance(target, Param):
            if (value := value_of(image, source)) is not None:
                set_value(result, target, value)
        else:
            result.update({there: image[here] for here, there in block_pairs([(source, target)]) if here in image})
    return result
