"""The notes and pedals that are down, so that none is left hanging when their source goes."""

from typing import NamedTuple

from roland_cli.sysex.status import BEND, CONTROL_CHANGE, NOTE_OFF, NOTE_ON

_PEDALS = (64, 66, 69)  # hold, sostenuto and the second hold
_CENTRE = b"\x00\x40"


class HeldKey(NamedTuple):
    """A key on a MIDI channel, which counts from 0."""

    channel: int
    number: int


def key_ended_by(message: bytes) -> HeldKey | None:
    """Return the key whose note a message ends, or None."""
    kind = message[0] & 0xF0
    if kind == NOTE_OFF or (kind == NOTE_ON and not message[2]):
        return HeldKey(message[0] & 0x0F, message[1])
    return None


def _ending_of(message: bytes) -> tuple[bytes, bool] | None:
    """Return what ends the note, pedal or bend that a message is about, and whether the message starts it."""
    kind = message[0] & 0xF0
    if kind in (NOTE_ON, NOTE_OFF):
        return bytes([NOTE_OFF | message[0] & 0x0F, message[1], 0x40]), key_ended_by(message) is None
    if kind == CONTROL_CHANGE and message[1] in _PEDALS:
        return message[:2] + b"\0", message[2] > 0
    if kind == BEND:
        return message[:1] + _CENTRE, message[1:] != _CENTRE
    return None


class HeldNotes:
    """Follows the messages that go one way, and knows what would end all that they have started."""

    def __init__(self) -> None:
        self._owed: dict[bytes, None] = {}
        self._ever_owed: dict[bytes, None] = {}

    def follow(self, message: bytes) -> None:
        """Take in a message that has been sent."""
        if found := _ending_of(message):
            ending, starts = found
            if starts:
                self._owed[ending] = self._ever_owed[ending] = None
            else:
                self._owed.pop(ending, None)

    def is_ended_by(self, message: bytes) -> bool:
        """Return whether a message ends something that is held."""
        found = _ending_of(message)
        return found is not None and not found[1] and found[0] in self._owed

    def endings(self, *, after_a_break: bool = False) -> list[bytes]:
        """Return the messages that end all that is held.

        After a break in contact there is no telling which endings arrived, so then they end all that was ever held.
        """
        return list(self._ever_owed if after_a_break else self._owed)
