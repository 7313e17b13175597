"""Pages, as a map gives them and as `get` prints them."""

import re
import shutil
import subprocess
import sys

import pytest

from roland_cli.registry.catalog import find_device
from roland_cli.registry.pages.item_pages import pages_of
from roland_cli.render.printed import printed
from roland_cli.tui.sheet import Sheet
from tests.cli.terminal import plain, shown
from tests.support import DEVICES, ROLAND, ROOT, random_image

WRITTEN = [("sh32", "patch"), ("mc808", "part1.patch"), ("rd300nx", "live_set"), ("brisa", "tone")]
WRITTEN += [("jv1080", "patch"), ("xv3080", "patch")]


def kinds(device):
    areas = [area for area in reversed(device.areas) if area.is_requestable and not area.write_only]
    return [item for item in {area.layout.name: next(device.items_in(area)) for area in areas}.values() if item.blocks]


def texts(rows):
    return ["".join(segment.text for segment in row) for row in rows]


@pytest.mark.parametrize("name", DEVICES)
def test_every_value_is_on_a_page_and_every_summary_fits_a_screen(name):
    device = find_device(name)
    for item in kinds(device)[-2:]:
        image = random_image(device, item.path)
        pages = pages_of(item, image, spare=True)
        views = [view for page in pages for section in page.sections for view in section.views()]
        placed = {param.path for view in views for param in view.params}
        assert [p.path for p in item.params() if p.path not in placed and not p.row.command] == []
        lines = texts(printed(item, image, 80, "summary"))
        assert len(lines) <= 21 and max(map(len, lines), default=0) <= 80, item.path
        assert not [section.title for page in pages for section in page.sections if "_" in section.title]


@pytest.mark.parametrize(("name", "path"), WRITTEN)
@pytest.mark.parametrize("size", [(78, 19), (158, 44)])
def test_written_pages_place_every_value_and_cut_no_label(name, path, size):
    device = find_device(name)
    sheet, image = Sheet(device.resolve(path)[0]), random_image(device, path)
    sheet.fit(image, *size)
    assert "More" not in [page.title for page in sheet.pages]
    for page in range(len(sheet.pages)):
        sheet.turn_to(page)
        for box, x, _ in sheet.spread[1]:
            assert x + box.width <= size[0] and all(len(line.label) < box.label for line in box.section.lines)


def test_get_folds_what_is_off_or_long(sim):
    summary = plain(shown(ROLAND, "get", "rd300nx", "live_set"))
    assert len(summary.splitlines()) <= 22 and "Off: Upper 2, Lower" in summary and "--all" in summary
    piano = plain(shown(ROLAND, "get", "rd300nx", "live_set.piano1"))
    assert "1-128: all 0.0" in piano and "Key 128" not in piano
    everything = plain(shown(ROLAND, "get", "rd300nx", "live_set", "--all"))
    assert "Key 128" in everything and max(map(len, everything.splitlines()[2:])) <= 80
    assert len(sim("get rd300nx live_set").lines) > 600


def test_only_the_full_screen_loads_textual(sim):
    code = "import sys; from roland_cli.cli.main import run; run(sys.argv[1:]); print(*sys.modules)"
    for words in ("play sh32", "audition sh32 A11 --seconds 0", "get sh32 patch", "panel --help"):
        loaded = subprocess.check_output([sys.executable, "-c", code, *words.split()], text=True).split()
        assert "roland_cli.session" in loaded and "textual" not in loaded


@pytest.fixture
def own_pages(own_map):
    """A copy of the SH-32's map, with the pages of the first version of their format."""
    text = (ROOT / "maps" / "sh32.yaml").read_text(encoding="utf-8").replace("pages/sh32.yaml", "pages/mine.yaml")
    folder = own_map("mine", text).parent / "pages"
    folder.mkdir()
    shutil.copy(ROOT / "tests" / "stored" / "pages" / "1.yaml", folder / "mine.yaml")
    return folder / "mine.yaml"


def test_an_owners_pages(sim, own_pages):
    assert sim("play mine --json").json["notes"] == ["E2", "G2+D3"]
    item = find_device("mine").resolve("patch")[0]
    pages = pages_of(item, {block: block.spec.initial for block in item.blocks})
    assert [page.title for page in pages] == ["Live", "More"]
    assert [view.path for view in pages[0].sections[1].views()] == ["patch.osc1.fine_tune", "patch.osc2.fine_tune"]


@pytest.fixture
def own_sketches(own_pages):
    """The same map, with the pages of the second version, and their glossary."""
    shutil.copy(ROOT / "tests" / "stored" / "pages" / "2.yaml", own_pages)
    shutil.copy(ROOT / "tests" / "stored" / "pages" / "words.tsv", own_pages.parent)
    return own_pages


def test_an_owners_sketches_and_glossary(roland, own_sketches):
    roland("map check mine")
    item = find_device("mine").resolve("patch")[0]
    lines = "\n".join(texts(printed(item, {block: block.spec.initial for block in item.blocks}, 80, "everything")))
    assert "Insert─r.ro  room ─▸" in lines and re.search("LFO 2 +64", lines) and "Curve" in lines
    assert len(roland("params mine patch --search stage").lines) == 2


@pytest.mark.parametrize(
    ("old", "new", "hint"),
    [
        ("draw filter", "draw filtre", "filter"),
        (" | resonance resonance", "", "needs a path for resonance"),
        ("highpass:", "hipass:", "highpass"),
        ("order=SERIES", "SERIES", "NAME=VALUE"),
        ("numbers 12", "numbers twelve", "twelve"),
        ("length style", "size style", "size"),
        ("words.tsv", "word.tsv", "word.tsv"),
    ],
)
def test_map_check_finds_a_fault_in_the_sketches(roland, own_sketches, old, new, hint):
    own_sketches.write_text(own_sketches.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    result = roland("map check mine", status=None)
    assert result.status and re.search(f"pages.mine.yaml.*({hint})", result.out + result.err), result


@pytest.mark.parametrize(
    ("old", "new", "hint"),
    [
        ("format: 1", "format: 9", "newer|format"),
        ("columns oscillators", "columns oscilators", "oscillators"),
        ("E2", "H2", "is no note"),
        ("phrase: riff", "phrase: rif", "riff"),
        ("knobs:", "nobs:", "nobs"),
    ],
)
def test_map_check_finds_a_fault_in_the_pages(roland, own_pages, old, new, hint):
    own_pages.write_text(own_pages.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    result = roland("map check", own_pages.parent.parent / "mine.yaml", status=None)
    assert result.status and re.search(f"pages.mine.yaml.*({hint})", result.out + result.err), result
