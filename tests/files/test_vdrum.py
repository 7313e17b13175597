"""The files of V-Drum Explorer, made here by hand."""

import random
from pathlib import Path

import pytest

from roland_cli.errors import FileError
from roland_cli.files.reading import parse_file
from tests.support import dt1, split

TD17 = "00 00 00 4B"


def number(value):
    return bytes([value & 127 | 128]) + number(value >> 7) if value > 127 else bytes([value])


def field(tag, value):
    return (
        bytes([tag * 8]) + number(value)
        if isinstance(value, int)
        else bytes([tag * 8 + 2]) + number(len(value)) + value
    )


def vdrum(blocks, family=0x034B, name=b"TD-17", kind=1):
    identity = field(1, field(1, name) + field(2, 0x4B) + field(3, family))
    body = [field(2, (field(1, address) if address else b"") + field(2, data)) for address, data in blocks]
    return b"JLSVDRUM1" + field(kind, identity + b"".join(body))


CURRENT, CLICK, MISC = (0, b"\x04"), (0x01000200, bytes([2, 0, 0, 0, 0, 0, 0])), (0x01000300, bytes(4))


def test_it_is_read_by_its_content_and_what_the_map_lacks_is_kept(roland):
    Path("module").write_bytes(vdrum([CURRENT, CLICK, MISC, (0x01000400, b"\x01\x02")]))
    assert roland("get td17 current.kit setup.click.sound --json --file module").json == {
        "current.kit": 5,
        "setup.click.sound": "Voice",
    }
    assert "01 00 04 00: the map has no place for 2 bytes" in roland("inspect module").out
    roland("convert module all.syx")
    assert {dt1("00 00 00 00", [4], TD17), dt1("01 00 04 00", [1, 2], TD17)} < set(split(Path("all.syx").read_bytes()))
    assert "can only be read" in roland("set td17 current.kit 1 --file module", status=1).err
    assert "not for the TD-27" in roland("list td27 --file module", status=1).err


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (vdrum([CURRENT], 0x035A, b"AE-01"), "the AE-01 .family 5A 03., which has no map"),
        (vdrum([CURRENT], kind=2), "holds no whole module"),
        (b"JLSVDRUM2" + vdrum([CURRENT])[9:], "version of V-Drum Explorer"),
        (b"JLSVDRUM1\n\x96\xa5\x1d\0\0", "does not say which model"),
        (b"JLSVDRUM1\x07", "damaged"),
    ],
    ids=["model", "kind", "version", "no identity", "no protobuf"],
)
def test_one_that_cannot_be_read_says_why(data, words):
    with pytest.raises(FileError, match=words):
        parse_file(data, "file")


@pytest.mark.parametrize(
    "data",
    [
        vdrum([CURRENT, CLICK, MISC])[:-2],
        vdrum([CURRENT, CLICK, (MISC[0], bytes(3))]),
        vdrum([CURRENT, CLICK, (MISC[0], b"\x80\0\0\0")]),
        vdrum([CURRENT, CLICK, MISC, (MISC[0], b"\1\0\0\0")]),
    ],
    ids=["cut short", "short block", "eight bits", "twice"],
)
def test_a_damaged_item_is_refused_or_left_out_whole(roland, data):
    Path("module.vdrum").write_bytes(data)
    assert "cannot be used whole" in roland("convert module.vdrum all.syx", status=1).err
    assert "Left out" in roland("convert module.vdrum all.syx --skip-damaged").err
    assert Path("all.syx").read_bytes() == dt1("00 00 00 00", [4], TD17)


def test_fuzz_gives_an_error_or_midi_data():
    dice = random.Random(27)
    outcomes = set()
    for _ in range(600):
        data = bytearray(vdrum([CURRENT, CLICK, MISC]))
        for _ in range(dice.randint(1, 3)):
            data[dice.randrange(9, len(data))] = dice.randrange(256)
        try:
            messages = parse_file(bytes(data[: dice.choice([99, dice.randrange(9, len(data))])]), "file").messages
        except FileError:
            outcomes.add("refused")
        else:
            outcomes.add("read")
            assert all(each[1:-1].isascii() for each in messages)
    assert outcomes == {"refused", "read"}
