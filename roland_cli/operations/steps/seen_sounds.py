"""Checking that the sounds which someone was shown are still in their places, once that person has answered."""

from roland_cli.errors import RolandError, join_truncated
from roland_cli.memory.image import Image, by_item, holds, name_of
from roland_cli.registry.tree import Item


def _what_it_holds(item: Item, now: Image) -> str:
    name = name_of(now, item)
    return f"{item.path} now holds {name}" if name else f"{item.path} now holds another sound"


def check_still_there(seen: Image, now: Image) -> None:
    """Raise an error unless the known bytes of `seen` are still so.

    What was decided about one sound must not be done to another that has taken its place.
    """
    changed = by_item({block: data for block, data in seen.items() if not holds(now.get(block, b""), data)})
    if changed:
        told = join_truncated((_what_it_holds(item, now) for item in changed), 3, "; ")
        raise RolandError(f"The sounds have changed while roland waited: {told}. Nothing was written.")
