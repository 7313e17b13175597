"""Which maps an Identity Reply fits."""

from typing import NamedTuple

from roland_cli.registry.catalog import all_headers, device_of, rivals
from roland_cli.registry.device import Device
from roland_cli.registry.map_headers import MapHeader
from roland_cli.sysex.identity import ROLAND_ID, Identity
from roland_cli.sysex.numbers import show_hex


class IdentityMatch(NamedTuple):
    """The maps that fit an Identity Reply."""

    devices: list[Device]
    is_relative: bool  # its member code is none of theirs


def _of_family(identity: Identity) -> list[MapHeader]:
    """Return the maps of an Identity Reply's family.

    A map with a member and no family is for units of which only some reply. Roland's rule gives their family code: it
    starts with the last byte of the model ID.
    """
    code = show_hex(identity.family)
    headers = all_headers()
    if family := [header for header in headers if header.family == code]:
        return family
    by_rule = [header for header in headers if not header.family and header.model_ids[0][-2:] == code[:2]]
    return by_rule if any(header.member for header in by_rule) else []


def _is_member(header: MapHeader, identity: Identity) -> bool:
    """A map that has a family and no member stands for the member 00 00."""
    member = header.member or (header.family and "00 00")
    return member == show_hex(identity.member)


def match_identity(identity: Identity) -> IdentityMatch:
    """Return the maps of the unit's member or, failing that, of its family."""
    family = _of_family(identity) if identity.maker == ROLAND_ID else []
    same = [header for header in family if _is_member(header, identity)]
    is_relative = not same and any(header.member for header in family)
    return IdentityMatch([device_of(header) for header in rivals(same or family)], is_relative)


def device_for_identity(identity: Identity) -> Device | None:
    """Return the first device that an Identity Reply may come from."""
    return next(iter(match_identity(identity).devices), None)
