"""The INTEGRA-7 and the JUPITER-80. Addresses and bytes were worked out from their manuals, and not from the maps."""

from pathlib import Path

import pytest

from roland_cli.errors import InstrumentError
from roland_cli.operations.steps.reading import read
from roland_cli.registry.catalog import find_device
from roland_cli.sim.unit import SimulatedUnit
from tests.maps.manual_tables import number
from tests.support import Bench

# The path, the display value, the address and the data.
VALUES = {
    "integra7": [
        ("setup.sound_mode", "STUDIO", "01 00 00 00", "01"),
        ("system.tempo", "120", "02 00 00 26", "07 08"),
        ("system.control4_source", "CC33", "02 00 00 23", "21"),
        ("studio_set.drum_comp_eq6_output_assign", "8", "18 00 00 4A", "0C"),
        ("studio_set.reverb.parameter24", "+1", "18 00 06 5F", "08 00 00 01"),
        ("studio_set.surround.ext_part_f_b", "-64", "18 00 08 08", "00"),
        ("studio_set.midi16.phase_lock", "ON", "18 00 1F 00", "01"),
        ("studio_set.part16.portamento_time", "TONE", "18 00 2F 11", "08 00"),
        ("studio_set.part3.eq.mid_freq", "1000", "18 00 52 03", "07"),
        ("part1.pcm_synth.pmt.partial4_switch", "ON", "19 00 10 20", "01"),
        ("part2.pcm_synth.partial4.lfo2_rate", "149", "19 20 26 7C", "09 05"),
        ("part2.pcm_synth.common2.phrase_number", "4660", "19 20 30 38", "01 02 03 04"),
        ("part3.sn_synth.level", "100", "19 41 00 0C", "64"),
        ("part5.sn_synth.partial3.filter_mode", "LPF4", "1A 01 22 0A", "07"),
        ("part9.sn_acoustic.modify_parameter32", "5", "1B 02 00 41", "05"),
        ("part9.sn_acoustic.mfx.parameter32", "-20000", "1B 02 03 0D", "03 01 0E 00"),  # 12768 = 31E0H
        ("part10.sn_drum.key88.tune", "+100", "1B 23 4D 08", "00 00 08 0A"),  # 128 + 10
        ("part10.sn_drum.comp_eq.comp6_ratio", "inf:1", "1B 23 08 4A", "13"),
        ("part16.pcm_drum.key108.output_assign", "COMP+EQ6", "1C 71 3E 1B", "06"),
        ("part16.pcm_drum.common2.tfx_switch", "OFF", "1C 72 00 31", "00"),
    ],
    "jupiter80": [
        ("setup.center_cancel_type", "ALL", "01 00 00 12", "02"),
        ("system.eq.song_mid2_gain", "-3", "02 00 02 13", "0C"),
        ("system.controller.control_pedal2_assign", "START/STOP", "02 00 40 0D", "67"),
        ("upper.live_set.mfx4.type", "76", "10 00 0C 00", "4C"),
        ("upper.live_set.layer2.mfx3_send_level", "9", "10 00 21 3F", "09"),
        ("upper.layer4.tone.partial3.wave", "SUPER-SAW", "11 61 03 00", "06"),
        ("lower.live_set.layer4.offset.modulation_lfo_rate", "TONE", "12 00 33 37", "09 06"),
        ("lower.live_set.layer1.offset.amp_keyfollow", "+100", "12 00 30 21", "4A"),
        ("lower.live_set.layer3.modify.parameter32", "1", "12 00 42 20", "01"),
        ("lower.live_set.layer3.blender.release", "+63", "12 00 52 13", "7F"),
        ("lower.layer1.tone.mono_poly", "MONO", "13 01 00 14", "01"),
        ("registration.lower.control_d_beam", "OFF", "14 00 11 10", "00"),
        ("registration.percussion.level", "80", "14 00 13 04", "50"),
        ("registration.external16.pan", "NO-SEND", "14 00 2F 07", "08 00"),
        ("registration.controller.knob_e4_assign_id", "258", "14 00 31 79", "00 01 00 02"),
        ("registration.controller.v_link_switch", "ON", "14 00 32 33", "01"),
        ("registration.solo.tone.mono_poly", "SOLO2", "14 00 40 0D", "04"),
        ("registration.percussion.modify.parameter1", "3", "14 00 51 01", "03"),
        ("registration.solo.effect.delay_right_time", "1300", "14 00 60 1B", "00 05 01 04"),
        ("registration.percussion.effect.delay_feedback", "+2", "14 00 61 23", "32"),
        ("registration.reverb.type", "GM2 REVERB", "14 00 70 00", "05"),
    ],
}


@pytest.mark.parametrize(
    ("name", "path", "shown", "address", "data"),
    [pytest.param(name, *case, id=f"{name} {case[0]}") for name, cases in VALUES.items() for case in cases],
)
def test_a_value_has_the_manuals_address_and_bytes(name, path, shown, address, data):
    (param,) = find_device(name).resolve(path)
    assert param.address == number(address)
    assert param.kind.parse(shown) == bytes.fromhex(data)
    assert param.kind.show(bytes.fromhex(data)) == shown


@pytest.mark.parametrize(
    ("name", "path", "numbers"),
    [
        ("integra7", "user.studio_set.64", (85, 0, 63)),
        ("integra7", "user.pcm_synth.256", (87, 1, 127)),
        ("integra7", "user.sn_synth.512", (95, 3, 127)),
        ("integra7", "user.sn_acoustic.129", (89, 1, 0)),
        ("integra7", "user.sn_drum.64", (88, 0, 63)),
        ("integra7", "user.pcm_drum.32", (86, 0, 31)),
        ("jupiter80", "user.registration.04D8", (83, 0, 127)),
        ("jupiter80", "user.registration.05A1", (83, 1, 0)),
        ("jupiter80", "user.live_set.2433", (84, 19, 0)),
        ("jupiter80", "user.tone.1921", (93, 15, 0)),
    ],
)
def test_a_slot_has_its_bank(name, path, numbers):
    (item,) = find_device(name).resolve(path)
    assert item.numbers == numbers


@pytest.mark.parametrize(
    ("name", "reply"),
    [
        ("integra7", "F0 7E 10 06 02 41 64 02 00 00 00 00 00 00 F7"),
        ("jupiter80", "F0 7E 10 06 02 41 55 02 00 00 00 01 00 00 F7"),
    ],
)
def test_the_identity_reply_is_the_manuals(name, reply):
    assert find_device(name).identity(0x10).message() == bytes.fromhex(reply)


@pytest.mark.parametrize(
    ("part", "kind"), [(1, "sn_synth"), (2, "sn_acoustic"), (3, "pcm_synth"), (10, "sn_drum"), (11, "pcm_drum")]
)
def test_only_the_loaded_one_of_five_kinds_is_read(part, kind):
    bench = Bench("integra7")
    assert bench.session.read(bench.blocks(f"part{part}")) == bench.holds(f"part{part}.{kind}")


def test_a_lost_request_does_not_hide_the_loaded_kind():
    class Forgetful(SimulatedUnit):
        has_lost_one = False

        def receive(self, raw):
            replies = super().receive(raw)
            if replies and not self.has_lost_one:
                self.has_lost_one = True
                return []
            return replies

    bench = Bench("integra7", unit=Forgetful)
    assert bench.session.read(bench.blocks("part2")) == bench.holds("part2.sn_acoustic")


THREE_KINDS = """\
format: 2
name: Three
model_id: 00 00 7E
memory:
  setup: 01 00 00 00 | setup
  part.a: 10 00 00 00 | a
  part.b: 10 01 00 00 | b | either part.a
  part.c: 10 02 00 00 | c | either part.a
  preset.b.{1..2}: none | b | buffer part.b | select 1 0
  preset.c.{1..2}: none | c | buffer part.c | select 2 0
blocks:
  setup: {size: 03, rows: {00: msb | 0-127 | default 1, 01: lsb | 0-127, 02: program | 0-127}}
  a: &tone {size: 0D, rows: {00: name | text 12, 0C: level | 0-127}}
  b: *tone
  c: *tone
selectors:
  - {at: setup, numbers: "msb, lsb, program", loads: "part.a, part.b, part.c", channel: 1}
"""


def test_a_backup_folder_keeps_only_the_kind_that_a_part_holds_now(sim, monkeypatch):
    Path("three.yaml").write_text(THREE_KINDS, encoding="utf-8")
    monkeypatch.setenv("ROLAND_MAPS", str(Path.cwd()))
    sim("backup folder three")
    assert [path.name for path in Path("folder").rglob("part.*")] == ["part.b.yaml"]
    sim("select three preset.c.2")
    sim("backup folder three")
    assert [path.name for path in Path("folder").rglob("part.*")] == ["part.c.yaml"]


def test_a_part_in_which_no_kind_answers_is_a_fault():
    class Mute(SimulatedUnit):
        def answers_for(self, item):
            return not item.path.startswith("part4.") and super().answers_for(item)

    bench = Bench("integra7", unit=Mute)
    with pytest.raises(InstrumentError, match="part4"):
        bench.session.read(bench.blocks("part4"))


def test_reading_a_stored_tone_of_another_kind_keeps_the_edit_in_the_part(sim):
    sim("set integra7 part1.sn_synth.partial2.cutoff 33")
    assert sim("get integra7 user.sn_acoustic.7.name").out.strip().strip('"') == "User 7"
    assert sim("get integra7 part1.sn_synth.partial2.cutoff").lines == ["33"]


@pytest.mark.parametrize(
    ("name", "edited", "selection"),
    [
        ("integra7", "part2.sn_acoustic.level", "user.sn_drum.3 --part 2"),
        ("integra7", "part2.sn_acoustic.level", "user.studio_set.3"),
        ("jupiter80", "lower.layer2.tone.level", "user.live_set.3 --part 2"),
        ("jupiter80", "lower.layer2.tone.level", "user.registration.02B3"),
    ],
)
def test_an_edit_comes_back_by_undo_and_by_restore_after_a_selection_has_replaced_it(name, edited, selection, sim):
    sim(f"set {name} {edited} 17")
    sim(f"dump {name} -o before.syx")
    for way_back in (f"undo {name}", f"restore {name} before.syx --yes"):
        sim(f"select {name} {selection}")
        sim(way_back)
        sim(f"dump {name} -o after.syx --yes")
        assert Path("after.syx").read_bytes() == Path("before.syx").read_bytes()


def test_the_solo_part_takes_a_tone_although_it_has_no_edit_buffer(sim):
    sim("select jupiter80 user.tone.301 --part 3")
    assert sim("get jupiter80 registration.solo.bank_select_lsb,program_number").lines == [
        "registration.solo.bank_select_lsb = 2",
        "registration.solo.program_number = 44",
    ]
    sim("set jupiter80 registration.solo.sound", "Alto Sax")  # 89, 64 and program 66 in the chart
    assert sim("get jupiter80 registration.solo.program_number").lines == ["65"]


@pytest.mark.parametrize(
    ("part", "sound", "numbers"),
    [
        ("upper", "Live Set 129", ["84", "1", "0"]),
        ("lower", "Live Set 2560", ["84", "19", "127"]),
        ("solo", "Concert Grand", ["90", "67", "0"]),
        ("percussion", "APS Timpani", ["89", "80", "47"]),
        ("percussion", "Manual Perc 8", ["86", "65", "7"]),
    ],
)
def test_a_part_takes_the_sounds_of_its_own_bank_table(part, sound, numbers, sim):
    sim(f"set jupiter80 registration.{part}.sound", sound)
    lines = sim(f"get jupiter80 registration.{part}.bank_select_msb,bank_select_lsb,program_number").lines
    assert [line.split()[-1] for line in lines] == numbers


@pytest.mark.parametrize(
    ("part", "sound"),
    [("upper", "Alto Sax"), ("lower", "Manual Perc 1"), ("solo", "Drum/SFX 1"), ("percussion", "Live Set 1")],
)
def test_a_part_refuses_the_sounds_of_another_parts_bank_table(part, sound, sim):
    assert "no sound is called" in sim(f"set jupiter80 registration.{part}.sound", sound, status=2).err


def test_a_control_for_a_part_whose_channel_has_no_address_says_which_it_assumes(sim):
    assert "Assuming channel 1" in sim("control jupiter80 volume 3 --part 2").err
    assert "Assuming" not in sim("control jupiter80 volume 3 --channel 2").err


def test_the_integra_has_only_the_banks_that_a_source_gives():
    banks = {area.select[:2] for area in find_device("integra7").areas if area.stored}
    assert banks == {(85, 0), (86, 0), (87, 0), (88, 0), (89, 0), (95, 0)}


def test_the_integras_presets_waves_and_effects_go_by_name(sim):
    assert "preset.sn_synth.1 " in sim("select integra7 'JP8 Strings1' --part 1").out
    sim("set integra7 part1.sn_synth.partial1.wave Celesta part1.sn_synth.mfx.type chorus")
    assert sim("get integra7 part1.sn_synth.partial1.wave_number").out == "189\n"
    assert sim("get integra7 part1.sn_synth.mfx.type").out == "22\n"
    sim("select integra7 preset.srx12_tone.50 --part 2")
    rows = [f"studio_set.part2.tone_{row}" for row in ("bank_select_msb", "bank_select_lsb", "program_number")]
    assert [line.split()[-1] for line in sim("get integra7", *rows).lines] == ["93", "26", "49"]


def test_reading_a_stored_tone_puts_back_a_part_whose_bank_is_not_in_the_map(sim):
    sim("set integra7 studio_set.part1.tone_bank_select_msb 87 studio_set.part1.tone_bank_select_lsb 80")
    sim("set integra7 part1.pcm_synth.level 33")
    sim("dump integra7 studio_set part1 -o before.syx")
    sim("get integra7 user.sn_synth.7.name")
    sim("dump integra7 studio_set part1 -o after.syx")
    assert Path("after.syx").read_bytes() == Path("before.syx").read_bytes()


def test_reading_a_stored_tone_keeps_the_layers_settings_for_its_own_tone():
    class Resetting(SimulatedUnit):
        """A layer's modify rows belong to its tone, so another tone may bring its own."""

        def _load(self, selector, depth=0):
            super()._load(selector, depth)
            self.memory.pop(self.device.block(f"{selector.block.path}.modify"), None)

    bench = Bench("jupiter80", unit=Resetting)
    bench.fill("upper.live_set.layer1.modify")
    before = bench.holds("upper")
    read(bench.session, bench.blocks("user.tone.9"))
    assert bench.holds("upper") == before
