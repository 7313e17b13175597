"""A user's map that is like a shipped one keeps working, whatever lines the shipped one gains."""

import pytest

from tests.support import dt1, hex_lines

HEADER = "format: 2\nname: Mine\nlike: {}\n"
OTHER_MODES = """blocks:
  system_common:
    rows:
      00 00: sound_mode | 0-1 = MULTI, SINGLE | default SINGLE
  performance_part:
    rows:
      00 01: absent
"""


def test_other_labels_for_the_modes_and_no_receive_switch(sim, own_map):
    own_map("mine", HEADER.format("sh32") + OTHER_MODES)
    sim("map check mine")
    sim("set mine performance.part2.receive_channel 7")
    assert sim("control mine volume 4 --part 2 --json").json["messages"] == ["B6 07 04"]
    assert sim("select mine A12").out == "Selected user.patch.A12 on channel 1.\n"
    assert sim("store mine A13 --yes").out == "Stored patch in user.patch.A13.\n"


def test_fewer_parts(sim, own_map):
    layouts = "layouts:\n  performance:\n    part{1..16}: 00 20 00 | performance_part | every 01 00\n"
    own_map("mine", HEADER.format("xv5080") + layouts + "selectors: []\n")
    sim("map check mine")
    assert sim("get mine performance.part2.receive_channel").out == "2\n"


def test_no_channel_for_the_parts(sim, own_map):
    own_map("mine", HEADER.format("jdxa") + "blocks:\n  program_part:\n    rows:\n      00 00: absent\n")
    sim("map check mine")
    assert sim("play mine C4 --seconds 0.01").out == "Played C4 on channel 16.\n"


def test_memory_where_the_shipped_map_ignores_data(sim, own_map):
    own_map("mine", HEADER.format("mt32") + "memory:\n  user.extra.{1..4}: 06 00 00 | patch | every 01 00\n")
    sim("map check mine")
    assert sim("set mine user.extra.2.timbre_number raw:5 --dry-run").lines == hex_lines(dt1("06 01 01", [5], "16"))
    sim("dump mine user.extra.2 -o extra.syx")
    assert sim("get mine user.extra.2.timbre_group --file extra.syx").out


@pytest.mark.parametrize("line", ["when: system.sound_mode=SOLO", "switch: system.no_such_row"])
def test_a_fault_in_the_users_own_line_is_told_with_its_place(sim, own_map, line):
    path = own_map("mine", HEADER.format("sh32") + f"selectors:\n  - loads: patch\n    channel: 1\n    {line}\n")
    assert f"{path}, line 7: " in sim("play mine C4", status=1).err
    assert f"{path}, line 7: " in sim("map check mine", status=1).out
