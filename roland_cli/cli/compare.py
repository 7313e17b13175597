"""diff."""

import click

from roland_cli.cli import suggest
from roland_cli.cli.options import READING, command, with_session
from roland_cli.cli.output import say, say_json
from roland_cli.cli.terminal import Terminal
from roland_cli.operations.diff import compare
from roland_cli.operations.sources import parse_side, parse_sides
from roland_cli.session import Session
from roland_cli.sysex.numbers import show_hex


@command("diff", "roland diff sh32 backup.syx\nroland diff sh32 patch backup.syx:user.patch.A11", (*READING, "names"))
@with_session
@click.argument("a", shell_complete=suggest.places_or_files)
@click.argument("b", required=False, shell_complete=suggest.places_or_files)
@click.option("--exit-code", is_flag=True, help="Exit with 1 if they differ.")
def diff_command(session: Session, terminal: Terminal, a: str, b: str | None, exit_code: bool) -> int:
    """Compare by parameter name, and print `path: A -> B`.

    A and B are each a path, a slot, a sound's name, a file, FILE:PATH or an ID from the library.
    A lone file is compared with the instrument.
    """
    one, other = parse_sides(session, a, b) if b else (parse_side(session, a), None)
    differences, only = compare(session, one, other, by_name=terminal.names)
    if terminal.as_json:
        entries = [
            {
                "path": path,
                "other_path": other_path,
                "a": kind.json(x) if kind else show_hex(x),
                "b": kind.json(y) if kind else show_hex(y),
            }
            for path, other_path, kind, x, y in differences
        ]
        say_json({"differences": entries, "only": [{"in": side, "path": path} for side, path in only]})
    else:
        for path, _, kind, x, y in differences:
            say(f"{path}: {kind.quoted(x) if kind else show_hex(x)} -> {kind.quoted(y) if kind else show_hex(y)}")
        for side, path in only:
            say(f"{path}: only in {side}")
    return int(exit_code and bool(differences or only))
