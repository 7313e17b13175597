"""No option is ignored in silence.

One that would do nothing is refused. Where a release accepted it, scripts may pass it, so it is only said to have no
effect. A command's list of shared options tells most of this; a command calls `without_effect` for what only it knows.
"""

import click
from click.core import ParameterSource

from roland_cli.cli.output import warn
from roland_cli.errors import UsageError

# What version 0.1.0 accepted: these on every command, and the rest on single ones. Nothing is ever added here.
_ON_EVERY_COMMAND = (
    "--sim --port --in --out --api --device-id --gap --request-gap --one-at-a-time --skip-damaged --take --yes --json "
    "--verbose"
)
_OF_WRITERS = "--file --dry-run --send-only"
RELEASED = {
    "get": "--file",
    "set": f"{_OF_WRITERS} --where",
    "apply": f"{_OF_WRITERS} --where",
    "edit": _OF_WRITERS,
    "randomize": f"{_OF_WRITERS} --amount --seed",
    "morph": f"{_OF_WRITERS} --amount --to",
    "select": "--dry-run --send-only --part --channel",
    "control": "--dry-run --send-only --part --channel --key --controller",
    "dump": "--file --dry-run --output --format --resume",
    "restore": f"{_OF_WRITERS} --from --to",
    "undo": f"{_OF_WRITERS} --list --and-later",
    "diff": "--file --exit-code",
    "list": "--file",
    "copy": f"{_OF_WRITERS} --skip-references",
    "swap": f"{_OF_WRITERS} --skip-references",
    "library add": "--file --device",
    "library find": "--device --tag",
    "library similar": "--limit",
    "library tag": "--remove",
    "library rename": "",
    "library remove": "",
    "library export": "--output --format --to --all --device --tag --source",
    "inspect": "",
    "convert": "--format",
    "send": "--dry-run --send-only",
    "identify": "",
    "ports": "--test",
    "monitor": "--file --output --format --idle",
    "simulate": "--name --din --fresh",
    "devices": "",
    "params": "--search",
    "map check": "",
    "map import": "--name --output",
    "completion": "",
}
_SAID = "roland.options_without_effect"


def command_name(ctx: click.Context) -> str:
    """Return the running command's name, such as `library add`."""
    return ctx.command_path.partition(" ")[2]


def was_released(command: str, flag: str) -> bool:
    """Return whether a release accepted this flag on this command, so that scripts may pass it."""
    return command in RELEASED and flag in f"{_ON_EVERY_COMMAND} {RELEASED[command]}".split()


def given_flags(ctx: click.Context) -> list[str]:
    """Return the options on the command line.

    Variables and settings are meant for many commands, so they don't count.
    """
    return [
        max(param.opts, key=len)
        for param in ctx.command.params
        if isinstance(param, click.Option) and ctx.get_parameter_source(param.name or "") is ParameterSource.COMMANDLINE
    ]


def object_to(ctx: click.Context, flag: str, reason: str) -> None:
    """Refuse a flag that would have no effect. If a release accepted it, only warn."""
    said = ctx.meta.setdefault(_SAID, set())
    if not was_released(command_name(ctx), flag):
        raise UsageError(f"{flag} is refused, since it would have no effect {reason}.")
    if flag not in said:
        said.add(flag)
        warn(f"{flag} has no effect {reason}.")


def without_effect(reason: str, *flags: str) -> None:
    """Warn of those of these options that were given, as in `without_effect("without -o", "--format")`."""
    ctx = click.get_current_context()
    for flag in given_flags(ctx):
        if flag in flags:
            object_to(ctx, flag, reason)
