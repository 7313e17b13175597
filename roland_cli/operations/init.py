"""Making a plain sound to start from."""

from roland_cli.errors import UsageError, join_truncated
from roland_cli.lookup.words import Words, check_part_is_used
from roland_cli.memory.image import HOLE, Image, blocks_of, extract, merged, set_value, value_of
from roland_cli.memory.pairing import expand_banks
from roland_cli.operations.steps.plain_sound import plain_sound
from roland_cli.operations.steps.references import note_favorites, warn_of_pointers
from roland_cli.operations.steps.usb_records import as_records
from roland_cli.registry.device import Device
from roland_cli.registry.tree import Item, Node
from roland_cli.session import Session
from roland_cli.transaction.permission import check_writable, overwrite_question
from roland_cli.transaction.transaction import Outcome, transaction


def _places(session: Session, path: str) -> list[Node]:
    check_part_is_used(session, [path])
    nodes = expand_banks(Words(session, writable=True).nodes(path))
    if not nodes:
        raise UsageError(f"{path} can only be selected.")
    check_can_be_plain(session.device, nodes)
    buffers = [node for node in nodes if isinstance(node, Item) and not node.buffer]
    return nodes + [part for item in buffers for part in item.includes]


def check_can_be_plain(device: Device, nodes: list[Node]) -> None:
    """Raise UsageError unless the nodes are sounds, or parts of sounds, whose values the map names."""
    items = dict.fromkeys(node.blocks[0].item for node in nodes)
    if others := [item.path for item in items if not device.is_sound(item)]:
        raise UsageError(f"{join_truncated(others, 3)} holds settings, and no sound. Change them with `roland set`.")
    if bare := [block.path for block in blocks_of(nodes) if not block.spec.rows]:
        raise UsageError(
            f"The map names no parameters in {join_truncated(bare, 3)}, so it cannot tell what is plain there."
        )


def plain_over(current: Image, plain: Image) -> Image:
    """Return a plain sound as it can replace the present one.

    Nobody knows what is plain for bytes that have no name, so they stay where there are any.
    """
    values: Image = {}
    for block in plain.keys() & current.keys():
        is_whole_block = len(plain[block]) in block.spec.sizes and HOLE not in plain[block]
        for param in block.own_params():
            only_a_sibling_has_it = is_whole_block and len(plain[block]) < param.row.end <= len(current[block])
            value = param.row.default if only_a_sibling_has_it else value_of(plain, param)
            if value and not param.row.readonly:
                set_value(values, param, value)
    return plain | merged(extract(current, plain), values)


def init(session: Session, path: str) -> tuple[list[Node], Outcome]:
    """Reset sounds, or parts of them."""
    nodes = _places(session, path)
    check_writable(session, blocks_of(nodes))
    plain: Image = {}
    for item in dict.fromkeys(node.blocks[0].item for node in nodes):
        plain |= plain_sound(session.device, item)
    plain = extract(plain, nodes)
    whole = [node for node in nodes if isinstance(node, Item)]
    no_names = dict.fromkeys(whole, "")
    session.may_create = True
    if question := overwrite_question(session, whole):
        session.reporter.expect_question(question)
    warn_of_pointers(session, whole)
    with transaction(session, f"init {path}") as writing:
        writing.ask(question)
        wanted = plain_over(writing.read(plain) if session.reads_first else {}, plain)
        records = as_records(session, wanted, {}, [(item, item) for item in whole])
        outcome = writing.write(records, no_names)
    note_favorites(session, {block.item for block in outcome.written}.intersection(whole))
    return nodes, outcome
