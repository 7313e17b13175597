import pytest

from roland_cli.registry.catalog import find_device
from roland_cli.sim.unit import SimulatedUnit
from roland_cli.sim.wire import SimulatedPort, Wire
from tests.support import dt1, rq1

RD, MC = "00 00 51", "00 00 14"
PATCH_COMMON = rq1("14 00 00 00", "00 00 00 4F")


def unit(name="sh32"):
    return SimulatedUnit(find_device(name))


@pytest.mark.parametrize(
    "request_",
    [
        rq1("14 00 00 24", "00 00 00 01"),
        rq1("14 00 00 00", "00 00 00 4E"),
        rq1("14 00 00 00", "00 00 00 50"),
        rq1("13 00 00 00", "00 00 00 4F"),
        rq1("14 00 02 00", "00 00 10 0D"),
        rq1("14 00 00 00", "00 00 00 4F", device_id=0x11),
        rq1("14 00 00 00", "00 00 00 4F", model="00 4B"),
        PATCH_COMMON[:-2] + b"\x00\xf7",
    ],
)
def test_it_is_silent_on_what_the_manual_does_not_promise(request_):
    assert len(unit().receive(PATCH_COMMON)) == 1
    assert unit().receive(request_) == []


def test_the_span_of_example_2():
    replies = unit().receive(bytes.fromhex("F0 41 10 00 4A 11 30 08 00 00 00 00 12 0D 29 F7"))
    assert [reply[6:10].hex() for reply in replies] == ["30080000", "30080200", "30080400", "30081000", "30081200"]


def test_523_bytes_come_in_three_packets():
    replies = unit("rd300nx").receive(rq1("10 02 00 00", "00 00 04 0B", RD))
    assert [(reply[7:11].hex(), len(reply) - 13) for reply in replies] == [
        ("10020000", 256),
        ("10020200", 256),
        ("10020400", 11),
    ]


@pytest.mark.parametrize(
    "write",
    [
        dt1("14 00 00 24", [2], device_id=0x11),
        dt1("14 00 00 24", [2])[:-2] + b"\x00\xf7",
        dt1("14 00 00 00", [1] * 257),
    ],
)
def test_it_ignores_a_wrong_write(write):
    sh32 = unit()
    before = sh32.receive(PATCH_COMMON)
    sh32.receive(write)
    assert sh32.receive(PATCH_COMMON) == before


def test_a_program_number_loads_the_edit_buffer():
    sh32 = unit()
    sh32.receive(dt1("30 05 00 00", [77]))
    sh32.receive(dt1("00 00 00 0E", [5]))
    assert sh32.receive(PATCH_COMMON)[0][10] == 77


def test_only_the_loaded_one_of_a_pair_answers():
    mc808, patch, rhythm = unit("mc808"), rq1("11 00 00 00", "00 00 00 51", MC), rq1("11 10 00 00", "00 00 00 12", MC)
    assert (len(mc808.receive(patch)), len(mc808.receive(rhythm))) == (1, 0)
    for message in (b"\xb0\x00\x52", b"\xb0\x20\x00", b"\xc0\x00"):
        mc808.receive(message)
    assert (len(mc808.receive(patch)), len(mc808.receive(rhythm))) == (0, 1)


def test_din_timing():
    port = SimulatedPort(Wire(unit()))
    port.send(PATCH_COMMON)
    assert len(port.receive(1)) == 91
    assert port.now() == pytest.approx((16 + 91) * 0.00032 + 0.001)
