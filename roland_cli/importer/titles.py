"""The prose between tables: which line is a title, which a footnote, and which only a running head."""

from __future__ import annotations

import functools
import re
from collections import Counter
from dataclasses import dataclass

from roland_cli.importer.model import ManualLine
from roland_cli.importer.path_names import split_link, squashed, subject
from roland_cli.sysex.numbers import to_int

_FOOTNOTE = re.compile(r"\(?\*(?:(\d+)\)?:? | (\d+)\)?: ?)(.+)")
_MARKED = re.compile(r"[^\w\s(\"“<]|\d+[-.]")
_BULLET = re.compile(r"[^\w\s(\"“<\[>|+-]|\d+(?:[-.]\d+)*\.? ?[A-Z\[]")
_TITLE = re.compile(r"[^\w\[]*(?:(\d+(?:[-.]\d+)*)(?:\. ?| ))?(.*)")
_BYTES = r"((?:[0-7][0-9A-F][Hh]?\b ?){1,4})"
_SIZE = re.compile(rf"\btotal size[a-z ]*[:=] ?{_BYTES}|\bsize ?= ?{_BYTES}", re.IGNORECASE)
_AFTER_TITLE = re.compile(r"\bsize ?=.*|\((?:offsets?|cont(?:inued|'d|\.)?)\b.*", re.IGNORECASE)
_REPEATS_OF_FURNITURE = 3
_NEAR = 4  # lines above a table
_LONGEST_TITLE = 8  # words


@dataclass(frozen=True)
class Title:
    """A table's title. It `is_sure` if it has a bullet or a number, or an entry has named it."""

    text: str = ""
    reference: str = ""
    is_sure: bool = False


class Titles:
    """Chooses titles. An index is printed above its tables, so its entries tell which titles to expect."""

    def __init__(self, lines: list[ManualLine]) -> None:
        self._furniture = _furniture(lines)
        self._expected: set[object] = set()  # links and subjects

    def is_furniture(self, text: str) -> bool:
        """Return whether the line is a page number, a running head or markup."""
        return _shape(text) in self._furniture and not self._is_expected(_title(text))

    def expect(self, entry: str) -> None:
        """Note the titles that this line of an index may lead to."""
        label, link = split_link(entry)
        self._expected.update(key for key in (squashed(link), subject(label)) if key)

    def choose(self, prose: list[ManualLine]) -> Title:
        """Return the title among the lines above a table. Notes and lists may stand between the two."""
        texts = [line.text for line in prose if not _FOOTNOTE.fullmatch(line.text) or line is prose[-1]]
        sure = self._sure_titles(texts)
        title = _title((sure or texts or [""])[-1])
        return Title(title.text, title.reference, bool(sure))

    def _sure_titles(self, texts: list[str]) -> list[str]:
        """Return the lines that have the best reason to be a title, if any has one."""
        short = [text for text in texts if len(_title(text).text.split()) <= _LONGEST_TITLE and not text.endswith(".")]
        bulleted = [text for text in short if _BULLET.match(text)]
        return (
            [text for text in bulleted if self._is_expected(_title(text))]
            or [text for text in short if _MARKED.match(text) and text in texts[-_NEAR:]]
            or [text for text in short if self._is_expected(_title(text))]
            or (bulleted if self._expected else [])
        )

    def _is_expected(self, title: Title) -> bool:
        return not self._expected.isdisjoint({squashed(title.text), squashed(title.reference), subject(title.text)})


def footnotes(prose: list[ManualLine]) -> dict[str, str]:
    """Return the lines "*1 OFF,ON" or "* 1: OFF,ON" by their numbers. A list goes on after a comma."""
    notes: dict[str, str] = {}
    key = ""
    for line in prose:
        if match := _FOOTNOTE.fullmatch(line.text):
            number = match[1] or match[2]
            key = "" if number in notes else number
            notes.setdefault(number, match[3])
        elif key and notes[key].endswith(","):
            notes[key] += line.text
    return notes


def stated_size(prose: list[ManualLine]) -> int | None:
    """Return the size that stands above a table, as in "Total size: 00 00 00 54" or "size = 19H"."""
    for line in reversed(prose):
        if match := _SIZE.search(line.text):
            return to_int(bytes.fromhex((match[1] or match[2]).upper().replace("H", "")))
    return None


def title_of(text: str) -> str:
    """Return a heading's words alone."""
    return _title(text).text


def _title(text: str) -> Title:
    parts = _TITLE.fullmatch(_AFTER_TITLE.sub("", text))
    if not parts:
        return Title()
    # A bullet from a symbol font is often extracted as one letter.
    return Title(re.sub(r"^[a-z] ", "", parts[2]).strip("[]*#: "), parts[1] or "")


@functools.lru_cache(maxsize=4096)
def _shape(text: str) -> str:
    """A line without the page number at either end."""
    return re.sub(r"^(?:page )?[-\d ]+(?: |$)|(?: page)? [-\d ]+$", "", text, flags=re.IGNORECASE)


def _furniture(lines: list[ManualLine]) -> set[str]:
    """The shapes of lines that recur and say nothing of a table."""
    texts = [line.text for line in lines if not line.text.startswith(("|", "+"))]
    counts = Counter(_shape(text) for text in texts if not _MARKED.match(text) and not _SIZE.search(text))
    heads = {shape for shape in counts if re.search(r"MIDI Implementation|^</?\w+>$", shape, re.IGNORECASE)}
    repeated = {shape for shape, count in counts.items() if count >= _REPEATS_OF_FURNITURE and "," not in shape}
    chapters = {_shape(text) for text in texts if re.search(r"Address Map$|MIDI Implementation$", text, re.IGNORECASE)}
    return {"", "*", "```"} | heads | repeated | chapters
