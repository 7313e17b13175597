"""All that a value can be, as a list to choose from."""

from typing import NamedTuple

from roland_cli.lookup.sounds import can_be_offered
from roland_cli.registry.device import Device
from roland_cli.registry.names.fields import View
from roland_cli.registry.names.lists import UNTOUCHED, ListKind
from roland_cli.registry.names.slots import can_choose, chooser_of
from roland_cli.registry.names.views import preset_name
from roland_cli.registry.tree import Item
from roland_cli.registry.values.kinds import Choice
from roland_cli.render.cells import shown

_LONGEST_LIST = 300  # a longer run of numbers is typed


class Option(NamedTuple):
    """One entry of a value's list."""

    name: str
    value: bytes
    slot: Item | None = None  # the one that it chooses

    def is_value(self, value: bytes) -> bool:
        """Return whether it is this value. An option may leave some rows as they are."""
        pairs = zip(self.value, value, strict=False)
        return len(self.value) == len(value) and all(own in (other, UNTOUCHED[0]) for own, other in pairs)


def _slots(device: Device, view: View, kind: ListKind) -> list[Option]:
    """Return the slots that a value can choose. Those whose sounds the map cannot read, often thousands, are typed."""
    selector = chooser_of(device, view)
    if not selector:
        return []
    areas = [area for area in device.areas if area.is_bank and area.layout.name]
    slots = (slot for area in areas for slot in device.items_in(area) if can_choose(selector, slot))
    return [
        Option(preset_name(slot) or "", kind.encode(slot.shown_as or ()), slot)
        for slot in slots
        if can_be_offered(slot)
    ]


def options_of(device: Device, view: View) -> list[Option]:
    """Return a value's list; nothing if it is a number or a name to type."""
    kind = view.kind
    if isinstance(kind, ListKind):
        options = _slots(device, view, kind)
        in_slots = {option.value for option in options}
        options += [Option(name, value) for name, value in kind.choices.items() if value not in in_slots]
        return options if len(options) > 1 else []
    if not isinstance(kind, Choice) or not kind.labels or kind.high - kind.low > _LONGEST_LIST:
        return []
    if len(kind.labels) <= 2 and kind.high - kind.low > 16:  # numbers, with a word such as OFF at an end
        return []
    values = (kind.encode(raw) for raw in range(kind.low, kind.high + 1))
    return [Option(shown(kind, value), value) for value in values if not kind.show(value).startswith("raw:")]


def typed_value(device: Device, view: View, text: str) -> bytes:
    """Return the value that `set` would take a text for: a name, numbers, or a slot's path. Raises ValueError."""
    selector = chooser_of(device, view)
    slot = device.root.find(text.strip()) if selector else None
    if selector and isinstance(slot, Item) and can_choose(selector, slot) and isinstance(view.kind, ListKind):
        return view.kind.encode(slot.shown_as or ())
    return view.kind.parse(text)
