"""The pictures' lines, and the sheet that `get -o` writes."""

import itertools
from pathlib import Path
from xml.etree import ElementTree

import pytest

from roland_cli.api import open_instrument
from roland_cli.registry.catalog import find_device
from roland_cli.registry.pages.sketches import CURVES, WAVES
from roland_cli.render import curves
from roland_cli.render.plot import Plot
from roland_cli.render.printed import printed
from roland_cli.render.styles import PLAIN
from tests.tui.test_pages import texts


def page_of(device, path, **values):
    item = find_device(device).resolve(path)[0]
    image = {block: block.spec.initial for block in item.blocks}
    for name, text in values.items():
        param = item.find(name.replace("__", "."))
        data = image[param.block]
        image[param.block] = data[: param.row.offset] + param.kind.parse(text) + data[param.row.end :]
    return texts(printed(item, image, 80, "everything"))


def test_dots_are_where_unicode_has_them_and_a_mark_shows_without_colour():
    plot = Plot(2, 1)
    plot.line([(0, 0), (1, 1)])
    assert texts(plot.rows(PLAIN)) == ["\u2860\u280a"]  # dots 7 and 6, then 2 and 4
    plot.mark([(0.7, 0.7), (1, 1)])
    (line,) = texts(plot.rows(PLAIN))
    assert line[0] == "\u2860" and line[1] != "\u280a"


def test_a_flat_envelope_is_one_line():
    lines = page_of("mc808", "part1.patch")
    at = next(index for index, line in enumerate(lines) if line.startswith("Shape"))
    assert not lines[at - 1].strip() and not lines[at + 1].strip() and len(set(lines[at][5:])) == 2


@pytest.mark.parametrize(("shape", "passes"), [("lowpass", [0]), ("highpass", [2]), ("bandpass", []), ("flat", [0, 2])])
def test_a_filter_passes_its_own_side_and_peaks_at_its_cutoff(shape, passes):
    heights = [y for _, y in curves.filter_curve(shape, 0.5, 0, 41, is_steep=False)]
    assert [end for end in (0, 2) if heights[end * 20] > 0.5] == passes
    resonant = [y for _, y in curves.filter_curve(shape, 0.25, 1, 41, is_steep=True)]
    assert shape == "flat" or resonant.index(max(resonant)) == 11  # 0.05 + 0.9 * 0.25 of 40 steps


def test_every_wave_and_curve_has_a_line_of_its_own():
    assert len({tuple(curves.wave(shape, 0.5, 60)) for shape in WAVES}) == len(WAVES)
    responses = [[y for _, y in curves.response(shape, (0.2, 0.8), (0.1, 0.9), 11)] for shape in CURVES]
    assert len(set(map(tuple, responses))) == len(CURVES)
    for heights in responses:
        assert heights[:3] == pytest.approx([0.1] * 3) and heights[8:] == pytest.approx([0.9] * 3)
        assert all(first <= second for first, second in itertools.pairwise(heights))


def test_a_split_shows_on_the_keyboard():
    split = {"internal_layer1__keyboard_range_lower": "C4", "internal_layer3__keyboard_range_upper": "B3"}
    title, upper, _, lower, *_ = page_of("rd300nx", "live_set", split_switch_internal="ON", **split)
    middle_c = title.index("C4")
    assert len(upper) - len(upper[7:].lstrip()) == middle_c and abs(len(lower.rstrip()) - middle_c) <= 1
    assert page_of("rd300nx", "live_set", **split)[1][middle_c - 9] != " "  # without the split, it has every key


def test_a_diagram_follows_its_values():
    assert "Ring" not in "".join(page_of("jv1080", "patch"))
    assert "Ring─Filter─Filter" in "".join(page_of("jv1080", "patch", structure_type3_4="5"))
    assert "Amp─┬─Insert" in "".join(page_of("sh32", "patch", ins_rev_series="PARALLEL"))


@pytest.mark.parametrize("file", ["sheet.svg", "sheet.html"])
def test_a_sheet_stands_alone_and_has_names_as_text(sim, file):
    sim("set jv1080 patch.name '<b>&\"x</b> 1' patch.tone1.wave Kalimba")
    assert sim(f"get jv1080 -o {file} --json").json == {"file": file, "items": ["patch"]}
    text = Path(file).read_text(encoding="utf-8")
    pictures = [ElementTree.fromstring(f"<svg{piece.partition('</svg>')[0]}</svg>") for piece in text.split("<svg")[1:]]
    words = [element.text for picture in pictures for element in picture.iter()]
    assert {'<b>&"x</b> 1', "Kalimba", "Cutoff", "JV-1080"} <= set(words)
    assert "<b>" not in text and not any(sign in text for sign in ("src=", "href=", "url(", "<script"))
    assert "Overwrite" in sim(f"get jv1080 -o {file}", status=2).err
    with open_instrument("jv1080", sim=True) as synth:
        synth.sheet(f"other-{file}")
    assert Path(f"other-{file}").read_text(encoding="utf-8") == text


def test_a_sheet_needs_its_own_ending(sim):
    assert ".html or .svg" in sim("get sh32 -o bass.syx", status=2).err and not Path("bass.syx").exists()
