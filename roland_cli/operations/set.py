"""Setting parameters: every edit is checked before any is made."""

import functools
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from roland_cli.errors import UsageError, join_truncated
from roland_cli.memory.image import Image, blocks_of, extract, merged, set_value, value_of, with_followers, with_leaders
from roland_cli.operations.edits.requests import Change, Edit, Request, located, parse_edits, parse_value, read_only
from roland_cli.operations.edits.totals import as_whole_messages, check_shares, counts_with_others
from roland_cli.operations.edits.where import Where
from roland_cli.registry.paths import is_plain
from roland_cli.registry.tree import Block, Item, Node, Param
from roland_cli.registry.values.kinds import Choice
from roland_cli.session import Session
from roland_cli.transaction.permission import overwrite_question
from roland_cli.transaction.transaction import Outcome, Transaction, transaction

if TYPE_CHECKING:
    from roland_cli.registry.conditions import Condition
    from roland_cli.registry.names.fields import View
    from roland_cli.registry.names.nodes import NamedNode

__all__ = ["Change", "Request", "apply_edits"]


def _untyped(edit: Edit, given: set[str]) -> "list[NamedNode]":
    """The parameters whose effect's type is not among the given paths."""
    if not edit.effects:
        return []
    from roland_cli.operations.edits.by_name import type_is_given

    return [node for node in edit.effects if not type_is_given(node, given)]


def _needs_reading(session: Session, edits: list[Edit]) -> bool:
    """Return whether a dry run or --send-only cannot work out the edits without the present values.

    A path that names its effect's type is taken on trust, unless a dry run was told where the instrument is.
    """
    given: set[str] = set()
    for edit in edits:
        untyped = _untyped(edit, given)
        if untyped and not session.options.send_only:
            is_trusted = is_plain(edit.request.path) and untyped[0].names_one_type
            if not is_trusted or session.may_read:
                return True
        if session.may_read and any(counts_with_others(session.device, param) for param in edit.params):
            return True
        paths = {param.path for param in edit.params}
        if edit.is_relative and not paths <= given:
            return True
        given |= paths
    return False


def _present(session: Session, edits: list[Edit], current: Image) -> list[Edit]:
    """The edits without what is not loaded, or not in the file."""
    from roland_cli.operations.steps.reading import absent_error

    held = functools.cache(lambda item: bool(session.read(item.blocks)))
    edited = {param.path for edit in edits for param in edit.params}
    loading = _loaded_by_edits(session, edited)

    def there(param: Param) -> bool:
        item = param.block.item
        if not session.is_instrument:
            return param.block in current or held(item)
        return item.area.write_only or param.row.command or item in loading or value_of(current, param) is not None

    kept = []
    missing = {}
    for edit in edits:
        params = list(filter(there, edit.params))
        from_old: Sequence[Node] = params if edit.is_relative else _untyped(edit, edited)
        _check_starts_from_known_sound(edit, from_old, loading)
        if not params:
            error = absent_error(session, edit.params, current)
            raise type(error)(located(edit.request, error))
        if "*" not in edit.request.path and len(params) < len(edit.params):
            missing.update(dict.fromkeys(param.block.item.path for param in edit.params if not there(param)))
        blocks = {param.block for param in params}
        kept.append(edit._replace(params=params, effects=[node for node in edit.effects if node.block in blocks]))
    if missing:
        session.reporter.note(f"Not there, so left out: {join_truncated(missing, 4)}.")
    return kept


def _loaded_by_edits(session: Session, edited: set[str]) -> list[Item]:
    """Return the items that get another sound, because a program number is among the edited paths."""
    if not session.is_instrument:
        return []
    return session.device.loaded_by(
        selector
        for selector in session.device.selectors
        if not selector.accessory and any(param.path in edited for param in selector.numbers)
    )


def _check_starts_from_known_sound(edit: Edit, from_old: Sequence[Node], loading: list[Item]) -> None:
    """Refuse an edit that builds on present values, if the same command loads another sound over them."""
    for node in from_old:
        if node.blocks[0].item in loading:
            problem = f"{node.path} would start from the old sound. Set the program number in a command of its own."
            raise UsageError(located(edit.request, problem))


def _steps(
    session: Session, edit: Edit, current: Image, image: Image, where: Where
) -> Iterator[tuple[Param, bytes | None, bytes | int]]:
    """Each parameter that an edit reaches after those before it, with its old value and its new one or a step."""
    if not edit.effects:
        for param in edit.params:
            if where.passes(param, current):
                yield param, value_of(current, param), edit.values[param.kind]
        return
    from roland_cli.operations.edits.by_name import active_row

    nodes = [node for node in edit.effects if where.passes(node, current)]
    reached = False
    for node in nodes:
        of_type = [node.block.type_block]
        after = merged(extract(current, of_type), extract(image, of_type))
        if row := active_row(node, after, is_plain(edit.request.path), session.reporter):
            reached = True
            same_type = node.value_in(current) == node.value_in(after)
            old = value_of(current, row) if same_type or edit.is_relative else None
            yield row, old, parse_value(row, edit.request.value)
    if nodes and not reached:
        session.reporter.note(f"No effect of that type is active in {edit.request.path}.")


class _Result:
    """What edits come to, as they are added one after another."""

    def __init__(self) -> None:
        self.image: Image = {}
        self.changes: dict[str, Change] = {}  # by path
        self.clamped: dict[str, None] = {}  # words for each relative edit that reached the end of its range
        self.faults: list[str] = []

    def _shifted(self, param: Param, old: bytes | None, step: int) -> bytes:
        """Return a value after `+=` or `-=`. Raises ValueError if there is nothing to add to."""
        base = value_of(self.image, param) or old
        if base is None or not isinstance(param.kind, Choice):
            raise ValueError("it has no value to add to.")
        value, is_at_end = param.kind.shift(base, step)
        if is_at_end:
            self.clamped[f"{param.path} at {param.kind.show(value)}"] = None
        return value

    def add(self, request: Request, param: Param, old: bytes | None, value: bytes | int) -> None:
        """Give a parameter a value, or move it by a step. What cannot be done becomes a fault."""
        try:
            new = self._shifted(param, old, value) if isinstance(value, int) else value
        except ValueError as error:
            self.faults.append(located(request, f"{param.path}: {error}"))
            return
        if not param.row.readonly:
            set_value(self.image, param, new)
            self.changes[param.path] = Change(param, old, new)
        elif new != old:
            self.faults.append(read_only(request, param))


def _work_out(session: Session, edits: list[Edit], current: Image, where: Where) -> tuple[Image, list[Change]]:
    """Return the bytes to write and the changes to report. Raises one UsageError with every fault."""
    result = _Result()
    for edit in edits:
        try:
            steps = list(_steps(session, edit, current, result.image, where))
        except UsageError as error:
            result.faults.append(located(edit.request, error))
            continue
        for param, old, value in steps:
            result.add(edit.request, param, old, value)
    if result.faults:
        raise UsageError(join_truncated(result.faults, 50, "\n"))
    if result.clamped:
        session.reporter.note(f"Stopped at the end of the range: {join_truncated(result.clamped, 4)}.")
    image = result.image
    if views := [view for edit in edits for view in edit.views if view.block in image]:
        return image, _told_by_name(session, result.changes, views, current, image)
    return image, list(result.changes.values())


def _told_by_name(
    session: Session, changes: dict[str, Change], views: "list[View]", current: Image, image: Image
) -> list[Change]:
    """A wave or a sound is one change, and not one for each of its rows."""
    from roland_cli.operations.edits.by_name import note_neighbours, values_around

    note_neighbours(views, current, image, session.reporter)
    owners: dict[str, list[View]] = {}
    for view in dict.fromkeys(views):
        for param in view.params:
            owners.setdefault(param.path, []).append(view)
    told = {}
    for path, change in changes.items():
        if path not in owners:
            told[path] = change
        for view in owners.get(path, ()):
            told[view.path] = Change(view, *values_around(view, current, image))
    return list(told.values())


def _write(session: Session, writing: Transaction, current: Image, image: Image) -> Outcome:
    """An effect whose type changes also gets values that fit it, unless the messages are only printed or sent."""
    types = [Param(block, row) for block in image for row in block.spec.types]
    retyped = blocks_of(each for each in types if value_of(image, each) not in (None, value_of(current, each)))
    if not retyped or session.options.dry_run or session.options.send_only:
        return writing.write_deferred(image)
    from roland_cli.operations.edits.effect_types import values_for_new_types

    retyped = with_followers(retyped)
    current = writing.read(retyped) | current
    if not session.is_instrument:
        after = extract(merged(current, image), retyped)
        return writing.write(merged(values_for_new_types(current, after, image, session.reporter), image))
    outcome = writing.write(image)
    if fitting := values_for_new_types(current, writing.read(retyped), image, session.reporter):
        writing.write(fitting)
    return outcome


def _blocks_to_read(session: Session, edits: list[Edit], where: Where) -> list[Block]:
    """Return the blocks that are edited, and those that types and conditions are in. Notes an unclear condition."""
    blocks = blocks_of(param for edit in edits for param in edit.params)
    tested = blocks_of(subject for block in blocks for subjects in where.subjects(block) for subject in subjects)
    for name in sorted(where.doubts):
        session.reporter.note(f"--where tests the slot's own {name}. For that of each edited part, write .{name}.")
    return blocks + with_leaders(node.block for edit in edits for node in edit.effects) + tested


def _title(session: Session, command: str, conditions: Sequence["Condition"]) -> str:
    """Return what the history calls the write."""
    words = [command, *(f"--where {condition}" for condition in conditions)]
    if session.options.part is not None:
        words.append(f"--part {session.options.part}")
    return " ".join(words)


def _warn_of_empty_ranges(session: Session, current: Image, image: Image) -> None:
    if any(block.spec.ranges for block in image):
        from roland_cli.operations.edits.ranges import upside_down_ranges

        if warnings := list(upside_down_ranges(current, image)):
            session.reporter.note(join_truncated(warnings, 3, "\n"))


def _wiped_by(blocks: list[Block]) -> list[Item]:
    """Return the items that the commands among these blocks, such as a reset, would overwrite."""
    return [item for block in blocks if block.item.area.command for item in block.item.changes]


def apply_edits(
    session: Session,
    requests: Iterable[Request],
    command: str,
    conditions: Sequence["Condition"] = (),
    faults: Iterable[tuple[int, str]] = (),
) -> tuple[list[Change], Outcome]:
    """Make all the edits or none. `faults` are those already found in a script, by line, to report with the rest."""
    edits = parse_edits(session, requests, list(faults))
    where = Where(conditions)
    blocks = _blocks_to_read(session, edits, where)
    with transaction(session, _title(session, command, conditions), deferring=True) as writing:
        if wiped := _wiped_by(blocks):
            writing.ask(overwrite_question(session, wiped))
        current: Image = {}
        if session.reads_first or conditions or _needs_reading(session, edits):
            current = writing.read(block for block in blocks if not block.item.area.write_only)
            edits = _present(session, edits, current)
        image, changes = _work_out(session, edits, current, where)
        check_shares(current, image)
        image = as_whole_messages(session.device, current, image)
        _warn_of_empty_ranges(session, current, image)
        if conditions and not changes:
            session.reporter.note(f"Nothing matches {' and '.join(map(str, conditions))}.")
        return changes, _write(session, writing, current, image)
