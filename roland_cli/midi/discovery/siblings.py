"""Telling apart units that have the same Identity Reply, or none, by which blocks they have and how long those are."""

from collections.abc import Callable, Iterable

from roland_cli.registry.catalog import own_sizes
from roland_cli.registry.device import Device

MOST_QUESTIONS = 4
Measure = Callable[[int, list[int]], int | None]  # requests an address in each size, and gives the reply's length


def _sizes_by_address(device: Device) -> dict[int, list[int]]:
    """The settings and edit buffers that always answer, in one message."""
    areas = [area for area in device.areas if area.is_requestable and not area.is_bank]
    items = [next(device.items_in(area)) for area in areas]
    blocks = [block for item in items if not device.may_be_silent(item) for block in item.blocks]
    return {block.address: own_sizes(device, block.spec) for block in blocks if block.spec.size <= device.packet}


def _next_question(tables: list[dict[int, list[int]]], asked: set[int]) -> int | None:
    """An address at which the maps differ. One that they all have comes first: a size proves more than silence."""
    addresses = {address for table in tables for address in table} - asked
    telling = [address for address in addresses if len({table.get(address, [0])[0] for table in tables}) > 1]
    return min(telling, key=lambda address: (any(address not in table for table in tables), address), default=None)


def _sizes_at(address: int, tables: Iterable[dict[int, list[int]]]) -> list[int]:
    """Return the sizes that any of the maps has at an address, the largest first."""
    return sorted({size for table in tables for size in table.get(address, ())}, reverse=True)


def _would_answer(sizes: list[int] | None, length: int | None) -> bool:
    """Return whether a block of these sizes gives a reply of this length. None means no block, and no reply."""
    return length is None if sizes is None else length in sizes


def tell_apart(candidates: list[Device], measure: Measure) -> tuple[list[Device], bool]:
    """Measure a unit's blocks, and return the maps that its answers leave, with the likeliest first.

    Also returns whether an answer fitted none of them.
    """
    if len(candidates) < 2:
        return candidates, False
    tables = {device: _sizes_by_address(device) for device in candidates}
    answers: dict[int, int | None] = {}
    is_stranger = False
    while len(answers) < MOST_QUESTIONS and (address := _next_question([*tables.values()], set(answers))) is not None:
        sizes = _sizes_at(address, tables.values())
        length = answers[address] = measure(address, sizes) or measure(address, sizes)  # a request may be lost
        left = {device: table for device, table in tables.items() if _would_answer(table.get(address), length)}
        if length is not None and not left:  # silence from a block that all have only shows a mode that hides it
            is_stranger = True
        tables = left or tables

    def second_choices(device: Device) -> int:
        return sum(length in tables[device].get(address, [])[1:] for address, length in answers.items())

    fewest = min(map(second_choices, tables))
    return [device for device in tables if second_choices(device) == fewest], is_stranger
