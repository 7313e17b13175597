"""Playing notes on the part that sounds. Every note that starts is also ended, whatever happens."""

from collections.abc import Sequence
from typing import NamedTuple

from roland_cli.errors import UsageError
from roland_cli.lookup.sounding import (
    buffer_of_part,
    channel_of,
    find_selector,
    listening_for,
    receiver_channel,
    sounding,
)
from roland_cli.operations.steps.player import BEAT, NOTE, Player, events_of
from roland_cli.registry.pages.item_pages import Reading, phrase_for
from roland_cli.registry.phrases import Phrase, parse_phrase
from roland_cli.registry.selectors import Receiver
from roland_cli.registry.tree import Item
from roland_cli.session import Session
from roland_cli.transaction.transaction import transaction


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
    device = session.device
    notes = _notes(words)
    if not session.is_instrument:
        raise UsageError("play needs an instrument or --sim; a file makes no sound.")
    buffer = buffer_of_part(device, part)
    with transaction(session, "play") as playing:
        read: Reading = playing.snapshot.read if _may_read(session) and not (notes and channel) else lambda _: {}
        item = buffer or sounding(session, read) or device.items[0]
        channel = channel or _channel(session, item, part) or 1
        phrase = notes or phrase_for(_loaded_one(session, item, read), read)
        events = events_of(device, item, phrase, channel, seconds or (NOTE if notes else BEAT), velocity)
        if session.options.dry_run:
            playing.transmit(event.message for event in events)
        else:
            Player(playing.transmit, session.instrument.link.now).play_through(events, session.instrument.link.wait)
    return Played(phrase, channel)
