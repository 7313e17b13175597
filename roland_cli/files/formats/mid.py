"""Standard MIDI Files. mido writes them; it cannot join SysEx that is split over events, so we read them ourselves."""

import bisect
import io
import itertools
import math
from collections.abc import Iterable, Iterator

from roland_cli.errors import plural
from roland_cli.files.stream import Stream
from roland_cli.sysex.framing import Frame, Framer, data_length
from roland_cli.sysex.numbers import wire_time

_HEADER = b"MThd\0\0\0"
_HEADER_WITHIN = 4096  # MacBinary and the like put something before it
_USUAL_TEMPO = 500_000  # microseconds a beat
_A_SECOND = 1_000_000  # at this tempo, seconds are beats
TICKS_A_BEAT = 480
_DROP_FRAME_RATE = 30_000 / 1001  # what the header's 29 stands for
_LONGEST_WAIT = (1 << 28) - 1  # ticks

_META = 0xFF
_SET_TEMPO = b"\x51"
_END_OF_TRACK = b"\x2f"


def find_header(data: bytes) -> int | None:
    """Return where the MIDI file in these bytes begins, or None if there is none."""
    position = 12 if data[:4] == b"RIFF" and data[8:12] == b"RMID" else len(data)
    while position + 8 <= len(data):
        if data.startswith(b"data", position) and data.startswith(_HEADER, position + 8):
            return position + 8
        length = int.from_bytes(data[position + 4 : position + 8], "little")
        position += 8 + length + length % 2
    found = data.find(_HEADER, 0, _HEADER_WITHIN)
    return None if found < 0 else found


class _Track:
    def __init__(self, data: bytes, start: int, end: int, tick: int) -> None:
        self.data = data
        self.position = start
        self.end = end
        self.tick = tick
        self.others = 0
        self.tempos: list[tuple[int, int]] = []
        self._framer = Framer()
        self._running_status = 0
        self._sysex_start: int | None = None  # where the unfinished message began

    def _take(self, count: int) -> bytes:
        if self.position + count > self.end:
            raise ValueError("the track ends in the middle of an event")
        self.position += count
        return self.data[self.position - count : self.position]

    def _quantity(self) -> int:
        number = 0
        for _ in range(4):
            byte = self._take(1)[0]
            number = number << 7 | byte & 127
            if byte < 128:
                return number
        raise ValueError("a length has more than four bytes")

    def frames(self, every_event: bool) -> Iterator[Frame]:
        """Yield the track's SysEx messages, and with `every_event` its channel messages too.

        Raises ValueError where the track stops making sense.
        """
        while self.position < self.end:
            self.tick += self._quantity()
            offset = self.position
            status = self._take(1)[0]
            if status == _META:
                is_last = self._read_meta_event()
                if is_last:
                    break
            elif status in (0xF0, 0xF7):
                yield from self._read_sysex_event(status, offset)
            else:
                message = self._read_channel_event(status)
                if every_event:
                    yield Frame(message, offset)
        for frame in self._framer.flush():
            yield frame._replace(offset=self._sysex_start or 0)

    def _read_meta_event(self) -> bool:
        """Note a tempo, and return whether the track ends here. SysEx behind an end mark is still read."""
        kind = self._take(1)
        body = self._take(self._quantity())
        if kind == _SET_TEMPO and len(body) == 3:
            self.tempos.append((self.tick, int.from_bytes(body, "big")))
        return kind == _END_OF_TRACK and self.data.find(0xF0, self.position, self.end) < 0

    def _read_sysex_event(self, status: int, offset: int) -> Iterator[Frame]:
        """Yield the messages that this event completes. One message may be spread over several events."""
        body = self._take(self._quantity())
        piece = b"\xf0" + body if status == 0xF0 and not body.startswith(b"\xf0") else body
        for frame in self._framer.feed(piece):
            if frame.data[0] == 0xF0:
                yield frame._replace(offset=offset if self._sysex_start is None else self._sysex_start)
                self._sysex_start = None
        if self._sysex_start is None and piece.rfind(0xF0) > piece.rfind(0xF7):
            self._sysex_start = offset

    def _read_channel_event(self, first_byte: int) -> bytes:
        """Return a channel message, with its status byte even where the file leaves that out."""
        if first_byte > 0xF0 or (first_byte < 0x80 and not self._running_status):
            raise ValueError(f"an event cannot start with {first_byte:02X}")
        if first_byte >= 0x80:
            self._running_status = first_byte
        else:
            self.position -= 1  # the byte was data, under the status before
        values = self._take(data_length(self._running_status))
        self.others += 1
        return bytes([self._running_status]) + values


class _Clock:
    """From ticks to seconds, by the tempo changes of all tracks, or by the header's frames of film."""

    def __init__(self, division: bytes, tempos: list[tuple[int, int]]) -> None:
        self._ticks = [0]
        self._seconds = [0.0]
        if division[0] >= 0x80:
            frames = 256 - division[0]
            self._rates = [1 / ((_DROP_FRAME_RATE if frames == 29 else frames) * max(1, division[1]))]
            return
        ticks_a_beat = int.from_bytes(division, "big") or TICKS_A_BEAT
        self._rates = [_USUAL_TEMPO / 1e6 / ticks_a_beat]
        for tick, tempo in sorted(tempos, key=lambda change: change[0]):
            self._seconds.append(self.seconds(tick))
            self._ticks.append(tick)
            self._rates.append(tempo / 1e6 / ticks_a_beat)

    def seconds(self, tick: int) -> float:
        last = bisect.bisect_right(self._ticks, tick) - 1
        return self._seconds[last] + (tick - self._ticks[last]) * self._rates[last]


def read_midi(data: bytes, every_event: bool = False, *, in_beats: bool = False) -> Stream:
    """Return the SysEx messages of a MIDI file. With `every_event`, the frames also hold notes and controllers.

    Their times are seconds, or with `in_beats` quarter notes.
    """
    stream = Stream()
    position = find_header(data) or 0
    header = data[position + 8 : position + 14].ljust(6, b"\0")
    in_sequence = header[:2] == b"\0\2"
    promised = max(1, int.from_bytes(header[2:4], "big"))
    timed: list[tuple[int, Frame]] = []
    tempos: list[tuple[int, int]] = []
    cut_at = []
    tracks = others = first_tick = last_tick = 0
    while position + 8 <= len(data):
        start = position + 8
        kind = data[position : position + 4]
        end = start + int.from_bytes(data[position + 4 : start], "big")
        if kind == b"MTrk":
            track = _Track(data, start, min(end, len(data)), first_tick)
            tracks += 1
            try:
                for frame in track.frames(every_event):
                    timed.append((track.tick, frame))
                if end > len(data):
                    raise ValueError("the file ends before the track does")
            except ValueError as error:
                stream.report(f"track {tracks} at byte {track.position}", str(error))
                cut_at += timed[-1:]
            others += track.others
            last_tick = max(last_tick, track.tick)
            if in_sequence:  # each track is a song of its own, and starts at the usual tempo
                tempos.append((first_tick, _USUAL_TEMPO))
            tempos += track.tempos
            first_tick = track.tick if in_sequence else 0
        position = end
    if tracks < promised:
        stream.report(f"byte {len(data)}", f"the file should have {plural(promised, 'track')}, not {tracks}")
        cut_at += timed[-1:]
    clock = _Clock(header[4:], [(0, _A_SECOND)] if in_beats else tempos)
    stream.end = clock.seconds(last_tick)
    before_a_cut = set(cut_at)
    stream.breaks.clear()  # their places are known only once the tracks are merged
    for tick, frame in sorted(timed, key=lambda pair: pair[0]):
        stream.add(frame)
        stream.times.append(clock.seconds(tick))
        if (tick, frame) in before_a_cut:
            stream.breaks.add(len(stream.frames))
    if others:
        stream.ignored = f"{plural(others, 'MIDI event')} other than SysEx"
        stream.every_event = lambda: read_midi(data, every_event=True).frames
    return stream


def write_midi(messages: Iterable[bytes], gap: float, pauses: Iterable[float] = ()) -> bytes:
    """Return a MIDI file that holds the messages.

    Each message is followed by its time on the wire and the instrument's gap, or by its pause if that is longer.
    """
    import mido

    song = mido.MidiFile(type=0, ticks_per_beat=TICKS_A_BEAT)
    track = song.add_track()
    wait = 0
    track.append(mido.MetaMessage("set_tempo", tempo=_USUAL_TEMPO))
    for message, pause in zip(messages, itertools.chain(pauses, itertools.repeat(0.0)), strict=False):
        track.append(mido.Message("sysex", data=message[1:-1], time=wait))
        seconds = max(pause, wire_time(len(message)) + gap)
        wait = min(_LONGEST_WAIT, math.ceil(round(seconds * 1e6 / _USUAL_TEMPO * TICKS_A_BEAT, 6)))
    track.append(mido.MetaMessage("end_of_track", time=wait))
    song.save(file=(output := io.BytesIO()))
    return output.getvalue()
