"""randomize and morph."""

import random

import click

from roland_cli.cli import suggest
from roland_cli.cli.options import WRITING, command, with_session
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.values import report_changes
from roland_cli.errors import UsageError
from roland_cli.operations.sources import parse_sides
from roland_cli.operations.vary import morph, randomize
from roland_cli.registry.display import ONE, parse_number
from roland_cli.session import Session


def _percent(text: str) -> float:
    number = parse_number(text.removesuffix("%").strip())
    if number is None or not 0 <= number <= 100 * ONE:
        raise UsageError(f"--amount: '{text}' should be a percentage from 0 to 100.")
    return number / ONE


@command("randomize", "roland randomize sh32 patch --amount 20 --seed 7", (*WRITING, "names"))
@with_session
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, shell_complete=suggest.places)
@click.option("--amount", metavar="PERCENT", default="30", show_default=True, help="How far to go.")
@click.option("--seed", metavar="N", type=int, help="The same seed makes the same changes.")
def randomize_command(
    session: Session, terminal: Terminal, paths: tuple[str, ...], amount: str, seed: int | None
) -> None:
    """Vary a sound at random, and keep it playable. Names, channels and levels are left alone."""
    chosen = random.randrange(1_000_000) if seed is None else seed
    report_changes(terminal, *randomize(session, paths, _percent(amount), chosen, terminal.names), seed=chosen)
    if seed is None:
        terminal.note(f"That was --seed {chosen}.")


@command("morph", "roland morph sh32 user.patch.A11 user.patch.B21 --amount 40 --to patch", (*WRITING, "names"))
@with_session
@click.argument("a", shell_complete=suggest.places_or_files)
@click.argument("b", shell_complete=suggest.places_or_files)
@click.option("--amount", metavar="PERCENT", default="50", show_default=True, help="0 is A, and 100 is B.")
@click.option("--to", "target", metavar="PATH", required=True, help="Where it goes.", shell_complete=suggest.places)
def morph_command(session: Session, terminal: Terminal, a: str, b: str, amount: str, target: str) -> None:
    """Make a sound between two others. The target keeps its name, channels and level.

    A and B are each a path, a slot, a sound's name, a file, FILE:PATH or an ID from the library.
    """
    percent = _percent(amount)
    report_changes(terminal, *morph(session, *parse_sides(session, a, b), percent, target, terminal.names))
