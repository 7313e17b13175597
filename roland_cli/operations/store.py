"""Copying an edit buffer to a slot, as the WRITE button does."""

from typing import NamedTuple

from roland_cli.errors import UsageError
from roland_cli.files.dump import Dump
from roland_cli.lookup.sounding import buffer_for
from roland_cli.lookup.sources import usb_backup_in
from roland_cli.lookup.words import find_nodes
from roland_cli.memory.image import Image, merged, name_of, set_value
from roland_cli.memory.pairing import expand_banks, moved, pair_up
from roland_cli.operations.steps.references import warn_of_pointers
from roland_cli.operations.steps.relocating import read_sources
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item
from roland_cli.session import Session
from roland_cli.transaction.permission import overwrite_question
from roland_cli.transaction.transaction import Outcome, transaction


class Stored(NamedTuple):
    source: Item
    slot: Item
    name: str | None
    outcome: Outcome


def how_to_store(device: Device) -> str:
    if device.write_button:
        return f"Press {device.write_button} on the {device.name}, and choose the slot there."
    return f"Store the sound on the {device.name}'s own panel."


def _slot(session: Session, text: str, source: Item | None) -> Item:
    device = session.device
    if session.is_instrument and not any(area.stored and area.is_requestable for area in device.areas):
        raise UsageError(f"MIDI cannot store a single sound on the {device.name}. {how_to_store(device)}")

    def can_be_written(item: Item) -> bool:
        return item.area.is_requestable or not session.is_instrument

    nodes = expand_banks(find_nodes(session, text, like=source, writable=True, wanted=can_be_written))
    slot = nodes[0] if len(nodes) == 1 else None
    if not isinstance(slot, Item) or not (slot.area.stored or slot.area.preset):
        raise UsageError(f"{text} is not one stored slot. `roland list` shows them.")
    if session.is_instrument and slot.area.stored and not slot.area.is_requestable:
        raise UsageError(f"MIDI cannot store a sound in {slot.path}. {how_to_store(device)}")
    return slot


def _name_in_library(session: Session, slot: Item, image: Image, name: str) -> None:
    """For sounds that have no room for a name. `list` shows the library's."""
    from roland_cli.library.adding import Adder
    from roland_cli.library.database import open_library, rename
    from roland_cli.library.shapes import fingerprint, look_up

    device = session.device
    memory = session.memory
    with open_library(create=True) as database:
        adder = Adder(database, session.reporter, skip_damaged=False)
        adder.add_dump(Dump(device, image, memory.device_id), f"{device.name} ({memory.key})", {})
        kept = look_up(database, device, slot, image, fingerprint(device, slot, image))
        assert kept
        rename(database, kept.sound, name)
    session.reporter.note(f"The {device.name} keeps no name for it, so the sound is now in the library under this one.")


def _name_bytes(slot: Item, name: str) -> Image:
    image: Image = {}
    try:
        if not name.strip():
            raise ValueError("a name cannot be empty.")
        if slot.name_param:
            set_value(image, slot.name_param, slot.name_param.kind.parse(name))
    except ValueError as error:
        raise UsageError(f"--name: {error}") from None
    return image


def store(session: Session, slot: str, name: str | None = None, source: Item | None = None) -> Stored:
    """The name goes into the slot only, and the buffer stays as it is."""
    target = _slot(session, slot, source)
    if usb_backup_in(session):
        raise UsageError(f"{session.options.file} has no edit buffer. Dump the sound, and restore that --to {slot}.")
    source = source or buffer_for(session.device, target)
    if not source:
        raise UsageError(
            f"The {session.device.name} has no edit buffer for {target.path}. `roland copy` puts a sound there."
        )
    pairs = pair_up([source], [target])
    naming = {} if name is None else _name_bytes(target, name)
    if question := overwrite_question(session, [target]):
        session.reporter.expect_question(question)
        held = name_of(session.read([target.name_param.block]), target) if target.name_param else None
        question = f'Overwrite "{held}" in {target.path}?' if held else question
    warn_of_pointers(session, [target])
    with transaction(session, f"store {target.path}") as writing:
        writing.ask(question)
        sound = merged(moved(read_sources(session, writing, [source]), pairs), naming)
        outcome = writing.write(sound)
    if name is not None and not naming and outcome.verified:
        _name_in_library(session, target, sound, name)
    return Stored(source, target, name_of(sound, target) or name, outcome)
