"""The forms that a manual comes in, and the files that are refused."""

import itertools
import re
import sys

import pytest

from roland_cli.errors import FileError
from roland_cli.importer import import_manual
from roland_cli.importer.manual_text import read_lines
from tests.importer.made_up import MANUAL, changed, content, imported, pdf

LINES = MANUAL.split("\n")
LEFT, RIGHT = LINES[:53], LINES[53:]  # the columns part inside a table
PAGE_BREAK = "\n12\n\fZZ-9 MIDI Implementation\n"
HEAD = "| Offset      |   |\n|     Address | Description |\n"

FORMS = {
    "crlf": MANUAL.replace("\n", "\r\n"),
    "utf-16": MANUAL.encode("utf-16"),
    "em dashes in cp1252": MANUAL.replace("-", "—").encode("cp1252"),
    "minus signs": MANUAL.replace("-", "−"),
    "box characters": re.sub("--+", lambda rule: "─" * len(rule[0]), MANUAL).replace("|", "│").replace("+─", "┼─"),
    "tabs": re.sub("  +", "\t", MANUAL),
    "indented": MANUAL.replace("\n", "\n    "),
    "double-spaced": MANUAL.replace("\n", "\n\n"),
    "other bullets": MANUAL.replace("\n* ", "\n●● "),
    "numbered titles": MANUAL.replace("\n* ", "\n3.1 "),
    "renamed headers": MANUAL.replace("Start", "Top").replace("Offset", "Rel.").replace("Description", "Contents"),
    "no headers": re.sub(r"\| +(Start|Offset|Address) .*\n", "", MANUAL),
    "a page break after every line": "\n".join(LINES[:5]) + PAGE_BREAK + PAGE_BREAK.join(LINES[5:]),
    "a header repeated in a block": changed(
        "|       00 08 | 0aaa aaaa | Patch", PAGE_BREAK + HEAD + "| 00 08 | 0aaa aaaa | Patch"
    ),
    "a header repeated in an index": changed("|    00 12 00", PAGE_BREAK + HEAD + "| 00 12 00"),
    "a block in two columns": "\n".join(
        [*LINES[:56], *(f"{a:70}{b}" for a, b in itertools.zip_longest(LINES[56:60], LINES[60:], fillvalue=""))]
    ).replace(LINES[56], "\f\n" + LINES[56], 1),
    "a row without bars": changed("|       00 08 | 0aaa aaaa | Patch", "00 08  0aaa aaaa  Patch"),
    "two columns": "\n".join(f"{a:70}{b}" for a, b in itertools.zip_longest(LEFT, RIGHT, fillvalue="")),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_map(tmp_path, form):
    result = imported(tmp_path, FORMS[form])
    assert result.problems == []
    assert content(result) == content(imported(tmp_path, MANUAL))


def column(lines, x, leading):
    return [(x, 800 - leading * index, line) for index, line in enumerate(lines)]


@pytest.mark.parametrize(
    "pages",
    [
        [column(LINES, 200, 6)],
        [column(LEFT, 40, 7) + column(RIGHT, 310, 5)],
        [sorted(column(LEFT, 40, 5) + column(RIGHT, 310, 5), key=lambda text: -text[1])],
        [column(LEFT, 40, 5), column(RIGHT, 40, 5)],
    ],
    ids=["one centred column", "two columns", "two columns drawn line by line", "two pages"],
)
def test_a_pdf_gives_the_same_map(tmp_path, pages):
    pytest.importorskip("pypdfium2")
    assert content(imported(tmp_path, pdf(pages))) == content(imported(tmp_path, MANUAL))


def pdf_lines(folder, texts, **options):
    pytest.importorskip("pypdfium2")
    (folder / "page.pdf").write_bytes(pdf([texts], **options))
    return [line.text for line in read_lines(folder / "page.pdf")]


@pytest.mark.parametrize("in_form", [False, True])
def test_a_pdf_keeps_a_piece_of_text_that_repeats_the_one_above(tmp_path, in_form):
    """The lines are so close that their bars touch. A letter is 3 points wide."""
    start = "|        |        | M"
    pieces = [(40, 800, start), (103, 800, "AIN L |"), (40, 797, start), (103, 797, "AIN R |")]
    assert pdf_lines(tmp_path, pieces, in_form=in_form) == ["| | | MAIN L |", "| | | MAIN R |"]


def test_text_that_a_pdf_draws_twice_to_make_it_bold_is_read_once(tmp_path):
    assert pdf_lines(tmp_path, [(40, 800, "* Patch Common"), (40.2, 800.2, "* Patch Common")]) == ["* Patch Common"]


def test_a_problem_in_a_pdf_names_its_page(tmp_path):
    pytest.importorskip("pypdfium2")
    second = [line.replace("BPF, HPF", "BPF") for line in RIGHT]
    [problem] = imported(tmp_path, pdf([column(LEFT, 40, 5), column(second, 40, 5)])).problems
    assert problem.message.endswith("(page 2)")


@pytest.mark.parametrize(("data", "said"), [(pdf([[]]), "a scan"), (b"%PDF-1.4\nrubbish", "cannot be read as a PDF")])
def test_a_pdf_without_text_is_refused(tmp_path, data, said):
    pytest.importorskip("pypdfium2")
    with pytest.raises(FileError, match=said):
        imported(tmp_path, data)


def test_a_pdf_needs_the_extra(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pypdfium2", None)
    with pytest.raises(FileError, match=re.escape("roland-cli[pdf]")):
        imported(tmp_path, pdf([[]]))


@pytest.mark.parametrize(
    ("data", "said"),
    [
        ("", "no parameter tables"),
        ("Owner's Manual\nModel ID = 7BH\n", "no parameter tables"),
        (b"\x89PNG\r\n\x1a\n\0\0\0", "not a text file"),
        (changed("(Model ID = 00H 7BH)", ""), "no model ID"),
        ("Model ID = 7BH\n" + MANUAL[MANUAL.index("* System") :], "no table of start addresses"),
    ],
    ids=["empty", "prose", "picture", "no model ID", "no start addresses"],
)
def test_refusals(tmp_path, data, said):
    with pytest.raises(FileError, match=said):
        imported(tmp_path, data)


def test_a_missing_file_is_refused(tmp_path):
    with pytest.raises(FileError, match="absent"):
        import_manual(tmp_path / "absent.txt", "zz9")
