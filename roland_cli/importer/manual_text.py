"""A manual's file as numbered lines, with one kind of dash, bar and space."""

from __future__ import annotations

import re
import unicodedata
from pathlib import Path

from roland_cli.disk.storage import read_file
from roland_cli.disk.text import decode_text
from roland_cli.importer.model import ManualLine
from roland_cli.importer.page_columns import split_columns
from roland_cli.importer.pdf import is_pdf, pdf_pages
from roland_cli.reporter import Reporter

_LONGEST_LINE = 1000
_PLAIN = str.maketrans(
    dict.fromkeys("‐‑‒–—―−ー\u00ad─━═╌┄", "-") | dict.fromkeys("│┃║¦∣╎┆", "|") | dict.fromkeys("⋮︙", ":")
)
_MARKDOWN_RULE = re.compile(r"^\|(?: ?:?-{3,}:? ?\|){2,} *\r?$", re.MULTILINE)
_MARKUP = re.compile(r"\\([^\w\s|])|\[([^\[\]]*)\]\(#[^()]*\)|\*\*([^*]+)\*\*|`")
_CORNER = re.compile("[\u2500-\u257f]")


def read_lines(path: Path, reporter: Reporter | None = None) -> list[ManualLine]:
    """Return the lines of a text or a PDF in reading order, without the empty ones."""
    data = read_file(path)
    lines = (
        _pdf_lines(data, path.name, reporter or Reporter())
        if is_pdf(data)
        else _text_lines(decode_text(data, path.name))
    )
    return [line._replace(text=" ".join(line.text.split())) for line in lines if line.text.strip()]


def _pdf_lines(data: bytes, name: str, reporter: Reporter) -> list[ManualLine]:
    printed = [(page, text) for page, texts in enumerate(pdf_pages(data, name, reporter), 1) for text in texts]
    return [ManualLine(number, _plain(text), page) for number, (page, text) in enumerate(printed, 1)]


def _text_lines(text: str) -> list[ManualLine]:
    if _MARKDOWN_RULE.search(text):
        text = "\n".join(map(_without_markup, text.split("\n")))
    pages: list[list[ManualLine]] = [[]]
    for number, printed in enumerate(text.split("\n"), 1):
        if "\f" in printed:
            pages.append([])
        pages[-1].append(ManualLine(number, _plain(printed.replace("\f", ""))))
    return [line for page in pages for line in split_columns(page)]


def _without_markup(text: str) -> str:
    """A line of Markdown as it is shown: without escapes, links, bold and code."""
    shown = _MARKUP.sub(lambda match: match[1] or match[2] or match[3] or "", text[:_LONGEST_LINE])
    return re.sub(r"(?<=[^\s|,]) -- (?=[^\s|,])", " - ", shown)


def _plain(text: str) -> str:
    text = text[:_LONGEST_LINE]
    if not text.isascii():
        text = _CORNER.sub("+", unicodedata.normalize("NFKC", text).translate(_PLAIN))
    text = text.expandtabs()
    return text if text.isprintable() else "".join(char if char.isprintable() else " " for char in text)
