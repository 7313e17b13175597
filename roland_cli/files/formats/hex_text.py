"""SysEx as hex text: on its own, in a monitor's log, or in the middle of prose."""

import bisect
import functools
import re
from collections.abc import Iterable

from roland_cli.errors import plural
from roland_cli.files.formats.hex_prose import without_decoration
from roland_cli.files.stream import ROLAND_HEADER, Stream, with_channel_messages
from roland_cli.sysex.framing import Frame, scan
from roland_cli.sysex.messages import guess_model
from roland_cli.sysex.numbers import show_hex

_WORD = re.compile(r"\\?[^\s,\\\[\]{}()<>|`\"'“”]+|\\")
_BYTES = re.compile(r"(?:0x|\\x|\$|&h)?(?:([0-9a-f])|0([0-9a-f]{2})(?=h)|([0-9a-f]{2}[-:0-9a-f]*))h?", re.I | re.ASCII)
_LABEL = re.compile(r"(?i)(?:(?!\bf[07]\b).){0,100}(?::\s|\[)")  # what a log puts before each line: a time, a port
_BAD = b"\xf4"  # stands for a word that is not hex. MIDI leaves this byte undefined, and it ends a message.
_REAL_TIME = bytes(range(0xF8, 0x100))
_SHORTEST = 5  # bytes of a message; fewer, in a sentence, are talk about SysEx
_TAIL = re.compile(rb"(?<![\x00-\x7f])[\x00-\x7f]{3,}\xf7")
_STARTS_MESSAGE = re.compile(r"(?i)(?<![0-9a-f])f0|system-exclusive|\bsyx hex")


@functools.lru_cache(maxsize=4096)
def _word_bytes(word: str) -> bytes | None:
    match = _BYTES.fullmatch(word)
    digits = (match[1] or match[2] or match[3]).replace("-", "").replace(":", "").zfill(2) if match else "?"
    return None if len(digits) % 2 else bytes.fromhex(digits)


def _line_bytes(line: str) -> tuple[bytes, dict[int, str]]:
    """A line's bytes, and the words in it that are not hex, by their place among those bytes."""
    try:
        return bytes.fromhex(line), {}
    except ValueError:
        pass
    data = bytearray()
    words = {}
    for word in _WORD.findall(line):
        piece = _word_bytes(word)
        if piece is None and not data.endswith(_BAD):
            words[len(data)] = word[:20]
            data += _BAD
        elif piece:
            data += piece
    return bytes(data), words


class _Text:
    """A text as one run of bytes, in which _BAD stands for the other words."""

    def __init__(self, text: str) -> None:
        data = bytearray()
        self._ends: list[int] = []
        self.words: dict[int, str] = {}
        self.prose: set[int] = set()  # the lines that have such words
        self.labels: list[int] = []  # where a label was taken out from the middle of a message
        in_message = False
        for number, line in enumerate(without_decoration(text).split("\n"), 1):
            piece, words = _line_bytes(line)
            if in_message and (label := _LABEL.match(line)):
                rest, other_words = _line_bytes(line[label.end() :])
                if not rest.startswith(_BAD):
                    piece = rest
                    words = other_words
                    self.labels.append(len(data))
            if words:
                self.prose.add(number)
                self.words.update((len(data) + place, word) for place, word in words.items())
            data += piece
            self._ends.append(len(data))
            if not piece.isascii():
                in_message = piece.rstrip(bytes(range(0x80)) + _REAL_TIME).endswith(b"\xf0")
        self.data = bytes(data)

    def line_of(self, offset: int) -> int:
        return bisect.bisect_right(self._ends, offset) + 1

    def has_label(self, start: int, end: int) -> bool:
        return bisect.bisect_right(self.labels, start) < bisect.bisect_left(self.labels, end)


class _HexReader:
    def __init__(self, text: _Text) -> None:
        self.text = text
        self.stream = Stream(lambda offset: f"line {text.line_of(offset)}")
        self.gaps: list[tuple[int, bytes]] = []  # what stands between the messages, with its offset

    def _is_talk(self, frame: Frame) -> bool:
        """As in "it starts with F0 41 and ends with F7". A message that is cut this early has nothing after it."""
        text = self.text
        stop = frame.offset + len(frame.data)
        line = text.line_of(frame.offset)
        if len(frame.data) >= _SHORTEST or line not in text.prose:
            return False
        goes_on = stop < len(text.data) and (len(frame.data) == 1 or text.line_of(stop) == line)
        return goes_on or not frame.fault

    def _checked(self, frame: Frame) -> Frame:
        text = self.text
        stop = frame.offset + len(frame.data)
        if frame.fault and stop in text.words:
            if text.line_of(stop) > text.line_of(stop - 1) and not self._ends_later(stop):
                return frame._replace(fault="cut off before its F7")
            return frame._replace(fault=f"'{text.words[stop]}' on line {text.line_of(stop)} is not pairs of hex digits")
        if not frame.fault and text.has_label(frame.offset, stop) and not guess_model(frame.data):
            return frame._replace(fault="other text stands inside it, and it has no checksum to show that it is whole")
        return frame

    def _ends_later(self, offset: int) -> bool:
        following = self.text.data.find(0xF0, offset)
        return self.text.data.find(0xF7, offset, following if following >= 0 else None) >= 0

    def _between(self, start: int, end: int) -> None:
        """Text is passed over, but for what is left of a message whose start is missing or mistyped."""
        text = self.text
        gap = self.text.data[start:end]
        if not gap.strip(_REAL_TIME):
            return
        self.gaps.append((start, gap))
        remains = _TAIL.search(gap) or (b"\xf7" in gap and ROLAND_HEADER.search(gap))
        if remains:
            at = start + remains.start()
            word = text.words.get(at - 1)
            after = f"; '{word}' before it is not hex" if word and text.line_of(at - 1) == text.line_of(at) else ""
            self.stream.report(f"line {text.line_of(at)}", f"a message has lost its F0{after}")

    def read(self) -> Stream:
        data = self.text.data
        end = 0
        for frame in scan(data):
            if not self._is_talk(frame):
                self._between(end, frame.offset)
                frame = self._checked(frame)
                self.stream.add(frame)
                if frame.fault:  # the rest of a damaged message is not damage of its own
                    end = data.find(0xF0, frame.offset + 1) % (len(data) + 1)
                else:
                    end = data.index(0xF7, frame.offset) + 1
        self._between(end, len(data))
        self.stream.every_event = lambda: with_channel_messages(self.stream.frames, self.gaps)
        if self.gaps:
            first = self.text.line_of(self.gaps[0][0])
            places = f"{plural(len(self.gaps), 'place')} from line {first} on" if self.gaps[1:] else f"line {first}"
            self.stream.ignored = f"text that is no SysEx ({places})"
        return self.stream


def may_hold_message(text: str) -> bool:
    """Return whether anything in a text looks like the start of a SysEx message."""
    lower = text.lower()  # a plain search is much quicker than the pattern
    return any(word in lower for word in ("f0", "system-exclusive", "syx hex")) and bool(_STARTS_MESSAGE.search(text))


def read_hex(text: str) -> Stream:
    """Return the messages that a text spells in hex."""
    return _HexReader(_Text(text)).read()


def write_hex(messages: Iterable[bytes]) -> bytes:
    """Return messages as hex text, one to a line."""
    return "".join(f"{show_hex(message)}\n" for message in messages).encode()
