"""Names that reach across a sound's blocks: a layer as the panel has it, and a value that several rows follow."""

import re
from collections.abc import Iterable, Iterator

from roland_cli.disk.yamltree import Tree
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import expand, split_outside
from roland_cli.registry.names.nodes import named_below
from roland_cli.registry.names.outline import gathered_lines
from roland_cli.registry.tree import Block, Group, Node, Param
from roland_cli.registry.values.kinds import Choice

_FOLLOWER = re.compile(r"(\S+)(?:\s+([-+]\d{1,5}))?", re.ASCII)


def _all_children(places: Iterable[Node]) -> dict[str, Node]:
    """The first place that has a name wins."""
    children: dict[str, Node] = {}
    for place in places:
        children |= {name: child for name, child in place.children.items() if name not in children}
    return children


def _first_child(places: Iterable[Node], name: str) -> Node | None:
    return next((child for place in places if (child := place.child(name))), None)


class Gathering(Node):
    """A name for several blocks, below which stands all that is below any of them. The first that has a name wins."""

    def __init__(self, parent: Group, name: str, parts: list[Block]) -> None:
        super().__init__(parent, name, name)
        self._parts = parts

    @property
    def blocks(self) -> list[Block]:
        return self._parts

    def _places(self) -> Iterator[Node]:
        yield from self._parts
        yield from filter(None, map(named_below, self._parts))

    @property
    def children(self) -> dict[str, Node]:
        return _all_children(self._places())

    def child(self, name: str) -> Node | None:
        return _first_child(self._places(), name)


class Leader(Param):
    """A row under a name of its own. Setting it by that name sets its followers too, each a fixed distance away."""

    has_followers = True

    def __init__(self, parent: Group, name: str, row: Param, followers: list[tuple[Param, int]]) -> None:
        super().__init__(row.block, row.row)
        self.name = self.pattern = name
        self.path = f"{parent.path}.{name}"
        self.followers = followers


def followers_of(node: Node, value: bytes) -> list[tuple[Param, bytes]]:
    """Return what else is set when a node gets this value. A follower stops at the end of its range."""
    if not isinstance(node, Leader) or not isinstance(node.kind, Choice):
        return []
    raw = node.kind.decode(value)
    return [
        (param, param.kind.encode(min(max(raw + distance, param.kind.low), param.kind.high)))
        for param, distance in node.followers
        if isinstance(param.kind, Choice)
    ]


def _number_below(group: Group, path: str) -> Param:
    node = group.find(path)
    if not isinstance(node, Param) or not isinstance(node.kind, Choice):
        raise ValueError(f"'{path}' is no row of a {group.layout.name} that holds a number.")
    return node


def _leader(group: Group, name: str, path: str, listed: str) -> Leader:
    followers = []
    for text in split_outside(listed):
        match = _FOLLOWER.fullmatch(text)
        if not match:
            raise ValueError("write each follower as its path and its distance, as in 'layer1.lowest +1'.")
        followers += [(_number_below(group, each), int(match[2] or 0)) for each in expand(match[1])]
    return Leader(group, name, _number_below(group, path), followers)


def _gathering(group: Group, name: str, paths: list[str]) -> Gathering:
    parts = [node for path in paths if isinstance(node := group.find(path), Block)]
    if len(parts) < len(paths):
        raise ValueError(f"each of {', '.join(paths)} must be a block of a {group.layout.name}.")
    return Gathering(group, name, parts)


def _declared(group: Group, pattern: str, line: Tree) -> Iterator[Gathering | Leader]:
    paths, *rest = lines.fields(line)
    options = lines.options(rest, ("with",))
    if not pattern:
        yield _gathering(group, "", split_outside(paths))
        return
    names = expand(pattern)
    columns = [expand(each) for each in split_outside(paths)]
    if not columns or any(len(column) != len(names) for column in columns):
        raise ValueError("write 'LAYOUT.NAME: BLOCKS', with braces that count alike.")
    for name, *own in zip(names, *columns, strict=True):
        if group.child(name):
            raise ValueError(f"a {group.layout.name} has something called '{name}' already.")
        yield (
            _leader(group, name, ", ".join(own), options["with"]) if "with" in options else _gathering(group, name, own)
        )


def gathered_in(node: Node) -> dict[str, Gathering | Leader]:
    """Return what the map's names file gathers below a node, by its name in small letters.

    A gathering without a name has what also stands directly below the node.
    """
    found: dict[str, Gathering | Leader] = {}
    if isinstance(node, Group):
        for pattern, line in gathered_lines(node):
            with lines.located(line):
                found |= {each.name.lower(): each for each in _declared(node, pattern, line)}
    return found


class _Names(Node):
    """A node's gathered names, then those of its own block, and then those that are lifted from its other blocks."""

    def __init__(self, node: Node, gathered: dict[str, Gathering | Leader]) -> None:
        super().__init__(node.parent, node.name, node.pattern)
        self._gathered = {name: each for name, each in gathered.items() if name}
        self._places = list(filter(None, [named_below(node), gathered.get("")]))

    @property
    def children(self) -> dict[str, Node]:
        return self._gathered | _all_children(self._places)

    def child(self, name: str) -> Node | None:
        return self._gathered.get(name.lower()) or _first_child(self._places, name)


def names_below(node: Node) -> Node | None:
    """Return a node with the same path, whose children are all the names that it has besides the map's own."""
    gathered = gathered_in(node)
    return _Names(node, gathered) if gathered else named_below(node)


def spelt_out(nodes: list[Node]) -> list[Node]:
    """Return the nodes, with each gathering as its blocks."""
    return [part for node in nodes for part in (node.blocks if isinstance(node, Gathering) else [node])]
