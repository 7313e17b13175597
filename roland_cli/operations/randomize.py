"""New sounds from old: at random, or between two."""

import random
from collections.abc import Sequence

from roland_cli.errors import UsageError
from roland_cli.lookup.words import Words
from roland_cli.memory.image import Image, blocks_of, extract, merged, set_value, value_of, with_followers, with_leaders
from roland_cli.memory.pairing import expand_banks
from roland_cli.operations.edits.effect_parameters import (
    is_effect_parameter,
    is_known_type,
    named_parameters,
    plain_rows,
)
from roland_cli.operations.edits.effect_types import values_for_new_types
from roland_cli.operations.edits.requests import Change
from roland_cli.operations.steps.blending import is_left_alone, is_quantity, list_changes, question_for, raw_between
from roland_cli.operations.steps.reading import absent_error, values
from roland_cli.operations.steps.shown_values import refuse_inactive
from roland_cli.registry.tree import Node, Param
from roland_cli.registry.values.kinds import Choice
from roland_cli.reporter import Reporter
from roland_cli.session import Session
from roland_cli.transaction.transaction import Outcome, transaction


def _random_raw(param: Param, kind: Choice, old: int, share: float, dice: random.Random) -> int:
    low, high = param.row.playable
    draws = (dice.randint(low, high) for _ in range(200))
    target = next(
        (raw for raw in draws if not kind.show_raw(raw).startswith("raw:") and is_known_type(param, raw)), old
    )
    if is_quantity(param, kind, old, target):
        return raw_between(kind, old, target, share)
    return target if dice.random() < share else old


def varies_only_by_name(param: Param) -> bool:
    """Return whether a parameter stays as it is when all that is around it is randomized."""
    return param.row.options.keep or param.row.options.vital


def _randomized(nodes: list[Node], current: Image, share: float, dice: random.Random) -> Image:
    rows = plain_rows(nodes)
    named = {node.path for node in rows}
    image: Image = {}
    for param, old in values(rows, current):
        if is_effect_parameter(param):  # it waits until its type is settled
            continue
        may_vary = not is_left_alone(param) and (not varies_only_by_name(param) or param.path in named)
        if isinstance(kind := param.kind, Choice) and may_vary:
            set_value(image, param, kind.encode(_random_raw(param, kind, kind.decode(old), share, dice)))
    return image


def varied(nodes: list[Node], current: Image, share: float, dice: random.Random, reporter: Reporter) -> Image:
    """Return new values for what lies below the nodes, a share of the way to random ones.

    A new effect type gets values that fit it. Then the parameters that the user named vary, within their type.
    """
    image = _randomized(nodes, current, share, dice)
    after = merged(current, image)
    image = merged(image, values_for_new_types(current, extract(after, with_followers(image)), {}, reporter))
    after = merged(current, image)
    for param in named_parameters(nodes, after):
        if isinstance(kind := param.kind, Choice) and (value := value_of(after, param)):
            old = min(max(kind.decode(value), kind.low), kind.high)
            set_value(image, param, kind.encode(_random_raw(param, kind, old, share, dice)))
    return image


def randomize(
    session: Session, words: Sequence[str], percent: float, seed: int, *, by_name: bool = False
) -> tuple[list[Change], Outcome]:
    """Move each number `percent` of the way to a random one, change each label with that chance, and write that."""
    meanings = Words(session, writable=True).find_all(words)
    nodes = expand_banks({node.path: node for meaning in meanings for node in meaning.nodes}.values())
    with transaction(session, f"randomize {' '.join(words)} --amount {percent:g} --seed {seed}") as writing:
        writing.ask(question_for(session, nodes))
        current = writing.read(with_followers(with_leaders(blocks_of(nodes))))
        if not extract(current, nodes):
            raise absent_error(session, nodes, current)
        refuse_inactive(session.device.root, [meaning.path for meaning in meanings], current)
        image = varied(nodes, current, percent / 100, random.Random(seed), session.reporter)
        if not image:
            problem = "names, channels and levels are left alone"
            raise UsageError(f"Nothing in {' '.join(words)} can be randomized: {problem}.")
        # Whole blocks make one message each, and an effect's type then resets nothing.
        whole = merged(extract(current, plain_rows(nodes)), image)
        return list_changes(whole, current, by_name=by_name), writing.write(whole)
