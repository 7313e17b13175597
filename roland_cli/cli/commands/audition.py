"""`roland audition`."""

from typing import TYPE_CHECKING

import click

from roland_cli.cli import suggestions
from roland_cli.cli.full_screen import has_screen, running, thru_port_of
from roland_cli.cli.options import (
    CHANNEL,
    FILE_READING,
    LINE,
    Seconds,
    command,
    for_answering_model,
    thru_option,
    with_session,
)
from roland_cli.cli.output import say, say_json
from roland_cli.cli.terminal import Terminal
from roland_cli.cli.unused_options import without_effect
from roland_cli.errors import RolandError, UsageError, plural
from roland_cli.session import Session

if TYPE_CHECKING:
    from roland_cli.lookup.sounds import Sound
    from roland_cli.midi.thru.thru_port import ThruPort
    from roland_cli.operations.audition import Heard

_SECONDS = 2.0  # for each sound of an audition


def _listed(session: Session, heard: "Heard") -> dict[str, object]:
    from roland_cli.lookup.sounds import conversion_of

    conversion = conversion_of(session.device, heard.sound)
    return {
        "source": heard.sound.place,
        "name": heard.name or None,
        "verified": not heard.fault,
        "error": heard.fault or None,
        **({"stand_in": conversion.has_stand_in, "losses": conversion.told} if conversion else {}),
    }


def _audition_all(
    session: Session, terminal: Terminal, sounds: "list[Sound]", seconds: float, thru: "ThruPort | None"
) -> int:
    from roland_cli.disk.text import one_line
    from roland_cli.lookup.sounds import STAND_IN, conversion_of
    from roland_cli.operations.audition import audition

    all_heard: list[Heard] = []

    def on_heard(heard: "Heard") -> None:
        all_heard.append(heard)
        if heard.fault:
            terminal.note(f"{heard.sound.place} was left out. {heard.fault}")
        elif not terminal.as_json:
            conversion = conversion_of(session.device, heard.sound)
            mark = f"\t{STAND_IN}" if conversion and conversion.has_stand_in else ""
            print(f"{one_line(heard.sound.place)}\t{one_line(heard.name)}{mark}", flush=True)
            for sentence in conversion.told if conversion else ():
                terminal.note(f"  {sentence}")

    audition(session, sounds, seconds, on_heard, thru)
    if terminal.as_json:
        say_json({"sounds": [_listed(session, heard) for heard in all_heard]})
    return int(any(heard.fault and not session.device.may_be_silent(heard.sound.item) for heard in all_heard))


def _audition_by_keys(session: Session, sounds: "list[Sound]", tag: str, thru: "ThruPort | None") -> None:
    from roland_cli.live.opening import Opening
    from roland_cli.live.worker import LiveWorker

    worker = LiveWorker(session, "audition", Opening(session, None), thru)
    with running(worker):
        from roland_cli.tui.app import show
        from roland_cli.tui.audition import Audition

        screen = Audition(worker, sounds, tag)
        show(screen)
    if screen.kept:
        say(f"Kept {plural(len(screen.kept), 'sound')} in the library, with the tag {tag}.")
    sound = sounds[screen.index]
    if not worker.puts_back and worker.synchronizer.sound is not sound:
        raise RolandError(f"{sound.place} was not loaded. `{session.command_line('undo')}` goes back.")
    if not worker.puts_back:
        undo = f" `{session.command_line('undo')}` goes back." if worker.changed else ""
        place = "selected" if worker.state.item.area.is_bank else f"in {worker.state.item.path}"
        say(f"{screen.name_at(screen.index) or sound.place} stays {place}.{undo}")
    else:
        say("What was loaded before is back, and verified.")
    if screen.is_interrupted:
        raise KeyboardInterrupt


@command(
    "audition",
    "roland audition sh32 C11-C14\nroland audition sh32 user.patch.A11-A14 --seconds 3",
    ("sim", *LINE, *FILE_READING, *CHANNEL, "convert", "json", "verbose"),
)
@with_session
@click.argument("sources", metavar="SOURCE...", nargs=-1, shell_complete=suggestions.places_or_files)
@click.option("--seconds", metavar="N", type=Seconds(0, 600), help="Go through them all without keys, so long each.")
@click.option("--tag", "tags", metavar="TAG", multiple=True, help="The library's sounds that have this tag.")
@click.option("--keep-as", metavar="TAG", default="keep", help="The tag that k gives; keep if not given.")
@thru_option
def audition_command(
    session: Session,
    terminal: Terminal,
    sources: tuple[str, ...],
    seconds: float | None,
    tags: tuple[str, ...],
    keep_as: str,
    thru: str | None,
) -> int:
    """Hear sounds one after another, in the edit buffer. Your edit comes back at the end.

    A SOURCE is a bank, a slot, a file or a folder. Other words search the library, as in `library find`, and the word
    `library` is all of it.
    """
    from roland_cli.lookup.sound_lists import find_sounds

    if not session.is_instrument:
        raise UsageError("audition needs an instrument or --sim; a file makes no sound.")
    if not sources and not tags:
        raise UsageError("Name a bank, a file or a folder, or give words to search the library for.")
    if not keep_as.strip():
        raise UsageError("A tag cannot be empty.")
    uses_keys = has_screen() and seconds is None and not terminal.as_json
    if uses_keys:
        without_effect("on the full screen", "--verbose")
    else:
        without_effect("without keys", "--keep-as")
    session = for_answering_model(session, terminal)
    sounds = find_sounds(session, sources, tags)
    if session.options.convert and not any(sound.made_for for sound in sounds):
        terminal.note("--convert has no effect, since none of these sounds needs a conversion.")
    with thru_port_of(session, thru) as port:
        if not uses_keys:
            return _audition_all(session, terminal, sounds, _SECONDS if seconds is None else seconds, port)
        session.close()  # the worker opens the port anew, to hear all that comes on it
        _audition_by_keys(session, sounds, keep_as, port)
    return 0
