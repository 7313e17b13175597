"""Which of the things that arrive is a whole, fresh answer to one of our requests.

A reply carries nothing that ties it to a request. So this keeps count of the replies that are still owed for each
block. If N were owed before this read began, they may be out of date, so it takes N + 1 that agree.
"""

import itertools
from collections import Counter
from typing import NamedTuple

from roland_cli.memory.image import HOLE, Image, put
from roland_cli.memory.packets import continues, spread
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block
from roland_cli.sysex.framing import Frame
from roland_cli.sysex.messages import DT1, Message

LATEST = 5.0  # seconds after which a reply is no longer expected


class _Debt(NamedTuple):
    since: float
    round: int
    echo: bytes | None


class Replies:
    """Joins incoming packets into blocks, and counts the older replies that may still be on their way."""

    def __init__(self, device: Device, device_id: int) -> None:
        self._device = device
        self._device_id = device_id
        self._debts: dict[Block, list[_Debt]] = {}
        self._round = 0
        self.spanning = False  # whether a packet may cross from one block into the next
        self.new_round()

    def new_round(self) -> None:
        """Forget the replies so far, but not those that may still come."""
        self._round += 1
        self.whole: Image = {}
        self.doubted: Image = {}  # whole, but perhaps out of date or an echo
        self.damaged = 0
        self.surplus = 0  # second answers to a request that was repeated
        self._sizes: dict[Block, int] = {}
        self.heard: Counter[Block] = Counter()  # packets
        self.answers: Counter[Block] = Counter()  # whole replies, believed or not
        self.partial: Image = {}  # replies that are not whole yet
        self.filling: set[Block] = set()  # those of them whose missing values have been asked for
        self.samples: dict[Block, list[int]] = {}  # for blocks whose size is being found out, each reply's length
        self._last: tuple[Block, int] | None = None  # the block of the last packet, and where that ended
        self._seen: dict[Block, list[bytes]] = {}
        self._stale: dict[Block, int] = {}  # how many replies may be from before this round

    def expect(self, block: Block, size: int, now: float) -> None:
        """Note that a block has just been requested with this size."""
        self._sizes[block] = size
        self.may_come(block, now)

    def may_come(self, block: Block, now: float, echo: bytes | None = None) -> None:
        """Note that a message for a block may arrive: a reply, or with `echo` our own write."""
        self._debts.setdefault(block, []).append(_Debt(now, self._round, echo))

    def take(self, frame: Frame, now: float) -> list[Block]:
        """Use a frame, and return the blocks that it had bytes for."""
        protocol = self._device.protocol
        raw = frame.data
        if not protocol.owns(raw) or raw[2] != self._device_id or raw[3 + len(protocol.model_id)] != DT1:
            self.damaged += bool(frame.fault)
            return []
        try:
            message = None if frame.fault else protocol.parse(raw)
        except ValueError:
            message = None
        pieces = self._pieces(message) if message else []
        known = [(block, offset, piece) for block, offset, piece in pieces if block]
        if not message or (len(pieces) > 1 and (len(known) < len(pieces) or not self.spanning)):
            self.damaged += 1
            return []
        for block, offset, piece in known:
            self._join(block, offset, piece, now)
        return [block for block, _, _ in known]

    def _pieces(self, message: Message) -> list[tuple[Block | None, int, bytes]]:
        if self._last and continues(self._device, *self._last, message.address, message.data):
            return [(*self._last, message.data)]
        return list(spread(self._device, message.address, message.data))

    def _join(self, block: Block, offset: int, piece: bytes, now: float) -> None:
        self.heard[block] += 1
        self._last = block, offset + len(piece)
        data = self.partial.get(block, b"") if offset else b""
        there = data[offset : offset + len(piece)]
        if offset >= len(data) or (block in self.filling and there == HOLE * len(piece)):
            data = self.partial[block] = put(data, offset, piece)
        elif there != piece:  # unless it came twice, it belongs to another reply
            data = self.partial[block] = b""
        if not offset:
            self.filling.discard(block)
        if block in self.samples:
            self._sample(block, offset, data)
        elif HOLE not in data and len(data) in self._lengths(block):
            self._settle(block, self.partial.pop(block), now)

    def _lengths(self, block: Block) -> list[int]:
        return [self._sizes[block]] if block in self._sizes else block.spec.sizes

    def _sample(self, block: Block, offset: int, data: bytes) -> None:
        lengths = self.samples[block]
        if offset and lengths:
            lengths.pop()  # this packet makes that reply longer
        lengths.append(0 if HOLE in data else len(data))

    def _settle(self, block: Block, data: bytes, now: float) -> None:
        debts = self._debts[block] = [debt for debt in self._debts.get(block, []) if now - debt.since < LATEST]
        if block not in self._sizes:  # unasked. It may be a duplicate, so it pays no debt but that of an echo.
            self._debts[block] = [debt for debt in debts if debt.echo != data]
            return
        self.answers[block] += 1
        stale = self._stale.setdefault(block, sum(debt.round != self._round for debt in debts))
        if block not in self.whole:
            (seen := self._seen.setdefault(block, [])).append(data)
            (self.whole if debts and seen.count(data) > stale else self.doubted)[block] = data
            # The rest keep the older times, or a reply that was lost would be owed for ever.
            self._debts[block] = [new._replace(since=old.since) for old, new in itertools.pairwise(debts)]
        elif self.whole[block] == data:
            self.surplus += bool(debts)
        else:  # one of the two is not what it seems, and only new answers can settle it
            del self.whole[block], self._sizes[block], self._seen[block]
            self._stale[block] = max(stale, 1)
            self.doubted[block] = data
