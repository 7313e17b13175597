"""Choosing how a slot is loaded."""

from roland_cli.lookup.selection import Selection
from roland_cli.registry.selectors import Receiver
from roland_cli.registry.tree import Item
from roland_cli.transaction.slots.by_buffer import BufferLoader
from roland_cli.transaction.slots.by_selector import SelectorLoader
from roland_cli.transaction.slots.loader import SlotLoader
from roland_cli.transaction.snapshot import Snapshot


def slot_loader(snapshot: Snapshot, selection: Selection, slots: list[Item]) -> SlotLoader:
    """Return the loader for these slots. This saves the edit buffers that loading them may replace."""
    listener = selection.listener
    if isinstance(listener, Receiver):
        return BufferLoader(snapshot, listener, selection.channel or 1)
    return SelectorLoader(snapshot, selection.channel, listener, slots, anywhere=selection.anywhere)
