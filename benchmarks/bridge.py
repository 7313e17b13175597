"""`bridge` beside a plain rtmidi thru loop, through JACK, against a unit with DIN timing. It takes five minutes."""

import contextlib
import random
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import rtmidi
from measure import ROLAND, heading, row, workspace
from panel import UNIT, Arrival, arrivals
from transfers import jack_server, running

KNOBS = {
    70 + index: path
    for index, path in enumerate(
        [
            *("patch.cutoff", "patch.resonance", "patch.level", "patch.portamento_time"),
            *("patch.osc1.pwm_depth", "patch.osc2.pwm_depth", "patch.lfo1_rate", "patch.lfo2_rate"),
        ]
    )
}
BRIDGE = [ROLAND, "bridge", "sh32", *(f"cc{number}={path}" for number, path in KNOBS.items())]
PLAIN_LOOP = """
import signal, sys, time, rtmidi
signal.signal(signal.SIGTERM, lambda *_: sys.exit())
source, destination = rtmidi.MidiIn(rtmidi.API_UNIX_JACK, "plain"), rtmidi.MidiOut(rtmidi.API_UNIX_JACK)
source.open_virtual_port("roland sh32")
destination.open_port(next(index for index, name in enumerate(destination.get_ports()) if "simulator" in name))
print("ready", flush=True)
while True:
    while event := source.get_message():
        destination.send_message(event[0])
    time.sleep(0.0005)
"""
Send = Callable[[list[int]], float]


@contextlib.contextmanager
def through(*command: str) -> Iterator[tuple[Send, int]]:
    """Start a program that offers a port. Gives a function that sends to it and tells when, and the process's ID."""
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        assert process.stdout
        process.stdout.readline()
        end = rtmidi.MidiOut(rtmidi.API_UNIX_JACK)
        end.open_port(next(index for index, name in enumerate(end.get_ports()) if "roland sh32" in name))
        time.sleep(0.5)

        def send(message: list[int]) -> float:
            now = time.perf_counter()
            end.send_message(message)
            return now

        try:
            yield send, process.pid
        finally:
            end.close_port()
            end.delete()
            process.terminate()
            process.communicate()
    if process.returncode:
        raise SystemExit(f"{command[:2]} ended with {process.returncode}.")


def play(send: Send, events: list[tuple[float, list[int]]]) -> list[tuple[float, bytes]]:
    """Send each message at its time, and return when each was really sent."""
    start = time.perf_counter()
    sent = []
    for at, message in sorted(events):
        time.sleep(max(0, start + at - time.perf_counter()))
        sent.append((send(message), bytes(message)))
    time.sleep(1)
    return sent


def note_delays(send: Send, knobs: int) -> list[float]:
    """From sending each of 600 note messages, until a cable has carried it. Each knob sends 50 values a second."""
    dice = random.Random(1)
    notes = [(0.025 * index + dice.uniform(0, 0.02), [0x90, index // 2 % 128, index % 2 * 90]) for index in range(600)]
    turns = [
        (step / 50 + number % 10 / 400, [0xB0, number, step % 128])
        for step in range(750)
        for number in list(KNOBS)[:knobs]
    ]
    sent = [(at, message) for at, message in play(send, notes + turns) if message[0] == 0x90]
    came = [each for each in arrivals(sent[0][0]) if each.message[0] == 0x90]
    if [each.message for each in came] != [message for _, message in sent]:
        raise SystemExit("Notes were lost, or came out of order.")
    return [each.ended - at for each, (at, _) in zip(came, sent, strict=True)]


def carries_a_value(arrival: Arrival) -> bool:
    return arrival.message[0] == 0xB0 or arrival.message[5:6] == b"\x12"


def knob_delay(send: Send) -> float:
    """From sending one value of a knob that was at rest, until its first byte is on the cable."""
    sent = play(send, [(index * 0.4737, [0xB0, 70, 10 + index]) for index in range(30)])
    came = list(filter(carries_a_value, arrivals(sent[0][0])))
    return statistics.median(each.began - at for each, (at, _) in zip(came, sent, strict=True))


def flood_lag(send: Send) -> float:
    """From the end of 5 s of 1,000 controllers a second, until both last values are there. The worst of five."""
    lags = []
    for run in range(5):
        values = [*(index // 2 % 100 for index in range(4998 + 14 * run)), 120, 120]
        sent = play(send, [(index / 1000, [0xB0, 70 + index % 2, value]) for index, value in enumerate(values)])
        last = [each for each in arrivals(sent[-2][0]) if carries_a_value(each)][-2:]
        if [each.message[2 if each.message[0] == 0xB0 else -3] for each in last] != [120, 120]:
            raise SystemExit("The last values never came.")
        lags.append(last[-1].ended - sent[-1][0])
    return max(lags)


def processor_seconds(process: int) -> float:
    threads = Path(f"/proc/{process}/task").iterdir()
    return sum(int((thread / "schedstat").read_text().split()[0]) for thread in threads) / 1e9


def idle_share(process: int) -> float:
    time.sleep(3)
    before = processor_seconds(process)
    time.sleep(10)
    return (processor_seconds(process) - before) / 10


def megabytes(process: int) -> float:
    return int(Path(f"/proc/{process}/status").read_text().partition("VmRSS:")[2].split()[0]) / 1024


def stream(send: Send, count: int) -> None:
    """10,000 messages a second: bound knobs, and as many notes and free controllers as a cable can carry beside."""
    start = time.perf_counter()
    for index in range(count):
        if index % 20:
            send([0xB0, 70 + index % 8, index // 8 % 128])
        else:
            step = index // 20
            send([0x90, step // 4 % 128, step % 2 * 90] if step % 4 < 2 else [0xB0, 1, step % 128])
            time.sleep(max(0, start + index / 10_000 - time.perf_counter()))
    time.sleep(2)


def measure(*command: str) -> dict[str, float]:
    with through(*command) as (send, process):
        with_knobs = note_delays(send, knobs=8)
        return {
            "A note, median": statistics.median(note_delays(send, knobs=0)),
            "A note while eight knobs move, median": statistics.median(with_knobs),
            "The same, 99th percentile": statistics.quantiles(with_knobs, n=100)[98],
            "A knob to its first byte, median": knob_delay(send),
            "The last values after a flood, worst": flood_lag(send),
            "idle": idle_share(process),
        }


def main() -> None:
    targets = ["2 ms added", "2 ms added", "10 ms added", "5 ms added", "60 ms"]
    with workspace(), jack_server("-t", "200"), running(sys.executable, "-c", UNIT, "sh32"):
        plain = measure(sys.executable, "-c", PLAIN_LOOP)
        ours = measure(*BRIDGE)
        heading("Job", "Bridge", "Plain loop", "Added", "Ratio", "Target")
        for job, target in zip(ours, targets, strict=False):
            times = (f"{seconds * 1000:.1f} ms" for seconds in (ours[job], plain[job], ours[job] - plain[job]))
            row(job, *times, f"{ours[job] / plain[job]:.2f}", target)
        row(
            "Idle, of a core",
            f"{ours['idle']:.1%}",
            f"{plain['idle']:.1%}",
            "",
            f"{ours['idle'] / plain['idle']:.2f}",
            "5%",
        )
        with through(*BRIDGE) as (send, process):
            stream(send, 100_000)  # RtMidi's queue takes up its memory during its first round
            before = megabytes(process)
            stream(send, 1_000_000)
            after = megabytes(process)
        row(
            "Memory after a million messages",
            f"{after:.1f} MB",
            f"before them, {before:.1f} MB",
            "",
            f"{after / before:.2f}",
            "1.00",
        )


if __name__ == "__main__":
    main()
