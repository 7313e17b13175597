"""Rows that count only together: they share a total, as an MT-32's parts share 32 partials, or they are one message."""

from roland_cli.errors import UsageError, join_truncated
from roland_cli.memory.image import Image, is_whole, overlay, row_bytes
from roland_cli.registry.device import Device
from roland_cli.registry.specs import Row
from roland_cli.registry.tree import Block, Param
from roland_cli.registry.values.kinds import Choice


def _total(data: bytes, rows: list[Row]) -> int | None:
    """None unless all of them are known."""
    values = [(row.kind, row_bytes(data, row)) for row in rows]
    numbers = [kind.decode(value) for kind, value in values if value and isinstance(kind, Choice)]
    return sum(numbers) if len(numbers) == len(rows) else None


def _is_one_message(device: Device, block: Block) -> bool:
    return device.single_values and block.spec.written_whole


def counts_with_others(device: Device, param: Param) -> bool:
    """Return whether setting a parameter needs the present values of other rows."""
    return bool(param.row.options.total) or _is_one_message(device, param.block)


def as_whole_messages(device: Device, current: Image, edits: Image) -> Image:
    """Return the edits, with the rest of each value that a unit takes only in one piece.

    Raises UsageError if that rest was not read. The rule of whole values: such a unit would ignore the message, or
    take its bytes for other rows'.
    """
    whole = {}
    for block, data in edits.items():
        if _is_one_message(device, block):
            whole[block] = overlay(current.get(block, b""), data)
            if not is_whole(block, whole[block]):
                names = join_truncated((row.name for row in block.spec.rows), 4)
                raise UsageError(f"{block.path} is sent as one value, and the rest was not read. Give all of {names}.")
    return edits | whole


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
