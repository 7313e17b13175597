"""An item's pages on the screen, and the cursor among them. Pages that fit together are shown together."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from roland_cli.memory.image import Image
from roland_cli.registry.names.fields import View
from roland_cli.registry.pages.item_pages import layout_key, pages_of
from roland_cli.registry.pages.page import Column, Line, Page, Section
from roland_cli.registry.tree import Item
from roland_cli.render.boxes import Box, Look
from roland_cli.render.layout import Placed, ScreenLayout, composed, height_of, in_pieces, lined_up
from roland_cli.render.styles import Row

_NARROWEST = 37
_BASS_DRUM = 36  # the key at which a rhythm set opens
_TALL = 36  # lines from which envelopes are drawn higher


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
        self._spreads: list[tuple[range, list[Placed]]] = []

    def fit(self, image: Image, width: int, height: int) -> None:
        """Lay the pages out anew if the screen's size or an effect's type has changed."""
        wanted = (layout_key(self.item, image), width, height)
        if wanted == self._built_for:
            return
        path = self.view.path if self.pages else ""
        place = self.spot
        self._built_for = wanted
        self._height = height
        self._boxes = {}
        self._spreads = []
        self._frame = ScreenLayout(width, _NARROWEST, 4 if height >= _TALL else 3)
        self.pages = [
            Page(title, [piece for section in sections for piece in in_pieces(section, max(4, height - 1))])
            for title, sections in pages_of(self.item, image)
        ]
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

    def to_end(self, last: bool) -> None:
        """Move the cursor to the page's first or last line."""
        self.spot = self._spots(self.spot.page)[-1 if last else 0]

    def turn_to(self, page: int) -> None:
        """Move the cursor to the top of a page. The pages wrap round."""
        self.spot = self._spots(page % len(self.pages))[0]

    def choose_column(self, index: int) -> None:
        """Move the cursor to a column, if the section has it."""
        if 0 <= index < len(self.section.columns):
            self.go(self.spot, index)

    def move_column(self, count: int) -> None:
        """Move the cursor by so many columns. The columns wrap round."""
        self.choose_column((self.column_index + count) % len(self.section.columns))

    # Showing it

    def _boxes_of(self, pages: range) -> list[Box]:
        for page in pages:
            if page not in self._boxes:
                self._boxes[page] = [self._frame.box(section) for section in self.pages[page].sections]
        return [box for page in pages for box in self._boxes[page]]

    @property
    def spread(self) -> tuple[range, list[Placed]]:
        """The pages that share the screen with the cursor's, and where their boxes go."""
        while not self._spreads or self._spreads[-1][0].stop <= self.spot.page:
            start = self._spreads[-1][0].stop if self._spreads else 0
            pages = range(start, start + 1)
            placed = self._frame.place(self._boxes_of(pages))
            while pages.stop < len(self.pages):
                more = self._frame.place(self._boxes_of(range(start, pages.stop + 1)))
                if height_of(more) > self._height:
                    break
                pages = range(start, pages.stop + 1)
                placed = more
            self._spreads.append((pages, lined_up(placed)))
        return next(spread for spread in self._spreads if self.spot.page in spread[0])

    def _scroll(self, placed: list[Placed]) -> None:
        """Just so far that the cursor's box shows whole, or at least its line."""
        box = self._boxes[self.spot.page][self.spot.section]
        top = next(each.y for each in placed if each.box is box)
        line = top + box.tops[self.spot.line]
        self._top = min(max(self._top, top + box.height - self._height), top)
        self._top = min(max(self._top, line + 1 - self._height), line)
        self._top = max(0, min(self._top, height_of(placed) - self._height))

    @property
    def hidden(self) -> tuple[bool, bool]:
        """Whether there is more above, and more below."""
        return self._top > 0, self._top + self._height < height_of(self.spread[1])

    def rows(self, image: Image, mark: Callable[[View], str], cursor: list[View]) -> list[Row]:
        """Draw the part of the pages that is in sight, scrolling to the cursor first."""
        _, placed = self.spread
        self._scroll(placed)
        here = self._boxes[self.spot.page]

        def draw(box: Box) -> list[Row]:
            return box.rows(Look(image, mark, cursor, self._chosen(box.section), box in here))

        return composed(placed, draw, range(self._top, self._top + self._height))

    def hit(self, x: int, y: int) -> Hit | None:
        """Return the value at a place on the screen. A label stands for the value in the chosen column."""
        pages, placed = self.spread
        for box, left, top in placed:
            across = x - left
            down = y + self._top - top
            if not (0 <= across < box.width and 1 <= down < box.height):
                continue
            line = max(index for index, start in enumerate(box.tops) if start <= down)
            column = self._chosen(box.section)
            share = None
            for place, index in enumerate(box.window(column)):
                if across >= box.left_of(place):
                    span = box.bar_span(place)
                    column = index
                    share = (across - span.start) / (len(span) - 1) if across in span and len(span) > 1 else None
            page = next(page for page in pages if box in self._boxes[page])
            if isinstance(box.section.lines[line].cells[column], View):
                return Hit(Spot(page, self._boxes[page].index(box), line), column, share)
        return None

    def _cursor_place(self) -> tuple[Box, int, int]:
        """Its box, where that starts, and its column's place among those that show."""
        _, placed = self.spread
        box = self._boxes[self.spot.page][self.spot.section]
        left = next(each.x for each in placed if each.box is box)
        return box, left, self.column_index - box.window(self.column_index).start

    @property
    def cursor_x(self) -> int:
        box, left, place = self._cursor_place()
        return left + box.left_of(place)

    def share_at(self, x: int) -> float:
        """Return how far along the cursor's own bar a place on the screen is. A drag may leave the bar."""
        box, left, place = self._cursor_place()
        span = box.bar_span(place)
        return min(1.0, max(0.0, (x - left - span.start) / max(1, len(span) - 1)))


def _titles(section: Section) -> tuple[str, ...]:
    return tuple(column.title for column in section.columns)
