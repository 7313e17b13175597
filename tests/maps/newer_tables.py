"""A reader of the address tables in manuals that come as PDFs. Like `manual_tables`, it uses nothing of the product."""

import re

from tests.maps.manual_tables import Block, Row, number

_LINE = re.compile(r"\|#? *((?:[0-9A-F]{2} )*[0-9A-F]{2}|:|) *\|(?:([ 01a-d]*)\|)?([^|]*)\|")
_RANGE = re.compile(r"\((\d+) - (\d+)\)")


def text_of(path):
    import pypdfium2

    return "\n".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path))


def tables(text):
    """Each table's lines, as address, bits and description, under its title. The first is called "start"."""
    chapter = re.search(r"(?ms)^\d\. Parameter Address Map\s*$(.*)^\d\. Supplementary", text)[1]
    found, title = {}, ""
    for line in map(str.strip, chapter.splitlines()):
        if line.startswith("| Start"):
            title = "start"
        elif line.startswith("*"):
            title = line.strip("* ")
        elif cells := _LINE.fullmatch(line):
            found.setdefault(title, []).append(tuple(cell.strip() for cell in cells.groups("")))
    return found


def block(lines):
    """A table's rows that are not reserved. A row printed without a range has None for it."""
    rows, size = [], None
    for address, bits, text in lines:
        if text == "Total Size":
            size = number(address)
        elif re.fullmatch("0000 [b-d]{4}", bits):
            rows[-1] = (rows[-1][0], rows[-1][1] + 1, text)
        elif bits:
            rows.append((number(address), 1, text))
    named = set()
    for offset, width, text in rows:
        if not text.startswith("(reserve"):
            limits = [(int(low), int(high)) for low, high in _RANGE.findall(text)]
            named.add(Row(offset, width, limits[-1] if limits else None, "<*>" in text))
    return Block(frozenset([size]), frozenset(named))


def entries(lines):
    """The offsets and titles in a table that points to others, with each ":" spelled out."""
    found, left_out = [], False
    for address, _, text in lines:
        if left_out:
            (first, _), (second, title) = found[-2:]
            found += [(offset, title) for offset in range(2 * second - first, number(address), second - first)]
        left_out = address == ":"
        if address and not left_out:
            found.append((number(address), text))
    return found
