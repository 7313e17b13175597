"""What `make listen` runs: a tune is played by TiMidity++ before and after a few `roland set` commands."""

import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

import mido

SAMPLE_RATE = 22050
SAMPLES = Path("/etc/timidity/freepats.cfg")  # where Debian has them; elsewhere, TiMidity++ uses its own
_TICKS = 1000  # in a second
_EIGHTH = 0.25  # seconds
_COMMANDS = [
    "set gs part1.sound Flute part1.key_shift +12 part1.pan L40 part1.reverb_send 110",
    "set gs part2.sound 'Acoustic Bs.' part2.key_shift -12 part2.pan 30R",
    "set gs part3.rhythm MAP1 part3.level 90",
    "set gs reverb.type 'Hall 1' reverb.time 90",
]
# The notes of each channel, an eighth each. 0 is a rest.
_TUNE = [
    [64, 67, 69, 0, 72, 69, 67, 64, 62, 64, 67, 0, 64, 62, 60, 0] * 2,
    [45, 0, 52, 0, 53, 0, 48, 0, 55, 0, 50, 0, 48, 55, 48, 0] * 2,
    [36, 42, 38, 42, 36, 36, 38, 42] * 4,
]

Event = tuple[float, bytes]  # a message, after its time in seconds


def messages_of(command: str) -> list[bytes]:
    """Return the messages that a `roland` command would send."""
    line = [sys.executable, "-m", "roland_cli", *shlex.split(command), "--dry-run"]
    printed = subprocess.run(line, capture_output=True, text=True, check=True).stdout
    return [bytes.fromhex(message) for message in printed.splitlines()]


def note(channel: int, number: int, start: float, seconds: float) -> list[Event]:
    """Return the events of one note, on a channel from 1 to 16."""
    return [(start, bytes([0x8F + channel, number, 100])), (start + seconds, bytes([0x7F + channel, number, 0]))]


def render(events: Iterable[Event], seconds: float, output: Path) -> None:
    """Have TiMidity++ play the events into a stereo WAV file of at least this length."""
    track = mido.MidiTrack()
    now = 0
    silence = (seconds, bytes([0xBF, 7, 100]))  # so that the file does not end with its last note
    for time, message in sorted([*events, silence], key=lambda event: event[0]):
        tick = round(time * _TICKS)
        track.append(mido.Message.from_bytes(message, time=tick - now))
        now = tick
    with tempfile.TemporaryDirectory() as folder:
        song = Path(folder) / "song.mid"
        mido.MidiFile(ticks_per_beat=_TICKS // 2, tracks=[track]).save(song)
        samples = ["-c", str(SAMPLES)] if SAMPLES.is_file() else []
        options = ["--preserve-silence", "-s", str(SAMPLE_RATE), "-Ow", "--output-stereo", "-o", str(output)]
        subprocess.run(["timidity", *samples, *options, str(song)], capture_output=True, check=True)


def _tune() -> list[Event]:
    return [
        event
        for channel, numbers in enumerate(_TUNE, 1)
        for step, number in enumerate(numbers, 1)
        for event in (note(channel, number, step * _EIGHTH, 0.9 * _EIGHTH) if number else [])
    ]


def main(folder: Path) -> None:
    if not shutil.which("timidity"):
        raise SystemExit("This needs TiMidity++. On Debian or Ubuntu: sudo apt-get install timidity freepats")
    folder.mkdir(exist_ok=True)
    reset = messages_of("set gs reset.mode GS-RESET")
    edits = []
    for command in _COMMANDS:
        print(f"$ roland {command}")
        edits += messages_of(command)
    seconds = len(_TUNE[0]) * _EIGHTH + 2
    for name, setup in (("before", reset), ("after", reset + edits)):
        render([*((0.0, message) for message in setup), *_tune()], seconds, folder / f"{name}.wav")
    print(f"Play {folder / 'before.wav'}, in which three parts are pianos, and then {folder / 'after.wav'}.")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["ROLAND_HOME"] = home  # the user's settings must not reach for a port
        main(Path(sys.argv[1]))
