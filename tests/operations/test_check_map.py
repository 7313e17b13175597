import random

import pytest

from roland_cli.errors import FileError
from roland_cli.operations.map_check import check_map
from roland_cli.registry.loader import parse_map
from roland_cli.registry.mapfile.shipped import SHIPPED

MAP = """format: 1
name: Toy
model_id: 7A
memory:
  patch: 01 00 00 00 | common
  user.patch.{1..4}: 02 00 00 00 | common | every 01 00
blocks:
  common:
    size: 00 04
    rows:
      00 00: level | 0-127
      00 01: mode | 0-1 = A, B
      00 02: tune | 0-255 in 2
examples:
  - set: patch.level 1
    message: F0 41 10 7A 12 01 00 00 00 01 7E F7
"""


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("00 01: mode", "00 03: mode", 12, "overlaps"),
        ("size: 00 04", "size: 00 03", 13, "overruns"),
        ("0-255 in 2", "0-256 in 2", 13, "too wide"),
        ("0-1 = A, B", "0-2 = A, B", 12, "3 values"),
        ("01: mode", "01: level", 12, "collides"),
        ("01 7E F7", "02 7D F7", 15, "does not reproduce"),
        ("every 01 00", "every 02", 6, "overlaps"),
        ("| common | every", "| comon | every", 6, "Did you mean common"),
        ("model_id: 7A", "model_id: 8A", 3, "hex bytes"),
        ("00 02: tune", "00 01: tune", 13, "twice"),
        ("format: 1", "format: 3", 1, "Upgrade"),
    ],
)
def test_each_fault_has_its_file_and_line(roland, own_map, old, new, line, cause):
    path = own_map("toy", MAP.replace(old, new))
    out = roland("map check", path, status=1).out
    assert f"{path}, line {line}: " in out and cause in out


def test_an_own_map_works_like_a_shipped_one(roland, tmp_path, monkeypatch):
    (tmp_path / "toy.yaml").write_text(MAP)
    monkeypatch.setenv("ROLAND_MAPS", str(tmp_path))
    assert roland("map check toy").lines == ["toy: no faults"]
    assert roland("set toy user.patch.3.tune 200 --sim").lines == ["user.patch.3.tune: 0 -> 200"]
    assert roland("set toy user.patch.3.tune 200 --dry-run").lines == ["F0 41 10 7A 12 02 00 02 02 0C 08 66 F7"]
    assert [entry["checked"] for entry in roland("devices --json").json if not entry["shipped"]] == ["not checked"]


def test_a_faulty_map_stops_only_its_own_device(roland, own_map):
    own_map("toy", MAP.replace("0-127", "0-300"))
    assert "toy.yaml, line 11" in roland("get toy patch.mode --sim", status=1).err
    assert "sh32" in roland("devices").out


def test_a_garbled_map_raises_only_our_errors(tmp_path):
    dice, refused = random.Random(2), 0
    for text in [MAP] * 300 + [(SHIPPED / "rd300nx.yaml").read_text()] * 25:
        for _ in range(1 + len(text) // 3000):
            at = dice.randrange(len(text))
            text = text[:at] + dice.choice(["", "|", "{", "0", " ", "-", ".", "*", "99", ","]) + text[at + 1 :]
        try:
            refused += bool(check_map(parse_map(text, tmp_path / "toy.yaml")))
        except FileError:
            refused += 1
    assert refused > 150
