"""The real command line, in this process, on a cable to one of our quirky units. It can be stopped at any message,
and at any step on the disk.
"""

import contextlib
import io
import os
import re
import shlex
import shutil
from pathlib import Path
from typing import NamedTuple
from unittest import mock

from roland_cli.cli.main import run
from roland_cli.midi.instrument import Instrument
from roland_cli.midi.ports.link import Link
from roland_cli.session import Session
from roland_cli.sim.wire import SimulatedPort
from tests.support import blocks
from tests.transaction.disk import DISK_STOPS, Disk, Killed
from tests.transaction.units import BusyWire, Quirks, Unit

STOPS = ("ctrl-c", "kill", "dead")


class Stop(NamedTuple):
    how: str
    at: int  # the messages that still get through; or for one of DISK_STOPS, the steps on the disk
    only: int | None = None  # count only RQ1 (0x11) or DT1 (0x12)


class Run(NamedTuple):
    status: int
    out: str
    err: str
    sent: list[bytes]
    was_stopped_on_disk: bool

    @property
    def advice(self):
        """The commands that the messages tell the user to type."""
        return re.findall(r"`roland (undo [^`]*|dump [^`]*)`", self.err)


def _files():
    return {path: path.read_bytes() for path in Path(os.environ["ROLAND_HOME"], "history").rglob("*.json")}


def _put_back(files):
    """Make the history as it was when the process was killed."""
    shutil.rmtree(Path(os.environ["ROLAND_HOME"], "history"), ignore_errors=True)
    for path, data in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)


class _Port(SimulatedPort):
    def __init__(self, wire):
        super().__init__(wire)
        self.start(None)

    def start(self, stop):
        is_on_disk = stop and stop.how in DISK_STOPS
        self.disk = Disk(stop.how, stop.at) if is_on_disk else None
        self.stop = None if is_on_disk else stop
        self.sent, self.on_disk, self._count = [], None, 0

    def send(self, message):
        if self.disk and self.disk.is_dead:
            raise Killed
        stop, command = self.stop, message[3 + len(self.wire.unit.device.protocol.model_id) :][:1]
        if stop and self._count >= stop.at and stop.how == "dead":
            return
        if stop and self._count >= stop.at and stop.how == "kill":
            self.on_disk = _files() if self.on_disk is None else self.on_disk
            raise Killed
        if stop and self._count == stop.at:
            self.stop = None
            raise KeyboardInterrupt
        self._count += not stop or not stop.only or command == bytes([stop.only])
        self.sent.append(message)
        super().send(message)


class _Keys(io.StringIO):
    def __init__(self, at_prompt):
        super().__init__()
        self._at_prompt = at_prompt

    def isatty(self):
        return bool(self._at_prompt)

    def readline(self):
        typed = self._at_prompt()
        return f"{typed}\n" if isinstance(typed, str) else "y\n"


class Rig:
    def __init__(self, name, seed=0, wire=BusyWire, **quirks):
        self.unit = Unit(name, Quirks(**quirks), seed)
        self.device, self.port, self.cable = self.unit.device, _Port(wire(self.unit)), "cable A"
        self.unit.clock = self.port.now
        self.player = None  # who is at every prompt, unless a run names another

    @contextlib.contextmanager
    def connected(self, stop=None):
        """Every session finds this unit."""
        open_file = Session._open

        def open_memory(session):
            if not session.is_instrument:
                return open_file(session)
            link, key = Link(self.port, session.reporter), f"port {self.cable}, device ID 17"
            return Instrument(link, session.device, 0x10, key, session.options)

        self.port.start(stop)
        try:
            # There are no ports to search, so whoever asks which sibling is connected is told of this unit.
            with (
                mock.patch.object(Session, "_open", open_memory),
                mock.patch("roland_cli.lookup.models._connected", lambda *_: self.device),
                self.port.disk.watching() if self.port.disk else contextlib.nullcontext(),
            ):
                yield
        except Killed:
            if self.port.on_disk is not None:
                _put_back(self.port.on_disk)
        finally:
            self.port.clock += 0.15  # the next command starts soon, and a load may still be on its way
            while self.port.wire.next_due < float("inf"):
                self.port.wire.pop()

    def run(self, line, stop=None, at_prompt=None):
        """`line` is a command line, or a function that uses the API."""
        status = -9
        streams = [io.TextIOWrapper(io.BytesIO(), "utf-8", newline="\n", write_through=True) for _ in range(2)]
        with (
            self.connected(stop),
            mock.patch.multiple("sys", stdin=_Keys(at_prompt or self.player), stdout=streams[0], stderr=streams[1]),
        ):
            status = line() if callable(line) else run(shlex.split(line))
        out, err = (stream.buffer.getvalue().decode() for stream in streams)
        was_stopped_on_disk = bool(self.port.disk and self.port.disk.has_stopped)
        return Run(status, out, "" if status == -9 else err, self.port.sent, was_stopped_on_disk)

    def __call__(self, line, status=0, **settings):
        result = self.run(line, **settings)
        assert status in (None, result.status), (line, result[:3])
        return result

    def sound(self, *paths):
        self.unit.settle(self.port.clock + 10)
        return self.unit.sound(*paths)

    def other_sound(self, path, seed):
        return [self.unit.made_up(block, f"other {seed}") for block in blocks(self.device, path)]

    def write_file(self, name, sounds, first=()):
        """A .syx file of these sounds, by path. `first` has single blocks that go before them."""

        def messages(pairs):
            packets = [(b.address + at, data[at : at + 255]) for b, data in pairs for at in range(0, len(data), 255)]
            return b"".join(self.unit._reply(*packet) for packet in packets)

        content = messages(dict(first).items())
        for path, sound in sounds.items():
            own = blocks(self.device, path)
            data = messages(zip(own, sound, strict=True))
            mark = b"\xf0\x7droland-cli\x01S%s\xf7"  # of a slot that has no address
            content += mark % path.encode() + data + mark % b"" if own[0].item.area.address is None else data
        Path(name).write_bytes(content)

    def read_file(self, name):
        """The data of each block in a .syx file, in its order."""
        start = 8 + len(self.device.protocol.model_id)
        messages = Path(name).read_bytes().split(b"\xf7")[:-1]
        return [message[start:-1] for message in messages if message[1] == 0x41]
