"""`rig` is a fake macOS, or with --rig the real thing, once for each MIDI library."""

import contextlib
import importlib.util
import sys
import threading

import pytest

from roland_cli.midi.listener import Listener
from tests.platforms.rigs import Alsa, MacOS, Windows

RIGS = {"macos": MacOS, "alsa": Alsa, "windows": Windows}
LIBRARIES = ["rtmidi", "supriya_midi"]


def pytest_generate_tests(metafunc):
    if "library" in metafunc.fixturenames:
        rig = metafunc.config.getoption("rig")
        once = rig == "macos" or metafunc.definition.get_closest_marker("either_library")
        first = "supriya_midi" if rig != "macos" and not importlib.util.find_spec("rtmidi") else "rtmidi"
        metafunc.parametrize("library", [first] if once else LIBRARIES, indirect=True)


@pytest.fixture
def library(request, monkeypatch):
    """Hides the other library. Gives the start of a command line that does the same in a new process."""
    if request.config.getoption("rig") != "macos" and not importlib.util.find_spec(request.param):
        pytest.skip(f"{request.param} has no wheel for this Python")
    (other,) = set(LIBRARIES) - {request.param}
    monkeypatch.setitem(sys.modules, other, None)
    code = f"import sys; sys.modules['{other}'] = None; from roland_cli.cli.main import main; main()"
    return [sys.executable, "-c", code]


@pytest.fixture
def rig(request, library, monkeypatch):
    name, wanted = request.config.getoption("rig"), request.node.get_closest_marker("only_on")
    if wanted and name not in wanted.args:
        pytest.skip(f"only on the rig for {' or '.join(wanted.args)}")
    with contextlib.closing(RIGS[name](monkeypatch)) as made:
        made.plug(0)
        yield made


@pytest.fixture
def once_listening(monkeypatch):
    """Takes a function to run in a thread as soon as `monitor` listens."""
    arrivals, threads = Listener.arrivals, []

    def arrange(action):
        def start(listener, idle):
            threads.append(threading.Thread(target=action))
            threads[-1].start()
            return arrivals(listener, idle)

        monkeypatch.setattr(Listener, "arrivals", start)

    yield arrange
    for thread in threads:
        thread.join()
