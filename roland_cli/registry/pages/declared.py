"""The pages that a file declares, filled with the values that an item has. What it lacks is left out."""

import fnmatch
import re

from roland_cli.disk.yamltree import Tree
from roland_cli.errors import suggestion
from roland_cli.registry.mapfile import lines
from roland_cli.registry.mapfile.braces import expand, split_outside
from roland_cli.registry.names.fields import EffectField, View
from roland_cli.registry.names.lists import ListKind
from roland_cli.registry.names.names_file import names_of
from roland_cli.registry.pages.page import Cell, Column, Envelope, Line, Page, Section, Sketch, label_of
from roland_cli.registry.pages.pages_file import declared
from roland_cli.registry.pages.sketches import diagram_of, parse_inputs, shapes_of
from roland_cli.registry.pictures import pictures
from roland_cli.registry.tree import Block, Item

_OF_OWNER = "../"  # before a path in the item that chooses this one, as a patch chooses its arpeggio


def _counted(pattern: str, index: int) -> str:
    """Braces count along with the columns."""
    choices = expand(pattern)
    return choices[index % len(choices)]


def _path(place: str, name: str) -> str:
    """A name goes after its place, or where that has a %. One that starts with / stands alone."""
    if name.startswith("/"):
        return name[1:]
    if name.startswith(_OF_OWNER):
        return name
    return place.replace("%", name) if "%" in place else place + name


def _says_more_than_its_rows(kind: ListKind) -> bool:
    """A sound can be told by its slot, also where no names are known."""
    return kind.names.noun == "sound" or len(kind.choices) > 1


def _form(found: list[Line], *, runs_down: bool) -> str:
    keyboards = [cell for line in found for cell in line.cells if isinstance(cell, Sketch) and cell.form == "keyboard"]
    if keyboards and len(found) > 1:
        raise ValueError("a keyboard needs a section of its own.")
    if keyboards:
        return "keyboard"
    return "mixer" if runs_down else "values"


class PageBuilder:
    """Makes one item's pages from those that its pages file declares."""

    def __init__(self, item: Item, shown: dict[Block, list[View]]) -> None:
        self._item = item
        self._columns = declared(item, "columns").mapping()
        self._values: dict[str, View] = {}  # by path below the item; an effect's parameter also by its row's path
        self._by_own_name: dict[str, View] = {}  # parameters that many types may have, such as a pad's tuning
        self._unlisted: dict[str, View] = {}
        self._envelopes: dict[str, Envelope] = {}
        self._made: dict[str, list[tuple[int, str, Column]]] = {}
        for block, views in shown.items():
            above = f"{block.path}."[len(block.item.path) + 1 :]
            if block.item is not item:
                above = _OF_OWNER + above
            for view in views:
                name = view.field.rows[0].name if isinstance(view.field, EffectField) else view.name
                self._values[above + name] = view
                if isinstance(view.field, EffectField) and not view.field.effect.type_row:
                    self._by_own_name[above + view.field.parameter.name] = view
            for field in names_of(block).choices:
                if not field.in_listings:
                    self._unlisted[above + field.name] = View(block, field)
            for picture in pictures(block.spec):
                self._envelopes[above + picture.name] = Envelope(block, picture)

    def pages(self) -> list[Page]:
        """Return the pages that the pages file declares for the item."""
        found = []
        for title, entries in declared(self._item, "pages").mapping().items():
            sections = [self._section(heading, body) for heading, body in entries.mapping().items()]
            found.append(Page(title, [section for section in sections if section.lines]))
        return [page for page in found if any(line.views for section in page.sections for line in section.lines)]

    def _value(self, path: str) -> View | None:
        view = self._unlisted.get(path)
        if view and isinstance(view.kind, ListKind) and _says_more_than_its_rows(view.kind):
            return view
        return self._values.get(path) or self._by_own_name.get(path)

    def first_of(self, names: str, place: str = "", index: int = 0) -> View | None:
        """Return the first of several values that the item has."""
        found = (self._value(_path(place, _counted(name, index))) for name in split_outside(names))
        return next(filter(None, found), None)

    def _off(self, conditions: str, place: str, index: int) -> tuple[tuple[View, bytes], ...]:
        found = []
        for condition in split_outside(conditions):
            name, equals, value = _counted(condition, index).partition("=")
            if not equals:
                raise ValueError("write 'off NAME=VALUE'.")
            if view := self._value(_path(place, name)):
                found.append((view, view.kind.parse(value)))
        return tuple(found)

    def _columns_called(self, name: str) -> list[tuple[int, str, Column]]:
        """Each column that the item has, with its number among all that are declared, and its place."""
        if name not in self._columns:
            raise ValueError(f"no columns are called '{name}'. {suggestion(name, self._columns)}")
        if name not in self._made:
            with lines.located(line := self._columns[name]):
                titles, *rest = lines.fields(line)
                options = lines.options(rest, ("at", "off", "plays", "folds"))
                made = []
                for index, title in enumerate(expand(titles)):
                    place = _counted(options.get("at", ""), index)
                    if place.endswith(".") and not self._item.find(place[:-1]):
                        continue
                    plays = _counted(options.get("plays", ""), index)
                    note = lines.whole_number(plays, 0, 127) if plays else None
                    off = self._off(options.get("off", ""), place, index)
                    made.append((index, place, Column(title, off, note, "folds" in options)))
            self._made[name] = made
        return self._made[name]

    def _section(self, heading: str, body: Tree) -> Section:
        with lines.located(body):
            title, *rest = (field.strip() for field in heading.split("|"))
            options = lines.options(rest, ("columns", "at", "off", "down"))
            declared_columns = self._columns_called(options["columns"]) if "columns" in options else [(0, "", Column())]
            own = options.get("at", "")
            places = [(index, _path(place, own if "%" in own else f"{own}%")) for index, place, _ in declared_columns]
            columns = [
                column._replace(off=column.off + self._off(options.get("off", ""), place, index))
                for (_, _, column), (index, place) in zip(declared_columns, places, strict=True)
            ]
        found: list[Line] = []
        if columns:
            for label, line in body.mapping().items():
                with lines.located(line):
                    found += self._lines(label, line, places)
        found = [line for line in found if any(line.cells)]
        with lines.located(body):
            return Section(title, columns, found, _form(found, runs_down="down" in options))

    def _sketches(self, form: str, given: list[str], places: list[tuple[int, str]]) -> list[Cell]:
        """Return a sketch for each column that has all the values which it needs."""
        root = self._item.root
        paths, needed = parse_inputs(root, form, given)
        cells: list[Cell] = []
        for index, place in places:
            inputs = {name: view for name, names in paths.items() if (view := self.first_of(names, place, index))}
            is_whole = all(name in inputs for name in needed)
            cells.append(Sketch(form, inputs, shapes_of(root), diagram_of(root, form)) if is_whole else None)
        return cells

    def _lines(self, label: str, line: Tree, places: list[tuple[int, str]]) -> list[Line]:
        text, *rest = lines.fields(line)
        if text.startswith("draw "):
            return [Line(label, self._sketches(text.removeprefix("draw ").strip(), rest, places))]
        options = lines.options(rest, ("main",))
        main = options["main"] or label if "main" in options else ""
        if text.startswith("envelope "):
            name = text.removeprefix("envelope ")
            return [Line(label, [self._envelopes.get(_path(place, name)) for _, place in places], main)]
        if "*" in text:
            return self._run(label, text, places)
        return [Line(label, [self.first_of(text, place, index) for index, place in places], main)]

    def _run(self, label: str, glob: str, places: list[tuple[int, str]]) -> list[Line]:
        """A line for each row that fits. An effect's own parameter has its own name; another row is numbered."""
        before, _, after = places[0][1].partition("%")
        found = []
        for path in fnmatch.filter(self._values, before + glob + after):
            name = path[len(before) : len(path) - len(after)]
            view = self._values[path]
            cells: list[Cell] = [self._values.get(_path(place, name)) for _, place in places]
            if isinstance(view.field, EffectField):
                found.append(Line(label_of(view), cells))
            else:
                found.append(Line(" ".join([label, *re.findall(r"\d+", name)[-1:]]), cells, run=label))
        return found
