"""What the worker is asked to do beside editing. All of this runs on its thread."""

import datetime
from collections.abc import Iterator, Sequence
from pathlib import Path

from roland_cli.disk.storage import data_folder, make_folder, safe_name, write_file
from roland_cli.errors import UsageError
from roland_cli.live.worker import LiveWorker
from roland_cli.lookup.sounds import Sound
from roland_cli.memory.image import Image, name_of, value_of
from roland_cli.memory.pairing import moved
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
    """Read a slot's name. It is empty if the slot would have to be loaded for that."""
    if session.is_instrument and not slot.area.is_requestable:
        return ""
    if slot.name_param:
        return name_of(session.read([slot.name_param.block]), slot) or ""
    return _told_by_values(session, slot, session.read(slot.blocks))


def read_names(session: Session, slots: list[Item], names: dict[Item, str]) -> Iterator[None]:
    """Read one slot's name at each step, from the front of a list that the caller may reorder meanwhile."""
    while slot := next((slot for slot in list(slots) if slot not in names), None):
        names[slot] = ""
        names[slot] = read_name(session, slot)
        yield


def store_in(worker: LiveWorker, slot: Item) -> None:
    """Store the edited sound in a slot, once the user has answered the worker's question."""
    from roland_cli.operations.copy import copy
    from roland_cli.operations.store import store

    session = worker.session
    state = worker.state
    worker.synchronizer.settle()
    if slot is state.item:
        raise UsageError(f"This is {slot.path}, and its changes are in the file already.")
    is_copy = state.item.area.is_bank  # in a file, a sound is edited in its slot
    if (is_copy or not slot.name_param) and (held := read_name(session, slot)):
        worker.about_question = f"It holds: {held}."
    try:
        if is_copy:
            copy(session, state.item.path, slot.path)
        else:
            store(session, slot.path, source=state.item.path)
    finally:
        worker.about_question = ""
    worker.synchronizer.has_written = True
    session.reporter.note(f"Stored in {slot.path}, and verified.")


def keep(worker: LiveWorker, tags: Sequence[str], name: str = "", origin: Sound | None = None) -> str:
    """Put the sound that is loaded into the library. `origin` is where it came from, if it is unchanged."""
    from roland_cli.operations.library import keep_in_library

    state = worker.state
    worker.synchronizer.settle()
    if origin is None:
        return keep_in_library(worker.session, Sound(state.item, "", state.item.path, state.edit), tags, name)
    if origin.is_in_slot and worker.synchronizer.sound is not origin:
        raise UsageError(f"{origin.place} is not loaded, so it cannot be kept.")
    if origin.is_in_slot:
        origin = origin._replace(image=moved(state.edit, [(state.item, origin.item)]) if origin.item.blocks else {})
    return keep_in_library(worker.session, origin, tags, name)


def rescue(worker: LiveWorker) -> Path:
    """Write the edit to a file, since the instrument may not have it."""
    from roland_cli.files.dump import Dump
    from roland_cli.files.writing import render_dump

    device = worker.session.device
    now = datetime.datetime.now().astimezone()
    path = data_folder() / "unsent" / f"{safe_name(device.key)}-{now:%Y%m%d-%H%M%S}.syx"
    make_folder(path.parent)
    write_file(path, render_dump(Dump(device, worker.state.edit), "syx"))
    return path
