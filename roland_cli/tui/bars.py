"""The lines around the editor's pages: the heading, the tabs, and what the cursor is on."""

from rich.segment import Segment

from roland_cli.live.edit_state import EditState
from roland_cli.live.worker import LiveWorker
from roland_cli.registry.names.fields import View
from roland_cli.registry.tree import Item
from roland_cli.registry.values.kinds import Choice
from roland_cli.render.boxes.box import Wording, worded
from roland_cli.render.styles import (
    ALARM,
    CURSOR,
    DIM,
    EDITED,
    HEADING,
    HEADING_HERE,
    PLAIN,
    STRONG,
    Row,
    ends,
    fit,
    length,
    padded,
)
from roland_cli.tui.sheet import Sheet


def heading(worker: LiveWorker, name: str, modes: list[str], status: Row, width: int) -> Row:
    """Draw the top line: the instrument, the sound, the modes and the status."""
    state = worker.state
    row = [
        Segment(f" {fit(worker.session.device.name, 30).rstrip()} ", HEADING_HERE),
        Segment(f" {state.item.path}  ", PLAIN),
    ]
    if name := fit(name, 30).rstrip():
        row.append(Segment(f"{name}  ", STRONG))
    if state.is_comparing:
        row += [Segment(" ORIGINAL ", CURSOR), Segment("  ", PLAIN)]
    elif worker.is_edited:
        row.append(Segment("* edited  ", EDITED))
    return ends([*row, Segment("  ".join(modes), HEADING)], [Segment(" ", PLAIN), *status], width)


def nothing_to_show(item: Item, *, is_loading: bool) -> Row:
    """Draw the line that stands in for an item without values."""
    return [Segment(" Loading." if is_loading else f" The map names no values in {item.path}.", DIM)]


class Tabs:
    """The line of page titles. It remembers where each was drawn, for the mouse."""

    def __init__(self) -> None:
        self._spans: list[tuple[range, int]] = []
        self._first = 0

    def row(self, sheet: Sheet, width: int) -> Row:
        """Draw the pages' tabs. Where they do not all fit, those around the current page show."""
        titles = [f" {fit(page.title, 24).rstrip()} " for page in sheet.pages]
        here = sheet.spot.page
        are_single_words = all(" " not in title.strip() for title in titles)  # so one space tells them apart
        if sum(map(len, titles)) > width - 1 and are_single_words:
            titles = [title[:-1] for title in titles]
        self._first = min(self._first, here)
        while self._first < here and sum(map(len, titles[self._first : here + 1])) > width - 3:
            self._first += 1
        row = [Segment("‹" if self._first else "", HEADING)]
        self._spans = []
        for page, title in enumerate(titles[self._first :], self._first):
            x = length(row)
            if x + len(title) > width - (1 if page == len(titles) - 1 else 2):
                self._spans.append((range(x, width), page))
                return [*row, Segment(" ›", HEADING)]
            style = PLAIN if page in sheet.spread.pages else DIM
            if page == here:
                style = CURSOR
            gap = " " if not title.endswith(" ") else ""
            row += [Segment(gap, PLAIN), Segment(title.removeprefix(gap), style)]
            self._spans.append((range(x, x + len(title)), page))
        return row

    def page_at(self, x: int) -> int | None:
        """Return the page whose tab is at a column, or None."""
        if x == 0 and self._first:
            return self._first - 1
        return next((page for span, page in self._spans if x in span), None)


def with_scroll_marks(body: list[Row], hidden: tuple[bool, bool], width: int) -> list[Row]:
    """Return the rows with a mark at each end where more is hidden."""
    rows = [[Segment(" ", PLAIN), *row] for row in body]
    for index, mark, is_hidden in ((0, "▲", hidden[0]), (-1, "▼", hidden[1])):
        if is_hidden:
            rows[index] = [*padded(rows[index], width - 1), Segment(mark, HEADING)]
    return rows


def about(state: EditState, view: View, wording: Wording, controllers: list[str], width: int) -> Row:
    """Return the path that `set` takes, the value in full, what it was, its knobs, and what it can be."""
    value = state.value(view)
    was = state.was(view)
    kind = view.kind
    if value is None:
        return []

    def text(data: bytes, room: int) -> str:
        return fit(worded(view, data, wording), room).rstrip()

    row = [Segment("─", DIM), Segment(f" {view.path} = ", PLAIN), Segment(text(value, 48), STRONG)]
    if state.is_refused(view):
        row.append(Segment("  did not take", ALARM))
    elif was is not None and was != value:
        row.append(Segment(f"  was {text(was, 24)}", EDITED))
    if controllers:
        row.append(Segment(f"  {fit(' '.join(controllers), 20).rstrip()}", HEADING))
    ranges = kind.describe(6) if isinstance(kind, Choice) else ""
    more = "  ".join(filter(None, [ranges, "" if wording(view, value) else view.field.note]))
    more = fit(f"   {more}".rstrip(), width - length(row) - 2).rstrip()
    return [*row, Segment(f"{more} ".ljust(width - length(row), "─"), DIM)]
