"""Values that choose a sound, such as a part's bank and program, and the slots that they stand for."""

import functools

from roland_cli.registry.device import Device
from roland_cli.registry.mapfile.braces import expand
from roland_cli.registry.names.fields import View
from roland_cli.registry.names.lists import ListKind
from roland_cli.registry.selectors import Selector
from roland_cli.registry.tree import Item


@functools.cache
def _by_rows(device: Device) -> dict[tuple[str, ...], Selector]:
    every = reversed([*device.selectors, *device.pointers])
    return {tuple(param.path for param in selector.numbers): selector for selector in every}


def chooser_of(device: Device, view: View) -> Selector | None:
    """Return the selector whose rows a named value consists of, or None if the value chooses no slot."""
    if not isinstance(view.kind, ListKind):
        return None
    return _by_rows(device).get(tuple(param.path for param in view.params))


def can_choose(selector: Selector, slot: Item) -> bool:
    """Return whether some value of a selector's rows stands for this slot."""
    return bool(slot.shown_as) and selector.takes(slot)


def slot_chosen(device: Device, view: View, value: bytes) -> Item | None:
    """Return the slot that a value stands for, or None."""
    selector = chooser_of(device, view)
    if selector is None:
        return None
    data = bytearray(view.block.spec.size)
    for row, piece in view.field.split(value):
        data[row.offset : row.end] = piece
    return device.slot_shown(selector, bytes(data))


@functools.cache
def _names_in(pattern: str) -> set[str]:
    return set(expand(pattern))


def slot_label(device: Device, slot: Item) -> str:
    """Return a slot as the instrument's display shows it, such as B88; with its bank where that alone is unclear."""
    displayed = slot.alias or slot.name
    if displayed.isdecimal():
        return slot.path
    first = next(area for area in device.areas if displayed in _names_in(area.options.alias or area.segments[-1]))
    return displayed if first is slot.area else f"{slot.path.split('.')[-2]}.{displayed}"
