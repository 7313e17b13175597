"""What `bridge` passes, turns, follows and ends."""

import threading
import time

import pytest

from roland_cli.errors import NoAnswerError, RolandError
from tests.live.studio import Studio, messages
from tests.platforms.rigs import wait_for
from tests.support import dt1, rq1

CUTOFF, RESONANCE = "14 00 00 26", "14 00 00 29"


@pytest.fixture
def studio(monkeypatch):
    return Studio(monkeypatch)


def test_all_but_the_bound_passes_in_order_and_one_undo_takes_back_the_run(studio, roland):
    played = "90 3C 64, F8, B0 40 7F, E0 00 50, D0 20, FA, A0 3C 10, B1 4A 05, F2 01 02, E0 00 40, 90 3C 00, B0 40 00"
    with studio.bridge("cc74@1=cutoff", "cc71=resonance:20..100"):
        studio.send(f"B0 4A 10, {played}, B5 47 7F")
        studio.rest()
        assert studio.played() == messages(played)
        assert studio.written() == [dt1(CUTOFF, [0x10]), dt1(RESONANCE, [100])]
        studio.send("B5 47 00")
        studio.rest()
    assert studio.played() == messages(played) and studio.raw("patch.resonance") == 20
    assert len(roland("undo sh32 --list --json").json) == 1
    roland("undo sh32")
    assert (studio.raw("patch.cutoff"), studio.raw("patch.resonance")) == (100, 0)


def test_a_run_that_changes_nothing_leaves_nothing_to_undo(studio, roland):
    with studio.bridge("cc74=cutoff"):
        studio.send("90 3C 64, 80 3C 00, B0 4A 64")
        studio.rest()
    assert not studio.written() and roland("undo sh32 --list --json").json == []


def test_notes_pass_while_the_worker_waits_for_a_reply(studio):
    with studio.bridge("cc74=cutoff") as running:
        is_waiting, may_go_on = threading.Event(), threading.Event()
        running.worker.do(lambda: (is_waiting.set(), may_go_on.wait(60)))
        assert is_waiting.wait(60)
        studio.send([bytes([0xB0, 74, value]) for value in range(100)] + messages("90 3C 64"))
        wait_for(studio.played)
        assert not studio.written()
        may_go_on.set()
        studio.rest()
    assert studio.written() == [dt1(CUTOFF, [99])]


def test_knobs_take_turns_and_each_message_has_the_newest_value(studio):
    def turn_both_on(message):
        if message == dt1(CUTOFF, [1]):
            studio.send("B0 4A 03, B0 47 04")

    studio.on_message = turn_both_on
    with studio.bridge("cc74=cutoff", "cc71=resonance", gap=0.3) as running:
        is_held = threading.Event()
        running.worker.do(lambda: is_held.wait(60))
        studio.send("B0 4A 01, B0 47 02, F8")
        wait_for(studio.played)
        is_held.set()
        wait_for(lambda: len(studio.written()) == 3)
    assert studio.written() == [dt1(CUTOFF, [1]), dt1(RESONANCE, [4]), dt1(CUTOFF, [3])]


def test_a_long_burst_loses_nothing(studio):
    burst = [bytes([0x90 + index % 3, index % 128, index // 128 % 2 * 90]) for index in range(768)]
    with studio.bridge():
        studio.send(burst)
        studio.rest()
        assert studio.played() == burst


def test_a_lost_value_is_mended_at_rest(studio):
    def lose_the_first(message):
        studio.unit.is_unplugged = message == dt1(CUTOFF, [5]) and not lost
        lost.extend([message] * studio.unit.is_unplugged)

    lost = []
    with studio.bridge("cc74=cutoff"):
        studio.on_message = lose_the_first
        studio.send("B0 4A 05")
        studio.rest()
        assert lost and studio.raw("patch.cutoff") == 5


def test_a_resting_value_is_mended_while_another_knob_never_rests(studio, monkeypatch):
    monkeypatch.setattr("roland_cli.live.worker.REST", 1000)
    with studio.bridge("cc74=cutoff", "cc1=osc1.pwm_depth"):
        studio.unit.stuck = [CUTOFF]
        studio.send("B0 4A 05")
        wait_for(studio.written)
        studio.unit.stuck = []
        values = iter(range(100_000))
        wait_for(lambda: studio.send([bytes([0xB0, 1, next(values) % 128])]) or studio.raw("patch.cutoff") == 5)


def test_a_value_that_will_not_take_is_named(studio):
    studio.unit.stuck = [CUTOFF]
    with studio.bridge("cc74=cutoff") as running:
        studio.send("B0 4A 05")
        studio.wait_for_note("did not take")
    assert running.worker.state.refused == {"patch.cutoff_frequency"}


def test_a_knob_whose_sound_is_not_loaded_is_no_success(monkeypatch):
    studio = Studio(monkeypatch, "mc808")
    with studio.bridge("cc1=part2.rhythm.level", "cc2=part2.patch,rhythm.level") as running:
        studio.send("B0 02 05")
        studio.rest()
        assert studio.raw("part2.patch.level") == 5 and not running.worker.state.refused
        studio.send("B0 01 05")
    with pytest.raises(RolandError, match=r"did not take: part2\.rhythm\.level"):
        running.worker.check_all_took()


def test_the_instruments_own_output_reaches_the_daw_and_our_replies_do_not(studio):
    own = [*messages("90 30 40, F8, 80 30 00"), dt1(RESONANCE, [9]), *messages("91 32 40")]
    daw = studio.system.virtual_output
    with studio.bridge("cc74=cutoff"):
        studio.send("B0 4A 05")
        studio.rest()
        for message in own:
            studio.cable.say(message)
        wait_for(lambda: len(daw) == len(own))
        studio.send([rq1("14 00 00 00", "00 00 00 4F")])  # the DAW's own request is answered
        wait_for(lambda: len(daw) > len(own))
    wait_for(lambda: len(daw) == len(own) + 2)
    assert daw[:5] == own and daw[5].startswith(dt1("14 00 00 00", [])[:-2]) and daw[6] == b"\x81\x32\x40"


@pytest.mark.parametrize("carries_sysex", [True, False])
def test_a_loop_into_the_thru_port_is_broken_and_play_goes_on(studio, carries_sysex):
    studio.on_message = lambda message: (carries_sysex or message[0] < 0xF0) and studio.keyboard.say(message)
    with studio.bridge(thru="KeyStep"):
        studio.send("90 3C 64")
        studio.wait_for_note("MIDI loop")
        studio.send("80 3C 40, 90 3E 64, 80 3E 40")
        wait_for(lambda: b"\x80\x3e\x40" in studio.played())
        time.sleep(0.2)
        assert studio.played().count(b"\x90\x3e\x64") == 1 and not studio.unit.hanging()
    assert studio.played().count(b"\x90\x3c\x64") < 1000


def test_a_loop_through_the_instrument_and_the_daw_is_broken(studio):
    """The DAW lets through only notes that it saw begin, so not our probe."""
    studio.on_message = lambda message: message[0] < 0xF0 and studio.cable.say(message)
    with studio.bridge():
        returned = 0

        def daw_sends_on():
            nonlocal returned
            news = studio.system.virtual_output[returned:]
            returned += len(news)
            studio.send([each for each in news if each[1] != 0])
            return any("MIDI loop" in note for note in studio.reporter.notes)

        studio.send("90 3C 64")
        wait_for(daw_sends_on)
        for _ in range(50):
            daw_sends_on()
            time.sleep(0.002)
        count = len(studio.played())
        studio.send("90 3E 64")
        for _ in range(50):
            daw_sends_on()
            time.sleep(0.002)
        assert [each for each in studio.played()[count:] if each[1] != 0] == messages("90 3E 64")


def test_replies_that_come_round_are_never_written_back(studio):
    with studio.bridge("cc3=cutoff", thru="UM-ONE"):
        studio.source = studio.cable
        studio.send("B0 03 05")
        studio.wait_for_note("MIDI loop")
        studio.rest()
    assert studio.written() == [dt1(CUTOFF, [5])]


def test_a_daws_write_to_a_block_that_we_have_just_asked_for_is_no_reply(studio):
    with studio.bridge():
        studio.send([dt1("14 00 00 00", [9])])
        studio.rest()
    assert studio.raw("patch.level") == 9 and not studio.reporter.notes


def test_a_drum_roll_and_a_fast_clock_are_no_loop(studio):
    roll = messages("99 26 7F, F8, 89 26 00") * 60
    with studio.bridge():
        studio.send(roll)
        studio.rest()
    assert [each for each in studio.played() if each[1:2] != b"\0"] == roll and not studio.reporter.notes


def test_a_program_change_is_followed_and_undo_brings_back_the_edit_that_it_replaced(studio, roland):
    roland("set sh32 cutoff 33 user.patch.A13.resonance 77 user.patch.A13.cutoff 5")
    with studio.bridge("cc74=cutoff"):
        studio.send("B0 4A 21")
        studio.rest()
        studio.send("B0 00 57, B0 20 00, C0 02, B0 4A 21")
        studio.rest()
    assert (studio.raw("patch.cutoff"), studio.raw("patch.resonance")) == (33, 77)
    roland("undo sh32")
    assert [studio.raw(path) for path in ("patch.cutoff", "patch.resonance", "system.patch_program_number")] == [
        33,
        0,
        0,
    ]


def test_knobs_reach_several_parts_and_follow_a_program_change_on_any(monkeypatch, roland):
    studio = Studio(monkeypatch, "mc808")
    roland("set mc808 part2.patch.name Mine")
    with studio.bridge("cc7=part1-2.patch.level", "cc10=part_info.part3.pan:L10..10R"):
        studio.send("B0 07 09, B0 0A 7F")
        studio.rest()
        studio.send("B1 00 51, B1 20 00, C1 04, B0 07 09")
        studio.rest()
    assert [studio.raw(path) for path in ("part1.patch.level", "part2.patch.level", "part_info.part3.pan")] == [
        9,
        9,
        74,
    ]
    assert roland("get mc808 part2.patch.name").out == "User 5\n"
    roland("undo mc808")
    assert roland("get mc808 part2.patch.name").out == "Mine\n" and studio.raw("part2.patch.level") == 100


def test_an_effects_named_parameter_follows_its_type_and_a_split_moves_both_sides(monkeypatch, roland):
    studio = Studio(monkeypatch, "rd300nx")
    with studio.bridge("cc1=mfx.rotary.speed", "cc2=mfx.type:rotary..rotary", "cc3=split_point:C3..C5"):
        studio.send("B0 01 7F")
        studio.wait_for_note("its effect has another type")
        studio.send("B0 02 00")
        studio.rest()
        studio.send("B0 01 7F, B0 03 40")
        studio.rest()
    assert roland("get rd300nx mfx.rotary.speed").out == "FAST\n"
    ends = ("internal_layer3.keyboard_range_upper", "internal_layer1.keyboard_range_lower")
    assert [studio.raw(f"live_set.{end}") for end in ends] == [60 - 21, 61 - 21]


def test_no_note_hangs_when_the_block_ends_with_an_error(studio):
    with pytest.raises(ZeroDivisionError), studio.bridge():
        studio.send("90 3C 64, 95 40 01, B0 40 7F, E2 7F 7F, 90 30 64, 90 30 00")
        studio.rest()
        _ = 1 / 0
    wait_for(lambda: len(studio.played()) == 10)
    assert studio.played()[6:] == messages("80 3C 40, 85 40 40, B0 40 00, E2 00 40")


def test_an_unplugged_keyboard_has_its_notes_ended_and_is_waited_for(studio):
    with studio.bridge("cc74=cutoff", thru="KeyStep"):
        studio.send("90 3C 64")
        studio.rest()
        studio.system.devices.remove(studio.keyboard)
        studio.wait_for_note("Waiting for it")
        wait_for(lambda: not studio.unit.hanging())
        studio.plug_keyboard()
        studio.wait_for_note("KeyStep is back")
        studio.source = studio.keyboard
        studio.send("B0 4A 07")
        studio.rest()
    assert studio.raw("patch.cutoff") == 7


def test_an_unplugged_instrument_is_waited_for_and_gets_the_knobs_and_the_ends_of_its_notes(studio):
    with studio.bridge("cc74=cutoff") as running:
        studio.send("90 3C 64")
        studio.rest()
        studio.system.devices.remove(studio.cable)
        studio.send("80 3C 00")
        wait_for(lambda: running.worker.is_lost)
        studio.send("B0 4A 07")
        assert studio.unit.hanging()
        studio.plug_instrument()
        studio.wait_for_note("is back")
        studio.rest()
        assert studio.raw("patch.cutoff") == 7 and not studio.unit.hanging()


def test_a_run_that_ends_while_the_instrument_is_gone_is_no_success(studio, roland):
    with pytest.raises(NoAnswerError), studio.bridge("cc74=cutoff") as running:
        studio.send("B0 4A 07")
        studio.rest()
        studio.system.devices.remove(studio.cable)
        wait_for(lambda: running.worker.is_lost)
    studio.plug_instrument()
    roland("undo sh32 --yes")
    assert studio.raw("patch.cutoff") == 100


def test_the_simulator_keeps_up_with_more_notes_than_its_clock_has_seen(studio, sim):
    import roland_cli

    with roland_cli.open_instrument("sh32", sim=True) as synth:
        with synth.bridge("cc74=cutoff") as name:
            daw = studio.system.virtual[name]
            for index in range(5000):
                daw.say(bytes([0x90, index % 128, index // 128 % 2]))
            daw.say(b"\xb0\x4a\x07")
            wait_for(lambda: not daw.listeners[0].queue)
        assert synth.get("cutoff") == 7
