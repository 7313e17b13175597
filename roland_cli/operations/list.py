"""Listing slots."""

import functools
from collections.abc import Sequence
from typing import NamedTuple

from roland_cli.errors import join_truncated, plural
from roland_cli.lookup.slot_names import given_names, may_have_name
from roland_cli.lookup.words import Words
from roland_cli.memory.image import Image, blocks_of, extract, name_of, value_of
from roland_cli.operations.dump import default_nodes
from roland_cli.operations.steps.reading import absent_error, read, shows_nothing
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item, Node, Param, items_of
from roland_cli.session import Session


class ListedSlot(NamedTuple):
    """A slot as `list` shows it. One that has no name has a few telling `values` instead."""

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


def _nodes_to_read(device: Device, item: Item, *, whole: bool) -> Sequence[Node]:
    if item.name_param:
        return [item.name_param]
    return [item] if whole else device.summary(item) or item.blocks[:1]


def _listed(device: Device, item: Item, image: Image) -> ListedSlot:
    params = [] if item.name_param else device.summary(item)
    values = [(param, value) for param in params if (value := value_of(image, param)) is not None]
    return ListedSlot(item, name_of(image, item), values, image)


def _read_slots(session: Session, items: list[Item], asked_for: list[Node]) -> list[ListedSlot]:
    """A sound that has no room for a name is read whole, if it may have been given one."""
    device = session.device
    items = [item for item in items if not all(shows_nothing(session, block) for block in item.blocks)] or items
    may_be_named = functools.cache(lambda kind: may_have_name(session, kind))
    wanted = [
        node
        for item in items
        for node in _nodes_to_read(device, item, whole=not item.name_param and may_be_named(item.layout.name))
    ]
    image = read(session, blocks_of(wanted))
    listed = [_listed(device, item, own) for item in items if (own := extract(image, [item]))]
    if not listed and asked_for:
        raise absent_error(session, asked_for, image)
    names = given_names(session, image)
    return [slot._replace(library_name=names.get(slot.item)) for slot in listed]


def _presets_from_map(session: Session, groups: list[list[Node]]) -> tuple[list[ListedSlot], list[Node]]:
    """Return the presets that the map names, which needs no MIDI, and what is left to be read.

    Reading a preset may mean loading it. So where a word has some names, its presets without one are left out.
    """
    from roland_cli.registry.names.views import preset_name

    named: dict[Item, str] = {}
    unnamed: list[str] = []
    left: list[Node] = []
    for nodes in groups:
        items = [item for node in nodes for item in items_of(node)]
        names = {item: name for item in items if (name := preset_name(item))}
        if not names:
            left += nodes
            continue
        named |= names
        unnamed += [item.path for item in items if item.area.preset and item not in names]
        left += [item for item in items if not item.area.preset]
    if unnamed:
        session.reporter.note(
            f"Left out {plural(len(unnamed), 'slot')} for which the map has no name: {join_truncated(unnamed, 2)}. "
            "To read such slots from the instrument, list them by themselves."
        )
    return [ListedSlot(item, name, [], {}) for item, name in named.items()], left


def list_slots(session: Session, words: Sequence[str], *, presets_from_map: bool = False) -> list[ListedSlot]:
    """Read the names of these slots, or of all stored sounds. One that has no address is selected to be read."""
    if not words:
        return _read_slots(session, _default_items(session), [])
    groups = list(map(Words(session, whole_sounds=True).nodes, words))
    presets: list[ListedSlot] = []
    nodes = [node for group in groups for node in group]
    if presets_from_map and session.is_instrument:
        presets, nodes = _presets_from_map(session, groups)
    items = list(dict.fromkeys(item for node in nodes for item in items_of(node)))
    return (_read_slots(session, items, nodes) if nodes else []) + presets
