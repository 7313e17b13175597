"""Copying and swapping slots."""

from typing import NamedTuple

from roland_cli.errors import FileError, join_truncated
from roland_cli.memory.image import Image, blocks_of, extract, is_complete, merged
from roland_cli.memory.pairing import Pair, moved
from roland_cli.operations.steps.reading import absent_error, read_by_selecting
from roland_cli.operations.steps.references import References, Repointed, note_favorites, repointing, warn_of_pointers
from roland_cli.operations.steps.seen_sounds import check_still_there
from roland_cli.operations.steps.usb_records import as_records, unnamed_bits_to_read
from roland_cli.registry.tree import Item, Node
from roland_cli.session import Session
from roland_cli.transaction.permission import check_writable, overwrite_question
from roland_cli.transaction.transaction import Outcome, Transaction, transaction


class Moved(NamedTuple):
    """What a copy, swap or move did: each source with its target, and the parts that followed their sounds."""

    pairs: list[Pair]
    outcome: Outcome
    repointed: list[Repointed]


def read_sources(session: Session, writing: Transaction, sources: list[Node]) -> Image:
    """Read all that is about to be copied. A sound must be whole."""
    blocks = blocks_of(sources)
    # Slots that move in a panel mode are written only after a dump, and that brings the sources too.
    image = read_by_selecting(session, [block for block in blocks if block not in writing.snapshot.known])
    image |= writing.read(block for block in [*blocks, *unnamed_bits_to_read(session, sources)] if block not in image)
    if missing := [source for source in sources if not extract(image, [source])]:
        raise absent_error(session, missing, image)
    if partial := [s.path for s in sources if isinstance(s, Item) and not is_complete(s, image)]:
        raise FileError(
            f"{session.memory.name} holds only a part of {join_truncated(partial)}, so this would mix two sounds."
        )
    return image


def _question(session: Session, targets: list[Node], wording: str) -> str:
    """Return what to ask first: nothing, unless stored slots are at stake. Fails now if nobody could be asked."""
    usual = overwrite_question(session, (target for target in targets if isinstance(target, Item)))
    if not usual:
        return ""
    question = wording or usual
    session.reporter.expect_question(question)
    return question


def _note_lost_favorites(session: Session, moves: list[tuple[Item, Item]], outcome: Outcome) -> None:
    """A target whose own sound goes nowhere has lost it."""
    overwritten = {new for _, new in moves}.difference(old for old, _ in moves)
    note_favorites(session, overwritten.intersection(block.item for block in outcome.written))


def _names_that_follow(session: Session, moves: list[tuple[Item, Item]], image: Image) -> dict[Item, str]:
    """Return the new name of each slot that gets another slot's sound, where that has no room for one."""
    moves = [(old, new) for old, new in moves if old.area.is_bank and not old.name_param]
    if not moves:
        return {}
    from roland_cli.lookup.slot_names import given_names

    names = given_names(session, image)
    return {new: names.get(old, "") for old, new in moves}


def relocate(
    session: Session,
    pairs: list[Pair],
    command: str,
    references: References,
    question: str = "",
    seen: Image | None = None,
    new_places: dict[Item, Item] | None = None,
) -> Moved:
    """Copy each pair's source to its target, in one transaction.

    Every source is read before any target is written, so ranges may overlap. `question` words the question about
    stored slots in another way. `seen` is what the pairs were chosen by, and must still be so after the answer.
    `new_places` tells where references are to follow each sound, where the pairs leave that open.
    """
    sources = [source for source, _ in pairs]
    targets = [target for _, target in pairs]
    check_writable(session, blocks_of(targets))
    question = _question(session, targets, question)
    whole = _whole_moves(pairs)
    if references is References.WARN:
        warn_of_pointers(session, [new for _, new in whole])
    numbers: Image = {}
    repointed: list[Repointed] = []
    with transaction(session, command) as writing:
        writing.ask(question)
        if not session.options.dry_run:
            writing.read(block for block in blocks_of(targets) if block.item.area.on_panel)
        if seen:
            check_still_there(seen, writing.read(seen))
        image = read_sources(session, writing, sources)
        if references is References.REPOINT:
            numbers, repointed = repointing(session, writing, dict(whole) if new_places is None else new_places)
        sounds = as_records(session, moved(merged(image, numbers), pairs), image, pairs)
        outcome = writing.write(numbers | sounds, _names_that_follow(session, whole, image))
    _note_lost_favorites(session, whole, outcome)
    return Moved(pairs, outcome, repointed)


def _whole_moves(pairs: list[Pair]) -> list[tuple[Item, Item]]:
    """Return the pairs in which a whole sound goes to another place."""
    return [(old, new) for old, new in pairs if isinstance(old, Item) and isinstance(new, Item) and old is not new]
