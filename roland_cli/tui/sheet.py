"""An item's pages on the screen, and the cursor among them. Pages that fit together are shown together."""

from collections.abc import Iterator
from typing import NamedTuple

from roland_cli.memory.image import Image
from roland_cli.registry.names.fields import View
from roland_cli.registry.pages.item_pages import is_off, layout_key, pages_of
from roland_cli.registry.pages.page import Column, Line, Page, Section
from roland_cli.registry.tree import Item
from roland_cli.render.boxes.box import Box, Look, Slot
from roland_cli.render.layout import Placed, ScreenLayout, composed, height_of, in_pieces, lined_up
from roland_cli.render.styles import Row

_NARROWEST = 37
_BASS_DRUM = 36  # the key at which a rhythm set opens
_TALL = 36  # lines from which pictures are drawn higher


class Spot(NamedTuple):
    """A line that holds values: its page, its section there, and its place in that."""

    page: int
    section: int
    line: int


class Hit(NamedTuple):
    """The value that the mouse points at."""

    spot: Spot
    column: int
    share: float | None  # how far along the value's bar, if it is on that


class Spread(NamedTuple):
    """The pages that share the screen, and where their boxes go."""

    pages: list[int]
    placed: list[Placed]


class Sheet:
    """One item's pages, laid out for the screen, with the cursor."""

    def __init__(self, item: Item) -> None:
        self.item = item
        self.pages: list[Page] = []
        self.spot = Spot(0, 0, 0)
        self._columns: dict[tuple[str, ...], int] = {}  # the chosen tone stays chosen from page to page
        self._built_for: object = None
        self._frame = ScreenLayout(78, _NARROWEST, 3)
        self._height = 0
        self._top = 0
        self._boxes: dict[int, list[Box]] = {}
        self._spreads: list[Spread] = []
        self._image: Image = {}
        self._folding: list[Column] = []

    def _folded(self) -> list[bool]:
        return [is_off(column, self._image) for column in self._folding]

    def fit(self, image: Image, width: int, height: int) -> None:
        """Lay the pages out anew if the screen's size, an effect's type or what is folded away has changed."""
        self._image = image
        wanted = (layout_key(image), width, height)
        if (wanted, self._folded()) == self._built_for:
            return
        path = self.view.path if self.pages else ""
        place = self.spot
        self._height = height
        self._boxes = {}
        self._spreads = []
        self._frame = ScreenLayout(width, _NARROWEST, 4 if height >= _TALL else 3, image)
        self.pages = [
            Page(title, [piece for section in sections for piece in in_pieces(section.turned(), max(4, height - 1))])
            for title, sections in pages_of(self.item, image)
        ]
        self._folding = [
            column for page in self.pages for section in page.sections for column in section.columns if column.folds
        ]
        self._built_for = (wanted, self._folded())
        if self.pages:
            spots = self._spots(min(place.page, len(self.pages) - 1))
            same = (spot for spot, _, view in self.everything() if view.path == path)
            near = (spot for spot in spots if spot >= place)
            self.spot = (path and next(same, None)) or next(near, spots[-1])

    # Where the cursor is

    def section_at(self, spot: Spot) -> Section:
        """Return the section that holds a spot."""
        return self.pages[spot.page].sections[spot.section]

    @property
    def section(self) -> Section:
        return self.section_at(self.spot)

    @property
    def line(self) -> Line:
        return self.section.lines[self.spot.line]

    def _chosen(self, section: Section) -> int:
        titles = _titles(section)
        if titles not in self._columns:
            bass_drum = (index for index, column in enumerate(section.columns) if column.note == _BASS_DRUM)
            self._columns[titles] = next(bass_drum, 1 if section.form == "grid" else 0)
        return self._columns[titles]

    @property
    def column_index(self) -> int:
        """The chosen column, or the nearest in which this line has a value."""
        chosen = self._chosen(self.section)
        held = (index for index, cell in enumerate(self.line.cells) if isinstance(cell, View))
        return min(held, key=lambda index: abs(index - chosen))

    @property
    def column(self) -> Column:
        return self.section.columns[self.column_index]

    @property
    def view(self) -> View:
        cell = self.line.cells[self.column_index]
        assert isinstance(cell, View)
        return cell

    @property
    def part(self) -> Column:
        """The tone, part or key that the cursor is in. It has no title if there is none."""
        return Column() if self.section.is_grid else self.line.part or self.column

    @property
    def alike(self) -> list[View]:
        """The cursor's value in each tone, part or key."""
        if self.line.part:
            cells = (line.cells[self.column_index] for line in self.section.lines)
            return [cell for cell in cells if isinstance(cell, View)]
        return [self.view] if self.section.is_grid else self.line.views

    def _spots(self, page: int) -> list[Spot]:
        return [
            Spot(page, section, index)
            for section, content in enumerate(self.pages[page].sections)
            for index, line in enumerate(content.lines)
            if any(isinstance(cell, View) for cell in line.cells)
        ]

    def everything(self) -> Iterator[tuple[Spot, int, View]]:
        """Yield each value of every page, with its spot and column."""
        for page in range(len(self.pages)):
            for spot in self._spots(page):
                cells = self.section_at(spot).lines[spot.line].cells
                yield from ((spot, index, cell) for index, cell in enumerate(cells) if isinstance(cell, View))

    def is_chosen(self, spot: Spot, column: int) -> bool:
        """Return whether a column is the chosen one in a spot's section."""
        return column == self._chosen(self.section_at(spot))

    # Moving it

    def go(self, spot: Spot, column: int | None = None) -> None:
        """Move the cursor to a spot, and to a column if one is given."""
        self.spot = spot
        if column is not None:
            self._columns[_titles(self.section)] = column

    def go_to_value(self, view: View) -> None:
        """Move the cursor to a value, if the pages still have it."""
        for spot, column, each in self.everything():
            if each.path == view.path:
                self.go(spot, column)
                return

    def move(self, lines: int) -> None:
        """Move the cursor up or down.

        From the end of a page it goes on to the next; a longer leap stops at the end first.
        """
        spots = self._spots(self.spot.page)
        index = spots.index(self.spot)
        target = min(max(index + lines, 0), len(spots) - 1)
        if target != index:
            self.spot = spots[target]
        else:
            page = (self.spot.page + (1 if lines > 0 else -1)) % len(self.pages)
            self.spot = self._spots(page)[0 if lines > 0 else -1]

    def to_end(self, *, last: bool) -> None:
        """Move the cursor to the page's first or last line."""
        self.spot = self._spots(self.spot.page)[-1 if last else 0]

    def turn_to(self, page: int) -> None:
        """Move the cursor to the top of a page. The pages wrap round."""
        self.spot = self._spots(page % len(self.pages))[0]

    def turn(self, direction: int) -> bool:
        """Show the next or the previous screenful, and return whether there is one.

        Where all pages show at once, they move round, so that the cursor's comes first.
        """
        here = self.spread.pages
        if len(here) == len(self.pages):
            self.turn_to(self.spot.page + direction)
            self._spreads = [self._spread_of([(self.spot.page + count) % len(here) for count in range(len(here))])]
        else:
            self.turn_to(here[-1] + 1 if direction > 0 else here[0] - 1)
            self.turn_to(self.spread.pages[0])
        return len(self.pages) > 1

    def choose_column(self, index: int) -> None:
        """Move the cursor to a column, if the section has it."""
        if 0 <= index < len(self.section.columns):
            self.go(self.spot, index)

    def move_column(self, count: int) -> None:
        """Move the cursor by so many columns, past those that are folded away. The columns wrap round."""
        box = self._cursor_box
        columns = box.unfolded(Look(self._image, column=self.column_index))
        self.choose_column(columns[(columns.index(self.column_index) + count) % len(columns)])

    # Showing it

    def _boxes_of(self, page: int) -> list[Box]:
        """A grid of steps leaves room for the values that stand beside it."""
        if page not in self._boxes:
            sections = self.pages[page].sections
            is_shared = len(sections) > 1
            self._boxes[page] = [
                self._frame.box(each, leaves_room=is_shared and each.form == "grid") for each in sections
            ]
        return self._boxes[page]

    def _placed(self, pages: list[int]) -> list[Placed]:
        return self._frame.place(box for page in pages for box in self._boxes_of(page))

    def _spread_of(self, pages: list[int]) -> Spread:
        return Spread(pages, lined_up(self._placed(pages)))

    @property
    def spread(self) -> Spread:
        """The pages that share the screen with the cursor's."""
        while not any(self.spot.page in spread.pages for spread in self._spreads):
            pages = [self._spreads[-1].pages[-1] + 1 if self._spreads else 0]
            while pages[-1] + 1 < len(self.pages) and height_of(self._placed([*pages, pages[-1] + 1])) <= self._height:
                pages.append(pages[-1] + 1)
            self._spreads.append(self._spread_of(pages))
        return next(spread for spread in self._spreads if self.spot.page in spread.pages)

    @property
    def _cursor_box(self) -> Box:
        return self._boxes_of(self.spot.page)[self.spot.section]

    def _scroll(self, placed: list[Placed]) -> None:
        """Just so far that the cursor's box shows whole, or at least its line."""
        box = self._cursor_box
        top = next(each.y for each in placed if each.box is box)
        line = top + box.tops[self.spot.line]
        self._top = min(max(self._top, top + box.height - self._height), top)
        self._top = min(max(self._top, line + 1 - self._height), line)
        self._top = max(0, min(self._top, height_of(placed) - self._height))

    @property
    def hidden(self) -> tuple[bool, bool]:
        """Whether there is more above, and more below."""
        return self._top > 0, self._top + self._height < height_of(self.spread.placed)

    def _look_at(self, box: Box, look: Look) -> Look:
        return look._replace(column=self._chosen(box.section), here=box in self._boxes_of(self.spot.page))

    def rows(self, look: Look) -> list[Row]:
        """Draw the part of the pages that is in sight, scrolling to the cursor first."""
        placed = self.spread.placed
        self._scroll(placed)
        in_sight = range(self._top, self._top + self._height)
        return composed(placed, lambda box: box.rows(self._look_at(box, look)), in_sight)

    def _slots(self, box: Box) -> list[Slot]:
        return box.slots(self._look_at(box, Look(self._image)))

    def hit(self, x: int, y: int) -> Hit | None:
        """Return the value at a place on the screen. A label stands for the value in the chosen column."""
        pages, placed = self.spread
        for box, left, top in placed:
            across = x - left
            down = y + self._top - top
            if not (0 <= across < box.width and 1 <= down < box.height):
                continue
            line = max(index for index, start in enumerate(box.tops) if start <= down)
            slot = next((slot for slot in reversed(self._slots(box)) if across >= slot.left), None)
            column = slot.column if slot else self._chosen(box.section)
            page = next(page for page in pages if box in self._boxes[page])
            if isinstance(box.section.lines[line].cells[column], View):
                is_on_bar = slot is not None and across in slot.bar and len(slot.bar) > 1
                share = _share_of(slot, across) if slot and is_on_bar else None
                return Hit(Spot(page, self._boxes[page].index(box), line), column, share)
        return None

    def _cursor_slot(self) -> Slot:
        """The cursor's room on the screen."""
        box = self._cursor_box
        left = next(each.x for each in self.spread.placed if each.box is box)
        slots = self._slots(box)
        slot = next((slot for slot in slots if slot.column == self.column_index), slots[0])
        return slot._replace(left=left + slot.left)

    @property
    def cursor_x(self) -> int:
        return self._cursor_slot().left

    def share_at(self, x: int) -> float:
        """Return how far along the cursor's own bar a place on the screen is. A drag may leave the bar."""
        return _share_of(self._cursor_slot(), x)


def _share_of(slot: Slot, x: int) -> float:
    return min(1.0, max(0.0, (x - slot.bar.start) / max(1, len(slot.bar) - 1)))


def _titles(section: Section) -> tuple[str, ...]:
    return tuple(column.title for column in section.columns)
