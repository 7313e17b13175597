"""set and apply, alike on the simulator and on a file."""

import random
from pathlib import Path

import pytest

from roland_cli.operations.edits.script import parse_script
from tests.support import dt1, hex_lines


@pytest.fixture(params=["--sim", "--file bank.syx"])
def on(request, roland):
    roland("dump sh32 patch user.patch.A11-A14 -o bank.syx --sim")
    return lambda line, **settings: roland(f"{line} {request.param}", **settings)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("sh32 patch.filter_type BPF", "F0 41 10 00 4A 12 14 00 00 24 02 46 F7"),
        ("mc808 part_info.reverb.type 2", "F0 41 10 00 00 14 12 10 00 06 00 02 68 F7"),
        ("rd300nx live_set.chorus.type delay", "F0 41 10 00 00 51 12 10 00 04 00 02 6A F7"),
        ("sh32 --device-id 0x11 patch.osc2.coarse_tune -12", "F0 41 11 00 4A 12 14 00 12 01 34 25 F7"),
        ("sh32 patch.level 10 patch.level +=5", "F0 41 10 00 4A 12 14 00 00 00 0F 5D F7"),
        ("mc808 quick.part2.patch.tone1,tone3.cutoff 90", "F0 41 10 5D 12 01 0B 5A 05 15 F7"),
        ("mc808 quick.part1.sequencer.mute_switch MUTE", "F0 41 10 5D 12 40 00 00 00 40 F7"),
    ],
)
def test_a_dry_run_needs_no_port(roland, home, words, message):
    assert roland(f"set {words} --dry-run").lines == [message]
    assert not home.exists()


def test_set_prints_old_and_new(on):
    assert on("set sh32 patch.filter_type bpf patch.cutoff +=10").lines == [
        "patch.filter_type: LPF -> BPF",
        "patch.cutoff_frequency: 100 -> 110",
    ]
    assert on("set sh32 patch.level -=1 --dry-run").lines == hex_lines(dt1("14 00 00 00", [99]))
    stopped = on("set sh32 patch.level +=100 --json")
    assert (
        stopped.json["changes"] == [{"path": "patch.level", "old": 100, "new": 127}]
        and "end of the range" in stopped.err
    )


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("patch.resonance 128", "0..127"),
        ("patch.resonanse 1", "patch.resonance"),
        ("patch.filter_type +=1", "need numbers"),
        ("patch.osc1 1", "no single parameter"),
        ("patch.resonance", "needs a value: 0..127"),
        ("preset.patch.C11.level 1", "preset"),
        ("patch.resonance 1 --drie-run", "--dry-run"),
        ("patch.resonance 1 --where colour=red", "colour"),
        ("patch.resonance 1 --where 'filter_type>LPF'", "needs numbers"),
    ],
)
def test_one_bad_pair_stops_all(on, words, cause):
    assert cause in on(f"set sh32 patch.level 1 {words}", status=2).err
    assert on("get sh32 patch.level").out == "100\n"


@pytest.mark.parametrize(
    ("where", "slots"),
    [
        ("filter_type=hpf", "2"),
        ("filter_type!=HPF", "134"),
        ("cutoff>50", "124"),
        ("cutoff<=50", "3"),
        ("osc1.fine_tune<0", ""),
    ],
)
def test_where(on, where, slots):
    on("set sh32 user.patch.A12.filter_type HPF user.patch.A13.cutoff 50")
    changed = on(f"set sh32 user.patch.A11-A14.level 1 --where '{where}'").lines
    assert changed == [f"user.patch.A1{slot}.level: 100 -> 1" for slot in slots]


def test_apply_reads_what_get_prints(on):
    before = on("get sh32 patch").out
    on("randomize sh32 patch --amount 100")
    on("apply sh32 -", stdin=before.encode())
    assert on("get sh32 patch").out == before


def test_a_script_as_windows_saves_it(on):
    text = "# quieter\r\n\r\nuser.patch.A11-A12.level -= 6  # both\r\n\tpatch.osc*.fine_tune=−3\r\npatch.cutoff+=1"
    Path("script.txt").write_bytes(text.encode("utf-16"))
    assert [line.split()[-1] for line in on("apply sh32 script.txt").lines] == ["94", "94", "-3", "-3", "101"]


def test_every_bad_line_is_reported_and_nothing_changes(on):
    Path("s").write_text("patch.level = 1\npatch.lvel = 2\nnonsense\npatch.pan = L99\npatch.pan =\n")
    error = on("apply sh32 s", status=2).err
    assert [f"s, line {number}:" in error for number in range(1, 6)] == [False, True, True, True, True]
    assert on("get sh32 patch.level").out == "100\n"


def test_hashes_in_values(sim):
    sim(
        "apply mc808 -",
        stdin=b'part1.patch.name = "A #1 = B" # name\npart1.patch.tmt.tone1_keyboard_range_lower = C#4 #key',
    )
    assert list(sim("get mc808 part1.patch.name part1.patch.tmt.tone1_keyboard_range_lower --json").json.values()) == [
        "A #1 = B",
        "C#4",
    ]


def test_ignored_rows_are_refused_unless_a_script_leaves_them_as_they_are(sim):
    assert "can only be read" in sim("set mc808 part_info.voice_reserve1 0", status=2).err
    assert "line 1" in sim("apply mc808 -", stdin=b"part_info.voice_reserve1 = 9", status=2).err
    sim("apply mc808 -", stdin=sim("get mc808 part_info").out.encode())


def test_what_is_not_loaded(sim):
    assert "part10.rhythm is" in sim("set mc808 part10.patch.level 1", status=1).err
    assert len(sim("set mc808 'part*.patch.level' 1").lines) == 15


def test_quick_sysex_is_unverified_but_can_be_undone(sim):
    assert "not verified" in sim("set mc808 quick.part1.patch.tone2.cutoff 9").err
    assert list(sim("get mc808 part1.patch.tone1,tone2.tvf_cutoff_frequency --json").json.values()) == [127, 9]
    sim("undo mc808")
    assert sim("get mc808 part1.patch.tone2.tvf_cutoff_frequency").out == "127\n"
    assert "only be written" in sim("get mc808 quick.part1.patch.cutoff", status=2).err


def test_fuzzed_scripts_raise_only_our_errors(roland):
    dice, pieces = (
        random.Random(5),
        ["patch", ".", "level", "osc*", "=", "+=", "-", " ", "1", '"', "#", "[", ",", "\\", "é", "raw:"],
    )
    lines = ["patch." * dice.randrange(2) + "".join(dice.choices(pieces, k=dice.randint(1, 7))) for _ in range(3000)]
    assert all(parse_script("\n".join(lines), "fuzz"))
    assert roland("apply sh32 - --dry-run", stdin="\n".join(lines).encode(), status=2).err.count("\n") > 2000


@pytest.mark.parametrize("words", ["patch.level=95", "patch.level = 95", "patch.level -= 5", "patch.level-=5"])
def test_set_also_takes_a_scripts_forms(sim, words):
    assert sim(f"set sh32 {words}").lines == ["patch.level: 100 -> 95"]


def test_a_condition_on_the_edited_block(sim):
    sim("set sh32 performance.part2.level 5")
    assert "write .level" in sim("set sh32 'performance.part*.level' 9 --where 'level<50'").err
    assert sim("set sh32 'performance.part*.level' 9 --where '.level<50'").lines == ["performance.part2.level: 5 -> 9"]


def test_a_write_that_changes_nothing_says_so(sim):
    assert "nothing new to undo" in sim("copy sh32 patch.osc1 patch.osc2").err


def test_a_relative_edit_does_not_start_from_a_sound_that_is_being_replaced(sim):
    assert "old sound" in sim("set sh32 system.patch_program_number 5 patch.cutoff +=3", status=2).err


@pytest.mark.parametrize(
    ("device", "stem"),
    [("rd300nx", "live_set.upper1.keyboard_range"), ("mc808", "part1.patch.tmt.tone2_keyboard_range")],
)
def test_a_range_that_is_upside_down_gets_a_warning(sim, device, stem):
    assert not sim(f"set {device} {stem}_lower C6").err
    assert "is C6, which is above the upper end, C2" in sim(f"set {device} {stem}_upper C2").err
    assert not sim(f"set {device} {stem}_lower C2").err
