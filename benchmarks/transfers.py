"""Dumps and restores through JACK, against the simulator with DIN timing. It takes about 14 minutes."""

import contextlib
import os
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import rtmidi
from measure import ROLAND, Cost, cost, heading, row, sealed, workspace

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))
from tests.support import jack_server_name

BYTE, GAP = 0.00032, 0.020


@contextlib.contextmanager
def running(*command: str) -> Iterator[None]:
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        time.sleep(2)
        try:
            yield
        finally:
            process.terminate()


def jack_server(*options: str) -> contextlib.AbstractContextManager[None]:
    """A JACK server without a sound card, under a name that no other run has. Commands use it from now on."""
    name = jack_server_name()
    os.environ.update(JACK_DEFAULT_SERVER=name, JACK_NO_AUDIO_RESERVATION="1", ROLAND_API="jack")
    return running("jackd", "-n", name, "-r", "-S", *options, "-p", "64", "-d", "dummy", "-r", "48000", "-p", "128")


@contextlib.contextmanager
def raw_ports() -> Iterator[tuple[rtmidi.MidiIn, rtmidi.MidiOut]]:
    ends = rtmidi.MidiIn(rtmidi.API_UNIX_JACK), rtmidi.MidiOut(rtmidi.API_UNIX_JACK)
    ends[0].ignore_types(sysex=False)
    for end in ends:
        end.open_port(next(index for index, name in enumerate(end.get_ports()) if "simulator" in name))
    time.sleep(0.1)
    yield ends
    for end in ends:
        end.close_port()
        end.delete()


def messages_of(name: str) -> list[bytes]:
    return [piece + b"\xf7" for piece in Path(name).read_bytes().split(b"\xf7")[:-1]]


def ask_and_wait(replies: list[bytes], header: int) -> float:
    with raw_ports() as (source, destination):
        began = time.perf_counter()
        for reply in replies:
            size = bytes([0, 0, *divmod(len(reply) - header - 6, 128)])
            event, deadline = None, 0.0
            while not event:
                if time.perf_counter() > deadline:
                    destination.send_message(sealed(reply[: header - 1] + b"\x11", reply[header : header + 4] + size))
                    deadline = time.perf_counter() + 0.5
                time.sleep(0.0005)
                event = source.get_message()
        return time.perf_counter() - began


def blind_send(messages: list[bytes]) -> float:
    with raw_ports() as (_, destination):
        began = time.perf_counter()
        for message in messages:
            destination.send_message(message)
            time.sleep(len(message) * BYTE + GAP)
        return time.perf_counter() - began


def altered(source: str, target: str, every: int) -> None:
    """One bit of every so many messages changes."""
    messages = messages_of(source)
    for index in range(every - 1, len(messages), every):
        message = messages[index]
        messages[index] = sealed(message[:6], message[6:10] + bytes([message[10] ^ 1]) + message[11:-2])
    Path(target).write_bytes(b"".join(messages))


def report(job: str, spent: Cost, baseline: str, seconds: float, target: float) -> None:
    ratio = f"{spent.seconds / seconds:.2f}"
    row(
        job,
        f"{spent.seconds:.1f} s",
        f"{baseline}, {seconds:.1f} s",
        ratio,
        f"{target:.2f}",
        f"{spent.megabytes:.0f} MB",
    )


def dump(job: str, device: str, paths: list[str], header: int, target: float) -> None:
    spent = cost(ROLAND, "dump", device, *paths, "-o", f"{device}.syx")
    wire = Path(f"{device}.syx").stat().st_size * BYTE
    report(job, spent, "wire", wire, target)
    plain = ask_and_wait(messages_of(f"{device}.syx"), header)
    row("The same, asking and waiting", f"{plain:.1f} s", f"wire, {wire:.1f} s", f"{plain / wire:.2f}", "", "")


def main() -> None:
    heading("Job", "Time", "Baseline", "Ratio", "Target", "Peak memory")
    with workspace(), jack_server():
        with running(ROLAND, "simulate", "junods", "--din", "--fresh"):
            dump("Dump 128 JUNO-DS patches", "junods", ["user.patch.1-128"], 7, 1.05)
        with running(ROLAND, "simulate", "sh32", "--din", "--fresh"):
            dump("Dump the SH-32's system and user memory", "sh32", ["system", "user"], 6, 1.10)
            altered("sh32.syx", "all.syx", 1)
            altered("all.syx", "some.syx", 21)
            blind = blind_send(messages_of("sh32.syx"))
            for job, words, target in [
                ("Restore it, every block differing", ["all.syx"], 1.4),
                ("Restore it, 4.8% of blocks differing", ["some.syx"], 0.6),
                ("Restore it with `--send-only`", ["sh32.syx", "--send-only"], 1.05),
            ]:
                report(job, cost(ROLAND, "restore", "sh32", *words, "--yes"), "blind send", blind, target)


if __name__ == "__main__":
    main()
