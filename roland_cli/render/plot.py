"""A line drawing in braille characters, each of which is two dots wide and four high."""

import itertools
from collections.abc import Iterable

from rich.segment import Segment
from rich.style import Style

from roland_cli.render.styles import EDITED, Row

Point = tuple[float, float]  # from 0 to 1, rightwards and upwards
BRAILLE = 0x2800
DOT_BITS = ((0x01, 0x02, 0x04, 0x40), (0x08, 0x10, 0x20, 0x80))  # by column, and then from the top


class Plot:
    """Lines on a field of so many characters. A marked stretch is thick and shaded, so it shows without colour too."""

    def __init__(self, width: int, height: int) -> None:
        self.across = 2 * width
        self._down = 4 * height
        self._cells = [[0] * width for _ in range(height)]
        self._marked: set[int] = set()  # columns of characters

    def _dot(self, x: int, y: int) -> None:
        if 0 <= y < self._down:
            self._cells[y // 4][x // 2] |= DOT_BITS[x % 2][y % 4]

    def _place(self, point: Point) -> tuple[int, int]:
        x, y = (min(1.0, max(0.0, share)) for share in point)
        return round(x * (self.across - 1)), round((1 - y) * (self._down - 1))

    def _dots(self, points: Iterable[Point]) -> Iterable[tuple[int, int]]:
        for (x0, y0), (x1, y1) in itertools.pairwise(map(self._place, points)):
            count = max(abs(x1 - x0), abs(y1 - y0), 1)
            for step in range(count + 1):
                yield round(x0 + (x1 - x0) * step / count), round(y0 + (y1 - y0) * step / count)

    def line(self, points: Iterable[Point]) -> None:
        """Draw a line through these points. What lies outside the field is drawn on its edge."""
        for x, y in self._dots(points):
            self._dot(x, y)

    def mark(self, points: Iterable[Point]) -> None:
        """Make a stretch of a line stand out."""
        for x, y in self._dots(points):
            self._marked.add(x // 2)
            self._dot(x, y + 1 if y + 1 < self._down else y - 1)
            for below in range(y + 1, self._down):
                if x % 2 == 0 and below % 2:
                    self._dot(x, below)

    def rows(self, style: Style) -> list[Row]:
        """Return the drawing, from its top."""
        rows = []
        for cells in self._cells:
            row = []
            for is_marked, group in itertools.groupby(enumerate(cells), lambda cell: cell[0] in self._marked):
                text = "".join(chr(BRAILLE + bits) if bits else " " for _, bits in group)
                row.append(Segment(text, EDITED if is_marked else style))
            rows.append(row)
        return rows
