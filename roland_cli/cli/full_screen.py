"""Starting the full screen for `panel` and `audition`, and what is said when a live worker has ended."""

import contextlib
import gc
import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING

from roland_cli.cli.terminal import has_keyboard
from roland_cli.errors import join_truncated
from roland_cli.session import Session

if TYPE_CHECKING:
    from roland_cli.live.worker import LiveWorker
    from roland_cli.midi.thru.thru_port import ThruPort


def has_screen() -> bool:
    """Return whether standard input and output are both a terminal."""
    return has_keyboard() and sys.stdout.isatty()


@contextlib.contextmanager
def _no_search_for_garbage() -> Iterator[None]:
    """What is loaded meanwhile stays. Searching it would delay the first screen."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


@contextlib.contextmanager
def running(worker: "LiveWorker") -> Iterator[None]:
    """Run the worker for as long as the `with` block lasts.

    The instrument is read while Textual loads, since each takes a while.
    """
    from roland_cli.live.responsive import responsive

    with responsive():
        worker.start()
        try:
            with _no_search_for_garbage():
                import roland_cli.tui.app  # noqa: F401

                gc.freeze()
            worker.wait_until_open()
            yield
        finally:
            worker.close()


def thru_port_of(session: Session, thru: str | None) -> "contextlib.AbstractContextManager[ThruPort | None]":
    """Open the port of `--thru`, if that was given."""
    if thru is None:
        return contextlib.nullcontext()
    from roland_cli.live.bridge import open_thru_port

    return open_thru_port(session, thru)


def closing_words(worker: "LiveWorker") -> str:
    """Return where the changes are, and how to take them back; or nothing if there are none."""
    session = worker.session
    if not worker.changed:
        return ""
    items = join_truncated((item.path for item in worker.changed), 3)
    where = f"{items}, verified" if session.is_instrument else session.options.file
    return f"Your changes are in {where}. `{session.command_line('undo')}` takes them back."
