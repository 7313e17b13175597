"""A recording: all that went through a port, in both directions and with its times. `--record` writes it.

# roland-cli recording, format 1
# command: roland get sh32 patch.level
0.000 out F0 41 10 00 4A 11 14 00 00 00 00 00 00 4F 1D F7
0.036 in  F0 41 10 00 4A 12 ...
# exit status: 0
"""

import re
import threading
from pathlib import Path

from roland_cli.disk.storage import check_creatable
from roland_cli.errors import FileError
from roland_cli.files.stream import Stream
from roland_cli.sysex.framing import Frame, Framer
from roland_cli.sysex.numbers import show_hex

FORMAT = 1
_HEADING = "# roland-cli recording, format "
_VERSION = re.compile(rf"\s*{_HEADING}(\d{{1,9}})")
_EVENT = re.compile(r"\d{1,9}(?:\.\d+)?\s+(?:in|out)\s+((?:[0-9a-f]{2}\s*)+)", re.IGNORECASE | re.ASCII)


class Recording:
    """A recording that is being written. Each line is in the file at once, in case the command dies."""

    def __init__(self, name: str, command: str) -> None:
        """An earlier recording in the file stays, and this one follows it. Any other file is refused."""
        path = Path(name)
        if name == "-":
            raise FileError("--record needs a file's name, since standard output has the command's result.")
        check_creatable(name)
        self._name = name
        self._start: float | None = None
        self._latest = 0.0
        self._lock = threading.Lock()  # notes that are passed through come from a thread of their own
        try:
            is_new = not path.is_file() or not path.stat().st_size
            if not is_new:
                with path.open("rb") as stream:
                    if not is_recording(stream.read(100).decode("latin-1")):
                        raise FileError(f"{name} exists and is no recording, so it is left alone. Give another name.")
            self._file = path.open("a", encoding="utf-8", errors="replace", newline="\n", buffering=1)
        except OSError as error:
            raise FileError(f"Cannot write {name}: {error.strerror}.") from None
        self.failure = ""  # why the file is incomplete
        self._write(f"{_HEADING}{FORMAT}" if is_new else "")
        self._write(f"# command: {command}")

    def _write(self, line: str) -> None:
        """A full disk must not stop a write to the instrument halfway, so it is told only at the end."""
        try:
            if not self.failure:
                self._file.write(f"{line}\n")
        except OSError as error:
            self.failure = f"Cannot write {self._name}: {error.strerror}. The recording is incomplete."

    def add(self, frame: Frame, now: float, *, outgoing: bool) -> None:
        """Write a message's line. `now` is by the port's clock."""
        with self._lock:
            if self._start is None:
                self._start = now
            self._latest = max(self._latest, now - self._start)  # each simulated port has a clock of its own
            self._write(f"{self._latest:.3f} {'out' if outgoing else 'in '} {show_hex(frame.data)}")

    def close(self, status: int | None = None) -> None:
        """Write the command's exit status, if it has one, and close the file."""
        if status is not None:
            self._write(f"# exit status: {status}")
        try:
            self._file.close()
        except OSError as error:
            self.failure = self.failure or f"Cannot write {self._name}: {error.strerror}."


def is_recording(text: str) -> bool:
    """Return whether a text starts as a recording does."""
    return bool(_VERSION.match(text))


def read_recording(text: str, name: str) -> Stream:
    """Return the SysEx messages of both directions, in their order."""
    version = _VERSION.match(text)
    if version and int(version[1]) != FORMAT:
        raise FileError(f"{name}: format {version[1]} is not known; this roland reads format {FORMAT}. Upgrade it.")
    stream = Stream("line {}".format)
    every_frame = []
    for number, line in enumerate(text.splitlines(), 1):
        if not (words := line.partition("#")[0].strip()):
            continue
        if not (event := _EVENT.fullmatch(words)):
            stream.report(f"line {number}", "it should be a time, 'in' or 'out', and bytes in hex")
            continue
        framer = Framer()
        for frame in [*framer.feed(bytes.fromhex(event[1])), *framer.flush()]:
            every_frame.append(frame._replace(offset=number))
            if frame.data[0] == 0xF0:
                stream.add(every_frame[-1])
    stream.every_event = lambda: every_frame
    return stream
