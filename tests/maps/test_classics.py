"""The classic instruments against real banks, and against tables that were read from their manuals separately."""

import csv
import re
import subprocess
from pathlib import Path

import mido
import pytest

from roland_cli.files.reading import load_file
from roland_cli.registry.catalog import find_device
from roland_cli.registry.values.kinds import Text
from tests.support import dt1, hex_lines, split

D50_CHARACTERS = " ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz1234567890-"
# The device, the file, and its banks.
REAL = [
    ("d50", "d-50/Roland_D-50_Factory.syx", "user"),
    ("d50", "d-50/RobsColl.syx", "user"),
    ("d50", "other/vibraphone_edit_buffer.syx", "patch"),
    ("jd800", "jd-800/Bank-002-800.syx", "user.patch"),
    ("jd800", "jd-800/Internal_Demo_Patches.syx", "user.patch.11-41"),
    ("jd800", "other/Roland_JD-800_Internal.syx", "user.patch"),
    ("jd800", "other/Roland_JD-800_Internal.mid", "user.patch"),
    ("jd800", "other/Roland_JD-800_Pads1.sysexmanager", "system user"),
    ("jp8080", "jp-8080/wc_olo_garb_jp8080.syx", "system motion_setup tx_rx user"),
    ("d10", "d-10/Roland_D-10_1.syx", "user.tone"),
    ("d10", "d-10/D5__ORIG.MID", "system user.timbre user.patch user.tone user.rhythm user.d5_data"),
]
every_file = pytest.mark.parametrize(("device", "name", "paths"), REAL, ids=[Path(name).name for _, name, _ in REAL])
# For each bank that has names: its address, the bytes in a slot, and where the name lies in one.
NAMED = {
    "d50": {"user.patch": ("02 00 00", 448, 384, 18)},
    "jd800": {"user.patch": ("05 00 00", 384, 0, 16)},
    "jp8080": {"user.patch": ("02 00 00 00", 256, 0, 16), "user.performance": ("03 00 00 00", 16384, 0, 16)},
    "d10": {"user.tone": ("08 00 00", 256, 0, 10), "user.patch": ("07 00 00", 38, 21, 16)},
}
NOT_SOUNDS = {"jd800": [0x02], "jp8080": [0x00], "d10": [0x10]}  # the first address byte of the settings


def number(digits):
    return sum(digit * 128**place for place, digit in enumerate(reversed(digits)))


def sysex(path):
    if path.suffix.lower() == ".mid":
        return [bytes(message.bytes()) for message in mido.MidiFile(path) if message.type == "sysex"]
    return re.findall(rb"\xf0\x41[\x00-\x7f]+\xf7", path.read_bytes())


def start_of_address(message):
    return 6 if message[3] == 0 else 5


def memory(messages):
    """Each byte by its address."""
    found = {}
    for message in messages:
        start = start_of_address(message)
        end = start + (4 if start == 6 else 3)
        found.update(enumerate(message[end:-2], number(message[start:end])))
    return found


def as_received(message):
    """The JP-8080 sends three indicators in each patch, at 01 6C, that it does not take back."""
    if message[3:5] != b"\x00\x06" or len(message) != 242 + 12:
        return message
    data = message[10:-2]
    return dt1(message[6:10].hex(), data[:236] + bytes(3) + data[239:], "00 06")


def assert_same_data(path, messages, source):
    """The same messages too, unless the source's were not cut as the unit cuts a bank."""
    if Path(source).name in ("vibraphone_edit_buffer.syx", "Internal_Demo_Patches.syx"):
        assert memory(sysex(Path(path))) == memory(messages)
    else:
        assert sorted(sysex(Path(path))) == sorted(messages)


@every_file
def test_a_real_file_lists_its_names(roland, dumps, device, name, paths):
    held, compared = memory(sysex(dumps / name)), 0
    banks = {"patch": ("00 00 00", 448, 384, 18)} if paths == "patch" else NAMED[device]
    for bank, (address, stride, offset, length) in banks.items():
        if (start := number(bytes.fromhex(address))) in held:
            names = roland(
                f"get {device} --json", f"{bank}.*.name" if "." in bank else "patch.name", "--file", dumps / name
            )
            listed = roland(f"list {device} {bank} --file", dumps / name).out if "." in bank else names.out
            for index, shown in enumerate(names.json.values()):
                codes = [held[start + index * stride + offset + at] for at in range(length)]
                expected = "".join(D50_CHARACTERS[code] if device == "d50" else chr(code) for code in codes).rstrip()
                assert shown in (expected, f'"{expected}"') and expected.strip() in listed
                compared += 1
    assert compared >= (1 if paths == "patch" else 25)


@every_file
def test_every_value_of_a_real_file_is_in_range(dumps, device, name, paths):
    contents = load_file(dumps / name)
    (dump,) = contents.dumps()
    assert dump.device.key == device and not dump.others and not contents.stream.damage
    for block, data in dump.takes[0].items():
        for row in block.spec.rows:
            value = data[row.offset : row.end]
            raws = value if isinstance(row.kind, Text) else [row.kind.decode(value)]
            assert all(row.kind.low <= raw <= row.kind.high for raw in raws), (block.path, row.name)


@every_file
def test_a_real_file_comes_back_through_a_patch_file(roland, dumps, device, name, paths):
    roland("convert", dumps / name, "file.yaml")
    roland("convert file.yaml file.syx")
    assert Path("file.syx").read_bytes() == b"".join(sysex(dumps / name))
    assert "raw:" not in Path("file.yaml").read_text()


@every_file
def test_a_real_file_comes_back_through_the_library(roland, dumps, device, name, paths):
    roland("library add", dumps / name)
    roland("library export -o out.syx --source", Path(name).name)
    sounds = [each for each in sysex(dumps / name) if each[start_of_address(each)] not in NOT_SOUNDS.get(device, ())]
    assert_same_data("out.syx", sounds, name)


@every_file
def test_a_real_file_comes_back_through_the_simulator(sim, dumps, device, name, paths):
    sim(f"restore {device} --yes", dumps / name)
    if device == "jp8080":
        sim(f"restore {device} --yes --from user.motion", dumps / name)
    sim(f"dump {device} {paths} -o again.syx")
    assert_same_data("again.syx", [as_received(each) for each in sysex(dumps / name)], name)


# The blocks of each table, where the map calls them otherwise.
TABLES = [
    ("d50", "d50.tsv", {"patch": "patch_common", "tone_common": "tone_common", "partial": "partial"}),
    (
        "jd800",
        "jd800.tsv",
        {name: name for name in ("patch_common", "tone", "setup_common", "system", "part", "special_part", "display")}
        | {"patch_effect": "effect", "setup_key": "key_common"},
    ),
    *(
        (
            device,
            "d110.tsv",
            {"tone_common": "tone_common", f"{device}_timbre_temp": "part_timbre"}
            | {f"{device}_{name}": name for name in ("timbre", "rhythm_key", "patch", "system")}
            | ({"partial": "partial"} if device == "d110" else {}),
        )
        for device in ("d10", "d110")
    ),
]


@pytest.mark.parametrize(("device", "table", "blocks"), TABLES, ids=[device for device, _, _ in TABLES])
def test_every_row_of_the_tables_is_named_with_its_range(dumps, device, table, blocks):
    specs = {spec.name: spec for spec in find_device(device).specs}
    with (dumps.parent / "more-instruments" / table).open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    for theirs, ours in blocks.items():
        own = [row for row in rows if row["block"] == theirs]
        printed = [
            (number(bytes.fromhex(row["offset"])), int(row["bytes"]), int(row["min"]), int(row["max"]))
            for row in own
            if row["name"] != "(reserved)"
        ]
        assert [(row.offset, row.kind.size, row.kind.low, row.kind.high) for row in specs[ours].rows] == printed
        assert specs[ours].size == sum(int(row["bytes"]) for row in own)


def test_every_row_of_the_jp8080s_manual_is_named_with_its_range(dumps, needs):
    command = [needs("pdftotext"), "-layout", dumps.parent / "manuals" / "more" / "jp-8080.pdf", "-"]
    text = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout.replace("\f", "")
    tables = re.split(r"^4-[-\d]+\. .* size = .*$", text, flags=re.MULTILINE)[1:]
    specs = {spec.name: spec for spec in find_device("jp8080").specs}
    names = ["system", "motion_setup", "tx_rx", "performance_common", "voice_modulator", "part", "patch"]
    for name, table in zip(names, tables, strict=True):
        rows = re.findall(r"^\|([# ])00 00 (\w\w \w\w) *\|([^|]*)\| *(\w\w)h - (\w\w)h", table, re.MULTILINE)
        printed = [
            (number(bytes.fromhex(offset)), 2 if mark == "#" else 1, int(low, 16), int(high, 16))
            for mark, offset, title, low, high in rows
            if " Name " not in title
        ]
        ours = [row for row in specs[name].rows if row.name != "name"]
        assert [(row.offset, row.kind.size, row.kind.low, row.kind.high) for row in ours] == printed


@pytest.mark.parametrize(
    ("line", "model", "address", "data"),
    [
        ("d50 patch.name Az-0", "14", "00 03 00", [1, 52, 63, 62] + [0] * 14),
        ("d50 patch.lower.partial_mute 2", "14", "00 02 6E", [2]),
        ("d50 patch.lower.partial2.tva_bias_point '>A1'", "14", "00 02 25", [64]),
        ("jd800 patch.layer_tone A+D", "3D", "00 00 21", [9]),
        ("jd800 patch.tone_b.wg_waveform 130", "3D", "00 01 37", [1, 2]),
        ("jd800 part5.patch.tone_a.tva_level 7", "3D", "00 1B 34", [7]),
        ("jp8080 performance.tempo 188", "00 06", "01 00 00 22", [1, 0x3C]),
        ("jp8080 performance.lower.velocity_osc2_fine -100", "00 06", "01 00 43 36", [0, 0x1B]),
        ("jp8000 user.patch.B11.control_amp_level +1", "00 06", "02 01 00 7E", [1, 0]),
        ("d10 user.patch.A12.level 9", "16", "07 00 3A", [9]),
        ("d110 user.patch.12.part8_panpot 3", "16", "06 01 7C", [3]),
        ("mt32 part8.timbre.partial4.wg_waveform SAW", "16", "04 0E 7A", [1]),
        ("mt32 rhythm.key87.timbre OFF", "16", "03 03 0C", [94]),
    ],
)
def test_spot_values(roland, line, model, address, data):
    device_id = 0 if line.startswith("d50") else 0x10
    assert roland(f"set {line} --dry-run").lines == hex_lines(dt1(address, data, model, device_id))


TONE = b"Made up   " + bytes(range(1, 100)) + bytes(137)


def test_a_stored_tone_is_padded_and_a_parts_is_not(roland):
    Path("tone.syx").write_bytes(dt1("04 00 00", TONE, "16"))
    line = "restore d110 tone.syx --dry-run --to"
    assert roland(line, "user.tone.i02").lines == hex_lines(dt1("08 02 00", TONE + bytes(10), "16"))
    Path("tone.syx").write_bytes(dt1("08 02 00", TONE + bytes(10), "16"))
    assert roland(line, "part2.tone").lines == hex_lines(dt1("04 01 76", TONE, "16"))


def test_padding_that_is_not_zero_is_kept_and_never_spills_into_the_next_part(roland):
    Path("tone.syx").write_bytes(dt1("08 00 00", TONE + bytes(range(10)), "16"))
    roland("convert tone.syx tone.yaml")
    roland("convert tone.yaml again.syx")
    assert Path("again.syx").read_bytes() == Path("tone.syx").read_bytes()
    assert roland("restore d10 tone.syx --dry-run --to part1.tone").lines == hex_lines(dt1("04 00 00", TONE, "16"))


@pytest.mark.parametrize(
    ("model", "addresses"), [("16", ["08 00 00", "08 02 00"]), ("3D", ["05 00 00", "05 02 00", "05 04 00"])]
)
def test_a_packet_that_lost_a_zero_is_damage(roland, model, addresses):
    """Its checksum is still right, and what follows the lost byte has moved into other blocks."""
    packets = [
        dt1(address, (TONE + bytes(10))[: 256 if index else 255], model) for index, address in enumerate(addresses)
    ]
    Path("bank.syx").write_bytes(b"".join(packets))
    (report,) = roland("inspect --json bank.syx", status=1).json
    assert "255 of its 256 bytes" in str(report["damage"])


def test_a_jp8080_patch_goes_out_as_the_unit_sends_it(sim):
    sim("dump jp8080 user.patch.A12 -o patch.syx")
    sent = split(Path("patch.syx").read_bytes())
    assert [(each[6:10].hex(" "), len(each) - 12) for each in sent] == [("02 00 02 00", 242), ("02 00 03 72", 6)]


def test_the_capture_of_a_handshake_is_called_that(roland):
    data = dt1("02 00 00", [1] * 256, "14", 0).replace(b"\x14\x12", b"\x14\x42")  # DAT in place of DT1
    Path("bank.syx").write_bytes(data + bytes.fromhex("F0 41 00 14 45 F7"))
    assert "handshake transfer" in roland("list d50 --file bank.syx", status=1).err
    assert "handshake" in roland("inspect bank.syx").out
    assert "handshake" in roland("library add bank.syx", status=1).err
