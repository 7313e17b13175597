import os
import re
import subprocess
import sys
from pathlib import Path

import click
import pytest

import roland_cli
from roland_cli.cli.main import COMMANDS
from roland_cli.cli.main import roland as group
from roland_cli.registry.catalog import find_device
from roland_cli.registry.tree import Param
from tests.cli.terminal import Screen, plain, shown
from tests.support import DEVICES, ROLAND, dt1, run


def commands():
    for name in COMMANDS:
        command = group.get_command(click.Context(group), name)
        yield from command.commands.values() if isinstance(command, click.Group) else [command]


def test_help_fits_a_screen(roland):
    lines = roland("--help").lines
    assert len(lines) < 24 and max(map(len, lines)) < 80 and roland("").lines == lines
    assert roland("--version").out == f"roland {roland_cli.__version__}\n"


def test_every_command_has_an_example_that_works(sim):
    """Those that need a port, an editor or a manual are run by other tests; here they must at least parse."""
    import shlex

    Path("edits.txt").write_text("user.patch.A11-A18.level -= 6\n")
    Path("setlist.txt").write_text("B11\n")
    Path("request.txt").write_text("F0 41 10 00 4A 11 14 00 00 00 00 00 00 4F 1D F7\n")
    sim("backup song sh32 --playing")
    sim("dump jv1080 user.patch.1 -o jv_bank.syx")
    first = ["dump", "add"]
    for command in sorted(
        commands(), key=lambda command: (command.name not in first, command.name in ("rename", "remove"))
    ):
        assert f"roland {command.name}" in command.example.replace("library ", "").replace("map ", "")
        for line in command.example.split("\n"):
            before, _, words = line.partition("roland ")
            if command.name in ("edit", "monitor", "simulate", "import", "panel", "bridge"):
                command.make_context(command.name, shlex.split(words.partition(command.name)[2]))
            else:
                agree = [] if command.shared_options["yes"].hidden else ["--yes"]
                assert sim(words, *agree, stdin=before.partition("'")[2].rpartition("'")[0].encode()).status == 0


@pytest.mark.parametrize(
    ("words", "hint"),
    [
        ("sett sh32", "Did you mean set"),
        ("get sh33 patch", "Did you mean sh32"),
        ("--sim get sh32 patch", "follow the command"),
        ("gte sh32", "Did you mean get"),
        ("init sh32", "init --help"),
        ("set sh32 patch.level 1 --device-id 33 --dry-run", "1 to 32"),
        ("get sh32 patch --device-id 0", "--device-id"),
        ("dump sh32 -o x.json --sim", ".syx"),
    ],
)
def test_wrong_command_lines(roland, words, hint):
    assert hint in roland(words, status=2).err


def test_params_in_json_spells_out_repeats(roland):
    entries = {entry["path"]: entry for entry in roland("params sh32 patch --json").json}
    wanted = {"path": "patch.filter_type", "address": "14 00 00 24", "size": 1, "min": 0, "max": 4}
    assert wanted.items() <= entries["patch.filter_type"].items() and entries["patch.tempo"]["size"] == 3
    assert entries["patch.osc2.fine_tune"]["address"] == "14 00 12 02"


def test_params_for_people_folds_and_searches(roland):
    lines = roland("params sh32").lines
    assert (
        len(lines) < 300
        and "patch.osc1-osc2.coarse_tune\t-24..+24" in lines
        and "user.patch.A11-B88\tlike patch" in lines
    )
    assert roland("params sh32 patch --search bpf").lines == ["patch.filter_type\tOFF, LPF, BPF, HPF, PKG"]


def test_verbose_decodes_the_traffic(sim):
    error = sim("set sh32 patch.filter_type BPF --verbose").err
    assert (
        "->  F0 41 10 00 4A 12 14 00 00 24 02 46 F7\n    patch.filter_type = BPF" in error and "request patch" in error
    )


def test_a_closed_pipe_ends_quietly_and_never_stops_a_write():
    result = subprocess.run("roland params sh32 --json | head -1", shell=True, capture_output=True, text=True)
    assert (result.stdout, result.stderr) == ("[\n", "")
    subprocess.run(
        "roland set sh32 'user.patch.*.level' 1 --sim --verbose 2>&1 | head -1", shell=True, capture_output=True
    )
    assert run("get", "sh32", "user.patch.B88.level", "--sim").stdout == "1\n"


def test_start_up_loads_little():
    code = "import sys; from roland_cli.cli.main import run; run(sys.argv[1:]); print(*sys.modules)"
    loaded = subprocess.check_output(
        [sys.executable, "-c", code, "set", "sh32", "patch.level", "1", "--dry-run"], text=True
    )
    assert not {"rich", "mido", "rtmidi", "sqlite3", "roland_cli.importer", "roland_cli.midi"} & set(loaded.split())


def test_a_sound_on_a_terminal(sim):
    sim("set sh32 arpeggio.note1.grid1_data 100 arpeggio.note1.grid2_data raw:128 chord.note60,note64 on")
    coloured = shown(ROLAND, "get", "sh32", "patch", "arpeggio", "chord")
    text = plain(coloured)
    assert all(piece in text for piece in ("OSC 2", "━━━━", "⠉⠉⠉", "Cutoff", "● ─ · ·  · · · ·", "C4 E4"))
    assert max(map(len, text.split("\n"))) <= 80 and "\x1b[32m" in coloured
    assert "\x1b[32m" not in shown(ROLAND, "get", "sh32", "patch", NO_COLOR="1")


def test_names_are_never_markup_or_escapes():
    Path("odd.syx").write_bytes(dt1("11 00 00 00", b"[red]\x1b]0;x\x07 ".ljust(72, b"\0"), "6A"))
    for words in (
        ["inspect", "odd.syx"],
        ["list", "jv1080", "--file", "odd.syx"],
        ["get", "jv1080", "user", "--file", "odd.syx"],
    ):
        text = shown(ROLAND, *words)
        assert "[red]" in text and "\x1b]0" not in text and "\x07" not in text
    assert "\x1b" not in run("inspect", "no\x1b[2Jfile").stderr


def test_a_bar_and_a_question_on_a_terminal():
    assert "left" in plain(shown(ROLAND, "dump", "sh32", "user.patch", "-o", "all.syx", "--sim"))
    shown(ROLAND, "set", "sh32", "user.patch.A11-A12.level", "1", "--sim")
    with Screen(ROLAND, "restore", "sh32", "all.syx", "--sim") as screen:
        assert "2 stored slots" in screen.read(r"\[y/N\]")
        screen.type("\x03")
        assert "Interrupted" in screen.read() and screen.process.wait() == 130
    assert os.listdir() == ["all.syx"]


# This notes a Ctrl-C without waking the wait for a line, as happens to one that comes just before that wait begins.
UNNOTICED_CTRL_C = """
import _thread, os, sys, threading, time
from roland_cli.cli.terminal import Terminal

def press():
    while not os.path.exists("pressed"):
        time.sleep(0.01)
    _thread.interrupt_main()

threading.Thread(target=press, daemon=True).start()
try:
    getattr(Terminal(), sys.argv[1])("Ready?")
except KeyboardInterrupt:
    sys.exit(130)
"""


@pytest.mark.parametrize("question", ["confirm", "wait_for"])
def test_ctrl_c_is_heard_at_the_very_moment_of_a_question(question):
    with Screen(sys.executable, "-c", UNNOTICED_CTRL_C, question) as screen:
        screen.read("Ready")
        Path("pressed").touch()
        screen.read()
        assert screen.process.wait() == 130


def test_a_long_question_is_broken_between_words():
    with Screen(ROLAND, "move", "sh32", "user.patch.A18", "user.patch.A11", "--sim") as screen:
        lines = plain(screen.read(r"\[y/N\]")).splitlines()
        screen.type("n\r")
    assert len(lines) > 1 and max(map(len, lines)) <= 80


@pytest.mark.parametrize("name", ["a.syx.orig", "a.mid.old", "a.yaml.partial.old", "a.yaml.orig1", "a.syx.old12"])
def test_a_missing_copy_of_a_file_is_not_taken_for_a_path(sim, name):
    assert f"{name}: No such file" in sim(f"diff sh32 {name} patch", status=1).err


@pytest.mark.parametrize("name", DEVICES)
def test_each_folded_path_stands_for_repeats_alone(roland, name):
    device = find_device(name)
    for line in roland(f"params {name}").lines:
        above, dot, name = line.partition("\t")[0].rpartition(".")
        nodes = [node for node in device.resolve(re.sub(r"-\w+", "", above) + dot + name) if isinstance(node, Param)]
        assert len({re.sub(r"\d+", "", node.name) for node in nodes}) < 2, line
