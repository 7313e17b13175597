"""Which of the things that arrive is a whole, fresh answer to one of our requests.

A reply carries nothing that ties it to a request. So this keeps count of the replies that are still owed for each
block. If N were owed before this read began, they may be out of date, so it takes N + 1 that agree.
"""

import itertools
from typing import NamedTuple

from roland_cli.memory.image import Image
from roland_cli.memory.packets import spread
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block
from roland_cli.sysex.framing import Frame
from roland_cli.sysex.messages import DT1

LATEST = 5.0  # seconds after which a reply is no longer expected


class _Debt(NamedTuple):
    since: float
    round: int
    echo: bytes | None


class Replies:
    def __init__(self, device: Device, device_id: int) -> None:
        self._device, self._device_id = device, device_id
        self._debts: dict[Block, list[_Debt]] = {}
        self._round = 0
        self.spanning = False  # whether a packet may cross from one block into the next
        self.new_round()

    def new_round(self) -> None:
        self._round += 1
        self.whole: Image = {}
        self.doubted: Image = {}  # whole, but perhaps out of date or an echo
        self.damaged = 0
        self.surplus = 0  # second answers to a request that was repeated
        self._sizes: dict[Block, int] = {}
        self._partial: Image = {}
        self._seen: dict[Block, list[bytes]] = {}
        self._stale: dict[Block, int] = {}  # how many replies may be from before this round

    def expect(self, block: Block, size: int, now: float) -> None:
        self._sizes[block] = size
        self.may_come(block, now)

    def may_come(self, block: Block, now: float, echo: bytes | None = None) -> None:
        self._debts.setdefault(block, []).append(_Debt(now, self._round, echo))

    def unfinished(self, block: Block) -> bool:
        """Whether a part of the block came, which is then thrown away."""
        return self._partial.pop(block, None) is not None

    def take(self, frame: Frame, now: float) -> list[Block]:
        """Use a frame, and return the blocks that it had bytes for."""
        protocol, raw = self._device.protocol, frame.data
        if not protocol.owns(raw) or raw[2] != self._device_id or raw[3 + len(protocol.model_id)] != DT1:
            self.damaged += bool(frame.fault)
            return []
        try:
            message = None if frame.fault else protocol.parse(raw)
        except ValueError:
            message = None
        pieces = list(spread(self._device, message.address, message.data)) if message else []
        known = [(block, offset, piece) for block, offset, piece in pieces if block]
        if not message or (len(pieces) > 1 and (len(known) < len(pieces) or not self.spanning)):
            self.damaged += 1
            return []
        for block, offset, piece in known:
            self._join(block, offset, piece, now)
        return [block for block, _, _ in known]

    def _join(self, block: Block, offset: int, piece: bytes, now: float) -> None:
        data = self._partial.get(block, b"") if offset else b""
        if offset == len(data):
            data = self._partial[block] = data + piece
            if len(data) == self._sizes.get(block) or (block not in self._sizes and len(data) in block.spec.sizes):
                self._settle(block, self._partial.pop(block), now)
        elif data[offset : offset + len(piece)] != piece:  # unless it came twice, a packet is missing or short
            self._partial[block] = b""

    def _settle(self, block: Block, data: bytes, now: float) -> None:
        debts = self._debts[block] = [debt for debt in self._debts.get(block, []) if now - debt.since < LATEST]
        if block not in self._sizes:  # unasked. It may be a duplicate, so it pays no debt but that of an echo.
            self._debts[block] = [debt for debt in debts if debt.echo != data]
            return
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
            self._stale[block], self.doubted[block] = max(stale, 1), data
