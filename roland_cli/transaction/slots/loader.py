"""The one interface for loading a slot into an edit buffer."""

from abc import ABC, abstractmethod

from roland_cli.memory.image import Image
from roland_cli.registry.tree import Block, Item

TRIES = 5  # program changes for one slot, since any may be lost


class SlotLoader(ABC):
    """Loads slots into one part, by program change. Get one from `slot_loader`.

    Making it saves, in the transaction's history entry, all that its program changes may load over. Putting that back
    is the transaction's job.
    """

    @abstractmethod
    def select(self, slot: Item) -> bool:
        """Load a slot and wait for it. Returns whether the buffer was seen to hold that very sound."""

    @abstractmethod
    def fetch(self, slot: Item, blocks: list[Block]) -> Image:
        """Load a slot and return these blocks: its own, or those of the buffers that it includes."""

    def loads_any(self, slots: list[Item]) -> bool:
        """Return whether any sound of a bank loads. A loader that cannot tell says that one does."""
        return True

    def go_back(self) -> None:  # noqa: B027 (it only saves time)
        """Make a start on what the transaction will put back, after the last `fetch`. Nothing relies on this."""

    def cue(self, slot: Item) -> bool:
        """Load a slot, and return True as soon as it can be played. False means that only `select` can tell."""
        return False
