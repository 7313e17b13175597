"""Text pages that keep two columns side by side, as `pdftotext -layout` writes them."""

from __future__ import annotations

import re

from roland_cli.importer.model import ManualLine

_ROW = re.compile(r"\|[ #]*(?:[0-7][0-9A-F] +){2,4}\||(?<=  )\+-{20}")
_PROSE_BESIDE = re.compile(r" *\|[ #0-9A-F]+\| 0\w{3} \w{4} \|[^|]{20,}\|  (?= +[^|]+$)")
_NARROWEST_COLUMN = 40
_FEWEST_ROWS = 2


def split_columns(page: list[ManualLine]) -> list[ManualLine]:
    """Return the left column and then the right one, if the page has a table beside something else."""
    starts = [start for line in page for start in _right_hand_starts(line.text)]
    if len(starts) < _FEWEST_ROWS:
        starts = [found.end() for line in page if (found := _PROSE_BESIDE.match(line.text))]
    if len(starts) < _FEWEST_ROWS:
        return page
    halves = [(line.number, *_cut(line.text, min(starts))) for line in page]
    return [ManualLine(number, left) for number, left, _ in halves] + [
        ManualLine(number, right) for number, _, right in halves
    ]


def _right_hand_starts(text: str) -> list[int]:
    """Where tables start far to the right. An address in a later cell of a wide table starts none."""
    starts = []
    for row in _ROW.finditer(text, _NARROWEST_COLUMN):
        before = text[: row.start()].strip()
        if not before.startswith("|") or before.endswith(("|", "+")):
            starts.append(row.start())
    return starts


def _cut(text: str, column: int) -> tuple[str, str]:
    """Cut at the column, or at the start of the word that crosses it: a heading may hang into the gutter."""
    while 0 < column < len(text) and " " not in text[column - 1 : column + 1]:
        column -= 1
    return text[:column], text[column:]
