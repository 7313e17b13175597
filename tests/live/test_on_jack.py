"""The installed commands through real ports: a DAW and a keyboard in this process, and simulators in others."""

import contextlib
import json
import re
import shlex
import signal
from pathlib import Path

import pytest

from roland_cli.midi.ports.system import RtSystem
from tests.cli.terminal import Screen, plain
from tests.midi.test_jack import ok
from tests.platforms.rigs import wait_for
from tests.support import ROLAND, dt1
from tests.test_docs import examples


def arrived():
    """What the simulator has been sent, by its own recording."""
    return [bytes.fromhex(each) for each in re.findall(r" out (.*)\n", Path("unit.txt").read_text())]


@pytest.fixture
def unit(jack):
    jack(ROLAND, "simulate", "sh32", "--din", "--record", "unit.txt")
    return jack


@pytest.mark.parametrize("ending", ["SIGINT", "SIGTERM", "SIGHUP"])
def test_a_daw_plays_and_automates_and_no_ending_leaves_a_note(unit, ending):
    bridge = unit(ROLAND, "bridge", "sh32", "cc74=cutoff", "--json", "--record", "ours.txt")
    assert "'roland sh32'" in bridge.first_line
    system = RtSystem("jack")
    played = [bytes([0x90, 30 + index // 2, 0 if index % 2 else 90]) for index in range(121)]
    with contextlib.closing(system.open(*system.ports().pair("roland sh32"))) as daw:
        for index, message in enumerate(played):
            daw.send(message)
            daw.send(bytes([0xB0, 74, index]))
            assert daw.receive(daw.now() + 0.002) is None
        wait_for(lambda: dt1("14 00 00 26", [120]) in arrived() and played[-1] in arrived())
        bridge.send_signal(getattr(signal, ending))
        output = bridge.stdout.read()
        assert bridge.wait(60) == 0, output
        assert not daw._source.end.poll(), "a reply of ours reached the DAW"
    wait_for(lambda: b"\x80\x5a\x40" in arrived())
    assert [each for each in arrived() if each[0] != 0xF0] == [*played, b"\x80\x5a\x40"]
    report = json.loads(output[output.index("{") :])
    assert (report["values"], report["verified"], report["passed"]) == ({"patch.cutoff_frequency": 120}, True, 122)
    assert " out 90 1E 5A" in Path("ours.txt").read_text()
    ok("undo", "sh32")
    assert ok("get", "sh32", "cutoff") == "100\n"


@pytest.mark.parametrize("words", [[], ["--sim"]])
def test_a_command_that_waits_names_the_bridge_and_never_goes_through_its_port(unit, words):
    bridge = unit(ROLAND, "bridge", "sh32", *(words or ["--port", "SH-32 simulator"]))
    waiting = unit(ROLAND, "get", "sh32", "level", *words)
    assert re.fullmatch(rf"Waiting for .* simulator: `roland bridge`, process {bridge.pid}.\n", waiting.first_line)
    bridge.send_signal(signal.SIGINT)
    assert waiting.stdout.read() == "100\n"


def test_the_examples_of_the_manual(unit):
    """The keyboard turns controller 74 a little further for each line that takes MIDI."""
    unit(ROLAND, "simulate", "rd300nx")
    lines = "".join(examples("docs/studio.md", "sh")).splitlines()
    system = RtSystem("jack")
    with contextlib.closing(system.offer("KeyStep")) as keyboard:
        for value, line in enumerate(lines, 1):
            words = shlex.split(line)[1:]
            if words[0] not in ("bridge", "panel"):
                ok(*words)
                continue
            with Screen(ROLAND, *words) as screen, contextlib.ExitStack() as stack:
                screen.read("Ctrl-C|verified")
                source = keyboard
                if "--thru" not in words:
                    source = stack.enter_context(contextlib.closing(system.open(*system.ports().pair("roland sh32"))))
                if words[0] == "panel":
                    screen.type("/cutoff\rl")
                    screen.read("Move the knob")
                    source.send(b"\xb0\x4a\x00")
                    screen.read("now turns")
                source.send(bytes([0xB0, 74, value]))
                wait_for(lambda value=value: dt1("14 00 00 26", [value]) in arrived())
                stack.close()
                screen.type("q" if words[0] == "panel" else "\x03")
                assert "Your changes are in patch, verified" in plain(screen.read()) and screen.process.wait() == 0
    assert sorted(path.name for path in Path("song").iterdir()) == ["rd300nx", "sh32"] and Path("song.mid").exists()
    assert ok("get", "sh32", "cutoff") == f"{lines.index('roland bridge sh32 cc74=cutoff') + 1}\n"
