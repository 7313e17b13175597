"""Sending notes on time. Every note that starts is also ended, whatever happens."""

import contextlib
from collections import deque
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from roland_cli.errors import InstrumentError
from roland_cli.registry.device import Device
from roland_cli.registry.pages.item_pages import held_control
from roland_cli.registry.phrases import Phrase
from roland_cli.registry.tree import Item

BEAT = 0.28  # seconds, in a phrase
NOTE = 0.6  # seconds, for a note that was asked for
VELOCITY = 100
_GATE = 0.9  # of its time that a note is held, so that the next one starts afresh


class Event(NamedTuple):
    """A MIDI message that is to be sent at a time, in seconds."""

    time: float
    message: bytes
    undone_by: bytes = b""  # what must follow it sooner or later


def events_of(device: Device, item: Item, phrase: Phrase, channel: int, beat: float, velocity: int) -> list[Event]:
    """Return the timed messages that play a phrase on a channel."""
    events = []
    time = 0.0
    for notes, beats in phrase:
        for note in notes:
            off = bytes([0x7F + channel, note, 0x40])
            events += [Event(time, bytes([0x8F + channel, note, velocity]), off)]
            events += [Event(time + (beats - 1 + _GATE) * beat, off)]
        time += beats * beat
    events.sort(key=lambda event: event.time)
    if held := held_control(device, item):
        control, raw = held
        on, off = (b"".join(control.build([value], channel)) for value in (raw, 0))
        events = [Event(0, on, off), *events, Event(events[-1].time, off)]
    return events


class Player:
    """Plays events. It sends only what is due when it is asked to, so that edits can go out between the notes."""

    def __init__(self, transmit: Callable[[Iterable[bytes]], None], now: Callable[[], float]) -> None:
        self._transmit = transmit
        self._now = now
        self._events: deque[Event] = deque()
        self._owed: dict[bytes, None] = {}
        self._endings: dict[bytes, None] = {}  # all that have ever been owed

    @property
    def is_playing(self) -> bool:
        return bool(self._events)

    @property
    def seconds_to_next(self) -> float:
        return max(0.0, self._events[0].time - self._now()) if self._events else float("inf")

    def start(self, events: Sequence[Event], delay: float = 0) -> None:
        """Stop what is playing, and start these events after `delay` seconds."""
        self.stop()
        began = self._now() + delay
        self._events = deque(event._replace(time=began + event.time) for event in events)
        self.send_due()

    def send_due(self) -> None:
        """Send the events whose time has come."""
        while self._events and self._events[0].time <= self._now() + 1e-6:
            _, message, undone_by = self._events.popleft()
            if undone_by:
                self._owed[undone_by] = self._endings[undone_by] = None
            self._transmit([message])
            self._owed.pop(message, None)

    def stop(self) -> None:
        """Drop the events to come, and end the notes that are sounding."""
        self._events.clear()
        if self._owed:
            self._transmit(list(self._owed))
            self._owed.clear()

    def end_all(self) -> None:
        """End every note that was started. After a cable was out, there is no telling which endings arrived."""
        self._owed |= self._endings
        self.stop()

    def play_through(self, events: Sequence[Event], wait: Callable[[float], None]) -> None:
        """Play events to their end. The notes are ended whatever happens."""
        try:
            self.start(events)
            while self._events:
                wait(self.seconds_to_next)
                self.send_due()
        finally:
            with contextlib.suppress(InstrumentError):  # the error that brought us here says more
                self.stop()
