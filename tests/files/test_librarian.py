"""Roland's librarian files, and the formats that we only name."""

import random
import struct
from pathlib import Path

import pytest

from roland_cli.errors import FileError
from roland_cli.files.reading import parse_file
from roland_cli.registry.catalog import find_device
from tests.support import ROOT, dt1, hex_lines

TINY = (ROOT / "tests" / "files" / "cases" / "tiny.jxl").read_bytes()
# The addresses and sizes of a patch in the JUNO-DS's manual, in the file's groups
GROUPS = [[(0, 80)], [(2, 145)], [(4, 84)], [(6, 83)], [(16, 41)], [(32, 154), (34, 154), (36, 154), (38, 154)]]


def number(value):
    return struct.pack(">I", value)


def record(fill, groups=GROUPS):
    body = b"".join(
        number(len(group)) + b"".join(number(size) + bytes([fill]) * size for _, size in group) for group in groups
    )
    return number(len(body) + 4) + body + number(0)


def bank(*records):
    return (b"JUXLibrarianFile0001".ljust(32) + number(0) + number(len(records))).ljust(160, b"\0") + b"".join(records)


def messages(slot, fill):
    return [dt1(f"30 {slot:02X} {at:02X} 00", [fill] * size, "00 00 3A") for group in GROUPS for at, size in group]


def test_a_librarian_file_gives_its_patches(roland):
    Path("bank.jxl").write_bytes(bank(record(1), record(2)))
    assert roland("convert bank.jxl - --format hex").lines == hex_lines(*messages(0, 1), *messages(1, 2))


def test_it_serves_wherever_a_file_does(sim):
    Path("tiny").write_bytes(TINY)
    assert sim("list junods --file tiny").lines == ["user.patch.1\tINIT PATCH"]
    assert sim("library add tiny --json").json["added"] == 1
    assert sim("restore junods tiny --to patch --json").json["verified"]
    assert "roland convert" in sim("set junods user.patch.1.level 1 --file tiny", status=None).err
    assert Path("tiny").read_bytes() == TINY


@pytest.mark.parametrize(
    ("second", "cause"),
    [
        (record(2)[:-9], "ends after 1 of its 2 sounds"),
        (record(2, [*GROUPS[:-1], GROUPS[-1][:3]]), "3 parts where the map has 4"),
        (record(2, [[(0, 79)], *GROUPS[1:]]), "79 bytes, not 80"),
        (record(200), "no MIDI data"),
    ],
    ids=range(4),
)
def test_a_damaged_patch_is_refused_or_left_out(roland, second, cause):
    Path("bank.jxl").write_bytes(bank(record(1), second))
    assert cause in roland("restore junods bank.jxl --dry-run", status=1).err
    assert roland("restore junods bank.jxl --dry-run --skip-damaged").lines == hex_lines(*messages(0, 1))


@pytest.mark.parametrize(
    ("name", "data", "words"),
    [
        ("a.jxl", TINY[:35] + b"\1" + TINY[36:], "none of it can be placed"),
        ("a.fxl", TINY.replace(b"JUX", b"FanX"), "one of Roland's librarians (FanXLibrarianFile0001)"),
        ("BACKUP", b"\0\x6eSVD1" + bytes(50) + b"\xf0\x41\x10\x99", ".SVD"),
        ("a.SVD", bytes(100), ".SVD"),
        ("a.syx", b"Rar!\x1a\x07\0", "RAR archive"),
    ],
    ids=range(5),
)
def test_what_cannot_be_read_is_named(roland, name, data, words):
    Path(name).write_bytes(data)
    error = roland("inspect", name, status=1).err
    assert words in error and "holds no SysEx" not in error


def test_a_name_alone_refuses_nothing(roland):
    Path("a.svd").write_bytes(dt1("14 00 00 24", [2]))
    roland("inspect a.svd")


def test_fuzzed_files_raise_only_our_errors():
    dice, refused, device = random.Random(1), 0, find_device("junods")
    for _ in range(300):
        data = bytearray(TINY)
        at = dice.choice([dice.randrange(32, 180), dice.randrange(32, len(data))])
        data[at : at + dice.choice([1, 1, 500])] = dice.randbytes(dice.choice([0, 1]))
        try:
            refused += bool(parse_file(bytes(data), "fuzz", device).stream.damage)
        except FileError:
            refused += 1
    assert refused > 150
