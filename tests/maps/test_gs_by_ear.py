"""Our GS messages, heard through TiMidity++: a receiver that shares nothing with our maps."""

import array
import cmath
import math
import subprocess
import sys
import wave
from pathlib import Path

import pytest

from docs.listen import SAMPLE_RATE, note, render
from tests.support import ROOT, dt1, split

RESET = bytes.fromhex("F0 41 10 42 12 40 00 7F 00 41 F7")
FLUTE = 73
A4, A_SHARP_4, A5 = 440.0, 466.16, 880.0


class Audio:
    def __init__(self, path):
        with wave.open(str(path)) as file:
            self.samples = array.array("h", file.readframes(file.getnframes()))

    def part(self, start=0.32, end=0.77, sides=(0, 1)):
        frames = range(int(start * SAMPLE_RATE), int(end * SAMPLE_RATE))
        return [sum(self.samples[2 * frame + side] for side in sides) for frame in frames]

    def decibels(self, **where):
        part = self.part(**where)
        return 10 * math.log10(1e-3 + sum(sample**2 for sample in part) / len(part))

    def strength(self, hertz):
        turn = -2j * math.pi * hertz / SAMPLE_RATE
        return abs(sum(sample * cmath.exp(turn * at) for at, sample in enumerate(self.part())))

    def lowest_of(self, *pitches):
        """The lowest of these pitches that is in the sound. A flute's overtones are there too."""
        strengths = {
            pitch: max(self.strength(pitch * 2 ** (cents / 1200)) for cents in (-8, -4, 0, 4, 8)) for pitch in pitches
        }
        return min(pitch for pitch, strength in strengths.items() if strength > max(strengths.values()) / 5)


@pytest.fixture
def hear(needs, roland):
    """Plays one note of a flute after the messages of a `set`, or after given ones."""
    needs("timidity")

    def play(edits="", channel=1, key=69, messages=()):
        sent = [bytes.fromhex(line) for line in roland(f"set gs {edits} --dry-run").lines] if edits else messages
        events = [(0.0, RESET), (0.05, bytes([0xBF + channel, FLUTE])), *((0.1, each) for each in sent)]
        render([*events, *note(channel, key, 0.2, 0.6)], 2.0, Path("heard.wav"))
        return Audio("heard.wav")

    return play


def test_level_and_master_volume(hear):
    plain = hear().decibels()
    assert plain > 40
    assert -22 < hear("part1.level 32").decibels() - plain < -14
    assert -26 < hear("system.master_volume 32").decibels() - plain < -10


def test_pan(hear):
    for pan, near, far in (("L63", 0, 1), ("63R", 1, 0)):
        audio = hear(f"part1.pan {pan}")
        assert audio.decibels(sides=[near]) - audio.decibels(sides=[far]) > 15


def test_key_shift_and_tuning(hear):
    pitches = A4, A_SHARP_4, A5
    assert hear().lowest_of(*pitches) == A4
    assert hear("part1.key_shift +12").lowest_of(*pitches) == A5
    assert hear("system.master_tune +100").lowest_of(*pitches) == A_SHARP_4


def test_a_rhythm_part_sounds_as_part_10_does(hear):
    def fading(audio):
        return audio.decibels(start=0.2, end=0.3) - audio.decibels(start=0.65, end=0.75)

    flute, drum, tenth = hear(key=38), hear("part1.rhythm MAP1", key=38), hear(channel=10, key=38)
    assert fading(flute) < 6 < 15 < fading(drum) == pytest.approx(fading(tenth), abs=3)


def test_reverb_type_and_send(hear):
    def tail(edits):
        return hear(edits).decibels(start=0.95, end=1.3)

    hall = tail("reverb.type 'Hall 2' part1.reverb_send 127")
    assert hall - tail("reverb.type 'Room 1' part1.reverb_send 127") > 6
    assert hall - tail("reverb.type 'Hall 2' part1.reverb_send 0") > 6


def test_another_part_stays_as_it_was(hear):
    assert hear("part2.level 32 part2.pan L63 part10.key_shift +12 part11.rhythm MAP1").samples == hear().samples


@pytest.mark.parametrize("part", [9, 10, 11, 16])
def test_parts_are_numbered_as_their_channels(hear, part):
    where = {"start": 0.2, "end": 0.4}
    plain, soft = (hear(edits, channel=part, key=57).decibels(**where) for edits in ("", f"part{part}.level 32"))
    assert plain - soft > 14


def test_a_restore_is_heard_whole_where_one_joined_message_would_not_be(hear, sim):
    sim("set gs part1.key_shift +12 part1.level 32")
    sim("dump gs part1 -o part.syx")
    plain = hear()
    restored = hear(messages=[each for each in split(Path("part.syx").read_bytes()) if each[7]])  # but for the tone
    joined = hear(messages=[dt1("40 11 16", [0x4C, 8, 0, 32], "42")])
    assert restored.lowest_of(A4, A5) == joined.lowest_of(A4, A5) == A5
    assert restored.decibels() < plain.decibels() - 12 < joined.decibels()


def test_make_listen(needs):
    needs("timidity")
    printed = subprocess.run([sys.executable, ROOT / "docs/listen.py", "out"], capture_output=True, text=True).stdout
    before, after = Audio("out/before.wav"), Audio("out/after.wav")
    assert "$ roland set gs" in printed and before.samples != after.samples
    assert min(audio.decibels(start=0.3, end=8) for audio in (before, after)) > 40
