"""Each format as people really have it."""

import random
import struct
from pathlib import Path

import mido
import pytest

from roland_cli.errors import FileError
from roland_cli.files.changing_format import convert
from roland_cli.files.reading import parse_file
from roland_cli.operations.inspect import inspect
from roland_cli.reporter import Reporter
from tests.support import dt1, hex_lines

ONE, TWO = dt1("14 00 00 24", [2]), dt1("14 00 10 01", [52, 64])
CHORD = dt1("60 00 00 00", [0, 1] * 64)


def track(*events):
    body = b"".join(events) + b"\0\xff\x2f\0"
    return b"MTrk" + struct.pack(">I", len(body)) + body


def song(*chunks, tracks=1):
    return b"MThd" + struct.pack(">IHHH", 6, int(tracks > 1), tracks, 96) + b"".join(chunks)


def event(message, delta=0):
    return bytes([delta, 0xF0, len(message) - 1]) + message[1:]


PLAIN = song(track(event(ONE), event(TWO, 9)))
HEX = "\n".join(hex_lines(ONE, TWO))
FORMS = {
    "binary": ONE + TWO,
    "junk": b"Bank\0\xf0\x99\xf7" + ONE + b"\r\n\0\0" + TWO + b"\x1a",
    "real time": b"\xfe" + ONE[:1] + b"\xf8" + ONE[1:5] + b"\xfe" + ONE[5:] + TWO,
    "hex": HEX.encode(),
    "run together": (ONE + TWO).hex().encode(),
    "c array": ("/* two\nmessages */ {" + ", ".join(f"0x{byte:02X}" for byte in ONE + TWO) + "}; // end").encode(),
    "manual": " ".join(f"{byte:02X}H" for byte in ONE + TWO).encode(),
    "escapes": "".join(f"\\x{byte:02x}" for byte in ONE + TWO).encode(),
    "notepad": f"# Größe 🎹\r\n{HEX}".replace("\n", "\r\n").encode("utf-16"),
    "bom": f"; comment\n{HEX}  # F0 41".encode("utf-8-sig"),
    "type 0": PLAIN,
    "type 1": song(
        track(b"\0\x90\x3c\x40\0\x3c\0", event(TWO, 9)), b"Xtra\0\0\0\1\xf0", track(event(ONE, 3)), tracks=2
    ),
    "split": song(track(b"\0\xf0\x04" + ONE[1:5], b"\x05\xf7\x08" + ONE[5:], b"\0\xff\x58\x01\x09", event(TWO))),
    "escaped": song(track(b"\0\xf7\x0d" + ONE, event(TWO))),
    "rmid": b"RIFF" + struct.pack("<I", len(PLAIN) + 12) + b"RMIDdata" + struct.pack("<I", len(PLAIN)) + PLAIN,
    "yaml": b"format: 1\ndevice: SH-32\npatch:\n  filter_type: bpf\n  osc1: {coarse_tune: -12, fine_tune: 0}\n",
    "flat yaml": "device: sh32\r\npatch.filter_type: BPF\r\npatch.osc1: {coarse_tune: '−12', fine_tune: 0}".encode(
        "utf-16"
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_formats_are_told_by_content(roland, form):
    Path("file.mid").write_bytes(FORMS[form])
    assert roland("restore sh32 file.mid --dry-run").lines == hex_lines(ONE, TWO)


@pytest.mark.parametrize(
    ("data", "place", "cause"),
    [
        (ONE + TWO[:-2] + b"\0\xf7", "message 2 at byte 13", "checksum"),
        (ONE + TWO[:-1], "message 2 at byte 13", "cut off"),
        (TWO[:8] + ONE, "message 1 at byte 0", "cut off"),
        (ONE + TWO[1:], "byte 13", "lost its F0"),
        (ONE + CHORD[:10] + CHORD[11:], "message 2 at byte 13", "127 of its 128 bytes"),
        (HEX.replace("34", "3G").encode(), "line 2", "'3G'"),
        (HEX.replace("\nF0", "\nFO").encode(), "line 2", "'FO'"),
        (PLAIN[:-10], "track 1", "middle of an event"),
    ],
)
def test_damage_is_refused_with_its_place_or_skipped(roland, data, place, cause):
    Path("file").write_bytes(data)
    refused = roland("restore sh32 file --dry-run", status=1)
    assert not refused.out and place in refused.err and cause in refused.err
    skipped = roland("restore sh32 file --dry-run --skip-damaged")
    assert skipped.lines == hex_lines(ONE) and place in skipped.err


@pytest.mark.parametrize(
    ("data", "cause"),
    [(b"", "is empty"), (b"hello", "no SysEx"), (dt1("03 00 00 00", [1], "6A"), "for the JV-1080, not")],
)
def test_files_of_no_use(roland, data, cause):
    Path("file").write_bytes(data)
    assert cause in roland("restore sh32 file --sim", status=1).err


def test_packets_may_start_anywhere_and_cross_blocks(roland):
    bank = [85, 0, 1, 1, 85, 0, 2, 1, 85, 0, 3, 0]
    Path("file").write_bytes(dt1("60 00 00 06", bank[6:], "01 06 08") + dt1("60 00 00 00", bank[:6], "01 06 08"))
    roland("dump brisa --file file -o out.syx")
    assert Path("out.syx").read_bytes() == b"".join(
        dt1(f"60 00 00 {at:02X}", bank[at : at + 4], "01 06 08") for at in (0, 4, 8)
    )


def test_two_versions_at_one_address_are_never_merged(roland):
    other = dt1("60 00 00 00", [1] * 128)
    Path("file").write_bytes(CHORD + CHORD + ONE + other + ONE + CHORD)
    assert "2 different versions of user.chord.11" in roland("restore sh32 file --dry-run", status=1).err
    assert roland("restore sh32 file --dry-run --take 2").lines == hex_lines(other, ONE)
    assert roland("inspect file --json").json[0]["conflicts"] == ["user.chord.11"]


def test_a_written_midi_file_leaves_time_for_each_message(roland):
    Path("in.syx").write_bytes(CHORD + ONE)
    roland("convert in.syx out.mid")
    first, second = (message for message in mido.MidiFile("out.mid") if message.type == "sysex")
    assert bytes(first.bytes() + second.bytes()) == CHORD + ONE
    assert 0 <= second.time - (140 * 0.00032 + 0.020) < 0.002


def test_standard_input_and_output(roland):
    text = roland("convert - - --format yaml", stdin=ONE + TWO).out
    assert roland("convert - -", stdin=text.encode()).out.encode("utf-8", "surrogateescape") == ONE + TWO


def test_a_block_that_is_short_on_purpose_is_no_damage(roland):
    roland("dump sh32 user.chord.11.note0-note99 -o part.syx --sim")
    assert roland("restore sh32 part.syx --dry-run").lines == hex_lines(dt1("60 00 00 00", [0] * 100))


def test_a_file_past_the_size_limit(roland):
    with Path("huge.syx").open("wb") as stream:
        stream.truncate(33 << 20)
    assert "limit of 32 MB" in roland("inspect huge.syx", status=1).err


@pytest.mark.parametrize("form", ["binary", "c array", "notepad", "type 1", "split", "rmid", "yaml"])
def test_fuzzed_files_raise_only_our_errors(form):
    dice, refused = random.Random(form), 0
    for _ in range(250):
        data = bytearray(FORMS[form])
        for _ in range(dice.randint(1, 4)):
            at = dice.randrange(len(data) + 1)
            data[at : at + dice.choice([0, 1, 1, 9])] = dice.choice(
                [b"", dice.randbytes(1), bytes([dice.choice(b"\xf0\xf7\0:*&@-{")])]
            )
        try:
            contents = parse_file(bytes(data), "fuzz")
            refused += bool(inspect(contents)["damage"])
            convert(contents, dice.choice(["yaml", "mid"]), Reporter(), skip_damaged=True)
        except FileError:
            refused += 1
    assert refused > 50
