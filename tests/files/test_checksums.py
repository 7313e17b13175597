"""Messages with a wrong checksum, or none: sent as they are, or repaired."""

from pathlib import Path

import pytest

from tests.support import dt1, hex_lines, rq1, split

LOAD_EXPANSION = rq1("0F 00 30 00", "01 00 00 00", "00 00 64")
LEVEL = dt1("14 00 00 24", [2])
UNMAPPED = dt1("01 02 03", [4, 5], "46")


def without_checksum(message):
    return message[:-2] + b"\xf7"


def with_wrong_checksum(message):
    return message[:-2] + bytes([message[-2] ^ 1, 0xF7])


@pytest.mark.parametrize(
    ("good", "spoil", "words"),
    [
        (LOAD_EXPANSION, without_checksum, "added the missing checksum 40"),
        (LOAD_EXPANSION, with_wrong_checksum, "checksum 41 is now 40"),
        (LEVEL, without_checksum, "added the missing checksum 46"),
        (LEVEL, with_wrong_checksum, "checksum 47 is now 46"),
        (UNMAPPED, with_wrong_checksum, "checksum 70 is now 71"),
    ],
)
def test_a_bad_checksum_is_refused_sent_as_it_is_or_repaired(roland, good, spoil, words):
    Path("in.syx").write_bytes(good + spoil(good))
    assert "--repair-checksums" in roland("send in.syx --dry-run", status=1).err
    as_it_is = roland("send in.syx --dry-run --ignore-checksums")
    assert as_it_is.lines == hex_lines(good, spoil(good)) and "message 2" in as_it_is.err
    result = roland("convert in.syx out.syx --repair-checksums --json")
    assert result.json["repaired"] == [{"place": f"message 2 at byte {len(good)}", "cause": words}]
    assert words in result.err and Path("out.syx").read_bytes() == good * 2


def test_other_damage_is_neither_sent_nor_repaired(roland):
    Path("in.syx").write_bytes(with_wrong_checksum(LEVEL) + LEVEL[:-1])
    roland("send in.syx --dry-run --ignore-checksums", status=1)
    roland("convert in.syx out.syx --repair-checksums", status=1)


def test_what_such_a_message_could_overwrite_is_asked_about_and_not_called_verified(sim):
    Path("in.syx").write_bytes(LEVEL + with_wrong_checksum(dt1("30 00 00 24", [3])))
    assert "user.patch.A11" in sim("send in.syx --ignore-checksums", status=2).err
    result = sim("send in.syx --ignore-checksums --yes --json")
    assert result.json == {"sent": 2, "verified": False} and "user.patch.A11" in result.err


def test_a_real_file_whose_every_checksum_is_wrong_is_repaired(roland, dumps):
    assert (
        len(roland("convert --repair-checksums --json", dumps / "other/DrumPresetA.init", "out.syx").json["repaired"])
        == 61
    )
    assert all(sum(message[5:-1]) % 128 == 0 for message in split(Path("out.syx").read_bytes()))
