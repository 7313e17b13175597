"""No run of keys, clicks and sizes ends the screen, and undoing it all brings the sound back."""

import os
import random

import pytest

from tests.tui.rig import Rig, panel, piloted

SEEDS = range(int(os.environ.get("KEY_SEEDS", "1")))
KEYS = [*"\n\n\n\t\t\x1b\x1b\x1b[]./123adxtuUypmM%i<>cbo?+- ", "up", "down", "down", "left", "right", "shift+right"]
KEYS += ["pagedown", "home", "end", "backspace", "shift+tab"]
SIZES = [(80, 24), (160, 50), (41, 11), (20, 5), (100, 30)]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(
    ("name", "path"), [("sh32", "patch"), ("sh32", "arpeggio"), ("mc808", "part_info"), ("brisa", "tone")]
)
@piloted
async def test_any_keys(name, path, seed):
    dice = random.Random(f"{name} {path} {seed}")
    rig = Rig(name)
    async with panel(rig.session, path) as user:
        before = rig.holds(path)
        for _ in range(6):
            await user.type(dice.choices(KEYS, k=15))
            width, height = dice.choice(SIZES)
            await user.pilot.resize_terminal(width, height)
            await user.pilot.click(offset=(dice.randrange(width), dice.randrange(height - 1)))
            assert user.screen
        await user.type("\x1b\x1b")
        await user.rest()
        while user.worker.take_back():
            await user.rest()
        user.worker.state.stop_comparing()
        await user.rest()
        assert rig.holds(path) == before
