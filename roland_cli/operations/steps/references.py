"""The performances and favourites that point at slots: following sounds that move, or saying what will change."""

import contextlib
import enum
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from roland_cli.errors import join_truncated
from roland_cli.lookup.sources import usb_backup_in
from roland_cli.memory.image import Image, set_value, value_of
from roland_cli.memory.interface import SilentError
from roland_cli.registry.selectors import Selector
from roland_cli.registry.tree import Item
from roland_cli.session import Session
from roland_cli.transaction.transaction import Transaction


class References(enum.Enum):
    """What to do about the performances and favourites that use a slot: nothing, warn, or follow the sound."""

    SKIP = enum.auto()
    WARN = enum.auto()
    REPOINT = enum.auto()


class Repointed(NamedTuple):
    """A part or favourite that now points at its sound's new slot."""

    path: str  # of the part or favourite
    old: Item
    new: Item


def _pointers_at(session: Session, slots: Iterable[Item]) -> list[Selector]:
    """Those that could choose one of the slots. Unless the map says so, none points at a kind that itself points."""
    pointers = session.device.pointers
    pointing_kinds = {pointer.block.item.layout.name for pointer in pointers}
    samples = {slot.area.pattern: slot for slot in slots if slot.shown_as and slot.area.stored}.values()

    def may_choose(pointer: Selector, slot: Item) -> bool:
        return pointer.takes(slot) and bool(pointer.kinds or slot.layout.name not in pointing_kinds)

    return [pointer for pointer in pointers if any(may_choose(pointer, slot) for slot in samples)]


def _warn_of_unfollowed(session: Session, slots: Iterable[Item]) -> None:
    """A row that `uses` a bank, as a D-50 patch uses its reverbs, is no pointer and stays as it is."""
    banks = {slot.path.rpartition(".")[0] for slot in slots}
    for row in (row for spec in session.device.specs for row in spec.uses if row.options.uses in banks):
        session.reporter.note(f"Warning: sounds choose {row.options.uses} by {row.name}, which is not repointed.")


def _uses(session: Session, pointers: list[Selector], image: Image) -> Iterator[tuple[Selector, Item]]:
    for pointer in pointers:
        is_known = all(value_of(image, param) for param in pointer.numbers)
        if is_known and (slot := session.device.slot_shown(pointer, image[pointer.block])):
            yield pointer, slot


def _warn(session: Session, uses: Iterable[tuple[Selector, Item]]) -> None:
    users: dict[Item, list[str]] = {}
    for pointer, slot in uses:
        users.setdefault(slot, []).append(pointer.block.path)
    for slot, paths in users.items():
        session.reporter.note(
            f"Warning: {slot.path} is used by {join_truncated(paths, 4)}, which will sound different."
        )


def warn_of_pointers(session: Session, slots: list[Item]) -> None:
    """Say which performances and favourites point at slots that are about to hold something else."""
    if session.options.send_only or session.options.dry_run or not (pointers := _pointers_at(session, slots)):
        return
    try:
        image = session.read(list(dict.fromkeys(pointer.block for pointer in pointers)))
    except SilentError as error:  # a warning is no reason to refuse the job
        image = error.image
    _warn(session, ((pointer, slot) for pointer, slot in _uses(session, pointers, image) if slot in slots))


def repointing(session: Session, writing: Transaction, moves: Mapping[Item, Item]) -> tuple[Image, list[Repointed]]:
    """Return the values that make each pointer follow its sound to its new slot."""
    pointers = _pointers_at(session, moves)
    blocks = list(dict.fromkeys(pointer.block for pointer in pointers))
    image = writing.read(block for block in blocks if block.item.area.stored)
    with contextlib.suppress(SilentError):  # an edit buffer of another mode
        image |= writing.read(blocks)
    values: Image = {}
    repointed = []
    stranded = []
    for pointer, slot in _uses(session, pointers, image):
        new = moves.get(slot)
        if new and new.shown_as and pointer.takes(new):
            for param, value in pointer.choosing(new):
                set_value(values, param, value)
            repointed.append(Repointed(pointer.block.path, slot, new))
        elif new:
            stranded.append((pointer, slot))
    _warn(session, stranded)
    _warn_of_unfollowed(session, moves)
    return values, repointed


def note_favorites(session: Session, slots: Iterable[Item]) -> None:
    """Warn of the favourites in a backup file whose sounds have just been replaced, in `slots`.

    A sound that only moves is followed by the file's `FavoritesScript`, which tells of that itself.
    """
    if usb_backup_in(session) and not session.options.dry_run:
        from roland_cli.files.usb_backup_memory import UsbBackupMemory

        assert isinstance(session.memory, UsbBackupMemory)
        session.memory.note_replaced(set(slots))
