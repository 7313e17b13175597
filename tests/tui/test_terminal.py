"""The installed command on a real terminal, against a unit on JACK that writes down all that it gets."""

import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tests.cli.terminal import Screen
from tests.support import ROLAND, dt1, run

UNIT = """
import contextlib, signal, sys
from roland_cli.midi.ports.system import RtSystem
from roland_cli.registry.catalog import find_device
from roland_cli.sim.host import serve
from roland_cli.sim.unit import SimulatedUnit
from roland_cli.sim.wire import Wire

class Unit(SimulatedUnit):
    def receive(self, raw):
        print(raw.hex(), file=log, flush=True)
        return super().receive(raw)

signal.signal(signal.SIGTERM, lambda *_: sys.exit())
with open("got.txt", "w") as log, contextlib.closing(RtSystem("jack").offer("SH-32")) as port:
    print("ready", flush=True)
    serve(Wire(Unit(find_device("sh32"))), port, None)
"""
LEFT, SHIFT_LEFT = "\x1b[D", "\x1b[1;2D"
PUT_BACK = ("\x1b[?1049l", "\x1b[?25h", "\x1b[?1000l")  # the usual screen, the cursor, and no mouse reports


def got():
    return [bytes.fromhex(line) for line in Path("got.txt").read_text().split("\n")[:-1]]


def wait_for(screen, message):
    deadline = time.monotonic() + 30
    while message not in got():
        assert screen.process.poll() is None, screen.read()
        assert time.monotonic() < deadline
        time.sleep(0.01)


def hanging():
    last = {each[1]: each[0] for each in got() if each[0] in (0x80, 0x90)}
    return [note for note, status in last.items() if status == 0x90]


def cutoff():
    return run("get", "sh32", "patch.cutoff").stdout.strip()


def is_cooked(screen):
    import termios

    wanted = termios.ECHO | termios.ICANON
    return termios.tcgetattr(screen.descriptor)[3] & wanted == wanted


@pytest.mark.parametrize(("ending", "status"), [("q", 0), ("\x03", 130), (signal.SIGTERM, 130)])
def test_however_a_visit_ends_the_terminal_is_put_back_and_no_note_hangs(jack, ending, status):
    jack(sys.executable, "-c", UNIT)
    with Screen(ROLAND, "panel", "sh32", NO_COLOR="1") as screen:
        seen = screen.read("verified")
        assert "verified" in seen
        screen.type(f"/cutoff\r{SHIFT_LEFT}{LEFT} ")
        wait_for(screen, b"\x90\x3c\x64")
        screen.type(ending) if isinstance(ending, str) else screen.process.send_signal(ending)
        seen += screen.read()
        assert screen.process.wait() == status and is_cooked(screen)
    assert all(each in seen for each in PUT_BACK) and "roland undo sh32" in seen and "\x1b[36m" not in seen
    assert dt1("14 00 00 26", [89]) in got() and not hanging() and cutoff() == "89"


def test_one_undo_takes_back_a_visit_that_was_killed(jack):
    jack(sys.executable, "-c", UNIT)
    with Screen(ROLAND, "panel", "sh32", "patch.cutoff") as screen:
        screen.read("verified")
        screen.type(f"{SHIFT_LEFT}/osc2.fine\r{LEFT}")
        wait_for(screen, dt1("14 00 12 02", [63]))
    assert cutoff() == "90" and run("undo", "sh32").returncode == 0
    assert cutoff() == "100" and run("get", "sh32", "patch.osc2.fine_tune").stdout == "0\n"


def test_a_unit_that_goes_and_comes_back_gets_the_edit(jack):
    unit = jack(sys.executable, "-c", UNIT)
    with Screen(ROLAND, "panel", "sh32", "patch.cutoff") as screen:
        screen.read("verified")
        screen.type(SHIFT_LEFT)
        wait_for(screen, dt1("14 00 00 26", [90]))
        unit.terminate()
        screen.read("no answer from the SH-32")
        screen.type(LEFT)
        jack(sys.executable, "-c", UNIT)
        screen.read("is back")
        screen.type("q")
        screen.read()
        assert screen.process.wait() == 0
    assert cutoff() == "89"


def test_an_edit_that_cannot_be_sent_is_saved_in_a_file(jack, home):
    unit = jack(sys.executable, "-c", UNIT)
    with Screen(ROLAND, "panel", "sh32", "patch.cutoff") as screen:
        screen.read("verified")
        unit.terminate()
        screen.read("no answer from the SH-32")
        screen.type(f"{LEFT}q")
        assert "Your edit is in a file" in screen.read() and screen.process.wait() == 1
    (file,) = home.rglob("unsent/*.syx")
    assert run("get", "sh32", "patch.cutoff", "--file", file).stdout == "99\n"


def test_after_an_audition_that_is_interrupted_the_edit_is_back(jack):
    jack(sys.executable, "-c", UNIT)
    assert run("set", "sh32", "patch.cutoff", 77).returncode == 0
    with Screen(ROLAND, "audition", "sh32", "preset.patch") as screen:
        screen.read("1 of 128")
        screen.type("n")
        wait_for(screen, b"\xc0\x01")
        screen.type("\x03")
        assert "is back, and verified" in screen.read() and screen.process.wait() == 130 and is_cooked(screen)
    assert cutoff() == "77" and not hanging()


def test_the_editor_starts_without_the_library_and_the_readers_of_files():
    modules = "roland_cli.cli.commands.panel, roland_cli.live.opening, roland_cli.tui.editor, roland_cli.lookup.sources"
    listed = subprocess.check_output([sys.executable, "-c", f"import sys, {modules}; print(*sys.modules)"], text=True)
    assert not {"sqlite3", "roland_cli.files.reading"} & set(listed.split())
