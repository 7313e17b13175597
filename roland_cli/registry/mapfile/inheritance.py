"""A map's YAML, with all that it takes from other maps by `like`."""

import functools
import re
from collections.abc import Callable
from pathlib import Path

from roland_cli.disk.storage import read_file
from roland_cli.disk.text import decode_text
from roland_cli.disk.yamltree import Tree
from roland_cli.errors import suggestion
from roland_cli.registry.mapfile.lazy_yaml import Deferred, Value, parse_map_file
from roland_cli.registry.mapfile.shipped import SHIPPED
from roland_cli.sysex.numbers import parse_address

LIKE = "like"
NOTHING = "nothing"
ABSENT = "absent"
# What is known of one model alone would be false of its relatives.
_NEVER_INHERITED = (LIKE, "name", "aliases", "checked", "member", "revision", "to_confirm", "examples")
_SECTIONS_OF_PARTS = ("blocks", "layouts")  # each of their entries may have a `like` of its own


def _stem(key: str) -> str:
    return re.sub(r"\{.*?\}", "", key)


def _counterpart(key: str, inherited: dict[str, Tree], own: dict[str, Tree]) -> str | None:
    """The inherited line that a line replaces: that of the same name, or of the same name but for its braces."""
    if key in inherited:
        return key
    if "{" not in key:
        return None
    alike = [other for other in inherited if "{" in other and other not in own and _stem(other) == _stem(key)]
    return alike[0] if len(alike) == 1 else None


def _lay_over(
    inherited: dict[str, Tree], own: dict[str, Tree], change: Callable[[str, Tree | None], Tree]
) -> dict[str, Tree]:
    """A new line goes after the line above it, or at the end if it is the first."""
    order = list(inherited)
    entries = dict(inherited)
    place = len(order)
    for key, entry in own.items():
        if key == LIKE:
            continue
        old_entry = None
        if old_key := _counterpart(key, entries, own):
            place = order.index(old_key)
            old_entry = entries.pop(order.pop(place))
        if isinstance(entry, Deferred) or entry.value != ABSENT:
            entries[key] = change(key, old_entry)
            order.insert(place, key)
            place += 1
        elif old_entry is None:
            raise entry.error(f"'{key}' is absent already. {suggestion(key, inherited)}")
    return {key: entries[key] for key in order}


def _rows_within(rows: Tree, sizes: Tree, own_rows: Tree) -> dict[str, Tree]:
    """A block that is shorter than the one it is like lacks the rows past its end."""
    try:
        size = max(map(parse_address, re.split(",| to ", sizes.text())))
        return {
            key: row for key, row in rows.mapping().items() if key in own_rows.mapping() or parse_address(key) < size
        }
    except ValueError:
        return rows.mapping()  # the loader reports it, with its line


class _MapReader:
    """Reads one map. `borrowers` are the maps that wait for it, and `used` collects every file that it draws on."""

    def __init__(self, path: Path, borrowers: tuple[Path, ...], used: set[Path]) -> None:
        self._path = path
        self._borrowers = borrowers
        self._used = used
        self._lenders: dict[str, Tree] = {}

    def read(self, text: str) -> Tree:
        own = parse_map_file(text, self._path)
        if own.need("format").text() == "1":
            return own
        return Tree(self._merged(own, None, ()), own.line, own.source)

    def _lender(self, name: str, line: Tree) -> Tree:
        """A bare name is always a shipped map, so that replacing one map does not change the others."""
        if name not in self._lenders:
            is_file = name.endswith((".yaml", ".yml"))
            path = self._path.parent / name if is_file else SHIPPED / f"{name}.yaml"
            if not path.is_file():
                advice = "" if is_file else suggestion(name, [shipped.stem for shipped in SHIPPED.glob("*.yaml")])
                raise line.error(f"there is no {'file' if is_file else 'shipped map called'} '{name}'. {advice}")
            waiting = (*self._borrowers, self._path)
            if is_file and any(other.exists() and path.samefile(other) for other in waiting):
                raise line.error(f"'{name}' is like this map in turn.")
            self._used.add(path)
            lender = _MapReader(path, waiting, self._used).read(decode_text(read_file(path), str(path)))
            if lender.need("format").text() == "1":
                raise line.error(f"'{name}' is of format 1, which cannot be shared.")
            self._lenders[name] = lender
        return self._lenders[name]

    def _borrowed(self, line: Tree, place: tuple[str, ...]) -> dict[str, Tree]:
        """What stands at this place in the maps that a `like` names. `MAP NAME` is a block or layout of that name."""
        if line.text() == NOTHING:
            return {}
        entries: dict[str, Tree] = {}
        for reference in line.text().split(","):
            name, _, other_name = reference.strip().partition(" ")
            tree = self._lender(name, line)
            place_there = (*place[:-1], other_name.strip()) if other_name else place
            for key in place_there:
                if key not in tree.mapping():
                    raise line.error(f"{name} has no '{key}'. {suggestion(key, tree.mapping())}")
                tree = tree.need(key)
            entries |= tree.mapping()
        return entries if place else {key: entry for key, entry in entries.items() if key not in _NEVER_INHERITED}

    def _merged(self, own: Tree, inherited: Tree | None, place: tuple[str, ...]) -> Value:
        if not isinstance(own.value, dict):
            return own.value
        entries = own.value
        if LIKE in entries:
            below = self._borrowed(entries[LIKE], place)
        elif inherited and isinstance(inherited.value, dict):
            below = inherited.value
        elif len(place) == 0 or (len(place) == 1 and place[0] in _SECTIONS_OF_PARTS):
            below = {}
        else:
            return entries

        def change(key: str, old: Tree | None) -> Tree:
            entry = entries[key]
            merge = functools.partial(self._merged, entry, old, (*place, key))
            if isinstance(entry, Deferred):
                return Deferred(merge, entry.line, entry.source)
            return Tree(merge(), entry.line, entry.source)

        merged = _lay_over(below, entries, change)
        if place[:1] == ("blocks",) and "size" in entries and "rows" in below:
            rows = merged["rows"]
            within = functools.partial(_rows_within, rows, entries["size"], own.get("rows"))
            merged["rows"] = Deferred(within, rows.line, rows.source)
        return merged | {LIKE: entries[LIKE]} if LIKE in entries and not place else merged


def read_map(text: str, path: Path, used: set[Path] | None = None) -> Tree:
    """Return the whole map. The other files that it draws on are added to `used`, as they are read."""
    return _MapReader(path, (), set() if used is None else used).read(text)
