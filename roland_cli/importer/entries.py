"""The lines of an index table as entries, and the tables that they lead to."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace

from roland_cli.importer.commands import COMMAND_LEFT_OUT, is_command
from roland_cli.importer.descriptions import is_reserved
from roland_cli.importer.model import IndexEntry, ManualTable, TableLine
from roland_cli.importer.path_names import aside, split_link, squashed, subject, words
from roland_cli.importer.runs import fill_entries, spread_entry
from roland_cli.sysex.numbers import to_int

_LEAST_LIKENESS = 1 / 3


def read_entries(table: ManualTable) -> list[IndexEntry]:
    """Return the table's entries in the printed order, with its ":" runs filled in."""
    entries: list[IndexEntry] = []
    links: dict[str, str] = {}
    run = 0
    for line in _unwrapped(table.lines):
        if line.address == ():
            table.report.unplaced(line.number, line.text, "cannot read this entry")
        if not line.address:
            run = line.number if line.is_run else run
            continue
        label, link = split_link(line.text)
        label = re.sub(r" \* .*| ?<[^<>]*>", "", label)
        if "<" in line.text and not link and not run:
            table.report.doubt(line.number, line.text, "the mark may mean that this model lacks it")
        # Only the first of several like entries carries the link.
        family = _family(label)
        links[family] = link or links.get(family, entries[-1].link if run and entries else "")
        entry = IndexEntry(line.number, to_int(bytes(line.address)), label, links[family])
        if run:
            entries = fill_entries(entries, entry, run, table.report)
        else:
            entries += spread_entry(entry, line.extent, table.report)
        run = 0
    if run:
        table.report.unplaced(run, "the entries of this run", "it has no last entry")
    return [entry for entry in entries if not is_reserved(entry.label)]


def _unwrapped(lines: list[TableLine]) -> list[TableLine]:
    """The lines, with each link that has a line to itself put back on its entry."""
    joined: list[TableLine] = []
    for line in lines:
        if joined and line.address is None and re.fullmatch(r"\[[^\[\]]+\]", line.text):
            joined[-1] = joined[-1]._replace(text=f"{joined[-1].text} {line.text}")
        else:
            joined.append(line)
    return joined


def _family(label: str) -> str:
    return re.sub(r"\d+|\([A-Z]-?\d+\)", "", label)


def link_entries(
    indexes: dict[ManualTable, list[IndexEntry]], targets: list[ManualTable]
) -> dict[ManualTable, list[tuple[IndexEntry, ManualTable]]]:
    """Return each index's entries with their tables. A match that is not exact is reported."""
    exact = {
        (index, key): _exact_match(key, [table for table in targets if table is not index], index)
        for index, entries in indexes.items()
        for key in {_key(entry) for entry in entries}
    }
    claimed = set(exact.values())
    linked: dict[ManualTable, list[tuple[IndexEntry, ManualTable]]] = {}
    for index, entries in indexes.items():
        linked[index] = []
        reported = set()
        for entry in entries:
            table = exact[index, _key(entry)]
            is_guess = table is None
            if is_guess:
                table = _likest(entry, [other for other in targets if other is not index], claimed)
                if _family(entry.label) not in reported:
                    reported.add(_family(entry.label))
                    _report_match(index, entry, table)
            if table:
                linked[index].append((replace(entry, is_guess=is_guess), table))
    return linked


def _report_match(index: ManualTable, entry: IndexEntry, table: ManualTable | None) -> None:
    if table:
        index.report.doubt(entry.line, entry.label, f'no table has this title; "{table.title}" is the nearest')
    elif is_command(entry.label):
        index.report.unplaced(entry.line, entry.label, COMMAND_LEFT_OUT)
    else:
        index.report.unplaced(entry.line, f"{entry.label}, and any like it", "no table describes it")


def _key(entry: IndexEntry) -> IndexEntry:
    """What matching depends on, so that a bank is matched once."""
    return replace(entry, line=0, address=0, slot="", label=re.sub(r"\(\d+\)", "", entry.label))


def _first_that_any_pass(tables: list[ManualTable], *tests: Callable[[ManualTable], bool]) -> list[ManualTable]:
    """Return the tables that pass the first test that any of them does."""
    for test in tests:
        if passing := list(filter(test, tables)):
            return passing
    return []


def _exact_match(entry: IndexEntry, tables: list[ManualTable], index: ManualTable) -> ManualTable | None:
    """Find an entry's table by the title in square brackets, by section number, or by the same words."""
    if _names_title(entry):
        matches = _first_that_any_pass(
            tables,
            lambda table: squashed(entry.link) == squashed(table.title),
            lambda table: words(entry.link) == words(table.title),
        )
    else:
        matches = _first_that_any_pass(
            tables,
            lambda table: bool(entry.link) and entry.link == table.reference,
            lambda table: words(entry.label) == words(table.title),
            lambda table: _fits(entry.label, table.title),
            lambda table: subject(entry.label) in _other_titles(table),
        )
    # An index comes before a block of the same title, and a table below before one above.
    return min(matches, key=lambda table: (table.has_parameters, table.position < index.position), default=None)


def _names_title(entry: IndexEntry) -> bool:
    """Such an entry has no other table: [PatchBass] is not [Patch], though both entries say "Patch"."""
    return any(char.isalpha() for char in entry.link)


def _fits(label: str, title: str) -> bool:
    """Whether the words are the same, and the title's numbers, if it has any, include the entry's."""
    numbers = {word for word in words(title) if word.isdigit()}
    has_numbers = not numbers or {word for word in words(label) if word.isdigit()} <= numbers
    return has_numbers and subject(label) == subject(title) != frozenset()


def _other_titles(table: ManualTable) -> list[frozenset[str]]:
    """ "Arpeggio (Rhythm Pattern)" also serves "Rhythm Pattern" and "Arpeggio/Rhythm Pattern"."""
    other = subject(aside(table.title))
    return [other, other | subject(table.title)] if other else []


def _likest(entry: IndexEntry, tables: list[ManualTable], claimed: set[ManualTable | None]) -> ManualTable | None:
    """The one table that shares most words: one that nothing else leads to, or an index that the entry names."""
    if is_command(entry.label):
        return None
    said = subject(entry.link if _names_title(entry) else entry.label)
    scores = {}
    for table in tables:
        title = subject(table.title)
        is_named_index = not table.has_parameters and title < said and not _names_title(entry)
        if title and (table not in claimed or is_named_index):
            scores[table] = len(said & title) / len(said | title)
    best = [table for table, score in scores.items() if score == max(scores.values()) >= _LEAST_LIKENESS]
    return best[0] if len(best) == 1 else None
