"""The lines of an index table as entries, and the tables that they lead to."""

from __future__ import annotations

import re
from dataclasses import replace

from roland_cli.importer.model import Entry, Table
from roland_cli.importer.names import aside, words
from roland_cli.importer.runs import fill_entries
from roland_cli.sysex.numbers import to_int

_LINK = re.compile(r" ?\[([^\[\]]+)\]$| ?\*(\d+(?:[-.]\d+)*)$| (\d+(?:-\d+)+)$")
_AREA_WORDS = {"temporary", "user", "preset"}
_LEAST_LIKENESS = 1 / 3


def read_entries(table: Table) -> list[Entry]:
    """The table's entries in the printed order, with its ":" runs filled in."""
    entries: list[Entry] = []
    links: dict[str, str] = {}
    run = 0
    for line in table.lines:
        if line.address == ():
            table.report.unplaced(line.number, f"cannot read this entry: {line.text}")
        if not line.address:
            run = line.number if line.is_run else run
            continue
        match = _LINK.search(line.text)
        label = re.sub(r" \* .*| ?<[^<>]*>", "", line.text[: match.start()] if match else line.text)
        # Only the first of several like entries carries the link.
        family = re.sub(r"\d+", "", label)
        links[family] = match[match.lastindex or 0] if match else links.get(family, "")
        entry = Entry(line.number, to_int(bytes(line.address)), label, links[family])
        if "<" in line.text and match is None and not run:
            table.report.doubt(line.number, f"{line.text}: the mark may mean that this model lacks it")
        entries = fill_entries(entries, entry, run, table.report) if run else [*entries, entry]
        run = 0
    if run:
        table.report.unplaced(run, "the entries of this run: it has no last entry")
    return [entry for entry in entries if not re.fullmatch(r"\W*reserved?\W*", entry.label, re.IGNORECASE)]


def link_entries(indexes: dict[Table, list[Entry]], targets: list[Table]) -> dict[Table, list[tuple[Entry, Table]]]:
    """For each index, its entries with their tables. A match that is not exact is reported."""
    exact = {
        (index, key): _exact_match(key, [table for table in targets if table is not index], index)
        for index, entries in indexes.items()
        for key in {_key(entry) for entry in entries}
    }
    claimed = set(exact.values())
    linked: dict[Table, list[tuple[Entry, Table]]] = {}
    for index, entries in indexes.items():
        linked[index] = []
        reported = set()
        for entry in entries:
            table = exact[index, _key(entry)]
            if table is None:
                table = _likest(entry, [other for other in targets if other is not index], claimed)
                if (family := re.sub(r"\d+", "", entry.label)) not in reported:
                    reported.add(family)
                    _report_match(index, entry, table)
            linked[index] += [(entry, table)] if table else []
    return linked


def _report_match(index: Table, entry: Entry, table: Table | None) -> None:
    if table:
        index.report.doubt(entry.line, f'{entry.label}: no table has this title; "{table.title}" is the nearest')
    else:
        index.report.unplaced(entry.line, f"{entry.label}, and any like it: no table describes it")


def _key(entry: Entry) -> Entry:
    """What matching depends on, so that a bank is matched once."""
    return replace(entry, line=0, address=0, slot="", label=re.sub(r"\(\d+\)", "", entry.label))


def _exact_match(entry: Entry, tables: list[Table], index: Table) -> Table | None:
    """By section number, by the title in square brackets, or by the same words."""
    said = words(entry.label)
    matches = (
        [table for table in tables if entry.link and entry.link == table.reference]
        or [table for table in tables if entry.link and words(entry.link) == words(table.title)]
        or [table for table in tables if said == words(table.title)]
        or [table for table in tables if _fits(said, words(table.title))]
        or [table for table in tables if _subject(said) in _other_titles(table)]
    )
    # An index comes before a block of the same title, and a table below before one above.
    return min(matches, key=lambda table: (table.has_parameters, table.position < index.position), default=None)


def _fits(said: list[str], title: list[str]) -> bool:
    """Whether the words are the same, and the title's numbers, if it has any, include the entry's."""
    numbers = {word for word in title if word.isdigit()}
    has_numbers = not numbers or {word for word in said if word.isdigit()} <= numbers
    return has_numbers and _subject(said) == _subject(title) != set()


def _other_titles(table: Table) -> list[set[str]]:
    """ "Arpeggio (Rhythm Pattern)" also serves "Rhythm Pattern" and "Arpeggio/Rhythm Pattern"."""
    other = _subject(words(aside(table.title)))
    return [other, other | _subject(words(table.title))] if other else []


def _subject(said: list[str]) -> set[str]:
    """The words that tell what a thing is, not where it lies or which one it is."""
    text = re.sub(r"\b\w+ mode\b", "", " ".join(said))
    return {word for word in text.split() if len(word) > 1 and not word.isdigit()} - _AREA_WORDS


def _likest(entry: Entry, tables: list[Table], claimed: set[Table | None]) -> Table | None:
    """The one table that shares most words: one that nothing else leads to, or an index that the entry names."""
    said = _subject(words(entry.label))
    scores = {}
    for table in tables:
        title = _subject(words(table.title))
        if title and (table not in claimed or (not table.has_parameters and title < said)):
            scores[table] = len(said & title) / len(said | title)
    best = [table for table, score in scores.items() if score == max(scores.values()) >= _LEAST_LIKENESS]
    return best[0] if len(best) == 1 else None
