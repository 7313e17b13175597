"""Whole sounds on a terminal, as their pages lay them out."""

from rich.text import Text

from roland_cli.cli.output import console
from roland_cli.render.sound_view import SoundView


def show_sounds(view: SoundView, *, everything: bool = False) -> None:
    """Print each item as pages of bars and pictures."""
    screen = console()
    lines = []
    for row in view.rows(screen.width, "everything" if everything else "summary"):
        lines.append(Text.assemble(*((segment.text, segment.style or "") for segment in row)))
        lines[-1].rstrip()
    screen.print(Text("\n").join(lines), no_wrap=True)
