"""The history's shelves, the remembered gaps, and a user's own map of format 1. Never regenerate these files."""

import json
import shutil
from pathlib import Path

from tests.transaction.rig import Rig

STORED = Path(__file__).parent


def test_shelves_and_gaps(home):
    shutil.copytree(STORED / "2" / "home", home)
    rig = Rig("sh32", deaf=0.3)
    before = rig.sound("user.chord.11-14")
    rig.unit.put("user.chord.11-14", [bytes([1] * 128)] * 4)
    assert [entry["number"] for entry in json.loads(rig("undo sh32 --list --json").out)] == [2, 1]
    undone = rig("undo sh32 1")
    assert rig.sound("user.chord.11-14") == before
    assert sum(message[5] == 0x12 for message in undone.sent) == 4  # the gap was known, so none was missed


def test_a_map_of_format_1_keeps_its_roles(sim, own_map):
    own_map("toy", (STORED / "maps" / "format1.yaml").read_text())
    changes = sim("randomize toy patch --amount 100 --seed 1 --json").json["changes"]
    assert [change["path"] for change in changes] == ["patch.cutoff"]
