"""The words on the screen: for codes, slots and sounds; what finds a value; and the keys."""

import pytest

from roland_cli.operations.store import store
from roland_cli.registry.catalog import find_device
from roland_cli.registry.names.views import views
from roland_cli.registry.pages.glossary import explained
from roland_cli.tui.editor import Editor
from roland_cli.tui.keys import declared_by
from tests.cli.terminal import plain, shown
from tests.support import ROLAND, dt1
from tests.tui.rig import Rig, panel, piloted

EXPLAINED = ["sh32", "mc808", "rd300nx", "brisa", "jv1080", "jv2080", "xp30", "xv3080", "xv5050", "xv5080", "xv2020"]


@pytest.mark.parametrize("name", EXPLAINED)
def test_every_value_has_a_line_that_fits_the_screen(name):
    device = find_device(name)
    items = [item for item in device.sample_items.values() if not item.area.write_only]
    blocks = {block.spec: block for item in items for block in item.blocks}.values()
    image = {block: block.spec.initial for block in blocks}
    meanings = {view.path: explained(view).meaning for block in blocks for view, _ in views(block, image)}
    assert [path for path, meaning in meanings.items() if not 0 < len(meaning) <= 78] == []


def test_params_searches_synonyms_and_explanations(roland):
    assert "patch.portamento_time" in roland("params sh32 patch --search glide").out
    assert "patch.resonance" in roland("params sh32 patch --search whistle").out
    assert "from one note to the next" in " ".join(plain(shown(ROLAND, "params", "sh32", "-s", "glide")).split())


@piloted
async def test_codes_come_with_words_and_a_synonym_finds_a_value():
    async with panel(Rig().session) as user:
        await user.type("/ins_fx.type\n\noverdrive\n/glide time\n")
        assert "patch.portamento_time" in user.screen and "How long the slide" in user.screen
        await user.type("/ins_fx.type\n")
        assert "od  overdrive" in user.screen


@piloted
async def test_a_part_shows_its_slot_and_name_and_its_list_takes_a_slot():
    rig = Rig("mc808")
    async with panel(rig.session, "part_info") as user:
        await user.until(lambda: user.screen.count("A001  INIT") >= 16)
        await user.type("\nB005\n")
        await user.until("B005  User 133")
        assert rig.value("part_info.part1.patch_bank_select_lsb") == "1" and "81:" not in user.screen
        await user.type("\nuser.sample_patch.7\n")
        await user.rest()
        assert rig.value("part_info.part1.patch_bank_select_msb") == "64" and "user.sample_patch.7" in user.screen


def test_a_terminal_gets_the_slot_and_a_pipe_the_numbers(sim):
    sim("store sh32 B88 --name 'Acid Bass' --yes")
    assert "-> B88  Acid Bass" in plain(shown(ROLAND, "set", "sh32", "performance.part1.sound", "B88"))
    for path in ("performance", "performance.part1.sound"):
        assert "B88  Acid" in plain(shown(ROLAND, "get", "sh32", path))
    assert sim("get sh32 performance.part1.sound").out == "87:0:127\n"


@piloted
async def test_an_sh32_sound_shows_its_name_through_an_edit_and_a_store():
    rig = Rig()
    store(rig.session, "A11", "Acid Bass")
    async with panel(rig.session, "patch.cutoff") as user:
        await user.press("left")
        await user.until("A11  Acid Bass")
        await user.type("s\n")
        await user.until("It holds: Acid Bass")
        await user.press("y")
        await user.until("Stored in")
        await user.until("A11  Acid Bass")


@piloted
async def test_the_browser_has_headings_and_categories_and_puts_whole_words_first():
    rig = Rig("jv1080")
    rig.on_the_unit(dt1("11 00 00 00", b"Bassoon     ", "6A"), tells=False)
    async with panel(rig.session) as user:
        await user.type("b")
        await user.until(lambda: any("Bassoon" in line and "Wind" in line for line in user.screen.split("\n")))
        assert "User patch" in user.screen
        await user.type("bass\n")
        await user.rest()
        assert "Bass" in user.model.worker.synchronizer.sound.name.split()


@pytest.mark.parametrize("size", [(80, 24), (160, 50)])
@pytest.mark.parametrize("name", ["sh32", "mc808", "rd300nx", "brisa"])
@piloted
async def test_tab_always_changes_the_pages_and_o_is_in_the_footer(name, size):
    async with panel(Rig(name).session, size=size) as user:
        for key in ["tab"] * len(user.model.sheet.pages) + ["shift+tab"] * 2:
            before = user.model.sheet.spread.pages
            await user.type([key])
            assert user.model.sheet.spread.pages != before and "o open" in user.screen.split("\n")[-1]


@piloted
async def test_the_help_has_every_action_and_fits_24_lines():
    bindings = [each for _, group in declared_by(Editor) for each in group]
    told = {each.action.partition("(")[0] for each in bindings if each.tooltip}
    assert {each.action.partition("(")[0] for each in bindings} - told == {"move_to_column"}  # its line is that of ]
    async with panel(Rig().session) as user:
        await user.type("?")
        assert all(each.tooltip in user.screen for each in bindings) and "takes back all of it." in user.screen


@piloted
async def test_idle_assigns_are_folded_and_a_range_that_is_upside_down_is_told():
    async with panel(Rig("brisa").session, "tone.breath_assign.function1") as user:
        assert "7 more off" in user.screen and "Breath 2" not in user.screen
        await user.type("\nvolume\n")
        assert "Breath 2 off" in user.screen and "Breath 3" not in user.screen
        await user.go_to("breath_assign.curve8")
        assert "Breath 8" in user.screen
    async with panel(Rig("jv1080").session, "patch.tone1.keyboard_range_upper") as user:
        await user.type("\nC2\n/tone1.keyboard_range_lower\n\nC3\n")
        assert "is C3, which is above" in user.screen and "no keys" in user.screen


@piloted
async def test_the_heading_names_a_sound_from_the_library_only_while_it_is_loaded(sim):
    sim("set sh32 cutoff 33")
    sim("store sh32 B88 --name Growl --yes")
    async with panel(Rig().session) as user:
        await user.type("bgrowl\n")
        await user.until("patch  Growl")
        await user.press("u")
        await user.until("patch  A11")
        await user.press("b", "down", "enter")
        await user.until("patch  A12")
        await user.press("u")
        await user.until("patch  A11")
