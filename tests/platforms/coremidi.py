"""A stand-in for python-rtmidi on macOS, where ports may share a name and nothing tells of one that has gone."""

import queue
import threading
from collections import deque


class Device:
    def __init__(self, name, hear):
        self.name, self.held, self.listeners, self.sent = name, False, [], queue.SimpleQueue()
        threading.Thread(target=self._serve, args=[hear], daemon=True).start()

    def _serve(self, hear):
        while True:
            hear(self.sent.get())

    def say(self, data):
        for listener in list(self.listeners):
            if not (listener.ignores_clock and data == b"\xf8"):
                listener.queue.append(list(data))


class End:
    def __init__(self, system, listening):
        self._system, self._listening, self._device, self.queue = system, listening, None, deque()

    def ignore_types(self, sysex, timing=True):
        assert not sysex
        self.ignores_clock = timing

    def set_error_callback(self, callback):
        self.complain = callback

    def get_ports(self, encoding="mac-roman"):
        return [device.name and device.name.encode().decode(encoding) for device in self._system.devices]

    def open_port(self, index, _name):
        device = self._system.devices[index]
        if self._listening and device.held:
            return self.complain(8, "MidiInCore::openPort: error connecting OS-X MIDI input port.", None)
        self._device = device
        return device.listeners.append(self) if self._listening else None

    def open_virtual_port(self, name):
        """The test is the other program: it says what comes in, and `virtual_output` has what goes out."""
        system = self._system
        self._device = system.virtual.setdefault(name, Device(name, system.virtual_output.append))
        return self._device.listeners.append(self) if self._listening else None

    def send_message(self, message):
        if self._device in [*self._system.devices, *self._system.virtual.values()]:
            self._device.sent.put(bytes(message))

    def get_message(self):
        return (self.queue.popleft(), 0.0) if self.queue else None

    def close_port(self):
        if self._device and self._listening:
            self._device.listeners.remove(self)

    def delete(self):
        del self._system  # so that any later use fails, as the real one would crash


class System:
    """It takes the place of the module."""

    __spec__ = None

    class RtMidiError(Exception):
        pass

    def __init__(self):
        self.devices, self.virtual, self.virtual_output = [], {}, []

    def plug(self, name, hear=lambda data: None):
        self.devices.append(Device(name, hear))
        return self.devices[-1]

    def get_compiled_api(self):
        return [1]

    def get_api_name(self, _number):
        return "core"

    def MidiIn(self, _api, _client, _queue_size):
        return End(self, listening=True)

    def MidiOut(self, _api, _client):
        return End(self, listening=False)
