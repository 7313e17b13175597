"""Conditions on a parameter's display value: `filter_type=LPF`, `resonance>64`, `tone*.wave=*piano*`."""

import fnmatch
import functools
import operator
import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from roland_cli.errors import UsageError
from roland_cli.registry.names.effects import EffectType
from roland_cli.registry.names.fields import AnyKind, Bytes, Field, View, plain_view, type_data
from roland_cli.registry.names.gathered import names_below
from roland_cli.registry.names.lists import UNTOUCHED, ListKind
from roland_cli.registry.names.nodes import NamedNode
from roland_cli.registry.names.views import named_view_of
from roland_cli.registry.paths import resolve
from roland_cli.registry.tree import Block, Node, Param
from roland_cli.registry.values.kinds import Text, unquote

_ORDER = {"<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge}
_FORM = re.compile(r"\s*([\w.*?,\[\]-]+)\s*(<=|>=|!=|==|=|<|>)(.*)", re.DOTALL | re.ASCII)
Test = Callable[[bytes], bool]


class _Case(NamedTuple):
    start: int
    end: int
    test: Test  # of the block's bytes from start to end


def _case(field: Field, test: Test) -> _Case:
    start = min(row.offset for row in field.rows)
    end = max(row.end for row in field.rows)

    @functools.cache  # a library has few values, each many times
    def passes(piece: bytes) -> bool:
        value = field.read(UNTOUCHED * start + piece)
        return value is not None and test(value)

    return _Case(start, end, passes)


def _key_of(effect_type: EffectType | None) -> bytes:
    return str(effect_type and effect_type.number).encode()


class Subject:
    """A condition as a question to one block. An effect's parameter lies elsewhere in each type, or nowhere."""

    def __init__(self, block: Block, tests: list[tuple[Field, Test]]) -> None:
        self.block = block
        self._type_start = self._type_end = 0
        self._cases: dict[bytes, _Case] = {}
        effect = tests[0][0].effect
        # An effect whose type is in no row of its block. Its cases go by the type's number.
        self._indirect = effect if effect and effect.has_types and not effect.type_row else None
        for field, test in tests:
            type_bytes = _key_of(field.type) if self._indirect else b""
            if field.effect and field.type and (row := field.effect.type_row):
                self._type_start = row.offset
                self._type_end = row.end
                type_bytes = field.effect.encode(field.type)
            self._cases[type_bytes] = _case(field, test)
        self.end = max(self._type_end, *(case.end for case in self._cases.values()))  # it reads no further

    @property
    def blocks(self) -> list[Block]:
        """The blocks that it looks at."""
        return list(dict.fromkeys([self.block.type_block, self.block]))

    def holds_in(self, image: Bytes) -> bool:
        """Return whether the condition holds in an image."""
        return self.passes(image.get(self.block, b""), 0, type_data(self.block, image))

    def passes(self, data: bytes, at: int = 0, of_type_block: bytes = b"") -> bool:
        """Return whether the condition holds for the block that starts `at` this place in the data."""
        if self._indirect:
            case = self._cases.get(_key_of(self._indirect.active(of_type_block)))
        else:
            case = self._cases.get(data[at + self._type_start : at + self._type_end])
        if case is None:
            return False
        start, end, test = case
        return test(data[at + start : at + end])

    def test_at(self, at: int) -> Test:
        """Return `passes` for a block that always starts at this place. It is quicker where no type decides."""
        if b"" not in self._cases:
            return functools.partial(self.passes, at=at)
        start, end, test = self._cases[b""]
        span = slice(at + start, at + end)
        return lambda data: test(data[span])

    def each_passes(self, many: Sequence[bytes], at: int, type_block: slice) -> Iterable[bool]:
        """Return what `passes` does for each of many sounds, in which the block's `type_block` has this place.

        Where no type decides, this runs no Python code for a value seen before.
        """
        if b"" not in self._cases:
            return (self.passes(data, at, data[type_block]) for data in many)
        start, end, test = self._cases[b""]
        return map(test, map(operator.itemgetter(slice(at + start, at + end)), many))


class Condition(NamedTuple):
    """A condition as it was typed. It is checked against a map only when it is used."""

    path: str
    sign: str
    value: str

    def __str__(self) -> str:
        return "".join(self)

    def subjects(self, starts: Sequence[Node], path: str) -> list[Subject]:
        """Return what it tests: the values at `path` below the first start that has any. Rows come before names."""
        errors: list[UsageError] = []
        for beside in (None, names_below):
            errors.clear()
            for start in starts:
                try:
                    nodes = resolve(start, path, beside)
                except UsageError as error:
                    errors.append(error)
                    continue
                subjects = [self._of_row(node) for node in nodes if isinstance(node, Param)]
                subjects += [self._of_name(node) for node in nodes if isinstance(node, NamedNode) and node.is_value]
                if not subjects:
                    raise UsageError(f"{self}: {self.path} is no single parameter.")
                return subjects
        raise errors[0]

    def _of_row(self, param: Param) -> Subject:
        try:
            return self._subject([plain_view(param)])
        except UsageError:
            if self.sign in _ORDER or not (twin := named_view_of(param)):
                raise
            return self._subject([twin])

    def _of_name(self, node: NamedNode) -> Subject:
        return self._subject(node.values)

    def _subject(self, views: list[View]) -> Subject:
        """The value must suit at least one of the types that have the name."""
        tests = []
        faults = []
        for view in views:
            try:
                tests.append((view.field, _test(self, view.kind)))
            except ValueError as error:
                faults.append(error)
        if not tests:
            raise UsageError(f"{self}: {faults[0]}")
        return Subject(views[0].block, tests)


def _equality(text: str, kind: AnyKind) -> Test:
    if isinstance(kind, Text):
        pattern = (unquote(text) or text).lower()
        fits = re.compile(f"{re.escape(pattern)}\\Z|{fnmatch.translate(pattern)}").match
        return lambda data: bool(fits(kind.text(data).lower()))
    if isinstance(kind, ListKind) and re.search(r"[*?]", text):
        return kind.matching(unquote(text) or text)
    wanted = kind.parse(text)
    if isinstance(kind, ListKind) and UNTOUCHED in wanted:
        return lambda data: kind.essence(data) == wanted
    return lambda data: data == wanted


@functools.cache
def _test(condition: Condition, kind: AnyKind) -> Test:
    _, sign, text = condition
    if sign not in _ORDER:
        equals = _equality(text, kind)
        return functools.cache(lambda data: equals(data) == (sign != "!="))
    if isinstance(kind, Text | ListKind) or not kind.runs:
        raise ValueError(f"{sign} needs numbers, and this is {kind.describe()}. Use = or !=.")
    limit = kind.read_number(text)
    if limit is None:
        raise ValueError(f"'{text}' should be a number, as in {kind.describe()}.")
    return lambda data: (number := kind.number(kind.decode(data))) is not None and _ORDER[sign](number, limit)


def is_condition(text: str) -> bool:
    """Return whether a text has the form of a condition, such as `cutoff>64`."""
    return bool(_FORM.fullmatch(text))


def parse_condition(text: str) -> Condition:
    """Parse a condition. Raises UsageError."""
    match = _FORM.fullmatch(text)
    if not match or not match[3].strip():
        raise UsageError(f"'{text}' is no condition. Write a parameter, one of = != < > <= >=, and a value.")
    return Condition(match[1], match[2], match[3].strip())
