"""`roland store`."""

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import READING_AND_WRITING, command, with_session
from roland_cli.cli.terminal import Terminal
from roland_cli.operations.store import store
from roland_cli.session import Session


@command("store", 'roland store jv1080 user.patch.7 --name "Deep Bass"', (*READING_AND_WRITING, "part"))
@with_session
@click.argument("slot", shell_complete=suggestions.places)
@click.option("--name", metavar="TEXT", help="What to call the stored sound.")
@click.option(
    "--from", "source", metavar="PATH", help="Another edit buffer, such as a part's.", shell_complete=suggestions.places
)
def store_command(session: Session, terminal: Terminal, slot: str, name: str | None, source: str | None) -> None:
    """Copy the playing sound to a slot. Where MIDI cannot write the slot, this says which button to press."""
    origin, target, name, outcome = store(session, slot, name, source)
    facts = {"from": origin.path, "to": target.path, "name": name}
    line = f"Stored {origin.path} in {target.path}" + (f' as "{name}".' if name else ".")
    terminal.report(facts | {"written": len(outcome.written), "verified": outcome.verified}, line)
