"""Using both directions of a cable at once: replies come in while writes go out."""

from collections import deque

from roland_cli.midi.transfer.requester import Requester
from roland_cli.registry.tree import Block

_OPEN_REQUESTS = 2  # as in any read: one is being answered, and one waits
_SOON = 12  # requests

Paced = tuple[bytes, float]  # a message, and the seconds of silence after it


class Duplex:
    """Sends writes, with requests spread evenly between them. Nothing is asked for twice, and nothing is sent twice.

    The link keeps the rest after each write, so a request never goes out within it.
    """

    def __init__(self, requester: Requester) -> None:
        self._requester = requester
        self._open: deque[Block] = deque()
        self._answered = 0
        self._has_lost = False  # whether a request got no answer at all

    @property
    def has_failed(self) -> bool:
        """Whether a request was lost so soon that overlapping is the likely cause, and not the cable."""
        return self._has_lost and self._answered < _SOON

    def _await_oldest(self) -> None:
        block = self._open.popleft()
        replies = self._requester.replies
        following = self._open[0] if self._open else None
        if not replies.answers[block] and not (following and replies.heard[following]):
            self._requester.await_reply(block, following)
        self._has_lost = self._has_lost or not replies.heard[block]
        self._answered += not self._has_lost

    def _ask(self, block: Block) -> None:
        """After a loss, no more is asked: the unit may be one that cannot do two things at once."""
        if len(self._open) == _OPEN_REQUESTS:
            self._await_oldest()
        if not self._has_lost:
            self._requester.ask([block])
            self._open.append(block)

    def run(self, writes: list[Paced], blocks: list[Block]) -> None:
        """Send the writes and request the blocks. Those that came whole are then in the requester's replies."""
        asked = 0
        for number, (message, rest) in enumerate(writes, 1):
            while asked < len(blocks) * number / len(writes):
                self._ask(blocks[asked])
                asked += 1
            self._requester.link.send(message, rest)
            self._requester.restart_silence()
        while self._open:
            self._await_oldest()
