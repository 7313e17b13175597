"""The GS map: against the Fantom-S's tables and a real DS-330, and its single values on the wire and in files."""

import re
import subprocess
from pathlib import Path

import mido
import pytest

from roland_cli.files.reading import load_file
from roland_cli.memory.image import row_bytes
from roland_cli.registry.catalog import find_device
from roland_cli.registry.values.kinds import Choice
from roland_cli.sim.unit import SimulatedUnit
from roland_cli.sysex.numbers import parse_address
from tests.support import Bench, dt1, hex_lines, random_image, rq1, split, write

RESET = dt1("40 00 7F", [0], "42")


def gs(address, *data):
    return dt1(address, data, "42")


def song(path, *messages):
    events = [*map(mido.Message.from_bytes, messages), mido.Message("note_on", note=60, time=9)]
    mido.MidiFile(tracks=[mido.MidiTrack(events)]).save(path)


@pytest.mark.parametrize(
    ("edits", "messages"),
    [
        ("system.master_volume 32", [gs("40 00 04", 32)]),
        ("system.master_tune +100", [gs("40 00 00", 0, 7, 14, 8)]),  # 2024 is 07E8H
        ("system.master_volume 9 system.master_key_shift -1", [gs("40 00 04", 9), gs("40 00 05", 63)]),
        ("part1.level 32 part1.pan L63", [gs("40 11 19", 32), gs("40 11 1C", 1)]),
        ("part9.key_shift +12", [gs("40 19 16", 0x4C)]),
        ("part10.level 1", [gs("40 10 19", 1)]),
        ("part11.level 1 part16.level 2", [gs("40 1A 19", 1), gs("40 1F 19", 2)]),
        ("part2.sound Flute", [gs("40 12 00", 0, 73)]),
        ("part2.cutoff +1 part2.fine_tune -12.0", [gs("40 12 17", 0, 8), gs("40 12 32", 65)]),
        ("controllers.part10.bend.pitch 12", [gs("40 20 10", 76)]),
        ("drums2.pan.key38 RANDOM", [gs("41 14 26", 0)]),
        ("reset.mode GS-RESET", [RESET]),
    ],
)
def test_one_value_to_a_message(roland, edits, messages):
    assert roland(f"set gs {edits} --dry-run").lines == hex_lines(*messages)


def test_the_manuals_arabian_scale_is_one_message(roland):
    """The manual prints 76H for the checksum, but its bytes need 50H."""
    cents = [-6, 45, -2, -12, -51, -8, 43, -4, 47, 0, -10, -49]
    notes = ["c", "c_sharp", "d", "d_sharp", "e", "f", "f_sharp", "g", "g_sharp", "a", "a_sharp", "b"]
    edits = " ".join(f"part1.scale.{name} {cent}" for name, cent in zip(notes, cents, strict=True))
    printed = "F0 41 10 42 12 40 11 40 3A 6D 3E 34 0D 38 6B 3C 6F 40 36 0F 76 F7"
    assert roland(f"set gs {edits} --dry-run").lines == hex_lines(gs("40 11 40", *bytes.fromhex(printed)[8:-2]))


def test_half_a_value_is_completed_from_the_unit_or_refused(roland):
    assert "Give all of bank, program" in roland("set gs part1.program 5 --dry-run", status=2).err
    roland("set gs part1.bank 8 --sim")
    assert roland("set gs part1.program 5 --dry-run --sim").lines == hex_lines(gs("40 11 00", 8, 4))


def test_the_simulator_is_as_strict_as_the_receivers():
    unit = SimulatedUnit(find_device("gs"))
    unit.receive(gs("40 00 04", 9, 70))
    assert unit.receive(rq1("40 00 04", "00 00 01", "42")) == [gs("40 00 04", 9)]
    assert unit.receive(rq1("40 00 05", "00 00 01", "42")) == [gs("40 00 05", 64)]
    assert unit.receive(rq1("40 00 00", "00 00 07", "42")) == []


class SmallUnit(SimulatedUnit):
    """Like the DS-330's dump, it has nothing at 40 1x 23."""

    def receive(self, raw):
        return [] if raw[5] == 0x40 and raw[6] >> 4 == 1 and raw[7] in (0x23, 0x24) else super().receive(raw)


def test_a_unit_without_an_optional_block_is_read_and_written():
    bench = Bench("gs", SmallUnit)
    image = random_image(bench.device, "part1-3")
    assert write(bench.session, image).verified
    lacking = bench.blocks("part1-3.receive_bank")
    assert bench.session.read(list(image)) == {block: image[block] for block in image if block not in lacking}
    assert "has no part1.receive_bank" in bench.reporter.notes[-1]


def test_a_songs_messages_are_named_and_its_last_value_counts(roland):
    song("song.mid", RESET, gs("40 11 19", 90), gs("40 00 00", 0, 4, 0, 0), gs("40 1A 15", 2), gs("40 11 19", 70))
    named = ["reset.mode = GS-RESET", "part1.level = 90", "system.master_tune = 0.0", "part11.rhythm = MAP2"]
    named.append("part1.level = 70")
    report = roland("inspect song.mid --json").json[0]
    assert (report["settings"], report["damage"], report["conflicts"]) == (named, [], [])
    assert not any(item["whole"] for item in report["items"])
    assert "  sets: part11.rhythm = MAP2" in roland("inspect song.mid").lines
    assert roland("monitor --file song.mid").lines[:-1] == named
    assert roland("restore gs song.mid --dry-run").lines == hex_lines(
        gs("40 00 00", 0, 4, 0, 0), gs("40 11 19", 70), gs("40 1A 15", 2)
    )


def test_what_the_map_lacks_or_is_joined_is_no_damage(roland):
    messages = [gs("40 01 30", 1, 2, 3, 4, 5), gs("40 03 00", 1, 16), gs("40 01 10", *[1] * 10), gs("40 01 37", 9)]
    song("song.mid", *messages)
    assert roland("inspect song.mid --json").json[0]["damage"] == []
    assert "damaged" not in roland("monitor --file song.mid").out
    roland("convert song.mid song.syx")
    assert split(Path("song.syx").read_bytes()) == messages


def test_a_gs_reset_does_not_make_another_models_file_its_own(sim):
    Path("both.syx").write_bytes(RESET + dt1("14 00 00 26", [77]))
    sim("convert both.syx both.yaml")
    assert "device: sh32" in Path("both.yaml").read_text()
    sim("send both.syx")
    assert sim("get sh32 cutoff").out == "77\n"


def test_controllers_are_not_named_after_a_gs_message(roland):
    song("song.mid", RESET, bytes([0xB0, 7, 100]))
    assert roland("monitor --file song.mid").lines[1].startswith("control_change")


def test_the_real_dump_reads_in_range_and_no_restore_sends_its_reset(dumps, sim):
    path = dumps / "gs/Boss-DS-330-All-NoBulk.syx"
    dump = load_file(path).dumps()[0]
    rows = [(row, row_bytes(data, row)) for block, data in dump.takes[0].items() for row in block.spec.rows]
    numbers = [(row, value) for row, value in rows if value and isinstance(row.kind, Choice)]
    assert len(numbers) == 4 + 15 + 16 * (54 + 54) and not dump.strays
    assert [row.name for row, value in numbers if row.kind.show(value).startswith(("raw:", "bytes:"))] == []
    real = {each[5:-2] for each in split(path.read_bytes())}
    sent = {bytes.fromhex(line)[5:-2] for line in sim("restore gs --dry-run", path).lines}
    assert real - sent == {bytes.fromhex("40 00 7F 42")} and sent <= real
    assert sim("restore gs --json", path).json["verified"]
    assert sim("get gs part10.rhythm part10.receive.channel --json").json == {
        "part10.rhythm": "MAP1",
        "part10.receive.channel": 10,
    }


def test_the_real_bulk_dump_is_kept_as_it_is(dumps, roland):
    path = dumps / "gs/Boss-DS-330-All-Bulk.syx"
    roland("convert", path, "bulk.yaml")
    roland("convert bulk.yaml bulk.syx")
    assert Path("bulk.syx").read_bytes() == path.read_bytes()
    assert roland("send --dry-run", path).lines == hex_lines(*split(path.read_bytes()))


def test_every_row_of_the_manual_is_there_with_its_range(dumps, needs):
    pdf = dumps.parent / "manuals/more/fantom-s.pdf"
    text = subprocess.run([needs("pdftotext"), "-raw", pdf, "-"], capture_output=True, text=True).stdout
    device = find_device("gs")
    checked = 0
    address = None
    for line in text.partition("2. GS (Model ID = 42H)")[2].splitlines():
        if start := re.match(r"\|#? (4[01] \w\w \w\w) \|", line):
            address = parse_address(start[1].replace("x", "F").replace("m", "1").replace("rr", "7F"))
        if ends := re.search(r"\((\d+) - (\d+)\) \|$", line):
            block = device.locate(address)
            row = next(row for row in block.spec.rows if row.offset <= address - block.address < row.end)
            assert (row.kind.low, row.kind.high) == (int(ends[1]), int(ends[2])), line
            checked += 1
    assert checked == 4 + 31 + 56 + 66 + 20
