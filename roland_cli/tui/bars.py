"""The lines around the editor's pages: the heading, the tabs, what the cursor is on, and the keys."""

from rich.segment import Segment

from roland_cli.live.edit_state import EditState
from roland_cli.live.worker import LiveWorker
from roland_cli.memory.image import name_of
from roland_cli.registry.names.fields import View
from roland_cli.registry.pages.page import Section
from roland_cli.registry.tree import Item
from roland_cli.registry.values.kinds import Choice
from roland_cli.render.cells import shown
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

HELP = [
    ("↑ ↓", "move", "Space", "play a phrase"),
    ("← →", "change by one step", "r", "repeat it, or stop"),
    ("Shift ← →", "change by ten", "c", "compare with the original"),
    ("Enter", "type it, or open its list", "u", "take back the last change"),
    ("Backspace", "as it was opened", "b", "browse banks and library"),
    ("d", "its default", "s", "store"),
    ("/", "go to a value by its name", "o", "open another part or item"),
    ("Tab", "next page; Shift: previous", "q", "leave, and keep the edit"),
    ("[ ]  1-9", "choose a tone or part", "*", "marks an edited value"),
    ("a", "change all tones together", "!", "marks one that did not take"),
    ("l", "learn a knob, with --thru"),
    (),
    ("In a grid", "", "Mouse", ""),
    ("← → ↑ ↓", "move", "click", "choose; twice opens"),
    ("x  t  .", "note, tie, rest", "drag", "a bar sets its value"),
    ("+ -", "velocity, or the line's note", "wheel", "turns the chosen value"),
    (),
    ("Afterwards", "`roland undo` takes back all of it."),
]
_ALWAYS = [("?", "help"), ("q", "quit")]
NO_VALUE_KEYS = [("o", "open"), ("b", "browse"), ("s", "store"), ("Space", "play"), *_ALWAYS]


def keys_for(section: Section, *, can_learn: bool) -> list[tuple[str, str]]:
    """Return the keys to show while the cursor is in this section."""
    if section.form == "grid":
        own = [
            ("x", "note"),
            ("t", "tie"),
            (".", "rest"),
            ("+", "more"),
            ("-", "less"),
            ("Space", "play"),
            ("u", "undo"),
        ]
    elif section.is_grid:
        own = [("x", "on or off"), ("Space", "play"), ("u", "undo")]
    else:
        across = [("]", "across")] if len(section.columns) > 1 else []
        learn = [("l", "learn")] if can_learn else []
        own = [("Space", "play"), *learn, *across, ("/", "find"), ("u", "undo"), ("b", "browse")]
    return [*own, ("s", "store"), ("c", "compare"), ("o", "open"), ("r", "repeat"), ("Tab", "page"), *_ALWAYS]


def name_of_sound(state: EditState) -> str:
    """Return the name of the sound that is being edited, if it has one."""
    return name_of(state.image, state.item) or ""


def heading(worker: LiveWorker, modes: list[str], status: Row, width: int) -> Row:
    """Draw the top line: the instrument, the sound, the modes and the status."""
    state = worker.state
    row = [
        Segment(f" {fit(worker.session.device.name, 30).rstrip()} ", HEADING_HERE),
        Segment(f" {state.item.path}  ", PLAIN),
    ]
    if name := fit(name_of_sound(state), 24).rstrip():
        row.append(Segment(f"{name}  ", STRONG))
    if state.is_comparing:
        row += [Segment(" ORIGINAL ", CURSOR), Segment("  ", PLAIN)]
    elif worker.is_edited:
        row.append(Segment("* edited  ", EDITED))
    return ends([*row, Segment("  ".join(modes), HEADING)], [Segment(" ", PLAIN), *status], width)


def nothing_to_show(item: Item, is_loading: bool) -> Row:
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
            style = PLAIN if page in sheet.spread[0] else DIM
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


def about(state: EditState, view: View, controllers: list[str], width: int) -> Row:
    """Return the path that `set` takes, the value in full, what it was, its knobs, and what it can be."""
    value = state.value(view)
    was = state.was(view)
    kind = view.kind
    if value is None:
        return []
    row = [Segment("─", DIM), Segment(f" {view.path} = ", PLAIN), Segment(fit(shown(kind, value), 48).rstrip(), STRONG)]
    if state.is_refused(view):
        row.append(Segment("  did not take", ALARM))
    elif was is not None and was != value:
        row.append(Segment(f"  was {fit(shown(kind, was), 24).rstrip()}", EDITED))
    if controllers:
        row.append(Segment(f"  {fit(' '.join(controllers), 20).rstrip()}", HEADING))
    ranges = kind.describe(6) if isinstance(kind, Choice) else ""
    more = "  ".join(filter(None, [ranges, view.field.note]))
    more = fit(f"   {more}".rstrip(), width - length(row) - 2).rstrip()
    return [*row, Segment(f"{more} ".ljust(width - length(row), "─"), DIM)]
