"""Delivery to an instrument that answers: all is saved first, and read back afterwards."""

from roland_cli.errors import NoAnswerError, plural, some
from roland_cli.memory.image import HOLE, Image, blocks_of, changed_params, merged, overlay
from roland_cli.registry.tree import Block
from roland_cli.writing import plan
from roland_cli.writing.choosing import Chooser, reselect
from roland_cli.writing.delivery import Delivery, Outcome, Selection
from roland_cli.writing.push import Push, RefusedError
from roland_cli.writing.record import Record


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
        blind = {block: data for block, data in image.items() if block.item.area.write_only}
        push = self._prepare({block: data for block, data in image.items() if block not in blind}, go_on)
        before, differing = dict(self._record.known), list(filter(push.differs, push.wanted))
        push.run(go_on)
        outcome = self._outcome(push, differing, before)
        if blind:
            self._write_blindly(blind)
        return outcome._replace(verified=not blind)

    def replace(self, image: Image, go_on: bool) -> Outcome:
        try:
            return self.write(image, go_on)
        except RefusedError:
            if not reselect(self._record, image):
                raise
            return self.write(image, go_on)

    def _write_blindly(self, image: Image) -> None:
        """A second protocol cannot be read back, but the sound that it changes can be saved."""
        session, record = self._session, self._record
        changed = list(dict.fromkeys(item for block in image if (item := block.item.related("changes"))))
        try:
            record.save([], changed)
        except NoAnswerError:
            session.reporter.note(f"The {session.device.name} does not answer, so this cannot be undone.")
        record.forget(blocks_of(changed))
        session.memory.write(image)
        session.reporter.note(f"{some(dict.fromkeys(b.item.path for b in image))} cannot be read back: not verified.")

    def send(self, raw: list[bytes], image: Image) -> Outcome:
        instrument = self._session.instrument
        instrument.link.check_sendable(raw)
        push = self._prepare(image, go_on=True, verbatim=True)
        before, differing = dict(self._record.known), list(filter(push.differs, image))
        self._record.forget()
        try:
            instrument.send(raw, image)
        finally:
            if push.risk.loading:
                instrument.expect_load()
        instrument.expect_echoes(image)
        instrument.wait_out_load()  # the file may have written a buffer after its number, so no change would show it
        push.run()
        return self._outcome(push, differing, before)

    def select(self, selection: Selection) -> bool:
        self.verify()
        slot, channel, selector, anywhere = selection
        verified = Chooser(self._record, channel, selector, [slot]).select(slot, anywhere)
        if not verified:
            self._session.reporter.note(f"Not verified: nothing that can be read shows that {slot.path} is loaded.")
        return verified

    def tweak(self, image: Image) -> Outcome:
        record = self._record
        if any(block.item.area.write_only for block in image):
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
        try:
            Push(self._record, dict(self._record.before)).run()
        except RefusedError:
            if not reselect(self._record, self._record.before):
                raise
            Push(self._record, dict(self._record.before)).run()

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
