"""Backing up. Each block goes to a second file as it arrives, so that a dump that stops can be continued."""

from collections.abc import Sequence
from pathlib import Path

from roland_cli.disk.storage import write_file
from roland_cli.errors import FileError, plural
from roland_cli.files import formats
from roland_cli.files.capture import Journal
from roland_cli.files.dump import Dump
from roland_cli.memory.image import Image, blocks_of, by_item, extract, is_whole
from roland_cli.memory.packets import in_write_order
from roland_cli.operations.get import check_present, read
from roland_cli.registry.tree import Block, Node
from roland_cli.session import Session

_SAMPLE = 5  # blocks of a stopped dump that are read again, to see that it is the same unit


def _already_read(session: Session, path: Path, blocks: list[Block]) -> Image:
    """The whole stored items of a stopped dump. Edit buffers may have changed since, and are read again."""
    if not path.exists() or not path.stat().st_size:
        session.reporter.note(f"There is no {path} to resume from, so this starts afresh.")
        return {}
    dump = formats.load(path).dump(session.device)
    image = {block: data for block, data in dump.take(len(dump.takes)).items() if is_whole(block, data)}
    unfinished = {block.item for block in blocks if block not in image}
    lasting = {item for item in by_item(image) if item.area.stored or item.area.preset} - unfinished
    kept = {block: image[block] for block in blocks if block.item in lasting}
    sample = [block for block in kept if block.item.area.direct][-_SAMPLE:]
    if session.read(sample) != {block: kept[block] for block in sample} or dump.device_id != session.memory.device_id:
        raise FileError(f"{path} is from another unit, or this one has changed since. Leave out --resume.")
    session.reporter.note(f"Taking {plural(len(lasting & {block.item for block in kept}), 'slot')} from {path}.")
    return kept


def default_nodes(session: Session) -> list[Node]:
    """All that can be written back; of a file, all that it holds."""
    from roland_cli.files.memory import FileMemory

    if not session.live and isinstance(session.memory, FileMemory):
        return list(by_item(session.memory.image))
    return [item for item in session.device.items if not item.area.preset]


def dump(
    session: Session, paths: Sequence[str], output: str | None = None, format: str = "syx", resume: bool = False
) -> Dump:
    """Read these paths, or everything; and write them to `output`, if there is one."""
    device = session.device
    groups = [device.resolve(path) for path in paths] or [default_nodes(session)]
    nodes = [node for group in groups for node in group]
    blocks = blocks_of(nodes)
    if session.options.dry_run:
        for block in blocks if session.live else ():
            if block.item.area.direct:
                session.reporter.planned(
                    device.protocol.request(session.planned_id, block.address, block.spec.sizes[0])
                )
        return Dump(device)
    journal = Journal(output if output and session.live else "-")
    kept = _already_read(session, journal.path, blocks) if journal.usable and resume else {}

    def keep(block: Block, data: bytes) -> None:
        image = {block: data} if journal.started else kept | {block: data}
        journal.append(formats.render(Dump(device, image, session.memory.device_id), "syx"))

    try:
        image = kept | read(session, [block for block in blocks if block not in kept], keep)
        check_present(session, groups, blocks, image)
        result = Dump(device, in_write_order(device, extract(image, nodes)), session.memory.device_id)
        if output:
            write_file(output, formats.render(result, format))
    except BaseException:
        if journal.started:
            session.reporter.note(f"What was read so far is in {journal.path}. Add --resume to go on from there.")
        raise
    journal.remove()
    return result
