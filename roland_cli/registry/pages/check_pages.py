"""Finding the faults of a pages file, which is otherwise read only as far as a sound needs it."""

from roland_cli.registry.device import Device
from roland_cli.registry.mapfile import lines
from roland_cli.registry.pages.categories import categories_of
from roland_cli.registry.pages.glossary import glossary_of
from roland_cli.registry.pages.item_pages import (
    clip_values,
    held_control,
    knobs_of,
    pages_of,
    phrase_for,
    sounding_item,
)
from roland_cli.registry.pages.pages_file import entries
from roland_cli.registry.pages.sketches import diagram_of, shapes_of
from roland_cli.registry.phrases import parse_phrase
from roland_cli.registry.tree import Block


def _initial(blocks: list[Block]) -> dict[Block, bytes]:
    return {block: block.spec.initial for block in blocks}


def check_pages(device: Device) -> None:
    """Build a map's phrases and pages, and raise the first fault, with its file and line."""
    for line in entries(device.root, "phrases").values():
        with lines.located(line):
            parse_phrase(line.text().split())
    for name, line in entries(device.root, "diagrams").items():
        with lines.located(line):
            diagram_of(device.root, name)
    shapes_of(device.root)
    glossary_of(device.root)
    categories_of(device.root)
    sounding_item(device, _initial)
    for item in {area.layout.name: next(device.items_in(area)) for area in device.areas}.values():
        pages_of(item, _initial(item.blocks))
        clip_values(item, _initial(item.blocks))
        knobs_of(device, item)
        phrase_for(item, _initial)
        held_control(device, item)
