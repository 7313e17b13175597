"""play, audition and panel."""

import contextlib
import gc
import math
import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import click

from roland_cli.cli import suggest
from roland_cli.cli.effect import without_effect
from roland_cli.cli.options import LINE, channel_options, command, with_session
from roland_cli.cli.output import say, say_json
from roland_cli.cli.terminal import Terminal, has_keyboard
from roland_cli.errors import NoAnswerError, RolandError, UsageError, plural
from roland_cli.registry.display import note_name
from roland_cli.session import Session

if TYPE_CHECKING:
    from roland_cli.operations.audition import Heard
    from roland_cli.operations.sounds import Sound
    from roland_cli.operations.visit.visit import Visit

_FILES = ("skip_damaged", "take")
_SECONDS = 2.0  # for each sound of an audition


class _Seconds(click.FloatRange):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> float:
        seconds: float = super().convert(value, param, ctx)
        if math.isnan(seconds):
            self.fail("nan is no time.", param, ctx)
        return seconds


def _notes(_ctx: click.Context, _param: click.Parameter, typed: str) -> list[str]:
    chord, plus, last = typed.rpartition("+")
    return [chord + plus + name for name in map(note_name, range(12, 120)) if name.startswith(last.upper())]


def _one_of(part: int | None, channel: int | None) -> None:
    if part is not None and channel is not None:
        raise UsageError("Give --part or --channel, not both.")


def _has_screen() -> bool:
    return has_keyboard() and sys.stdout.isatty()


@command(
    "play",
    "roland play sh32\nroland play sh32 C3 G3 C4+E4+G4 --seconds 1",
    ("sim", *(name for name in LINE if name != "gap"), "dry_run", "send_only", "json", "verbose"),
)
@with_session
@click.argument("notes", metavar="[NOTE]...", nargs=-1, shell_complete=_notes)
@click.option("--seconds", metavar="N", type=_Seconds(0, 600, min_open=True), help="How long each note lasts.")
@click.option(
    "--velocity", metavar="N", type=click.IntRange(1, 127), default=100, help="From 1 to 127; 100 if not given."
)
@channel_options
def play_command(
    session: Session,
    terminal: Terminal,
    notes: tuple[str, ...],
    seconds: float | None,
    velocity: int,
    part: int | None,
    channel: int | None,
) -> None:
    """Play notes, or a short phrase that suits the sound. A chord is written C4+E4+G4."""
    from roland_cli.operations.play import play

    _one_of(part, channel)
    phrase, channel = play(session, notes, part, channel, seconds, velocity)
    words = list(map(str, phrase))
    terminal.report({"notes": words, "channel": channel}, f"Played {' '.join(words)} on channel {channel}.")


@contextlib.contextmanager
def _no_search_for_garbage() -> Iterator[None]:
    """What is loaded meanwhile stays. Searching it would delay the first screen, and later a key."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


@contextlib.contextmanager
def _visiting(visit: "Visit") -> Iterator[None]:
    """The instrument is read while Textual loads, since each takes a while."""
    sys.setswitchinterval(0.001)  # a change must not wait for the screen to be drawn
    visit.start()
    try:
        with _no_search_for_garbage():
            import roland_cli.panel.app  # noqa: F401
        visit.wait_until_open()
        yield
    finally:
        visit.close()


def _listed(heard: "Heard") -> dict[str, object]:
    return {
        "source": heard.sound.place,
        "name": heard.name or None,
        "verified": not heard.fault,
        "error": heard.fault or None,
    }


def _audition_all(
    session: Session, terminal: Terminal, sounds: "list[Sound]", seconds: float, place: tuple[int | None, int | None]
) -> int:
    from roland_cli.disk.text import one_line
    from roland_cli.operations.audition import audition

    all_heard: list[Heard] = []

    def on_heard(heard: "Heard") -> None:
        all_heard.append(heard)
        if heard.fault:
            terminal.note(f"{heard.sound.place} was left out. {heard.fault}")
        elif not terminal.as_json:
            print(f"{one_line(heard.sound.place)}\t{one_line(heard.name)}", flush=True)

    audition(session, sounds, seconds, place, on_heard)
    if terminal.as_json:
        say_json({"sounds": list(map(_listed, all_heard))})
    return int(any(heard.fault and not session.device.may_be_silent(heard.sound.item) for heard in all_heard))


def _audition_by_keys(session: Session, sounds: "list[Sound]", tag: str, place: tuple[int | None, int | None]) -> None:
    from roland_cli.operations.buffers import buffer_of_part
    from roland_cli.operations.visit.opening import Opening
    from roland_cli.operations.visit.visit import Visit

    visit = Visit(
        session, "audition", Opening(session, None, buffer_of_part(session.device, place[0])), place[1], place[0]
    )
    with _visiting(visit):
        from roland_cli.panel.app import show
        from roland_cli.panel.audition import Audition

        show(face := Audition(visit, sounds, tag))
    if face.kept:
        say(f"Kept {plural(len(face.kept), 'sound')} in the library, with the tag {tag}.")
    sound = sounds[face.index]
    if not visit.puts_back and visit.keeper.sound is not sound:
        raise RolandError(f"{sound.place} was not loaded. `{session.command_line('undo')}` goes back.")
    if not visit.puts_back:
        undo = f" `{session.command_line('undo')}` goes back." if visit.can_be_undone else ""
        say(f"{face.name(face.index) or sound.place} stays in {visit.draft.item.path}.{undo}")
    else:
        say("What was loaded before is back, and verified.")
    if face.interrupted:
        raise KeyboardInterrupt


@command(
    "audition",
    "roland audition sh32 C11-C14\nroland audition sh32 user.patch.A11-A14 --seconds 3",
    ("sim", *LINE, *_FILES, "json", "verbose"),
)
@with_session
@click.argument("sources", metavar="SOURCE...", nargs=-1, shell_complete=suggest.places_or_files)
@click.option("--seconds", metavar="N", type=_Seconds(0, 600), help="Go through them all without keys, so long each.")
@click.option("--tag", "tags", metavar="TAG", multiple=True, help="The library's sounds that have this tag.")
@click.option("--keep-as", metavar="TAG", default="keep", help="The tag that k gives; keep if not given.")
@channel_options
def audition_command(
    session: Session,
    terminal: Terminal,
    sources: tuple[str, ...],
    seconds: float | None,
    tags: tuple[str, ...],
    keep_as: str,
    part: int | None,
    channel: int | None,
) -> int:
    """Hear sounds one after another, in the edit buffer. Your edit comes back at the end.

    A SOURCE is a bank, a slot, a file or a folder. Other words search the library, as in `library find`, and the word
    `library` is all of it.
    """
    from roland_cli.operations.sound_sources import find_sounds

    _one_of(part, channel)
    if not session.live:
        raise UsageError("audition needs an instrument or --sim; a file makes no sound.")
    if not sources and not tags:
        raise UsageError("Name a bank, a file or a folder, or give words to search the library for.")
    if not keep_as.strip():
        raise UsageError("A tag cannot be empty.")
    uses_keys = _has_screen() and seconds is None and not terminal.as_json
    without_effect("on the full screen" if uses_keys else "without keys", "--verbose" if uses_keys else "--keep-as")
    sounds = find_sounds(session, sources, tags)
    if not uses_keys:
        return _audition_all(session, terminal, sounds, _SECONDS if seconds is None else seconds, (part, channel))
    session.close()  # the visit opens the port anew, to hear all that comes on it
    _audition_by_keys(session, sounds, keep_as, (part, channel))
    return 0


@command(
    "panel",
    "roland panel sh32\nroland panel rd300nx user.live_set.3 --file gig.RDS",
    ("sim", "file", *LINE, *_FILES),
)
@with_session
@click.argument("path", required=False, shell_complete=suggest.parameters)
@click.option("--channel", metavar="N", type=click.IntRange(1, 16), help="The MIDI channel to play on.")
def panel_command(session: Session, terminal: Terminal, path: str | None, channel: int | None) -> None:
    """Edit by ear, on the full screen. There, ? shows the keys. One `undo` takes back a whole visit."""
    from roland_cli.operations.visit.opening import Opening
    from roland_cli.operations.visit.visit import Visit

    if not session.live:
        without_effect("with --file, which makes no sound", "--channel")
    if not _has_screen():
        raise UsageError("panel needs a terminal. In a script, use `roland set` or `roland apply`.")
    opening = Opening(session, path)
    visit = Visit(session, " ".join(filter(None, ["panel", path])), opening, channel)
    try:
        with _visiting(visit):
            from roland_cli.panel.app import show
            from roland_cli.panel.editor import Editor

            show(editor := Editor(visit, opening.start_at, opening.slot))
    except RolandError as error:
        if visit.is_open and (isinstance(error, NoAnswerError) or visit.draft.has_unsent):
            from roland_cli.operations.visit.errands import rescue

            again = session.command_line("restore", str(rescue(visit)))
            terminal.note(f"Your edit is in a file, since it may not have arrived. `{again}` sends it.")
        raise
    if visit.can_be_undone:
        where = f"{visit.draft.item.path}, verified" if session.live else session.options.file
        say(f"Your changes are in {where}. `{session.command_line('undo')}` takes them back.")
    if visit.draft.refused:
        raise RolandError(f"These did not take: {', '.join(sorted(visit.draft.refused))}.")
    if editor.interrupted:
        raise KeyboardInterrupt
