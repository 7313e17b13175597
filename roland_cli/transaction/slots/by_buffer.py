"""Loading a slot where no row shows which one is loaded. Only the sound in the edit buffer can tell that it came."""

from roland_cli.errors import InstrumentError
from roland_cli.memory.image import Image, extract
from roland_cli.registry.selectors import Receiver, channel_in
from roland_cli.registry.tree import Block, Item, Param
from roland_cli.transaction import plan
from roland_cli.transaction.delivery import program_change
from roland_cli.transaction.load_wait import await_load, has_changed
from roland_cli.transaction.slots.loader import TRIES, SlotLoader
from roland_cli.transaction.slots.marking import mark_buffer
from roland_cli.transaction.snapshot import Snapshot


def _may_listen(snapshot: Snapshot, receiver: Receiver, channel: int) -> bool:
    """A channel that is not a row is only the map's guess."""
    if not isinstance(receiver.channel, Param):
        return True
    image = snapshot.read(receiver.channel.blocks)
    return bool(image) and channel_in(receiver, image.__getitem__, snapshot.session.planned_id) == channel


class BufferLoader(SlotLoader):
    """Loads slots where only a change in the edit buffer shows that one has come."""

    def __init__(self, snapshot: Snapshot, receiver: Receiver, channel: int) -> None:
        """Saves all that a program change on the channel may load over. `receiver` is the one that is meant."""
        self._snapshot = snapshot
        self._receiver = receiver
        self._channel = channel
        device = snapshot.session.device
        buffers = [r.buffer for r in device.receivers if r == receiver or _may_listen(snapshot, r, channel)]
        snapshot.save([], buffers + device.loaded_by(s for s in device.selectors if s.block.item in buffers))

    def fetch(self, slot: Item, blocks: list[Block]) -> Image:
        """Load a slot, and return those of these blocks that the buffer has a place for."""
        return extract(self._load(slot), blocks)

    def _load(self, slot: Item) -> Image:
        """Load a slot, and return its blocks as the buffer then has them."""
        snapshot = self._snapshot
        buffer = self._receiver.buffer
        instrument = snapshot.session.instrument
        name = snapshot.session.device.name
        places = self._receiver.places(slot)
        loaded_bytes = {place: block.spec.size for block, place in places.items()}
        for attempt in range(TRIES):
            if not snapshot.require(buffer.blocks):
                raise InstrumentError(f"In its present mode, the {name} has no {buffer.path}. Change its mode.")
            marked = list(mark_buffer(snapshot, list(loaded_bytes), loaded_bytes))
            before = dict(snapshot.known)

            def is_loaded(now: Image, marked: list[Block] = marked, before: Image = before) -> bool:
                return has_changed(marked, before, now)

            snapshot.forget(block for block in snapshot.seen if not block.item.area.stored)
            instrument.expect_load()
            instrument.send(program_change(slot, self._channel))
            if await_load(snapshot, buffer.blocks, is_loaded)[1]:
                if attempt:  # the first may have been late, and not lost
                    instrument.wait_out_load()
                instrument.loading_until = 0
                now = snapshot.require(buffer.blocks)
                return {block: now[place][: block.spec.size] for block, place in places.items()}
        raise InstrumentError(
            f"The {name} did not load {slot.path} into {buffer.path}. Check that it is in a mode that plays it, "
            f"and that it receives program change on channel {self._channel}."
        )

    def select(self, slot: Item) -> bool:
        """Load a slot. Returns whether it is the slot's sound, as far as the slot can be read."""
        stored = self._snapshot.read(slot.blocks if slot.area.is_requestable else [])
        loaded = self._load(slot)
        return not any(plan.differs(block, data, stored[block]) for block, data in loaded.items() if block in stored)
