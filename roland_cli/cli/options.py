"""The options that commands share, so that each idea has one name and one wording."""

import contextlib
import functools
import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

import click

from roland_cli.cli import suggestions, unused_options
from roland_cli.cli.device_argument import is_device_guessed, with_device
from roland_cli.cli.output import warn
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.wildcards import WRITTEN, expand_file_arguments, file_parameters
from roland_cli.errors import RolandError, UsageError, nearest
from roland_cli.names_option import using_names
from roland_cli.registry.values.display import ONE, parse_number
from roland_cli.session import Session
from roland_cli.settings import find_unit, gather, settings_files

if TYPE_CHECKING:
    from roland_cli.registry.conditions import Condition

Function = Callable[..., Any]
Decorator = Callable[[Function], Function]

_OPTIONS: dict[str, dict[str, Any]] = {
    "sim": {"help": "Use the built-in simulated instrument."},
    "file": {
        "metavar": "FILE",
        "help": "Use a dump file in place of the instrument.",
        "shell_complete": suggestions.files,
    },
    "port": {"metavar": "TEXT", "help": "Part of the MIDI port's name.", "shell_complete": suggestions.ports},
    "in": {"metavar": "TEXT", "help": "The same, for the input alone.", "shell_complete": suggestions.ports},
    "out": {"metavar": "TEXT", "help": "The same, for the output alone.", "shell_complete": suggestions.ports},
    "api": {"metavar": "NAME", "help": "The MIDI system: alsa, jack, ...", "shell_complete": suggestions.apis},
    "device_id": {"metavar": "N", "help": "As on the panel (17), or in hex (0x10)."},
    "gap": {"metavar": "MS", "help": "Rest this long after each write."},
    "request_gap": {"metavar": "MS", "help": "Rest this long after each request."},
    "one_at_a_time": {"help": "Send nothing while the instrument is answering."},
    "skip_damaged": {"help": "Use what is whole in a damaged file."},
    "take": {"metavar": "N", "type": click.IntRange(1), "help": "Which version, if a file has several."},
    "convert": {"help": "Convert another model's sounds on the way."},
    "part": {"metavar": "N", "type": int, "help": "Which part, where several are playing."},
    "channel": {"metavar": "N", "type": click.IntRange(1, 16), "help": "The MIDI channel, in place of the part's."},
    "dry_run": {"help": "Write nothing; print the messages in hex."},
    "send_only": {"help": "Write without reading: for a one-way cable."},
    "yes": {"help": "Agree to overwrite, without being asked."},
    "json": {"help": "Report in JSON."},
    "names": {"help": "Give effects, waves and sounds by name, in a pipe or a file too."},
    "verbose": {"help": "Show the MIDI traffic, decoded."},
    "record": {"metavar": "FILE", "help": "Log the MIDI traffic to a file.", "shell_complete": suggestions.files},
}
PORTS = ("port", "in", "out", "api")
# A reader writes too, to put back a borrowed buffer, so it takes --gap.
LINE = (*PORTS, "device_id", "gap", "request_gap", "one_at_a_time", "record")
CHANNEL = ("part", "channel")
READING = ("sim", "file", *LINE, "skip_damaged", "take", "json", "verbose")
WRITING = (*READING, "dry_run", "send_only", "yes")
_OF_TERMINAL = ("yes", "json", "verbose")
_NEGATIVE = re.compile(r"-[\d.]")
_WORDS = "roland.words"
_AFTER_DASHES = "roland.words_after_dashes"


def flag_of(name: str) -> str:
    """Return the flag for an option's name: `--dry-run` for `dry_run`."""
    return f"--{name.replace('_', '-')}"


class Command(click.Command):
    """Every command parses every shared option, so that it can tell the user of those that it has no use for."""

    def __init__(self, *args: Any, shared: Iterable[str] = (), example: str, **settings: Any) -> None:
        super().__init__(*args, **settings)
        self.example = example
        self.own_params = list(self.params)
        taken = {word for param in self.params for word in (param.name, *param.opts)}
        self.shared_options: dict[str, click.Option] = {}
        for name, details in _OPTIONS.items():
            if name not in taken and flag_of(name) not in taken:
                is_switch = None if "metavar" in details else True
                option = click.Option([flag_of(name)], is_flag=is_switch, hidden=name not in shared, **details)
                self.shared_options[name] = option
                self.params.append(option)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if ctx.resilient_parsing:
            return super().parse_args(ctx, args)
        ctx.meta[_WORDS] = list(args)
        end = args.index("--") if "--" in args else len(args)
        ctx.meta[_AFTER_DASHES] = args[end + 1 :]
        words = [*self._without_empty_options(ctx, args[:end]), *args[end:]]
        with self._explaining_dashes(ctx):
            return super().parse_args(ctx, with_device(self, ctx, words))

    def _without_empty_options(self, ctx: click.Context, words: list[str]) -> Iterator[str]:
        """In `--port $PORT --yes` with nothing in the variable, --yes must not become the port's name."""
        need_values = [option.opts[0] for option in self.shared_options.values() if not option.is_flag]
        for word, following in zip(words, [*words[1:], "--"], strict=False):
            is_option = following.startswith("-") and following != "-" and not _NEGATIVE.match(following)
            if word in need_values and is_option:
                unused_options.object_to(ctx, word, "without a value")
            else:
                yield word

    @contextlib.contextmanager
    def _explaining_dashes(self, ctx: click.Context) -> Iterator[None]:
        try:
            yield
        except (RolandError, click.UsageError) as error:
            known = _known_flags(ctx)
            for word in ctx.meta.get(_AFTER_DASHES, ()):
                if word.partition("=")[0] in known and word in str(error):
                    raise UsageError(
                        f"{word} stands after --, where every word is a value. Put options before the --."
                    ) from None
            raise

    def _reads_a_file(self, ctx: click.Context) -> bool:
        return any(ctx.params.get(param.name or "") for param in file_parameters(self) if param.name not in WRITTEN)

    def _check_effects(self, ctx: click.Context) -> None:
        unused = [option.opts[0] for option in self.shared_options.values() if option.hidden]
        unused_options.without_effect(f"on `{ctx.command_path}`", *unused)
        given = unused_options.given_flags(ctx)
        if "--file" in given and "--listen" not in given:
            of_the_line = ["--api", "--gap", "--request-gap", "--one-at-a-time", "--verbose", "--record"]
            if "--dry-run" not in given:  # which prints messages, and those have a device ID
                of_the_line.append("--device-id")
            unused_options.without_effect("with --file, which uses no MIDI", *of_the_line)
        if "--sim" in given and "--thru" not in given and self.name != "bridge":
            unused_options.without_effect("with --sim, which opens no port", "--api")
        if "--send-only" in given:
            unused_options.without_effect(
                "with --send-only, which reads nothing", "--in", "--request-gap", "--one-at-a-time"
            )
        if not self._reads_a_file(ctx):
            unused_options.without_effect("where no file is read", "--take", "--skip-damaged")

    def invoke(self, ctx: click.Context) -> Any:
        self._check_effects(ctx)
        settings = settings_files()
        for path in settings[1:]:
            warn(f"{path} is not read, since {settings[0].name} is there. Merge the two.")
        with self._explaining_dashes(ctx):
            expand_file_arguments(ctx)
            return super().invoke(ctx)

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        help_option = self.get_help_option(ctx)
        shared = [*self.shared_options.values(), *filter(None, [help_option])]
        for title, params in (("Options", self.own_params), ("Shared options", shared)):
            options = [param for param in params if isinstance(param, click.Option)]
            if records := [record for option in options if (record := option.get_help_record(ctx))]:
                with formatter.section(title):
                    formatter.write_dl(records)
            if params is self.own_params:
                formatter.write("\nExample:\n" + "".join(f"  {line}\n" for line in self.example.split("\n")))


def command(
    name: str, example: str, shared: Iterable[str] = ("json",), negative_numbers: bool = False
) -> Callable[[Function], Command]:
    """Return a decorator that makes a function a command.

    The function gets the terminal, the shared options as `flags`, and its own arguments.

    `shared` names the shared options that work here. The user is told of any other: see unused_options.py.
    """

    def decorate(function: Function) -> Command:
        @functools.wraps(function)
        def call(**arguments: Any) -> Any:
            flags = {key: arguments.pop(key) for key in made.shared_options}
            yes, as_json, verbose = (flags.pop(key) for key in _OF_TERMINAL)
            terminal = Terminal(yes, as_json, verbose, flags.get("dry_run", False))
            run = functools.partial(function, terminal, flags, **arguments)
            with using_names(flags.pop("names", False) or None):
                if (record := flags.pop("record")) is None:
                    return run()
                from roland_cli.cli.recorded import run_recorded

                return run_recorded(run, terminal, record, click.get_current_context().meta[_WORDS])

        # With unknown options let through, a short one such as -h would steal letters from a value like -12dB.
        settings = {"ignore_unknown_options": True, "help_option_names": ["--help"]} if negative_numbers else {}
        made: Command = click.command(name, cls=Command, shared=shared, example=example, context_settings=settings)(
            call
        )
        return made

    return decorate


def with_session(function: Function) -> Function:
    """Put a DEVICE argument first. The function gets a session for it, and the terminal."""

    @functools.wraps(function)
    def call(terminal: Terminal, flags: dict[str, Any], device: str, **arguments: Any) -> Any:
        with contextlib.closing(open_session(terminal, flags, device)) as session:
            return function(session, terminal, **arguments)

    return click.argument("device", shell_complete=suggestions.devices)(call)


def open_session(terminal: Terminal, flags: dict[str, Any], name: str) -> Session:
    """Return a session with the named device, under the flags, variables and settings."""
    terminal.device, unit = find_unit(name)
    return Session(terminal.device, gather(flags, unit, terminal.device), terminal)


def with_file_among(
    flags: dict[str, Any], device: str, words: tuple[str, ...], reason: str | None
) -> tuple[dict[str, Any], tuple[str, ...]]:
    """Take a file that stands before the paths as `--file`. Returns the new flags, and the paths.

    `reason` tells why the options of a port then have no effect. None says that they still have.
    """
    from roland_cli.lookup.sources import file_among

    file, paths = file_among(find_unit(device)[0], words)
    if file:
        idle = ("sim", "file", *LINE, "verbose") if reason else ("file",)
        unused_options.without_effect(reason or "where a FILE is given", *map(flag_of, idle))
        flags = flags | dict.fromkeys(("sim", "port", "in", "out")) | {"file": file}
    if not flags["file"]:
        unused_options.without_effect("where no file is read", "--take", "--skip-damaged")
    return flags, paths


def for_answering_model(session: Session, terminal: Terminal) -> Session:
    """Return a session for the sibling that is connected, if DEVICE was left out and is only a file's guess."""
    if not is_device_guessed():
        return session
    from roland_cli.lookup.models import model_that_answers

    terminal.device = model_that_answers(session.device, session.options, terminal)
    if terminal.device is session.device:
        return session
    sibling = Session(terminal.device, session.options._replace(unit=None), terminal)
    click.get_current_context().call_on_close(sibling.close)
    return sibling


def _known_flags(ctx: click.Context) -> list[str]:
    options = [param for param in ctx.command.params if isinstance(param, click.Option)]
    return [flag for option in options for flag in option.opts]


def refuse_stray_options(words: Iterable[str]) -> None:
    """Raise UsageError for a word that looks like an option.

    Click lets every unknown option through to a command that takes negative numbers.
    """
    ctx = click.get_current_context()
    known = _known_flags(ctx)
    for word in words:
        if word in ctx.meta[_AFTER_DASHES]:
            continue
        if word == "-h":
            raise UsageError("This command's help is --help.")
        if word.startswith("--") and word[2:3].isalpha():
            close = nearest(word.partition("=")[0], known, 1)
            raise UsageError(f"No option {word}." + (f" Did you mean {close[0]}?" if close else ""))


def output_options(
    required: bool = True, text: str = "The file to write: .syx, .mid, .yaml, .txt, or - for standard output."
) -> Decorator:
    """Return a decorator that adds the options for an output file."""

    def decorate(function: Function) -> Function:
        add = click.option(
            "-o", "--output", metavar="FILE", required=required, help=text, shell_complete=suggestions.files
        )
        return add(format_option(function))

    return decorate


format_option = click.option(
    "--format", type=click.Choice(["syx", "mid", "yaml", "hex"]), help="In place of the extension's."
)
where_option = click.option(
    "--where", metavar="CONDITION", multiple=True, help='Only in slots where this holds: "cutoff>64".'
)

guided_option = click.option(
    "--guided", is_flag=True, help="Where MIDI cannot store: load each sound, say what to press, and check the slot."
)
thru_option = click.option(
    "--thru",
    metavar="PORT",
    help="Pass MIDI from this input to the instrument: a keyboard, a knob box, a DAW's loopback.",
    shell_complete=suggestions.ports,
)

device_option = click.option(
    "--device",
    "model",
    metavar="DEVICE",
    help="Which model the file is for, where several share a model ID.",
    shell_complete=suggestions.devices,
)


FILE_READING = ("skip_damaged", "take")


class Seconds(click.FloatRange):
    """An option's time in seconds. Click's own range lets `nan` through."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> float:
        seconds: float = super().convert(value, param, ctx)
        if math.isnan(seconds):
            self.fail("nan is no time.", param, ctx)
        return seconds


READING_AND_WRITING = (*READING, "dry_run", "yes")
skip_repointing_option = click.option(
    "--skip-references", is_flag=True, help="Leave alone the performances and favorites that use the slots."
)

skip_warning_option = click.option(
    "--skip-references", is_flag=True, help="Don't look for performances that use the slots."
)

SENDING = ("sim", *LINE, *CHANNEL, "json", "verbose", "dry_run", "send_only")


def parse_percent(text: str) -> float:
    """Parse the percentage of `--amount`. Raises UsageError."""
    number = parse_number(text.removesuffix("%").strip())
    if number is None or not 0 <= number <= 100 * ONE:
        raise UsageError(f"--amount: '{text}' should be a percentage from 0 to 100.")
    return number / ONE


def parse_conditions(texts: Sequence[str]) -> "list[Condition]":
    """Parse each text as a condition, such as `cutoff>64`."""
    if not texts:
        return []
    from roland_cli.registry.conditions import parse_condition

    return [parse_condition(text) for text in texts]
