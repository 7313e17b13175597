"""The sounds that the words of an audition name: banks, slots, files, folders, or a search of the library."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from roland_cli.errors import FileError, UsageError, join_truncated
from roland_cli.files.backup_folder import MANIFEST
from roland_cli.files.reading import load_file
from roland_cli.files.writing import EXTENSIONS
from roland_cli.lookup.sounding import buffer_for
from roland_cli.lookup.sounds import Sound, from_library, in_slot, is_there
from roland_cli.lookup.sources import find_source, split_source
from roland_cli.lookup.words import NotFoundError, find_nodes
from roland_cli.memory.image import Image, by_item, extract, is_complete, name_of
from roland_cli.registry.conditions import is_condition
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item, items_of
from roland_cli.session import Session


def _in_image(device: Device, image: Image, source: str) -> list[Sound]:
    """A sound that has no name and is alone in its file goes by the file's."""
    whole = {item: part for item, part in by_item(image).items() if device.is_sound(item) and is_complete(item, part)}
    if len(whole) == 1:
        return [Sound(item, name_of(part, item) or Path(source).stem, source, part) for item, part in whole.items()]
    return [Sound(item, name_of(part, item) or "", f"{source}:{item.path}", part) for item, part in whole.items()]


def _in_file(session: Session, path: Path) -> list[Sound]:
    """With every version of a sound that the file has, unless --take names one."""
    device = session.device
    options = session.options
    contents = load_file(path, device)
    takes = [options.take] if options.take else range(1, len(contents.dump(device).takes) + 1)
    sounds: list[Sound] = []
    for take in takes:
        image = contents.image(device, session.reporter, options.skip_damaged, take, False)
        known = [sound.image for sound in sounds]
        sounds += [sound for sound in _in_image(device, image, str(path)) if take == 1 or sound.image not in known]
    return sounds


def _in_folder(session: Session, folder: Path) -> Iterator[Sound]:
    skipped = []
    for path in sorted(folder.rglob("*")):
        is_hidden = any(name.startswith(".") for name in path.relative_to(folder).parts)
        if path.is_file() and not is_hidden and path.name != MANIFEST:
            try:
                yield from _in_file(session, path)
            except (FileError, UsageError):
                skipped.append(path.name)
    if skipped:
        session.reporter.note(
            f"Left out, as damaged or not for the {session.device.name}: {join_truncated(skipped, 4)}."
        )


def _named(session: Session, text: str) -> list[Sound] | None:
    """A path wins, then a file, then a slot. None if the text is none of these, and so a word to search for."""
    device = session.device
    name, below = split_source(text)
    suffix = Path(name).suffix.lower()
    is_file = is_there(name) or text == "-" or "/" in name or (suffix and suffix in EXTENSIONS)
    is_path = device.root.child(text.partition(".")[0]) is not None
    if is_file and not (is_path and device.root.find(text)):
        if below is None and text != "-":
            return list(_in_folder(session, Path(text))) if Path(text).is_dir() else _in_file(session, Path(text))
        side = find_source(session, text)
        return _in_image(device, extract(side.image or {}, side.nodes) if side.nodes else side.image or {}, name)
    if is_condition(text):
        return None
    if not is_path and (found := [sound for sound in from_library(session) if sound.library_id == text.lower()]):
        return found
    try:
        nodes = find_nodes(session, text, wanted=lambda item: is_playable(device, item))
    except NotFoundError:
        return None
    slots = [item for node in nodes for item in items_of(node) if item.area.stored or item.area.preset]
    if not slots:
        raise UsageError(f"{text} is no stored sound. To hear what is loaded now, use `roland play`.")
    if unreachable := next((slot for slot in slots if not slot.area.is_requestable and not slot.numbers), None):
        raise UsageError(f"MIDI cannot reach {unreachable.path}. Give the instrument's backup file instead.")
    return list(map(in_slot, dict.fromkeys(slots)))


def is_playable(device: Device, item: Item) -> bool:
    """Whether it is a sound in its own right, and not an arpeggio or the like."""
    buffer = buffer_for(device, item)
    return not any(selector.accessory and buffer in selector.loads for selector in device.selectors)


def find_sounds(session: Session, sources: Iterable[str], tags: Sequence[str]) -> list[Sound]:
    """Words that name no bank, file or slot make one search of the library, together with the tags."""
    device = session.device
    sounds: list[Sound] = []
    terms = []
    for text in sources:
        found = [] if text == "library" and not is_there(text) else _named(session, text)
        if found == [] and text == "library":
            terms.append("")
        elif found == []:
            raise FileError(f"{text} holds no whole sound for the {device.name}.")
        elif found is None:
            terms.append(text)
        sounds += found or []
    if terms or tags:
        found = from_library(session, [term for term in terms if term], tags)
        if not found:
            asked = " ".join([*filter(None, terms), *(f"--tag {tag}" for tag in tags)]) or "library"
            raise UsageError(f"'{asked}' is no bank, slot or file, and no {device.name} sound in the library fits it.")
        sounds += found
    sounds = [sound for sound in sounds if sound.item.numbers or buffer_for(device, sound.item)]
    sounds = [sound for sound in sounds if is_playable(device, sound.item)] or sounds
    if not sounds:
        raise UsageError(f"The {device.name} has no edit buffer for these sounds.")
    return sounds
