"""Putting back what a write overwrote."""

from roland_cli.errors import RolandError, UsageError, some
from roland_cli.memory.image import Image, changed_params, overlay, without
from roland_cli.registry.tree import Block
from roland_cli.session import Session
from roland_cli.writing.history import Entry, History
from roland_cli.writing.transaction import Outcome, history_of, write


def listed_history(session: Session) -> History:
    """If only one real unit has a history, it is listed without asking the instrument."""
    options = session.options
    if session.live and not (options.sim or options.destination or options.device_id is not None):
        folders = list(History.root(session.device).glob("port-*"))
        if len(folders) < 2:
            history = History(session.device, "port")
            history.folder = folders[0] if folders else history.folder
            return history
    return history_of(session)


def _changed_since(entry: Entry, block: Block, current: bytes) -> list[str]:
    after = entry.after.get(block)
    if after is None or without(current, block.spec.ignored) == without(after, block.spec.ignored):
        return []
    if not entry.finished and entry.explains(block, current):
        return []
    return [param.path for param in changed_params(block, current, after) if not param.row.readonly] or [block.path]


def undo(session: Session, number: int | None = None, and_later: bool = False) -> tuple[list[Entry], Outcome]:
    """Undo the last entry, or a numbered one, or that and all after it."""
    history = history_of(session)
    paths = history.paths()
    if not paths:
        raise RolandError(f"Nothing to undo: no write to {session.memory.name} is on record ({session.memory.key}).")
    numbers = [int(path.stem) for path in paths]
    if number is not None and number not in numbers:
        raise UsageError(f"No entry {number} in the history, which has {numbers[0]} to {numbers[-1]}. See --list.")
    first = -1 if number is None else numbers.index(number)
    entries = [history.load(path) for path in (paths[first:] if and_later else [paths[first]])]
    blocks = list(dict.fromkeys(block for entry in entries for block in entry.before))
    blind = session.options.send_only
    current = {} if blind else session.read(blocks)
    wanted: Image = {}
    changed: list[str] = []
    for entry in reversed(entries):
        for block, before in entry.before.items():
            now = wanted.get(block, current.get(block, b""))
            if block not in wanted and not blind and (now or not session.live):
                changed += _changed_since(entry, block, now)
            wanted[block] = overlay(now, entry.narrow[block]) if block in entry.narrow and now else before
    if changed and not session.options.dry_run:
        session.reporter.note(f"Changed since then: {some(changed)}.")
        session.reporter.confirm(f"Undo `{entries[0].command}` all the same?")
    command = f"undo {entries[0].number}{' and later' if len(entries) > 1 else ''}"
    outcome = write(session, wanted, command, known=current, exact=True)
    for entry in entries if outcome.verified and not outcome.written else ():
        if not entry.finished:  # it stopped before it changed anything
            entry.discard()
    return entries, outcome
