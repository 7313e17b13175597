import re
import subprocess
import sys

import pytest
from click.shell_completion import ShellComplete

from roland_cli.cli.main import roland as group
from tests.cli.terminal import Screen, plain
from tests.cli.test_completion import SHELLS


def offers(*words):
    return [item.value for item in ShellComplete(group, {}, "roland", "").get_completions(list(words[:-1]), words[-1])]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("set rd300nx live_set.mfx.type rot", ["ROTARY"]),
        ("set rd300nx live_set.mfx.type=rot", ["live_set.mfx.type=ROTARY"]),
        ("set rd300nx live_set.mfx.type = rot", ["ROTARY"]),
        ("set rd300nx live_set.mfx.type=rotary live_set.mfx.rot", ["live_set.mfx.rotary."]),
        ("set rd300nx live_set.mfx.rotary.sp", ["live_set.mfx.rotary.speed"]),
        ("set rd300nx live_set.mfx.rotary.speed ", ["SLOW", "FAST"]),
        ("get rd300nx live_set.mfx.tweeter_slow_r", ["live_set.mfx.tweeter_slow_rate"]),
        ("get rd300nx live_set.tone1.so", ["live_set.tone1.sound"]),
        ("set rd300nx live_set.tone1.sound concertg", ["ConcertGrand"]),
        ("set jv1080 patch.efx.pha", ["patch.efx.phaser.", "patch.efx.phase"]),
        ("set jv1080 patch.tone1.wave Kalimba", ["Kalimba"]),
        ("set sh32 patch.ins_fx.type rot", ["rot", "rotary"]),
        ("set sh32 patch.filter_type=B", ["patch.filter_type=BPF"]),
        ("select sh32 SyncLead", ["SyncLead 1"]),
        ("copy sh32 SyncLead", ["SyncLead 1"]),
        ("set jv1080 patch.efx_type pha", ["PHASER"]),
        ("set brisa tone.effect_type Reverb", ["Reverb Hall 1"]),
        ("set jdxi part1.tone.partial1.wave Calc", ["Calc.Saw"]),
        ("set rd300nx system.favorite_live_set.B2.nu", ["system.favorite_live_set.B2.number"]),
        (
            "get xv3080 rhythm.key36.wmt2_wave_r",
            ["rhythm.key36.wmt2_wave_random_pan_switch", "rhythm.key36.wmt2_wave_r"],
        ),
        ("copy sh32 B8", ["B81", "B82"]),
        ("edit rd300nx live_set.mfx.rot", ["live_set.mfx.rotary."]),
        ("copy jv1080 patch.tone1.wave_g", ["patch.tone1.wave_group_type"]),
    ],
)
def test_offers(line, expected):
    found = offers(*line.split(" "))
    assert found[: len(expected)] == expected and len(found) < 12


def test_library_names_are_offered(sim):
    sim('set jv1080 patch.name "Zebra Pad"')
    sim("library add jv1080 patch")
    assert offers("diff", "jv1080", "zeb")[0] == offers("restore", "jv1080", "zeb")[0] == "Zebra Pad"
    for command in ("find", "show", "similar", "tag", "rename", "remove", "export"):
        assert offers("library", command, "zeb") == ["Zebra Pad"]
    assert "Zebra Pad" not in offers("restore", "sh32", "zeb")


@pytest.mark.parametrize("shell", SHELLS)
def test_in_a_real_shell(needs, shell, tmp_path):
    flags, setup = SHELLS[shell]
    places = dict.fromkeys(("HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME"), str(tmp_path))
    with Screen(needs(shell), *flags, **places) as screen:
        screen.type(f"{setup}; printf 'is%s\\n' ready\n")
        screen.read("isready")
        for keys, result in [
            ("set rd300nx live_set.mfx.type=ROTA\t --dry-run", "12 10 00 10 03 01 05 57 F7"),
            ("set jv1080 patch.tone1.wave Marimba\\ W\t --dry-run", "12 03 00 10 01 00 02 00 01 69 F7"),
        ]:
            screen.type(f"roland {keys}\n")
            assert result in plain(screen.read(re.escape(result) + "|roland: "))


@pytest.mark.parametrize("line", ["set sh32 patch.filt", "set sh32 patch.filter_type B", "set jv1080 patch.tone1.tvf_"])
def test_no_table_is_loaded_where_no_name_can_follow(line):
    words = line.split()
    program = (
        "import sys; from click.shell_completion import ShellComplete; from roland_cli.cli.main import roland;"
        f"assert ShellComplete(roland, {{}}, 'roland', '').get_completions({words[:-1]}, {words[-1]!r});"
        "assert 'roland_cli.registry.names.book' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", program], check=True)
