import functools
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from roland_cli import api
from roland_cli.lookup.sound_lists import find_sounds
from roland_cli.registry.mapfile.shipped import SHIPPED
from roland_cli.tui.audition import Audition
from tests.conversion.sounds import jv, made, write
from tests.support import ROOT, dt1
from tests.tui.rig import Rig, panel, piloted

PIZZ = {"tone1__wave_group_id": 1, "tone1__wave_number": 212}  # which the JUNO-DS lacks
TRIANGLE = {"tone1__wave_group_id": 2, "tone1__wave_number": 45}


@pytest.fixture
def bank():
    sounds = [jv(f"user.patch.{n}", name=f"Pluck {n}", tone1__cutoff=n % 128, **PIZZ) for n in (3, 5, 7, 128)]
    return write("bank.syx", "jv1080", *sounds, jv("user.patch.9", name="Flute", **TRIANGLE))


def test_slot_n_stays_slot_n(roland, bank):
    report = roland("convert bank.syx out.yaml --for integra7 --json")
    assert [(each["from"], each["to"]) for each in report.json["sounds"]][3] == ("user.patch.128", "user.pcm_synth.128")
    assert report.json["sounds"][0] == {
        "from": "user.patch.3",
        "to": "user.pcm_synth.3",
        "name": "Pluck 3",
        "losses": [],
    }
    assert roland("get integra7 user.pcm_synth.5.partial1.cutoff --file out.yaml").out == "5\n"
    assert report.err == ""


def test_a_part_stays_that_part(roland):
    write("a.syx", "jv1080", jv("part11.patch"), jv("patch"))
    assert [each["to"] for each in roland("convert a.syx b.syx --for integra7 --json").json["sounds"]] == [
        "part11.pcm_synth",
        "part1.pcm_synth",
    ]


def test_a_banks_losses_are_summed_up(roland, bank):
    told = roland("convert bank.syx out.syx --for junods").err
    assert told.count('"Pizz"') == 1 and "4 sounds: These waves have no counterpart" in told


def test_sounds_that_share_a_place_become_takes(roland):
    write("a.syx", "jupiter80", *(made("jupiter80", f"user.tone.{n}", name=f"Tone {n}") for n in (1, 2)))
    assert "takes" in roland("convert a.syx b.syx --for jdxi").err
    assert roland("get jdxi part1.tone.name --file b.syx --take 2").out == "Tone 2\n"
    assert "--from" in roland("restore jdxi a.syx --convert --sim", status=2).err
    roland("restore jdxi 'a.syx:Tone 2' --to part2.tone --convert --sim")
    assert roland("get jdxi part2.tone.name --sim").out == "Tone 2\n"


def test_what_is_no_patch_is_named(roland):
    write("a.syx", "jv1080", jv(), made("jv1080", "user.performance.1"))
    assert "user.performance.1" in roland("convert a.syx b.syx --for xv3080").err
    write("a.syx", "jv1080", made("jv1080", "user.performance.1"))
    assert "nothing to convert" in roland("convert a.syx c.syx --for xv3080", status=1).err
    Path("a.syx").write_bytes(dt1("03 00 00 2E", [5], "6A"))
    assert "only a part of patch" in roland("convert a.syx c.syx --for xv3080", status=1).err
    assert not Path("c.syx").exists()


def test_damage_is_refused_as_ever(roland, bank):
    Path("cut.syx").write_bytes(Path(bank).read_bytes()[:-5])
    roland("convert cut.syx out.syx --for xv3080", status=1)
    assert len(roland("convert cut.syx out.syx --for xv3080 --skip-damaged --json").json["sounds"]) == 4


def test_a_sibling_needs_no_conversion(roland, bank):
    assert len(roland("convert bank.syx out.syx --for xp50 --json").json["sounds"]) == 5
    assert Path("out.syx").read_bytes() == Path(bank).read_bytes()


@pytest.mark.parametrize(
    ("model", "path", "target", "reason"),
    [
        ("sh32", "patch", "sh01", "SH-32's voice"),
        ("jv1080", "patch", "sh32", "SH-32's voice"),
        ("jp8080", "user.patch.A11", "jdxi", "JP-8000's voice"),
        ("mt32", "user.timbre.1", "d110", "samples"),
        ("xv3080", "patch", "jv1080", "No rules"),
        ("jv1080", "patch", "jdxi", "No rules"),
    ],
)
def test_a_pair_without_facts_is_refused_with_the_reason(sim, model, path, target, reason):
    write("a.syx", model, made(model, path))
    assert reason in sim(f"convert a.syx b.syx --for {target}", status=1).err
    sim(f"convert a.syx a.yaml --device {model}")
    assert reason in sim(f"restore {target} a.yaml --convert --yes", status=1).err
    assert not Path("b.syx").exists()


def test_restore(sim, bank):
    assert "--convert" in sim("restore xv3080 bank.syx --yes", status=1).err
    sim("restore xv5080 bank.syx --convert --yes")
    assert sim("get xv5080 user.patch.7.tone1.cutoff").out == "7\n"
    sim("undo xv5080 --yes")
    assert sim("get xv5080 user.patch.7.tone1.cutoff").out == "127\n"


@pytest.mark.parametrize("source", ["user.patch.9", "user.pcm_synth.9", "9", "Flute"])
def test_from_is_in_either_models_words(sim, bank, source):
    sim(f"restore integra7 bank.syx --convert --from {source} --to part3.pcm_synth")
    assert sim("get integra7 part3.pcm_synth.name").out == "Flute\n"


def test_only_the_chosen_sounds_losses_are_told(sim, bank):
    assert "Pizz" not in sim("restore junods bank.syx --convert --from user.patch.9.tone1 --to patch.tone2").err


def test_a_backup_folder(sim):
    sim("set jv1080 patch.name Backed")
    sim("backup song jv1080 --playing")
    assert "--convert" in sim("restore xv3080 song --from patch", status=1).err
    sim("restore xv3080 song --from patch --convert")
    assert sim("get xv3080 patch.name").out == "Backed\n"
    assert "Backed" in [each["name"] for each in sim("convert song/jv1080 a.syx --for junods --json").json["sounds"]]


def test_audition_marks_a_stand_in(sim, bank):
    assert "--convert" in sim("audition junods bank.syx --seconds 0", status=1).err
    heard = sim("audition junods bank.syx --convert --seconds 0")
    assert [line.split("\t")[1:] for line in heard.lines][3:] == [["Pluck 128", "stand-in wave"], ["Flute"]]
    (one,) = sim("audition junods bank.syx:5 --convert --seconds 0 --json").json["sounds"]
    assert one["verified"] and one["stand_in"] and "Pizz" in one["losses"][0]


def test_the_library_converts_on_the_way_out(sim, bank):
    sim("library add bank.syx")
    assert sim("library find --device junods").out == sim("library find --for sh32").out == ""
    (found,) = sim("library find --for junods tone1.cutoff=7 --json").json
    assert found["device"] == "jv1080"
    for word in (found["id"], "'Pluck 7'"):
        assert "--convert" in sim(f"restore junods {word} --to patch", status=None).err
        sim(f"restore junods {word} --to patch --convert")
    assert sim("get junods patch.tone1.cutoff").out == "7\n"
    assert len(sim("audition junods pluck --convert --seconds 0").lines) == 4
    sim("library export --for xv3080 -o xv.syx")
    assert sim("get xv3080 user.patch.9.name --file xv.syx").out == "Flute\n"
    assert len(sim("library list").lines) == 5
    sim("library find --for junods --device junods", status=2)


def test_the_api(sim, bank):
    api.open_library().add("bank.syx")
    assert len(api.open_library().find("pluck", for_device="mc808")) == 4
    with api.open_instrument("xv3080", sim=True) as synth:
        synth.restore("bank.syx", source="Flute", target="patch", convert=True)
        assert synth.get("patch.name") == "Flute"


def test_the_audition_screen_marks_and_keeps_the_original(sim, bank):
    rig = Rig("junods")
    rig.session.options = rig.session.options._replace(convert=True)
    sounds = find_sounds(rig.session, [bank], [])

    @piloted
    async def listen():
        async with panel(rig.session, model=functools.partial(Audition, sounds=sounds, tag="keep")) as user:
            await user.press("k")
            assert user.screen.count("stand-in wave") == 4 and 'The wave "Pizz"' in user.screen

    listen()
    assert [(each["device"], each["name"]) for each in sim("library list --json").json] == [("jv1080", "Pluck 3")]


def test_the_browser_marks(sim, bank):
    sim("library add bank.syx")
    rig = Rig("junods")

    @piloted
    async def browse():
        async with panel(rig.session) as user:
            await user.press("b", *"Pluck 128")
            assert "stand-in wave" in user.screen
            await user.press("enter")
            assert rig.value("patch.name") == "Pluck 128"

    browse()


def test_commands_that_convert_nothing_load_none_of_it(sim, bank):
    sim("library add bank.syx")
    lines = ["convert bank.syx out.mid", "restore jv1080 bank.syx --yes", "audition jv1080 pluck --seconds 0"]
    script = (
        "import sys; from roland_cli.cli.main import run\n"
        f"assert not any(run(line.split()) for line in {lines})\n"
        "assert not [name for name in sys.modules if '.conversion' in name or name.endswith('.svd')]"
    )
    subprocess.run([sys.executable, "-c", script], check=True, capture_output=True, stdin=subprocess.DEVNULL)


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        (
            "  tone{n}.volume_control_switch: Volume messages are no longer ignored.\n",
            "",
            "tone1.volume_control_switch",
        ),
        ("  tone{n}.fine_tune: same | add 14\n", "", "tone1.fine_tune has another range"),
        ("same | add 14", "same | add 15", "out of range"),
        ("  pitch_bend_range_{up,down}: same", "  pitch_bend_range_up: same", "shown differently"),
        ("table swapped", "table swap", "Did you mean swapped"),
        ("if synced_delay", "if synced", "'synced' is no condition"),
        ("no_delay: tone{n}.delay_mode=PLAYMATE", "no_delay: no_delay", "depends on itself"),
        ("0 1 xv |", "0 1 vx |", "'vx' is no number"),
        ("format: 1", "format: 9", "Upgrade"),
    ],
    ids=range(9),
)
def test_map_check_proves_a_step(roland, home, old, new, fault):
    name = "jv1080.patch-xv3080.patch.yaml"
    text = (SHIPPED / "conversions" / name).read_text(encoding="utf-8")
    assert old in text
    (home / "maps" / "conversions").mkdir(parents=True)
    (home / "maps" / "conversions" / name).write_text(text.replace(old, new), encoding="utf-8")
    result = roland("map check jv1080", status=1)
    assert fault in result.out + result.err


def test_a_new_model_needs_one_step(roland, home, bank):
    """The step is also our sample of version 1 of the format."""
    shutil.copytree(ROOT / "tests" / "stored" / "conversions" / "1", home / "maps")
    roland("map check pocket")
    report = roland("convert bank.syx out.syx --for pocket --json").json
    assert report["sounds"][1]["losses"] == ["Only the first tone's filter is kept."]
    assert roland("get pocket user.patch.5.cutoff user.patch.5.name --file out.syx").lines == [
        "user.patch.5.cutoff = 5",
        'user.patch.5.name = "Pluck 5"',
    ]
