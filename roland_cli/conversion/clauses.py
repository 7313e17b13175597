"""The `if` of a rule: conditions on the source sound, joined by `and` and `or`."""

import functools
from collections.abc import Callable, Iterator, Sequence

from roland_cli.conversion.flat import FlatLayout
from roland_cli.disk.yamltree import Tree
from roland_cli.errors import UsageError, suggestion
from roland_cli.registry.conditions import is_condition, parse_condition
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import expand

TONE = "{n}"
SOUNDS = "sounds"  # the name of the clause that tells whether a tone is switched on
Test = Callable[[bytes], bool]


def for_tone(text: str, tone: int | None) -> str:
    """Return a rule's text with a tone's number in it."""
    return text.replace(TONE, str(tone)) if tone else text


def _either(tests: Sequence[Test]) -> Test:
    def passes(data: bytes) -> bool:
        for test in tests:  # noqa: SIM110 (a loop takes half the time of `any`)
            if test(data):
                return True
        return False

    return tests[0] if len(tests) == 1 else passes


def _both(tests: Sequence[Test]) -> Test:
    def passes(data: bytes) -> bool:
        for test in tests:  # noqa: SIM110
            if not test(data):
                return False
        return True

    return tests[0] if len(tests) == 1 else passes


class Clauses:
    """Makes tests of a flat sound from the text of a clause. `named` are those of the section `when`."""

    def __init__(self, layout: FlatLayout, named: dict[str, Tree], tones: range) -> None:
        self._layout = layout
        self._named = named
        self.tones = tones
        self._opened: set[str] = set()
        self.test = functools.cache(self._clause)

    def repeats(self, text: str) -> Sequence[int | None]:
        """Return the tones that a rule stands for. One that names no tone stands once."""
        return self.tones if TONE in text else [None]

    def _clause(self, text: str, tone: int | None) -> Test:
        alternatives = [each.split(" and ") for each in text.split(" or ")]
        return _either([_both([self._term(term.strip(), tone) for term in terms]) for terms in alternatives])

    def _term(self, text: str, tone: int | None) -> Test:
        word, _, rest = text.partition(" ")
        if word == "not":
            test = self.test(rest, tone)
            return lambda data: not test(data)
        if word == "any":
            return _either([self.test(f"{SOUNDS} and {rest}", each) for each in self.tones])
        conditions = expand(for_tone(text, tone))
        if is_condition(conditions[0]):
            return _either([test for condition in conditions for test in self._comparisons(condition)])
        return self._by_name(text, tone)

    def _by_name(self, name: str, tone: int | None) -> Test:
        if name not in self._named:
            raise ValueError(f"'{name}' is no condition, and no name in 'when'. {suggestion(name, self._named)}")
        if name in self._opened:
            raise ValueError(f"'{name}' depends on itself.")
        self._opened.add(name)
        try:
            with lines.located(line := self._named[name]):
                return self.test(line.text(), tone)
        finally:
            self._opened.remove(name)

    def _comparisons(self, text: str) -> Iterator[Test]:
        try:
            condition = parse_condition(text)
            subjects = condition.subjects([self._layout.item], condition.path)
        except UsageError as error:
            raise ValueError(error) from None
        for subject in subjects:
            yield subject.test_at(self._layout.starts[subject.block])
