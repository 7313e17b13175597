"""The section `waves` of a step: each wave's counterpart, or else a plain stand-in."""

import functools
import operator
from collections import Counter
from collections.abc import Iterator, Sequence

from roland_cli.conversion.clauses import Clauses, for_tone
from roland_cli.conversion.draft import Draft, NamedWave, WaveFate
from roland_cli.conversion.flat import Cell, FlatLayout
from roland_cli.conversion.losses import Loss
from roland_cli.conversion.routes import FOLDER
from roland_cli.disk.yamltree import Tree
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import expand
from roland_cli.registry.mapfile.shipped import SHIPPED, side_file
from roland_cli.registry.names.lists import ListKind, NameList
from roland_cli.registry.names.names_file import names_of
from roland_cli.registry.names.tables import ANY, Table, fold_name, read_table, words_in

Numbers = tuple[int, ...]
_KEYS = ("from", "to", "right", "plain", "counterparts")
_NAMESAKE = "namesake"
_SAME = "same"
_MOST_LIKE_NAMES = 3
_STAND_INS = "These waves have no counterpart, and a plain one stands in:"
_DOUBTS = "These waves become others, which may sound different:"
_BOARDS = "These expansions are needed, or tones are silent:"


class _Wave:
    """The rows that choose a tone's wave, and the list that names it."""

    def __init__(self, cells: list[Cell], names: NameList) -> None:
        self.cells = cells
        self.names = names
        self.spans = [slice(cell.start, cell.end) for cell in cells]
        self.bytes_in = operator.itemgetter(*self.spans, slice(0))  # the extra one makes it give a tuple in any case
        self.numbers = functools.cache(self._numbers)
        self.encoded = functools.cache(self._encoded)
        self.title = functools.cache(self._title)

    def _numbers(self, pieces: tuple[bytes, ...]) -> Numbers:
        return tuple([cell.kind.decode(piece) for cell, piece in zip(self.cells, pieces, strict=False)])

    def _encoded(self, numbers: Numbers) -> list[bytes]:
        return [cell.kind.encode(raw) for cell, raw in zip(self.cells, numbers, strict=True)]

    def _title(self, numbers: Numbers) -> str:
        if entry := self.names.at(numbers):
            return f'"{entry.name}"'
        shown = [cell.kind.show_raw(raw) for cell, raw in zip(self.cells, numbers, strict=True)]
        return " ".join(shown) if len(shown) > 1 else f"number {shown[0]}"

    def named(self, numbers: Numbers) -> NamedWave:
        return NamedWave(numbers, self.title)

    def fits(self, numbers: Sequence[int]) -> bool:
        return len(numbers) == len(self.cells) and all(map(_is_in_range, numbers, self.cells))


def _is_in_range(raw: int, cell: Cell) -> bool:
    return cell.kind.low <= raw <= cell.kind.high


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
        self._fixed = [(index, int(word)) for index, word in enumerate(self._from) if word.isdecimal()]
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
        for index, raw in self._fixed:
            if numbers[index] != raw:
                return None
        given = dict(zip(self._from, numbers, strict=True))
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
        return tuple(result) if self._target.fits(result) else None


def _spelling(name: str) -> str:
    """A plus sign tells two waves apart, though a search by name ignores it."""
    return fold_name(name) + "+" * name.count("+")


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
            if not self._to[1].fits(self._plain):
                raise ValueError("give a number in range for each of the wave's rows.")
        self.lines: list[_Counterparts] = []
        for key, line in section.get("counterparts").mapping().items():
            with lines.located(line):
                self.lines += [_Counterparts(each, line, self._from[1], self._to[1]) for each in expand(key)]
        self._fate = functools.cache(self._find)
        self.loss_of = functools.cache(self._losses)

    @property
    def read(self) -> set[int]:
        return {cell.start for wave in [*self._from.values(), *self._right_from.values()] for cell in wave.cells}

    @property
    def written(self) -> set[int]:
        return {cell.start for wave in [*self._to.values(), *self._right_to.values()] for cell in wave.cells}

    def _stand_in(self, meant: NamedWave) -> WaveFate:
        return WaveFate(meant, self._to[1].named(self._plain), is_stand_in=True)

    def _find(self, pieces: tuple[bytes, ...], earlier: WaveFate | None) -> WaveFate:
        """A wave keeps its first name through all steps, and an earlier step's stand-in is no wave to convert."""
        numbers = self._from[1].numbers(pieces)
        meant = earlier.meant if earlier else self._from[1].named(numbers)
        for line in self.lines if not (earlier and earlier.is_stand_in) else ():
            if (found := line.of(numbers)) is not None:
                doubt = line.doubt or (earlier.doubt if earlier else "")
                return WaveFate(meant, self._to[1].named(found), doubt=doubt, board=line.board(found))
        return self._stand_in(meant)

    def _with_right(self, draft: Draft, tone: int, left: WaveFate) -> WaveFate:
        """A stereo pair shares its group. The number 0 is no wave."""
        pieces = self._right_from[tone].bytes_in(draft.source)
        last = self._right_to[tone].cells[-1]
        number = 0
        if any(pieces[-2]) and not left.is_stand_in:
            right = self._fate(pieces, None)
            *group, own = right.now.numbers
            is_alone = not left.now.numbers[-1]
            if is_alone and right.is_stand_in:
                left = right
            elif is_alone:
                left = right._replace(now=self._to[1].named((*group, 0)))
                number = own
            elif tuple(group) == left.now.numbers[:-1] and not right.is_stand_in:
                number = own
            else:
                draft.lose("The right-hand wave has no counterpart, so the left one plays alone.", tone)
        draft.target[last.start : last.end] = last.kind.encode(number) if number else bytes(last.end - last.start)
        return left

    def apply(self, draft: Draft) -> None:
        """Give each tone its wave."""
        for tone, wave in self._from.items():
            fate = self._fate(wave.bytes_in(draft.source), draft.waves.get(tone))
            if self._right_from:
                fate = self._with_right(draft, tone, fate)
            draft.waves[tone] = fate
            for span, value in zip(self._to[tone].spans, self._to[1].encoded(fate.now.numbers), strict=True):
                draft.target[span] = value

    def _like_names(self, title: str) -> list[str]:
        """Return the target's own waves that share most words with a name. A word that few have counts for more."""
        tables = [each for each in self._to[1].names.sources if isinstance(each, Table) and not each.on_board]
        scores = Counter[str]()
        for word in _telling_words(title) if title.startswith('"') else ():
            names = [name for table in tables for name in _with_word(table, word)]
            scores.update(dict.fromkeys(names, 1000 + 1000 // max(1, len(names))))
        return [name for name, _ in scores.most_common(_MOST_LIKE_NAMES)]

    def _losses(self, fate: WaveFate) -> list[Loss]:
        """Return what there is to tell of a wave, once this was the last step."""
        return list(self._told(fate))

    def _told(self, fate: WaveFate) -> Iterator[Loss]:
        if fate.is_stand_in:
            meant = fate.meant.title
            text = f"The wave {meant} has no counterpart, so {fate.now.title} stands in."
            if like := self._like_names(meant):
                quoted = ", ".join(f'"{name}"' for name in like)
                text += f" The {self._device.name}'s waves with like names are {quoted}."
            yield Loss(text, _STAND_INS, meant)
        elif fate.doubt:
            meant = fate.meant.title
            yield Loss(f"The wave {meant} becomes {fate.now.title}, {fate.doubt}.", _DOUBTS, meant)
        if fate.board:
            yield Loss(
                f"The wave {fate.meant.title} is silent without the expansion {fate.board}.", _BOARDS, fate.board
            )


def _telling_words(name: str) -> list[str]:
    """Numbers, single letters and the word "wave" say nothing of a sound."""
    return list(dict.fromkeys(word for word in words_in(name) if len(word) > 2 and word.isalpha() and word != "wave"))


@functools.cache
def _with_word(table: Table, word: str) -> list[str]:
    return [name for name in table.names_containing(word) if word in words_in(name)]
