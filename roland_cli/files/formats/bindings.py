"""Bindings, each of which gives a controller a parameter to turn; and the file that keeps them, a line each.

# roland-cli bindings, format 1
cc74=patch.cutoff_frequency
cc71@2=patch.resonance:20..100    # only on channel 2, and only this range
"""

import re
from pathlib import Path
from typing import NamedTuple

from roland_cli.disk.storage import config_folder, make_folder, read_file, write_file
from roland_cli.disk.text import decode_text
from roland_cli.errors import FileError, UsageError, join_truncated
from roland_cli.files.formats.edit_script import without_comment

FORMAT = 1
_HEADING = "# roland-cli bindings, format "
_VERSION = re.compile(rf"(?m)^\s*{_HEADING}(\d{{1,9}})")
_CONTROLLER = re.compile(r"(?i)(?:(cc|nrpn)\s*(\d{1,9})|(bend|pressure))\s*(?:@\s*(\d{1,9}))?", re.ASCII)
_HIGHEST = {"cc": 127, "nrpn": 16383}
_CHANNELS = range(1, 17)
_FORM = "Write CONTROL=PATH or CONTROL=PATH:LOW..HIGH, as in cc74=cutoff or cc71=resonance:20..100."


class Controller(NamedTuple):
    """A knob, wheel or automation lane, as MIDI tells it."""

    kind: str  # cc, nrpn, bend or pressure
    number: int | None = None
    channel: int | None = None  # from 1; None is any

    def __str__(self) -> str:
        number = "" if self.number is None else self.number
        return f"{self.kind}{number}" + (f"@{self.channel}" if self.channel else "")

    @property
    def on_any_channel(self) -> "Controller":
        return Controller(self.kind, self.number)


class Binding(NamedTuple):
    """A binding as it was typed. Its path and its ends have not been looked up."""

    controller: Controller
    path: str
    ends: tuple[str, str] | None = None  # the values for the controller's lowest and highest
    place: str = ""  # as in "knobs.txt, line 3"

    def __str__(self) -> str:
        return f"{self.controller}={self.path}" + (f":{'..'.join(self.ends)}" if self.ends else "")


def _controller(text: str) -> Controller:
    match = _CONTROLLER.fullmatch(text.strip())
    if not match:
        raise ValueError(f"'{text.strip()}' is no control. Use ccN, nrpnN, bend or pressure. @CHANNEL may follow.")
    kind = (match[1] or match[3]).lower()
    number = None if match[2] is None else int(match[2])
    channel = None if match[4] is None else int(match[4])
    if number is not None and number > _HIGHEST[kind]:
        raise ValueError(f"{kind} numbers go from 0 to {_HIGHEST[kind]}.")
    if channel is not None and channel not in _CHANNELS:
        raise ValueError("channels go from 1 to 16.")
    return Controller(kind, number, channel)


def parse_binding(text: str, place: str) -> Binding:
    """Parse `CONTROL=PATH` or `CONTROL=PATH:LOW..HIGH`. Raises UsageError, which starts with `place`."""
    control, _, target = text.partition("=")
    path, colon, ends = (part.strip() for part in target.partition(":"))
    low, _, high = (part.strip() for part in ends.partition(".."))
    try:
        if not path or len(path.split()) > 1 or (colon and not (low and high)):
            raise ValueError(f"this is no binding. {_FORM}")
        return Binding(_controller(control), path, (low, high) if colon else None, place)
    except ValueError as error:
        raise UsageError(f"{place}: {error}") from None


def _text_of(name: str) -> str:
    text = decode_text(read_file(name), name)
    version = _VERSION.search(text)
    if version and int(version[1]) > FORMAT:
        raise FileError(f"{name} was written by a newer roland. Please upgrade.")
    return text


def _lines_of(text: str, name: str) -> list[tuple[str, Binding | None]]:
    """Return each line with its binding. Raises one UsageError for all the lines that are faulty."""
    lines: list[tuple[str, Binding | None]] = []
    faults = []
    for number, line in enumerate(text.splitlines(), 1):
        content = without_comment(line)
        try:
            lines.append((line, parse_binding(content, f"{name}, line {number}") if content else None))
        except UsageError as error:
            faults.append(str(error))
    if faults:
        raise UsageError(join_truncated(faults, 20, "\n"))
    return lines


def read_bindings(name: str) -> list[Binding]:
    """Return the bindings in a file; `-` is standard input."""
    return [binding for _, binding in _lines_of(_text_of(name), name) if binding]


class LearntBindings:
    """The file of the bindings that the panel has learnt for one unit. Its other lines and comments are never lost."""

    def __init__(self, unit_name: str) -> None:
        self.path: Path = config_folder() / "bindings" / f"{unit_name}.txt"

    def read(self) -> list[Binding]:
        """Return the bindings; none if the file is not there."""
        return read_bindings(str(self.path)) if self.path.exists() else []

    def replace(self, old: list[Binding], new: list[Binding]) -> None:
        """Take the lines of these bindings out of the file, and add lines for those."""
        name = str(self.path)
        text = _text_of(name) if self.path.exists() else f"{_HEADING}{FORMAT}\n"
        going = set(map(str, old))
        kept = [line for line, binding in _lines_of(text, name) if not binding or str(binding) not in going]
        make_folder(self.path.parent)
        write_file(self.path, "".join(f"{line}\n" for line in [*kept, *new]).encode())
