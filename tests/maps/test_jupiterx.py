"""The JUPITER-X and Xm. Addresses and bytes were worked out from the manual, and not from the map."""

import pytest

from roland_cli.registry.catalog import find_device
from tests.maps.manual_tables import number

# The path, the display value, the address and the data.
VALUES = [
    ("setup.scene_program_number", "5", "00 10 00 02", "05"),
    ("system.master_tune", "+100.0", "00 00 00 00", "00 07 0E 08"),  # 2024 = 7E8H
    ("system.control4_source", "CC33", "00 00 00 0D", "20"),  # this list has no 32
    ("system.mic_noise_suppressor_threshold", "-96", "00 00 00 19", "0E 00"),  # -32 = E0H
    ("system.control.hold_pedal_function", "CC33", "00 00 01 0D", "21"),  # and this one has
    ("system.delay.parameter20", "-20000", "00 00 03 50", "03 01 0E 00"),  # 12768 = 31E0H
    ("system.master_comp.high_output_gain", "+0.5", "00 00 06 12", "41"),
    ("system.model_bank16.model8", "JUPITER-X", "00 00 16 08", "11"),
    ("system.button_colors10.color45", "INTENSE RED", "00 00 20 2C", "0F"),
    ("scene.tempo", "120.00", "01 00 00 12", "02 0E 0E 00"),  # 12000 = 2EE0H
    ("scene.part5.receive_channel", "10", "01 00 14 4E", "09"),
    ("scene.part2.eq.high_frequency", "12600", "01 00 21 06", "1C"),
    ("scene.part5_mfx.type", "JD-Multi", "01 00 38 00", "5D"),
    ("scene.part3.zone.keyboard_range_upper", "C4", "01 00 42 02", "3C"),
    ("scene.part4.arpeggio.velocity_offset", "-1", "01 00 58 12", "0F 0F"),
    ("scene.part5_pattern.line16_step64", "TIE", "01 01 6A 3C", "08 01"),  # 15 * 132 + 128 = 10 3CH
    ("part1.zen_core.partial1.cutoff", "90", "02 00 20 32", "00 00 05 0A"),
    ("part2.zen_core.partial3.matrix_control4_destination4", "XMOD-OSC2-LEV", "02 01 22 78", "30"),
    ("part2.zen_core.partial4.amp_env.release", "1023", "02 01 2F 10", "00 03 0F 0F"),
    ("part3.zen_core.partial4_lfo.lfo2_curve16", "36", "02 02 37 1D", "24"),
    ("part4.zen_core.partial2.eq.mid_gain", "-24.0", "02 03 39 04", "00 03 01 00"),  # 784 = 310H
    ("part4.zen_core.partial4.synth.osc_type", "SuperSAW", "02 03 41 00", "03"),
    ("part1.analog_model.synth.model", "SH101", "02 10 00 00", "00 04"),
    ("part2.analog_model.synth.osc2_waveform", "SAW-c", "02 11 00 21", "00 00 00 0C"),
    ("part4.analog_model.category", "50", "02 13 04 10", "32"),
    ("part1.rd_piano.resonance.cabinet", "9", "02 20 01 03", "09"),
    ("part4.jupiter_x.synth.filter_env2_depth", "-1023", "02 53 01 3A", "00 00 00 01"),
    ("part4.jupiter_x.mfx.type", "Speaker Sim", "02 53 03 00", "0A"),
    ("user.scene.256.level", "74", "49 7B 00 10", "4A"),
    ("user.scene.257.level", "74", "60 00 00 10", "4A"),
    ("user.scene.512.drive.drive", "1", "69 7B 53 00", "01"),
]


@pytest.mark.parametrize(("path", "shown", "address", "data"), VALUES, ids=[case[0] for case in VALUES])
def test_a_value_has_the_manuals_address_and_bytes(path, shown, address, data):
    (param,) = find_device("jupiterx").resolve(path)
    assert param.address == number(address)
    assert param.kind.parse(shown) == bytes.fromhex(data)
    assert param.kind.show(bytes.fromhex(data)) == shown


# The last slot of each bank, what a part calls it, and its bank and program from 0.
LAST_TONES = [
    ("user.tone.256", "User Tone 256", (71, 4, 127)),
    ("user.tone.512", "User Tone 512", (71, 6, 127)),
    ("preset.pr_a.239", "PR-A 239", (87, 93, 110)),
    ("preset.pr_b.459", "PR-B 459", (87, 67, 74)),
    ("preset.pr_c.128", "PR-C 128", (87, 68, 127)),
    ("preset.pr_d.1109", "PR-D 1109", (87, 77, 84)),
    ("preset.pr_x.35", "PR-X 35", (71, 67, 34)),
    ("preset.xv5080.896", "XV-5080 896", (87, 84, 127)),
    ("preset.common.837", "COMMON 837", (87, 91, 68)),
    ("preset.jupiter8.116", "JUPITER-8 116", (97, 64, 115)),
    ("preset.juno106.122", "JUNO-106 122", (97, 66, 121)),
    ("preset.jx8p.117", "JX-8P 117", (97, 68, 116)),
    ("preset.sh101.102", "SH-101 102", (97, 70, 101)),
    ("preset.jupiter_x.158", "JUPITER-X 158", (97, 82, 29)),
    ("preset.rd_piano.5", "RD-PIANO 5", (71, 69, 4)),
    ("preset.vocoder.2", "VOCODER 2", (71, 70, 1)),
    ("preset.pr_a_drum.17", "PR-A DRUM 17", (86, 64, 16)),
    ("preset.common_drum.74", "CMN DRUM 74", (86, 65, 73)),
]


@pytest.mark.parametrize(("path", "name", "numbers"), LAST_TONES, ids=[case[0] for case in LAST_TONES])
def test_a_tone_has_its_bank(sim, path, name, numbers):
    (slot,) = find_device("jupiterx").resolve(path)
    assert slot.shown_as == numbers
    assert slot.parent.child(str(int(slot.name) + 1)) is None or path == "user.tone.256"
    sim("set jupiterx scene.part1.sound", name)
    rows = "scene.part1.tone_bank_select_msb,tone_bank_select_lsb,tone_program_number"
    assert tuple(int(line.split()[-1]) for line in sim(f"get jupiterx {rows}").lines) == numbers


@pytest.mark.parametrize(("slot", "numbers"), [(256, (85, 1, 127)), (257, (85, 2, 0)), (512, (85, 3, 127))])
def test_a_scene_has_its_bank(slot, numbers):
    (scene,) = find_device("jupiterx").resolve(f"user.scene.{slot}")
    assert scene.numbers == numbers


def test_the_identity_reply_is_the_manuals():
    reply = "F0 7E 10 06 02 41 65 03 00 00 01 01 00 05 F7"
    assert find_device("jupiterx").identity(0x10).message() == bytes.fromhex(reply)


@pytest.mark.parametrize("name", ["jupiter-x", "jupiter-xm", "JUPITER-Xm"])
def test_one_map_serves_both_models(name):
    assert find_device(name).name == "JUPITER-X"


def test_only_the_later_slots_may_be_silent():
    device = find_device("jupiterx")
    slots = device.resolve("user.scene,tone.256,257")
    assert [slot.path for slot in slots if device.may_be_silent(slot)] == ["user.scene.257", "user.tone.257"]


def test_the_editor_area_is_not_mapped():
    assert max(item.address for item in find_device("jupiterx").items) == number("69 7B 00 00")


@pytest.mark.parametrize(
    ("preset", "rows"),
    [
        ("preset.pr_b.1", "part2.zen_core.partial1-partial4.tvf_cutoff_frequency"),
        ("preset.juno106.1", "part2.analog_model.synth.filter_cutoff"),
        ("preset.jupiter_x.1", "part2.jupiter_x.synth.filter_cutoff"),
    ],
)
def test_cutoff_means_that_of_the_tone_that_a_part_holds(sim, preset, rows):
    sim(f"select jupiterx {preset} --part 2")
    sim("set jupiterx cutoff 90 --part 2")
    assert {line.split()[-1] for line in sim(f"get jupiterx {rows}").lines} == {"90"}


def test_only_part_1_takes_the_piano(sim):
    assert "cannot load" in sim("select jupiterx preset.rd_piano.1 --part 2", status=2).err
    sim("select jupiterx preset.rd_piano.1")
    assert sim("get jupiterx --part 1").lines[0].startswith("part1.rd_piano.name")


def test_a_stored_scene_follows_a_tone_that_is_moved(sim):
    sim("set jupiterx user.scene.300.part4.sound user.tone.1 --yes")
    sim("move jupiterx user.tone.1 user.tone.3 --yes")
    assert sim("get jupiterx user.scene.300.part4.tone_program_number").out == "2\n"


@pytest.mark.parametrize(
    ("words", "messages"),
    [
        ("user.tone.300 --part 2", ["B1 00 47", "B1 20 05", "C1 2B"]),
        ("preset.common_drum.3", ["B4 00 56", "B4 20 41", "C4 02"]),
    ],
)
def test_a_sound_that_cannot_be_seen_is_selected_and_not_called_verified(sim, words, messages):
    result = sim(f"select jupiterx {words} --verbose")
    assert [line[4:12].strip() for line in result.err.splitlines() if line.startswith(("->  B", "->  C"))] == messages
    assert "Not verified" in result.err
