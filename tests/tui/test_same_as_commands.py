"""The panel gives the answers that the commands give."""

from pathlib import Path

from roland_cli.live import synchronizer
from roland_cli.live.worker import Contact
from tests.cli.terminal import Screen
from tests.files.test_backup_writing import made_up
from tests.support import ROLAND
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
async def test_an_effect_is_not_called_verified_while_its_values_are_being_mended(monkeypatch):
    mend = synchronizer.values_for_new_types
    contacts = []

    def watched(*arguments):
        contacts.append(user.worker.contact)
        return mend(*arguments)

    monkeypatch.setattr(synchronizer, "values_for_new_types", watched)
    async with panel(Rig("mc808").session, "part_info.mfx1.type") as user:
        await user.type("\nhexa\n")
        await user.until(lambda: contacts)
        await user.rest()
    assert set(contacts) == {Contact.SENDING}


@piloted
async def test_a_list_finds_what_set_finds(sim):
    assert "distortion 1 or distortion 2" in sim("set sh32 patch.ins_fx.type dist", status=2).err
    rig = Rig()
    async with panel(rig.session, "patch.ins_fx.type") as user:
        await user.type("\ndist")
        assert "dt1" in user.screen and "dt2" in user.screen and "nothing fits" not in user.screen
        await user.type("ortion 2\n")
        await user.rest()
        assert rig.value("patch.ins_fx.type") == "dt2"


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


def test_leaving_names_the_item_that_was_changed(sim):
    with Screen(ROLAND, "panel", "sh32", "patch.cutoff") as screen:
        screen.read("verified")
        screen.type("\x1b[Cochord\r")
        screen.read("no notes")
        screen.type("q")
        assert "Your changes are in patch," in screen.read() and screen.process.wait() == 0


def test_a_file_in_place_of_a_path_is_opened(roland):
    Path("gig.RDS").write_bytes(made_up("Gig"))
    with Screen(ROLAND, "panel", "rd300nx", "gig.RDS") as screen:
        screen.read("user.live_set.1")
        screen.type("q")
        screen.read()
        assert screen.process.wait() == 0
