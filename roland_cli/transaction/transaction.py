"""The one way to change or borrow memory: ask, read, save, write and check; then commit, or roll back."""

import contextlib
import enum
import functools
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING

from roland_cli.errors import NoAnswerError, RolandError
from roland_cli.memory.image import Image, by_item, to_json
from roland_cli.registry.tree import Block, Item
from roland_cli.session import Session
from roland_cli.transaction.delivery import Delivery, DryRun, Outcome, SendOnly
from roland_cli.transaction.permission import check_writable
from roland_cli.transaction.snapshot import Snapshot

__all__ = ["OnFailure", "Outcome", "Transaction", "batch", "borrow", "read_by_loading", "transaction"]

if TYPE_CHECKING:
    from roland_cli.lookup.selection import Selection
    from roland_cli.transaction.naming import NewNames


class OnFailure(enum.Enum):
    """What a transaction does with a write that has failed halfway."""

    PUT_BACK = enum.auto()  # all or nothing: half a swap is worse than none
    KEEP_PROGRESS = enum.auto()  # what is done is worth keeping, as in a restore


class Transaction:
    """One change to an instrument or a file, with one entry in its history. Get it from `transaction`, `batch` or
    `borrow`.

    The contract, unless the user chose --send-only or --dry-run:

    - Before the first byte is written, what it overwrites is on disk, and `undo` can bring it back.
    - A write is read back. `Outcome.verified` is true only if that was done and the bytes agree.
    - If the `with` block raises an error, all is put back; or else the entry stays, and the user is told how to go on.
    - What was read before a question is read again after it.

    >>> from roland_cli.registry.catalog import find_device
    >>> from roland_cli.reporter import Reporter
    >>> from roland_cli.settings import Options
    >>> session = Session(find_device("sh32"), Options(sim=True), Reporter())
    >>> common = session.device.resolve("patch")[0].blocks[0]
    >>> with transaction(session, "an example") as writing:
    ...     outcome = writing.write({common: b"\\xff" * 0x26 + bytes([90])})
    >>> outcome.verified, session.read([common])[common][0x26]
    (True, 90)
    >>> session.close()
    """

    def __init__(self, session: Session, command: str, on_failure: OnFailure, is_batch: bool = False) -> None:
        self._session = session
        self._is_batch = is_batch
        self._keeps_progress = on_failure is OnFailure.KEEP_PROGRESS
        self.snapshot = Snapshot(session, command, is_batch)
        self._delivery = _delivery_for(self.snapshot)
        self.finishing_command = ""  # what finishes it if it stops, where that is not the same command again

    def ask(self, question: str) -> None:
        """Ask the user a question, if there is one, and raise an error unless they agree.

        While the question waits, the player may store a sound. So all that was read before it is forgotten.
        """
        if question:
            self._session.reporter.confirm(question)
            self.start_afresh()

    def start_afresh(self) -> None:
        """Verify what is pending, and forget all that was read."""
        self._delivery.verify()
        self.snapshot.start_afresh()
        self._session.refresh()

    def read(self, blocks: Iterable[Block]) -> Image:
        """Read blocks, and return those that are loaded, or in the file. Each is read once, until it is written."""
        return self.snapshot.require(blocks)

    def reads_as_it_writes(self, image: Image) -> bool:
        """Return whether `write` would read this image's stored sounds on the way, in no time of their own."""
        return self._keeps_progress and self._delivery.reads_as_it_writes(image)

    def _begin_write(self, image: Image) -> None:
        check_writable(self._session, image)
        if not self.snapshot.job and not self._is_batch and self._session.reads_first:
            import hashlib

            self.snapshot.job = hashlib.sha256(repr(sorted(to_json(image).items())).encode()).hexdigest()

    def _keeping_names(self, image: Image, names: "NewNames | None") -> contextlib.AbstractContextManager[None]:
        """Look after the names of those slots in an image whose sounds have no room for one."""
        session = self._session

        def is_named_by_us(item: Item) -> bool:
            return item.area.stored and session.reaches(item) and not item.name_param and session.device.is_sound(item)

        slots = {item: written for item, written in by_item(image).items() if is_named_by_us(item)}
        if not slots or session.options.dry_run or session.options.send_only:
            return contextlib.nullcontext()
        from roland_cli.transaction.naming import keeping_names

        return keeping_names(self.snapshot, slots, names or {})

    def write(self, image: Image, names: "NewNames | None" = None) -> Outcome:
        """Make the memory hold the known bytes of an image. `names` has the slots that get another sound."""
        self._begin_write(image)
        with self._keeping_names(image, names):
            outcome = self._delivery.write(image, self._keeps_progress)
        if image and outcome.verified and not outcome.written and not self._keeps_progress and not self._is_batch:
            self._session.reporter.note("Nothing had to change, so there is nothing new to undo.")
        return outcome

    def write_deferred(self, image: Image) -> Outcome:
        """Write as `write` does. In a batch, plain values go out at once, and are verified later."""
        if not self._is_batch:
            return self.write(image)
        self._begin_write(image)
        with self._keeping_names(image, None):
            return self._delivery.write_deferred(image)

    def replace(self, image: Image, values: Image) -> Outcome:
        """Write an image and some single values in other blocks, as one `write`.

        A file keeps nothing else of the image's blocks, and drops those that are empty.
        """
        self._begin_write(image | values)
        with self._keeping_names(image | values, dict.fromkeys(by_item(image | values))):
            return self._delivery.replace(image, values, self._keeps_progress)

    def expect_changes(self, items: list[Item]) -> None:
        """Save whole items that the next messages will change in ways that cannot be foreseen."""
        if items and self._session.reads_first:
            self.snapshot.save([], items)

    def send(self, messages: list[bytes], image: Image, rests: Iterable[float] = ()) -> Outcome:
        """Send messages as they are, and see that the memory then holds the image that they make."""
        self._begin_write(image)
        with self._keeping_names(image, dict.fromkeys(by_item(image))):
            return self._delivery.send(messages, image, rests)

    def select(self, slot: Item, selection: "Selection") -> bool:
        """Load a slot by program change, after saving what it replaces. Returns whether that was verified."""
        return self._delivery.select(slot, selection)

    def transmit(self, messages: Iterable[bytes]) -> None:
        """Send messages that change no memory, such as notes and controllers."""
        self._delivery.transmit(messages)

    def verify(self) -> None:
        """Read back the deferred values. Raises RefusedError for those that will not take."""
        self._delivery.verify()

    def put_back(self) -> None:
        """Return to the state before. The entry is given up only once that has been verified."""
        if self.snapshot.entry:
            self._delivery.put_back()
            self.snapshot.discard()

    def commit(self) -> None:
        """Verify what is pending, and finish the history's entry. One that changed nothing is deleted."""
        self.verify()
        if self.snapshot.entry and self.snapshot.is_unchanged():
            self.snapshot.discard()
        if self.snapshot.entry or self.snapshot.job:
            self.snapshot.close(finished=True, is_resumable=self._keeps_progress)

    def fail(self, error: BaseException, quietly: bool = False) -> None:
        """Roll back if the policy asks for it and the instrument is there. Otherwise keep the entry, and say so."""
        if not self.snapshot.entry:
            return
        note = self._session.reporter.note
        is_gone = isinstance(error, NoAnswerError)
        with contextlib.suppress(RolandError, KeyboardInterrupt):
            if not self._keeps_progress and not is_gone:
                self.put_back()
                if not quietly:
                    note("Everything was put back as it was.")
                return
            if _is_refusal(error) and self.snapshot.is_unchanged():
                self.snapshot.discard()
                note("Nothing was changed.")
                return
        with contextlib.suppress(RolandError):
            self.snapshot.close(finished=False, is_resumable=self._keeps_progress)
        note(self._advice(error))

    def _advice(self, error: BaseException) -> str:
        assert self.snapshot.entry
        when = "When the instrument answers again, " if isinstance(error, NoAnswerError) else ""
        if self.finishing_command and not _is_refusal(error):
            return f"Stopped midway. {when}`{self.finishing_command}` finishes it."
        undo = self._session.command_line("undo", str(self.snapshot.entry.number))
        if self._keeps_progress and _is_refusal(error):
            return f"Only a part was written. `{undo}` goes back."
        again = " Running this again finishes it." if self._keeps_progress and not self._is_batch else ""
        return f"Stopped midway. {when}`{undo}` puts back what was there before.{again}"


def _is_refusal(error: BaseException) -> bool:
    from roland_cli.transaction.verified_write import RefusedError

    return isinstance(error, RefusedError)


@contextlib.contextmanager
def _running(own: Transaction) -> Iterator[Transaction]:
    try:
        yield own
        own.commit()
    except BaseException as error:
        own.fail(error)
        raise


@contextlib.contextmanager
def transaction(
    session: Session, command: str, on_failure: OnFailure = OnFailure.PUT_BACK, deferring: bool = False
) -> Iterator[Transaction]:
    """Open a transaction for the length of a `with` block.

    `command` names the history's entry. During a batch, this is one more step of that.

    Only a step that is `deferring` single values trusts what the batch has read before.
    """
    if session.open_batch:
        if not deferring or not session.is_instrument:
            session.open_batch.start_afresh()
        yield session.open_batch
    else:
        session.refresh()
        with _running(Transaction(session, command, on_failure)) as own:
            yield own


@contextlib.contextmanager
def batch(
    session: Session, command: str, on_failure: OnFailure = OnFailure.PUT_BACK, kind: type[Transaction] = Transaction
) -> Iterator[Transaction]:
    """Open a transaction for many edits, with a single entry in the history and a single verification at the end."""
    if session.open_batch:
        yield session.open_batch
        return
    session.refresh()
    try:
        with _running(kind(session, command, on_failure, is_batch=True)) as session.open_batch:
            yield session.open_batch
    finally:
        session.open_batch = None


@contextlib.contextmanager
def borrow(session: Session, command: str) -> Iterator[Transaction]:
    """Use edit buffers for a while. Whatever happens, they are put back, or else the history has them."""
    if session.open_batch:
        session.open_batch.start_afresh()
    own = Transaction(session, command, OnFailure.PUT_BACK)
    try:
        yield own
        own.put_back()
    except BaseException as error:
        own.fail(error, quietly=True)
        raise


def read_by_loading(
    session: Session, wanted: dict[Item, list[Block]], on_sound: Callable[[Item, Image], None] | None = None
) -> Image:
    """Read these blocks of slots that no request reaches. This sends program changes, and puts the buffers back."""
    from roland_cli.transaction.slots.reading import read_slots

    @contextlib.contextmanager
    def borrowed(title: str) -> Iterator[Snapshot]:
        with borrow(session, title) as borrowing:
            yield borrowing.snapshot

    return read_slots(session, borrowed, wanted, on_sound or (lambda _slot, _sound: None))


def _delivery_for(snapshot: Snapshot) -> Delivery:
    session = snapshot.session
    if session.options.dry_run:
        return DryRun(snapshot)
    if session.options.send_only:
        return SendOnly(snapshot)
    if not session.is_instrument:
        from roland_cli.transaction.file_delivery import FileDelivery

        return FileDelivery(snapshot)
    from roland_cli.transaction.verified_delivery import VerifiedDelivery

    return VerifiedDelivery(snapshot, functools.partial(read_by_loading, session))
