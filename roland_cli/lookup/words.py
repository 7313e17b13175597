"""What a word means where a command takes a whole sound: a path, a bare slot, or the sound's name."""

import contextlib
import re
from collections.abc import Callable, Iterable

from roland_cli.errors import InstrumentError, UsageError, join_truncated, nearest
from roland_cli.memory.image import Image, blocks_of, by_item, extract, name_of
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile.braces import expand
from roland_cli.registry.names.resolving import resolve_named
from roland_cli.registry.paths import resolve
from roland_cli.registry.tree import Item, Node
from roland_cli.session import Session

Wanted = Callable[[Item], bool]


class NotFoundError(UsageError):
    """No path, slot or sound has this name."""


def _anything(_item: Item) -> bool:
    return True


def bare_slots(device: Device, text: str) -> list[list[Item]]:
    """What `A11` or `A11-A18` is in each bank that has it."""
    banks = [".".join(area.segments[:-1]) for area in device.areas if area.stored or area.preset]
    found = []
    for path in dict.fromkeys(path for bank in banks for path in expand(bank)):
        with contextlib.suppress(UsageError):
            nodes = resolve(device.root.find(path) or device.root, text)
            if items := [node for node in nodes if isinstance(node, Item)]:
                found.append(items)
    return found


def _may_read(session: Session) -> bool:
    """A dry run opens no port of its own accord."""
    options = session.options
    return not options.send_only and not (
        options.dry_run and session.is_instrument and not (options.sim or options.destination)
    )


def _library_names(session: Session, text: str, items: list[Item], image: Image | None) -> dict[Item, str]:
    """Sounds that hold no name, such as the SH-32's, go by the library's. They are read only if it has this one."""
    from roland_cli.library.database import open_library
    from roland_cli.library.name_search import sounds_called
    from roland_cli.library.shapes import name_for

    with open_library() as database:
        kinds = set(sounds_called(database, session.device, text).values())
        items = [item for item in items if item.layout.name in kinds]
        if image is None:
            image = session.read(blocks_of(items)) if items else {}
        names = {item: name_for(database, session.device, item, extract(image, [item])) for item in items}
    return {item: name for item, name in names.items() if name}


def _held_names(session: Session, text: str, items: list[Item], image: Image | None) -> dict[Item, str]:
    """The names that the items have in an image, or else in the instrument or file."""
    nameless = [item for item in items if not item.name_param]
    names = _library_names(session, text, nameless, image) if nameless else {}
    if image is None:
        blocks = blocks_of(item.name_param for item in items if item.name_param)
        image = session.read(blocks) if blocks else {}
    return names | {item: name for item in items if (name := name_of(image, item))}


def _preset_slots(device: Device, text: str, wanted: Wanted) -> dict[Item, str]:
    from roland_cli.registry.names.names_file import names_of_map

    entries = names_of_map(device.root).presets.fitting(text)
    slots = ((device.slot(tuple(number or 0 for number in entry.numbers)), entry.name) for entry in entries)
    return {slot: name for slot, name in slots if slot and slot.area.preset and wanted(slot)}


def _stored_items(session: Session, wanted: Wanted) -> list[Item]:
    """Those whose names can be read without loading each one over the edit buffer."""
    areas = [area for area in session.device.areas if area.is_requestable or not session.is_instrument]
    areas = [area for area in areas if area.stored or (not session.is_instrument and not area.write_only)]
    return [item for area in areas for item in session.device.items_in(area) if item.blocks and wanted(item)]


def _sound_path(device: Device, text: str) -> str | None:
    """A place outside stored memory that takes a sound of this name."""
    from roland_cli.registry.names.lists import ListKind
    from roland_cli.registry.names.names_file import names_of

    for block in blocks_of(item for item in device.items if not item.area.stored):
        for field in names_of(block).choices:
            if isinstance(field.kind, ListKind) and field.kind.names.noun == "sound" and field.kind.names.fitting(text):
                return f"{block.path}.{field.name}"
    return None


def _not_found(session: Session, text: str, path_error: UsageError, names: list[str], remark: str) -> NotFoundError:
    from roland_cli.registry.names.names_file import names_of_map

    presets = names_of_map(session.device.root).presets
    if "." in text and "Did you mean" in str(path_error):
        return NotFoundError(str(path_error))
    if any(session.device.slot(tuple(n or 0 for n in entry.numbers)) is None for entry in presets.fitting(text)):
        path = _sound_path(session.device, text)
        return NotFoundError(f"'{text}' has no slot of its own." + (f" Set {path} to it instead." if path else ""))
    if unsuited := _preset_slots(session.device, text, _anything):
        return NotFoundError(
            f"'{text}' is {join_truncated(slot.path for slot in unsuited)}, which cannot be used here: "
            "a preset cannot be written, and both sides must be of one kind."
        )
    close = nearest(text, [*names, *(entry.name for entry in presets)])
    if not close:
        problem = f"{path_error} No sound here is called that."
    elif "Did you mean" in str(path_error):
        problem = f"{path_error} Or the sound {' or '.join(close)}?"
    else:
        problem = f"No path, slot or sound is called '{text}'. Did you mean {' or '.join(close)}?"
    return NotFoundError(f"{problem} {remark}".strip())


def _by_name(session: Session, text: str, image: Image | None, wanted: Wanted, path_error: UsageError) -> Item:
    from roland_cli.registry.names.tables import fold_name

    presets = _preset_slots(session.device, text, wanted)
    held: dict[Item, str] = {}
    remark = ""
    if image is not None:
        presets = {slot: name for slot, name in presets.items() if extract(image, [slot])}
        held = _held_names(session, text, [item for item in by_item(image) if wanted(item)], image)
    elif _may_read(session):
        kinds = {slot.layout.name for slot in presets}  # a preset's rivals are the stored sounds of its own kind
        items = [item for item in _stored_items(session, wanted) if not kinds or item.layout.name in kinds]
        try:
            held = _held_names(session, text, items, None)
        except InstrumentError as error:
            if presets:
                raise
            remark = f"The stored names could not be read: {error}"
    elif not presets:
        remark = "The stored names were not read."
    fitting = {item: name for item, name in held.items() if fold_name(name) == fold_name(text) != ""} | presets
    found = [item for item, name in fitting.items() if name.lower() == text.lower()] or list(fitting)
    if len(found) > 1:
        raise UsageError(f"'{text}' fits {join_truncated((item.path for item in found), 8)}. Give one of these paths.")
    if not found:
        raise _not_found(session, text, path_error, list(held.values()), remark)
    return found[0]


def find_named(session: Session, text: str, wanted: Wanted) -> Item:
    return _by_name(session, text, None, wanted, UsageError(f"'{text}' is no slot."))


def is_meant_as_path(device: Device, text: str) -> bool:
    first, dot, _ = text.partition(".")
    return bool(dot and " " not in text and device.root.child(first))


def _rows_named(device: Device, path: str) -> list[Node]:
    """A path that ends in a wave, a sound or a whole effect, as the rows that it stands for."""
    from roland_cli.registry.names.nodes import NamedNode

    rows: list[Node] = []
    for node in resolve_named(device.root, path):
        if isinstance(node, NamedNode) and node.depends_on_type and not node.is_whole_effect:
            raise UsageError(f"{node.path} means nothing without its effect's type. Name the whole effect.")
        rows += node.params() if isinstance(node, NamedNode) else [node]
    return rows


def find_nodes(
    session: Session,
    text: str,
    image: Image | None = None,
    like: Node | None = None,
    writable: bool = False,
    wanted: Wanted = _anything,
) -> list[Node]:
    """A path wins, then a bare slot, then a name.

    Slots and names are sought only among what `image` holds, items of the same kind as `like`, stored memory if they
    are to be `writable`, and items that are `wanted`.
    """
    device = session.device
    try:
        return device.resolve(text)
    except UsageError as error:
        if not text.strip():
            raise
        path_error = error
    if is_meant_as_path(device, text):
        return _rows_named(device, text)

    def suits(item: Item) -> bool:
        if writable and item.area.preset:
            return False
        return wanted(item) and (not isinstance(like, Item) or item.layout.name == like.layout.name)

    banks = bare_slots(device, text)
    banks = [items for items in banks if suits(items[0])] or banks[:1]  # the command then says why it does not suit
    if len(banks) > 1 and (image is not None or not session.is_instrument):
        held = session.read(blocks_of(items[0] for items in banks)) if image is None else image
        banks = [items for items in banks if extract(held, items)] or banks
    if len(banks) > 1:
        raise UsageError(
            f"'{text}' fits {join_truncated((items[0].path for items in banks), 8)}. Give more of the path."
        )
    return list(banks[0]) if banks else [_by_name(session, text, image, suits, path_error)]


def _is_misspelt_path(device: Device, text: str, error: UsageError) -> bool:
    """Such as `cutoff` for `patch.cutoff`. It is told at once, since seeking a name reads the stored sounds."""
    if is_meant_as_path(device, text):
        return True
    looks_like_path = bool(re.fullmatch(r"[a-z0-9_.,*?-]+", text))
    return looks_like_path and "Did you mean" in str(error) and not bare_slots(device, text)


def as_paths(session: Session, words: Iterable[str]) -> tuple[str, ...]:
    """For commands that take a list of paths: the words, with a path in place of each bare slot or sound's name."""
    paths = []
    for word in words:
        try:
            resolve_named(session.device.root, word)
            paths.append(word)
        except UsageError as error:
            if _is_misspelt_path(session.device, word, error):
                raise
            paths += [node.path for node in find_nodes(session, word)]
    return tuple(paths)


def plain_node(session: Session, text: str | None) -> Node | None:
    """The first node of a path, if the text is one."""
    with contextlib.suppress(UsageError):
        return session.device.resolve(text)[0] if text else None
    return None


def find_pair(session: Session, source: str, target: str, both_written: bool = False) -> tuple[list[Node], list[Node]]:
    """Two places of one kind. Where one is plain, it tells which kind the other's slot or name means."""
    like = plain_node(session, target)
    try:
        sources = find_nodes(session, source, like=like, writable=both_written)
    except NotFoundError:
        raise
    except UsageError:
        if like is not None:
            raise
        targets = find_nodes(session, target, writable=True)
        return find_nodes(session, source, like=targets[0], writable=both_written), targets
    return sources, find_nodes(session, target, like=sources[0], writable=True)
