"""The INTEGRA-7 and the JUPITER-80 against every row of their manuals, which are not part of the project."""

import functools
import re
import shutil
import subprocess

import pytest

from roland_cli.registry.values.kinds import Choice
from tests.maps.manual_tables import Block, Manual, Row, number, spelled, worked_examples
from tests.maps.test_manual_tables import MANUALS, differences, shipped

MORE = MANUALS / "more"
pytestmark = pytest.mark.skipif(not MORE.is_dir(), reason="the manuals are not in ../shared/manuals/more")


def run(first, count, stride):
    return [number(first) + step * number(stride) for step in range(count)]


def in_every_part(first, count=1, stride="00"):
    return [part + offset for part in run("19 00 00 00", 16, "20 00 00") for offset in run(first, count, stride)]


# The transcription gives addresses in prose. These are worked out from it, for each table's heading.
INTEGRA_PLACES = {
    "Setup Parameters": [number("01 00 00 00")],
    "System Common Parameters": [number("02 00 00 00")],
    "Studio Set Common": [number("18 00 00 00")],
    "Studio Set Common Chorus": [number("18 00 04 00")],
    "Studio Set Common Reverb": [number("18 00 06 00")],
    "Studio Set Common Motional Surround": [number("18 00 08 00")],
    "Studio Set Master EQ": [number("18 00 09 00")],
    "Studio Set MIDI": run("18 00 10 00", 16, "01 00"),
    "Studio Set Part": run("18 00 20 00", 16, "01 00"),
    "Studio Set Part EQ": run("18 00 50 00", 16, "01 00"),
    "PCM Synth Tone Common": in_every_part("00 00 00"),
    "PCM Synth Tone Common MFX": in_every_part("00 02 00"),
    "PCM Synth Tone PMT": in_every_part("00 10 00"),
    "PCM Synth Tone Partial": in_every_part("00 20 00", 4, "02 00"),
    "PCM Synth Tone Common 2": in_every_part("00 30 00"),
    "SN Synth Tone Common": in_every_part("01 00 00"),
    "SN Synth Tone MFX": in_every_part("01 02 00"),
    "SN Synth Tone Partial": in_every_part("01 20 00", 3, "01 00"),
    "SN Acoustic Tone Common": in_every_part("02 00 00"),
    "SN Acoustic Tone MFX": in_every_part("02 02 00"),
    "SN Drum Kit Common": in_every_part("03 00 00"),
    "SN Drum Kit MFX": in_every_part("03 02 00"),
    "SN Drum Kit Common Comp/EQ": in_every_part("03 08 00"),
    "SN Drum Kit Note": in_every_part("03 10 00", 62, "01 00"),
    "PCM Drum Kit Common": in_every_part("10 00 00"),
    "PCM Drum Kit Common MFX": in_every_part("10 02 00"),
    "PCM Drum Kit Common Comp/EQ": in_every_part("10 08 00"),
    "PCM Drum Kit Partial": in_every_part("10 10 00", 88, "02 00"),
    "PCM Drum Kit Common 2": in_every_part("12 00 00"),
}


class Transcription:
    """The INTEGRA-7's Markdown. A byte that no row covers is reserved."""

    def __init__(self, text):
        self.text, self.blocks, self.displays = text, {}, {}
        for section in text.replace("`", "").replace("**", "").replace(" -- ", " - ").split("\n## "):
            if size := re.search(r"Total size[a-z ]*: ((?:\w\w ){3}\w\w)", section):
                title = re.sub(r"^\d\. | \(.*", "", section.partition("\n")[0])
                self.blocks[title] = self._block(title, section, number(size[1]))

    def _block(self, title, section, size):
        rows, displays = [], self.displays.setdefault(title, {})
        for line in section.splitlines():
            cells = [cell.strip() for cell in line.strip("| ").split("|")]
            place, limits = re.fullmatch(r"(\w\w \w\w)( #)?", cells[0]), re.search(r"\| *(\d+) - (\d+) *\|", line)
            if place and limits and "(reserve)" not in line:
                offset, high = number(place[1]), int(limits[2])
                in_nibbles = place[2] or cells[-3].endswith((" #", "(#)"))
                width = 1 if not in_nibbles else 4 if high > 255 or cells[-3] == "Tune #" else 2
                rows.append(Row(offset, width, (int(limits[1]), high)))
                displays[offset] = cells[-1]
        covered = {row.offset + byte for row in rows for byte in range(row.width)}
        return Block(frozenset([size]), frozenset([*rows, *(Row(at) for at in range(size) if at not in covered)]))

    def memory(self):
        return {spelled(at, 4): block for title, block in self.blocks.items() for at in INTEGRA_PLACES[title]}


# A pattern in the JUPITER-80's manual, and what it is read as.
JUPITER_READINGS = [
    # A table is not always headed as the line that points to it is worded.
    (r"System EQ ", "System Mastering "),
    (r"Synth Tone (Common|Partial)", r"Tone \1"),
    (r"Live Set MFX\d", "Live Set MFX"),
    (r"Live Set Layer 2\b", "Live Set Blender"),
    (r"\(read only\)", "<*>"),
    # One row has neither a name nor a range, only one bit.
    (r"(00 08 \| 0000 000a \|) +\|", r"\1 (0 - 1) |"),
]


class Printed(Manual):
    """The JUPITER-80's PDF, a column at a time."""

    def __init__(self, path):
        if not shutil.which("pdftotext"):
            pytest.skip("pdftotext is not installed")
        left, right = (self._pages(path, x) for x in (0, 298))
        lines = [line.strip() for pair in zip(left, right, strict=True) for half in pair for line in half.splitlines()]
        self.text = text = re.sub(" +", " ", "\n".join(lines))
        for reading in JUPITER_READINGS:
            text = re.sub(*reading, text)
        super().__init__(text)
        self.displays = dict(self._displays(text))

    @staticmethod
    def _pages(path, x):
        command = ["pdftotext", "-layout", "-x", str(x), "-y", "0", "-W", "298", "-H", "900", str(path), "-"]
        return subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout.split("\f")

    def _displays(self, text):
        for table in text.split("\n* "):
            if (title := table.partition("\n")[0].lower()) in self.blocks:
                displays, offset = {}, None
                for place, words in re.findall(r"(?m)^\|#? (?:(\w\w \w\w) \|.*|\| \| (.+) \|)$", table):
                    offset = number(place) if place else offset
                    displays[offset] = f"{displays.get(offset, '')} {words}".strip()
                yield title, displays


@functools.cache
def book(name):
    if name == "integra7":
        return Transcription((MORE / "integra-7.md").read_text(encoding="utf-8"))
    return Printed(MORE / "jupiter-80.pdf")


@pytest.mark.parametrize("name", ["integra7", "jupiter80"])
def test_a_map_has_its_manuals_blocks_and_rows_and_no_others(name):
    """Real files have more than the manuals: a block of the INTEGRA-7, and three filters of the JUPITER-80."""
    found = differences(book(name), shipped(name))
    from_real_files = r"part\d+\.sn_synth\.modify: the manual has no block|.*partial1: the map has \[Row\(offset=10, "
    assert found and all(re.match(from_real_files, line) for line in found), found


@pytest.mark.parametrize("name", ["integra7", "jupiter80"])
def test_a_map_has_its_manuals_worked_examples(name):
    examples = shipped(name).keys.examples.entries()
    assert {bytes.fromhex(example.need("message").text()) for example in examples} == worked_examples(book(name).text)


@pytest.mark.parametrize(
    ("row", "printed"), [("attack_time", "Attack"), ("release_time", "Release"), ("ratio", "Ratio")]
)
def test_the_integras_compressor_has_the_steps_of_the_jdxis(row, printed):
    table = (MANUALS.parent / "names" / "jdxi" / "effects.tsv").read_text(encoding="utf-8")
    steps = re.search(rf"\tCompressor\t\d+\t{printed}\t\d+\t\d+\t(\S+)", table)[1].replace("ms", "").split("|")
    (param,) = shipped("integra7").resolve(f"part1.sn_drum.comp_eq.comp1_{row}")
    shown = [param.kind.show(bytes([raw])) for raw in range(param.kind.high + 1)]
    assert [label.removesuffix(".0") for label in shown] == steps


def labels(display):
    """The labels that a printed display spells out, in order: single ones, and the ends of its runs."""
    display = re.sub(r" ?(\[.*\]|Hz|dB|msec|%)$", "", display)
    words = re.split(r", | - | \.\.\. ", display)
    return [word for word in words if word not in ("---", "MUSICAL-NOTES")]


def shows_in_order(kind, display):
    is_range_of_keys = re.search("- UPPER|LOWER -", display)
    raws = range(kind.low, kind.high + 1) if kind.high < 256 else (kind.low, kind.low + 1, kind.high)
    shown = [kind.show(kind.encode(raw)) for raw in raws]
    wanted = labels(display.replace("CC31, OFF,", "CC31,"))  # the second OFF is shown as 32
    wanted = [word for word in wanted if not (is_range_of_keys and word in ("UPPER", "LOWER"))]
    rest = iter(shown)
    return all(word in rest for word in wanted) and (", " not in display or wanted[0] == shown[0])


@pytest.mark.parametrize(("name", "least"), [("integra7", 1000), ("jupiter80", 300)])
def test_a_map_shows_the_labels_that_its_manual_prints(name, least):
    device, manual, wrong, count = shipped(name), book(name), [], 0
    addresses = {id(block): address for address, block in manual.memory().items()}
    for title, displays in manual.displays.items():
        block = device.locate(number(addresses[id(manual.blocks[title])]))
        for row in block.spec.rows:
            display = displays.get(row.offset, "")
            if isinstance(row.kind, Choice) and display and display != "0-8" and not display.startswith("(s"):
                count += 1
                if not shows_in_order(row.kind, display):
                    wrong.append(f"{block.path}.{row.name}: {display}")
    assert wrong == []
    assert count >= least
