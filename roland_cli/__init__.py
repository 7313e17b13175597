"""A patch editor and librarian for Roland instruments. The names here are the Python API: see docs/python.md."""

from roland_cli.errors import FileError, InstrumentError, RolandError, UsageError

TYPE_CHECKING = False  # typing takes a while to load, and Ctrl-C is not handled until this module has
if TYPE_CHECKING:
    from typing import Any

    from roland_cli.api import Connection, Library, open_file, open_instrument, open_library

__version__ = "0.3.0"
__all__ = [
    "Connection",
    "FileError",
    "InstrumentError",
    "Library",
    "RolandError",
    "UsageError",
    "open_file",
    "open_instrument",
    "open_library",
]


def __getattr__(name: str) -> "Any":
    """The API loads on first use, so that the command line starts without it."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    import importlib

    return getattr(importlib.import_module("roland_cli.api"), name)
