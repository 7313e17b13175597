import json
import re
import shutil
import sys

import pytest

from roland_cli.disk.yamltree import parse_yaml
from roland_cli.errors import MapError
from roland_cli.registry import catalog
from roland_cli.registry.catalog import all_headers, find_device
from roland_cli.registry.loader import load_map
from roland_cli.registry.mapfile.lazy_yaml import parse_lazily
from roland_cli.registry.mapfile.shipped import SHIPPED
from tests.support import ROOT

BASE = """format: 2
name: Toy
aliases: plaything
checked: manual only
model_id: 7A
gap: 40
memory:
  tone: 01 00 00 00 | tone
  user.tone.{1..8}: 02 00 00 00 | tone | every 01 00
  spare: 03 00 00 00 | tone
values:
  amount: 0-100
blocks:
  tone:
    size: 00 03
    rows:
      00 00: level | amount
      00 01: pan | 0-127
      00 02: drive | amount
"""


@pytest.fixture
def toy(tmp_path):
    def load(text):
        (tmp_path / "toy.yaml").write_text(BASE)
        (tmp_path / "other.yaml").write_text("format: 2\nname: Other\n" + text)
        return load_map(tmp_path / "other.yaml")

    return load


def rows(device):
    return [(row.name, row.kind.high) for row in device.specs[0].rows]


def test_a_map_takes_all_but_what_names_the_model(toy):
    device = toy("like: toy.yaml")
    assert (device.name, device.keys.aliases, device.keys.checked, device.gap) == ("Other", [], "not checked", 0.04)
    assert rows(device) == [("level", 100), ("pan", 127), ("drive", 100)]


def test_lines_are_replaced_added_and_taken_away(toy):
    device = toy("""like: toy.yaml
memory:
  user.tone.{1..16}: 02 00 00 00 | tone | every 01 00
  second: 04 00 00 00 | tone
values: {amount: 0-50}
blocks:
  tone:
    size: 00 04
    rows: {00 01: absent, 00 02: fuzz | 0-7, 00 03: tone | 0-9}
""")
    assert [area.pattern for area in device.areas] == ["tone", "user.tone.{1..16}", "second", "spare"]
    assert rows(device) == [("level", 50), ("fuzz", 7), ("tone", 9)]


def test_one_block_is_borrowed_under_another_name(toy):
    device = toy("""model_id: 7B
memory: {voice: 00 00 00 00 | voice}
values: {like: toy.yaml}
blocks: {voice: {like: toy.yaml tone}}
""")
    assert (device.gap, rows(device)) == (0.02, [("level", 100), ("pan", 127), ("drive", 100)])


def test_a_shorter_block_lacks_the_last_rows(toy):
    assert rows(toy("like: toy.yaml\nblocks: {tone: {size: 00 02}}")) == [("level", 100), ("pan", 127)]


def test_like_nothing_starts_afresh(toy):
    device = toy("like: toy.yaml\nmemory: {like: nothing, only: 00 00 00 00 | tone}")
    assert [area.pattern for area in device.areas] == ["only"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("like: mc90", "line 3: there is no shipped map called 'mc90'.*mc909"),
        ("like: lost.yaml", "no file 'lost.yaml'"),
        ("like: other.yaml", "like this map in turn"),
        ("like: toy.yaml\nmemory: {spar: absent}", "line 4: 'spar' is absent already.*spare"),
        ("like: toy.yaml\nblocks: {x: {like: toy.yaml}}", "toy.yaml has no 'x'"),
        ("like: [toy.yaml]", "a single value"),
    ],
)
def test_faults(toy, text, message):
    with pytest.raises(MapError, match=message):
        toy(text)


def test_a_copy_of_a_shipped_map_loads_and_a_replacement_changes_no_other(home):
    (home / "maps").mkdir(parents=True)
    (home / "maps" / "mc909.yaml").write_text(BASE)
    shutil.copy(SHIPPED / "mc808.yaml", home / "maps" / "mine.yaml")
    assert find_device("mc909").name == "Toy"
    for name in ("mine", "mc808"):
        assert find_device(name).resolve("part1.patch.tone1.cutoff")


def plain(tree):
    if isinstance(tree.value, dict):
        return tree.line, [(key, plain(entry)) for key, entry in tree.value.items()]
    return tree.line, tree.value if isinstance(tree.value, str) else [plain(entry) for entry in tree.value]


@pytest.mark.parametrize("path", sorted(SHIPPED.rglob("*.yaml")), ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_reading_lazily_hides_nothing(path):
    text = path.read_text(encoding="utf-8")
    assert plain(parse_lazily(text, "map"))[1] == plain(parse_yaml(text, "map"))[1]


def test_a_files_model_is_found_by_loading_one_map(roland, monkeypatch, tmp_path):
    (tmp_path / "one.syx").write_bytes(bytes.fromhex("F0 41 10 00 4A 12 14 00 00 24 02 46 F7"))
    loaded = []
    catalog._load.cache_clear()
    monkeypatch.setattr(catalog, "load_map", lambda path: loaded.append(path.stem) or load_map(path))
    assert "SH-32" in roland("inspect", tmp_path / "one.syx").out
    assert loaded == ["sh32"]


def test_a_card_follows_its_map_and_the_map_that_it_is_like(home, tmp_path):
    (home / "maps").mkdir(parents=True)
    (home / "maps" / "mine.yaml").write_text("format: 2\nname: Mine\nlike: ../toy.yaml")
    for model_id in ("7A", "00 7B"):
        (home / "toy.yaml").write_text(BASE.replace("7A", model_id))
        assert all_headers()[-1].model_ids == [model_id]


@pytest.mark.parametrize("damage", ["", "[]", '{"version": 3, "cards": [[1]]}', json.dumps({"version": 99})])
def test_a_damaged_index_is_made_anew(home, damage):
    headers = all_headers()
    (home / "map-index.json").write_text(damage)
    assert all_headers() == headers


@pytest.mark.parametrize(
    ("line", "needed"),
    [("devices", []), ("set xp30 patch.level 1 --dry-run", ["xp30"]), ("inspect tiny.jxl", ["junods"])],
)
def test_no_other_map_is_loaded(roland, monkeypatch, line, needed):
    shutil.copy(ROOT / "tests" / "files" / "cases" / "tiny.jxl", ".")
    loaded = []
    catalog._load.cache_clear()
    monkeypatch.setattr(catalog, "load_map", lambda path: loaded.append(path.stem) or load_map(path))
    roland(line)
    assert loaded[:1] == needed and set(loaded) <= {*needed, "junodi", "xps10", "xps30"}  # inspect tries siblings


def test_devices_on_a_terminal_and_in_a_pipe(roland, monkeypatch):
    assert "xp30\tXP-30\ta sibling's manual, and other editors" in roland("devices").lines
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    shown = roland("devices").out
    assert re.search(r"jv1080 .*\n.*  jv2080 .*\n.*  xp30 ", shown) and "No shipped map has been tried" in shown


def test_an_own_map_that_may_be_older_than_the_shipped_one_keeps_its_name_and_its_files(roland, own_map):
    own_map(
        "drums",
        "format: 2\nname: TD-17\nmodel_id: 00 00 00 4B\nmemory:\n  now: 00 00 00 00 | now\n"
        "blocks:\n  now:\n    size: 01\n    rows:\n      00: number | 0-99\n",
    )
    own_map("band", "format: 2\nname: Band\nlike: td27\n")
    assert roland("set td17 now.number 5 --dry-run").lines == ["F0 41 10 00 00 00 4B 12 00 00 00 00 05 7B F7"]
    for model_id, device in (("4B", "drums"), ("63", "td27")):
        message = bytes.fromhex(f"F0 41 10 00 00 00 {model_id} 12 00 00 00 00 05 7B F7")
        assert roland("inspect - --json", stdin=message).json[0]["models"][0]["device"] == device
