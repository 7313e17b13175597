"""`--record`, and each recording in tests/recordings as a test: see the README there."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import roland_cli
from roland_cli.registry.catalog import find_device
from roland_cli.sim.unit import SimulatedUnit
from roland_cli.sim.wire import Wire
from tests.midi.cable import Cable
from tests.midi.replay import Replay, read_events
from tests.support import ROOT, dt1, hex_lines, rq1, split

FOLDER = ROOT / "tests" / "recordings"


def replay(roland, monkeypatch, text):
    """Run each command of a recording against its own traffic, and see that it ends as the recording says."""
    runs = re.findall(r"(?ms)^# command: roland (.*?)$(.*?)^# exit status: (\d+)", text)
    assert runs, "a recording needs its '# command:' and '# exit status:' lines"
    results = []
    for command, traffic, status in runs:
        recorded = read_events(traffic)
        cable = Cable(monkeypatch, Replay(recorded))
        words = re.sub(r"--(port|in|out|api)[ =]('[^']*'|\S+)|--sim", "", command)
        if not any(event.data[1:2] == b"\x7e" for event in recorded):  # the unit was not searched for
            replies = [event.data for event in recorded if not event.is_outgoing and event.data[:2] == b"\xf0\x41"]
            words += f" --port {cable.name}" + (f" --device-id {replies[0][2] + 1}" if replies else "")
        results.append(roland(words, status=int(status)))
    return results


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.txt")), ids=lambda path: path.name)
def test_a_recording_ends_as_it_says(roland, monkeypatch, path):
    if path.with_suffix("").is_dir():
        shutil.copytree(path.with_suffix(""), ".", dirs_exist_ok=True)
    replay(roland, monkeypatch, path.read_text(encoding="utf-8"))


def test_a_real_juno_ds_gives_its_128_patches(roland, monkeypatch, dumps):
    recorded = read_events((dumps / "juno-ds" / "juno-ds_midi.log").read_text())
    cable = Cable(monkeypatch, Replay(recorded))
    roland("dump junods user.patch.1-128 -o bank.syx --port UM --device-id 17")
    assert split(Path("bank.syx").read_bytes()) == [event.data for event in recorded if not event.is_outgoing]
    assert len(roland("list bank.syx --json").json) == 128 and not cable.wire.unknown


@pytest.mark.parametrize(
    "line", ["get sh32 patch", "set sh32 patch.level 3", "select sh32 A12", "doctor sh32", "identify", "doctor"]
)
def test_what_was_recorded_happens_again(roland, monkeypatch, home, line):
    Cable(monkeypatch, Wire(SimulatedUnit(find_device("sh32"), 0x12)))
    first = roland(f"{line} --record log.txt")
    shutil.rmtree(home, ignore_errors=True)
    (again,) = replay(roland, monkeypatch, Path("log.txt").read_text())
    assert re.sub(r"\d+ ms", "", again.out) == re.sub(r"\d+ ms", "", first.out)


def test_a_recording_has_both_directions_with_times_and_is_read_like_any_file(sim):
    sim("set sh32 chord.note1 ON --record log.txt")
    sim("control sh32 volume 100 --channel 2 --record=log.txt")
    lines = Path("log.txt").read_text().splitlines()
    request = rq1("19 00 00 00", "00 00 01 00")
    assert lines[:3] == [
        "# roland-cli recording, format 1",
        "# command: roland set sh32 chord.note1 ON",
        f"0.000 out {hex_lines(request)[0]}",
    ]
    assert lines[3] == f"0.051 in  {hex_lines(dt1('19 00 00 00', bytes(128)))[0]}"  # 157 bytes, and 1 ms
    assert lines[-3:] == [
        "# command: roland control sh32 volume 100 --channel 2",
        "0.000 out B1 07 64",
        "# exit status: 0",
    ]
    (report,) = sim("inspect log.txt --json").json
    assert (report["format"], report["messages"], report["damage"], report["ignored"]) == ("recording", 5, [], None)
    decoded = sim("monitor sh32 --file log.txt")
    assert decoded.lines[0] == "request chord" and "volume" in decoded.lines[-1] and not decoded.err


def test_a_command_that_fails_leaves_its_traffic_and_status(sim):
    sim("get sh32 patch --device-id 19 --record log.txt", status=1)
    assert " out F0 41 12 " in (text := Path("log.txt").read_text()) and text.endswith("# exit status: 1\n")


def test_no_other_file_is_written_over(sim):
    Path("bank.syx").write_bytes(b"mine")
    assert "no recording" in sim("get sh32 patch --record bank.syx", status=1).err
    assert Path("bank.syx").read_bytes() == b"mine"
    assert "no effect" in sim("inspect bank.syx --record log.txt", status=2).err


def test_a_recording_does_not_name_the_home_folder(sim, monkeypatch, tmp_path):
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    sim("dump sh32 chord --record log.txt -o", tmp_path / "chord.syx")
    assert shlex.split(Path("log.txt").read_text().splitlines()[1])[-1][:1] == "~"


def test_a_line_that_is_not_understood_and_a_later_format_are_told(roland):
    Path("log.txt").write_text("# roland-cli recording, format 1\n0.0 in F0 7E 10 06 01 F7\n0.1 in F0 4\n")
    assert "damaged: line 3" in roland("inspect log.txt", status=1).out
    Path("log.txt").write_text("# roland-cli recording, format 2\n")
    assert "Upgrade" in roland("inspect log.txt", status=1).err


def test_a_program_can_record_too():
    with roland_cli.open_instrument("sh32", sim=True, record="log.txt") as synth:
        synth.get("chord.note1")
    assert [event.is_outgoing for event in read_events(Path("log.txt").read_text())] == [True, False]
