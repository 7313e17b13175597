import functools
import itertools

import pytest

from roland_cli.errors import InstrumentError, NoAnswerError
from roland_cli.sim.unit import SimulatedUnit
from roland_cli.sim.wire import Wire
from tests.support import Bench, dt1, rq1


def filtering(change):
    """A unit whose replies go through `change(request, replies)`."""

    class Unit(SimulatedUnit):
        def receive(self, raw):
            return change(raw, super().receive(raw))

    return Unit


def read(bench, *paths):
    expected = bench.fill(*paths)
    assert bench.session.read(list(expected)) == expected
    return bench.port.clock / (bench.session.wire_bytes(expected) * 0.00032)


def test_one_request_ahead_keeps_the_wire_full():
    assert read(Bench(), "user.arpeggio.11-18") < 1.02
    assert read(Bench(one_at_a_time=True), "user.arpeggio.11-18") > 1.2


def test_it_drops_to_one_at_a_time_by_itself():
    bench = Bench(wire=functools.partial(Wire, one_at_a_time=True))
    read(bench, "user.arpeggio.11-18")
    assert len(bench.sent(0x11)) <= 8 * 17 + 4 and not bench.instrument.profile.ahead


def test_the_brisas_request_gap():
    times, bench = [], Bench("brisa")
    bench.reporter.traffic = lambda _frame, outgoing: times.extend([bench.port.clock] * outgoing)
    read(bench, "tone")
    assert min(later - earlier for earlier, later in itertools.pairwise(times)) >= 0.05


@pytest.mark.parametrize("answers", [0, 7])
def test_a_dead_instrument_is_reported_once_within_3_seconds(answers):
    count = itertools.count()
    bench = Bench(unit=filtering(lambda _, replies: replies if next(count) < answers else []))
    with pytest.raises(NoAnswerError, match=r"cables.*device ID.*SysEx.*--sim"):
        bench.session.read(bench.blocks("user.patch"))
    assert bench.port.clock < 3


def test_a_loop_is_no_instrument():
    bench = Bench(unit=filtering(lambda raw, _: [raw]))
    with pytest.raises(NoAnswerError, match="our own messages"):
        bench.session.read(bench.blocks("patch"))


@pytest.mark.parametrize(
    "spoil", [lambda reply: reply[:10] + reply[10:].replace(b"\0", b"", 1), lambda reply: reply[:40]]
)
def test_replies_that_are_always_short_name_the_cable(spoil):
    bench = Bench(unit=filtering(lambda _, replies: [spoil(reply) if len(reply) > 80 else reply for reply in replies]))
    with pytest.raises(InstrumentError, match="cable") as caught:
        bench.session.read(bench.blocks("user.patch.A11"))
    assert "--test" in str(caught.value)


@pytest.mark.parametrize("delay", [0.3, 0.9])
def test_a_slow_instrument(delay):
    class Slow(Wire):
        def schedule(self, when, message):
            super().schedule(when + delay, message)

    bench = Bench(wire=Slow)
    read(bench, "user.patch.A11-A18", "patch")
    assert bench.port.clock < 60 * delay


def test_a_silent_block_is_asked_for_by_its_items_span_and_never_more():
    bench = Bench(unit=filtering(lambda _, replies: replies if len(replies) > 1 else []))
    read(bench, "user.patch.A21-A22")
    assert rq1("30 08 00 00", "00 00 12 0D") in bench.reporter.sent
    assert max(request[10:14] for request in bench.reporter.sent) == bytes.fromhex("00 00 12 0D")
    assert bench.reporter.sent[-1] == rq1("30 09 00 00", "00 00 12 0D")


def test_a_block_that_never_answers_fails_after_the_rest_is_read():
    bench = Bench(unit=filtering(lambda raw, replies: [] if raw[6:8] == b"\x30\x01" else replies))
    arrived = []
    with pytest.raises(InstrumentError, match=r"not for user\.patch\.A12"):
        bench.session.read(bench.blocks("user.patch.A11-A13"), lambda block, _: arrived.append(block))
    assert arrived == bench.blocks("user.patch.A11,A13")


@pytest.mark.parametrize("size", [5, 12])
def test_a_block_of_either_size(size):
    bench, reply = Bench("brisa"), dt1("00 10 00 00", range(size), "01 06 08")
    bench.unit.receive = lambda raw: [reply] * (raw == rq1("00 10 00 00", f"00 00 00 {size:02X}", "01 06 08"))
    assert list(bench.session.read(bench.blocks("setup")).values()) == [bytes(range(size))]


@pytest.mark.parametrize("options", [{}, {"one_at_a_time": True}])
def test_silence_from_one_of_a_pair_is_no_failure(options):
    bench = Bench("mc808", **options)
    assert bench.session.read(bench.blocks("part1", "part10")) == bench.holds("part1.patch", "part10.rhythm")


def test_silence_from_both_of_a_pair_is():
    bench = Bench("mc808", unit=filtering(lambda raw, replies: [] if raw[7] == 0x11 else replies))
    with pytest.raises(InstrumentError, match="not for part1"):
        bench.session.read(bench.blocks("part1"))
