"""The ports of a real MIDI system: listing them, and opening them by index."""

import contextlib
import os
import re
import sys
import time
import weakref

from roland_cli.errors import InstrumentError, UsageError
from roland_cli.midi.ports import alsa
from roland_cli.midi.ports.driver import SETTLE, DriverError, End, load_library, quiet
from roland_cli.midi.ports.port import Port, PortSystem
from roland_cli.midi.ports.port_names import NAMELESS, TRY_SIM, distinct, lasting_name
from roland_cli.midi.ports.real_port import Plug, RtPort, count_named

__all__ = ["TRY_SIM", "RtSystem"]
CLIENT = "roland-cli"
_NO_VIRTUAL_PORTS = "Windows has no virtual MIDI ports. Add --sim to any command to use the simulator."


def _close_all(plugs: dict[bool, Plug]) -> None:
    while plugs:
        plugs.popitem()[1].end.close()


def _sleep_finely() -> None:
    """Before Python 3.11, a sleep on Windows lasts at least 15.6 ms unless the program asks for better."""
    if sys.platform == "win32" and sys.version_info < (3, 11):
        import ctypes

        ctypes.windll.winmm.timeBeginPeriod(1)


class RtSystem(PortSystem):
    """One MIDI system of the computer, such as ALSA or JACK. It lists and opens ports."""

    def __init__(self, api: str | None) -> None:
        os.environ.setdefault("JACK_NO_START_SERVER", "1")
        self._library = load_library(api and api.lower())
        self.apis = list(self._library.apis)
        self.api = api.lower() if api else min(self.apis, key=lambda name: name in ("jack", "dummy"))
        if self.api not in self.apis:
            raise UsageError(f"There is no MIDI API '{api}' here. Choose from {', '.join(self.apis)}.")
        self._spare: dict[bool, Plug] = {}  # the input and output that listed the ports, to be opened next
        weakref.finalize(self, _close_all, self._spare)  # a client that just vanishes stalls a JACK server
        _sleep_finely()

    def _plug(self, listening: bool, client_name: str = CLIENT) -> Plug:
        before = alsa.open_descriptors() if self.api == "alsa" else set()
        try:
            end = End(self._library, self.api, listening, client_name)
        except DriverError:
            cure = alsa.cure() if self.api == "alsa" else ""
            others = "".join(f", or try --api {name}" for name in self.apis if name not in (self.api, "dummy"))
            raise InstrumentError(
                f"No MIDI system: {self.api} cannot be opened. "
                f"{cure or 'Check that it is running and your interface is plugged in'}{others}. {TRY_SIM}"
            ) from None
        client = alsa.new_client(before) if self.api == "alsa" else None
        if client and listening:
            with contextlib.suppress(OSError):  # the usual pool serves most purposes
                client.widen_input()
        return Plug(end, client)

    def _shown(self, listed: list[str]) -> list[str]:
        """The names that the user sees, by index."""
        return distinct(self.api, [name if lasting_name(self.api, name) else NAMELESS + name for name in listed])

    def _names(self, listening: bool) -> list[str]:
        plug = self._spare[listening] = self._spare.get(listening) or self._plug(listening)
        with quiet():
            return [name for name in self._shown(plug.end.names()) if not re.match(rf"{CLIENT}(-\d+)?:", name)]

    def inputs(self) -> list[str]:
        return self._names(listening=True)

    def outputs(self) -> list[str]:
        return self._names(listening=False)

    def _connect(self, name: str, listening: bool, undo: contextlib.ExitStack) -> Plug:
        plug = self._spare.pop(listening, None) or self._plug(listening)
        undo.callback(plug.end.close)
        side = "input" if listening else "output"
        listed = plug.end.names()
        if name not in (shown := self._shown(listed)):
            raise InstrumentError(f"Cannot open the port {name}: it is no longer there. Is it still plugged in?")
        index = shown.index(name)
        try:
            plug.end.open(index, "in" if listening else "out")
        except DriverError:
            raise InstrumentError(
                f"Cannot open the port {name} as an {side}. Another program, such as a DAW, may be holding it."
            ) from None
        return plug._replace(name=listed[index], twins=count_named(self.api, listed[index], listed))

    def open(self, source: str | None, destination: str | None) -> Port:
        with contextlib.ExitStack() as undo:
            # The input comes last, since on Windows it is not safe to close it again at once.
            output = self._connect(destination, listening=False, undo=undo) if destination else None
            listener = self._connect(source, listening=True, undo=undo) if source else None
            undo.pop_all()
        if output:
            time.sleep(SETTLE)
        return RtPort(self.api, destination or source or "", listener, output)

    @property
    def has_virtual_ports(self) -> bool:
        """Whether a program can offer ports of its own."""
        return self.api != "winmm"

    def offer(self, name: str) -> Port:
        """Open a virtual input and output for other programs to connect to."""
        if not self.has_virtual_ports:
            raise InstrumentError(f"Cannot open the port {name}. {_NO_VIRTUAL_PORTS}")
        plugs = []
        with contextlib.ExitStack() as undo:
            for listening, side in ((True, "in"), (False, "out")):
                plug = self._plug(listening, f"{name} {side}")
                plugs.append(plug)
                undo.callback(plug.end.close)
                try:
                    plug.end.offer(name)
                except DriverError as error:
                    raise InstrumentError(f"Cannot open the port {name}: {error}") from None
            undo.pop_all()
        time.sleep(SETTLE)
        return RtPort(self.api, name, *plugs)

    def places(self, twins: list[str]) -> list[str]:
        plain = super().places(twins)
        if self.api != "alsa":
            return plain
        serials, sockets = zip(*map(alsa.usb_place, twins), strict=True)
        if all(serials) and len(set(serials)) == len(twins):  # cheap interfaces all have the same one
            return [f"serial {serial}" for serial in serials]
        return [f"socket {socket}" for socket in sockets] if all(sockets) else plain
