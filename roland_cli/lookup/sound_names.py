"""Finding a slot by the name of its sound: among the map's presets, and the stored sounds or a file's."""

from collections.abc import Callable

from roland_cli.errors import InstrumentError, NotFoundError, UsageError, join_truncated, nearest
from roland_cli.memory.image import Image, blocks_of, by_item, extract, name_of
from roland_cli.registry.device import Device
from roland_cli.registry.names.lists import ListKind
from roland_cli.registry.names.names_file import names_of, names_of_map
from roland_cli.registry.names.tables import fold_name
from roland_cli.registry.paths import UnknownPathError
from roland_cli.registry.tree import Item
from roland_cli.session import Session

Wanted = Callable[[Item], bool]


def _given_names(session: Session, text: str, items: list[Item], image: Image | None) -> dict[Item, str]:
    """Return the names of sounds that have no room for one. They are read only if one may have this name."""
    from roland_cli.library.database import open_library
    from roland_cli.library.name_search import sounds_called
    from roland_cli.library.slot_names import SlotNames
    from roland_cli.lookup.slot_names import given_names, is_backup_with_names, names_in_file

    if image is not None:
        return names_in_file(session, extract(image, items))
    with open_library() as database:
        kinds = set(sounds_called(database, session.device, text).values())
        every = SlotNames(database, session.device).every_name()
    kinds |= {kind for name, kind in every if fold_name(name) == fold_name(text)}
    is_backup = is_backup_with_names(session)
    items = [item for item in items if is_backup or item.layout.name in kinds]
    return given_names(session, session.read(blocks_of(items))) if items else {}


def _held_names(session: Session, text: str, items: list[Item], image: Image | None) -> dict[Item, str]:
    """Return the names that the items have in an image, or else in the instrument or file."""
    nameless = [item for item in items if not item.name_param]
    names = _given_names(session, text, nameless, image) if nameless else {}
    if image is None:
        blocks = blocks_of(item.name_param for item in items if item.name_param)
        image = session.read(blocks) if blocks else {}
    return names | {item: name for item in items if (name := name_of(image, item))}


def _presets_called(device: Device, text: str) -> list[tuple[Item | None, str]]:
    """Return the presets that fit a name, each with its slot if it has one."""
    entries = names_of_map(device.root).presets.fitting(text)
    return [(device.slot(tuple(number or 0 for number in entry.numbers)), entry.name) for entry in entries]


def _stored_items(session: Session) -> list[Item]:
    """Return those whose names can be read without loading each one over the edit buffer."""
    if session.is_instrument:
        areas = [area for area in session.device.areas if area.is_requestable and area.stored]
    else:
        areas = [area for area in session.device.areas if area.stored or not area.write_only]
    return [item for area in areas for item in session.device.items_in(area) if item.blocks]


def _path_that_takes(device: Device, text: str) -> str | None:
    """Return a place outside stored memory that can be set to a sound of this name."""
    for block in blocks_of(item for item in device.items if not item.area.stored):
        for field in names_of(block).choices:
            if isinstance(field.kind, ListKind) and field.kind.names.noun == "sound" and field.kind.names.fitting(text):
                return f"{block.path}.{field.name}"
    return None


def _why_preset_is_no_use(device: Device, text: str) -> str:
    """Return why the presets of this name were passed over, or nothing if there are none."""
    slots = [slot for slot, _ in _presets_called(device, text)]
    if None in slots:
        path = _path_that_takes(device, text)
        advice = f" Set {path} to it instead." if path else ""
        return f"'{text}' has no slot of its own.{advice}"
    if unsuited := dict.fromkeys(slot.path for slot in slots if slot and slot.area.preset):
        return (
            f"'{text}' is {join_truncated(unsuited)}, which cannot be used here: "
            "a preset cannot be written, and both sides must be of one kind."
        )
    return ""


def _why_not_found(device: Device, text: str, path_error: UsageError, held: list[str], remark: str) -> str:
    has_suggestions = isinstance(path_error, UnknownPathError) and bool(path_error.suggestions)
    if "." in text and has_suggestions:
        return str(path_error)
    if reason := _why_preset_is_no_use(device, text):
        return reason
    close = nearest(text, [*held, *(entry.name for entry in names_of_map(device.root).presets)])
    if not close:
        problem = f"{path_error} No sound here is called that."
    elif has_suggestions:
        problem = f"{path_error} Or the sound {' or '.join(close)}?"
    else:
        problem = f"No path, slot or sound is called '{text}'. Did you mean {' or '.join(close)}?"
    return f"{problem} {remark}".strip()


def _stored_names(session: Session, text: str, wanted: Wanted, presets: dict[Item, str]) -> tuple[dict[Item, str], str]:
    """Return the stored sounds' names, and a remark if they were not read. A preset's rivals are of its own kind."""
    if not session.may_read:
        return {}, "The stored names were not read."
    kinds = {slot.layout.name for slot in presets}
    items = [item for item in _stored_items(session) if wanted(item) and (not kinds or item.layout.name in kinds)]
    try:
        return _held_names(session, text, items, None), ""
    except InstrumentError as error:
        if presets:
            raise
        return {}, f"The stored names could not be read: {error}"


def _best_fits(text: str, held: dict[Item, str], presets: dict[Item, str]) -> list[Item]:
    """Return the items that are spelt as the text is, or else those whose names differ only in spaces and signs."""
    folded = fold_name(text)
    fitting = {item: name for item, name in held.items() if folded and fold_name(name) == folded} | presets
    return [item for item, name in fitting.items() if name.lower() == text.lower()] or list(fitting)


def slot_called(session: Session, text: str, image: Image | None, wanted: Wanted, path_error: UsageError) -> Item:
    """Return the one wanted item whose sound has this name. Without an image, this reads the stored sounds' names.

    `path_error` tells why the text is no path, and goes into the NotFoundError.
    """
    called = _presets_called(session.device, text)
    presets = {slot: name for slot, name in called if slot and slot.area.preset and wanted(slot)}
    if image is None:
        held, remark = _stored_names(session, text, wanted, presets)
    else:
        presets = {slot: name for slot, name in presets.items() if extract(image, [slot])}
        held = _held_names(session, text, list(filter(wanted, by_item(image))), image)
        remark = ""
    found = _best_fits(text, held, presets)
    if len(found) > 1:
        raise UsageError(f"'{text}' fits {join_truncated((item.path for item in found), 8)}. Give one of these paths.")
    if not found:
        raise NotFoundError(_why_not_found(session.device, text, path_error, list(held.values()), remark))
    return found[0]
