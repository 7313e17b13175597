"""What a write may disturb, and what must not be sent. Nothing here reads or writes."""

import functools
from collections.abc import Iterable
from typing import NamedTuple

from roland_cli.memory.image import Image, by_item, is_complete, row_bytes
from roland_cli.registry.device import Device
from roland_cli.registry.selectors import Selector
from roland_cli.registry.specs import Row
from roland_cli.registry.tree import Block, Item, Param
from roland_cli.transaction.plan import differs

# Of the stored sounds that a write only mends, so many are read back whole. Of the others, only what was written is
# read back, or a restore that changes little would take as long as one that changes all.
SPOT_CHECKS = 8


class Risk(NamedTuple):
    """What a write may change beyond its own bytes. `assess` makes it."""

    loading: list[Selector]  # those that get other numbers
    reloaded: list[Item]  # the edit buffers that they load over
    reshaped: list[Item]  # items whose type or tone changes, so that any of their blocks may
    replaced: list[Item]  # items that are written as a whole
    read_back: list[Item]  # items of which every block is read again afterwards
    mended: list[Item]  # stored sounds of which most blocks are right already

    @property
    def saved_whole(self) -> list[Item]:
        return list(dict.fromkeys([*self.replaced, *self.reshaped, *self.reloaded]))


@functools.cache
def _map_selectors(device: Device) -> dict[Block, list[Selector]]:
    by_block: dict[Block, list[Selector]] = {}
    for selector in device.selectors:
        by_block.setdefault(selector.block, []).append(selector)
    return by_block


def _selector_of_tones(device: Device, block: Block, rows: list[Param]) -> Selector:
    """A map without selectors does not tell what is loaded. Roland puts what selects before what is selected."""
    if device.selectors:
        return Selector(rows, [])
    later = [item for item in device.items if item.address > block.address and not item.area.is_bank]
    return Selector(rows, later)


def selectors_in(device: Device, block: Block) -> list[Selector]:
    """Return the rows of a block that load a sound when they are written. In stored memory, none does."""
    if block.item.area.stored:
        return []
    selectors = _map_selectors(device).get(block, [])
    known = {param.row.offset for selector in selectors for param in selector.numbers}
    tone = [Param(block, row) for row in block.spec.programs if row.offset not in known]
    if not tone or (selectors and device.keys.format == "1"):
        return selectors
    return [*selectors, _selector_of_tones(device, block, tone)]


def _changes(rows: Iterable[Row], current: bytes, wanted: bytes) -> bool:
    pairs = ((row_bytes(current, row), row_bytes(wanted, row)) for row in rows)
    return any(old and new and old != new for old, new in pairs)


def gets_new_numbers(selector: Selector, current: bytes, wanted: bytes) -> bool:
    """Return whether the wanted bytes change a selector's bank or program."""
    return _changes((param.row for param in selector.numbers), current, wanted)


def gets_new_type(block: Block, current: bytes, wanted: bytes) -> bool:
    """Return whether the wanted bytes change an effect's type."""
    return _changes(block.spec.types, current, wanted)


def must_not_resend(device: Device, block: Block, current: bytes, wanted: bytes) -> list[Row]:
    """Return the program numbers and types that are right already.

    Sent again, they would reload a sound or reset an effect.
    """
    rows = [row for row in block.spec.types if not _changes([row], current, wanted)]
    for selector in selectors_in(device, block):
        if not gets_new_numbers(selector, current, wanted):
            rows += [param.row for param in selector.numbers]
    return rows


def _is_sent(selector: Selector, wanted: bytes) -> bool:
    return any(row_bytes(wanted, param.row) for param in selector.numbers)


def _sends_a_type(block: Block, wanted: bytes) -> bool:
    return any(row_bytes(wanted, row) for row in block.spec.types)


def _shares_addresses(item: Item) -> bool:
    """Where the manual gives two blocks the same addresses, writing one may spoil the other."""
    return any(block.spec.overlapped for block in item.blocks)


def assess(
    device: Device, wanted: Image, current: Image, *, verbatim: bool = False, spot_checks: int = SPOT_CHECKS
) -> Risk:
    """Return what a write may change beyond its own bytes, and which items must be read back whole.

    With `verbatim`, messages go out as a file has them, with every type and program number that is in it.
    """
    loading: list[Selector] = []
    reshaped: list[Item] = []
    replaced: list[Item] = []
    read_back: list[Item] = []
    mended: list[Item] = []
    for item, image in by_item({block: data for block, data in wanted.items() if block in current}).items():
        written = {block: data for block, data in image.items() if verbatim or differs(block, current[block], data)}
        if not written:
            continue
        triggered = _triggered_selectors(device, written, current, verbatim=verbatim)
        loading += triggered
        if triggered or _sets_a_type(written, current, verbatim=verbatim) or _shares_addresses(item):
            reshaped.append(item)
        if is_complete(item, image):
            replaced.append(item)
            is_only_mended = item.area.stored and len(written) * 2 < len(image)
            (mended if is_only_mended else read_back).append(item)
    read_back = reshaped + read_back + mended[:spot_checks]
    return Risk(loading, device.loaded_by(loading), reshaped, replaced, read_back, mended)


def _triggered_selectors(device: Device, written: Image, current: Image, *, verbatim: bool) -> list[Selector]:
    """Return the program numbers among these bytes that will make the unit load a sound."""
    return [
        selector
        for block, data in written.items()
        for selector in selectors_in(device, block)
        if gets_new_numbers(selector, current[block], data) or (verbatim and _is_sent(selector, data))
    ]


def _sets_a_type(written: Image, current: Image, *, verbatim: bool) -> bool:
    """Return whether these bytes choose an effect type, which resets that effect's other values."""
    return any(
        gets_new_type(block, current[block], data) or (verbatim and _sends_a_type(block, data))
        for block, data in written.items()
    )
