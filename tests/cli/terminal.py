"""A program on a real pseudo-terminal of 80 columns."""

import contextlib
import os
import re
import select
import signal
import struct
import subprocess
import time

import pytest

_ESCAPES = re.compile(r"\x1b(\[[0-9;?>=]*[ -/]*[@-~]|\][^\x07\x1b]*(\x07|\x1b\\)|[()][A-Z0-9]|[=>])")


def plain(text):
    return _ESCAPES.sub("", text).replace("\r", "")


class Screen:
    def __init__(self, *words, **variables):
        fcntl, termios = (pytest.importorskip(name, reason="needs a POSIX terminal") for name in ("fcntl", "termios"))
        self.descriptor, theirs = os.openpty()
        fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("HHHH", 24, 80, 0, 0))
        inherited = {name: value for name, value in os.environ.items() if name not in ("COLUMNS", "LINES")}
        self.process = subprocess.Popen(
            words,
            stdin=theirs,
            stdout=theirs,
            stderr=theirs,
            env=inherited | {"TERM": "xterm", "LANG": "C.UTF-8", "LC_ALL": "C.UTF-8"} | variables,
            start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
        )
        os.close(theirs)
        self.seen = b""

    def type(self, keys):
        os.write(self.descriptor, keys.encode())

    def read(self, until=None):
        """What it has shown, once that matches a pattern or the program has ended."""
        deadline = time.monotonic() + 30
        with contextlib.suppress(OSError):
            while not (until and re.search(until, plain(self.seen.decode(errors="replace")))):
                assert select.select([self.descriptor], [], [], max(0, deadline - time.monotonic()))[0], self.seen
                piece = os.read(self.descriptor, 65536)
                if not piece:
                    break
                self.seen += piece
        text, self.seen = self.seen.decode(errors="replace"), b""
        return text

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.send_signal(signal.SIGKILL)
        self.process.wait()
        os.close(self.descriptor)


def shown(*words, **variables):
    with Screen(*words, **variables) as screen:
        return screen.read()
