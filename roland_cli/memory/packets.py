"""From an image to DT1 messages, in the order that an instrument must take them, and back."""

from collections.abc import Iterable, Iterator

from roland_cli.memory.image import Image, runs
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block, Item


def cut(device: Device, block: Block, data: bytes) -> Iterator[tuple[int, bytes]]:
    """A block's known bytes as addresses and packets, none of which cuts a value in two."""
    for offset, piece in runs(data):
        end = offset + len(piece)
        while offset < end:
            stop = min(end, offset + device.packet)
            if stop < end:
                stop = next((row.offset for row in block.spec.rows if offset < row.offset < stop < row.end), stop)
            yield block.address + offset, data[offset:stop]
            offset = stop


def _write_only(image: Image, device_id: int) -> Iterator[bytes]:
    """One message a value. Blocks that share an address share a message, with their trailers joined."""
    trailers: dict[tuple[Item, int, bytes], int] = {}
    for block, data in sorted(image.items(), key=lambda pair: bool(pair[0].name)):
        for offset, piece in runs(data):
            for index, value in enumerate(piece, block.address + offset):
                key = block.item, index, bytes([value])
                trailers[key] = trailers.get(key, 0) | sum(block.trailer)
    for (item, address, byte), trailer in trailers.items():
        yield item.area.protocol.data_set(device_id, address, byte + bytes([trailer]))


def messages(device: Device, image: Image, device_id: int) -> Iterator[bytes]:
    """The DT1 messages of an image, in its own order."""
    for block, data in image.items():
        if not block.item.area.write_only:
            for address, packet in cut(device, block, data):
                yield device.protocol.data_set(device_id, address, packet)
    yield from _write_only({block: data for block, data in image.items() if block.item.area.write_only}, device_id)


def spread(
    device: Device, address: int, data: bytes, item: Item | None = None
) -> Iterator[tuple[Block | None, int, bytes]]:
    """A packet's bytes as (block, offset, piece), or as (None, address, piece) where the map has no block."""
    position = stray = 0
    while position < len(data):
        block = device.locate(address + position, item)
        if block is None:
            position += 1
            continue
        if stray < position:
            yield None, address + stray, data[stray:position]
        yield block, address + position - block.address, data[position : block.end - address]
        position = stray = block.end - address
    if stray < len(data):
        yield None, address + stray, data[stray:]


def phases(device: Device, blocks: Iterable[Block]) -> list[list[Block]]:
    """Blocks in the order of writing: stored memory, then program numbers, then what those numbers load."""
    loaded_by = {item: selector.block for selector in device.selectors for item in selector.loads}
    selecting = {selector.block for selector in device.selectors}
    last = len(selecting) + 2

    def depth(block: Block) -> int:
        count = 1
        while block.item in loaded_by and count < last - 1:
            block, count = loaded_by[block.item], count + 1
        return count

    grouped: dict[int, list[Block]] = {}
    for block in sorted(blocks, key=lambda block: block.address):
        phase = 0 if block.item.area.stored else depth(block) if block in selecting else last
        grouped.setdefault(phase, []).append(block)
    return [grouped[phase] for phase in sorted(grouped)]


def in_write_order(device: Device, image: Image) -> Image:
    return {block: image[block] for phase in phases(device, image) for block in phase}
