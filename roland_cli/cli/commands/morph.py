"""`roland morph`."""

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import WRITING, command, parse_percent, with_session
from roland_cli.cli.results import report_changes
from roland_cli.cli.terminal import Terminal
from roland_cli.operations.morph import morph
from roland_cli.session import Session


@command("morph", "roland morph sh32 user.patch.A11 user.patch.B21 --amount 40 --to patch", (*WRITING, "part", "names"))
@with_session
@click.argument("a", shell_complete=suggestions.places_or_files)
@click.argument("b", shell_complete=suggestions.places_or_files)
@click.option("--amount", metavar="PERCENT", default="50", show_default=True, help="0 is A, and 100 is B.")
@click.option("--to", "target", metavar="PATH", required=True, help="Where it goes.", shell_complete=suggestions.places)
def morph_command(session: Session, terminal: Terminal, a: str, b: str, amount: str, target: str) -> None:
    """Make a sound between two others. The target keeps its name, channels and level.

    A and B are each a path, a slot, a sound's name, a file, FILE:PATH or an ID from the library.
    """
    changes, outcome = morph(session, a, b, parse_percent(amount), target, by_name=terminal.names)
    report_changes(session, terminal, changes, outcome)
