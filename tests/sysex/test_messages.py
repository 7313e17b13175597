import pytest

from roland_cli.sysex.identity import parse_identity
from roland_cli.sysex.messages import Protocol, guess_model, parse_device_id
from tests.support import dt1


@pytest.mark.parametrize("model", ["6A", "00 4A", "00 00 51", "01 06 08", "00 00 00 0E", "00 00 00 00 65"])
def test_model_ids_of_every_length(model):
    raw, protocol = dt1("01 00 00 18", [0x4A, 0], model), Protocol(bytes.fromhex(model))
    assert protocol.data_set(0x10, 128**3 + 0x18, b"\x4a\0") == raw
    assert protocol.parse(raw) == (0x10, 0x12, 128**3 + 0x18, b"\x4a\0")
    assert guess_model(raw) == bytes.fromhex(model)


def test_a_wrong_checksum_is_named():
    with pytest.raises(ValueError, match="47 should be 46"):
        Protocol(b"\0\x4a").parse(bytes.fromhex("F0 41 10 00 4A 12 14 00 00 24 02 47 F7"))


@pytest.mark.parametrize(
    ("text", "number"), [("17", 16), ("0x10", 16), ("10H", 16), ("10h", 16), ("1", 0), ("7FH", 127)]
)
def test_device_ids(text, number):
    assert parse_device_id(text) == number


@pytest.mark.parametrize("text", ["0", "129", "0x80", "", "seventeen", "-1", "١٧"])
def test_wrong_device_ids(text):
    with pytest.raises(ValueError, match="no device ID"):
        parse_device_id(text)


def test_identity_of_a_maker_with_a_long_id():
    identity = parse_identity(bytes.fromhex("F0 7E 05 06 02 00 20 29 01 02 03 04 05 06 07 08 F7"))
    assert identity == (5, b"\0\x20\x29", b"\1\2", b"\3\4", b"\5\6\7\x08")
