"""The expected values are worked out from the reported rules and from real pairs, never from our files of rules."""

import math
import random

import pytest

from roland_cli.conversion.routes import step_files
from roland_cli.conversion.sounds import converter
from roland_cli.files.reading import load_file
from roland_cli.memory.image import changed_params, row_bytes
from roland_cli.registry.catalog import find_device
from roland_cli.registry.names.names_file import names_of
from roland_cli.registry.values.kinds import Choice
from tests.conversion.sounds import Result, jv, made, xv
from tests.support import random_image


def to_xv(**values):
    return Result("jv1080", "xv3080", jv(**values))


def effect(type, *parameters):
    numbered = {f"efx_parameter{n}": value for n, value in enumerate(parameters, 1)}
    return {"efx_type": f"raw:{type}", "tone1__output_assign": "EFX"} | numbered


def test_the_real_pair_comes_out_value_for_value(dumps):
    (source,) = load_file(dumps / "jv-1080" / "Pilgrimage.syx").dumps()
    (real,) = load_file(dumps / "xv-3080" / "two_temporary_patches.syx").dumps()
    ours = converter(source.device, real.device).convert(*next(source.versions()))
    pairs = zip(real.take(2).items(), ours.image.values(), strict=True)
    unlike = [param.path for (block, data), own in pairs for param in changed_params(block, data, own)]
    assert unlike == ["patch.category"]  # which a JV-1080 does not have
    assert ours.told == []


@pytest.mark.parametrize("raw", range(0, 106, 5))
def test_velocity_is_not_rescaled_by_its_range(raw):
    result = to_xv(tone1__tva_level_velocity_sens=f"raw:{raw}")
    assert result.raw("tone1.tva_level_velocity_sens") == 64 + math.trunc((raw - 50) * 16 / 25)


@pytest.mark.parametrize(
    ("name", "given", "wanted"),
    [
        ("tva_level_velocity_sens", "+100", "+32"),
        ("tva_env_time1_velocity_sens", "-50", "-31"),
        ("tvf_cutoff_keyfollow", "+120", "+120"),
        ("bias_level", "-70", "-70"),
        ("coarse_tune", "-48", "-48"),
        ("fine_tune", "+7", "+7"),
        ("pitch_env_depth", "-12", "-12"),
        ("lfo2_wave_form", "S&H", "S&H"),
        ("lfo1_wave_form", "TRI", "TRI"),
        ("tvf_env_velocity_curve", "7", "7"),
        ("delay_mode", "KEY-OFF-D", "KEY-OFF-D"),
    ],
)
def test_a_tones_value_keeps_its_meaning(name, given, wanted):
    assert to_xv(**{f"tone1__{name}": given}).shown(f"tone1.{name}") == wanted


def test_sends_follow_the_output():
    sends = [f"tone1.{each}_send_level_{way}" for way in ("mfx", "non_mfx") for each in ("chorus", "reverb")]
    levels = {"tone1__chorus_send_level": 10, "tone1__reverb_send_level": 20}
    assert to_xv(tone1__output_assign="EFX", **levels).shown("tone1.output_assign", *sends) == "MFX 10 20 127 127"
    assert to_xv(tone1__output_assign="MIX", **levels).shown("tone1.output_assign", *sends) == "A 127 127 10 20"


def test_velocity_ranges_count_only_while_their_switch_is_on():
    given = {"tone1__velocity_range_lower": 30, "tone1__velocity_range_upper": 90, "tone1__velocity_cross_fade": 9}
    rows = [f"tmt.tone1_velocity_{row}_{end}" for row in ("range", "fade_width") for end in ("lower", "upper")]
    assert to_xv(velocity_range_switch="ON", **given).raw(*rows) == [30, 90, 9, 9]
    assert to_xv(velocity_range_switch="OFF", **given).raw(*rows) == [1, 127, 0, 0]


def test_what_is_synced_becomes_a_note():
    synced = to_xv(tone1__lfo2_external_sync="CLOCK", tone1__lfo2_rate=48, tone1__lfo1_rate=48)
    assert synced.raw("tone1.lfo1_rate", "tone1.lfo2_rate") == [48, 140]
    playmate = to_xv(tone1__delay_mode="PLAYMATE", tone1__delay_time=50)
    assert playmate.shown("tone1.delay_mode", "tone1.delay_time") == "NORMAL 0"
    assert "Tone 1: " in playmate.told and "PLAYMATE" in playmate.told


def test_a_silent_tone_loses_nothing():
    assert to_xv(tone2__delay_mode="PLAYMATE", tone2__wave_group_type="PCM").told == ""


def route(tone, controller, slot, destination, depth):
    start = f"tone{tone}__controller{controller}"
    return {f"{start}_destination{slot}": destination, f"{start}_depth{slot}": depth, f"tone{tone}__switch": "ON"}


def test_tones_share_a_route_or_reverse_it():
    routes = route(1, 2, 3, "CUT", 20) | route(2, 2, 1, "CUT", -20) | route(3, 2, 1, "CUT", 5)
    result = to_xv(control_source2="AFTERTOUCH", **routes)
    slots = [f"matrix_control1_{row}{slot}" for slot in (1, 2) for row in ("destination", "sens")]
    assert result.shown("matrix_control1_source", *slots) == "AFT CUT +20 CUT +5"
    switches = [f"tone{tone}.control1_switch{slot}" for tone in (1, 2, 3, 4) for slot in (1, 2)]
    assert result.shown(*switches) == "ON OFF REVERSE OFF OFF ON OFF OFF"


def test_a_full_matrix_is_told():
    routes = {}
    for number in range(17):
        routes |= route(number // 4 % 4 + 1, 1 if number < 16 else 2, number % 4 + 1, "PCH", number + 1)
    assert "matrix" in to_xv(**routes).told


def test_waves_for_the_xv():
    rows = ["tone1.wave_group_type", "tone1.wave_group_id", "tone1.wave_number_l"]
    assert to_xv(tone1__wave_group_id=1, tone1__wave_number=1).raw(*rows) == [0, 1, 19]  # Ac Piano1 A
    board = to_xv(tone1__wave_group_type="EXP", tone1__wave_group_id=4, tone1__wave_number=7)
    assert board.raw(*rows) == [1, 4, 7] and "SR-JV80-04" in board.told and not board.sound.has_stand_in
    card = to_xv(tone1__wave_group_type="PCM", tone1__wave_group_id=3, tone1__wave_number=7)
    assert card.sound.has_stand_in and "PCM 3 7" in card.told and card.raw(rows[0]) == 0


def test_a_stand_in_is_not_converted_again():
    sound = jv(tone1__wave_group_type="PCM", tone1__wave_group_id=3, tone1__wave_number=7)
    result = Result("jv1080", "junods", sound)
    assert result.sound.has_stand_in and result.told.count("The wave") == 1 and "PCM 3 7" in result.told


@pytest.mark.parametrize("target", ["integra7", "xv2020", "mc909"])
def test_an_old_boards_wave_is_found_on_its_srx_board(target):
    result = Result("jv1080", target, jv(tone1__wave_group_type="EXP", tone1__wave_group_id=2, tone1__wave_number=20))
    block = result.sound.item.find("partial1" if target == "integra7" else "tone1")
    assert result.raw(f"{block.name}.wave_group_type") == (1 if target == "integra7" else 2)
    assert result.raw(f"{block.name}.wave_group_id") == 6 and "SRX-06" in result.told


def test_no_wave_is_guessed():
    pizz = Result("xv3080", "junods", xv(tone1__wave_number_l=410))
    assert pizz.sound.has_stand_in and '"Pizz"' in pizz.told and '"Vls Pizz A"' in pizz.told
    chosen = Result("jv1080", "junods", jv(tone1__wave_group_id=1, tone1__wave_number=2))
    assert chosen.raw("tone1.wave_number_l") == 860 and not chosen.sound.has_stand_in
    assert Result("jv1080", "junodi", jv(tone1__wave_group_id=1, tone1__wave_number=2)).sound.has_stand_in  # past 850
    assert Result("xv3080", "mc909", xv(tone1__wave_number_l=564)).raw("tone1.wave_number_l") == 63  # Sine
    for unknown in ("mc808", "xps10", "xps30"):
        assert '"Sine"' in Result("xv3080", unknown, xv(tone1__wave_number_l=564)).told


def test_a_stereo_pair():
    rows = ["partial1.wave_number_l", "partial1.wave_number_r"]
    assert Result("xv3080", "integra7", xv(tone1__wave_number_l=1, tone1__wave_number_r=2)).raw(*rows) == [1, 2]
    assert Result("xv3080", "integra7", xv(tone1__wave_number_l="OFF", tone1__wave_number_r=2)).raw(*rows) == [0, 2]
    half = Result("xv3080", "mc909", xv(tone1__wave_number_l=564, tone1__wave_number_r=2))
    assert half.raw("tone1.wave_number_r") == 0 and "right-hand" in half.told


@pytest.mark.parametrize(
    ("given", "wanted"), [(0, 1), (7, 21), (8, 40), (9, 41), (10, 26), (14, 24), (23, 64), (28, 69), (34, 75)]
)
def test_the_effect_types_of_rolands_own_conversions(given, wanted):
    assert Result("jv1080", "junods", jv(**effect(given))).raw("mfx.type") == wanted


@pytest.mark.parametrize(("rate", "wanted"), [(0, 1), (99, 100), (110, 122), (119, 140), (125, 200)])
def test_the_chorus_on_the_juno(rate, wanted):
    sound = jv(chorus_rate=rate, chorus_depth=33, chorus_pre_delay=44, chorus_feedback=55)
    assert Result("jv1080", "junods", sound).parameters("chorus", 9) == [0, 7, 44, 0, wanted, 12, 33, 90, 55]


def test_effect_parameters_go_by_their_meaning():
    equalizer = [1, 2, 0, 4, 5, 3, 7, 8, 1, 10, 11]
    result = Result("jv1080", "junods", jv(**effect(0, *equalizer)))
    assert result.parameters("mfx", 11) == [equalizer[n - 1] for n in (1, 2, 5, 7, 6, 8, 10, 9, 3, 4, 11)]
    limiter = Result("jv1080", "junods", jv(**effect(9, 1, 2, 3, 0, 2, 15, 15, 100)))
    assert limiter.parameters("mfx", 4) == [2, 1, 3, 12] and "pan" in limiter.told
    taps = Result("jv1080", "integra7", jv(**effect(18, 0, 125, 70)))  # 200 ms, a half note and 550 ms
    modes, times, notes = (taps.parameters("mfx", 9)[start::3] for start in range(3))
    assert (modes, times[0], notes[1], times[2]) == ([0, 1, 0], 200, 15, 550)


def test_the_integra():
    result = Result("jv1080", "integra7", jv(level=120, tone1__reverb_send_level=40, **effect(13)))
    assert result.raw("level", "common2.tfx_switch", "mfx.type", "partial1.reverb_send_level") == [102, 1, 22, 40]
    assert result.raw("partial1.lfo_step1") == 64
    bypassed = Result(
        "jv1080", "integra7", jv(**effect(13) | {"tone1__output_assign": "MIX"}, efx_reverb_send_level=99)
    )
    assert bypassed.raw("mfx.type", "mfx.reverb_send_level") == [0, 0] and "effect" not in bypassed.told
    mixed = Result("jv1080", "integra7", jv(**effect(13), tone2__switch="ON"))
    assert "Partial 2: The sound goes through the effect" in mixed.told
    assert "REVERB has no counterpart" in Result("jv1080", "integra7", jv(**effect(23))).told


@pytest.mark.parametrize("destination", ["CHO", "MFX1"])
def test_the_mc808_gets_no_destination_that_means_something_else(destination):
    result = Result("xv3080", "mc808", xv(matrix_control2_destination3=destination, tone1__lfo2_wave_form="S&H"))
    assert result.shown("matrix_control2_destination3", "tone1.lfo2_waveform_morphing") == "OFF S&H"
    assert "A controller no longer moves" in result.told


def test_synth_tones_have_their_waves_renumbered():
    celesta = made("jupiter80", "user.tone.1", partial1__osc_wave="PCM", partial1__wave_number=336, mono_poly="MONO")
    result = Result("jupiter80", "integra7", celesta)
    assert result.raw("partial1.wave_number", "mono_switch") == [189, 1] and result.told == ""
    back = Result("integra7", "jupiter80", (result.sound.item, result.sound.image))
    assert list(back.sound.image.values()) == list(celesta[1].values())
    missing = Result("jupiter80", "jdxi", celesta)
    assert missing.shown("partial1.osc_wave") == "SAW" and '"Celesta"' in missing.told
    saw = made("jdxi", "part1.tone", partial1__osc_wave="PCM", partial1__wave_number=3)  # GR-300 Saw
    assert Result("jdxi", "jupiter80", saw).raw("partial1.wave_number") == 213
    assert Result("jdxi", "jdxa", saw).sound.has_stand_in


def test_the_sh01():
    sound = made(
        "sh01",
        "user.patch.B1",
        tone2_switch="ON",
        tone2__filter_cutoff=17,
        sync_ring_select="SYNC",
        reverb__type="raw:1",
    )
    result = Result("sh01", "jupiter80", sound)
    assert result.sound.item.path == "user.tone.9"
    assert result.shown("partial2_switch", "partial2.filter_cutoff", "ring_switch") == "ON 17 OFF"
    assert "sync is lost" in result.told and "reverb is lost" in result.told


def assert_in_range(image):
    for block, data in image.items():
        assert len(data) == block.spec.sizes[0] and data.isascii()
        for row in block.spec.rows:
            if isinstance(row.kind, Choice):
                assert row.kind.low <= row.kind.decode(row_bytes(data, row)) <= row.kind.high, (block, row.name)
        for each in names_of(block).effects:
            assert each.active(data), block
            for parameter in each.active(data).parameters:
                assert parameter.fits(row_bytes(data, parameter.row)), (block, parameter.name)


def with_known_effects(image, dice):
    """Random numbers would seldom be those of an effect."""
    for block, data in image.items():
        changed = bytearray(data)
        for each in names_of(block).effects:
            chosen = dice.choice(list(each.types.values()))
            changed[each.type_row.offset : each.type_row.end] = each.encode(chosen)
            for parameter in chosen.parameters:
                changed[parameter.row.offset : parameter.row.end] = parameter.encode(dice.choice(parameter.raw_range))
        image[block] = bytes(changed)


@pytest.mark.parametrize("source", sorted({step.source for step in step_files()}), ids=".".join)
def test_every_value_that_comes_out_is_in_range(source):
    """Whether the sound's own values are in range, or are any bytes at all."""
    device = find_device(source.device)
    item = device.sample_items[source.kind]
    targets = [converter(device, find_device(key)) for key in sorted({step.target.device for step in step_files()})]
    targets = [each for each in targets if each.takes(item)]
    assert targets
    for seed in range(24):
        dice = random.Random(seed)
        image = random_image(device, item.path, seed=seed)
        if seed % 4 == 1:
            image = {block: bytes(dice.randrange(128) for _ in data) for block, data in image.items()}
        elif seed % 4:
            with_known_effects(image, dice)
        for each in targets:
            assert_in_range(each.convert(item, image).image)


def test_real_banks_convert_for_every_model(dumps):
    (bank,) = load_file(dumps / "jv-1080" / "JV1080_AGSOUND1.SYX").dumps()
    for target in ("xv3080", "xv5050", "integra7", "junods", "junodi", "xps10", "mc909", "mc808"):
        for sound in bank.versions():
            assert_in_range(converter(bank.device, find_device(target)).convert(*sound).image)
