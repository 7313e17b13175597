"""The check that a value takes, and the small change with which that is tried."""

from typing import NamedTuple

from roland_cli.lookup.parts import edit_buffers
from roland_cli.lookup.sounding import Sounding
from roland_cli.memory.image import Image, put
from roland_cli.operations.checks.check import SEND_A_REPORT, Check, failed, passed
from roland_cli.registry.tree import Item, Param
from roland_cli.session import Session
from roland_cli.transaction.slots.marking import smallest_change
from roland_cli.transaction.transaction import Transaction, borrow
from roland_cli.transaction.verified_write import RefusedError

COMMAND = "doctor"  # what the history calls a change that could not be put back


class Step(NamedTuple):
    """One value of a sound, moved by one step."""

    param: Param
    value: bytes

    @property
    def image(self) -> Image:
        return {self.param.block: put(b"", self.param.row.offset, self.value)}


def small_step(session: Session, borrowing: Transaction, item: Item) -> Step | None:
    """Return a change to an item that loads and resets nothing. None if the item is silent, or has no such value."""
    for block in sorted(item.blocks, key=lambda block: bool(block.name)):  # the common block first
        data = borrowing.snapshot.read([block]).get(block)
        if not data:
            return None
        if change := smallest_change(session.device, block, data):
            return Step(Param(block, change[0]), change[1])
    return None


def _item_to_try(session: Session) -> Item:
    """Return the sound that is playing. Where that is a stored one, return settings that do not choose it."""
    device = session.device
    buffer = Sounding(session).main_buffer()
    if not device.in_place:
        return buffer
    return next((item for item in edit_buffers(device) if item is not device.in_place.block.item), buffer)


def check_edit(session: Session) -> Check:
    """Change one value of the sound that is playing, read it back, and put the old one back."""
    buffer = _item_to_try(session)
    with borrow(session, COMMAND) as borrowing:
        step = None if buffer.area.is_bank else small_step(session, borrowing, buffer)
        if not step:
            cure = f"Choose another mode on the panel. {SEND_A_REPORT}"
            return failed("edit", f"{buffer.path} has no value that can be tried.", "this mode hides it", cure)
        try:
            borrowing.write(step.image)
        except RefusedError:
            cure = 'Turn on its SysEx reception ("Rx Exclusive"), and turn off memory protect.'
            return failed("edit", f"{step.param.path} did not take a new value.", "it ignores what we write", cure)
    return passed("edit", f"{step.param.path} took a new value, and has the old one again.")
