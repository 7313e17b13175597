"""The universal Identity Request and its reply."""

from typing import NamedTuple

ROLAND_ID = b"\x41"


class Identity(NamedTuple):
    """The fields of an Identity Reply."""

    device_id: int
    maker: bytes
    family: bytes
    member: bytes
    revision: bytes

    def is_of_family(self, family: bytes | None) -> bool:
        """Return whether the unit is one of Roland's, with this family code."""
        return (self.maker, self.family) == (ROLAND_ID, family)

    def message(self) -> bytes:
        """Return the Identity Reply that tells this."""
        return bytes([0xF0, 0x7E, self.device_id, 6, 2, *self.maker, *self.family, *self.member, *self.revision, 0xF7])


def identity_request(device_id: int) -> bytes:
    """Return an Identity Request for a device ID."""
    return bytes([0xF0, 0x7E, device_id, 6, 1, 0xF7])


def parse_identity(raw: bytes) -> Identity | None:
    """Return what an Identity Reply tells, or None for any other message."""
    if len(raw) < 11 or raw[:2] != b"\xf0\x7e" or raw[3:5] != b"\x06\x02":
        return None
    start = 8 if raw[5] == 0 else 6  # a maker's ID has three bytes if the first is 0
    rest = raw[start:-1]
    return Identity(raw[2], raw[5:start], rest[:2], rest[2:4], rest[4:8])
