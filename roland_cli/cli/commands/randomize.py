"""`roland randomize`."""

import random

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import WRITING, command, parse_percent, with_session
from roland_cli.cli.results import report_changes
from roland_cli.cli.terminal import Terminal
from roland_cli.operations.randomize import randomize
from roland_cli.session import Session


@command("randomize", "roland randomize sh32 patch --amount 20 --seed 7", (*WRITING, "part", "names"))
@with_session
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, shell_complete=suggestions.places)
@click.option("--amount", metavar="PERCENT", default="30", show_default=True, help="How far to go.")
@click.option("--seed", metavar="N", type=int, help="The same seed makes the same changes.")
def randomize_command(
    session: Session, terminal: Terminal, paths: tuple[str, ...], amount: str, seed: int | None
) -> None:
    """Vary a sound at random, and keep it playable. Names, channels and levels are left alone."""
    chosen = random.randrange(1_000_000) if seed is None else seed
    changes, outcome = randomize(session, paths, parse_percent(amount), chosen, by_name=terminal.names)
    report_changes(session, terminal, changes, outcome, seed=chosen)
    if seed is None:
        terminal.note(f"That was --seed {chosen}.")
