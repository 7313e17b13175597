"""The text of a PDF, a column at a time."""

from __future__ import annotations

import io
import logging
from typing import Any

from roland_cli.errors import FileError

Word = dict[str, Any]

_BARS = ("|", "│")
_SAME_LINE = 2.0  # points between the baselines of words on one line
_WORD_GAP = 0.15  # of the font size
_CROSSING_SHARE = 0.05  # of a page's lines may cross the gutter: headings and page numbers


def is_pdf(data: bytes) -> bool:
    """Whether the content is a PDF. The format allows a little junk before its mark."""
    return b"%PDF-" in data[:1024]


def pdf_pages(data: bytes, name: str) -> list[list[str]]:
    """The lines of each page, with a left column before a right one."""
    try:
        import pdfplumber
    except ImportError:
        raise FileError(
            f"{name} is a PDF, and reading one needs an optional extra. "
            "Install roland-cli[pdf] (in a clone: uv tool install --python 3.12 '.[pdf]'), or import it as text."
        ) from None
    logging.getLogger("pdfminer").setLevel(logging.ERROR)
    pages = []
    try:
        with pdfplumber.open(io.BytesIO(data)) as document:
            for page in document.pages:
                # In drawing order: sorting by height first would merge lines, since columns differ in line spacing.
                words = page.extract_words(x_tolerance_ratio=_WORD_GAP, y_tolerance=_SAME_LINE, use_text_flow=True)
                pages.append((words, page.bbox))
                page.close()
    except Exception as error:  # a damaged file raises errors of many kinds in pdfminer
        raise FileError(f"{name} cannot be read as a PDF: it is damaged or locked with a password.") from error
    if not any(words for words, _ in pages):
        raise FileError(f"{name} holds no text, so it is probably a scan. Run it through OCR, and import the result.")
    return [
        [
            " ".join(word["text"] for word in line)
            for column in _columns(words, box[0], box[2])
            for line in _lines(column)
        ]
        for words, box in pages
    ]


def _columns(words: list[Word], left: float, right: float) -> list[list[Word]]:
    """Split at the upright line near the middle that the fewest words cross, unless it cuts through a table."""
    lines = _lines(words)
    width = right - left
    candidates = sorted((left + width * step / 200 for step in range(80, 121)), key=lambda x: abs(x - left - width / 2))
    gutter = min(candidates, key=lambda x: sum(_crosses(line, x) for line in lines))
    if sum(_crosses(line, gutter) for line in lines) > max(1, len(lines) * _CROSSING_SHARE):
        return [words]
    return [[word for word in words if word["x0"] < gutter], [word for word in words if word["x0"] >= gutter]]


def _crosses(line: list[Word], x: float) -> bool:
    """Whether a word lies across `x`, or `x` falls inside a table's cell."""
    before = [word for word in line if word["x0"] < x]
    after = line[len(before) :]
    if not before or not after:
        return bool(before) and before[-1]["x1"] > x
    is_table = before[0]["text"].startswith(_BARS)
    is_open = not before[-1]["text"].endswith((*_BARS, "+")) or (len(after) == 1 and after[0]["text"] in _BARS)
    return bool(before[-1]["x1"] > x or (is_table and is_open))


def _lines(words: list[Word]) -> list[list[Word]]:
    lines: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word["bottom"]):
        if not lines or word["bottom"] - lines[-1][0]["bottom"] > _SAME_LINE:
            lines.append([])
        lines[-1].append(word)
    return [sorted(line, key=lambda word: word["x0"]) for line in lines]
