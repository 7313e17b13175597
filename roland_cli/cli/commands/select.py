"""`roland select`."""

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import (
    SENDING,
    channel_options,
    check_part_or_channel,
    command,
    with_session,
)
from roland_cli.cli.terminal import Terminal
from roland_cli.operations.select import find_sound, select
from roland_cli.session import Session


@command("select", 'roland select sh32 A12\nroland select sh32 "SyncLead 1" --part 2', SENDING)
@with_session
@click.argument("slot", shell_complete=suggestions.slots)
@channel_options
def select_command(session: Session, terminal: Terminal, slot: str, part: int | None, channel: int | None) -> None:
    """Load a slot or a named sound, by bank select and program change. `undo` brings back the edit that it replaces."""
    check_part_or_channel(part, channel)
    item, channel, verified = select(session, find_sound(session, slot), part, channel)
    line = f"{'Selected' if verified else 'Sent'} {item.path}" + (f" on channel {channel}." if channel else ".")
    terminal.report({"slot": item.path, "channel": channel, "verified": verified}, line)
