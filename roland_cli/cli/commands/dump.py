"""`roland dump`."""

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import READING, command, output_options, with_session
from roland_cli.cli.output_file import prepare_output
from roland_cli.cli.results import items_in
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import without_effect
from roland_cli.errors import UsageError
from roland_cli.operations.dump import dump_places, places_to_dump
from roland_cli.session import Session


def _dump_notes(session: Session, terminal: Terminal, paths: tuple[str, ...], output: str) -> None:
    from roland_cli.operations.pattern_clip import check_clip_name, dump_clip

    without_effect("with --notes", "--format", "--resume", "--names")
    if session.options.dry_run:
        raise UsageError("Give --notes or --dry-run, not both.")
    check_clip_name(output)
    terminal.confirm_file(output)
    item = dump_clip(session, paths, output)
    terminal.report({"file": output, "items": [item.path]}, f"Saved the notes of {item.path} to {output}.")


@command(
    "dump",
    "roland dump sh32 -o backup.syx\nroland dump sh32 user.patch.A11 -o bass.yaml",
    (*READING, "part", "dry_run", "yes", "names"),
)
@with_session
@click.argument("paths", metavar="[PATH]...", nargs=-1, shell_complete=suggestions.places)
@output_options()
@click.option("--resume", is_flag=True, help="Continue a dump that stopped.")
@click.option("--notes", is_flag=True, help="Write an arpeggio or rhythm style as a MIDI clip of its notes.")
def dump_command(
    session: Session,
    terminal: Terminal,
    paths: tuple[str, ...],
    output: str,
    format: str | None,
    resume: bool,
    notes: bool,
) -> None:
    """Save to a file. Without a path, all that can be written back."""
    if notes:
        _dump_notes(session, terminal, paths, output)
        return
    places = places_to_dump(session, paths)
    image = dump_places(session, places, output, prepare_output(terminal, output, format), resume=resume).takes[0]
    if output != "-":
        items, words = items_in(image)
        terminal.report({"file": output, "items": items, "blocks": len(image)}, f"Saved {words} to {output}.")
