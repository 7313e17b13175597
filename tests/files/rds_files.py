"""Made-up .RDS files of the RD-300NX. Records are cut and summed here by plain arithmetic."""

import random
from pathlib import Path

RECORD, SYSTEM = 2160, 183_600
UNNAMED = slice(1846, 2159)  # after the third piano, which has 264 bytes from 1,582


def sealed(records, system):
    data = b"".join(record[:-1] + bytes([-sum(record[:-1]) % 256]) for record in records) + system
    return data + (sum(data) % 65536).to_bytes(2, "big")


def made_up(word):
    """Each Live Set has a name, and unnamed bytes of its own. Favorites A1 and B2 are user Live Sets 2 and 5."""
    dice, records = random.Random(word), []
    for number in range(1, 86):
        name = "".join(f"{ord(letter):07b}" for letter in f"{word} {number}".ljust(16))
        records.append(int(name, 2).to_bytes(14, "big").ljust(UNNAMED.start, b"\0") + dice.randbytes(314))
    entries = ["10" + "0" * 12] * 40  # presets
    entries[0], entries[11] = f"11{1:012b}", f"11{4:012b}"
    favorites = int(("0" * 42 + "".join(entries)).ljust(76 * 8, "0"), 2).to_bytes(76, "big")
    return sealed(records, dice.randbytes(42) + favorites + dice.randbytes(42))


def records_of(name="gig.RDS"):
    """It also checks both kinds of sum."""
    data = Path(name).read_bytes()
    records = [data[start : start + RECORD] for start in range(0, SYSTEM, RECORD)]
    assert data == sealed(records, data[SYSTEM:-2]) and len(data) == 183_762
    return records
