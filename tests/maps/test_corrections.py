"""Where real files have corrected our tables. What was stored with the old tables still gives the same bytes."""

from pathlib import Path

import pytest

from tests.support import dt1, hex_lines, rq1, split

I7 = "00 00 64"


def test_a_jupiter_80_has_the_filters_that_real_tones_use(sim):
    sim("set jupiter80 upper.layer1.tone.partial1.filter_mode raw:6")
    assert sim("get jupiter80 upper.layer1.tone.partial1.filter_mode").out == "LPF3\n"


@pytest.mark.parametrize(
    ("group", "number", "name", "former"),
    [
        (1, 199, "F.Horns A", "F.Horns (INT-A 199)"),
        (1, 201, "F.Horns C", "F.Horns (INT-A 201)"),
        (2, 193, "DC", "DC L"),
    ],
)
def test_a_corrected_wave_answers_to_its_former_name(roland, group, number, name, former):
    Path("old.yaml").write_text(f'format: 2\ndevice: jv1080\npatch.tone1.wave: "{former}"\n')
    roland("convert old.yaml out.syx")
    assert Path("out.syx").read_bytes() == dt1("03 00 10 01", [0, group, *divmod(number - 1, 16)], "6A")
    assert roland("get jv1080 --file out.syx patch.tone1.wave").out == f"{name}\n"


def test_an_xv_equalizer_may_hold_a_third_high_frequency(sim):
    assert sim("params xv3080 patch.mfx.stereo_eq.high_freq --json").json[0]["max"] == 32768 + 2


def test_an_integra_7_is_asked_for_a_synth_tones_modify_block(roland):
    asked = roland("dump integra7 part1.sn_synth -o out.syx --dry-run").lines
    assert asked[-1:] == hex_lines(rq1("19 01 50 00", "00 00 00 25", I7))


@pytest.mark.parametrize("order", [("old", "new"), ("new", "old")])
def test_a_synth_tone_is_whole_without_it_and_the_library_has_both_as_one(roland, order):
    sizes = {"00 00": 0x40, "20 00": 0x3D, "21 00": 0x3D, "22 00": 0x3D, "02 00": 145}
    old = [dt1(f"19 01 {offset}", b"Tone".ljust(12) + bytes(size - 12), I7) for offset, size in sorted(sizes.items())]
    new = [*old, dt1("19 01 50 00", [7, 9, *bytes(35)], I7)]
    Path("old.syx").write_bytes(b"".join(old))
    Path("new.syx").write_bytes(b"".join(new))
    assert roland("inspect old.syx --json").json[0]["items"][0]["whole"] is True
    for name in order:
        roland(f"library add {name}.syx")
    (sound,) = roland("library find --json").json
    roland(f"restore integra7 {sound['id']} --to part1.sn_synth --file out.syx")
    assert split(Path("out.syx").read_bytes()) == new


@pytest.mark.parametrize("name", ["d10", "d50", "jd800", "jp8080"])
def test_a_pedal_takes_on_and_a_number(roland, name):
    assert roland(f"control {name} hold1 ON --dry-run --channel 1").lines == ["B0 40 7F"]
    assert roland(f"control {name} hold1 64 --dry-run --channel 1").lines == ["B0 40 40"]
