"""What `randomize` and `morph` share: which values may vary, and the values between two others."""

from collections.abc import Sequence

from roland_cli.memory.image import Image, blocks_of, merged, value_of
from roland_cli.operations.edits.requests import Change
from roland_cli.operations.steps.reading import values
from roland_cli.operations.steps.shown_values import changed_views
from roland_cli.registry.tree import Item, Node, Param
from roland_cli.registry.values.kinds import Choice
from roland_cli.session import Session
from roland_cli.transaction.permission import check_writable, overwrite_question


def is_left_alone(param: Param) -> bool:
    """Return whether a parameter is a name, a channel or the output level, which no blend changes."""
    return not isinstance(param.kind, Choice) or param.row.readonly or param.row.options.fixed


def list_changes(image: Image, current: Image, *, by_name: bool) -> list[Change]:
    """Return each value of `image` that differs from `current`."""
    if by_name and all(block in current for block in image):
        after = merged(current, image)
        return [Change(*change) for block in image for change in changed_views(block, current, after)]
    params = values(list(image), image)
    return [Change(param, value_of(current, param), new) for param, new in params if new != value_of(current, param)]


def question_for(session: Session, places: Sequence[Node]) -> str:
    """Check that places can be written, and return what to ask before they are overwritten."""
    check_writable(session, blocks_of(places))
    return overwrite_question(session, (place for place in places if isinstance(place, Item)))


def is_quantity(param: Param, kind: Choice, *raws: int) -> bool:
    """Return whether the values between these are between them in meaning too."""
    in_one_run = any(all(run.number(raw) is not None for raw in raws) for run in kind.runs)
    return in_one_run and not param.row.options.identifier


def raw_between(kind: Choice, one: int, other: int, share: float) -> int:
    """Return the raw value a share of the way from one to the other, passing over labels."""
    raw = round(one + (other - one) * share)
    while kind.number(raw) is None:  # a coarse display leaves gaps
        raw += 1 if one > raw else -1
    return raw
