"""Loading a slot by bank select and program change, and making sure that its sound has arrived."""

import contextlib
import functools

from roland_cli.errors import InstrumentError
from roland_cli.memory.image import Image, blocks_of, overlay, put, row_bytes
from roland_cli.memory.pairing import moved
from roland_cli.registry.selectors import Selector
from roland_cli.registry.tree import Block, Item, Param
from roland_cli.registry.values.kinds import Choice
from roland_cli.transaction import plan
from roland_cli.transaction.delivery import program_change
from roland_cli.transaction.load_wait import await_load, buffers_to_watch, has_changed, have_loaded, renumbered
from roland_cli.transaction.risk import gets_new_numbers, selectors_in
from roland_cli.transaction.snapshot import Snapshot
from roland_cli.transaction.verified_write import RefusedError, VerifiedWrite

TRIES = 5


class NotLoadedError(InstrumentError):
    """The unit answers, but the slot's sound never came."""


def mark_buffer(snapshot: Snapshot, blocks: list[Block], loaded_bytes: dict[Block, int] | None = None) -> Image:
    """Change one value of the sound in the buffer, so that a load shows even if it brings the very same sound.

    `loaded_bytes` is for blocks of which a load replaces only the start. Returns the value as it was.
    """
    for block in reversed(blocks):
        data = snapshot.require([block]).get(block, b"")[: (loaded_bytes or {}).get(block)]
        switches = [
            param.row for selector in selectors_in(snapshot.session.device, block) for param in selector.numbers
        ]
        rows = [row for row in block.spec.rows if row_bytes(data, row) and not row.readonly]
        rows = [row for row in rows if row not in switches + block.spec.types and isinstance(row.kind, Choice)]
        row = max(rows, key=lambda row: min(127, row.kind.high - row.kind.low), default=None)
        if row and isinstance(row.kind, Choice):
            raw = row.kind.decode(data[row.offset : row.end])
            neighbour = raw - 1 if row.kind.low < raw <= row.kind.high else min(row.kind.low + 1, row.kind.high)
            offset = row.offset
            value = row.kind.encode(neighbour)
        elif data:
            offset = 0
            value = bytes([data[0] ^ 1])
        else:
            continue
        VerifiedWrite(snapshot, {block: put(b"", offset, value)}).run()
        return {block: put(b"", offset, data[offset : offset + len(value)])}
    return {}


class Chooser:
    def __init__(self, snapshot: Snapshot, channel: int | None, selector: Selector | None, slots: list[Item]) -> None:
        """Saves all that a program change on the channel may load over. `selector` is the one that is meant."""
        self._snapshot = snapshot
        self._channel = channel
        self._session = snapshot.session
        self._device = snapshot.session.device
        device = self._device
        reached = [s for s in device.selectors if channel and any(device.may_load(s, slot) for slot in slots)]
        channels = snapshot.read(blocks_of(s.channel for s in reached if isinstance(s.channel, Param)))
        audible = [s for s in reached if not isinstance(s.channel, Param) or s.channel.block in channels]
        listening = [s for s in audible if s.listens(channels.__getitem__) == channel and s is not selector]
        snapshot.require([selector.block] if selector else [])
        present = snapshot.read(s.block for s in listening)  # in another mode, a selector is silent and loads nothing
        self._meant = selector
        self._selectors = [*filter(None, [selector]), *(s for s in listening if s.block in present)]
        buffers = device.loaded_by(self._selectors)
        if not device.selectors:  # the map does not tell which buffer it is
            buffers = [i for i in device.items if device.is_sound(i) and not i.area.stored and not i.area.preset]
        reshaped = [s.block.item for s in self._selectors if s.block.spec.programs]  # a tone may change the rest
        snapshot.save([s.block for s in self._selectors], [*buffers, *reshaped])
        self._last_seen = dict(snapshot.known)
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
            data = b""
            for param, value in self._selectors[0].choosing(slot):
                data = put(data, param.row.offset, value)
            instrument.write({self._selectors[0].block: data})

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
        """Load a slot into the buffer of the selector that is meant, and return these blocks of the buffer."""
        watched = list(dict.fromkeys([*(s.block for s in self._selectors), *blocks]))
        for attempt in range(TRIES):
            marked = list(self._mark(blocks)) or blocks  # a buffer that is not loaded shows the load by answering
            before = dict(self._last_seen)

            def is_loaded(now: Image, before: Image = before, marked: list[Block] = marked) -> bool:
                return self._meant in self._showing(slot, now) and has_changed(marked, before, now)

            self._send(slot)
            now, loaded = await_load(self._snapshot, watched, is_loaded)
            self._last_seen = now
            if loaded:
                self._finish(slot, now, attempt)
                return self._snapshot.require(blocks)
            self._refuse_other_mode(slot, before, now)
        raise self._failure(slot)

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
        """Without a mark, a load could not be seen if the buffer holds that sound already."""
        first = self._selectors[0]
        buffer = first.buffer_for(slot)
        may_be_alike = not slot.area.is_requestable and (attempt > 0 or first in self._showing(slot, self._last_seen))
        if buffer and (may_be_alike or self._holds(first, slot, self._last_seen)):
            with contextlib.suppress(RefusedError):  # a unit that takes no SysEx may still take a program change
                return self._mark(buffer.blocks)
        return {}

    def _takers(self, slot: Item, now: Image, anywhere: bool) -> list[Selector]:
        return [selector for selector in self._showing(slot, now) if anywhere or selector is self._meant]

    def _has_arrived(self, slot: Item, before: Image, now: Image, anywhere: bool) -> bool:
        """A slot that can be read must be in the buffer. Of any other, all that can be seen is a change."""
        takers = self._takers(slot, now, anywhere)
        changed = [s for s in takers if has_changed(blocks_of(s.loads), before, now)]
        if not slot.area.is_requestable:
            return bool(changed)
        is_known_the_same = bool(takers) and all(self._holds(s, slot, now) for s in takers)
        return is_known_the_same or any(self._holds(s, slot, now) for s in changed)

    def _is_loaded(self, slot: Item, anywhere: bool, watched: list[Block], before: Image, now: Image) -> bool:
        """A performance has loaded only when its parts have."""
        inner = [s for s in renumbered(self._device, before, now) if s not in self._selectors]
        return self._has_arrived(slot, before, now, anywhere) and have_loaded(inner, set(watched), before, now)

    def select(self, slot: Item, anywhere: bool) -> bool:
        """Load a slot, and return whether that was verified. With `anywhere`, any part on the channel may take it."""
        snapshot = self._snapshot
        if not self._selectors:
            self._send(slot)
            await_load(snapshot, list(snapshot.before), lambda now: now != snapshot.before)
            return False
        watched = self._watched(slot)
        for attempt in range(TRIES):
            unmarked = dict(self._last_seen)
            mark = self._mark_if_alike(slot, attempt)
            before = dict(self._last_seen)
            self._send(slot)
            now, _ = await_load(snapshot, watched, functools.partial(self._is_loaded, slot, anywhere, watched, before))
            if mark and not has_changed(mark, before, now):  # nothing was loaded here, so the mark must go again
                VerifiedWrite(snapshot, mark).run()
                before = unmarked
                now = now | snapshot.read(mark)
            self._last_seen = before | now
            verified = self._has_arrived(slot, before, now, anywhere)
            takers = self._takers(slot, now, anywhere)
            something_came = any(has_changed(blocks_of(s.loads), before, now) for s in takers)
            nothing_to_see = not slot.blocks or not any(s.loads for s in takers)
            if verified or something_came or (takers and nothing_to_see):
                self._finish(slot, now, attempt)
                return verified
            if not anywhere:
                self._refuse_other_mode(slot, before, now)
        raise self._failure(slot)


def reselect(snapshot: Snapshot, wanted: Image) -> bool:
    """Go back by program change where the unit refuses a number by SysEx. Returns whether there was such a one."""
    device = snapshot.session.device
    for selector in [selector for block in wanted for selector in selectors_in(device, block)]:
        current = snapshot.read([selector.block]).get(selector.block)
        if current and gets_new_numbers(selector, current, wanted[selector.block]):
            slot = device.slot_shown(selector, overlay(current, wanted[selector.block]))
            channel = selector.listens(lambda block: snapshot.require([block])[block])
            if slot and slot.numbers and channel:
                try:
                    Chooser(snapshot, channel, selector, [slot]).select(slot, anywhere=False)
                except NotLoadedError:  # the number is all that is needed: the sound is written and checked next
                    now = snapshot.require([selector.block])[selector.block]
                    if gets_new_numbers(selector, now, wanted[selector.block]):
                        raise
                return True
    return False
