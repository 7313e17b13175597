"""Finding out how long a block is on this unit, where the map lists several sizes or the reply is longer than all."""

from collections import Counter

from roland_cli.midi.transfer.link_profile import Size
from roland_cli.midi.transfer.requester import Requester, largest_first
from roland_cli.registry.tree import Block

CONFIRMATIONS = 6  # of a shorter size; twice as many on a line that has shown faults
_MOST_ROUNDS = 30


def _is_sure(requester: Requester, block: Block, lengths: Counter[int], length: int) -> bool:
    if length > block.spec.size:
        return lengths[length] >= 2  # a byte may have crept into one reply
    if lengths[max(lengths)] == 1 and max(lengths) > block.spec.size and lengths.total() < 4:
        return False  # that may be the true length
    if length == block.spec.size:
        return True
    # Silence to the larger requests may be chance, and a shorter size would cut the end off every sound.
    return lengths[length] >= CONFIRMATIONS * (2 if requester.profile.faults else 1)


class SizeFinder:
    """Tries a block's possible sizes on the unit, the largest first."""

    def __init__(self, requester: Requester) -> None:
        self._requester = requester
        self._asked: dict[tuple[Block, int], int] = {}  # the request that brought each length
        self._rounds: Counter[Block] = Counter()

    def _round(self, block: Block, singly: bool) -> bool:
        """Ask in every size, largest first. Returns whether anything came."""
        requester = self._requester
        samples = self._requester.replies.samples[block]
        count = len(samples)
        sizes = largest_first(block)
        self._rounds[block] += 1
        for size in sizes:
            requester.request(block.address, size)
            if singly or size == sizes[-1]:
                if not requester.listen([block], lambda: len(samples) > count):
                    continue
                if samples[-1] >= requester.device.packet:
                    requester.listen([block], lambda: False)  # more packets may follow
                if singly:
                    self._asked[block, samples[-1]] = size
                return True
        return False

    def _finish(self, block: Block, length: int) -> None:
        """A unit may answer every size. Those replies must all be in before a later read could take one as fresh."""
        requester = self._requester
        rounds = self._rounds.pop(block)
        requests = rounds if requester.is_alive(block) else rounds * len(block.spec.sizes)
        for _ in range(requests - requester.replies.samples.pop(block).count(length)):
            requester.replies.may_come(block, requester.link.now())

    def find(self, block: Block, attempt: int) -> bool:
        """Request a block to learn its size, and return whether that is now known.

        What was heard so far counts in the next attempt too.
        """
        requester = self._requester
        spec = block.spec
        samples = requester.replies.samples.setdefault(block, [])
        for _ in range(_MOST_ROUNDS):
            # Only a request that goes alone shows which size a longer reply answers.
            singly = not requester.profile.ahead or attempt % 2 == 1 or max(samples, default=0) > spec.size
            if not self._round(block, singly):
                return False
            lengths = Counter(samples)
            likely = [n for n, count in lengths.items() if n in spec.sizes or (n > spec.size and count > 1)]
            if likely and _is_sure(requester, block, lengths, length := max(likely)):
                asked = length if length in spec.sizes else self._asked.get((block, length), spec.size)
                requester.profile.sizes[spec] = Size(asked, length)
                self._finish(block, length)
                return True
        return False
