"""What the tests share. Messages are built here by plain arithmetic, not by the code under test."""

import contextlib
import functools
import random
import shutil
import subprocess
import sys
from pathlib import Path

from roland_cli.disk.storage import lock
from roland_cli.midi.instrument import Instrument
from roland_cli.midi.ports.link import Link
from roland_cli.registry.catalog import find_device
from roland_cli.registry.mapfile.shipped import SHIPPED
from roland_cli.registry.values.kinds import Choice
from roland_cli.reporter import Reporter
from roland_cli.session import Session
from roland_cli.settings import Options
from roland_cli.sim.unit import SimulatedUnit
from roland_cli.sim.wire import SimulatedPort, Wire
from roland_cli.transaction.transaction import OnFailure, transaction

ROOT = Path(__file__).parent.parent
ROLAND = shutil.which("roland", path=Path(sys.executable).parent) or "roland"
DEVICES = sorted(path.stem for path in SHIPPED.glob("*.yaml"))
SH32 = "00 4A"
_HELD_NAMES = contextlib.ExitStack()


def message(command, model, address, data, device_id=0x10):
    body = bytes.fromhex(address) + bytes(data)
    return bytes([0xF0, 0x41, device_id, *bytes.fromhex(model), command, *body, (128 - sum(body) % 128) % 128, 0xF7])


def dt1(address, data, model=SH32, device_id=0x10):
    return message(0x12, model, address, data, device_id)


def rq1(address, size, model=SH32, device_id=0x10):
    return message(0x11, model, address, bytes.fromhex(size), device_id)


def split(data):
    return [piece + b"\xf7" for piece in data.split(b"\xf7")[:-1]]


def hex_lines(*messages):
    return [each.hex(" ").upper() for each in messages]


def run(*words, **settings):
    """The installed command, in a process of its own."""
    settings.setdefault("stdin", subprocess.DEVNULL)
    return subprocess.run([ROLAND, *map(str, words)], capture_output=True, text=True, timeout=100, **settings)


def random_bytes(block, dice):
    """A block with every value in its range, and its unnamed bytes at random too."""
    data = bytearray(dice.randrange(128) for _ in range(block.spec.size))
    for row in block.spec.rows:
        if isinstance(row.kind, Choice):
            data[row.offset : row.end] = row.kind.encode(dice.randint(row.kind.low, row.kind.high))
        else:
            data[row.offset : row.end] = bytes(dice.randrange(32, 127) for _ in range(row.kind.size))
    for row in block.spec.ignored:
        data[row.offset : row.end] = block.spec.initial[row.offset : row.end].ljust(row.kind.size, b"\0")
    return bytes(data[: block.spec.sizes[0]])


def blocks(device, *paths):
    return [block for path in paths for node in device.resolve(path) for block in node.blocks]


def random_image(device, *paths, seed=0):
    dice = random.Random(seed)
    return {block: random_bytes(block, dice) for block in blocks(device, *paths)}


def write(session, image, command="restore"):
    """Write an image as `restore` does."""
    with transaction(session, command, OnFailure.KEEP_PROGRESS) as writing:
        return writing.write(image)


class Notes(Reporter):
    def __init__(self):
        self.notes, self.sent = [], []

    def note(self, text):
        self.notes.append(text)

    def traffic(self, frame, outgoing):
        if outgoing:
            self.sent.append(frame.data)


class Bench:
    """A session on a simulated unit that the test can reach into, with DIN timing on a virtual clock."""

    def __init__(self, name="sh32", unit=SimulatedUnit, wire=Wire, **options):
        self.device = find_device(name)
        self.unit = unit(self.device)
        self.wire = wire(self.unit)
        self.port, self.reporter = SimulatedPort(self.wire), Notes()
        self.connect(**options)

    def connect(self, **options):
        settings = Options(**options)
        self.instrument = Instrument(Link(self.port, self.reporter), self.device, 0x10, "bench", settings)
        self.session = Session(self.device, settings, self.reporter, self.instrument)

    def blocks(self, *paths):
        return blocks(self.device, *paths)

    def holds(self, *paths):
        return {block: self.unit.bytes_of(block) for block in self.blocks(*paths)}

    def fill(self, *paths, seed=0):
        self.unit.memory |= random_image(self.device, *paths, seed=seed)
        return self.holds(*paths)

    def sent(self, command):
        at = 3 + len(self.device.protocol.model_id)
        return [each for each in self.reporter.sent if each[:2] == b"\xf0\x41" and each[at] == command]


@functools.cache
def jack_server_name():
    """A name for this process's JACK servers that no other run on the machine has, for as long as it lives.

    JACK has room for 8 names, and a server that was killed keeps its place. So names are locked and used again.
    """

    def give_up(_holder):
        raise BlockingIOError

    for name in (f"roland-test-{number}" for number in range(8)):
        with contextlib.suppress(BlockingIOError):
            _HELD_NAMES.enter_context(lock(f"JACK server {name}", give_up))
            return name
    raise RuntimeError("Eight runs are using JACK already.")
