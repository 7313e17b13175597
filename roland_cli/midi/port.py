"""What a transfer needs from a MIDI connection, real or simulated."""

import os
from abc import ABC, abstractmethod

from roland_cli.midi.names import Ports


class Port(ABC):
    name: str
    advice = ""  # what to try when nothing answers, if that is not the cables

    @abstractmethod
    def now(self) -> float:
        """The time in seconds. A simulated port has a clock of its own."""

    @abstractmethod
    def send(self, message: bytes) -> None: ...

    @abstractmethod
    def receive(self, deadline: float) -> bytes | None:
        """The next bytes that arrive, which need not be a whole message; None once the deadline has passed."""

    @abstractmethod
    def close(self) -> None: ...


class PortSystem(ABC):
    """The ports of one MIDI API."""

    api: str

    @property
    def scope(self) -> str:
        """What a port's name is unique within."""
        return f"jack {os.environ.get('JACK_DEFAULT_SERVER') or 'default'}" if self.api == "jack" else self.api

    @abstractmethod
    def inputs(self) -> list[str]: ...

    @abstractmethod
    def outputs(self) -> list[str]: ...

    @abstractmethod
    def open(self, source: str | None, destination: str | None) -> Port:
        """A port that listens to one input and sends to one output, by their whole names."""

    def ports(self) -> Ports:
        return Ports(self.api, self.inputs(), self.outputs())

    def lasting_name(self, name: str) -> str:
        """A port's name without the numbers that change when it is plugged in again."""
        return name
