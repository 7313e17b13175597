"""Parameters that follow another block: a drum pad's follow its instrument's group."""

from pathlib import Path

import pytest

from tests.support import dt1, hex_lines

TD17 = "00 00 00 4B"
SNARE = "user.kit.2.snare_head"


def vedit(sim, pad=SNARE):
    return {
        path.rpartition("vedit.")[2]: value for path, value in sim(f"get td17 {pad}.vedit --names --json").json.items()
    }


def test_a_new_instrument_brings_its_groups_parameters_and_its_own_size(sim):
    sim(f"set td17 {SNARE}.tuning -100 {SNARE}.muffling 'Tape 3'")
    was = vedit(sim)
    assert was == {"snare.tuning": -100, "snare.muffling": "Tape 3", "snare.strainer_adjust": "Loose 1"}
    for instrument, inches in (('8" Med Splash', 8), ('18" Dark Cr', 18)):
        assert "starts from" in sim(f"set td17 {SNARE}.instrument", instrument).err
        assert vedit(sim) == {"cymbal.size": inches, "cymbal.muffling": "OFF"}
    assert "That has size, muffling" in sim(f"set td17 {SNARE}.tuning 5", status=2).err
    assert 'is not there with user.kit.2.snare_head.instrument "18' in sim(f"get td17 {SNARE}.tuning", status=2).err
    sim("undo td17 2 --and-later")
    assert vedit(sim) == was


def test_a_value_in_the_same_command_wins_and_a_sample_is_an_instrument(sim):
    sim(f"set td17 {SNARE}.instrument 'Sample 100' {SNARE}.pitch -4800")
    assert vedit(sim) == {"sample.pitch": -4800, "sample.decay": 100}
    assert sim(f"get td17 {SNARE}.instrument_number {SNARE}.instrument_bank").lines == [
        f"{SNARE}.instrument_number = 99",
        f"{SNARE}.instrument_bank = User sample",
    ]


def test_unread_the_instrument_comes_from_the_command_or_the_path(roland):
    assert roland(f"set td17 {SNARE}.instrument 'Birch K' {SNARE}.tuning -2 --dry-run").lines == hex_lines(
        dt1("03 02 41 00", [0, 0, 0, 2], TD17),
        dt1("03 02 41 08", [0], TD17),
        dt1("03 03 01 01", [15, 15, 15, 14], TD17),
    )
    assert "Assuming that the type is Tom" in roland(f"set td17 {SNARE}.vedit.tom.tuning 1 --dry-run").err


def test_a_volume_does_not_send_the_instrument_again(sim):
    """A module may start a pad afresh when it is given an instrument, even the same one."""
    sim("copy td17 user.kit.2 user.kit.3 --yes")
    sim("set td17 3.kick.volume -1.0")
    sent = sim("copy td17 user.kit.3 user.kit.2 --yes --verbose").err
    written = [line[4:] for line in sent.splitlines() if line.startswith("->  F0 41 10 00 00 00 4B 12")]
    assert written == hex_lines(dt1("03 02 40 04", [15, 15, 15, 6], TD17))


def test_globs_and_conditions_pass_over_other_groups(sim):
    sim(f"set td17 {SNARE}.tuning +9")
    changed = sim("set td17 'user.kit.1-2.*_head.tuning' +=1 --where 'snare_head.tuning>5' --json").json["changes"]
    assert [each["path"].split(".", 2)[2] for each in changed] == [
        "2.snare_head.vedit.snare.tuning",
        *(f"2.tom{number}_head.vedit.tom.tuning" for number in (1, 2, 3)),
    ]
    sim("dump td17 user.kit.1-2 -o kits.syx")
    sim("library add kits.syx")
    assert len(sim("library find --json snare_head.tuning=10").json) == 1
    assert len(sim("library find --json 'crash1_head.size>12'").json) == 2
    assert sim("library find --json 'kick.size>0'", status=None).json == []


def test_diff_morph_and_randomize_keep_to_the_group(sim):
    sim(f"set td17 {SNARE}.tuning +40 2.kick.instrument", '18" Dark Cr')
    assert [line.partition(":")[0] for line in sim("diff td17 1 2 --names").lines] == [
        "user.kit.1.kick.instrument",
        "user.kit.1.snare_head.vedit.snare.tuning",
    ]
    sim("morph td17 1 2 --amount 75 --to 3 --yes")
    assert vedit(sim, "3.snare_head")["snare.tuning"] == 30 and vedit(sim, "3.kick")["cymbal.size"] == 18
    for seed in range(4):
        sim(f"randomize td17 3.kick.instrument 3.tom1_head.vedit --amount 100 --seed {seed}")
        assert "raw:" not in sim("get td17 3.kick 3.tom1_head --names").out


def test_a_file_gets_the_same_values_and_its_script_applies(sim, roland, monkeypatch):
    sim("dump td17 2 --names -o kit.yaml")
    sim("set td17 2.kick.instrument", '8" Med Splash')
    script = sim("get td17 2.kick --names").out
    sim("set td17 2.kick.instrument --file kit.yaml", '8" Med Splash')
    assert "cymbal.size: 8.0" in Path("kit.yaml").read_text()
    assert sim("get td17 2.kick --names --file kit.yaml").out == script
    sim("apply td17 -", stdin=script.replace("kit.2", "kit.9").encode())
    assert vedit(sim, "9.kick") == vedit(sim, "2.kick")


@pytest.mark.parametrize(
    ("layout", "words"),
    [
        ("vedit: 60 00 | vedit | follows volume", "the same rows"),
        ("sub: 40 00 | sub | follows volume", "only a block"),
        ("common: 20 00 | layer | follows volume", "another block"),
    ],
)
def test_a_wrong_follows_is_told(roland, own_map, layout, words):
    own_map("bad", f"format: 2\nname: Bad\nlike: td17\nlayouts:\n  pad:\n    {layout}")
    assert words in "".join(roland("map check bad", status=1)[1:])


@pytest.mark.parametrize(
    ("line", "words"),
    [("142\tsise\t28", "line 2: number 142 has no parameter 'sise'"), ("142\tsize\t999", "line 2: the default 999 is")],
)
def test_a_default_that_nothing_could_take_is_told(roland, own_map, line, words):
    folder = own_map("mine", "format: 2\nname: Mine\nlike: td17\nnames: own/names.yaml").parent / "own"
    folder.mkdir()
    effects = "effects:\n  vedit: td17/vedit.tsv | parameters parameter* | defaults sizes.tsv"
    (folder / "names.yaml").write_text(f"format: 1\n{effects}\n", encoding="utf-8")
    (folder / "sizes.tsv").write_text(f"number\tname\tdefault\n{line}\n", encoding="utf-8")
    assert words in "".join(roland("map check mine", status=1)[1:])
