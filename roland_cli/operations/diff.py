"""Comparing two sides by parameter name."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from roland_cli.errors import UsageError
from roland_cli.lookup.sources import Source, find_source, find_sources
from roland_cli.lookup.words import check_part_is_used
from roland_cli.memory.image import (
    HOLE,
    Image,
    by_item,
    changed_params,
    extract,
    row_bytes,
    unnamed,
    value_of,
    with_leaders,
    without,
)
from roland_cli.memory.pairing import Pair, alike, block_pairs, counterparts, kind_of, pair_up
from roland_cli.operations.steps.reading import absent_error, read
from roland_cli.operations.steps.shown_values import changed_views
from roland_cli.registry.names.fields import AnyKind, type_data
from roland_cli.registry.names.views import kind_of_row
from roland_cli.registry.tree import Block, Item, Node, Param
from roland_cli.session import Session
from roland_cli.sysex.numbers import show_hex, show_offset

if TYPE_CHECKING:
    from roland_cli.memory.slot_changes import SlotChange


class Difference(NamedTuple):
    """One value that differs: its path and its bytes on each side."""

    path: str
    other_path: str
    kind: AnyKind | None  # None for a byte that has no name
    one: bytes
    other: bytes

    def as_json(self) -> dict[str, Any]:
        """Return the difference as `diff --json` prints it."""
        a, b = (self.kind.json(value) if self.kind else show_hex(value) for value in (self.one, self.other))
        return {"path": self.path, "other_path": self.other_path, "a": a, "b": b}


class Comparison(NamedTuple):
    """All that `diff` has found, with both sides' bytes and the places that were set against each other."""

    differences: list[Difference]
    only: list[tuple[str, str]]  # a side's name, and a path that only it holds
    images: tuple[Image, Image]
    pairs: list[Pair]

    @property
    def is_of_banks(self) -> bool:
        items = [node for node, _ in self.pairs if isinstance(node, Item)]
        return len(items) == len(self.pairs) and sum(item.area.is_bank for item in items) > 1

    def in_sounds(self) -> "list[SlotChange]":
        """Return the differences, as a change for each slot."""
        from roland_cli.memory.slot_changes import summarize

        before, after = (extract(self.images[side], [pair[side] for pair in self.pairs]) for side in (0, 1))
        if not all(isinstance(node, Item) for pair in self.pairs for node in pair):
            raise UsageError("--summary compares whole sounds, and not parts of them.")
        return summarize(before, after, [(one.blocks[0].item, other.blocks[0].item) for one, other in self.pairs])

    def as_json(self, *, summary: bool = False) -> dict[str, list[dict[str, Any]]]:
        """Return what `diff --json` prints, by value or with `summary` by slot."""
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
    """Pair the nodes of one side with those that they are compared with on the other."""
    if one.nodes is None and other.nodes is None:
        first, second = (list(by_item(side.image or {})) for side in (one, other))
        if len(first) == len(second) == 1 and alike(first[0], second[0]):
            return [(first[0], second[0])]
        return [(item, item) for item in dict.fromkeys(first + second)]
    left = _nodes_for(one, other.nodes or []) if one.nodes is None else one.nodes
    right = _nodes_for(other, left) if other.nodes is None else other.nodes
    return pair_up(left, right * len(left) if len(right) == 1 else right)


def images_of(session: Session, one: Source, other: Source, pairs: list[Pair]) -> tuple[Image, Image]:
    """Read both sides' bytes. Against a file, only the blocks that the file holds are read."""
    images = []
    for index, (side, facing) in enumerate(((one, other), (other, one))):
        image = side.image
        if image is None:
            blocks = [
                both[index] for both in block_pairs(pairs) if facing.image is None or both[1 - index] in facing.image
            ]
            image = read(session, with_leaders(blocks))
            if not image and facing.image is None:
                raise absent_error(session, [pair[index] for pair in pairs], image)
        images.append(image)
    return images[0], images[1]


def _in_block(
    here: Block, one: bytes, there: Block, other: bytes, images: tuple[Image, Image], *, by_name: bool
) -> Iterator[Difference]:
    """`images` are those that the two blocks are from, and tell the type of one that follows another."""
    if by_name:
        ours = {here.type_block: type_data(here, images[0]), here: one}
        theirs = {here.type_block: type_data(there, images[1]), here: other}
        for view, first, second in changed_views(here, ours, theirs):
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


def _of_params(pairs: list[tuple[Param, Param]], images: tuple[Image, Image], *, by_name: bool) -> Iterator[Difference]:
    """By name, the rows that two blocks of one kind are asked for are seen together: they may form a wave."""
    together: dict[tuple[Block, Block], list[tuple[Param, Param]]] = {}
    for here, there in pairs:
        if by_name and here.row is there.row:
            together.setdefault((here.block, there.block), []).append((here, there))
        elif (first := value_of(images[0], here)) and (second := value_of(images[1], there)) and first != second:
            yield Difference(here.path, there.path, kind_of_row(here) if by_name else here.kind, first, second)
    for blocks, rows in together.items():
        one, other = (extract(images[side], [pair[side] for pair in rows])[blocks[side]] for side in (0, 1))
        yield from _in_block(blocks[0], one, blocks[1], other, images, by_name=True)


def _only_in(block: Block, data: bytes, other: bytes) -> list[str]:
    """Return the paths of a block's values that the other side lacks."""
    if not other:
        return [block.path]
    return [f"{block.path}.{row.name}" for row in block.spec.rows if row_bytes(data, row) and not row_bytes(other, row)]


class _Comparer:
    """Collects the differences in the order of the pairs."""

    def __init__(
        self, sides: tuple[Source, Source], result: Comparison, *, by_name: bool, is_against_unit: bool
    ) -> None:
        """Between a file and a unit, what the unit does not keep is left out, as it is when a write is verified."""
        self._is_against_unit = is_against_unit
        self._sides = sides
        self._result = result
        self._by_name = by_name
        self._waiting: list[tuple[Param, Param]] = []  # neighbouring rows, which may form one wave

    def _flush(self) -> None:
        self._result.differences.extend(_of_params(self._waiting, self._result.images, by_name=self._by_name))
        self._waiting.clear()

    def _blocks(self, here: Block, one: bytes, there: Block, other: bytes) -> None:
        first, second = self._sides
        if self._is_against_unit:
            one = without(one, here.spec.ignored)
        self._result.differences.extend(_in_block(here, one, there, other, self._result.images, by_name=self._by_name))
        if first.image is not None and second.image is not None:
            self._result.only.extend((first.name, path) for path in _only_in(here, one, other))
            self._result.only.extend((second.name, path) for path in _only_in(there, other, one))

    def _pair(self, left: Node, right: Node) -> None:
        ones = extract(self._result.images[0], [left])
        others = extract(self._result.images[1], [right])
        if ones and not others:
            self._result.only.append((self._sides[0].name, left.path))
        elif others and not ones:
            self._result.only.append((self._sides[1].name, right.path))
        elif isinstance(left, Param) and isinstance(right, Param):
            self._waiting.append((left, right))
        else:
            for here, there in block_pairs([(left, right)]):
                if ones.get(here, b"") != others.get(there, b""):
                    self._blocks(here, ones.get(here, b""), there, others.get(there, b""))

    def run(self) -> Comparison:
        for left, right in self._result.pairs:
            if not isinstance(left, Param):
                self._flush()
            self._pair(left, right)
        self._flush()
        return self._result


def _against_memory(session: Session, one: Source) -> tuple[Source, Source]:
    if one.image is None:
        raise UsageError(f"{one.name} is no file. Give two paths, or a file to compare with the instrument.")
    nodes = one.nodes or list[Node](by_item(one.image))
    return one._replace(nodes=nodes), Source(session.options.file or f"the {session.device.name}", nodes, None)


def diff(session: Session, a: str, b: str | None = None, *, by_name: bool = False) -> Comparison:
    """Compare what two words mean. A lone file is compared with the session's memory.

    `by_name` is for effects, waves and sounds.
    """
    session.refresh()
    check_part_is_used(session, [a, b])
    if b:
        one, other = find_sources(session, a, b)
    else:
        one, other = _against_memory(session, find_source(session, a))
    pairs = pair_sides(one, other)
    result = Comparison([], [], images_of(session, one, other, pairs), pairs)
    is_against_unit = session.is_instrument and (one.image is None) != (other.image is None)
    return _Comparer((one, other), result, by_name=by_name, is_against_unit=is_against_unit).run()
