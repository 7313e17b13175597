"""Noticing that a unit is deaf for a while after each write, and learning how long to rest."""

import itertools
from typing import NamedTuple

from roland_cli.memory.image import Image
from roland_cli.memory.packets import cut
from roland_cli.midi.transfer.link_profile import LONGEST_GAP, WRITES
from roland_cli.session import Session
from roland_cli.sysex.numbers import wire_time


class _Message(NamedTuple):
    kind: str  # of the write
    length: int
    heard: bool


def _looks_deaf(messages: list[_Message]) -> bool:
    """A deaf unit misses the message after nearly each one that it heard. A bad cable loses them here and there."""
    after_heard = [later.heard for earlier, later in itertools.pairwise(messages) if earlier.heard]
    lost = sum(not message.heard for message in messages)
    return lost >= 2 and after_heard.count(False) >= max(1, 2 * after_heard.count(True))


class Pace:
    """Learns from each round of a write whether the unit needs a longer rest after a message."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._profile = session.instrument.profile
        self._on_trial: dict[str, float] = {}  # gaps that were lengthened for the last round, as they were before
        self._learnt: set[str] = set()

    def _messages(self, sent: Image, before: Image, after: Image) -> list[_Message]:
        """Those of the messages that should have changed something."""
        device = self._session.device
        messages = []
        for block, data in sent.items():
            kind = self._profile.kind_of_write(block, data)
            for address, packet in cut(device, block, data):
                span = slice(address - block.address, address - block.address + len(packet))
                if block in after and before[block][span] != packet:
                    heard = after[block][span] != before[block][span]
                    messages.append(_Message(kind, len(packet) + device.protocol.overhead, heard))
        return messages

    def _lengthen(self, messages: list[_Message]) -> None:
        """The unit heard again no later than the message after the longest run of lost ones."""
        gaps = self._profile.gaps
        needed: dict[str, float] = {}
        cause = ""
        elapsed = 0.0
        for message, following in itertools.pairwise(messages):
            if message.heard:
                cause = message.kind
                elapsed = 0.0
            elapsed += wire_time(message.length) + gaps[message.kind]
            if cause and not following.heard:
                until_the_next = elapsed + wire_time(following.length) + gaps[following.kind]
                needed[cause] = max(needed.get(cause, 0), until_the_next)
        for kind, seconds in needed.items():
            self._on_trial[kind] = gaps[kind]
            gaps[kind] = max(gaps[kind], min(LONGEST_GAP, round(seconds + 0.005, 2)))

    def learn(self, sent: Image, before: Image, after: Image) -> None:
        """Judge one round of writing. A longer gap is kept only if messages that were lost get through with it."""
        messages = self._messages(sent, before, after)
        if any(message.heard for message in messages):
            self._learnt |= {kind for kind, gap in self._on_trial.items() if self._profile.gaps[kind] > gap}
            for kind in self._on_trial.keys() & self._learnt:
                self._profile.remember_gap(kind)
        else:
            self._profile.gaps |= self._on_trial
        self._on_trial = {}
        if _looks_deaf(messages):
            self._lengthen(messages)

    def report(self) -> None:
        """Tell the user of each longer gap that this write has learnt."""
        for kind in sorted(self._learnt):
            self._session.reporter.note(
                f"The {self._session.device.name} is deaf for a while after {WRITES[kind]}. From now on, roland leaves "
                f"a gap of {self._profile.gaps[kind] * 1000:.0f} ms after each. --gap sets another."
            )
        self._learnt = set()
