"""Memory that moves only when someone presses buttons on the instrument."""

from typing import NamedTuple

from roland_cli.disk.yamltree import Tree
from roland_cli.registry.mapfile.keys import PanelModeKeys
from roland_cli.registry.specs import Area
from roland_cli.registry.tree import Block, Item


class PanelMode(NamedTuple):
    """Memory that the instrument sends as a whole, and the words that tell the owner which buttons to press."""

    name: str
    dump: str  # what to press to make the instrument send it
    load: str  # what to press to make it take all of it at once; nothing if it takes any part at any time
    leave: str  # what to do after a load
    items: tuple[Item, ...]

    @property
    def blocks(self) -> list[Block]:
        return [block for item in self.items for block in item.blocks]

    def part_of(self, image: dict[Block, bytes]) -> dict[Block, bytes]:
        """Return the part of an image that travels only in this mode."""
        return {block: data for block, data in image.items() if block.item.area.options.panel == self.name}


def parse_panel_modes(section: Tree, areas: list[Area], items: list[Item]) -> list[PanelMode]:
    """Return a map's panel modes, each with those of the items that it moves."""
    declared = section.mapping()
    for area in areas:
        if area.on_panel and (area.options.panel not in declared or area.address is None):
            raise area.source.error("'panel' needs an address, and a name from the map's panel_modes.")
    modes = []
    for name, entry in declared.items():
        keys = PanelModeKeys(entry)
        moved = tuple(item for item in items if item.area.options.panel == name)
        modes.append(PanelMode(name, keys.dump, keys.load, keys.leave, moved))
    return modes
