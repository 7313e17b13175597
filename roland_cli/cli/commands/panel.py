"""`roland panel`."""

from typing import TYPE_CHECKING

import click

from roland_cli.cli import suggestions
from roland_cli.cli.full_screen import has_screen, running
from roland_cli.cli.options import FILE_READING, LINE, command, with_session
from roland_cli.cli.output import say
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import without_effect
from roland_cli.errors import NoAnswerError, RolandError, UsageError
from roland_cli.session import Session

if TYPE_CHECKING:
    pass


@command(
    "panel",
    "roland panel sh32\nroland panel rd300nx user.live_set.3 --file gig.RDS",
    ("sim", "file", *LINE, *FILE_READING),
)
@with_session
@click.argument("path", required=False, shell_complete=suggestions.parameters)
@click.option("--channel", metavar="N", type=click.IntRange(1, 16), help="The MIDI channel to play on.")
def panel_command(session: Session, terminal: Terminal, path: str | None, channel: int | None) -> None:
    """Edit by ear, on the full screen. There, ? shows the keys. One `undo` takes back a whole visit."""
    from roland_cli.live.opening import Opening
    from roland_cli.live.worker import LiveWorker

    if not session.is_instrument:
        without_effect("with --file, which makes no sound", "--channel")
    if not has_screen():
        raise UsageError("panel needs a terminal. In a script, use `roland set` or `roland apply`.")
    opening = Opening(session, path)
    worker = LiveWorker(session, " ".join(filter(None, ["panel", path])), opening, channel)
    try:
        with running(worker):
            from roland_cli.tui.app import show
            from roland_cli.tui.editor import Editor

            show(editor := Editor(worker, opening.start_at, opening.slot))
    except RolandError as error:
        if worker.is_open and (isinstance(error, NoAnswerError) or worker.state.has_unsent):
            from roland_cli.live.jobs import rescue

            again = session.command_line("restore", str(rescue(worker)))
            terminal.note(f"Your edit is in a file, since it may not have arrived. `{again}` sends it.")
        raise
    if worker.can_be_undone:
        where = f"{worker.state.item.path}, verified" if session.is_instrument else session.options.file
        say(f"Your changes are in {where}. `{session.command_line('undo')}` takes them back.")
    if worker.state.refused:
        raise RolandError(f"These did not take: {', '.join(sorted(worker.state.refused))}.")
    if editor.interrupted:
        raise KeyboardInterrupt
