"""Data Request (RQ1) and Data Set (DT1) messages."""

import re
from typing import NamedTuple

from roland_cli.sysex.numbers import checksum, show_hex, to_bytes, to_int
from roland_cli.sysex.older import older_family

RQ1 = 0x11
DT1 = 0x12
BROADCAST = 0x7F
DEFAULT_DEVICE_ID = 0x10
ROLAND = b"\xf0\x41"


class Message(NamedTuple):
    """An RQ1 or DT1 message, taken apart. The data of a request is the size that it asks for."""

    device_id: int
    command: int
    address: int
    data: bytes


class Protocol(NamedTuple):
    """How one model frames its messages."""

    model_id: bytes
    address_bytes: int = 4

    @property
    def overhead(self) -> int:
        """The bytes of a message that are not data."""
        return 6 + len(self.model_id) + self.address_bytes

    def _build(self, device_id: int, command: int, address: int, data: bytes) -> bytes:
        body = to_bytes(address, self.address_bytes) + data
        return b"%b%c%b%c%b%c\xf7" % (ROLAND, device_id, self.model_id, command, body, checksum(body))

    def request(self, device_id: int, address: int, size: int) -> bytes:
        """Return an RQ1 for `size` bytes at an address."""
        return self._build(device_id, RQ1, address, to_bytes(size, self.address_bytes))

    def data_set(self, device_id: int, address: int, data: bytes) -> bytes:
        """Return a DT1 that writes data at an address."""
        return self._build(device_id, DT1, address, data)

    def owns(self, raw: bytes) -> bool:
        """Return whether a message is an RQ1 or a DT1 of this model."""
        return raw.startswith(ROLAND) and raw.startswith((self.model_id + b"\x12", self.model_id + b"\x11"), 3)

    def is_data(self, raw: bytes) -> bool:
        """Return whether a message is a DT1 of this model."""
        return raw.startswith(ROLAND) and raw.startswith(self.model_id + b"\x12", 3)

    def address_in(self, raw: bytes) -> bytes:
        """Return the address bytes of a message that this protocol owns, as far as it has them."""
        return raw[4 + len(self.model_id) :][: self.address_bytes]

    def parse(self, raw: bytes) -> Message:
        """Take apart a message that this protocol owns. Raises ValueError, with the cause, if it is damaged."""
        start = 4 + len(self.model_id)
        end = start + self.address_bytes
        if len(raw) < end + 3:
            raise ValueError("too short to hold an address and data")
        if fault := checksum_fault(raw, start):
            raise ValueError(fault)
        return Message(raw[2], raw[start - 1], to_int(raw[start:end]), raw[end:-2])

    def show_address(self, address: int) -> str:
        """Return an address as the manual prints it."""
        return show_hex(to_bytes(address, self.address_bytes))


def parse_device_id(text: str) -> int:
    """Return a device ID as the panel shows it (17), or in hex (0x10, 10H)."""
    number = -1
    if match := re.fullmatch(r"(?i)0x([0-9a-f]{1,2})|([0-9a-f]{1,2})h|(\d{1,3})", text.strip(), re.ASCII):
        after_0x, before_h, on_panel = match.groups()
        number = int(on_panel) - 1 if on_panel else int(after_0x or before_h, 16)
    if not 0 <= number <= BROADCAST:
        raise ValueError(f"'{text}' is no device ID. Write it as the panel shows it (17), or in hex (0x10, 10H).")
    return number


def checksum_fault(raw: bytes, start: int) -> str:
    """Return what is wrong with the checksum of a message whose address begins at `start`, if anything."""
    expected = checksum(raw[start:-2])
    return "" if raw[-2] == expected else f"wrong checksum: {raw[-2]:02X} should be {expected:02X}"


def guess_model(raw: bytes) -> bytes | None:
    """Return the model ID in a Roland RQ1 or DT1 that no map knows: leading zeros and one byte, or else up to the
    command.
    """
    if not raw.startswith(ROLAND) or older_family(raw):
        return None
    first = 3 + len(raw[3:7]) - len(raw[3:7].lstrip(b"\0"))
    candidates = [raw[3:end] for end in range(first + 1, min(9, len(raw) - 3)) if raw[end] in (RQ1, DT1)]
    checked = [model for model in candidates if not checksum_fault(raw, 4 + len(model))]
    if checked:
        return checked[0]
    # With a wrong checksum, only the usual form can be told from a message of another command.
    return candidates[0] if candidates and len(candidates[0]) == first - 2 else None


def is_request(raw: bytes) -> bool:
    """Return whether a message asks for an answer: an RQ1 of any model, or an Identity Request."""
    if model := guess_model(raw):
        return raw[3 + len(model)] == RQ1
    return raw[1:2] == b"\x7e" and raw[3:] == b"\x06\x01\xf7"


def has_device_id(raw: bytes) -> bool:
    """Return whether the third byte of a message is a Roland device ID, and so may be changed to reach another unit."""
    if not raw.startswith(ROLAND) or len(raw) < 5:
        return False
    return raw[2] < 0x20 or raw[2] == BROADCAST or guess_model(raw) is not None


def older_format(raw: bytes) -> str | None:
    """Return words for a Roland message from before the time of device IDs."""
    if not raw.startswith(ROLAND) or len(raw) < 4 or raw[2] < 0x20 or raw[2] == BROADCAST or guess_model(raw):
        return None
    family = older_family(raw)
    return "an older Roland format" + (f" ({family})" if family else "")
