"""The SysEx messages of a file, checked as far as that can be done without a map; and the binary .syx format."""

import re
from collections.abc import Callable
from typing import NamedTuple

from roland_cli.sysex.framing import Frame, scan
from roland_cli.sysex.messages import ROLAND, checksum_fault, guess_model

MAX_DAMAGE = 10_000
_HEADER = re.compile(rb"\x41[\x00-\x1f\x7f][\x00-\x7f]{1,5}\x12")
_DATA_RUN = re.compile(rb"[\x00-\x7f]+\xf7?")


class Damage(NamedTuple):
    place: str
    cause: str

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}"


class Stream:
    def __init__(self, where: Callable[[int], str] = "byte {}".format) -> None:
        self.where = where
        self.frames: list[Frame] = []  # damaged ones too, so that each keeps its number
        self.damage: list[Damage] = []
        self.damage_count = 0  # the list stops at MAX_DAMAGE
        self.ignored = ""  # what else the file holds
        self._header = b""  # of the last Roland message, up to its command

    @property
    def messages(self) -> list[bytes]:
        return [frame.data for frame in self.frames if not frame.fault]

    def place(self, index: int) -> str:
        return f"message {index + 1} at {self.where(self.frames[index].offset)}"

    def report(self, place: str, cause: str) -> None:
        self.damage_count += 1
        if len(self.damage) < MAX_DAMAGE:
            self.damage.append(Damage(place, cause))

    def condemn(self, index: int, cause: str) -> None:
        self.frames[index] = self.frames[index]._replace(fault=cause)
        self.report(self.place(index), cause)

    def add(self, frame: Frame) -> None:
        fault = frame.fault
        like_the_last = (
            self._header and frame.data.startswith(self._header) and not sum(frame.data[len(self._header) : -1]) % 128
        )
        if not fault and not like_the_last and (model := guess_model(frame.data)):
            fault, self._header = checksum_fault(frame.data, 4 + len(model)), frame.data[: 4 + len(model)]
        self.frames.append(frame)
        if fault:
            self.condemn(len(self.frames) - 1, fault)


def _headless(stream: Stream, data: bytes, start: int, end: int) -> None:
    """Junk that is a Roland message but for its F0 is damage."""
    for run in _DATA_RUN.finditer(data, start, end):
        if run[0].endswith(b"\xf7") and (header := _HEADER.search(run[0])):
            stream.report(stream.where(run.start() + header.start()), "a message has lost its F0")


def read_binary(data: bytes) -> Stream:
    stream, end, used = Stream(), 0, 0
    for frame in scan(data):
        if frame.fault and not frame.data.startswith(ROLAND) and frame.offset != len(data) - 1:
            continue  # an F0 that happens to stand in junk
        if frame.offset > end and not (stream.frames and stream.frames[-1].fault):
            _headless(stream, data, end, frame.offset)
        stream.add(frame)
        end, used = frame.offset + len(frame.data), used + len(frame.data)
    if not (stream.frames and stream.frames[-1].fault):
        _headless(stream, data, end, len(data))
    if used < len(data):
        stream.ignored = f"{len(data) - used:,} bytes that are not SysEx"
    return stream
