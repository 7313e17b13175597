"""Finding the slots that differ, showing them, and leading the player through storing each."""

from roland_cli.errors import plural
from roland_cli.memory.image import extract
from roland_cli.operations.steps.preview import show_differences
from roland_cli.session import Session
from roland_cli.transaction.guided_write import Guided, Sounds, holds_sound, read_sounds, write_guided


def guide_through(session: Session, command: str, sounds: Sounds) -> Guided:
    """Have the player store these sounds in their slots.

    Several slots are all read first, so that the player need not sit through the reading between two presses.
    """
    if len(sounds) == 1:
        return write_guided(session, command, sounds)
    session.reporter.note(f"Reading {plural(len(sounds), 'slot')} to find those that differ.")
    held = read_sounds(session, list(sounds))
    differing = {slot: sound for slot, sound in sounds.items() if not holds_sound(held[slot], sound)}
    same = [slot for slot in sounds if slot not in differing]
    if not differing:
        return Guided(same, [], [], [], has_entry=False)
    current = {block: data for slot, sound in held.items() for block, data in extract(sound, [slot]).items()}
    wanted = {block: data for slot, sound in sounds.items() for block, data in extract(sound, [slot]).items()}
    show_differences(session, current, wanted, list(differing))
    guided = write_guided(session, command, differing)
    return guided._replace(same=same + guided.same)
