"""Whole sounds by slot and by name; names in files, diff, the library, randomize and morph."""

import re
import subprocess
from pathlib import Path

import pytest

from roland_cli.midi.describe import Describer
from roland_cli.registry.mapfile.shipped import SHIPPED
from roland_cli.sysex.framing import Framer
from tests.support import ROOT, dt1

OWN_WAVES = "choices: {patch_tone.wave: wave_number | w}\nlists: {w: {t.tsv: number-1}}"


def test_presets_need_no_midi(roland):
    assert roland('select sh32 "synclead1" --dry-run --channel 1').lines == ["B0 00 57", "B0 20 40", "C0 01"]
    listed = roland("list sh32 preset.patch --names").lines
    assert len(listed) == 128 and listed[1] == "preset.patch.C12\tSyncLead 1"
    assert "preset.patch.C34, preset.patch.D63" in roland('select sh32 "Arpeggiator Saw 3" --dry-run', status=2).err


def test_presets_that_the_map_does_not_name_are_read_only_when_asked_for(roland):
    result = roland("list jv1080 preset.patch --names")
    assert len(result.lines) == 512 and "128 slots" in result.err and "preset.patch.E1" in result.err
    mixed = roland("list jv1080 user.patch.1 preset.patch.E1 preset.patch.A3 --names --json --sim").json
    assert [slot["path"] for slot in mixed] == ["user.patch.1", "preset.patch.E1", "preset.patch.A3"]
    assert mixed[2]["name"] == "Classique" != roland("list jv1080 preset.patch.A3 --json --sim").json[0]["name"]


def test_a_preset_goes_to_the_part_that_can_play_it(sim):
    assert sim("select jdxi 'JP8 Strings1' --part 2 --dry-run").lines == ["B1 00 5F", "B1 20 40", "C1 00"]
    assert "Set live_set.tone1.sound" in sim("select rd300nx ConcertGrand", status=2).err


def test_the_monitor_names_what_a_message_holds_enough_of():
    (message,) = Framer().feed(dt1("03 00 10 01", [0, 2, 0, 0], "6A"))
    assert Describer(None, names=True).lines(message) == ["patch.tone1.wave = Kalimba"]
    assert Describer(None).lines(message)[-1] == "patch.tone1.wave_number = 1"


def test_stored_sounds_by_name_and_bare_slot(sim):
    sim('set jv1080 user.patch.7.name "Night Pad" user.patch.7.level 11 user.patch.9.name Day')
    assert "user.patch.7" in sim("select jv1080 nightpad").out
    assert sim('copy jv1080 "Night Pad" 12 --yes').out == "user.patch.7 -> user.patch.12\n"
    assert "user.patch.7, user.patch.12" in sim('select jv1080 "Night Pad"', status=2).err
    assert "user.patch.9 -> user.patch.12" in sim("swap jv1080 12 day --yes").lines
    assert "level: 11 -> 100" in sim("diff jv1080 patch day").out
    sim("morph jv1080 day user.patch.7 --to 20 --yes --amount 0")
    assert "Did you mean Night Pad" in sim("copy jv1080 'Nigt Pad' patch", status=2).err
    assert "Give more of the path" in sim("copy jv1080 1 2 --yes", status=2).err


def test_commands_that_take_several_paths_take_slots_and_names(sim, monkeypatch, needs):
    sim('set jv1080 user.patch.7.name "Night Pad" user.patch.7.level 11')
    assert "user.patch.7.level = 11" in sim("get jv1080 nightpad").lines
    assert sim("dump jv1080 'night pad' -o pad.syx").out == "Saved user.patch.7 to pad.syx.\n"
    assert sim("library add jv1080 NightPad").out.startswith("Added 1 sound")
    assert [slot["path"] for slot in sim("list sh32 A11-A12 --json").json] == ["user.patch.A11", "user.patch.A12"]
    monkeypatch.setenv("EDITOR", f"{needs('sed')} -i.bak 's/7.level = 11/7.level = 12/'")
    assert sim("edit jv1080 nightpad").out == "user.patch.7.level: 11 -> 12\n"


def test_a_slip_in_a_path_is_told_without_reading_names(roland):
    assert roland("get sh32 sound_mode", status=2).err.endswith("Did you mean system.sound_mode?\n")


def test_names_that_look_like_a_slot_or_an_id(sim):
    sim("set jv1080 user.patch.1.name 303 user.patch.2.name Face user.patch.2.level 3")
    assert "user.patch.1 " in sim("select jv1080 303").out
    assert "user.patch.2.level: 3 -> 100" in sim("diff jv1080 face 303").lines


def test_a_wave_and_a_whole_effect_are_copied(sim):
    sim("set jv1080 patch.tone1.wave Kalimba patch.efx.type phaser patch.efx.rate 2 patch.level 3")
    sim("copy jv1080 patch.tone1.wave user.patch.1.tone2.wave")
    sim("copy jv1080 patch.efx user.patch.1.efx")
    values = sim("get jv1080 user.patch.1.tone2.wave user.patch.1.efx.phaser.rate user.patch.1.level --json").json
    assert list(values.values()) == ["Kalimba", 2, 100]


def test_the_library_takes_loose_names_and_gives_names(sim):
    sim("set jv1080 patch.name Seq:Night patch.tone1.wave Kalimba")
    sim("library add jv1080 patch")
    assert "tone1.wave = Kalimba" in sim("library show 'seq night' --names").lines
    assert "Kalimba" not in sim("library show seqnight").out
    sim("library export seqnight -o named.yaml --names")
    assert 'wave: "Kalimba"' in Path("named.yaml").read_text()
    sim("restore jv1080 Seq:Night --to part3.patch")
    assert sim("get jv1080 part3.patch.tone1.wave").out == "Kalimba\n"
    assert "The library has Seq:Night" in sim("restore jv1080 seqnigt", status=1).err


def test_a_stored_sound_and_a_preset_of_one_name_are_refused(sim):
    sim("set jv1080 user.patch.3.name Classique")
    assert "user.patch.3, preset.patch.A3" in sim("select jv1080 classique", status=2).err


def test_a_path_wins(sim):
    sim("set jv1080 user.patch.3.name patch user.patch.3.level 5")
    assert sim("copy jv1080 patch user.patch.4 --yes").out == "patch -> user.patch.4\n"


def test_names_in_a_file_and_in_the_library(sim):
    sim('set jv1080 user.patch.2.name "Seq:Night" user.patch.2.level 11')
    sim("dump jv1080 user.patch.1-3 -o bank.syx")
    sim("restore jv1080 bank.syx --from seqnight --to patch")
    sim("diff jv1080 patch bank.syx:Seq:Night --exit-code")
    sim("restore jv1080 bank.syx --from 2 --to 30 --yes")
    assert sim("get jv1080 user.patch.30.level").out == "11\n"
    sim("library add bank.syx")
    sim("restore jv1080 'seq night' --to part2.patch")
    assert sim("get jv1080 part2.patch.level").out == "11\n"


def test_a_sound_that_holds_no_name_goes_by_the_librarys(sim):
    sim("set sh32 user.patch.A23.cutoff 5")
    sim("library add sh32 user.patch.A23")
    sim("library rename", sim("library find --json").json[0]["id"], "Dark One")
    assert sim("copy sh32 'dark one' B11-B12 --yes --skip-references").lines[1] == "user.patch.A23 -> user.patch.B12"


def test_the_library_finds_effects_and_waves(sim):
    sim("set jv1080 'user.patch.1-3.tone*.wave' Kalimba user.patch.1.name a user.patch.2.name b user.patch.3.name c")
    sim("set jv1080 user.patch.1.efx_type rotary user.patch.2.tone3.wave 'Ac Piano2 pA'")
    sim("set jv1080 user.patch.3.efx_type phaser user.patch.3.efx.rate 2")
    sim("library add jv1080 user.patch.1-3")
    for condition, names in [
        ("efx.type=rotary", "a"),
        ("efx_type=*e*", "bc"),
        ("tone*.wave=*piano*", "b"),
        ("tone3.wave!=kalimba", "b"),
        ("efx.phaser.rate>=2", "c"),
        ("efx.rate<2", ""),
    ]:
        assert "".join(sound["name"] for sound in sim("library find --json", condition).json) == names
    assert "Did you mean Kalimba" in sim("library find tone1.wave=kalimbo", status=2).err


def test_diff_by_name(sim):
    sim("set jv1080 user.patch.1,2.efx_type phaser user.patch.2.efx.rate 1 user.patch.2.tone1.wave Kalimba")
    assert sim("diff jv1080 user.patch.1 user.patch.2 --names").lines[-2:] == [
        "user.patch.1.efx.phaser.rate: 0.80 -> 1.00",
        "user.patch.1.tone1.wave: Ac Piano1 A -> Kalimba",
    ]
    assert "user.patch.1.efx_parameter2: 15 -> 19" in sim("diff jv1080 user.patch.1 user.patch.2").lines
    assert sim("diff jv1080 user.patch.1.efx user.patch.2.efx --names").lines == [
        "user.patch.1.efx.phaser.rate: 0.80 -> 1.00"
    ]
    assert sim("diff jv1080 user.patch.2.tone1.wave user.patch.2.tone2.wave --names").lines == [
        "user.patch.2.tone1.wave: Kalimba -> Ac Piano1 A"
    ]
    assert sim("diff jv1080 user.patch.1.efx_parameter2 user.patch.2.efx_parameter2 --names").lines == [
        "user.patch.1.efx_parameter2: 15 -> 19"
    ]
    assert "parameter" not in sim("diff jv1080 user.patch.2 user.patch.3 --names").out


def misfits(sim, device, path):
    return [line for line in sim(f"get {device} {path} --names").lines if "raw:" in line]


@pytest.mark.parametrize("seed", range(6))
def test_randomize_stays_within_the_type(sim, seed):
    sim(f"randomize junods performance.mfx1 --amount 100 --seed {seed}")
    assert not misfits(sim, "junods", "performance.mfx1")
    sim(f"randomize mc909 part_info --amount 100 --seed {seed}")
    assert not misfits(sim, "mc909", "part_info.mfx1,mfx2,reverb")
    sim(f"randomize rd300nx live_set.mfx.type --amount 100 --seed {seed}")
    assert not sim("get rd300nx live_set.mfx.type --names").out.strip().isdigit()
    sim("set rd300nx live_set.mfx.type equalizer")
    for path in ("live_set.mfx.parameter*", "live_set.mfx.equalizer", "live_set.mfx"):
        assert "parameter" in sim(f"randomize rd300nx '{path}' --amount 100 --seed {seed}{len(path)}").out
        assert not misfits(sim, "rd300nx", "live_set.mfx")


def test_morph_stays_within_the_type(sim):
    sim("set xv3080 user.patch.1,2.mfx.type rotary user.patch.1,2.mfx.parameter1 100 patch.mfx.type stereo-eq")
    sim("morph xv3080 user.patch.1.mfx.parameter1 user.patch.2.mfx.parameter1 --to patch.mfx.parameter1")
    assert not misfits(sim, "xv3080", "patch.mfx")
    sim("set xv3080 user.patch.3.mfx.type phaser")
    sim("morph xv3080 user.patch.1 user.patch.3 --to patch --amount 49")
    assert sim("get xv3080 patch.mfx.type,parameter1 --names").out.split()[2::3] == ["ROTARY", "+100"]


def test_a_patch_file_has_names_in_comments_or_as_keys(sim):
    sim("set rd300nx live_set.mfx.type rotary live_set.tone1.sound ConcertGrand")
    sim("dump rd300nx live_set -o plain.yaml")
    sim("dump rd300nx live_set -o named.yaml --names")
    plain = Path("plain.yaml").read_text()
    for line in ("format: 1", "type: 21  # ROTARY", "parameter1: 0  # rotary.speed = SLOW", "# sound = ConcertGrand"):
        assert line + "\n" in plain
    Path("old.yaml").write_bytes("".join(line.partition("  # ")[0] + "\n" for line in plain.splitlines()).encode())
    for name in ("plain", "named", "old"):
        sim(f"set rd300nx live_set.mfx.speed FAST --file {name}.yaml")
    assert 'rotary.speed: "FAST"' in Path("named.yaml").read_text() and not list(Path().glob("*.orig"))
    assert Path("old.yaml").read_text() == Path("plain.yaml").read_text()


def test_a_patch_file_written_by_hand(sim):
    Path("a.yaml").write_text("device: rd300nx\nlive_set.mfx: {speed: fast, rotary: {level: 9}, type: rotary}\n")
    assert list(sim("get rd300nx live_set.mfx --file a.yaml --json").json.values()) == [21, 1, 9]
    Path("a.yaml").write_text("device: rd300nx\nlive_set.mfx:\n  type: phaser\n  rotary.speed: FAST\n")
    assert "line 4" in (error := sim("restore rd300nx a.yaml", status=1).err) and "is PHASER" in error


def test_a_stored_patch_file_of_format_2(roland):
    values = roland("get jv1080 patch --json --file", ROOT / "tests" / "stored" / "2" / "named_patch.yaml").json
    assert [values[f"patch.{name}"] for name in ("efx_type", "efx_parameter2", "tone1.wave_group_id")] == [
        "PHASER",
        2,
        2,
    ]


@pytest.mark.parametrize(
    ("names", "table", "fault"),
    [
        (OWN_WAVES, "number\tname\n3\tMine\n", ""),
        (OWN_WAVES, '"Number"\t"Name"\t\r\n\t\t\r\n"003"\t" Mine "\t\r\n', ""),
        ("choices: {patch_tone.wave: wave_numbr | w}", "", "n.yaml, line 1: patch_tone has no row"),
        ("choices: {patch_ton.wave: wave_number}", "", "no block called"),
        ("choices: {patch_tone.wave: wave_number | w}\nlists: {w: {t.tsv: 1 number}}", "", "as many numbers"),
        ("choices: {patch_tone.wave: wave_number | w}\nlists: {w: {t.tsv: number}}", "number\tname\nx\ty", "line 2"),
        ("effects: {patch_common: none.tsv}", "", "there is no file"),
        (
            "effects: {patch_common: t.tsv | parameters level}",
            "type\tslot\tname\tvalue\tdefault\tnote\n0\t\tDELAY\n0\t1\tHigh Damp\t0-127",
            "line 3: no path could reach 'High Damp'",
        ),
        (
            "effects: {patch_common: t.tsv | parameters level}",
            "type\tslot\tname\tvalue\tdefault\tnote\n0\t\tA\n0\t1\tb\t0-200",
            "line 3",
        ),
        ("format: 2", "", "Upgrade"),
    ],
)
def test_a_names_file_of_ones_own(roland, monkeypatch, names, table, fault):
    Path("maps").mkdir()
    Path("maps/mine.yaml").write_text((SHIPPED / "jv1080.yaml").read_text().replace("names/jv1080.yaml", "own/n.yaml"))
    Path("maps/own").mkdir()
    Path("maps/own/n.yaml").write_text(names)
    Path("maps/own/t.tsv").write_text(table)
    monkeypatch.setenv("ROLAND_MAPS", str(Path("maps").resolve()))
    assert fault in "".join(roland("map check maps/mine.yaml", status=1 if fault else 0)[1:])
    if not fault:
        assert "10 03 00 02 " in roland("set mine patch.tone1.wave mine --dry-run").out
        roland("set mine patch.tone1.wave_number 3 --sim")
        assert roland("get mine patch.tone1.wave --sim").out == "Mine\n"


def test_edit_shows_names_and_takes_them(sim, monkeypatch, needs):
    sim("set rd300nx live_set.mfx.type rotary")
    monkeypatch.setenv("EDITOR", f"{needs('sed')} -i.bak 's/rotary.speed = SLOW/rotary.speed = fast/'")
    assert sim("edit rd300nx live_set.mfx").out == "live_set.mfx.rotary.speed: SLOW -> FAST\n"


def test_the_manuals_examples(sim, needs):
    script = "".join(re.findall(r"(?s)```sh\n(.*?)```", (ROOT / "docs" / "names.md").read_text()))
    agreeing = 'roland() { case $1 in copy|swap) command roland "$@" --yes;; *) command roland "$@";; esac; }\n'
    result = subprocess.run([needs("bash"), "-e", "-c", agreeing + script], capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
