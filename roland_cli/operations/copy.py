"""Copying slots, edit buffers or parts of a sound."""

from roland_cli.lookup.words import find_pair
from roland_cli.memory.pairing import expand_banks, pair_up
from roland_cli.operations.steps.references import References
from roland_cli.operations.steps.relocating import Moved, relocate
from roland_cli.session import Session


def copy(session: Session, source: str, target: str, references: References = References.WARN) -> Moved:
    """Copy the sounds or values at one path to another, in one transaction."""
    pairs = pair_up(*map(expand_banks, find_pair(session, source, target)))
    return relocate(session, pairs, f"copy {source} {target}", references)
