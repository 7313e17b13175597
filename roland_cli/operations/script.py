"""Scripts: lines of `path = value`, `path += n` and `path -= n`, with comments."""

import re

from roland_cli.operations.set import Request
from roland_cli.registry.display import plain_signs

_QUOTED = re.compile(r""""(?:[^"\\]|\\.)*"(?=\s*(?:#|$))|'[^']*'(?=\s*(?:#|$))|“[^”]*”(?=\s*(?:#|$))""")
_COMMENT = re.compile(r"(?:^|\s)#")


def _request(line: str, place: str) -> Request:
    path, equals, rest = line.partition("=")
    path, rest = plain_signs(path).strip(), rest.strip()
    sign = path[-1] + "=" if path.endswith(("+", "-")) else ""
    if not equals or not path.rstrip("+-") or "#" in path:
        raise ValueError("write 'path = value', 'path += n' or 'path -= n'.")
    if quoted := _QUOTED.match(rest):
        value = quoted[0]
    elif rest.startswith('"'):
        raise ValueError("the quotes do not close at the end of the value.")
    else:
        value = _COMMENT.split(rest, maxsplit=1)[0].strip()
    if not value:
        raise ValueError("the value is missing.")
    return Request((path[:-1] if sign else path).strip(), sign + value, place)


def parse_script(text: str, name: str) -> tuple[list[Request], list[tuple[int, str]]]:
    """The edits, and a message with its line number for each line that is none."""
    requests, faults = [], []
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if line and not line.startswith("#"):
            place = f"{name}, line {number}"
            try:
                requests.append(_request(line, place))
            except ValueError as error:
                faults.append((number, f"{place}: {error}"))
    return requests, faults
