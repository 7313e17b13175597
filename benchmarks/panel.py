"""The panel and audition on a real terminal, through JACK, against a unit with DIN timing. It takes three minutes."""

import contextlib
import fcntl
import os
import select
import statistics
import struct
import subprocess
import sys
import termios
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from measure import ROLAND, cost, heading, row, workspace
from transfers import BYTE, GAP, jack_server, messages_of, raw_ports, running

LEFT, RIGHT = b"\x1b[D", b"\x1b[C"
REPEAT = 1 / 30  # seconds between the repeats of a held key
SOUNDS = 7
# It writes down when each message began to come, and when a cable would have carried its last byte.
UNIT = """
import contextlib, signal, sys
from roland_cli.midi.ports.system import RtSystem
from roland_cli.registry.catalog import find_device
from roland_cli.sim.host import serve
from roland_cli.sim.unit import SimulatedUnit
from roland_cli.sim.wire import Wire

class Logged(Wire):
    def put(self, piece, now):
        super().put(piece, now)
        print(now, self._in_free, piece.hex(), file=log, flush=True)

signal.signal(signal.SIGTERM, lambda *_: sys.exit())
with open("arrivals", "w") as log, contextlib.closing(RtSystem("jack").offer("simulator")) as port:
    serve(Logged(SimulatedUnit(find_device(sys.argv[1]))), port, None)
"""


class Arrival(NamedTuple):
    began: float
    ended: float
    message: bytes


def arrivals(since: float) -> list[Arrival]:
    lines = (line.split() for line in Path("arrivals").read_text().split("\n")[:-1])
    found = (Arrival(float(began), float(ended), bytes.fromhex(digits)) for began, ended, digits in lines)
    return [each for each in found if each.began >= since]


class Terminal:
    def __init__(self, descriptor: int, process: subprocess.Popen[bytes]) -> None:
        self._descriptor, self._process = descriptor, process

    def press(self, keys: bytes) -> float:
        now = time.perf_counter()
        os.write(self._descriptor, keys)
        return now

    def watch(self, seconds: float, until: bytes = b"") -> None:
        end, seen = time.perf_counter() + seconds, b""
        while (left := end - time.perf_counter()) > 0 and not (until and until in seen):
            if select.select([self._descriptor], [], [], left)[0]:
                seen += os.read(self._descriptor, 65536)
        if until not in seen:
            raise SystemExit(f"The screen never showed {until!r}: {seen[-2000:]!r}")

    def megabytes(self) -> float:
        status = Path(f"/proc/{self._process.pid}/status").read_text()
        return int(status.partition("VmHWM:")[2].split()[0]) / 1024


@contextlib.contextmanager
def on_terminal(*words: str) -> Iterator[Terminal]:
    ours, theirs = os.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("HHHH", 50, 160, 0, 0))
    with subprocess.Popen([ROLAND, *words], stdin=theirs, stdout=theirs, stderr=theirs) as process:
        terminal = Terminal(ours, process)
        try:
            yield terminal
            terminal.press(b"q")
            while process.poll() is None:
                terminal.watch(0.1)
        finally:
            process.kill()
    os.close(theirs)
    os.close(ours)
    if process.returncode:
        raise SystemExit(f"roland {' '.join(words)} ended with {process.returncode}.")


def blind(messages: list[bytes]) -> Arrival:
    """How long after a plain loop starts to send these, the last begins and ends on the unit."""
    with raw_ports() as (_, destination):
        start = time.perf_counter()
        for message in messages:
            destination.send_message(message)
            time.sleep(len(message) * BYTE + GAP)
        time.sleep(0.05)
    last = arrivals(start)[-1]
    return Arrival(last.began - start, last.ended - start, last.message)


def report(job: str, seconds: float, name: str, baseline: float, target: str) -> None:
    row(job, f"{seconds * 1000:.0f} ms", f"{name}, {baseline * 1000:.0f} ms", f"{seconds / baseline:.2f}", target)


def first_screen(name: str, device: str, wire: float) -> None:
    times, imports = [], []
    for _ in range(5):
        imports.append(cost(sys.executable, "-c", "import click, rtmidi, yaml, textual.app").seconds)
        start = time.perf_counter()
        with on_terminal("panel", device) as terminal:
            terminal.watch(20, b"verified")
            times.append(time.perf_counter() - start)
    baseline = statistics.median(imports) + wire
    report(
        f"{name}: first screen", statistics.median(times), "import and wire", baseline, f"{700 + wire * 1000:.0f} ms"
    )


def keys(name: str, device: str, path: str, header: int) -> None:
    """The value has 128 steps. So a held key turns round after 75 of them, and every repeat changes it."""

    def writes(since: float) -> list[Arrival]:
        return [each for each in arrivals(since) if each.message[header - 1 : header] == b"\x12"]

    with on_terminal("panel", device, path) as terminal:
        terminal.watch(20, b"verified")
        delays, lags = [], []
        for key in [LEFT, RIGHT] * 10:
            pressed = terminal.press(key)
            terminal.watch(0.1)
            terminal.watch(20, b"verified")
            delays.append(writes(pressed)[0].began - pressed)
        for _ in range(3):
            start = time.perf_counter()
            for index, key in enumerate([LEFT] * 75 + [RIGHT] * 75):
                terminal.watch(start + index * REPEAT - time.perf_counter())
                pressed = terminal.press(key)
            terminal.watch(1)
            lags.append((last := writes(start)[-1]).ended - pressed)
        megabytes = terminal.megabytes()
    plain = [blind([last.message]) for _ in range(7)]
    began, ended = (statistics.median(times) for times in list(zip(*plain, strict=True))[:2])
    report(f"{name}: key to first byte", statistics.median(delays), "blind send", began, "15 ms")
    report(f"{name}: last value of a held key", max(lags), "blind send", ended, "60 ms")
    row(f"{name}: peak memory", f"{megabytes:.0f} MB", "", "", "120 MB")


def next_sound(name: str, device: str) -> None:
    Path(device).mkdir()
    for seed in map(str, range(SOUNDS)):
        cost(ROLAND, "randomize", device, "patch", "--amount", "100", "--seed", seed, "--sim")
        cost(ROLAND, "dump", device, "patch", "-o", f"{device}/{seed}.syx", "--sim")
    times = []
    with on_terminal("audition", device, device) as terminal:
        terminal.watch(20, b"audition")
        terminal.watch(5)
        for _ in range(SOUNDS - 1):
            pressed = terminal.press(b"n")
            terminal.watch(0.1)
            terminal.watch(20, b"verified")
            times.append(next(each for each in arrivals(pressed) if each.message[0] >> 4 == 9).ended - pressed)
    baseline = blind([*messages_of(f"{device}/0.syx"), b"\x80\x3c\x40"]).ended
    report(f"{name}: next sound of an audition", statistics.median(times), "blind send", baseline, "1.3")


def main() -> None:
    os.environ.update(TERM="xterm-256color")
    with workspace(), jack_server("-t", "200"):
        heading("Job", "Time", "Baseline", "Ratio", "Target")
        for name, device, path, header in (
            ("SH-32", "sh32", "patch.cutoff", 6),
            ("JUNO-DS", "junods", "patch.tone1.tvf_cutoff_frequency", 7),
            ("SH-01", "sh01", "patch.level", 7),
        ):
            with running(sys.executable, "-c", UNIT, device):
                cost(ROLAND, "dump", device, "patch", "-o", "patch.syx", "--yes")
                first_screen(name, device, Path("patch.syx").stat().st_size * BYTE)
                keys(name, device, path, header)
                next_sound(name, device)


if __name__ == "__main__":
    main()
