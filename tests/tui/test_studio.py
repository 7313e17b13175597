"""The panel with a knob box, and with a file that is heard on the instrument."""

import asyncio
import concurrent.futures
import contextlib
import threading
from pathlib import Path

import pytest

from roland_cli.cli.commands import audition, panel
from roland_cli.live.worker import Contact
from roland_cli.tui.app import ScreenApp
from tests.files.rds_files import UNNAMED, made_up, records_of
from tests.live.studio import Studio, messages
from tests.platforms.rigs import wait_for
from tests.tui.rig import key_event, text_of


class Owner:
    """Sits at the screen. Textual runs meanwhile on a thread of its own, without a terminal."""

    def __init__(self, model):
        self.model = model
        self._app = ScreenApp(model)
        self._is_up, self._is_over = threading.Event(), threading.Event()

    async def _run(self):
        async with self._app.run_test(size=(100, 30)):
            self._loop = asyncio.get_running_loop()
            self._is_up.set()
            while not self._is_over.is_set():
                await asyncio.sleep(0.01)

    def sit_down(self, function):
        thread = threading.Thread(target=asyncio.run, args=[self._run()], daemon=True)
        thread.start()
        try:
            assert self._is_up.wait(40)
            function(self)
        finally:
            self._is_over.set()
            thread.join(40)

    def _in_turn(self, function):
        """After all the keys that were pressed before."""
        result = concurrent.futures.Future()
        self._loop.call_soon_threadsafe(self._app.call_later, lambda: result.set_result(function()))
        return result.result(40)

    @property
    def screen(self):
        return self._in_turn(lambda: text_of(self._app))

    def rest(self):
        for worker in (self.model.worker, self.model.heard_by):
            wait_for(lambda worker=worker: self.screen and worker.contact is Contact.VERIFIED)

    def press(self, *keys):
        for key in keys:
            self.rest()
            self._loop.call_soon_threadsafe(self._app.post_message, key_event(key))
        self.rest()

    def sees(self, words):
        wait_for(lambda: words in self.screen)


@pytest.fixture
def at_the_screen(monkeypatch):
    def use(function):
        monkeypatch.setattr("roland_cli.tui.app.show", lambda model: Owner(model).sit_down(function))

    for module in (panel, audition):
        monkeypatch.setattr(module, "has_screen", lambda: True)
    return use


def test_a_knob_is_learnt_followed_kept_for_the_bridge_and_unbound(monkeypatch, roland, at_the_screen, home):
    studio = Studio(monkeypatch)
    studio.source = studio.keyboard

    @at_the_screen
    def learn(owner):
        owner.press("l")
        studio.send("B2 00 01, 92 3C 40, B2 15 00")  # a bank select and a note are no knobs
        owner.sees("cc21@3 now turns patch.cutoff_frequency")
        studio.send("B2 15 2A")
        wait_for(lambda: studio.raw("patch.cutoff") == 42)
        owner.sees("*42")
        owner.press("down")
        studio.send("B2 15 2B")
        owner.sees("cc21@3: patch.cutoff_frequency = 43")

    roland("panel sh32 cutoff --thru KeyStep")
    assert studio.played() == messages("B2 00 01, 92 3C 40, 82 3C 40")
    file = home / "bindings" / "sh32.txt"
    assert file.read_text() == "# roland-cli bindings, format 1\ncc21@3=patch.cutoff_frequency\n"
    with studio.bridge():
        studio.send("B2 15 07")
        studio.rest()
    assert studio.raw("patch.cutoff") == 7
    at_the_screen(lambda owner: owner.press("l", "backspace"))
    roland("panel sh32 cutoff --thru KeyStep")
    assert file.read_text() == "# roland-cli bindings, format 1\n"


def test_each_unit_has_its_own_bindings(monkeypatch, roland, at_the_screen, home):
    studio = Studio(monkeypatch)
    home.mkdir()
    (home / "settings.yaml").write_text("format: 1\ninstruments:\n  attic:\n    device: sh32\n")

    @at_the_screen
    def learn(owner):
        owner.press("l")
        studio.keyboard.say(b"\xd0\x10")
        owner.sees("pressure@1 now turns")

    roland("panel attic --thru KeyStep")
    assert [path.name for path in (home / "bindings").iterdir()] == ["attic.txt"]


def test_a_keyboards_program_change_cannot_lose_an_edit_that_was_never_stored(monkeypatch, roland, at_the_screen):
    studio = Studio(monkeypatch)
    roland("set sh32 cutoff 33")

    @at_the_screen
    def choose_another(owner):
        owner.rest()
        studio.keyboard.say(b"\xc0\x05")
        owner.sees("Another sound was chosen")

    roland("panel sh32 --thru KeyStep")
    assert studio.raw("patch.cutoff") != 33
    roland("undo sh32 --yes")
    assert studio.raw("patch.cutoff") == 33


def test_a_panel_that_was_only_played_through_leaves_nothing_to_undo(monkeypatch, roland, at_the_screen):
    Studio(monkeypatch)
    at_the_screen(lambda owner: owner.rest())
    assert "changes" not in roland("panel sh32 --thru KeyStep").out
    assert roland("undo sh32 --list --json").json == []


def test_without_a_thru_port_learning_says_what_it_needs(sim, at_the_screen):
    at_the_screen(lambda owner: owner.press("l") or owner.sees("start the panel with --thru"))
    assert sim("panel sh32").out == ""


@pytest.mark.parametrize("words", ["", "--seconds 0.5"])
def test_an_audition_passes_notes_and_ends_them(monkeypatch, roland, at_the_screen, words):
    studio = Studio(monkeypatch)
    studio.on_message = lambda message: message[0] == 0xC0 and studio.keyboard.say(b"\x95\x01\x40")
    at_the_screen(lambda _: wait_for(lambda: b"\x95\x01\x40" in studio.played()))
    roland(f"audition sh32 A12 --thru KeyStep {words}")
    wait_for(lambda: b"\x85\x01\x40" in studio.played())


def test_a_stored_live_set_is_edited_in_its_file_and_heard(monkeypatch, roland, at_the_screen):
    studio = Studio(monkeypatch, "rd300nx")
    Path("gig.RDS").write_bytes(made_up("Gig"))
    roland("init rd300nx user.live_set.3-4 --file gig.RDS --yes")
    roland("set rd300nx user.live_set.3.tempo 77 user.live_set.4.tempo 88 --file gig.RDS")
    roland("set rd300nx live_set.tempo 99")
    before = records_of()

    @at_the_screen
    def edit(owner):
        wait_for(lambda: studio.raw("live_set.tempo") == 77)
        owner.press("left", "left", "u", "left", "l")
        assert studio.raw("live_set.internal_layer1.volume") == 99
        studio.keyboard.say(b"\xb0\x07\x00")
        owner.sees("cc7@1 now turns live_set.internal_layer1.volume")
        studio.keyboard.say(b"\xb0\x07\x21")
        wait_for(lambda: studio.raw("live_set.internal_layer1.volume") == 33)
        owner.press(" ")
        wait_for(studio.unit.struck)
        owner.press("b", "down", "enter")
        wait_for(lambda: (studio.raw("live_set.tempo"), studio.raw("live_set.internal_layer1.volume")) == (88, 100))

    result = roland("panel rd300nx gig.RDS user.live_set.3.upper1.volume --listen --thru KeyStep --port UM-ONE")
    assert "Your changes are in gig.RDS" in result.out and "played before is back" in result.out
    assert studio.raw("live_set.tempo") == 99 and not studio.unit.hanging()
    after = records_of()
    assert [number for number in range(85) if after[number] != before[number]] == [2]
    assert after[2][UNNAMED] == before[2][UNNAMED] and after[2][830] >> 1 == 33


def test_what_a_new_tone_resets_on_the_piano_is_sent_again(monkeypatch, roland, at_the_screen):
    studio = Studio(monkeypatch, "rd300nx")
    piano = studio.device.root.find("live_set.piano1")
    Path("gig.RDS").write_bytes(made_up("Gig"))
    roland("init rd300nx user.live_set.3 --file gig.RDS --yes")
    roland("set rd300nx user.live_set.3.piano1.sound_lift 55 --file gig.RDS")

    def reset_the_piano(message):
        with contextlib.suppress(KeyError):
            if message[6:11] == bytes.fromhex("12 10 01 00 00"):
                del studio.unit.memory[piano]

    @at_the_screen
    def edit(owner):
        wait_for(lambda: studio.raw("live_set.piano1.sound_lift") == 55)
        owner.rest()
        studio.on_message = reset_the_piano
        tone = studio.raw("live_set.tone1.program_change")
        owner.press("right")
        wait_for(lambda: studio.raw("live_set.tone1.program_change") != tone)
        wait_for(lambda: studio.raw("live_set.piano1.sound_lift") == 55)

    roland("panel rd300nx --file gig.RDS user.live_set.3 --listen")


@pytest.mark.parametrize("words", ["--listen", "--file gig.RDS --thru KeyStep"])
def test_what_would_not_be_heard_is_refused(sim, words):
    Path("gig.RDS").write_bytes(made_up("Gig"))
    assert "no effect" in sim(f"panel rd300nx {words}", status=2).err
