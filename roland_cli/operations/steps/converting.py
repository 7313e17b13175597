"""Another model's sounds on their way into an instrument, under --convert."""

import contextlib
from pathlib import Path

from roland_cli.conversion.sounds import converter, tell_losses
from roland_cli.errors import FileError, UsageError, plural
from roland_cli.files.changing_model import dump_of, other_models
from roland_cli.files.contents import Contents
from roland_cli.files.dump import Dump
from roland_cli.files.reading import load_file
from roland_cli.files.stream import Stream
from roland_cli.lookup.sources import is_meant_as_file, items_called, library_sound
from roland_cli.lookup.words import Words
from roland_cli.memory.image import Image, by_item, extract
from roland_cli.memory.pairing import expand_banks
from roland_cli.session import Session


def _in_folder(session: Session, folder: Path) -> Contents | None:
    """A folder that has a backup of this very instrument needs no conversion."""
    from roland_cli.files.backup_folder import only_unit, read_folder, unit_folder, units_in

    with contextlib.suppress(FileError):
        unit_folder(folder, session.device, session.options.unit)
        return None
    if not units_in(folder):
        return None
    place, maker = only_unit(folder)
    image = read_folder(place, maker, session.reporter, session.options.skip_damaged).image
    return Contents(str(folder), "backup", Stream(), Dump(maker, image))


def _contents_of(session: Session, name: str) -> Contents | None:
    """Return a file, a backup folder or a library sound as the model that made it has it."""
    if not is_meant_as_file(session.device, name):
        if not (sound := library_sound(session, name, converting=True)):
            return None
        return Contents(name, "library", Stream(), Dump(sound.device, sound.image))
    return _in_folder(session, Path(name)) if Path(name).is_dir() else load_file(name, session.device)


def convert_to_restore(session: Session, contents: Contents, source: str | None) -> tuple[Image, str | None]:
    """Return another model's sounds for the session's, and what of `source` is left to choose among them.

    `source` may be in the words of either model. Only the losses of what it chooses are told.
    """
    target = session.device
    options = session.options
    reporter = session.reporter
    makers = other_models(contents, target)
    maker = next((each for each in makers if converter(each, target).has_rules), makers[0])
    if not converter(maker, target).has_rules:
        raise converter(maker, target).refusal(contents.name)
    image = contents.image(maker, reporter, skip_damaged=options.skip_damaged, take=options.take, whole=True)
    chosen = items_called(maker, image, source) if source else []
    originals = by_item(extract(image, chosen) if chosen else image)
    sounds = converter(maker, target).convert_all(originals.items(), contents.name, reporter)
    dump = dump_of(target, sounds)
    if shared := dump.conflicts:
        raise UsageError(
            f"{plural(len(sounds), 'sound')} of {contents.name} do not fit, since several would go to "
            f"{shared[0].path}. Choose one with --from, as in --from {sounds[0].source.path}."
        )
    if source and not chosen:
        meant = {node.blocks[0].item for node in expand_banks(Words(session, image=dump.takes[0]).nodes(source))}
        sounds = [sound for sound in sounds if sound.item in meant]
    tell_losses(sounds, target, reporter)
    return dump.takes[0], None if chosen else source


def foreign_contents(session: Session, name: str) -> Contents | None:
    """Return what a word names, if all of that is for other models than the session's."""
    contents = _contents_of(session, name)
    if contents and 0 < len(other_models(contents, session.device)) == len(contents.dumps()):
        return contents
    return None
