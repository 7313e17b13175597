"""Which of the maps that share a model ID a file's messages fit."""

import functools
from collections.abc import Iterable, Iterator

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


class _Outline:
    """Where a file's messages put their data. It is worked out once for all the maps that frame messages alike."""

    def __init__(self, protocol: Protocol, frames: list[Frame]) -> None:
        overhead = protocol.overhead
        start = 4 + len(protocol.model_id)
        end = start + protocol.address_bytes
        command = protocol.model_id + bytes([DT1])
        self.without_data = [raw for raw, _, _ in frames if len(raw) <= overhead and protocol.is_data(raw)]
        places = set()
        for raw, _, fault in frames:
            if not fault and len(raw) > overhead and raw.startswith(command, 3):
                places.add((raw[start:end], len(raw)))
                if len(places) == _ENOUGH_PLACES:
                    break
        self.places = {(to_int(address), length - overhead) for address, length in places}


def _misfit_counts(devices: Iterable[Device], frames: list[Frame]) -> Iterator[tuple[Device, int]]:
    outline = functools.cache(lambda protocol: _Outline(protocol, frames))
    return ((device, _misfits(device, outline(device.protocol))) for device in devices)


def misfits(device: Device, frames: list[Frame]) -> int:
    """Return how many pieces of data have no place in a map, or are blocks of a size that it would not send."""
    return _misfits(device, _Outline(device.protocol, frames))


def _misfits(device: Device, outline: _Outline) -> int:
    count = sum(not device.short_command(raw) for raw in outline.without_data)
    starts: set[Block] = set()
    lengths: dict[Block, int] = {}
    for address, length in outline.places:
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
    for device, count in _misfit_counts(map(device_of, headers), frames):
        counts[device] = count
        if not count:
            break
    return min(counts, key=counts.__getitem__)


def other_fits(device: Device, frames: list[Frame], headers: list[MapHeader]) -> list[Device]:
    """Return the siblings that may just as well have sent the messages. A patch file has none: it names its model."""
    if not any(device.protocol.owns(frame.data) for frame in frames):
        return []
    others = (other for other in siblings_of(device, headers) if other is not device)
    return [other for other, count in _misfit_counts(others, frames) if not count]
