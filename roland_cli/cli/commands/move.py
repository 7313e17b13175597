"""`roland move`."""

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import READING_AND_WRITING, command, skip_repointing_option, with_session
from roland_cli.cli.results import report_moves
from roland_cli.cli.terminal import Terminal
from roland_cli.operations.arrange import move
from roland_cli.session import Session


@command("move", "roland move sh32 user.patch.B11-B14 user.patch.A11", READING_AND_WRITING)
@with_session
@click.argument("source", metavar="FROM", shell_complete=suggestions.places)
@click.argument("target", metavar="TO", shell_complete=suggestions.places)
@skip_repointing_option
def move_command(session: Session, terminal: Terminal, source: str, target: str, skip_references: bool) -> None:
    """Move a slot or a range so that it starts at TO, and shift those between. Performances and favorites follow."""
    report_moves(terminal, move(session, source, target, not skip_references))
