"""A MIDI file as a DAW's clip: its notes, timed in beats."""

import io
from typing import NamedTuple

from roland_cli.errors import FileError
from roland_cli.files.formats.mid import TICKS_A_BEAT, find_header, read_midi
from roland_cli.sysex.status import NOTE_OFF, NOTE_ON


class Note(NamedTuple):
    """One note of a clip."""

    start: float
    end: float
    key: int
    velocity: int


class Clip(NamedTuple):
    """Some notes, in the order of their starts, and the beat at which the clip ends."""

    notes: list[Note]
    end: float


def has_only_notes(data: bytes) -> bool:
    """Return whether a file is a MIDI file that has events, but no SysEx."""
    stream = read_midi(data) if find_header(data) is not None else None
    return bool(stream and stream.ignored and not stream.frames)


def read_clip(data: bytes, name: str) -> Clip:
    """Return the notes of all tracks and channels. Raises FileError if the file is damaged, or has none."""
    if find_header(data) is None:
        raise FileError(f"{name} is no MIDI file.")
    stream = read_midi(data, every_event=True, in_beats=True)
    if stream.damage:
        raise FileError(f"{name} is damaged, so notes may be missing. `roland inspect` tells where.")
    notes: list[Note] = []
    held: dict[tuple[int, int], int] = {}  # each sounding note's place in the list, by its channel and key
    for frame, beat in zip(stream.frames, stream.times, strict=True):
        status, *values = frame.data
        if status & 0xF0 not in (NOTE_ON, NOTE_OFF) or max(values) > 127:
            continue
        key, velocity = values
        if (place := held.pop((status & 15, key), None)) is not None:
            notes[place] = notes[place]._replace(end=beat)
        if status & 0xF0 == NOTE_ON and velocity:
            held[status & 15, key] = len(notes)
            notes.append(Note(beat, beat, key, velocity))
    if not notes:
        raise FileError(f"{name} holds no notes.")
    return Clip(notes, stream.end)


def write_clip(clip: Clip, tempo: float | None) -> bytes:
    """Return a MIDI file that has a clip's notes on channel 1, and its tempo in BPM if that is known."""
    import mido

    song = mido.MidiFile(type=0, ticks_per_beat=TICKS_A_BEAT)
    track = song.add_track()
    if tempo:
        track.append(mido.MetaMessage("set_tempo", tempo=mido.bpm2tempo(tempo)))
    events = [(note.start, mido.Message("note_on", note=note.key, velocity=note.velocity)) for note in clip.notes]
    events += [(note.end, mido.Message("note_off", note=note.key)) for note in clip.notes]
    events.append((clip.end, mido.MetaMessage("end_of_track")))
    now = 0
    for beat, message in sorted(events, key=lambda event: event[0]):
        tick = round(beat * TICKS_A_BEAT)
        track.append(message.copy(time=tick - now))
        now = tick
    song.save(file=(output := io.BytesIO()))
    return output.getvalue()
