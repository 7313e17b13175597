import random

import pytest

from roland_cli.midi.describe import Describer
from roland_cli.registry.catalog import find_device
from roland_cli.sysex.framing import Framer
from tests.support import dt1, rq1


def describe(name, data):
    describer = Describer(name and find_device(name))
    return [line for frame in Framer().feed(data) for line in describer.lines(frame)]


@pytest.mark.parametrize(
    ("name", "data", "line"),
    [
        (None, dt1("14 00 00 24", [2]), "patch.filter_type = BPF"),
        (None, rq1("30 08 00 00", "00 00 12 0D"), "request user.patch.A21 (all of it)"),
        (None, rq1("14 00 10 00", "00 00 00 0D"), "request patch.osc1"),
        (None, bytes.fromhex("F0 41 10 5D 12 00 0B 5A 04 17 F7"), "quick.part1.patch.tone3.tvf_cutoff_frequency = 90"),
        (None, dt1("14 00 00 24", [2])[:-2] + b"\0\xf7", "damaged: wrong checksum: 00 should be 46"),
        (None, dt1("14 00 00 00", [1] * 78), "damaged: patch has 78 bytes, not 79"),
        (None, b"\x91\x3c\x40", "note_on: note 60, velocity 64  (channel 2)"),
        ("sh32", b"\xb1\x4a\x05", "cutoff = 5  (channel 2)"),
        ("sh32", b"\xb0\x65\x00\x64\x02\x06\x34", "coarse_tuning = -12  (channel 1)"),
        ("rd300nx", bytes.fromhex("F0 7F 10 04 01 00 64 F7"), "master_volume = 100"),
    ],
)
def test_messages_in_words(name, data, line):
    assert describe(name, data)[-1].startswith(line)


def test_any_bytes_can_be_described():
    dice = random.Random(4)
    heads = [b"\xf0\x41\x10\x00\x4a\x12", b"\xf0\x41\x10\x5d\x12", b"\xf0\x7e", b"\xf0", b"\xb0", b"\xf4"]
    pieces = (
        dice.choice(heads) + bytes(dice.choices([0, 1, 6, 127], k=dice.randrange(9))) + b"\xf7" for _ in range(1500)
    )
    lines = describe("mc808", b"".join(pieces))
    assert len(lines) > 1000 and all(lines)
