"""`roland apply`."""

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import WRITING, command, parse_conditions, where_option, with_session
from roland_cli.cli.results import report_changes
from roland_cli.cli.terminal import Terminal
from roland_cli.session import Session


@command("apply", "roland apply sh32 edits.txt", (*WRITING, "part", "names"))
@with_session
@click.argument("script", shell_complete=suggestions.files)
@where_option
def apply_command(session: Session, terminal: Terminal, script: str, where: tuple[str, ...]) -> None:
    """Make all the edits of a script, or none.

    Its lines are `path = value`, `path += n` and `path -= n`, and # starts a comment. `path: value` and
    what `get --json` prints work too. SCRIPT is a file, or - for standard input.
    """
    from roland_cli.disk.storage import read_file
    from roland_cli.operations.edits.script import read_script
    from roland_cli.operations.set import apply_edits

    name = "standard input" if script == "-" else script
    requests, faults = read_script(read_file(script), name, session)
    if not requests and not faults:
        terminal.note(f"There are no edits in {name}.")
    changes, outcome = apply_edits(session, requests, f"apply {name}", parse_conditions(where), faults)
    report_changes(session, terminal, [change for change in changes if change.old != change.new], outcome)
