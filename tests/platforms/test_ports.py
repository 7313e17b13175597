"""The main jobs, and what can go wrong with a port, on whichever rig pytest was given."""

import _thread
import contextlib
import os
import re
import signal
import subprocess
import threading
import time
from pathlib import Path

import pytest

import roland_cli
from roland_cli.midi.discovery.connect import Connector
from roland_cli.midi.ports.system import RtSystem
from roland_cli.registry.catalog import find_device
from roland_cli.reporter import Reporter
from roland_cli.settings import Options
from tests.cli.test_completion import offers
from tests.platforms.rigs import wait_for
from tests.support import dt1, split

either_library, only_on = pytest.mark.either_library, pytest.mark.only_on
BPF = dt1("14 00 00 24", [2])
STORED = "user.patch.A11.level"


def foreign(size, fill=1):
    return bytes([0xF0, 0x7D, *((index * fill) % 128 for index in range(size - 3)), 0xF7])


def keys(port):
    instrument = Connector(RtSystem(None), find_device("sh32"), Options(port, port), Reporter()).connect()
    instrument.close()
    return instrument.key, instrument.former_keys


def test_the_main_jobs(rig, roland):
    (unit,) = roland("identify sh32 --json").json
    assert (unit["device"], unit["device_id"], unit["out"]) == ("sh32", 17, rig.name(0))
    roland("dump sh32 patch user.patch.A11 -o backup.syx")
    assert len(split(Path("backup.syx").read_bytes())) == 10
    assert roland("set sh32 patch.filter_type BPF").out == "patch.filter_type: LPF -> BPF\n"
    assert BPF in rig.cables[0].received and roland("get sh32 patch.filter_type").out == "BPF\n"
    roland("restore sh32 backup.syx --yes")
    assert roland("get sh32 patch.filter_type").out == "LPF\n"
    roland("undo sh32")
    assert roland("get sh32 patch.filter_type").out == "BPF\n"


@only_on("alsa", "windows")
def test_in_a_process_of_its_own_it_ends_without_noise(rig, library):
    result = subprocess.run([*library, "get", "sh32", "patch.level", "--port", "UM-ONE"], capture_output=True)
    assert (result.returncode, result.stdout.strip(), result.stderr) == (0, b"100", b"")


def test_each_name_of_twins_reaches_its_own_unit_and_their_common_name_neither(rig, roland):
    rig.plug(1)
    for number in (0, 1):
        roland(f"set sh32 patch.level {number + 1} --port", rig.name(number))
        assert [m for m in rig.cables[number].received if m[5] == 0x12] == [dt1("14 00 00 00", [number + 1])]
    listed = roland("ports --json").json
    for side in ("inputs", "outputs"):
        names = [name for name in listed[side] if "UM-ONE" in name]
        assert sorted(roland("get sh32 patch.level --port", name).out for name in names) == ["1\n", "2\n"]
    assert "several" in roland("set sh32 patch.level 3 --port UM-ONE", status=2).err
    assert "Several units" in roland("set sh32 patch.level 3", status=2).err


@either_library
def test_twins_have_a_history_each(rig, roland):
    rig.plug(1)
    first, second = rig.name(0), rig.name(1)
    roland(f"set sh32 {STORED} 7 --yes --port", second)
    roland(f"set sh32 {STORED} 50 --yes --port", first)
    roland(f"set sh32 {STORED} 50 --yes --port", second)
    roland("undo sh32 --port", first)
    assert [roland(f"get sh32 {STORED} --port", port).out for port in (first, second)] == ["100\n", "50\n"]


@either_library
def test_the_history_that_twins_shared_is_found_but_not_trusted(rig, roland, home):
    roland(f"set sh32 {STORED} 50 --yes --port UM-ONE")
    (home / "interfaces.json").unlink()  # the first release had the same key, and no such file
    rig.plug(1)
    rig.cables[1].unit.receive(dt1("30 00 00 00", [7]))
    assert roland(f"get sh32 {STORED} --port", rig.name(1)).out == "7\n"
    assert "--yes" in roland("undo sh32 --port", rig.name(1), status=2).err
    roland("undo sh32 --port", rig.name(0))
    assert [roland(f"get sh32 {STORED} --port", rig.name(number)).out for number in (0, 1)] == ["100\n", "7\n"]


@either_library
@only_on("alsa")
def test_twins_keep_their_keys_when_their_numbers_change_places(rig):
    alone = keys(rig.name(0))[0]
    rig.plug(1)
    names = [rig.name(0), rig.name(1)]
    before = [keys(name)[0] for name in names]
    rig.unplug(0)
    rig.unplug(1)
    rig.plug(1)
    assert keys(rig.name(1))[0] == before[1]
    rig.plug(0)
    assert [rig.name(1), rig.name(0)] == names and [keys(rig.name(number))[0] for number in (0, 1)] == before
    assert alone == before[0] == "port UM-ONE:UM-ONE MIDI 1 0, device ID 17" != before[1]


@either_library
@only_on("windows")
def test_undo_and_the_remembered_port_survive_another_socket(rig, roland):
    roland("set sh32 patch.level 9")
    rig.unplug(0)
    rig.plug(1, "Other")
    rig.plug(0, "2- UM-ONE")
    roland("undo sh32")
    assert roland("get sh32 patch.level").out == "100\n" and rig.cables[1].received == []


@only_on("macos", "windows")
def test_a_whole_name_beats_a_longer_one_and_accents_survive(rig, roland):
    rig.unplug(0)
    rig.plug(1, "Flügel DAW CTRL")
    rig.plug(0, "Flügel")
    assert roland("ports --json").json["inputs"][0].startswith("Flügel DAW CTRL")
    assert offers("get sh32 --port Fl") == ["Flügel DAW CTRL", "Flügel"]
    roland("set sh32 patch.filter_type BPF --port flügel")
    assert BPF in rig.cables[0].received and rig.cables[1].received == []


@only_on("alsa")
def test_the_simulator_is_offered_and_answers_by_each_of_its_names(rig, library, roland):
    with subprocess.Popen([*library, "simulate", "sh32", "--fresh"], stdout=subprocess.PIPE) as simulator:
        try:
            simulator.stdout.readline()
            assert offers("get sh32 --port SH") == ["SH-32 simulator"]
            listed = roland("ports --json").json
            names = [name for name in listed["inputs"] + listed["outputs"] if "simulator" in name]
            for name in ["SH-32 simulator", *names]:
                assert roland("get sh32 patch.level --port", name).out == "100\n"
            assert len(names) == 2 and rig.cables[0].received == []
        finally:
            simulator.terminate()
    assert simulator.returncode == 0


@only_on("macos", "windows")
def test_the_loop_test_finds_the_only_interface(rig, roland):
    rig.cables[0].answer = lambda message: [message]
    assert "came back whole" in roland("ports --test").err


@pytest.mark.parametrize("comes_back", [False, pytest.param(True, marks=only_on("alsa"))])
def test_unplugging_during_a_one_way_write_is_a_failure(rig, roland, comes_back):
    def pull():
        wait_for(lambda: rig.cables[0].received)
        rig.unplug(0)
        if comes_back:
            rig.plug(0)

    (thread := threading.Thread(target=pull)).start()
    result = roland("set sh32 user.patch.*.level 1 --send-only --yes --gap 100 --port UM-ONE", status=1)
    thread.join()
    assert "plugged" in result.err and result.out == "" and len(rig.cables[0].received) < 128


def test_unplugging_under_the_last_message_is_a_failure_too(rig, roland):
    Path("one.syx").write_bytes(foreign(10))
    (thread := threading.Thread(target=lambda: wait_for(lambda: rig.cables[0].received) and rig.unplug(0))).start()
    result = roland("send one.syx --gap 2000 --port UM-ONE", status=1)
    thread.join()
    assert "unplugged" in result.err and result.out == ""


def test_monitor_captures(rig, roland, once_listening):
    once_listening(lambda: rig.cables[0].say(BPF + foreign(1500)))
    assert "filter_type = BPF" in roland("monitor sh32 --port UM-ONE -o caught.syx --idle 1").out
    assert Path("caught.syx").read_bytes() == BPF + foreign(1500)


@only_on("macos")
def test_ctrl_c_while_monitor_is_behind_drops_nothing(rig, roland, once_listening, monkeypatch):
    messages, first = [foreign(10, fill) for fill in range(5)], iter([True])

    def interrupted_once(*_, **__):
        if next(first, False):
            wait_for(lambda: said)
            signal.raise_signal(signal.SIGINT)
        return []

    said = []
    monkeypatch.setattr("roland_cli.midi.describe.Describer.lines", interrupted_once)
    once_listening(lambda: said.extend([rig.cables[0].say(message) for message in messages]))
    roland("monitor -o caught.syx")
    assert split(Path("caught.syx").read_bytes()) == messages


def test_monitor_tells_of_unplugging_and_keeps_what_came(rig, roland, once_listening):
    partial = Path("caught.syx.partial")

    def dump_and_pull():
        rig.cables[0].say(BPF)
        wait_for(partial.exists)
        rig.unplug(0)

    once_listening(dump_and_pull)
    error = roland("monitor sh32 -o caught.syx --idle 30", status=1).err
    assert "unplugged" in error and "caught.syx.partial" in error
    assert partial.read_bytes() == BPF and not Path("caught.syx").exists()


@only_on("alsa")
@pytest.mark.parametrize(("count", "fits"), [(320, True), (3000, False)])
def test_a_burst_while_monitor_is_held_up_is_saved_whole_or_is_a_failure(rig, library, count, fits):
    messages = [foreign(40, fill) for fill in range(count)]
    words = [*library, "monitor", "--port", "VirMIDI 0-0", "-o", "burst.syx", "--idle", "1"]
    with subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as monitor:
        assert "Listening" in monitor.stderr.readline()
        with Path("/dev/snd/midiC0D0").open("wb", buffering=0) as wire:
            monitor.send_signal(signal.SIGSTOP)
            os.waitpid(monitor.pid, os.WUNTRACED)
            for message in messages[:-1]:
                wire.write(message)
            time.sleep(0.1)
            monitor.send_signal(signal.SIGCONT)
            time.sleep(0.3)
            wire.write(messages[-1])
            error = monitor.communicate(timeout=60)[1]
    if fits:
        assert monitor.returncode == 0 and split(Path("burst.syx").read_bytes()) == messages
    else:
        assert monitor.returncode == 1 and "were lost" in error and not Path("burst.syx").exists()


@only_on("macos")
def test_a_loss_that_the_library_only_prints_is_a_failure(rig, roland, once_listening):
    once_listening(lambda: os.write(2, b"\nMidiInCore: message queue limit reached!!\n\n") and rig.cables[0].say(BPF))
    assert "were lost" in roland("monitor -o caught.syx --idle 0.1", status=1).err and not Path("caught.syx").exists()


def test_a_long_message_arrives_whole(rig, roland):
    Path("long.syx").write_bytes(foreign(5000) + foreign(10))
    roland("send long.syx --port UM-ONE")
    wait_for(lambda: len(rig.cables[0].received) == 2)
    assert rig.cables[0].received == [foreign(5000), foreign(10)]


def test_an_input_that_another_program_holds_is_not_blamed_on_the_cable(rig, roland):
    with rig.input_held(0):
        for line in ("get sh32 patch.level", "get sh32 patch --port UM-ONE", "identify sh32", "monitor --port UM-ONE"):
            error = roland(line, status=1).err
            assert "UM-ONE" in error and "Another program" in error and "cable" not in error


@only_on("windows")
def test_searches_that_run_at_once_take_turns(rig, library):
    words = [*library, "set", "sh32", "patch.level", "-=1"]
    started = [subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) for _ in range(3)]
    results = [process.communicate() for process in started]
    assert sorted(out.split()[-1] for out, _ in results if out) == ["97", "98", "99"], results


def test_ctrl_c_lets_the_reply_finish(rig, roland, monkeypatch):
    """python-rtmidi would hang on Windows."""
    cable, events = rig.cables[0], []

    def interrupted_halfway(request):
        cable.answer = lambda _: []
        (reply,) = cable.unit.receive(request)
        cable.say(reply[:9])
        time.sleep(0.01)
        _thread.interrupt_main()
        time.sleep(0.04)
        events.append("the reply ends")
        return [reply[9:]]

    cable.answer = interrupted_halfway
    monkeypatch.setattr("roland_cli.midi.ports.link._REPLY_SILENCE", 0.6)  # a busy machine may hold up our instrument
    roland("get sh32 patch.level --device-id 17 --port UM-ONE", status=130)
    assert events == ["the reply ends"]


@only_on("windows")
def test_it_ends_though_a_sysex_never_does(rig, library):
    """Each 1,024 bytes show that the instrument is still in the middle of it."""
    words = [*library, "get", "sh32", "patch.level", "--device-id", "17", "--port", "UM-ONE"]
    rig.cables[0].answer = lambda request: [*rig.cables[0].unit.receive(request), b"\xf0\x7d"]
    with subprocess.Popen(words, stdout=subprocess.PIPE) as process:
        try:
            wait_for(lambda: (rig.cables[0].received and rig.cables[0].say(bytes(999))) or process.poll() is not None)
        finally:
            process.kill()
        assert process.stdout.read().strip() == b"100" and process.returncode == 0


@only_on("alsa")
def test_a_forbidden_sequencer_names_the_audio_group(rig, roland, monkeypatch):
    monkeypatch.setenv("ROLAND_HOME", "/nonexistent")  # only root may look into the test's own folder
    roland("ports")  # loads all that is needed, while it may still be read
    os.setresuid(65534, 65534, 0)
    try:
        error = roland("ports", status=1).err
    finally:
        os.setresuid(0, 0, 0)
    assert "audio group" in error and error.count("\n") == 1


@either_library
@only_on("windows")
def test_simulate_says_what_to_do_without_virtual_ports(rig, roland):
    assert "--sim" in roland("simulate sh32", status=1).err


@either_library
@only_on("macos")
def test_a_port_without_a_name(rig, roland):
    rig.unplug(0)
    rig.plug(0, None)
    (name,) = roland("ports --json").json["outputs"]
    assert roland("get sh32 patch.level --port", name).out == "100\n"


def test_a_bridge_between_two_interfaces(rig, roland):
    """A keyboard is on the second interface. One key is still down at the end."""
    rig.plug(1)
    unit, keyboard = rig.cables
    keyboard.answer = lambda _: []
    ports = RtSystem(None).ports()
    with roland_cli.open_instrument("sh32", port=rig.name(0)) as synth:
        with synth.bridge("cc74=patch.cutoff", thru=ports.partner(rig.name(1), "input")):
            for message in ("90 3C 64", "F8", "B0 4A 21", "E0 00 50", "80 3C 00", "90 40 64"):
                keyboard.say(bytes.fromhex(message))
            wait_for(lambda: dt1("14 00 00 26", [0x21]) in unit.received and b"\x90\x40\x64" in unit.heard)
        assert synth.get("patch.cutoff") == 0x21
    played = re.sub(b"\xf0[^\xf7]*\xf7", b"", unit.heard.replace(b"\xf8", b""))
    assert played.hex(" ").upper() == "90 3C 64 E0 00 50 80 3C 00 90 40 64 E0 00 40 80 40 40" and b"\xf8" in unit.heard
    roland("undo sh32 --port", rig.name(0))
    assert roland("get sh32 patch.cutoff --port", rig.name(0)).out == "100\n"


@only_on("alsa")
def test_a_bridge_with_a_virtual_port_outlasts_the_instruments_cable(rig, roland, library):
    unit = rig.cables[0]
    words = [*library, "bridge", "sh32", "cc74=patch.cutoff"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as bridge:
        try:
            assert "'roland sh32'" in bridge.stdout.readline()
            system = RtSystem(None)
            with contextlib.closing(system.open(*system.ports().pair("roland sh32"))) as daw:
                daw.send(b"\x90\x3c\x64")
                wait_for(lambda: b"\x90\x3c\x64" in unit.heard)
                unit.say(b"\x91\x30\x40")
                assert daw.receive(daw.now() + 60) == b"\x91\x30\x40"
                rig.unplug(0)
                assert any("Waiting for it" in line for line in bridge.stderr)
                daw.send(b"\xb0\x4a\x21")
                rig.plug(0)
                wait_for(lambda: dt1("14 00 00 26", [0x21]) in unit.received)
                assert b"\x80\x3c\x40" in unit.heard
                bridge.send_signal(signal.SIGINT)
                assert daw.receive(daw.now() + 60) == b"\x81\x30\x40"  # and no reply before it
            assert bridge.wait(60) == 0 and "Your changes are in patch, verified" in bridge.stdout.read()
        finally:
            bridge.kill()


@only_on("windows")
@either_library
def test_without_virtual_ports_a_bridge_says_what_to_use(rig, roland):
    assert "loopMIDI" in roland("bridge sh32 cc74=patch.cutoff", status=2).err
