"""A tone, part or drum key as the pages show it, to be copied onto another."""

from collections.abc import Iterator
from typing import NamedTuple

from roland_cli.errors import UsageError
from roland_cli.memory.image import Image, extract, with_followers
from roland_cli.memory.pairing import alike, moved
from roland_cli.registry.names.fields import View
from roland_cli.registry.tree import Node
from roland_cli.tui.sheet import Sheet


class Part(NamedTuple):
    """All that stands in one column, on every page, and the values that it had when it was taken."""

    title: str
    nodes: list[Node]
    image: Image

    def onto(self, other: "Part") -> Image:
        """Return this part's values in another's place, as `copy` moves them. Raises UsageError if they don't fit."""
        if len(self.nodes) != len(other.nodes) or not all(map(alike, self.nodes, other.nodes)):
            raise UsageError(f"{self.title} does not fit {other.title}.")
        return moved(self.image, zip(self.nodes, other.nodes, strict=True))


def _titled_views(sheet: Sheet) -> Iterator[tuple[str, View]]:
    for spot, column, view in sheet.everything():
        section = sheet.section_at(spot)
        yield (section.lines[spot.line].part or section.columns[column]).title, view


def chosen_part(sheet: Sheet, image: Image) -> Part:
    """Return the part that the cursor is in. A block that is its alone counts whole. Raises UsageError."""
    title = sheet.part.title
    if not title:
        raise UsageError("Move to a tone, a part or a drum key first.")
    views = list(_titled_views(sheet))
    shared = {view.block for own, view in views if own != title}
    nodes: dict[str, Node] = {}
    for view in (view for own, view in views if own == title):
        if view.block in shared:
            nodes |= {param.path: param for param in view.params if not param.row.readonly}
        else:
            nodes |= {block.path: block for block in with_followers([view.block])}
    return Part(title, list(nodes.values()), extract(image, nodes.values()))
