"""Which of the siblings a file is of."""

from pathlib import Path

import pytest

from roland_cli.registry.catalog import find_device
from tests.support import ROOT, dt1, hex_lines

JV_FAMILY = ["jv1080", "jv2080", "xp30", "xp50", "xp60", "xp80"]
# The common blocks of system, performance and patch, and a performance's part
JV_SIZES = {
    "xp50": (0x52, 0x42, 0x49, 0x19),
    "xp60": (0x60, 0x42, 0x49, 0x19),
    "xp80": (0x60, 0x42, 0x49, 0x19),
    "jv2080": (0x62, 0x44, 0x4A, 0x1A),
    "xp30": (0x66, 0x42, 0x4A, 0x19),
}
JV_PLACES = "00 00 00 00", "01 00 00 00", "03 00 00 00", "01 00 10 00"


def jv_patch(common):
    tones = [dt1(f"11 00 {at:02X} 00", bytes(129), "6A") for at in (0x10, 0x12, 0x14, 0x16)]
    return b"".join([dt1("11 00 00 00", b"Shared Sound".ljust(common, b"\0"), "6A"), *tones])


def models(roland, data):
    Path("file.syx").write_bytes(data)
    ((model,),) = (report["models"] for report in roland("inspect file.syx --json", status=None).json)
    return [model["device"], *(other["device"] for other in model["also"])]


@pytest.mark.parametrize("name", JV_SIZES)
def test_a_sibling_has_its_own_sizes(sim, name):
    sim(f"dump {name} system performance patch -o own.syx")
    sent = {raw[5:9].hex(" ").upper(): len(raw) - 10 for raw in Path("own.syx").read_bytes().split(b"\xf7")}
    assert tuple(sent[place] for place in JV_PLACES) == JV_SIZES[name]


@pytest.mark.parametrize(
    ("data", "fitting"),
    [
        (jv_patch(0x48), "jv1080"),
        (jv_patch(0x49), "jv1080 xp50 xp60 xp80"),
        (jv_patch(0x4A), "jv1080 jv2080 xp30"),
        (dt1("00 00 00 00", bytes(0x62), "6A"), "jv2080"),
        (dt1("00 00 00 00", bytes(0x60), "6A"), "xp60 xp80"),
        (dt1("1F 00 00 00", bytes(0x4F), "00 10"), "xv3080 xv2020 xv5050 xv5080 xv88"),
        (dt1("02 00 00 00", bytes(0x21), "00 10"), "xv2020 xv5050"),
        (dt1("18 60 00 00", bytes(0x4F), "00 10"), "xv5080"),
        (dt1("10 00 5F 00", bytes(0x0E), "00 10"), "xv88"),
        (dt1("30 00 00 00", bytes(0x50), "00 00 3A"), "junods junodi xps10 xps30"),
        (dt1("31 7F 00 00", bytes(0x50), "00 00 3A"), "junods xps10 xps30"),
        (dt1("1E 14 00 00", bytes(0x11), "00 00 3A"), "junodi"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_is_of_the_released_model_wherever_that_fits(roland, data, fitting):
    assert models(roland, data) == fitting.split()


def test_a_file_that_could_be_of_several_says_so(roland):
    Path("file.syx").write_bytes(jv_patch(0x4A))
    result = roland("inspect file.syx")
    assert "model: JV-1080" in result.out and "JV-2080" in result.err and "XP-30" in result.err


@pytest.mark.parametrize("name", JV_FAMILY)
@pytest.mark.parametrize("common", [0x48, 0x49, 0x4A])
def test_a_patch_of_any_sibling_opens_and_restores_on_any_other(sim, name, common):
    Path("file.syx").write_bytes(jv_patch(common))
    assert sim(f"list {name} --file file.syx").lines == ["user.patch.1\tShared Sound"]
    assert sim(f"restore {name} file.syx --to patch --json").json["verified"]
    assert sim(f"get {name} patch.name").out == "Shared Sound\n"


def test_a_patch_file_opens_under_a_sibling_as_far_as_it_has_a_place(sim):
    sim("dump junods user.patch.128 -o low.yaml")
    sim("dump junods user.patch.129 -o high.yaml")
    assert sim("restore junodi low.yaml --to patch --json").json["verified"]
    assert "no place for (at 31 00 00 00" in sim("restore junodi high.yaml --to patch", status=1).err


def test_real_files_keep_their_models(roland, dumps):
    files = {"jv-1080/JV1080_AGSOUND1.SYX": "jv1080", "xv-3080/two_temporary_patches.syx": "xv3080"}
    assert {file: models(roland, (dumps / file).read_bytes())[0] for file in files} == files


def test_a_librarian_file_is_of_the_map_that_describes_it(roland):
    (report,) = roland("inspect --json", ROOT / "tests" / "files" / "cases" / "tiny.jxl").json
    assert report["models"][0]["device"] == "junods"


def test_the_jv1010_is_still_the_jv1080():
    assert find_device("JV-1010") is find_device("jv1080")


@pytest.mark.parametrize(
    ("edit", "model", "address", "data"),
    [
        ("jv2080 performance.part16.output_select C", "6A", "01 00 1F 19", [2]),
        ("xp30 patch.category KEYBOARDS", "6A", "03 00 00 49", [3]),
        ("xv5080 part32.patch.level 9", "00 10", "18 60 00 0E", [9]),
        ("xv5080 performance.part32.receive_channel 2", "00 10", "10 00 3F 00", [1]),
        ("xv5050 setup.sound_mode PERFORM", "00 10", "01 00 00 00", [2]),
        ("xv5050 performance.mfx3.type 1", "00 10", "10 00 0A 00", [1]),
        ("xv2020 system.patch_receive_channel 3", "00 10", "02 00 00 0B", [2]),
        ("xps10 user.patch.256.level 9", "00 00 3A", "31 7F 00 0E", [9]),
    ],
)
def test_what_a_sibling_adds(roland, edit, model, address, data):
    assert roland(f"set {edit} --dry-run").lines == hex_lines(dt1(address, data, model))


@pytest.mark.parametrize(
    "path", ["xp50 patch.category", "xv2020 performance.mfx2", "xv3080 part17", "junodi user.patch.129"]
)
def test_what_a_sibling_lacks(roland, path):
    roland(f"params {path}", status=2)


def test_the_xv2020_has_no_second_mfx_to_send_a_part_to(roland):
    assert "only be read" in roland("set xv2020 performance.part1.output_mfx_select MFX2 --dry-run", status=2).err


@pytest.mark.parametrize(
    ("name", "what"), [("xp50", "songs"), ("xp60", "songs"), ("xp80", "songs"), ("xv5080", "samples")]
)
def test_a_siblings_map_knows_what_no_backup_holds(name, what):
    assert find_device(name).keys.beyond_midi == what


def test_an_own_map_from_before_keeps_its_name_and_its_files(roland, own_map):
    text = "format: 1\nname: JD-XA\nmodel_id: 00 00 00 0F\nmemory: {a: 00 00 00 00 | a}\nblocks: {a: {size: 00 02}}"
    own_map("mine", text)
    assert find_device("JD-XA").key == "mine"
    assert models(roland, dt1("00 00 00 00", bytes(2), "00 00 00 0F")) == ["mine"]
