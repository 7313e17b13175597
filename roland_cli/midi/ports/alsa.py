"""What ALSA's sequencer can do and RtMidi does not ask of it. The layouts are those of Linux's sound/asequencer.h."""

import contextlib
import os
import re
import struct
import sys
from pathlib import Path

SEQUENCER = Path("/dev/snd/seq")
LONGEST = 4095  # bytes that a USB port takes at once; it drops the rest in silence
_CLIENTS = Path("/proc/asound/seq/clients")
_CARDS = Path("/sys/class/sound")
_FIRST_CARD_CLIENT = 16
_CLIENTS_A_CARD = 4
_FIRST_PROGRAM_CLIENT = 128
_LARGEST_POOL = 2000  # events; the usual input pool holds 200

_READ = 2
_WRITE = 1
_CLIENT_ID = (_READ, 0x01, struct.Struct("i"))
_GET_PORT_INFO = (_READ | _WRITE, 0x22, struct.Struct("BB64s5I2iPI60s"))
_SET_CLIENT_POOL = (_WRITE, 0x4C, struct.Struct("6i64s"))
_SYSEX = 130
_VARIABLE_LENGTH = 4
_DIRECT = 253
_SUBSCRIBERS = 254
_EVENT = struct.Struct("=4B8x4BI8x")


def cure() -> str:
    """Return what to do when the sequencer cannot be opened, if its device file tells."""
    if not SEQUENCER.exists():
        return f"There is no {SEQUENCER}: load its driver with `sudo modprobe snd-seq`"
    if not os.access(SEQUENCER, os.R_OK | os.W_OK):
        return (
            f"You may not open {SEQUENCER}: join the audio group with `sudo usermod -aG audio $USER` and log in again"
        )
    return ""


def usb_place(name: str) -> tuple[str, str]:
    """Return the serial number and the socket of the USB interface that a port belongs to, as far as it has them."""
    numbers = re.search(r" (\d+):\d+$", name)
    if not numbers or not _FIRST_CARD_CLIENT <= int(numbers[1]) < _FIRST_PROGRAM_CLIENT:
        return "", ""
    card = (int(numbers[1]) - _FIRST_CARD_CLIENT) // _CLIENTS_A_CARD
    device = (_CARDS / f"card{card}" / "device").resolve().parent
    if not (device / "idVendor").exists():
        return "", ""
    try:
        return (device / "serial").read_text(errors="replace").strip(), device.name
    except OSError:
        return "", device.name


def programs_on(name: str) -> list[str]:
    """Return the names of the programs that are connected to a port."""
    numbers = re.search(r" (\d+):(\d+)$", name)
    try:
        clients = re.findall(r'(?ms)^Client +(\d+) : "(.*?)"(.*?)(?=^Client |\Z)', _CLIENTS.read_text("latin-1"))
    except OSError:
        return []
    names = {number: client for number, client, _ in clients}
    own = next((ports for number, _, ports in clients if numbers and number == numbers[1]), "")
    port = re.search(rf"(?ms)^ +Port +{numbers[2]} :.*?(?=^ +Port |\Z)", own) if numbers else None
    connections = " ".join(re.findall(r"Connect(?:ing To|ed From): (.*)", port[0])) if port else ""
    others = dict.fromkeys(re.findall(r"(\d+):\d+", connections))
    return [names[number] for number in others if int(number) >= _FIRST_PROGRAM_CLIENT and number in names]


def open_descriptors() -> set[int]:
    """Return this process's connections to the sequencer.

    RtMidi does not tell which is its own, but it is the new one.
    """
    found = set()
    with contextlib.suppress(OSError):
        for path in list(Path("/proc/self/fd").iterdir()):
            with contextlib.suppress(OSError):
                if path.readlink() == SEQUENCER:
                    found.add(int(path.name))
    return found


class Client:
    """The sequencer's client behind one input or output of RtMidi, whose only port is number 0."""

    def __init__(self, descriptor: int) -> None:
        self._descriptor = descriptor
        (self._number,) = self._control(_CLIENT_ID, 0)

    def _control(self, request: tuple[int, int, struct.Struct], *fields: int | bytes) -> tuple[int, ...]:
        assert sys.platform != "win32"
        import fcntl

        direction, number, layout = request
        buffer = bytearray(layout.pack(*fields))
        fcntl.ioctl(self._descriptor, direction << 30 | layout.size << 16 | ord("S") << 8 | number, buffer)
        return layout.unpack(buffer)

    def widen_input(self) -> None:
        """Enlarge the kernel's input pool. A burst that overruns the pool loses all that was in it."""
        self._control(_SET_CLIENT_POOL, self._number, 0, _LARGEST_POOL, 0, 0, 0, b"")

    def has_overrun(self) -> bool:
        """Return whether input was lost.

        The kernel counts the events that found the pool full. python-rtmidi does not always notice them.
        """
        try:
            clients = _CLIENTS.read_text("latin-1").split("\nClient ")
        except OSError:
            return False
        ours = next((text for text in clients if text.split()[0] == str(self._number)), "")
        return bool(re.search(r"Alloc failures\s*: [1-9]", ours.partition("Input pool")[2]))

    def is_connected(self) -> bool:
        """Return whether the connection still stands.

        Unplugging ends the connection, even if the interface comes back at once under the same name.
        """
        info = self._control(_GET_PORT_INFO, self._number, 0, b"", 0, 0, 0, 0, 0, 0, 0, 0, 0, b"")
        readers, writers = info[8:10]
        return readers + writers > 0

    def send_piece(self, piece: bytes) -> None:
        """Send a part of a SysEx message. RtMidi takes only whole ones."""
        header = _EVENT.pack(_SYSEX, _VARIABLE_LENGTH, 0, _DIRECT, self._number, 0, _SUBSCRIBERS, 0, len(piece))
        os.write(self._descriptor, header + piece)


def new_client(before: set[int]) -> Client | None:
    """Return the sequencer connection that has been opened since `before`, if there is exactly one."""
    new = open_descriptors() - before
    with contextlib.suppress(OSError):
        return Client(new.pop()) if len(new) == 1 else None
    return None
