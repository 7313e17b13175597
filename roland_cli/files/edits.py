"""The text of edits: lines of `path = value`, `path: value`, `path += n` and `path -= n`; or `get`'s JSON."""

import json
import re
from collections.abc import Iterator
from typing import NamedTuple

from roland_cli.disk.yamltree import Tree, parse_yaml
from roland_cli.errors import FileError
from roland_cli.registry.display import plain_signs

_QUOTED = re.compile(r""""(?:[^"\\]|\\.)*"(?=\s*(?:#|$))|'[^']*'(?=\s*(?:#|$))|“[^”]*”(?=\s*(?:#|$))""")
_COMMENT = re.compile(r"(?:^|\s)#")
_PATH_AND_REST = re.compile(r"([^=:#]*)(?::?=|:(?=\s|$))(.*)")
_FIRST_LINE = re.compile(r"(?m)^[ \t]*([^#\s].{0,300})")
_STARTS_WITH_EDIT = re.compile(r"[\"']?\w[\w,*?\[\]-]*\.[\w.,*?\[\]-]+[\"']?[ \t]*([-+]?=|:[ \t])")
_STARTS_WITH_JSON = re.compile(r'\{\s*"\w+\.[\w.]+"\s*:')


class Edit(NamedTuple):
    line: int
    path: str
    value: str  # as it would be typed after `roland set PATH`
    uncut: str = ""  # for a value without quotes that a comment follows: the two together


Faults = list[tuple[int, str]]


def looks_like_edits(text: str, signs: str = "=:{") -> bool:
    """Whether the first line that is no comment is an edit with one of these signs; { stands for JSON."""
    first = _FIRST_LINE.search(text)
    if first and first[1].startswith("{"):
        return "{" in signs and bool(_STARTS_WITH_JSON.match(text, first.start(1)))
    edit = first and _STARTS_WITH_EDIT.match(first[1])
    return bool(edit and edit[1].strip()[-1] in signs)


def cut_name_warning(place: str, value: str, uncut: str, length: int) -> str | None:
    """For a name that was meant to hold a #: no space follows the sign, or all of it would fit the name."""
    whole = re.split(r"\s{2,}#", uncut, maxsplit=1)[0].strip()
    if whole == value or not (len(whole) <= length or whole[len(value) :].lstrip()[1:2].strip()):
        return None
    return f'{place}: the name is "{value}", since # starts a comment. To keep the rest, quote it: "{whole}".'


def _edit(number: int, line: str) -> Edit:
    match = _PATH_AND_REST.match(line)
    path, rest = (plain_signs(match[1]).strip(), match[2].strip()) if match else ("", "")
    sign = path[-1] + "=" if path.endswith(("+", "-")) else ""
    if not path.rstrip("+-"):
        raise ValueError("write 'path = value', 'path += n' or 'path -= n'.")
    if quoted := _QUOTED.match(rest):
        value = rest = quoted[0]
    elif rest.startswith('"'):
        raise ValueError("the quotes do not close at the end of the value.")
    else:
        value = _COMMENT.split(rest, maxsplit=1)[0].strip()
    if not value:
        hint = f' A # starts a comment, so put a value that has one in quotes: "{rest}".' if rest[1:2].strip() else ""
        raise ValueError(f"the value is missing.{hint}")
    path = (path[:-1] if sign else path).strip().strip("\"'")
    return Edit(number, path, sign + value, "" if rest == value else rest)


def _leaves(tree: Tree, above: str) -> Iterator[Edit]:
    for key, below in tree.mapping().items():
        if isinstance(below.value, dict):
            yield from _leaves(below, f"{above}{key}.")
        else:
            yield Edit(below.line, above + key, below.text() or json.dumps(""))


def parse_edits(text: str, name: str) -> tuple[list[Edit], Faults]:
    """The edits, and a message with its line number for each line that is none."""
    edits, faults = [], []
    if text.lstrip().startswith("{"):
        try:
            return list(_leaves(parse_yaml(text, name), "")), []
        except FileError as error:
            return [], [(0, str(error).replace("valid YAML", "valid JSON"))]
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if line and not line.startswith("#") and line != "---":
            try:
                edits.append(_edit(number, line))
            except ValueError as error:
                faults.append((number, f"{name}, line {number}: {error}"))
    return edits, faults
