"""Testing an interface whose output is plugged into its own input."""

from collections.abc import Iterator
from typing import NamedTuple

from roland_cli.midi.ports.link import Link
from roland_cli.sysex.numbers import wire_time

SIZES = (8, 16, 32, 64, 128, 200, 270, 512, 1024)  # 270 holds Roland's largest packet
_PATIENCE = 1.0  # seconds; a busy computer must not get the cable blamed


class Trial(NamedTuple):
    """How one message came back through a loopback cable."""

    size: int
    fault: str  # empty if the message came back whole


def _message(size: int) -> bytes:
    """Under the ID for non-commercial use, with every data byte in turn and runs of 00, which some drivers drop."""
    return bytes([0xF0, 0x7D, *(0 if index % 11 < 2 else (index * 37 + size) % 128 for index in range(size - 3)), 0xF7])


def _fault(sent: bytes, received: list[bytes]) -> str:
    if sent in received:
        return ""
    if not received:
        return "nothing came back"
    if len(received[0]) != len(sent):
        return f"{len(received[0])} bytes came back"
    return f"byte {next(index for index, byte in enumerate(sent) if received[0][index] != byte)} was changed"


def try_loop(link: Link) -> Iterator[Trial]:
    """Send a message of each size through a cable from output to input, and yield what came back."""
    heard = False
    for size in SIZES:
        sent = _message(size)
        link.send(sent)
        deadline = link.now() + 2 * wire_time(size) + _PATIENCE
        received = []
        while sent not in received and link.now() < deadline and (frame := link.receive(deadline)):
            if frame.data[0] == 0xF0:
                received.append(frame.data)
        received += [frame.data for frame in link.unfinished()]
        yield Trial(size, _fault(sent, received))
        heard = heard or bool(received)
        if not heard and size == SIZES[2]:
            return  # there is no loop
