"""Folding places that repeat at one stride into a line with braces."""

from __future__ import annotations

import itertools
import re
from dataclasses import dataclass, replace

from roland_cli.importer.model import Place


@dataclass(frozen=True)
class Repeat:
    """A place whose name may have braces. `stride` is 0 if it stands alone."""

    place: Place
    stride: int = 0


def fold(places: list[Place]) -> list[Repeat]:
    """Return the places, which come in the order of their offsets, with each series as one."""
    waiting = {place.name: place for place in places}
    repeats = []
    for place in places:
        if not place.content:
            repeats.append(Repeat(place))
        elif place.name in waiting:
            numbered = [_numbered_series(place, number, waiting) for number in re.finditer(r"\d+", place.name)]
            series, folded = max([([place], place), *numbered, _bank(place, waiting)], key=lambda found: len(found[0]))
            repeats.append(Repeat(folded, series[1].offset - place.offset) if len(series) > 1 else Repeat(place))
            for member in series:
                del waiting[member.name]
    return repeats


def _numbered_series(first: Place, number: re.Match[str], waiting: dict[str, Place]) -> tuple[list[Place], Place]:
    """The places that follow as this number in the name rises, and all of them as one."""
    before = first.name[: number.start()]
    after = first.name[number.end() :]
    start = int(number[0])

    def numbered(text: str) -> Place:
        """The first place with another number. The partner of an "either" counts along."""
        in_partner = rf"^(either .*?)(?<!\d){number[0]}(?!\d)"
        options = tuple(re.sub(in_partner, rf"\g<1>{text}", option) for option in first.options)
        return replace(first, name=f"{before}{text}{after}", options=options)

    series = [first]
    for count in itertools.count(start + 1):
        expected = numbered(str(count))
        found = waiting.get(expected.name)
        if found is None or not _extends(series, found, expected) or str(start) != number[0]:
            break
        series.append(found)
    return series, numbered(f"{{{start}..{start + len(series) - 1}}}")


def _bank(first: Place, waiting: dict[str, Place]) -> tuple[list[Place], Place]:
    """The slots of a bank, if their names count through every character, as in A11 to B88."""
    bank, _, slot = first.name.rpartition(".")
    if not bank or not re.fullmatch(r"[A-Z0-9]{2,3}", slot):
        return [first], first
    members = [place for name, place in waiting.items() if name.rpartition(".")[0] == bank]
    ends = list(zip(slot, members[-1].name.rpartition(".")[2], strict=False))
    slots = itertools.product(*(map(chr, range(ord(low), ord(high) + 1)) for low, high in ends))
    is_even = all(_extends(members[:index], members[index], first) for index in range(1, len(members)))
    if not is_even or [place.name for place in members] != [f"{bank}.{''.join(slot)}" for slot in slots]:
        return [first], first
    braces = (low if low == high else _braces(low, high) for low, high in ends)
    return members, replace(first, name=f"{bank}.{''.join(braces)}")


def _braces(low: str, high: str) -> str:
    return f"{{{low}..{high}}}" if low.isdigit() else "{" + ",".join(map(chr, range(ord(low), ord(high) + 1))) + "}"


def _extends(series: list[Place], place: Place, like: Place) -> bool:
    stride = place.offset - series[-1].offset
    is_even = stride > 0 and (len(series) == 1 or stride == series[1].offset - series[0].offset)
    return is_even and (place.content, place.options) == (like.content, like.options)
