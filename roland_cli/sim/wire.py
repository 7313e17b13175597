"""The cable between us and a simulated unit, and that cable as a port with a clock of its own."""

import heapq
import itertools
from collections.abc import Callable
from typing import TYPE_CHECKING

from roland_cli.midi.ports.port import Port
from roland_cli.registry.panel_modes import PanelMode
from roland_cli.registry.tree import Item
from roland_cli.sim.unit import SimulatedUnit
from roland_cli.sysex.framing import Frame, Framer
from roland_cli.sysex.numbers import wire_time

if TYPE_CHECKING:
    from roland_cli.files.formats.recording import Recording

THINKING = 0.001  # seconds between the end of a request and the start of its reply


class Wire:
    """With `din`, a byte takes 0.32 ms each way, and the packets of a reply are the unit's gap apart."""

    recording: "Recording | None" = None  # gets the traffic as the program at the other end would record it

    def __init__(self, unit: SimulatedUnit, din: bool = True, one_at_a_time: bool = False) -> None:
        self.unit = unit
        self._scale = int(din)
        self._one_at_a_time = one_at_a_time
        self._framer = Framer()
        self._in_free = self._out_free = 0.0
        self._due: list[tuple[float, int, bytes]] = []
        self._order = itertools.count()

    def put(self, piece: bytes, now: float) -> None:
        """Carry bytes to the unit, and schedule its replies."""
        self._in_free = max(now, self._in_free) + wire_time(len(piece)) * self._scale
        for frame in self._framer.feed(piece):
            if self.recording:
                self.recording.add(frame, now, outgoing=True)
            replies = [] if frame.fault else self.unit.receive(frame.data)
            if self._one_at_a_time and self._in_free < self._out_free:
                continue
            self.reply(replies, self._in_free)

    def reply(self, replies: list[bytes], now: float) -> None:
        """Schedule replies one after another, at the speed of the wire."""
        start = max(now + THINKING * self._scale, self._out_free)
        for reply in replies:
            self._out_free = start + wire_time(len(reply)) * self._scale
            self.schedule(self._out_free, reply)
            start = self._out_free + self.unit.device.gap * self._scale

    def schedule(self, when: float, message: bytes) -> None:
        """Have a message arrive at this time."""
        heapq.heappush(self._due, (when, next(self._order), message))

    @property
    def next_due(self) -> float:
        return self._due[0][0] if self._due else float("inf")

    def pop(self) -> bytes:
        """Remove and return the message that arrives next."""
        when, _, message = heapq.heappop(self._due)
        if self.recording:
            self.recording.add(Frame(message), when, outgoing=False)
        return message


class SimulatedPort(Port):
    """Time passes only while someone waits for bytes, and costs nothing."""

    def __init__(self, wire: Wire, on_close: Callable[[], None] = lambda: None) -> None:
        self.name = "the simulator"
        self.wire = wire
        self._on_close = on_close
        self.clock = 0.0

    def now(self) -> float:
        return self.clock

    def send(self, message: bytes) -> None:
        self.wire.put(message, self.clock)

    def press(self, mode: PanelMode, action: str) -> bool:
        self.wire.reply(self.wire.unit.press(mode, action), self.clock)
        return True

    def store(self, slot: Item) -> bool:
        self.wire.unit.store(slot)
        return True

    def let_time_pass(self, seconds: float) -> None:
        self.clock += seconds

    def receive(self, deadline: float) -> bytes | None:
        due = self.wire.next_due
        self.clock = max(self.clock, min(due, deadline))
        return self.wire.pop() if due <= self.clock else None

    def close(self) -> None:
        self._on_close()
