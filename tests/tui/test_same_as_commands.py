"""The panel gives the answers that the commands give."""

from tests.tui.rig import Rig, panel, piloted


@piloted
async def test_a_new_effect_type_gets_the_values_that_set_gives_it(sim):
    sim("set mc808 part_info.mfx1.type HEXA-CHORUS")
    by_set = sim("get mc808 part_info.mfx1").lines
    rig = Rig("mc808")
    async with panel(rig.session, "part_info.mfx1.type") as user:
        await user.type("\nhexa\n")
        await user.rest()
        assert "HEXA-CHORUS" in user.screen and "raw:" not in user.screen
        by_panel = [f"{path} = {rig.value(path)}" for path in (line.partition(" = ")[0] for line in by_set)]
        assert by_panel == by_set


@piloted
async def test_a_list_finds_what_set_finds(sim):
    sim("set sh32 patch.ins_fx.type dist")
    rig = Rig()
    async with panel(rig.session, "patch.ins_fx.type") as user:
        await user.type("\ndist\n")
        await user.rest()
        assert rig.value("patch.ins_fx.type") == sim("get sh32 patch.ins_fx.type").out.strip()


@piloted
async def test_a_text_that_fits_nothing_takes_back_what_was_tried_on_the_way():
    rig = Rig()
    before = rig.value("patch.ins_fx.type")
    async with panel(rig.session, "patch.ins_fx.type") as user:
        await user.type("\ndt")
        await user.until(lambda: rig.value("patch.ins_fx.type") != before)
        await user.type("zzz")
        await user.until(lambda: rig.value("patch.ins_fx.type") == before)
        assert "nothing fits" in user.screen
