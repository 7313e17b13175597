"""`roland panel`."""

import contextlib
from typing import TYPE_CHECKING, Any

import click

from roland_cli.cli import suggestions
from roland_cli.cli.full_screen import has_screen, running
from roland_cli.cli.options import CHANNEL, FILE_READING, LINE, command, open_session, with_file_among
from roland_cli.cli.output import say
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import without_effect
from roland_cli.errors import NoAnswerError, RolandError, UsageError, join_truncated
from roland_cli.lookup.words import check_part_is_used
from roland_cli.session import Session

if TYPE_CHECKING:
    from roland_cli.live.worker import LiveWorker


def _rescue(worker: "LiveWorker", terminal: Terminal, error: RolandError) -> None:
    if worker.is_open and (isinstance(error, NoAnswerError) or worker.state.has_unsent):
        from roland_cli.live.jobs import rescue

        again = worker.session.command_line("restore", str(rescue(worker)))
        terminal.note(f"Your edit is in a file, since it may not have arrived. `{again}` sends it.")


def _edit(session: Session, terminal: Terminal, path: str | None) -> None:
    from roland_cli.live.opening import Opening
    from roland_cli.live.worker import LiveWorker

    check_part_is_used(session, [path])
    opening = Opening(session, path)
    worker = LiveWorker(session, f"panel {path}" if path else "panel", opening)
    try:
        with running(worker):
            from roland_cli.tui.app import show
            from roland_cli.tui.editor import Editor

            editor = Editor(worker, opening.start_at, opening.slot)
            show(editor)
    except RolandError as error:
        _rescue(worker, terminal, error)
        raise
    if worker.changed:
        items = join_truncated((item.path for item in worker.changed), 3)
        where = f"{items}, verified" if session.is_instrument else session.options.file
        say(f"Your changes are in {where}. `{session.command_line('undo')}` takes them back.")
    if worker.state.refused:
        raise RolandError(f"These did not take: {', '.join(sorted(worker.state.refused))}.")
    if editor.interrupted:
        raise KeyboardInterrupt


@command(
    "panel",
    "roland panel sh32\nroland panel rd300nx gig.RDS user.live_set.3",
    ("sim", "file", *LINE, *FILE_READING, *CHANNEL),
)
@click.argument("device", shell_complete=suggestions.devices)
@click.argument("words", metavar="[FILE] [PATH]", nargs=-1, shell_complete=suggestions.parameters_or_files)
def panel_command(terminal: Terminal, flags: dict[str, Any], device: str, words: tuple[str, ...]) -> None:
    """Edit by ear, on the full screen. There, ? shows the keys. One `undo` takes back all that you did there."""
    flags, paths = with_file_among(flags, device, words, "where a FILE is opened")
    if len(paths) > 1:
        raise UsageError(f"panel opens one place, and {' '.join(paths)} are {len(paths)}.")
    if flags["file"]:
        without_effect("with --file, which makes no sound", "--channel")
    if not has_screen():
        raise UsageError("panel needs a terminal. In a script, use `roland set` or `roland apply`.")
    with contextlib.closing(open_session(terminal, flags, device)) as session:
        _edit(session, terminal, paths[0] if paths else None)
