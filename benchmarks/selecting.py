"""Sounds that are read by selecting them, through JACK, from a simulator that loads in 40 ms. It takes 7 minutes."""

import contextlib
import random
import sys
import time
from pathlib import Path

from measure import ROLAND, cost, heading, workspace
from transfers import BYTE, jack_server, report, running

from roland_cli.files.reading import load_file
from roland_cli.memory.image import Image, blocks_of
from roland_cli.midi.ports.system import RtSystem
from roland_cli.registry.catalog import find_device
from roland_cli.registry.device import Device
from roland_cli.registry.selectors import Selector
from roland_cli.signals import tidy_up_on_signals
from roland_cli.sim.host import serve
from roland_cli.sim.unit import SimulatedUnit
from roland_cli.sim.wire import Wire
from tests.support import random_bytes

LOAD = 0.040
BANKS = {"mc808": ("48 MC-808 patches", "user.patch.1-48"), "jdxi": ("128 JD-Xi programs", "user.program.E01-F64")}
# The chance that a block is the same as in the sound before, and the target
NEIGHBOURS = {"all differ": (0.0, 2.0), "most blocks shared": (0.8, 2.5), "all equal": (1.0, 2.5)}


class SlowUnit(SimulatedUnit):
    """It shows a new number at once, and answers with the old sound until the new one has loaded."""

    _pending: tuple[float, Selector] | None = None

    def _load(self, selector: Selector, depth: int = 0) -> None:
        if depth:
            super()._load(selector, depth)
        else:
            self._pending = time.perf_counter() + LOAD, selector

    def receive(self, raw: bytes) -> list[bytes]:
        if self._pending and time.perf_counter() >= self._pending[0]:
            super()._load(self._pending[1])
            self._pending = None
        return super().receive(raw)


def sounds(device: Device, shared: float) -> Image:
    """Random sounds for the device's bank, the same each time."""
    dice = random.Random(0)
    image: Image = {}
    last: list[bytes] = []
    for slot in device.resolve(BANKS[device.key][1]):
        new = [random_bytes(block, dice) for block in slot.blocks]
        last = [old if dice.random() < shared else own for old, own in zip(last or new, new, strict=True)]
        image.update(zip(slot.blocks, last, strict=True))
    return image


def simulate(name: str, shared: float) -> None:
    tidy_up_on_signals()
    unit = SlowUnit(find_device(name))
    unit.memory |= sounds(unit.device, shared)
    with contextlib.closing(RtSystem("jack").offer("simulator")) as port, contextlib.suppress(KeyboardInterrupt):
        serve(Wire(unit), port, None)


def main() -> None:
    heading("Job", "Time", "Baseline", "Ratio", "Target", "Peak memory")
    script = str(Path(__file__).resolve())
    with workspace(), jack_server():
        for name, (title, path) in BANKS.items():
            device = find_device(name)
            wire = sum(block.spec.size + device.protocol.overhead for block in blocks_of(device.resolve(path))) * BYTE
            for words, (shared, target) in NEIGHBOURS.items():
                with running(sys.executable, script, name, str(shared)):
                    spent = cost(ROLAND, "dump", name, path, "-o", "out.syx", "--yes")
                if load_file("out.syx").dump(device).takes != [sounds(device, shared)]:
                    raise SystemExit(f"{title}, {words}: the dump is wrong.")
                report(f"{title}, {words}", spent, "wire", wire, target)


if __name__ == "__main__":
    if sys.argv[1:]:
        simulate(sys.argv[1], float(sys.argv[2]))
    else:
        main()
