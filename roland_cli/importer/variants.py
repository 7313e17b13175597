"""Tables that give some rows of a block another meaning, such as one for each kind of pad."""

from __future__ import annotations

from collections import defaultdict

from roland_cli.importer.model import ManualTable
from roland_cli.importer.rows import read_rows


def without_variants(tables: list[ManualTable], linked: set[ManualTable]) -> list[ManualTable]:
    """Return the tables, with each variant handed to its block: it follows it, lies inside it, and nothing leads to
    it.
    """
    kept: list[ManualTable] = []
    for table in tables:
        if kept and table not in linked and _lies_inside(table, kept[-1]):
            kept[-1].variants.append(table)
            kept[-1].report.doubt(
                table.line, table.title, "its rows rename those of the table above, so they are notes"
            )
        else:
            kept.append(table)
    return kept


def other_meanings(block: ManualTable) -> dict[int, list[str]]:
    """Return what the block's variants make of each offset."""
    meanings = defaultdict(list)
    for variant in block.variants:
        for row in read_rows(variant):
            meaning = "unused" if row.reserved else f"{row.label} ({row.low} - {row.high})"
            meanings[row.offset].append(f"with {variant.title}, {meaning}")
        block.report.remarks += variant.report.remarks
    return meanings


def _lies_inside(table: ManualTable, block: ManualTable) -> bool:
    addresses = [line.address for line in table.lines if line.address]
    is_part = table.has_parameters and table.size is None and any(addresses[0])
    return is_part and block.has_parameters and set(addresses) <= {line.address for line in block.lines}
