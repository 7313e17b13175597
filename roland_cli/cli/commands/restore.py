"""`roland restore`."""

import sys

import click

from roland_cli.cli import suggestions
from roland_cli.cli.options import WRITING, command, for_answering_model, with_session
from roland_cli.cli.results import items_in
from roland_cli.cli.terminal import Terminal
from roland_cli.errors import plural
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


@command(
    "restore",
    "roland restore sh32 bass.yaml --to patch\n"
    "roland restore sh32 backup.syx --from user.patch.B21 --to user.patch.A12",
    (*WRITING, "part"),
)
@with_session
@click.argument("name", metavar="FILE", shell_complete=suggestions.files_or_library)
@click.option("--from", "source", metavar="PATH", help="Only this part of the file.", shell_complete=suggestions.places)
@click.option("--to", "target", metavar="PATH", help="Where it goes, if not back.", shell_complete=suggestions.places)
def restore_command(session: Session, terminal: Terminal, name: str, source: str | None, target: str | None) -> None:
    """Load a file, a backup folder, or a library sound by its ID or name.

    It shows which stored sounds differ, and asks. Only what differs is written, and all is read back.
    """
    image, outcome = restore(for_answering_model(session, terminal), name, source, target)
    paths, words = items_in(image)
    facts = {"items": paths, "blocks": len(image), "written": len(outcome.written), "verified": outcome.verified}
    terminal.report(facts, _restore_line(words, image, outcome))
