"""Listing, showing and tagging; siblings' longer blocks; sharing the file; and what version 1 stored."""

import contextlib
import hashlib
import random
import sqlite3
import unicodedata
import zipfile
from pathlib import Path

import pytest

from roland_cli.files.dump import Dump
from roland_cli.files.reading import parse_file
from roland_cli.files.writing import render_dump
from roland_cli.library import adding, column_cache
from roland_cli.library.database import _VERSION_1
from roland_cli.memory.image import value_of
from roland_cli.registry.catalog import find_device
from roland_cli.registry.values.kinds import Choice
from tests.support import dt1, random_image


def jv_blocks(name, level=100, tail=b""):
    common = bytearray(name.ljust(12).encode().ljust(72, b"\0"))
    common[0x2E] = level
    return [bytes(common) + tail, *[bytes(129)] * 4]


def jv_patch(name, slot=0, **settings):
    places = ["00", "10", "12", "14", "16"]
    blocks = zip(places, jv_blocks(name, **settings), strict=True)
    return b"".join(dt1(f"11 {slot:02X} {at} 00", data, "6A") for at, data in blocks)


@pytest.fixture
def bank(roland):
    patches = (jv_patch(name, slot, level=slot) for slot, name in enumerate(["Bass", "Bass, Sub", "Pad"]))
    Path("bank.syx").write_bytes(b"".join(patches))
    return roland("library add bank.syx --json").json["ids"]


def tagged(roland, tag):
    return [sound["name"] for sound in roland("library list --json --tag", tag).json]


def test_list_and_show(roland, bank):
    assert [line.split("\t")[0] for line in roland("library list").lines] == bank
    assert roland("library list --device sh32 --json").json == []
    roland("library tag pad warm")
    lines = roland("library show pad").lines
    assert {f"id: {bank[2]}", "name: Pad", "tags: warm", "level = 2"} <= set(lines)
    assert any(line.startswith("found in: ") and line.endswith("bank.syx, user.patch.3") for line in lines)
    assert roland("library show pad --json").json["values"]["level"] == 2
    roland("library show nothing", status=2)


def test_tagging_several(roland, bank):
    roland(f"library tag {bank[0]},pad live")
    assert tagged(roland, "live") == ["Bass", "Pad"]
    roland("library tag 'Bass, Sub' one")
    assert tagged(roland, "one") == ["Bass, Sub"]
    roland("library tag - low", stdin=roland("library find bass").out.encode())
    assert tagged(roland, "low") == ["Bass", "Bass, Sub"]
    roland("library tag pad,missing never", status=2)
    assert tagged(roland, "never") == []


def test_tags_in_any_script(roland, bank):
    roland("library tag pad Überall Straße БАС")
    roland("library tag pad", unicodedata.normalize("NFD", "überall"))
    assert roland("library show pad --json").json["tags"] == ["Straße", "Überall", "БАС"]
    assert tagged(roland, "STRASSE") == tagged(roland, "бас") == ["Pad"]
    roland("library tag pad ÜBERALL --remove")
    assert tagged(roland, "Überall") == []


def test_file_names_in_any_script(sim):
    sim("dump sh32 patch -o one.syx")
    with zipfile.ZipFile("mac.zip", "w") as archive:
        archive.writestr("Flu__te.syx", Path("one.syx").read_bytes())
    Path("mac.zip").write_bytes(Path("mac.zip").read_bytes().replace(b"Flu__te", "Flu\u0302te".encode()))
    (short,) = sim("library add mac.zip --json").json["ids"]
    assert sim("library export FLÛTE -o out/ --json").json["files"] == [str(Path("out", f"Flûte-{short}.syx"))]
    sim("library export --source Flûte.syx -o again.syx")
    sim(f"library rename {short}", "ベース/" + "音" * 200)
    (name,) = sim(f"library export {short} -o out/ --json").json["files"]
    assert Path(name).name.startswith("ベース_音") and Path(name).is_file()


@pytest.mark.parametrize("order", [("jv", "xp", "jv1010"), ("jv1010", "jv", "xp"), ("xp", "jv1010", "jv")])
def test_a_siblings_longer_block_is_the_same_sound_and_no_byte_is_lost(roland, order):
    tails = {"jv": b"", "xp": b"\1", "jv1010": b"\1\5"}
    for name in order:
        Path(f"{name}.syx").write_bytes(jv_patch("Pad", tail=tails[name]))
    assert [roland(f"library add {name}.syx --json").json["added"] for name in order] == [1, 0, 0]
    for name in order:
        roland(f"library export --source {name}.syx -o out.syx --yes")
        assert Path("out.syx").read_bytes() == Path(f"{name}.syx").read_bytes()
    Path("other.syx").write_bytes(jv_patch("Pad", tail=b"\1\6"))
    assert roland("library add other.syx --json").json["added"] == 1


@pytest.mark.parametrize(("stored", "added"), [(b"\1\5", b""), (b"", b"\1\5")])
def test_a_library_of_version_1_keeps_its_ids_and_learns_of_siblings(roland, home, stored, added):
    common, *tones = jv_blocks("Pad", tail=stored)
    digest = hashlib.sha256(b"jv1080 patch " + b"\xfe".join([b"\xff" * 12 + common[12:], *tones])).digest()
    blocks = str([[0, len(common)], *([0x800 + 0x100 * number, 129] for number in range(4))])
    home.mkdir()
    with contextlib.closing(sqlite3.connect(home / "library.sqlite")) as database, database:
        database.executescript(";".join([*_VERSION_1, "PRAGMA user_version = 1"]))
        database.execute("INSERT INTO shapes VALUES (1, 'jv1080', 'patch', ?)", [blocks])
        database.execute("INSERT INTO sounds VALUES (1, ?, ?, 1, 'Pad', 0)", [digest.hex()[:8], digest])
        database.execute("INSERT INTO bytes VALUES (1, ?)", [b"".join([common, *tones])])
        database.execute("INSERT INTO sources VALUES (1, 'old.syx', 'user.patch.1', 1, NULL, 16, 1)")
        database.execute("INSERT INTO tags VALUES (1, 'Été'), (1, 'été')")
    Path("new.syx").write_bytes(jv_patch("Pad", tail=added))
    assert roland("library add new.syx --json").json["added"] == 0
    (sound,) = roland("library list --json").json
    assert (sound["id"], sound["tags"]) == (digest.hex()[:8], ["Été"])
    roland("library export --source old.syx -o old.syx")
    assert Path("old.syx").read_bytes() == jv_patch("Pad", tail=stored)


def test_the_library_is_free_while_add_reads_its_files(roland, bank, home, monkeypatch):
    def parse(*arguments, real=parse_file):
        with contextlib.closing(sqlite3.connect(home / "library.sqlite", timeout=0)) as other, other:
            other.execute("INSERT INTO tags VALUES (1, ?1, ?1)", [Path(arguments[1]).stem])
        return real(*arguments)

    monkeypatch.setattr(adding, "parse_file", parse)
    monkeypatch.setattr(adding, "_BATCH", 0)
    for level in (50, 51):
        Path(f"{level}.syx").write_bytes(jv_patch("New", level=level))
    assert roland("library add 50.syx 51.syx --json").json["added"] == 2
    assert roland("library show bass --json").json["tags"] == ["50", "51"]


@pytest.mark.parametrize("name", ["jv1080", "xv3080"])
def test_similar_gives_the_distance_that_the_manual_describes(roland, name):
    device = find_device(name)
    image, slots = random_image(device, "user.patch.1-6", seed=1), device.resolve("user.patch.1-6")
    image[slots[5].blocks[0]] = bytes(random.Random(2).randrange(16) for _ in image[slots[5].blocks[0]])
    Path("bank.syx").write_bytes(render_dump(Dump(device, image), "syx"))
    ids = roland("library add bank.syx --json").json["ids"]

    def distance(slot):
        shares = []
        for own, other in zip(slots[0].params(), slot.params(), strict=True):
            kind = own.kind
            if isinstance(kind, Choice) and value_of(image, own):
                one, two = kind.decode(value_of(image, own)), kind.decode(value_of(image, other))
                numbers = None not in (kind.number(one), kind.number(two))
                shares.append(abs(one - two) / (kind.high - kind.low) if numbers and one != two else float(one != two))
        return sum(shares) / len(shares)

    found = {sound["id"]: sound["distance"] for sound in roland(f"library similar {ids[0]} --json").json}
    assert found == pytest.approx(dict(zip(ids[1:], map(distance, slots[1:]), strict=True)), abs=0.0005)


def test_similar_sees_each_sound_once_whatever_is_kept_in_batches(roland, home, monkeypatch):
    def add(*levels, tail=b""):
        patches = (jv_patch(f"Level {level}", level, level=level, tail=tail) for level in levels)
        Path("bank.syx").write_bytes(b"".join(patches))
        roland("library add bank.syx")

    def nearest():
        return [int(sound["name"][6:]) for sound in roland("library similar 'Level 0' --limit 99 --json").json]

    monkeypatch.setattr(column_cache, "_BATCH_BYTES", 1500)  # three sounds
    add(0, 70, 10, 60, 20, 50, 30, 40)
    with contextlib.closing(sqlite3.connect(home / "library.sqlite")) as database:
        assert database.execute("SELECT first, last FROM batches").fetchall() == [(1, 3), (4, 6)]
    assert nearest() == [10, 20, 30, 40, 50, 60, 70]
    roland("library remove 'Level 20'")
    assert nearest() == [10, 30, 40, 50, 60, 70]
    add(70, tail=b"\0")
    add(5)
    assert nearest() == [5, 10, 30, 40, 50, 60, 70]


def test_a_sound_from_a_sibling_with_its_own_map_is_the_same_sound(sim):
    Path("pad.syx").write_bytes(jv_patch("Pad"))
    (short,) = sim("library add pad.syx --json").json["ids"]
    sim("restore xp30 Pad --to user.patch.3 --yes")
    assert sim("library add xp30 user.patch.3 --json").json["added"] == 0
    assert [sound["id"] for sound in sim("library find --device xp30 --json").json] == [short]
