"""What a manual's tables leave unsaid: which buffers are alternatives, what is a unit, and which text is the name."""

import pytest

from tests.importer.made_up import changed, content, device, imported, param

NAME = "| 00 00 | 0aaa aaaa | {0} 1 (32 - 127) |\n| 00 01 | 0aaa aaaa | {0} 2 (32 - 127) |\n"


def table(title, rows):
    return f"* {title}\n| Offset | |\n{rows}| 00 02 | Total Size |\n"


TABLES = (
    table("Organ", NAME.format("Name"))
    + table("Piano", NAME.format("Name"))
    + table("Mixer", "| 00 00 | 0aaa aaaa | Level (0 - 127) |\n")
)


def with_buffers(folder, *labels, tables=TABLES):
    lines = "\n".join(f"| 10 {index:02X} 00 00 | Temporary {label} |" for index, label in enumerate(labels))
    return imported(folder, changed("| 10 00 00 00 | Temporary Patch                                |", lines) + tables)


def alternatives(result):
    return {item.path: item.alternative.path for item in device(result).items if item.alternative}


def test_the_kinds_of_tone_that_have_one_number_are_alternatives(tmp_path):
    result = with_buffers(
        tmp_path,
        *("Tone Synth (01) [Patch]", "Tone Synth (02) [Patch]"),
        *("Tone Organ(01) [Organ]", "Tone Organ(02) [Organ]"),
        "Tone Piano(01) [Piano]",
    )
    assert alternatives(result) == {
        "tone_organ1": "tone_synth1",
        "tone_organ2": "tone_synth2",
        "tone_piano1": "tone_synth1",
    }
    assert "  tone_organ{1..2}: 10 02 00 00 | organ | every 01 00 00 | either tone_synth{1..2}" in content(result)
    assert [problem for problem in result.problems if "marked `either`" in problem.message]


def test_a_buffer_without_a_name_is_reported_and_not_marked(tmp_path):
    labels = "Synth Tone (Part 1) [Patch]", "Organ Tone (Part 1) [Organ]", "Tone Mixer (Part 1) [Mixer]"
    result = with_buffers(tmp_path, *labels)
    assert alternatives(result) == {"part1.organ_tone": "part1.synth_tone"}
    [doubt] = [problem.message for problem in result.problems if "add `either`" in problem.message]
    assert "part1.tone_mixer" in doubt


def test_sounds_that_share_no_word_are_reported_and_not_marked(tmp_path):
    result = with_buffers(tmp_path, "Patch (Part 1) [Patch]", "Organ (Part 1) [Organ]")
    assert alternatives(result) == {}
    assert [len(problem.lines) for problem in result.problems if "add `either`" in problem.message] == [2]


@pytest.mark.parametrize("owners", [(" (Part 1)", " (Part 2)"), ("", ""), (" (Patch Mode)", " (Patch Mode)")])
def test_buffers_that_are_not_of_one_part_are_no_alternatives(tmp_path, owners):
    result = with_buffers(tmp_path, f"Synth Tone{owners[0]} [Patch]", f"Organ Tone{owners[1]} [Organ]")
    assert alternatives(result) == {}
    assert not [problem for problem in result.problems if "either" in problem.message]


def test_all_the_kinds_in_a_buffers_own_index_are_alternatives(tmp_path):
    index = (
        "* Temporary Sound\n| Offset | |\n"
        "| 00 00 00 | Temporary Patch |\n| 10 00 00 | Temporary Organ |\n| 11 00 00 | Temporary Piano |\n"
    )
    result = with_buffers(tmp_path, "Sound (Part 2)", tables=index + TABLES)
    assert alternatives(result) == {"part2.organ": "part2.patch", "part2.piano": "part2.patch"}


@pytest.mark.parametrize(
    ("printed", "unit", "doubt"),
    [
        ("EQGAIN", " [dB]", "taken to mean dB"),
        ("LFO_FREQ", " [Hz]", "taken to mean Hz"),
        ("EQQ", "", "left out"),
        ("MSEC", " [MSEC]", None),
        ("dB/Oct", " [dB/Oct]", None),
    ],
)
def test_an_internal_word_is_no_unit(tmp_path, printed, unit, doubt):
    result = imported(tmp_path, changed("[BPM]", f"[{printed}]"))
    assert f"      00 00: tempo | 200-2500 in 3 = 20.0..250.0{unit}" in content(result)
    assert [doubt in problem.message for problem in result.problems] == ([True] if doubt else [])


@pytest.mark.parametrize(
    ("first", "second", "names"),
    [
        ("Kit Name", "Kit Sub Name", ["name", "sub_name"]),
        ("Kit Sub Name", "Kit Name", ["sub_name", "name"]),
        ("Upper Name", "Lower Name", ["upper_name", "lower_name"]),
    ],
)
def test_the_plainest_of_several_names_is_the_sounds_own(tmp_path, first, second, names):
    rows = NAME.format(first) + NAME.format(second).replace("| 00 00", "| 00 02").replace("| 00 01", "| 00 03")
    result = with_buffers(tmp_path, "Kit", tables=f"* Kit\n| Offset | |\n{rows}| 00 04 | Total Size |\n")
    assert [param(result, f"kit.{name}").row.offset for name in names] == [0, 2]
