"""`roland init`."""

import sys

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import WRITING, command, with_session
from roland_cli.cli.terminal import Terminal
from roland_cli.errors import join_truncated, plural
from roland_cli.operations.init import init
from roland_cli.operations.restore import note_power_off
from roland_cli.session import Session


@command("init", "roland init sh32 patch", (*WRITING, "part"))
@with_session
@click.argument("path", shell_complete=suggestions.places)
def init_command(session: Session, terminal: Terminal, path: str) -> None:
    """Make a plain sound that is audible, in an edit buffer or in slots. PATH may also be a part of a sound."""
    nodes, outcome = init(session, path)
    paths = [node.path for node in nodes]
    note_power_off(session, dict.fromkeys(outcome.written, b""))
    places = join_truncated(paths) if len(paths) < 6 else plural(len(paths), "place")
    line = f"Initialized {places}."
    if outcome.verified and not outcome.written and sys.stdout.isatty():
        line = f"The plain sound was already in {places}."
    terminal.report({"items": paths, "written": len(outcome.written), "verified": outcome.verified}, line)
