"""Rows of styled text as a page to print or share: an SVG picture, or an HTML page of such pictures."""

import html
import itertools
import re
from collections.abc import Iterator
from typing import NamedTuple

from rich.cells import cell_len
from rich.style import Style

from roland_cli.disk.text import one_line
from roland_cli.render.plot import BRAILLE, DOT_BITS
from roland_cli.render.styles import Row, length

_WIDE = 9  # a character's cell, in pixels
_HIGH = 18
_MARGIN = 12


class Palette(NamedTuple):
    """The colours of a page."""

    paper: str
    ink: str
    colours: dict[str, str]  # in place of the terminal's


ON_PAPER = Palette("#ffffff", "#1b1e24", {"cyan": "#0b6e86", "green": "#1d7a35", "yellow": "#9a6200", "red": "#b3261e"})

# Lines and blocks are drawn as shapes, which join up in any font: left, top, width and height, as shares of a cell.
Rectangle = tuple[float, float, float, float]
_LEFT = (0, 0.47, 0.56, 0.06)
_RIGHT = (0.44, 0.47, 0.56, 0.06)
_UP = (0.44, 0, 0.12, 0.53)
_DOWN = (0.44, 0.47, 0.12, 0.53)
_THICK_LEFT = (0, 0.39, 0.5, 0.22)
_THICK_RIGHT = (0.5, 0.39, 0.5, 0.22)
_LOWER_HALF = (0, 0.5, 1, 0.5)
_SHAPES: dict[str, list[Rectangle]] = {
    "─": [(0, 0.47, 1, 0.06)],
    "━": [(0, 0.39, 1, 0.22)],
    "┄": [(0.1, 0.47, 0.3, 0.06), (0.6, 0.47, 0.3, 0.06)],
    "│": [_UP, _DOWN],
    "╸": [_THICK_LEFT],
    "╺": [_THICK_RIGHT],
    "┝": [_UP, _DOWN, _THICK_RIGHT],
    "┥": [_UP, _DOWN, _THICK_LEFT],
    "┐": [_LEFT, _DOWN],
    "┘": [_LEFT, _UP],
    "└": [_RIGHT, _UP],
    "┬": [_LEFT, _RIGHT, _DOWN],
    "┴": [_LEFT, _RIGHT, _UP],
    "├": [_UP, _DOWN, _RIGHT],
    "┤": [_UP, _DOWN, _LEFT],
    "█": [(0, 0, 1, 1)],
    "▄": [_LOWER_HALF],
    "▙": [_LOWER_HALF, (0, 0, 0.5, 0.5)],
    "▟": [_LOWER_HALF, (0.5, 0, 0.5, 0.5)],
}
_DRAWN = f"{''.join(_SHAPES)}\u2800-\u28ff"
# A run of one shape; or else words with single spaces between them, so that a name stays one piece of text
_PIECE = re.compile(f"([{_DRAWN}])\\1*|[^ {_DRAWN}]+(?: [^ {_DRAWN}]+)*")


def _rectangles(character: str) -> list[Rectangle]:
    if character in _SHAPES:
        return _SHAPES[character]
    bits = ord(character) - BRAILLE
    dots = ((x, y) for x, column in enumerate(DOT_BITS) for y, bit in enumerate(column) if bits & bit)
    return [(x / 2 + 0.06, y / 4 + 0.03, 0.38, 0.19) for x, y in dots]


def _outline(run: str, x: int, y: int) -> Iterator[str]:
    """Yield the steps of a path that draws a run of one character."""
    for left, top, width, height in _rectangles(run[0]):
        is_joined = width == 1
        across = (len(run) if is_joined else width) * _WIDE
        for place in range(1 if is_joined else len(run)):
            yield f"M{x + (place + left) * _WIDE:g} {y + top * _HIGH:g}h{across:g}v{height * _HIGH:g}h{-across:g}z"


def _as_text(text: str) -> str:
    """Whatever a name holds, it is never taken for markup."""
    return html.escape(one_line(text))


def _segment(text: str, style: Style, start: int, y: int, palette: Palette) -> Iterator[str]:
    colour = palette.colours.get(style.color.name if style.color else "", palette.ink)
    if style.reverse:
        yield f'<rect x="{start}" y="{y}" width="{cell_len(text) * _WIDE}" height="{_HIGH}" fill="{colour}"/>'
    paint = f'fill="{palette.paper if style.reverse else colour}"' + (' opacity=".55"' if style.dim else "")
    weight = ' font-weight="bold"' if style.bold else ""
    path = ""
    for piece in _PIECE.finditer(text):
        x = start + cell_len(text[: piece.start()]) * _WIDE
        if piece[1]:
            path += "".join(_outline(piece[0], x, y))
        else:
            place = f'x="{x}" y="{y + 14}" textLength="{cell_len(piece[0]) * _WIDE}"'
            yield f"<text {place} {paint}{weight}>{_as_text(piece[0])}</text>"
    if path:
        yield f'<path d="{path}" {paint}/>'


def svg(rows: list[Row], columns: int, palette: Palette = ON_PAPER) -> str:
    """Return rows that are so many characters wide as a picture. It needs no other file."""
    width = columns * _WIDE + 2 * _MARGIN
    height = len(rows) * _HIGH + 2 * _MARGIN
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" height="{height}"',
        ' font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="14.95">',
        f'<rect width="{width}" height="{height}" rx="8" fill="{palette.paper}"/>',
    ]
    for line, row in enumerate(rows):
        x = _MARGIN
        for segment in row:
            parts += _segment(segment.text, segment.style or Style(), x, _MARGIN + line * _HIGH, palette)
            x += segment.cell_length * _WIDE
    return "\n".join([*parts, "</svg>", ""])


def page(rows: list[Row], columns: int, title: str) -> str:
    """Return rows as an HTML page. Each run between empty lines is a picture, so that a printer parts no table."""
    runs = (list(run) for has_text, run in itertools.groupby(rows, lambda row: length(row) > 0) if has_text)
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width">\n'
        f"<title>{_as_text(title)}</title>\n"
        "<style>body { background: #fff; max-width: 1500px; margin: 1em auto; columns: 2 320px }"
        " svg { display: block; max-width: 100%; height: auto; break-inside: avoid }</style>\n"
        f"</head>\n<body>\n{''.join(svg(run, columns) for run in runs)}</body>\n</html>\n"
    )
