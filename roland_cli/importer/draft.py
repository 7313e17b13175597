"""The stages of an import, from a manual's lines to the map's text."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

from roland_cli.errors import FileError
from roland_cli.importer.areas import build_memory
from roland_cli.importer.entries import link_entries, read_entries
from roland_cli.importer.header import read_header
from roland_cli.importer.layouts import Builder
from roland_cli.importer.markdown_index import with_outline_indexes
from roland_cli.importer.model import IndexEntry, ManualLine, ManualTable, Place, PlaceGroup, Problem, Report
from roland_cli.importer.problems import merged, report_strays
from roland_cli.importer.rows import count_rows
from roland_cli.importer.table_lines import without_message_formats
from roland_cli.importer.table_scanner import find_tables
from roland_cli.importer.variants import without_variants
from roland_cli.importer.writer import write_map
from roland_cli.sysex.numbers import to_int


@dataclass(frozen=True)
class Imported:
    """A drafted map. The counts are of printed parameter rows, reserved ones included."""

    text: str
    problems: list[Problem]
    rows_found: int
    rows_placed: int


def _printed_tables(lines: list[ManualLine], file: str) -> list[ManualTable]:
    """Return the manual's tables. Raises FileError if none of them has parameters."""
    tables = with_outline_indexes(lines, find_tables(lines))
    if not any(table.has_parameters for table in tables):
        raise FileError(
            f'{file} has no parameter tables, with rows such as "| 00 01 | 0aaa aaaa | Level (0 - 127) |". '
            "Import the instrument's MIDI Implementation; a scan needs OCR first."
        )
    return tables


def _problems(reports: list[Report], lines: list[ManualLine]) -> list[Problem]:
    """Give each remark of the reports its page, and return them all as one list."""
    pages = {line.number: line.page for line in lines}
    for report in reports:
        report.name_pages(pages)
    return merged([remark for report in reports for remark in report.remarks])


def draft_map(lines: list[ManualLine], name: str, file: str) -> Imported:
    """Return the map that these lines describe. `file` names them in refusals."""
    lines = without_message_formats(lines)
    printed = _printed_tables(lines, file)
    report = Report()
    header, tables = read_header(lines, printed, name, file, report)
    report_strays(_own_lines(lines, printed, tables), tables, report)
    rows_found = sum(count_rows(table) for table in tables if table.has_parameters)
    roots = _roots(tables)
    if not roots:
        raise FileError(f"{file} has no table of start addresses, so nothing tells where its parameters lie.")
    address_bytes = _address_bytes(roots[0])
    if address_bytes != 4:
        header["address_bytes"] = str(address_bytes)

    tables, starts, builder = _link_tables(tables, roots)
    memory = build_memory(starts, builder, address_bytes, report)
    if not memory:
        raise FileError(f"{file}: none of the start addresses from line {roots[0].line} on leads to a table.")

    groups = _in_use(memory, [group for group in builder.groups.values() if group])
    written = {group.table for group in groups}
    _report_unwritten([table for table in tables if table not in written], roots, builder, report)
    problems = _problems([report, *(table.report for table in written)], lines)
    return Imported(
        text=write_map(header, memory, groups, report.remarks),
        problems=problems,
        rows_found=rows_found,
        rows_placed=sum(group.rows_placed for group in groups),
    )


def _link_tables(
    tables: list[ManualTable], roots: list[ManualTable]
) -> tuple[list[ManualTable], list[tuple[IndexEntry, ManualTable]], Builder]:
    """Follow each address table's entries to the tables that they name.

    Returns the tables without their variants, the start addresses with their tables, and a builder that has the links.
    """
    indexes = {table: read_entries(table) for table in tables if not table.has_parameters}
    links = link_entries(indexes, [table for table in tables if table not in roots])
    kept = without_variants(tables, {table for found in links.values() for _, table in found} | set(roots))
    bases = {table: to_int(bytes(table.lines[0].address or ())) for table in roots if table.has_parameters}
    starts = [link for root in roots if root not in bases for link in links[root]]
    starts += [(IndexEntry(table.line, base, table.title), table) for table, base in bases.items()]
    return kept, starts, Builder(links, bases)


def _report_unwritten(tables: list[ManualTable], roots: list[ManualTable], builder: Builder, report: Report) -> None:
    """Move the remarks of tables that are not in the map to the report, and name those that should have been."""
    for table in tables:
        report.remarks += table.report.remarks
        if table.has_parameters or not (table in roots or table in builder.dissolved):
            report.unplaced(table.line, f'the table "{table.title}"', "no address in the map leads to it")


def _own_lines(lines: list[ManualLine], printed: list[ManualTable], own: list[ManualTable]) -> list[ManualLine]:
    """The lines that no table of another model ID stands above. Those are reported as a whole."""
    starts = {table.position: table for table in printed}
    kept = []
    is_own = True
    for position, line in enumerate(lines):
        is_own = starts[position] in own if position in starts else is_own
        if is_own:
            kept.append(line)
    return kept


def _address_bytes(table: ManualTable) -> int:
    return Counter(len(line.address) for line in table.lines if line.address).most_common(1)[0][0]


def _roots(tables: list[ManualTable]) -> list[ManualTable]:
    """The tables of whole addresses: those headed "Start", or else a first index with the longest addresses."""
    widest = max(_address_bytes(table) for table in tables)
    whole = [table for table in tables if _address_bytes(table) == widest > 2]
    return [table for table in whole if table.is_start] or [table for table in whole[:1] if not table.has_parameters]


def _in_use(memory: list[Place], groups: list[PlaceGroup]) -> list[PlaceGroup]:
    """The groups that the memory leads to, in the manual's order."""
    unused = {group.name: group for group in groups}
    waiting = list(memory)
    used = []
    while waiting:
        if group := unused.pop(waiting.pop().content, None):
            used.append(group)
            if not group.table.has_parameters:
                waiting += group.places
    return sorted(used, key=lambda group: group.table.position)
