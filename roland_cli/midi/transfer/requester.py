"""Sending a request and listening for its reply, and telling a silent block from a dead instrument."""

from collections import deque
from collections.abc import Callable

from roland_cli.errors import ASK_THE_DOCTOR, InstrumentError, NoAnswerError
from roland_cli.memory.packets import requests
from roland_cli.midi.ports.link import Link
from roland_cli.midi.ports.port_names import TRY_SIM
from roland_cli.midi.transfer.link_profile import MOST_PATIENCE, LinkProfile, Size
from roland_cli.midi.transfer.replies import Replies
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block
from roland_cli.sysex.numbers import wire_time

DEAD = 2.4  # seconds of silence after which the instrument is taken to be gone
CHECKLIST = (
    "Check that it is on, both cables (out to in, and in to out), its device ID, and that it receives SysEx. "
    + ASK_THE_DOCTOR
)
SUSPECT_CABLE = "Suspect the cable: cheap USB-MIDI interfaces garble long SysEx. `roland ports --test` checks one."


def advice_if_mute(device: Device) -> str:
    """Return a sentence to add where a unit does not answer, if many of its kind never do."""
    return " Many never answer, and need --send-only and --port." if device.keys.standard else ""


def largest_first(block: Block) -> list[int]:
    """Return the sizes to request a block with, the largest first.

    A unit may answer a request that is too small, and the end of its block would be lost.
    """
    return sorted(block.spec.sizes, reverse=True)


def _landmarks(device: Device) -> list[Block]:
    """A small block of each area, for asking whether anyone is there. No single area is sure to answer."""
    areas = sorted((area for area in device.areas if area.is_requestable), key=lambda area: not area.stored)
    items = [item for area in areas if not device.may_be_silent(item := next(device.items_in(area)))]
    smallest = [min(item.blocks, key=lambda block: (len(block.spec.sizes), block.spec.size)) for item in items]
    in_turn = smallest[:1] + smallest[:0:-1]  # one of stored memory, then the edit buffers
    return list(dict.fromkeys([device.sure_block, *in_turn]))


class Requester:
    """Sends requests to one unit, and waits for the replies."""

    def __init__(self, link: Link, device: Device, device_id: int, profile: LinkProfile) -> None:
        self.link = link
        self.device = device
        self.profile = profile
        self._device_id = device_id
        self.replies = Replies(device, device_id)
        self._heard = link.now()
        self._landmarks: deque[Block] = deque()
        self._responsive: set[Block] = set()

    def begin(self, silent_since: float | None) -> None:
        """Start a read. Whatever is already on its way is from before."""
        self.link.wait()
        for frame in self.link.arrived(0):
            self.replies.take(frame, self.link.now())
        self.replies.new_round()
        self._heard = self.link.now() if silent_since is None else silent_since

    def restart_silence(self) -> None:
        """Count the unit's silence from now on: a write takes time, and is not answered."""
        self._heard = self.link.now()

    def size(self, block: Block, attempt: int = 0) -> Size:
        """Return the size to request a block with: the known one, or else this attempt's guess."""
        guess = largest_first(block)[attempt % len(block.spec.sizes)]
        return self.profile.sizes.get(block.spec) or Size(guess, guess)

    def knows_size(self, block: Block) -> bool:
        """Return whether a block's size on this unit is settled."""
        return len(block.spec.sizes) == 1 or block.spec in self.profile.sizes

    def request(self, address: int, size: int) -> None:
        """Send the RQ1 for some bytes."""
        for message in requests(self.device, self._device_id, address, size):
            self.link.ask(message, self.profile.request_gap)

    def ask(self, blocks: list[Block], attempt: int = 0) -> None:
        """Ask for one block, or for a span of them."""
        self.request(blocks[0].address, blocks[-1].address + self.size(blocks[-1], attempt).asked - blocks[0].address)
        for block in blocks:
            self.replies.expect(block, self.size(block, attempt).answered, self.link.now())

    def knock(self, block: Block) -> None:
        """Ask for a block in whatever size it has, only to hear whether anything comes."""
        if self.knows_size(block):
            return self.ask([block])
        for size in largest_first(block):
            self.request(block.address, size)
        return self.replies.may_come(block, self.link.now())

    def listen(self, blocks: list[Block], done: Callable[[], bool], overtaken_by: Block | None = None) -> bool:
        """Listen until `done`, until time runs out, or until the answer to a later request shows that none comes."""
        link = self.link
        replies = self.replies
        device = self.device
        profile = self.profile
        packet = min(max(block.spec.size for block in blocks), device.packet) + device.protocol.overhead
        wait = wire_time(packet * 3 // 2 + 2 * device.protocol.overhead) + device.gap + profile.patience
        deadline = link.now() + wait
        surplus = replies.surplus
        limit = deadline + wait * sum(1 + block.spec.size // 64 for block in blocks)
        while not done():
            frame = link.receive(min(deadline, limit, max(self._heard + DEAD, link.now() + 0.1)))
            touched = replies.take(frame, link.now()) if frame else []
            if touched:
                self._heard = link.now()
            if not frame or overtaken_by in touched or link.now() > min(deadline, limit) + wait:
                break
            if any(block in blocks for block in touched):
                deadline = link.now() + wait
        if replies.surplus > surplus:
            profile.patience = min(MOST_PATIENCE, profile.patience * 1.5)
        if link.now() >= self._heard + DEAD:
            raise self._dead()
        return done()

    def await_reply(self, block: Block, overtaken_by: Block | None = None) -> bool:
        """Wait for a block's reply, and return whether a whole one came, believed or not."""
        replies = self.replies
        answers = self.replies.answers[block]
        return self.listen([block], lambda: block in replies.whole or replies.answers[block] > answers, overtaken_by)

    def is_alive(self, silent: Block) -> bool:
        """Ask for a block of another area. Replies come in order, so this also ends the wait for `silent`."""
        replies = self.replies
        landmarks = self._landmarks = self._landmarks or deque(_landmarks(self.device))
        if landmarks[0] not in self._responsive and self._responsive:
            landmarks.appendleft(min(self._responsive, key=lambda block: (block.spec.size, block.address)))
        if landmarks[0] is silent:
            landmarks.rotate(-1)
        landmark = landmarks[0]
        earlier = replies.whole.pop(landmark, None)
        heard = replies.heard[landmark]
        self.knock(landmark)
        answered = self.listen([landmark], lambda: replies.heard[landmark] > heard)
        if earlier is not None:
            replies.whole.setdefault(landmark, earlier)
        if not answered:
            landmarks.rotate(-1)
        self._responsive = {landmark} if answered else set()
        return answered

    def note_answer(self, block: Block) -> None:
        """Remember that a block has answered.

        A block that has answered is the best one to ask whether the instrument is still there.
        """
        if not self.device.may_be_silent(block.item) and not self.profile.span_only:
            self._responsive.add(block)

    def _dead(self) -> InstrumentError:
        link = self.link
        where = f"the {self.device.name} on {link.port.name} (device ID {self._device_id + 1})"
        if self.replies.damaged + len(link.unfinished()) > 2:
            return InstrumentError(f"The replies of {where} arrive damaged. {SUSPECT_CABLE}")
        if link.port.advice:
            return NoAnswerError(f"No answer from {where}. {link.port.advice} {ASK_THE_DOCTOR}")
        echo = " Only our own messages come back: this port is a loop." if link.echoes else ""
        return NoAnswerError(f"No answer from {where}.{echo}{advice_if_mute(self.device)} {CHECKLIST} {TRY_SIM}")
