"""Taking an arpeggio or a rhythm style from a MIDI clip, and writing it as one."""

from collections.abc import Sequence
from pathlib import Path

from roland_cli.disk.storage import write_file
from roland_cli.errors import UsageError
from roland_cli.files.formats.note_clip import read_clip, write_clip
from roland_cli.files.writing import EXTENSIONS
from roland_cli.lookup.words import Words
from roland_cli.memory.image import Image
from roland_cli.operations.steps.patterns import Pattern
from roland_cli.operations.steps.reading import absent_error, read
from roland_cli.registry.pages.item_pages import read_owner
from roland_cli.registry.tree import Item
from roland_cli.session import Session


def check_clip_name(name: str) -> None:
    """Raise UsageError unless a file's name ends as that of a MIDI file does."""
    if EXTENSIONS.get(Path(name).suffix.lower()) != "mid":
        raise UsageError(f"A clip's name ends in .mid, and {name} does not.")


def _one_item(session: Session, words: Sequence[str], *, writable: bool) -> Item:
    nodes = [node for word in words for node in Words(session, writable=writable).nodes(word)]
    if len(nodes) != 1 or not isinstance(nodes[0], Item):
        raise UsageError("A clip of notes is for one arpeggio or rhythm style. Name that, such as arpeggio.")
    return nodes[0]


def _owner(session: Session, item: Item) -> Image:
    """Read the block that says at which grid and tempo a pattern is played, if it has one."""
    return read_owner(session.device, item, session.read) if session.may_read else {}


def pattern_from_clip(session: Session, data: bytes, name: str, target: str | None) -> Image:
    """Return what makes the pattern at `target` play a clip's notes."""
    if not target:
        raise UsageError(f"{name} holds notes, and no sounds. With --to, it becomes an arpeggio or a rhythm style.")
    item = _one_item(session, [target], writable=True)
    pattern = Pattern(item, {block: block.spec.initial for block in item.blocks} | _own_values(session, item))
    session.reporter.note(f"The notes are quantised to a grid of {pattern.grid}.")
    return pattern.from_clip(read_clip(data, name), session.reporter)


def _own_values(session: Session, item: Item) -> Image:
    """Some patterns hold their grid themselves."""
    can_be_read = session.may_read and session.reaches(item)
    return (session.read(item.blocks[:1]) if can_be_read else {}) | _owner(session, item)


def dump_clip(session: Session, words: Sequence[str], name: str) -> Item:
    """Write the notes of the pattern that the words mean to a MIDI file, and return that pattern's item."""
    item = _one_item(session, words, writable=False)
    image = read(session, item.blocks)
    if not image:
        raise absent_error(session, [item], image)
    pattern = Pattern(item, image | _owner(session, item))
    write_file(name, write_clip(pattern.as_clip(), pattern.tempo))
    return item
