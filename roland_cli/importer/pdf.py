"""The text of a PDF, a column at a time."""

from __future__ import annotations

import bisect
import ctypes
import importlib
import itertools
import operator
import re
from collections import defaultdict
from collections.abc import Callable
from typing import Any, NamedTuple

from roland_cli.errors import FileError
from roland_cli.reporter import Reporter

_BARS = ("|", "│")
_SAME_LINE = 2.0  # points between the baselines of words on one line
_CROSSING_SHARE = 0.05  # of a page's lines may cross the gutter: headings and page numbers
_WORD = re.compile("[^\\s\x02\ufffe]+")  # PDFium puts one of these marks where a hyphen ends a line
_UPRIGHT = 1 + 0j


class Word(NamedTuple):
    """A word, and where its first and last letters start."""

    left: float
    right: float
    baseline: float
    text: str


def is_pdf(data: bytes) -> bool:
    """Return whether the content is a PDF. The format allows a little junk before its mark."""
    return b"%PDF-" in data[:1024]


def pdf_pages(data: bytes, name: str, reporter: Reporter) -> list[list[str]]:
    """Return the lines of each page, with a left column before a right one."""
    try:
        pypdfium2 = importlib.import_module("pypdfium2")  # it has no types
    except ImportError:
        raise FileError(
            f"{name} is a PDF, and reading one needs an optional extra. "
            "Install roland-cli[pdf] (in a clone: uv tool install --python 3.12 '.[pdf]'), or import it as text."
        ) from None
    pages = []
    try:
        document = pypdfium2.PdfDocument(data)
        with reporter.progress(f"Reading {name}", len(data)) as advance:
            for page in document:
                pages.append(_page_lines(page, pypdfium2.raw))
                page.close()
                advance(len(data) // len(document))
        document.close()
    except pypdfium2.PdfiumError as error:
        raise FileError(f"{name} cannot be read as a PDF: it is damaged or locked with a password.") from error
    if not any(pages):
        raise FileError(f"{name} holds no text, so it is probably a scan. Run it through OCR, and import the result.")
    return pages


def _page_lines(page: Any, pdfium: Any) -> list[str]:
    """Text that runs in another direction, such as a tab in the margin, follows the rest."""
    left, bottom, right, top = page.get_bbox()
    _flatten_text(page.raw, pdfium.FPDFPage_CountObjects, pdfium.FPDFPage_GetObject, pdfium)
    lines = []
    for direction, words in sorted(_words(page.get_textpage(), pdfium).items(), key=lambda found: -len(found[1])):
        edges = sorted((corner / direction).real for corner in (complex(left, bottom), complex(right, top)))
        for column in _columns(words, *edges):
            lines += [" ".join(word.text for word in line) for line in _lines(column)]
    return lines


def _flatten_text(holder: Any, count: Callable[..., int], get: Callable[..., Any], pdfium: Any) -> None:
    """Make the letters of a page or a form half as tall, each on its own baseline. The file is not changed.

    PDFium drops a piece of text that repeats one nearby and overlaps it, since bold type is often faked so.
    The bars of a table reach into the next line, so "| | | M" below another "| | | M" would be lost.
    """
    matrix = pdfium.FS_MATRIX()
    for index in range(count(holder)):
        piece = get(holder, index)
        kind = pdfium.FPDFPageObj_GetType(piece)
        if kind == pdfium.FPDF_PAGEOBJ_FORM:
            _flatten_text(piece, pdfium.FPDFFormObj_CountObjects, pdfium.FPDFFormObj_GetObject, pdfium)
        elif kind == pdfium.FPDF_PAGEOBJ_TEXT and pdfium.FPDFPageObj_GetMatrix(piece, matrix):
            matrix.c, matrix.d = matrix.c / 2, matrix.d / 2
            pdfium.FPDFPageObj_SetMatrix(piece, matrix)


def _words(text_page: Any, pdfium: Any) -> dict[complex, list[Word]]:
    """The words by the direction in which they run, each placed as if that direction were upright."""
    count = text_page.count_chars()
    text = text_page.get_text_range()
    if len(text) != count:  # some letters were left out, so places in the text are not those of the page
        codes = (pdfium.FPDFText_GetUnicode(text_page.raw, index) for index in range(count))
        text = "".join(chr(code) if 0 < code < 0xD800 or 0xE000 <= code <= 0xFFFF else " " for code in codes)
    x = ctypes.c_double()
    y = ctypes.c_double()
    handle = text_page.raw
    to_x = ctypes.byref(x)
    to_y = ctypes.byref(y)
    # The same function without its checks of types, which take most of the time of two calls for each word
    get_origin = ctypes.cast(pdfium.FPDFText_GetCharOrigin, ctypes.CFUNCTYPE(ctypes.c_int))

    def origin(index: int) -> complex:
        get_origin(handle, index, to_x, to_y)
        return complex(x.value, y.value)

    words = defaultdict(list)
    direction = _UPRIGHT
    for match in _WORD.finditer(text):
        first = last = origin(match.start())
        if len(match[0]) > 1:
            last = origin(match.end() - 1)
            direction = _direction(last - first) or direction
        start = first / direction
        words[direction].append(Word(start.real, (last / direction).real, start.imag, match[0]))
    return words


def _direction(step: complex) -> complex:
    """Right, up, left or down as 1, 1j, -1 or -1j; 0 for a step that is none of them."""
    if abs(step.imag) < _SAME_LINE < abs(step.real):
        return 1 if step.real > 0 else -1
    if abs(step.real) < _SAME_LINE < abs(step.imag):
        return 1j if step.imag > 0 else -1j
    return 0


def _columns(words: list[Word], left: float, right: float) -> list[list[Word]]:
    """Split at the upright line near the middle that the fewest lines cross, unless it cuts through a table."""
    lines = _lines(words)
    candidates = [left + (right - left) * step / 200 for step in range(80, 121)]
    crossings = [0] * len(candidates)
    for line in lines:
        for start, end in _unbroken(line, candidates[0], candidates[-1]):
            for index in range(bisect.bisect(candidates, start), bisect.bisect(candidates, end)):
                crossings[index] += 1
    best = min(range(len(candidates)), key=lambda index: (crossings[index], abs(index - len(candidates) // 2)))
    if crossings[best] > max(1, len(lines) * _CROSSING_SHARE):
        return [words]
    gutter = candidates[best]
    return [[word for word in words if word.left < gutter], [word for word in words if word.left >= gutter]]


def _unbroken(line: list[Word], low: float, high: float) -> list[tuple[float, float]]:
    """The stretches of a line that a gutter between `low` and `high` would damage: words, and the cells of a table."""
    stretches = [(word.left, word.right) for word in line if word.right >= low and word.left < high]
    if line[0].text.startswith(_BARS):
        ends_with_bar = line[-1].text.endswith(_BARS)
        for word, following in itertools.pairwise(line):
            if following.left < low or word.right >= high:
                continue
            is_last_bar = following is line[-1] and following.text in _BARS
            starts_table = following.text.startswith((*_BARS, "+")) and not is_last_bar
            is_edge = word.text.endswith((*_BARS, "+")) and (starts_table or not ends_with_bar)
            if not is_edge:
                stretches.append((word.right, following.left))
    return stretches


def _lines(words: list[Word]) -> list[list[Word]]:
    lines: list[list[Word]] = []
    for word in sorted(words, key=operator.attrgetter("baseline"), reverse=True):
        if not lines or lines[-1][0].baseline - word.baseline > _SAME_LINE:
            lines.append([])
        lines[-1].append(word)
    return [sorted(line) for line in lines]
