"""What `diff`, `morph` and `restore` take: any word that `words` reads, a file, `FILE:PATH`, or a library sound.

A whole path wins, then a file or a library ID, then the short forms and stored names, and last a name in the library.
"""

import contextlib
import re
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from roland_cli.disk.storage import read_file
from roland_cli.errors import FileError, NotFoundError, UsageError, join_truncated
from roland_cli.lookup.words import Words, plain_node
from roland_cli.memory.image import Image, by_item, extract
from roland_cli.memory.pairing import expand_banks
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item, Node
from roland_cli.registry.unnamed_bits import unnamed_bits_of
from roland_cli.reporter import Reporter
from roland_cli.session import Session
from roland_cli.settings import Options

if TYPE_CHECKING:
    from roland_cli.files.formats.rds import UsbBackup
    from roland_cli.library.export import LibrarySound


class Source(NamedTuple):
    """What a word means, and where its bytes are.

    A source is either a place in the session's memory, which is not read until it is needed, or an image that has
    been read from a file or the library. Finding one never writes. `find_source` makes them:

    | Word                       | nodes              | image         |
    |----------------------------|--------------------|---------------|
    | `A11`                      | `[user.patch.A11]` | None          |
    | `bank.syx`, a library ID   | None               | all its bytes |
    | `bank.syx:A11`             | `[user.patch.A11]` | all its bytes |

    >>> from roland_cli.registry.catalog import find_device
    >>> from roland_cli.reporter import Reporter
    >>> from roland_cli.settings import Options
    >>> find_source(Session(find_device("sh32"), Options(sim=True), Reporter()), "A11.level")
    Source(name='A11.level', nodes=[<user.patch.A11.level>], image=None)
    """

    name: str  # the word, for messages
    nodes: list[Node] | None  # None for a whole file
    image: Image | None  # None for what must be read from the instrument


def _is_id(text: str) -> bool:
    return bool(re.fullmatch(r"[0-9a-fA-F]{4,64}", text)) and not exists(text)


def exists(name: str) -> bool:
    """Return whether a word is the name of a file or folder that is there. `-` is standard input."""
    try:
        return name == "-" or Path(name).exists()
    except (OSError, ValueError):
        return False


def is_meant_as_file(device: Device, name: str) -> bool:
    """Return whether a word is a file that is there, or ends as our files do."""
    return exists(name) or _has_file_suffix(device, name)


def library_sound(session: Session, text: str, *, converting: bool = False) -> "LibrarySound | None":
    """Return the library's sound that has this ID or name. None if the text is neither.

    `converting` counts the sounds that can be converted too, and gives each as its own model has it.
    """
    from roland_cli.library.database import open_library
    from roland_cli.library.name_search import id_called

    def by_id(short: str) -> "LibrarySound":
        from roland_cli.library.export import sound_by_id

        return sound_by_id(short, None if converting else session.device, session.reporter)

    unknown_id = None
    if _is_id(text):
        try:
            return by_id(text)
        except UsageError as error:
            unknown_id = error
    with open_library() as database:
        short = id_called(database, session.device, text)
        if converting and not short:
            short = id_called(database, session.device, text, converting=True)
    if not short and unknown_id:
        raise unknown_id
    return by_id(short) if short else None


def _from_library(session: Session, text: str, whole: bool = False) -> Image | None:
    """The bytes of the library's sound of this name, or with this ID. None if the text is neither."""
    sound = library_sound(session, text)
    if sound and whole and sound.spare and usb_backup_in(session):
        return sound.image | {unnamed_bits_of(sound.item): sound.spare}
    return sound.image if sound else None


def _library_hint(session: Session, text: str) -> str:
    from roland_cli.library.database import open_library
    from roland_cli.library.name_search import names_near, sounds_called

    with open_library() as database:
        if sounds_called(database, session.device, text, converting=True):
            return "The library has one for another model, which `restore --convert` takes."
        close = names_near(database, session.device, text)
    return f"The library has {' and '.join(close)}." if close else ""


def _has_file_suffix(device: Device, text: str) -> bool:
    """Also `gig.RDS.orig` and the other copies that we leave beside a file."""
    from roland_cli.files.writing import EXTENSIONS

    name = re.sub(r"(\.(orig|old|partial)\d*)+$", "", text.lower())
    return Path(name).suffix in filter(None, [*EXTENSIONS, device.backup_suffix, ".svd"])


def load_source(session: Session, text: str, whole: bool) -> Image:
    """Read a file, a backup folder, or a sound in the library.

    `whole` is for restoring. Data that the map has no place for is then refused, and a backup file gets whole records.
    """
    from roland_cli.files.reading import name_of_file, parse_file

    device = session.device
    options = session.options
    if not is_meant_as_file(device, text):
        if image := _from_library(session, text, whole):
            return image
        if hint := _library_hint(session, text):
            raise FileError(f"No file or sound is called '{text}'. {hint}")
    if Path(text).is_dir():
        from roland_cli.files.backup_folder import read_folder, unit_folder

        folder = unit_folder(Path(text), device, options.unit)
        return read_folder(folder, device, session.reporter, options.skip_damaged).image
    data = read_file(text)
    contents = parse_file(data, name_of_file(text), device)
    image = contents.image(device, session.reporter, skip_damaged=options.skip_damaged, take=options.take, whole=whole)
    if whole and usb_backup_in(session):
        from roland_cli.files.formats.rds import unnamed_bits_in

        held = by_item(image)
        image |= {
            spare: bits for spare, bits in unnamed_bits_in(contents.format, data, device).items() if spare.item in held
        }
    return image


def load_from_folder(session: Session, name: str, slot: Item) -> Image | None:
    """Return a slot's own file, which may hold more than the slot. None if `name` is no folder."""
    if not exists(name) or not Path(name).is_dir():
        return None
    from roland_cli.files.backup_files import BackupFiles, file_name
    from roland_cli.files.backup_folder import unit_folder

    backup = BackupFiles(unit_folder(Path(name), session.device, session.options.unit))
    return load_source(session, str(backup.path_of(file_name(slot))), whole=True)


def split_source(text: str) -> tuple[str, str | None]:
    """Split `FILE:PATH` or `FILE:NAME` into its two parts."""
    if exists(text):
        return text, None
    for colon in reversed([match.start() for match in re.finditer(":", text)]):
        if colon and text[colon + 1 :] and exists(text[:colon]):
            return text[:colon], text[colon + 1 :]
    name, _, path = text.rpartition(":")
    return (name, path) if name and re.fullmatch(r"[\w.,*?\[\]-]+", path) else (text, None)


def source_and_part(session: Session, text: str) -> tuple[str, str | None]:
    """Split as `split_source` does, but leave a name in the library whole, though it has a colon in it."""
    name, part = split_source(text)
    is_file = is_meant_as_file(session.device, name)
    if part and not is_file and library_sound(session, text, converting=session.options.convert):
        return text, None
    return name, part


def file_among(device: Device, words: tuple[str, ...]) -> tuple[str | None, tuple[str, ...]]:
    """Return the file or folder that stands before some paths, if one does; and the paths. A path wins over a file."""
    with contextlib.suppress(UsageError):
        if not words or device.resolve(words[0]):
            return None, words
    name, path = split_source(words[0])
    if not is_meant_as_file(device, name):
        return None, words
    return name, (path, *words[1:]) if path else words[1:]


def _whole_side(session: Session, text: str, like: Node | None) -> Source:
    """A path wins, then a file or an ID, then a slot or a stored sound's name, and last a name in the library."""
    with contextlib.suppress(UsageError):
        return Source(text, expand_banks(session.device.resolve(text)), None)
    if is_meant_as_file(session.device, text):
        return Source(text, None, load_source(session, text, whole=False))
    if _is_id(text):
        with contextlib.suppress(UsageError):  # it may be a slot such as B100, or a name such as Face
            return Source(text, None, load_source(session, text, whole=False))
    try:
        return Source(text, expand_banks(Words(session, like=like).nodes(text)), None)
    except NotFoundError:
        if "/" in text:
            return Source(text, None, load_source(session, text, whole=False))
        if image := _from_library(session, text):
            return Source(text, None, image)
        raise


def items_called(device: Device, image: Image, word: str) -> list[Item]:
    """Return the whole items of an image that a word names. The device may be another than any session's."""
    nowhere = Session(device, Options(send_only=True), Reporter())
    try:
        nodes = expand_banks(Words(nowhere, image=image).nodes(word))
    except UsageError:
        return []
    held = by_item(image)
    return [node for node in nodes if isinstance(node, Item) and node in held]


def what_it_holds(image: Image) -> str:
    """Return a sentence that lists a file's items, for an error that says what it lacks."""
    return f"It holds {join_truncated(item.path for item in by_item(image))}."


def find_source(session: Session, text: str, like: Node | None = None) -> Source:
    """Return the source that a word names.

    `like` is on the other side, and tells which kind a bare slot or a name means.
    """
    name, path = split_source(text)
    if path is None:
        return _whole_side(session, text, like)
    if not (is_meant_as_file(session.device, name) or _is_id(name)):
        with contextlib.suppress(NotFoundError):  # a name with a colon in it
            return _whole_side(session, text, like)
    image = load_source(session, name, whole=False)
    nodes = expand_banks(Words(session, image=image, like=like).nodes(path))
    if not extract(image, nodes):
        raise UsageError(f"{name} does not hold {path}. {what_it_holds(image)}")
    return Source(text, nodes, image)


def find_sources(session: Session, one: str, other: str) -> tuple[Source, Source]:
    """Return the sources that two words name. Each tells which kind a bare slot in the other means."""
    first = find_source(session, one, plain_node(session, split_source(other)[1] or other))
    held = first.nodes or list(by_item(first.image or {}))
    return first, find_source(session, other, held[0] if first.nodes or len(held) == 1 else None)


def usb_backup_in(session: Session) -> "UsbBackup | None":
    """Return the file of `--file`, if it is such a backup."""
    name = session.options.file
    if not (name and session.device.backup_suffix and Path(name).is_file()):
        return None
    from roland_cli.files.usb_backup_memory import UsbBackupMemory

    return session.memory.backup if isinstance(session.memory, UsbBackupMemory) else None
