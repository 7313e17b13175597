"""What word processors, sequencers and other programs do to files."""

from pathlib import Path

import pytest

from roland_cli.files.formats.mid import read_midi
from tests.support import dt1

MESSAGE = dt1("14 00 00 24", [2])
EVENT = b"\xf0" + bytes([len(MESSAGE) - 1]) + MESSAGE[1:]


def midi_file(header, *tracks):
    ended = (track + b"\0\xff\x2f\0" for track in tracks)
    return b"MThd\0\0\0\6" + bytes.fromhex(header) + b"".join(b"MTrk" + len(t).to_bytes(4, "big") + t for t in ended)


def test_29_frames_are_drop_frame():
    """2,997 ticks, of 100 in a frame."""
    times = read_midi(midi_file("0000 0001 E364", b"\0" + EVENT + b"\x97\x35" + EVENT)).times
    assert times == pytest.approx([0, 1], abs=0.001)


def test_each_track_of_format_2_has_its_own_tempo():
    two_events = b"\0" + EVENT + b"\x83\x60" + EVENT
    slow = b"\0\xff\x51\3" + (2_000_000).to_bytes(3, "big")
    assert read_midi(midi_file("0002 0002 01E0", slow + two_events, two_events)).times == [0, 2, 2, 2.5]


def test_the_data_of_an_rmid_file_is_found_behind_other_chunks(roland):
    song = midi_file("0000 0001 01E0", b"\0" + EVENT)
    chunks = b"LIST" + (5001).to_bytes(4, "little") + b"x" * 5002 + b"data" + len(song).to_bytes(4, "little") + song
    Path("in.rmi").write_bytes(b"RIFF" + (len(chunks) + 4).to_bytes(4, "little") + b"RMID" + chunks)
    roland("convert in.rmi out.syx")
    assert Path("out.syx").read_bytes() == MESSAGE


def test_a_vdrum_file_is_not_called_an_svd(roland):
    Path("kit.vdrum").write_bytes(b"JLSVDRUM1\n\x96\xa5\x1d\0\0")
    told = roland("inspect kit.vdrum", status=1).err
    assert "V-Drum" in told and ".SVD" not in told


@pytest.mark.parametrize(
    ("typed", "name"),
    [("“Lead #2”", "Lead #2"), ("‘A: B’", "A: B"), ("„Bass“", "Bass"), ('“12" Mix”', '12" Mix'), ("“OFF”", "OFF")],
)
def test_curly_quotes_work_in_a_patch_file(roland, typed, name):
    text = f"device: “jv1080”\ndevice_id: “11H”\n“patch”:\n  name: {typed}  # “mine”\n"
    Path("in.yaml").write_text(text, encoding="utf-8")
    roland("convert in.yaml out.syx")
    assert Path("out.syx").read_bytes() == dt1("03 00 00 00", name.ljust(12).encode(), "6A", 0x11)


@pytest.mark.parametrize("form", ["{}. {}", "{}) {}", "{}){}", "({}) {}", "0{}.\t{}"])
def test_a_numbered_set_list_goes_by_its_names(sim, form):
    for number, name in enumerate(["Pad", "2. Bass", "Organ"], 1):
        sim(f"set jv1080 user.patch.{number}.name", name)
    Path("set.txt").write_text(f"{form.format(1, 'Organ')}\n2. Bass\n{form.format(3, 'Pad')}\n")
    sim("arrange jv1080 user.patch.1-3 --order set.txt --yes")
    assert list(sim("get jv1080 user.patch.1-3.name --json").json.values()) == ["Organ", "2. Bass", "Pad"]


def test_diff_agrees_with_restore_on_bytes_that_the_unit_does_not_keep(sim):
    Path("kit.syx").write_bytes(dt1("19 70 00 00", b"My Kit      " + bytes([100, 0, 0, 0, 0, 13]), "00 00 00 0E"))
    assert sim("restore jdxi kit.syx --json").json["verified"] is True
    sim("diff jdxi kit.syx --exit-code")
