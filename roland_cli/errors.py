"""The errors that the program reports. Each says what happened and what to try."""

from collections.abc import Iterable

ASK_THE_DOCTOR = "`roland doctor` looks for the cause."


class RolandError(Exception):
    """Anything that is reported to the user without a traceback."""

    status = 1


class UsageError(RolandError):
    """A wrong command line, name or value. Nothing was sent."""

    status = 2


class NotFoundError(UsageError):
    """A word is no path, slot or sound's name. It may still be a file's, or a word to search the library for."""


class FileError(RolandError):
    """A file cannot be read, understood or written."""


class MapError(FileError):
    """A map is faulty."""


class InstrumentError(RolandError):
    """The port or the instrument failed."""


class NoAnswerError(InstrumentError):
    """The instrument is silent."""


def join_truncated(names: Iterable[str], most: int = 6, separator: str = ", ") -> str:
    """Join names for a message, cutting a long list short."""
    listed = list(names)
    rest = f"{separator}and {len(listed) - most} more" if len(listed) > most else ""
    return separator.join(listed[:most]) + rest


def plural(count: int, noun: str) -> str:
    """Return a count with its noun, as in "1 slot" and "2 slots"."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def nearest(word: str, names: Iterable[str], most: int = 4) -> list[str]:
    """Return the names that a misspelt word most likely meant."""
    import difflib

    by_lower = {name.lower(): name for name in names}
    word = word.lower()
    close = difflib.get_close_matches(word, by_lower, most, 0.7 if len(word) > 4 else 0.6)
    containing = sorted(
        (name for name in by_lower if len(word) > 2 and word in name), key=lambda name: name.index(word)
    )
    return [by_lower[name] for name in dict.fromkeys(close + containing)][:most]


def suggestion(word: str, names: Iterable[str]) -> str:
    """Return a sentence that offers the nearest names, or else lists what there is."""
    listed = list(names)
    close = nearest(word, listed)
    if close:
        return f"Did you mean {' or '.join(close)}?"
    return f"Choose from {join_truncated(listed, 30)}." if listed else ""
