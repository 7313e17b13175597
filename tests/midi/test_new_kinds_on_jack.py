"""A GS module and an older drum module, through real ports."""

import contextlib
import json
from pathlib import Path

from roland_cli.midi.ports.system import RtSystem
from tests.midi.test_jack import ok
from tests.support import ROLAND, dt1, run


def test_a_gs_module_that_answers_is_found_verified_and_undone(jack):
    jack(ROLAND, "simulate", "gs", "--din", "--fresh")
    assert ok("identify").startswith("gs\t")
    assert ok("set", "gs", "part10.level", "32", "part10.pan", "L9").count("->") == 2
    ok("undo", "gs")
    assert ok("get", "gs", "part10.level") == "100\n"


def test_a_receiver_that_never_answers_takes_a_file_and_single_values(jack):
    reset = dt1("40 00 7F", [0], "42")
    Path("reset.syx").write_bytes(reset)
    with contextlib.closing(RtSystem("jack").offer("soft synth")) as port:
        assert "Nothing was verified" in run("send", "reset.syx", "--port", "soft synth").stderr
        ok("set", "gs", "part1.level", "1", "part1.velocity_depth", "0", "--port", "soft synth", "--send-only")
        heard = [port.receive(port.now() + 5) for _ in range(3)]
        assert "need --send-only" in run("get", "gs", "part1.level", "--port", "soft synth").stderr
    assert heard == [reset, dt1("40 11 19", [1], "42"), dt1("40 11 1A", [64], "42")]


def test_an_older_drum_module_is_told_by_its_identity(jack):
    jack(ROLAND, "simulate", "td17", "--fresh", "--firmware", "1")
    ok("select", "td17", "3")
    assert "user.kit.3.kick.instrument" in ok("set", "td17", "kick.instrument", "Birch K")
    ok("dump", "td17", "3", "-o", "kit.syx")
    (report,) = json.loads(ok("inspect", "kit.syx", "--json"))
    assert (report["messages"], report["firmware_before"]) == (104, "00 00 00 02")
