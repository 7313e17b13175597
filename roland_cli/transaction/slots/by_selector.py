"""Loading a slot by bank select and program change, and making sure that its sound has arrived."""

import contextlib
import functools

from roland_cli.errors import InstrumentError
from roland_cli.memory.image import Image, blocks_of, image_of, overlay
from roland_cli.memory.pairing import moved
from roland_cli.registry.device import Device
from roland_cli.registry.selectors import Selector, channel_in, has_known_channel
from roland_cli.registry.tree import Block, Item, Param
from roland_cli.sysex.numbers import wire_time
from roland_cli.transaction import plan
from roland_cli.transaction.delivery import program_change
from roland_cli.transaction.load_wait import await_load, buffers_to_watch, has_changed, have_loaded, renumbered
from roland_cli.transaction.risk import gets_new_numbers, selectors_in
from roland_cli.transaction.slots.arrival import Arrivals
from roland_cli.transaction.slots.loader import TRIES, SlotLoader
from roland_cli.transaction.slots.marking import mark_buffer
from roland_cli.transaction.snapshot import Snapshot
from roland_cli.transaction.verified_write import RefusedError, VerifiedWrite

_POLL = 0.02  # seconds between two looks for a sound that is cued


class NotLoadedError(InstrumentError):
    """The unit answers, but the slot's sound never came."""


def _listening(snapshot: Snapshot, channel: int | None, slots: list[Item]) -> list[Selector]:
    """Return the selectors that a program change for one of the slots may reach on a channel."""
    device = snapshot.session.device
    reached = [each for each in device.selectors if channel and any(device.may_load(each, slot) for slot in slots)]
    channels = snapshot.read(blocks_of(each.channel for each in reached if isinstance(each.channel, Param)))
    readable = [each for each in reached if has_known_channel(each, channels)]
    return [each for each in readable if channel_in(each, channels.__getitem__, device.default_id) == channel]


def _buffers_at_stake(device: Device, selectors: list[Selector]) -> list[Item]:
    if not device.selectors:  # the map does not tell which buffer it is
        return [item for item in device.items if device.is_sound(item) and not item.area.is_bank]
    reshaped = [each.block.item for each in selectors if each.block.spec.programs]  # a tone may change the rest
    return device.loaded_by(selectors) + reshaped


class SelectorLoader(SlotLoader):
    """Loads slots where a selector's rows show which one is chosen."""

    def __init__(
        self, snapshot: Snapshot, channel: int | None, selector: Selector | None, slots: list[Item], *, anywhere: bool
    ) -> None:
        """`selector` is the one that is meant. With `anywhere`, any part on the channel may take the slot."""
        self._snapshot = snapshot
        self._channel = channel
        self._session = snapshot.session
        self._device = snapshot.session.device
        self._meant = selector
        self._anywhere = anywhere
        others = [each for each in _listening(snapshot, channel, slots) if each is not selector]
        snapshot.require([selector.block] if selector else [])
        # In another mode, a selector is silent and loads nothing.
        present = snapshot.read(each.block for each in others)
        self._selectors = [selector] if selector else []
        self._selectors += [each for each in others if each.block in present]
        snapshot.save([each.block for each in self._selectors], _buffers_at_stake(self._device, self._selectors))
        self._last_seen = dict(snapshot.known)
        self._arrivals = Arrivals(snapshot)
        self._fetched: list[Block] = []  # of the buffer, the last time
        self._waiting_since: float | None = None  # when the first program change that may still load was sent

    def _mark(self, blocks: list[Block]) -> Image:
        mark = mark_buffer(self._snapshot, [block for block in blocks if block in self._last_seen])
        self._last_seen |= {block: self._snapshot.known[block] for block in mark}
        return mark

    def _send(self, slot: Item) -> None:
        instrument = self._session.instrument
        self._snapshot.forget(block for block in self._snapshot.seen if not block.item.area.stored)
        if self._waiting_since is None or not self._showing(slot, self._last_seen):  # an earlier one was lost
            self._waiting_since = instrument.link.now()
        instrument.expect_load()
        if self._channel:
            instrument.send(program_change(slot, self._channel))
        else:
            instrument.write(image_of(self._selectors[0].choosing(slot)))

    def _showing(self, slot: Item, now: Image) -> list[Selector]:
        return [s for s in self._selectors if s.block in now and s.shows(slot, now[s.block])]

    def _finish(self, slot: Item, now: Image, attempt: int) -> None:
        """Another load may still be on its way, after a second try or to a second part. It must not be outrun."""
        instrument = self._session.instrument
        since = self._waiting_since
        self._waiting_since = None
        if attempt and since is not None:  # what came may be the first try's load, and the last will take as long
            instrument.profile.longest_load = max(
                instrument.profile.longest_load, 1.5 * (instrument.link.now() - since)
            )
            instrument.expect_load()
            instrument.wait_out_load()
        if attempt or len(self._showing(slot, now)) < 2:
            instrument.loading_until = 0

    def _refuse_other_mode(self, slot: Item, before: Image, now: Image) -> None:
        showing = self._showing(slot, now)
        others = [s for s in showing if s not in self._showing(slot, before)]
        if others and self._meant and self._meant not in showing:
            raise InstrumentError(
                f"In its present mode, the {self._device.name} loaded {slot.path} by "
                f"{others[0].block.path}, not by {self._meant.block.path}. Change its mode."
            )

    def _failure(self, slot: Item) -> NotLoadedError:
        channel = f", and that it receives bank select and program change on channel {self._channel}"
        return NotLoadedError(
            f"The {self._device.name} did not load {slot.path}. Check that the slot exists, that it is in a mode that "
            f"plays it{channel if self._channel else ''}."
        )

    def fetch(self, slot: Item, blocks: list[Block]) -> Image:
        """Load a slot into its own edit buffer, and return these blocks as they are there."""
        assert slot.buffer
        places = dict(zip(slot.blocks, slot.buffer.blocks, strict=True))
        in_buffer = [places.get(block, block) for block in blocks]
        if not self._load_any([slot] * TRIES, in_buffer):
            raise self._failure(slot)
        loaded = self._snapshot.require(in_buffer)
        return {block: loaded[place] for block, place in zip(blocks, in_buffer, strict=True) if place in loaded}

    def loads_any(self, slots: list[Item]) -> bool:
        """Try slots from all over a bank, since some may be empty. The first gets two tries, as one may be lost."""
        first = slots[0]
        assert first.buffer
        spread = [first, first, slots[1], slots[len(slots) // 2], slots[-1]]
        return self._load_any(spread, first.buffer.blocks[:1])

    def _load_any(self, tries: list[Item], blocks: list[Block]) -> bool:
        """Select one slot after another, until one is seen to arrive in these blocks of the buffer."""
        selector_blocks = [selector.block for selector in self._selectors]
        unseen = 0  # loads that may yet come
        for attempt, slot in enumerate(tries):
            before = self._last_seen
            self._arrivals.mark(blocks, is_retry=attempt > 0)
            self._send(slot)
            has_come = self._arrivals.wait(blocks, selector_blocks)
            now = self._last_seen = self._snapshot.read(selector_blocks)
            if has_come and self._meant in self._showing(slot, now):
                self._finish(slot, now, unseen)
                self._fetched = blocks
                return True
            unseen += not self._arrivals.saw_a_load
            if not self._arrivals.may_be_late:  # then the time that this took tells nothing of the unit
                self._waiting_since = None
            self._refuse_other_mode(slot, before, now)
        return False

    def go_back(self) -> None:
        """Select the first sound again, where that is quicker than putting its number back and watching for it."""
        saved = self._snapshot.before
        selector = self._meant
        slot = selector and self._device.slot_shown(selector, saved[selector.block])
        if not selector or not slot or not slot.numbers:
            return
        if any(other is not selector for other in self._selectors + _listening(self._snapshot, self._channel, [slot])):
            return
        if 2 * wire_time(self._session.wire_bytes(saved)) > self._session.instrument.profile.longest_load:
            self._send(slot)  # putting back waits out the longest load
        elif saved.keys() == {selector.block, *self._fetched}:
            self._load_any([slot], self._fetched)

    def _watched(self, slot: Item) -> list[Block]:
        """The selectors, the buffers of the slot's kind, and the buffers that those load in turn."""
        buffers = [buffer for selector in self._selectors if (buffer := selector.buffer_for(slot))]
        inner = [s for s in self._device.selectors if s.block.item in buffers]
        items = buffers + buffers_to_watch(self._device, inner)
        return list(dict.fromkeys([*(s.block for s in self._selectors), *blocks_of(items)]))

    def _holds(self, selector: Selector, slot: Item, now: Image) -> bool:
        """Whether a selector's buffer is known to be the same as the slot."""
        buffer = selector.buffer_for(slot)
        copy = moved(self._snapshot.read(slot.blocks), [(slot, buffer)]) if buffer and slot.area.is_requestable else {}
        return bool(copy) and all(b in now and not plan.differs(b, now[b], data) for b, data in copy.items())

    def _mark_if_alike(self, slot: Item, attempt: int) -> Image:
        """Without a mark, a load could not be seen if the buffer holds that sound already.

        After a first try, the part that has taken the number is marked. That may be another than the mode let expect.
        """
        takers = self._takers(slot, self._last_seen) if attempt else []
        first = (takers or self._selectors)[0]
        buffer = first.buffer_for(slot)
        may_be_alike = not slot.area.is_requestable and (attempt > 0 or first in self._showing(slot, self._last_seen))
        if buffer and (may_be_alike or self._holds(first, slot, self._last_seen)):
            with contextlib.suppress(RefusedError):  # a unit that takes no SysEx may still take a program change
                return self._mark(buffer.blocks)
        return {}

    def _takers(self, slot: Item, now: Image) -> list[Selector]:
        return [selector for selector in self._showing(slot, now) if self._anywhere or selector is self._meant]

    def _has_arrived(self, slot: Item, before: Image, now: Image) -> bool:
        """A slot that can be read must be in the buffer. Of any other, all that can be seen is a change."""
        takers = self._takers(slot, now)
        changed = [s for s in takers if has_changed(blocks_of(s.loads), before, now)]
        if not slot.area.is_requestable:
            return bool(changed)
        # Another part than the expected one had no mark, so its holding the sound does not show that the load is over.
        is_as_expected = self._meant in takers if self._meant else bool(takers)
        is_known_the_same = is_as_expected and all(self._holds(s, slot, now) for s in takers)
        return is_known_the_same or any(self._holds(s, slot, now) for s in changed)

    def _is_loaded(self, slot: Item, watched: list[Block], before: Image, now: Image) -> bool:
        """A performance has loaded only when its parts have."""
        inner = [s for s in renumbered(self._device, before, now) if s not in self._selectors]
        return self._has_arrived(slot, before, now) and have_loaded(inner, set(watched), before, now)

    def select(self, slot: Item) -> bool:
        """Load a slot, and return whether that was verified. Raises NotLoadedError if it never shows."""
        snapshot = self._snapshot
        if not self._selectors:
            self._send(slot)
            await_load(snapshot, list(snapshot.before), lambda now: now != snapshot.before)
            return False
        watched = self._watched(slot)
        for attempt in range(TRIES):
            before, now = self._try_once(slot, watched, attempt)
            verified = self._has_arrived(slot, before, now)
            if verified or self._has_come_unseen(slot, before, now):
                self._finish(slot, now, attempt)
                return verified
            if not self._anywhere:
                self._refuse_other_mode(slot, before, now)
        raise self._failure(slot)

    def _try_once(self, slot: Item, watched: list[Block], attempt: int) -> tuple[Image, Image]:
        """Send one program change, and return the watched blocks before and after it."""
        snapshot = self._snapshot
        unmarked = dict(self._last_seen)
        mark = self._mark_if_alike(slot, attempt)
        before = dict(self._last_seen)
        self._send(slot)
        now, _ = await_load(snapshot, watched, functools.partial(self._is_loaded, slot, watched, before))
        if mark and not has_changed(mark, before, now):  # nothing was loaded here, so the mark must go again
            VerifiedWrite(snapshot, mark).run()
            before = unmarked
            now = now | snapshot.read(mark)
        self._last_seen = before | now
        return before, now

    def _has_come_unseen(self, slot: Item, before: Image, now: Image) -> bool:
        """Return whether a selector shows the slot, and either some sound came or there is none to see."""
        takers = self._takers(slot, now)
        if any(has_changed(blocks_of(selector.loads), before, now) for selector in takers):
            return True
        can_be_seen = slot.blocks and any(selector.loads and selector.buffer_for(slot) for selector in takers)
        return bool(takers) and not can_be_seen

    def cue(self, slot: Item) -> bool:
        """Load a slot, and return as soon as one block shows that it has come; or False if none does."""
        snapshot = self._snapshot
        instrument = self._session.instrument
        link = instrument.link
        buffer = self._meant.buffer_for(slot) if self._meant else None
        if buffer is None or len(buffer.blocks) != len(slot.blocks):
            return False
        before = {block: snapshot.known[block] for block in buffer.blocks if block in snapshot.known}
        if not before and not slot.area.is_requestable:
            before = snapshot.read(buffer.blocks[:1])
        self._send(slot)
        earliest = link.now() + self._device.load_time
        watched, expected = self._block_to_watch(slot, buffer.blocks, before)
        link.wait(max(0.0, earliest - link.now()))
        now = self._watch(watched, expected, before)
        if now is None:
            return False
        is_the_only_load = len(self._selectors) == 1  # otherwise another may still be on its way
        if before and is_the_only_load and has_changed([watched], before, now):
            instrument.loading_until = 0
        return True

    def _block_to_watch(self, slot: Item, blocks: list[Block], before: Image) -> tuple[Block, bytes | None]:
        """Return a block that will change, with what it will hold if the slot can be read while the unit loads."""
        if not slot.area.is_requestable:
            return next(iter(before), blocks[0]), None
        for own, block in zip(slot.blocks, blocks, strict=True):
            expected = self._session.read([own]).get(own, b"")
            if block not in before or plan.differs(block, before[block], expected):
                break
        return block, expected

    def _watch(self, block: Block, expected: bytes | None, before: Image) -> Image | None:
        """Read a block until it holds what is expected, or else anything new. None if the longest load passes first."""
        instrument = self._session.instrument
        while instrument.link.now() < instrument.loading_until:
            self._snapshot.forget([block])
            now = self._snapshot.read([block])
            if expected is None and has_changed([block], before, now):
                return now
            if expected is not None and now and not plan.differs(block, now[block], expected):
                return now
            instrument.link.wait(_POLL)
        return None


def reselect(snapshot: Snapshot, wanted: Image) -> bool:
    """Go back by program change where the unit refuses a number by SysEx. Returns whether there was such a one."""
    device = snapshot.session.device
    for selector in [selector for block in wanted for selector in selectors_in(device, block)]:
        current = snapshot.read([selector.block]).get(selector.block)
        if current and gets_new_numbers(selector, current, wanted[selector.block]):
            slot = device.slot_shown(selector, overlay(current, wanted[selector.block]))
            channel = channel_in(selector, lambda block: snapshot.require([block])[block], device.default_id)
            if slot and slot.numbers and channel:
                try:
                    SelectorLoader(snapshot, channel, selector, [slot], anywhere=False).select(slot)
                except NotLoadedError:  # the number is all that is needed: the sound is written and checked next
                    now = snapshot.require([selector.block])[selector.block]
                    if gets_new_numbers(selector, now, wanted[selector.block]):
                        raise
                return True
    return False
