"""The sections `blocks` and `values` of a step: rules that make one row from one row."""

from collections.abc import Iterator

from roland_cli.conversion.clauses import Clauses, for_tone
from roland_cli.conversion.draft import Draft
from roland_cli.conversion.flat import Cell, FlatLayout, names_in
from roland_cli.conversion.formulas import Formula, parse_tables, table_called
from roland_cli.conversion.moves import Filler, Move
from roland_cli.disk.yamltree import Tree
from roland_cli.registry.mapfile import lines
from roland_cli.registry.tree import Block

_SAME = "same"
_AS_IT_IS = Formula()


def _unnamed_in_both(source: Block, target: Block) -> list[int]:
    named = {at for row in [*source.spec.rows, *target.spec.rows] for at in range(row.offset, row.end)}
    return [at for at in range(min(source.spec.size, target.spec.size)) if at not in named]


class ValueRules:
    """All rules for single rows. A row that has none is copied from its namesake, if the two have one range."""

    def __init__(self, tree: Tree, source: FlatLayout, target: FlatLayout, clauses: Clauses, taken: set[int]) -> None:
        """`taken` has the starts of the target's rows that other sections fill."""
        self._source = source
        self._target = target
        self._clauses = clauses
        self._tables = parse_tables(tree.get("tables"))
        self._partners: dict[Block, Block] = {}
        self._tones: dict[Block, int | None] = {}  # of the target's blocks
        self._reserved: dict[int, int] = {}  # where each unnamed byte that is kept comes from
        self.rules: dict[int, list[Move]] = {}  # by the row's start; the first whose test passes counts
        self.copies: list[Move] = []
        for key, line in tree.need("blocks").mapping().items():
            with lines.located(line):
                self._pair_blocks(key, line)
        for key, entry in tree.get("values").mapping().items():
            for line in entry.entries() if isinstance(entry.value, list) else [entry]:
                with lines.located(line):
                    self._add_rules(key, line)
        with lines.located(tree.need("blocks")):
            self.copies = list(self._namesakes(taken))
        self._filler = Filler(target.initial, self._reserved, [*self.rules.values(), *([copy] for copy in self.copies)])

    def _pair_blocks(self, key: str, line: Tree) -> None:
        pattern, *rest = lines.fields(line)
        keeps_reserved = "reserved" in lines.options(rest, ("reserved",))
        for tone in self._clauses.repeats(key):
            source = self._source.block(for_tone(pattern, tone))
            target = self._target.block(for_tone(key, tone))
            self._partners[target] = source
            self._tones[target] = tone
            for offset in _unnamed_in_both(source, target) if keeps_reserved else ():
                self._reserved[self._target.starts[target] + offset] = self._source.starts[source] + offset

    def _namesake(self, target: Cell) -> Cell | None:
        if not (block := self._partners.get(target.block)):
            return None
        row = block.spec.by_name.get(target.row.name)
        return self._source.cell_of(block, row) if row else None

    def _sources(self, text: str, targets: list[Cell]) -> Iterator[Cell | bytes]:
        if text.startswith("is "):
            yield from (target.row.kind.parse(text.removeprefix("is ")) for target in targets)
        elif text == _SAME:
            for target in targets:
                if not (source := self._namesake(target)):
                    raise ValueError(f"the source has nothing of the same name as {target.path}.")
                yield source
        else:
            sources = list(map(self._source.cell, names_in(text)))
            if len(sources) not in (1, len(targets)):
                raise ValueError("name one source, or as many as there are rows before the colon.")
            yield from sources * (len(targets) // len(sources))

    def _add_rules(self, key: str, line: Tree) -> None:
        text, *rest = lines.fields(line)
        options = lines.options(rest, ("table", "percent", "add", "changed", "if"))
        formula = Formula(
            table_called(options["table"], self._tables) if "table" in options else (),
            lines.whole_number(options.get("percent", "100"), 1, 1000),
            lines.whole_number(options.get("add", "0"), 0, 65535),
            options.get("changed", ""),
        )
        for tone in self._clauses.repeats(key):
            targets = list(map(self._target.cell, names_in(for_tone(key, tone))))
            test = self._clauses.test(options["if"], tone) if "if" in options else None
            for target, source in zip(targets, self._sources(for_tone(text, tone), targets), strict=True):
                if isinstance(source, Cell) and type(source.row.kind) is not type(target.row.kind):
                    raise ValueError(f"{source.path} and {target.path} are not both numbers, or both text.")
                self.rules.setdefault(target.start, []).append(Move(target, source, formula, test, tone))

    def _namesakes(self, taken: set[int]) -> Iterator[Move]:
        """The rule of the one range: equal names do not prove equal scales, so nothing is rescaled by a guess."""
        for block in self._partners:
            for row in block.spec.rows:
                target = self._target.cell_of(block, row)
                if target.start in taken or target.start in self.rules or not (source := self._namesake(target)):
                    continue
                kind = source.row.kind
                if (type(kind), kind.low, kind.high) != (type(row.kind), row.kind.low, row.kind.high):
                    raise ValueError(f"{target.path} has another range than its source, so it needs a rule.")
                yield Move(target, source, _AS_IT_IS, None, self._tones[block])

    @property
    def read(self) -> set[int]:
        """The starts of the source's rows that these rules convert."""
        moves = [*self.copies, *(move for moves in self.rules.values() for move in moves)]
        return {move.source.start for move in moves if isinstance(move.source, Cell)}

    def apply(self, draft: Draft) -> None:
        """Begin the draft's target, and fill every row that has a rule or a namesake."""
        self._filler.fill(draft)
