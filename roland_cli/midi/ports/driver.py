"""RtMidi, through either of the two Python libraries that wrap it. They differ only here.

Inputs are polled, since RtMidi's callbacks can deadlock or crash on closing.
"""

import contextlib
import importlib
import io
import os
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from roland_cli.errors import InstrumentError
from roland_cli.midi.ports.port_names import TRY_SIM

RTMIDI = "rtmidi"
SUPRIYA = "supriya_midi"
SETTLE = 0.02  # seconds; JACK connects, sends and lets go only on its next cycle
_QUEUE = 65536  # messages
_Result = TypeVar("_Result")
_quieting = threading.RLock()  # of two threads at once, the second would take the silence for the real thing


class DriverError(Exception):
    """What RtMidi raised, or only warned of."""


@contextlib.contextmanager
def quiet() -> Iterator[None]:
    """Silence file descriptor 2 during a `with` block, since ALSA and JACK write their complaints straight to it."""
    if sys.stderr is None:  # a program without a console
        yield
        return
    with _quieting:
        sys.stderr.flush()
        saved = os.dup(2)
        try:
            with open(os.devnull, "wb") as nowhere:  # noqa: PTH123
                os.dup2(nowhere.fileno(), 2)
            yield
        finally:
            os.dup2(saved, 2)
            os.close(saved)


@contextlib.contextmanager
def own_standard_error() -> Iterator[None]:
    """Give sys.stderr a descriptor of its own, so that what is done to descriptor 2 meanwhile hides no note."""
    is_usual = sys.stderr is sys.__stderr__
    if not sys.stderr or not is_usual:
        yield
        return
    sys.stderr.flush()
    with (
        io.TextIOWrapper(
            os.fdopen(os.dup(2), "wb"), sys.stderr.encoding, "backslashreplace", line_buffering=True
        ) as stream,
        contextlib.redirect_stderr(stream),
    ):
        yield


def _cure(error: Exception) -> str:
    if isinstance(error, ModuleNotFoundError) and error.name in (RTMIDI, SUPRIYA):
        too_new = sys.version_info >= ((3, 11) if sys.platform == "win32" else (3, 13))
        return f"Install it with `pip install {'--pre supriya-midi' if too_new else 'python-rtmidi'}`."
    cures = {
        "win32": "Install the Microsoft Visual C++ Redistributable, or else install roland again.",
        "darwin": "Install roland again, with a Python that is made for this Mac's processor.",
    }
    return cures.get(sys.platform, "Install the ALSA library: libasound2 on Debian and Ubuntu, alsa-lib elsewhere.")


def _use_the_systems_jack() -> None:
    """supriya-midi's own copy of libjack cannot talk to every server. One that is loaded first takes its place."""
    import ctypes

    with contextlib.suppress(OSError):
        ctypes.CDLL("libjack.so.0", ctypes.RTLD_GLOBAL)


def load_library(api: str | None) -> "MidiLibrary":
    """Import the MIDI library for a system.

    python-rtmidi is the proven one, but on Windows it hangs if an input is closed in the middle of a SysEx.
    """
    errors = []
    for name in (SUPRIYA, RTMIDI) if sys.platform == "win32" else (RTMIDI, SUPRIYA):
        try:
            if name == SUPRIYA and api == "jack":
                _use_the_systems_jack()
            return MidiLibrary(name)
        except (ImportError, OSError) as error:
            errors.append(error)
    cause = next((error for error in errors if not isinstance(error, ModuleNotFoundError)), errors[0])
    raise InstrumentError(f"Cannot load the MIDI library: {str(cause).rstrip('.')}. {_cure(cause)} {TRY_SIM}")


class MidiLibrary:
    """python-rtmidi or supriya-midi, with the MIDI systems that it was built for."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.module = importlib.import_module(name)
        numbers = self.module.get_compiled_api() if name == RTMIDI else self.module.get_compiled_apis()
        self.apis = {self.module.get_api_name(number): number for number in numbers}
        self.failures = (self.module.RtMidiError, RuntimeError)  # which includes NotImplementedError


class End:
    """One input or output of RtMidi. It lists the ports on its side, and can be opened on one of them."""

    def __init__(self, library: MidiLibrary, api: str, listening: bool, client: str) -> None:
        self._library = library
        self._is_jack = api == "jack"
        self._opened = False
        self.hangs_in_mid_message = listening and (library.name, api) == (RTMIDI, "winmm")
        self.complaints: deque[str] = deque(maxlen=16)
        complaints = self.complaints
        try:
            with quiet():
                if listening:
                    self._end: Any = library.module.MidiIn(library.apis[api], client, _QUEUE)
                    self._end.ignore_types(sysex=False)
                else:
                    self._end = library.module.MidiOut(library.apis[api], client)
                self._end.set_error_callback(lambda _kind, text, _data=None: complaints.append(text))
                if api == "jack":  # without a server it only warns, when it is first used
                    self._checked(self._end.get_port_count)
        except library.failures as error:
            raise DriverError(error) from None

    def _checked(self, call: Callable[[], _Result]) -> _Result:
        """To RtMidi a message that it could not send is worth only a warning."""
        self.complaints.clear()
        try:
            result = call()
        except self._library.failures as error:
            raise DriverError(error) from None
        if self.complaints:
            raise DriverError(self.complaints.pop())
        return result

    def names(self) -> list[str]:
        """Return the ports by index. A name is UTF-8 on every system, whatever python-rtmidi assumes."""
        encoding = {"encoding": "utf-8"} if self._library.name == RTMIDI else {}
        try:
            return [name or "" for name in self._end.get_ports(**encoding)]
        except UnicodeDecodeError:
            return [self._name_despite_damage(index, encoding) for index in range(self._end.get_port_count())]

    def _name_despite_damage(self, index: int, encoding: dict[str, str]) -> str:
        try:
            return self._end.get_port_name(index, **encoding) or ""
        except UnicodeDecodeError as error:  # a driver may cut a name in the middle of a letter
            return error.object.decode("utf-8", "replace")

    def open(self, index: int, own_name: str) -> None:
        """Connect to the port at this index."""
        self._opened = True
        with quiet():
            self._checked(lambda: self._end.open_port(index, own_name))

    def offer(self, name: str) -> None:
        """Become a virtual port that other programs can connect to."""
        self._opened = True
        with quiet():
            self._checked(lambda: self._end.open_virtual_port(name))

    def hear_clock(self) -> None:
        """Stop ignoring MIDI clock and time code. Active sensing stays ignored."""
        self._end.ignore_types(sysex=False, timing=False)

    def send(self, message: bytes) -> None:
        """Send one whole message."""
        self._checked(lambda: self._end.send_message(message))

    def poll(self) -> bytes | None:
        """Return the next message that has arrived, or None, without waiting."""
        event = self._end.get_message()
        return bytes(event[0]) if event else None

    def _let_jack_settle(self) -> None:
        """libjack walks a client's ports, unlocked, just after any connection changes, as when our other end closes.

        A port that is taken away at that moment crashes the process, and so may a buffer that is freed in mid-cycle.
        """
        if self._is_jack and self._opened:
            time.sleep(SETTLE)

    def close(self) -> None:
        """Close the port and free it. A second call does nothing."""
        end = self._end
        self._end = None  # any use after delete() would crash the process
        if end is not None:
            self._let_jack_settle()
            with quiet():
                end.close_port()
                self._let_jack_settle()
                end.delete()
