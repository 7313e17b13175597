"""The history's shelves, the remembered gaps, and a user's own map of format 1. Never regenerate these files."""

import hashlib
import json
import shutil
from pathlib import Path

from roland_cli.disk.storage import data_folder
from roland_cli.registry.catalog import find_device
from roland_cli.transaction.history import History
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


def test_a_unit_that_is_known_to_drop_requests_is_asked_one_at_a_time(home):
    shutil.copytree(STORED / "gaps" / "1", home)
    rig = Rig("sh32", busy="requests")
    rig("dump sh32 user.patch.A11-A14 -o out.syx")
    assert rig.port.wire.dropped == 0


def test_a_map_of_format_1_keeps_its_roles(sim, own_map):
    own_map("toy", (STORED / "maps" / "format1.yaml").read_text())
    changes = sim("randomize toy patch --amount 100 --seed 1 --json").json["changes"]
    assert [change["path"] for change in changes] == ["patch.cutoff"]


def test_histories_that_a_release_kept_under_two_siblings_names_are_one(home):
    """Each name counted from 1. Its own numbers stay, and the sibling's entry gets one that is free."""
    key = "port UM-ONE id 16"
    digest = hashlib.sha256(key.encode()).hexdigest()[:12]
    released = json.loads(min((STORED / "2" / "home").rglob("00*.json")).read_text())
    for name, time in [("xp30", "2026-01-01T10:00:00+00:00"), ("jv1080", "2026-01-01T11:00:00+00:00")]:
        folder = data_folder() / "history" / name / f"port-{digest}"
        folder.mkdir(parents=True)
        (folder / "000001.json").write_text(json.dumps(released | {"time": time, "unit": key}))
    for name, own_place in [("xp30", 0), ("jv1080", 1)]:
        listed = History(find_device(name), key).listing()
        assert [entry.path.parent.parent.name for entry in listed] == ["xp30", "jv1080"]
        assert listed[own_place].number == 1 and listed[1 - own_place].number != 1
