"""Sending messages that no map checks, and collecting what their requests bring back."""

from collections.abc import Callable, Iterable

from roland_cli.errors import InstrumentError
from roland_cli.midi.ports.link import Link
from roland_cli.sysex.framing import Frame
from roland_cli.sysex.messages import Protocol, guess_model, is_request
from roland_cli.sysex.numbers import to_int, wire_time

_SILENCE = 1.0  # seconds after which no more is expected for a request
_HOPELESS = 3  # requests; where nothing at all has come after so many, the others are not waited for


def _completes(request: bytes, reply: bytes) -> bool:
    """Whether a reply holds the last byte that an RQ1 asks for. An RQ1's address and size are equally long."""
    if not (model := guess_model(request)):
        return False
    protocol = Protocol(model, (len(request) - 6 - len(model)) // 2)
    try:
        asked = protocol.parse(request)
        given = protocol.parse(reply)
    except ValueError:
        return False
    return protocol.is_data(reply) and given.address + len(given.data) == asked.address + to_int(asked.data)


class Playback:
    """With `on_reply`, a request is answered before the next message goes: old units do one thing at a time."""

    def __init__(self, link: Link, on_reply: Callable[[Frame], None] | None) -> None:
        self._link = link
        self._on_reply = on_reply
        self._own: set[bytes] = set()  # these may come back through a MIDI Thru
        self._heard = False
        self.unanswered = 0

    def _collect(self, request: bytes, on_reply: Callable[[Frame], None]) -> None:
        link = self._link
        answered = False
        is_hopeless = self.unanswered >= _HOPELESS and not self._heard
        deadline = link.now() + wire_time(len(request)) + (0 if is_hopeless else _SILENCE)
        while frame := link.receive(deadline):
            if frame.data[0] == 0xF0 and frame.data not in self._own:
                on_reply(frame)
                answered = self._heard = True
                deadline = link.now() + _SILENCE
                if _completes(request, frame.data):
                    break
        self.unanswered += not answered

    def play(self, paced: Iterable[tuple[bytes, float]], advance: Callable[[int], None]) -> None:
        """Send messages at their pace. Each message comes with the seconds to rest after it."""
        link = self._link
        if self._on_reply:
            list(link.arrived(link.now()))  # what came earlier answers none of these
        for message, rest in paced:
            self._own.add(message)
            link.send(message, rest)
            if self._on_reply and is_request(message):
                self._collect(message, self._on_reply)
            advance(len(message))
        link.wait()
        if self._on_reply:
            for frame in (*link.arrived(0), *link.unfinished()):
                if frame.data[0] == 0xF0 and frame.data not in self._own:
                    self._on_reply(frame)
            if link.port.lost_input():
                raise InstrumentError("Replies were lost: they came faster than this computer took them in.")
