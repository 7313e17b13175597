"""The messages that Roland used before DT1, until about 1986, and the handshake that it offered beside DT1."""

HANDSHAKE = "Roland's handshake format"
_HANDSHAKE_DATA = 0x42
_JUNO_106_LENGTHS = {0x30: 24, 0x31: 24, 0x32: 7}
_LATER_OPERATIONS = (*range(0x34, 0x38), *range(0x40, 0x50))  # values, bulk data, and a handshake
_FAMILIES = {0x20: "MKS-80", 0x21: "JX-8P", 0x23: "Alpha Juno or MKS-50", 0x24: "JX-10 or MKS-70"}


def older_family(raw: bytes) -> str | None:
    """Return the instruments that send a message of this shape: F0 41, an operation, a MIDI channel, and mostly a
    family.
    """
    if len(raw) < 6 or raw[2] < 0x30 or raw[1] != 0x41 or raw[3] > 15:
        return None
    if _JUNO_106_LENGTHS.get(raw[2]) == len(raw):
        return "JUNO-106 or MKS-7"
    return _FAMILIES.get(raw[4]) if raw[2] in _LATER_OPERATIONS else None


def is_handshake_data(raw: bytes) -> bool:
    """Return whether a message carries data in the handshake protocol.

    It has the shape of a DT1, with another command. Only models with a one-byte ID send it.
    """
    is_shaped = len(raw) > 10 and raw[1] == 0x41 and raw[2] < 0x20 and raw[3] != 0 and raw[4] == _HANDSHAKE_DATA
    return is_shaped and sum(raw[5:-1]) % 128 == 0
