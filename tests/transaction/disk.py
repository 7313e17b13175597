"""A disk that stops a command at a chosen step: an open, a write, a rename, a sync, or making or removing a name."""

import contextlib
import errno
import io
import os
import random
import signal
import sys
from pathlib import Path
from unittest import mock

from roland_cli.signals import ENDING_SIGNALS, tidy_up_on_signals

SIGNALS = tuple(number.name for number in ENDING_SIGNALS)
DISK_STOPS = (*SIGNALS, "SIGKILL", "power cut", "full disk", "one I/O error")
_EVENTS = {"open": "open", "os.rename": "rename", "os.remove": "remove", "os.mkdir": "mkdir", "os.rmdir": "remove"}
_NEED_ROOM = ("create", "write", "mkdir")
_watching = []


class Killed(BaseException):
    """The process is gone. Nothing that it still tries has any effect."""


def _audit(event, arguments):
    if _watching and event in _EVENTS:
        _watching[0].on_event(_EVENTS[event], arguments)


sys.addaudithook(_audit)


class _File(io.FileIO):
    """A file whose writes are steps. One that is stopped has written half of its bytes."""

    def write(self, data):
        disk = _watching[0]
        half = len(data) // 2 if disk.is_at_its_step else 0
        disk.unflushed.setdefault(os.fstat(self.fileno()).st_ino, self.tell())
        super().write(data[:half])
        disk.step("write")
        return half + super().write(data[half:])


class Disk:
    """Counts a command's steps in the working folder and ROLAND_HOME. Step `at` is where `how` happens.

    Signals are real, and meet the product's own handlers. A power cut is a kill that also loses some of what has not
    been synced: the ends of files, and renames.
    """

    def __init__(self, how, at):
        self.has_stopped = False
        self.is_dead = False
        self.unflushed = {}  # how much of each file is safe, by its inode
        self._how = how
        self._steps_left = at
        self._dice = random.Random(at)
        self._roots = (os.getcwd(), os.environ["ROLAND_HOME"])
        self._renames = []  # those that are not synced: source, target, and the bytes that the target had

    @property
    def is_at_its_step(self):
        return self._steps_left == 0

    def step(self, kind):
        is_now = self.is_at_its_step
        self._steps_left -= 1
        self.has_stopped |= is_now
        self.is_dead |= is_now and self._how in ("SIGKILL", "power cut")
        if self.is_dead:
            raise Killed
        if self.has_stopped and self._how == "full disk" and (kind in _NEED_ROOM or (is_now and kind == "sync")):
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        if is_now and self._how == "one I/O error":
            raise OSError(errno.EIO, os.strerror(errno.EIO))
        if is_now and self._how in SIGNALS:
            signal.raise_signal(signal.Signals[self._how])

    def _is_watched(self, path):
        return not isinstance(path, int) and os.path.abspath(path).startswith(self._roots)

    def on_event(self, kind, arguments):
        path = arguments[0]
        if not self._is_watched(path) or (kind == "mkdir" and os.path.isdir(path)):
            return
        creates = kind == "open" and arguments[2] & os.O_CREAT and not os.path.exists(path)
        self.step("create" if creates else kind)
        if kind == "rename" and self._how == "power cut":
            target = Path(arguments[1]).absolute()
            with mock.patch(f"{__name__}._watching", []):
                self._renames.append((Path(path).absolute(), target, target.read_bytes() if target.exists() else None))

    def _sync(self, descriptor):
        self.step("sync")
        inode = os.fstat(descriptor).st_ino
        self.unflushed.pop(inode, None)
        self._renames = [each for each in self._renames if os.stat(each[1].parent).st_ino != inode]

    def _lose_what_is_not_synced(self):
        for path in sorted({path for root in self._roots for path in Path(root).rglob("*") if path.is_file()}):
            status = path.stat()
            if status.st_ino in self.unflushed:
                os.truncate(
                    path, self._dice.randint(min(self.unflushed[status.st_ino], status.st_size), status.st_size)
                )
        for source, target, old in reversed(self._renames):
            if self._dice.random() < 0.5 and target.exists() and not source.exists():
                target.replace(source)
                if old is not None:
                    target.write_bytes(old)

    @contextlib.contextmanager
    def watching(self):
        real_open = Path.open

        def open_file(path, mode="r", *more, **settings):
            if mode in ("wb", "ab") and self._is_watched(path):
                return _File(path, mode)
            return real_open(path, mode, *more, **settings)

        handlers = {number: signal.signal(number, signal.SIG_DFL) for number in ENDING_SIGNALS}
        signal.signal(signal.SIGINT, signal.default_int_handler)
        tidy_up_on_signals()
        try:
            with mock.patch.object(Path, "open", open_file), mock.patch("os.fsync", self._sync):
                _watching.append(self)
                yield
        finally:
            _watching.clear()
            for number, handler in handlers.items():
                signal.signal(number, handler)
            if self.is_dead and self._how == "power cut":
                self._lose_what_is_not_synced()
