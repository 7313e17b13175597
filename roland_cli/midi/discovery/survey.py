"""Asking who is there: by Identity Request and, where that tells too little, by requesting a small block."""

import contextlib
import functools
import itertools
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from roland_cli.memory.packets import requests
from roland_cli.midi.discovery.siblings import tell_apart
from roland_cli.midi.ports.link import Link
from roland_cli.registry.catalog import all_headers, siblings_of
from roland_cli.registry.device import Device
from roland_cli.registry.identities import match_identity
from roland_cli.sysex.identity import ROLAND_ID, Identity, identity_request, parse_identity
from roland_cli.sysex.messages import BROADCAST, DT1, Protocol

ANSWER = 0.25  # seconds to wait for a first answer
MORE_ANSWERS = 0.04  # and after one, for others
_SIZES_ANSWERED = 0.1  # and for a block's answer to another size


class Unit(NamedTuple):
    """An instrument that answered."""

    source: str
    device_id: int
    device: Device | None
    identity: Identity | None = None
    destination: str = ""
    alike: tuple[Device, ...] = ()  # the siblings that it may be just as well
    is_relative: bool = False  # it is not the model of `device`, which is only the nearest map


class Survey:
    """Open outputs and inputs, by name. One link may be both."""

    def __init__(self, senders: dict[str, Link], listeners: dict[str, Link]) -> None:
        self.senders = senders
        self.listeners = listeners

    def call(self, messages: Iterable[bytes], heard: Callable[[str, bytes], Unit | None], linger: float) -> list[Unit]:
        """Send requests to every output, and collect the units that `heard` makes of what comes in."""
        if not self.senders or not self.listeners:
            return []
        for request in messages:
            for link in self.senders.values():
                link.ask(request)
        now = next(iter(self.listeners.values())).now
        deadline = now() + ANSWER
        units: dict[Unit, None] = {}
        last = False
        while not last:
            last = now() >= deadline  # one more look, in case this process was held up
            for name, link in self.listeners.items():
                for frame in link.arrived(min(deadline, now() + 0.002)):
                    if not frame.fault and (unit := heard(name, frame.data)):
                        if not units:
                            deadline = now() + linger
                            last = False
                        units[unit] = None
        return list(units)

    def identities(self, ids: Iterable[int], device: Device | None = None) -> list[Unit]:
        """Send Identity Requests, and return the units that reply: all, or those of a device's family."""

        def heard(source: str, raw: bytes) -> Unit | None:
            identity = parse_identity(raw)
            if not identity or (device and not identity.is_of_family(device.family)):
                return None
            return Unit(source, identity.device_id, device, identity)

        return self.call(map(identity_request, ids), heard, MORE_ANSWERS if device else ANSWER)

    def _probe_together(self, wanted: Mapping[Device, Sequence[int]], linger: float) -> list[Unit]:
        """Request each device's small block, under each of its IDs."""

        def heard(source: str, raw: bytes) -> Unit | None:
            for device, ids in wanted.items():
                protocol = device.protocol
                address = device.sure_block.address
                with contextlib.suppress(ValueError):
                    if protocol.owns(raw) and raw[2] in ids and protocol.parse(raw)[1:3] == (DT1, address):
                        return Unit(source, raw[2], device)
            return None

        first_requests = [
            requests(device, number, device.sure_block.address, size)[0]
            for device, ids in wanted.items()
            for number in ids
            for size in device.sure_block.spec.sizes
        ]
        return self.call(first_requests, heard, linger)

    def probe(self, device: Device, ids: Sequence[int]) -> list[Unit]:
        """Request a device's small block under each ID, and return the units that answer."""
        return self._probe_together({device: ids}, max(MORE_ANSWERS, device.request_gap))

    def find(self, device: Device, device_id: int | None, likely: int | None = None) -> list[Unit]:
        """Ask for the units of a model, or of a model and device ID."""
        first = next(number for number in (device_id, likely, device.default_id) if number is not None)
        ids = device.device_ids if device_id is None else [device_id]
        if device.family:
            units = self.identities([BROADCAST, first], device)
            if named := [unit for unit in units if unit.device_id in ids and unit.device_id != BROADCAST]:
                own = device.identity(first)
                same_member = [unit for unit in named if own and unit.identity and unit.identity.member == own.member]
                return same_member or named
        return self.probe(device, [first]) or self.probe(device, ids)

    def _measure(self, unit: Unit, protocol: Protocol, address: int, sizes: list[int]) -> int | None:
        """The length of the block that a unit has at an address."""
        lengths = []

        def heard(source: str, raw: bytes) -> Unit | None:
            with contextlib.suppress(ValueError):
                is_its = source == unit.source and protocol.owns(raw) and raw[2] == unit.device_id
                if is_its and (reply := protocol.parse(raw))[1:3] == (DT1, address):
                    lengths.append(len(reply.data))
                    return unit
            return None

        self.call([protocol.request(unit.device_id, address, size) for size in sizes], heard, _SIZES_ANSWERED)
        return max(lengths, default=None)  # some units answer for a part of a block too

    def _placed(self, unit: Unit, candidates: list[Device], is_other_member: bool = False) -> Unit:
        """The unit, with the map among these that its blocks fit. A map without a member code rules out none."""
        measure = functools.partial(self._measure, unit, candidates[0].protocol)
        (device, *alike), is_stranger = tell_apart(candidates, measure)
        is_relative = is_stranger or (is_other_member and "member" in device.keys.given)
        return unit._replace(device=device, alike=() if is_relative else tuple(alike), is_relative=is_relative)

    def _by_identity(self, unit: Unit) -> list[Unit]:
        """A reply that does not tell its device ID may stand for several units."""
        assert unit.identity
        candidates, is_relative = match_identity(unit.identity)
        if not candidates:
            return [unit]
        ids = [unit.device_id]
        if unit.device_id == BROADCAST:
            answering = self.probe(candidates[0], candidates[0].device_ids)
            ids = [other.device_id for other in answering if other.source == unit.source] or ids
        return [self._placed(unit._replace(device_id=number), candidates, is_relative) for number in ids]

    def everyone(self, device_id: int | None, maps: list[Device]) -> list[Unit]:
        """Find every unit that has an Identity Reply, and those of these maps that have none. Each comes once."""
        replies = self.identities([BROADCAST, *range(0x20)] if device_id is None else [BROADCAST, device_id])
        units = [unit for reply in replies for unit in self._by_identity(reply)]
        without_identity: dict[Protocol, list[Device]] = {}
        for device in maps:
            if not device.family:
                without_identity.setdefault(device.protocol, []).append(device)
        probed = self._probe_models(without_identity.values(), device_id)
        for group in without_identity.values():
            for unit in probed:
                if unit.device in group:
                    self._add_probed(units, unit, group)
        return [unit for unit in units if device_id in (None, unit.device_id)]

    def _add_probed(self, units: list[Unit], unit: Unit, group: list[Device]) -> None:
        """Add a unit that answered a request to `units`, unless it is there already.

        `group` holds the maps of its model ID. An Identity Reply that no map claimed may turn out to be this unit's.
        """
        protocol = group[0].protocol
        at_its_place = [other for other in units if (other.source, other.device_id) == (unit.source, unit.device_id)]
        if any(other.device and other.device.protocol == protocol for other in at_its_place):
            return
        unclaimed = next((other for other in at_its_place if _is_of_model(other, protocol)), None)
        if unclaimed:
            units.remove(unclaimed)
        siblings = siblings_of(group[0], all_headers())
        candidates = siblings if any(device in siblings for device in group) else group
        units.append(self._placed(unclaimed or unit, candidates))

    def of_one_model_id(self, siblings: list[Device], device_id: int | None) -> list[Unit]:
        """Return the units that are one of these siblings, each with the map that it fits."""
        units = self.everyone(device_id, siblings)
        return [unit for unit in units if unit.device and unit.device.is_sibling_of(siblings[0])]

    def _probe_models(self, models: Iterable[list[Device]], device_id: int | None) -> list[Unit]:
        """Siblings mostly have the same small block, and it is requested once.

        A unit ignores requests for other model IDs, so one block of each is waited for at the same time.
        """
        blocks = [
            {(device.sure_block.address, *device.sure_block.spec.sizes): device for device in siblings[::-1]}.values()
            for siblings in models
        ]
        units = []
        for devices in itertools.zip_longest(*blocks):
            wanted = {each: [each.default_id if device_id is None else device_id] for each in devices if each}
            units += self._probe_together(wanted, ANSWER)
        return units


def _is_of_model(unit: Unit, protocol: Protocol) -> bool:
    """Whether a reply that no map claims is from a unit of this model: a family code starts as its model ID ends."""
    identity = unit.identity
    return bool(
        not unit.device and identity and identity.maker == ROLAND_ID and identity.family[:1] == protocol.model_id[-1:]
    )
