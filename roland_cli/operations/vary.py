"""New sounds from old: at random, or between two."""

import random
from collections.abc import Sequence

from roland_cli.errors import UsageError
from roland_cli.memory.image import HOLE, Image, blocks_of, extract, merged, set_value, value_of
from roland_cli.memory.pairing import Pair, block_pairs, moved, pair_up, units
from roland_cli.operations.diff import images_of, pair_sides
from roland_cli.operations.effect_values import after_mixing, after_type_change, repaired
from roland_cli.operations.finding import find_nodes, is_meant_as_path
from roland_cli.operations.get import absent, values
from roland_cli.operations.named_values import changed_views, refuse_inactive
from roland_cli.operations.set import Change
from roland_cli.operations.sources import Side
from roland_cli.operations.vary_effects import is_effect_parameter, is_known_type, named_parameters, plain_rows
from roland_cli.registry.paths import resolve_named
from roland_cli.registry.tree import Item, Node, Param
from roland_cli.registry.values import Choice
from roland_cli.session import Session
from roland_cli.writing.permission import check_writable, overwrite_question
from roland_cli.writing.transaction import Outcome, transaction


def _left_alone(param: Param) -> bool:
    """Names, channels and the output level."""
    return not isinstance(param.kind, Choice) or param.row.readonly or "fixed" in param.row.options


def _changes(image: Image, current: Image, by_name: bool) -> list[Change]:
    if by_name and all(block in current for block in image):
        after = merged(current, image)
        return [Change(*change) for block in image for change in changed_views(block, current[block], after[block])]
    params = values(list(image), image)
    return [Change(param, value_of(current, param), new) for param, new in params if new != value_of(current, param)]


def _question(session: Session, places: Sequence[Node]) -> str:
    check_writable(session, blocks_of(places))
    return overwrite_question(session, (place for place in places if isinstance(place, Item)))


def _is_quantity(param: Param, kind: Choice, *raws: int) -> bool:
    """Whether the values between these are between them in meaning too."""
    in_one_run = any(all(run.number(raw) is not None for raw in raws) for run in kind.runs)
    return in_one_run and "identifier" not in param.row.options


def _between(kind: Choice, one: int, other: int, share: float) -> int:
    raw = round(one + (other - one) * share)
    while kind.number(raw) is None:  # a coarse display leaves gaps
        raw += 1 if one > raw else -1
    return raw


def _random_raw(param: Param, kind: Choice, old: int, share: float, dice: random.Random) -> int:
    low, high = param.row.playable
    draws = (dice.randint(low, high) for _ in range(200))
    target = next(
        (raw for raw in draws if not kind.show_raw(raw).startswith("raw:") and is_known_type(param, raw)), old
    )
    if _is_quantity(param, kind, old, target):
        return _between(kind, old, target, share)
    return target if dice.random() < share else old


def _randomized(nodes: list[Node], current: Image, share: float, dice: random.Random) -> Image:
    rows = plain_rows(nodes)
    named = {node.path for node in rows}
    image: Image = {}
    for param, old in values(rows, current):
        if is_effect_parameter(param):  # it waits until its type is settled
            continue
        kept = "keep" in param.row.options or "vital" in param.row.options
        if isinstance(kind := param.kind, Choice) and not _left_alone(param) and (not kept or param.path in named):
            set_value(image, param, kind.encode(_random_raw(param, kind, kind.decode(old), share, dice)))
    return image


def _with_effects(
    session: Session, nodes: list[Node], current: Image, image: Image, share: float, dice: random.Random
) -> Image:
    """A new type gets values that fit it. Then the parameters that the user named vary, within their type."""
    after = merged(current, image)
    repairs = after_type_change(current, {block: after[block] for block in image}, {})
    image = merged(image, repaired(repairs, session.reporter))
    after = merged(current, image)
    for param in named_parameters(nodes, after):
        if isinstance(kind := param.kind, Choice) and (value := value_of(after, param)):
            old = min(max(kind.decode(value), kind.low), kind.high)
            set_value(image, param, kind.encode(_random_raw(param, kind, old, share, dice)))
    return image


def _resolve(session: Session, path: str) -> list[Node]:
    if is_meant_as_path(session.device, path):
        return resolve_named(session.device.root, path)
    return find_nodes(session, path, writable=True)


def randomize(
    session: Session, paths: Sequence[str], percent: float, seed: int, by_name: bool = False
) -> tuple[list[Change], Outcome]:
    """Move each number `percent` of the way to a random one, and change each label with that chance."""
    nodes = units({node.path: node for path in paths for node in _resolve(session, path)}.values())
    with transaction(session, f"randomize {' '.join(paths)} --amount {percent:g} --seed {seed}") as writing:
        writing.ask(_question(session, nodes))
        current = writing.read(blocks_of(nodes))
        if not extract(current, nodes):
            raise absent(session, nodes, current)
        refuse_inactive(
            session.device.root, [path for path in paths if is_meant_as_path(session.device, path)], current
        )
        share, dice = percent / 100, random.Random(seed)
        image = _with_effects(session, nodes, current, _randomized(nodes, current, share, dice), share, dice)
        if not image:
            problem = "names, channels and levels are left alone"
            raise UsageError(f"Nothing in {' '.join(paths)} can be randomized: {problem}.")
        whole = merged(
            extract(current, plain_rows(nodes)), image
        )  # one message a block, and an effect's type resets nothing
        return _changes(whole, current, by_name), writing.write(whole)


def _morphed(param: Param, one: bytes, other: bytes, share: float, same_type: bool) -> bytes:
    kind = param.kind
    if isinstance(kind, Choice) and same_type and "keep" not in param.row.options:
        first, second = kind.decode(one), kind.decode(other)
        if _is_quantity(param, kind, first, second):
            return kind.encode(_between(kind, first, second, share))
    return one if share < 0.5 else other


def _mixed(session: Session, one: Side, other: Side, pairs: list[Pair], share: float) -> Image:
    images = images_of(session, one, other, pairs)
    first, second = extract(images[0], [node for node, _ in pairs]), moved(images[1], [(b, a) for a, b in pairs])
    for side, image in ((one, first), (other, second)):
        if not image:
            raise UsageError(f"{side.name} holds nothing to morph.")
    mixed = merged(second, first) if share < 0.5 else merged(first, second)
    for block in dict.fromkeys(block for block, _ in block_pairs(pairs) if block in first and block in second):
        types = [
            p for p in block.own_params() if "resets" in p.row.options and value_of(first, p) != value_of(second, p)
        ]
        unrelated = {row.name for param in types for row in block.spec.matching(param.row.options["resets"])}
        for param in block.own_params():
            if (a := value_of(first, param)) and (b := value_of(second, param)):
                set_value(mixed, param, _morphed(param, a, b, share, param.name not in unrelated))
    return mixed


def morph(
    session: Session, one: Side, other: Side, percent: float, target: str, by_name: bool = False
) -> tuple[list[Change], Outcome]:
    """Numbers lie `percent` of the way from one to the other. All else comes from the nearer side."""
    pairs = pair_sides(one, other)
    places = pair_up([first for first, _ in pairs], units(find_nodes(session, target, like=pairs[0][0], writable=True)))
    session.may_create = True
    with transaction(session, f"morph {one.name} {other.name} --amount {percent:g} --to {target}") as writing:
        writing.ask(_question(session, [place for _, place in places]))
        result = moved(_mixed(session, one, other, pairs, percent / 100), places)
        can_read = session.reads_first or session.is_open
        current = writing.read(result) if can_read and not session.options.send_only else None
        for param, _ in values(list(result), result):
            if _left_alone(param) and (current is None or value_of(current, param)):
                set_value(result, param, value_of(current or {}, param) or HOLE * param.kind.size)
        result = merged(result, repaired(after_mixing(current or {}, result), session.reporter))
        return _changes(result, current or {}, by_name), writing.write(result)
