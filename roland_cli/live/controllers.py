"""Reading controllers out of a player's MIDI: which one has moved, and how far along its way it is."""

from collections.abc import Callable
from dataclasses import dataclass, field

from roland_cli.files.formats.bindings import Controller
from roland_cli.sysex.status import BEND, CONTROL_CHANGE, PRESSURE

_DATA_MSB = 6
_DATA_LSB = 38
_DATA_STEPS = (96, 97)
_NRPN_LSB = 98
_NRPN_MSB = 99
_RPN = (100, 101)
_MOST_7_BITS = 127
_MOST_14_BITS = 16383
# Controllers that only choose something, or give a command. Nobody means them when a knob is to be learnt.
NO_KNOBS = {0, 32, _DATA_MSB, _DATA_LSB, *_DATA_STEPS, _NRPN_LSB, _NRPN_MSB, *_RPN, *range(120, 128)}


@dataclass
class _Nrpn:
    """What one channel has chosen for its data entry."""

    halves: dict[int, int] = field(default_factory=dict)  # of its number, by their controller
    is_chosen: bool = False  # and not an RPN
    held_back: dict[int, bytes] = field(default_factory=dict)  # choices that the instrument has not been sent
    coarse: int = 0
    is_fine: bool = False  # whether the sender uses 14 bits; one that uses 7 must reach the end too

    @property
    def number(self) -> int:
        return self.halves.get(_NRPN_MSB, 0) << 7 | self.halves.get(_NRPN_LSB, 0)

    def release(self) -> list[bytes]:
        messages = list(self.held_back.values())
        self.held_back.clear()
        return messages

    def share_after(self, number: int, value: int) -> float:
        if number == _DATA_LSB:
            self.is_fine = True
            return (self.coarse << 7 | value) / _MOST_14_BITS
        self.coarse = value
        return (value << 7) / _MOST_14_BITS if self.is_fine else value / _MOST_7_BITS


class ControllerReader:
    """Takes the messages of the controllers that are wanted out of a stream, and leaves all the others in order."""

    def __init__(self, is_wanted: Callable[[Controller], bool], on_move: Callable[[Controller, float], None]) -> None:
        """`on_move` gets a wanted controller, and its position from 0 to 1."""
        self._is_wanted = is_wanted
        self._on_move = on_move
        self._nrpns = [_Nrpn() for _ in range(16)]
        self.wants_nrpns = False

    def _is_taken(self, controller: Controller, share: float) -> bool:
        if not self._is_wanted(controller):
            return False
        self._on_move(controller, share)
        return True

    def _data_entry(self, message: bytes, channel: int) -> list[bytes]:
        """An NRPN's number is held back until it is known not to be wanted, or it would take half of the cable."""
        nrpn = self._nrpns[channel - 1]
        _, number, value = message
        if number in _RPN:
            nrpn.is_chosen = False
            return [message]
        if number in (_NRPN_MSB, _NRPN_LSB):
            nrpn.is_chosen = True
            nrpn.halves[number] = value
            nrpn.held_back[number] = message
            is_undecided = number == _NRPN_MSB or self._is_wanted(Controller("nrpn", nrpn.number, channel))
            return [] if self.wants_nrpns and is_undecided else nrpn.release()
        if not nrpn.is_chosen or number not in (_DATA_MSB, _DATA_LSB, *_DATA_STEPS):
            return [message]
        controller = Controller("nrpn", nrpn.number, channel)
        if not self._is_wanted(controller):
            return [*nrpn.release(), message]
        if number not in _DATA_STEPS:
            self._on_move(controller, nrpn.share_after(number, value))
        return []

    def read(self, message: bytes) -> list[bytes]:
        """Take in a whole message, and return the messages to pass on in its place."""
        kind = message[0] & 0xF0
        channel = (message[0] & 0x0F) + 1
        if kind == CONTROL_CHANGE:
            is_taken = self._is_taken(Controller("cc", message[1], channel), message[2] / _MOST_7_BITS)
            return [] if is_taken else self._data_entry(message, channel)
        if kind == PRESSURE:
            is_taken = self._is_taken(Controller("pressure", None, channel), message[1] / _MOST_7_BITS)
        elif kind == BEND:
            is_taken = self._is_taken(Controller("bend", None, channel), (message[2] << 7 | message[1]) / _MOST_14_BITS)
        else:
            is_taken = False
        return [] if is_taken else [message]
