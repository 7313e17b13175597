"""`roland copy`."""

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import WRITING, command, skip_warning_option, with_session
from roland_cli.cli.results import report_moves
from roland_cli.cli.terminal import Terminal
from roland_cli.operations.copy import copy
from roland_cli.operations.steps.references import References
from roland_cli.session import Session


@command(
    "copy",
    "roland copy sh32 user.patch.A11-A14 user.patch.B11-B14\nroland copy sh32 patch.osc1 patch.osc2",
    (*WRITING, "part"),
)
@with_session
@click.argument("source", metavar="FROM", shell_complete=suggestions.places)
@click.argument("target", metavar="TO", shell_complete=suggestions.places)
@skip_warning_option
def copy_command(session: Session, terminal: Terminal, source: str, target: str, skip_references: bool) -> None:
    """Copy slots, edit buffers or parts of a sound to others of their kind."""
    report_moves(terminal, copy(session, source, target, References.SKIP if skip_references else References.WARN))
