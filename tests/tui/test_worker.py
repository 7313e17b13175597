"""The panel cannot lose a sound, and follows what happens on the instrument."""

import contextlib
import shutil
from pathlib import Path

import pytest

from roland_cli.errors import NoAnswerError
from roland_cli.live import worker as worker_module
from roland_cli.operations.undo import undo
from roland_cli.registry.catalog import find_device
from roland_cli.session import Session
from roland_cli.settings import Options
from roland_cli.transaction.snapshot import history_of
from tests.support import Notes, dt1
from tests.tui.rig import CUTOFF, RESONANCE, Rig, panel, piloted


def on_file(device, name):
    return contextlib.closing(Session(find_device(device), Options(file=name), Notes()))


@piloted
async def test_one_undo_takes_back_a_visit():
    rig = Rig()
    rig.fill("user.patch.A12")
    before = rig.holds("patch", "system", "user.patch.A13")
    async with panel(rig.session, "patch.cutoff") as user:
        await user.press("left", "down", "right", "b", "down", "enter")
        await user.press("right")
        await user.type("sA13\n")
        await user.until("It holds: SAW")
        await user.press("y")
    assert rig.holds("patch", "system", "user.patch.A13") != before
    undo(rig.session)
    assert rig.holds("patch", "system", "user.patch.A13") == before


@piloted
async def test_looking_writes_nothing():
    rig = Rig()
    async with panel(rig.session) as user:
        await user.press("tab", "down", "space", "b", "escape")
    assert not rig.written() and not user.worker.changed and not history_of(rig.session).listing()


@piloted
async def test_quick_changes_are_merged():
    rig = Rig()
    async with panel(rig.session, "patch.resonance") as user:
        with user.worker.state._lock:  # as if the wire were busy
            await user.type("+" * 50)
        await user.rest()
        assert rig.written() == [dt1("14 00 00 29", [50])]


@piloted
async def test_a_value_that_does_not_take_is_marked():
    rig = Rig()
    rig.unit.stuck = ["14 00 00 26"]
    async with panel(rig.session, "patch.cutoff") as user:
        await user.press("left", "down", "right", "up")
        assert "!100" in user.screen and "did not take" in user.screen and rig.byte(RESONANCE) == 1
        rig.unit.stuck = ()
        await user.press("left")
        assert "*99" in user.screen and not user.worker.state.refused


@piloted
async def test_knobs_on_the_instrument_show():
    rig = Rig()
    async with panel(rig.session, "patch.cutoff") as user:
        rig.on_the_unit(dt1("14 00 00 26", [33]))
        await user.until("cutoff_frequency = 33")
        rig.on_the_unit(dt1("14 00 00 26", [44]), tells=False)
        rig.on_the_unit(bytes([0xB0, 74, 44]))
        await user.until("cutoff_frequency = 44")
        assert not rig.written()
    undo(rig.session)
    assert rig.byte(CUTOFF) == 100


@pytest.mark.parametrize("tells", [True, False])
@piloted
async def test_a_program_change_reloads_the_view_and_u_brings_back_the_edit(monkeypatch, tells):
    monkeypatch.setattr(worker_module, "HEARTBEAT", 100 if tells else 0.05)
    rig = Rig()
    rig.on_the_unit(dt1("30 01 00 26", [7]), tells=False)
    async with panel(rig.session, "patch.cutoff") as user:
        await user.press("left")
        rig.on_the_unit(b"\xc0\x01", tells=tells)
        await user.until("u brings your edit back")
        user.model.note = ""
        assert "cutoff_frequency = 7 " in user.screen and rig.byte(CUTOFF) == 7
        await user.press("u")
        assert rig.byte(CUTOFF) == 99 and rig.value("system.patch_program_number") == "0"


@piloted
async def test_a_pulled_cable_loses_no_edit():
    rig = Rig()
    async with panel(rig.session, "patch.cutoff") as user:
        await user.press("shift+left", "space")
        await user.until(rig.unit.struck)
        rig.unit.is_unplugged = True
        await user.pilot.press("down", "right")
        await user.until("no answer from the SH-32")
        await user.pilot.press("right")
        rig.unit.memory.clear()  # it was switched off, too
        rig.unit.is_unplugged = False
        await user.until("is back")
        await user.rest()
        assert (rig.byte(CUTOFF), rig.byte(RESONANCE)) == (90, 2) and not rig.unit.hanging()


@piloted
async def test_leaving_while_the_cable_is_out_is_no_success():
    rig = Rig()
    with pytest.raises(NoAnswerError):
        async with panel(rig.session, "patch.cutoff") as user:
            rig.unit.is_unplugged = True
            await user.pilot.press("left")


@piloted
async def test_leaving_before_a_store_has_reached_the_unit_is_no_success():
    rig = Rig()
    with pytest.raises(NoAnswerError):
        async with panel(rig.session, "patch.cutoff") as user:
            rig.unit.is_unplugged = True
            await user.until("no answer from the SH-32")
            await user.pilot.press("s", "A", "1", "3", "enter")


@piloted
async def test_a_file_is_edited_where_it_lies(roland):
    roland("dump sh32 user.patch.A11-A12 -o bank.syx --sim")
    before = Path("bank.syx").read_bytes()
    with on_file("sh32", "bank.syx") as session:
        async with panel(session) as user:
            await user.type("bA12\n")
            await user.until(lambda: user.worker.state.item.name == "A12")
            await user.go_to("cutoff")
            await user.press("left", "space")
            await user.until("A file makes no sound")
    assert roland("get sh32 user.patch.A11-A12.cutoff --file bank.syx --json").json == {
        "user.patch.A11.cutoff_frequency": 100,
        "user.patch.A12.cutoff_frequency": 99,
    }
    roland("undo sh32 --file bank.syx --yes")
    assert Path("bank.syx").read_bytes() == before


@piloted
async def test_a_usb_backup(roland, dumps):
    original = sorted((dumps / "rd-300nx").glob("*.RDS"))[0]
    shutil.copyfile(original, "gig.RDS")
    with on_file("rd300nx", "gig.RDS") as session:
        async with panel(session) as user:
            assert user.worker.state.item.layout.name == "live_set"
            await user.type("b3\n")
            await user.until(lambda: user.worker.state.item.name == "3")
            await user.go_to("name")
            await user.type("\nEncore\n")
            await user.type("s4\n")
            await user.until("holds: ")
            await user.press("y")
    for slot in "34":
        assert roland(f"get rd300nx user.live_set.{slot}.name --file gig.RDS").out == "Encore\n"
    roland("undo rd300nx --file gig.RDS --yes")
    assert Path("gig.RDS").read_bytes() == original.read_bytes()
