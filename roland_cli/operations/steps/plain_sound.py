"""The sound that `init` makes."""

from roland_cli.memory.image import Image, without_commands
from roland_cli.memory.pairing import moved
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item


def plain_sound(device: Device, item: Item) -> Image:
    """Return an item as its edit buffer leaves the factory, so that parts keep channels of their own."""
    model = device.usual_buffer(item) or item
    image = {block: without_commands(block, device.factory_bytes(block)) for block in model.blocks}
    return moved(image, [(model, item)])
