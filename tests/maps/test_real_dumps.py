from pathlib import Path

import pytest

from roland_cli.files.reading import load_file
from roland_cli.operations.dump import dump
from tests.support import Bench, split

MAPPED = [
    ("jv1080", "jv-1080/JV1080_AGSOUND1.SYX"),
    ("jv1080", "jv-1080/Super_JV_Pad.syx"),
    ("xv3080", "xv-3080/two_temporary_patches.syx"),
    ("jdxi", "jd-xi/JDXi-SN-Atmo_Pad.syx"),
]
BLOCKS_ONLY = """format: 1
name: Blocks
model_id: 00 00 3A
memory:
  user.patch.{1..128}: 30 00 00 00 | patch | every 01 00 00
layouts:
  patch:
    common: 00 00 | head
    mfx: 02 00 | mfx
    chorus: 04 00 | chorus
    reverb: 06 00 | reverb
    tmt: 10 00 | tmt
    tone{1..4}: 20 00 | tone | every 02 00
blocks: {head: {size: 50}, mfx: {size: 01 11}, chorus: {size: 54}, reverb: {size: 53},
  tmt: {size: 29}, tone: {size: 01 1A}}
"""


@pytest.fixture
def capture(dumps):
    lines = (dumps / "juno-ds" / "juno-ds_midi.log").read_text().splitlines()
    sides = ([line for line in lines if line.split()[1] == side] for side in ("Out", "In"))
    return [[bytes.fromhex(line[line.index("[") + 1 : line.index("]")]) for line in side] for side in sides]


def survives_yaml_in_range(roland, path):
    roland("convert", path, "file.yaml")
    roland("convert file.yaml file.syx")
    assert Path("file.syx").read_bytes() == Path(path).read_bytes()
    text = Path("file.yaml").read_text()
    assert text.count("\n") > 150 and '"raw:' not in text and '"bytes:' not in text and "other_messages" not in text


@pytest.mark.parametrize(("device", "name"), MAPPED)
def test_every_value_is_in_range_and_survives_yaml(roland, dumps, device, name):
    survives_yaml_in_range(roland, dumps / name)
    assert f"device: {device}\n" in Path("file.yaml").read_text()


def test_the_juno_capture_is_in_range_and_survives_yaml(roland, capture):
    Path("juno.syx").write_bytes(b"".join(capture[1]))
    survives_yaml_in_range(roland, "juno.syx")


def test_a_real_bank_goes_through_the_simulator_byte_for_byte(sim, dumps):
    bank = dumps / "jv-1080" / "JV1080_AGSOUND1.SYX"
    sim("restore jv1080 --yes", bank)
    assert sim("get jv1080 user.patch.1.name").out == "RedPowerBass\n"
    sim("dump jv1080 user.patch.1-46 -o again.syx")
    assert Path("again.syx").read_bytes() == bank.read_bytes()


@pytest.mark.parametrize("device", ["blocks", "junods"])
def test_the_juno_capture_played_back(own_map, capture, device):
    own_map("blocks", BLOCKS_ONLY)
    requests, replies = capture
    bench = Bench(device)
    answers = dict(zip(requests, replies, strict=True))
    bench.unit.receive = lambda raw: [answers[raw]]
    dump(bench.session, ["user.patch.1-128"], "juno.syx")
    assert len(requests) == 1152 and bench.reporter.sent == requests
    assert split(Path("juno.syx").read_bytes()) == replies
    assert bench.port.clock < 1.01 * sum(map(len, replies)) * 0.00032  # a virtual clock, so this cannot flake


@pytest.mark.parametrize(
    ("name", "model", "device_id", "messages", "items", "damaged"),
    [
        ("jv-1080/JV1080_AGSOUND1.SYX", "6A", 17, 230, 46, 0),
        ("jv-1080/Super_JV_Pad.syx", "6A", 17, 5, 1, 0),
        ("xv-3080/two_temporary_patches.syx", "00 10", 17, 18, 2, 0),
        ("jd-xi/JDXi-SN-Atmo_Pad.syx", "00 00 00 0E", 17, 5, 1, 0),
        ("other/vibraphone_edit_buffer.syx", "14", 1, 7, 1, 0),
        ("other/U220Factory.Syx", "2B", 17, 250, 0, 1),
        ("other/DrumPresetA.init", "46", 17, 61, 0, 61),
        ("other/Roland_JD-800_Internal.syx", "3D", 17, 96, 64, 0),
        ("other/Roland_JD-800_Internal.mid", "3D", 17, 96, 64, 0),
        ("other/Roland_JD-800_Pads1.sysexmanager", "3D", 17, 119, 66, 0),
    ],
)
def test_inspect_is_true(roland, dumps, name, model, device_id, messages, items, damaged):
    (report,) = roland("inspect --json", dumps / name, status=int(bool(damaged))).json
    assert [entry["model_id"] for entry in report["models"]] == [model] and report["device_ids"] == [device_id]
    assert (report["messages"], len(report["items"]), len(report["damage"])) == (messages, items, damaged)


def test_a_midi_file_without_a_map_converts_to_its_twin(roland, dumps):
    roland("convert", dumps / "other" / "Roland_JD-800_Internal.mid", "bank.syx")
    assert Path("bank.syx").read_bytes() == (dumps / "other" / "Roland_JD-800_Internal.syx").read_bytes()


@pytest.mark.parametrize("name", ["DEFAULT.RDS", "PRESET1.RDS", "SOM.RDS"])
def test_every_value_of_a_usb_backup_is_in_range(dumps, name):
    (backup,) = load_file(dumps / "rd-300nx" / name).dumps()
    versions = list(backup.versions())
    assert len(versions) == 85
    for block, data in {
        (block.spec, data): (block, data) for _, image in versions for block, data in image.items()
    }.values():
        for row in block.spec.rows:
            value = data[row.offset : row.end]
            raws = value if row.name == "name" else [row.kind.decode(value)]
            assert all(row.kind.low <= raw <= row.kind.high for raw in raws), (block.path, row.name)


def test_a_live_set_is_auditioned_from_a_usb_backup(sim, dumps):
    backup = dumps / "rd-300nx" / "DEFAULT.RDS"
    bits = int.from_bytes(backup.read_bytes()[11 * 2160 :][:14], "big")
    name = bytes(bits >> 7 * (15 - index) & 127 for index in range(16)).decode().rstrip()
    assert "power-off" in sim("restore rd300nx --from user.live_set.12 --to live_set", backup).err
    assert sim("get rd300nx live_set.name").out == f"{name}\n"
    assert sim("diff rd300nx --exit-code live_set", f"{backup}:user.live_set.12").out == ""


@pytest.mark.parametrize(
    ("device", "name"), [*MAPPED, ("rd300nx", "rd-300nx/DEFAULT.RDS"), ("rd300nx", "rd-300nx/SOM.RDS")]
)
def test_real_files_go_through_the_library(roland, dumps, device, name):
    assert roland("library add --json", dumps / name).json["added"] > 0
    assert roland("library add --json", dumps / name).json["added"] == 0
    assert {sound["device"] for sound in roland("library find --json").json} == {device}
    roland("library export -o out.syx --source", name)
    if device == "rd300nx":
        roland("convert", dumps / name, "expected.syx")
    assert Path("out.syx").read_bytes() == (Path("expected.syx") if device == "rd300nx" else dumps / name).read_bytes()
