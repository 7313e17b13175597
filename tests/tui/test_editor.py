"""The editor's keys and mouse, under Textual's pilot."""

import gc

import pytest
from textual.strip import Strip

from tests.support import DEVICES, dt1
from tests.tui.rig import CUTOFF, RESONANCE, Rig, panel, piloted


@piloted
async def test_arrows_change_a_value_and_u_takes_back_a_step(monkeypatch):
    monkeypatch.setattr("roland_cli.live.edit_state.STEP_PAUSE", 600)  # a busy machine must not split a step
    rig = Rig()
    async with panel(rig.session) as user:
        await user.press("slash", "c", "u", "t", "enter", "right", "shift+left", "shift+left")
        assert rig.byte(CUTOFF) == 81 and dt1("14 00 00 26", [81]) in rig.unit.got
        assert "patch.cutoff_frequency = 81  was 100" in user.screen and "*81" in user.screen
        await user.press("down", "left", "shift+right")
        assert rig.byte(RESONANCE) == 10
        await user.press("u")
        assert (rig.byte(CUTOFF), rig.byte(RESONANCE)) == (81, 0)
        await user.press("u")
        assert rig.byte(CUTOFF) == 100 and "edited" not in user.screen
    assert not user.worker.changed


@piloted
async def test_tab_turns_the_page_and_help_shows_every_line():
    async with panel(Rig().session) as user:
        await user.press("tab")
        assert "patch.filter_type = LPF" in user.screen
        await user.press("shift+tab", "shift+tab")
        assert "Portamento" in user.screen
        await user.press("question_mark")
        assert "takes back all of it." in user.screen and "…" not in user.screen
        await user.pilot.press("x", "q")
        assert user.model.is_done


@piloted
async def test_a_typed_value_is_checked():
    rig = Rig()
    async with panel(rig.session, "patch.cutoff") as user:
        await user.type("\n128\n")
        assert "127" in user.app.screen.fault and not rig.written() and rig.byte(CUTOFF) == 100
        await user.press("backspace", "enter")
        assert rig.byte(CUTOFF) == 12


@piloted
async def test_c_compares_and_leaving_keeps_the_edit():
    rig = Rig()
    async with panel(rig.session, "patch.cutoff") as user:
        await user.press("left", "c")
        assert rig.byte(CUTOFF) == 100 and "ORIGINAL" in user.screen
        await user.press("c")
        assert rig.byte(CUTOFF) == 99
        await user.press("c")
    assert rig.byte(CUTOFF) == 99


@piloted
async def test_an_envelope_is_redrawn():
    async with panel(Rig().session, "patch.amp_env_attack_time") as user:

        def picture():
            x, y = user.place_of("Amp envelope")
            return [line[x + 12 : x + 38] for line in user.screen.split("\n")[y + 1 : y + 4]]

        attack_chosen = picture()
        await user.go_to("amp_env_release")
        assert picture() != attack_chosen and picture()[0][8] != " "  # it is held at the top
        await user.go_to("amp_env_sustain")
        await user.type("\n10\n")
        assert picture()[0][12:].strip() == ""


@piloted
async def test_a_list_is_searched_and_heard_and_escape_goes_back():
    rig = Rig("jv1080")
    async with panel(rig.session, "patch.tone2.wave") as user:
        before = rig.holds("patch")
        await user.type("\nac piano1 b")
        await user.rest()
        assert rig.value("patch.tone2.wave_number") == "2"
        rig.unit.got.clear()
        await user.press("ctrl+u", "down", "down")
        await user.until(rig.unit.struck)
        assert rig.value("patch.tone2.wave_number") == "3" and rig.value("patch.tone1.wave_number") == "1"
        await user.press("escape")
        assert rig.holds("patch") == before
    assert not rig.unit.hanging()


@piloted
async def test_tones_stand_side_by_side_and_change_together():
    rig = Rig("jv1080")
    async with panel(rig.session, "patch.tone1.tvf_cutoff_frequency") as user:
        await user.press("3", "left", "a", "shift+left")
        assert [rig.value(f"patch.tone{n}.tvf_cutoff_frequency") for n in "1234"] == ["117", "117", "116", "117"]
        assert user.screen.split("\n")[user.place_of("Cutoff")[1]].count("*11") == 4


@piloted
async def test_an_effect_shows_its_own_parameters_and_u_brings_back_the_old_ones():
    rig = Rig("rd300nx")
    async with panel(rig.session, "live_set.mfx.type") as user:
        await user.type("\nrotary\n")
        await user.go_to("rotary.speed")
        assert "Woofer" in user.screen and "Parameter" not in user.screen
        await user.go_to("rotary.speed")
        await user.press("right")
        rotary = rig.holds("live_set")
        await user.go_to("mfx.type")
        await user.press("left")
        assert "Woofer" not in user.screen
        await user.press("u")
        assert rig.holds("live_set") == rotary and "Woofer" in user.screen


@piloted
async def test_the_step_grid():
    rig = Rig()
    async with panel(rig.session, "arpeggio") as user:
        assert all(word in user.screen for word in ("Tempo", "120.0 BPM", "1/4", "Switch"))
        await user.go_to("note1.grid1_data")
        await user.press("x", "t", "full_stop", "x")
        assert rig.unit.bytes_of(rig.blocks("arpeggio.note1")[0])[2:10] == bytes([6, 6, 8, 0, 0, 0, 6, 6])
        assert "● ─ · ●" in user.screen
        await user.type("ochord\n")
        await user.until("no notes")
        await user.go_to("note60")
        await user.press("x", "right", "right", "x")
        assert "C4 D4" in user.screen and rig.byte(60, "chord") == rig.byte(62, "chord") == 1


@piloted
async def test_the_mouse():
    rig = Rig()
    async with panel(rig.session) as user:
        await user.pilot.click(offset=user.place_of("Filter"))
        x, y = user.place_of("Cutoff")
        await user.pilot.click(offset=(x + 20, y))
        assert "patch.cutoff_frequency = 100" in user.screen  # a first click only chooses
        user.model.wheel(x, y, -1)
        await user.rest()
        assert rig.byte(CUTOFF) == 99
        await user.pilot.mouse_down(offset=(x + 22, y))
        user.model.drag(79)
        await user.pilot.mouse_up(offset=(79, y))
        await user.rest()
        assert rig.byte(CUTOFF) == 127
        await user.pilot.click(offset=user.place_of("undo"))
        await user.rest()
        assert rig.byte(CUTOFF) == 99


@piloted
async def test_the_browser_selects_and_escape_brings_back_the_edit():
    rig = Rig()
    stored = rig.fill("user.patch.A12")
    async with panel(rig.session, "patch.cutoff") as user:
        await user.press("left")
        edit = rig.holds("patch", "system")
        await user.press("b", "down")
        await user.until(rig.unit.struck)
        assert list(rig.holds("patch").values()) == list(stored.values()) and b"\xc0\x01" in rig.unit.got
        await user.press("escape")
        assert rig.holds("patch", "system") == edit and "= 99  was 100" in user.screen


@piloted
async def test_a_slot_that_cannot_be_read_is_named_once_it_has_been_heard():
    async with panel(Rig("d50").session) as user:
        await user.press("b", "down")
        await user.press("down")
        await user.until("User 12")


@piloted
async def test_storing_asks_and_names_what_it_overwrites():
    rig = Rig("jv1080")
    rig.on_the_unit(dt1("11 04 00 00", b"Only Copy   ", "6A"), tells=False)
    async with panel(rig.session, "patch.level") as user:
        await user.press("left")
        for answer, level in (("n", "100"), ("y", "99")):
            await user.type("s5\n")
            await user.until('Overwrite "Only Copy" in user.patch.5?')
            await user.press("enter", answer)
            assert rig.value("user.patch.5.level") == level, user.screen
        await user.until("Stored in user.patch.5")


@piloted
async def test_a_sound_that_midi_cannot_store_goes_to_the_library(roland):
    async with panel(Rig("rd300nx").session) as user:
        await user.type("s")
        assert "MIDI cannot store" in user.screen
        await user.type("\nBallad\n")
        await user.until("Kept in the library")
        await user.type("bballad")
        assert "library" in user.screen
    assert "Ballad" in roland("library find").out


@pytest.mark.parametrize("name", DEVICES)
@piloted
async def test_every_map_can_be_edited(name):
    rig = Rig(name)
    async with panel(rig.session) as user:
        path = user.worker.state.item.path
        before = rig.holds(path)
        for _ in user.model.sheet.pages:
            for size in ((80, 24), (160, 50)):
                assert all(sum(each.cell_length for each in row) <= size[0] + 1 for row in user.model.rows(*size))
            user.model.sheet.turn(1)
        await user.go_to("level")
        await user.press("left" if "= 0" not in user.screen else "right")
        assert rig.holds(path) != before
        await user.press("space", "u")
        await user.until(rig.unit.struck)
        assert rig.holds(path) == before
    assert not rig.unit.hanging()


@piloted
async def test_a_dialog_that_has_closed_leaves_no_lines_behind():
    async def strips_after(count):
        for _ in range(count):
            await user.type("/")
            await user.pilot.pause()
            await user.type("\x1b")
        await user.pilot.pause()
        gc.collect()
        return sum(type(each) is Strip for each in gc.get_objects())

    async with panel(Rig().session) as user:
        first = await strips_after(2)
        assert await strips_after(10) - first < 10 * 15  # each has more than 15 lines
