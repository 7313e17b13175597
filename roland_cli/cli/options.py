"""The options that commands share, so that each idea has one name and one wording."""

import contextlib
import functools
from collections.abc import Callable, Iterable
from typing import Any

import click

from roland_cli.cli import suggest
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.wildcards import expand_file_arguments
from roland_cli.errors import UsageError, nearest
from roland_cli.session import Session
from roland_cli.user.settings import find_unit, gather

Function = Callable[..., Any]
Decorator = Callable[[Function], Function]

_OPTIONS: dict[str, dict[str, Any]] = {
    "sim": {"help": "Use the built-in simulated instrument."},
    "file": {"metavar": "FILE", "help": "Use a dump file in place of the instrument.", "shell_complete": suggest.files},
    "port": {"metavar": "TEXT", "help": "Part of the MIDI port's name.", "shell_complete": suggest.ports},
    "in": {"metavar": "TEXT", "help": "The same, for the input alone.", "shell_complete": suggest.ports},
    "out": {"metavar": "TEXT", "help": "The same, for the output alone.", "shell_complete": suggest.ports},
    "api": {"metavar": "NAME", "help": "The MIDI system: alsa, jack, ...", "shell_complete": suggest.apis},
    "device_id": {"metavar": "N", "help": "As on the panel (17), or in hex (0x10)."},
    "gap": {"metavar": "MS", "help": "Rest this long after each write."},
    "request_gap": {"metavar": "MS", "help": "Rest this long after each request."},
    "one_at_a_time": {"help": "Never ask while the instrument is answering."},
    "skip_damaged": {"help": "Use what is whole in a damaged file."},
    "take": {"metavar": "N", "type": click.IntRange(1), "help": "Which version, if a file has several."},
    "dry_run": {"help": "Write nothing; print the messages in hex."},
    "send_only": {"help": "Write without reading: for a one-way cable."},
    "yes": {"help": "Agree to overwrite, without being asked."},
    "json": {"help": "Report in JSON."},
    "verbose": {"help": "Show the MIDI traffic, decoded."},
}
PORTS = ("port", "in", "out", "api")
READING = (
    "sim",
    "file",
    *PORTS,
    "device_id",
    "request_gap",
    "one_at_a_time",
    "skip_damaged",
    "take",
    "json",
    "verbose",
)
WRITING = (*READING, "gap", "dry_run", "send_only", "yes")
_OF_TERMINAL = ("yes", "json", "verbose")


class Command(click.Command):
    """Shared options that mean nothing to a command are hidden but accepted, so that a script can pass one set."""

    def __init__(self, *args: Any, shared: Iterable[str] = (), example: str, **settings: Any) -> None:
        super().__init__(*args, **settings)
        self.example = example
        taken = {param.name for param in self.params}
        for name, details in _OPTIONS.items():
            if name not in taken and (name in shared or name not in ("file", "dry_run", "send_only")):
                flag = f"--{name.replace('_', '-')}"
                self.params.append(
                    click.Option([flag], is_flag="metavar" not in details, hidden=name not in shared, **details)
                )

    def invoke(self, ctx: click.Context) -> Any:
        expand_file_arguments(ctx)
        return super().invoke(ctx)

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        formatter.write("\nExample:\n" + "".join(f"  {line}\n" for line in self.example.split("\n")))


def command(
    name: str, example: str, shared: Iterable[str] = ("json",), negative_numbers: bool = False
) -> Callable[[Function], Command]:
    """The function gets the terminal, the shared options as `flags`, and its own arguments."""

    def decorate(function: Function) -> Command:
        @functools.wraps(function)
        def call(**arguments: Any) -> Any:
            flags = {key: arguments.pop(key) for key in _OPTIONS if key in arguments}
            yes, as_json, verbose = (flags.pop(key) for key in _OF_TERMINAL)
            return function(Terminal(yes, as_json, verbose, flags.get("dry_run", False)), flags, **arguments)

        # With unknown options let through, a short one such as -h would steal letters from a value like -12dB.
        settings = {"ignore_unknown_options": True, "help_option_names": ["--help"]} if negative_numbers else {}
        return click.command(name, cls=Command, shared=shared, example=example, context_settings=settings)(call)

    return decorate


def with_session(function: Function) -> Function:
    """Put a DEVICE argument first. The function gets a session for it, and the terminal."""

    @functools.wraps(function)
    def call(terminal: Terminal, flags: dict[str, Any], device: str, **arguments: Any) -> Any:
        with contextlib.closing(open_session(terminal, flags, device)) as session:
            return function(session, terminal, **arguments)

    return click.argument("device", shell_complete=suggest.devices)(call)


def open_session(terminal: Terminal, flags: dict[str, Any], name: str) -> Session:
    terminal.device, unit = find_unit(name)
    return Session(terminal.device, gather(flags, unit, terminal.device), terminal)


def refuse_stray_options(words: Iterable[str]) -> None:
    """For commands that take negative numbers, where click lets every unknown option through."""
    known = [flag for param in click.get_current_context().command.params for flag in param.opts if flag[0] == "-"]
    for word in words:
        if word == "-h":
            raise UsageError("This command's help is --help.")
        if word.startswith("--") and word[2:3].isalpha():
            close = nearest(word.partition("=")[0], known, 1)
            raise UsageError(f"No option {word}." + (f" Did you mean {close[0]}?" if close else ""))


def output_options(required: bool = True) -> Decorator:
    def decorate(function: Function) -> Function:
        text = "The file to write: .syx, .mid, .yaml, .txt, or - for standard output."
        add = click.option("-o", "--output", metavar="FILE", required=required, help=text, shell_complete=suggest.files)
        return add(format_option(function))

    return decorate


format_option = click.option(
    "--format", type=click.Choice(["syx", "mid", "yaml", "hex"]), help="In place of the extension's."
)
where_option = click.option(
    "--where", metavar="CONDITION", multiple=True, help='Only in slots where this holds: "cutoff>64".'
)


def channel_options(function: Function) -> Function:
    part = click.option("--part", metavar="N", type=int, help="The part, on the channel that it listens on.")
    return part(click.option("--channel", metavar="N", type=click.IntRange(1, 16), help="The MIDI channel.")(function))
