"""Which of the maps that share a model ID a file's messages fit."""

from collections.abc import Iterable

from roland_cli.memory.packets import spread
from roland_cli.registry.catalog import device_of, own_sizes, siblings_of
from roland_cli.registry.device import Device
from roland_cli.registry.map_headers import MapHeader
from roland_cli.registry.tree import Block
from roland_cli.sysex.framing import Frame
from roland_cli.sysex.messages import DT1, Protocol
from roland_cli.sysex.numbers import to_int

_LONGEST_EDIT = 16  # bytes: a name. A longer run from a block's start is meant as the whole block.
_ENOUGH_PLACES = 25_000  # more than the largest memory has blocks; beyond that a file holds single edits


def _places(protocol: Protocol, frames: Iterable[Frame]) -> set[tuple[int, int]]:
    """The address and length of each message's data."""
    start = 4 + len(protocol.model_id)
    end = start + protocol.address_bytes
    command = protocol.model_id + bytes([DT1])
    places = set()
    for frame in frames:
        if not frame.fault and frame.data.startswith(command, 3) and len(frame.data) > protocol.overhead:
            places.add((frame.data[start:end], len(frame.data)))
            if len(places) == _ENOUGH_PLACES:
                break
    return {(to_int(address), length - protocol.overhead) for address, length in places}


def misfits(device: Device, frames: list[Frame]) -> int:
    """Return how many pieces of data have no place in a map, or are blocks of a size that it would not send."""
    protocol = device.protocol
    without_data = (frame.data for frame in frames if len(frame.data) <= protocol.overhead)
    count = sum(protocol.is_data(raw) and not device.short_command(raw) for raw in without_data)
    starts: set[Block] = set()
    lengths: dict[Block, int] = {}
    for address, length in _places(protocol, frames):
        for block, offset, piece in spread(device, address, bytes(length)):
            if block is None:
                count += 1
                continue
            lengths[block] = max(lengths.get(block, 0), offset + len(piece))
            if offset == 0:
                starts.add(block)
    for block in starts:
        length = lengths[block]
        spec = block.spec
        meant_whole = length > _LONGEST_EDIT or length * 2 > spec.size
        if meant_whole and length not in own_sizes(device, spec) and not spec.varying:
            count += 1
    return count


def best_fit(headers: list[MapHeader], frames: list[Frame]) -> Device | None:
    """Return the first map that the messages fit, or else the one that they fit best."""
    if len(headers) < 2:
        return device_of(headers[0]) if headers else None
    counts: dict[Device, int] = {}
    for device in map(device_of, headers):
        counts[device] = misfits(device, frames)
        if not counts[device]:
            break
    return min(counts, key=counts.__getitem__)


def other_fits(device: Device, frames: list[Frame], headers: list[MapHeader]) -> list[Device]:
    """Return the siblings that may just as well have sent the messages. A patch file has none: it names its model."""
    if not any(device.protocol.owns(frame.data) for frame in frames):
        return []
    return [other for other in siblings_of(device, headers) if other is not device and not misfits(other, frames)]
