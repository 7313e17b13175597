"""Telling, block by block, that a selected sound has arrived in its edit buffer.

A block has arrived once it differs from what it held when the program change went out. One that the new sound shares
with the old would never differ, so blocks are marked beforehand, for as long as neighbours have lately shared them.

- The last block must be seen to change, and the others are read only after that. Its mark is read back. This is enough
  for a unit that loads all at once, or in the order of its addresses. If it stays, the load is repeated.
- The others must change too, for a unit that loads in another order. One that had no mark, and stays, counts as shared
  only when the longest load is over.
- The exception is a block of a few switches, where a mark would too often be the next sound's own value. That is read
  when all the others have arrived.

No learnt time decides that a block has arrived. It only decides when to look.
"""

import itertools

from roland_cli.memory.image import Image, merged, same_bytes_of, without
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block
from roland_cli.transaction.load_wait import await_agreement, steady
from roland_cli.transaction.slots.marking import has_fine_value, mark_unchecked
from roland_cli.transaction.snapshot import Snapshot
from roland_cli.transaction.verified_write import VerifiedWrite

_FIRST_MARKED = 2  # sounds of which all blocks are marked, before it is known whether neighbours share any
_MARKED_AFTER_SHARING = 32  # sounds
_READ_TWICE_AFTER_DOUBT = 8  # sounds
_POLL = 0.01  # seconds between two looks


class LoadTimer:
    """Learns how long to wait before the first look. Looking too early costs one more look, and nothing else."""

    def __init__(self, device: Device) -> None:
        self.seconds = device.load_time
        self._least = device.load_time if "load_time" in device.keys.given else 0.0
        self._shrink = 0.7  # quickly at first, and slowly once the load time has been found

    def learn(self, *, was_loaded: bool) -> None:
        """Take in whether the first look found the sound."""
        if was_loaded:
            self.seconds = max(self._least, self.seconds * self._shrink)
        else:
            self.seconds = self.seconds * 1.3 + 0.005
            self._shrink = 0.98


def _is_same(block: Block, one: bytes, other: bytes) -> bool:
    """A value that can only be read may change by itself, and shows no load."""
    if one == other:
        return True
    own = [row for row in block.spec.ignored if row.readonly]
    return without(one, own) == without(other, own)


class Arrivals:
    """Follows one sound after another into an edit buffer: `mark`, then the program change, then `wait`."""

    def __init__(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        self._instrument = snapshot.session.instrument
        self._timer = LoadTimer(snapshot.session.device)
        self._to_mark_last = self._to_mark_others = _FIRST_MARKED  # for so many more sounds
        self._to_read_twice = 1  # the first sound shows whether a block may change a second time
        self._faults = self._instrument.profile.faults
        self._old: Image = {}  # the sound before
        self._before: Image = {}  # the same with its marks
        self._watched: list[Block] = []  # the last block; or all, where the buffer is not loaded and so is silent
        self._others: list[Block] = []  # those that can take a mark
        self._marks: Image = {}  # theirs, as far as they have one
        self._is_last_marked = False
        self._has_tried_overlap = False
        self.saw_a_load = False  # in the last `wait`

    @property
    def may_be_late(self) -> bool:
        """Whether the last `wait` saw no load, though even the very same sound would have shown."""
        return not self.saw_a_load and (self._is_last_marked or not self._old)

    def mark(self, blocks: list[Block], *, is_retry: bool) -> None:
        """Get these blocks of the buffer ready to show a load."""
        snapshot = self._snapshot
        if is_retry:  # a mark that stayed may be the new sound's own value, or lie in a block that no load replaces
            stayed = self._unchanged(list(self._marks))
            VerifiedWrite(snapshot, {b: same_bytes_of(self._old[b], self._marks[b]) for b in stayed}).run()
        self._old = snapshot.read(blocks)
        self._watched = list(self._old)[-1:] or blocks
        self._others = [block for block in list(self._old)[:-1] if has_fine_value(snapshot.session.device, block)]
        self._is_last_marked = bool(self._old) and (is_retry or self._to_mark_last > 0)
        last = self._watched if self._is_last_marked else []
        last_mark = mark_unchecked(snapshot, last)
        marks_others = not self._marks if is_retry else self._to_mark_others > 0  # a retry goes the other way
        self._marks = self._mark_others(checking=last) if marks_others else {}
        VerifiedWrite(snapshot, last_mark).run()
        self._before = merged(self._old, self._marks) | snapshot.read(last)

    def _mark_others(self, checking: list[Block]) -> Image:
        """Mark the other blocks while the last one is read back. The first time shows whether the unit hears that."""
        profile = self._instrument.profile
        marks = mark_unchecked(self._snapshot, self._others, checking if profile.overlaps else [])
        if checking and profile.overlaps and not self._has_tried_overlap:
            self._has_tried_overlap = True
            trial = VerifiedWrite(self._snapshot, dict(itertools.islice(marks.items(), 2)))
            if any(map(trial.differs, trial.wanted)):
                profile.stop_overlapping()
        return marks

    def _unchanged(self, blocks: list[Block]) -> list[Block]:
        """Return the blocks that hold what they did. Silence is no change, as a unit may not answer while it loads."""
        now = self._snapshot.read(blocks)
        return [b for b in blocks if b not in now or _is_same(b, now[b], self._before.get(b, b""))]

    def _look(self, blocks: list[Block]) -> list[Block]:
        self._snapshot.forget(blocks)
        return self._unchanged(blocks)

    def _keep_looking(self, blocks: list[Block], *, for_all: bool) -> list[Block]:
        """Look until all of the blocks have changed, or any, or the longest load is over. Returns the unchanged."""
        instrument = self._instrument
        is_last_look = False
        while blocks and not is_last_look:
            instrument.link.wait(_POLL)
            is_last_look = instrument.link.now() >= instrument.loading_until
            unchanged = self._look(blocks)
            if unchanged != blocks:
                instrument.expect_load()  # a unit that is still at work gets its time anew
                is_last_look = not for_all
            blocks = unchanged
        return blocks

    def _await_watched(self) -> None:
        instrument = self._instrument
        profile = instrument.profile
        began = instrument.link.now()
        unhurried = instrument.device.load_time if profile.faults else 0  # the unit may be deaf while it loads
        instrument.link.wait(max(unhurried, self._timer.seconds))
        instrument.expect_load()
        if self._look(self._watched) != self._watched:
            self._timer.learn(was_loaded=True)
        elif self._keep_looking(self._watched, for_all=False) != self._watched:
            self._timer.learn(was_loaded=False)
            profile.longest_load = max(profile.longest_load, 1.5 * (instrument.link.now() - began))

    def wait(self, blocks: list[Block], beside: list[Block]) -> bool:
        """Return whether the whole sound came. The snapshot then has it, and the blocks `beside` it as they are now."""
        self._await_watched()
        self._snapshot.read([*self._others, *beside, *blocks])  # so the blocks of a few switches come last
        now = self._snapshot.read(blocks)
        unchanged = self._unchanged(list(now))
        self.saw_a_load = len(unchanged) < len(now)
        if not self.saw_a_load:
            return False
        late = [block for block in unchanged if block in self._watched or block in self._others]
        if any(block in self._watched for block in late):
            self._instrument.expect_load()  # it has begun
        stayed = self._keep_looking(late, for_all=True)
        if any(block in self._marks or block in self._watched for block in stayed):
            return False
        switches = [block for block in unchanged if block not in late] if late else []
        is_regular = self._look(switches) == switches and stayed == late and now.keys() == self._old.keys()
        self._read_again_if_in_doubt(blocks, is_regular=is_regular)
        self._to_mark_last = self._still_to_mark(self._to_mark_last, self._watched)
        self._to_mark_others = self._still_to_mark(self._to_mark_others, self._others)
        return True

    def _still_to_mark(self, count: int, blocks: list[Block]) -> int:
        is_shared = any(self._snapshot.known.get(block, b"") == self._old.get(block) for block in blocks)
        return _MARKED_AFTER_SHARING if is_shared else max(0, count - 1)

    def _read_again_if_in_doubt(self, blocks: list[Block], *, is_regular: bool) -> None:
        """Read until two passes agree, for a while after a fault or an irregular load.

        A faulty line may have lost a mark, a block that came late may change again, and a silent one had no mark.
        """
        faults = self._instrument.profile.faults
        if not is_regular or faults > self._faults:
            self._to_read_twice = max(self._to_read_twice, _READ_TWICE_AFTER_DOUBT if self._old else 1)
        self._faults = faults
        if self._to_read_twice:
            first = self._snapshot.read(blocks)
            last, _ = await_agreement(self._snapshot, blocks, lambda _: True, first)
            self._to_read_twice = self._to_read_twice - 1 if steady(last) == steady(first) else _READ_TWICE_AFTER_DOUBT
