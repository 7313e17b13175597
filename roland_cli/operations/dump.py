"""Backing up. Each block goes to a second file as it arrives, so that a dump that stops can be continued."""

import contextlib
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from roland_cli.disk.storage import file_identity, keep_beside, lock, read_file, write_file
from roland_cli.errors import FileError, InstrumentError, plural
from roland_cli.files.capture import Journal
from roland_cli.files.dump import Dump
from roland_cli.files.reading import load_file
from roland_cli.files.writing import render_dump
from roland_cli.lookup.words import Words, check_part_is_used
from roland_cli.memory.brief import in_brief
from roland_cli.memory.dependencies import left_behind
from roland_cli.memory.image import Image, blocks_of, by_item, extract, is_whole
from roland_cli.memory.interface import OnBlock, SilentError
from roland_cli.memory.packets import in_write_order, requests
from roland_cli.operations.steps.omissions import parts_left_in_backup, parts_left_out, stored_sounds_left_out
from roland_cli.operations.steps.reading import check_present, left_to_request, read_by_selecting
from roland_cli.operations.steps.resuming import still_held
from roland_cli.registry.tree import Block, Node
from roland_cli.session import Session


class IncompleteDumpError(InstrumentError):
    """Some areas stayed silent. `dump` holds all the others."""

    def __init__(self, dump: Dump, silent: list[Block], output: str | None) -> None:
        self.dump = dump
        place = "standard output" if output == "-" else output
        rest = f" All the rest is in {place}." if output else ""
        super().__init__(
            f"The {dump.device.name} answers, but not for {in_brief(silent)}. Its mode or firmware may lack that.{rest}"
        )


def _whole_slots(dump: Dump, blocks: list[Block]) -> Image:
    """Return those of the blocks that belong to slots of which the dump has all that is wanted."""
    image = {block: data for block, data in dump.take(len(dump.takes)).items() if is_whole(block, data)}
    unfinished = {block.item for block in blocks if block not in image}
    return {block: image[block] for block in blocks if block.item.area.is_bank and block.item not in unfinished}


def _already_read(session: Session, path: Path, blocks: list[Block]) -> Image:
    """Return the whole stored items of a stopped dump. Edit buffers may have changed since, and are read again."""
    if not path.exists() or not path.stat().st_size:
        session.reporter.note(f"There is no {path} to resume from, so this starts afresh.")
        return {}
    dump = load_file(path).dump(session.device)
    blocks = [block for block in blocks if not session.memory.lacks(block)]
    kept = still_held(session, _whole_slots(dump, blocks), {dump.device_id}, str(path))
    session.reporter.note(f"Taking {plural(len(by_item(kept)), 'slot')} from {path}.")
    return kept


def default_nodes(session: Session) -> list[Node]:
    """Return all that can be written back; of a file, all that it holds."""
    from roland_cli.files.backup_folder import FolderMemory
    from roland_cli.files.file_memory import FileMemory

    if not session.is_instrument and isinstance(session.memory, FileMemory | FolderMemory):
        return list(by_item(session.memory.image))
    return [
        item for item in session.device.placed if (item.area.is_requestable or item.buffer) and not item.area.preset
    ]


def _plan(session: Session, blocks: list[Block]) -> None:
    for block in blocks:
        if session.is_instrument and block.item.area.is_requestable:
            for request in requests(session.device, session.planned_id, block.address, block.spec.sizes[0]):
                session.reporter.planned(request)


def _read_what_answers(session: Session, blocks: list[Block], on_block: OnBlock) -> tuple[Image, list[Block]]:
    """The blocks, and those that stayed silent. Stored memory goes first, since it matters most if the dump stops."""
    image: Image = {}
    silences: list[SilentError] = []
    try:
        image = read_by_selecting(session, blocks, on_block)
    except SilentError as error:
        if any(block.item.area.is_requestable for block in error.silent):  # it is the buffer that is silent
            raise
        image = error.image
        silences.append(error)
    rest = sorted(left_to_request(session, blocks, image), key=lambda block: not block.item.area.stored)
    try:
        image = image | session.read(rest, on_block)
    except SilentError as error:
        image = image | error.image
        silences.append(error)
    if silences and not image:
        raise silences[0]
    return image, [block for error in silences for block in error.silent]


def _stamp(output: str) -> tuple[int, int] | None:
    status = Path(output).stat() if Path(output).is_file() else None
    return status and (status.st_mtime_ns, status.st_size)


@contextlib.contextmanager
def _sole_writer(output: str | None) -> Iterator[Callable[[bytes], None]]:
    """Gives the function that writes the file. Two dumps to one name must not both think that theirs is there."""

    def refuse(_holder: str) -> None:
        raise FileError(f"Another roland is saving to {output}. Choose another name, or try again later.")

    def write(data: bytes) -> None:
        if output and _stamp(output) != stamp:
            raise FileError(f"Another program has written {output} meanwhile, so it was left alone.")
        if output:
            write_file(output, data)

    is_file = output and Journal(output).usable
    with lock(f"dump {file_identity(output)}", refuse) if output and is_file else contextlib.nullcontext():
        stamp = _stamp(output) if output else None
        yield write


def _keep_older(session: Session, output: str | None) -> None:
    """An incomplete dump must not replace the only copy of what it lacks."""
    if output and Path(output).is_file():
        older = keep_beside(output, "old", read_file(output))
        session.reporter.note(f"The earlier {output} is kept as {older}.")


def places_to_dump(session: Session, words: Sequence[str]) -> list[list[Node]]:
    """Return what each word means. No words mean everything, for which `--part` has no use."""
    session.refresh()
    check_part_is_used(session, words or ["*"])
    return list(map(Words(session).nodes, words))


def _note_omissions(session: Session, places: list[list[Node]], output: str | None, image: Image) -> None:
    notes: list[str] = []
    if session.is_instrument and output:
        if not places:
            notes += stored_sounds_left_out(session)
        notes += parts_left_out(session, image)
    if not session.is_instrument:
        notes += parts_left_in_backup(session, image)
    if places:
        notes += left_behind(image)
    for text in notes:
        session.reporter.note(text)


def _read_with_journal(
    session: Session, groups: list[list[Node]], journal: Journal, kept: Image
) -> tuple[Dump, list[Block]]:
    """Return the dump, and the blocks that stayed silent. `kept` is what a stopped run has read."""
    device = session.device
    nodes = [node for group in groups for node in group]
    blocks = blocks_of(nodes)

    def keep(block: Block, data: bytes) -> None:
        image = {block: data} if journal.started else kept | {block: data}
        journal.append(render_dump(Dump(device, image, session.memory.device_id), "syx"))

    image, silent = _read_what_answers(session, [block for block in blocks if block not in kept], keep)
    image |= kept
    missing = set(silent)
    answering = [group for group in groups if missing.isdisjoint(blocks_of(group))]
    check_present(session, answering, [block for block in blocks if block not in missing], image)
    return Dump(device, in_write_order(device, extract(image, nodes)), session.memory.device_id), silent


def dump_places(
    session: Session, places: list[list[Node]], output: str | None = None, format: str = "syx", *, resume: bool = False
) -> Dump:
    """Read these places, or everything; and write them to `output`, if there is one.

    If an area stays silent, the rest is written all the same, and then IncompleteDumpError is raised.
    """
    groups = places or [default_nodes(session)]
    blocks = blocks_of(node for group in groups for node in group)
    if session.options.dry_run:
        _plan(session, blocks)
        return Dump(session.device)
    journal = Journal(output if output and session.is_instrument else "-")
    with _sole_writer(output) as write:
        kept = _already_read(session, journal.path, blocks) if journal.usable and resume else {}
        try:
            result, silent = _read_with_journal(session, groups, journal, kept)
            if silent:
                _keep_older(session, output)
            write(render_dump(result, format) if output else b"")
        except BaseException:
            if journal.started:
                session.reporter.note(f"What was read so far is in {journal.path}. Add --resume to go on from there.")
            raise
        journal.remove()
    _note_omissions(session, places, output, result.takes[0])
    if silent:
        raise IncompleteDumpError(result, silent, output)
    return result


def dump(
    session: Session, words: Sequence[str], output: str | None = None, format: str = "syx", *, resume: bool = False
) -> Dump:
    """Do `dump_places` for what these words mean."""
    return dump_places(session, places_to_dump(session, words), output, format, resume=resume)
