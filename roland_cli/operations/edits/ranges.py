"""Ranges of keys and velocities, which are empty when they are upside down."""

from collections.abc import Iterator

from roland_cli.memory.image import Image, overlay, row_bytes
from roland_cli.registry.tree import Param


def upside_down_ranges(current: Image, edits: Image) -> Iterator[str]:
    """Yield a warning for each edited range whose lower end lies above its upper one.

    It is no error, since a range that is moved one end at a time may pass through that.
    """
    for block, data in edits.items():
        after = overlay(current.get(block, b""), data)
        for lower, upper in block.spec.ranges:
            low = row_bytes(after, lower)
            high = row_bytes(after, upper)
            is_edited = row_bytes(data, lower) or row_bytes(data, upper)
            if is_edited and low and high and low > high:
                yield (
                    f"Warning: {Param(block, lower).path} is {lower.kind.show(low)}, which is above the upper end, "
                    f"{upper.kind.show(high)}. No note lies in that range."
                )
