"""Standard MIDI Files. mido writes them; it cannot join SysEx that is split over events, so we read them ourselves."""

import io
import math
from collections.abc import Iterable, Iterator

from roland_cli.errors import plural
from roland_cli.files.stream import Stream
from roland_cli.sysex.framing import Frame, Framer, data_length
from roland_cli.sysex.numbers import wire_time

HEADER = b"MThd\0\0\0"
HEADER_WITHIN = 4096  # RMID and MacBinary put something before it


class _Track:
    def __init__(self, data: bytes, start: int, end: int) -> None:
        self.data, self.position, self.end = data, start, end
        self.tick = self.others = 0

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

    def frames(self) -> Iterator[Frame]:
        """Raises ValueError where the track stops making sense."""
        framer, running, start = Framer(), 0, None
        while self.position < self.end:
            self.tick += self._quantity()
            offset, status = self.position, self._take(1)[0]
            if status == 0xFF:
                kind = self._take(1)
                self._take(self._quantity())
                if kind == b"\x2f" and b"\xf0" not in self.data[self.position : self.end]:
                    break
            elif status in (0xF0, 0xF7):
                body = self._take(self._quantity())
                piece = b"\xf0" + body if status == 0xF0 and not body.startswith(b"\xf0") else body
                for frame in framer.feed(piece):
                    if frame.data[0] == 0xF0:
                        yield frame._replace(offset=offset if start is None else start)
                        start = None
                if start is None and piece.rfind(0xF0) > piece.rfind(0xF7):
                    start = offset
            elif status > 0xF0 or (status < 0x80 and not running):
                raise ValueError(f"an event cannot start with {status:02X}")
            else:
                running = status if status >= 0x80 else running
                self._take(data_length(running) - (status < 0x80))
                self.others += 1
        yield from (frame._replace(offset=start or 0) for frame in framer.flush())


def read_midi(data: bytes) -> Stream:
    stream, position = Stream(), data.index(HEADER)
    promised = int.from_bytes(data[position + 10 : position + 12], "big")
    in_sequence = data[position + 8 : position + 10] == b"\0\2"
    timed: list[tuple[int, Frame]] = []
    tracks = others = 0
    while position + 8 <= len(data):
        start = position + 8
        kind, end = data[position : position + 4], start + int.from_bytes(data[position + 4 : start], "big")
        if kind == b"MTrk":
            track, tracks = _Track(data, start, min(end, len(data))), tracks + 1
            try:
                for frame in track.frames():
                    timed.append((0 if in_sequence else track.tick, frame))
                if end > len(data):
                    raise ValueError("the file ends before the track does")
            except ValueError as error:
                stream.report(f"track {tracks} at byte {track.position}", str(error))
            others += track.others
        position = end
    if tracks < max(1, promised):
        stream.report(f"byte {len(data)}", f"the file should have {plural(max(1, promised), 'track')}, not {tracks}")
    for _, frame in sorted(timed, key=lambda pair: pair[0]):
        stream.add(frame)
    stream.ignored = f"{plural(others, 'MIDI event')} other than SysEx" if others else ""
    return stream


def write_midi(messages: Iterable[bytes], gap: float) -> bytes:
    """Each message is followed by its time on the wire and the instrument's gap, at the usual 120 BPM."""
    import mido

    song = mido.MidiFile(type=0, ticks_per_beat=480)
    track, wait = song.add_track(), 0
    track.append(mido.MetaMessage("set_tempo", tempo=500_000))
    for message in messages:
        track.append(mido.Message("sysex", data=message[1:-1], time=wait))
        wait = math.ceil((wire_time(len(message)) + gap) * 960)
    track.append(mido.MetaMessage("end_of_track", time=wait))
    song.save(file=(output := io.BytesIO()))
    return output.getvalue()
