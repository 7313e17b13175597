"""Telling siblings apart. The units here take nothing from our maps: their replies and sizes are written out."""

import pytest

from roland_cli.errors import UsageError
from roland_cli.operations import identify as identifying
from tests.midi.test_connect import Studio, unit
from tests.support import dt1

JV, XV, JUNO = "6A", "00 10", "00 00 3A"


def scripted(model, blocks, identity=None, device_id=0x10):
    """A unit that answers a request only for one of its blocks, in that block's own size."""
    head = bytes([0xF0, 0x41, device_id, *bytes.fromhex(model), 0x11])

    def receive(raw):
        if identity and raw[:2] == b"\xf0\x7e" and raw[2] in (0x7F, device_id):
            return [bytes.fromhex(f"F0 7E {device_id:02X} 06 02 41 {identity} F7")]
        body = raw[len(head) : -2]
        address, size = body[: len(body) // 2].hex(" ").upper(), body[-1:]
        if raw.startswith(head) and bytes([blocks.get(address, 0)]) == size:
            return [dt1(address, bytes(size[0]), model, device_id)]
        return []

    return receive


def jv(system, performance, part, patch, identity=None):
    blocks = {"00 00 00 00": system, "01 00 00 00": performance, "03 00 00 00": patch, "02 00 00 00": patch}
    blocks |= {f"01 00 1{n:X} 00": part for n in range(16)} | {f"00 00 1{n:X} 00": 0x0C for n in range(16)}
    return scripted(JV, blocks | {"00 00 20 00": 0x0C}, identity)


def xv(identity, more=None):
    blocks = {"00 00 00 00": 0x1E} | {f"10 00 2{n:X} 00": 0x21 for n in range(16)}
    return scripted(XV, blocks | (more or {}), f"10 01 {identity}")


def juno(member, more=None):
    return scripted(JUNO, {"01 00 00 00": 0x34} | (more or {}), f"3A 02 {member} 00 03 00 00")


@pytest.fixture
def identify(roland, monkeypatch, tmp_path):
    def run(*units, words="", as_json=True):
        studio = Studio(tmp_path, A=units)
        monkeypatch.setattr(identifying, "RtSystem", lambda _: studio)
        return roland(f"identify {words} --json").json if as_json else roland(f"identify {words}").lines

    return run


@pytest.mark.parametrize(
    ("receive", "device", "model"),
    [
        (jv(0x28, 0x40, 0x13, 0x48), "jv1080", "JV-1080"),
        (jv(0x52, 0x42, 0x19, 0x49), "xp50", "XP-50"),
        (jv(0x60, 0x42, 0x19, 0x49), "xp60", "XP-60 or XP-80"),
        (jv(0x62, 0x44, 0x1A, 0x4A), "jv2080", "JV-2080"),
        (jv(0x66, 0x42, 0x19, 0x4A), "xp30", "XP-30"),
        (jv(0x66, 0x42, 0x19, 0x4A, "6A 00 05 00 00 00 00 00"), "jv1080", "JV-1080"),  # a JV-1010
        (jv(0x62, 0x44, 0x1A, 0x4A, "6A 00 7E 00 00 00 00 00"), "jv2080", "JV-2080"),  # should it reply after all
        (xv("00 00 00 00 00 00"), "xv3080", "XV-3080"),
        (xv("00 00 00 00 00 00", {"00 00 02 00": 0x21}), "xv5080", "XV-5080"),
        (xv("00 00 01 01 00 00", {"00 00 40 00": 0x29}), "xv88", "XV-88"),
        (xv("02 02 03 00 00 00"), "xv5050", "XV-5050"),
        (xv("00 03 00 00 00 00"), "xv2020", "XV-2020"),
        (xv("7E 00 00 00 00 00"), "xv3080", "a relative of the XV-3080"),
        (xv("7E 00 00 00 00 00", {"00 00 02 00": 0x21}), "xv5080", "a relative of the XV-5080"),
        (juno("7E 00", {"10 00 60 00": 0x5A, "1E 15 00 00": 0x23}), "junods", "a relative of the JUNO-DS"),
        (juno("00 00"), "junodi", "JUNO-Di"),
        (juno("01 00"), "xps10", "XPS-10"),
        (juno("02 00"), "junods", "JUNO-DS"),
        (juno("03 00"), "xps30", "XPS-30"),
        (scripted("00 00 00 0E", {"01 00 00 00": 0x3B}, "0E 03 00 00 00 03 00 00"), "jdxi", "JD-Xi"),
        (scripted("00 00 00 0F", {}, "0F 03 00 00 00 03 00 00"), "jdxa", "JD-XA"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_each_unit_gets_one_line_with_its_own_model(identify, receive, device, model):
    (found,) = identify(receive)
    assert (found["device"], found["model"], found["relative"]) == (device, model, "relative" in model)
    assert found["also"] == (["xp80"] if device == "xp60" else [])


def test_a_block_of_a_size_that_no_map_has_makes_a_relative(identify):
    def longer_system(raw):
        return [dt1("00 00 00 00", bytes(0x70), JV)] * raw.startswith(bytes.fromhex("F0 41 10 6A 11 00 00 00 00"))

    (found,) = identify(jv(0, 0x44, 0x1A, 0x4A), longer_system)
    assert found["model"] == "a relative of the JV-2080"


def test_a_piped_line(identify):
    assert identify(jv(0x60, 0x42, 0x19, 0x49), as_json=False) == ["xp60\tXP-60 or XP-80\t17\t\tA In\tA Out"]


def test_a_named_model_settles_a_tie_but_does_not_rename_a_sibling(identify):
    assert identify(jv(0x60, 0x42, 0x19, 0x49), words="xp80")[0]["model"] == "XP-80 or XP-60"
    assert identify(jv(0x62, 0x44, 0x1A, 0x4A), words="xp80")[0]["model"] == "JV-2080"


def test_a_map_without_a_family_and_the_units_reply_make_one_line(identify, own_map):
    own_map("toy", "format: 1\nname: Toy\nmodel_id: 7A\nmemory: {a: 00 00 00 00 | a}\nblocks: {a: {size: 00 02}}")
    (found,) = identify(scripted("7A", {"00 00 00 00": 2}, "7A 01 00 00 01 02 03 04"))
    assert (found["device"], found["firmware"]) == ("toy", "01 02 03 04")


def test_asking_changes_nothing(identify):
    heard = []
    identify(jv(0x62, 0x44, 0x1A, 0x4A), lambda raw: heard.append(raw) or [])
    assert {raw[4] for raw in heard if raw[:4] == b"\xf0\x41\x10\x6a"} == {0x11}


def test_of_two_siblings_each_name_finds_its_own(tmp_path):
    studio = Studio(tmp_path, A=[unit("junods")], B=[unit("junodi")])
    assert [studio.connect(name) for name in ("junodi", "junods")] == [f"port {n} Out, device ID 17" for n in "BA"]


@pytest.mark.parametrize("cables", [("jv2080", "xp30"), ("xv3080", "xv5080")])
def test_siblings_that_answer_alike_are_never_guessed_between(tmp_path, cables):
    studio = Studio(tmp_path, A=[unit(cables[0])], B=[unit(cables[1])])
    with pytest.raises(UsageError, match="--port"):
        studio.connect(cables[0])
