"""Setting parameters: every edit is checked before any is made."""

import functools
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from roland_cli.errors import UsageError, some
from roland_cli.memory.image import Image, blocks_of, set_value, value_of
from roland_cli.operations.where import Where
from roland_cli.registry.display import plain_signs
from roland_cli.registry.paths import folded_names, is_plain
from roland_cli.registry.tree import Param
from roland_cli.registry.values import Choice, Kind
from roland_cli.session import Session
from roland_cli.writing.permission import why_unwritable
from roland_cli.writing.transaction import Outcome, transaction

if TYPE_CHECKING:
    from roland_cli.registry.conditions import Condition


class Request(NamedTuple):
    """An edit as it was typed."""

    path: str
    value: str  # a display value, or += or -= and a number
    place: str = ""  # the line of a script


class _Edit(NamedTuple):
    request: Request
    params: list[Param]
    values: dict[Kind, bytes | int]  # for each kind of value, its bytes or a step


class Change(NamedTuple):
    param: Param
    old: bytes | None  # None if it was not read
    new: bytes


def _fault(request: Request, text: object) -> str:
    return f"{request.place}: {text}" if request.place else str(text)


def _parse_value(param: Param, text: str) -> bytes | int:
    sign, kind = plain_signs(text[:2]), param.kind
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


def _parse(session: Session, request: Request) -> _Edit:
    nodes = session.device.resolve(request.path)
    params = [node for node in nodes if isinstance(node, Param)]
    if not params or (len(params) < len(nodes) and is_plain(request.path.rpartition(".")[2])):
        group = next(node for node in nodes if not isinstance(node, Param))
        raise UsageError(f"{group.path} is no single parameter. Below it there is {some(folded_names(group), 8)}.")
    if "*" in request.path:
        params = [param for param in params if not param.row.readonly] or params
    if reason := next(filter(None, (why_unwritable(session, param.block.item) for param in params)), None):
        raise UsageError(reason)
    samples = {param.kind: param for param in reversed(params)}
    return _Edit(request, params, {kind: _parse_value(param, request.value) for kind, param in samples.items()})


def _read_only(request: Request, param: Param) -> str:
    return _fault(request, f"{param.path} can only be read: the instrument ignores writes to it.")


def _parse_all(session: Session, requests: Iterable[Request], faults: list[tuple[int, str]]) -> list[_Edit]:
    """A script may name a read-only value, as `get` printed it. That is judged once the value has been read."""
    edits, doubtful = [], []
    for request in requests:
        line = int(request.place.rpartition(" ")[2] or 0)
        try:
            edits.append(edit := _parse(session, request))
            doubtful += [(line, _read_only(request, param)) for param in edit.params if param.row.readonly][:1]
        except UsageError as error:
            faults.append((line, _fault(request, error)))
    unread = session.options.dry_run or session.options.send_only
    if faults or (doubtful and (unread or not doubtful[0][0])):
        raise UsageError("\n".join(text for _, text in sorted(faults + doubtful, key=lambda fault: fault[0])))
    return edits


def _needs_reading(edits: list[_Edit]) -> bool:
    given = set()
    for edit in edits:
        for param in edit.params:
            if isinstance(edit.values[param.kind], bytes):
                given.add(param.path)
            elif param.path not in given:
                return True
    return False


def _present(session: Session, edits: list[_Edit], current: Image) -> list[_Edit]:
    """The edits without what is not loaded, or not in the file."""
    from roland_cli.operations.get import absent

    held = functools.cache(lambda item: bool(session.read(item.blocks)))
    edited = {param.path for edit in edits for param in edit.params}
    selectors = [s for s in session.device.selectors if not s.accessory] if session.live else []
    loading = session.device.loaded_by(s for s in selectors if any(param.path in edited for param in s.numbers))

    def there(param: Param) -> bool:
        item = param.block.item
        if not session.live:
            return param.block in current or held(item)
        return item.area.write_only or item in loading or value_of(current, param) is not None

    kept, missing = [], {}
    for edit in edits:
        params = list(filter(there, edit.params))
        if relative := [p for p in params if p.block.item in loading and isinstance(edit.values[p.kind], int)]:
            problem = (
                f"{relative[0].path} would start from the old sound. Set the program number in a command of its own."
            )
            raise UsageError(_fault(edit.request, problem))
        if not params:
            error = absent(session, edit.params, current)
            raise type(error)(_fault(edit.request, error))
        if "*" not in edit.request.path and len(params) < len(edit.params):
            missing.update(dict.fromkeys(param.block.item.path for param in edit.params if not there(param)))
        kept.append(edit._replace(params=params))
    if missing:
        session.reporter.note(f"Not there, so left out: {some(missing, 4)}.")
    return kept


def _work_out(session: Session, edits: list[_Edit], current: Image, where: Where) -> tuple[Image, list[Change]]:
    image: Image = {}
    changes, stopped, faults = {}, dict[str, None](), []
    for edit in edits:
        for param in edit.params:
            if not where.passes(param, current):
                continue
            old, value = value_of(current, param), edit.values[param.kind]
            try:
                if isinstance(value, int):
                    base = value_of(image, param) or old
                    if base is None or not isinstance(param.kind, Choice):
                        raise ValueError("it has no value to add to.")
                    value, at_end = param.kind.shift(base, value)
                    stopped.update({f"{param.path} at {param.kind.show(value)}": None} if at_end else {})
            except ValueError as error:
                faults.append(_fault(edit.request, f"{param.path}: {error}"))
                continue
            if not param.row.readonly:
                set_value(image, param, value)
                changes[param.path] = Change(param, old, value)
            elif value != old:
                faults.append(_read_only(edit.request, param))
    if faults:
        raise UsageError(some(faults, 50, "\n"))
    if stopped:
        session.reporter.note(f"Stopped at the end of the range: {some(stopped, 4)}.")
    return image, list(changes.values())


def apply_edits(
    session: Session,
    requests: Iterable[Request],
    command: str,
    conditions: Sequence["Condition"] = (),
    faults: Iterable[tuple[int, str]] = (),
) -> tuple[list[Change], Outcome]:
    """Make all the edits or none. `faults` are those already found in a script, by line, to report with the rest."""
    edits, where = _parse_all(session, requests, list(faults)), Where(conditions)
    blocks = blocks_of(param for edit in edits for param in edit.params)
    blocks += blocks_of(param for block in blocks for subjects in where.subjects(block) for param in subjects)
    for name in sorted(where.doubts):
        session.reporter.note(f"--where tests the slot's own {name}. For that of each edited part, write .{name}.")
    with transaction(session, command, tweaking=True) as writing:
        current: Image = {}
        if session.reads_first or conditions or _needs_reading(edits):
            current = writing.read(block for block in blocks if not block.item.area.write_only)
            edits = _present(session, edits, current)
        image, changes = _work_out(session, edits, current, where)
        if conditions and not changes:
            session.reporter.note(f"Nothing matches {' and '.join(map(str, conditions))}.")
        return changes, writing.tweak(image)
