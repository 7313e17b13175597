"""The sounds that the words of an audition name: banks, slots, files, folders, or a search of the library."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from roland_cli.disk.storage import read_file
from roland_cli.errors import FileError, NotFoundError, UsageError, join_truncated
from roland_cli.files.contents import Contents
from roland_cli.files.reading import parse_file
from roland_cli.files.walking import files_below
from roland_cli.lookup.sounding import refuse_hearing_in_place
from roland_cli.lookup.sounds import Sound, as_converted, from_library, in_slot
from roland_cli.lookup.sources import exists, find_source, is_meant_as_file, items_called, split_source, what_it_holds
from roland_cli.lookup.words import Words, is_meant_as_path, plain_node
from roland_cli.memory.image import Image, by_item, extract, is_complete, name_of
from roland_cli.registry.conditions import is_condition
from roland_cli.registry.device import Device
from roland_cli.registry.paths import UnknownPathError
from roland_cli.registry.tree import Item, Node, items_of
from roland_cli.session import Session

_WHOLE_LIBRARY = "library"


def _in_image(device: Device, image: Image, source: str) -> list[Sound]:
    """A sound that has no name and is alone in its file goes by the file's."""
    whole = {item: part for item, part in by_item(image).items() if device.is_sound(item) and is_complete(item, part)}
    if len(whole) == 1:
        return [Sound(item, name_of(part, item) or Path(source).stem, source, part) for item, part in whole.items()]
    return [Sound(item, name_of(part, item) or "", f"{source}:{item.path}", part) for item, part in whole.items()]


def _converted(session: Session, contents: Contents) -> list[Sound] | None:
    """Return a file's sounds for this model. None if it has no other model's."""
    from roland_cli.files.changing_model import converted_sounds, other_models

    device = session.device
    options = session.options
    if not other_models(contents, device):
        return None
    found = converted_sounds(contents, device, session.reporter, options.take, skip_damaged=options.skip_damaged)
    sounds = []
    for each in found:
        if each.maker is device:
            sounds += _in_image(device, each.image, contents.name)
        else:
            place = contents.name if len(found) == 1 else f"{contents.name}:{each.source.path}"
            sounds.append(as_converted(each, each.name, place))
    return sounds


def _part_of(session: Session, sounds: list[Sound], name: str, below: str) -> list[Sound]:
    """Return those of a file's converted sounds that a path or a name means, in their own model's words."""
    conversions = [sound.conversion for sound in sounds if sound.conversion]
    image = {block: data for each in conversions for block, data in each.original.items()}
    meant = items_called(conversions[0].maker, image, below)
    if not meant:
        raise UsageError(f"{name} has no sound '{below}' for the {session.device.name}. {what_it_holds(image)}")
    return [sound for sound in sounds if sound.conversion and sound.conversion.source in meant]


def _in_file(session: Session, path: Path, data: bytes) -> list[Sound]:
    """With every version of a sound that the file has, unless --take names one."""
    device = session.device
    options = session.options
    contents = parse_file(data, str(path), device)
    if options.convert and (converted := _converted(session, contents)) is not None:
        return converted
    takes = [options.take] if options.take else range(1, len(contents.dump(device).takes) + 1)
    sounds: list[Sound] = []
    for take in takes:
        image = contents.image(device, session.reporter, skip_damaged=options.skip_damaged, take=take)
        known = [sound.image for sound in sounds]
        sounds += [sound for sound in _in_image(device, image, str(path)) if take == 1 or sound.image not in known]
    return sounds


def _in_folder(session: Session, folder: Path) -> Iterator[Sound]:
    skipped = []
    files = files_below(folder, lambda _, error: session.reporter.note(str(error)))
    for path, read in sorted(files, key=lambda file: file.path):
        try:
            yield from _in_file(session, path, read())
        except (FileError, UsageError):
            skipped.append(path.name)
    if skipped:
        hint = "" if session.options.convert else " --convert tries those of other models."
        session.reporter.note(
            f"Left out, as damaged or not for the {session.device.name}: {join_truncated(skipped, 4)}.{hint}"
        )


def _in_files(session: Session, word: str) -> list[Sound]:
    name, below = split_source(word)
    if below is None and word != "-":
        path = Path(word)
        return list(_in_folder(session, path)) if path.is_dir() else _in_file(session, path, read_file(path))
    if session.options.convert and not Path(name).is_dir():
        sounds = _in_file(session, Path(name), read_file(name))
        if below is None:
            return sounds
        if any(sound.conversion for sound in sounds):
            return _part_of(session, sounds, name, below)
    source = find_source(session, word)
    image = source.image or {}
    return _in_image(session.device, extract(image, source.nodes) if source.nodes else image, name)


def _in_slots(word: str, nodes: list[Node]) -> list[Sound]:
    slots = [item for node in nodes for item in items_of(node) if item.area.is_bank]
    if not slots:
        raise UsageError(f"{word} is no stored sound. To hear what is loaded now, use `roland play`.")
    for slot in slots:
        if not slot.area.is_requestable and not slot.numbers:
            raise UsageError(f"MIDI cannot reach {slot.path}. Give the instrument's backup file instead.")
    return list(map(in_slot, dict.fromkeys(slots)))


def _named(session: Session, word: str) -> list[Sound] | None:
    """Read a word in the order of `sources`. None if it names nothing, and so is a word to search for."""
    device = session.device
    name = split_source(word)[0]
    if not plain_node(session, word):
        if is_meant_as_file(device, name) or "/" in name:
            return _in_files(session, word)
        if is_condition(word):
            return None
        kept = from_library(session, converting=session.options.convert)
        if found := [sound for sound in kept if sound.library_id == word.lower()]:
            return found
    words = Words(session, wanted=lambda item: is_playable(device, item), whole_sounds=True)
    try:
        return _in_slots(word, words.nodes(word))
    except NotFoundError:
        return None
    except UnknownPathError:
        if is_meant_as_path(device, word):
            raise
        return None


def is_playable(device: Device, item: Item) -> bool:
    """Return whether it is a sound in its own right, and not an arpeggio or the like."""
    buffer = device.usual_buffer(item)
    return not any(selector.accessory and buffer in selector.loads for selector in device.selectors)


def _searched(session: Session, terms: list[str], tags: Sequence[str]) -> list[Sound]:
    found = from_library(session, terms, tags, converting=session.options.convert)
    if not found:
        asked = " ".join([*terms, *(f"--tag {tag}" for tag in tags)]) or _WHOLE_LIBRARY
        model = session.device.name
        others = [] if session.options.convert else from_library(session, converting=True)
        can_convert = any(sound.made_for for sound in others)
        hint = " With --convert, other models' sounds are searched too." if can_convert else ""
        raise UsageError(f"'{asked}' is no bank, slot or file, and no {model} sound in the library fits it.{hint}")
    return found


def _with_a_buffer(device: Device, sounds: list[Sound]) -> list[Sound]:
    if device.in_place and not all(sound.is_in_slot for sound in sounds):
        refuse_hearing_in_place(device)
    sounds = [
        sound
        for sound in sounds
        if sound.item.numbers or device.usual_buffer(sound.item) or device.is_in_place(sound.item)
    ]
    if not sounds:
        raise UsageError(f"The {device.name} has no edit buffer for these sounds.")
    return [sound for sound in sounds if is_playable(device, sound.item)] or sounds


def find_sounds(session: Session, words: Iterable[str], tags: Sequence[str]) -> list[Sound]:
    """Return the sounds that words name. Those that name nothing make one search of the library, with the tags."""
    sounds: list[Sound] = []
    terms = []
    wants_library = bool(tags)
    for word in words:
        if word == _WHOLE_LIBRARY and not exists(word):
            wants_library = True
        elif (found := _named(session, word)) is None:
            terms.append(word)
        elif not found:
            raise FileError(f"{word} holds no whole sound for the {session.device.name}.")
        else:
            sounds += found
    if terms or wants_library:
        sounds += _searched(session, terms, tags)
    return _with_a_buffer(session.device, sounds)
