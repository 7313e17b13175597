"""The pages as `get` prints them: a summary that fits one screen, or all of them."""

from collections.abc import Callable
from typing import Literal

from rich.segment import Segment

from roland_cli.errors import join_truncated, plural
from roland_cli.memory.image import Image, by_item, name_of
from roland_cli.registry.names.fields import View
from roland_cli.registry.pages.item_pages import is_off, pages_of
from roland_cli.registry.pages.page import LONG_RUN, Line, Section
from roland_cli.registry.tree import Item
from roland_cli.render import cells
from roland_cli.render.boxes.box import Box, Look, Wording, no_wording
from roland_cli.render.layout import ScreenLayout, composed, height_of, in_pieces
from roland_cli.render.styles import DIM, HEADING_HERE, STRONG, Row, fit

SUMMARY_LINES = 22  # with the command above and the prompt below, that is a screen of 24
_WIDEST = 160
_LONGEST_LIST = 16
_BRIEF_COLUMN = 24
_FULL_COLUMN = 37

Extent = Literal["summary", "sheet", "everything"]  # a sheet has every page, with what is off or long folded away


def _value(view: View, image: Image) -> bytes:
    return view.field.read(image[view.block]) or b""


def _with_columns(section: Section, keep: Callable[[int], bool]) -> Section:
    kept = [index for index in range(len(section.columns)) if keep(index)]
    lines = [line._replace(cells=[line.cells[index] for index in kept]) for line in section.lines]
    return section._replace(
        columns=[section.columns[i] for i in kept], lines=[line for line in lines if any(line.cells)]
    )


def _held(section: Section) -> Section:
    """Without the columns that were not asked for."""
    if section.is_grid:
        return section
    return _with_columns(section, lambda index: any(line.cells[index] for line in section.lines))


class _Folding:
    """Takes out what is off, empty or long, and remembers what that was."""

    def __init__(self, image: Image) -> None:
        self._image = image
        self._off: dict[str, None] = {}
        self._runs: list[str] = []

    def notes(self) -> list[str]:
        return ([f"Off: {join_truncated(self._off, 4)}."] if self._off else []) + self._runs

    def _without_empty_steps(self, grid: Section) -> Section:
        used = [line for line in grid.lines if any(cells.is_set(cell, self._image) for cell in line.cells[1:])]
        return grid._replace(lines=used or grid.lines[:1])

    def _without_off_columns(self, section: Section) -> Section:
        off = [is_off(column, self._image) for column in section.columns]
        titles = (column.title or section.title for column in section.columns)
        self._off.update({title: None for title, is_so in zip(titles, off, strict=True) if is_so})
        return _with_columns(section, lambda index: not off[index])

    def _without_long_run(self, section: Section) -> Section:
        """A long run of numbered values becomes one sentence."""
        run = [line for line in section.lines if line.run]
        if len(run) <= LONG_RUN:
            return section
        texts = {cells.shown(view.kind, _value(view, self._image)) for line in run for view in line.views}
        what = f"all {texts.pop()}" if len(texts) == 1 else f"{len(texts)} different values"
        name = run[0].run if run[0].run == section.title else f"{section.title}, {run[0].run.lower()}"
        self._runs.append(f"{name} 1-{len(run)}: {what}.")
        return section._replace(lines=[line for line in section.lines if not line.run])

    def folded(self, section: Section) -> Section:
        """Return a section without what is off, empty or repetitive, and note what was left out."""
        if section.form == "notes":
            return section
        if section.is_grid:
            return self._without_empty_steps(section)
        return self._without_long_run(self._without_off_columns(section))


def _section_to_join(section: Section, earlier: list[Section]) -> Section | None:
    """Tables that have the same columns form one, and an envelope joins the section before it."""
    titles = [column.title for column in section.columns]
    if titles[0]:
        return next((each for each in earlier if titles == [column.title for column in each.columns]), None)
    is_envelope = all(line.is_picture for line in section.lines)
    return earlier[-1] if earlier and is_envelope else None


def _main(sections: list[Section]) -> list[Section]:
    """Return the sections with only their main lines, joined where they belong together."""
    merged: list[Section] = []
    for whole in sections:
        section = whole._replace(lines=[line._replace(label=line.main) for line in whole.lines if line.main])
        if not section.lines:
            continue
        twin = _section_to_join(section, merged)
        if twin is None:
            merged.append(section)
        else:
            title = "" if section.columns[0].title else twin.title
            merged[merged.index(twin)] = twin._replace(title=title, lines=twin.lines + section.lines)
    return merged


def _drawn(sections: list[Section], look: Look, frame: ScreenLayout, every_column: bool) -> list[Row]:
    boxes: list[Box] = []
    for section in map(Section.turned, sections):
        for piece in in_pieces(section, _LONGEST_LIST if len(section.columns) < 3 else len(section.lines)):
            box = frame.box(piece)
            if len(box.windows) == 1 or not every_column:
                boxes.append(box)
            else:
                boxes += [frame.box(_with_columns(piece, window.__contains__)) for window in box.windows]
    placed = frame.place(boxes)
    return composed(placed, lambda box: box.rows(look), range(height_of(placed)))


def _cut_to(room: int, sections: list[Section], look: Look, frame: ScreenLayout) -> tuple[list[Section], list[Row]]:
    """The first lines of the first sections: as many as fit."""

    def first(count: int, most: int) -> list[Section]:
        return [section._replace(lines=section.lines[:most]) for section in sections[:count]]

    count = min(len(sections), room)
    most = room
    while len(rows := _drawn(first(count, most), look, frame, every_column=False)) > room and count:
        if most > 5 or count == 1:
            most -= 1
        else:
            count -= 1
    return first(count, most), rows


def _count(sections: list[Section], frame: ScreenLayout | None = None) -> int:
    """How many values they hold; with a frame, how many of them it shows."""

    def seen(section: Section, line: Line) -> int:
        visible = len(frame.box(section).windows[0]) if frame else len(line.cells)
        return sum(isinstance(cell, View) for cell in line.cells[:visible])

    return sum(seen(section, line) for section in sections for line in section.lines)


def _sections(item: Item, image: Image, spare: bool = False) -> list[Section]:
    return [_held(section) for page in pages_of(item, image, spare) for section in page.sections]


def summary(
    item: Item, image: Image, width: int, height: int, wording: Wording = no_wording
) -> tuple[list[Row], list[str]]:
    """Return the main values, and some sentences on what is left out."""
    sections = _sections(item, image)
    folding = _Folding(image)
    frame = ScreenLayout(width, _BRIEF_COLUMN, 2)
    main = [each.turned() for each in map(folding.folded, _main(sections) or sections) if each.lines]
    main, rows = _cut_to(height, main, Look(image, wording), frame)
    more = _count(sections) - _count(main, frame)
    return rows, [f"--all shows {plural(more, 'more value')}.", *folding.notes()] if more else []


def _in_full(item: Item, look: Look, width: int, *, shows_what_is_off: bool) -> tuple[list[Row], list[str]]:
    """Return every page, and some sentences on what is folded away."""
    folding = _Folding(look.image)
    sections = _sections(item, look.image)
    if shows_what_is_off:
        sections = [each._replace(columns=[column._replace(off=()) for column in each.columns]) for each in sections]
    sections = [each for each in map(folding.folded, sections) if each.lines]
    rows = _drawn(sections, look, ScreenLayout(width, _FULL_COLUMN, 3), every_column=True)
    return rows, [*folding.notes(), "--all shows them."] if folding.notes() else []


def printed(item: Item, image: Image, width: int, extent: Extent, wording: Wording = no_wording) -> list[Row]:
    """Return the rows that show an item, or the part of it that the image holds.

    A part is never summed up, and a tone that is asked for by name is shown even while it is off.
    """
    width = min(width, _WIDEST)
    look = Look(image, wording)
    is_whole = len(image) == len(item.blocks)
    notes: list[str] = []
    if extent == "everything":
        frame = ScreenLayout(width, _FULL_COLUMN, 3)
        rows = _drawn(_sections(item, image, spare=True), look, frame, every_column=True)
    elif extent == "summary" and is_whole:
        rows, notes = summary(item, image, width, SUMMARY_LINES - 2, wording)
    else:
        rows, notes = _in_full(item, look, width, shows_what_is_off=not is_whole)
    foot = [[Segment(fit(" ".join(notes), width), DIM)]] if notes else []
    return [*rows, *foot]


def printed_items(image: Image, width: int, extent: Extent, wording: Wording, names: dict[Item, str]) -> list[Row]:
    """Return the rows that show each item of an image under its name. `names` has those that it does not hold."""
    rows: list[Row] = []
    for item, blocks in by_item(image).items():
        name = fit(f"  {name_of(image, item) or names.get(item, '')}", min(width, _WIDEST) - len(item.path))
        rows += [[], [Segment(item.path, HEADING_HERE), Segment(name, STRONG)]]
        rows += printed(item, blocks, width, extent, wording)
    return rows[1:]
