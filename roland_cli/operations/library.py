"""Adding sounds to the library, and getting them out again."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from roland_cli.disk.storage import make_folder, write_file
from roland_cli.errors import UsageError
from roland_cli.files.dump import Dump
from roland_cli.files.writing import render_dump
from roland_cli.library.adding import Adder
from roland_cli.library.database import Database, find_sound, library_path, open_library, remove, rename, tag
from roland_cli.library.export import LibrarySound, as_found, bank, load_sounds
from roland_cli.library.search import describe, find
from roland_cli.library.shapes import filed_under, fingerprint, look_up
from roland_cli.lookup.sounds import Sound, with_bytes
from roland_cli.lookup.sources import exists, split_source
from roland_cli.lookup.words import Words
from roland_cli.memory.dependencies import left_behind
from roland_cli.memory.image import is_complete
from roland_cli.memory.pairing import expand_banks
from roland_cli.registry.device import Device
from roland_cli.reporter import Reporter
from roland_cli.session import Session
from roland_cli.settings import Options


class Added(NamedTuple):
    """What `library add` did."""

    ids: list[str]  # of the new sounds
    known: int  # how many the library had already
    failed: list[str]  # the files that could not be used


def _origin(session: Session) -> str:
    return f"{session.device.name} ({session.memory.key})"


def add_files(
    names: Sequence[str], reporter: Reporter, *, skip_damaged: bool = False, model: Device | None = None
) -> Added:
    """Add the sounds of files, folders and archives. `model` says which of several siblings they are for."""
    with open_library(create=True) as database:
        adder = Adder(database, reporter, skip_damaged=skip_damaged, model=model)
        adder.add_paths(names)
    return Added(adder.writer.added, adder.writer.known, adder.failed)


def add_from(session: Session, words: Sequence[str]) -> Added:
    """Read these places of an instrument, or all of it, and add their sounds."""
    from roland_cli.operations.dump import dump

    with open_library(create=True) as database:
        adder = Adder(database, session.reporter)
        adder.add_dump(dump(session, words), _origin(session))
    return Added(adder.writer.added, adder.writer.known, adder.failed)


def keep_in_library(session: Session, sound: Sound, tags: Sequence[str], name: str = "") -> str:
    """Add a sound, unless the library has it, and return its ID. A name, if one is given, replaces the old one.

    Of a converted sound, the original is kept.
    """
    sound = with_bytes(session, sound)
    device = session.device
    item = sound.item
    image = sound.image or {}
    device_id: int | None = session.memory.device_id
    if conversion := sound.conversion:
        device = conversion.maker
        item = conversion.source
        image = conversion.original
        device_id = None
    if not device.is_sound(item) or not image or not is_complete(item, image):
        raise UsageError(f"The library takes whole sounds, and {sound.place} is none.")
    with open_library(create=True) as database:
        digest = fingerprint(device, item, image)
        if not (kept := look_up(database, device, item, image, digest)):
            file = split_source(sound.place)[0]
            source = str(Path(file).absolute()) if exists(file) and file != "-" else _origin(session)
            Adder(database, session.reporter).add_dump(Dump(device, image, device_id), source)
            kept = look_up(database, device, item, image, digest)
            name = name or ("" if item.name_param else sound.name)
        assert kept
        if name:
            rename(database, kept.sound, name)
        tag(database, [kept.sound], tags)
        return str(next(describe(database, [kept.sound]))["id"])


def remove_sounds(words: Sequence[str], reporter: Reporter) -> tuple[list[str], Path | None]:
    """Take sounds out of the library. Returns their IDs, and the folder in which each is left as a file."""
    folder = library_path().with_name("removed")
    with open_library() as database:
        numbers = list(dict.fromkeys(find_sound(database, word) for word in words))
        sounds = load_sounds(database, numbers, reporter)
        if len(sounds) < len(numbers):
            reporter.confirm("Remove them without a copy?")
        ids = [sound["id"] for sound in describe(database, numbers)]
        make_folder(folder)
        for sound in sounds:
            write_file(folder / f"{sound.file_stem}.syx", render_dump(bank([sound]), "syx"))
        remove(database, numbers)
    return ids, folder if sounds else None


class Export(NamedTuple):
    """Sounds that are ready to be written."""

    sounds: list[LibrarySound]
    is_complete: bool  # False if a sound's map is gone

    def as_bank(self, target: str | None) -> Dump:
        """Return the sounds as one file's memory: from the slot `target` on, or each where it was found."""
        if not target:
            return bank(self.sounds)
        first = self.sounds[0]
        nowhere = Session(first.device, Options(send_only=True), Reporter())
        words = Words(nowhere, like=first.item, writable=True, names=False)
        return bank(self.sounds, expand_banks(words.nodes(target)))

    def as_files(self, folder: str, format: str, target: str | None) -> dict[str, Dump]:
        """Return a file's name and memory for each sound."""
        return {
            str(Path(folder, f"{sound.file_stem}.{format}")): Export([sound], is_complete=True).as_bank(target)
            for sound in self.sounds
        }


def _filed_for(database: Database, numbers: list[int], device: Device) -> list[int]:
    entries = zip(numbers, describe(database, numbers), strict=True)
    return [number for number, entry in entries if entry["device"] in (device.key, filed_under(device, entry["kind"]))]


def sounds_to_export(words: Sequence[str], device: Device | None, tags: Sequence[str], reporter: Reporter) -> Export:
    """Load the named sounds; or else all, or those with these tags, that are a device's.

    A device that has none of its own gets those of its siblings.
    """
    with open_library() as database:
        numbers = [find_sound(database, word) for word in words] or find(database, [], [], device, tags)
        own = _filed_for(database, numbers, device) if device else numbers
        sounds = load_sounds(database, own or numbers, reporter, None if own else device)
    if not sounds:
        raise UsageError("There are no sounds to export.")
    return Export(sounds, len(sounds) == len(own or numbers))


def sounds_converted_for(words: Sequence[str], target: Device, tags: Sequence[str], reporter: Reporter) -> Export:
    """Load the named sounds, or else all with these tags that a model can play, and convert those of other models."""
    from roland_cli.conversion.sounds import converter, tell_losses

    with open_library() as database:
        named = [find_sound(database, word) for word in words]
        numbers = named or find(database, [], [], target, tags, converting=True)
        sounds = load_sounds(database, numbers, reporter, target)
    if not sounds:
        raise UsageError("There are no sounds to export.")
    conversions = []
    for index, sound in enumerate(sounds):
        if sound.device.key != target.key:
            originals = [(sound.item, sound.image)]
            (made,) = converter(sound.device, target).convert_all(originals, sound.name or sound.short, reporter)
            conversions.append(made)
            sounds[index] = LibrarySound(
                sound.short, sound.name, target, target.default_id, made.item, made.image, None
            )
    tell_losses(conversions, target, reporter)
    return Export(sounds, len(sounds) == len(numbers))


def source_as_found(text: str, reporter: Reporter) -> Dump:
    """Return the sounds of one file or instrument, as they were there."""
    with open_library() as database:
        return as_found(database, text, reporter)


def write_exports(dumps: dict[str, Dump], format: str, reporter: Reporter) -> None:
    """Write each dump to its file, and warn of sounds that go without a slot that they use."""
    for name, dump in dumps.items():
        write_file(name, render_dump(dump, format))
    for warning in left_behind(*(take for dump in dumps.values() for take in dump.takes)):
        reporter.note(warning)
