"""`roland store`."""

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import READING_AND_WRITING, command, guided_option, with_session
from roland_cli.cli.results import report_guided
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
@guided_option
def store_command(
    session: Session, terminal: Terminal, slot: str, name: str | None, source: str | None, guided: bool
) -> int:
    """Copy the playing sound to a slot. Where MIDI cannot write the slot, this offers to lead you through it."""
    stored = store(session, slot, name, source, guided=guided)
    outcome = stored.outcome
    facts = {"from": stored.source.path, "to": stored.slot.path, "name": stored.name, "written": len(outcome.written)}
    if stored.guided:
        return report_guided(session, terminal, stored.guided, "Running this again", **facts)
    line = f"Stored {stored.source.path} in {stored.slot.path}" + (f' as "{stored.name}".' if stored.name else ".")
    terminal.report(facts | {"verified": outcome.verified}, line)
    return 0
