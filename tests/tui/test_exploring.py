"""Redo, copy and paste, mutate, morph, a plain sound, and clips."""

from pathlib import Path

import mido
import pytest

from tests.support import dt1
from tests.tui.rig import CUTOFF, RESONANCE, Rig, panel, piloted


def own(rig, path):
    return list(rig.holds(path).values())


@piloted
async def test_redo_brings_back_each_step_until_a_new_one_is_made():
    rig = Rig()
    async with panel(rig.session, "patch.cutoff") as user:
        await user.type("\n40\n/resonance\n\n9\nuuUU")
        await user.rest()
        assert (rig.byte(CUTOFF), rig.byte(RESONANCE)) == (40, 9)
        await user.type("uu\n7\nU")
        await user.rest()
        assert (rig.byte(CUTOFF), rig.byte(RESONANCE)) == (100, 7) and "nothing to bring back" in user.screen


@piloted
async def test_redo_brings_back_a_loaded_sound_and_an_effect_with_its_values():
    rig = Rig("jv1080")
    stored = list(rig.fill("user.patch.2").values())
    async with panel(rig.session, "patch.efx_type") as user:
        await user.type("\nphaser\n")
        await user.rest()
        phaser = own(rig, "patch")
        await user.press("b", "down", "enter")
        await user.press("u")
        await user.press("u")
        await user.press("U")
        assert own(rig, "patch") == phaser
        await user.press("U")
        assert own(rig, "patch") == stored and rig.value("system.patch_number") == "2"


@pytest.mark.parametrize(
    ("device", "start", "move", "source", "target"),
    [
        ("jv1080", "patch.tone1.level", "3", "patch.tone1", "patch.tone3"),
        ("sh32", "patch.osc1.fine_tune", "]", "patch.osc1", "patch.osc2"),
        ("rd300nx", "live_set.internal_layer1.volume", "3", "live_set.tone1", "live_set.tone3"),
    ],
)
@piloted
async def test_a_tone_is_copied_and_pasted_as_one_step(device, start, move, source, target):
    rig = Rig(device)
    rig.fill(source)
    item = start.partition(".")[0]
    async with panel(rig.session, start) as user:
        before = rig.holds(item)
        assert own(rig, source) != own(rig, target)
        await user.type(f"y{move}p")
        await user.until(rig.unit.struck)
        await user.rest()
        assert own(rig, source) == own(rig, target)
        await user.press("u")
        assert rig.holds(item) == before


@piloted
async def test_a_part_of_the_mixer_and_a_tones_key_range_are_copied():
    rig = Rig("mc808")
    async with panel(rig.session, "part1.patch.tmt.tone1_keyboard_range_lower") as user:
        await user.type("\nC3\ny2p")
        await user.rest()
        assert rig.value("part1.patch.tmt.tone2_keyboard_range_lower") == "C3"
        await user.type("opart_info\n/part1.level\n\n33\np")
        assert "Tone 1 does not fit Part 1" in user.screen
        await user.press("y", "down", "p")
        assert [rig.value(f"part_info.part{n}.level") for n in (1, 2, 3)] == ["33", "33", "100"]


@piloted
async def test_each_mutation_starts_from_the_last_and_is_one_step():
    rig = Rig()
    async with panel(rig.session, "patch.cutoff") as user:
        sounds = [rig.holds("patch")]
        for _ in range(2):
            await user.press("m")
            sounds.append(rig.holds("patch"))
        await user.until(rig.unit.struck)
        assert sounds[0] != sounds[1] != sounds[2] and rig.value("patch.level") == "100"
        for sound in sounds[1::-1]:
            await user.press("u")
            assert rig.holds("patch") == sound
        await user.press("percent_sign", "end", "tab", "enter", "m")
        assert "the page Filter by 100%" in user.screen
        changed = {param.name for param in rig.device.resolve("patch")[0].params() if differs(param, sounds[0], rig)}
        assert changed and all(name.startswith(("filter", "cutoff", "resonance", "slope")) for name in changed)


def differs(param, image, rig):
    span = slice(param.row.offset, param.row.end)
    return image[param.block][span] != rig.unit.bytes_of(param.block)[span]


@pytest.mark.parametrize(("slot", "path"), [("A12", "user.patch.A12"), ("C11", "preset.patch.C11")])
@piloted
async def test_the_arrows_sweep_a_morph_also_when_typed_ahead(slot, path):
    rig = Rig()
    (block, *_) = rig.blocks(path)
    rig.unit.memory[block] = rig.unit.bytes_of(block)[:CUTOFF] + b"\x14" + rig.unit.bytes_of(block)[CUTOFF + 1 :]
    async with panel(rig.session, "patch.cutoff") as user:
        before = rig.holds("patch", "system")
        await user.type(["M", *slot, "\n", "shift+right"])
        await user.rest()
        assert rig.byte(CUTOFF) == 80  # a quarter of the way from 100 to 20
        await user.press("end", "escape")
        assert rig.holds("patch", "system") == before
        await user.type(["M", *slot, "\n", "shift+right", "shift+right", "\n"])
        await user.rest()
        assert rig.byte(CUTOFF) == 60
        await user.press("u")
        assert rig.holds("patch", "system") == before


@piloted
async def test_i_makes_the_sound_that_init_makes(sim):
    sim("init jv1080 patch")
    by_command = sim("get jv1080 patch").lines
    rig = Rig("jv1080")
    rig.fill("patch")
    async with panel(rig.session) as user:
        before = rig.holds("patch")
        await user.press("i")
        paths = [line.partition(" = ")[0] for line in by_command]
        assert [f"{path} = {rig.value(path)}" for path in paths] == [line.replace('"', "") for line in by_command]
        await user.press("u")
        assert rig.holds("patch") == before
        await user.type("osystem\ni")
        assert "holds settings" in user.screen
        await user.type("m")
        assert "holds settings" in user.screen


@piloted
async def test_an_arpeggio_has_its_tempo_beside_it_and_goes_through_a_clip():
    rig = Rig()
    async with panel(rig.session, "arpeggio") as user:
        await user.type("/grid_type\n\n1/16\n/tempo\n\n100\n/note1.grid2_data\nxt>\n")
        await user.rest()
        assert rig.value("patch.grid_type") == "16_" and rig.value("patch.tempo") == "100.0"
        tempo, on, off, end = mido.MidiFile("arpeggio.mid").tracks[0]
        assert (tempo.tempo, on.note, on.time, off.time, end.time) == (600_000, 60, 120, 228, 1572)
        Path("arpeggio.mid").rename("riff.mid")
        await user.type("i<nothing.mid\n")
        assert "nothing.mid" in user.app.screen.fault
        await user.type(["ctrl+u", *"riff.mid\n"])
        await user.rest()
        assert [rig.value(f"arpeggio.note1.grid{n}_data") for n in (1, 2, 3, 4)] == ["REST", "102", "TIE", "REST"]
        await user.type(">riff.mid\n")
        assert "Overwrite riff.mid?" in user.screen


@piloted
async def test_a_new_effect_is_played_only_once_it_has_its_values():
    rig = Rig("rd300nx")
    async with panel(rig.session, "live_set.mfx.type") as user:
        await user.press("enter", "down")
        await user.until(rig.unit.struck)
        first_note = next(at for at, message in enumerate(rig.unit.got) if message[0] >> 4 == 9)
        assert rig.value("live_set.mfx.parameter11") == "+127"  # the equalizer's level
        assert rig.unit.got.index(rig.written()[-1]) < first_note


@piloted
async def test_the_cursor_moves_in_a_typed_name():
    rig = Rig("jv1080")
    rig.on_the_unit(dt1("03 00 00 00", b"Big Bass    ", "6A"), tells=False)
    async with panel(rig.session, "patch.name") as user:
        await user.type(["\n", "home", "right", "delete", "a", "end", "left", "backspace", "!", "\n"])
        await user.rest()
        assert rig.value("patch.name") == "Bag Ba!s"
