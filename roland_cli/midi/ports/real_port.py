"""An open input and output of a real MIDI system. None of them tells of a port that is unplugged, so this looks."""

import contextlib
import time
from typing import NamedTuple

from roland_cli.errors import InstrumentError
from roland_cli.midi.ports import alsa
from roland_cli.midi.ports.driver import SETTLE, DriverError, End
from roland_cli.midi.ports.port import Port
from roland_cli.midi.ports.port_names import lasting_name
from roland_cli.sysex.numbers import wire_time
from roland_cli.turns import pause

_POLL = 0.0005
_CHECK_EVERY = 0.25  # seconds
_PIECE = 256  # bytes of a long SysEx that ALSA is given at a time
_JACK_LONGEST = 16_379  # what RtMidi's buffer holds; it drops a longer message in silence
_WINDOWS_SILENCE = wire_time(1024) + 0.07  # Windows hands over nothing until 1,024 bytes or the F7 have come
_WINDOWS_PATIENCE = 3.0  # seconds

_left_open: list[End] = []  # inputs that would hang if they were closed; the system frees them when we exit


class Plug(NamedTuple):
    """One direction of a connection."""

    end: End
    client: alsa.Client | None
    name: str = ""  # as the system lists it; empty for a virtual port of our own
    twins: int = 0  # how many ports had that name when it was opened


def count_named(api: str, name: str, listed: list[str]) -> int:
    """Return how many of the listed ports have this name.

    On Windows, the index at the end of a name shifts when any other port goes.
    """
    if api == "winmm":
        return sum(lasting_name(api, other) == lasting_name(api, name) for other in listed)
    return listed.count(name)


class RtPort(Port):
    """A port of the computer's MIDI system. Either direction may be missing."""

    def __init__(self, api: str, name: str, source: Plug | None, destination: Plug | None) -> None:
        self.name = name
        self._api = api
        self._source = source
        self._destination = destination
        self._checked_at = self._heard_at = self.now()
        if api == "jack":
            self.longest = _JACK_LONGEST
        elif api == "alsa" and destination and not destination.client:
            self.longest = alsa.LONGEST

    def now(self) -> float:
        return time.perf_counter()  # before Python 3.13, time.monotonic ticks only every 15.6 ms on Windows

    def check(self) -> None:
        self._checked_at = self.now()
        for plug in (self._source, self._destination):
            if not plug or not plug.name:
                continue
            gone = count_named(self._api, plug.name, plug.end.names()) < plug.twins
            if gone or (plug.client and not plug.client.is_connected()):
                which = f"{self.name}, or its twin," if plug.twins > 1 else self.name
                raise InstrumentError(f"The port {which} has gone: it was unplugged, or switched off.")

    def _check_now_and_then(self) -> None:
        if self.now() - self._checked_at >= _CHECK_EVERY:
            self.check()

    def send(self, message: bytes) -> None:
        assert self._destination
        self._check_now_and_then()
        try:
            if (client := self._destination.client) and len(message) > alsa.LONGEST // 2:
                for start in range(0, len(message), _PIECE):
                    piece = message[start : start + _PIECE]
                    client.send_piece(piece)
                    time.sleep(wire_time(len(piece)))
            else:
                self._destination.end.send(message)
        except (DriverError, OSError) as error:
            cause = str(error).rstrip(".")
            raise InstrumentError(f"Cannot send to {self.name}: {cause}. Is it still plugged in?") from None

    def _next_piece(self, deadline: float) -> bytes | None:
        while True:
            if self._source and (piece := self._source.end.poll()):
                if piece[0] < 0x80 or piece[0] in (0xF0, 0xF7):
                    self._heard_at = self.now()
                return piece
            left = deadline - self.now()
            if left <= 0:
                return None
            pause(min(left, _POLL) if self._source else left)

    def receive(self, deadline: float) -> bytes | None:
        while not (piece := self._next_piece(min(deadline, self.now() + _CHECK_EVERY))):
            self._check_now_and_then()
            if self.now() >= deadline:
                break
        return piece

    def hear_clock(self) -> None:
        if self._source:
            self._source.end.hear_clock()

    def lost_input(self) -> bool:
        if not self._source:
            return False
        end = self._source.end
        client = self._source.client
        return any(map(tells_of_loss, list(end.complaints))) or bool(client and client.has_overrun())

    def _falls_silent(self) -> bool:
        give_up = self.now() + _WINDOWS_PATIENCE
        while self._next_piece(self._heard_at + _WINDOWS_SILENCE):
            if self.now() > give_up:
                return False
        return True

    def _close_input(self, end: End) -> None:
        if end.hangs_in_mid_message:
            _left_open.append(end)
            if not self._falls_silent():
                return
            _left_open.remove(end)
        end.close()

    def close(self) -> None:
        with contextlib.ExitStack() as stack:  # so that a second Ctrl-C skips nothing
            stack.callback(self._forget)
            if self._source:
                stack.callback(self._close_input, self._source.end)
            if self._destination:
                stack.callback(self._destination.end.close)
                if self._api != "jack":  # whose ends wait by themselves
                    time.sleep(SETTLE)

    def _forget(self) -> None:
        self._source = self._destination = None


def tells_of_loss(complaint: str) -> bool:
    """Return whether RtMidi says that it dropped some of what came in."""
    return any(text in complaint for text in ("overrun", "queue limit reached", "unknown MIDI input error"))
