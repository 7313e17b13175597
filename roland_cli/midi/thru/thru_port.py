"""The port that a keyboard, a knob box or a DAW sends to."""

import contextlib
import time
from collections.abc import Callable

from roland_cli.errors import InstrumentError, RolandError, UsageError
from roland_cli.midi.ports.port import Port
from roland_cli.midi.ports.system import RtSystem
from roland_cli.sysex.framing import Framer

_RETRY = 0.5  # seconds between two looks for a port that has gone
_USE_A_LOOPBACK = (
    "Windows has no virtual MIDI ports. For a DAW, make a port with a loopback driver such as loopMIDI, and name it "
    "with --thru. For a keyboard or a knob box, name its own port with --thru."
)


class ThruPort:
    """An input that is waited for when it is unplugged, or else a virtual port, which carries both ways."""

    def __init__(self, api: str | None, name: str, *, is_virtual: bool) -> None:
        """Opens the port. `name` is a part of an input's name, or all of a virtual port's."""
        self._system = RtSystem(api)
        self._wanted = name
        self._lasting_name: str | None = None
        self.is_virtual = is_virtual
        if is_virtual and not self._system.has_virtual_ports:
            raise UsageError(_USE_A_LOOPBACK)
        self._port: Port | None = self._open()
        self.name = self._port.name
        self._framer = Framer()
        self._tried_at = 0.0

    def _find_input(self) -> str:
        """A port that is plugged in again may have other numbers in its name."""
        system = self._system
        same = [name for name in system.inputs() if system.lasting_name(name) == self._lasting_name]
        found = same[0] if len(same) == 1 else system.ports().match(self._wanted, "input")
        self._lasting_name = system.lasting_name(found)
        return found

    def _open(self) -> Port:
        system = self._system
        port = system.offer(self._wanted) if self.is_virtual else system.open(self._find_input(), None)
        port.hear_clock()
        return port

    def _reopen(self, note: Callable[[str], None]) -> None:
        if time.monotonic() - self._tried_at >= _RETRY:
            self._tried_at = time.monotonic()
            with contextlib.suppress(RolandError):
                self._port = self._open()
                note(f"{self._port.name} is back.")

    def poll(self, note: Callable[[str], None]) -> list[bytes]:
        """Return the next messages that have come, without waiting. Raises InstrumentError once, when the port goes."""
        if not self._port:
            self._reopen(note)
            return []
        try:
            while piece := self._port.receive(0):
                if messages := self._framer.whole_messages(piece):
                    return messages
        except InstrumentError:
            self.close()
            self._framer = Framer()
            raise
        return []

    def send(self, message: bytes) -> None:
        """Send a message to whoever listens to the virtual port."""
        if self._port and self.is_virtual:
            with contextlib.suppress(InstrumentError):  # the instrument plays on, whoever fails to listen
                self._port.send(message)

    def close(self) -> None:
        """Close the port. A second call does nothing."""
        port = self._port
        self._port = None
        if port:
            port.close()
