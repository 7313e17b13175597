"""The JUPITER-X against every row of its manual, which is not part of the project. The importer has no part in this."""

import functools
import re
import shutil
import subprocess
from typing import NamedTuple

import pytest

from roland_cli.registry.values.kinds import Choice
from tests.maps.manual_tables import Block, Manual, Row, number, worked_examples
from tests.maps.test_manual_tables import MANUALS, differences, shipped

PDF = MANUALS / "more" / "jupiter-x.pdf"
pytestmark = pytest.mark.skipif(not PDF.is_file(), reason="the manual is not in ../shared/manuals/more")

LINE = re.compile(r"(?m)^\|#? *(\w\w \w\w|) *\|([ 01a-d]*)\|([^|]*)\|$")
RANGE = re.compile(r"\((-?\d+) - (\d+)\)$")

# The rows whose display is not as it is printed, each with a remark in the map.
OTHER_DISPLAYS = {
    "system.master_tune",  # it has its decimal point
    "scene.arpeggio.original_type_number",  # 256 numbers are printed for 66 values
    "scene.arpeggio.original_rhythm_number",
    "part1.zen_core.partial1.delay_time_note",  # 1/8 is printed second
    "part1.analog_model.synth.portamento_curve_type",  # LINER
}


class PrintedRow(NamedTuple):
    offset: int
    width: int
    label: str
    display: str = ""

    def rows(self):
        if self.label.lower().startswith("reserved"):
            return [Row(self.offset + byte) for byte in range(self.width)]
        return [Row(self.offset, self.width, tuple(map(int, RANGE.search(self.label).groups())))]


def printed_rows(table):
    rows = []
    for address, bits, words in ([cell.strip() for cell in line] for line in LINE.findall(table)):
        if re.fullmatch("0000 [b-d]{4}", bits):
            rows[-1] = rows[-1]._replace(width=rows[-1].width + 1, label=words)
        elif bits:
            rows.append(PrintedRow(number(address), 1, words))
        elif rows:
            rows[-1] = rows[-1]._replace(display=f"{rows[-1].display} {words}".strip())
    return rows


class Printed(Manual):
    """`Manual` follows the tables of addresses. The rows are read here, since it knows no range below 0."""

    def __init__(self, text):
        self.text = text
        super().__init__(re.sub(r"\| 7F 00 00 00 \| Editor \||(?<=\()-", "", text))
        tables = re.findall(r"(?ms)^\* \[(.+?)\]$(.*?)(?=^\* \[|^\* appendix)", text)
        self.rows = {title.lower(): rows for title, table in tables if (rows := printed_rows(table))}
        for title, rows in self.rows.items():
            self.blocks[title] = Block(self.blocks[title].sizes, frozenset(one for row in rows for one in row.rows()))


@functools.cache
def book():
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext is not installed")
    command = ["pdftotext", "-raw", PDF, "-"]
    return Printed(subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout)


@functools.cache
def our_blocks():
    """The map's first block for each of the manual's tables."""
    device = shipped("jupiterx")
    addresses = {id(block): address for address, block in reversed(book().memory().items())}
    return {title: device.locate(number(addresses[id(block)])) for title, block in book().blocks.items()}


def test_the_whole_manual_is_read():
    assert (len(book().blocks), sum(map(len, book().rows.values()))) == (35, 2330)
    # The settings, 513 scenes, the parts' four kinds of tone, and the stored tones
    assert len(book().memory()) == 34 + 513 * 36 + 4 * (33 + 3 + 3) + 2 + 512 * 16


def test_the_map_has_the_manuals_blocks_and_rows_and_no_others():
    """The manual lists a stored tone's bytes one by one, without a meaning. The map keeps them without rows."""
    [found] = differences(book(), shipped("jupiterx"))
    assert found.startswith("user.tone.1.data1: the map has [], the manual [Row(offset=0, width=2, range=(0, 255)")


def test_the_map_has_the_manuals_worked_example():
    examples = shipped("jupiterx").keys.examples.entries()
    assert {bytes.fromhex(example.need("message").text()) for example in examples} == worked_examples(book().text)


def plain(label):
    """A label without what the two may differ in: a plus, a unit, a controller's word, and a repeat's letter."""
    return re.sub(r"^\+|(?<=\d)d[bB]$|^(?!OFF).+:(?=CC)|-[b-e]$", "", label.strip()).replace("---", "raw:0")


def shows(kind, display):
    """Whether a list has just these labels, or a range has these ends."""
    display = re.sub(r" ?\[.*\]$|,$", "", display)
    if " - " not in display:
        shown = [kind.show(kind.encode(raw)) for raw in range(kind.low, kind.high + 1)]
        return list(map(plain, shown)) == list(map(plain, display.split(",")))
    ends = [kind.encode(kind.low), kind.encode(kind.high)]
    printed = list(map(plain, display.split(" - ")))
    shown = [plain(kind.show(end)) for end in ends]
    return shown == printed or (shown, printed) == (["C-1", "G9"], ["0", "127"])


def test_the_map_shows_the_labels_that_the_manual_prints():
    wrong, count = set(), 0
    for title, block in our_blocks().items():
        displays = {row.offset: row.display for row in book().rows[title]}
        for row in block.spec.rows:
            if isinstance(row.kind, Choice) and displays[row.offset]:
                count += 1
                if not shows(row.kind, displays[row.offset]):
                    wrong.add(f"{block.path}.{row.name}")
    assert wrong == OTHER_DISPLAYS
    assert count == 1955


def test_each_mfx_type_has_its_number():
    appendix = book().text.rpartition("* appendix 1")[2].partition("4. Supplementary")[0]
    types = {int(raw): name for name, raw in re.findall(r"\| ([^|]+) \| (\d+) \|", appendix)}
    [param] = shipped("jupiterx").resolve("part1.zen_core.mfx.type")
    assert {raw: param.kind.show(bytes([raw])) for raw in range(94)} == types


def test_the_controllers_are_those_that_the_manual_receives():
    reception = book().text.partition("2. Data Transmission")[0]
    printed = {int(controller, 16) for controller in re.findall(r"(?m)^BnH (\w\w)H", reception)}
    lines = " ".join(line.text() for line in shipped("jupiterx").keys.controls.mapping().values())
    by_number = {int(controller) for controller in re.findall(r"\bcc (\d+)", lines)}
    assert by_number | {int(controller, 16) for controller in re.findall(r"Bn (\w\w)", lines)} == printed
