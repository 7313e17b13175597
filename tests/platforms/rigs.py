"""Two interfaces named UM-ONE, each with a simulated SH-32 on its cable, on three MIDI systems."""

import contextlib
import os
import select
import socket
import sys
import threading
import time
from pathlib import Path

from roland_cli.midi.ports.system import RtSystem
from roland_cli.registry.catalog import find_device
from roland_cli.sim.unit import SimulatedUnit
from tests.platforms import coremidi

GS = "Microsoft GS Wavetable Synth"


def wait_for(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return result


class Cable:
    """What is at the far end of an interface. A test may replace `answer`, which gets each whole SysEx."""

    def __init__(self):
        self.unit = SimulatedUnit(find_device("sh32"))
        self.answer, self.received, self._pending = self.unit.receive, [], b""
        self.heard = bytearray()  # notes too
        self.say = lambda data: None  # the rig connects this

    def hear(self, data):
        self.heard += data
        *messages, self._pending = (self._pending + data).split(b"\xf7")
        for message in messages:
            self.received.append(whole := message[message.find(b"\xf0") :] + b"\xf7")
            for reply in self.answer(whole):
                self.say(reply)


class Rig:
    """Starts with the first interface plugged in."""

    def __init__(self, monkeypatch):
        self.monkeypatch, self.cables = monkeypatch, [Cable(), Cable()]
        self.plugged = []  # in the order in which the system lists them

    def name(self, number):
        """An interface's output, as `roland ports` shows it."""
        return [name for name in RtSystem(None).outputs() if "UM-ONE" in name][self.plugged.index(number)]

    def close(self):
        pass


class MacOS(Rig):
    def __init__(self, monkeypatch):
        super().__init__(monkeypatch)
        self.system = coremidi.System()
        monkeypatch.setitem(sys.modules, "rtmidi", self.system)
        monkeypatch.setitem(sys.modules, "supriya_midi", None)  # which Windows would prefer
        monkeypatch.setattr(RtSystem, "scope", f"fake {os.getpid()}")  # other workers' ports have the same names
        self._devices = {}

    def plug(self, number, name="UM-ONE"):
        self._devices[number] = device = self.system.plug(name, self.cables[number].hear)
        self.cables[number].say = device.say
        self.plugged.append(number)

    def unplug(self, number):
        self.system.devices.remove(self._devices[number])
        self.plugged.remove(number)

    @contextlib.contextmanager
    def input_held(self, number):
        self._devices[number].held = True
        yield


class Windows(Rig):
    """winmm.c takes its ports from two variables, and wires each to a TCP port of this machine."""

    def __init__(self, monkeypatch):
        super().__init__(monkeypatch)
        self._servers, self._names, self._connections = {}, {}, {0: [], 1: []}

    def _list(self):
        wired = [f"{self._names[n]}={self._servers[n].getsockname()[1]}" for n in self.plugged]
        self.monkeypatch.setenv("WINMM_IN", "|".join(wired))
        self.monkeypatch.setenv("WINMM_OUT", "|".join([GS, *wired]))

    def plug(self, number, name="UM-ONE"):
        self._servers[number], self._names[number] = socket.create_server(("127.0.0.1", 0)), name
        self.cables[number].say = lambda data: self._say(number, data)
        self.plugged.append(number)
        self._list()
        threading.Thread(target=self._accept, args=[number, self._servers[number]], daemon=True).start()

    def _say(self, number, data):
        with contextlib.suppress(AssertionError):  # a port that has just been opened may not be accepted yet
            wait_for(lambda: self._connections[number], 2)
        for connection in list(self._connections[number]):
            with contextlib.suppress(OSError):
                connection.sendall(data)

    def _accept(self, number, server):
        with contextlib.suppress(OSError):
            while True:
                connection = server.accept()[0]
                connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                self._connections[number].append(connection)
                threading.Thread(target=self._read, args=[number, connection], daemon=True).start()

    def _read(self, number, connection):
        with connection, contextlib.suppress(OSError):
            while number in self.plugged and (data := connection.recv(4096)):
                self.cables[number].hear(data)
        self._connections[number].remove(connection)

    def unplug(self, number):
        self.plugged.remove(number)
        self._list()
        self._servers[number].close()

    def input_held(self, number):
        system = RtSystem(None)
        return contextlib.closing(system.open(system.inputs()[self.plugged.index(number)], None))

    def close(self):
        for number in list(self.plugged):
            self.unplug(number)


class Alsa(Rig):
    """Each interface is a USB gadget. The instrument has the gadget's side, and Linux's USB audio driver the other."""

    def __init__(self, monkeypatch):
        super().__init__(monkeypatch)
        self._readers = {}
        if self.raw_device("dummy_hcd.1"):
            self._switch_off(1)

    @staticmethod
    def raw_device(controller):
        for path in Path("/sys/class/sound").glob("midiC*D0"):
            if controller in str(path.resolve()):
                return Path("/dev/snd") / path.name
        return None

    @staticmethod
    def _switch(number):
        return Path(f"/sys/kernel/config/usb_gadget/g{number}/UDC")

    def _switch_off(self, number):
        self._switch(number).write_text("\n")
        wait_for(lambda: not self.raw_device(f"dummy_hcd.{number}"))

    def plug(self, number):
        if not self._switch(number).read_text().strip():
            self._switch(number).write_text(f"dummy_udc.{number}")
        wait_for(lambda: self.raw_device(f"dummy_hcd.{number}"))
        wait_for(lambda: self.name(number))
        descriptor, stop = os.open(self.raw_device(f"dummy_udc.{number}"), os.O_RDWR), threading.Event()
        self.cables[number].say = lambda data: os.write(descriptor, data)
        thread = threading.Thread(target=self._read, args=[number, descriptor, stop], daemon=True)
        self._readers[number] = thread, stop
        thread.start()

    def name(self, number):
        card = int(self.raw_device(f"dummy_hcd.{number}").name[len("midiC") : -len("D0")])
        return next((name for name in RtSystem(None).outputs() if name.endswith(f" {16 + 4 * card}:0")), None)

    def _read(self, number, descriptor, stop):
        with contextlib.suppress(OSError):
            while not stop.is_set():
                if select.select([descriptor], [], [], 0.05)[0]:
                    self.cables[number].hear(os.read(descriptor, 4096))
        os.close(descriptor)

    def _stop_reading(self, number):
        thread, stop = self._readers.pop(number)
        stop.set()
        thread.join()

    def unplug(self, number):
        self._stop_reading(number)
        self._switch_off(number)

    def input_held(self, number):
        return self.raw_device(f"dummy_hcd.{number}").open("rb")

    def close(self):
        for number in list(self._readers):
            self._stop_reading(number)
