"""What Tab offers of effects, waves, sounds and the library. It is loaded only where names could follow."""

from collections.abc import Callable, Iterator

from roland_cli.registry.device import Device
from roland_cli.registry.names.gathered import gathered_in
from roland_cli.registry.names.lists import ListKind
from roland_cli.registry.names.names_file import names_of_map
from roland_cli.registry.names.nodes import NamedNode, named_below
from roland_cli.registry.names.views import named_view_of
from roland_cli.registry.tree import Node, Param
from roland_cli.registry.values.kinds import Kind


def segments(node: Node, typed: str) -> Iterator[str]:
    """Yield the names below a node.

    An effect's parameters are offered without their type only once a letter is typed, and so are the names that a group
    lifts from its blocks.
    """
    for each in gathered_in(node).values():
        if each.name:
            yield each.name if isinstance(each, Param) else f"{each.name}."
        elif typed:
            yield from (name for block in each.blocks for name in (*block.children, *segments(block, typed)))
    named = node if isinstance(node, NamedNode) else named_below(node)
    if not named:
        return
    for child in named.children.values():
        if isinstance(child, NamedNode) and child.name.lower().startswith(typed.lower()):
            if child.is_group:
                yield child.name + "."
            if child.is_value and (typed or not child.depends_on_type or child.names_one_type):
                yield child.name


def values(node: Node, typed: str, labels: Callable[[Kind | None], list[str]]) -> list[str]:
    """Return a value's names, under any type of its effect. `labels` gives those of a plain kind."""
    views = node.values if isinstance(node, NamedNode) else []
    if isinstance(node, Param):
        twin = named_view_of(node)
        if not twin:
            return labels(node.kind)
        views = [twin]
    offers: list[str] = []
    for kind in dict.fromkeys(view.kind for view in views):
        offers += kind.starting(typed) if isinstance(kind, ListKind) else labels(kind)
    return offers


def presets(device: Device, typed: str) -> list[str]:
    """Return the names of the presets that have a slot."""
    entries = names_of_map(device.root).presets.starting(typed)
    return [entry.name for entry in entries if device.slot(tuple(number or 0 for number in entry.numbers))]


def library(device: Device | None, typed: str) -> list[str]:
    """Return the names of the library's sounds that start with the typed text."""
    from roland_cli.library.database import open_library
    from roland_cli.library.name_search import names_starting

    with open_library() as database:
        return names_starting(database, device, typed)
