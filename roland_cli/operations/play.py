"""Playing notes on the part that sounds. Every note that starts is also ended, whatever happens."""

from collections.abc import Sequence
from typing import NamedTuple

from roland_cli.errors import UsageError
from roland_cli.lookup.sounding import Sounding
from roland_cli.operations.steps.player import BEAT, NOTE, Player, events_of
from roland_cli.registry.pages.item_pages import phrase_for
from roland_cli.registry.phrases import Phrase, parse_phrase
from roland_cli.session import Session
from roland_cli.transaction.transaction import transaction


class Played(NamedTuple):
    """What `play` did."""

    phrase: Phrase
    channel: int


def _notes(words: Sequence[str]) -> Phrase:
    try:
        return parse_phrase([piece for word in words for piece in word.split()]) if words else []
    except ValueError as error:
        raise UsageError(str(error)) from None


def play(session: Session, words: Sequence[str], seconds: float | None, velocity: int) -> Played:
    """Play notes one after another, each for `seconds`; without any, the phrase that suits the sound."""
    notes = _notes(words)
    if not session.is_instrument:
        raise UsageError("play needs an instrument or --sim; a file makes no sound.")
    with transaction(session, "play") as playing:
        needs_nothing = notes and session.options.channel
        sounding = Sounding(session, (lambda _: {}) if needs_nothing else playing.snapshot.read)
        channel = sounding.channel_to_play()
        buffer = sounding.main_buffer()
        phrase = notes or phrase_for(buffer, sounding.read)
        beat = seconds or (NOTE if notes else BEAT)
        events = events_of(session.device, buffer, phrase, channel, beat, velocity)
        if session.options.dry_run:
            playing.transmit(event.message for event in events)
        else:
            link = session.instrument.link
            Player(playing.transmit, link.now).play_through(events, link.wait)
    return Played(phrase, channel)
