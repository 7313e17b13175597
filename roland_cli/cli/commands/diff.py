"""`roland diff`."""

import sys
from collections.abc import Iterator

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import READING, command, with_session
from roland_cli.cli.output import say_json, say_lines
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import without_effect
from roland_cli.operations.diff import Comparison, diff
from roland_cli.session import Session
from roland_cli.sysex.numbers import show_hex


def _value_lines(comparison: Comparison) -> Iterator[str]:
    for difference in comparison.differences:
        show = difference.kind.quoted if difference.kind else show_hex
        yield f"{difference.path}: {show(difference.one)} -> {show(difference.other)}"


@command(
    "diff",
    "roland diff sh32 backup.syx --summary\nroland diff sh32 patch backup.syx:user.patch.A11",
    (*READING, "part", "names"),
)
@with_session
@click.argument("a", shell_complete=suggestions.places_or_files)
@click.argument("b", required=False, shell_complete=suggestions.places_or_files)
@click.option(
    "--summary/--no-summary",
    default=None,
    help="A line for each slot, or for each value. A terminal gets the summary of a bank.",
)
@click.option("--exit-code", is_flag=True, help="Exit with 1 if they differ.")
def diff_command(
    session: Session, terminal: Terminal, a: str, b: str | None, summary: bool | None, exit_code: bool
) -> int:
    """Compare by parameter name, and print `path: A -> B`; or say which sounds were moved, copied or edited.

    A and B are each a path, a slot, a sound's name, a file, a backup folder, FILE:PATH or an ID from the library.
    A lone file is compared with the instrument.
    """
    if summary:
        without_effect("with --summary", "--names")
    comparison = diff(session, a, b, by_name=terminal.names)
    if summary is None:
        summary = comparison.is_of_banks and sys.stdout.isatty() and not terminal.as_json
    if terminal.as_json:
        say_json(comparison.as_json(summary=summary))
    else:
        changes = (change.describe() for change in comparison.in_sounds()) if summary else _value_lines(comparison)
        say_lines(changes)
        say_lines(f"{path}: only in {side}" for side, path in comparison.only)
    return int(exit_code and bool(comparison.differences or comparison.only))
