"""Listing and arranging slots."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from roland_cli.errors import FileError, UsageError, some
from roland_cli.memory.image import Image, blocks_of, extract, is_complete, name_of, value_of
from roland_cli.memory.pairing import Pair, moved, pair_up, units
from roland_cli.operations.dump import default_nodes
from roland_cli.operations.get import absent, read
from roland_cli.registry.paths import resolve_all
from roland_cli.registry.tree import Item, Node, Param, items_of
from roland_cli.session import Session
from roland_cli.writing.permission import check_writable, overwrite_question
from roland_cli.writing.transaction import Outcome, write


class Listed(NamedTuple):
    item: Item
    name: str | None
    values: list[tuple[Param, bytes]]
    image: Image


def _default_items(session: Session) -> list[Item]:
    """The stored slots; where there are none, the edit buffers."""
    items = [item for node in default_nodes(session) for item in items_of(node) if session.device.is_sound(item)]
    return ([item for item in items if item.area.stored] if session.live else []) or items


def list_slots(session: Session, paths: Sequence[str], needs_all: Callable[[Item], bool]) -> list[Listed]:
    """`needs_all` tells for which nameless items every block is wanted, to look them up in the library."""
    device, nodes = session.device, resolve_all(session.device.root, paths)
    items = list(dict.fromkeys(item for node in nodes for item in items_of(node))) if paths else _default_items(session)
    telling = {item: [item.name_param] if item.name_param else device.summary(item) for item in items if item.blocks}
    wanted: dict[Item, Sequence[Node]] = {
        item: [item] if not item.name_param and needs_all(item) else params or item.blocks[:1]
        for item, params in telling.items()
    }
    image = read(session, blocks_of(node for nodes in wanted.values() for node in nodes))
    listed = []
    for item, params in telling.items():
        if own := extract(image, [item]):
            values = [(param, value) for param in params if (value := value_of(own, param)) is not None]
            listed.append(Listed(item, name_of(own, item), [] if item.name_param else values, own))
    if not listed and paths:
        raise absent(session, nodes, image)
    return listed


def _warn_of_pointers(session: Session, slots: list[Item]) -> None:
    """Say which stored performances and favourites point at slots that are about to hold something else."""
    targets = {slot.path: slot for slot in slots if slot.shown_as and slot.area.stored}
    pointers = session.device.pointers if targets and not (session.options.send_only or session.options.dry_run) else []
    pointing_kinds = {pointer.block.item.layout.name for pointer in pointers}
    if not pointers or all(slot.layout.name in pointing_kinds for slot in targets.values()):
        return
    image = session.read(list(dict.fromkeys(pointer.block for pointer in pointers)))
    users: dict[Item, list[str]] = {}
    for pointer in pointers:
        if all(value_of(image, param) for param in pointer.numbers):
            slot = session.device.slot_shown(pointer, image[pointer.block])
            if slot and slot.path in targets:
                users.setdefault(slot, []).append(pointer.block.path)
    for slot, paths in users.items():
        session.reporter.note(f"Warning: {slot.path} is used by {some(paths, 4)}, which will sound different.")


def _move(session: Session, pairs: list[Pair], command: str, check_pointers: bool) -> Outcome:
    """Every source is read before any target is written, so ranges may overlap."""
    sources, targets = [source for source, _ in pairs], [target for _, target in pairs]
    check_writable(session, blocks_of(targets))
    slots = [target for target in targets if isinstance(target, Item)]
    if question := overwrite_question(session, slots):
        session.reporter.expect_question(question)
    image = read(session, blocks_of(sources))
    if missing := [source for source in sources if not extract(image, [source])]:
        raise absent(session, missing, image)
    if partial := [source.path for source in sources if isinstance(source, Item) and not is_complete(source, image)]:
        raise FileError(f"{session.memory.name} holds only a part of {some(partial)}, so this would mix two sounds.")
    if check_pointers:
        _warn_of_pointers(
            session, [target for source, target in pairs if isinstance(target, Item) and source is not target]
        )
    if question:
        session.reporter.confirm(question)
    known = {block: data for block, data in image.items() if block.item.area.direct}
    return write(session, moved(image, pairs), command, known=known, atomic=True)


def copy(session: Session, source: str, target: str, check_pointers: bool = True) -> tuple[list[Pair], Outcome]:
    pairs = pair_up(units(session.device.resolve(source)), units(session.device.resolve(target)))
    return pairs, _move(session, pairs, f"copy {source} {target}", check_pointers)


def swap(session: Session, one: str, other: str, check_pointers: bool = True) -> tuple[list[Pair], Outcome]:
    """Ranges that overlap are swapped a pair at a time, in order, which moves their slots round and loses none."""
    first, second = units(session.device.resolve(one)), units(session.device.resolve(other))
    if len(first) != len(second):
        raise UsageError(f"{one} names {len(first)} and {other} names {len(second)}. A swap needs as many of each.")
    pairs = pair_up(first, second)
    nodes = {node.path: node for node in first + second}
    holder = dict(nodes)  # for each place, where its new contents come from
    for here, there in pairs:
        holder[here.path], holder[there.path] = holder[there.path], holder[here.path]
    moves = [(source, nodes[path]) for path, source in holder.items()]
    return moves, _move(session, moves, f"swap {one} {other}", check_pointers)
