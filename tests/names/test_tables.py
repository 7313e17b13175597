"""The shipped tables against the facts that they were made from, and against real dumps."""

import csv
import re

import pytest

from roland_cli.files.reading import load_file
from roland_cli.registry.catalog import find_device
from roland_cli.registry.names.names_file import names_of, names_of_map
from roland_cli.registry.names.views import views
from tests.support import ROOT

EFFECTS = {
    "rd300nx": {"mfx": "live_set.mfx", "chorus": "live_set.chorus", "reverb": "live_set.reverb"},
    "xv3080": {"mfx": "patch.mfx", "chorus": "patch.chorus", "reverb": "patch.reverb"},
    "junods": {"mfx": "performance.mfx1", "chorus": "performance.chorus", "reverb": "performance.reverb"},
    "mc909": {"mfx": "part_info.mfx2", "reverb": "part_info.reverb"},
    "jdxi": {name: f"program.{name}" for name in ("effect1", "effect2", "delay", "reverb")},
    "sh01": {name: f"patch.{name}" for name in ("distortion", "flanger", "delay", "reverb")},
    "jv1080": {"efx": "patch"},
    "brisa": {"tone": "tone", "setup": "setup"},
}


def facts(name):
    path = ROOT.parent / "shared" / "names" / name
    if not path.is_file():
        pytest.skip("the tables of names are not at ../shared")
    with open(path, encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    return [row | {"name": "DC"} if row.get("name") == "DC L" else row for row in rows]  # two other lists agree on that


def labels_by_raw(fact):
    """What the display column says outright: every label of a list, and both ends of a run."""
    low, high, (first, *rest) = int(fact["min"]), int(fact["max"]), fact["display"].split("|")
    labels = dict(zip(range(high - len(rest) + 1, high + 1), rest, strict=True))
    start, dots, end = first.partition("..")
    if not dots:
        assert len(rest) == high - low
        return labels | {low: first}
    return labels | {low: start, high - len(rest): end.split()[0]}


@pytest.mark.parametrize("name", EFFECTS)
def test_every_type_and_parameter_is_as_the_facts_have_it(name):
    device, zero, count = find_device(name), 0 if name == "jv1080" else 32768, 0
    effects = {key: names_of(device.block(path)).effects[0] for key, path in EFFECTS[name].items()}
    for fact in facts(f"{name}/effects.tsv"):
        effect = effects[fact["block"]]
        effect_type = effect.types[int(fact["type"] or 0)]
        assert effect_type.name == fact["type_name"]
        if not fact["slot"]:
            continue
        count += 1
        (parameter,) = [each for each in effect_type.parameters if each.row.name.endswith(f"parameter{fact['slot']}")]
        assert parameter.name.replace("_", "").startswith(re.sub(r"[^a-z0-9]", "", fact["name"].lower()))
        kind = parameter.kind
        if not fact["min"]:
            assert kind is parameter.row.kind
            continue
        more = (name, fact["type_name"], fact["name"]) == ("xv3080", "STEREO-EQ", "High Freq")  # real patches hold 2
        assert (kind.low - zero, kind.high - zero) == (int(fact["min"]), int(fact["max"]) + more)
        assert parameter.has_our_default == (not fact["default"])
        assert parameter.has_our_default or parameter.default == kind.encode(zero + int(fact["default"]))
        for raw, label in labels_by_raw(fact).items():
            assert kind.parse_raw(label) == zero + raw, (fact, label)
            assert not kind.show_raw(zero + raw).startswith("raw:")
    assert count == sum(len(each.parameters) for effect in effects.values() for each in effect.types.values())


def test_the_mc808_has_the_presumed_types():
    device = find_device("mc808")
    for fact in facts("mc808/effect_types_presumed.tsv"):
        effect = names_of(device.block("part_info." + fact["block"].replace("mfx", "mfx1"))).effects[0]
        assert effect.types[int(fact["type"])].name == fact["type_name"] and effect.doubt


@pytest.mark.parametrize("name", ["sh32", "rd300nx", "brisa", "jv1080", "xv3080", "junods", "jdxi", "mc909"])
def test_every_preset_is_at_its_bank_and_program(name):
    presets = names_of_map(find_device(name).root).presets
    for fact in facts(f"{name}/tones.tsv"):
        assert presets.at((int(fact["msb"]), int(fact["lsb"]), int(fact["program"]) - 1)).name == fact["name"].strip()


@pytest.mark.parametrize(
    ("name", "block", "field", "table", "numbers"),
    [
        ("jv1080", "patch.tone1", "wave", "jv1080/waves_int_a.tsv", lambda board, n: (0, 1, n - 1)),
        ("jv1080", "patch.tone1", "wave", "jv1080/waves_int_b.tsv", lambda board, n: (0, 2, n - 1)),
        ("jv1080", "patch.tone1", "wave", "jv1080/srjv80_waves.tsv", lambda board, n: (2, board, n - 1)),
        ("jv1080", "system", "sound", "jv1080/srjv80_patches.tsv", lambda board, n: (2, board, n - 1)),
        ("xv3080", "patch.tone1", "wave", "xv3080/waves.tsv", lambda board, n: (0, 1, n)),
        ("xv3080", "patch.tone1", "wave", "jv1080/srjv80_waves.tsv", lambda board, n: (1, board, n)),
        ("xv3080", "patch.tone1", "wave", "xv3080/srx_waves.tsv", lambda board, n: (2, board, n)),
        ("mc909", "part1.patch.tone1", "wave", "mc909/waves.tsv", lambda board, n: (0, 1, n)),
        ("jdxi", "part1.tone.partial1", "wave", "jdxi/waves_synth.tsv", lambda board, n: (7, n)),
        ("jdxi", "part4.rhythm.key36", "wmt2_wave", "jdxi/waves_drum.tsv", lambda board, n: (0, 1, n)),
    ],
)
def test_every_name_in_a_list_is_shown_and_taken_back(name, block, field, table, numbers):
    (kind,) = [each.kind for each in names_of(find_device(name).block(block)).choices if each.name == field]
    for fact in facts(table):
        value = kind.encode(numbers(int(fact.get("board", 0)), int(fact["number"])))
        shown = kind.show(value)
        assert shown.startswith(fact["name"].strip().replace("’", "'"))
        assert kind.parse(kind.quoted(value)) == value == kind.choices[shown]


@pytest.mark.parametrize(
    ("name", "file", "least_values", "least_waves"),
    [
        ("jv1080", "jv-1080/JV1080_AGSOUND1.SYX", 300, 100),
        ("jv1080", "jv-1080/Super_JV_Pad.syx", 5, 1),
        ("xv3080", "xv-3080/two_temporary_patches.syx", 30, 6),
        ("jdxi", "jd-xi/JDXi-SN-Atmo_Pad.syx", 0, 3),
        ("junods", "juno-ds/juno-ds_midi.log", 2000, 0),
        ("rd300nx", "rd-300nx/DEFAULT.RDS", 1000, 0),
        ("rd300nx", "rd-300nx/PRESET1.RDS", 1000, 0),
        ("rd300nx", "rd-300nx/SOM.RDS", 1000, 0),
    ],
)
def test_real_effects_are_in_range_and_real_waves_have_names(dumps, name, file, least_values, least_waves):
    device, path, values, waves = find_device(name), dumps / file, 0, 0
    if path.suffix == ".log":
        replies = re.findall(r" In .*\[(.*)\]", path.read_text())
        with open(path := "juno.syx", "wb") as output:
            output.write(bytes.fromhex("".join(replies)))
    for take in load_file(path, device).dump(device).takes:
        for block, data in take.items():
            assert all(effect.active(data) for effect in names_of(block).effects), block
            for view, value in views(block, {block: data}) if names_of(block) else ():
                if view.field.effect:
                    values += 1
                    assert view.field.parameter.fits(value), view.path
                elif view.name in ("wave", "wave_r") and (name == "jdxi" or value[0] == 0):
                    waves += 1
                    assert view.kind.name(value), view.path
    assert values >= least_values and waves >= least_waves
