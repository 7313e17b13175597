"""Making a sound between two others."""

from roland_cli.errors import UsageError
from roland_cli.lookup.sources import Source, find_sources
from roland_cli.lookup.words import Words, check_part_is_used
from roland_cli.memory.image import HOLE, Image, extract, merged, set_value, value_of
from roland_cli.memory.pairing import Pair, block_pairs, expand_banks, moved, pair_up
from roland_cli.operations.diff import images_of, pair_sides
from roland_cli.operations.edits.effect_types import values_after_mixing
from roland_cli.operations.edits.requests import Change
from roland_cli.operations.steps.blending import is_left_alone, is_quantity, list_changes, question_for, raw_between
from roland_cli.operations.steps.reading import values
from roland_cli.registry.tree import Param
from roland_cli.registry.values.kinds import Choice
from roland_cli.session import Session
from roland_cli.transaction.transaction import Outcome, transaction


def _morphed(param: Param, one: bytes, other: bytes, share: float, same_type: bool) -> bytes:
    kind = param.kind
    if isinstance(kind, Choice) and same_type and not param.row.options.keep:
        first = kind.decode(one)
        second = kind.decode(other)
        if is_quantity(param, kind, first, second):
            return kind.encode(raw_between(kind, first, second, share))
    return one if share < 0.5 else other


def _mixed(session: Session, one: Source, other: Source, pairs: list[Pair], share: float) -> Image:
    images = images_of(session, one, other, pairs)
    first = extract(images[0], [node for node, _ in pairs])
    second = moved(images[1], [(b, a) for a, b in pairs])
    for side, image in ((one, first), (other, second)):
        if not image:
            raise UsageError(f"{side.name} holds nothing to morph.")
    mixed = merged(second, first) if share < 0.5 else merged(first, second)
    for block in dict.fromkeys(block for block, _ in block_pairs(pairs) if block in first and block in second):
        types = [p for p in block.own_params() if p.row.options.resets and value_of(first, p) != value_of(second, p)]
        unrelated = {row.name for param in types for row in block.spec.matching(param.row.options.resets or "")}
        for param in block.own_params():
            if (a := value_of(first, param)) and (b := value_of(second, param)):
                set_value(mixed, param, _morphed(param, a, b, share, param.name not in unrelated))
    return mixed


def morph(
    session: Session, a: str, b: str, percent: float, target: str, *, by_name: bool = False
) -> tuple[list[Change], Outcome]:
    """Write a sound between two others to `target`.

    Numbers lie `percent` of the way from the first to the second. All else comes from the nearer side.
    """
    check_part_is_used(session, [a, b, target])
    one, other = find_sources(session, a, b)
    pairs = pair_sides(one, other)
    targets = expand_banks(Words(session, like=pairs[0][0], writable=True).nodes(target))
    places = pair_up([first for first, _ in pairs], targets)
    session.may_create = True
    with transaction(session, f"morph {one.name} {other.name} --amount {percent:g} --to {target}") as writing:
        writing.ask(question_for(session, [place for _, place in places]))
        result = moved(_mixed(session, one, other, pairs, percent / 100), places)
        can_read = session.reads_first or session.is_open
        current = writing.read(result) if can_read and not session.options.send_only else None
        for param, _ in values(list(result), result):
            if is_left_alone(param) and (current is None or value_of(current, param)):
                set_value(result, param, value_of(current or {}, param) or HOLE * param.kind.size)
        result = merged(result, values_after_mixing(current or {}, result, session.reporter))
        return list_changes(result, current or {}, by_name=by_name), writing.write(result)
