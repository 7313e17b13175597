"""Blocks and layouts, built for the tables that the memory leads to."""

from __future__ import annotations

import bisect
import itertools
import re
from collections import Counter
from dataclasses import replace

from roland_cli.importer.blocks import build_block
from roland_cli.importer.commands import without_commands
from roland_cli.importer.model import IndexEntry, ManualTable, Place, PlaceGroup, Report
from roland_cli.importer.path_names import aside, snake, title_words, unique, words

_COMMON = "common"
_DEEPEST = 6


class Builder:
    """Builds the block or layout of a table once, when it is first asked for."""

    def __init__(
        self, links: dict[ManualTable, list[tuple[IndexEntry, ManualTable]]], bases: dict[ManualTable, int]
    ) -> None:
        self.links = links
        self.bases = bases
        self.groups: dict[ManualTable, PlaceGroup | None] = {}
        self.dissolved: set[ManualTable] = set()
        self._names: set[str] = set()
        self._depth = 0

    def group(self, table: ManualTable) -> PlaceGroup | None:
        """Return the table's block or layout, or None if nothing of it can be placed."""
        if table not in self.groups and self._depth < _DEEPEST:
            self.groups[table] = None  # so that a table which leads back to itself ends there
            name = snake(title_words(table.title) or ["untitled"])
            name = unique(f"{name}_block" if name in self._names and table.has_parameters else name, self._names)
            self._names.add(name)
            self._depth += 1
            if table.has_parameters:
                self.groups[table] = build_block(table, name, self.bases.get(table, 0))
            else:
                self.groups[table] = self._layout(table, name)
            self._depth -= 1
        return self.groups.get(table)

    def dissolve(self, start: IndexEntry, index: ManualTable) -> list[tuple[IndexEntry, ManualTable]]:
        """Return an index's entries at their whole addresses, for where each is an item and the index no layout."""
        self.dissolved.add(index)
        return [
            (replace(entry, line=start.line, address=start.address + entry.address), table)
            for entry, table in self.links[index]
        ]

    def has_name(self, table: ManualTable) -> bool:
        """Return whether a table's block, or one of the blocks that it lists, has a row called `name`."""
        tables = [table, *(target for _, target in self.links.get(table, []))]
        blocks = [self.groups.get(each) for each in tables if each.has_parameters]
        return any(place.name == "name" for block in blocks if block for place in block.places)

    def _layout(self, table: ManualTable, name: str) -> PlaceGroup | None:
        links = without_commands(self.links[table], table.report)
        places: list[Place] = []
        taken: set[str] = set()
        named = list(zip(links, _entry_names([entry for entry, _ in links], title_words(table.title)), strict=True))
        # The common block goes first: the names of its rows stand beside those of the other entries.
        for (entry, target), wanted in sorted(named, key=lambda pair: pair[1] != _COMMON):
            group = self.group(target)
            if group is None:
                table.report.unplaced(entry.line, entry.label, "nothing of its table could be placed")
                continue
            free = unique(group.name if wanted == _COMMON and not target.has_parameters else wanted, taken)
            if wanted not in (free, _COMMON):
                table.report.doubt(entry.line, entry.label, f"the name {wanted} is taken, so this is {free}")
            taken |= {free} | ({place.name for place in group.places} if free == _COMMON else set())
            places.append(Place(entry.line, free, entry.address, group.span, group.name))
        places = apart(sorted(self._trimmed(places), key=lambda place: place.line), table.report)
        return PlaceGroup(name, table, places[-1].offset + places[-1].width, places) if places else None

    def _trimmed(self, places: list[Place]) -> list[Place]:
        """Where a block runs into the next entry with bytes that hold no row, those bytes go and the entry stays."""
        blocks = {group.name: group for group in self.groups.values() if group and group.table.has_parameters}
        places = sorted(places, key=lambda place: place.offset)
        for index, (place, following) in enumerate(itertools.pairwise(places)):
            block = blocks.get(place.content)
            room = following.offset - place.offset
            if block and block.places and block.places[-1].offset + block.places[-1].width <= room < block.span:
                block.table.report.unplaced(
                    block.table.line,
                    block.name,
                    f"the last {block.span - room} of the block's {block.span} bytes, which overlap {following.name}; "
                    "the instrument may not answer a request for the rest",
                )
                block.span = room
            places[index] = replace(place, width=block.span) if block else place
        return places


def apart(places: list[Place], report: Report) -> list[Place]:
    """Return the places in the order of their offsets, without those that overlap one printed earlier."""
    kept: list[Place] = []
    for place in places:
        at = bisect.bisect(kept, place.offset, key=lambda other: other.offset)
        for other in kept[max(at - 1, 0) : at + 1]:
            if other.offset < place.offset + place.width and place.offset < other.offset + other.width:
                report.unplaced(place.line, place.name, f"it overlaps {other.name} of line {other.line}")
                break
        else:
            kept.insert(at, place)
    return kept


def _entry_names(entries: list[IndexEntry], parent: list[str]) -> list[str]:
    """Short names. Entries that would share one are told apart by what stands in their brackets."""
    entries = [replace(entry, label=re.sub(r"(?<=\d)/[A-Z]\b", "", entry.label)) for entry in entries]
    opening = words(entries[0].label) if entries else []
    if opening[-1:] == [_COMMON] and all(words(entry.label)[: len(opening) - 1] == opening[:-1] for entry in entries):
        parent = opening[:-1]  # the entries may abbreviate their table's title
    names = [_entry_name(entry, parent) for entry in entries]
    if len(entries) == 1 and not names[0][-1].isdigit():
        return [_COMMON]
    totals = Counter(names)
    return [
        snake([name, *(word for word in words(aside(entry.label)) if word != name)]) if totals[name] > 1 else name
        for entry, name in zip(entries, names, strict=True)
    ]


def _shared_start(words_of_label: list[str], parent: list[str]) -> int:
    """Return how many of a label's first words are its parent's too."""
    count = 0
    while count < min(len(words_of_label), len(parent)) and words_of_label[count] == parent[count]:
        count += 1
    return count


def _with_word_before_number(own: list[str], said: list[str], shared: int) -> list[str]:
    """A name must not start with a number, so one of the words that were left out comes back."""
    if not own or not own[0].isdigit():
        return own
    if _COMMON in said[shared:]:
        return [_COMMON, *own]
    return [said[shared - 1], *own] if shared else own


def _entry_name(entry: IndexEntry, parent: list[str]) -> str:
    """Name an entry: "Patch Common MFX" in "Patch" is `mfx`, "Patch Tone (Tone 1)" `tone1`, "(Key # 36)" `key36`."""
    said = words(entry.label)
    bracketed = words(aside(entry.label))
    if match := re.search(r"\b(?:key|note) \d+$", " ".join(bracketed or said)):
        return snake(match[0].split())
    shared = _shared_start(said, parent)
    own = [word for word in said[shared:] if word != _COMMON]
    if len(bracketed) > 1 and bracketed[-1].isdigit():
        if len(bracketed) > 2:  # "Zone (Analog Part 1)" is `analog_part1_zone`
            return snake([*bracketed, *(word for word in own if word not in bracketed)])
        own.append(bracketed[-1])
    own = _with_word_before_number(own, said, shared)
    return snake(own) if own else _COMMON
