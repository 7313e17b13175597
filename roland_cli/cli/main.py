"""The entry point: the list of commands, each loaded when it is used, and the one error handler."""

import errno
import importlib
import io
import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from roland_cli import __version__
from roland_cli.cli.output import warn
from roland_cli.errors import RolandError, UsageError, nearest
from roland_cli.signals import abandon, tidy_up_on_signals

if TYPE_CHECKING:
    from click.shell_completion import CompletionItem

# For each task, its commands: each with the line that --help shows.
TASKS = {
    "Edit": {
        "panel": "edit by ear",
        "get": "show values",
        "set": "change values",
        "apply": "run a script of edits",
        "edit": "use your text editor",
        "init": "make a plain sound",
        "store": "keep the edit in a slot",
        "randomize": "vary a sound",
        "morph": "blend two sounds",
    },
    "Play": {
        "play": "play some notes",
        "audition": "hear many sounds",
        "select": "load a slot",
        "control": "send a controller",
    },
    "Back up": {
        "backup": "save everything",
        "dump": "save to a file",
        "restore": "load from a file",
        "undo": "take back a write",
    },
    "Arrange": {
        "diff": "compare sounds",
        "list": "show a bank's slots",
        "copy": "copy slots",
        "swap": "exchange slots",
        "move": "move slots",
        "arrange": "reorder a bank",
    },
    "Files": {
        "library": "collect and search",
        "inspect": "tell what a file is",
        "convert": "change the format",
        "send": "send a file as it is",
    },
    "Connect": {
        "doctor": "check the connection",
        "identify": "find instruments",
        "ports": "list or test ports",
        "monitor": "decode what arrives",
        "simulate": "act as an instrument",
        "bridge": "use knobs or a DAW",
    },
    "Look up": {
        "devices": "list the maps",
        "params": "list parameters",
        "map": "check or import a map",
        "completion": "set up the Tab key",
    },
}
COMMANDS = {name: entry for commands in TASKS.values() for name, entry in commands.items()}
# Words that people try, from other programs and from Roland's panels.
_OTHER_WORDS = {
    **{"save": "dump", "receive": "dump", "load": "restore", "upload": "restore", "write": "restore"},
    **{"show": "get", "read": "get", "ls": "list", "cp": "copy", "compare": "diff", "history": "undo --list"},
    **{"info": "inspect", "scan": "identify", "version": "--version", "import": "map import", "check": "map check"},
    **{word: f"library {word}" for word in ("add", "find", "similar", "tag", "rename", "remove", "export")},
    "search": "library find",
    "diagnose": "doctor",
    **{"thru": "bridge", "learn": "panel --thru", "knobs": "bridge"},
}


def _nearest_command(word: str) -> str:
    import difflib

    meanings = _OTHER_WORDS | {name: name for name in COMMANDS}
    if word.lower() in meanings:
        return meanings[word.lower()]
    close = nearest(word, COMMANDS, 2) or difflib.get_close_matches(word.lower(), meanings, 1, cutoff=0)
    return " or ".join(meanings[name] for name in close)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, name: str) -> click.Command | None:
        if name in COMMANDS:
            module = importlib.import_module(f"roland_cli.cli.commands.{name}")
            command: click.Command = getattr(module, f"{name}_command")
            return command
        if ctx.resilient_parsing:
            return None
        raise UsageError(f"No command '{name}'. Did you mean {_nearest_command(name)}? `roland --help` lists them.")

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        starts_with_option = len(args) > 1 and args[0].startswith("--") and args[0] not in ("--help", "--version")
        if starts_with_option and not ctx.resilient_parsing:
            raise UsageError(f"Options follow the command's name: roland COMMAND ... {args[0]}")
        if args[:1] == ["help"]:
            args = [*args[1:], "--help"]
        if not args and not ctx.resilient_parsing:
            args = ["--help"]
        return super().parse_args(ctx, args)

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        formatter.write_paragraph()
        for task, commands in TASKS.items():
            cells = [f"{name:<11}{text:<24}" for name, text in commands.items()]
            rows = ["".join(cells[start : start + 2]).rstrip() for start in range(0, len(cells), 2)]
            formatter.write(f"{task + ':':<9}" + f"\n{'':<9}".join(rows) + "\n")

    def shell_complete(self, ctx: click.Context, incomplete: str) -> "list[CompletionItem]":
        from click.shell_completion import CompletionItem

        items = [CompletionItem(name, help=text) for name, text in COMMANDS.items() if name.startswith(incomplete)]
        return items + click.Command.shell_complete(self, ctx, incomplete)


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"]},
    options_metavar="",
    subcommand_metavar="COMMAND [--help] | --version",
)
@click.version_option(__version__, prog_name="roland", message="%(prog)s %(version)s")
def roland() -> None:
    """Edit and back up Roland instruments. Try: roland get sh32 patch --sim"""


def _fail(message: object, status: int) -> int:
    warn(f"roland: {message}")
    return status


def _is_closed_pipe(error: OSError) -> bool:
    """Windows reports a write to one as an invalid argument."""
    on_windows = sys.platform == "win32" and error.errno == errno.EINVAL and not error.filename
    return on_windows or isinstance(error, BrokenPipeError)


def run(arguments: Sequence[str]) -> int:
    """Run one command, print its error if it has one, and return its exit status."""
    try:
        status = roland.main(list(arguments), "roland", standalone_mode=False, windows_expand_args=False)
        sys.stdout.flush()
        return status if isinstance(status, int) else 0
    except RolandError as error:
        return _fail(error, error.status)
    except click.exceptions.NoArgsIsHelpError as error:
        print(error.format_message())
        return 0
    except click.ClickException as error:
        context = getattr(error, "ctx", None)
        usage = f"\n{context.get_usage()}\nSee `{context.command_path} --help`." if context else ""
        return _fail(" ".join(error.format_message().split()) + usage, 2)
    except (click.Abort, KeyboardInterrupt):
        return _fail("Interrupted.", 130)
    except OSError as error:
        if _is_closed_pipe(error):
            return 1
        return _fail(f"{error.filename or 'Input or output'}: {error.strerror}.", 1)


def main() -> None:
    """Set up signals and text streams, run the command line, and exit."""
    tidy_up_on_signals()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    status = run(sys.argv[1:])
    try:
        sys.stdout.flush()
    except OSError:
        abandon(sys.stdout)
    sys.exit(status)
