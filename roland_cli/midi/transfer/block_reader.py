"""Reading blocks from an instrument: one request ahead, and asking again for what does not come whole."""

import enum

from roland_cli.errors import InstrumentError, join_truncated
from roland_cli.memory.image import Image
from roland_cli.memory.interface import OnBlock, SilentError
from roland_cli.midi.ports.link import Link
from roland_cli.midi.transfer.duplex import Duplex, Paced
from roland_cli.midi.transfer.holes import missing_rows, shape_of, with_holes
from roland_cli.midi.transfer.link_profile import LinkProfile
from roland_cli.midi.transfer.requester import CHECKLIST, SUSPECT_CABLE, Requester
from roland_cli.midi.transfer.sizes import SizeFinder
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block, Item

__all__ = ["CHECKLIST", "BlockReader"]

TRIES = 10
PROBES = 5  # silent tries before a block counts as not there; twice as many on a line that has shown faults
MOST_DAMAGED_ITEMS = 3


class _Fault(enum.Enum):
    SILENT = enum.auto()
    DAMAGED = enum.auto()


class _Found:
    """What one read has brought so far."""

    def __init__(self, on_block: OnBlock) -> None:
        self.on_block = on_block
        self.image: Image = {}
        self.silent: list[Block] = []
        self.silent_items: set[Item] = set()  # the rest of their blocks is not asked for
        self.damaged: dict[Item, Block] = {}


def _smallest_block(item: Item) -> Block:
    return min(item.blocks, key=lambda block: block.spec.size)


class BlockReader:
    """Requests blocks from an instrument, and asks again for those that are lost or damaged."""

    def __init__(self, link: Link, device: Device, device_id: int, profile: LinkProfile) -> None:
        self._device = device
        self._profile = profile
        self._requester = Requester(link, device, device_id, profile)
        self.replies = self._requester.replies
        self._size_finder = SizeFinder(self._requester)
        self.silent_since: float | None = None  # set if the instrument was already silent before the first read
        self._loaded: dict[Item, bool] = {}
        self._silent_areas: set[str] = set()
        self._short_replies: Image = {}
        self._strikes = 0

    def _fill_holes(self, block: Block) -> bool:
        """Ask for the values that a reply left out. Only a reply that came the same way twice is trusted so far."""
        requester = self._requester
        replies = self.replies
        spec = block.spec
        reply = replies.partial.get(block, b"")
        data = with_holes(spec, reply, requester.size(block).answered) if reply else None
        repeated = self._short_replies.get(block) == reply
        self._short_replies[block] = reply
        if not data or not (repeated or self._profile.holes.get(spec) == shape_of(reply)):
            return False
        answers = replies.answers[block]
        replies.partial[block] = data
        replies.filling.add(block)
        for row in missing_rows(spec, data):
            heard = replies.heard[block]
            requester.request(block.address + row.offset, row.kind.size)
            if not requester.listen([block], lambda: replies.heard[block] > heard):  # noqa: B023 (it is called at once)
                replies.may_come(block, requester.link.now())
                break
        replies.filling.discard(block)
        if replies.answers[block] > answers:
            self._profile.holes[spec] = shape_of(reply)
        return replies.answers[block] > answers

    def _ask_alone(self, block: Block, attempt: int) -> bool:
        """Returns whether a whole reply came, believed or not."""
        requester = self._requester
        replies = self.replies
        longer = len(replies.partial.pop(block, b"")) > requester.size(block).answered
        measuring = longer or block in replies.samples or not requester.knows_size(block)
        if measuring and not self._size_finder.find(block, attempt):
            return False
        answers = replies.answers[block]
        usual_holes = self._profile.holes.get(block.spec)

        def whole() -> bool:
            return block in replies.whole or replies.answers[block] > answers

        requester.ask([block])
        requester.listen([block], lambda: whole() or shape_of(replies.partial.get(block, b"")) == usual_holes)
        return whole() or self._fill_holes(block)

    def _ask_by_span(self, block: Block, attempt: int) -> bool:
        """Ask for a whole item. A short packet would shift all that follows, so it counts only if all of it comes."""
        replies = self.replies
        blocks = block.item.blocks
        earlier = {other: replies.whole.pop(other) for other in blocks if other in replies.whole}
        answers = {other: replies.answers[other] for other in blocks}
        for other in blocks:
            replies.samples.pop(other, None)
        replies.spanning = True
        try:
            self._requester.ask(blocks, attempt)
            self._requester.listen(blocks, lambda: replies.answers[blocks[-1]] > answers[blocks[-1]])
        finally:
            replies.spanning = False
        complete = all(replies.answers[other] > count for other, count in answers.items())
        if not complete:
            for other in blocks:
                replies.whole.pop(other, None)
        replies.whole.update(earlier | replies.whole)
        return complete

    def _fetch(self, block: Block, attempt: int, by_span: bool) -> bool:
        """A whole reply that is doubted is no failure, so that is asked for again at once."""
        ask = self._ask_by_span if by_span else self._ask_alone
        for _ in range(3 * TRIES):
            if block in self.replies.whole or not ask(block, attempt):
                break
        return block in self.replies.whole

    def _silences_needed(self, block: Block) -> int:
        """Return how many silences show that a block is not there. A faulty line needs more, and a preset fewer."""
        if self._profile.faults:
            return 2 * PROBES
        return 2 if block.item.area.preset else PROBES

    def _stays_silent(self, block: Block) -> bool:
        """Whether the instrument leaves a block unanswered again and again, while it answers for another."""
        requester = self._requester
        replies = self.replies
        profile = self._profile
        silences = unanswered = 0
        is_first_request = self._device.may_be_silent(block.item) and block.item not in self._loaded
        for attempt in range(3 * TRIES):
            damaged = replies.damaged
            requester.knock(block)
            if (attempt == 0 and is_first_request) or profile.one_at_a_time:
                requester.listen([block], lambda: replies.heard[block] > 0)
            alive = replies.heard[block] > 0 or requester.is_alive(block)
            if replies.heard[block]:
                profile.faults += attempt > 0
                return False
            unanswered += not alive
            if unanswered == 2 and not alive and not silences and self._comes_by_span(block, tries=1):
                return False  # it answers no block alone, not even the one that tells whether it is alive
            if alive and replies.damaged == damaged:
                silences += 1
            else:
                profile.faults += 1
            if silences >= self._silences_needed(block):
                return True
        return False  # too many faults to tell; asking on will name them

    def _comes_by_span(self, block: Block, tries: int) -> bool:
        replies = self.replies
        if len(block.item.blocks) > 1 and any(self._fetch(block, attempt, by_span=True) for attempt in range(tries)):
            heard = replies.heard[block]
            self._requester.knock(block)  # the unit may only have been deaf until now
            if not self._requester.listen([block], lambda: replies.heard[block] > heard):
                self._profile.span_only.add(block.spec)
        return block in replies.whole

    def _insist(self, block: Block) -> _Fault | None:
        """Ask until the block comes. Returns what went wrong if it does not."""
        replies = self.replies
        profile = self._profile
        probe_at = 0 if block.item.area.pattern in self._silent_areas else 1
        for attempt in range(TRIES):
            if attempt == probe_at and not replies.heard[block] and self._stays_silent(block):
                if self._comes_by_span(block, tries=len(block.spec.sizes) * (3 if profile.faults else 1)):
                    return None
                if not replies.heard[block]:
                    return _Fault.SILENT
                profile.span_only.add(block.spec)
            if self._fetch(block, attempt, by_span=block.spec in profile.span_only and attempt % 3 < 2):
                profile.faults += attempt > 0 and block.spec not in profile.holes
                return None
        return _Fault.DAMAGED

    def _is_loaded(self, block: Block) -> bool:
        """Of alternatives, only the loaded one answers. If all are silent, that is a fault, which insisting reports."""
        item = block.item
        known = self._loaded
        if not self._device.may_be_silent(item):
            return True
        if item not in known and len(self._device.alternatives.get(item, [])) > 1 and not self._profile.one_at_a_time:
            self._call_the_roll(block)
        if item not in known:
            known[item] = not self._stays_silent(block)
            if not known[item] and (others := self._device.alternatives.get(item)):
                known[item] = not any(map(known.get, others)) and not any(map(self._answers, others))
        return known[item]

    def _call_the_roll(self, block: Block) -> None:
        """Among three or more alternatives, one answer beside several silences tells which is loaded.

        That is much quicker than proving each silence. Of a pair, one lost request would look the same.
        """
        requester = self._requester
        heard = self.replies.heard
        requester.knock(block)
        if requester.listen([block], lambda: heard[block] > 0):
            self._loaded[block.item] = True
            return
        others = [_smallest_block(item) for item in self._device.alternatives[block.item]]
        for other in others:
            requester.knock(other)
        group = [block, *others]
        if requester.is_alive(block) and sum(heard[each] > 0 for each in group) == 1:
            self._loaded |= {each.item: heard[each] > 0 for each in group}

    def _answers(self, item: Item) -> bool:
        if item not in self._loaded:
            self._loaded[item] = not self._stays_silent(_smallest_block(item))
        return self._loaded[item]

    def _is_plain(self, block: Block) -> bool:
        """Whether one request should bring the block."""
        item = block.item
        profile = self._profile
        there = self._loaded.get(item, not self._device.may_be_silent(item))
        there = there and block.spec not in profile.lacking
        odd = block.spec in profile.span_only or block.spec in profile.holes or item.area.pattern in self._silent_areas
        return there and not odd and self._requester.knows_size(block) and block not in self.replies.whole

    def _stream(self, block: Block, following: Block | None, asked: bool) -> bool:
        """Wait for one block with the request for the next on its way. Returns whether that request is still open."""
        requester = self._requester
        profile = self._profile
        if not asked:
            requester.ask([block])
        ahead = following if following and profile.ahead and self._is_plain(following) else None
        if ahead:
            requester.ask([ahead])
        if requester.await_reply(block, ahead) and block in self.replies.whole:
            self._strikes = max(0, self._strikes - 1)
            return ahead is not None
        if ahead:
            requester.await_reply(ahead)
        return False

    def _strike(self) -> None:
        """A request was lost while another was answered. If that goes on, the unit cannot take two at once."""
        self._strikes += 4
        self._profile.ahead = self._profile.ahead and self._strikes < 8

    @staticmethod
    def _has_answered_like(block: Block, found: _Found) -> bool:
        return any(other.spec is block.spec for other in found.image)

    def _take(self, block: Block, found: _Found) -> None:
        fault = None if block in self.replies.whole else self._insist(block)
        if not fault:
            found.image[block] = self.replies.whole[block]
            found.on_block(block, found.image[block])
            self._requester.note_answer(block)
            self._silent_areas.discard(block.item.area.pattern)
        elif fault is _Fault.DAMAGED:
            found.damaged[block.item] = block
        elif self._profile.may_lack(block) and not self._has_answered_like(block, found):
            self._profile.lacking.add(block.spec)
        else:
            found.silent.append(block)
            self._silent_areas.add(block.item.area.pattern)
            if self._all_silent(block):
                found.silent_items.add(block.item)

    def _read_block(self, block: Block, following: Block | None, was_asked: bool, found: _Found) -> bool:
        """Returns whether the following block has been asked for too."""
        is_plain = self._is_plain(block)
        two_at_once = was_asked or (self._profile.ahead and is_plain and following is not None)
        asked_ahead = (was_asked or is_plain) and self._stream(block, following, was_asked)
        request_was_lost = (was_asked or is_plain) and not self.replies.heard[block]
        self._take(block, found)
        if request_was_lost and block in found.image and block.spec not in self._profile.span_only:
            self._profile.faults += 1
            if two_at_once:
                self._strike()
        return asked_ahead

    def read(self, blocks: list[Block], on_block: OnBlock) -> Image:
        """Request blocks from the instrument, and return those that are there. Each goes to `on_block` as it comes."""
        self._requester.begin(self.silent_since)
        self.silent_since = None
        self._loaded = {}
        self._short_replies = {}
        found = _Found(on_block)
        asked_ahead = False
        for block, following in zip(blocks, [*blocks[1:], None], strict=False):
            was_asked = asked_ahead
            asked_ahead = False
            if block.spec in self._profile.lacking:
                continue
            if block.item in found.silent_items:
                found.silent.append(block)
            elif block.item not in found.damaged and self._is_loaded(block):
                asked_ahead = self._read_block(block, following, was_asked, found)
            if len(found.damaged) == MOST_DAMAGED_ITEMS:
                break
        for block in [block for block, data in found.image.items() if self._was_contradicted(block, data)]:
            del found.image[block]
            self._take(block, found)
        if found.damaged:
            paths = join_truncated(block.path for block in found.damaged.values())
            raise InstrumentError(f"The replies for {paths} arrive damaged or with the wrong length. {SUSPECT_CABLE}")
        if found.silent:
            raise SilentError(self._device.name, found.silent, found.image)
        return found.image

    def read_while_writing(self, blocks: list[Block], writes: list[Paced]) -> tuple[Image, bool]:
        """Request each block once, between writes to others. Returns those that came, and `Duplex.has_failed`."""
        self._requester.begin(None)
        self._loaded = {block.item: True for block in blocks}  # a silence here proves nothing, and is only a loss
        plain = list(filter(self._is_plain, blocks))
        duplex = Duplex(self._requester)
        duplex.run(writes, plain)
        return {block: self.replies.whole[block] for block in plain if block in self.replies.whole}, duplex.has_failed

    def _was_contradicted(self, block: Block, data: bytes) -> bool:
        """A second reply that differs shows that one of the two was a stray, and only new ones can tell which."""
        return self.replies.whole.get(block) != data

    def _all_silent(self, block: Block) -> bool:
        """A unit may lack one block of an item. If a second is silent too, and none has answered, it lacks them all."""
        others = [other for other in block.item.blocks if other is not block]
        if any(self.replies.heard[other] for other in others):
            return False
        return not others or self._stays_silent(others[-1] if others[0].address < block.address else others[0])
