"""Python's own settings, while someone plays."""

import contextlib
import gc
import sys
from collections.abc import Iterator

_SWITCH_INTERVAL = 0.001  # seconds that a note or a change may wait for another thread


@contextlib.contextmanager
def responsive() -> Iterator[None]:
    """Keep Python from holding up a note or a change: by a long turn of another thread, or a search for garbage."""
    usual = sys.getswitchinterval()
    sys.setswitchinterval(_SWITCH_INTERVAL)
    gc.freeze()
    try:
        yield
    finally:
        gc.unfreeze()
        sys.setswitchinterval(usual)
