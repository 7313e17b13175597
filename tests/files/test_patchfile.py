import re
from pathlib import Path

import pytest
import yaml

from tests.support import dt1

HEAD = "format: 1\ndevice: sh32\n"
SYSTEM = [1, 0, 4, 0, 0, 64, 0x55, 15, 85, 0, 0, 0, 87, 0, 0, 9, 0, 0x66]


def test_names_in_order_with_reserved_and_out_of_range_bytes(roland):
    Path("in.syx").write_bytes(dt1("00 00 00 00", SYSTEM, device_id=0x11))
    roland("convert in.syx out.yaml")
    content = yaml.safe_load(Path("out.yaml").read_text())
    assert (content["format"], content["device"], content["device_id"]) == (1, "sh32", "11H")
    assert list(content["system"].items())[:4] == [
        ("sound_mode", "PATCH"),
        ("master_tune", 0.0),
        ("master_key_shift", 0),
        ("@00 06", "55"),
    ]
    assert content["system"]["clock"] == "raw:9"
    roland("convert out.yaml out.syx")
    assert Path("out.syx").read_bytes() == Path("in.syx").read_bytes()


def test_it_survives_another_yaml_tool(sim):
    sim("dump sh32 patch arpeggio -o first.yaml")
    Path("resaved.yaml").write_text(yaml.safe_dump(yaml.safe_load(Path("first.yaml").read_text())))
    assert sim("diff sh32 first.yaml resaved.yaml --exit-code").out == ""


def test_a_hand_written_file_changes_only_what_it_names(sim):
    sim("dump sh32 patch -o before.syx")
    Path("three.yaml").write_text(HEAD + "patch:\n  cutoff: 1\n  grid_type: 08_\n  osc2:\n    coarse_tune: -12\n")
    sim("restore sh32 three.yaml")
    assert [line.split(":")[0] for line in sim("diff sh32 before.syx").lines] == [
        "patch.grid_type",
        "patch.cutoff_frequency",
        "patch.osc2.coarse_tune",
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (HEAD + "patch:\n  cutof: 1\n  level: 300\n", r"line 4.*cutoff.*\n.*line 5.*0\.\.127"),
        (HEAD + "patch:\n  level: 1\n  level: 2\n", "line 5.*twice"),
        (HEAD + "patch:\n  cutoff: 1\n  cutoff_frequency: 2\n", "line 5.*another value"),
        (HEAD + "patch:\n\tlevel: 1\n", "line 4.*tabs"),
        (HEAD + "patch:\n  '@02 00': '00'\n", "past the end"),
        ("device: mc808\npart1.patch:\n  name:\n", "line 3.*missing"),
        ("```yaml\n" + HEAD + "```", "Take out"),
        ("format: 99\ndevice: sh32\n", "Upgrade"),
        ("format: 1\ndevice: mc808\npart1.patch.level: 1", "for the MC-808"),
        (HEAD + "patch: " + "[" * 10_000, "limit of 32|nesting depth"),
        (
            HEAD + "other_messages:\n- &a0 [x, x]\n" + "".join(f"- &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60)),
            "aliases",
        ),
    ],
    ids=range(11),
)
def test_faults_are_named(roland, text, cause):
    Path("bad.yaml").write_text(text)
    assert re.search(cause, roland("restore sh32 bad.yaml --sim", status=1).err)
