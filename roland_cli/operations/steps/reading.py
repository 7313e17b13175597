"""Reading for an operation: also sounds that have no address, and what to say of those that are not there."""

from collections.abc import Iterable, Sequence

from roland_cli.errors import FileError, InstrumentError, RolandError, UsageError, join_truncated
from roland_cli.memory.image import Image, blocks_by_item, blocks_of, extract, value_of
from roland_cli.memory.interface import OnBlock, SilentError, check_readable, ignore, lacking_error
from roland_cli.registry.tree import Block, Item, Node, Param
from roland_cli.session import Session


def read(session: Session, blocks: list[Block], on_block: OnBlock = ignore) -> Image:
    """Read as `Session.read` does, but reach sounds that have no address too, by loading each."""
    selected = read_by_selecting(session, blocks, on_block)
    return session.read(left_to_request(session, blocks, selected), on_block) | selected


def left_to_request(session: Session, blocks: list[Block], selected: Image) -> list[Block]:
    """Return the blocks that are still to be read after `read_by_selecting`. An absent card's are not among them."""
    rest = [block for block in blocks if block not in selected]
    return [block for block in rest if block.item.area.address is not None or not session.is_instrument]


def read_by_selecting(session: Session, blocks: list[Block], on_block: OnBlock = ignore) -> Image:
    """Read those of the blocks that no request reaches, by selecting each sound. This sends program changes.

    A card that is not plugged in is left out. For any other bank that does not load, SilentError is raised at the end.
    """
    check_readable(blocks)
    if not session.is_instrument:
        return {}
    hidden = [block for block in blocks if block.item.area.address is None]
    on_panel = [block for block in blocks if block.item.area.on_panel]
    needs_a_dump = not all(block.item.buffer for block in on_panel)  # and that brings the others too
    if needs_a_dump or session.options.dry_run:  # a dry run must select nothing
        on_panel = []
    if not hidden and not on_panel:
        return {}
    from roland_cli.transaction.survey import absent_slots, tell_duration
    from roland_cli.transaction.transaction import read_by_loading

    def on_sound(_slot: Item, sound: Image) -> None:
        for block, data in sound.items():
            on_block(block, data)

    wanted = blocks_by_item(hidden + on_panel)
    silent = []
    if not session.options.dry_run:
        for slot in absent_slots(session, list(wanted)):
            left_out = wanted.pop(slot)
            silent += [] if slot.area.options.optional else left_out
        tell_duration(session, wanted.values())
    image = read_by_loading(session, wanted, on_sound)
    if silent:
        raise SilentError(session.device.name, silent, image)
    return image


def absent_error(session: Session, nodes: Sequence[Node], image: Image) -> RolandError:
    """Return the error for nodes of which nothing was there to read."""
    paths = join_truncated((node.path or "anything" for node in nodes), 3)
    blocks = blocks_of(nodes)
    if not blocks:
        return UsageError(f"{paths} can only be selected.")
    if all(shows_nothing(session, block) for block in blocks):
        return UsageError(f"The map names no parameters in {paths}. `roland dump` saves its bytes.")
    if not session.is_instrument:
        return FileError(f"{session.options.file} does not hold {paths}. `roland inspect` tells what it holds.")
    if all(map(session.memory.lacks, blocks)):
        return lacking_error(session.device.name, blocks)
    if blocks[0] in image:
        return InstrumentError(f"This {session.device.name} has no {paths}: it sends fewer values than the map has.")
    others = session.device.alternatives.get(item := blocks[0].item, [])
    instead = " or ".join(other.path for other in others)
    return InstrumentError(f"{item.path} is not loaded: {instead} is." if others else f"Nothing is stored in {paths}.")


def check_present(session: Session, groups: Sequence[Sequence[Node]], blocks: Iterable[Block], image: Image) -> None:
    """Raise an error unless each path's nodes lead to something that is there.

    The rest of what is missing gets a note.
    """
    for group in groups:
        if not extract(image, group):
            raise absent_error(session, group, image)
    there = {block.item for block in image}
    missing = [item.path for item in dict.fromkeys(block.item for block in blocks) if item not in there]
    if missing and session.is_instrument:
        session.reporter.note(f"Not loaded or empty, so left out: {join_truncated(missing, 4)}.")


def shows_nothing(session: Session, block: Block) -> bool:
    """Return whether someone would have to press buttons for a block that has no values to show."""
    return session.is_instrument and block.item.area.on_panel and not block.spec.rows


def values(nodes: Iterable[Node], image: Image) -> list[tuple[Param, bytes]]:
    """Return each parameter below the nodes that the image knows, once."""
    found = {}
    for node in nodes:
        params = [node] if isinstance(node, Param) else (p for b in node.blocks if b in image for p in b.own_params())
        found.update({param.path: (param, value) for param in params if (value := value_of(image, param)) is not None})
    return list(found.values())
