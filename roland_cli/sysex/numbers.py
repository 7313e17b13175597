"""Base-128 addresses, nibbles, checksums, and the time that bytes take on a MIDI cable."""

BYTE_SECONDS = 0.00032
_NIBBLE_OF_DIGIT = bytes.maketrans(b"0123456789abcdef", bytes(range(16)))


def to_int(data: bytes, bits: int = 7) -> int:
    """Return the number that these digits spell, high first: 7 bits each in an address, 4 in nibbles."""
    number = 0
    for digit in data:
        number = (number << bits) + digit
    return number


def to_bytes(number: int, width: int, bits: int = 7) -> bytes:
    """Spell a number in `width` digits of so many bits, high first. Raises ValueError if it does not fit."""
    if not 0 <= number < 1 << (bits * width):
        raise ValueError(f"{number} does not fit {width} bytes of {bits} bits.")
    if width == 1:
        return number.to_bytes(1, "big")
    if bits == 4:
        return f"{number:0{width}x}".encode().translate(_NIBBLE_OF_DIGIT)
    return bytes([(number >> shift) % (1 << bits) for shift in range(bits * (width - 1), -1, -bits)])


def checksum(body: bytes) -> int:
    """Return Roland's checksum of a message's address and data."""
    return -sum(body) % 128


def show_hex(data: bytes) -> str:
    """Return bytes as a manual prints them: `00 4A`."""
    return data.hex(" ").upper()


def show_offset(offset: int) -> str:
    """Return an offset as two bytes in hex, or three if it needs them."""
    return show_hex(to_bytes(offset, 2 if offset < 1 << 14 else 3))


def parse_hex(text: str) -> bytes:
    """Parse data bytes as a manual prints them: `00 4A`."""
    try:
        data = bytes.fromhex(text)
    except ValueError:
        data = b""
    if not data or not data.isascii():
        raise ValueError(f"'{text}' should be hex bytes from 00 to 7F.")
    return data


def parse_address(text: str) -> int:
    """Parse an address as a manual prints it, with 7 bits to a byte."""
    return to_int(parse_hex(text))


def wire_time(byte_count: int) -> float:
    """Return the seconds that so many bytes take on a MIDI cable."""
    return byte_count * BYTE_SECONDS
