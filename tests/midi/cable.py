"""A made-up MIDI system with one interface, on a virtual clock. Commands find it as they would find a real one."""

import os

from roland_cli.errors import InstrumentError
from roland_cli.midi.ports.system import RtSystem
from roland_cli.sim.wire import SimulatedPort

NAME = "UM-ONE"


class _End(SimulatedPort):
    """An opened input, output or both. All share the cable's clock."""

    def __init__(self, cable, listens):
        self.name, self.wire, self._cable, self._listens = cable.name, cable.wire, cable, listens

    clock = property(lambda self: self._cable.clock, lambda self, now: setattr(self._cable, "clock", now))

    def send(self, message):
        self._cable.sent.append(message)
        super().send(message)

    def receive(self, deadline):
        if self._listens:
            return super().receive(deadline)
        self.clock = max(self.clock, deadline)
        return None

    def close(self):
        pass


class Cable:
    """Plugs in an interface, behind which is a `Wire` or anything that works like one."""

    def __init__(self, monkeypatch, wire, name=NAME):
        self.wire, self.name, self.clock, self.sent, self.is_taken = wire, name, 0.0, [], False
        self.names = [name]
        monkeypatch.setattr(RtSystem, "__init__", lambda system, _api: setattr(system, "api", "made-up"))
        monkeypatch.setattr(RtSystem, "scope", f"cable {os.getpid()}")
        monkeypatch.setattr(RtSystem, "inputs", lambda _: self.names)
        monkeypatch.setattr(RtSystem, "outputs", lambda _: self.names)
        monkeypatch.setattr(RtSystem, "open", lambda _, source, _destination: self._open(source))

    def _open(self, source):
        if self.is_taken:
            raise InstrumentError(f"Cannot open the port {self.name}.")
        return _End(self, bool(source))
