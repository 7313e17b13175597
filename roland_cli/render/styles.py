"""Text in a few styles. They use the terminal's own colours, and nothing is told by colour alone."""

import textwrap

from rich.cells import cell_len, set_cell_size
from rich.segment import Segment
from rich.style import Style

from roland_cli.disk.text import one_line

Row = list[Segment]  # one line of the screen

PLAIN = Style()
DIM = Style(dim=True)
STRONG = Style(bold=True)
HEADING = Style(color="cyan")
HEADING_HERE = Style(color="cyan", bold=True)
SIGNAL = Style(color="green")
EDITED = Style(color="yellow", bold=True)
ALARM = Style(color="red", bold=True)
CURSOR = Style(reverse=True, bold=True)


def fit(text: str, width: int) -> str:
    """Pad or cut a text to a width. Whatever a name holds, it stays text."""
    text = one_line(text)
    if cell_len(text) > width > 0:
        return set_cell_size(text, width - 1) + "…"
    return set_cell_size(text, max(0, width))


def wrapped(text: str, width: int) -> list[str]:
    """Break a text into lines of this width."""
    return [fit(line, width) for line in textwrap.wrap(text, width, break_on_hyphens=False)]


def length(row: Row) -> int:
    """Return a row's width in cells."""
    return Segment.get_line_length(row)


def padded(row: Row, width: int) -> Row:
    """Pad or cut a row to a width."""
    return Segment.adjust_line_length(row, width, PLAIN)


def ends(left: Row, right: Row, width: int) -> Row:
    """Return two pieces at the ends of a line. The left one gives way."""
    return padded(padded(left, max(0, width - length(right))) + right, width)
