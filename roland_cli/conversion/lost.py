"""The section `lost` of a step: what has no counterpart, and when that is worth telling."""

from roland_cli.conversion.clauses import Clauses, Test, for_tone
from roland_cli.conversion.draft import Draft
from roland_cli.conversion.flat import FlatLayout
from roland_cli.disk.yamltree import Tree
from roland_cli.registry.mapfile import lines


class LostRules:
    """Tells a loss where its clause holds, or else where one of its rows is not at its default."""

    def __init__(self, section: Tree, source: FlatLayout, clauses: Clauses) -> None:
        self._source = source
        self._declared: list[tuple[str, Tree]] = []
        self._told: list[tuple[Test, str, int | None]] = []
        for key, entry in section.mapping().items():
            for line in entry.entries() if isinstance(entry.value, list) else [entry]:
                with lines.located(line):
                    self._add(key, line, clauses)

    def _add(self, key: str, line: Tree, clauses: Clauses) -> None:
        text, *rest = lines.fields(line)
        options = lines.options(rest, ("if", "unheard"))
        for tone in clauses.repeats(key):
            rows = for_tone(key, tone)
            self._declared.append((rows, line))
            if "unheard" not in options:
                test = clauses.test(options["if"], tone) if "if" in options else self._not_at_default(rows)
                self._told.append((test, text, tone))

    def _not_at_default(self, rows: str) -> Test:
        defaults = [(cell.start, cell.row.default) for cell in self._source.cells_below(rows)]
        return lambda data: not all(data.startswith(default, start) for start, default in defaults)

    @property
    def read(self) -> set[int]:
        """The starts of the source's rows that are declared lost."""
        starts = set()
        for rows, line in self._declared:
            with lines.located(line):
                starts |= {cell.start for cell in self._source.cells_below(rows)}
        return starts

    def apply(self, draft: Draft) -> None:
        """Note the losses that this sound has."""
        for test, text, tone in self._told:
            if (tone is None or tone in draft.sounding) and test(draft.source):
                draft.lose(text, tone)
