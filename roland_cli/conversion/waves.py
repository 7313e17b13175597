"""The section `waves` of a step: each wave's counterpart, or else a plain stand-in."""

import functools
import itertools
import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from roland_cli.conversion.clauses import Clauses, for_tone
from roland_cli.conversion.draft import Draft, WaveFate
from roland_cli.conversion.flat import Cell, FlatLayout
from roland_cli.conversion.losses import Loss
from roland_cli.conversion.routes import FOLDER
from roland_cli.conversion.values import within
from roland_cli.disk.yamltree import Tree
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import expand
from roland_cli.registry.mapfile.shipped import SHIPPED, side_file
from roland_cli.registry.names.lists import ListKind, NameList
from roland_cli.registry.names.names_file import names_of
from roland_cli.registry.names.tables import ANY, Table, fold_name, read_table
from roland_cli.registry.pages.categories import words_in

Numbers = tuple[int, ...]
_KEYS = ("from", "to", "right", "plain", "counterparts")
_NAMESAKE = "namesake"
_SAME = "same"
_MOST_LIKE_NAMES = 3
_STAND_INS = "These waves have no counterpart, and a plain one stands in:"
_DOUBTS = "These waves become others, which may sound different:"
_BOARDS = "These expansions are needed, or tones are silent:"


class _Wave(NamedTuple):
    """The rows that choose a tone's wave, and the list that names it."""

    cells: list[Cell]
    names: NameList

    def numbers(self, data: bytes) -> Numbers:
        return tuple([cell.kind.decode(data[cell.start : cell.end]) for cell in self.cells])

    def title(self, numbers: Numbers) -> str:
        entry = self.names.at(numbers)
        if entry:
            return f'"{entry.name}"'
        shown = [cell.kind.show_raw(raw) for cell, raw in zip(self.cells, numbers, strict=True)]
        return " ".join(shown) if len(shown) > 1 else f"number {shown[0]}"


def _wave_at(layout: FlatLayout, path: str) -> _Wave:
    block_name, _, name = path.rpartition(".")
    block = layout.block(block_name or "common")
    for field in names_of(block).choices:
        if field.name == name and isinstance(field.kind, ListKind):
            return _Wave([layout.cell_of(block, row) for row in field.rows], field.kind.names)
    raise ValueError(f"the {layout.device.name}'s names file has no list for '{path}'.")


class _Counterparts:
    """One line: the numbers that it is for, and the numbers that they become. A word stands for any number."""

    def __init__(self, key: str, line: Tree, source: _Wave, target: _Wave) -> None:
        text, *rest = lines.fields(line)
        self._options = lines.options(rest, ("table", "doubt", "board", "not"))
        self._line = line
        self._source = source
        self._target = target
        self._from = key.split()
        self._to = text.split()
        self.doubt = self._options.get("doubt", "")
        if (len(self._from), len(self._to)) != (len(source.cells), len(target.cells)):
            raise ValueError(f"write {len(source.cells)} words before the colon, and {len(target.cells)} after it.")
        self._variables = [word for word in self._from if not word.isdecimal() and word != ANY]

    @functools.cached_property
    def _table(self) -> dict[Numbers, dict[str, int]]:
        """Each line's numbers by their headings. A cell that is no number has no value."""
        headings, body = read_table(side_file(self._options["table"], self._line, SHIPPED / FOLDER))
        if missing := [word for word in self._variables if word not in headings]:
            raise self._line.error(f"the table has no column '{missing[0]}'.")
        table = {}
        for line in body.split("\n"):
            cells = zip(headings, line.split("\t"), strict=False)
            values = {heading: int(cell) for heading, cell in cells if cell.isdecimal()}
            table[tuple([values.get(word, -1) for word in self._variables])] = values
        return table

    def check(self) -> None:
        """Raise an error for a word that nothing gives a number."""
        known = {_NAMESAKE, _SAME, *self._variables}
        known.update(*(self._table.values() if "table" in self._options else ()))
        for word in self._to:
            if not word.isdecimal() and word.removesuffix("+1") not in known:
                raise self._line.error(f"'{word}' is no number, no word before the colon, and no column of a table.")

    def board(self, numbers: Numbers) -> str:
        """Return the name of the expansion that a counterpart is on, if it is on one."""
        name = self._options.get("board", "")
        return f"{name}{numbers[-2]:02}" if name and len(numbers) > 1 else name

    def _namesake(self, numbers: Numbers, group: Numbers) -> int | None:
        """Only a name that one wave alone has counts."""
        entry = self._source.names.at(numbers)
        unlike = self._options.get("not", "").lower()
        if not entry or (unlike and unlike in entry.name.lower()):
            return None
        tables = [each for each in self._target.names.sources if isinstance(each, Table) and each.may_have(group)]
        alike = [each for table in tables for each in table.called(fold_name(entry.name)) if each.numbers[:-1] == group]
        same = [each for each in alike if _spelling(each.name) == _spelling(entry.name)]
        return same[0].numbers[-1] if len(same) == 1 else None

    def of(self, numbers: Numbers) -> Numbers | None:
        """Return a wave's counterpart, or None if this line knows none."""
        given = dict(zip(self._from, numbers, strict=True))
        if any(word.isdecimal() and int(word) != raw for word, raw in zip(self._from, numbers, strict=True)):
            return None
        if "table" in self._options:
            given = self._table.get(tuple([given[word] for word in self._variables]), {})
        result: list[int] = []
        for word in self._to:
            if word.isdecimal():
                result.append(int(word))
            elif word == _SAME and len(result) < len(numbers):
                result.append(numbers[len(result)])
            elif word == _NAMESAKE and (number := self._namesake(numbers, tuple(result))) is not None:
                result.append(number)
            elif (name := word.removesuffix("+1")) in given:
                result.append(given[name] + (name != word))
            else:
                return None
        fits = all(raw == within(raw, cell.kind) for raw, cell in zip(result, self._target.cells, strict=True))
        return tuple(result) if fits and (not self._options.get("table") or self._is_listed(result)) else None

    def _is_listed(self, numbers: list[int]) -> bool:
        """Siblings may share a table, of which one has only some waves."""
        return bool(self._target.names.at(tuple(numbers)))


def _spelling(name: str) -> str:
    """A plus sign tells two waves apart, though a search by name ignores it."""
    return fold_name(name) + "+" * name.count("+")


class _Outcome(NamedTuple):
    numbers: Numbers
    fate: WaveFate


class WaveRules:
    """The rule of the honest wave: one without a known counterpart is never guessed, but replaced and named."""

    def __init__(self, section: Tree, source: FlatLayout, target: FlatLayout, clauses: Clauses) -> None:
        section.mapping(_KEYS)
        self._device = target.device

        def waves(layout: FlatLayout, line: Tree) -> dict[int, _Wave]:
            with lines.located(line):
                return {tone: _wave_at(layout, for_tone(line.text(), tone)) for tone in clauses.tones}

        self._from = waves(source, section.need("from"))
        self._to = waves(target, section.need("to"))
        self._right_from: dict[int, _Wave] = {}
        self._right_to: dict[int, _Wave] = {}
        if name := section.get("right").text():
            for right, layout, key in ((self._right_from, source, "from"), (self._right_to, target, "to")):
                left = section.need(key)
                right |= waves(layout, Tree(f"{left.text().rpartition('.')[0]}.{name}", left.line, left.source))
        with lines.located(line := section.need("plain")):
            self._plain = tuple(lines.whole_number(word, 0, 65535) for word in line.text().split())
            if [within(raw, cell.kind) for raw, cell in zip(self._plain, self._to[1].cells, strict=True)] != [
                *self._plain
            ]:
                raise ValueError("these numbers are out of range.")
        self.lines: list[_Counterparts] = []
        for key, line in section.get("counterparts").mapping().items():
            with lines.located(line):
                self.lines += [_Counterparts(each, line, self._from[1], self._to[1]) for each in expand(key)]
        self._outcome = functools.cache(self._find)
        self.loss_of = functools.cache(self._losses)

    @property
    def read(self) -> set[int]:
        return {cell.start for wave in [*self._from.values(), *self._right_from.values()] for cell in wave.cells}

    @property
    def written(self) -> set[int]:
        return {cell.start for wave in [*self._to.values(), *self._right_to.values()] for cell in wave.cells}

    def _stand_in(self, meant: str) -> _Outcome:
        return _Outcome(self._plain, WaveFate(meant, self._to[1].title(self._plain), is_stand_in=True))

    def _find(self, numbers: Numbers) -> _Outcome:
        meant = self._from[1].title(numbers)
        for line in self.lines:
            if (found := line.of(numbers)) is not None:
                fate = WaveFate(meant, self._to[1].title(found), doubt=line.doubt, board=line.board(found))
                return _Outcome(found, fate)
        return self._stand_in(meant)

    def _after(self, earlier: WaveFate | None, outcome: _Outcome) -> _Outcome:
        """A wave keeps its first name through all steps, and an earlier step's stand-in is no wave to convert."""
        if not earlier:
            return outcome
        if earlier.is_stand_in:
            return self._stand_in(earlier.meant)
        return outcome._replace(
            fate=outcome.fate._replace(meant=earlier.meant, doubt=outcome.fate.doubt or earlier.doubt)
        )

    def _with_right(self, draft: Draft, tone: int, left: _Outcome) -> _Outcome:
        """A stereo pair shares its group. The number 0 is no wave."""
        numbers = self._right_from[tone].numbers(draft.source)
        last = self._right_to[tone].cells[-1]
        number = 0
        if numbers[-1] and not left.fate.is_stand_in:
            right = self._outcome(numbers)
            if not left.numbers[-1] and right.fate.is_stand_in:
                left = right
            elif not left.numbers[-1]:
                left = right._replace(numbers=(*right.numbers[:-1], 0))
                number = right.numbers[-1]
            elif right.numbers[:-1] == left.numbers[:-1] and not right.fate.is_stand_in:
                number = right.numbers[-1]
            else:
                draft.lose("The right-hand wave has no counterpart, so the left one plays alone.", tone)
        draft.target[last.start : last.end] = last.kind.encode(number)
        return left

    def apply(self, draft: Draft) -> None:
        """Give each tone its wave."""
        for tone, wave in self._from.items():
            outcome = self._after(draft.waves.get(tone), self._outcome(wave.numbers(draft.source)))
            if self._right_from:
                outcome = self._with_right(draft, tone, outcome)
            draft.waves[tone] = outcome.fate
            for cell, raw in zip(self._to[tone].cells, outcome.numbers, strict=True):
                draft.target[cell.start : cell.end] = cell.kind.encode(raw)

    @functools.cached_property
    def _names_by_word(self) -> dict[str, list[str]]:
        """The target's own waves, without those of boards."""
        tables = (each for each in self._to[1].names.sources if isinstance(each, Table) and not each.on_board)
        names: dict[str, list[str]] = {}
        for name in itertools.chain.from_iterable(table.names for table in tables):
            for word in _telling_words(name):
                names.setdefault(word, []).append(name)
        return names

    def _like_names(self, title: str) -> list[str]:
        """A word that few waves have counts for more."""
        scores = Counter[str]()
        for word in _telling_words(title) if title.startswith('"') else ():
            names = self._names_by_word.get(word, [])
            scores.update(dict.fromkeys(names, 1000 + 1000 // max(1, len(names))))
        return [name for name, _ in scores.most_common(_MOST_LIKE_NAMES)]

    def _losses(self, fate: WaveFate) -> list[Loss]:
        """Return what there is to tell of a wave, once this was the last step."""
        return list(self._told(fate))

    def _told(self, fate: WaveFate) -> Iterator[Loss]:
        meant = fate.meant
        if fate.is_stand_in:
            text = f"The wave {meant} has no counterpart, so {fate.now} stands in."
            if like := self._like_names(meant):
                quoted = ", ".join(f'"{name}"' for name in like)
                text += f" The {self._device.name}'s waves with like names are {quoted}."
            yield Loss(text, _STAND_INS, meant)
        elif fate.doubt:
            yield Loss(f"The wave {meant} becomes {fate.now}, {fate.doubt}.", _DOUBTS, meant)
        if fate.board:
            yield Loss(f"The wave {fate.now} is silent without the expansion {fate.board}.", _BOARDS, fate.board)


def _telling_words(name: str) -> list[str]:
    return list(dict.fromkeys(word for word in words_in(name) if re.fullmatch("[a-z]{3,}", word)))
