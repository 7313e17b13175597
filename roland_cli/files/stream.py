"""The SysEx messages of a file, checked as far as that can be done without a map."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from roland_cli.sysex.framing import Frame, Framer
from roland_cli.sysex.messages import checksum_fault, guess_model

MAX_DAMAGE = 10_000
ROLAND_HEADER = re.compile(rb"\x41[\x00-\x1f\x7f][\x00-\x7f]{1,5}\x12")
_CHANNEL_MESSAGES = re.compile(rb"(?:[\x80-\xef][\x00-\x7f]+)+")


class Damage(NamedTuple):
    """One fault in a file: where it is, and what is wrong there."""

    place: str
    cause: str

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}"


class Stream:
    """A file's messages in their order, with the damage that was found among them."""

    def __init__(self, where: Callable[[int], str] = "byte {}".format) -> None:
        self.where = where
        self.frames: list[Frame] = []  # damaged ones too, so that each keeps its number
        self.damage: list[Damage] = []
        self.damage_count = 0  # the list stops at MAX_DAMAGE
        self.wrong_checksums: dict[int, Damage] = {}  # by the frame's number; nothing else is wrong with these
        self.ignored = ""  # what else the file holds
        self.breaks: set[int] = set()  # the numbers of the frames before which something is lost
        self.times: list[float] = []  # of each frame in seconds, where the format has them
        self.end = 0.0  # the time at which a MIDI file's last track ends
        self.every_event: Callable[[], list[Frame]] = lambda: self.frames  # with notes and controllers, on demand
        self._header = b""  # of the last Roland message, up to its command

    @property
    def messages(self) -> list[bytes]:
        return [frame.data for frame in self.frames if not frame.fault]

    def place(self, index: int) -> str:
        """Return words for where a frame is in the file."""
        return f"message {index + 1} at {self.where(self.frames[index].offset)}"

    def report(self, place: str, cause: str, index: int | None = None) -> None:
        """Record damage in the frame with this number, or else after the last one so far."""
        self.breaks.update([len(self.frames)] if index is None else [index, index + 1])
        self.damage_count += 1
        if len(self.damage) < MAX_DAMAGE:
            self.damage.append(Damage(place, cause))

    def condemn(self, index: int, cause: str) -> None:
        """Mark a frame as damaged, and record the cause."""
        self.frames[index] = self.frames[index]._replace(fault=cause)
        self.report(self.place(index), cause, index)

    def add(self, frame: Frame) -> None:
        """Append a frame, and record its damage if it has any."""
        fault = frame.fault
        like_the_last = (
            self._header and frame.data.startswith(self._header) and not sum(frame.data[len(self._header) : -1]) % 128
        )
        if not fault and not like_the_last and (model := guess_model(frame.data)):
            fault = checksum_fault(frame.data, 4 + len(model))
            self._header = frame.data[: 4 + len(model)]
        self.frames.append(frame)
        if fault:
            index = len(self.frames) - 1
            self.condemn(index, fault)
            if not frame.fault:
                self.wrong_checksums[index] = Damage(self.place(index), fault)

    def mend(self, index: int, message: bytes) -> None:
        """Put a good message in place of one that has a wrong checksum."""
        damage = self.wrong_checksums.pop(index)
        self.frames[index] = self.frames[index]._replace(data=message, fault="")
        self.damage_count -= 1
        if damage in self.damage:
            self.damage.remove(damage)
        if not self.damage_count:
            self.breaks.clear()


def with_channel_messages(frames: list[Frame], gaps: Iterable[tuple[int, bytes]]) -> list[Frame]:
    """Return the frames, and the notes and controllers of each gap between them that holds nothing else."""
    found = list(frames)
    for offset, gap in gaps:
        if _CHANNEL_MESSAGES.fullmatch(gap.translate(None, bytes(range(0xF8, 0x100)))):
            found += [frame._replace(offset=offset) for frame in Framer().feed(gap)]
    return sorted(found, key=lambda frame: frame.offset)
