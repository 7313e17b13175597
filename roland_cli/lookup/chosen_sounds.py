"""Words for the sound that a part or a favourite has chosen: its slot and its name, in place of three numbers."""

from collections.abc import Iterable

from roland_cli.errors import InstrumentError
from roland_cli.lookup.slot_names import read_name
from roland_cli.memory.image import name_of
from roland_cli.registry.device import Device
from roland_cli.registry.names.fields import View
from roland_cli.registry.names.slots import chooser_of, slot_chosen, slot_label
from roland_cli.registry.names.views import preset_name
from roland_cli.registry.tree import Item
from roland_cli.session import Session


def _name_in_part(session: Session, view: View, slot: Item) -> str | None:
    """No request reaches the slot, but a part's edit buffer shows its name. None if the part has chosen another."""
    selector = chooser_of(session.device, view)
    buffer = selector.buffer_for(slot) if selector else None
    if slot.area.is_requestable or not selector or not isinstance(buffer, Item) or not buffer.name_param:
        return ""
    if session.is_instrument:
        session.instrument.wait_out_load()
    if not selector.shows(slot, session.read([selector.block]).get(selector.block, b"")):
        return None
    return name_of(session.read([buffer.name_param.block]), buffer) or ""


class ChosenSounds:
    """Tells values that choose a sound in words. It shows the names that have been read so far."""

    def __init__(self, device: Device) -> None:
        self._device = device
        self.names: dict[Item, str] = {}  # by slot; empty for one that has none

    def label(self, slot: Item) -> str:
        """Return a slot, and its sound's name if that is known."""
        name = preset_name(slot) or self.names.get(slot, "")
        return f"{slot_label(self._device, slot)}  {name}".rstrip()

    def text(self, view: View, value: bytes) -> str | None:
        """Return the label of the slot that a value chooses, or None if it chooses none."""
        slot = slot_chosen(self._device, view, value)
        return self.label(slot) if slot else None

    def unread(self, view: View, value: bytes) -> Item | None:
        """Return the slot that a value chooses, if its name has yet to be read."""
        slot = slot_chosen(self._device, view, value)
        return slot if slot and slot.blocks and slot not in self.names and not preset_name(slot) else None

    def read(self, session: Session, values: Iterable[tuple[View, bytes]]) -> None:
        """Read the names of the slots that these values choose. A slot that does not answer goes without one."""
        for view, value in values:
            if slot := self.unread(view, value):
                try:
                    name = read_name(session, slot) or _name_in_part(session, view, slot)
                except InstrumentError:
                    name = ""
                if name is not None:
                    self.names[slot] = name
