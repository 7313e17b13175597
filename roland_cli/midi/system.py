"""Real ports, through python-rtmidi. Inputs are polled, since its callbacks can deadlock or crash on closing."""

import contextlib
import os
import re
import sys
import time
import weakref
from collections.abc import Iterator
from typing import Any

from roland_cli.errors import InstrumentError, UsageError
from roland_cli.midi.port import Port, PortSystem

CLIENT = "roland-cli"
TRY_SIM = "To try roland without an instrument, add --sim."
_POLL = 0.0005
_QUEUE = 65536
_SETTLE = 0.02  # JACK connects, and sends, only on its next cycle


@contextlib.contextmanager
def _quiet() -> Iterator[None]:
    """ALSA and JACK write their complaints straight to file descriptor 2."""
    sys.stderr.flush()
    saved = os.dup(2)
    try:
        with open(os.devnull, "wb") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), 2)
        yield
    finally:
        os.dup2(saved, 2)
        os.close(saved)


def _close(end: Any) -> None:
    with _quiet():
        end.close_port()
        end.delete()


def _close_all(ends: dict[bool, Any]) -> None:
    while ends:
        _close(ends.popitem()[1])


class RtPort(Port):
    def __init__(self, name: str, source: Any, destination: Any, failure: type[Exception]) -> None:
        self.name, self._source, self._destination, self._failure = name, source, destination, failure

    def now(self) -> float:
        return time.monotonic()

    def send(self, message: bytes) -> None:
        try:
            self._destination.send_message(message)
        except self._failure as error:
            raise InstrumentError(f"Cannot send to {self.name}: {error} Is it still plugged in?") from None

    def receive(self, deadline: float) -> bytes | None:
        while True:
            if self._source and (event := self._source.get_message()):
                return bytes(event[0])
            left = deadline - time.monotonic()
            if left <= 0:
                return None
            time.sleep(min(left, _POLL) if self._source else left)

    def close(self) -> None:
        if self._destination:
            time.sleep(_SETTLE)
        for end in filter(None, (self._source, self._destination)):
            _close(end)


class RtSystem(PortSystem):
    def __init__(self, api: str | None) -> None:
        try:
            import rtmidi
        except ImportError as error:
            hint = "On Linux, install the ALSA library (libasound2)."
            raise InstrumentError(f"Cannot load the MIDI library: {error}. {hint} {TRY_SIM}") from None
        os.environ.setdefault("JACK_NO_START_SERVER", "1")
        self._rtmidi = rtmidi
        self._spare: dict[bool, Any] = {}  # the input and output that listed the ports, to be opened next
        weakref.finalize(self, _close_all, self._spare)  # a client that just vanishes stalls a JACK server
        known = {rtmidi.get_api_name(number): number for number in rtmidi.get_compiled_api()}
        self.api = api.lower() if api else min(known, key=lambda name: name in ("jack", "dummy"))
        if self.api not in known:
            raise UsageError(f"There is no MIDI API '{api}' here. Choose from {', '.join(known)}.")
        self._number, self.apis = known[self.api], list(known)

    def _end(self, listening: bool, client: str = CLIENT) -> Any:
        try:
            with _quiet():
                if listening:
                    end = self._rtmidi.MidiIn(self._number, client, _QUEUE)
                    end.ignore_types(sysex=False)
                else:
                    end = self._rtmidi.MidiOut(self._number, client)
                if self.api == "jack":  # without a server it only warns, when it is first used
                    warnings: list[str] = []
                    end.set_error_callback(lambda _kind, text, _data: warnings.append(text))
                    end.get_port_count()
                    end.cancel_error_callback()
                    if warnings:
                        raise self._rtmidi.RtMidiError(warnings[0])
                return end
        except self._rtmidi.RtMidiError:
            others = "".join(f", or try --api {name}" for name in self.apis if name != self.api)
            raise InstrumentError(
                f"No MIDI system: {self.api} cannot be opened. "
                f"Check that it is running and your interface is plugged in{others}. {TRY_SIM}"
            ) from None

    def _names(self, listening: bool) -> list[str]:
        end = self._spare[listening] = self._spare.get(listening) or self._end(listening)
        with _quiet():
            return [name for name in end.get_ports() if not re.match(rf"{CLIENT}(-\d+)?:", name)]

    def inputs(self) -> list[str]:
        return self._names(listening=True)

    def outputs(self) -> list[str]:
        return self._names(listening=False)

    def _open(self, ends: dict[bool, str], virtual: bool) -> RtPort:
        opened = {}
        with contextlib.ExitStack() as undo:
            for listening, name in ends.items():
                side = "in" if listening else "out"
                spare = None if virtual else self._spare.pop(listening, None)
                end = opened[listening] = spare or self._end(listening, f"{name} {side}" if virtual else CLIENT)
                undo.callback(_close, end)
                try:
                    with _quiet():
                        if virtual:
                            end.open_virtual_port(name)
                        else:
                            end.open_port(end.get_ports().index(name), side)
                except (self._rtmidi.RtMidiError, ValueError, NotImplementedError):
                    cause = "This system may have no virtual ports" if virtual else "Another program may be holding it"
                    raise InstrumentError(f"Cannot open the port {name}. {cause}.") from None
            undo.pop_all()
        if False in ends:
            time.sleep(_SETTLE)
        return RtPort(ends.get(False) or ends[True], opened.get(True), opened.get(False), self._rtmidi.RtMidiError)

    def open(self, source: str | None, destination: str | None) -> Port:
        return self._open({side: name for side, name in ((True, source), (False, destination)) if name}, virtual=False)

    def offer(self, name: str) -> Port:
        """A virtual input and output for other programs to connect to."""
        return self._open({True: name, False: name}, virtual=True)

    def lasting_name(self, name: str) -> str:
        return re.sub({"alsa": r" \d+:(?=\d+$)", "winmm": r" \d+$"}.get(self.api, "$^"), " ", name).strip()
