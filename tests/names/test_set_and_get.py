"""Names on the command line. Expected bytes are worked out from the manuals' addresses and the tables' numbers."""

import random
from pathlib import Path

import pytest

import roland_cli
from roland_cli.files.dump import Dump
from roland_cli.files.writing import render_dump
from roland_cli.registry.catalog import find_device
from roland_cli.registry.names.lists import ListKind
from roland_cli.registry.names.names_file import names_of
from roland_cli.registry.names.views import views
from tests.cli.terminal import Screen
from tests.support import ROOT, dt1, hex_lines, random_image, split

RD, JV, XV = "00 00 51", "6A", "00 10"
SOUNDS = {
    "rd300nx": "live_set.mfx live_set.chorus live_set.reverb live_set.tone1 system.favorite_live_set",
    "jv1080": "patch performance.part1 performance.part10",
    "xv3080": "patch.mfx patch.chorus patch.reverb patch.tone1 rhythm.key36",
    "junods": "performance.mfx1 performance.chorus performance.reverb performance.part1",
    "mc808": "part_info.mfx1 part_info.reverb",
    "mc909": "part_info.mfx1 part_info.mfx2 part1.patch.tone1",
    "jdxi": "program.effect1 program.effect2 program.delay program.reverb part1.tone.partial1 part4.rhythm.key36",
    "sh01": "patch.distortion patch.flanger patch.delay patch.reverb",
    "sh32": "performance.part1",
    "brisa": "tone favorite",
}


@pytest.mark.parametrize(
    ("line", "messages"),
    [
        ("rd300nx live_set.mfx.type rotary", [dt1("10 00 10 03", [1, 5], RD)]),
        ("rd300nx live_set.mfx.rotary.speed FAST", [dt1("10 00 10 11", [8, 0, 0, 1], RD)]),
        (
            "rd300nx live_set.mfx.type=rotary live_set.mfx.woofer_slow_rate=0.5Hz",
            [dt1("10 00 10 03", [1, 5], RD), dt1("10 00 10 15", [8, 0, 0, 10], RD)],
        ),
        ("rd300nx live_set.tone1.sound concert-grand", [dt1("10 01 00 00", [114, 0, 0], RD)]),
        ("rd300nx live_set.tone1.sound 87:9:127", [dt1("10 01 00 00", [87, 9, 127], RD)]),
        ("rd300nx system.favorite_live_set.B2 'User 17'", [dt1("00 00 03 32", [3, 0, 1, 0], RD)]),  # 6 + 11 * 4
        ("rd300nx system.favorite_live_set.d6.number 1", [dt1("00 00 04 13", [0, 0, 1], RD)]),  # 7 + 35 * 4
        ("jv1080 patch.tone1.wave 'Ac Piano1 A'", [dt1("03 00 10 01", [0, 1, 0, 0], JV)]),
        ("jv1080 patch.tone1.wave 'Grand sft 1B (SR-JV80-1 2)'", [dt1("03 00 10 01", [2, 1, 0, 1], JV)]),
        ("jv1080 patch.efx.type 'chorus->delay'", [dt1("03 00 00 0C", [34], JV)]),
        ("jv1080 patch.efx.type chorus/delay", [dt1("03 00 00 0C", [37], JV)]),
        ("jv1080 patch.efx.phaser.rate 0.15", [dt1("03 00 00 0E", [2], JV)]),
        ("jv1080 performance.part10.sound PowerDrumSet", [dt1("01 00 19 02", [0, 4, 0, 0], JV)]),
        ("jv1080 performance.part1.sound user.patch.18", [dt1("01 00 10 02", [0, 1, 1, 1], JV)]),
        ("xv3080 patch.tone1.wave_r off", [dt1("1F 00 20 30", [0, 0, 0, 0], XV)]),
        ("sh32 performance.part1.sound B11", [dt1("10 00 20 04", [87, 0, 64])]),
        ("sh32 patch.ins_fx.type rotary", [dt1("14 00 02 00", [9])]),
        ("sh32 patch.rev_delay.type delay", [dt1("14 00 04 00", [3])]),
    ],
)
def test_the_bytes(roland, line, messages):
    assert roland(f"set {line} --dry-run").lines == hex_lines(*messages)


@pytest.mark.parametrize(
    ("typed", "same_as"),
    [
        ("set sh32 arpeggio.note1.original_note C4", "set sh32 arpeggio.note1.original_note 60"),
        ("set mc808 arpeggio.note1.original_note off", "set mc808 arpeggio.note1.original_note 128"),
        ("control sh32 hold1 64 --channel 1", "control sh32 hold1 raw:64 --channel 1"),
        ("set brisa tone.breath_assign.curve1 2", "set brisa tone.breath_assign.curve1 raw:1"),
        ("set brisa tone.breath_assign.function1 CC74", "set brisa tone.breath_assign.function1 Cutoff"),
        ("set brisa tone.effect_type 'reverb hall 2'", "set brisa tone.effect_type 2"),
        ("set brisa setup.effect_type 'reverb hall 2'", "set brisa setup.effect_type 3"),
        (
            "set jdxi part1.tone.partial1.wave calc.saw",
            "set jdxi part1.tone.partial1.wave PCM part1.tone.partial1.wave_number 1",
        ),
        ("set jdxi program.delay.feedback 40%", "set jdxi program.delay.parameter6 40"),
        ("set jdxi program.effect2.flanger.balance D70:30W", "set jdxi program.effect2.parameter7 30"),
        ("set sh32 patch.osc1.wave 'tri 2'", "set sh32 patch.osc1.wave_group TRI patch.osc1.triangle_wave_number 2"),
    ],
)
def test_second_spellings(roland, typed, same_as):
    assert roland(f"{typed} --dry-run").out == roland(f"{same_as} --dry-run").out != ""


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("set rd300nx live_set.mfx.rotary.speed FAST", "while live_set.mfx.type is THRU"),
        ("set rd300nx live_set.mfx.rotary.speed FAST --dry-run", "while live_set.mfx.type is THRU"),
        ("get rd300nx live_set.mfx.rotary.speed", "while live_set.mfx.type is THRU"),
        ("set rd300nx live_set.mfx.rotary.speed FAST live_set.mfx.type rotary", "type is THRU"),
        ("set rd300nx live_set.mfx.speed FAST --send-only", "which is not known"),
        ("set jv1080 'user.patch.*.efx.phaser.rate' 1 --send-only", "which is not known"),
        ("set rd300nx live_set.mfx.type rotary live_set.mfx.rotary.level 128", "not one of 0..127"),
        ("set rd300nx live_set.mfx.type rotry", "Did you mean ROTARY"),
        ("set rd300nx live_set.mfx.rotary.speed", "needs a value: SLOW, FAST."),
        ("set rd300nx live_set.mfx.type", "needs a value: THRU, EQUALIZER"),
        ("copy rd300nx live_set.mfx.rotary live_set.chorus", "Name the whole effect"),
        ("copy jv1080 patch 64voicepiano", "is preset.patch.A1, which cannot be used here"),
        ("select jv1080 129", "No slot '129'"),
        ("set rd300nx live_set.mfx.type 256", "0..255"),
        ("set rd300nx live_set.mfx.rotary 1", "no single parameter"),
        ("set rd300nx live_set.mfx.rotary.sped 1", "Did you mean live_set.mfx.rotary.speed"),
        ("set xv3080 patch.mfx.type chorus_delay", '"CHORUS->DELAY", "CHORUS/DELAY"'),
        ("set mc909 part_info.mfx1.type 'stereo delay'", "no type is called"),
        ("set xv3080 patch.tone1.wave 'Ac Pianno1 A'", "Did you mean Ac Piano1 A"),
        ("set xv3080 patch.tone1.wave +=1", "need numbers"),
        ("set jv1080 patch.tone1.wave 3:1:1", "0-2:0-127:0-254"),
        ("set sh32 system.sound 'Arpeggiator Saw 3'", "(87:64:19)"),
        ("set sh32 performance.part1.sound user.rhythm.1", "no single slot"),
        ("set brisa tone.breath_assign.function1 Cutof", "Did you mean Cutoff"),
        ("set jv1080 preset.patch.A1.tone1.wave Kalimba", "preset"),
        ("set jv1080 system.sound 64voicePiano patch.efx.low_gain 1", "old sound"),
    ],
)
def test_refusals_are_short_and_say_why(sim, line, cause):
    result = sim(line, status=2)
    assert cause in result.err and len(result.err) < 420 and not result.out


def test_scripts_get_numbers_unless_they_ask(sim, monkeypatch):
    assert sim("set rd300nx live_set.mfx.type rotary").out == "live_set.mfx.type: 0 -> 21\n"
    assert sim("set rd300nx live_set.mfx.speed FAST").out == "live_set.mfx.rotary.speed: SLOW -> FAST\n"
    assert sim("get rd300nx live_set.mfx.type").out == "21\n"
    assert sim("get rd300nx live_set.mfx.type live_set.mfx.speed --json").json == {
        "live_set.mfx.type": 21,
        "live_set.mfx.rotary.speed": "FAST",
    }
    assert "live_set.mfx.parameter1 = +1" in sim("get rd300nx live_set.mfx").lines
    named = sim("get rd300nx live_set.mfx --names").out
    assert "type = ROTARY\nlive_set.mfx.rotary.speed = FAST\n" in named and "parameter" not in named
    with roland_cli.open_instrument("rd300nx") as piano:
        assert (piano.get("live_set.mfx.type"), piano.get("live_set.mfx.woofer_slow_rate")) == (21, 0.6)
    with roland_cli.open_instrument("rd300nx", names=True) as piano:
        piano.set("live_set.tone2.sound", "Concert Mono")
        assert piano.get("live_set.mfx.type") == "ROTARY"
        assert piano.get_all("live_set.tone2")["live_set.tone2.sound"] == "Concert Mono"
    monkeypatch.setenv("ROLAND_NAMES", "1")
    assert sim("get rd300nx live_set.mfx").out == named
    monkeypatch.setenv("ROLAND_NAMES", "perhaps")
    assert "ROLAND_NAMES" in sim("set rd300nx live_set.mfx.type 0", status=2).err


def test_a_glob_passes_over_other_types(sim):
    sim("set jv1080 user.patch.2,4.efx_type phaser")
    changed = sim("set jv1080 user.patch.1-5.efx.phaser.rate +=0.1").lines
    assert changed == [f"user.patch.{slot}.efx.phaser.rate: 0.80 -> 0.90" for slot in (2, 4)]
    assert list(sim("get jv1080 'user.patch.?.efx.phaser.rate' --json").json.values()) == [0.9, 0.9]
    assert sim("get jv1080 user.patch.1.efx_parameter2").out == "0\n"
    assert "No effect" in sim("get jv1080 user.patch.1-5.efx.rotary").err
    assert "No effect" in sim("set jv1080 user.patch.1-5.efx.limiter.compression_ratio 2:1").err
    assert sim("set jv1080 user.patch.1-5.level 9 --where efx.type=phaser --where 'efx.rate>0.1' --json").json[
        "changes"
    ] == [{"path": f"user.patch.{slot}.level", "old": 100, "new": 9} for slot in (2, 4)]


def test_a_real_bank(roland, dumps):
    bank = dumps / "jv-1080" / "JV1080_AGSOUND1.SYX"
    assert roland("get jv1080 user.patch.1.efx.phaser.rate --file", bank).out == "0.15\n"


@pytest.mark.parametrize("place", ["--sim", "--file set.syx"])
def test_a_new_type_gets_its_defaults_and_given_values_win(roland, place):
    roland("dump rd300nx live_set -o set.syx --sim")
    result = roland(f"set rd300nx live_set.mfx.type rotary live_set.mfx.parameter5 7 {place}")
    assert "ROTARY starts from its defaults" in result.err and len(result.lines) == 2
    values = roland(f"get rd300nx live_set.mfx.rotary --json {place}").json
    assert list(values.values()) == ["SLOW", 0.6, 6.0, 5, 7, 0.7, 7.0, 12, 120, 80, 127]
    roland(f"undo rd300nx {place}")
    assert set(roland(f"get rd300nx 'live_set.mfx.type,parameter*' --json {place}").json.values()) == {0}


def test_old_values_that_happen_to_fit_give_way_to_defaults(roland):
    roland("dump jv1080 patch -o patch.syx --sim")
    assert len(roland("set jv1080 patch.efx_type overdrive --file patch.syx --dry-run").lines) == 1
    assert "roland's own defaults" in roland("set jv1080 patch.efx_type overdrive --file patch.syx").err
    values = roland("get jv1080 patch.efx_parameter1-6 --json --file patch.syx").json
    assert list(values.values()) == [64, 64, 0, 15, 15, 127]  # drive, centre pan, amp type, two flat gains, level


@pytest.mark.parametrize(
    ("device", "place", "kind"), [("rd300nx", "live_set.mfx", "equalizer"), ("mc808", "part_info.mfx1", "overdrive")]
)
def test_a_new_effect_can_be_heard(sim, device, place, kind):
    for flag in ("--dry-run", "--send-only"):
        assert "defaults" not in sim(f"set {device} {place}.type 2 {flag}").err
    sim(f"set {device} {place}.type {kind}")
    values = {path.rpartition(".")[2]: v for path, v in sim(f"get {device} {place}.{kind} --json").json.items()}
    assert (values["level"], values["low_gain"], values["high_gain"], values.get("pan", 0)) == (127, 0, 0, 0)


def test_every_shipped_effect_starts_audible_and_says_whose_defaults_it_has(sim):
    for table in (ROOT / "maps" / "names").glob("*/*.tsv"):
        heading, *lines = table.read_text(encoding="utf-8").splitlines()
        rows = [line.split("\t") for line in lines] if heading.startswith("type\tslot") else []
        for _, _, name, _, default, *_ in (row for row in rows if row[1]):
            assert default.removeprefix("~"), (table, name)
            if table.parent.name not in ("td07", "td17", "td27", "td50x", "ae10"):  # these have both kinds
                assert default.startswith("~") == (table.parent.name not in ("rd300nx", "integra7")), (table, name)
            assert name not in ("level", "output_level") or int(default.lstrip("~")) >= 50, (table, name)
    assert "our default 127" in sim("params mc808 part_info.mfx1.overdrive.level").out
    assert "(default 127" in sim("params rd300nx live_set.mfx.equalizer.level").out


def test_an_unconfirmed_table_says_so_and_leaves_the_raw_range(sim):
    assert "unconfirmed" in sim("params mc808 part_info.mfx1.rotary").out
    assert "unconfirmed" in sim("params junods performance.mfx1").err
    assert "unconfirmed" not in "".join(sim("params rd300nx live_set.mfx.rotary")[1:])
    sim("set mc808 part_info.mfx1.type rotary part_info.mfx1.parameter1 -20000")
    assert sim("get mc808 part_info.mfx1.parameter1").out == "-20000\n"


def test_params_tells_the_plain_words(roland):
    assert "rotary for rot" in roland("params sh32 patch.ins_fx.type --names").out
    assert "rotary" not in roland("params sh32 patch.ins_fx.type").out


def test_a_terminal_is_told_that_a_types_parameters_are_unconfirmed(sim):
    sim("set mc808 part_info.mfx1.type rotary")
    with Screen("roland", "get", "mc808", "part_info.mfx1.rotary.speed", "--sim") as screen:
        assert "SLOW" in screen.read("unconfirmed")


def test_the_other_wave_of_a_pair_is_told(sim):
    assert not sim("set xv3080 patch.tone1.wave 'StGrand pA L' patch.tone1.wave_r 'StGrand pA R'").err.count("wave_r")
    result = sim("set xv3080 patch.tone1.wave 'REV Metro'")
    assert (
        result.out == "patch.tone1.wave: StGrand pA L -> REV Metro\n" and "wave_r is still StGrand pA R" in result.err
    )


def plausible_image(device, paths, seed):
    """Random bytes, with most effects, waves and sounds set to something that has a name."""
    dice, image = random.Random(seed), random_image(device, *paths.split(), seed=seed)
    for block in image:
        data, names = bytearray(image[block]), names_of(block)
        chosen = [
            (field, list(field.kind.choices.values()))
            for field in [*names.types.values(), *names.choices]
            if isinstance(field.kind, ListKind)
        ]
        for field, values in chosen:
            for row, piece in field.split(dice.choice(values)) if values and dice.random() < 0.8 else ():
                data[row.offset : row.end] = piece
        for view, _ in views(block, {block: bytes(data)}):
            if view.field.effect and dice.random() < 0.9:
                row = view.field.rows[0]
                data[row.offset : row.end] = view.kind.encode(dice.randint(view.kind.low, view.kind.high))
        image[block] = bytes(data)
    return image


@pytest.mark.parametrize("name", SOUNDS)
@pytest.mark.parametrize("seed", range(2))
def test_named_and_numbered_give_the_same_bytes(roland, name, seed):
    device, paths = find_device(name), SOUNDS[name]
    image = plausible_image(device, paths, seed)
    Path("source.syx").write_bytes(original := render_dump(Dump(device, image), "syx"))
    scripts = [roland(f"get {name} {paths} --file source.syx {flag}").out for flag in ("", "--names")]
    assert scripts[0] != scripts[1]
    results = []
    for script in scripts:
        Path("target.syx").write_bytes(render_dump(Dump(device, {block: block.spec.initial for block in image}), "syx"))
        roland(f"apply {name} - --file target.syx", stdin=script.encode())
        results.append(Path("target.syx").read_bytes())
    assert results[0] == results[1]
    for flag in ("", "--names"):
        roland(f"dump {name} {paths} --file source.syx -o file.yaml --yes {flag}")
        roland("convert file.yaml back.syx --yes")
        assert sorted(split(Path("back.syx").read_bytes())) == sorted(split(original))
