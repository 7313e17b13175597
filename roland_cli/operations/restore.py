"""Putting a file's contents into memory, where they came from or in another place."""

from pathlib import Path

from roland_cli.disk.storage import read_file
from roland_cli.errors import FileError, UsageError, join_truncated
from roland_cli.lookup.short_forms import sample_nodes
from roland_cli.lookup.sounding import Sounding
from roland_cli.lookup.sources import exists, load_from_folder, load_source, source_and_part, what_it_holds
from roland_cli.lookup.words import Words, check_part_is_used, is_meant_as_path, plain_node
from roland_cli.memory.dependencies import left_behind
from roland_cli.memory.image import Image, by_item, extract, is_complete, merged
from roland_cli.memory.pairing import Pair, counterparts, expand_banks, kind_of, moved, pair_up
from roland_cli.operations.steps.preview import overwriting
from roland_cli.operations.steps.references import note_favorites
from roland_cli.operations.steps.usb_records import as_records, without_unnamed_bits
from roland_cli.registry.tree import Item, Node
from roland_cli.session import Session
from roland_cli.transaction.permission import can_be_guided, check_writable, why_unwritable
from roland_cli.transaction.transaction import OnFailure, Outcome, transaction


def _places(session: Session, image: Image, source: str | None, target: str | None) -> tuple[list[Node], list[Node]]:
    """Each side tells which kind a bare slot or a name on the other side means."""
    in_file = Words(session, image=image, like=plain_node(session, target))
    sources = expand_banks(in_file.nodes(source)) if source else []
    held = sources or list(by_item(image))
    like = held[0] if len({kind_of(node) for node in held}) == 1 else None
    targets = expand_banks(Words(session, like=like, writable=True).nodes(target)) if target else []
    return sources, targets


def with_includes(session: Session, name: str, image: Image, pairs: list[Pair]) -> tuple[Image, list[Pair]]:
    """Return the image and the pairs, with a program's tones if its file is that program's alone."""
    source, target = pairs[0]
    if len(pairs) > 1 or not isinstance(source, Item) or not isinstance(target, Item) or not target.includes:
        return image, pairs
    own = (load_from_folder(session, name, source) if source.buffer else None) or image
    parts = [item for item in by_item(own) if item is not source]
    return (own, pairs + [(part, part) for part in parts]) if set(parts) <= set(target.includes) else (image, pairs)


def _sources_for(image: Image, name: str, target: str, targets: list[Node]) -> list[Node]:
    """Return what a file has for the targets, where the user did not say: one sound, or one for each."""
    sources = counterparts(image, targets[0])
    if not sources:
        raise UsageError(f"{name} holds no {kind_of(targets[0])} for {target}. {what_it_holds(image)}")
    sources = _held_unless_paired(image, sources, targets)
    if len(sources) not in (1, len(targets)):
        choices = join_truncated(node.path for node in sources)
        raise UsageError(f"{name} holds {len(sources)} of those: {choices}. Choose with --from.")
    return sources


def _held_unless_paired(image: Image, sources: list[Node], targets: list[Node]) -> list[Node]:
    """Two ranges of one length pair up slot by slot, gaps and all. Otherwise only what the file holds counts."""
    if len(sources) == len(targets):
        return sources
    return [node for node in sources if extract(image, [node])]


def chosen_pairs(session: Session, image: Image, name: str, source: str | None, target: str | None) -> list[Pair]:
    """Return what to take from the image, each with the place where it goes."""
    sources, targets = _places(session, image, source, target)
    if not image:
        raise FileError(f"{name} holds no values for the {session.device.name}.")
    if source and not extract(image, sources):
        raise UsageError(f"{name} does not hold {source}. {what_it_holds(image)}")
    if not target:
        return [(node, node) for node in sources or by_item(image)]
    if not targets:
        raise UsageError(f"{target} can only be selected.")
    if source:
        return pair_up(_held_unless_paired(image, sources, targets), targets)
    return pair_up(_sources_for(image, name, target, targets), targets)


def _without_panel_transfers(session: Session, image: Image) -> Image:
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


def _onto_parts(session: Session, image: Image) -> Image:
    """Put what a file addresses by MIDI channel into the edit buffers that play on that channel, as the unit would."""
    channel_of = Sounding(session).channel_of
    on_channels = [item for item in by_item(image) if item.area.options.by_channel]
    pairs: list[Pair] = [
        (item, buffer) for item in on_channels for buffer in session.device.buffers_on_channel(item, channel_of)
    ]
    placed = {item for item, _ in pairs}
    return merged({block: data for block, data in image.items() if block.item not in placed}, moved(image, pairs))


def _without_unwritable(session: Session, wanted: Image) -> Image:
    refused = {item: reason for item in by_item(wanted) if (reason := why_unwritable(session, item))}
    if not refused:
        return wanted
    rest = {block: data for block, data in wanted.items() if block.item not in refused}
    if not rest:
        raise UsageError(f"{next(iter(refused.values()))} Give another place with --to.")
    advice = " --guided stores those that need the panel." if any(map(can_be_guided, refused)) else ""
    paths = join_truncated(item.path for item in refused)
    session.reporter.note(f"Left out, since they cannot be written: {paths}.{advice}")
    return rest


def _warn_of_gaps(session: Session, wanted: Image) -> None:
    for warning in left_behind(wanted):
        session.reporter.note(warning)
    if partial := [item.path for item in by_item(wanted) if item.area.stored and not is_complete(item, wanted)]:
        session.reporter.note(f"Only a part of {join_truncated(partial, 3)} is written; the rest stays as it is.")


def _note_results(session: Session, pairs: list[Pair], wanted: Image, outcome: Outcome) -> None:
    replaced = {place for _, place in pairs if isinstance(place, Item) and is_complete(place, wanted)}
    note_favorites(session, replaced.intersection(block.item for block in outcome.written))
    if outcome.skipped:
        session.reporter.note(f"Not loaded, so left out: {join_truncated(item.path for item in outcome.skipped)}.")
    note_power_off(session, wanted)


def _names_that_come_back(session: Session, name: str, image: Image, pairs: list[Pair]) -> dict[Item, str | None]:
    """Return the name for each slot that gets a sound which has no room for one."""
    slots = {place: source for source, place in pairs if isinstance(place, Item) and place.area.stored}
    slots = {place: source for place, source in slots.items() if not place.name_param}
    if not slots:
        return {}
    from roland_cli.lookup.slot_names import names_in_file

    names = names_in_file(session, image, name)
    return {place: names.get(source.blocks[0].item) for place, source in slots.items()}


def restore_title(name: str, source: str | None, target: str | None) -> str:
    """Return what the history calls a restore."""
    words = ["restore", name]
    if source:
        words += ["--from", source]
    if target:
        words += ["--to", target]
    return " ".join(words)


def restore_image(
    session: Session, image: Image, name: str, source: str | None = None, target: str | None = None
) -> tuple[Image, Outcome]:
    """Write an image that came from `name`, or its part at `source`, to where it came from or to `target`.

    It asks before a stored sound is lost. Returns what the memory now holds of the image.
    """
    pairs = chosen_pairs(session, image, name, source, target)
    if target:
        image, pairs = with_includes(session, name, image, pairs)
    wanted = moved(image, pairs) if source or target else without_unnamed_bits(image)
    if session.is_instrument and not target:
        wanted = _onto_parts(session, wanted)
    if not target:
        wanted = _without_unwritable(session, wanted)
    if session.is_instrument and not source:
        wanted = _without_panel_transfers(session, wanted)
    _warn_of_gaps(session, wanted)
    names = _names_that_come_back(session, name, image, pairs)
    session.may_create = True
    check_writable(session, wanted)
    with transaction(session, restore_title(name, source, target), OnFailure.KEEP_PROGRESS) as writing:
        records = as_records(session, wanted, image, pairs)
        with overwriting(session, writing, records):
            outcome = writing.write(records, names)
    _note_results(session, pairs, wanted, outcome)
    return {block: data for block, data in wanted.items() if block.item not in outcome.skipped}, outcome


def load_to_restore(
    session: Session, word: str, source: str | None, target: str | None
) -> tuple[Image, str, str | None]:
    """Read a file, `FILE:PATH`, a backup folder or a library sound. Returns it, its name, and its part."""
    name = word
    if not source:
        name, source = source_and_part(session, word)
    check_part_is_used(session, [name, source, target])
    converts = session.options.convert
    for path in filter(None, (None if converts else source, target)):
        if is_meant_as_path(session.device, path):
            sample_nodes(session.device, path)  # a wrong path is told before the file is read
    if converts:
        from roland_cli.operations.steps.converting import convert_to_restore, foreign_contents

        if contents := foreign_contents(session, name):
            image, source = convert_to_restore(session, contents, source)
            return image, name, source
        session.reporter.note(f"--convert has no effect, since {name} needs no conversion.")
    return load_source(session, name, whole=True), name, source


def _clip_of_notes(word: str) -> bytes:
    """Return the bytes of the file that a word names, if that is a MIDI file without SysEx."""
    if not word.lower().endswith((".mid", ".midi")) or not exists(word) or Path(word).is_dir():
        return b""
    from roland_cli.files.formats.note_clip import has_only_notes

    data = read_file(word)
    return data if has_only_notes(data) else b""


def restore(session: Session, word: str, source: str | None = None, target: str | None = None) -> tuple[Image, Outcome]:
    """Write a file, `FILE:PATH`, a backup folder or a library sound. See `restore_image`.

    A MIDI file that has only notes becomes the pattern at `target`.
    """
    if not source and (clip := _clip_of_notes(word)):
        from roland_cli.operations.pattern_clip import pattern_from_clip

        return restore_image(session, pattern_from_clip(session, clip, word, target), word, None, target)
    return restore_image(session, *load_to_restore(session, word, source, target), target)


def note_power_off(session: Session, image: Image) -> None:
    """Warn that restored edit buffers are lost at power-off, on units where they are."""
    buffers = [item for item in by_item(image) if not item.area.stored and session.device.is_sound(item)]
    if buffers and session.is_instrument and session.device.keys.power_off and not session.options.dry_run:
        session.reporter.note(session.device.keys.power_off)
