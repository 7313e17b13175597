"""The signals that end a command in good order: Ctrl-C, a request to terminate, and a closed terminal."""

import contextlib
import os
import signal
import stat
import sys
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, TextIO

if TYPE_CHECKING:
    import threading

_HANG_UP = getattr(signal, "SIGHUP", None)
ENDING_SIGNALS = [number for number in signal.Signals if number.name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")]


def abandon(stream: TextIO) -> None:
    """Send a stream nowhere once it has failed, or Python would complain about it on its way out."""
    with contextlib.suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def _leave_closed_terminal() -> None:
    """Stop writing to a terminal that is gone, since the errors would break off the tidying up."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        with contextlib.suppress(OSError, ValueError):
            descriptor = stream.fileno()
            if stat.S_ISCHR(os.fstat(descriptor).st_mode) and not os.isatty(descriptor):
                abandon(stream)


def _handler(stop: Callable[[], None]) -> Callable[[int, object], None]:
    """Return a signal handler that calls `stop`.

    A hang-up counts only once: the system and the shell each send one, and the second would cut the rollback short.
    """

    def handle(number: int, _frame: object) -> None:
        if number == _HANG_UP:
            signal.signal(number, signal.SIG_IGN)
            _leave_closed_terminal()
        stop()

    return handle


def _interrupt() -> None:
    raise KeyboardInterrupt


def tidy_up_on_signals() -> None:
    """Make every ending signal act as Ctrl-C does. Under `nohup`, a closed terminal still ends nothing."""
    for number in ENDING_SIGNALS:
        is_under_nohup = number == _HANG_UP and signal.getsignal(number) == signal.SIG_IGN
        if number != signal.SIGINT and not is_under_nohup:
            signal.signal(number, _handler(_interrupt))


@contextlib.contextmanager
def asking_to_stop() -> Iterator["threading.Event"]:
    """Let the first ending signal only set an event, so that a loop can end between two of its steps."""
    import threading

    asked = threading.Event()

    def stop() -> None:
        if asked.is_set():
            raise KeyboardInterrupt
        asked.set()

    is_main_thread = threading.current_thread() is threading.main_thread()
    handled = [number for number in ENDING_SIGNALS if is_main_thread and callable(signal.getsignal(number))]
    usual = {number: signal.signal(number, _handler(stop)) for number in handled}
    try:
        yield asked
    finally:
        for number, handler in usual.items():
            if signal.getsignal(number) != signal.SIG_IGN:
                signal.signal(number, handler)
