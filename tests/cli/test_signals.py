"""A closed terminal tidies up as Ctrl-C does."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from roland_cli.signals import asking_to_stop
from tests.cli.terminal import Screen

pytestmark = pytest.mark.posix
# It logs what it sends. At a note it does what the first argument says, and at the note's end it hangs up again.
PLAYER = """
import os, signal, sys, time
from roland_cli.__main__ import main
from roland_cli.sim.wire import SimulatedPort

action, send = sys.argv.pop(1), SimulatedPort.send
signal.signal(signal.SIGHUP, signal.SIG_IGN if action == "nohup" else signal.SIG_DFL)

def sending(port, message):
    if message[0] >> 4 == 8 and action != "SIGTERM":
        os.kill(os.getpid(), signal.SIGHUP)
    send(port, message)
    with open("sent", "a") as log:
        print(message.hex(), file=log)
    if message[0] >> 4 == 9 and action == "wait":
        print("The note is on.", flush=True)
        time.sleep(30)
    elif message[0] >> 4 == 9:
        os.kill(os.getpid(), signal.SIGTERM if action == "SIGTERM" else signal.SIGHUP)

SimulatedPort.send = sending
main()
"""


def audition(action):
    return [sys.executable, "-c", PLAYER, action, "audition", "sh32", "preset.patch.C11", "--seconds", "1", "--sim"]


def check_that_all_is_tidy(sim, before):
    kinds = [line[0] for line in Path("sent").read_text().split()]
    assert kinds.count("8") >= kinds.count("9") > 0, "a note hangs"
    assert sim("get sh32 patch").out == before and len(sim("undo sh32 --list --json").json) == 1


@pytest.mark.parametrize(("action", "status"), [("SIGTERM", 130), ("SIGHUP", 130), ("nohup", 0)])
def test_the_note_ends_and_the_edit_comes_back(sim, action, status):
    sim("set sh32 patch.level 7")
    before = sim("get sh32 patch").out
    assert subprocess.run(audition(action), capture_output=True, stdin=subprocess.DEVNULL).returncode == status
    check_that_all_is_tidy(sim, before)


def test_a_terminal_that_is_really_closed(sim):
    sim("set sh32 patch.level 7")
    before = sim("get sh32 patch").out
    with Screen("sh", "-c", 'exec "$@" </dev/null', "sh", *audition("wait")) as screen:
        screen.read("The note is on")
        os.dup2(os.open(os.devnull, os.O_RDONLY), screen.descriptor)  # which closes the terminal
        assert screen.process.wait(30) == 130
    check_that_all_is_tidy(sim, before)


def test_a_capture_is_only_asked_to_stop_however_often_the_terminal_hangs_up():
    usual = signal.signal(signal.SIGHUP, signal.default_int_handler)
    try:
        with asking_to_stop() as asked:
            signal.raise_signal(signal.SIGHUP)
            signal.raise_signal(signal.SIGHUP)
        signal.raise_signal(signal.SIGHUP)
        assert asked.is_set() and signal.getsignal(signal.SIGINT) is signal.default_int_handler
    finally:
        signal.signal(signal.SIGHUP, usual)
