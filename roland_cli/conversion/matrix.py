"""The section `matrix` of a step: each tone's own controller routes go into one matrix that the tones share."""

from typing import NamedTuple

from roland_cli.conversion.clauses import Clauses, for_tone
from roland_cli.conversion.draft import Draft
from roland_cli.conversion.flat import Cell, FlatLayout, names_in
from roland_cli.conversion.values import Formula, parse_tables, table_called, within
from roland_cli.disk.yamltree import Tree
from roland_cli.registry.mapfile import lines
from roland_cli.registry.values.display import ONE

_KEYS = ("controllers", "table", "destinations", "depths", "into")
_INTO = ("sources", "destinations", "depths", "switches")
_FULL = "A controller route is lost, since the matrix that the tones share is full."


class _Route(NamedTuple):
    """The source is the target's raw number for it, and the depth counts from 0."""

    source: int
    destination: int
    depth: int


def _in_groups(cells: list[Cell], count: int) -> list[list[Cell]]:
    size, rest = divmod(len(cells), count)
    if rest or not size or any(cell.kind.size != 1 for cell in cells):
        raise ValueError(f"name rows of one byte, and as many for each of the {count} controllers.")
    return [cells[at : at + size] for at in range(0, len(cells), size)]


class _Filling:
    """A matrix while it is filled. A place is the number of a control, and of a slot in that."""

    def __init__(self, controls: int, slots: int) -> None:
        self._controls = controls
        self._slots = slots
        self.routes: list[list[_Route]] = []  # of each control in use; they have one source

    def _shared(self, route: _Route, used: dict[tuple[int, int], bool]) -> tuple[int, int] | None:
        for control, routes in enumerate(self.routes):
            for slot, known in enumerate(routes):
                is_alike = known[:2] == route[:2] and abs(known.depth) == abs(route.depth)
                if is_alike and (control, slot) not in used:
                    return control, slot
        return None

    def _free(self, route: _Route) -> tuple[int, int] | None:
        for control, routes in enumerate(self.routes):
            if routes[0].source == route.source and len(routes) < self._slots:
                routes.append(route)
                return control, len(routes) - 1
        if len(self.routes) == self._controls:
            return None
        self.routes.append([route])
        return len(self.routes) - 1, 0

    def add(self, route: _Route, used: dict[tuple[int, int], bool]) -> bool:
        """Find a place for a tone's route, and note in `used` whether it is reversed there. False if none is left."""
        place = self._shared(route, used) or self._free(route)
        if place:
            used[place] = self.routes[place[0]][place[1]].depth != route.depth
        return bool(place)


class MatrixRules:
    """Fills the matrix tone by tone, as Roland's own conversions do. The tones that sound come first."""

    def __init__(self, tree: Tree, source: FlatLayout, target: FlatLayout, clauses: Clauses) -> None:
        section = tree.need("matrix")
        section.mapping(_KEYS)
        into = section.need("into")
        into.mapping(_INTO)
        self.read: set[int] = set()
        self.written: set[int] = set()

        def groups(layout: FlatLayout, line: Tree, count: int, tone: int | None = None) -> list[list[Cell]]:
            with lines.located(line):
                cells = list(map(layout.cell, names_in(for_tone(line.text(), tone))))
                (self.read if layout is source else self.written).update(cell.start for cell in cells)
                return _in_groups(cells, count)

        (self._sources,) = groups(target, into.need("sources"), 1)
        controls = len(self._sources)
        self._destinations = groups(target, into.need("destinations"), controls)
        self._depths = groups(target, into.need("depths"), controls)
        self._switches = {tone: groups(target, into.need("switches"), controls, tone) for tone in clauses.tones}
        with lines.located(into):
            self._off, self._on, self._reverse = map(self._switches[1][0][0].kind.parse_raw, ("OFF", "ON", "REVERSE"))
            self._zero = self._depths[0][0].kind.parse_raw("0")
        with lines.located(line := section.need("table")):
            self._formula = Formula(table_called(line.text(), parse_tables(tree.get("tables"))))
        with lines.located(line := section.need("controllers")):
            words = names_in(line.text())
            fixed = self._sources[0].kind.parse_raw
            self._controllers = [fixed(word[3:]) if word.startswith("is ") else source.cell(word) for word in words]
        self.read |= {each.start for each in self._controllers if isinstance(each, Cell)}
        self._own: dict[int, list[tuple[int, int, Cell]]] = {}
        for tone in clauses.tones:
            destinations, depths = (groups(source, section.need(key), len(words), tone) for key in _KEYS[2:4])
            with lines.located(section):
                self._own[tone] = [
                    (controller, destination.start, depth)
                    for controller, pair in enumerate(zip(destinations, depths, strict=True))
                    for destination, depth in zip(*pair, strict=True)
                ]

    def _routes(self, data: bytes, sources: list[int], tone: int) -> list[_Route]:
        """A raw 0 is OFF, for a source and for a destination."""
        routes = []
        for controller, destination_at, cell in self._own[tone]:
            if data[destination_at] and sources[controller]:
                depth = (cell.kind.number(within(data[cell.start], cell.kind)) or 0) // ONE
                if depth:
                    routes.append(_Route(sources[controller], data[destination_at], depth))
        return routes

    def _write_controls(self, target: bytearray, filling: _Filling) -> None:
        for control, routes in enumerate(filling.routes):
            target[self._sources[control].start] = within(routes[0].source, self._sources[control].kind)
            for route, destination, depth in zip(
                routes, self._destinations[control], self._depths[control], strict=False
            ):
                target[destination.start] = within(route.destination, destination.kind)
                target[depth.start] = within(self._zero + route.depth, depth.kind)

    def apply(self, draft: Draft) -> None:
        """Fill the draft's matrix, and each tone's switches."""
        data = draft.source
        sources = [each if isinstance(each, int) else self._formula.of(data[each.start]) for each in self._controllers]
        filling = _Filling(len(self._sources), len(self._depths[0]))
        for tone in sorted(self._own, key=lambda tone: tone not in draft.sounding):
            used: dict[tuple[int, int], bool] = {}
            for route in self._routes(data, sources, tone):
                if not filling.add(route, used):
                    draft.lose(_FULL, tone)
            switches = self._switches[tone]
            for cells in switches:
                for cell in cells:
                    draft.target[cell.start] = self._off
            for (control, slot), is_reversed in used.items():
                draft.target[switches[control][slot].start] = self._reverse if is_reversed else self._on
        self._write_controls(draft.target, filling)
