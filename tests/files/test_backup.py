"""A made-up .RDS file: all zeros but for a name, a tempo and one value that is stored lower than its range."""

import random
from pathlib import Path

import pytest

from roland_cli.files.reading import parse_file


def backup():
    record = bytearray(2160)
    bits = "".join(f"{ord(letter):07b}" for letter in "Night Piano     ") + "0" * 112 + f"{120:09b}"
    record[:30] = int(bits.ljust(240, "0"), 2).to_bytes(30, "big")
    record[-1] = -sum(record) % 256
    data = bytes(2160) + record + bytes(83 * 2160 + 160)
    return data + (sum(data) % 65536).to_bytes(2, "big")


def test_values_are_unpacked(roland):
    Path("stick").write_bytes(backup())
    found = roland(
        "get rd300nx user.live_set.2.name,tempo user.live_set.2.piano1.hammer_noise --file stick --json"
    ).json
    assert list(found.values()) == ["Night Piano", 120, "raw:60"]
    assert "--to" in roland("restore rd300nx stick --sim --yes", status=2).err


@pytest.mark.parametrize(("at", "place"), [(2170, "user.live_set.2 at byte 2160"), (183_700, "checksum of the file")])
def test_both_checksums(roland, at, place):
    data = bytearray(backup())
    data[at] ^= 1
    Path("X.RDS").write_bytes(data)
    assert place in roland("restore rd300nx X.RDS --from user.live_set.1 --to live_set --sim", status=1).err
    roland("restore rd300nx X.RDS --from user.live_set.1 --to live_set --sim --skip-damaged")


def test_a_short_one(roland):
    Path("X.RDS").write_bytes(backup()[:-1])
    assert "has 183761 bytes" in roland("inspect X.RDS", status=1).err


def test_random_bytes_with_right_checksums_are_read_or_reported():
    dice = random.Random(3)
    records = [bytearray(dice.randbytes(2159)) for _ in range(85)]
    data = b"".join(record + bytes([-sum(record) % 256]) for record in records) + bytes(160)
    contents = parse_file(data + (sum(data) % 65536).to_bytes(2, "big"), "random")
    assert len(list(contents.dumps()[0].versions())) + len(contents.stream.damage) == 85
