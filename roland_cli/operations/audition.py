"""Hearing sounds one after another, with nobody at the keys. What was loaded before comes back at the end."""

import contextlib
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from roland_cli.errors import InstrumentError, NoAnswerError, UsageError
from roland_cli.lookup.sounds import Sound
from roland_cli.memory.image import name_of
from roland_cli.operations.steps.player import BEAT, VELOCITY, Player, events_of
from roland_cli.operations.steps.sound_loader import SoundLoader
from roland_cli.registry.pages.item_pages import phrase_for
from roland_cli.registry.tree import Item
from roland_cli.session import Session
from roland_cli.transaction.interactive import InteractiveTransaction, interactive_batch
from roland_cli.transaction.transaction import OnFailure

if TYPE_CHECKING:
    from roland_cli.midi.thru.thru_port import ThruPort

MOST_FAILURES = 3  # in a row; then the fault is not the sounds'


class Heard(NamedTuple):
    """How one sound of an audition went."""

    sound: Sound
    name: str
    fault: str  # empty if it was loaded and verified


class _Hearing:
    def __init__(self, session: Session, writing: InteractiveTransaction) -> None:
        self._session = session
        self._writing = writing
        self._loader = SoundLoader(session, writing)
        self._near = self._loader.sounding.main_buffer()
        self._player = Player(writing.transmit, session.instrument.link.now)

    def _play(self, buffer: Item, seconds: float) -> None:
        """The phrase is played faster if it would not fit."""
        device = self._session.device
        link = self._session.instrument.link
        sounding = self._loader.sounding
        sounding.warn_if_unheard(sounding.part_playing(buffer))
        channel = sounding.channel_playing(buffer)
        if channel is None:
            raise InstrumentError("The part's channel is off, so nothing listens. Set it, or give --channel.")
        phrase = phrase_for(buffer, self._writing.read)
        end = link.now() + seconds
        beat = min(BEAT, seconds / sum(step.beats for step in phrase))
        self._player.play_through(events_of(device, buffer, phrase, channel, beat, VELOCITY), link.wait)
        link.wait(max(0.0, end - link.now()))

    def hear(self, sound: Sound, seconds: float) -> str:
        """Returns the sound's name."""
        loaded = self._loader.load(sound, self._near)
        self._play(loaded.buffer, seconds)
        if self._loader.confirm(sound, loaded):
            self._play(loaded.buffer, seconds)
        param = loaded.buffer.name_param
        return sound.name or (param and name_of(self._writing.read([param.block]), loaded.buffer)) or ""


def _hear_all(
    session: Session,
    writing: InteractiveTransaction,
    sounds: Sequence[Sound],
    seconds: float,
    on_heard: Callable[[Heard], None],
) -> None:
    hearing = _Hearing(session, writing)
    failures = 0
    for sound in sounds:
        try:
            heard = Heard(sound, hearing.hear(sound, seconds), "")
            failures = 0
        except (InstrumentError, UsageError) as error:
            failures += not session.device.may_be_silent(sound.item)
            if isinstance(error, NoAnswerError) or failures == MOST_FAILURES:
                raise
            heard = Heard(sound, sound.name, str(error))
        on_heard(heard)


@contextlib.contextmanager
def _passing_through(session: Session, port: "ThruPort | None") -> Iterator[None]:
    if not port:
        yield
        return
    from roland_cli.midi.thru.thru import Thru

    thru = Thru(port, session.device, session.reporter)
    try:
        thru.attach(session.instrument.link)
        yield
    finally:
        thru.stop()


def audition(
    session: Session,
    sounds: Sequence[Sound],
    seconds: float,
    on_heard: Callable[[Heard], None],
    thru_port: "ThruPort | None" = None,
) -> None:
    """Load and play each sound for so long, and then put back what was loaded before."""
    with interactive_batch(session, "audition", OnFailure.PUT_BACK) as writing:
        with _passing_through(session, thru_port):
            _hear_all(session, writing, sounds, seconds, on_heard)
        writing.put_back()
