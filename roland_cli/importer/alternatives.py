"""Edit buffers of which only one is loaded at a time, such as the kinds of tone that a part can hold."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

from roland_cli.importer.model import Place, Report


class Buffer(NamedTuple):
    """An edit buffer that has a start address to itself, and what tells whether it is another's alternative."""

    place: Place
    owner: tuple[str, ...]  # the words in its brackets, such as "part 1"
    kind: list[str]  # the words for what it holds
    has_name: bool


def as_alternatives(places: list[Place], choice_count: int) -> list[Place]:
    """Return the places with `either` on all but the first. Where one of the choices was lost, any may be absent."""
    if len(places) < choice_count:
        return [replace(place, options=("optional",)) for place in places]
    return places[:1] + [replace(place, options=(f"either {places[0].name}",)) for place in places[1:]]


def without_lost_partners(places: list[Place]) -> list[Place]:
    """Return the places, with `optional` in place of each `either` whose partner is not among them."""
    known = {f"either {place.name}" for place in places} | {"optional"}
    return [place if known.issuperset(place.options) else replace(place, options=("optional",)) for place in places]


def with_kinds_as_alternatives(buffers: list[Buffer], report: Report) -> list[Place]:
    """Return the buffers' places, with the kinds of one part's sound as alternatives.

    No table says that they are, so every part that has several buffers is reported, whether they are marked or not.
    """
    by_owner = defaultdict(list)
    for buffer in buffers:
        by_owner[buffer.owner].append(buffer)
    places = []
    for owner, owned in by_owner.items():
        is_one_part = any(word.isdigit() for word in owner)
        has_several_kinds = len({buffer.place.content for buffer in owned}) == len(owned) > 1
        places += _of_one_part(owned, report) if is_one_part and has_several_kinds else [each.place for each in owned]
    return places


def _of_one_part(buffers: list[Buffer], report: Report) -> list[Place]:
    """Whole sounds that share a word, such as "Tone", are alternatives. A buffer without a name may go with any."""
    sounds = [buffer for buffer in buffers if buffer.has_name]
    kinds = [sound.place for sound in sounds] if len(sounds) > 1 and _share_a_word(sounds) else []
    others = [buffer.place for buffer in buffers if buffer.place not in kinds]
    if kinds:
        names = ", ".join(place.name for place in kinds)
        report.doubt(kinds[0].line, names, "a part is taken to hold only one of these, so they are marked `either`")
    for place in others:
        report.doubt(place.line, place.name, "its part has other edit buffers; if it holds only one, add `either`")
    return as_alternatives(kinds, len(kinds)) + others


def _share_a_word(buffers: list[Buffer]) -> bool:
    words = [{word for word in buffer.kind if not word.isdigit()} for buffer in buffers]
    return bool(set.intersection(*words))
