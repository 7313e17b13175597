"""Arpeggios and rhythm styles from MIDI clips, and as clips. At 96 ticks a beat, a sixteenth has 24."""

from pathlib import Path

import mido
import pytest

from roland_cli.api import open_instrument


def clip(name, *notes, end=0):
    """Each note is its start, its length, its key and its velocity."""
    events = [(start, mido.Message("note_on", note=key, velocity=force)) for start, _, key, force in notes]
    events += [(start + length, mido.Message("note_on", note=key, velocity=0)) for start, length, key, _ in notes]
    events += [(0, mido.MetaMessage("set_tempo", tempo=333_333))]
    events += [(end, mido.MetaMessage("end_of_track"))] if end else []
    song = mido.MidiFile(ticks_per_beat=96)
    track, now = song.add_track(), 0
    for tick, message in sorted(events, key=lambda event: event[0]):
        track.append(message.copy(time=tick - now))
        now = tick
    song.save(name)


def line(sim, place, count=6):
    return list(sim(f"get sh32 {place} --json").json.values())[: count + 1]


@pytest.fixture
def sixteenths(sim):
    sim("set sh32 patch.grid_type 1/16")


def test_a_clip_is_quantised_to_the_grid_and_can_be_undone(sim, sixteenths):
    clip("riff.mid", (3, 68, 48, 100), (70, 5, 36, 64), (98, 20, 48, 127))
    assert "grid of 1/16" in sim("restore sh32 riff.mid --to arpeggio").err
    assert line(sim, "arpeggio.note1") == [36, "REST", "REST", "REST", 64, "REST", "REST"]
    assert line(sim, "arpeggio.note2") == [48, 100, "TIE", "TIE", "REST", 127, "REST"]
    assert line(sim, "arpeggio.note3", 1) == [128, "REST"] and sim("get sh32 arpeggio.length").out == "16\n"
    sim("undo sh32")
    assert line(sim, "arpeggio.note1", 4) == [60, *["REST"] * 4]
    sim("set sh32 patch.grid_type 1/8")
    sim("restore sh32 riff.mid --to arpeggio")
    assert line(sim, "arpeggio.note2", 3) == [48, 100, "REST", 127]


@pytest.mark.parametrize("grid", ["1/4", "1/12", "1/16", "1/24"])
def test_a_pattern_comes_back_from_its_own_clip(sim, grid):
    sim(f"set sh32 patch.grid_type {grid}")
    steps = "arpeggio.note1.grid2 9 arpeggio.note1.grid3 90 arpeggio.note1.grid4-7 TIE"
    sim(
        f"set sh32 arpeggio.length 7 arpeggio.note2-16.original_note OFF {steps}".replace(
            "grid4-7", "grid4,grid5,grid6,grid7"
        )
    )
    before = sim("get sh32 arpeggio").out
    with open_instrument("sh32", sim=True) as synth:
        synth.dump("own.mid", "arpeggio", notes=True)
    sim("init sh32 arpeggio")
    sim("restore sh32 own.mid --to arpeggio")
    assert sim("get sh32 arpeggio").out == before


def test_what_has_no_room_is_told(sim):
    notes = [(384 + 24 * step, 20, 40 + step % 17, 80) for step in range(35)]  # from the second bar on
    clip("long.mid", *notes)
    told = sim("restore sh32 long.mid --to user.rhythm_style.11 --yes").err
    assert "Left out 3 notes after step 32" in told and "Left out G#3" in told
    assert line(sim, "user.rhythm_style.11.note1", 1) == [40, 80]


def test_bad_input_changes_nothing(sim):
    clip("riff.mid", (0, 20, 48, 100), (24, 20, 50, 100))
    Path("cut.mid").write_bytes(Path("riff.mid").read_bytes()[:-6])
    assert "With --to" in sim("restore sh32 riff.mid", status=2).err
    assert "has no steps" in sim("restore sh32 riff.mid --to patch", status=2).err
    assert "damaged" in sim("restore sh32 cut.mid --to arpeggio", status=1).err
    assert "only rests" in sim("dump sh32 arpeggio --notes -o empty.mid", status=2).err
    assert "ends in .mid" in sim("dump sh32 arpeggio --notes -o riff.syx", status=2).err
    assert not sim("undo sh32 --list --json").json and not Path("empty.mid").exists()
