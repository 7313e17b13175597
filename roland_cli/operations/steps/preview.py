"""Showing what a restore will overwrite, and asking about only that."""

import contextlib
from collections.abc import Iterator

from roland_cli.errors import join_truncated
from roland_cli.memory.image import Image, by_item, merged
from roland_cli.memory.slot_changes import summarize
from roland_cli.registry.tree import Item
from roland_cli.session import Session
from roland_cli.transaction.permission import overwrite_question
from roland_cli.transaction.plan import differs
from roland_cli.transaction.transaction import Transaction

_MOST_LINES = 40


def show_differences(session: Session, current: Image, wanted: Image, slots: list[Item]) -> None:
    """Show a line for each of these slots, on what the wanted bytes would do to it."""
    changes = summarize(current, merged(current, wanted), [(slot, slot) for slot in slots])
    told = {change.slot: change.describe() for change in changes}
    lines = [told.get(slot, f"{slot.path}: replaced") for slot in slots]
    session.reporter.preview(join_truncated(lines, _MOST_LINES, "\n").split("\n"))


def _slots_at_stake(writing: Transaction, current: Image, stored: Image) -> list[Item]:
    """Return the slots that differ from what they are to hold, and the silent ones, which may yet answer."""
    changing = [block.item for block, data in current.items() if differs(block, data, stored[block])]
    unread = [block.item for block in stored if block in writing.snapshot.silent]
    return list(dict.fromkeys(changing + unread))


def _can_compare(session: Session, stored: Image) -> bool:
    """A dump from the instrument's panel is too much work to ask for twice."""
    needs_panel = session.is_instrument and any(block.item.area.on_panel for block in stored)
    return session.reads_first and not session.options.dry_run and not needs_panel


def _ask_about_differences(session: Session, writing: Transaction, stored: Image) -> None:
    """Show which stored sounds differ from the wanted ones, and return once the user has agreed to lose them.

    The player may store a sound while the question waits. So all is read again, and a slot that has come to differ
    gets a question of its own.
    """
    if not _can_compare(session, stored):
        writing.ask(overwrite_question(session, by_item(stored)))
        return
    agreed: set[Item] = set()
    while True:
        current = writing.snapshot.read(stored)
        slots = [slot for slot in _slots_at_stake(writing, current, stored) if slot not in agreed]
        if not slots:
            return
        show_differences(session, current, stored, slots)
        question = overwrite_question(session, slots)
        if session.reporter.has_agreed:
            return
        writing.ask(question)
        agreed.update(slots)


@contextlib.contextmanager
def overwriting(session: Session, writing: Transaction, wanted: Image) -> Iterator[None]:
    """Ask about the differences before the `with` block writes these bytes.

    Where the user has agreed already, and reading first would take time, they are shown afterwards.
    """
    stored = {block: data for block, data in wanted.items() if block.item.area.stored}
    if not session.reporter.has_agreed or not writing.reads_as_it_writes(wanted):
        _ask_about_differences(session, writing, stored)
        yield
        return
    yield
    replaced = {block: data for block, data in writing.snapshot.before.items() if block in stored}
    if slots := _slots_at_stake(writing, replaced, stored):
        show_differences(session, replaced, {block: stored[block] for block in replaced}, slots)
