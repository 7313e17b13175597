"""A names file before anything is made of it. This much is cheap enough for every Tab."""

import functools

from roland_cli.disk.yamltree import Tree
from roland_cli.registry.mapfile.braces import expand
from roland_cli.registry.mapfile.lazy_yaml import read_map_file
from roland_cli.registry.mapfile.lines import located
from roland_cli.registry.mapfile.shipped import SHIPPED, side_file
from roland_cli.registry.specs import BlockSpec, Layout
from roland_cli.registry.tree import Block, Folder, Group, Node, Param


@functools.cache
def names_tree(root: Folder) -> Tree:
    """Return the map's names file as a tree, which is empty if the map has none."""
    line = root.keys.names
    if not line.text():
        return line
    path = side_file(line.text(), line, SHIPPED)
    return read_map_file(path)


def lines_for(section: Tree, spec: BlockSpec | Layout) -> list[tuple[str, Tree]]:
    """Return a section's lines for a kind of block or sound, each with what follows that kind's name."""
    found = []
    for key, line in section.mapping().items():
        blocks, _, rest = key.partition(".")
        if spec.name in map(str.strip, blocks.split(",")):
            found.append((rest, line))
    return found


def gathered_lines(group: Group) -> list[tuple[str, Tree]]:
    """Return the lines that give a kind of sound names across its blocks."""
    return lines_for(names_tree(group.item.root).get("gathered"), group.layout)


def own_block(node: Node) -> Block | None:
    """Return the block that has a node's path: itself, or its common block."""
    parts = node.parts if isinstance(node, Group) else [node]
    return next((part for part in parts if isinstance(part, Block) and part.path == node.path), None)


def may_follow(block: Block, start: str) -> bool:
    """Return whether a name below a block may start so.

    Only its table knows the names of an effect that fills the block.
    """
    tree = names_tree(block.item.root)
    for section in ("effects", "choices"):
        for pattern, line in lines_for(tree.get(section), block.spec):
            with located(line):
                if not pattern or any(name.lower().startswith(start.lower()) for name in expand(pattern)):
                    return True
    return False


def may_name_values(param: Param) -> bool:
    """Return whether a row may be an effect's type, or take a list's names besides its own values."""
    effects = lines_for(names_tree(param.block.item.root).get("effects"), param.block.spec)
    names = list(filter(None, (param.row.name, param.row.alias)))
    return any(name in line.text() for name in names for _, line in effects) or any(
        may_follow(param.block, name) for name in names
    )
