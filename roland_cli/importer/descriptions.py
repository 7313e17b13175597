"""A row's description, such as "Level (0 - 127)" or "Switch 0 - 1 (OFF,ON)", as a name and a range."""

from __future__ import annotations

import re
from dataclasses import dataclass

_NUMBER = r"[-+]?\d{1,10}"
_SPAN = rf"{_NUMBER}(?: ?[-~] ?{_NUMBER})?"
_IN_BRACKETS = re.compile(rf"(.*)\( ?({_SPAN}(?:, ?{_SPAN})*) ?\)(?: ?<[^>]*>)?( ?\(?\* ?\d+\)?)?")
_BARE = re.compile(r"(.*?) (-?\d{1,10} ?[-~] ?\+?\d{1,10})( ?[(*].*)?")
_UNUSED = r"reserved?|reserv|not used|unused|dummy|n/a|not available|undefined"
_RESERVED = re.compile(rf"[(<\[]? ?(?:{_UNUSED})(?: (?:area|data|bytes?))?[ \d]*(?:$|[-()<>\]:*])|-+ ?(?:$|\()", re.I)


@dataclass(frozen=True)
class Description:
    """The name, the raw range as it is printed, and what follows that."""

    label: str
    printed: str = ""
    rest: str = ""

    @property
    def spans(self) -> list[range]:
        """The parts of a range such as "0, 5 - 8"."""
        ends = re.findall(rf"({_NUMBER})(?: ?[-~] ?({_NUMBER}))?", self.printed)
        return [range(int(first), int(last or first) + 1) for first, last in ends]

    @property
    def numbers(self) -> list[int]:
        """The ends of each part."""
        return [end for span in self.spans for end in (span.start, span.stop - 1)]


def is_reserved(text: str) -> bool:
    """Return whether the description only says that the bytes hold nothing."""
    return bool(_RESERVED.match(text))


def prefers_brackets(texts: list[str]) -> bool:
    """Return whether most of these descriptions have their range in brackets, and not before a display in brackets."""
    return sum(bool(_IN_BRACKETS.fullmatch(text)) for text in texts) > 2 * sum(bool(_bare(text)) for text in texts)


def describe(text: str, in_brackets: bool = False) -> Description:
    """Take a description apart. Where it has two ranges, `in_brackets` says which of them is the raw one."""
    bare = _bare(text)
    bracketed = _found(_IN_BRACKETS.fullmatch(text))
    if bare and bracketed:
        return bracketed if in_brackets or _is_part_of_name(bare, bracketed) else bare
    return bare or bracketed or Description(text)


def _is_part_of_name(bare: Description, bracketed: Description) -> bool:
    """In "NAME 00-03 (0 - 2139062143)" the first numbers count characters: the second are no display of them."""
    is_tight = " " not in bare.printed and " " in bracketed.printed and bracketed.numbers[0] >= 0
    counts = [each.numbers[-1] - each.numbers[0] for each in (bare, bracketed)]
    is_display = counts[0] > 0 and counts[1] % counts[0] == 0
    return bool(re.match(r"0\d", bare.printed)) or (is_tight and not is_display)


def _bare(text: str) -> Description | None:
    match = _BARE.fullmatch(text)
    if not match or match[1].count("(") != match[1].count(")") or re.search(r"[A-Za-z]$", match[3] or ""):
        return None
    return _found(match)


def _found(match: re.Match[str] | None) -> Description | None:
    return Description(match[1].strip(), match[2], (match[3] or "").strip()) if match else None
