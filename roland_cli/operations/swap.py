"""Exchanging slots, edit buffers or parts of a sound."""

from roland_cli.errors import UsageError
from roland_cli.lookup.words import find_pair
from roland_cli.memory.pairing import expand_banks, pair_up
from roland_cli.operations.steps.references import References
from roland_cli.operations.steps.relocating import Moved, relocate
from roland_cli.registry.tree import Item
from roland_cli.session import Session


def swap(session: Session, one: str, other: str, references: References = References.WARN) -> Moved:
    """Exchange the sounds at two paths, in one transaction.

    Ranges that overlap are swapped a pair at a time, in order, which moves their slots round and loses none.
    """
    first, second = map(expand_banks, find_pair(session, one, other, both_written=True))
    if len(first) != len(second):
        raise UsageError(f"{one} names {len(first)} and {other} names {len(second)}. A swap needs as many of each.")
    pairs = pair_up(first, second)
    if references is References.REPOINT and not all(isinstance(n, Item) and n.area.stored for n in first + second):
        raise UsageError("--repoint is for a swap of two stored slots, or of two ranges of them.")
    nodes = {node.path: node for node in first + second}
    holder = dict(nodes)  # for each place, where its new contents come from
    for here, there in pairs:
        holder[here.path], holder[there.path] = holder[there.path], holder[here.path]
    moves = [(source, nodes[path]) for path, source in holder.items()]
    return relocate(session, moves, f"swap {one} {other}", references)
