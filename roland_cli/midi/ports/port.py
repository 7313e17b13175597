"""What a transfer needs from a MIDI connection, real or simulated."""

import os
from abc import ABC, abstractmethod
from typing import TYPE_CHECKING

from roland_cli.midi.ports.port_names import Ports, lasting_name, place_in

if TYPE_CHECKING:
    from roland_cli.registry.panel_modes import PanelMode
    from roland_cli.registry.tree import Item


class Port(ABC):
    """A connection that carries MIDI bytes, with the clock by which its timing is judged."""

    name: str
    advice = ""  # what to try when nothing answers, if that is not the cables
    longest: int | None = None  # the most bytes that it carries in one message
    busy_until = 0.0  # when the cable has carried what another thread has sent through it

    @abstractmethod
    def now(self) -> float:
        """Return the time in seconds. A simulated port has a clock of its own."""

    @abstractmethod
    def send(self, message: bytes) -> None:
        """Send one whole message at once. Pacing is the link's job."""

    @abstractmethod
    def receive(self, deadline: float) -> bytes | None:
        """Wait for the next bytes, which need not be a whole message. Returns None once the deadline has passed."""

    @abstractmethod
    def close(self) -> None:
        """Close the port."""

    def check(self) -> None:  # noqa: B027 (only a real port can go)
        """Raise an error if the port has been unplugged."""

    def press(self, mode: "PanelMode", action: str) -> bool:
        """Press the buttons for a panel mode's `dump`, `load` or `leave`. Only the simulator can, and says so."""
        return False

    def store(self, slot: "Item") -> bool:
        """Store a slot's edit buffer in it, as the WRITE button does. Only the simulator can, and says so."""
        return False

    def hear_clock(self) -> None:  # noqa: B027
        """Let MIDI clock and time code come in from now on. A transfer has no use for them."""

    def let_time_pass(self, seconds: float) -> None:  # noqa: B027
        """Move a simulated clock on, for a message that nobody waits out. A real clock runs by itself."""

    def lost_input(self) -> bool:
        """Return whether the system is known to have dropped some of what came in."""
        return False


class PortSystem(ABC):
    """The ports of one MIDI API."""

    api: str

    @property
    def scope(self) -> str:
        """What a port's name is unique within."""
        return f"jack {os.environ.get('JACK_DEFAULT_SERVER') or 'default'}" if self.api == "jack" else self.api

    @abstractmethod
    def inputs(self) -> list[str]:
        """Return the whole names of the inputs."""

    @abstractmethod
    def outputs(self) -> list[str]:
        """Return the whole names of the outputs."""

    @abstractmethod
    def open(self, source: str | None, destination: str | None) -> Port:
        """Open a port that listens to one input and sends to one output, by their whole names."""

    def ports(self) -> Ports:
        """Return the inputs and outputs together, for looking up names."""
        return Ports(self.api, self.inputs(), self.outputs())

    def lasting_name(self, name: str) -> str:
        """Return a port's name without the numbers that change when it is plugged in again."""
        return lasting_name(self.api, name)

    def places(self, twins: list[str]) -> list[str]:
        """Return what tells each of these outputs of one make from the others."""
        return [place_in(self.api, name) for name in twins]

    @property
    def exclusive(self) -> bool:
        """Whether a port that one program has open is closed to all others."""
        return self.api == "winmm"
