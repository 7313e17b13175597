import json
from pathlib import Path

from roland_cli.transaction import history


def level(sim):
    return sim("get sh32 patch.level").out.strip()


def test_an_undo_can_be_undone_and_older_writes_reached(sim):
    sim("undo sh32", status=1)
    for number in (1, 2, 3):
        sim(f"set sh32 patch.level {number}")
    assert [sim("undo sh32").status + int(level(sim)) for _ in range(2)] == [2, 3]
    listed = sim("undo sh32 --list --json").json
    assert [(entry["number"], entry["command"]) for entry in listed][1:3] == [(4, "undo 3"), (3, "set patch.level 3")]
    sim("undo sh32 2 --and-later")
    assert level(sim) == "1"
    assert "1 to 6" in sim("undo sh32 9", status=2).err


def test_it_asks_if_the_target_has_changed_and_keeps_later_edits(sim):
    sim("set sh32 patch.level 1")
    sim("set sh32 patch.resonance 50 --send-only")
    assert "patch.resonance" in sim("undo sh32", status=2).err
    sim("undo sh32", answer="n", status=1)
    assert level(sim) == "1"
    sim("undo sh32", answer="y")
    assert sim("get sh32 patch.level,resonance --json").json == {"patch.level": 100, "patch.resonance": 50}


def test_histories_are_apart(sim):
    sim("dump sh32 patch -o a.syx")
    sim("dump sh32 patch -o b.syx")
    sim("set sh32 patch.level 1 --file a.syx")
    sim("set mc808 part1.patch.level 1")
    for words in ("undo sh32", "undo sh32 --file b.syx"):
        assert "Nothing to undo" in sim(words, status=1).err


def test_the_history_is_bounded(sim, monkeypatch):
    monkeypatch.setattr(history, "MOST_ENTRIES", 3)
    for number in range(5):
        sim(f"set sh32 patch.level {number}")
    assert [entry["number"] for entry in sim("undo sh32 --list --json").json] == [5, 4, 3]
    monkeypatch.setattr(history, "MOST_BYTES", 1)
    sim("set sh32 patch.level 9")
    assert len(sim("undo sh32 --list --json").json) == 1


def test_a_damaged_or_newer_entry_is_reported(sim, home):
    sim("set sh32 patch.level 1")
    (entry,) = Path(home, "history").rglob("*.json")
    entry.write_text(json.dumps(json.loads(entry.read_text()) | {"format": 3}))
    assert "newer" in sim("undo sh32", status=1).err
    entry.write_text("{")
    assert "damaged" in sim("undo sh32", status=1).err
    sim("set sh32 patch.level 2")
    sim("undo sh32")
    assert level(sim) == "1"


def test_the_list_shows_a_condition(sim):
    sim("set sh32 A11-A12.level 5 --where 'cutoff>3'")
    assert sim("undo sh32 --list").lines[0].endswith("set A11-A12.level 5 --where cutoff>3")


def test_a_second_undo_says_what_came_back_and_how_to_go_further(sim):
    sim("set sh32 patch.level 1")
    sim("set sh32 patch.level 2")
    sim("undo sh32")
    said = sim("undo sh32").err
    assert "`set patch.level 2` is in effect again" in said
    sim(said.split("`roland ")[1].partition("`")[0])
    assert sim("get sh32 patch.level").out == "100\n"
