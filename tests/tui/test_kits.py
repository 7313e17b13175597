"""The panel and the audition on a drum module, whose kits are edited in place."""

from roland_cli.live import worker as worker_module
from roland_cli.lookup.sounds import in_slot
from roland_cli.operations.undo import undo
from roland_cli.tui.audition import Audition
from tests.support import dt1
from tests.tui.rig import Rig, panel, piloted

TD07 = "00 00 00 75"


@piloted
async def test_it_says_that_edits_are_stored_and_one_undo_takes_all_back():
    rig = Rig("td07")
    before = rig.holds("user.kit.1-9", "current")
    async with panel(rig.session, "7") as user:
        assert "has no edit buffer" in user.screen and "edits are stored" in user.screen
        assert rig.value("current.kit") == "7"
        await user.go_to("snare_head.volume")
        await user.press("left")
        assert rig.value("user.kit.7.snare_head.volume") == "-0.1"
        await user.press("space")
        await user.until(lambda: 38 in rig.unit.struck())
        await user.press("m")
    assert rig.holds("user.kit.1-6") == {b: data for b, data in before.items() if b in rig.blocks("user.kit.1-6")}
    undo(rig.session)
    assert rig.holds("user.kit.1-9", "current") == before


@piloted
async def test_a_pads_parameters_follow_its_instrument_and_u_brings_them_back():
    rig = Rig("td07")
    rig.unit.receive(dt1("03 00 60 01", [15, 6], TD07))  # the kick's tuning is -10, which no cymbal's size can be
    before = rig.holds("user.kit.1")
    async with panel(rig.session, size=(120, 40)) as user:
        await user.go_to("ride_head.instrument")
        await user.press("y")
        await user.go_to("kick.instrument")
        await user.type("\ndark cr\n")
        await user.until(lambda: 0 < int(rig.value("user.kit.1.kick.vedit.parameter1")) <= 78)
        await user.press("u")
        assert rig.holds("user.kit.1") == before
        await user.press("p")
        assert list(rig.holds("user.kit.1.kick").values()) == list(rig.holds("user.kit.1.ride_head").values())


@piloted
async def test_it_turns_to_the_kit_that_the_player_chooses_and_the_last_keeps_its_edit(monkeypatch):
    monkeypatch.setattr(worker_module, "HEARTBEAT", 0.05)
    rig = Rig("td07")
    other = rig.fill("user.kit.4")
    async with panel(rig.session) as user:
        await user.go_to("kick.volume")
        await user.press("left")
        rig.on_the_unit(dt1("00 00 00 00", [3], TD07), tells=False)
        await user.until("user.kit.4 was chosen on the instrument")
        assert (rig.value("user.kit.1.kick.volume"), rig.holds("user.kit.4")) == ("-0.1", other)
        await user.press("u")
        assert (rig.value("user.kit.1.kick.volume"), rig.value("current.kit")) == ("0.0", "1")
    assert rig.holds("user.kit.4") == other


@piloted
async def test_the_audition_only_selects():
    rig = Rig("td07")
    sounds = list(map(in_slot, rig.device.resolve("user.kit.2-3")))
    async with panel(rig.session, model=lambda worker: Audition(worker, sounds, "keep")) as user:
        await user.press("down")
        assert rig.value("current.kit") == "3"
    assert rig.written() == [dt1("00 00 00 00", [number], TD07) for number in (1, 2, 0)]
