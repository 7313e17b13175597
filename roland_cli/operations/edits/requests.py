"""From paths and values as they were typed to edits of rows, before any of those rows is read."""

import contextlib
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from roland_cli.errors import UsageError, join_truncated
from roland_cli.lookup.words import Words, check_part_is_used
from roland_cli.registry.paths import child_ranges, is_plain
from roland_cli.registry.tree import Block, Folder, Group, Node, Param
from roland_cli.registry.values.display import plain_signs
from roland_cli.registry.values.kinds import Choice, Kind
from roland_cli.session import Session
from roland_cli.transaction.permission import why_unwritable

if TYPE_CHECKING:
    from roland_cli.registry.names.fields import View
    from roland_cli.registry.names.nodes import NamedNode


Fault = tuple[int, str]  # a script's line, and the message


class Request(NamedTuple):
    """An edit as it was typed."""

    path: str
    value: str  # a display value, or += or -= and a number
    place: str = ""  # as in "edits.txt, line 3"

    @property
    def line(self) -> int:
        """The number of the script's line, or 0 if it is not from a script."""
        return int(self.place.rpartition(" ")[2] or 0)


class Edit(NamedTuple):
    """A request, with the rows that it reaches and its value for them."""

    request: Request
    params: list[Param]
    values: dict[Kind, bytes | int]  # for each kind of value, its bytes or a step
    views: "Sequence[View]" = ()  # the waves or sounds of which the params are one row
    effects: "Sequence[NamedNode]" = ()  # a type's parameters; `params` is then every row that they may be

    @property
    def is_relative(self) -> bool:
        return plain_signs(self.request.value[:2]) in ("+=", "-=")


def located(request: Request, text: object) -> str:
    """Return a fault, with the script's line if there is one."""
    return f"{request.place}: {text}" if request.place else str(text)


def parse_value(param: Param, text: str) -> bytes | int:
    """Return a value's bytes, or the step of a `+=` or `-=`."""
    sign = plain_signs(text[:2])
    kind = param.kind
    try:
        if sign not in ("+=", "-="):
            return kind.parse(text)
        if not isinstance(kind, Choice):
            raise ValueError("+= and -= need numbers, and this is text.")
        if param.block.item.area.write_only:
            raise ValueError("it cannot be read, so += and -= have nothing to start from.")
        return kind.parse_step(text[2:]) * (1 if sign == "+=" else -1)
    except ValueError as error:
        raise UsageError(f"{param.path}: {error}") from None


def _is_value(node: Node) -> bool:
    return isinstance(node, Param) or (not isinstance(node, Folder | Group | Block) and _as_named(node).is_value)


def _as_named(node: Node) -> "NamedNode":
    from roland_cli.registry.names.nodes import NamedNode

    assert isinstance(node, NamedNode)
    return node


def _of_rows(request: Request, params: list[Param]) -> Edit:
    samples = {param.kind: param for param in reversed(params)}
    return Edit(request, params, {kind: parse_value(param, request.value) for kind, param in samples.items()})


def _of_followers(edit: Edit) -> Iterator[Edit]:
    """Yield an edit for each row that follows an edited one, as the upper layers follow a split point."""
    for leader in (param for param in edit.params if param.has_followers):
        from roland_cli.registry.names.gathered import followers_of

        value = edit.values[leader.kind]
        is_step = isinstance(value, int)
        for param, own in followers_of(leader, leader.row.default if isinstance(value, int) else value):
            yield Edit(edit.request, [param], {param.kind: value if is_step else own})


def _of_effects(request: Request, effects: "list[NamedNode]") -> Edit:
    """The value must suit some type that has the parameter. Which type is active shows later."""
    from roland_cli.operations.edits.by_name import row_of

    errors = []
    views = effects[0].values
    for view in views:
        try:
            parse_value(row_of(view), request.value)
        except UsageError as error:
            errors.append(error)
    if len(errors) == len(views):
        raise errors[0]
    possible_rows = {param.path: param for node in effects for view in node.values for param in view.params}
    return Edit(request, list(possible_rows.values()), {}, effects=effects)


def _by_name(session: Session, request: Request, nodes: list[Node]) -> Iterator[Edit]:
    from roland_cli.operations.edits import by_name

    rows: list[Param] = []
    views = []
    effects = []
    for node in nodes:
        if isinstance(node, Param) and by_name.takes_as_it_is(node, request.value):
            rows.append(node)
        elif not (view := by_name.view_of(node)):
            effects.append(_as_named(node))
        elif by_name.is_listed(view, request.value):
            views.append(view)
        else:
            rows.append(by_name.row_of(view))
    for params, piece, alike in by_name.listed_rows(session, views, request.value):
        yield Edit(request, params, {params[0].kind: piece}, alike if len(alike[0].params) > 1 else ())
    if rows:
        yield _of_rows(request, rows)
    if effects:
        yield _of_effects(request, effects)


def _single_values(path: str, nodes: list[Node]) -> list[Node]:
    """Return the parameters among the nodes. Only a glob, a list or a range may also reach anything else."""
    values = list(filter(_is_value, nodes))
    if not values or (len(values) < len(nodes) and is_plain(path.rpartition(".")[2])):
        group = next(node for node in nodes if not _is_value(node))
        below = join_truncated(child_ranges(group), 8)
        raise UsageError(f"{group.path} is no single parameter. Below it there is {below}.")
    if "*" in path:
        return [node for node in values if not (isinstance(node, Param) and node.row.readonly)] or values
    return values


def _without_stray_commands(session: Session, path: str, values: list[Node]) -> list[Node]:
    """A command, such as a reset, is never reached by a glob, and means nothing in a file."""
    commands = [node for node in values if isinstance(node, Param) and node.row.command]
    if not commands or (is_plain(path) and session.is_instrument):
        return values
    if len(commands) == len(values):
        raise UsageError(f"{commands[0].path} is a command. It is sent only to an instrument, and by its full name.")
    return [node for node in values if node not in commands]


def settable_values(session: Session, path: str, nodes: list[Node]) -> list[Node]:
    """Return the single values among a path's nodes. Raises UsageError if there are none, or they cannot be written."""
    values = _single_values(path, nodes)
    for node in values:
        if reason := why_unwritable(session, node.blocks[0].item):
            raise UsageError(reason)
    return _without_stray_commands(session, path, values)


def _parse(session: Session, request: Request, nodes: list[Node]) -> list[Edit]:
    values = settable_values(session, request.path, nodes)
    params = [node for node in values if isinstance(node, Param)]
    if len(params) == len(values):
        with contextlib.suppress(UsageError):  # the value may yet be a name
            edit = _of_rows(request, params)
            return [edit, *_of_followers(edit)]
    return list(_by_name(session, request, values))


def _refuse_change_of_sound(session: Session, edits: list[Edit], short_word: str) -> None:
    """The playing sound is found before anything is written, so the same command must not change the mode."""
    modes = {listener.when.param.path for listener in session.device.listeners if listener.when}
    for param in (param for edit in edits for param in edit.params):
        if param.path in modes:
            raise UsageError(f"{param.path} decides which sound '{short_word}' means. Set it in a command of its own.")


def read_only(request: Request, param: Param) -> str:
    """Return the message for a request to set a parameter that can only be read."""
    return located(request, f"{param.path} can only be read: the instrument ignores writes to it.")


def _refusals(edits: list[Edit], request: Request) -> list[Fault]:
    """Return a fault if the edits reach a value that can only be read."""
    locked = [param for edit in edits for param in edit.params if param.row.readonly]
    return [(request.line, read_only(request, locked[0]))] if locked else []


def _raise_faults(session: Session, faults: list[Fault], read_only_faults: list[Fault]) -> None:
    """A script may name a read-only value, as `get` printed it. That alone is judged once the value has been read."""
    is_script = all(line for line, _ in read_only_faults)
    will_be_read = not (session.options.dry_run or session.options.send_only)
    if faults or (read_only_faults and not (is_script and will_be_read)):
        by_line = sorted(faults + read_only_faults, key=lambda fault: fault[0])
        raise UsageError("\n".join(text for _, text in by_line))


def parse_edits(session: Session, requests: Iterable[Request], faults: list[Fault]) -> list[Edit]:
    """Turn requests into edits. Raises one UsageError with all their faults, and with those that are given."""
    requests = list(requests)
    check_part_is_used(session, (request.path for request in requests))
    words = Words(session, writable=True, names=False)
    edits = []
    read_only_faults = []
    short_word = ""
    for request in requests:
        try:
            meaning = words.find(request.path)
            parsed = _parse(session, request._replace(path=meaning.path), meaning.nodes)
        except UsageError as error:
            faults.append((request.line, located(request, error)))
            continue
        edits += parsed
        read_only_faults += _refusals(parsed, request)
        if meaning.is_of_playing_sound:
            short_word = request.path
    _raise_faults(session, faults, read_only_faults)
    if short_word:
        _refuse_change_of_sound(session, edits, short_word)
    return edits


class Change(NamedTuple):
    """One value that a command has set, for its report."""

    param: "Param | View"
    old: bytes | None  # None if it was not read
    new: bytes
