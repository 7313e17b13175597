import os
import sqlite3
import zipfile
from pathlib import Path

import pytest

from roland_cli.library import storing
from roland_cli.registry.mapfile.shipped import SHIPPED
from tests.support import dt1


def jv_patch(name, slot=0, level=100, cutoff=50, filter_type=1, device_id=0x10):
    """A JV-1080 patch: its level is byte 2E of the common block, and a tone's filter type and cutoff are 50 and 51."""
    common, tone = bytearray(name.ljust(12).encode().ljust(72, b"\0")), bytearray(129)
    common[0x2E], tone[0x50], tone[0x51] = level, filter_type, cutoff
    blocks = [("00", common), *((f"{0x10 + 2 * number:02X}", tone) for number in range(4))]
    return b"".join(dt1(f"11 {slot:02X} {at} 00", data, "6A", device_id) for at, data in blocks)


BANK = [
    jv_patch("Bass", 0),
    jv_patch("Pad", 1, cutoff=52),
    jv_patch("Lead", 2, cutoff=120, filter_type=3),
    jv_patch("Twin", 3),
]


@pytest.fixture
def ids(roland):
    Path("bank.syx").write_bytes(b"".join(BANK))
    assert roland("library add bank.syx").out == "Added 3 sounds; 1 already there.\n"
    return {sound["name"]: sound["id"] for sound in roland("library find --json").json}


def names(roland, words):
    return [sound["name"] for sound in roland(f"library {words} --json").json]


def test_each_sound_is_kept_once_with_every_name_and_source(roland, ids):
    Path("other.syx").write_bytes(jv_patch("Boom", 77, device_id=0x1F))
    assert roland("library add other.syx bank.syx --json").json["added"] == 0
    (sound,) = roland("library find boo --json").json
    assert sound["id"] == ids["Bass"] and sorted(sound["names"]) == ["Bass", "Boom", "Twin"]
    assert sorted((Path(each["source"]).name, each["slot"]) for each in sound["sources"]) == [
        ("bank.syx", "user.patch.1"),
        ("bank.syx", "user.patch.4"),
        ("other.syx", "user.patch.78"),
    ]


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("", ["Bass", "Pad", "Lead"]),
        ("AD", ["Pad", "Lead"]),
        ("tone1.tvf_filter_type=HPF", ["Lead"]),
        ("ad 'tone*.tvf_cutoff_frequency<=52' level=100", ["Pad"]),
        ("--device sh32 filter_type=BPF", []),
        ("%", []),
        ('"\' OR 1 --"', []),
    ],
)
def test_find(roland, ids, words, expected):
    assert names(roland, f"find {words}") == expected


def test_a_misspelt_condition(roland, ids):
    assert "level" in roland("library find levl=1", status=2).err
    assert "resonance" in roland("library find --device sh32 resonanse=1", status=2).err


def test_similar(roland, ids):
    near, far = roland(f"library similar {ids['Bass']} --json").json
    assert (near["name"], far["name"]) == ("Pad", "Lead") and 0 < near["distance"] * 20 < far["distance"]


def test_tag_rename_and_remove(roland, ids, home):
    roland(f'library tag {ids["Pad"]} warm "x\'); DROP TABLE sounds"')
    roland(f"library rename {ids['Pad'][:5]} Strings")
    assert names(roland, "find pad --tag WARM") == ["Strings"]
    roland("library export strings -o one.syx")
    assert Path("one.syx").read_bytes() == jv_patch("Strings", 1, cutoff=52)
    roland("library tag strings warm --remove")
    assert names(roland, "find --tag warm") == []
    roland("library remove strings")
    assert names(roland, "find") == ["Bass", "Lead"] and len(os.listdir(home / "removed")) == 1
    roland("library remove strings", status=2)


def test_export_as_a_bank_as_files_and_as_found(roland, ids):
    roland(f"library export {ids['Lead']} {ids['Bass']} -o new.syx --to user.patch.10")
    assert Path("new.syx").read_bytes() == jv_patch("Lead", 9, cutoff=120, filter_type=3) + jv_patch("Bass", 10)
    assert "do not fit" in roland("library export lead pad -o x.syx --to user.patch.128", status=2).err
    roland("library export --all -o out/")
    assert {path.read_bytes() for path in Path("out").iterdir()} == set(BANK[:3])
    roland("library export --source bank.syx -o again.syx")
    assert Path("again.syx").read_bytes() == b"".join(BANK)


def test_an_id_stands_for_a_file(sim, ids):
    sim(f"restore jv1080 {ids['Lead']} --to patch")
    assert sim(f"diff jv1080 patch {ids['Lead']} --exit-code").out == ""
    sim(f"morph jv1080 {ids['Bass']} {ids['Pad']} --to patch")
    assert sim("get jv1080 patch.tone1.tvf_cutoff_frequency").out == "51\n"
    assert "JV-1080" in sim(f"restore sh32 {ids['Lead']} --to patch", status=2).err


def test_from_an_instrument(sim):
    sim("set sh32 user.patch.A12.level 1")
    assert sim("library add sh32 user.patch.A11-A18 system").out == "Added 2 sounds; 6 already there.\n"


def test_folders_and_archives_with_bad_files_and_hostile_names(roland, tmp_path):
    Path("in/deep").mkdir(parents=True)
    Path("in/readme.txt").write_text("Enjoy!")
    Path("in/broken.syx").write_bytes(BANK[0][:-1])
    Path("in/broken.zip").write_bytes(b"PK\3\4 nonsense")
    with zipfile.ZipFile("in/deep/sounds.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("../../escape.syx", jv_patch("../../x\x1b[2J"))
        archive.writestr("bomb.syx", bytes(33 << 20))
    result = roland("library add in --json", status=1)
    assert result.json["added"] == 1 and [Path(name).name for name in result.json["failed"]] == [
        "broken.syx",
        "broken.zip",
        "bomb.syx",
    ]
    assert "\x1b" not in roland("library find").out
    (written,) = roland("library export --all -o out/ --json").json["files"]
    assert Path(written).parent == Path("out") and sorted(os.listdir(tmp_path)) == ["home", "work"]


def test_an_interrupted_add_leaves_the_library_whole(roland, ids, monkeypatch, home):
    def interrupt(*_):
        raise KeyboardInterrupt

    Path("more.syx").write_bytes(jv_patch("New", level=1))
    monkeypatch.setattr(storing, "add_name", interrupt)
    roland("library add more.syx", status=130)
    assert names(roland, "find") == ["Bass", "Pad", "Lead"]


def test_a_newer_or_damaged_library_is_left_alone(roland, ids, home):
    database = sqlite3.connect(home / "library.sqlite")
    database.execute("PRAGMA user_version = 99")
    database.close()
    assert "newer" in roland("library add bank.syx", status=1).err
    (home / "library.sqlite").write_text("not a database, but long enough to be looked at")
    assert "library.sqlite" in roland("library find", status=1).err


def test_an_own_map_of_a_shipped_model_takes_no_files_and_may_go(roland, own_map):
    own_map("aaa", (SHIPPED / "jv1080.yaml").read_text())
    Path("bank.syx").write_bytes(BANK[0])
    assert "device: jv1080" in roland("convert bank.syx - --format yaml").out
    roland("dump aaa --file bank.syx -o own.yaml")
    roland("library add own.yaml")
    own_map("aaa", "").unlink()
    Path("pad.syx").write_bytes(BANK[1])
    roland("library add pad.syx")
    assert len(roland("library export --all -o out/ --json", status=1).json["files"]) == 1
    roland("library remove bass", status=2)
    roland("library remove bass --yes")
    assert names(roland, "find") == ["Pad"]


def test_what_comes_with_a_download_is_no_failure(roland):
    Path("in").mkdir()
    for name, data in {
        "a.txt": b"Send F0 41 10 6A",
        "b.yaml": b"a: 1",
        "c.jpg": b"\xff\xd8\0\xf0\x41\x99",
        "d.syx": BANK[0],
    }.items():
        Path("in", name).write_bytes(data)
    assert roland("library add in").err.count("Skipped") == 3
