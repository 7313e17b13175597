"""The nodes that paths name. Children are made when they are asked for, so that a large map costs nothing."""

import functools
import math
from collections.abc import Iterator

from roland_cli.registry.mapfile.braces import expand
from roland_cli.registry.mapfile.keys import MapKeys
from roland_cli.registry.mapfile.lines import located, whole_number
from roland_cli.registry.specs import Area, BlockSpec, Layout, Row


class Node:
    """Something that has a path."""

    def __init__(self, parent: "Node | None", name: str, pattern: str) -> None:
        self.parent = parent
        self.name = name
        self.pattern = pattern
        above = parent.path if parent else ""
        self.path: str = f"{above}.{name}" if above and name else above or name

    def __repr__(self) -> str:
        return f"<{self.path}>"

    @property
    def children(self) -> "dict[str, Node]":
        """By lower-case name, in the manual's order."""
        return {}

    @property
    def blocks(self) -> "list[Block]":
        raise NotImplementedError

    def child(self, name: str) -> "Node | None":
        """Return the node directly below this one, whatever the name's case and leading zeros."""
        name = name.lower()
        return self.children.get(name.lstrip("0") or "0" if name.isdigit() else name) or self.children.get(name)

    def find(self, path: str) -> "Node | None":
        """Return the node at a plain path below this one."""
        if not path:
            return self
        node: Node | None = self
        for name in path.split("."):
            node = node.child(name) if node else None
        return node

    def params(self) -> "Iterator[Param]":
        """Yield every parameter at or below this node."""
        for block in self.blocks:
            yield from block.own_params()


class Param(Node):
    """One row of one block."""

    has_followers = False  # whether other rows are set along with it

    def __init__(self, block: "Block", row: Row) -> None:
        super().__init__(block, row.name, row.pattern)
        self.block = block
        self.row = row
        self.kind = row.kind

    @property
    def blocks(self) -> "list[Block]":
        return [self.block]

    @property
    def address(self) -> int:
        return self.block.address + self.row.offset

    def params(self) -> "Iterator[Param]":
        yield self


class Block(Node):
    """What one request reads. A common block has its parent's path."""

    is_extra = False  # whether a sound is whole without it
    is_optional = False  # whether a unit may be silent for it
    leader: "Block | None" = None  # the block that decides what this one's rows mean
    followers: "tuple[Block, ...]" = ()

    def __init__(self, parent: "Group", name: str, pattern: str, spec: BlockSpec, offset: int, trailer: bytes) -> None:
        super().__init__(parent, name, pattern)
        self.spec = spec
        self.trailer = trailer
        self.item: Item = parent.item
        self.address: int = parent.address + offset
        self.end = self.address + spec.size

    @property
    def type_block(self) -> "Block":
        """The block whose bytes tell the type of this one's effect."""
        return self.leader or self

    @property
    def children(self) -> dict[str, Node]:
        return {param.name.lower(): param for param in self.own_params()}

    @property
    def blocks(self) -> "list[Block]":
        return [self]

    def child(self, name: str) -> Node | None:
        row = self.spec.by_name.get(name.lower())
        return Param(self, row) if row else None

    def own_params(self) -> Iterator[Param]:
        """Yield a parameter for each of the block's rows."""
        return (Param(self, row) for row in self.spec.rows)


class Group(Node):
    """A layout at an address."""

    def __init__(self, parent: Node, name: str, pattern: str, layout: Layout, address: int, item: "Item") -> None:
        super().__init__(parent, name, pattern)
        self.layout = layout
        self.address = address
        self.item = item

    @functools.cached_property
    def parts(self) -> "list[Block | Group]":
        parts: list[Block | Group] = []
        followers = []
        for pattern, first, stride, content, trailers, is_extra, is_optional, follows in self.layout.entries:
            for index, name in enumerate(expand(pattern)):
                name = "" if name == "common" else name
                offset = first + index * stride
                if isinstance(content, BlockSpec):
                    trailer = trailers[index : index + 1] or trailers[:1]
                    block = Block(self, name, pattern, content, offset, trailer)
                    block.is_extra = is_extra
                    block.is_optional = is_optional
                    parts.append(block)
                    if follows:
                        followers.append(block)
                else:
                    parts.append(Group(self, name, pattern, content, self.address + offset, self.item))
        if followers:
            leader = next(part for part in parts if isinstance(part, Block) and not part.name)
            leader.followers = tuple(followers)
            for block in followers:
                block.leader = leader
        return parts

    @functools.cached_property
    def _named(self) -> dict[str, Node]:
        return {part.name.lower(): part for part in self.parts}

    @property
    def children(self) -> dict[str, Node]:
        children: dict[str, Node] = {}
        for part in self.parts:
            if part.name:
                children[part.name.lower()] = part
            else:  # the common block's rows stand directly below
                children.update(part.children)
        return children

    def child(self, name: str) -> Node | None:
        common = self._named.get("")
        return (self._named.get(name.lower()) or (common and common.child(name))) if name else None

    @functools.cached_property
    def blocks(self) -> list[Block]:
        return sorted((block for part in self.parts for block in part.blocks), key=lambda block: block.address)


class Item(Group):
    """A patch, a performance, the system settings: one repeat of an area.

    An item without an address has that of its edit buffer.
    """

    def __init__(self, parent: "Folder", name: str, area: Area, index: int) -> None:
        self.area = area
        self.index = index
        self.root = parent.root
        address = area.address + index * area.stride if area.address is not None else None
        if address is None:
            address = self.buffer.address if self.buffer else 0
        super().__init__(parent, name, area.segments[-1], area.layout, address, self)

    def _named_by(self, option: str, pattern: str) -> "Item | None":
        """Return the item that one of the area's options names. The braces of the two count along."""
        if not pattern:
            return None
        paths = expand(pattern)
        node = self.root.find(paths[self.index % len(paths)])
        if not isinstance(node, Item):
            raise self.area.source.error(f"'{option} {pattern}' names no item of this map.")
        return node

    @property
    def alternative(self) -> "Item | None":
        """The item that its `either` names, which may be loaded in its place."""
        return self._named_by("either", self.area.options.either)

    @property
    def changes(self) -> "list[Item]":
        """What a write to this item alters, if it cannot be read itself."""
        if self.area.options.changes == "*":
            return [item for item in self.root.items(requestable_only=True) if not item.area.preset]
        other = self._named_by("changes", self.area.options.changes)
        return [other] if other else []

    @functools.cached_property
    def starts(self) -> list[int]:
        return [block.address for block in self.blocks]

    @property
    def buffer(self) -> "Item | None":
        """The edit buffer through which it is read, if no request reaches it."""
        return self._named_by("buffer", self.area.options.buffer)

    @property
    def numbers(self) -> tuple[int, int, int] | None:
        """The bank MSB, bank LSB and program that select it."""
        if not self.area.select:
            return None
        msb, lsb, first = self.area.select
        return msb, lsb + (first + self.index) // 128, (first + self.index) % 128

    @property
    def alias(self) -> str:
        """What the instrument's display calls the slot, where that is not its name."""
        with located(self.area.source):
            aliases = expand(self.area.options.alias) if self.area.options.alias else []
        return aliases[self.index] if self.index < len(aliases) else ""

    @property
    def shown_as(self) -> tuple[int | None, ...] | None:
        """The raw values of a selector's rows while this slot is chosen. None stands for any value."""
        if not self.area.options.shown_as:
            return None if self.area.has_no_banks else self.numbers
        with located(self.area.source):
            choices = expand(self.area.options.shown_as)
            if len(choices) != len(expand(self.area.pattern)):
                raise ValueError("the braces in 'shown_as' must count as many as there are slots.")
            return tuple(None if word == "?" else whole_number(word, 0, 65535) for word in choices[self.index].split())

    @property
    def includes(self) -> "list[Item]":
        """The items at other addresses that the instrument stores as a part of this sound."""
        area = self.buffer.area if self.buffer else self.area
        paths = [path for text in area.options.includes for path in expand(text)]
        items = [node for path in paths if isinstance(node := self.root.find(path), Item)]
        if len(items) < len(paths):
            raise area.source.error("'includes' names something that is no item of this map.")
        return items

    @property
    def name_param(self) -> Param | None:
        node = self.child("name")
        return node if isinstance(node, Param) else None


class Folder(Node):
    """A level above items, such as `user` or `user.patch`."""

    keys: MapKeys  # of the whole map; only the root has them

    def __init__(self, parent: "Folder | None", name: str, pattern: str, runs: list[tuple[Area, int]]) -> None:
        """`runs` holds each area below, with the index of its first item here."""
        super().__init__(parent, name, pattern)
        self.runs = runs
        self.root: Folder = parent.root if parent else self
        self.depth: int = parent.depth + 1 if parent else 0

    @functools.cached_property
    def children(self) -> dict[str, Node]:
        children: dict[str, Node] = {}
        for area, first in self.runs:
            pattern, *below = area.segments[self.depth :]
            each = math.prod(len(expand(segment)) for segment in below)
            for number, name in enumerate(expand(pattern)):
                index = first + number * each
                known = children.get(name.lower())
                if known is None:
                    node = Folder(self, name, pattern, [(area, index)]) if below else Item(self, name, area, index)
                    children[name.lower()] = node
                elif below and isinstance(known, Folder):
                    known.runs.append((area, index))
                else:
                    raise area.source.error(f"the name {known.path} collides with one on an earlier line.")
        return children

    def child(self, name: str) -> Node | None:
        """Return the child of this name, or else the slot that the instrument's display shows so."""
        return super().child(name) or self._by_alias.get(name.lower())

    @functools.cached_property
    def _by_alias(self) -> dict[str, Node]:
        slots = {}
        for area, first in self.runs:
            if area.options.alias and len(area.segments) == self.depth + 1:
                with located(area.source):
                    aliases = expand(area.options.alias)[first:]
                for alias, name in zip(aliases, expand(area.segments[-1]), strict=False):
                    slots[alias.lower()] = self.children[name.lower()]
        return slots

    def items(self, requestable_only: bool = False) -> Iterator[Item]:
        """Yield every item below this folder, or only those that a request reaches."""
        for child in self.children.values():
            if isinstance(child, Folder):
                if not requestable_only or any(area.is_requestable for area, _ in child.runs):
                    yield from child.items(requestable_only)
            elif isinstance(child, Item) and (child.area.is_requestable or not requestable_only):
                yield child

    @property
    def blocks(self) -> list[Block]:
        return [block for item in items_of(self) for block in item.blocks]


def items_of(node: Node) -> list[Item]:
    """Return the items that a node holds, or the one that holds it.

    The whole map stands for what a request reaches. Any other folder stands for all that is in it, but for slots that
    the instrument ignores among others that it has.
    """
    if isinstance(node, Folder):
        items = list(node.items(requestable_only=not node.parent))
        return [item for item in items if not item.area.options.ignored] or items
    return [node.item] if isinstance(node, Group) else [node.blocks[0].item]
