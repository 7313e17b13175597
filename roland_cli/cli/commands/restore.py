"""`roland restore`."""

import sys

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import WRITING, command, with_session
from roland_cli.cli.results import items_in
from roland_cli.cli.terminal import Terminal
from roland_cli.errors import plural
from roland_cli.lookup.sources import load_source, source_and_part
from roland_cli.lookup.words import find_nodes, is_meant_as_path
from roland_cli.memory.image import Image
from roland_cli.operations.restore import restore
from roland_cli.session import Session
from roland_cli.transaction.transaction import Outcome


def _restore_line(words: str, image: Image, outcome: Outcome) -> str:
    written = len(outcome.written)
    for_a_person = sys.stdout.isatty()
    if outcome.verified and not written:
        return f"Nothing to write: {words} already the same."
    if for_a_person and outcome.verified:
        return f"Restored {words}. What differed is now written and verified."
    if for_a_person:
        return f"Sent {words}. It is not verified."
    if outcome.verified:
        return f"Restored {words}: {written:,} of {plural(len(image), 'block')} differed, now written and verified."
    return f"Sent {words}: {plural(written, 'block')}, not verified."


def _report_restore(terminal: Terminal, image: Image, outcome: Outcome) -> None:
    (paths, words) = items_in(image)
    written = len(outcome.written)
    line = _restore_line(words, image, outcome)
    terminal.report({"items": paths, "blocks": len(image), "written": written, "verified": outcome.verified}, line)


@command(
    "restore",
    "roland restore sh32 bass.yaml --to patch\n"
    "roland restore sh32 backup.syx --from user.patch.B21 --to user.patch.A12",
    WRITING,
)
@with_session
@click.argument("name", metavar="FILE", shell_complete=suggestions.files_or_library)
@click.option("--from", "source", metavar="PATH", help="Only this part of the file.", shell_complete=suggestions.places)
@click.option("--to", "target", metavar="PATH", help="Where it goes, if not back.", shell_complete=suggestions.places)
def restore_command(session: Session, terminal: Terminal, name: str, source: str | None, target: str | None) -> None:
    """Load a file, a backup folder, or a library sound by its ID or name.

    It shows which stored sounds differ, and asks. Only what differs is written, and all is read back.
    """
    name, source = (name, source) if source else source_and_part(session, name)
    for path in filter(None, (source, target)):
        if is_meant_as_path(session.device, path):
            find_nodes(session, path)  # a wrong path is told before the file is read
    _report_restore(terminal, *restore(session, load_source(session, name, whole=True), name, source, target))
