"""From an image to DT1 messages, in the order that an instrument must take them, and back."""

import bisect
import itertools
import math
from collections.abc import Iterable, Iterator

from roland_cli.memory.image import HOLE, Image, is_whole, runs
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Block, Item


def _next_value(block: Block, offset: int) -> int:
    """Return where the next value starts, on a unit that takes one at a time."""
    starts = block.spec.value_starts
    index = bisect.bisect_right(starts, offset)
    return starts[index] if index < len(starts) else max(block.spec.size, offset + 1)


def cut(device: Device, block: Block, data: bytes) -> Iterator[tuple[int, bytes]]:
    """Yield a block's known bytes as addresses and packets, none of which cuts a value in two."""
    for offset, piece in runs(data) if HOLE in data else [(0, data)]:
        end = offset + len(piece)
        while offset < end:
            stop = min(end, offset + (block.spec.packet or device.packet))
            if device.single_values:
                stop = min(stop, _next_value(block, offset))
            elif stop < end:
                stop = next((row.offset for row in block.spec.rows if offset < row.offset < stop < row.end), stop)
            yield block.address + offset, data[offset:stop]
            offset = stop


def requests(device: Device, device_id: int, address: int, size: int) -> list[bytes]:
    """Return the request for some bytes: one message, or one for each value where the unit takes no more."""
    spans = [(address, size)]
    if device.single_values:
        pieces = spread(device, address, bytes(size))
        values = (value for block, at, data in pieces if block for value in cut(device, block, HOLE * at + data))
        spans = [(start, len(data)) for start, data in values]
    return [device.protocol.request(device_id, start, length) for start, length in spans]


def padding(block: Block) -> int:
    """Return the number of unused bytes that travel after a block, up to the next slot."""
    item = block.item
    if not item.area.options.padded or block is not item.blocks[-1]:
        return 0
    return max(0, item.address + item.area.stride - block.end)


def stretches(device: Device, image: Image, reach: str | None = None) -> list[Image]:
    """Return an image in the parts within which a packet may run on from one block into the next."""
    reach = reach or device.packets
    parts: list[Image] = []
    last: Block | None = None
    for block, data in image.items():
        adjoins = last and block.address == last.end + padding(last) and not block.spec.packet
        if last and adjoins and (reach == "banks" or (reach == "items" and block.item is last.item)):
            parts[-1][block] = data
        else:
            parts.append({block: data})
        last = block
    return parts


def _run_on(device: Device, stretch: Image, padded: bool) -> Iterator[tuple[int, bytes]]:
    """Full packets, cut without regard to blocks or values."""
    start = next(iter(stretch)).address
    joined = bytearray()
    for block, data in stretch.items():
        if padded and padding(block) and all(is_whole(each, stretch.get(each, b"")) for each in block.item.blocks):
            data = data.ljust(block.spec.size + padding(block), b"\0")
        joined += HOLE * (block.address - start - len(joined))
        joined += data[: room(device, block)] if len(data) > block.spec.size else data
    for offset, piece in runs(bytes(joined)):
        for at in range(0, len(piece), device.packet):
            yield start + offset + at, piece[at : at + device.packet]


def packets(device: Device, image: Image, reach: str | None = None) -> Iterator[tuple[int, bytes]]:
    """Yield an image as addresses and packets, cut as the instrument's own dumps are unless `reach` says otherwise."""
    reach = reach or device.packets
    for stretch in stretches(device, image, reach):
        if len(stretch) == 1 and not padding(next(iter(stretch))):
            yield from cut(device, *next(iter(stretch.items())))
        else:
            yield from _run_on(device, stretch, padded=reach == "banks")


def _second_protocol(image: Image, device_id: int) -> Iterator[bytes]:
    """One message a value. Blocks that share an address share a message, with their trailers joined."""
    trailers: dict[tuple[Item, int, bytes], int] = {}
    for block, data in sorted(image.items(), key=lambda pair: bool(pair[0].name)):
        for offset, piece in runs(data):
            for index, value in enumerate(piece, block.address + offset):
                key = block.item, index, bytes([value])
                trailers[key] = trailers.get(key, 0) | sum(block.trailer)
    for (item, address, byte), trailer in trailers.items():
        yield item.area.protocol.data_set(device_id, address, byte + bytes([trailer]))


def _channel_of(item: Item) -> int | None:
    return item.index if item.area.options.by_channel else None


def messages(device: Device, image: Image, device_id: int, reach: str | None = None) -> Iterator[bytes]:
    """Yield the DT1 messages of an image, in its own order."""
    second = {block: data for block, data in image.items() if block.item.area.options.protocol}
    first = ((block, data) for block, data in image.items() if block not in second)
    for channel, part in itertools.groupby(first, key=lambda pair: _channel_of(pair[0].item)):
        for address, packet in packets(device, dict(part), reach):
            yield device.protocol.data_set(device_id if channel is None else channel, address, packet)
    yield from _second_protocol(second, device_id)


def room(device: Device, block: Block) -> int:
    """Return the most bytes that a block can have: up to the next one, and at most one packet more than the map
    says.
    """
    following = device.locate(block.end, block.item) or device.locate(block.end)
    limit = block.end + device.packet
    return max(block.end, min(limit, following.address) if following else limit) - block.address


def continues(device: Device, block: Block, length: int, address: int, data: bytes) -> bool:
    """Return whether a packet goes on where the `length` bytes of a block ended, which were already more than the
    map's.
    """
    return length > block.spec.size and address == block.address + length and length + len(data) <= room(device, block)


def spread(
    device: Device, address: int, data: bytes, item: Item | None = None
) -> Iterator[tuple[Block | None, int, bytes]]:
    """Yield a packet's bytes as (block, offset, piece), or as (None, address, piece) where the map has no block.

    Manuals understate sizes. So a packet that starts in a block, and ends before the next one, is all that block's.
    Padding is dropped if it is all zeros, and otherwise kept as a part of the block before it.
    """
    position = address
    end = address + len(data)
    first = device.locate(address, item)
    if first and first.address <= address < end <= first.end:
        yield first, address - first.address, data
        return
    starts_inside = first and first.address <= address and not padding(first)
    if first and starts_inside and first.end < end <= first.address + room(device, first):
        yield first, address - first.address, data
        return
    while position < end:
        block = device.locate(position, item)
        if block and block.address <= position:
            stop = block.end + padding(block)
            kept_to = stop if any(data[block.end - address : stop - address]) else block.end
            yield block, position - block.address, data[position - address : kept_to - address]
            position = stop
        else:
            stop = min(end, block.address) if block else end
            yield None, position, data[position - address : stop - address]
            position = stop


def _position(line_numbers: dict[str, int], block: Block) -> tuple[int, ...]:
    item = block.item  # those without an address share their buffer's
    return item.address, line_numbers[item.area.pattern], item.index, block.address


def phases(device: Device, blocks: Iterable[Block]) -> list[list[Block]]:
    """Group blocks in the order of writing: stored memory, then items with program numbers, then what those numbers
    load.
    """
    line_numbers = {area.pattern: number for number, area in enumerate(device.areas)}
    ordered = sorted(blocks, key=lambda block: _position(line_numbers, block))
    if len({block.item for block in ordered}) < 2:
        return [ordered] if ordered else []
    of_sounds = [selector for selector in device.selectors if not selector.accessory]
    loaded_by = {item: selector.block.item for selector in of_sounds for item in selector.loads}
    selecting = set(loaded_by.values())

    def depth(item: Item) -> float:
        if item.area.stored or item not in selecting:
            return 0 if item.area.is_bank else math.inf
        count = 1
        while item in loaded_by and count <= len(selecting):
            item = loaded_by[item]
            count += 1
        return count

    def phase(block: Block) -> object:
        """The rest go by address, since Roland puts what selects before what is selected."""
        if depth(block.item) < math.inf:
            return depth(block.item)
        return "loaded" if block.item in loaded_by else block.item

    ordered.sort(key=lambda block: depth(block.item))
    return [list(group) for _, group in itertools.groupby(ordered, key=phase)]


def in_write_order(device: Device, image: Image) -> Image:
    """Return the image with its blocks in the order of `phases`."""
    return {block: image[block] for phase in phases(device, image) for block in phase}
