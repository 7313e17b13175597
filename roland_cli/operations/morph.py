"""Making a sound between two others."""

from roland_cli.errors import UsageError
from roland_cli.lookup.sources import Source, find_sources
from roland_cli.lookup.words import Words, check_part_is_used
from roland_cli.memory.image import HOLE, Image, extract, merged, set_value, value_of, with_followers, with_leaders
from roland_cli.memory.pairing import Pair, expand_banks, moved, pair_up
from roland_cli.operations.diff import images_of, pair_sides
from roland_cli.operations.edits.effect_types import values_after_mixing
from roland_cli.operations.edits.requests import Change
from roland_cli.operations.steps.blending import is_left_alone, is_quantity, list_changes, question_for, raw_between
from roland_cli.operations.steps.reading import values
from roland_cli.registry.tree import Block, Param
from roland_cli.registry.values.kinds import Choice
from roland_cli.reporter import Reporter
from roland_cli.session import Session
from roland_cli.transaction.transaction import Outcome, transaction


def _morphed(param: Param, one: bytes, other: bytes, share: float, *, same_type: bool) -> bytes:
    kind = param.kind
    if isinstance(kind, Choice) and same_type and not param.row.options.keep:
        first = kind.decode(one)
        second = kind.decode(other)
        if is_quantity(param, kind, first, second):
            return kind.encode(raw_between(kind, first, second, share))
    return one if share < 0.5 else other


def _rows_of_unlike_types(block: Block, first: Image, second: Image) -> set[str]:
    """Return the names of the rows that mean different things on the two sides, since their effect's types differ."""
    if block.leader:
        chosen_by = [Param(block.leader, row) for row in block.leader.spec.leading_rows]
        is_unlike = extract(first, chosen_by) != extract(second, chosen_by)
        return {row.name for row in block.spec.rows if is_unlike}
    types = [param for param in block.own_params() if param.row.options.resets]
    differing = [param for param in types if value_of(first, param) != value_of(second, param)]
    return {row.name for param in differing for row in block.spec.matching(param.row.options.resets or "")}


def _both_sides(session: Session, one: Source, other: Source, pairs: list[Pair]) -> tuple[Image, Image]:
    """Read both sounds, and put the second at the first one's place."""
    images = images_of(session, one, other, pairs)
    first = extract(images[0], [node for node, _ in pairs])
    second = moved(images[1], [(there, here) for here, there in pairs])
    for side, image in ((one, first), (other, second)):
        if not image:
            raise UsageError(f"{side.name} holds nothing to morph.")
    return first, second


def mixed_sound(first: Image, second: Image, share: float) -> Image:
    """Return the sound that lies a share of the way from one to another. Both are at the same place."""
    mixed = merged(second, first) if share < 0.5 else merged(first, second)
    for block in first.keys() & second.keys():
        unrelated = _rows_of_unlike_types(block, first, second)
        for param in block.own_params():
            one = value_of(first, param)
            other = value_of(second, param)
            if one and other:
                set_value(mixed, param, _morphed(param, one, other, share, same_type=param.name not in unrelated))
    return mixed


def in_place_of(current: Image | None, mixture: Image, reporter: Reporter) -> Image:
    """Return a mixed sound as it can replace the present one.

    Names, channels and the output level keep their values, or are not sent if those were not read. Each effect gets
    values that fit its type.
    """
    result = dict(mixture)
    for param, _ in values(list(result), result):
        if not is_left_alone(param):
            continue
        if current is None:
            set_value(result, param, HOLE * param.kind.size)
        elif present := value_of(current, param):
            set_value(result, param, present)
    return merged(result, values_after_mixing(current or {}, result, reporter))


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
        first, second = _both_sides(session, one, other, pairs)
        result = moved(mixed_sound(first, second, percent / 100), places)
        can_read = session.reads_first or session.is_open
        related = with_followers(with_leaders(result))
        current = writing.read(related) if can_read and not session.options.send_only else None
        result = in_place_of(current, result, session.reporter)
        return list_changes(result, current or {}, by_name=by_name), writing.write(result)
