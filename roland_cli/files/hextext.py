"""SysEx as hex text, in the forms that people paste."""

import bisect
import re
from collections.abc import Iterable

from roland_cli.files.stream import Stream
from roland_cli.sysex.framing import scan
from roland_cli.sysex.numbers import show_hex

_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|(?:#|//|;)[^\n]*", re.DOTALL)
_WORD = re.compile(r"\\?[^\s,\\\[\]{}()\"'“”]+|\\")
_BYTES = re.compile(r"(?:0x|\\x|\$|&h)?(?:([0-9a-f])|0([0-9a-f]{2})(?=h)|([0-9a-f]{2}[-:0-9a-f]*))h?", re.I | re.ASCII)
_BAD = b"\xf4"  # stands for a word that is not hex. MIDI leaves this byte undefined, and it ends a message.
STARTS_MESSAGE = re.compile(r"(?i)(?<![0-9a-f])f0")


def _line_bytes(line: str) -> tuple[bytes, list[str]]:
    """A line's bytes, and the words in it that are not hex."""
    try:
        return bytes.fromhex(line), []
    except ValueError:
        pass
    pieces, bad = [], []
    for word in _WORD.findall(line):
        match = _BYTES.fullmatch(word)
        digits = (match[1] or match[2] or match[3]).replace("-", "").replace(":", "").zfill(2) if match else "?"
        if len(digits) % 2 == 0:
            pieces.append(bytes.fromhex(digits))
        else:
            pieces.append(_BAD)
            bad.append(word)
    return b"".join(pieces), bad


def read_hex(text: str) -> Stream:
    data, ends, words = bytearray(), [], {}
    for number, line in enumerate(_COMMENT.sub(lambda match: " " + "\n" * match[0].count("\n"), text).split("\n"), 1):
        piece, bad = _line_bytes(line)
        data += piece
        ends.append(len(data))
        if bad:
            words[number] = bad[0][:20]

    def line_of(offset: int) -> int:
        return bisect.bisect_right(ends, offset) + 1

    def between(start: int, end: int) -> None:
        if rest := data[start:end].lstrip(bytes(range(0xF8, 0x100))):
            line = line_of(end - len(rest))
            cause = f"'{words[line]}' is not hex; start a comment with #" if line in words else ""
            stream.report(f"line {line}", cause or f"{rest[0]:02X} stands outside a message, which starts with F0")

    stream, end = Stream(lambda offset: f"line {line_of(offset)}"), 0
    for frame in scan(bytes(data)):
        between(end, frame.offset)
        stop = frame.offset + len(frame.data)
        if frame.fault and data[stop : stop + 1] == _BAD and line_of(stop) in words:
            frame = frame._replace(fault=f"'{words[line_of(stop)]}' on line {line_of(stop)} is not pairs of hex digits")
        stream.add(frame)
        # The rest of a damaged message is not damage of its own.
        end = data.find(0xF0, stop) % (len(data) + 1) if frame.fault else data.index(0xF7, frame.offset) + 1
    between(end, len(data))
    return stream


def write_hex(messages: Iterable[bytes]) -> bytes:
    return "".join(f"{show_hex(message)}\n" for message in messages).encode()
