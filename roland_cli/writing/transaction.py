"""The one write path: read what will be overwritten, save it, write, and verify."""

import contextlib
from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from roland_cli.errors import InstrumentError, NoAnswerError, RolandError, some
from roland_cli.memory.image import HOLE, Image, changed_params, merged, overlay
from roland_cli.memory.packets import in_write_order, messages
from roland_cli.registry.tree import Block, Item
from roland_cli.session import Session
from roland_cli.writing.permission import check_writable

if TYPE_CHECKING:
    from roland_cli.writing.history import Entry, History
    from roland_cli.writing.push import Push

UNVERIFIED = "Nothing was verified, and this cannot be undone: --send-only reads nothing."


class Outcome(NamedTuple):
    written: list[Block]  # the blocks that differed
    skipped: list[Item]  # not loaded
    verified: bool


def history_of(session: Session) -> "History":
    from roland_cli.writing.history import History

    return History(session.device, session.memory.key)


def _finish(entry: "Entry", wanted: Image, current: Image, whole: Iterable[Item] = ()) -> None:
    """Record the result. Where only the written bytes changed, undo will put back only those."""
    entry.finish(current)
    replaced = set(whole)
    for block, before in entry.before.items():
        data = wanted.get(block, b"")
        part = 0 < len(data) <= len(before) and (HOLE in data or len(data) < len(before)) and HOLE not in before
        if part and block.item not in replaced and entry.after[block] == overlay(before, data):
            pairs = zip(before, data, strict=False)
            entry.narrow[block] = bytes(new if new == HOLE[0] else old for old, new in pairs)
    entry.save()


def _write_file(session: Session, wanted: Image, command: str, exact: bool) -> Outcome:
    memory = session.memory
    memory.check_writable()
    before = memory.read(list(wanted))
    after = {
        block: data
        for block, data in (wanted if exact else merged(before, wanted)).items()
        if data != before.get(block, b"")
    }
    if after:
        entry = history_of(session).begin(command, {block: before.get(block, b"") for block in after}, after)
        try:
            memory.write(after)
        except RolandError:
            entry.discard()
            raise
        _finish(entry, wanted, after)
    return Outcome(list(after), [], verified=True)


def _changed_blindly(session: Session, blind: Image) -> Image:
    """What write-only messages are about to change. They are still sent to a unit that does not answer."""
    items = dict.fromkeys(item for block in blind if (item := block.item.related("changes")))
    try:
        return session.read([block for item in items for block in item.blocks])
    except NoAnswerError:
        session.reporter.note(f"The {session.device.name} does not answer, so this cannot be undone.")
        return {}


def put_back(session: Session, image: Image) -> None:
    """Return an instrument to a state that the history already holds."""
    from roland_cli.writing.push import Push

    Push(session, image, {}).run()


def _note_side_effects(session: Session, push: "Push", before: Image) -> None:
    names = []
    for block in push.written:
        expected, found = overlay(before.get(block, b""), push.wanted[block]), push.current[block]
        if expected != found and block.item not in push.reloading:
            names += [param.path for param in changed_params(block, expected, found) if not param.row.readonly]
    if names:
        session.reporter.note(f"The {session.device.name} also changed {some(names, 4)}.")


def _after_failure(session: Session, entry: "Entry", push: "Push", error: BaseException, atomic: bool) -> None:
    from roland_cli.writing.push import RefusedError

    note = ""
    if isinstance(error, RefusedError) and not push.reloading and entry.before.items() <= push.current.items():
        note = "Nothing was changed."
    elif atomic and not isinstance(error, NoAnswerError):
        with contextlib.suppress(InstrumentError):
            put_back(session, entry.before)
            note = "Everything was put back as it was."
    if note:
        entry.discard()
    again = "" if atomic else " Running this again finishes it."
    session.reporter.note(note or f"Stopped midway. `roland undo {session.device.key}` goes back.{again}")


def _write_instrument(
    session: Session, image: Image, command: str, known: Image, atomic: bool, raw: list[bytes]
) -> Outcome:
    from roland_cli.writing.history import fingerprint
    from roland_cli.writing.push import Push

    blind = {block: data for block, data in image.items() if block.item.area.write_only}
    wanted = {block: data for block, data in image.items() if block not in blind}
    push = Push(session, wanted, known, as_sent=bool(raw))
    before = dict(push.current)
    at_risk = {block: before[block] for item in push.reloading for block in item.blocks if block in before}
    at_risk |= _changed_blindly(session, blind) if blind else {}
    planned = {block: overlay(before[block], wanted[block]) for block in wanted if push.differs(block)}
    history, job, entry = history_of(session), fingerprint(image), None
    if planned or at_risk or history.unfinished(job):
        entry = history.begin(command, {block: before[block] for block in planned} | at_risk, planned, job)
    try:
        if raw:
            session.instrument.send(raw)
            session.instrument.expect_echoes(wanted)
            session.instrument.let_load()
            push.refresh(list(wanted))
        push.run()
        if blind:
            session.memory.write(blind)
            session.reporter.note(
                f"{some(dict.fromkeys(b.item.path for b in blind))} cannot be read back: not verified."
            )
        push.refresh([block for block in at_risk if blind or block not in wanted])
    except (InstrumentError, KeyboardInterrupt) as error:
        if entry:
            _after_failure(session, entry, push, error, atomic)
        raise
    if entry:
        _finish(entry, wanted, push.current, {block.item for block in at_risk})
    _note_side_effects(session, push, before)
    return Outcome(list(dict.fromkeys([*planned, *push.written])), push.skipped, verified=not blind)


def write(
    session: Session,
    image: Image,
    command: str,
    *,
    known: Image | None = None,
    atomic: bool = False,
    exact: bool = False,
    raw: list[bytes] | None = None,
) -> Outcome:
    """Make the memory hold an image.

    `command` names the history's entry. `known` holds blocks that were just read. With `atomic`, a failure puts
    everything back. With `exact`, a file's blocks are replaced and not merged. `raw` holds messages to send first.
    """
    device, options = session.device, session.options
    check_writable(session, image)
    if options.dry_run:
        for message in raw or messages(device, in_write_order(device, image), session.planned_id):
            session.reporter.planned(message)
    elif options.send_only:
        with session.reporter.progress("Sending", session.wire_bytes(image)) as advance:
            if raw:
                session.instrument.send(raw)
            else:
                session.memory.write(
                    in_write_order(device, image), lambda block, _: advance(session.wire_bytes([block]))
                )
        session.reporter.note(UNVERIFIED)
    else:
        if session.live:
            outcome = _write_instrument(session, image, command, known or {}, atomic, raw or [])
        else:
            outcome = _write_file(session, image, command, exact)
        if atomic and image and outcome.verified and not outcome.written:
            session.reporter.note("It was already so: nothing was written, and there is nothing new to undo.")
        return outcome
    return Outcome(list(image), [], verified=False)
