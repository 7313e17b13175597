"""`roland select`."""

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import (
    SENDING,
    command,
    with_session,
)
from roland_cli.cli.terminal import Terminal
from roland_cli.operations.select import select
from roland_cli.session import Session


@command("select", 'roland select sh32 A12\nroland select sh32 "SyncLead 1" --part 2', SENDING)
@with_session
@click.argument("slot", shell_complete=suggestions.slots)
def select_command(session: Session, terminal: Terminal, slot: str) -> None:
    """Load a slot or a named sound, by bank select and program change. `undo` brings back the edit that it replaces."""
    item, channel, verified = select(session, slot)
    line = f"{'Selected' if verified else 'Sent'} {item.path}" + (f" on channel {channel}." if channel else ".")
    terminal.report({"slot": item.path, "channel": channel, "verified": verified}, line)
