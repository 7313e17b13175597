import random

import pytest

from roland_cli.sysex.numbers import checksum, parse_address, to_bytes, to_int


def test_addresses_carry_at_128():
    assert to_bytes(parse_address("30 7F 7F 7F") + 1, 4).hex(" ") == "31 00 00 00"
    assert parse_address("00 00 04 0B") == 523


def test_addresses_and_nibbles_round_trip():
    dice = random.Random(1)
    for _ in range(2000):
        bits, width = dice.choice([4, 7]), dice.randint(1, 5)
        digits = bytes(dice.randrange(1 << bits) for _ in range(width))
        number = sum(digit * (1 << bits) ** place for place, digit in enumerate(reversed(digits)))
        assert to_int(digits, bits) == number
        assert to_bytes(number, width, bits) == digits


@pytest.mark.parametrize("number", [-1, 256])
def test_a_number_that_does_not_fit_is_refused(number):
    with pytest.raises(ValueError, match="does not fit"):
        to_bytes(number, 2, 4)


def test_a_checksum_with_no_remainder_is_00():
    assert checksum(bytes([0x40, 0x40])) == 0
    assert checksum(bytes.fromhex("14 00 00 24 02")) == 0x46
