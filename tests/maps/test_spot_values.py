"""Values of the four main maps, whose addresses and bytes were worked out from the manuals and not from the maps."""

import functools
from pathlib import Path

import pytest

from roland_cli.registry.loader import load_map

MAPS = Path(__file__).parents[2] / "maps"

# The path, the display value, the address and the data.
VALUES = {
    "sh32": [
        ("system.master_tune", "-12.5", "00 00 00 01", "00 03 08 03"),  # 1024 - 125 = 383H
        ("system.master_key_shift", "+7", "00 00 00 05", "47"),
        ("system.performance_control_channel", "OFF", "00 00 00 07", "10"),
        ("system.patch_receive_channel", "10", "00 00 00 0B", "09"),
        ("system.foot_switch", "rE.d", "00 00 00 10", "06"),
        ("performance.tempo", "120.5", "10 00 00 05", "04 0B 05"),  # 1205 = 4B5H
        ("performance.rhythm_style", "23.r", "10 00 00 12", "4A"),  # 64 + 8 + 2
        ("performance.duration", "120", "10 00 00 15", "08"),
        ("performance.chord_form_select", "88.c", "10 00 00 19", "3F"),
        ("performance.part1.level", "99", "10 00 20 07", "63"),
        ("performance.part4.pan", "L20", "10 00 23 08", "2C"),
        ("part2.patch.level", "127", "11 20 00 00", "7F"),
        ("part4.rhythm.key108.pan", "63R", "11 71 3E 05", "7F"),
        ("patch.level", "1", "14 00 00 00", "01"),
        ("patch.legato_switch", "RETRIGGER", "14 00 00 05", "02"),
        ("patch.filter_type", "PKG", "14 00 00 24", "04"),
        ("patch.slope", "-24", "14 00 00 25", "01"),
        ("patch.cutoff_frequency", "90", "14 00 00 26", "5A"),
        ("patch.cutoff", "0", "14 00 00 26", "00"),
        ("patch.cutoff_keyfollow", "-150", "14 00 00 27", "31"),
        ("patch.resonance", "33", "14 00 00 29", "21"),
        ("patch.lfo2_sync_beat_cycle", "1/3", "14 00 00 47", "05"),
        ("patch.lfo2_pan_depth", "-63", "14 00 00 4E", "01"),
        ("patch.ins_fx.type", "Grv", "14 00 02 00", "21"),
        ("patch.rev_delay.time", "1000", "14 00 04 06", "08 03 0E 08"),  # 33768 = 83E8H
        ("patch.osc1.wave_group", "SPECT", "14 00 10 04", "05"),
        ("patch.osc2.coarse_tune", "-12", "14 00 12 01", "34"),
        ("rhythm.key36.level", "80", "14 10 2E 02", "50"),  # 10H + 2 * 15
        ("user.performance.11.level", "64", "20 00 00 00", "40"),
        ("user.patch.A11.solo_switch", "POLY", "30 00 00 03", "01"),
        ("user.patch.B21.osc1.octave_shift", "+1", "30 48 10 00", "41"),  # slot 64 + 8
        ("user.rhythm.1.key21.mute_group", "OFF", "40 00 10 01", "00"),
        ("user.rhythm.2.key21.wave_number", "63", "40 10 10 0A", "3F"),
        ("user.arpeggio.11.note16.grid32_data", "TIE", "50 00 1F 40", "08 00"),
        ("user.rhythm_style.11.note1.grid4_data", "100", "50 40 10 08", "06 04"),
        ("user.chord.11.note60", "ON", "60 00 00 3C", "01"),
        ("user.chord.88.note127", "OFF", "60 00 7E 7F", "00"),
    ],
    "mc808": [
        ("setup.octave_shift", "-4", "01 00 00 04", "3C"),
        ("setup.arpeggio_style", "128", "01 00 00 07", "7F"),
        ("setup.arpeggio_motif", "dn/H", "01 00 00 09", "04"),
        ("system.master_tune", "100.0", "02 00 00 00", "00 07 0E 08"),  # 2024 = 7E8H
        ("system.mastering.mid_band_threshold", "-10", "02 00 02 08", "1A"),
        ("system.mastering.high_band_ratio", "1:INF", "02 00 02 0E", "0D"),
        ("system.mastering.split_freq_high", "3150", "02 00 02 11", "02"),
        ("system.part16.scale_tune_for_f_sharp", "-64", "02 00 1F 06", "00"),
        ("system.controller.d_beam_solo_synth_note_number", "C#4", "02 00 40 06", "3D"),
        ("system.controller.d_beam_asgn_cc", "CC33", "02 00 40 1C", "1F"),
        ("part_info.voice_reserve16", "FULL", "10 00 00 0F", "40"),
        ("part_info.mfx1.parameter32", "+20000", "10 00 02 7F", "0C 0E 02 00"),  # 52768 = CE20H
        ("part_info.mfx2.parameter32", "-1", "10 00 04 7E", "07 0F 0F 0F"),
        ("part_info.reverb.type", "4", "10 00 06 00", "04"),
        ("part_info.part10.output_select", "PATCH", "10 00 29 0A", "06"),
        ("part1.patch.name", "Warm Pad", "11 00 00 00", "57 61 72 6D 20 50 61 64 20 20 20 20"),
        ("part1.patch.matrix_control2_source", "CC31", "11 00 00 34", "1F"),
        ("part1.patch.matrix_control4_destination4", "TVF-DCY", "11 00 00 4D", "17"),
        ("part1.patch.tone1.tvf_cutoff_frequency", "64", "11 00 20 49", "40"),
        ("part2.patch.tmt.booster3_4", "+12", "11 20 10 03", "02"),
        ("part2.patch.tmt.tone4_keyboard_range_upper", "G9", "11 20 10 22", "7F"),
        ("part2.patch.tmt.tmt3_tone_switch", "ON", "11 20 10 17", "01"),
        ("part5.patch.tone2.random_pitch_depth", "200", "12 00 22 03", "14"),
        ("part5.patch.tone2.alternate_pan_depth", "L63", "12 00 22 07", "01"),
        ("part5.patch.tone3.wave_number_l", "1000", "12 00 24 2C", "00 03 0E 08"),
        ("part16.patch.tone4.lfo2_delay_time_keyfollow", "+30", "14 60 27 01", "43"),
        ("part16.patch.tone4.lfo2_waveform_morphing", "VSIN", "14 60 27 0A", "0E"),
        ("part10.rhythm.key60.level", "100", "13 30 5E 0E", "64"),  # 11 00 + 9 * 00 20 + 00 10
        ("part10.rhythm.key74.wmt4_wave_gain", "-6", "13 30 7B 06", "00"),
        ("arpeggio.note16.step32_data", "128", "15 00 1F 40", "08 00"),
        ("chord.note128", "ON", "18 00 00 7F", "01"),
        ("quick.part3.patch.tone2.tvf_env_depth", "+10", "02 0D", "4A"),
        ("quick.part10.rhythm.pan", "5R", "29 01", "45"),
        ("quick.part16.sequencer.mute_switch", "MUTE", "4F 00", "00"),
    ],
    "rd300nx": [
        ("system.master_tune", "0.0", "00 00 00 00", "00 04 00 00"),
        ("system.master_volume", "100", "00 00 00 04", "64"),
        ("system.live_set_ctrl_ch", "16", "00 00 00 05", "0F"),
        ("system.fc1_assign", "CC64", "00 00 00 0C", "04 01"),
        ("system.fc2_assign", "LIVESET-DOWN", "00 00 00 0E", "09 02"),
        ("system.s2_assign", "ROTARY SPEED", "00 00 00 11", "11"),
        ("system.compressor.high_band_threshold", "-36", "00 00 02 0D", "00"),
        ("system.compressor.split_freq_h", "1250", "00 00 02 11", "05"),
        ("system.compressor.depth", "Original", "00 00 02 12", "00"),
        ("system.favorite_live_set.category2", "Preset", "00 00 03 0A", "02"),
        ("system.favorite_live_set.number36", "299", "00 00 04 13", "01 02 0B"),
        ("system.v_link.out_port", "USB", "00 00 04 03", "04"),
        ("system.switch_assign.live_set_switch6_user_variation_number", "63", "00 00 05 15", "3F"),
        ("live_set.name", "Grand 1", "10 00 00 00", "47 72 61 6E 64 20 31" + " 20" * 9),
        ("live_set.tempo", "500", "10 00 00 20", "01 0F 04"),
        ("live_set.key_touch", "HEAVY", "10 00 00 3F", "04"),
        ("live_set.key_touch_curve_offset", "+9", "10 00 00 40", "49"),
        ("live_set.slider_assign_lower", "AFTERTOUCH", "10 00 00 49", "08 03"),  # after OFF, 128 CCs and two bends
        ("live_set.song_rhythm.rhythm_midi_out_channel", "10", "10 00 02 09", "0A"),
        ("live_set.chorus.type", "GM2 CHORUS", "10 00 04 00", "03"),
        ("live_set.reverb.level", "60", "10 00 06 01", "3C"),
        ("live_set.mfx.parameter32", "-20000", "10 00 11 0D", "03 01 0E 00"),  # 12768 = 31E0H
        ("live_set.internal_layer2.keyboard_range_lower", "C4", "10 00 31 04", "27"),  # 39 keys above A0
        ("live_set.internal_layer3.pan", "10R", "10 00 32 01", "4A"),
        ("live_set.internal_layer3.receive_bender_switch", "OFF", "10 00 32 19", "00"),
        ("live_set.external_layer1.pan", "R10", "10 00 40 1D", "4A"),
        ("live_set.external_layer3.release_time", "+63", "10 00 42 31", "7F"),
        ("live_set.tone2.portamento_time", "127", "10 01 01 08", "07 0F"),
        ("live_set.tone3.cutoff", "0", "10 01 02 0A", "40"),
        ("live_set.piano1.hammer_noise", "-1", "10 02 00 04", "3F"),
        ("live_set.piano3.micro_tune128", "+12.3", "10 02 44 07", "00 02 07 0B"),  # 512 + 123 = 27BH
    ],
    "brisa": [
        ("system.display_contrast", "5", "00 00 00 00", "05"),
        ("system.auto_display_off", "1min", "00 00 00 01", "04"),
        ("system.master_tune", "-1000", "00 00 00 0A", "00 00 01 08"),
        ("system.transpose", "Bb(-2)", "00 00 00 0F", "3E"),
        ("system.bend_range", "12", "00 00 00 15", "0D"),
        ("system.motion_tilt_center", "45", "00 00 00 3C", "0A 0D"),  # 128 + 45 = ADH
        ("system.breath_offset", "50", "00 00 00 40", "31"),
        ("system.harmonics_center", "Upper 2", "00 00 00 46", "07"),
        ("system.midi_tx_velocity", "Fixed 100", "00 00 00 66", "64"),
        ("system.s2_assign.function2", "CC 33", "00 00 03 07", "20"),
        ("system.breath_midi_out.function8", "Start(FA)/Stop(FC)", "00 00 2C 31", "62"),
        ("system.motion_tilt_midi_out.mode4", "Momentary", "00 00 2E 1A", "01"),
        # These five follow tinyalg/brisa-viewer, which finds Roll and Tilt swapped, and a longer Setup.
        ("system.motion_roll_assign.input_max1", "127", "00 00 17 02", "7F"),
        ("system.motion_tilt_assign.function1", "Cutoff", "00 00 18 00", "49"),  # controller 74, less the absent 32
        ("tone.motion_roll_assign.function4", "Harmony Key", "01 00 08 15", "72"),
        ("tone.motion_tilt_assign.function1", "Oct -1", "01 00 09 00", "62"),
        ("setup.effect_level", "64", "00 10 00 07", "40"),
        ("tone.name", "Flute", "01 00 00 00", "46 6C 75 74 65" + " 20" * 11),
        ("tone.level", "74", "01 00 00 14", "4A"),
        ("tone.effect_type", "Off", "01 00 00 15", "00"),
        ("tone.octave_shift", "-3", "01 00 00 18", "3D"),
        ("tone.breath_assign.curve8", "10 S-Shape", "01 00 04 37", "09"),
        ("tone.part.portamento_time", "128", "01 00 30 0D", "08 00"),
        ("tone.part.cutoff_offset", "-20", "01 00 30 10", "2C"),
        ("favorite.favorite5.tone_program_change", "128", "02 04 00 13", "7F"),
        ("preset.tone.1.harmony_drone", "Drone", "40 00 00 12", "01"),
        ("preset.tone.512.intelligent_harmony", "3rd above", "43 7F 00 1C", "09"),
        ("user.tone.1.part.portamento_switch", "TONE", "50 00 30 0C", "02"),
        ("user.tone.48.transpose", "F#(+6)", "50 2F 00 17", "46"),
        ("user.favorite.1.favorite1.switch", "On", "60 00 00 00", "01"),
        ("user.favorite.12.favorite2.tone_bank_select_msb", "85", "60 0B 00 05", "55"),
    ],
}


@functools.cache
def device(name):
    return load_map(MAPS / f"{name}.yaml")


@pytest.mark.parametrize(
    ("name", "path", "shown", "address", "data"),
    [pytest.param(name, *case, id=f"{name} {case[0]}") for name, cases in VALUES.items() for case in cases],
)
def test_a_value_has_the_manuals_address_and_bytes(name, path, shown, address, data):
    (param,) = device(name).resolve(path)
    assert param.address == functools.reduce(lambda high, low: high * 128 + low, bytes.fromhex(address))
    assert param.kind.parse(shown) == bytes.fromhex(data)
    assert param.kind.show(bytes.fromhex(data)) == shown


@pytest.mark.parametrize(
    ("path", "trailer"),
    [("patch", 0x0F), ("patch.tone1", 0x01), ("patch.tone4", 0x08), ("rhythm", 0x7F), ("sequencer", 0x00)],
)
def test_quick_sysex_has_the_manuals_second_byte(path, trailer):
    assert device("mc808").block(f"quick.part1.{path}").trailer == bytes([trailer])


@pytest.mark.parametrize(
    ("name", "path", "numbers"),
    [
        ("sh32", "user.performance.88", (85, 0, 63)),
        ("sh32", "user.rhythm.2", (86, 0, 1)),
        ("sh32", "preset.rhythm.3", (86, 64, 0)),
        ("sh32", "user.patch.B88", (87, 0, 127)),
        ("sh32", "preset.patch.C11", (87, 64, 0)),
        ("mc808", "user.patch.1024", (81, 7, 127)),
        ("mc808", "user.card_patch.129", (81, 33, 0)),
        ("mc808", "user.rhythm.256", (82, 1, 127)),
        ("mc808", "user.card_rhythm.1", (82, 32, 0)),
        ("mc808", "user.sample_patch.2000", (64, 15, 79)),
        ("mc808", "user.card_sample_patch.7000", (65, 54, 87)),
        ("brisa", "user.tone.48", (85, 0, 47)),
        ("brisa", "preset.tone.1", (85, 64, 0)),
    ],
)
def test_a_slot_has_the_manuals_bank(name, path, numbers):
    (item,) = device(name).resolve(path)
    assert item.numbers == numbers
