"""Writing many stored sounds at nearly the speed of a blind send, by reading while writing.

The sounds go in portions, and each step does three things at once:

    step 1:  write A    read B
    step 2:  write B    read C    check A
    step 3:  write C    read D    check B

A portion is in the history before its step begins. This only goes ahead of a `VerifiedWrite` of the same image, and
judges nothing. What it has read is in the snapshot, so that write finds what is left, and does it one thing at a time.
"""

from collections.abc import Callable

from roland_cli.memory.image import Image, blocks_by_item, by_item, is_complete
from roland_cli.memory.packets import in_write_order
from roland_cli.midi.transfer.link_profile import PATIENCE
from roland_cli.registry.tree import Block
from roland_cli.session import Session
from roland_cli.transaction import plan, risk
from roland_cli.transaction.snapshot import Snapshot
from roland_cli.transaction.verified_write import VerifiedWrite

_PORTION = 32  # blocks; few, since the last portion's checking overlaps nothing
_MOST_FAILED_STEPS = 3
_EARLY = 5  # steps; a unit that cannot overlap shows it within these, and later trouble is the cable's


def overlappable(session: Session, wanted: Image) -> Image:
    """Return the whole stored sounds of an image, in the order of writing; or nothing, if they are few."""
    device = session.device
    whole = {
        block: data
        for item, sound in by_item(wanted).items()
        if item.area.is_bank and item.area.is_requestable and not device.may_be_silent(item)
        for block, data in (sound if is_complete(item, sound) else {}).items()
    }
    is_worth_it = len(whole) >= 2 * _PORTION and len(by_item(whole)) > 2 and session.instrument.profile.overlaps
    return in_write_order(device, whole) if is_worth_it else {}


def _portions(sounds: Image) -> list[list[Block]]:
    """The first two are single sounds, so that a unit that takes nothing shows it before much has been sent."""
    first, second, *_ = blocks_by_item(sounds).values()
    return [first, second, *plan.portions(list(sounds)[len(first) + len(second) :], _PORTION)]


class OverlappedWrite:
    """One pass over whole stored sounds. It ends early where the unit does not keep up."""

    def __init__(self, snapshot: Snapshot, sounds: Image) -> None:
        self._snapshot = snapshot
        self._instrument = snapshot.session.instrument
        self._sounds = sounds
        self._spot_checks = risk.SPOT_CHECKS
        self._failed_steps = 0  # in a row
        self._at_fallback: tuple[int, dict[str, float]] | None = None  # the line's faults and gaps at that time
        self.written: list[Block] = []

    def _save(self, portion: list[Block]) -> tuple[Image, list[Block]]:
        """Put a portion into the history. Returns the bytes to send, and the blocks to check afterwards."""
        write = VerifiedWrite(self._snapshot, {block: self._sounds[block] for block in portion})
        at_risk = risk.assess(self._instrument.device, write.wanted, write.found, spot_checks=self._spot_checks)
        self._spot_checks = max(0, self._spot_checks - len(at_risk.mended))
        write.save(portion, at_risk)
        to_send = {block: write.to_send(block) for block in portion if write.differs(block)}
        return to_send, [block for block in write.found if block in to_send or block.item in at_risk.read_back]

    def _step(self, to_send: Image, to_check: list[Block], to_read: list[Block]) -> None:
        snapshot = self._snapshot
        unknown = [block for block in to_read if block not in snapshot.known]
        snapshot.forget(to_check)
        self.written += to_send
        image, has_failed = self._instrument.write_while_reading(to_send, unknown)
        snapshot.known |= image
        snapshot.read(unknown)  # what did not come, or was never asked for, is read in the usual way
        if to_send and unknown:
            self._failed_steps = self._failed_steps + 1 if has_failed else 0

    def _keeps_up(self, checked: Image) -> bool:
        """Return whether the unit has answered, and has heard most of these writes."""
        snapshot = self._snapshot
        unheard = [block for block in checked if snapshot.known.get(block) == snapshot.before.get(block)]
        is_deaf = len(unheard) > max(1, len(checked) / 4)
        return self._instrument.profile.overlaps and self._failed_steps < _MOST_FAILED_STEPS and not is_deaf

    def run(self, advance: Callable[[int], None]) -> None:
        """Write what differs. `advance` counts the bytes of all blocks that are done with."""
        portions = _portions(self._sounds)
        last_sent: Image = {}
        last_to_check: list[Block] = []
        checked: Image = {}
        self._snapshot.read(portions[0])
        for step, (portion, following) in enumerate(zip(portions, [*portions[1:], []], strict=True)):
            if self._instrument.link.echoes:  # our own writes would look like replies
                break
            if not self._keeps_up(checked):
                self._fall_back(step)
                break
            self._snapshot.session.reporter.working_on(portion[0].item.path)
            to_send, to_check = self._save(portion)
            if all(block in self._snapshot.known for block in following):  # so the checks follow the writes closely
                self._instrument.expect_echoes(last_sent)
            self._step(to_send, to_check, following + last_to_check)
            advance(self._snapshot.session.wire_bytes(portion))
            checked, last_sent, last_to_check = last_sent, to_send, to_check
        self._instrument.expect_echoes(last_sent)

    def _fall_back(self, step: int) -> None:
        profile = self._instrument.profile
        profile.stop_overlapping()
        if step <= _EARLY:
            self._at_fallback = profile.faults, dict(profile.gaps)

    def remember_fallback(self) -> None:
        """Remember that the unit cannot overlap, if that was its only trouble. Call this once all is written.

        Where the rest met a fault or needed a longer gap, or any reply came late, the cause may be another.
        """
        profile = self._instrument.profile
        if self._at_fallback == (profile.faults, profile.gaps) and profile.patience == PATIENCE:
            profile.remember_no_overlap()
            self._snapshot.session.reporter.note(
                f"The {self._instrument.device.name} misses messages while it is answering. "
                "From now on, roland waits for each answer, which takes longer."
            )
