"""The JUNO-Di and JD-XA against their manuals."""

import functools
import re

import pytest

from roland_cli.registry.catalog import find_device
from tests.maps import newer_tables
from tests.maps.manual_tables import spelled
from tests.maps.test_manual_tables import MANUALS, as_printed
from tests.support import dt1, hex_lines

FILES = {"junodi": "juno-di.pdf", "jdxa": "jd-xa.pdf"}
MODELS = {"junodi": "00 00 3A", "jdxa": "00 00 00 0F"}
# A table is not always headed as the line that points to it is worded.
TITLES = {
    "Rhythm Pattern": "Arpeggio (Rhythm Pattern)",
    "Arpeggio": "Arpeggio (Rhythm Pattern)",
    "Rhythm Set": "Rhythm",
    "Patch TMT": "Patch TMT (Tone Mix Table)",
    "SuperNATURAL Synth Tone MFX": "SuperNATURAL Synth Tone Common MFX",
}


@functools.cache
def tables(name):
    pytest.importorskip("pypdfium2")
    if not (MANUALS / "more").is_dir():
        pytest.skip("the manuals are not in ../shared/manuals/more")
    return newer_tables.tables(newer_tables.text_of(MANUALS / "more" / FILES[name]))


def printed_memory(book, title="start", start=0):
    """Every block that the manual places, by its address."""
    lines = book[title]
    if any(bits for _, bits, _ in lines):
        return {start: newer_tables.block(lines)}
    memory = {}
    for offset, text in newer_tables.entries(lines):
        if text != "(for editor)":
            wanted = re.sub(r"\d? \(.*|(?<=MFX)\d", "", text)
            wanted = wanted if wanted in book else re.sub("^(Temporary|User) ", "", wanted)
            memory |= printed_memory(book, TITLES.get(wanted, wanted), start + offset)
    return memory


def is_of_the_other_kind(name, address):
    """The JD-XA's manual offers both kinds of tone in every part."""
    area, kind = spelled(address, 4).split()[:2]
    return name == "jdxa" and (area, int(kind, 16) % 0x20) in (("19", 1), ("1A", 2))


@pytest.mark.parametrize(("name", "count"), [("junodi", 7267), ("jdxa", 171)])
def test_a_map_has_its_manuals_blocks_and_rows_and_no_others(name, count):
    device = find_device(name)
    theirs = {at: block for at, block in printed_memory(tables(name)).items() if not is_of_the_other_kind(name, at)}
    ours = {block.address: block for item in device.items if item.area.address is not None for block in item.blocks}
    assert ours.keys() == theirs.keys()
    differences = {}
    for address, block in ours.items():
        mapped, printed = as_printed(block.spec), theirs[address]
        rangeless = {row.offset for row in printed.rows if row.range is None}
        rows = {row._replace(range=None) if row.offset in rangeless else row for row in mapped.rows if row.range}
        if (rows, mapped.sizes) != (printed.rows, printed.sizes):
            differences[block.spec.name] = rows - printed.rows, printed.rows - rows, mapped.sizes, printed.sizes
    assert differences == {}
    assert len(ours) == count


@pytest.mark.parametrize(
    ("name", "edit", "address", "data"),
    [
        ("junodi", "performance.chorus.type 2", "10 00 04 00", [2]),
        ("junodi", "user.patch.128.tone4.cutoff 5", "30 7F 26 49", [5]),
        ("junodi", "rhythm_group.pad16_rhythm_pattern_number 171", "1E 13 00 71", [0x0A, 0x0B]),
        ("junodi", "chord_memory.key12.note8 C8", "1E 14 1B 07", [108]),
        ("junodi", "setup.d_beam_select ASGN", "01 00 00 14", [3]),
        ("jdxa", "program.reverb.type 2", "18 00 02 01", [2]),
        ("jdxa", "program.digital_part1.level 7", "18 00 24 09", [7]),
        ("jdxa", "program.midi_controller50.knob_assign 7", "18 00 77 10", [7]),
        ("jdxa", "analog_part4.tone.partial.filter_type HPF", "19 62 01 46", [4]),
        ("jdxa", "digital_part2.tone.partial3.cutoff 64", "1A 21 22 0C", [64]),
    ],
)
def test_spot_values(roland, name, edit, address, data):
    assert roland(f"set {name} {edit} --dry-run").lines == hex_lines(dt1(address, data, MODELS[name]))


@pytest.mark.parametrize(
    ("words", "messages"),
    [
        ("junodi preset.patch.1082 --channel 1", "B0 00 57, B0 20 48, C0 39"),  # 087, 072, 058
        ("junodi user.rhythm.8 --part 10", "B9 00 56, B9 20 00, C9 07"),
        ("jdxa user.program.P16 --channel 16", "BF 00 55, BF 20 01, CF 7F"),
        ("jdxa user.usb_program.A01 --channel 16", "BF 00 55, BF 20 20, CF 00"),
    ],
)
def test_the_bank_tables(roland, words, messages):
    assert roland(f"select {words} --dry-run").lines == messages.split(", ")


@pytest.mark.parametrize(("name", "message"), [("start", "FA"), ("continue", "FB"), ("stop", "FC")])
def test_the_jdxas_sequencer_takes_the_messages_of_section_3_3(roland, name, message):
    assert roland(f"control jdxa {name} --dry-run").lines == [message]


def test_the_jdxas_manual_names_no_button_that_stores(roland):
    assert "on the JD-XA's own panel" in roland("store jdxa A01", status=2).err


def test_a_jdxa_without_a_usb_stick_is_backed_up_whole(sim, own_map):
    own_map(
        "stickless",
        "format: 2\nname: Stickless\nlike: jdxa\nsimulator: {empty: user.usb_program}\nmemory:\n"
        "  user.program.{A}{01..02}: none | program | buffer program | select 85 0\n",
    )
    assert "empty or not plugged in" in sim("backup studio stickless").err


def test_choosing_a_jdxa_program_saves_the_tones_that_it_loads_over(sim):
    sim("set jdxa digital_part4.tone.name Unsaved")
    sim("select jdxa user.program.B02")
    sim("undo jdxa 2 -o saved.syx")
    assert sim("get jdxa digital_part4.tone.name --file saved.syx").out == "Unsaved\n"


def test_edit_buffers_of_more_blocks_than_one_batch_are_restored(sim):
    sim("set jdxa program.*.level 1 program.*.*.original_note 1 program.*.knob_assign 1 *.tone.name Edited")
    sim("dump jdxa -o edited.syx")
    sim("undo jdxa")
    assert sim("restore jdxa edited.syx --json").json["verified"]
    assert sim("get jdxa digital_part4.tone.name").out == "Edited\n"
