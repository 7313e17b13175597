import re

import pytest


def values(sim, path, device="sh32"):
    return {key[len(path) + 1 :]: value for key, value in sim(f"get {device} {path} --json").json.items()}


@pytest.mark.parametrize(
    ("device", "path"), [("sh32", "performance"), ("mc808", "part1.patch"), ("rd300nx", "live_set")]
)
def test_randomize_is_seeded_and_leaves_names_channels_and_levels(sim, device, path):
    before = values(sim, path, device)
    assert sim(f"randomize {device} {path} --amount 0").out == ""
    sim(f"randomize {device} {path} --amount 100 --seed 7")
    after = values(sim, path, device)
    changed = [name for name in before if before[name] != after[name]]
    assert len(changed) > 10 and not any(
        re.search(r"name|channel|(^|\.)level$|volume|program|mute", name) for name in changed
    )
    sim(f"undo {device}")
    sim(f"randomize {device} {path} --amount 100 --seed 7")
    assert values(sim, path, device) == after


@pytest.mark.parametrize(
    ("amount", "cutoff", "kind"), [(0, 20, "LPF"), (25, 40, "LPF"), (50, 60, "HPF"), (100, 100, "HPF")]
)
def test_morph_blends_numbers_and_picks_labels(sim, amount, cutoff, kind):
    sim("set sh32 user.patch.A11.cutoff 20 user.patch.A12.filter_type HPF user.patch.A12.osc1.saw_wave_number 10")
    sim("set sh32 patch.level 9")
    sim(f"morph sh32 user.patch.A11 user.patch.A12 --amount {amount} --to patch")
    got = values(sim, "patch")
    assert (got["cutoff_frequency"], got["filter_type"], got["level"]) == (cutoff, kind, 9)
    assert got["osc1.saw_wave_number"] == (10 if kind == "HPF" else 0)


def test_the_parameters_of_two_effect_types_are_not_blended(sim):
    sim("set sh32 user.patch.A12.ins_fx.type raw:3 user.patch.A12.ins_fx.color 100")
    sim("morph sh32 user.patch.A11 user.patch.A12 --amount 60 --to patch")
    assert values(sim, "patch")["ins_fx.color"] == 100


@pytest.mark.parametrize(
    "words", ["randomize sh32 patch --amount 101", "morph sh32 patch chord --to patch", "randomize sh32 user.patch.A11"]
)
def test_refusals(sim, words):
    assert sim(words, status=2).out == ""
