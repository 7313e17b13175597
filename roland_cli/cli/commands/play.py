"""`roland play`."""

import click

from roland_cli.cli.options import CHANNEL, LINE, Seconds, command, with_session
from roland_cli.cli.terminal import Terminal
from roland_cli.registry.values.display import note_name
from roland_cli.session import Session


def _notes(_ctx: click.Context, _param: click.Parameter, typed: str) -> list[str]:
    chord, plus, last = typed.rpartition("+")
    return [chord + plus + name for name in map(note_name, range(12, 120)) if name.startswith(last.upper())]


@command(
    "play",
    "roland play sh32\nroland play sh32 C3 G3 C4+E4+G4 --seconds 1",
    ("sim", *(name for name in LINE if name != "gap"), *CHANNEL, "dry_run", "send_only", "json", "verbose"),
)
@with_session
@click.argument("notes", metavar="[NOTE]...", nargs=-1, shell_complete=_notes)
@click.option("--seconds", metavar="N", type=Seconds(0, 600, min_open=True), help="How long each note lasts.")
@click.option(
    "--velocity", metavar="N", type=click.IntRange(1, 127), default=100, help="From 1 to 127; 100 if not given."
)
def play_command(
    session: Session, terminal: Terminal, notes: tuple[str, ...], seconds: float | None, velocity: int
) -> None:
    """Play notes, or a short phrase that suits the sound. A chord is written C4+E4+G4."""
    from roland_cli.operations.play import play

    phrase, channel = play(session, notes, seconds, velocity)
    words = list(map(str, phrase))
    terminal.report({"notes": words, "channel": channel}, f"Played {' '.join(words)} on channel {channel}.")
