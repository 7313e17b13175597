"""The binary .syx format."""

import re
from collections.abc import Iterator

from roland_cli.files.stream import ROLAND_HEADER, Stream, with_channel_messages
from roland_cli.sysex.framing import Frame, scan
from roland_cli.sysex.messages import ROLAND

_DATA_RUN = re.compile(rb"[\x00-\x7f]+\xf7?")


def _gaps(data: bytes, frames: list[Frame]) -> Iterator[tuple[int, bytes]]:
    end = 0
    for frame in frames:
        yield end, data[end : frame.offset]
        end = frame.offset + len(frame.data) if frame.fault else data.index(0xF7, frame.offset) + 1
    yield end, data[end:]


def _headless(stream: Stream, data: bytes, start: int, end: int) -> None:
    """Junk that is a Roland message but for its F0 is damage."""
    for run in _DATA_RUN.finditer(data, start, end):
        if run[0].endswith(b"\xf7") and (header := ROLAND_HEADER.search(run[0])):
            stream.report(stream.where(run.start() + header.start()), "a message has lost its F0")


def read_binary(data: bytes) -> Stream:
    """Return the messages of a .syx file, and its damage."""
    stream = Stream()
    end = 0
    used = 0
    for frame in scan(data):
        if frame.fault and not frame.data.startswith(ROLAND) and frame.offset != len(data) - 1:
            continue  # an F0 that happens to stand in junk
        if frame.offset > end and not (stream.frames and stream.frames[-1].fault):
            _headless(stream, data, end, frame.offset)
        stream.add(frame)
        end = frame.offset + len(frame.data)
        used += len(frame.data)
    if not (stream.frames and stream.frames[-1].fault):
        _headless(stream, data, end, len(data))
    if used < len(data):
        stream.ignored = f"{len(data) - used:,} bytes that are not SysEx"
        stream.every_event = lambda: with_channel_messages(stream.frames, _gaps(data, stream.frames))
    return stream
