"""What a write may disturb, as a table."""

import pytest

from roland_cli.memory.image import set_value
from roland_cli.registry.catalog import find_device
from roland_cli.transaction.risk import assess

TOY = """format: 1
name: Toy
model_id: 77
memory:
  early: 00 00 00 00 | sound
  setup: 01 00 00 00 | setup
  patch: 02 00 00 00 | sound
blocks:
  setup: {size: 00 02, rows: {00 00: volume | 0-127, 00 01: patch_number | 0-127}}
  sound: {size: 00 01, rows: {00 00: level | 0-127}}
"""


@pytest.mark.parametrize(
    ("name", "path", "raw", "saved"),
    [
        ("sh32", "patch.level", 1, ""),
        ("sh32", "patch.ins_fx.type", 3, "patch"),
        ("sh32", "patch.ins_fx.type", 0, ""),
        ("sh32", "user.patch.A11.ins_fx.type", 3, "user.patch.A11"),
        ("sh32", "patch.chord_form", 3, "patch chord"),
        ("sh32", "system.patch_program_number", 0, ""),
        ("sh32", "system.patch_program_number", 3, "system patch rhythm arpeggio chord"),
        ("sh32", "performance.part2.patch_program_number", 3, "performance part2.patch"),
        ("sh32", "user.performance.11.part2.patch_program_number", 3, ""),
        ("jv1080", "system.master_tune", 3, ""),
        ("jv1080", "performance.part10.patch_number", 1, "performance part10.rhythm"),
        ("rd300nx", "live_set.tone2.program_change", 3, "live_set"),
        ("rd300nx", "live_set.external_layer1.program_change", 3, ""),
        ("jdxi", "setup.program_number", 3, "setup program part1.tone part2.tone part3.tone part4.rhythm"),
        ("toy", "setup.volume", 3, ""),
        ("toy", "setup.patch_number", 3, "setup patch"),
    ],
)
def test_what_is_saved_whole(own_map, name, path, raw, saved):
    own_map("toy", TOY)
    device, wanted = find_device(name), {}
    param = device.root.find(path)
    set_value(wanted, param, param.kind.encode(raw))
    risk = assess(device, wanted, {param.block: param.block.spec.initial})
    assert [item.path for item in risk.saved_whole] == saved.split()


@pytest.mark.parametrize(("verbatim", "saved"), [(False, []), (True, ["patch"])])
def test_a_type_that_is_right_already_resets_its_effect_only_if_it_is_sent_all_the_same(verbatim, saved):
    device, wanted = find_device("sh32"), {}
    param = device.root.find("patch.ins_fx.type")
    set_value(wanted, param, param.kind.encode(0))
    risk = assess(device, wanted, {param.block: param.block.spec.initial}, verbatim=verbatim)
    assert [item.path for item in risk.reshaped] == saved
