"""Ways of printing a table that once lost rows, or placed them wrongly."""

from pathlib import Path

import pytest

from roland_cli.importer.commands import is_command
from tests.importer.made_up import MANUAL, changed, content, device, imported, line_of, param

HEAD = "| Offset | |\n| Address | Description |\n"
TONE_2 = "|    00 12 00 | Patch Tone (Tone 2)                            |"
PRESET = "| 30 00 00 00 | Preset Patch (001)                             |"


def manual(rows, size, after=""):
    """A manual with one block, `patch`, that has these rows."""
    return (
        "F0H 7EH, dev, 06H, 02H, 41H, 7BH, 03H,\n"
        "ZZ-9 (Model ID = 7BH)\n| Start | |\n| 10 00 00 00 | Temporary Patch |\n"
        f"* Patch\n{HEAD}{rows}\n| 00 00 00 {size:02X} | Total Size |\n{after}"
    )


def rows_of(result):
    lines = content(result)
    return [line.strip() for line in lines[lines.index("    rows:") + 1 :]]


def said(result):
    return "\n".join(problem.message for problem in result.problems)


def nibbles(offset, count, text):
    bits = [f"0000 {letter * 4}" for letter in "abcdefgh"[:count]]
    return f"|# 00 {offset:02X} | " + " | |\n| | ".join(bits) + f" | {text} |"


SAME_MAP = {
    "an entry without outer bars": changed(TONE_2, "00 12 00 | Patch Tone (Tone 2)"),
    "an entry without any bars": changed(TONE_2, "00 12 00   Patch Tone (Tone 2)"),
    "a run without outer bars": changed("|      :      |  ", ":  |"),
    "a nibble without outer bars": changed("|             | 0000 bbbb |", "0000 bbbb |"),
    "labels without their first bars": changed("|             |           |                           BPF", "BPF"),
    "an index under a running head": changed(TONE_2, f"\fZZ-9 Reference, page 12\n{HEAD}{TONE_2}"),
    "an index under its repeated title": changed(TONE_2, f"\f* Patch (continued)\n{HEAD}{TONE_2}"),
    "an index under a chapter's head": changed(TONE_2, f"\f3. Parameter Address Map\n{HEAD}{TONE_2}"),
    "start addresses on two pages": changed(PRESET, f"\fAppendix\n| Start | |\n{PRESET}").replace("Start ", "Top "),
    "a block under its repeated title": changed(
        "|       00 09 | 0000 00", f"\f* Patch Common\n{HEAD}| 00 09 | 0000 00"
    ),
    "a row without its bits": changed("00 08 | 0aaa aaaa | Patch", "00 08 | Patch"),
    "prose below a title": changed(
        "* Patch Tone\n", "* Patch Tone\nThe tones are these.\n[Pads]\nKICK 1\nSNARE 2\nTOM 3\nRIDE 4\n* See above.\n"
    ),
    "a footnote with a space": changed("*1 SAW", "* 1: SAW"),
    "a footnote and its mark with a space": changed("*1 SAW", "* 1: SAW").replace("*1", "* 1"),
    "a list in brackets on two lines": changed("OFF, LPF,", "(OFF, LPF,").replace("BPF, HPF", "BPF, HPF)"),
}


@pytest.mark.parametrize("form", SAME_MAP)
def test_every_form_gives_the_same_map(tmp_path, form):
    result = imported(tmp_path, SAME_MAP[form])
    assert result.problems == []
    assert content(result) == content(imported(tmp_path, MANUAL))


@pytest.mark.parametrize(
    ("old", "stray"),
    [
        ("* Patch Tone", "| 00 1x | 0aaa aaaa | Late Row (0 - 127) |"),
        ("* System", "See below.\n00 14 00 Patch Tone (Tone 3)"),
        ("|       00 0A", "| 00 09 | 0000 000a | Left (0 - 1) | | 00 05 | 0000 000a | Right (0 - 1) |"),
    ],
    ids=["after the total size", "after prose", "beside another row"],
)
def test_a_line_that_fits_no_table_is_reported(tmp_path, old, stray):
    text = changed(old, f"{stray}\n{old}")
    reported = [problem.line for problem in imported(tmp_path, text).problems if "fits none" in problem.message]
    assert reported == [line_of(stray.split("\n")[-1], text)]


def test_a_link_leads_only_to_the_table_of_that_title(tmp_path):
    text = changed(PRESET, "| 30 00 00 00 | Preset Patch (001) [PatchBass] |")
    result = imported(tmp_path, text)
    assert "preset" not in result.text.partition("# UNPLACED")[0] and "no table describes it" in said(result)
    bass = f"* [PatchBass]\n{HEAD}| 00 00 | 0aaa aaaa | Depth (0 - 127) |\n| 00 01 | Total Size |\n"
    assert "  preset.patch.1: 30 00 00 00 | patch_bass" in content(imported(tmp_path, text + bass))


def test_a_guessed_table_gives_way_to_a_named_one(tmp_path):
    text = changed("| 10 00 00 00", "| 0F 7F 7F 00 | Temporary Patch List |\n| 10 00 00 00")
    result = imported(tmp_path, text)
    assert "  patch: 10 00 00 00 | patch" in content(result) and "patch_list: it overlaps patch" in said(result)


@pytest.mark.parametrize(
    ("label", "path"),
    [
        ("Patch(part 1)", "part1.patch"),
        ("Temporary Patch (LOWER Layer 2)", "lower_layer2.patch"),
        ("Patch Temporary Area", "patch"),
    ],
)
def test_edit_buffers(tmp_path, label, path):
    [item] = device(imported(tmp_path, changed("Temporary Patch", label))).resolve(path)
    assert (item.address, item.area.stored) == (0x10 << 21, False)


def test_entries_keep_the_word_that_tells_them_apart(tmp_path):
    text = changed("(Tone 1)", "(Upper Part 1)").replace("(Tone 2)", "(Lower Part 1)")
    assert param(imported(tmp_path, text), "patch.lower_part1_tone.pan").address == (0x10 << 21) + (0x12 << 7)


def test_an_area_that_is_a_command_is_not_memory(tmp_path):
    table = f"* Memory Save Request\n{HEAD}| 00 00 | 0000 000a | Save (0 - 1) |\n| 00 01 | Total Size |\n"
    result = imported(tmp_path, changed("Preset Patch (001)", "Memory Save Request") + table)
    assert [item for item in device(result).items if item.address == 0x30 << 21] == []
    assert "Memory Save Request: it is a command" in said(result)


def test_the_slots_of_a_command_are_not_memory(tmp_path):
    index = f"* Write Request\n{HEAD}| 00 00 00 | User Patch (101) |\n"
    result = imported(tmp_path, changed("Preset Patch (001)", "Write Request") + index)
    assert [item for item in device(result).items if item.address == 0x30 << 21] == []


@pytest.mark.parametrize("printed", ["(0, 127)", "(0 - 300)"])
def test_a_row_that_is_a_command_is_never_restored(roland, printed):
    rows = ["Volume (0 - 127)", f"Mode Set {printed}", "Pan (0 - 127)"]
    Path("manual.txt").write_text(
        manual("\n".join(f"| 00 0{n} | 0aaa aaaa | {row} |" for n, row in enumerate(rows)), 3)
    )
    assert "Mode Set: it seems to be a command" in roland("map import manual.txt --name zz9").err
    # Three bytes at 10 00 00 00. The checksum is 128 - (10H + 1 + 2 + 3).
    Path("all.syx").write_bytes(bytes.fromhex("F0 41 10 7B 12 10 00 00 00 01 02 03 6A F7"))
    assert roland("restore zz9 all.syx --dry-run").lines == [
        "F0 41 10 7B 12 10 00 00 00 01 6F F7",
        "F0 41 10 7B 12 10 00 00 02 03 6B F7",
    ]


@pytest.mark.parametrize("label", ["All Parameters Reset", "Patch Write", "Bulk Dump Request", "Go (write only)"])
def test_commands(label):
    assert is_command(label)


@pytest.mark.parametrize("label", ["Rx GS Reset", "LFO Phase Reset", "Write Protect", "Key Mode", "Power Save"])
def test_settings_that_sound_like_commands(label):
    assert not is_command(label)


@pytest.mark.parametrize(
    "text", ["Reserved --", "N/A", "(N/A)", "N/A (0 - 127)", "---", "RESERVE 2", "dummy (ignored)"]
)
def test_rows_that_hold_nothing(tmp_path, text):
    assert rows_of(imported(tmp_path, manual(f"| 00 00 | 0aaa aaaa | {text} |", 1))) == ["00 00: reserved"]


@pytest.mark.parametrize(
    ("printed", "size", "rows"),
    [
        (nibbles(0, 4, "NAME 00-01 (0 - 32639)"), 4, ["00 00: name0_1 | 0-32639 in 4"]),
        (nibbles(0, 8, "NAME 00-03 (0 - 2139062143)"), 8, ["00 00: name0_3 | 0-2139062143 in 8"]),
        (
            nibbles(0, 4, "Level (-601 - 60) |\n| | | -INF, -60.0 - +6.0 [dB]"),
            4,
            ["00 00: level | -601-60 in 4 = -INF, -60.0..+6.0 [dB]"],
        ),
        ("|# 00 00 | 0000 000a | |\n| | 0bbb bbbb | Tempo (20 - 250) |", 2, ["00 00: tempo | 20-250 in 2x7"]),
        (
            "\n".join(nibbles(2 * n, 2, f"Name {n + 1} (0 - 127) |\n| | | 0 - 127 [ASCII]") for n in range(3)),
            6,
            ["00 00: name | text 3 in 2"],
        ),
        ("| 00 00 | 0aaa aaaa | Step 1-4 (0 - 100) |", 1, ["00 00: step1_4 | 0-100"]),
        ("| 00 00 | 0000 aaaa | Channel 0-15 (1 - 16) |", 1, ["00 00: channel | 0-15 = 1..16"]),
        ("| 00 00 | 0aaa aaaa | Reserved Voices (0 - 64) |", 1, ["00 00: reserved_voices | 0-64"]),
        ("| 00 00-00 05 | 0aaa aaaa | Name (32 - 127) |", 6, ["00 00: name | text 6"]),
        ("| 00 00 - 00 02 | 0aaa aaaa | Level 1-3 (0 - 127) |", 3, ["00 00: level{1..3} | 0-127"]),
        ("| 00 00-01 | 0000 aaaa | Tempo (20 - 250) |", 2, ["00 00: tempo | 20-250 in 2"]),
        ("| 00 00-00 05 | 0aaa aaaa | Reserved |", 6, ["00 00: reserved | 6"]),
        (
            "| 00 00 | 0aaa aaaa | Name (32 - 127) |\n| : | |\n| 00 09 | 0aaa aaaa | Name (32 - 127) |",
            10,
            ["00 00: name | text 10"],
        ),
        (
            "| 00 00 | 0000 000a | Mute C (0 - 1) |\n| : | |\n| 00 02 | 0000 000a | Mute D (0 - 1) |",
            3,
            ["00 00: mute_c | 0-1", "00 01: mute_c_sharp | 0-1", "00 02: mute_d | 0-1"],
        ),
    ],
)
def test_rows(tmp_path, printed, size, rows):
    result = imported(tmp_path, manual(printed, size))
    assert (rows_of(result), result.problems) == (rows, [])


def test_a_signed_range_is_twos_complement(tmp_path):
    kind = param(imported(tmp_path, manual(nibbles(0, 4, "Level (-601 - 60)"), 4)), "patch.level").kind
    assert kind.parse("-601") == bytes.fromhex("0F 0D 0A 07")  # 65536 - 601 is FDA7H


@pytest.mark.parametrize("printed", ["(0 - 9999999999)", "(-200 - 200)"])
def test_a_range_that_does_not_fit_leaves_the_other_rows(tmp_path, printed):
    rows = nibbles(0, 2, f"Depth {printed}") + "\n| 00 02 | 0aaa aaaa | Level (0 - 127) |"
    result = imported(tmp_path, manual(rows, 3))
    assert rows_of(result) == ["00 02: level | 0-127"] and "does not fit" in said(result)


@pytest.mark.parametrize(
    ("first", "second", "last", "slots"),
    [
        ("User Patch", "User Patch", "User Patch", "12345678"),
        ("User Patch (first)", "User Patch (second)", "User Patch (last)", "12345678"),
        ("User Patch (A)", "User Patch (B)", "User Patch (H)", "ABCDEFGH"),
    ],
)
def test_a_run_whose_entries_have_no_numbers(tmp_path, first, second, last, slots):
    text = changed("User Patch (001)", first).replace("User Patch (002)", second).replace("User Patch (008)", last)
    stored = {item.path: item.address for item in device(imported(tmp_path, text)).items if item.area.stored}
    assert stored == {f"user.patch.{slot}": (0x20 << 21) + (index << 14) for index, slot in enumerate(slots)}


def test_a_bank_as_a_range_of_addresses(tmp_path):
    text = changed(PRESET, "| 30 00 00 00 - 30 3F 00 00 | Preset Patch (001 - 064) |")
    assert "  preset.patch.{1..64}: 30 00 00 00 | patch | every 01 00 00" in content(imported(tmp_path, text))


def test_a_table_that_renames_rows_becomes_notes(tmp_path):
    rows = "| 00 00 | 0aaa aaaa | Type (0 - 1) |\n| 00 01 | 0aaa aaaa | Extra (0 - 127) |"
    result = imported(tmp_path, manual(rows, 2, f"Snare Pad\n{HEAD}| 00 01 | 0aaa aaaa | Rim Gain (0 - 9) |\n"))
    assert rows_of(result)[1] == "00 01: extra | 0-127 | note with Snare Pad, Rim Gain (0 - 9)"


def test_like_problems_share_a_line(tmp_path):
    text = manual("\n".join(f"| 00 0{offset} | 0000 000a | Switch {offset} |" for offset in range(9)), 9)
    [problem] = imported(tmp_path, text).problems
    assert problem.lines == tuple(range(8, 17))
    assert problem.message.endswith("likewise 8 more lines: 9, 10, 11, 12, 13, ...")
