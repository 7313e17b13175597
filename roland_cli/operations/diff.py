"""Comparing two sides by parameter name."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from roland_cli.errors import UsageError
from roland_cli.lookup.sources import Source
from roland_cli.memory.image import HOLE, Image, by_item, changed_params, extract, row_bytes, unnamed, value_of
from roland_cli.memory.pairing import Pair, alike, block_pairs, counterparts, kind_of, pair_up
from roland_cli.operations.steps.reading import absent_error, read
from roland_cli.operations.steps.shown_values import changed_views
from roland_cli.registry.names.fields import AnyKind
from roland_cli.registry.names.views import kind_of_row
from roland_cli.registry.tree import Block, Item, Node, Param
from roland_cli.session import Session
from roland_cli.sysex.numbers import show_hex, show_offset

if TYPE_CHECKING:
    from roland_cli.memory.slot_changes import SlotChange


class Difference(NamedTuple):
    path: str
    other_path: str
    kind: AnyKind | None  # None for a byte that has no name
    one: bytes
    other: bytes

    def as_json(self) -> dict[str, Any]:
        a, b = (self.kind.json(value) if self.kind else show_hex(value) for value in (self.one, self.other))
        return {"path": self.path, "other_path": self.other_path, "a": a, "b": b}


class Comparison(NamedTuple):
    differences: list[Difference]
    only: list[tuple[str, str]]  # a side's name, and a path that only it holds
    images: tuple[Image, Image]
    pairs: list[Pair]

    @property
    def is_of_banks(self) -> bool:
        items = [node for node, _ in self.pairs if isinstance(node, Item)]
        return len(items) == len(self.pairs) and sum(item.area.stored or item.area.preset for item in items) > 1

    def in_sounds(self) -> "list[SlotChange]":
        """The differences, as a change for each slot."""
        from roland_cli.memory.slot_changes import summarize

        before, after = (extract(self.images[side], [pair[side] for pair in self.pairs]) for side in (0, 1))
        if not all(isinstance(node, Item) for pair in self.pairs for node in pair):
            raise UsageError("--summary compares whole sounds, and not parts of them.")
        return summarize(before, after, [(one.blocks[0].item, other.blocks[0].item) for one, other in self.pairs])

    def as_json(self, summary: bool = False) -> dict[str, list[dict[str, Any]]]:
        only = [{"in": side, "path": path} for side, path in self.only]
        if summary:
            return {"changes": [change.as_json() for change in self.in_sounds()], "only": only}
        return {"differences": [difference.as_json() for difference in self.differences], "only": only}


def _nodes_for(side: Source, wanted: list[Node]) -> list[Node]:
    """What a whole file has to set against the other side's nodes: the same paths, or its only ones of that kind."""
    assert side.image is not None
    if not wanted or extract(side.image, wanted):
        return wanted
    found = counterparts(side.image, wanted[0])
    if len(found) not in (1, len(wanted)):
        choice = f"Choose one, as in {side.name}:{found[0].path}." if found else ""
        raise UsageError(f"{side.name} holds {len(found) or 'none'} of the kind {kind_of(wanted[0])}. {choice}".strip())
    return found


def pair_sides(one: Source, other: Source) -> list[Pair]:
    if one.nodes is None and other.nodes is None:
        first, second = (list(by_item(side.image or {})) for side in (one, other))
        if len(first) == len(second) == 1 and alike(first[0], second[0]):
            return [(first[0], second[0])]
        return [(item, item) for item in dict.fromkeys(first + second)]
    left = _nodes_for(one, other.nodes or []) if one.nodes is None else one.nodes
    right = _nodes_for(other, left) if other.nodes is None else other.nodes
    return pair_up(left, right * len(left) if len(right) == 1 else right)


def images_of(session: Session, one: Source, other: Source, pairs: list[Pair]) -> tuple[Image, Image]:
    """Both sides' bytes. Against a file, only the blocks that the file holds are read."""
    images = []
    for index, (side, facing) in enumerate(((one, other), (other, one))):
        image = side.image
        if image is None:
            blocks = [
                both[index] for both in block_pairs(pairs) if facing.image is None or both[1 - index] in facing.image
            ]
            image = read(session, list(dict.fromkeys(blocks)))
            if not image and facing.image is None:
                raise absent_error(session, [pair[index] for pair in pairs], image)
        images.append(image)
    return images[0], images[1]


def _in_block(here: Block, one: bytes, there: Block, other: bytes, names: bool) -> Iterator[Difference]:
    if names:
        for view, first, second in changed_views(here, one, other):
            yield Difference(view.path, f"{there.path}.{view.name}", view.kind, first, second)
    else:
        for param in changed_params(here, one, other):
            span = slice(param.row.offset, param.row.end)
            yield Difference(param.path, f"{there.path}.{param.name}", param.kind, one[span], other[span])
    for start, piece in unnamed(here, one):
        for offset, byte in enumerate(piece, start):
            if (second := other[offset : offset + 1]) not in (b"", HOLE, bytes([byte])):
                place = f" @{show_offset(offset)}"
                yield Difference(here.path + place, there.path + place, None, bytes([byte]), second)


def _of_params(pairs: list[tuple[Param, Param]], images: tuple[Image, Image], by_name: bool) -> Iterator[Difference]:
    """By name, the rows that two blocks of one kind are asked for are seen together: they may form a wave."""
    together: dict[tuple[Block, Block], list[tuple[Param, Param]]] = {}
    for here, there in pairs:
        if by_name and here.row is there.row:
            together.setdefault((here.block, there.block), []).append((here, there))
        elif (first := value_of(images[0], here)) and (second := value_of(images[1], there)) and first != second:
            yield Difference(here.path, there.path, kind_of_row(here) if by_name else here.kind, first, second)
    for blocks, rows in together.items():
        one, other = (extract(images[side], [pair[side] for pair in rows])[blocks[side]] for side in (0, 1))
        yield from _in_block(blocks[0], one, blocks[1], other, names=True)


def _lone_params(block: Block, data: bytes, other: bytes) -> list[str]:
    return [f"{block.path}.{row.name}" for row in block.spec.rows if row_bytes(data, row) and not row_bytes(other, row)]


def compare(session: Session, one: Source, other: Source | None, by_name: bool = False) -> Comparison:
    """With one side, a file is set against the instrument. `by_name` is for effects, waves and sounds."""
    if other is None:
        if one.image is None:
            raise UsageError(f"{one.name} is no file. Give two paths, or a file to compare with the instrument.")
        nodes = one.nodes or [item for item in by_item(one.image)]  # noqa: C416
        one = one._replace(nodes=nodes)
        other = Source(session.options.file or f"the {session.device.name}", nodes, None)
    pairs = pair_sides(one, other)
    images = images_of(session, one, other, pairs)
    names = (one.name, other.name)
    two_files = one.image is not None and other.image is not None
    result = Comparison([], [], images, pairs)
    params: list[tuple[Param, Param]] = []
    for pair in pairs:
        if not isinstance(pair[0], Param):  # what came before it is told first
            result.differences.extend(_of_params(params, images, by_name))
            params.clear()
        parts = [extract(image, [node]) for image, node in zip(images, pair, strict=True)]
        if not all(parts):
            result.only.extend((name, node.path) for name, node, part in zip(names, pair, parts, strict=True) if part)
        elif isinstance(pair[0], Param) and isinstance(pair[1], Param):
            params.append((pair[0], pair[1]))
        else:
            for blocks in block_pairs([pair]):
                data = [part.get(block, b"") for part, block in zip(parts, blocks, strict=True)]
                if data[0] != data[1]:
                    result.differences.extend(_in_block(blocks[0], data[0], blocks[1], data[1], by_name))
                    for index in (0, 1) if two_files else ():
                        lone = _lone_params(blocks[index], data[index], data[1 - index])
                        paths = lone if data[1 - index] else [blocks[index].path]
                        result.only.extend((names[index], path) for path in paths)
    result.differences.extend(_of_params(params, images, by_name))
    return result
