"""dump and restore."""

import sys

import click

from roland_cli.cli import suggest
from roland_cli.cli.options import READING, WRITING, command, output_options, with_session
from roland_cli.cli.terminal import Terminal
from roland_cli.errors import UsageError, plural, some
from roland_cli.files.formats import format_for
from roland_cli.memory.image import Image, by_item
from roland_cli.operations.dump import dump
from roland_cli.operations.finding import as_paths, find_nodes, is_meant_as_path
from roland_cli.operations.restore import restore
from roland_cli.operations.sources import load_source, source_and_part
from roland_cli.session import Session
from roland_cli.writing.transaction import Outcome


def prepare_output(terminal: Terminal, output: str, chosen: str | None) -> str:
    """The format to write, once the user has agreed to the file. A terminal gets text."""
    on_screen = output == "-" and sys.stdout.isatty()
    format = format_for(output, chosen or ("yaml" if on_screen else None))
    if on_screen and format in ("syx", "mid"):
        raise UsageError(f"A terminal cannot show .{format}. Redirect the output, or use --format yaml or hex.")
    terminal.confirm_file(output)
    return format


def items_in(image: Image) -> tuple[list[str], str]:
    """The paths of an image's items, and a few words for them. Scripts may read the words that a pipe gets."""
    items = list(by_item(image))
    paths = [item.path for item in items]
    if 0 < len(paths) < 4:
        return paths, some(paths)
    if not sys.stdout.isatty():
        return paths, plural(len(paths), "item")
    rest = [item.path for item in items if not (item.area.stored or item.area.preset)]
    slots = [plural(len(items) - len(rest), "slot")] if len(rest) < len(items) else []
    return paths, some(slots + rest, 3) or "nothing"


def _restore_line(words: str, image: Image, outcome: Outcome) -> str:
    written, for_a_person = len(outcome.written), sys.stdout.isatty()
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
    (paths, words), written = items_in(image), len(outcome.written)
    line = _restore_line(words, image, outcome)
    terminal.report({"items": paths, "blocks": len(image), "written": written, "verified": outcome.verified}, line)


@command(
    "dump",
    "roland dump sh32 -o backup.syx\nroland dump sh32 user.patch.A11 -o bass.yaml",
    (*READING, "dry_run", "yes", "names"),
)
@with_session
@click.argument("paths", metavar="[PATH]...", nargs=-1, shell_complete=suggest.places)
@output_options()
@click.option("--resume", is_flag=True, help="Continue a dump that stopped.")
def dump_command(
    session: Session, terminal: Terminal, paths: tuple[str, ...], output: str, format: str | None, resume: bool
) -> None:
    """Save to a file. Without a path, all that can be written back."""
    paths = as_paths(session, paths)
    for path in paths:
        session.device.resolve(path)
    image = dump(session, paths, output, prepare_output(terminal, output, format), resume).takes[0]
    if output != "-":
        items, words = items_in(image)
        terminal.report({"file": output, "items": items, "blocks": len(image)}, f"Saved {words} to {output}.")


@command(
    "restore",
    "roland restore sh32 bass.yaml --to patch\n"
    "roland restore sh32 backup.syx --from user.patch.B21 --to user.patch.A12",
    WRITING,
)
@with_session
@click.argument("name", metavar="FILE", shell_complete=suggest.files_or_library)
@click.option("--from", "source", metavar="PATH", help="Only this part of the file.", shell_complete=suggest.places)
@click.option("--to", "target", metavar="PATH", help="Where it goes, if not back.", shell_complete=suggest.places)
def restore_command(session: Session, terminal: Terminal, name: str, source: str | None, target: str | None) -> None:
    """Load a file, a backup folder, or a library sound by its ID or name.

    It shows which stored sounds differ, and asks. Only what differs is written, and all is read back.
    """
    name, source = (name, source) if source else source_and_part(session, name)
    for path in filter(None, (source, target)):
        if is_meant_as_path(session.device, path):
            find_nodes(session, path)  # a wrong path is told before the file is read
    _report_restore(terminal, *restore(session, load_source(session, name, whole=True), name, source, target))
