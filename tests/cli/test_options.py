"""In every command, new ones too, an option works, or is said to have no effect, or is refused."""

import dis
import inspect
import subprocess
import sys
from pathlib import Path

import click
import pytest

from roland_cli.cli.main import COMMANDS
from roland_cli.cli.main import roland as group
from roland_cli.cli.options import command as declare
from roland_cli.cli.unused_options import RELEASED, was_released
from tests.support import dt1


def every_command():
    for name in COMMANDS:
        command = group.get_command(click.Context(group), name)
        if isinstance(command, click.Group):
            yield from ((f"{name} {below}", each) for below, each in command.commands.items())
        else:
            yield name, command


EVERY = dict(every_command())
VALUES = {
    "--part": "1",
    "--channel": "1",
    "--device-id": "17",
    "--gap": "1",
    "--request-gap": "1",
    "--take": "1",
    "--file": "backup.syx",
}


def example_of(command):
    return command.example.split("\n")[0].partition("roland ")[2]


def words_for(option):
    return option.opts[:1] if option.is_flag else [option.opts[0], VALUES.get(option.opts[0], "x")]


@pytest.mark.parametrize("name", EVERY)
def test_a_shared_option_that_a_command_does_not_declare_is_never_taken_in_silence(roland, monkeypatch, name):
    command, ran = EVERY[name], []
    monkeypatch.setattr(command, "callback", lambda **_: ran.append(name))
    for option in command.shared_options.values():
        if option.hidden:
            flag, before = option.opts[0], len(ran)
            result = roland(example_of(command), *words_for(option), status=None)
            if was_released(name, flag):
                assert (result.status, result.err) == (0, f"{flag} has no effect on `roland {name}`.\n")
            else:
                assert result.status == 2 and f"{flag} is refused" in result.err and len(ran) == before


@pytest.mark.parametrize("name", EVERY)
def test_a_command_uses_each_option_of_its_own(name):
    function = inspect.unwrap(EVERY[name].callback)
    used = set()
    for step in dis.get_instructions(function):
        if "LOAD_" in step.opname or step.opname == "MAKE_CELL":
            used.update(step.argval if isinstance(step.argval, tuple) else [step.argval])
    named = set(inspect.signature(function).parameters)
    assert {param.name for param in EVERY[name].own_params} & named <= used


@pytest.mark.parametrize("name", RELEASED)
def test_every_released_option_is_still_there(name):
    assert set(RELEASED[name].split()) <= {flag for param in EVERY[name].params for flag in param.opts}


def test_a_new_command_refuses_what_it_would_ignore(roland, monkeypatch):
    new = declare("new", "roland new", ("file", "gap"))(lambda *_: None)
    monkeypatch.setattr(type(group), "get_command", lambda *_: new)
    roland("new --gap 5")
    assert "--json is refused" in roland("new --json", status=2).err
    assert "no effect with --file" in roland("new --gap 5 --file x", status=2).err


@pytest.mark.parametrize(
    ("line", "note"),
    [
        ("get sh32 patch.filter_type --file a.syx --gap 5", "--gap has no effect with --file"),
        ("get sh32 patch.filter_type --file a.syx --device-id 18", "--device-id has no effect with --file"),
        ("get sh32 patch.level --sim --take 2", "--take has no effect where no file is read"),
        ("get sh32 patch.level --sim --api jack", "--api has no effect with --sim"),
        ("get sh32 patch.level --port --sim", "--port has no effect without a value"),
        ("set sh32 patch.level 1 --sim --send-only --one-at-a-time", "--one-at-a-time has no effect with --send-only"),
    ],
)
def test_an_option_that_another_one_makes_idle(roland, line, note):
    Path("a.syx").write_bytes(dt1("14 00 00 24", [2]))
    assert note in roland(line).err


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("set sh32 patch.level 1 --gap -1", "--gap: '-1' should be milliseconds"),
        ("get sh32 patch --request-gap -.5", "--request-gap: '-.5' should be milliseconds"),
        ("get sh32 patch --device-id -1", "'-1' is no device ID"),
        ("set sh32 patch.pan -- -5 --yes", "--yes stands after --"),
        ("swap sh32 -- patch.osc1 patch.osc2 --yes", "--yes stands after --"),
        ("frobnicate", "Did you mean"),
        ("load sh32 x.syx", "Did you mean restore?"),
        ("find pad", "Did you mean library find?"),
    ],
)
def test_the_message_names_the_real_mistake(sim, line, message):
    error = sim(line, status=2).err
    assert message in error and len(error) < 130


def test_a_word_after_two_dashes_is_a_value(sim):
    assert sim("set jv1080 patch.name -- --yes").out.endswith('-> "--yes"\n')


@pytest.mark.parametrize("line", ["dump sh32 patch -o folder/", "dump sh32 patch -o .", "convert a.syx folder/"])
def test_a_folder_is_no_file_to_write(sim, line):
    Path("a.syx").write_bytes(dt1("14 00 00 24", [2]))
    assert "names a folder" in sim(line, status=1).err and not Path("folder").exists()


def test_help_shows_a_commands_own_options_first(roland):
    own, shared = roland("restore --help").out.split("Shared options:")
    assert "--from" in own and "Example:" in own and "--port" not in own
    assert "--port" in shared and "--from" not in shared


def loading(event, modules):
    """Run `roland devices`, with an event as the first of these modules is imported."""
    code = f"""
import runpy, sys
class CleanUp:
    def __init__(self, error):
        self.error = error
    def __del__(self):
        raise self.error
class Interrupt:
    def find_spec(self, name, *_):
        if name in {modules}:
            sys.meta_path.remove(self)
            {event}
sys.meta_path.insert(0, Interrupt())
runpy.run_module("roland_cli", run_name="__main__")
"""
    return subprocess.run([sys.executable, "-c", code, "devices"], capture_output=True, text=True)


@pytest.mark.parametrize("event", ["raise KeyboardInterrupt", "CleanUp(KeyboardInterrupt)"])
@pytest.mark.parametrize(
    ("modules", "message"),
    [
        (["click", "typing"], "roland: Interrupted.\n"),
        (["roland_cli.registry.catalog"], "\nroland: Interrupted.\n"),  # once click runs, it ends the line of the ^C
    ],
)
def test_ctrl_c_while_the_program_loads(event, modules, message):
    result = loading(event, modules)
    assert (result.returncode, result.stderr, result.stdout) == (130, message, "")


def test_another_error_in_a_clean_up_is_shown_and_stops_nothing():
    result = loading("CleanUp(ZeroDivisionError)", ["click"])
    assert result.returncode == 0 and "sh32" in result.stdout and "ZeroDivisionError" in result.stderr
