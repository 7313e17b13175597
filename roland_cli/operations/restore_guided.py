"""Restoring slots that MIDI cannot write, with the player at the instrument's buttons."""

from roland_cli.errors import UsageError, join_truncated
from roland_cli.memory.image import Image, by_item, merged
from roland_cli.memory.pairing import Pair, moved
from roland_cli.operations.restore import chosen_pairs, load_to_restore, restore_title, with_includes
from roland_cli.operations.steps.guiding import guide_through
from roland_cli.registry.tree import Item
from roland_cli.session import Session
from roland_cli.transaction.guided_write import Guided, Sounds, check_can_guide
from roland_cli.transaction.permission import can_be_guided, why_unwritable


def _nothing_to_guide(session: Session, items: list[Item]) -> UsageError:
    device = session.device
    hidden = next((item for item in items if item.area.stored and why_unwritable(session, item)), None)
    if not hidden:
        paths = join_truncated((item.path for item in items), 3)
        return UsageError(f"--guided is for slots that only the panel can store, and {paths} is none. Leave it out.")
    way = f" Edit its {device.backup_suffix.upper()} backup with --file instead." if device.backup_suffix else ""
    return UsageError(f"MIDI cannot load {hidden.path}, so it could be neither saved first nor checked.{way}")


def _sounds(session: Session, name: str, image: Image, pairs: list[Pair]) -> Sounds:
    sounds: Sounds = {}
    for pair in pairs:
        slot = pair[1].blocks[0].item
        if can_be_guided(slot) and (sound := moved(*with_includes(session, name, image, [pair]))):
            sounds[slot] = merged(sounds.get(slot, {}), sound)
    return sounds


def restore_guided(session: Session, word: str, source: str | None = None, target: str | None = None) -> Guided:
    """Put back the stored sounds that need the panel, and nothing else. The player's edit is put back at the end."""
    check_can_guide(session, "--guided")
    image, name, source = load_to_restore(session, word, source, target)
    pairs = chosen_pairs(session, image, name, source, target)
    items = list(by_item(moved(image, pairs)))
    sounds = _sounds(session, name, image, pairs)
    if not sounds:
        raise _nothing_to_guide(session, items)
    reached = {block.item for sound in sounds.values() for block in sound}
    if others := [item.path for item in items if item not in reached]:
        paths = join_truncated(others, 4)
        session.reporter.note(f"Left as they are: {paths}. A restore without --guided writes those.")
    return guide_through(session, f"{restore_title(name, source, target)} --guided", sounds)
