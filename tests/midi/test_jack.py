"""The installed command, through real python-rtmidi ports, against `roland simulate` in another process."""

import importlib.util
import json
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tests.support import ROLAND, dt1, run, split

LOOP = """
import contextlib, signal, sys
from roland_cli.midi.ports.system import RtSystem
signal.signal(signal.SIGTERM, lambda *_: sys.exit())
with contextlib.closing(RtSystem("jack").offer("Loop")) as port:
    print("ready", flush=True)
    while True:
        if piece := port.receive(port.now() + 1):
            port.send(piece)
"""


def ok(*words):
    result = run(*words)
    assert result.returncode == 0, result.stderr
    return result.stdout


def wait_for(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def test_the_five_jobs(jack):
    jack(sys.executable, "-c", LOOP)
    jack(ROLAND, "simulate", "sh32", "--device-id", "19")
    (unit,) = json.loads(ok("identify", "--json"))
    assert (unit["device"], unit["device_id"]) == ("sh32", 19) and "SH-32" in unit["in"] and "SH-32" in unit["out"]
    ok("dump", "sh32", "patch", "user.patch.A11", "-o", "backup.syx")
    assert ok("set", "sh32", "patch.filter_type", "BPF") == "patch.filter_type: LPF -> BPF\n"
    assert ok("get", "sh32", "patch.filter_type") == "BPF\n"
    ok("restore", "sh32", "backup.syx", "--yes")
    assert ok("get", "sh32", "patch.filter_type") == "LPF\n"
    assert "ok" in ok("ports", "--test", "--port", "loop")


def test_the_doctor_and_a_recording_at_both_ends(jack):
    jack(ROLAND, "simulate", "sh32", "--din", "--record", "unit.txt")
    checks = json.loads(run("doctor", "--json", "--record", "ours.txt").stdout)["checks"]
    timed = {"reply time", "overlap"}  # a busy machine may fail these
    assert {check["name"] for check in checks if check["ok"]} >= {"ports", "identity", "blocks", "values", "damage"}
    assert {check["name"] for check in checks if not check["ok"]} <= timed, checks
    request = " out F0 41 10 00 4A 11 14 00 00 00 00 00 00 4F 1D F7"
    assert request in Path("ours.txt").read_text() and request in Path("unit.txt").read_text()


def test_long_blocks_and_a_one_way_cable(jack):
    jack(ROLAND, "simulate", "rd300nx", "--din")
    data = [0] * 11 + [0, 2, 1, 5] * 128
    Path("piano.syx").write_bytes(dt1("10 02 00 00", data, "00 00 51"))
    ok("restore", "rd300nx", "piano.syx", "--port", "RD", "--send-only")
    ok("dump", "rd300nx", "live_set.piano1", "-o", "back.syx")
    assert [list(message[11:-2]) for message in split(Path("back.syx").read_bytes())] == [
        data[:255],
        data[255:511],
        data[511:],
    ]


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_a_dump_that_is_stopped_resumes(jack, stop):
    jack(ROLAND, "simulate", "sh32", "--din")
    words, partial = ["dump", "sh32", "user.patch.A11-A38", "-o", "bank.syx", "--yes"], Path("bank.syx.partial")
    Path("bank.syx").write_text("the old backup")
    process = subprocess.Popen([ROLAND, *words], stderr=subprocess.DEVNULL)
    wait_for(lambda: partial.exists() and partial.stat().st_size > 1200)
    process.send_signal(stop)
    assert process.wait() == {signal.SIGINT: 130, signal.SIGKILL: -9}[stop]
    assert Path("bank.syx").read_text() == "the old backup"
    resumed = run(*words, "--resume", "--verbose")
    assert "request user.patch.A11.osc1" not in resumed.stderr and "request user.patch.A38.osc1" in resumed.stderr
    assert len(split(Path("bank.syx").read_bytes())) == 24 * 5 and not partial.exists()


def test_two_processes_take_turns(jack):
    jack(ROLAND, "simulate", "sh32", "--din")
    words = [ROLAND, "set", "sh32", "user.patch.A11-A18.level", "-=1", "--port", "SH-32"]
    assert [process.wait() for process in [subprocess.Popen(words, stdout=subprocess.DEVNULL) for _ in range(3)]] == [
        0
    ] * 3
    assert set(json.loads(ok("get", "sh32", "user.patch.A11-A18.level", "--json")).values()) == {97}


def test_monitor_captures_what_arrives(jack):
    jack(sys.executable, "-c", LOOP)
    monitor = jack(ROLAND, "monitor", "sh32", "--port", "Loop", "-o", "caught.syx")
    Path("foreign.syx").write_bytes(sent := dt1("14 00 00 24", [2]) + dt1("01 02 03", [4], "2B"))
    assert "Nothing was verified" in run("send", "foreign.syx", "--port", "Loop").stderr
    assert monitor.stdout.readline() == "patch.filter_type = BPF\n" and "2B" in monitor.stdout.readline()
    monitor.send_signal(signal.SIGINT)
    assert monitor.wait() == 0 and Path("caught.syx").read_bytes() == sent
    result = run("set", "sh32", "patch.level", "1", "--port", "Loop")
    assert result.returncode == 1 and "our own messages" in result.stderr


def test_without_a_midi_system_there_is_advice_and_no_noise(monkeypatch):
    monkeypatch.setenv("JACK_DEFAULT_SERVER", "roland-no-such-server")
    result = run("get", "sh32", "patch.level", "--api", "jack")
    assert result.returncode == 1 and "--sim" in result.stderr and result.stderr.count("\n") == 1


CLOSING = """
import sys
sys.modules[sys.argv[1]] = None
from roland_cli.midi.ports.system import RtSystem
for turn in range(12):
    system = RtSystem("jack")
    port = system.open(*system.ports().pair("Loop"))
    for _ in range(50):
        port.send(bytes([0xF0, 0x7D, *[turn] * 100, 0xF7]))
    assert turn % 2 or port.receive(port.now() + 10)
    port.close()
    port.close()
"""


@pytest.mark.parametrize(("library", "hidden"), [("rtmidi", "supriya_midi"), ("supriya_midi", "rtmidi")])
def test_closing_in_the_midst_of_traffic(jack, library, hidden):
    if not importlib.util.find_spec(library):
        pytest.skip(f"{library} has no wheel for this Python")
    jack(sys.executable, "-c", LOOP)
    result = subprocess.run([sys.executable, "-c", CLOSING, hidden], capture_output=True, text=True, timeout=100)
    assert result.returncode == 0, result.stderr
