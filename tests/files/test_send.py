"""`send`, on the simulator and on a port whose far end the test can see."""

import time
from pathlib import Path

import pytest

from roland_cli.sim.wire import Wire
from tests.platforms.rigs import MacOS
from tests.support import ROOT, dt1, hex_lines, rq1

CASES = ROOT / "tests" / "files" / "cases"
BPF, HPF = dt1("14 00 00 24", [2]), dt1("14 00 00 24", [3])
GS_RESET = bytes.fromhex("F0 41 10 42 12 40 00 7F 00 41 F7")
NO_MAP = "00 00 7B"  # a model ID


@pytest.fixture
def cable(monkeypatch):
    rig = MacOS(monkeypatch)
    rig.plug(0)
    return rig.cables[0]


@pytest.fixture
def arrivals(monkeypatch):
    """What the simulator gets, each with the time on its virtual clock."""
    seen, put = [], Wire.put
    monkeypatch.setattr(Wire, "put", lambda wire, piece, now: seen.append((piece, now)) or put(wire, piece, now))
    return seen


def midi_file(*events):
    """Each event is the ticks before it, below 128, and a message. A tick is 1/96 of a beat of 0.5 s."""
    track = b"".join(bytes([ticks, 0xF0, len(raw) - 1]) + raw[1:] for ticks, raw in events) + b"\0\xff\x2f\0"
    return b"MThd\0\0\0\6\0\0\0\1\0\x60MTrk" + len(track).to_bytes(4, "big") + track


@pytest.mark.parametrize("options", ["", "--gap 0", "--send-only"])
def test_a_midi_files_pauses_are_the_least_that_is_waited(sim, arrivals, options):
    Path("slow.mid").write_bytes(midi_file((0, BPF), (96, HPF)))
    sim(f"send slow.mid {options}")
    times = dict(reversed(arrivals))
    assert times[HPF] - times[BPF] == pytest.approx(0.5, abs=0.002)


def test_a_longer_gap_wins(sim, arrivals):
    Path("slow.mid").write_bytes(midi_file((0, BPF), (96, HPF)))
    sim("send slow.mid --gap 900")
    times = dict(reversed(arrivals))
    assert times[HPF] - times[BPF] > 0.9


def test_the_pauses_of_the_case_survive_convert_and_send(sim, arrivals):
    sim("convert", CASES / "timed.mid", "copy.mid")
    sim("send copy.mid --send-only --yes")
    first, second, third = (now for _, now in arrivals)
    assert [second - first, third - second] == pytest.approx([2.0, 0.5], abs=0.002)


def test_pauses_are_kept_without_a_map(roland, cable):
    Path("slow.mid").write_bytes(midi_file((0, dt1("00 00 00 00", [1], NO_MAP)), (48, dt1("00 00 00 00", [2], NO_MAP))))
    began = time.perf_counter()
    roland("send slow.mid --port UM-ONE")
    assert time.perf_counter() - began >= 0.25 and len(cable.received) == 2


def test_several_files_are_one_write(sim):
    before = sim("get sh32 patch.filter_type chord.note0").out
    Path("a.syx").write_bytes(BPF)
    Path("b.syx").write_bytes(dt1("19 00 00 00", [1]))
    Path("c.syx").write_bytes(HPF)
    assert sim("send a.syx b.syx c.syx --json").json == {"sent": 3, "verified": True}
    assert sim("get sh32 patch.filter_type chord.note0 --json").json == {
        "patch.filter_type": "HPF",
        "chord.note0": "ON",
    }
    sim("undo sh32")
    assert sim("get sh32 patch.filter_type chord.note0").out == before


@pytest.mark.parametrize(
    ("last", "status"),
    [(HPF[:-2] + b"\0\xf7", 1), (dt1("00 00 00 00", [1], NO_MAP), 2), ((CASES / "jv_common73.syx").read_bytes(), 2)],
    ids=["damaged", "out of reach", "needs a yes"],
)
def test_no_file_is_sent_unless_all_can_be(sim, arrivals, last, status):
    Path("a.syx").write_bytes(BPF)
    Path("b.syx").write_bytes(last)
    sim("send a.syx b.syx", status=status)
    assert arrivals == []


def test_files_for_two_instruments(sim):
    Path("a.syx").write_bytes(BPF)
    Path("b.syx").write_bytes(dt1("03 00 00 00", b"Field Test  ", "6A"))
    assert sim("send a.syx b.syx").out == "Sent 2 messages, and verified the result.\n"
    assert sim("get sh32 patch.filter_type").out == "BPF\n" and "Field Test" in sim("get jv1080 patch.name").out


def test_a_gs_reset_does_not_hide_the_instrument(sim):
    Path("a.syx").write_bytes(GS_RESET + BPF)
    assert sim("send a.syx --json").json == {"sent": 2, "verified": False}
    assert sim("get sh32 patch.filter_type").out == "BPF\n"


def test_an_older_message_is_never_addressed_anew(roland, cable):
    old = (CASES / "pre_dt1_juno106.syx").read_bytes()
    assert "no effect" in roland("send --device-id 2 --port UM-ONE", CASES / "pre_dt1_juno106.syx").err
    assert cable.received == [old]
    Path("both.syx").write_bytes(old + BPF)
    assert roland("send both.syx --device-id 18 --dry-run").lines == hex_lines(
        old, dt1("14 00 00 24", [2], device_id=0x11)
    )


def test_only_the_files_id_was_tried(sim):
    Path("other.syx").write_bytes(dt1("14 00 00 24", [2], device_id=0x13))
    assert "Only the file's own device ID, 20, was tried" in sim("send other.syx", status=1).err
    assert "Only the file's" not in sim("send other.syx --device-id 19", status=1).err


def test_the_reply_to_a_request_is_shown_or_saved(sim):
    sim("set sh01 patch.name Asked")
    assert 'patch.name = "Asked"' in sim("send", CASES / "gaia_request.txt").lines
    sim("send -o reply.yaml", CASES / "gaia_request.txt")
    assert "Asked" in sim("get sh01 patch.name --file reply.yaml").out


def test_requests_without_a_map(roland, cable):
    requests = [rq1(f"0{number} 00 00 00", "00 00 00 02", NO_MAP) for number in (1, 2)]
    replies = [dt1(f"0{number} 00 00 00", [5, 6], NO_MAP) for number in (1, 2)]
    cable.answer = lambda raw: [raw, replies[requests.index(raw)]]  # with an echo, as through a MIDI Thru
    Path("ask.syx").write_bytes(b"".join(requests))
    shown = roland("send ask.syx --port UM-ONE --json").json["replies"]
    assert [reply["message"] for reply in shown] == hex_lines(*replies)
    roland("send ask.syx --out UM-ONE -o got.syx")
    assert Path("got.syx").read_bytes() == b"".join(replies)


def test_a_request_that_gets_no_reply(sim):
    Path("wrong.syx").write_bytes(rq1("14 00 00 01", "00 00 00 01"))
    assert "No reply came to 1 of the 1 request" in sim("send wrong.syx").err
    sim("send wrong.syx -o got.syx", status=1)
    Path("right.syx").write_bytes(rq1("19 00 00 00", "00 00 01 00"))
    assert "is in got.syx.partial" in sim("send right.syx wrong.syx -o got.syx", status=1).err
    assert not Path("got.syx").exists()


@pytest.mark.parametrize("line", ["data.syx -o x.syx", "ask.syx --format hex", "ask.syx -o x.syx --dry-run"])
def test_an_output_that_would_stay_empty_is_refused(sim, arrivals, line):
    Path("data.syx").write_bytes(BPF)
    Path("ask.syx").write_bytes(rq1("19 00 00 00", "00 00 01 00"))
    assert "is refused" in sim(f"send {line}", status=2).err and arrivals == []
