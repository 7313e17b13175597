"""The start addresses as the map's memory: edit buffers, settings, and banks under `user.` and `preset.`."""

from __future__ import annotations

import re
from collections import Counter

from roland_cli.importer.alternatives import Buffer, as_alternatives, with_kinds_as_alternatives, without_lost_partners
from roland_cli.importer.commands import without_commands
from roland_cli.importer.layouts import Builder, apart
from roland_cli.importer.model import IndexEntry, ManualTable, Place, Report
from roland_cli.importer.path_names import aside, snake, title_words, unique, words

_TEMPORARY = re.compile(r"\b(?:temporary|temp|edit buffer)\b", re.IGNORECASE)
_MODE = re.compile(r"\b([A-Za-z]+) Mode\b", re.IGNORECASE)
_PART = re.compile(r"\b(?:part|zone|layer|channel|upper|lower)(?![a-z])", re.IGNORECASE)
_SETTINGS = ("system", "setup", "current")
_AREAS = ("user", "preset")
_MULTITIMBRAL_MODE = "performance"


def _without_overlaps(places: list[Place], guessed: set[int], report: Report) -> list[Place]:
    """Of two that overlap, the one whose table was only guessed gives way. Its alternative is then optional."""
    places = sorted(places, key=lambda place: (place.line in guessed, place.line))
    return without_lost_partners(apart(places, report))


def build_memory(
    starts: list[tuple[IndexEntry, ManualTable]], builder: Builder, address_bytes: int, report: Report
) -> list[Place]:
    """Return the items of the memory, in the order of their addresses."""
    starts = [found for start, target in without_commands(starts, report) for found in _slots(start, target, builder)]
    stems = Counter(tuple(words(entry.label)) for entry, _ in starts)
    paths = _Paths()
    places: list[Place] = []
    lone_buffers: list[Buffer] = []
    # Numbered areas choose their paths first, so that a bank is not the one to be renamed.
    for start, target in sorted(starts, key=lambda link: not re.search(r"\d", link[0].label)):
        choices = without_commands(_choices(start, target, builder), report)
        placed: list[Place] = []
        for entry, table in choices:
            group = builder.group(table)
            if group is None or entry.address + group.span > 128**address_bytes:
                report.unplaced(entry.line, entry.label, "its table cannot be placed at this address")
                continue
            if _is_temporary(start.label):
                wanted = _buffer_paths(start.label, entry.label, stems[tuple(words(start.label))] > 1)
            else:
                wanted = [_other_path(entry, report)]
            placed.append(Place(entry.line, paths.claim(wanted), entry.address, group.span, group.name))
        if len(placed) == len(choices) == 1 and _is_temporary(start.label):
            owner = tuple(words(aside(start.label)))
            lone_buffers.append(Buffer(placed[0], owner, _kind(start.label), builder.has_name(target)))
        else:
            places += as_alternatives(placed, len(choices))
    places += with_kinds_as_alternatives(lone_buffers, report)
    return _without_overlaps(places, {start.line for start, _ in starts if start.is_guess}, report)


class _Paths:
    """The paths given out. None may be another's, or the beginning of another's."""

    def __init__(self) -> None:
        self._items: set[str] = set()
        self._taken: set[str] = set(_AREAS)

    def claim(self, wanted: list[str]) -> str:
        """The first of these paths that is free, or else the last one with a number."""
        *parents, leaf = next((path for path in wanted if path not in self._taken), wanted[-1]).split(".")
        prefix = ""
        for parent in parents:
            prefix = unique(prefix + parent, self._items)
            self._taken.add(prefix)
            prefix += "."
        path = unique(prefix + leaf, self._taken)
        self._items.add(path)
        self._taken.add(path)
        return path


def _slots(start: IndexEntry, table: ManualTable, builder: Builder) -> list[tuple[IndexEntry, ManualTable]]:
    """The slots of a bank that has an index of its own, such as "User Patch Area"; otherwise just the area."""
    links = builder.links.get(table, [])
    if links and all(_is_slot(entry.label) for entry, _ in links):
        return builder.dissolve(start, table)
    return [(start, table)]


def _choices(start: IndexEntry, table: ManualTable, builder: Builder) -> list[tuple[IndexEntry, ManualTable]]:
    """What an edit buffer may hold. An index of "Temporary Patch" and "Temporary Rhythm" is two items."""
    links = builder.links.get(table, [])
    lists_buffers = all(_is_temporary(entry.label) for entry, _ in links)
    lists_sounds = _is_temporary(table.title) and not any(target.has_parameters for _, target in links)
    if links and _is_temporary(start.label) and (lists_buffers or lists_sounds):
        return builder.dissolve(start, table)
    return [(start, table)]


def _is_slot(label: str) -> bool:
    said = words(label)
    return bool(said) and said[0] in _AREAS and said[-1].isdigit()


def _is_temporary(label: str) -> bool:
    """An edit buffer says so, or belongs to a part, as "Patch(part 1)" does."""
    said = words(label)
    is_of_part = _PART.search(aside(label)) or re.match(r"part \d+ \w", " ".join(said))
    return bool(_TEMPORARY.search(label) or is_of_part) and not set(_AREAS) & set(said)


def _kind(label: str) -> list[str]:
    """What an area holds: "User Rhythm Set" holds a `rhythm`."""
    said = [word for word in words(_TEMPORARY.sub("", _MODE.sub("", label))) if word not in (*_AREAS, "area")]
    if said[:1] in (["rhythm"], ["drum"]) and said[1:2] in (["set"], ["setup"], ["kit"]):
        del said[1]
    return said or ["item"]


def _buffer_paths(area: str, label: str, is_repeated: bool) -> list[str]:
    """An edit buffer's path, and a longer one that names its mode, for where the first is taken."""
    mode = _MODE.search(area)
    bracketed = words(_MODE.sub("", aside(area)))
    kind = snake(_kind(label))
    if (len(bracketed) > 1 and bracketed[-1].isdigit()) or (is_repeated and bracketed and not bracketed[-1].isdigit()):
        path = f"{snake(bracketed)}.{kind}"
    else:
        path = kind
    path = f"temporary_{path}" if path.split(".")[0] in _AREAS else path
    if not mode:
        return [path]
    in_mode = f"{mode[1].lower()}_{path}"
    return [in_mode] if path == kind and mode[1].lower() == _MULTITIMBRAL_MODE else [path, in_mode]


def _other_path(entry: IndexEntry, report: Report) -> str:
    """A setting, or else a slot of stored or read-only memory."""
    # "User Performance 9 (21)" gives its slot twice, and a run counts only the first.
    said = title_words(entry.label)
    kind = _kind(re.sub(r"(?<=\d) \(\d+\)$", "", entry.label))
    if said and said[0] in _SETTINGS and not set(_AREAS) & set(said):
        return snake(said)
    area = "preset" if {"preset", "rom"} & set(said) else "user"
    bracketed = words(aside(entry.label))
    slot = entry.slot or next((word for word in (kind[-1], *bracketed) if word.isdigit()), "")
    if not slot and re.fullmatch(r"[A-Z]", aside(entry.label)):
        slot = aside(entry.label)
    if kind[-1].isdigit():
        kind = kind[:-1] or ["item"]
    if not slot and area not in said:
        report.doubt(entry.line, entry.label, "nothing says that it is an edit buffer, so it is stored memory")
    return ".".join(filter(None, (area, snake(kind), slot)))
