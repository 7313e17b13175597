"""Installing, files and clocks, where the systems differ."""

import os
import sys
import time
from pathlib import Path

import pytest

from roland_cli.disk import storage
from roland_cli.errors import InstrumentError
from roland_cli.midi.ports import driver
from roland_cli.midi.ports.link import Link
from roland_cli.midi.ports.real_port import RtPort
from roland_cli.reporter import Reporter
from tests.support import dt1, run

on_windows = pytest.mark.skipif(sys.platform != "win32", reason="only Windows does this")


@pytest.fixture
def no_library(monkeypatch):
    for name in ("rtmidi", "supriya_midi"):
        monkeypatch.setitem(sys.modules, name, None)


def test_without_a_midi_library_all_else_works(no_library, roland):
    roland("dump sh32 user.patch.A11 -o a.syx --sim")
    roland("convert a.syx a.mid")
    assert roland("library add a.mid --json").json["added"] == 1
    assert roland("get sh32 user.patch.A11.level --file a.mid").out == "100\n"
    assert "pip install" in roland("get sh32 patch", status=1).err


@pytest.mark.parametrize(
    ("platform", "cure"), [("win32", r"Visual C\+\+"), ("linux", "libasound2"), ("darwin", "Mac's processor")]
)
def test_a_library_that_will_not_load_names_the_cure_for_that_system(monkeypatch, platform, cure):
    def load(name):
        raise ImportError("it is broken") if name == "rtmidi" else ModuleNotFoundError(name=name)

    with monkeypatch.context() as patch, pytest.raises(InstrumentError, match=f"it is broken.*{cure}") as caught:
        patch.setattr(driver, "MidiLibrary", load)
        patch.setattr(sys, "platform", platform)
        driver.load_library(None)
    assert ("ALSA" in str(caught.value)) == (platform == "linux")


@pytest.mark.parametrize(("platform", "first"), [("win32", "supriya_midi"), ("linux", "rtmidi"), ("darwin", "rtmidi")])
def test_which_library_is_preferred(monkeypatch, platform, first):
    with monkeypatch.context() as patch:
        patch.setattr(driver, "MidiLibrary", str)
        patch.setattr(sys, "platform", platform)
        assert driver.load_library(None) == first


def test_pacing_does_not_use_the_coarse_clock(monkeypatch):
    monkeypatch.setattr(time, "monotonic", lambda: 0.0)
    port = RtPort("winmm", "X", None, None)
    began = port.now()
    time.sleep(0.001)
    assert port.now() > began


def test_a_message_that_jack_would_drop_is_refused():
    with pytest.raises(InstrumentError, match="20,000 bytes was not sent"):
        Link(RtPort("jack", "X", None, None), Reporter()).send(bytes(20_000))


def test_macos_is_asked_to_flush_the_drive_too(monkeypatch):
    fcntl, asked = pytest.importorskip("fcntl"), []
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "darwin")
        patch.setattr(fcntl, "F_FULLFSYNC", 51, raising=False)
        patch.setattr(fcntl, "fcntl", lambda _descriptor, request: asked.append(request))
        storage.write_file("a.syx", b"sound")
    assert asked == [51, 51] and Path("a.syx").read_bytes() == b"sound"  # the file, and its folder


@pytest.mark.posix
def test_spellings_of_a_file_on_a_disk_like_that_of_macos(monkeypatch):
    Path("Sounds").mkdir()
    Path("Sounds/Flu\u0308gel.syx").touch()
    stored = str(Path("Sounds/Flu\u0308gel.syx").resolve())
    assert storage.file_identity("Sounds/../Sounds/Flu\u0308gel.syx") == stored
    monkeypatch.setattr(Path, "lstat", lambda _: None)  # every spelling is found
    assert storage.file_identity("sounds/FL\u00dcGEL.SYX") == stored


@on_windows
def test_two_spellings_of_a_file_share_a_history(roland):
    Path("Bank.syx").write_bytes(dt1("14 00 00 00", [1]))
    roland("set sh32 patch.level 2 --file Bank.syx")
    roland("undo sh32 --file BANK.SYX")
    assert roland("get sh32 patch.level --file bank.syx").out == "1\n" and os.listdir() == ["Bank.syx"]


@on_windows
def test_two_spellings_of_a_new_file_share_a_lock():
    def refuse(_holder):
        raise TimeoutError

    first, second = (f"file {storage.file_identity(name)}" for name in ("new.syx", "NEW.syx"))
    with storage.lock(first), pytest.raises(TimeoutError), storage.lock(second, refuse):
        pass


@on_windows
def test_an_output_that_is_held_is_found_out_before_anything_is_read(sim):
    Path("backup.syx").write_text("old")
    with Path("backup.syx").open("rb"):
        error = sim("dump sh32 -o backup.syx --yes --verbose", status=1).err
    assert "another program has it open" in error and "->" not in error and os.listdir() == ["backup.syx"]


def test_an_empty_input_is_no_terminal_to_ask_on():
    """Windows says that NUL is one."""
    Path("backup.syx").write_text("old")
    result = run("dump", "sh32", "patch", "-o", "backup.syx", "--sim")
    assert result.returncode == 2 and "--yes" in result.stderr
