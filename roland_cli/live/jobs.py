"""What the worker is asked to do beside editing. All of this runs on its thread."""

import datetime
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from roland_cli.disk.storage import data_folder, make_folder, safe_name, write_file
from roland_cli.errors import UsageError
from roland_cli.live.worker import LiveWorker
from roland_cli.lookup.slot_names import given_names
from roland_cli.lookup.sounds import Sound, with_bytes
from roland_cli.memory.image import Image, extract, name_of, value_of
from roland_cli.memory.pairing import moved
from roland_cli.registry.pages.categories import category_row
from roland_cli.registry.tree import Item
from roland_cli.session import Session


class Listing(NamedTuple):
    """What a list of sounds shows of a slot."""

    name: str = ""
    category: int | None = None  # its number, where the sound holds one
    values: str = ""  # the main ones, for a sound that has no name


def listing_of(item: Item, image: Image) -> Listing:
    """Return what a sound's own bytes tell of it."""
    row = category_row(item)
    number = value_of(image, row) if row else None
    return Listing(name_of(image, item) or "", number[-1] if number else None)


def read_listing(session: Session, slot: Item) -> Listing:
    """Read what tells a slot's sound. It is empty if the slot would have to be loaded for that."""
    if not session.reaches(slot):
        return Listing()
    if slot.name_param:
        return listing_of(slot, session.read([slot.name_param.block]))
    image = session.read(slot.blocks)
    values = ((param, value_of(image, param)) for param in session.device.summary(slot))
    shown = " ".join(param.kind.show(value) for param, value in values if value)
    return Listing(given_names(session, image).get(slot, ""), None, shown)


def read_listings(session: Session, slots: list[Item], listings: dict[Item, Listing]) -> Iterator[None]:
    """Read one slot at each step, from the front of a list that the caller may reorder or empty meanwhile."""
    while slot := next((slot for slot in list(slots) if slot not in listings), None):
        listings[slot] = Listing()
        listings[slot] = read_listing(session, slot)
        yield


def read_sound(worker: LiveWorker, sound: Sound) -> Image:
    """Return a sound's bytes in the place of the one that is open. A slot without an address is selected for that."""
    from roland_cli.operations.steps.reading import absent_error, read

    session = worker.session
    sound = with_bytes(session, sound)
    image = sound.image
    if image is None:
        worker.synchronizer.settle()
        image = read(session, sound.item.blocks)
    if not extract(image, [sound.item]):
        raise absent_error(session, [sound.item], image)
    return moved(image, [(sound.item, worker.state.item)])


def store_in(worker: LiveWorker, slot: Item) -> None:
    """Store the edited sound in a slot, once the user has answered the worker's question."""
    from roland_cli.operations.copy import copy
    from roland_cli.operations.store import store

    session = worker.session
    state = worker.state
    worker.synchronizer.settle()
    if slot is state.item:
        raise UsageError(f"This is {slot.path}, and its changes are stored already.")
    is_copy = state.item.area.is_bank  # it is edited in its slot, as in a file
    held = read_listing(session, slot) if is_copy or not slot.name_param else Listing()
    if held.name or held.values:
        worker.about_question = f"It holds: {held.name or held.values}."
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
