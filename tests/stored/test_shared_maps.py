"""Maps that now share their rows, against what the first release made of them. Never regenerate these files."""

import json
import shutil
from pathlib import Path

import pytest

from roland_cli.library.shapes import fingerprint
from roland_cli.registry.catalog import find_device

UNSHARED = Path(__file__).parent / "1" / "unshared"
RELEASED = json.loads((UNSHARED / "maps.json").read_text(encoding="utf-8"))


def test_every_row_keeps_its_path_and_address():
    for block, rows in RELEASED["rows"].items():
        name, path, address = block.split()
        for row in rows.split():
            row_name, offset = row.split("@")
            (param,) = find_device(name).resolve(f"{path}.{row_name}")
            assert (param.path, param.address) == (f"{path}.{row_name}", int(address) + int(offset))


def test_every_kind_of_sound_keeps_its_fingerprint():
    for sound, digest in RELEASED["fingerprints"].items():
        name, path = sound.split()
        (item,) = (device := find_device(name)).resolve(path)
        image = {block: bytes((at * 7 + 3) % 128 for at in range(block.spec.sizes[0])) for block in item.blocks}
        assert fingerprint(device, item, image).hex().startswith(digest), sound


@pytest.mark.parametrize("name", ["mc808", "junods"])
def test_a_released_history_is_undone(sim, home, name):
    shutil.copytree(UNSHARED / "home", home)
    assert sim(f"get {name} part1.patch.tone1.cutoff").out == "33\n"
    sim(f"undo {name}")
    assert sim(f"get {name} part1.patch.tone1.cutoff").out == "127\n"
