"""copy and swap."""

import click

from roland_cli.cli import suggest
from roland_cli.cli.options import WRITING, command, with_session
from roland_cli.cli.terminal import Terminal
from roland_cli.errors import UsageError, plural, some
from roland_cli.operations.references import References
from roland_cli.operations.slots import Moved, copy, swap
from roland_cli.session import Session

_unchecked_option = click.option(
    "--skip-references", is_flag=True, help="Don't look for performances that use the slots."
)


def report_moves(terminal: Terminal, moved: Moved) -> None:
    pairs, outcome, repointed = moved
    lines = [f"{source.path} -> {target.path}" for source, target in pairs]
    if repointed:
        paths = some((each.path for each in repointed), 4)
        lines.append(f"Repointed {plural(len(repointed), 'reference')} to follow the sounds: {paths}.")
    facts = {
        "moves": [{"from": source.path, "to": target.path} for source, target in pairs],
        "repointed": [{"path": path, "from": old.path, "to": new.path} for path, old, new in repointed],
    }
    terminal.report(facts | {"written": len(outcome.written), "verified": outcome.verified}, *lines)


@command(
    "copy", "roland copy sh32 user.patch.A11-A14 user.patch.B11-B14\nroland copy sh32 patch.osc1 patch.osc2", WRITING
)
@with_session
@click.argument("source", metavar="FROM", shell_complete=suggest.places)
@click.argument("target", metavar="TO", shell_complete=suggest.places)
@_unchecked_option
def copy_command(session: Session, terminal: Terminal, source: str, target: str, skip_references: bool) -> None:
    """Copy slots, edit buffers or parts of a sound to others of their kind."""
    report_moves(terminal, copy(session, source, target, References.SKIP if skip_references else References.WARN))


@command("swap", "roland swap sh32 user.patch.A11 user.patch.B88", WRITING)
@with_session
@click.argument("a", shell_complete=suggest.places)
@click.argument("b", shell_complete=suggest.places)
@_unchecked_option
@click.option("--repoint", is_flag=True, help="Make performances and favorites follow their sounds.")
def swap_command(session: Session, terminal: Terminal, a: str, b: str, skip_references: bool, repoint: bool) -> None:
    """Exchange slots, edit buffers or parts of a sound."""
    if repoint and skip_references:
        raise UsageError("Give --repoint or --skip-references, not both.")
    references = References.REPOINT if repoint else References.SKIP if skip_references else References.WARN
    report_moves(terminal, swap(session, a, b, references))
