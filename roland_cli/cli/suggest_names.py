"""What Tab offers of effects, waves, sounds and the library. It is loaded only where names could follow."""

from collections.abc import Iterator

from roland_cli.registry.device import Device
from roland_cli.registry.names.book import book_of
from roland_cli.registry.names.fields import AnyKind
from roland_cli.registry.names.paths import Named, named_below
from roland_cli.registry.names.views import twin_of
from roland_cli.registry.tree import Node, Param


def segments(node: Node, typed: str) -> Iterator[str]:
    """The names below a node. An effect's parameters are offered without their type only once a letter is typed."""
    named = node if isinstance(node, Named) else named_below(node)
    for child in named.children.values() if named else ():
        if isinstance(child, Named) and child.name.lower().startswith(typed.lower()):
            if child.is_group:
                yield child.name + "."
            if child.is_value and (typed or not child.depends_on_type or child.names_one_type):
                yield child.name


def kinds(node: Node) -> list[AnyKind]:
    """The kinds of value that a node may have, besides that of its own row."""
    if isinstance(node, Named):
        return list(dict.fromkeys(view.kind for view in node.values))
    twin = twin_of(node) if isinstance(node, Param) else None
    return [twin.kind] if twin else []


def presets(device: Device, typed: str) -> list[str]:
    """The names of the presets that have a slot."""
    entries = book_of(device.root).presets.starting(typed)
    return [entry.name for entry in entries if device.slot(tuple(number or 0 for number in entry.numbers))]


def library(device: Device | None, typed: str) -> list[str]:
    from roland_cli.library.database import open_library
    from roland_cli.library.named import names_starting

    with open_library() as database:
        return names_starting(database, device, typed)
