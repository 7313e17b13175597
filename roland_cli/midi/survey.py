"""Asking who is there: by Identity Request and, where that tells too little, by requesting a small block."""

import contextlib
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from roland_cli.midi.link import Link
from roland_cli.registry.catalog import device_for_identity
from roland_cli.registry.device import Device
from roland_cli.sysex.identity import ROLAND_ID, Identity, identity_request, parse_identity
from roland_cli.sysex.messages import BROADCAST, DT1

ANSWER, MORE_ANSWERS = 0.25, 0.04  # seconds to wait for a first answer, and after one for others


class Unit(NamedTuple):
    """An instrument that answered."""

    source: str
    device_id: int
    device: Device | None
    identity: Identity | None = None
    destination: str = ""


class Lines:
    """Open outputs and inputs, by name. One link may be both."""

    def __init__(self, senders: dict[str, Link], listeners: dict[str, Link]) -> None:
        self.senders, self.listeners = senders, listeners

    def call(self, requests: Iterable[bytes], heard: Callable[[str, bytes], Unit | None], linger: float) -> list[Unit]:
        """Send requests to every output, and collect the units that `heard` makes of what comes in."""
        if not self.senders or not self.listeners:
            return []
        for request in requests:
            for link in self.senders.values():
                link.ask(request)
        now = next(iter(self.listeners.values())).now
        deadline, units = now() + ANSWER, dict[Unit, None]()
        last = False
        while not last:
            last = now() >= deadline  # one more look, in case this process was held up
            for name, link in self.listeners.items():
                for frame in link.arrived(min(deadline, now() + 0.002)):
                    if not frame.fault and (unit := heard(name, frame.data)):
                        deadline, last = (deadline, last) if units else (now() + linger, False)
                        units[unit] = None
        return list(units)

    def identities(self, ids: Iterable[int], device: Device | None = None) -> list[Unit]:
        def heard(source: str, raw: bytes) -> Unit | None:
            identity = parse_identity(raw)
            if not identity or (device and (identity.maker, identity.family) != (ROLAND_ID, device.family)):
                return None
            return Unit(source, identity.device_id, device, identity)

        return self.call(map(identity_request, ids), heard, MORE_ANSWERS if device else ANSWER)

    def probe(self, device: Device, ids: Sequence[int]) -> list[Unit]:
        protocol, block = device.protocol, device.sure_block

        def heard(source: str, raw: bytes) -> Unit | None:
            with contextlib.suppress(ValueError):
                if protocol.owns(raw) and raw[2] in ids and protocol.parse(raw)[1:3] == (DT1, block.address):
                    return Unit(source, raw[2], device)
            return None

        requests = [protocol.request(number, block.address, size) for number in ids for size in block.spec.sizes]
        return self.call(requests, heard, max(MORE_ANSWERS, device.request_gap))

    def find(self, device: Device, device_id: int | None, likely: int | None = None) -> list[Unit]:
        """The units of a model, or of a model and device ID."""
        first = next(number for number in (device_id, likely, device.default_id) if number is not None)
        ids = device.device_ids if device_id is None else [device_id]
        if device.family:
            units = self.identities([BROADCAST, first], device)
            if named := [unit for unit in units if unit.device_id in ids and unit.device_id != BROADCAST]:
                return named
        return self.probe(device, [first]) or self.probe(device, ids)

    def everyone(self, device_id: int | None, maps: list[Device]) -> list[Unit]:
        """Every unit that has an Identity Reply, and those of these maps that have none."""
        units = []
        for unit in self.identities([BROADCAST, *range(0x20)] if device_id is None else [BROADCAST, device_id]):
            device = device_for_identity(unit.identity) if unit.identity else None
            ids = [unit.device_id]
            if device and unit.device_id == BROADCAST:
                ids = [u.device_id for u in self.probe(device, device.device_ids) if u.source == unit.source] or ids
            units += [unit._replace(device=device, device_id=number) for number in ids]
        for device in maps:
            if not device.family:
                known = {(u.source, u.device_id) for u in units if u.device and u.device.protocol == device.protocol}
                found = self.probe(device, [device.default_id if device_id is None else device_id])
                units += [unit for unit in found if (unit.source, unit.device_id) not in known]
        return [unit for unit in units if device_id in (None, unit.device_id)]
