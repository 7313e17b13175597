"""Playing notes on the part that sounds. Every note that starts is also ended, whatever happens."""

import contextlib
from collections import deque
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from roland_cli.errors import InstrumentError, UsageError
from roland_cli.operations.buffers import buffer_of_part, listening_for, sounding
from roland_cli.operations.select import channel_of, find_selector, receiver_channel
from roland_cli.registry.device import Device
from roland_cli.registry.pages.book import Reading, held_control, phrase_for
from roland_cli.registry.phrases import Phrase, parse_phrase
from roland_cli.registry.selectors import Receiver
from roland_cli.registry.tree import Item
from roland_cli.session import Session
from roland_cli.writing.transaction import transaction

BEAT = 0.28  # seconds, in a phrase
NOTE = 0.6  # seconds, for a note that was asked for
VELOCITY = 100
_GATE = 0.9  # of its time that a note is held, so that the next one starts afresh


class Event(NamedTuple):
    time: float
    message: bytes
    undone_by: bytes = b""  # what must follow it sooner or later


def events_of(device: Device, item: Item, phrase: Phrase, channel: int, beat: float, velocity: int) -> list[Event]:
    events, time = [], 0.0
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
    """It sends what is due when it is asked to, so that edits can go out between the notes."""

    def __init__(self, transmit: Callable[[Iterable[bytes]], None], now: Callable[[], float]) -> None:
        self._transmit, self._now = transmit, now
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
        self.stop()
        began = self._now() + delay
        self._events = deque(event._replace(time=began + event.time) for event in events)
        self.send_due()

    def send_due(self) -> None:
        while self._events and self._events[0].time <= self._now() + 1e-6:
            _, message, undone_by = self._events.popleft()
            if undone_by:
                self._owed[undone_by] = self._endings[undone_by] = None
            self._transmit([message])
            self._owed.pop(message, None)

    def stop(self) -> None:
        self._events.clear()
        if self._owed:
            self._transmit(list(self._owed))
            self._owed.clear()

    def end_all(self) -> None:
        """After a cable was out, there is no telling which endings arrived."""
        self._owed |= self._endings
        self.stop()

    def play_through(self, events: Sequence[Event], wait: Callable[[float], None]) -> None:
        try:
            self.start(events)
            while self._events:
                wait(self.seconds_to_next)
                self.send_due()
        finally:
            with contextlib.suppress(InstrumentError):  # the error that brought us here says more
                self.stop()


class Played(NamedTuple):
    phrase: Phrase
    channel: int


def _may_read(session: Session) -> bool:
    """A dry run opens no port of its own accord."""
    options = session.options
    return not options.send_only and not (options.dry_run and not options.sim and not options.destination)


def _loaded_one(session: Session, item: Item, read: Reading) -> Item:
    others = session.device.alternatives.get(item, [])
    return next((each for each in [item, *others] if others and read(each.blocks[:1])), item)


def _channel(session: Session, item: Item, part: int | None) -> int | None:
    """A part that has no buffer of its own is known only by its selector."""
    device = session.device
    has_buffer = part is None or buffer_of_part(device, part)
    listener = listening_for(device, item) if has_buffer else find_selector(device, part)
    return receiver_channel(session, listener) if isinstance(listener, Receiver) else channel_of(session, listener)


def _notes(words: Sequence[str]) -> Phrase:
    try:
        return parse_phrase([piece for word in words for piece in word.split()]) if words else []
    except ValueError as error:
        raise UsageError(str(error)) from None


def play(
    session: Session, words: Sequence[str], part: int | None, channel: int | None, seconds: float | None, velocity: int
) -> Played:
    """Play notes one after another, each for `seconds`; without any, the phrase that suits the sound."""
    device, notes = session.device, _notes(words)
    if not session.live:
        raise UsageError("play needs an instrument or --sim; a file makes no sound.")
    buffer = buffer_of_part(device, part)
    with transaction(session, "play") as playing:
        read: Reading = playing.record.read if _may_read(session) and not (notes and channel) else lambda _: {}
        item = buffer or sounding(session, read) or device.items[0]
        channel = channel or _channel(session, item, part) or 1
        phrase = notes or phrase_for(_loaded_one(session, item, read), read)
        events = events_of(device, item, phrase, channel, seconds or (NOTE if notes else BEAT), velocity)
        if session.options.dry_run:
            playing.transmit(event.message for event in events)
        else:
            Player(playing.transmit, session.instrument.link.now).play_through(events, session.instrument.link.wait)
    return Played(phrase, channel)
