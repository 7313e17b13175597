"""A batch in which someone is listening. All is still saved first, but it is sent at once and verified later."""

import contextlib
import functools
from collections.abc import Iterable, Iterator

from roland_cli.lookup.selection import Selection, choice_in_place
from roland_cli.memory.image import HOLE, Image, blocks_of, by_item, merged, overlay
from roland_cli.memory.packets import in_write_order
from roland_cli.registry.selectors import Selector
from roland_cli.registry.tree import Block, Item
from roland_cli.session import Session
from roland_cli.transaction import plan, risk
from roland_cli.transaction.load_wait import await_load
from roland_cli.transaction.slots.factory import slot_loader
from roland_cli.transaction.slots.loader import SlotLoader
from roland_cli.transaction.snapshot import Snapshot
from roland_cli.transaction.transaction import OnFailure, Transaction, batch, read_by_loading
from roland_cli.transaction.verified_delivery import VerifiedDelivery
from roland_cli.transaction.verified_write import VerifiedWrite


def _without_bytes_of(data: bytes, other: bytes) -> bytes:
    rest = bytes(own if theirs == HOLE[0] else HOLE[0] for own, theirs in zip(data, other, strict=False))
    return (rest + data[len(other) :]).rstrip(HOLE)


def _is_explained(found: bytes, edit: bytes, opened: bytes) -> bool:
    """A value that was being changed may be anywhere on its way. Any other must be as it was."""
    return all(now == meant or meant != first for now, meant, first in zip(found, edit, opened, strict=False))


class _InteractiveDelivery(VerifiedDelivery):
    def __init__(self, snapshot: Snapshot) -> None:
        super().__init__(snapshot, functools.partial(read_by_loading, snapshot.session))
        self._cues: dict[object, SlotLoader] = {}  # each has saved what its program changes may load over
        self._is_selecting = False  # whether a slot that was cued may still come, and replace what is sent

    def offer(self, image: Image, as_it_is: bool) -> None:
        snapshot = self._snapshot
        session = self._session
        if as_it_is and self._is_selecting:
            session.instrument.wait_out_load()
            self._is_selecting = False
        write = VerifiedWrite(snapshot, image, verbatim=as_it_is)
        would_be_loaded_over = any(block.item in write.risk.reloaded for block in image)
        if would_be_loaded_over or len(write.found) < len(image):
            self.write(image, go_on=False)
            return
        differing = list(filter(write.differs, image))
        snapshot.save(differing, write.risk.saved_whole)
        snapshot.note_written(image)
        sent = {
            block: plan.fitted(write.found[block], image[block]) if as_it_is else write.to_send(block)
            for block in differing
        }
        # What was meant for the old type, or the old sound, must not be forced on the new one.
        self.drop(block for block in image if risk.gets_new_type(block, write.found[block], image[block]))
        self.drop(blocks_of(write.risk.reloaded))
        self._pending = merged(self._pending, image)
        if not as_it_is:  # it may have changed a channel, and so what a program change reaches
            self._cues.clear()
        snapshot.forget([*sent, *blocks_of(write.risk.reloaded)])
        if write.risk.loading:
            session.instrument.expect_load()
        session.memory.write(in_write_order(session.device, sent))
        snapshot.known |= {block: overlay(write.found[block], data) for block, data in sent.items()}

    def cue(self, slot: Item, selection: Selection) -> None:
        selector = selection.listener if isinstance(selection.listener, Selector) else None
        key = slot.area.pattern, selection.channel, selector and selector.numbers[0].path
        if key not in self._cues:
            self._cues[key] = slot_loader(self._snapshot, selection, [slot])
        self.drop(blocks_of(self._session.device.loaded_by([selector] if selector else [])))
        self.verify()
        self._is_selecting = True
        if not self._cues[key].cue(slot):
            self.select(slot, selection)

    def drop(self, blocks: Iterable[Block] | None = None) -> None:
        for block in list(self._pending if blocks is None else blocks):
            self._pending.pop(block, None)

    def look(self, blocks: list[Block]) -> Image:
        self._snapshot.forget(blocks)
        found = self._snapshot.read(blocks)
        pending = self._pending
        self.drop([b for b, data in found.items() if b in pending and not plan.differs(b, data, pending[b])])
        return {block: data for block, data in found.items() if block not in self._pending}

    def observe(self, image: Image) -> None:
        for block, data in image.items():
            if block in self._snapshot.known:
                self._snapshot.known[block] = overlay(self._snapshot.known[block], data)
            if block in self._pending:
                self._pending[block] = _without_bytes_of(self._pending[block], data)


class InteractiveTransaction(Transaction):
    """A transaction for editing by ear: it saves first, sends at once, and verifies later.

    On a file, where nothing can be heard or lost on the way, each step is a plain write.
    """

    def __init__(self, session: Session, command: str, on_failure: OnFailure, is_batch: bool = True) -> None:
        super().__init__(session, command, on_failure, is_batch)
        self._live = _InteractiveDelivery(self.snapshot) if session.is_instrument else None
        self._delivery = self._live or self._delivery

    def keep(self, items: list[Item], choosers: Iterable[Block] = ()) -> None:
        """Save these whole, as they are now. From then on, one undo brings them back, also after a kill.

        `choosers` hold the numbers of their slots, for where a program change may come before we can act on it.
        """
        if self._live:
            self.snapshot.save(choosers, items)

    def offer(self, image: Image, as_it_is: bool = False) -> None:
        """Send values at once, also a type or a whole sound, and verify them later.

        `as_it_is` sends whole blocks, as loading a sound does.
        """
        self._begin_write(image)
        if self._live:
            self._live.offer(image, as_it_is)
        else:
            self.write(image)

    def cue(self, slot: Item, selection: Selection) -> None:
        """Load a slot as `select` does, but return as soon as it can be played."""
        assert self._live
        self._live.cue(slot, selection)

    def choose_in_place(self, item: Item) -> None:
        """Have the unit play an item, if that is a slot that is edited in place. The player may have left it."""
        if self._live and self._session.device.is_in_place(item):
            choice = choice_in_place(self._session.device, item)
            self.snapshot.forget(choice)
            self.write(choice)

    def look(self, blocks: list[Block]) -> Image:
        """Read blocks anew. Those that lack what was offered are left out, and `verify` mends them."""
        if self._live:
            return self._live.look(blocks)
        self.start_afresh()
        return self.snapshot.read(blocks)

    def observe(self, image: Image) -> None:
        """Take in bytes that the player has changed on the instrument. That outranks what we sent before."""
        assert self._live
        self._live.observe(image)

    def wait_for_loads(self) -> None:
        """Wait until the unit must have finished loading the last selected sound."""
        if self._live:
            self._session.instrument.wait_out_load()

    def follow_load(self, old: Image, choosers: list[Block]) -> None:
        """Wait for the sound that the player has chosen. The old one's edits are dropped, or they would spoil it."""
        assert self._live
        self._live.drop()
        if self.snapshot.entry:  # so that undo goes back to the slot too, and not only to its sound
            self.snapshot.save(block for block in choosers if block in self.snapshot.known)
        self.snapshot.forget()
        await_load(self.snapshot, list(old), lambda now: now != old)
        self._session.instrument.loading_until = 0

    def resume(self, edit: Image, opened: Image) -> bool:
        """Forget all that was known, after a break in contact.

        Returns whether a sound that the edit will replace had to be saved.
        """
        assert self._live
        self._live.drop(edit)
        self.snapshot.forget()
        found = self.snapshot.read(edit)
        strange = {b: data for b, data in found.items() if not _is_explained(data, edit[b], opened.get(b, b""))}
        is_unsaved = bool(strange) and any(
            self.snapshot.before.get(block, data) != data for block, data in found.items()
        )
        if is_unsaved:
            self.snapshot.set_aside(f"found on the instrument during {self.snapshot.command}", list(by_item(strange)))
        return is_unsaved


@contextlib.contextmanager
def interactive_batch(session: Session, command: str, on_failure: OnFailure) -> Iterator[InteractiveTransaction]:
    """Open a batch in which changes are sent at once, and verified later."""
    with batch(session, command, on_failure, InteractiveTransaction) as own:
        assert isinstance(own, InteractiveTransaction)
        yield own
