"""`roland bridge`."""

import sys
import threading
import time
from typing import TYPE_CHECKING

import click

from roland_cli.cli import suggestions
from roland_cli.cli.full_screen import closing_words
from roland_cli.cli.options import LINE, command, thru_option, with_session
from roland_cli.cli.output import say_lines
from roland_cli.cli.terminal import Terminal
from roland_cli.session import Session
from roland_cli.signals import abandon, asking_to_stop

if TYPE_CHECKING:
    from roland_cli.live.bridge import Bridge

_LOOK_EVERY = 0.1  # seconds


def _say_now(terminal: Terminal, lines: list[str]) -> None:
    """Standard output is kept for the report, where that is JSON. Nobody listening is no reason to stop the music."""
    if terminal.as_json:
        terminal.note("\n".join(lines))
        return
    try:
        say_lines(lines)
        sys.stdout.flush()
    except OSError:
        abandon(sys.stdout)


def _opening_words(session: Session, running: "Bridge", *, is_virtual: bool) -> list[str]:
    source = f"the virtual port '{running.port_name}'" if is_virtual else running.port_name
    lines = [f"Passing MIDI from {source} to the {session.device.name}. Ctrl-C stops it."]
    lines += [f"  {bound}" for bound in running.bound]
    if not running.bound:
        lines.append("No control is bound. Give one as in cc74=cutoff, or learn one with l in `roland panel --thru`.")
    return lines


def _watch(session: Session, terminal: Terminal, running: "Bridge", asked_to_stop: threading.Event) -> None:
    """Until Ctrl-C, show each value that has come to rest and been verified, and say when the instrument is gone."""
    from roland_cli.live.worker import Contact

    worker = running.worker
    shown: dict[str, str] = {}
    was_lost = False
    while not asked_to_stop.is_set() and not worker.has_failed:
        time.sleep(_LOOK_EVERY)
        if worker.is_lost and not was_lost:
            terminal.note(f"The {session.device.name} does not answer. Waiting for it.")
        was_lost = worker.is_lost
        values = {path: words for path, (words, _) in running.values().items()}
        if values != shown and worker.contact is Contact.VERIFIED and not terminal.as_json:
            _say_now(terminal, [f"{path} = {words}" for path, words in values.items() if shown.get(path) != words])
            shown = values


def _report(terminal: Terminal, running: "Bridge") -> None:
    worker = running.worker
    changed = [item.path for item in worker.changed]
    facts = {
        "port": running.port_name,
        "bindings": list(map(str, running.bound)),
        "passed": running.thru.count,
        "values": {path: value for path, (_, value) in running.values().items()},
        "changed": changed,
        "verified": not worker.state.refused,
    }
    terminal.report(facts, closing_words(worker) or "Nothing was changed.")
    worker.check_all_took()


@command(
    "bridge",
    "roland bridge sh32 cc74=cutoff cc71=resonance:20..100\nroland bridge sh32 --thru KeyStep",
    ("sim", *LINE, "part", "json", "verbose"),
)
@with_session
@click.argument("words", metavar="[BINDING]...", nargs=-1, shell_complete=suggestions.bindings)
@thru_option
@click.option("--bindings", "listed", metavar="FILE", help="Bindings, a line each.", shell_complete=suggestions.files)
def bridge_command(
    session: Session, terminal: Terminal, words: tuple[str, ...], thru: str | None, listed: str | None
) -> None:
    """Turn parameters with knobs or a DAW, and pass all other MIDI through, until Ctrl-C. One `undo` takes it back.

    A BINDING is CONTROL=PATH or CONTROL=PATH:LOW..HIGH. CONTROL is ccN, nrpnN, bend or pressure, with @CHANNEL to
    narrow it. With none, those that the panel has learnt are used. Without --thru, it offers a virtual port.
    """
    from roland_cli.live.bridge import bridge, given_bindings
    from roland_cli.midi.ports.driver import own_standard_error

    bindings = given_bindings(session, words, listed)
    with own_standard_error(), bridge(session, bindings, thru) as running, asking_to_stop() as asked_to_stop:
        _say_now(terminal, _opening_words(session, running, is_virtual=thru is None))
        _watch(session, terminal, running, asked_to_stop)
        if sys.stdout.isatty():
            _say_now(terminal, [""])  # the line has ^C on it
    _report(terminal, running)
