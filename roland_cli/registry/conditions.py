"""Conditions on a parameter's display value: `filter_type=LPF`, `resonance>64`."""

import fnmatch
import functools
import operator
import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from roland_cli.errors import UsageError
from roland_cli.registry.paths import resolve
from roland_cli.registry.tree import Node, Param
from roland_cli.registry.values import Kind, Text, unquote

_ORDER = {"<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge}
_FORM = re.compile(r"\s*([\w.*?,\[\]-]+)\s*(<=|>=|!=|==|=|<|>)(.*)", re.DOTALL | re.ASCII)


class Condition(NamedTuple):
    path: str
    sign: str
    value: str

    def __str__(self) -> str:
        return "".join(self)

    def subjects(self, starts: Sequence[Node], path: str) -> list[Param]:
        """The parameters that it tests: those at `path` below the first start that has any such. Each must suit it."""
        errors = []
        for start in starts:
            try:
                nodes = resolve(start, path)
            except UsageError as error:
                errors.append(error)
                continue
            params = [node for node in nodes if isinstance(node, Param)]
            if not params:
                raise UsageError(f"{self}: {self.path} is no single parameter.")
            for param in params:
                self.test(param.kind)
            return params
        raise errors[0]

    def test(self, kind: Kind) -> Callable[[bytes], bool]:
        """The condition as a question to a value's bytes."""
        try:
            return _test(self, kind)
        except ValueError as error:
            raise UsageError(f"{self}: {error}") from None


@functools.cache
def _test(condition: Condition, kind: Kind) -> Callable[[bytes], bool]:
    _, sign, text = condition
    if sign not in _ORDER:
        if isinstance(kind, Text):
            pattern = (unquote(text) or text).lower()
            fits = re.compile(f"{re.escape(pattern)}\\Z|{fnmatch.translate(pattern)}").match
            return lambda data: bool(fits(kind.text(data).lower())) == (sign != "!=")
        wanted = kind.parse(text)
        return lambda data: (data == wanted) == (sign != "!=")
    if isinstance(kind, Text) or not kind.runs:
        raise ValueError(f"{sign} needs numbers, and this is {kind.describe()}. Use = or !=.")
    limit = kind.read_number(text)
    if limit is None:
        raise ValueError(f"'{text}' should be a number, as in {kind.describe()}.")
    return functools.cache(lambda data: (n := kind.number(kind.decode(data))) is not None and _ORDER[sign](n, limit))


def is_condition(text: str) -> bool:
    return bool(_FORM.fullmatch(text))


def parse_condition(text: str) -> Condition:
    match = _FORM.fullmatch(text)
    if not match or not match[3].strip():
        raise UsageError(f"'{text}' is no condition. Write a parameter, one of = != < > <= >=, and a value.")
    return Condition(match[1], match[2], match[3].strip())
