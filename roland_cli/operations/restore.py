"""Putting a file's contents into memory, where they came from or in another place."""

from roland_cli.errors import FileError, UsageError, join_truncated
from roland_cli.lookup.sources import load_from_folder
from roland_cli.lookup.words import find_nodes, plain_node
from roland_cli.memory.dependencies import left_behind
from roland_cli.memory.image import Image, by_item, extract, is_complete
from roland_cli.memory.pairing import Pair, counterparts, expand_banks, kind_of, moved, pair_up
from roland_cli.operations.steps.preview import ask_about_differences
from roland_cli.operations.steps.references import note_favorites
from roland_cli.operations.steps.usb_records import as_records, without_unnamed_bits
from roland_cli.registry.tree import Item, Node
from roland_cli.session import Session
from roland_cli.transaction.permission import check_writable, why_unwritable
from roland_cli.transaction.transaction import OnFailure, Outcome, transaction


def _places(session: Session, image: Image, source: str | None, target: str | None) -> tuple[list[Node], list[Node]]:
    """Each side tells which kind a bare slot or a name on the other side means."""
    sources = expand_banks(find_nodes(session, source, image, like=plain_node(session, target))) if source else []
    held = sources or list(by_item(image))
    like = held[0] if len({kind_of(node) for node in held}) == 1 else None
    return sources, expand_banks(find_nodes(session, target, like=like, writable=True)) if target else []


def _with_includes(session: Session, name: str, image: Image, pairs: list[Pair]) -> tuple[Image, list[Pair]]:
    """A program's tones go along into the edit buffer, if its file is that program's alone."""
    source, target = pairs[0]
    if len(pairs) > 1 or not isinstance(source, Item) or not isinstance(target, Item) or not target.includes:
        return image, pairs
    own = (load_from_folder(session, name, source) if source.buffer else None) or image
    parts = [item for item in by_item(own) if item is not source]
    return (own, pairs + [(part, part) for part in parts]) if set(parts) <= set(target.includes) else (image, pairs)


def _chosen(session: Session, image: Image, name: str, source: str | None, target: str | None) -> list[Pair]:
    """What to take from the image, and where it goes."""
    device = session.device
    sources, targets = _places(session, image, source, target)
    holds = f"It holds {join_truncated(item.path for item in by_item(image))}."
    if not image:
        raise FileError(f"{name} holds no values for the {device.name}.")
    if source and not extract(image, sources):
        raise UsageError(f"{name} does not hold {source}. {holds}")
    if not target:
        return [(node, node) for node in sources or by_item(image)]
    if not targets:
        raise UsageError(f"{target} can only be selected.")
    if not source and not (sources := counterparts(image, targets[0])):
        raise UsageError(f"{name} holds no {kind_of(targets[0])} for {target}. {holds}")
    if len(sources) != len(targets):
        sources = [node for node in sources if extract(image, [node])]
    if not source and len(sources) not in (1, len(targets)):
        raise UsageError(
            f"{name} holds {len(sources)} of those: {join_truncated(n.path for n in sources)}. Choose with --from."
        )
    return pair_up(sources, targets)


def _without_side_trips(session: Session, image: Image) -> Image:
    """What can be saved only by a dump from the panel must not hold up a restore that needs nobody there otherwise."""
    modes = [mode for mode in session.device.panel_modes if not mode.load and session.reads_first]
    aside = {block: mode for mode in modes for block in mode.part_of(image)}
    if len(aside) == len(image):
        return image
    for mode in dict.fromkeys(aside.values()):
        bank = mode.items[0].path.rpartition(".")[0]
        session.reporter.note(
            f"The {mode.name} are left out, since those that they would replace can be saved only from the panel. "
            f"Add --from {bank} to write them."
        )
    return {block: data for block, data in image.items() if block not in aside}


def restore(session: Session, image: Image, name: str, source: str | None, target: str | None) -> tuple[Image, Outcome]:
    """Write an image that came from `name`, or its part at `source`, to where it came from or to `target`."""
    pairs = _chosen(session, image, name, source, target)
    image, pairs = _with_includes(session, name, image, pairs) if target else (image, pairs)
    wanted = moved(image, pairs) if source or target else without_unnamed_bits(image)
    refused = {item: reason for item in by_item(wanted) if (reason := why_unwritable(session, item))}
    if refused and not target:
        wanted = {block: data for block, data in wanted.items() if block.item not in refused}
        if not wanted:
            raise UsageError(f"{next(iter(refused.values()))} Give another place with --to.")
        session.reporter.note(
            f"Left out, since they cannot be written: {join_truncated(item.path for item in refused)}."
        )
    if session.is_instrument and not source:
        wanted = _without_side_trips(session, wanted)
    for warning in left_behind(wanted):
        session.reporter.note(warning)
    if partial := [item.path for item in by_item(wanted) if item.area.stored and not is_complete(item, wanted)]:
        session.reporter.note(f"Only a part of {join_truncated(partial, 3)} is written; the rest stays as it is.")
    session.may_create = True
    check_writable(session, wanted)
    command = f"restore {name}" + (f" --from {source}" if source else "") + (f" --to {target}" if target else "")
    with transaction(session, command, OnFailure.KEEP_PROGRESS) as writing:
        records = as_records(session, wanted, image, pairs)
        ask_about_differences(session, writing, records)
        outcome = writing.write(records)
    replaced = {place for _, place in pairs if isinstance(place, Item) and is_complete(place, wanted)}
    note_favorites(session, replaced.intersection(block.item for block in outcome.written), {})
    if outcome.skipped:
        session.reporter.note(f"Not loaded, so left out: {join_truncated(item.path for item in outcome.skipped)}.")
    note_power_off(session, wanted)
    return {block: data for block, data in wanted.items() if block.item not in outcome.skipped}, outcome


def note_power_off(session: Session, image: Image) -> None:
    buffers = [item for item in by_item(image) if not item.area.stored and session.device.is_sound(item)]
    if buffers and session.is_instrument and session.device.power_off and not session.options.dry_run:
        session.reporter.note(session.device.power_off)
