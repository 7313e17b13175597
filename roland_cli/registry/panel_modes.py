"""Memory that moves only when someone presses buttons on the instrument."""

from typing import TYPE_CHECKING, NamedTuple

from roland_cli.registry.tree import Block, Item

if TYPE_CHECKING:
    from roland_cli.registry.device import Device


class PanelMode(NamedTuple):
    name: str
    dump: str  # what to press to make the instrument send it
    load: str  # what to press to make it take all of it at once; nothing if it takes any part at any time
    leave: str  # what to do after a load
    items: tuple[Item, ...]

    @property
    def blocks(self) -> list[Block]:
        return [block for item in self.items for block in item.blocks]

    def part_of(self, image: dict[Block, bytes]) -> dict[Block, bytes]:
        return {block: data for block, data in image.items() if block.item.area.options.get("panel") == self.name}


def parse_panel_modes(device: "Device") -> list[PanelMode]:
    declared = device.source.get("panel_modes").mapping()
    for area in device.areas:
        if area.on_panel and (area.options["panel"] not in declared or area.address is None):
            raise area.source.error("'panel' needs an address, and a name from the map's panel_modes.")
    modes = []
    for name, entry in declared.items():
        entry.mapping(("dump", "load", "leave"))
        items = tuple(item for item in device.placed if item.area.options.get("panel") == name)
        modes.append(
            PanelMode(name, entry.need("dump").text(), entry.get("load").text(), entry.get("leave").text(), items)
        )
    return modes
