"""Copying and swapping slots."""

from roland_cli.errors import FileError, UsageError, some
from roland_cli.memory.image import blocks_of, extract, is_complete, value_of
from roland_cli.memory.interface import SilentError
from roland_cli.memory.pairing import Pair, moved, pair_up, units
from roland_cli.operations.finding import find_pair
from roland_cli.operations.get import absent, read_by_selecting
from roland_cli.registry.tree import Item
from roland_cli.session import Session
from roland_cli.writing.permission import check_writable, overwrite_question
from roland_cli.writing.transaction import Outcome, transaction


def _warn_of_pointers(session: Session, slots: list[Item]) -> None:
    """Say which stored performances and favourites point at slots that are about to hold something else."""
    targets = {slot.path: slot for slot in slots if slot.shown_as and slot.area.stored}
    pointers = session.device.pointers if targets and not (session.options.send_only or session.options.dry_run) else []
    pointing_kinds = {pointer.block.item.layout.name for pointer in pointers}
    if not pointers or all(slot.layout.name in pointing_kinds for slot in targets.values()):
        return
    try:
        image = session.read(list(dict.fromkeys(pointer.block for pointer in pointers)))
    except SilentError as error:  # a warning is no reason to refuse the job
        image = error.image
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
    question = overwrite_question(session, (target for target in targets if isinstance(target, Item)))
    if question:
        session.reporter.expect_question(question)
    if check_pointers:
        changing = [target for source, target in pairs if isinstance(target, Item) and source is not target]
        _warn_of_pointers(session, changing)
    with transaction(session, command) as writing:
        writing.ask(question)
        image = read_by_selecting(session, blocks_of(sources))
        image |= writing.read(block for block in blocks_of(sources) if block not in image)
        if missing := [source for source in sources if not extract(image, [source])]:
            raise absent(session, missing, image)
        if partial := [s.path for s in sources if isinstance(s, Item) and not is_complete(s, image)]:
            raise FileError(
                f"{session.memory.name} holds only a part of {some(partial)}, so this would mix two sounds."
            )
        return writing.write(moved(image, pairs))


def copy(session: Session, source: str, target: str, check_pointers: bool = True) -> tuple[list[Pair], Outcome]:
    pairs = pair_up(*map(units, find_pair(session, source, target)))
    return pairs, _move(session, pairs, f"copy {source} {target}", check_pointers)


def swap(session: Session, one: str, other: str, check_pointers: bool = True) -> tuple[list[Pair], Outcome]:
    """Ranges that overlap are swapped a pair at a time, in order, which moves their slots round and loses none."""
    first, second = map(units, find_pair(session, one, other, both_written=True))
    if len(first) != len(second):
        raise UsageError(f"{one} names {len(first)} and {other} names {len(second)}. A swap needs as many of each.")
    pairs = pair_up(first, second)
    nodes = {node.path: node for node in first + second}
    holder = dict(nodes)  # for each place, where its new contents come from
    for here, there in pairs:
        holder[here.path], holder[there.path] = holder[there.path], holder[here.path]
    moves = [(source, nodes[path]) for path, source in holder.items()]
    return moves, _move(session, moves, f"swap {one} {other}", check_pointers)
