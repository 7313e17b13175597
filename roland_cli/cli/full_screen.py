"""Starting the full screen, for `panel` and `audition`."""

import contextlib
import gc
import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING

from roland_cli.cli.terminal import has_keyboard

if TYPE_CHECKING:
    from roland_cli.live.worker import LiveWorker


def has_screen() -> bool:
    """Return whether standard input and output are both a terminal."""
    return has_keyboard() and sys.stdout.isatty()


@contextlib.contextmanager
def _no_search_for_garbage() -> Iterator[None]:
    """What is loaded meanwhile stays. Searching it would delay the first screen, and later a key."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


@contextlib.contextmanager
def running(worker: "LiveWorker") -> Iterator[None]:
    """Run the worker for as long as the `with` block lasts.

    The instrument is read while Textual loads, since each takes a while.
    """
    sys.setswitchinterval(0.001)  # a change must not wait for the screen to be drawn
    worker.start()
    try:
        with _no_search_for_garbage():
            import roland_cli.tui.app  # noqa: F401
        worker.wait_until_open()
        yield
    finally:
        worker.close()
