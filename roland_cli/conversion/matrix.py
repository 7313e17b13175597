"""The section `matrix` of a step: each tone's own controller routes go into one matrix that the tones share."""

import functools

from roland_cli.conversion.clauses import Clauses, for_tone
from roland_cli.conversion.draft import Draft
from roland_cli.conversion.flat import Cell, FlatLayout, names_in
from roland_cli.conversion.formulas import Formula, parse_tables, table_called, within
from roland_cli.disk.yamltree import Tree
from roland_cli.registry.mapfile import lines
from roland_cli.registry.values.display import ONE
from roland_cli.registry.values.kinds import Choice

_KEYS = ("controllers", "table", "destinations", "depths", "into")
_INTO = ("sources", "destinations", "depths", "switches")
_FULL = "A controller route is lost, since the matrix that the tones share is full."


_Route = tuple[int, int, int]  # the target's raw source, the raw destination, and the depth counted from 0
_Place = tuple[int, int]  # a control, and a slot in that


def _in_groups(cells: list[Cell], count: int) -> list[list[Cell]]:
    size, rest = divmod(len(cells), count)
    if rest or not size or any(cell.kind.size != 1 for cell in cells):
        raise ValueError(f"name rows of one byte, and as many for each of the {count} controllers.")
    return [cells[at : at + size] for at in range(0, len(cells), size)]


class _Filling:
    """A matrix while it is filled."""

    def __init__(self, controls: int, slots: int) -> None:
        self._controls = controls
        self._slots = slots
        self.routes: list[list[_Route]] = []  # of each control in use; they have one source
        self._alike: dict[_Route, list[_Place]] = {}  # the places of a route and of its reverse

    def _free(self, route: _Route) -> _Place | None:
        for control, routes in enumerate(self.routes):
            if routes[0][0] == route[0] and len(routes) < self._slots:
                routes.append(route)
                return control, len(routes) - 1
        if len(self.routes) == self._controls:
            return None
        self.routes.append([route])
        return len(self.routes) - 1, 0

    def add(self, route: _Route, used: dict[_Place, bool]) -> bool:
        """Find a place for a tone's route, and note in `used` whether it is reversed there. False if none is left."""
        source, destination, depth = route
        alike = self._alike.setdefault((source, destination, abs(depth)), [])
        for control, slot in alike:
            if (control, slot) not in used:
                used[control, slot] = self.routes[control][slot] != route
                return True
        if place := self._free(route):
            alike.append(place)
            used[place] = False
        return bool(place)


@functools.cache
def _depths(kind: Choice) -> list[int]:
    """Return the depth that each raw number stands for."""
    return [(kind.number(within(raw, kind)) or 0) // ONE for raw in range(256)]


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
        self._all_switches = [cell.start for each in self._switches.values() for cells in each for cell in cells]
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
        self._own: dict[int, list[tuple[int, int, int, list[int]]]] = {}
        for tone in clauses.tones:
            destinations, depths = (groups(source, section.need(key), len(words), tone) for key in _KEYS[2:4])
            with lines.located(section):
                self._own[tone] = [
                    (controller, destination.start, depth.start, _depths(depth.kind))
                    for controller, pair in enumerate(zip(destinations, depths, strict=True))
                    for destination, depth in zip(*pair, strict=True)
                ]

    def _routes(self, data: bytes, sources: list[int], tone: int) -> list[_Route]:
        """A raw 0 is OFF, for a source and for a destination."""
        return [
            (sources[controller], data[destination_at], depths[data[depth_at]])
            for controller, destination_at, depth_at, depths in self._own[tone]
            if data[destination_at] and sources[controller] and depths[data[depth_at]]
        ]

    def _write_controls(self, target: bytearray, filling: _Filling) -> None:
        for control, routes in enumerate(filling.routes):
            target[self._sources[control].start] = within(routes[0][0], self._sources[control].kind)
            for route, destination, depth in zip(
                routes, self._destinations[control], self._depths[control], strict=False
            ):
                target[destination.start] = within(route[1], destination.kind)
                target[depth.start] = within(self._zero + route[2], depth.kind)

    def apply(self, draft: Draft) -> None:
        """Fill the draft's matrix, and each tone's switches."""
        data = draft.source
        sources = [each if isinstance(each, int) else self._formula.of(data[each.start]) for each in self._controllers]
        filling = _Filling(len(self._sources), len(self._depths[0]))
        target = draft.target
        for start in self._all_switches:
            target[start] = self._off
        for tone in sorted(self._own, key=lambda tone: tone not in draft.sounding):
            used: dict[_Place, bool] = {}
            for route in self._routes(data, sources, tone):
                if not filling.add(route, used):
                    draft.lose(_FULL, tone)
            switches = self._switches[tone]
            for (control, slot), is_reversed in used.items():
                target[switches[control][slot].start] = self._reverse if is_reversed else self._on
        self._write_controls(target, filling)
