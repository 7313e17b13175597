"""Putting back what a write overwrote."""

import contextlib
import re
from typing import TYPE_CHECKING, NamedTuple

from roland_cli.errors import FileError, InstrumentError, RolandError, UsageError, join_truncated, plural
from roland_cli.files.dump import Dump
from roland_cli.memory.image import Image, changed_params, overlay, without
from roland_cli.memory.packets import in_write_order
from roland_cli.operations.steps.usb_records import without_unnamed_bits
from roland_cli.registry.tree import Block
from roland_cli.session import Session
from roland_cli.transaction.history import History, ListedEntry
from roland_cli.transaction.history_entry import HistoryEntry, number_of
from roland_cli.transaction.snapshot import history_of
from roland_cli.transaction.transaction import OnFailure, Outcome, Transaction, transaction

if TYPE_CHECKING:
    from roland_cli.transaction.guided_write import Guided, Sounds


class Redone(NamedTuple):
    """The write that is back after an undo was undone."""

    command: str
    further_back: int | None  # the entry from which `--and-later` takes back that write and the one before it


class Undone(NamedTuple):
    """What an undo did."""

    entries: list[HistoryEntry]
    outcome: Outcome
    pruned: list[int]  # the numbers of writes between those entries that could not be undone
    guided: "Guided | None" = None  # for slots that the player had to store
    finishing_command: str = ""


def listed_history(session: Session, *, may_ask: bool = True) -> History:
    """Return the history to look into. A real unit is asked where it is only if that makes a difference."""
    options = session.options
    if not session.is_instrument or options.sim:
        return history_of(session)
    anywhere = History(session.device, None)
    if anywhere.has_twin_numbers:
        return history_of(session)
    is_unclear = anywhere.port_count > 1 or options.destination or options.device_id is not None
    if (may_ask and is_unclear) or anywhere.may_be_shared:
        with contextlib.suppress(InstrumentError):
            return history_of(session)
    return anywhere


def _nothing_to_undo(session: Session, listing: list[ListedEntry]) -> RolandError:
    text = f"Nothing to undo: no write to {session.memory.name} is on record ({session.memory.key})."
    if listing:
        command = session.command_line("undo", str(listing[-1].number))
        text += f" If this unit was on another port or had another device ID, `{command}` undoes the last write there."
    return RolandError(text)


def _chosen(listing: list[ListedEntry], number: int, *, and_later: bool) -> list[ListedEntry]:
    first = next((listed for listed in listing if listed.number == number), None)
    if not first:
        numbers = [listed.number for listed in listing]
        there = f"has {min(numbers)} to {max(numbers)}" if numbers else "is empty"
        raise UsageError(f"No entry {number} in the history, which {there}. See --list.")
    if not and_later:
        return [first]
    if first.is_own:
        return listing[listing.index(first) :]
    same_unit = [listed for listed in listing if listed.is_own or listed.path.parent == first.path.parent]
    later = [listed for listed in same_unit if number_of(listed.path) > number_of(first.path)]
    return [first, *sorted(later, key=lambda listed: number_of(listed.path))]


def _changed_since(entry: HistoryEntry, block: Block, current: bytes, is_certain: bool, half_undone: bool) -> list[str]:
    """The values that are not as the entry left them. On another port, what cannot be told counts as changed."""
    after = entry.after.get(block)
    if after is None:
        return [] if is_certain or current == entry.before[block] else [block.path]
    if without(current, block.spec.ignored) == without(after, block.spec.ignored):
        return []
    if (half_undone or not entry.finished) and entry.explains(block, current):
        return []
    return [param.path for param in changed_params(block, current, after) if not param.row.readonly] or [block.path]


def _state_before(entries: list[HistoryEntry], current: Image) -> Image:
    """Of a block in which only some values were set, only those go back."""
    wanted: Image = {}
    for entry in reversed(entries):
        for block, before in entry.before.items():
            if block in entry.narrow and (block in wanted or block in current):
                wanted[block] = overlay(wanted.get(block, b""), entry.narrow[block])
            else:
                wanted[block] = before
    return wanted


def _is_own_doing(stopped: list[HistoryEntry], block: Block, now: Image) -> bool:
    """Whether an earlier run of this undo may have left the block so, as when it stopped just after a load."""
    runs = [run for run in stopped if block in run.before]
    return any(block not in run.after or (block in now and run.explains(block, now[block])) for run in runs)


def _question(
    session: Session, chosen: list[ListedEntry], entries: list[HistoryEntry], now: Image, stopped: list[HistoryEntry]
) -> str:
    last = {block: pair for pair in zip(chosen, entries, strict=True) for block in pair[1].before}
    changed = []
    for block, (listed, entry) in last.items():
        if not _is_own_doing(stopped, block, now) and (block in now or not session.is_instrument):
            changed += _changed_since(entry, block, now.get(block, b""), listed.is_certain, bool(stopped))
    if not changed or session.options.dry_run:
        return ""
    session.reporter.note(f"Changed since then: {join_truncated(changed)}.")
    if not chosen[0].is_certain and session.is_instrument:
        session.reporter.note(f"That write went to {entries[0].unit or 'another port'}, which may be another unit.")
    return f"Undo `{entries[0].command}` all the same?"


def _blocks_and_values(session: Session, entries: list[HistoryEntry], current: Image) -> tuple[Image, Image]:
    """Return the state before the entries: the blocks that go back whole, and the single values in the others."""
    wanted = _state_before(entries, current)
    whole = {block for entry in entries for block in entry.before if block not in entry.narrow or block not in current}
    values = {block: data for block, data in wanted.items() if block not in whole}
    if session.options.dry_run:  # it shows whole blocks
        return wanted | {block: overlay(current[block], data) for block, data in values.items()}, {}
    return {block: data for block, data in wanted.items() if block in whole}, values


def _write_back(
    session: Session, writing: Transaction, history: History, chosen: list[ListedEntry], entries: list[HistoryEntry]
) -> tuple[Outcome, bool]:
    """Returns the outcome, and whether an earlier run of this undo had stopped."""
    if session.options.send_only:
        if not chosen[0].is_certain:
            writing.ask("That write went to another port, and --send-only cannot check the unit. Undo it here?")
        return writing.write(_state_before(entries, {})), False
    if session.is_instrument and not session.options.dry_run and not all(entry.finished for entry in entries):
        session.instrument.expect_load()  # the command may have been killed just after it chose a sound
        session.instrument.wait_out_load()
    blocks = list(dict.fromkeys(block for entry in entries for block in entry.before))
    stopped = list(history.stopped_runs(writing.snapshot.job))
    writing.ask(_question(session, chosen, entries, writing.snapshot.read(blocks), stopped))
    return writing.replace(*_blocks_and_values(session, entries, writing.snapshot.read(blocks))), bool(stopped)


def _to_undo(session: Session, listing: list[ListedEntry], number: int | None, *, and_later: bool) -> list[ListedEntry]:
    """Return the entries that the user means. Without a number, that is the last, if it was made on this very unit."""
    if not listing or (number is None and not listing[-1].is_own):
        raise _nothing_to_undo(session, listing)
    return _chosen(listing, listing[-1].number if number is None else number, and_later=and_later)


def _note_pruned(session: Session, first: int, pruned: list[int]) -> None:
    if pruned:
        session.reporter.note(
            f"The history no longer has {plural(len(pruned), 'write')} after number {first} "
            f"({join_truncated(map(str, pruned), 4)}). What only those changed is not put back."
        )


def _needs_guiding(session: Session, entry: HistoryEntry) -> bool:
    return session.is_instrument and any(block.item.area.address is None for block in entry.before)


def _guide_back(session: Session, command: str, entries: list[HistoryEntry]) -> "Guided":
    """Have the player store each slot's sound from before the first of the entries that changed it."""
    from roland_cli.operations.steps.guiding import guide_through
    from roland_cli.transaction.guided_write import check_can_guide, sounds_before

    check_can_guide(session, f"Undoing `{entries[0].command}`")
    sounds: Sounds = {}
    for entry in reversed(entries):
        sounds |= sounds_before(entry)
    return guide_through(session, command, sounds)


def _undo_by_midi(
    session: Session, history: History, chosen: dict[ListedEntry, HistoryEntry], command: str, again: str
) -> Outcome:
    """An entry of a write that stopped, and turns out never to have taken, is deleted."""
    listed, first = next(iter(chosen.items()))
    with transaction(session, command, OnFailure.KEEP_PROGRESS) as writing:
        writing.finishing_command = again
        writing.snapshot.job = f"{command} of {first.time}"
        outcome, had_stopped = _write_back(session, writing, history, list(chosen), list(chosen.values()))
    never_took = outcome.verified and not outcome.written and not first.finished and not had_stopped
    if never_took and listed.is_certain and len(chosen) == 1:
        first.discard()
    return outcome


def undo(session: Session, number: int | None = None, *, and_later: bool = False) -> Undone:
    """Write back what the last entry saved, or a numbered one, or that and all after it. It is a write like any other.

    It asks first if the memory has changed since then.
    """
    if session.open_batch:
        raise UsageError("An edit is still open. Undo after it has ended.")
    history = history_of(session)
    chosen = _to_undo(session, history.listing(), number, and_later=and_later)
    entries = [history.load(listed.path) for listed in chosen]
    is_single = len(entries) == 1
    pruned = [] if is_single else history.pruned_among(chosen)
    _note_pruned(session, chosen[0].number, pruned)
    words = [str(chosen[0].number)]
    command = f"undo {chosen[0].number}"
    if not is_single:
        words.append("--and-later")
        command += " and later"
    again = session.command_line("undo", *words)
    by_hand = [entry for entry in entries if _needs_guiding(session, entry)]
    guided = _guide_back(session, command, by_hand) if by_hand else None
    plain = {listed: entry for listed, entry in zip(chosen, entries, strict=True) if entry not in by_hand}
    if guided and not (plain and guided.is_complete):
        return Undone(entries, Outcome([], [], guided.is_complete), pruned, guided, again)
    return Undone(entries, _undo_by_midi(session, history, plain, command, again), pruned, guided, again)


def saved_by(session: Session, number: int | None) -> Dump:
    """Return what an entry saved, to be written to a file."""
    history = listed_history(session, may_ask=False)
    listing = history.listing()
    if not listing:
        raise RolandError("No writes are on record.")
    (listed,) = _chosen(listing, listing[-1].number if number is None else number, and_later=False)
    entry = history.load(listed.path)
    image = {block: data for block, data in without_unnamed_bits(entry.before).items() if data}
    if len(entry.included) == 1:
        image |= next(iter(entry.included.values()))
    elif entry.included:
        session.reporter.note("A file has room for the tones of one program only, so they are left out. Undo has them.")
    if not image:
        raise RolandError(f"Entry {listed.number} saved nothing: that write only added to a file.")
    return Dump(session.device, in_write_order(session.device, image), session.planned_id)


def _undone_by(entry: HistoryEntry) -> int | None:
    """Return the number of the one write that an entry undid, or None if the entry is no such undo."""
    match = re.fullmatch(r"undo (\d+)", entry.command)
    return int(match[1]) if match else None


def redone_by_undoing(session: Session, entry: HistoryEntry) -> Redone | None:
    """Return the write that comes back when this entry is undone. None unless the entry took such a write back."""
    if _undone_by(entry) is None:
        return None
    history = history_of(session)
    paths = {listed.number: listed.path for listed in history.listing() if listed.is_own}
    undos = 0
    number = entry.number
    while (earlier := _undone_by(entry)) in paths and earlier < number:
        number = earlier
        undos += 1
        try:
            entry = history.load(paths[number])
        except FileError:
            return None
    if undos % 2 == 0 or _undone_by(entry) is not None:
        return None
    return Redone(entry.command, max((other for other in paths if other < number), default=None))
