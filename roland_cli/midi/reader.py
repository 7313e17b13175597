"""Reading blocks from an instrument: one request ahead, and asking again for what does not come whole."""

from roland_cli.errors import InstrumentError, NoAnswerError, some
from roland_cli.memory.image import Image
from roland_cli.memory.interface import OnBlock
from roland_cli.midi.link import Link
from roland_cli.midi.replies import Replies
from roland_cli.midi.system import TRY_SIM
from roland_cli.registry.device import Device
from roland_cli.registry.specs import BlockSpec
from roland_cli.registry.tree import Block, Item
from roland_cli.sysex.numbers import wire_time

DEAD = 2.4  # seconds of silence after which the instrument is taken to be gone
PATIENCE, MOST_PATIENCE = 0.2, 1.0  # seconds for a reply to start; it grows if replies come late
TRIES = 10
SPAN_AFTER = 4  # silent tries before the whole item is asked for
PROBES = 5  # silent tries before an item counts as not loaded; twice as many on a line that has shown faults
MOST_FAILED_ITEMS = 3
CHECKLIST = "Check that it is on, both cables (out to in, and in to out), its device ID, and that it receives SysEx."
SUSPECT_CABLE = "Suspect the cable: cheap USB-MIDI interfaces garble long SysEx. `roland ports --test` checks one."


class Reader:
    def __init__(self, link: Link, device: Device, device_id: int, one_at_a_time: bool, request_gap: float) -> None:
        self._link, self._device, self._device_id = link, device, device_id
        self._polite, self._request_gap = one_at_a_time, request_gap
        self.ahead = not one_at_a_time
        self.replies = Replies(device, device_id)
        self.silent_since: float | None = None  # set if the instrument was already silent before the first read
        self._sizes: dict[BlockSpec, int] = {}  # which of several sizes this unit has
        self._presence: dict[Item, bool] = {}
        self._span_only: set[str] = set()
        self._patience = PATIENCE
        self._strikes = self._faults = 0
        self._heard = link.now()

    def _size(self, block: Block, attempt: int = 0) -> int:
        """The largest size is tried first, since a unit may answer a request that is too small."""
        sizes = sorted(block.spec.sizes, reverse=True)
        return self._sizes.get(block.spec) or sizes[attempt // 2 % len(sizes)]

    def _ask(self, blocks: list[Block], attempt: int = 0) -> None:
        size = blocks[-1].address + self._size(blocks[-1], attempt) - blocks[0].address
        request = self._device.protocol.request(self._device_id, blocks[0].address, size)
        self._link.ask(request, self._request_gap)
        for block in blocks:
            self.replies.expect(block, self._size(block, attempt), self._link.now())

    def _await(self, blocks: list[Block], overtaken_by: Block | None = None) -> bool:
        """Listen until the blocks are whole, time runs out, or the answer to a later request shows that none comes."""
        link, replies, device = self._link, self.replies, self._device
        packet = min(max(block.spec.size for block in blocks), device.packet) + device.protocol.overhead
        wait = wire_time(packet * 3 // 2 + 2 * device.protocol.overhead) + device.gap + self._patience
        deadline, doubted, surplus = link.now() + wait, replies.doubted.get(blocks[-1]), replies.surplus
        limit = deadline + wait * sum(1 + block.spec.size // 64 for block in blocks)
        while blocks[-1] not in replies.whole and replies.doubted.get(blocks[-1]) is doubted:
            frame = link.receive(min(deadline, limit, max(self._heard + DEAD, link.now() + 0.1)))
            touched = replies.take(frame, link.now()) if frame else []
            if touched:
                self._heard = link.now()
            if not frame or overtaken_by in touched or link.now() > min(deadline, limit) + wait:
                break
            if any(block in blocks for block in touched):
                deadline = link.now() + wait
        if replies.surplus > surplus:
            self._patience = min(MOST_PATIENCE, self._patience * 1.5)
        if link.now() >= self._heard + DEAD:
            raise self._dead()
        whole = all(block in replies.whole for block in blocks)
        if whole:
            self._sizes.update({block.spec: len(replies.whole[block]) for block in blocks})
        return whole

    def _dead(self) -> InstrumentError:
        where = f"the {self._device.name} on {self._link.port.name} (device ID {self._device_id + 1})"
        if self.replies.damaged + len(self._link.unfinished()) > 2:
            return InstrumentError(f"The replies of {where} arrive damaged. {SUSPECT_CABLE}")
        if self._link.port.advice:
            return NoAnswerError(f"No answer from {where}. {self._link.port.advice}")
        echo = " Only our own messages come back: this port is a loop." if self._link.echoes else ""
        return NoAnswerError(f"No answer from {where}.{echo} {CHECKLIST} {TRY_SIM}")

    def _fetch(self, block: Block, attempt: int = 0) -> bool:
        """A whole reply that is doubted is no failure, so that is asked for again at once."""
        for _ in range(2 * TRIES):
            doubted = self.replies.doubted.get(block)
            self._ask([block], attempt)
            if self._await([block]) or self.replies.doubted.get(block) is doubted:
                break
        return block in self.replies.whole

    def _span(self, item: Item, attempt: int) -> bool:
        """Ask for a whole item. A short packet would shift all that follows, so it counts only if all of it comes."""
        replies = self.replies
        earlier = {block: replies.whole.pop(block) for block in item.blocks if block in replies.whole}
        replies.spanning = True
        try:
            self._ask(item.blocks, attempt)
            whole = self._await(item.blocks)
        finally:
            replies.spanning = False
        if not whole:
            for block in item.blocks:
                replies.whole.pop(block, None)
            replies.whole.update(earlier)
        return whole

    def _alive(self, silent: Block) -> bool:
        """Ask for a block that always answers. Replies come in order, so this also ends the wait for `silent`."""
        fence = self._device.sure_block
        if fence is silent:
            return False
        earlier = self.replies.whole.pop(fence, None)
        answered = self._fetch(fence)
        if earlier is not None:
            self.replies.whole.setdefault(fence, earlier)
        return answered

    def _insist(self, block: Block) -> str:
        """Ask until the block comes. Returns what went wrong if it does not."""
        item, replies, heard = block.item, self.replies, False
        for attempt in range(TRIES):
            damaged = replies.damaged
            by_span = item.layout.name in self._span_only or (attempt == SPAN_AFTER and not heard)
            if by_span and len(item.blocks) > 1 and self._span(item, attempt):
                if attempt == SPAN_AFTER and not self._faults:
                    self._span_only.add(item.layout.name)
            elif block not in replies.whole:
                self._fetch(block, attempt)
            if block in replies.whole:
                self._faults += heard or (attempt > 0 and len(block.spec.sizes) == 1 and not by_span)
                return ""
            heard = replies.unfinished(block) or replies.damaged > damaged or heard
            if attempt == SPAN_AFTER and not self._polite:
                self._alive(block)
        if heard:
            return f"The replies for {block.path} arrive damaged or with the wrong length. {SUSPECT_CABLE}"
        return f"The {self._device.name} answers, but not for {block.path}. Its mode or firmware may lack it."

    def _answers(self, block: Block) -> bool:
        """Whether an item that may be silent is there."""
        replies, silences = self.replies, 0
        for attempt in range(3 * TRIES):
            damaged = replies.damaged
            if attempt and not self._polite:
                self._ask([block], attempt)
                alive = self._alive(block)
            else:
                alive = self._fetch(block, attempt) or not self._polite or self._alive(block)
            if block in replies.whole or block in replies.doubted or replies.unfinished(block):
                self._faults += attempt > 0 and len(block.spec.sizes) == 1
                return True
            if alive and replies.damaged == damaged:
                silences += 1
            else:
                self._faults += 1
            if silences >= (2 * PROBES if self._faults else 2 if block.item.area.preset else PROBES):
                return False
        return True  # too many faults to tell; insisting will name them

    def _loaded(self, block: Block) -> bool:
        item, known = block.item, self._presence
        if item not in known:
            known[item] = self._answers(block)
            partner = self._device.partners.get(item)
            if partner and not known[item]:
                if partner not in known:
                    known[partner] = self._answers(min(partner.blocks, key=lambda block: block.spec.size))
                known[item] = not known[partner]  # both silent is a failure, which insisting reports
        return known[item]

    def _plain(self, block: Block) -> bool:
        """Whether one request of a known size should bring the block."""
        sized = len(block.spec.sizes) == 1 or block.spec in self._sizes
        present = self._presence.get(block.item, not self._device.may_be_silent(block.item))
        return sized and present and block.item.layout.name not in self._span_only and block not in self.replies.whole

    def _stream(self, block: Block, following: Block | None, asked: bool) -> bool:
        """Wait for one block with the request for the next on its way. Returns whether that request is still open."""
        if not asked:
            self._ask([block])
        ahead = following if following and self.ahead and self._plain(following) else None
        if ahead:
            self._ask([ahead])
        if self._await([block], ahead):
            self._strikes = max(0, self._strikes - 1)
            return ahead is not None
        if block not in self.replies.doubted:
            self._faults += bool(asked or ahead)
            self._strikes += 4 if asked or ahead else 0
            self.ahead = self.ahead and self._strikes < 8  # it ignores requests while it is answering
        if ahead:
            self._await([ahead])
        return False

    def read(self, blocks: list[Block], on_block: OnBlock) -> Image:
        link, replies = self._link, self.replies
        link.wait()
        for frame in link.arrived(0):
            replies.take(frame, link.now())
        replies.new_round()
        self._presence.clear()
        self._heard, self.silent_since = link.now() if self.silent_since is None else self.silent_since, None
        failed: dict[Item, str] = {}
        image, asked = {}, False
        for block, following in zip(blocks, [*blocks[1:], None], strict=False):
            if block.item in failed or (self._device.may_be_silent(block.item) and not self._loaded(block)):
                continue
            if asked or self._plain(block):
                asked = self._stream(block, following, asked)
            if block not in replies.whole and (fault := self._insist(block)):
                failed[block.item] = fault
                if len(failed) == MOST_FAILED_ITEMS:
                    break
            else:
                image[block] = replies.whole[block]
                on_block(block, image[block])
        for block in [block for block in image if replies.whole.get(block) != image[block]]:  # contradicted since
            if block not in replies.whole and (fault := self._insist(block)):
                failed[block.item] = fault
            else:
                image[block] = replies.whole[block]
        if failed:
            raise InstrumentError(some(failed.values(), MOST_FAILED_ITEMS, "\n"))
        return image
