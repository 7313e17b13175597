"""The one switch that turns output for scripts, and the keys of patch files, from numbers to names."""

import contextlib
import contextvars
import os
from collections.abc import Iterator

from roland_cli.disk.yes_no import parse_yes_no
from roland_cli.errors import UsageError

_ASKED = contextvars.ContextVar[bool | None]("names", default=None)


def names_wanted() -> bool:
    """Return whether `--names` or ROLAND_NAMES asks for names."""
    if (asked := _ASKED.get()) is not None:
        return asked
    try:
        return parse_yes_no(os.environ.get("ROLAND_NAMES") or "no")
    except ValueError as error:
        raise UsageError(f"ROLAND_NAMES: {error}") from None


@contextlib.contextmanager
def using_names(wanted: bool | None) -> Iterator[None]:
    """Turn names on or off during a `with` block.

    None leaves it to the variable. A wrong variable is told now, before anything is written.
    """
    token = _ASKED.set(wanted)
    try:
        names_wanted()
        yield
    finally:
        _ASKED.reset(token)
