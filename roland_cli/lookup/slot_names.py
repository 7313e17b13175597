"""What the sounds are called that have no room for a name: in an instrument, a file or a backup folder."""

from collections.abc import Mapping
from pathlib import Path

from roland_cli.errors import FileError
from roland_cli.memory.image import Image, by_item, name_of
from roland_cli.registry.tree import Item
from roland_cli.session import Session


def unit_of(session: Session) -> str | None:
    """Return the key under which the library knows the session's instrument. A file has none."""
    return session.memory.key if session.is_instrument else None


def _names(session: Session, image: Image, unit: str | None, in_backup: Mapping[str, str]) -> dict[Item, str]:
    """A library that cannot be used must not stop a backup or a restore, so that is only told."""
    device = session.device
    sounds = {item: sound for item, sound in by_item(image).items() if not item.name_param and device.is_sound(item)}
    names = {item: in_backup.get(item.path, "") for item in sounds}
    if all(names.values()):
        return names
    from roland_cli.library.database import open_library
    from roland_cli.library.slot_names import SlotNames

    try:
        with open_library() as database:
            known = SlotNames(database, device, unit)
            names = {item: name or known.name(item, sounds[item]) for item, name in names.items()}
    except FileError as error:
        session.reporter.note(f"The slots' names cannot be looked up. {error}")
    return {item: name for item, name in names.items() if name}


def is_backup_with_names(session: Session) -> bool:
    """Return whether the session's memory keeps names for its slots. No port is opened to find out."""
    return not session.is_instrument and bool(session.memory.slot_names)


def may_have_name(session: Session, kind: str) -> bool:
    """Return whether reading a sound of this kind whole could tell its name."""
    from roland_cli.library.database import open_library
    from roland_cli.library.slot_names import SlotNames

    with open_library() as database:
        is_in_library = SlotNames(database, session.device).knows_any(kind)
    return is_in_library or is_backup_with_names(session)


def given_names(session: Session, image: Image) -> dict[Item, str]:
    """Return the names that the user has given to these sounds of the session's memory. Each must be whole."""
    return _names(session, image, unit_of(session), session.memory.slot_names) if image else {}


def _in_backup(session: Session, path: Path) -> Mapping[str, str]:
    """Return the names that a backup folder has. One of its files, taken alone, has them too."""
    from roland_cli.files.backup_folder import unit_folder
    from roland_cli.files.backup_manifest import names_in_backup

    if path.is_dir():
        return names_in_backup(unit_folder(path, session.device, session.options.unit))
    is_named_after_a_slot = isinstance(session.device.root.find(path.stem), Item)
    return names_in_backup(path.parent) if is_named_after_a_slot else {}


def names_in_file(session: Session, image: Image, name: str = "") -> dict[Item, str]:
    """Return the names of sounds that were read from a file. `name` is that file's, or its backup folder's."""
    return _names(session, image, None, _in_backup(session, Path(name)) if name else {})


def read_name(session: Session, slot: Item) -> str:
    """Read the name of a slot's sound. It is empty if it has none, or if the slot would have to be loaded for that."""
    if not session.reaches(slot):
        return ""
    if slot.name_param:
        return name_of(session.read([slot.name_param.block]), slot) or ""
    if not may_have_name(session, slot.layout.name):
        return ""
    return given_names(session, session.read(slot.blocks)).get(slot, "")
