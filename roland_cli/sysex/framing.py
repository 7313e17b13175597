"""Cutting a stream of MIDI bytes into messages."""

import re
from collections.abc import Iterator
from typing import NamedTuple

MAX_MESSAGE_BYTES = 1 << 20
_REAL_TIME = bytes(range(0xF8, 0x100))
_SYSEX = re.compile(rb"\xf0[\x00-\x7f\xf8-\xff]*\xf7?")
_TOKEN = re.compile(rb"[\x80-\xf7]|[\x00-\x7f]+")


class Frame(NamedTuple):
    """A message, and where it starts. With a `fault`, it is what there was of a damaged one."""

    data: bytes
    offset: int = 0
    fault: str = ""


def data_length(status: int) -> int:
    """Return the number of data bytes after a status byte other than F0."""
    if status >= 0xF0:
        return {0xF1: 1, 0xF2: 2, 0xF3: 1}.get(status, 0)
    return 1 if 0xC0 <= status < 0xE0 else 2


def _cut_off(by: bytes) -> str:
    if by == b"\xf0":
        return "cut off before its F7 by the next message"
    return f"cut off before its F7 by the byte {by[0]:02X}" if by else "cut off before its F7"


def scan(data: bytes) -> Iterator[Frame]:
    """Yield the SysEx messages in a file's bytes, without the real-time bytes inside them or anything between them."""
    has_real_time = any(byte in data for byte in _REAL_TIME)
    for match in _SYSEX.finditer(data):
        message = match[0].translate(None, _REAL_TIME) if has_real_time else match[0]
        fault = "" if message[-1] == 0xF7 else _cut_off(data[match.end() : match.end() + 1])
        yield Frame(message, match.start(), fault)


class Framer:
    """Joins the pieces that a port hands over into whole messages, and drops real-time bytes."""

    def __init__(self) -> None:
        self._pending = bytearray()

    def feed(self, piece: bytes) -> Iterator[Frame]:
        """Take in bytes, and yield each message that they complete or cut short."""
        pending = self._pending
        for token in _TOKEN.findall(piece.translate(None, _REAL_TIME)):
            in_sysex = pending[:1] == b"\xf0"
            if token[0] < 0x80:
                if pending and len(pending) < MAX_MESSAGE_BYTES:
                    pending += token
            elif in_sysex and token == b"\xf7":
                yield Frame(bytes(pending + token))
                pending.clear()
            else:
                if in_sysex:
                    yield Frame(bytes(pending), fault=_cut_off(token))
                pending[:] = token if token != b"\xf7" else b""
            while pending and pending[0] != 0xF0 and len(pending) > (length := data_length(pending[0])):
                yield Frame(bytes(pending[: length + 1]))
                del pending[1 if pending[0] < 0xF0 else 0 : length + 1]  # a channel status runs on

    def whole_messages(self, piece: bytes) -> list[bytes]:
        """Take in bytes, and return the undamaged messages that they complete, with the real-time ones before them."""
        real_time = [bytes([byte]) for byte in piece if byte in _REAL_TIME]
        return real_time + [frame.data for frame in self.feed(piece) if not frame.fault]

    def flush(self) -> Iterator[Frame]:
        """Report a SysEx message that never ended."""
        if self._pending[:1] == b"\xf0":
            yield Frame(bytes(self._pending), fault=_cut_off(b""))
        self._pending.clear()
