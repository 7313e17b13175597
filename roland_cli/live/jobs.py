"""What a visit is asked to do beside editing. All of this runs on its thread."""

import datetime
from collections.abc import Iterator, Sequence
from pathlib import Path

from roland_cli.disk.storage import data_folder, make_folder, safe_name, write_file
from roland_cli.errors import UsageError
from roland_cli.files.dump import Dump
from roland_cli.live.worker import Visit
from roland_cli.lookup.sounds import Sound
from roland_cli.memory.image import Image, name_of, value_of
from roland_cli.memory.pairing import moved
from roland_cli.operations.copy import copy
from roland_cli.operations.library import keep_in_library
from roland_cli.operations.store import store
from roland_cli.registry.tree import Item
from roland_cli.session import Session


def _told_by_values(session: Session, slot: Item, image: Image) -> str:
    """A sound that has no name goes by the library's, or else by its main values."""
    from roland_cli.library.database import open_library
    from roland_cli.library.shapes import name_for

    with open_library() as database:
        name = name_for(database, session.device, slot, image)
    values = ((param, value_of(image, param)) for param in session.device.summary(slot))
    return name or " ".join(param.kind.show(value) for param, value in values if value)


def read_name(session: Session, slot: Item) -> str:
    if session.live and not slot.area.direct:
        return ""
    if slot.name_param:
        return name_of(session.read([slot.name_param.block]), slot) or ""
    return _told_by_values(session, slot, session.read(slot.blocks))


def read_names(session: Session, slots: list[Item], names: dict[Item, str]) -> Iterator[None]:
    """One slot at each step, from the front of a list that the caller may reorder meanwhile."""
    while slot := next((slot for slot in list(slots) if slot not in names), None):
        names[slot] = ""
        names[slot] = read_name(session, slot)
        yield


def store_in(visit: Visit, slot: Item) -> None:
    """Storing asks, through the visit's question."""
    session, draft = visit.session, visit.draft
    visit.keeper.settle()
    if slot is draft.item:
        raise UsageError(f"This is {slot.path}, and its changes are in the file already.")
    is_copy = draft.item.area.stored or draft.item.area.preset  # in a file, a sound is edited in its slot
    if (is_copy or not slot.name_param) and (held := read_name(session, slot)):
        visit.about_question = f"It holds: {held}."
    try:
        if is_copy:
            copy(session, draft.item.path, slot.path)
        else:
            store(session, slot.path, source=draft.item)
    finally:
        visit.about_question = ""
    visit.keeper.has_written = True
    session.reporter.note(f"Stored in {slot.path}, and verified.")


def keep(visit: Visit, tags: Sequence[str], name: str = "", origin: Sound | None = None) -> str:
    """Put the sound that is loaded into the library. `origin` is where it came from, if it is unchanged."""
    draft = visit.draft
    visit.keeper.settle()
    if origin is None:
        return keep_in_library(visit.session, Sound(draft.item, "", draft.item.path, draft.edit), tags, name)
    if origin.is_in_slot and visit.keeper.sound is not origin:
        raise UsageError(f"{origin.place} is not loaded, so it cannot be kept.")
    if origin.is_in_slot:
        origin = origin._replace(image=moved(draft.edit, [(draft.item, origin.item)]) if origin.item.blocks else {})
    return keep_in_library(visit.session, origin, tags, name)


def rescue(visit: Visit) -> Path:
    """Write the edit to a file, since the instrument may not have it."""
    from roland_cli.files.writing import render_dump

    device, now = visit.session.device, datetime.datetime.now().astimezone()
    path = data_folder() / "unsent" / f"{safe_name(device.key)}-{now:%Y%m%d-%H%M%S}.syx"
    make_folder(path.parent)
    write_file(path, render_dump(Dump(device, visit.draft.edit), "syx"))
    return path
