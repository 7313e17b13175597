"""A map's pages file: for each kind of item, its pages, its knobs and the phrase that suits it."""

import functools
from pathlib import Path

from roland_cli.disk.yamltree import MAX_DEPTH, Tree
from roland_cli.registry.mapfile.lazy_yaml import read_map_file
from roland_cli.registry.mapfile.shipped import SHIPPED, side_file
from roland_cli.registry.tree import Folder, Item

FORMAT = 2  # format 1 has no sketches, diagrams, mixers, clips or glossary
SHIPPED_PAGES = SHIPPED / "pages"
_OF_A_KIND = ("columns", "pages", "knobs", "phrase", "hold", "clip", "category")


@functools.cache
def _read(path: Path) -> Tree:
    tree = read_map_file(path)
    tree.need("format")
    tree.check_format(FORMAT)
    tree.mapping(("format", "include", "phrases", "sounding", "kinds", "shapes", "diagrams", "glossary", "categories"))
    return tree


@functools.cache
def files_of(root: Folder) -> list[Tree]:
    """Return the defaults, then what the map's file includes, then that file. A later one wins."""
    trees: list[Tree] = []
    line = root.keys.pages
    shipped = SHIPPED
    while line.text():
        if len(trees) > MAX_DEPTH:
            raise line.error("this file includes itself.")
        trees.insert(0, _read(side_file(line.text(), line, shipped)))
        line = trees[0].get("include")
        shipped = SHIPPED_PAGES
    return [_read(SHIPPED_PAGES / "default.yaml"), *trees]


def declared(item: Item, key: str) -> Tree:
    """Return what the files say of an item's kind under a key; an empty value if they say nothing."""
    kinds = [tree.get("kinds").get(item.layout.name) for tree in files_of(item.root)]
    saying = [kind for kind in kinds if key in kind.mapping(_OF_A_KIND)]
    return (saying or kinds)[-1].get(key)


@functools.cache
def entries(root: Folder, key: str) -> dict[str, Tree]:
    """Return what a map's files list under a key, such as their phrases, by name."""
    return {name: line for tree in files_of(root) for name, line in tree.get(key).mapping().items()}
