"""The text of edits: lines of `path = value`, `path: value`, `path += n` and `path -= n`; or `get`'s JSON."""

import json
import re
from collections.abc import Iterator
from typing import NamedTuple

from roland_cli.disk.yamltree import Tree, parse_yaml
from roland_cli.errors import FileError, UsageError
from roland_cli.files.formats.glob_budget import OVERLAP, Budget, OutOfStepsError
from roland_cli.registry.device import Device
from roland_cli.registry.names.resolving import resolve_named
from roland_cli.registry.paths import is_plain
from roland_cli.registry.values.display import plain_signs

_HUGE = 200_000  # characters; in a shorter text, every bad line is reported
_LOOK_EVERY = 20  # edits of a huge text
_FEW_GLOBS = 8
_LINE = re.compile(r"(?m)^.*$")
_STARTS_WITH_BRACE = re.compile(r"(?:\s|#.*\n)*\{")
_FENCE_OR_REMARK = re.compile(r"(?m)^[ \t]*(?:```|//).*")
_QUOTED = re.compile(r""""(?:[^"\\]|\\.)*"(?=\s*(?:#|$))|'[^']*'(?=\s*(?:#|$))|“[^”]*”(?=\s*(?:#|$))""")
_COMMENT = re.compile(r"(?:^|\s)#")
_PATH_AND_REST = re.compile(r"([^=:#]*)(?::?=|:(?=\s|$))(.*)")
_FIRST_LINE = re.compile(r"(?m)^[ \t]*([^#\s].{0,300})")
_STARTS_WITH_EDIT = re.compile(r"[\"']?\w[\w,*?\[\]-]*\.[\w.,*?\[\]-]+[\"']?[ \t]*([-+]?=|:[ \t])")
_STARTS_WITH_JSON = re.compile(r'\{\s*"\w+\.[\w.]+"\s*:')


class ScriptLine(NamedTuple):
    """One edit of a script, as it was typed."""

    line: int
    path: str
    value: str  # as it would be typed after `roland set PATH`
    uncut: str = ""  # for a value without quotes that a comment follows: the two together


Faults = list[tuple[int, str]]


def _unwrapped(text: str) -> str:
    """Without the ``` lines of a forum, and the // lines that people put above JSON."""
    return _FENCE_OR_REMARK.sub("", text) if "```" in text or "//" in text else text


def looks_like_edits(text: str, signs: str = "=:{") -> bool:
    """Return whether the first line that is no comment is an edit with one of these signs; { stands for JSON."""
    first = _FIRST_LINE.search(text := _unwrapped(text))
    if first and first[1].startswith("{"):
        return "{" in signs and bool(_STARTS_WITH_JSON.match(text, first.start(1)))
    edit = first and _STARTS_WITH_EDIT.match(first[1])
    return bool(edit and edit[1].strip()[-1] in signs)


def cut_name_warning(place: str, value: str, uncut: str, length: int) -> str | None:
    """Return a warning if a comment sign has cut a name short.

    A name was meant to hold the # if no space follows the sign, or if all of it would fit the name.
    """
    whole = re.split(r"\s{2,}#", uncut, maxsplit=1)[0].strip()
    if whole == value or not (len(whole) <= length or whole[len(value) :].lstrip()[1:2].strip()):
        return None
    return f'{place}: the name is "{value}", since # starts a comment. To keep the rest, quote it: "{whole}".'


def without_comment(line: str) -> str:
    """Return a line without its comment, which starts at a # that follows a space. So `F#3` is whole."""
    return _COMMENT.split(line, maxsplit=1)[0].strip()


def _edit(number: int, line: str) -> ScriptLine:
    match = _PATH_AND_REST.match(line)
    path = plain_signs(match[1]).strip() if match else ""
    rest = match[2].strip() if match else ""
    sign = path[-1] + "=" if path.endswith(("+", "-")) else ""
    if not path.rstrip("+-"):
        raise ValueError("write 'path = value', 'path += n' or 'path -= n'.")
    if quoted := _QUOTED.match(rest):
        value = rest = quoted[0]
    elif rest.startswith('"'):
        raise ValueError("the quotes do not close at the end of the value.")
    else:
        value = without_comment(rest)
    if not value:
        hint = f' A # starts a comment, so put a value that has one in quotes: "{rest}".' if rest[1:2].strip() else ""
        raise ValueError(f"the value is missing.{hint}")
    path = (path[:-1] if sign else path).strip().strip("\"'")
    return ScriptLine(number, path, sign + value, "" if rest == value else rest)


def _leaves(tree: Tree, above: str) -> Iterator[ScriptLine]:
    for key, below in tree.mapping().items():
        if isinstance(below.value, dict):
            yield from _leaves(below, f"{above}{key}.")
        else:
            yield ScriptLine(below.line, above + key, below.text() or json.dumps(""))


def _is_known(device: Device, path: str) -> bool:
    try:
        resolve_named(device.root, path)
    except UsageError:
        return False
    return True


def _first_unknown(device: Device, edits: list[ScriptLine], name: str) -> Faults:
    for edit in edits:
        try:
            resolve_named(device.root, edit.path)
        except UsageError as error:
            return [(edit.line, f"{name}, line {edit.line}: {error}\nThe rest of {name} was not read.")]
    return []


def _overlap(device: Device, edits: list[ScriptLine], name: str) -> Faults:
    globs = [edit for edit in edits if not is_plain(edit.path)]
    many_globs = globs if len(globs) > _FEW_GLOBS else []
    budget = Budget()
    seen: set[str] = set()
    for edit in many_globs:
        try:
            nodes = resolve_named(device.root, edit.path, budget.spend)
        except UsageError:
            continue  # reported with the other faults
        except OutOfStepsError:
            return [(edit.line, f"{name}, line {edit.line}: {OVERLAP}")]
        seen.update(node.path for node in nodes)
        budget.new_values = len(seen)
    return []


def _json_edits(text: str, name: str, watched: Device | None) -> tuple[list[ScriptLine], Faults]:
    stopped = False

    def read_on(keys: list[str]) -> bool:
        nonlocal stopped
        stopped = bool(watched and not _is_known(watched, ".".join(keys)))
        return not stopped

    try:
        edits = list(_leaves(parse_yaml(text, name, watch=read_on), ""))
    except FileError as error:
        return [], [(0, str(error).replace("valid YAML", "valid JSON"))]
    if not (watched and stopped):
        return edits, []
    faults = _first_unknown(watched, edits, name)
    return ([], faults) if faults else _json_edits(text, name, None)


def _line_edits(text: str, name: str, watched: Device | None) -> tuple[list[ScriptLine], Faults]:
    edits: list[ScriptLine] = []
    faults = Faults()
    for number, match in enumerate(_LINE.finditer(text), 1):
        line = match[0].strip()
        if not line or line.startswith("#") or line == "---":
            continue
        try:
            edit = _edit(number, line)
            edits.append(edit)
        except ValueError as error:
            faults.append((number, f"{name}, line {number}: {error}"))
            if watched and len(faults) >= _LOOK_EVERY:
                return [], [*faults, (number + 1, f"The rest of {name} was not read.")]
            continue
        if watched and len(edits) % _LOOK_EVERY == 0 and not _is_known(watched, edit.path):
            return [], faults + _first_unknown(watched, edits, name)
    return edits, faults


def parse_script_lines(text: str, name: str, device: Device | None = None) -> tuple[list[ScriptLine], Faults]:
    """Return the edits, and a message with its line number for each line that is none.

    Given the device, a huge text of wrong paths, or one of globs that overlap again and again, is refused early.
    """
    text = _unwrapped(text)
    parse = _json_edits if _STARTS_WITH_BRACE.match(text) else _line_edits
    edits, faults = parse(text, name, device if len(text) > _HUGE else None)
    if device and (overlap := _overlap(device, edits, name)):
        return [], faults + overlap
    return edits, faults
