"""Rows that share a total, as the parts of an MT-32 share its 32 partials."""

from roland_cli.errors import UsageError
from roland_cli.memory.image import Image, overlay, row_bytes
from roland_cli.registry.specs import Row
from roland_cli.registry.values.kinds import Choice


def _total(data: bytes, rows: list[Row]) -> int | None:
    """None unless all of them are known."""
    values = [(row.kind, row_bytes(data, row)) for row in rows]
    numbers = [kind.decode(value) for kind, value in values if value and isinstance(kind, Choice)]
    return sum(numbers) if len(numbers) == len(rows) else None


def check_shares(current: Image, edits: Image) -> None:
    """Raise an error if the edits take rows that share a total past it.

    A total that is too high already may come down, so that it can be mended one value at a time.
    """
    for block, data in edits.items():
        for rows in block.spec.shares:
            if not any(row_bytes(data, row) for row in rows):
                continue
            before = current.get(block, b"")
            most = rows[0].options.total or 0
            names = f"{block.path}.{rows[0].name} to {rows[-1].name}"
            total = _total(overlay(before, data), rows)
            if total is None:
                raise UsageError(f"{names} count only together, and the others were not read. Give all {len(rows)}.")
            if total > max(most, _total(before, rows) or 0):
                raise UsageError(f"{names} would add up to {total}, and the most is {most}. Lower another with it.")
