"""`roland swap`."""

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import WRITING, command, skip_warning_option, with_session
from roland_cli.cli.results import report_moves
from roland_cli.cli.terminal import Terminal
from roland_cli.errors import UsageError
from roland_cli.operations.steps.references import References
from roland_cli.operations.swap import swap
from roland_cli.session import Session


@command("swap", "roland swap sh32 user.patch.A11 user.patch.B88", (*WRITING, "part"))
@with_session
@click.argument("a", shell_complete=suggestions.places)
@click.argument("b", shell_complete=suggestions.places)
@skip_warning_option
@click.option("--repoint", is_flag=True, help="Make performances and favorites follow their sounds.")
def swap_command(session: Session, terminal: Terminal, a: str, b: str, skip_references: bool, repoint: bool) -> None:
    """Exchange slots, edit buffers or parts of a sound."""
    if repoint and skip_references:
        raise UsageError("Give --repoint or --skip-references, not both.")
    references = References.WARN
    if repoint:
        references = References.REPOINT
    elif skip_references:
        references = References.SKIP
    report_moves(terminal, swap(session, a, b, references))
