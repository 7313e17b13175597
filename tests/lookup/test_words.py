"""One table of words, through every command, every method of the API, and Tab."""

import contextlib
import shlex
from pathlib import Path

import pytest
from click.shell_completion import ShellComplete

import roland_cli
from roland_cli.cli.main import roland as group
from roland_cli.errors import UsageError
from roland_cli.live.opening import Opening
from roland_cli.registry.catalog import find_device
from roland_cli.reporter import Reporter
from roland_cli.session import Session
from roland_cli.settings import Options
from roland_cli.transaction.interactive import interactive_batch
from roland_cli.transaction.transaction import OnFailure

SLOT = "user.patch.A12"
SLOT_WORDS = [SLOT, "USER.Patch.a12", "patch.A12", "A12", "a12", "Warm Pad", "warm pad"]
PARAMETER_WORDS = {
    "patch.cutoff_frequency": "patch.cutoff_frequency",
    "patch.cutoff": "patch.cutoff_frequency",
    "cutoff": "patch.cutoff_frequency",
    "osc1.coarse_tune": "patch.osc1.coarse_tune",
    "A12.level": f"{SLOT}.level",
    "patch.A12.level": f"{SLOT}.level",
    f"{SLOT}.level": f"{SLOT}.level",
}
slot_words = pytest.mark.parametrize("word", SLOT_WORDS)
parameter_words = pytest.mark.parametrize(("word", "path"), PARAMETER_WORDS.items())


@pytest.fixture
def synth(sim):
    """An SH-32 whose slot A12 alone has level 12, and is called Warm Pad. Gives a function that reads a level."""
    sim("set sh32 patch.level 12")
    sim("store sh32 user.patch.A12 --name 'Warm Pad' --yes")
    sim("set sh32 patch.level 99")
    return lambda path: int(sim(f"get sh32 {path}.level").out)


# A command, and the place that then holds the level of A12, or else A12's new level.
READERS = {
    "select sh32 WORD": "patch",
    "copy sh32 WORD B11 --yes": "user.patch.B11",
    "swap sh32 WORD B11 --yes": "user.patch.B11",
    "swap sh32 B11 WORD --yes": "user.patch.B11",
    "move sh32 WORD A14 --yes": "user.patch.A14",
}
WRITERS = {
    "store sh32 WORD --yes": 99,
    "copy sh32 patch WORD --yes": 99,
    "restore sh32 playing.syx --to WORD --yes": 99,
    "init sh32 WORD --yes": 100,
    "move sh32 A11 WORD --yes": 100,
}


def filled(line, word):
    return line.replace("WORD", shlex.quote(word))


@slot_words
@pytest.mark.parametrize("line", READERS)
def test_a_command_takes_a_slots_sound(sim, synth, line, word):
    sim(filled(line, word))
    assert synth(READERS[line]) == 12


@slot_words
@pytest.mark.parametrize("line", WRITERS)
def test_a_command_writes_a_slot(sim, synth, line, word):
    sim("dump sh32 patch -o playing.syx")
    sim(filled(line, word))
    assert synth(SLOT) == WRITERS[line]


@slot_words
@pytest.mark.parametrize(
    "line",
    [
        "get sh32 WORD",
        "dump sh32 WORD -o -",
        "list sh32 WORD",
        "diff sh32 WORD patch",
        "diff sh32 patch WORD",
        "list sh32 WORD --format csv",
        "audition sh32 WORD --seconds 0.01",
        "morph sh32 WORD B11 --to patch --dry-run",
        "morph sh32 patch B11 --to WORD --dry-run",
        "set sh32 performance.part1.sound WORD --dry-run",
        "randomize sh32 WORD --seed 1 --dry-run",
        "library add --device sh32 WORD --json",
    ],
)
def test_a_command_prints_what_it_does_for_the_whole_path(sim, synth, line, word):
    expected = sim(filled(line, SLOT)).out
    assert expected and sim(filled(line, word)).out == expected


@pytest.mark.parametrize("word", SLOT_WORDS[:5])
def test_a_slot_in_a_file(sim, synth, word):
    sim("dump sh32 user.patch.A11-A13 -o bank.syx")
    sim(f"restore sh32 bank.syx:{word} --to patch")
    assert synth("patch") == 12
    sim(f"restore sh32 bank.syx --from {word} --to B11 --yes")
    assert synth("user.patch.B11") == 12
    assert sim(f"get sh32 {word}.level --file bank.syx").out == "12\n"


@slot_words
def test_the_api_takes_a_slot(sim, synth, word):
    sim(f"dump sh32 {SLOT} -o expected.syx")
    with roland_cli.open_instrument("sh32") as unit:
        assert unit.get_all(word)[f"{SLOT}.level"] == 12
        unit.dump("slot.syx", word)
        assert Path("slot.syx").read_bytes() == Path("expected.syx").read_bytes()
        assert [change["path"] for change in unit.diff(word, "patch")["differences"]] == [f"{SLOT}.level"]
        assert len(roland_cli.open_library().add(word, instrument=unit)) <= 1
        unit.copy(word, "B11", overwrite=True)
        assert unit.get("B11.level") == 12
        unit.undo()
        assert unit.select(word) and unit.get("level") == 12
        unit.set("level", 50)
        unit.store(word, overwrite=True)
        assert unit.get(f"{SLOT}.level") == 50


@slot_words
def test_the_api_swaps_and_restores_a_slot(sim, synth, word):
    sim("dump sh32 patch -o playing.syx")
    with roland_cli.open_instrument("sh32") as unit:
        unit.swap(word, "B11", overwrite=True)
        assert unit.get("B11.level") == 12
        unit.undo()
        unit.restore("playing.syx", target=word, overwrite=True)
        assert unit.get(f"{SLOT}.level") == 99
        unit.dump("bank.syx", "A11-A13")
        unit.restore(f"bank.syx:{SLOT}", target="B12", overwrite=True)
        assert unit.get("B12.level") == 99


@parameter_words
def test_a_parameter_everywhere(sim, word, path):
    assert sim(f"set sh32 {word} 5 --yes --json").json["changes"][0]["path"] == path
    assert int(sim(f"get sh32 {word}").out) == 5
    sim("apply sh32 - --yes", stdin=f"{word} = 6".encode())
    assert sim(f"params sh32 {word}").out.startswith(f"{path}\t")
    with roland_cli.open_instrument("sh32") as unit:
        assert unit.get(word) == 6
        unit.set(word, 7, overwrite=True)
        assert unit.get_all(word) == {path: 7}


@pytest.mark.parametrize("word", ["user.patch.A11-A13", "patch.A11-A13", "A11-A13", "a11-a13"])
def test_arrange_takes_a_stretch_of_a_bank(sim, synth, word):
    sim(f"arrange sh32 {word} --order - --yes", stdin=b"A12")
    assert synth("user.patch.A11") == 12


@pytest.mark.parametrize(
    ("word", "path"), [*PARAMETER_WORDS.items(), *((word, f"{SLOT}.level") for word in SLOT_WORDS)]
)
def test_edit_opens_what_a_word_means(sim, synth, monkeypatch, word, path):
    shown = []
    monkeypatch.setattr("roland_cli.cli.text_editor.run_editor", lambda file, _: shown.append(file.read_text()))
    sim(filled("edit sh32 WORD", word))
    assert f"\n{path} = " in shown[0]


@pytest.mark.parametrize(("word", "path"), (PARAMETER_WORDS | dict.fromkeys(SLOT_WORDS, SLOT)).items())
def test_the_panel_opens_what_a_word_means(synth, word, path):
    with contextlib.closing(Session(find_device("sh32"), Options(sim=True), Reporter())) as session:
        opening = Opening(session, word)
        with interactive_batch(session, "panel", OnFailure.KEEP_PROGRESS) as writing:
            buffer = opening(writing).item
    assert f"{(opening.slot or buffer).path}.{opening.start_at}".rstrip(".") == path


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("set sh32 cutoff_f", "cutoff_frequency"),
        ("set sh32 A12.lev", "A12.level"),
        ("get sh32 patch.A12.lev", "patch.A12.level"),
        ("set sh32 filter_type B", "BPF"),
        ("set sh32 A12.filter_type B", "BPF"),
    ],
)
def test_tab_offers_the_short_forms(typed, offered):
    assert offered in complete(typed)


def complete(typed):
    *before, last = typed.split(" ")
    return [item.value for item in ShellComplete(group, {}, "roland", "").get_completions(before, last)]


def test_get_without_a_path_shows_the_playing_sound(sim):
    assert sim("get sh32").out == sim("get sh32 patch").out


def test_the_mc808s_display_has_128_patches_to_a_letter(sim):
    assert sim("select mc808 B005").out.startswith("Selected user.patch.133 ")
    assert sim("select mc808 A005").out.startswith("Selected user.patch.5 ")


def test_a_number_means_a_slot_of_the_playing_sounds_kind(sim):
    sim("set brisa tone.name Mine")
    sim("store brisa 5 --yes")
    assert sim("get brisa user.tone.5.name").out == "Mine\n"


def test_a_path_wins_over_a_sounds_name(sim):
    sim("set jv1080 user.patch.3.name patch user.patch.3.level 3 --yes")
    assert sim("get jv1080 patch").lines[0].startswith("patch.")


def test_a_misspelt_word_gets_the_same_advice_everywhere(sim):
    printed = sim("set sh32 cutof_frequency 5", status=2).err
    with roland_cli.open_instrument("sh32") as unit, pytest.raises(UsageError) as raised:
        unit.set("cutof_frequency", 5)
    assert "cutoff_frequency" in printed and str(raised.value) in printed


def test_part_is_refused_where_it_would_mean_nothing(sim):
    assert "--part" in sim("set sh32 patch.level 5 --part 2", status=2).err
    assert sim("get sh32 patch.level").out == "100\n"


def test_a_files_only_sound_is_the_one_that_a_bare_parameter_means(sim):
    sim("dump sh32 A12 -o one.syx")
    sim("dump sh32 A12-A13 -o two.syx")
    assert sim("set sh32 level 7 --file one.syx").out == f"{SLOT}.level: 100 -> 7\n"
    assert "user.patch.A13" in sim("set sh32 level 7 --file two.syx", status=2).err


@pytest.mark.parametrize("text", ["warm", "*pad", "*RM P*", "w*d"])
def test_the_library_finds_a_name_by_a_part_or_a_glob(sim, synth, text):
    assert "Warm Pad" in sim(f"library find '{text}'").out
    assert not sim(f"library find '{text}x'").out


def test_a_misspelt_parameter_of_a_part_gets_advice_that_works_with_part(sim):
    said = sim("set mc808 cutoff 3 --part 2", status=2).err
    assert "No 'cutoff' in part2.patch. Did you mean cutoff_offset or tone1.tvf_cutoff_frequency" in said
    assert sim("set mc808 tone1.tvf_cutoff_frequency 3 --part 2").out.startswith("part2.patch.tone1.")


def test_a_slot_that_is_not_there_gets_a_list_of_those_that_would_do(sim):
    said = sim("copy jv1080 patch 500", status=2).err
    assert "The JV-1080 has no slot 500. There is user.patch.1-128" in said and "performance" not in said
