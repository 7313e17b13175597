"""Roland's own manuals, which are not part of the project."""

import functools
import shutil
import subprocess
from pathlib import Path

import pytest

from roland_cli.importer import import_manual
from roland_cli.registry.loader import load_map
from roland_cli.sysex.numbers import parse_address
from tests.importer.made_up import content, device, param

ROOT = Path(__file__).parents[2]
MANUALS = ROOT.parent / "shared" / "manuals"
MAIN = {"sh32": "sh-32.txt", "mc808": "mc-808.txt", "rd300nx": "rd-300nx.txt", "brisa": "ae-brisa.txt"}
MORE = [
    "integra-7.md",
    "jd-xa.txt",
    "jp-8080.pdf",
    "jupiter-x.pdf",
    "v51.pdf",
    "jd-xi.md",
    "juno-ds.txt",
    "jv-1010.txt",
    "mc-909.txt",
    "sh-01.txt",
    "xv-3080.txt",
]
PDFS = [
    "mc-808.pdf",
    *(f"more/{name}.pdf" for name in ("fantom-s", "jd-xa", "jp-8080", "juno-di", "jupiter-80", "jupiter-x", "v51")),
]

# Where our maps correct the manual: the block, and the first offset that differs.
CORRECTED_BLOCKS = {
    "rd300nx": {"system.favorite_live_set": 10},  # only the first of the favorites is printed in full
    "brisa": {"setup": 5},  # a real unit has seven bytes more
}
# The last User Tone's address is misprinted, so that run does not close.
CORRECTED_ITEMS = {"brisa": {f"user.tone.{number}" for number in range(3, 49)}}

pytestmark = pytest.mark.skipif(not MANUALS.is_dir(), reason="the manuals are not in ../shared/manuals")


@functools.cache
def drafted_from(manual):
    if manual.endswith(".pdf"):
        pytest.importorskip("pypdfium2")
    return import_manual(MANUALS / manual, "draft")


def shape(spec, end):
    return [(row.offset, row.kind.size, row.kind.low, row.kind.high) for row in spec.rows if row.offset < end]


@pytest.mark.parametrize("name", MAIN)
def test_an_import_agrees_with_our_map(name):
    ours, draft = load_map(ROOT / "maps" / f"{name}.yaml"), device(drafted_from(MAIN[name]))
    assert (draft.protocol.model_id, draft.family) == (ours.protocol.model_id, ours.family)
    known, found = ({block.address: block for item in each.items for block in item.blocks} for each in (ours, draft))
    assert found.keys() <= known.keys()
    assert {known[address].item.path for address in known.keys() - found.keys()} == CORRECTED_ITEMS.get(name, set())
    for (spec, drafted), block in {(known[at].spec, found[at].spec): known[at] for at in found}.items():
        end = CORRECTED_BLOCKS.get(name, {}).get(block.path)
        assert end or drafted.size in spec.sizes, block.path
        assert shape(drafted, end or spec.size) == shape(spec, end or spec.size), block.path


@pytest.mark.parametrize("manual", [*MAIN.values(), *(f"more/{name}" for name in MORE)])
def test_nearly_every_row_is_placed(manual):
    result = drafted_from(manual)
    assert result.rows_placed >= 0.98 * result.rows_found > 200
    assert not [problem for problem in result.problems if "fits none" in problem.message]


@pytest.mark.parametrize(
    ("manual", "path", "address", "size"),
    [
        ("jd-xa.txt", "program.vocoder", "18 00 04 00", 0x2B),
        ("jd-xa.txt", "program.midi_controller50", "18 00 77 10", 5),
        ("integra-7.md", "part16.pcm_drum_kit.key108", "1C 71 3E 00", 128 + 0x43),
        ("jp-8080.pdf", "user.performance.64.patch_lower", "03 3F 42 00", 248),
        ("v51.pdf", "user.kit.200.pad14", "0A 1E 1D 00", 0x47),
    ],
)
def test_blocks_lie_where_the_manual_says(manual, path, address, size):
    [block] = device(drafted_from(f"more/{manual}")).resolve(path)
    assert (block.address, block.spec.size) == (parse_address(address), size)


@pytest.mark.parametrize("manual", PDFS)
def test_a_pdf_gives_the_same_map_as_the_text_that_poppler_finds_in_it(manual, tmp_path):
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed")
    subprocess.run(["pdftotext", "-raw", MANUALS / manual, tmp_path / "raw.txt"], check=True)
    assert content(drafted_from(manual)) == content(import_manual(tmp_path / "raw.txt", "draft"))


def test_the_v51s_labels_are_whole_and_its_kits_have_names():
    result = drafted_from("more/v51.pdf")
    assert param(result, "setup.output.kick_direct_assign").kind.show(bytes([14])) == "MASTER DIRECT R"
    [kit] = device(result).resolve("user.kit.1")
    assert (kit.name_param.address, kit.name_param.kind.size) == (parse_address("04 00 00 00"), 16)


@pytest.mark.parametrize(
    ("manual", "path", "count"),
    [
        ("jupiter-x.pdf", "tone_zcore1", 4),
        ("jupiter-x.pdf", "tone_zcore4", 3),
        ("integra-7.md", "part9.pcm_drum_kit", 5),
    ],
)
def test_a_parts_kinds_of_tone_are_alternatives(manual, path, count):
    draft = device(drafted_from(f"more/{manual}"))
    [tone] = draft.resolve(path)
    assert len([tone, *draft.alternatives[tone]]) == count


def test_the_jupiter_xs_partial_eq_has_real_units():
    result = drafted_from("more/jupiter-x.pdf")
    rows = ("low_gain", "mid_frequency", "mid_q")
    assert [param(result, f"tone_zcore1.partial_eq1.{row}").kind.unit for row in rows] == ["dB", "Hz", ""]
