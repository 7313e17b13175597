"""Bindings: how they are written, what they may turn, and how a controller's messages are read."""

import contextlib
import re
from pathlib import Path

import pytest

from roland_cli.files.formats.bindings import LearntBindings, parse_binding, read_bindings
from roland_cli.live.bound import look_up, value_at
from roland_cli.live.controllers import ControllerReader
from roland_cli.registry.catalog import find_device
from roland_cli.session import Session
from roland_cli.settings import Options
from tests.cli.test_completion import offers
from tests.live.studio import messages
from tests.support import ROOT, Notes


@pytest.mark.parametrize(
    ("device", "binding", "cause"),
    [
        ("sh32", "cutoff", "CONTROL=PATH"),
        ("sh32", "cc74=", "CONTROL=PATH"),
        ("sh32", "cc74=cutoff:20", "CONTROL=PATH"),
        ("sh32", "knob1=cutoff", "is no control"),
        ("sh32", "cc128=cutoff", "0 to 127"),
        ("sh32", "nrpn16384=cutoff", "0 to 16383"),
        ("sh32", "cc1@17=cutoff", "1 to 16"),
        ("sh32", "cc1=cutof", "Did you mean"),
        ("sh32", "cc1=cutoff:0..128", "0..127"),
        ("sh32", "cc1=filter_type:raw:99..LPF", "both ends"),
        ("sh32", "cc1=patch.osc1", "no single parameter"),
        ("sh32", "cc1=A11.level", "user.patch.A11 is a stored slot"),
        ("sh32", "cc1=user.patch.*.level", "stored slot"),
        ("mc808", "cc1=user.patch.3.level", "stored slot"),
        ("jv1080", "cc1=patch.name", "text"),
        ("mt32", "cc1=reset.all", "cannot be read back"),
    ],
)
def test_a_faulty_binding_is_refused_before_any_port_is_offered(sim, device, binding, cause):
    error = sim(f"bridge {device}", binding, status=2).err
    assert cause in error and binding in error


def test_all_the_faults_of_a_file_are_told_with_their_lines(sim):
    Path("knobs.txt").write_text("cc1=level\n\nfoo\ncc999=level\n")
    error = sim("bridge sh32 --bindings knobs.txt", status=2).err
    assert "knobs.txt, line 3" in error and "knobs.txt, line 4" in error and "line 1" not in error
    Path("knobs.txt").write_text("# roland-cli bindings, format 2\n")
    assert "newer roland" in sim("bridge sh32 --bindings knobs.txt", status=1).err


def test_a_sharp_is_no_comment():
    Path("knobs.txt").write_text("# split\r\n CC3 @ 2 = split_point : F#3 .. C#5  # the left knob\r\n")
    assert list(map(str, read_bindings("knobs.txt"))) == ["cc3@2=split_point:F#3..C#5"]


def test_learning_keeps_the_owners_own_lines():
    file = LearntBindings("sh32")
    first, second, third = (parse_binding(text, "") for text in ("cc1=level", "cc2=pan", "cc1=cutoff"))
    file.replace([], [first])
    file.path.write_text(file.path.read_text() + "# mine\ncc2 = pan  # left")
    file.replace([first], [third])
    assert file.path.read_text() == "# roland-cli bindings, format 1\n# mine\ncc2 = pan  # left\ncc1=cutoff\n"
    assert list(map(str, file.read())) == [str(second), str(third)]


def shown_at(device, binding, *positions):
    (bound,) = look_up(Session(find_device(device), Options(sim=True), Notes()), [parse_binding(binding, "")])
    kind = bound.targets[0].views[0].kind
    return [kind.show(value_at(kind, position / 127, bound.binding.ends)) for position in positions]


def test_the_controls_ends_give_the_ranges_ends():
    assert shown_at("sh32", "cc1=patch.cutoff", *range(128)) == list(map(str, range(128)))
    assert shown_at("sh32", "cc1=patch.cutoff:100..20", 0, 127) == ["100", "20"]
    assert shown_at("sh32", "cc1=patch.osc1.coarse_tune:-12..+12", 0, 64, 127) == ["-12", "0", "+12"]
    assert shown_at("sh32", "cc1=patch.filter_type:LPF..HPF", 0, 64, 127) == ["LPF", "BPF", "HPF"]
    assert shown_at("rd300nx", "cc1=live_set.upper1.model", 0, 127) == ["ConcertGrand", "Concert Mono"]
    assert shown_at("rd300nx", "cc1=system.compressor.low_band_ratio:1:2.0..1:INF", 0, 127) == ["1:2.0", "1:INF"]


def read(text, *wanted):
    moves = []
    reader = ControllerReader(lambda each: str(each) in wanted, lambda each, share: moves.append((str(each), share)))
    reader.wants_nrpns = any(each.startswith("nrpn") for each in wanted)
    return [kept for message in messages(text) for kept in reader.read(message)], moves


def test_bend_and_pressure_reach_both_ends():
    passed, moves = read("E0 00 00, E0 7F 7F, E1 00 00, D0 7F, A0 3C 7F", "bend@1", "pressure@1")
    assert passed == messages("E1 00 00, A0 3C 7F") and moves == [("bend@1", 0), ("bend@1", 1), ("pressure@1", 1)]


def test_an_nrpn_of_seven_or_fourteen_bits_reaches_the_top_and_none_of_it_passes():
    assert read("B0 63 01, B0 62 02, B0 06 7F", "nrpn130@1") == ([], [("nrpn130@1", 1)])
    passed, moves = read("B0 63 01, B0 62 02, B0 06 40, B0 26 00, B0 06 7F, B0 26 7F", "nrpn130@1")
    assert not passed and moves[1][1] == 8192 / 16383 and moves[-1][1] == 1


def test_other_nrpns_and_rpns_pass_whole():
    for text in (
        "B0 63 01, B0 62 03, B0 06 7F, B0 26 01",
        "B0 65 00, B0 64 00, B0 06 0C",
        "B1 63 01, B1 62 02, B1 06 05",
    ):
        assert read(text, "nrpn130@1") == (messages(text), [])
    passed, _ = read("B0 63 01, B0 62 02, B0 06 01, B0 62 03, B0 06 05, B0 65 00, B0 64 00, B0 06 0C", "nrpn130@1")
    assert passed == messages("B0 63 01, B0 62 03, B0 06 05, B0 65 00, B0 64 00, B0 06 0C")
    assert read("B0 63 01") == (messages("B0 63 01"), [])


def test_tab_completes_a_bindings_path():
    assert "cc74=patch.cutoff_frequency" in offers("bridge sh32 cc74=patch.cut")


def test_the_bindings_in_the_manual_all_lead_to_a_parameter():
    page = (ROOT / "docs" / "studio.md").read_text("utf-8")
    Path("knobs.txt").write_text(re.findall(r"(?s)```text\n(.*?)```", page)[0])
    in_table = [parse_binding(text, text) for text in re.findall(r"`((?:cc|nrpn|bend|pressure)[\d@]*=[^`]+)`", page)]
    assert len(in_table) == 8
    for binding in in_table + read_bindings("knobs.txt"):
        device = find_device("rd300nx" if "rotary" in binding.path else "sh32")
        with contextlib.closing(Session(device, Options(sim=True), Notes())) as session:
            assert look_up(session, [binding])[0].targets
