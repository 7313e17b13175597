"""play, and audition with and without keys."""

import functools
from pathlib import Path

import pytest

from roland_cli.lookup.sound_lists import find_sounds
from roland_cli.operations.audition import audition
from roland_cli.operations.play import play
from roland_cli.transaction.snapshot import history_of
from roland_cli.tui.audition import Audition
from tests.support import DEVICES, dt1
from tests.tui.rig import CUTOFF, Rig, panel, piloted


def test_notes_and_chords(roland):
    played = roland("play sh32 C4 C4+E4+G4 --channel 3 --velocity 64 --dry-run").lines
    assert played == ["92 3C 40", "82 3C 40", "92 3C 40", "92 40 40", "92 43 40", "82 3C 40", "82 40 40", "82 43 40"]


def test_the_channel_that_listens_and_the_phrase_that_suits(sim):
    sim("set sh32 system.patch_receive_channel 5 patch.solo_switch SOLO performance.part2.receive_channel 9")
    assert sim("play sh32 --json").json == {"notes": ["C2", "C2", "C3", "C2", "D#2", "G2"], "channel": 5}
    assert sim("play sh32 A3 --part 2").out == "Played A3 on channel 9.\n"
    assert sim("play d110 C4 --part 3 --json").json["channel"] == 4


def test_a_wind_instrument_gets_breath(roland):
    played = roland("play brisa C4 --channel 1 --dry-run").lines
    assert played == ["B0 02 64", "90 3C 64", "80 3C 40", "B0 02 00"]


@pytest.mark.parametrize(
    ("words", "hint"),
    [
        ("play sh32 H4", "is no note"),
        ("play sh32 C4+", "is no note"),
        ("play sh32 --seconds nan", "nan"),
        ("play sh32 --part 9", "no part 9"),
        ("play sh32 --part 1 --channel 1", "not both"),
        ("play sh32 --file x.syx", "--file"),
        ("audition sh32", "Name a bank"),
        ("audition sh32 patch", "roland play"),
        ("audition sh32 nosuchsound", "no bank, slot or file"),
        ("audition sh32 A11 --keep-as good", "--keep-as"),
        ("panel sh32", "needs a terminal"),
        ("panel sh32 --dry-run", "--dry-run"),
    ],
)
def test_wrong_command_lines(sim, words, hint):
    assert hint in sim(words, status=2).err


def interrupt_at_the_first_note(rig):
    receive = rig.port.receive

    def interrupted(deadline):
        if rig.unit.hanging():
            rig.port.receive = receive
            raise KeyboardInterrupt
        return receive(deadline)

    rig.port.receive = interrupted


def test_ctrl_c_leaves_no_note_hanging():
    interrupt_at_the_first_note(rig := Rig())
    with pytest.raises(KeyboardInterrupt):
        play(rig.session, ["C4+E4", "G4"], None, 100)
    assert rig.unit.struck()[0] == 60 and not rig.unit.hanging()


def hear(rig, *sources):
    """The cutoff of what was in the buffer at the end of each sound's turn."""
    heard = []
    sounds = find_sounds(rig.session, sources, [])
    audition(rig.session, sounds, 1, lambda each: heard.append(each.fault or rig.byte(CUTOFF)))
    return heard


@pytest.fixture
def downloads(sim):
    Path("downloads").mkdir()
    for name, cutoff in (("dark", 10), ("warm", 20)):
        sim(f"set sh32 user.patch.B11.cutoff {cutoff}")
        sim(f"dump sh32 user.patch.B11 -o downloads/{name}.syx")
    Path("downloads/notes.txt").write_text("Have fun.", encoding="utf-8")


def test_a_stored_sound_is_selected_and_not_sent():
    rig = Rig()
    rig.on_the_unit(dt1("30 01 00 26", [1]), dt1("30 02 00 26", [2]), dt1("14 00 00 26", [77]), tells=False)
    before = rig.holds("patch", "system", "arpeggio", "chord")
    assert hear(rig, "user.patch.A12-A13") == [1, 2]
    last_note = max(at for at, each in enumerate(rig.unit.got) if each[0] == 0x90)
    assert not set(rig.written()) & set(rig.unit.got[:last_note]) and b"\xc0\x02" in rig.unit.got
    assert rig.holds("patch", "system", "arpeggio", "chord") == before and not history_of(rig.session).listing()


def test_a_folder_goes_to_the_edit_buffer_and_to_no_slot(downloads):
    rig = Rig()
    assert hear(rig, "downloads") == [10, 20] and rig.byte(CUTOFF) == 100
    assert {each[6] for each in rig.written()} <= {0x14, 0x17, 0x19} and "notes.txt" in rig.reporter.notes[0]


def test_the_edit_comes_back_after_ctrl_c(downloads):
    interrupt_at_the_first_note(rig := Rig())
    rig.on_the_unit(dt1("14 00 00 26", [77]), tells=False)
    with pytest.raises(KeyboardInterrupt):
        hear(rig, "downloads")
    assert rig.byte(CUTOFF) == 77 and rig.unit.struck() and not rig.unit.hanging()


def test_a_sound_that_does_not_arrive_is_not_called_heard(downloads):
    rig = Rig()
    rig.unit.stuck = [f"14 00 00 {offset:02X}" for offset in range(CUTOFF + 1)]
    assert all("cutoff" in fault for fault in hear(rig, "downloads"))


def test_without_a_terminal_each_sound_gets_a_line(sim, downloads):
    sim("library add downloads/dark.syx")
    lines = sim("audition sh32 downloads/warm.syx C11 dark --seconds 0.1").lines
    assert lines[0] == f"{Path('downloads/warm.syx')}\twarm" and lines[1].startswith("preset.patch.C11\t")
    assert lines[2].startswith("library ") and len(lines) == 3
    assert [each["verified"] for each in sim("audition sh32 downloads --json").json["sounds"]] == [True, True]


def test_a_patch_that_is_half_of_a_performance_goes_to_the_part_that_is_named(sim):
    sim("set jp8000 user.patch.A11.name Sweep")
    sim("dump jp8000 user.patch.A11 -o sweep.syx")
    rig, names = Rig("jp8000"), []
    sounds = find_sounds(rig.session, ["sweep.syx"], [])
    rig.session.options = rig.session.options._replace(part=2)
    audition(rig.session, sounds, 1, lambda _: names.append(rig.value("performance.lower.name")))
    channel = int(rig.value("performance.lower_part.midi_channel"))
    assert names == ["Sweep"] and {each[0] for each in rig.unit.got if each[0] >> 4 == 9} == {0x8F + channel}


@pytest.mark.parametrize("name", DEVICES)
def test_every_map_can_audition_a_slot(name):
    rig = Rig(name)
    banks = {(area.layout.name, area.preset): area for area in reversed(rig.device.areas) if area.select}
    slots = [list(rig.device.items_in(area))[-1] for area in list(banks.values())[-1:]]
    slots = [slot.path for slot in slots if not rig.device.may_be_silent(slot)]
    if not slots:
        pytest.skip("it has no bank that can be selected")
    heard = []
    audition(rig.session, find_sounds(rig.session, slots, []), 1, heard.append)
    assert [each.fault for each in heard if each.fault] == [] and rig.unit.struck() and not rig.unit.hanging()
    fresh, loaded = Rig(name).unit, [block for block in rig.unit.memory if rig.unit.answers_for(block.item)]
    assert [block for block in loaded if rig.unit.bytes_of(block) != fresh.bytes_of(block)] == []


@pytest.mark.parametrize(("last_key", "cutoff"), [("q", 77), ("ctrl+c", 77), ("enter", 10)])
def test_by_keys(sim, downloads, last_key, cutoff):
    rig = Rig()
    rig.on_the_unit(dt1("14 00 00 26", [77]), tells=False)
    sounds = find_sounds(rig.session, ["downloads"], [])

    @piloted
    async def listen():
        async with panel(rig.session, model=functools.partial(Audition, sounds=sounds, tag="keep")) as user:
            assert rig.byte(CUTOFF) == 10 and "1 of 2" in user.screen
            await user.press("n", "k")
            assert rig.byte(CUTOFF) == 20 and "kept warm" in user.screen
            await user.press("p")
            rig.unit.got.clear()
            await user.press("space")
            await user.until(rig.unit.struck)
            await user.pilot.press(last_key)

    listen()
    assert rig.byte(CUTOFF) == cutoff and not rig.unit.hanging()
    assert "warm" in sim("library find --tag keep").out and "dark" not in sim("library find").out
