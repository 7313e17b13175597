"""Text on its way in from files, and out to a terminal."""

import codecs
import re
import sys

from roland_cli.errors import FileError

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_TIDY = dict.fromkeys("\ufeff\u200b\x1a", "") | dict.fromkeys("\xa0\u202f\u2009\u3000", " ")
_UNSAFE = "[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]"


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if head[start::2].count(0) > len(head) * 0.4 and 0 not in head[1 - start :: 2]:
            return encoding
    return "utf-8"


def looks_like_text(data: bytes) -> bool:
    """Return whether a file's first bytes may be text."""
    return b"\0" not in data[:400] or _encoding(data) != "utf-8"


def decode_text(data: bytes, name: str) -> str:
    """Decode a text file as editors save it, with \\n for every line end and plain spaces for exotic ones."""
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8":
            raise FileError(f"{name}: broken {encoding.upper()} text at byte {error.start}.") from None
        # Values are ASCII, so a wrong guess at the code page can only touch comments or cause a clear refusal.
        text = data.decode("cp1252", "replace")
    if "\0" in text:
        raise FileError(f"{name}: this is not a text file.")
    text = re.sub(r"\r+\n?", "\n", text) if "\r" in text else text
    for exotic, plain in _TIDY.items():  # str.translate would take seconds on a large file
        text = text.replace(exotic, plain)
    return text


def printable(text: str) -> str:
    """Spell out the characters that a terminal would act on. Line ends stay."""
    if text.isprintable():
        return text
    return re.sub(_UNSAFE, lambda match: match[0].encode("unicode_escape").decode(), text)


def one_line(text: str) -> str:
    """Return a text with its control characters and line breaks made visible."""
    return printable(text).replace("\n", "\\n")


def shell_line(words: list[str]) -> str:
    """Return a command as it would be typed in this system's shell."""
    if sys.platform == "win32":
        import subprocess

        return subprocess.list2cmdline(words)
    import shlex

    return shlex.join(words)
