"""Text pages that keep two columns side by side, as `pdftotext -layout` writes them."""

from __future__ import annotations

import re

from roland_cli.importer.model import Line

_ROW = re.compile(r"\|[ #]*(?:[0-7][0-9A-F] +){2,4}\|")
_NARROWEST_COLUMN = 40
_FEWEST_ROWS = 2


def split_columns(page: list[Line]) -> list[Line]:
    """The left column and then the right one, if the page has table rows in a right-hand column."""
    starts = [row.start() for line in page for row in _ROW.finditer(line.text) if row.start() >= _NARROWEST_COLUMN]
    if len(starts) < _FEWEST_ROWS:
        return page
    halves = [(line.number, *_cut(line.text, min(starts))) for line in page]
    return [Line(number, left) for number, left, _ in halves] + [Line(number, right) for number, _, right in halves]


def _cut(text: str, column: int) -> tuple[str, str]:
    """Cut at the column, or at the start of the word that crosses it: a heading may hang into the gutter."""
    while 0 < column < len(text) and " " not in text[column - 1 : column + 1]:
        column -= 1
    return text[:column], text[column:]
