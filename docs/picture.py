"""Pictures of the panel, as it runs on the simulator.

python docs/picture.py FILE.svg            the README's picture
python docs/picture.py FOLDER DEVICE...    every page of each kind of sound, at 80 by 24 and at 160 by 50
"""

import asyncio
import contextlib
import io
import itertools
import os
import sys
import tempfile
from collections.abc import AsyncIterator
from pathlib import Path

from textual.pilot import Pilot

from roland_cli.cli.main import run
from roland_cli.live.opening import Opening, items_to_open
from roland_cli.live.worker import Contact, LiveWorker
from roland_cli.registry.catalog import find_device
from roland_cli.render.sheet_file import Palette, svg
from roland_cli.reporter import Reporter
from roland_cli.session import Session
from roland_cli.settings import Options
from roland_cli.tui.app import ScreenApp
from roland_cli.tui.editor import Editor

DARK = Palette("#16181d", "#d5d8de", {"cyan": "#5fc7d9", "green": "#7fd08a", "yellow": "#f0c05a", "red": "#f07178"})
SOUND = """
    osc1.fine_tune -7  osc2.fine_tune +9  osc2.octave_shift -1  osc2.wave_group SQN  osc2.pwm_depth 30
    oscillator_balance -12  cutoff_frequency 84  resonance 70  filter_env_depth +40  filter_env_attack_time 50
    filter_env_release_time 90  amp_env_attack_time 24  amp_env_sustain_level 96  amp_env_release_time 70
    pitch_env_decay_time 60  lfo1_switch ON  lfo1_rate 78  lfo1_filter_depth +18  lfo2_switch ON  lfo2_pan_depth -30
"""


@contextlib.asynccontextmanager
async def panel(session: Session, path: str, size: tuple[int, int]) -> AsyncIterator[tuple[Editor, Pilot[None]]]:
    worker = LiveWorker(session, "panel", Opening(session, path))
    worker.start()
    try:
        worker.wait_until_open()
        async with ScreenApp(editor := Editor(worker)).run_test(size=size) as pilot:
            yield editor, pilot
    finally:
        worker.close()


def roland(*words: str) -> None:
    with contextlib.redirect_stdout(io.StringIO()):
        if run([*words, "--sim"]):
            raise SystemExit(1)


def simulated(device: str) -> contextlib.closing[Session]:
    return contextlib.closing(Session(find_device(device), Options(sim=True), Reporter()))


async def for_the_readme(file: Path) -> None:
    roland("set", "sh32", *(f"patch.{word}" if word[0].islower() else word for word in SOUND.split()))
    with simulated("sh32") as session:
        async with panel(session, "patch", size := (120, 32)) as (editor, pilot):
            await pilot.press(
                "slash", *"cutoff", "enter", "shift+left", "shift+left", "slash", *"filter decay", "enter"
            )
            while editor.worker.contact is not Contact.VERIFIED:
                await asyncio.sleep(0.05)
            file.write_text(svg(editor.rows(*size), size[0], DARK), encoding="utf-8")


async def every_page(folder: Path, device: str) -> None:
    """The sounds are made random, so that long values show."""
    with simulated(device) as session:
        loaded = [item for item in items_to_open(session) if session.read(item.blocks[:1])]
        kinds = {item.layout.name: item for item in reversed(loaded)}
    for item in filter(session.device.is_sound, kinds.values()):
        roland("randomize", device, item.path, "--amount", "70", "--seed", "1")
    with simulated(device) as session:
        for item, size in itertools.product(kinds.values(), [(80, 24), (160, 50)]):
            async with panel(session, item.path, size) as (editor, _):
                page = 0
                while page < len(editor.sheet.pages):
                    editor.sheet.turn_to(page)
                    file = folder / f"{device}-{size[0]}-{item.path}-{page + 1:02}.svg"
                    file.write_text(svg(editor.rows(*size), size[0], DARK), encoding="utf-8")
                    page = editor.sheet.spread.pages[-1] + 1


def main(target: str, *devices: str) -> None:
    with tempfile.TemporaryDirectory() as home:
        os.environ["ROLAND_HOME"] = home
        for device in devices:
            Path(target).mkdir(exist_ok=True)
            asyncio.run(every_page(Path(target), device))
        if not devices:
            asyncio.run(for_the_readme(Path(target)))


if __name__ == "__main__":
    main(*sys.argv[1:])
