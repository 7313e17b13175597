"""Copying an edit buffer to a slot, as the WRITE button does."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from roland_cli.errors import UsageError, join_truncated
from roland_cli.lookup.sounding import Sounding
from roland_cli.lookup.sources import usb_backup_in
from roland_cli.lookup.words import Words
from roland_cli.memory.image import Image, blocks_of, merged, name_of, set_value
from roland_cli.memory.pairing import expand_banks, moved, pair_up
from roland_cli.operations.steps.references import warn_of_pointers
from roland_cli.operations.steps.relocating import read_sources
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item
from roland_cli.session import Session
from roland_cli.transaction.permission import can_be_guided, overwrite_question
from roland_cli.transaction.transaction import Outcome, transaction

if TYPE_CHECKING:
    from roland_cli.transaction.guided_write import Guided


class Stored(NamedTuple):
    """What `store` did."""

    source: Item
    slot: Item
    name: str | None
    outcome: Outcome
    guided: "Guided | None" = None  # where the player had to press the buttons


def how_to_store(device: Device) -> str:
    """Return a sentence on how to store a sound with the instrument's own buttons."""
    if device.keys.write_button:
        return f"Press {device.keys.write_button} on the {device.name}, and choose the slot there."
    return f"Store the sound on the {device.name}'s own panel."


def _named_buffer(session: Session, word: str) -> Item:
    nodes = Words(session, names=False).find_all([word])[0].nodes
    if len(nodes) != 1 or not isinstance(nodes[0], Item) or nodes[0].area.is_bank:
        raise UsageError(f"{word} is not one edit buffer. `roland copy` copies slots.")
    return nodes[0]


def _cannot_store(session: Session, what: str, slots: Iterable[Item]) -> UsageError:
    device = session.device
    guide = " In a terminal, `roland store` leads you through that." if any(map(can_be_guided, slots)) else ""
    return UsageError(f"MIDI cannot store {what}. {how_to_store(device)}{guide}")


def _slot(session: Session, word: str, source: Item | None, sounding: Sounding) -> Item:
    """Where several banks have such a slot, it is the one for the kind of sound that is playing."""
    device = session.device
    may_guide = session.reporter.is_attended and not session.options.dry_run

    def can_be_written(item: Item) -> bool:
        return session.reaches(item) or (may_guide and can_be_guided(item))

    samples = [next(device.items_in(area)) for area in device.areas if area.stored]
    if session.is_instrument and not any(map(can_be_written, samples)):
        raise _cannot_store(session, f"a single sound on the {device.name}", samples)

    def is_playing(item: Item) -> bool:
        return item.layout.name == sounding.main_buffer().layout.name

    wanted = session.reaches if any(map(session.reaches, samples)) else can_be_written
    words = Words(session, like=source, writable=True, wanted=wanted, preferred=is_playing, whole_sounds=True)
    nodes = expand_banks(words.nodes(word))
    slot = nodes[0] if len(nodes) == 1 else None
    if not isinstance(slot, Item) or not slot.area.is_bank:
        raise UsageError(f"{word} is not one stored slot. `roland list` shows them.")
    if slot.area.stored and not can_be_written(slot):
        raise _cannot_store(session, f"a sound in {slot.path}", [slot])
    return slot


def _buffer_to_store(session: Session, slot: Item, sounding: Sounding) -> Item:
    """Store what is heard: an edit buffer that the unit's mode does not play is never taken in place of one that is."""
    device = session.device
    part = session.options.part
    usual = device.usual_buffer(slot)
    if not usual:
        raise UsageError(f"The {device.name} has no edit buffer for {slot.path}. `roland copy` puts a sound there.")
    if part is None and not session.is_instrument:
        return usual
    heard = sounding.buffers_for(slot)
    if part is not None and not heard:
        raise UsageError(f"Part {part} has no edit buffer for {slot.path}.")
    if usual in heard or not heard:
        return usual
    if len(heard) > 1:
        choices = join_truncated((buffer.path for buffer in heard), 4)
        raise UsageError(f"Which part is to be stored? The {device.name} plays {choices}. Say which with --part.")
    return heard[0]


def _name_in_library(session: Session, slot: Item, image: Image, name: str) -> None:
    """This is for sounds that have no room for a name. The library keeps the sound, also once the slot has changed."""
    from roland_cli.lookup.sounds import Sound
    from roland_cli.operations.library import keep_in_library

    keep_in_library(session, Sound(slot, "", slot.path, image), [], name)
    model = session.device.name
    session.reporter.note(f"The {model} has no room for a name, so roland keeps it, and has a copy in the library.")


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


def _question(session: Session, slot: Item) -> str:
    """Return what to ask first, with the name of the sound that would be lost."""
    question = overwrite_question(session, [slot])
    if not question:
        return ""
    session.reporter.expect_question(question)
    held = name_of(session.read([slot.name_param.block]), slot) if slot.name_param else None
    return f'Overwrite "{held}" in {slot.path}?' if held else question


def _store_guided(session: Session, buffer: Item, slot: Item, naming: Image, *, is_asked_for: bool) -> Stored:
    from roland_cli.transaction.guided_write import check_can_guide, write_guided

    check_can_guide(session, "Storing by the panel")
    if not is_asked_for:
        session.reporter.confirm(
            f"Only the {session.device.name}'s own buttons can store a sound. Shall roland save what {slot.path} "
            "holds, tell you what to press, and check the slot?"
        )
    command = f"store {slot.path}"
    with transaction(session, command) as reading:
        own = moved(read_sources(session, reading, [buffer]), [(buffer, slot)])
        sound = merged(own, naming) | reading.read(blocks_of(slot.includes))
    guided = write_guided(session, command, {slot: sound})
    outcome = Outcome(slot.blocks if guided.stored else [], [], guided.is_complete)
    return Stored(buffer, slot, name_of(sound, slot), outcome, guided)


def store(
    session: Session, word: str, name: str | None = None, source: str | None = None, *, guided: bool = False
) -> Stored:
    """Overwrite a slot with the sound that is playing, or with the edit buffer `source`. It asks first.

    The name goes into the slot only, and the buffer stays as it is. Where only the instrument's buttons can store, it
    offers to guide the player; `guided` takes that offer.
    """
    if guided:
        from roland_cli.transaction.guided_write import check_can_guide

        check_can_guide(session, "--guided")
    sounding = Sounding(session)
    buffer = _named_buffer(session, source) if source else None
    slot = _slot(session, word, buffer, sounding)
    if usb_backup_in(session):
        raise UsageError(f"{session.options.file} has no edit buffer. Dump the sound, and restore that --to {word}.")
    buffer = buffer or _buffer_to_store(session, slot, sounding)
    pairs = pair_up([buffer], [slot])
    naming = {} if name is None else _name_bytes(slot, name)
    if session.is_instrument and can_be_guided(slot):
        return _store_guided(session, buffer, slot, naming, is_asked_for=guided)
    if guided:
        raise UsageError(f"MIDI stores {slot.path} by itself. Leave out --guided.")
    question = _question(session, slot)
    warn_of_pointers(session, [slot])
    with transaction(session, f"store {slot.path}") as writing:
        writing.ask(question)
        sound = merged(moved(read_sources(session, writing, [buffer]), pairs), naming)
        outcome = writing.write(sound, None if name is None else {slot: name})
    if name is not None and not naming and outcome.verified:
        _name_in_library(session, slot, sound, name)
    return Stored(buffer, slot, name_of(sound, slot) or name, outcome)
