"""Reading whatever a path names."""

from collections.abc import Sequence

from roland_cli.memory.image import Image, blocks_of
from roland_cli.operations.steps.reading import check_present, read, shows_nothing
from roland_cli.registry.names.resolving import resolve_named
from roland_cli.registry.tree import Node
from roland_cli.session import Session


def read_paths(session: Session, paths: Sequence[str]) -> tuple[list[Node], Image]:
    """The nodes that paths name, and the bytes of their values. Each path must lead to something that is there."""
    groups = [resolve_named(session.device.root, path) for path in paths]
    nodes = list({node.path: node for group in groups for node in group}.values())
    session.refresh()
    blocks = [block for block in blocks_of(nodes) if not shows_nothing(session, block)]
    image = read(session, blocks)
    check_present(session, groups, blocks, image)
    return nodes, image
