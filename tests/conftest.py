import compileall
import gc
import io
import json
import os
import re
import shutil
import signal
import subprocess
import sys
import time
import traceback
from pathlib import Path
from typing import NamedTuple

import pytest

from roland_cli.cli.main import run
from tests.support import ROLAND, ROOT, jack_server_name

WINDOWS = sys.platform == "win32"
NOT_ON_WINDOWS = re.compile(
    r"No module named '(fcntl|termios|pty|tty|resource|pwd)'|module '(os|signal)' has no attribute"
    r"|(preexec_fn|pass_fds) (is )?not supported|Unsupported signal"
)


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Each test has its own state and working folder, and none of the user's variables."""
    for name in [name for name in os.environ if name.startswith("ROLAND_")] + ["VISUAL", "EDITOR", "NO_COLOR"]:
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("ROLAND_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("PATH", f"{Path(ROLAND).parent}{os.pathsep}{os.environ['PATH']}")
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")
    return tmp_path / "home"


class Result(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def lines(self):
        return self.out.splitlines()


class _Input(io.TextIOWrapper):
    terminal = False

    def isatty(self):
        return self.terminal


@pytest.fixture
def roland(capsysbinary, monkeypatch):
    """Runs a command line in this process, and checks its exit status. `answer` is typed at a terminal."""
    import shlex

    def call(line, *more, status=0, stdin=b"", answer=None):
        stream = _Input(io.BytesIO(f"{answer}\n".encode() if answer else stdin))
        stream.terminal = answer is not None
        monkeypatch.setattr(sys, "stdin", stream)
        code = run([*shlex.split(line), *map(str, more)])
        out, err = capsysbinary.readouterr()
        result = Result(code, out.decode("utf-8", "surrogateescape"), err.decode())
        assert status is None or code == status, result
        return result

    return call


@pytest.fixture
def sim(roland, monkeypatch):
    """Like `roland`, on the simulator."""
    monkeypatch.setenv("ROLAND_SIM", "1")
    return roland


@pytest.fixture
def dumps():
    folder = ROOT.parent / "shared" / "dumps"
    if not folder.is_dir():
        pytest.skip("the real dumps are not at ../shared")
    return folder


@pytest.fixture
def own_map(home):
    def write(name, text):
        (home / "maps").mkdir(parents=True, exist_ok=True)
        (home / "maps" / f"{name}.yaml").write_text(text)
        return home / "maps" / f"{name}.yaml"

    return write


@pytest.fixture
def needs():
    """A program that a test drives. CI must have them all."""

    def find(program):
        if WINDOWS:
            pytest.skip(f"{program} is driven only on POSIX")
        if not shutil.which(program):
            assert not os.environ.get("CI"), f"{program} is missing"
            pytest.skip(f"{program} is not installed")
        return program

    return find


@pytest.fixture
def jack(needs, monkeypatch):
    """A JACK server without a sound card. Gives a function that starts a program and waits for its first line."""
    name = jack_server_name()
    monkeypatch.setenv("JACK_DEFAULT_SERVER", name)
    monkeypatch.setenv("JACK_NO_AUDIO_RESERVATION", "1")
    monkeypatch.setenv("ROLAND_API", "jack")
    command = [needs("jackd"), *f"-n {name} -r -S -t 200 -p 64 -d dummy -r 48000 -p 128".split()]
    started = [subprocess.Popen(command)]  # pytest shows what it prints if the test fails

    def start(*words):
        process = subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
        started.append(process)
        process.first_line = process.stdout.readline()
        return process

    try:
        deadline = time.monotonic() + 20
        while subprocess.run([ROLAND, "ports"], capture_output=True).returncode:
            assert time.monotonic() < deadline and started[0].poll() is None, "jackd did not start"
        yield start
    finally:
        gc.collect()  # this closes the clients that this process has left, which would disturb the next server
        for process in reversed(started):
            process.terminate()
            try:
                process.communicate(timeout=10)
            except subprocess.TimeoutExpired:
                process.kill()


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """JACK stalls on a busy machine, so `make test` runs these after the others, and one at a time."""
    for item in items:
        if WINDOWS and item.get_closest_marker("posix"):
            item.add_marker(pytest.mark.skip("needs POSIX"))
        if "jack" in item.fixturenames:
            item.add_marker(pytest.mark.jack)
            item.add_marker(pytest.mark.xdist_group("jack"))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call():
    """A test that itself reaches for something of POSIX skips on Windows. If the product does so, that is a failure."""
    try:
        return (yield)
    except (AttributeError, ImportError, ValueError) as error:
        ours = [frame.filename for frame in traceback.extract_tb(error.__traceback__) if str(ROOT) in frame.filename]
        if WINDOWS and NOT_ON_WINDOWS.search(str(error)) and Path(ours[-1]).is_relative_to(ROOT / "tests"):
            pytest.skip(f"needs POSIX: {error}")
        raise


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector):
    """The same for a test file that cannot even be imported there."""
    report = yield
    cause = WINDOWS and report.failed and NOT_ON_WINDOWS.search(str(report.longrepr))
    if cause and "roland_cli\\" not in str(report.longrepr):
        report.outcome, report.longrepr = "skipped", (str(collector.path), 1, f"needs POSIX: {cause[0]}")
    return report


@pytest.fixture(autouse=WINDOWS)
def no_posix_shell(monkeypatch):
    """The same for a test that starts a shell."""
    start = subprocess.Popen.__init__

    def checked(process, args, *more, **settings):
        by_the_product = any("roland_cli" in frame.filename for frame in traceback.extract_stack())
        is_shell = settings.get("shell") or (isinstance(args, list | tuple) and args[0] in ("sh", "bash"))
        if is_shell and not by_the_product:
            pytest.skip("needs a POSIX shell")
        start(process, args, *more, **settings)

    monkeypatch.setattr(subprocess.Popen, "__init__", checked)


def pytest_addoption(parser):
    text = "The MIDI system that tests/platforms runs on. See `make test-alsa` and `make test-windows`."
    parser.addoption("--rig", choices=["macos", "alsa", "windows"], default="macos", help=text)


def pytest_configure():
    """A shell starts a background job deaf to Ctrl-C, and the commands that the tests interrupt would inherit that."""
    signal.signal(signal.SIGINT, signal.default_int_handler)


def pytest_sessionstart():
    """Many tests start the command, which must not be compiled anew each time."""
    compileall.compile_dir(ROOT / "roland_cli", quiet=1)
