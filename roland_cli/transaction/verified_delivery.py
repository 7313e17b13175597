"""Delivery to an instrument that answers: all is saved first, and read back afterwards."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from roland_cli.errors import NoAnswerError, join_truncated, plural
from roland_cli.memory.image import HOLE, Image, blocks_of, changed_params, merged, overlay, split_commands
from roland_cli.registry.tree import Block, Item
from roland_cli.transaction import plan
from roland_cli.transaction.delivery import Delivery, Outcome
from roland_cli.transaction.overlapped_write import OverlappedWrite, overlappable
from roland_cli.transaction.slots.by_selector import reselect
from roland_cli.transaction.snapshot import Snapshot
from roland_cli.transaction.verified_write import RefusedError, VerifiedWrite

if TYPE_CHECKING:
    from roland_cli.lookup.selection import Selection
    from roland_cli.transaction.panel_mode_write import ReadByLoading


def _requestable(image: Image) -> Image:
    return {block: data for block, data in image.items() if not block.item.area.on_panel}


class VerifiedDelivery(Delivery):
    """Saves what a write will disturb, sends it, and reads it back."""

    def __init__(self, snapshot: Snapshot, read_by_loading: "ReadByLoading") -> None:
        """`read_by_loading` reads back slots that no request reaches, in a transaction of its own."""
        super().__init__(snapshot)
        self._read_by_loading = read_by_loading
        self._pending: Image = {}  # deferred values that have been sent, and not read back

    def _prepare(self, wanted: Image, go_on: bool, verbatim: bool = False) -> VerifiedWrite:
        write = VerifiedWrite(self._snapshot, wanted, verbatim)
        if not go_on:
            self._snapshot.require(wanted)
        write.check_loaded()
        write.save(list(wanted), write.risk)
        self._snapshot.note_written(wanted)
        return write

    def _outcome(self, write: VerifiedWrite, differing: list[Block], before: Image) -> Outcome:
        self._note_side_effects(write, before)
        self._note_shorter_blocks(write.wanted)
        self._note_other_firmware(write)
        return Outcome(list(dict.fromkeys([*differing, *write.written])), write.skipped, verified=True)

    def _write_in_turn(self, wanted: Image, go_on: bool) -> Outcome:
        write = self._prepare(wanted, go_on)
        before = dict(self._snapshot.known)
        differing = list(filter(write.differs, wanted))
        write.run(go_on)
        return self._outcome(write, differing, before)

    def _write_overlapped(self, wanted: Image, sounds: Image) -> Outcome:
        """Send the stored `sounds` ahead, and then write and check all that is wanted as ever.

        Everything else is checked and saved first, together with one of the sounds, which shows that the unit is there.
        """
        session = self._session
        first = next(iter(sounds)).item
        self._prepare({b: data for b, data in wanted.items() if b not in sounds or b.item is first}, go_on=True)
        overlapped = OverlappedWrite(self._snapshot, sounds)
        with session.progress("Writing", session.wire_bytes(sounds)) as advance:
            overlapped.run(advance)
        outcome = self._write_in_turn(wanted, go_on=True)
        overlapped.remember_fallback()
        return outcome._replace(written=list(dict.fromkeys(overlapped.written + outcome.written)))

    def reads_as_it_writes(self, image: Image) -> bool:
        return bool(overlappable(self._session, image))

    def write(self, image: Image, go_on: bool) -> Outcome:
        self.verify()
        readable, blind = split_commands(image)
        transfer = self._write_in_panel_mode(readable)
        wanted = _requestable(readable)
        sounds = overlappable(self._session, wanted) if go_on else {}
        outcome = self._write_overlapped(wanted, sounds) if sounds else self._write_in_turn(wanted, go_on)
        if blind:
            self._write_blindly(blind)
        return Outcome(transfer.written + outcome.written, outcome.skipped, transfer.verified and not blind)

    def replace(self, image: Image, values: Image, go_on: bool) -> Outcome:
        wanted = image | values
        try:
            return self.write(wanted, go_on)
        except RefusedError:
            if not reselect(self._snapshot, wanted):
                raise
            return self.write(wanted, go_on)

    def _write_in_panel_mode(self, image: Image) -> Outcome:
        if not any(block.item.area.on_panel for block in image):
            return Outcome([], [], verified=True)
        from roland_cli.transaction.panel_mode_write import write_in_panel_mode

        return write_in_panel_mode(self._snapshot, image, self._read_by_loading)

    def _save_what_changes(self, image: Image) -> None:
        """A command or a second protocol cannot be read back, but the memory that it changes can be saved."""
        session = self._session
        snapshot = self._snapshot
        changed = list(dict.fromkeys(item for block in image for item in block.item.changes))
        try:
            snapshot.save([], changed)
        except NoAnswerError:
            session.reporter.note(f"The {session.device.name} does not answer, so this cannot be undone.")
        snapshot.forget(blocks_of(changed))

    def _write_blindly(self, image: Image) -> None:
        session = self._session
        self._save_what_changes(image)
        session.memory.write(image)
        session.reporter.note(
            f"{join_truncated(dict.fromkeys(b.item.path for b in image))} cannot be read back: not verified."
        )

    def send(self, raw: list[bytes], image: Image, rests: Iterable[float] = ()) -> Outcome:
        instrument = self._session.instrument
        instrument.link.check_sendable(raw)
        image, commands = split_commands(image)
        self._save_what_changes(commands)
        transfer = self._write_in_panel_mode(image)
        image = _requestable(image)
        write = self._prepare(image, go_on=True, verbatim=True)
        before = dict(self._snapshot.known)
        differing = list(filter(write.differs, image))
        self._snapshot.forget()
        try:
            instrument.send(raw, image, rests)
        finally:
            if write.risk.loading:
                instrument.expect_load()
        instrument.expect_echoes(image)
        instrument.wait_out_load()  # the file may have written a buffer after its number, so no change would show it
        write.run()
        return self._outcome(write, differing, before)._replace(verified=transfer.verified)

    def select(self, slot: Item, selection: "Selection") -> bool:
        from roland_cli.transaction.slots.factory import slot_loader

        self.verify()
        verified = slot_loader(self._snapshot, selection, [slot]).select(slot)
        if not verified:
            self._session.reporter.note(f"Not verified: nothing that can be read shows that {slot.path} is loaded.")
        return verified

    def write_deferred(self, image: Image) -> Outcome:
        snapshot = self._snapshot
        if split_commands(image)[1] or len(_requestable(image)) < len(image):
            return self.write(image, go_on=False)
        write = VerifiedWrite(snapshot, image)
        # After more than plain values, all must be read anew.
        if write.risk.saved_whole or len(write.found) < len(image):
            return self.write(image, go_on=False)
        sent = {block: write.to_send(block) for block in image if write.differs(block)}
        write.save(list(image), write.risk, foresee=False)
        snapshot.note_written(image)
        self._pending = merged(self._pending, sent)
        self._session.memory.write(sent)
        snapshot.known |= {block: overlay(snapshot.known[block], data) for block, data in sent.items()}
        return Outcome(list(sent), [], verified=False)

    def verify(self) -> None:
        if self._pending:
            self._snapshot.forget(self._pending)
            write = VerifiedWrite(self._snapshot, self._pending)  # if the instrument is gone, they stay pending
            self._pending = {}
            try:
                write.run()
            except NoAnswerError:
                self._pending = write.wanted
                raise

    def put_back(self) -> None:
        self._pending = {}
        self._session.instrument.wait_out_load()
        self._snapshot.forget()
        self._write_in_panel_mode(self._snapshot.before)
        before = _requestable(self._snapshot.before)
        try:
            VerifiedWrite(self._snapshot, before).run()
        except RefusedError:
            if not reselect(self._snapshot, before):
                raise
            VerifiedWrite(self._snapshot, before).run()

    def _note_side_effects(self, write: VerifiedWrite, before: Image) -> None:
        names = []
        for block in dict.fromkeys([*write.written, *blocks_of(write.risk.reshaped)]):
            if block in before and block in self._snapshot.known and block.item not in write.risk.reloaded:
                expected = overlay(before[block], plan.fitted(before[block], write.wanted.get(block, b"")))
                changed = changed_params(block, expected, self._snapshot.known[block])
                names += [param.path for param in changed if not param.row.readonly]
        if names:
            self._session.reporter.note(f"The {self._session.device.name} also changed {join_truncated(names, 4)}.")

    def _note_other_firmware(self, write: VerifiedWrite) -> None:
        """Tell of the blocks that the unit lacks, and of what it has beyond whole sounds from older firmware."""
        note = self._session.reporter.note
        known = self._snapshot.known
        if lacking := [block.path for block in write.wanted if self._session.memory.lacks(block)]:
            note(f"This unit has no {join_truncated(lacking, 3)}, so that was left out.")
        newer = [
            block.path
            for block in blocks_of(write.risk.replaced)
            if block.spec.since and len(known.get(block, b"")) > len(write.wanted.get(block, b""))
        ]
        if newer:
            note(f"That was from older firmware. The newer values stay as they were, in {join_truncated(newer, 3)}.")

    def _note_shorter_blocks(self, wanted: Image) -> None:
        cuts = []
        for block, data in wanted.items():
            size = len(self._snapshot.known.get(block, data))
            if rest := data[size:].replace(HOLE, b""):
                names = [row.name for row in block.spec.rows if size < row.end <= len(data)]
                named = f" ({join_truncated(names, 3)})" if names else ""
                cuts.append(f"{plural(len(rest), 'byte')} of {block.path}{named}")
        if cuts:
            self._session.reporter.note(
                f"This unit has no room for the last {join_truncated(cuts, 3)}, so that was left out."
            )
