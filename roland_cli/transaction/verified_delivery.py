"""Delivery to an instrument that answers: all is saved first, and read back afterwards."""

from collections.abc import Iterable

from roland_cli.errors import NoAnswerError, plural, some
from roland_cli.memory.image import HOLE, Image, blocks_of, changed_params, merged, overlay, split_commands
from roland_cli.registry.tree import Block
from roland_cli.transaction import plan
from roland_cli.transaction.delivery import Delivery, Outcome, Selection
from roland_cli.transaction.slots.by_selector import Chooser, reselect
from roland_cli.transaction.snapshot import Record
from roland_cli.transaction.verified_write import Push, RefusedError


def _requestable(image: Image) -> Image:
    return {block: data for block, data in image.items() if not block.item.area.on_panel}


class Verified(Delivery):
    def __init__(self, record: Record) -> None:
        super().__init__(record)
        self._pending: Image = {}  # tweaks that have been sent, and not read back

    def _prepare(self, wanted: Image, go_on: bool, verbatim: bool = False) -> Push:
        push = Push(self._record, wanted, verbatim)
        if not go_on:
            self._record.require(wanted)
        push.check_loaded()
        push.save(list(wanted), push.risk)
        self._record.note_written(wanted)
        return push

    def _outcome(self, push: Push, differing: list[Block], before: Image) -> Outcome:
        self._note_side_effects(push, before)
        self._note_shorter_blocks(push.wanted)
        return Outcome(list(dict.fromkeys([*differing, *push.written])), push.skipped, verified=True)

    def write(self, image: Image, go_on: bool) -> Outcome:
        self.verify()
        readable, blind = split_commands(image)
        attended = self._write_attended(readable)
        push = self._prepare(_requestable(readable), go_on)
        before, differing = dict(self._record.known), list(filter(push.differs, push.wanted))
        push.run(go_on)
        outcome = self._outcome(push, differing, before)
        if blind:
            self._write_blindly(blind)
        return Outcome(attended.written + outcome.written, outcome.skipped, attended.verified and not blind)

    def replace(self, image: Image, go_on: bool) -> Outcome:
        try:
            return self.write(image, go_on)
        except RefusedError:
            if not reselect(self._record, image):
                raise
            return self.write(image, go_on)

    def _write_attended(self, image: Image) -> Outcome:
        if not any(block.item.area.on_panel for block in image):
            return Outcome([], [], verified=True)
        from roland_cli.transaction.panel_mode_write import write_attended

        return write_attended(self._record, image)

    def _save_what_changes(self, image: Image) -> None:
        """A command or a second protocol cannot be read back, but the memory that it changes can be saved."""
        session, record = self._session, self._record
        changed = list(dict.fromkeys(item for block in image for item in block.item.changes))
        try:
            record.save([], changed)
        except NoAnswerError:
            session.reporter.note(f"The {session.device.name} does not answer, so this cannot be undone.")
        record.forget(blocks_of(changed))

    def _write_blindly(self, image: Image) -> None:
        session = self._session
        self._save_what_changes(image)
        session.memory.write(image)
        session.reporter.note(f"{some(dict.fromkeys(b.item.path for b in image))} cannot be read back: not verified.")

    def send(self, raw: list[bytes], image: Image, rests: Iterable[float] = ()) -> Outcome:
        instrument = self._session.instrument
        instrument.link.check_sendable(raw)
        image, commands = split_commands(image)
        self._save_what_changes(commands)
        attended = self._write_attended(image)
        image = _requestable(image)
        push = self._prepare(image, go_on=True, verbatim=True)
        before, differing = dict(self._record.known), list(filter(push.differs, image))
        self._record.forget()
        try:
            instrument.send(raw, image, rests)
        finally:
            if push.risk.loading:
                instrument.expect_load()
        instrument.expect_echoes(image)
        instrument.wait_out_load()  # the file may have written a buffer after its number, so no change would show it
        push.run()
        return self._outcome(push, differing, before)._replace(verified=attended.verified)

    def select(self, selection: Selection) -> bool:
        self.verify()
        slot, channel, selector, anywhere, receiver = selection
        if receiver and channel:
            from roland_cli.transaction.slots.by_buffer import Recaller

            verified = Recaller(self._record, receiver, channel).select(slot)
        else:
            verified = Chooser(self._record, channel, selector, [slot]).select(slot, anywhere)
        if not verified:
            self._session.reporter.note(f"Not verified: nothing that can be read shows that {slot.path} is loaded.")
        return verified

    def tweak(self, image: Image) -> Outcome:
        record = self._record
        if split_commands(image)[1] or len(_requestable(image)) < len(image):
            return self.write(image, go_on=False)
        push = Push(record, image)
        if push.risk.saved_whole or len(push.found) < len(image):  # after more than plain values, all must be read anew
            return self.write(image, go_on=False)
        sent = {block: push.to_send(block) for block in image if push.differs(block)}
        push.save(list(image), push.risk, foresee=False)
        record.note_written(image)
        self._pending = merged(self._pending, sent)
        self._session.memory.write(sent)
        record.known |= {block: overlay(record.known[block], data) for block, data in sent.items()}
        return Outcome(list(sent), [], verified=False)

    def verify(self) -> None:
        if self._pending:
            self._record.forget(self._pending)
            push = Push(self._record, self._pending)  # if the instrument is gone, they stay pending
            self._pending = {}
            try:
                push.run()
            except NoAnswerError:
                self._pending = push.wanted
                raise

    def put_back(self) -> None:
        self._pending = {}
        self._session.instrument.wait_out_load()
        self._record.forget()
        self._write_attended(self._record.before)
        before = _requestable(self._record.before)
        try:
            Push(self._record, before).run()
        except RefusedError:
            if not reselect(self._record, before):
                raise
            Push(self._record, before).run()

    def _note_side_effects(self, push: Push, before: Image) -> None:
        names = []
        for block in dict.fromkeys([*push.written, *blocks_of(push.risk.reshaped)]):
            if block in before and block in self._record.known and block.item not in push.risk.reloaded:
                expected = overlay(before[block], plan.fitted(before[block], push.wanted.get(block, b"")))
                changed = changed_params(block, expected, self._record.known[block])
                names += [param.path for param in changed if not param.row.readonly]
        if names:
            self._session.reporter.note(f"The {self._session.device.name} also changed {some(names, 4)}.")

    def _note_shorter_blocks(self, wanted: Image) -> None:
        cuts = []
        for block, data in wanted.items():
            size = len(self._record.known.get(block, data))
            if rest := data[size:].replace(HOLE, b""):
                names = [row.name for row in block.spec.rows if size < row.end <= len(data)]
                cuts.append(f"{plural(len(rest), 'byte')} of {block.path}" + (f" ({some(names, 3)})" if names else ""))
        if cuts:
            self._session.reporter.note(f"This unit has no room for the last {some(cuts, 3)}, so that was left out.")
