"""`roland panel`."""

import contextlib
from typing import TYPE_CHECKING, Any

import click

from roland_cli.cli import suggestions
from roland_cli.cli.full_screen import closing_words, has_screen, running, thru_port_of
from roland_cli.cli.options import CHANNEL, FILE_READING, LINE, command, open_session, thru_option, with_file_among
from roland_cli.cli.output import say
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import without_effect
from roland_cli.errors import NoAnswerError, RolandError, UsageError
from roland_cli.lookup.sounding import refuse_hearing_in_place
from roland_cli.lookup.words import check_part_is_used
from roland_cli.session import Session

if TYPE_CHECKING:
    from roland_cli.live.opening import Opening
    from roland_cli.live.worker import LiveWorker
    from roland_cli.midi.thru.thru_port import ThruPort


def _rescue(worker: "LiveWorker", terminal: Terminal, error: RolandError) -> None:
    is_gone = isinstance(error, NoAnswerError) and worker.session.is_instrument
    if worker.is_open and (is_gone or worker.state.has_unsent):
        from roland_cli.live.jobs import rescue

        again = worker.session.command_line("restore", str(rescue(worker)))
        terminal.note(f"Your edit is in a file, since it may not have arrived. `{again}` sends it.")


def _workers(
    session: Session, heard: Session, opening: "Opening", port: "ThruPort | None"
) -> "tuple[LiveWorker, LiveWorker]":
    """Return the worker that edits, and the one that has the instrument. They are two if a file is listened to."""
    from roland_cli.live.opening import Opening
    from roland_cli.live.worker import LiveWorker

    title = f"panel {opening.path}" if opening.path else "panel"
    if heard is session:
        worker = LiveWorker(session, title, opening, port)
        return worker, worker
    listener = LiveWorker(heard, "panel --listen", Opening(heard, None), port)
    listener.puts_back = True
    worker = LiveWorker(session, title, opening)
    worker.listener = listener
    return worker, listener


def _edit(session: Session, heard: Session, terminal: Terminal, path: str | None, thru: str | None) -> None:
    from roland_cli.live.opening import Opening

    check_part_is_used(session, [path])
    opening = Opening(session, path)
    with thru_port_of(heard, thru) as port:
        worker, heard_by = _workers(session, heard, opening, port)
        learning = None
        if thru is not None:
            from roland_cli.live.learning import start_learning

            learning = start_learning(worker, heard_by)
        try:
            with running(worker), contextlib.nullcontext() if heard_by is worker else running(heard_by):
                from roland_cli.tui.app import show
                from roland_cli.tui.editor import Editor

                if heard_by is not worker:
                    from roland_cli.live.mirror import Mirror

                    heard_by.add_feed(Mirror(heard_by, worker.state))
                editor = Editor(worker, opening.start_at, opening.slot, heard_by=heard_by, learning=learning)
                show(editor)
        except RolandError as error:
            _rescue(worker, terminal, error)
            raise
        finally:
            if words := closing_words(worker):
                say(words)
    if heard_by is not worker:
        say(f"What the {session.device.name} played before is back, and verified.")
    worker.check_all_took()
    if editor.is_interrupted:
        raise KeyboardInterrupt


def _apart(flags: dict[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
    """Return the flags of the file, and those of the instrument on which it is heard."""
    of_instrument = ("sim", *LINE, *CHANNEL)
    of_file = ("file", *FILE_READING)
    return (
        {key: None if key in of_instrument else value for key, value in flags.items()},
        {key: None if key in of_file else value for key, value in flags.items()},
    )


@command(
    "panel",
    "roland panel sh32\nroland panel sh32 --thru KeyStep\nroland panel rd300nx gig.RDS user.live_set.3 --listen",
    ("sim", "file", *LINE, *FILE_READING, *CHANNEL),
)
@click.argument("device", shell_complete=suggestions.devices)
@click.argument("words", metavar="[FILE] [PATH]", nargs=-1, shell_complete=suggestions.parameters_or_files)
@thru_option
@click.option("--listen", is_flag=True, help="Edit a file, and hear it in the instrument's edit buffer.")
def panel_command(
    terminal: Terminal, flags: dict[str, Any], device: str, words: tuple[str, ...], thru: str | None, listen: bool
) -> None:
    """Edit by ear, on the full screen. There, ? shows the keys. One `undo` takes back all that you did there."""
    flags, instrument_flags = _apart(flags) if listen else (flags, {})
    flags, paths = with_file_among(flags, device, words, None if listen else "where a FILE is opened")
    if len(paths) > 1:
        raise UsageError(f"panel opens one place, and {' '.join(paths)} are {len(paths)}.")
    if not flags["file"]:
        without_effect("without a file: the instrument is heard anyway", "--listen")
    elif not listen:
        without_effect("with --file, which makes no sound without --listen", "--channel", "--thru")
    if not has_screen():
        raise UsageError("panel needs a terminal. In a script, use `roland set` or `roland apply`.")
    with contextlib.closing(open_session(terminal, flags, device)) as session:
        if listen:
            refuse_hearing_in_place(session.device)
        heard = open_session(terminal, instrument_flags, device) if listen else session
        with contextlib.closing(heard):
            _edit(session, heard, terminal, paths[0] if paths else None, thru)
