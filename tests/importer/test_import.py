"""What becomes of a manual's tables."""

import pytest

from roland_cli.importer.displays import displayed_value
from roland_cli.importer.model import ManualRow
from tests.importer.made_up import MANUAL, changed, content, device, imported, line_of, param

EXPECTED = """\
format: 1
name: ZZ-9
checked: not checked
model_id: 00 7B
family: 7B 03
member: 01 00
revision: 00 02 00 00
device_ids: 00-1F
packet: 128
memory:
  system: 00 00 00 00 | system
  patch: 10 00 00 00 | patch
  user.patch.{1..8}: 20 00 00 00 | patch | every 01 00 00
  preset.patch.1: 30 00 00 00 | patch
layouts:
  patch:
    common: 00 00 00 | patch_common
    tone{1..2}: 00 10 00 | patch_tone | every 02 00
blocks:
  system:
    size: 00 04
    rows:
      00 00: tempo | 200-2500 in 3 = 20.0..250.0 [BPM]
      00 03: clock | 0-1 = INT, MIDI | readonly
  patch_common:
    size: 00 0B
    rows:
      00 00: name | text 8
      00 08: level | 0-127
      00 09: filter_type | 0-3 = OFF, LPF, BPF, HPF
      00 0A: reserved
  patch_tone:
    size: 00 0A
    rows:
      00 00: pan | 0-127 = L64..63R
      00 01: wave | 0-2 = SAW, SQR, TRI
      00 02: step{1..4}_depth | 1-127 = -63..+63 | every 02
      00 03: step{1..4}_time | 0-127 | every 02"""


def test_a_clean_manual_gives_a_whole_map(tmp_path):
    result = imported(tmp_path, MANUAL)
    assert content(result) == EXPECTED.split("\n")
    assert (result.problems, result.rows_found, result.rows_placed) == ([], 14, 14)


@pytest.mark.parametrize(
    ("old", "new", "at", "said", "placed"),
    [
        ("00 09 | 0000 00aa", "00 08 | 0000 00aa", "Filter Type", "overlaps Patch Level", 13),
        ("00 09 | 0000 00aa", "00 19 | 0000 00aa", "Filter Type", "outside the block", 13),
        ("00 09 | 0000 00aa", "0O 09 | 0000 00aa", "Filter Type", "cannot read this row", 13),
        ("(0 - 3)", "(0 - 300)", "Filter Type", "does not fit", 13),
        ("Filter Type", "", "(0 - 3)", "no name", 13),
        ("0000 bbbb", "0bbb bbbb", "0000 aaaa", "not nibbles", 13),
        ("BPF, HPF", "BPF", "Filter Type", "does not count out", 14),
        ("*1 SAW", "SAW", "| Wave", "footnote *1", 14),
        ("Name 8", "Name 9", "|         :", "do not agree", 14),
        ("20 07 00 00", "20 7F 00 00", "|      :", "do not agree", 14),
        ("30 00 00 00", "20 03 00 00", "Preset Patch", "overlaps user.patch.4", 14),
        ("30 00 00 00", "7F 7F 7F 7F", "Preset Patch", "cannot be placed", 14),
        ("30 00 00 00", "30 0O 00 00", "Preset Patch", "cannot read this entry", 14),
        ("Preset Patch", "Preset Song", "Preset Song", "no table describes it", 14),
        ("00 12 00", "00 10 05", "(Tone 2)", "overlaps tone1", 14),
        ("* Patch Tone", "* Something Else", "Tone Pan", "no address in the map leads to it", 8),
        ("00 00 00 0B", "00 00 11 00", "Patch Name 1", "which overlap tone1", 14),
    ],
)
def test_what_cannot_be_placed_is_listed_and_marked(tmp_path, old, new, at, said, placed):
    text = changed(old, new)
    result = imported(tmp_path, text)
    assert [problem.line for problem in result.problems if said in problem.message] == [line_of(at, text)]
    assert f"# UNPLACED line {line_of(at, text)}: " in result.text
    assert (result.rows_found, result.rows_placed) == (14, placed)


def test_a_run_that_does_not_close_is_not_filled(tmp_path):
    result = imported(tmp_path, changed("20 07 00 00", "20 7F 00 00"))
    assert [item.path for item in device(result).items if item.area.stored] == ["user.patch.1", "user.patch.2"]


def test_slots_are_named_as_on_the_panel(tmp_path):
    text = changed("User Patch (001)", "User Patch (A-1)").replace("(002)", "(A-2)").replace("(008)", "(B-4)")
    assert "  user.patch.{A,B}{1..4}: 20 00 00 00 | patch | every 01 00 00" in content(imported(tmp_path, text))


def test_an_area_of_unknown_purpose_is_stored_memory(tmp_path):
    result = imported(tmp_path, changed("Temporary Patch", "Patch"))
    assert "  user.patch: 10 00 00 00 | patch" not in content(result)  # that is the bank's name
    assert [item.area.stored for item in device(result).items if item.address == 0x10 << 21] == [True]
    assert param(result, "user.patch.8.level").address == (0x20 << 21) + (7 << 14) + 8
    assert "stored memory" in result.problems[0].message


def test_a_buffer_that_holds_one_of_two_kinds(tmp_path):
    text = changed("Temporary Patch ", "Temporary Sound (Part 2)") + (
        "* Temporary Sound\n| Offset | |\n| 00 00 00 | Temporary Patch |\n| 10 00 00 | Temporary Kit |\n"
        "* Kit\n| Offset | |\n| 00 00 | 0aaa aaaa | Level (0 - 127) |\n| 00 01 | Total Size |\n"
    )
    assert "  part2.kit: 10 10 00 00 | kit | either part2.patch" in content(imported(tmp_path, text))


def test_duplicate_names_are_numbered(tmp_path):
    result = imported(tmp_path, changed("Filter Type", "Patch Level (CC# 7)"))
    assert [param(result, f"patch.level{number}").row.offset for number in (1, 2)] == [8, 9]
    assert "printed 2 times" in result.problems[0].message


def test_a_row_may_have_the_name_of_a_block(tmp_path):
    result = imported(tmp_path, changed("Filter Type", "Tone 1"))
    assert param(result, "patch.tone1").row.offset == 9
    assert param(result, "patch.tone1_2.pan").address == (0x10 << 21) + (0x10 << 7)


def test_three_byte_addresses(tmp_path):
    text = MANUAL.replace("|    00 ", "| ")
    for area in ("00 00", "10 00", "20 00", "20 01", "20 07", "30 00"):
        text = text.replace(f"| {area} 00 00 |", f"| {area} 00 |")
    result = imported(tmp_path, text.replace("| 10 00 |", "| 00 10 |").replace("| 12 00 |", "| 00 20 |"))
    assert device(result).protocol.address_bytes == 3
    assert param(result, "user.patch.2.tone2.wave").address == (0x20 << 14) + (1 << 7) + 0x21


def test_parameters_at_whole_addresses_and_no_size(tmp_path):
    result = imported(
        tmp_path,
        "Model ID: 7BH\nSystem\n| Start | |\n"
        "| 40 00 04 | 0aaa aaaa | Volume (0 - 127) |\n| 40 00 05 | 0000 0aaa | Mode (0, 3 - 4) |\n",
    )
    assert param(result, "system.mode").address == (0x40 << 14) + 5
    assert "      00 01: mode | 0-4 = 0, ?*2, 3, 4" in content(result)
    assert any("no total size" in problem.message for problem in result.problems)


def test_tables_of_another_model_id_are_left_out(tmp_path):
    other = "2. GS (Model ID = 42H)\n| Start | |\n| 40 00 04 | 0aaa aaaa | Volume (0 - 127) |\n"
    result = imported(tmp_path, MANUAL + other)
    assert content(result) == EXPECTED.split("\n")
    assert [problem.message for problem in result.problems] == ["the tables of model ID 42 are another protocol"]


def test_the_model_id_may_come_from_the_message_format(tmp_path):
    result = imported(tmp_path, changed("1. ZZ-9 (Model ID = 00H 7BH)", "F0H 41H, dev, 00H, 7BH, 12H, aaH,"))
    assert (device(result).name, device(result).protocol.model_id) == ("zz9", b"\x00\x7b")


@pytest.mark.parametrize("label", ["a: b", "x #y", "it's", '"q"', "&a *b", "{x}", "[x", "1..9", "?", "\\", "é\x1b"])
def test_the_manuals_words_cannot_break_the_map(tmp_path, label):
    result = imported(tmp_path, changed("BPF", label).replace("ZZ-9", label).replace("Wave", f"Wave {label}"))
    kind = param(result, "patch.filter_type").kind
    assert (kind.low, kind.high, result.rows_placed) == (0, 3, 14)


@pytest.mark.parametrize(
    ("low", "high", "printed", "written"),
    [
        (0, 20, "0 - 20", "0-20"),
        (44, 84, "-200 - +200", "44-84 = -200..+200 by 10"),
        (0, 126, "427.4 - 452.6", "0-126 = 427.4..452.6 by 0.2"),
        (0, 87, "A0 - UPPER", "0-87 = A0..C8"),
        (1, 127, "LOWER - 127", "1-127"),
        (0, 4, "A, ---, ---, D<ZZ-10>, <E>", "0-4 = A, ?*2, D, E"),
        (0, 127, "Soft, Fixed 1, Fixed 2 ,... Fixed 127", "0-127 = Soft, Fixed 1, Fixed {2..127}"),
        (0, 94, "CC01 - CC31, CC33 - CC95", "0-94 = CC{01..31}, ?, CC{33..95}"),
        (0, 2, "OFF, ON, off", "0-2 = OFF, ON, ?"),
        (0, 2, "LOW, MID\nHIGH", "0-2 = LOW, MID, HIGH"),
        (0, 63, "11.a - 88.a", "0-63 = {1..8}{1..8}.a"),
        (-30, 30, "L30 - 1, CENTER, R1 - 30", "-30-30 = L30..R30"),
        (0, 127, "-63 - +63", None),
        (0, 149, "0 - 127, NOTES", None),
    ],
)
def test_display_values(low, high, printed, written):
    value = displayed_value(ManualRow(1, 0, 1, "Row", low, high, printed))
    assert (value[0] if value else None) == written
