"""The RD-300NX for a gig: set lists that repeat a sound, favourites, and layers by the panel's names."""

import shutil
from pathlib import Path

import pytest

from tests.cli.test_completion import offers
from tests.files.rds_files import SYSTEM, made_up, records_of, sealed
from tests.support import dt1, hex_lines

SCRIPT = Path("gig.RDS.favorites.txt")
ARRANGE = "arrange rd300nx user.live_set --order - --file gig.RDS"
RD = "00 00 51"


@pytest.fixture(autouse=True)
def gig():
    Path("gig.RDS").write_bytes(made_up("Gig"))
    return records_of()


def with_records(records):
    Path("gig.RDS").write_bytes(sealed(records, made_up("Gig")[SYSTEM:-2]))


def mends():
    return [line.partition("    #")[0] for line in SCRIPT.read_text().splitlines() if not line.startswith("#")]


def test_a_sound_that_is_named_twice_takes_a_duplicates_slot(roland, gig):
    gig[30] = gig[4]  # slot 31, like slot 5, which is favourite B2
    with_records(gig)
    result = roland(f"{ARRANGE} --yes", stdin=b"Gig 7\nGig 3\nGig 7\n")
    assert records_of()[:60] == [gig[6], gig[2], gig[6], *(gig[n] for n in range(60) if n not in (2, 6, 30))]
    assert "user.live_set.31, which is the same as user.live_set.5" in result.err and "Warning" not in result.err
    roland("undo rd300nx --file gig.RDS")
    assert records_of() == gig


def test_sounds_that_differ_only_where_midi_does_not_reach_are_no_duplicates(roland, gig):
    gig[30] = gig[4][:2000] + b"other" + gig[4][2005:]
    with_records(gig)
    error = roland(ARRANGE, stdin=b"7\n7\n", status=2).err
    assert 'and lose "Gig 60" from user.live_set.60' in error and "--yes" in error
    assert not Path("gig.RDS.orig").exists()


def test_on_an_instrument_an_initial_sound_goes_first_and_performances_follow(sim):
    script = "".join(f"user.patch.{number}.name = P{number}\n" for number in (1, 2, 4, 5))
    parts = "user.performance.2.part3.patch_number = raw:1\nuser.performance.2.part4.patch_number = raw:4\n"
    sim("init jv1080 user.patch.3 --yes")
    sim("apply jv1080 -", stdin=(script + parts).encode())
    sim("copy jv1080 user.patch.4 user.patch.5 --yes")

    def arrange(lines):
        result = sim("arrange jv1080 user.patch.1-5 --order - --yes", stdin=lines)
        numbers = sim("get jv1080 user.performance.2.part3,part4.patch_number --json").json.values()
        return " ".join(slot["name"] for slot in sim("list jv1080 user.patch.1-5 --json").json), *numbers, result.err

    *after, notes = arrange(b"P2\nP1\nP2\n")
    assert after == ["P2 P1 P2 P4 P4", 1, 5] and "user.patch.3, which is an initial sound" in notes
    assert arrange(b"P1\n1\n3\nP1\n")[:3] == ("P1 P2 P2 P1 P4", 2, 5)


def test_favorites_are_listed(roland):
    listed = roland("list gig.RDS --favorites").lines
    assert (
        len(listed) == 24 and listed[:2] == ["A1\tUser 2\tGig 2", "A2\tPreset 1"] and listed[7] == "B2\tUser 5\tGig 5"
    )
    roland("swap rd300nx user.live_set.2 user.live_set.9 --file gig.RDS --yes")
    assert roland("list gig.RDS --favorites --json").json[0] == {
        **{"favorite": "A1", "choice": "User 2", "slot": "user.live_set.2", "name": "Gig 9"},
        **{"mended_slot": "user.live_set.9", "mended_name": "Gig 2"},
    }
    assert ".RDS" in roland("list rd300nx --favorites --sim", status=2).err


def test_the_script_mends_the_favorites_through_several_changes_and_an_undo(roland):
    assert f"apply rd300nx {SCRIPT}" in roland(f"{ARRANGE} --yes", stdin=b"9\n5\n").err
    assert mends() == ["system.favorite_live_set.A1 = User 4", "system.favorite_live_set.B2 = User 2"]
    # A1 is favourite 1 at 00 03 06, and B2 is favourite 12, 44 bytes on. User is category 3, and numbers count from 0.
    sent = [dt1("00 00 03 06", [3, 0, 0, 3], RD), dt1("00 00 03 32", [3, 0, 0, 1], RD)]
    assert roland("apply rd300nx --dry-run", SCRIPT).lines == hex_lines(*sent)
    assert "Favorite" not in roland("set rd300nx user.live_set.4.name Edited --file gig.RDS").err
    roland("swap rd300nx user.live_set.4 user.one_touch_piano.3 --file gig.RDS --yes")
    assert mends() == ["system.favorite_live_set.A1 = One Touch Piano 3", "system.favorite_live_set.B2 = User 2"]
    assert (
        'Favorite B2 now points at another sound: "Gig 9"'
        in roland("copy rd300nx user.live_set.1 user.live_set.2 --file gig.RDS --yes").err
    )
    roland("undo rd300nx 1 --and-later --file gig.RDS")
    assert Path("gig.RDS").read_bytes() == made_up("Gig") and not SCRIPT.exists()


def test_undoing_a_new_order_removes_its_script(roland):
    roland(f"{ARRANGE} --yes", stdin=b"9\n5\n")
    assert "was removed" in roland("undo rd300nx --file gig.RDS").err and not SCRIPT.exists()


def test_the_script_of_an_older_backup_under_the_same_name_is_not_built_on(roland):
    roland(f"{ARRANGE} --yes", stdin=b"9\n5\n")
    older = SCRIPT.read_text()
    Path("gig.RDS").write_bytes(made_up("New"))
    roland("swap rd300nx user.live_set.2 user.live_set.4 --file gig.RDS --yes")
    assert mends() == ["system.favorite_live_set.A1 = User 4"] and Path(f"{SCRIPT}.old").read_text() == older


def test_the_real_backups_favorites_keep_their_sounds(sim, dumps):
    shutil.copyfile(dumps / "rd-300nx" / "PRESET1.RDS", "gig.RDS")
    before = {each["favorite"]: each["name"] for each in sim("list gig.RDS --favorites --json").json if each["slot"]}
    sim(f"{ARRANGE} --yes", stdin=b"58\n59\n60\n")
    sim("apply rd300nx", SCRIPT)
    names = {
        f"User {slot['path'].rpartition('.')[2]}": slot["name"]
        for slot in sim("list gig.RDS user.live_set --json").json
    }
    mended = {name: names.get(sim(f"get rd300nx system.favorite_live_set.{name}").out.strip()) for name in before}
    assert len(mends()) == 5 and [name for name in before if mended[name] == before[name]] == [
        line[25:27] for line in mends()
    ]


def test_layers_go_by_the_panels_names_and_a_split_sets_both_sides(roland):
    """By the manual, the third layer is at 10 00 32 00 and its tone at 10 01 02 00. F#3 is the 33rd key after A0."""
    sent = roland("set rd300nx live_set.lower.volume 9 live_set.upper2.cutoff 0 live_set.split_point F#3 --dry-run")
    values = {"00 30 04": 34, "00 31 04": 34, "00 32 00": 9, "00 32 05": 33, "01 01 0A": 64}
    assert sent.lines == hex_lines(*(dt1(f"10 {address}", [value], RD) for address, value in values.items()))
    by_name, by_block = (f'set rd300nx live_set.{name}.sound "Pick Bass" --dry-run' for name in ("lower", "tone3"))
    assert roland(by_name).out == roland(by_block).out != ""


def test_those_names_work_wherever_a_path_does(sim):
    sim("set rd300nx split_point C4 upper1.model 'Concert Mono'")
    sim("set rd300nx split_point -=1")
    assert sim("get rd300nx split_point upper2.keyboard_range_lower piano1.tone_number --json").json == {
        "live_set.split_point": "B3",
        "live_set.internal_layer2.keyboard_range_lower": "C4",
        "live_set.piano1.tone_number": 2,
    }
    assert sim("get rd300nx piano1.tone_number --names").out == "Concert Mono\n"
    assert sim("get rd300nx live_set.lower").out == sim("get rd300nx live_set.internal_layer3,tone3,piano3").out
    sim("restore rd300nx -", stdin=b"format: 2\ndevice: rd300nx\nlive_set:\n  split_point: C3\n")
    assert sim("get rd300nx upper1.keyboard_range_lower").out == "C#3\n"
    sim("set rd300nx user.live_set.4.lower.volume 7 --file gig.RDS")
    assert records_of()[3][830 + 2 * 14] >> 1 == 7
    assert {"live_set.lower.", "live_set.split_point"} <= set(offers("set rd300nx live_set."))
    assert "live_set.lower.sound" in offers("set rd300nx live_set.lower.so")
    assert "live_set.upper1\tall that is in internal_layer1" in sim("params rd300nx live_set --names").out


def test_in_the_real_backups_the_upper_layers_start_one_key_above_the_split(roland, dumps):
    keys = [
        f"{note}{octave}"
        for octave in range(9)
        for note in ["C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"]
    ]
    splits = 0
    for file in (dumps / "rd-300nx").glob("*.RDS"):
        values = roland(
            "get rd300nx user.live_set.*.split_sw* user.live_set.*.internal_layer*.keyboard_r* --json --file",
            file,
        ).json
        for slot in (f"user.live_set.{number}" for number in range(1, 61)):
            if values[f"{slot}.split_switch_internal"] == "ON":
                above = keys[keys.index(values[f"{slot}.internal_layer3.keyboard_range_upper"]) + 1]
                assert [values[f"{slot}.internal_layer{n}.keyboard_range_lower"] for n in (1, 2)] == [above, above]
                splits += 1
    assert splits >= 12


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("live_set.a: tone9", "must be a block"),
        ("live_set.{a,b}: tone1", "count alike"),
        ("live_set.tempo: tone1", "already"),
        ("live_set.a: name | with tone1.cutoff", "holds a number"),
        ("live_set.a: tempo | with tone1.cutoff more", "its distance"),
        ("nothing.a: tone1", "no item"),
    ],
)
def test_map_check_finds_a_faulty_gathering(roland, own_map, line, cause):
    path = own_map("mine", "format: 2\nname: Mine\nlike: rd300nx\nnames: mine.names\npages: absent\n")
    path.with_suffix(".names").write_text(f"format: 1\ngathered:\n  {line}\n")
    result = roland("map check mine", status=1)
    assert cause in result.out + result.err and "line 3" in result.out + result.err
