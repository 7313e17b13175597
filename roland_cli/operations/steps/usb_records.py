"""Moving whole records within and into an instrument's own backup file, with the fields that have no MIDI address."""

from collections.abc import Iterable, Sequence

from roland_cli.errors import join_truncated
from roland_cli.lookup.sources import usb_backup_in
from roland_cli.memory.image import Image
from roland_cli.memory.pairing import Pair
from roland_cli.registry.tree import Block, Item, Node
from roland_cli.registry.unnamed_bits import UnnamedBits, unnamed_bits_of
from roland_cli.session import Session


def unnamed_bits_to_read(session: Session, nodes: Iterable[Node]) -> list[Block]:
    """Return what must be read besides the blocks, for slots to move whole."""
    if not usb_backup_in(session):
        return []
    return [unnamed_bits_of(node) for node in nodes if isinstance(node, Item)]


def without_unnamed_bits(image: Image) -> Image:
    """Return an image without a USB backup's unnamed bits. They have no address, so they must never reach SysEx."""
    return {block: data for block, data in image.items() if not isinstance(block, UnnamedBits)}


def as_records(session: Session, wanted: Image, origin: Image, pairs: Sequence[Pair]) -> Image:
    """Return as much of `wanted` as a backup file has room for, with the unnamed bits that `origin` has."""
    backup = usb_backup_in(session)
    if not backup:
        return wanted
    wanted = backup.fitted(wanted)
    if session.options.dry_run:
        return wanted
    lacking = []
    for source, target in pairs:
        if isinstance(source, Item) and isinstance(target, Item) and all(block in wanted for block in target.blocks):
            if spare := origin.get(unnamed_bits_of(source)):
                wanted[unnamed_bits_of(target)] = spare
            else:
                lacking.append(target.path)
    if lacking:
        session.reporter.note(
            f"A few settings exist only in .{backup.layout.name} files, and this sound does not come from one. "
            f"So those settings stay as they were in {join_truncated(lacking, 3)}."
        )
    return wanted
