"""A manual's file as numbered lines, with one kind of dash, bar and space."""

from __future__ import annotations

import re
import unicodedata
from pathlib import Path

from roland_cli.importer.columns import split_columns
from roland_cli.importer.model import Line
from roland_cli.importer.pdf import is_pdf, pdf_text
from roland_cli.storage import read_file
from roland_cli.text import decode_text

_LONGEST_LINE = 1000
_PLAIN = str.maketrans(
    dict.fromkeys("‐‑‒–—―−ー\u00ad─━═╌┄", "-") | dict.fromkeys("│┃║¦∣╎┆", "|") | dict.fromkeys("⋮︙", ":")
)
_CORNER = re.compile("[\u2500-\u257f]")


def read_lines(path: Path) -> list[Line]:
    """The lines of a text or a PDF in reading order, without the empty ones."""
    data = read_file(path)
    text = pdf_text(data, path.name) if is_pdf(data) else decode_text(data, path.name)
    pages: list[list[Line]] = [[]]
    for number, printed in enumerate(text.split("\n"), 1):
        if "\f" in printed:
            pages.append([])
        pages[-1].append(Line(number, _plain(printed[:_LONGEST_LINE].replace("\f", ""))))
    lines = (line for page in pages for line in split_columns(page))
    return [Line(line.number, " ".join(line.text.split())) for line in lines if line.text.strip()]


def _plain(text: str) -> str:
    text = _CORNER.sub("+", unicodedata.normalize("NFKC", text.translate(_PLAIN)).translate(_PLAIN)).expandtabs()
    return text if text.isprintable() else "".join(char if char.isprintable() else " " for char in text)
