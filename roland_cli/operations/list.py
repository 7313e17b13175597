"""Listing slots."""

import functools
from collections.abc import Callable, Sequence
from typing import NamedTuple

from roland_cli.errors import join_truncated, plural
from roland_cli.library.database import open_library
from roland_cli.library.shapes import knows_names, name_for
from roland_cli.memory.image import Image, blocks_of, extract, name_of, value_of
from roland_cli.operations.dump import default_nodes
from roland_cli.operations.steps.reading import absent_error, read, shows_nothing
from roland_cli.registry.paths import resolve_all
from roland_cli.registry.tree import Item, Node, Param, items_of
from roland_cli.session import Session


class ListedSlot(NamedTuple):
    item: Item
    name: str | None
    values: list[tuple[Param, bytes]]
    image: Image
    library_name: str | None = None  # for a sound that has no room for a name

    @property
    def called(self) -> str | None:
        return self.name or self.library_name


def _default_items(session: Session) -> list[Item]:
    """The stored slots; where there are none, the edit buffers."""
    items = [item for node in default_nodes(session) for item in items_of(node) if session.device.is_sound(item)]
    return ([item for item in items if item.area.stored] if session.is_instrument else []) or items


def _read_slots(session: Session, paths: Sequence[str], needs_all: Callable[[Item], bool]) -> list[ListedSlot]:
    """`needs_all` tells for which nameless items every block is wanted, to look them up in the library."""
    device = session.device
    nodes = resolve_all(session.device.root, paths)
    items = list(dict.fromkeys(item for node in nodes for item in items_of(node))) if paths else _default_items(session)
    items = [item for item in items if not all(shows_nothing(session, block) for block in item.blocks)] or items
    telling = {item: [item.name_param] if item.name_param else device.summary(item) for item in items if item.blocks}
    wanted: dict[Item, Sequence[Node]] = {
        item: [item] if not item.name_param and needs_all(item) else params or item.blocks[:1]
        for item, params in telling.items()
    }
    image = read(session, blocks_of(node for nodes in wanted.values() for node in nodes))
    listed = []
    for item, params in telling.items():
        if own := extract(image, [item]):
            values = [(param, value) for param in params if (value := value_of(own, param)) is not None]
            listed.append(ListedSlot(item, name_of(own, item), [] if item.name_param else values, own))
    if not listed and paths:
        raise absent_error(session, nodes, image)
    return listed


def list_slots(session: Session, paths: Sequence[str]) -> list[ListedSlot]:
    device = session.device
    with open_library() as database:
        named = functools.cache(lambda kind: knows_names(database, device, kind))
        return [
            slot
            if slot.item.name_param
            else slot._replace(library_name=name_for(database, device, slot.item, slot.image))
            for slot in _read_slots(session, paths, lambda item: named(item.layout.name))
        ]


def presets_by_name(session: Session, paths: Sequence[str]) -> tuple[list[ListedSlot], list[str]]:
    """The presets that the map names, which needs no MIDI, and the paths that are left to be read.

    Reading a preset may mean loading it. So where a path has some names, its presets without one are left out.
    """
    from roland_cli.registry.names.views import preset_name

    named: dict[Item, str] = {}
    unnamed: list[str] = []
    left: list[str] = []
    for path in paths:
        items = [item for node in session.device.resolve(path) for item in items_of(node)]
        names = {item: name for item in items if (name := preset_name(item))}
        if not names:
            left.append(path)
            continue
        named |= names
        unnamed += [item.path for item in items if item.area.preset and item not in names]
        left += [item.path for item in items if not item.area.preset]
    if unnamed:
        session.reporter.note(
            f"Left out {plural(len(unnamed), 'slot')} for which the map has no name: {join_truncated(unnamed, 2)}. "
            "To read such slots from the instrument, list them by themselves."
        )
    return [ListedSlot(item, name, [], {}) for item, name in named.items()], left
