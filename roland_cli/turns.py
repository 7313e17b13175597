"""Jobs that run side by side by taking turns: one works, while the others wait for a port or a lock.

Maps build their nodes on first use, and are not made for two threads at once. Taking turns is as quick, since a
transfer does little but wait.
"""

import contextlib
import threading
import time
from collections.abc import Iterator

_turn = threading.Lock()
_own = threading.local()


@contextlib.contextmanager
def taking_turns(interrupt: threading.Event) -> Iterator[None]:
    """Run a `with` block by turns with other threads. Setting `interrupt` acts as one Ctrl-C, at its next pause."""
    with _turn:
        _own.interrupt = interrupt
        try:
            yield
        finally:
            _own.interrupt = None


def is_taking_turns() -> bool:
    """Return whether this thread is one of several that run side by side."""
    return getattr(_own, "interrupt", None) is not None


def pause(seconds: float) -> None:
    """Sleep. A thread that takes turns lets the others work meanwhile."""
    if not is_taking_turns():
        time.sleep(seconds)
        return
    _turn.release()
    try:
        time.sleep(seconds)
    finally:
        _turn.acquire()
    if _own.interrupt.is_set():
        _own.interrupt.clear()
        raise KeyboardInterrupt
