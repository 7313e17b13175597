"""Sounds that use another slot of their bank, as a D-50 patch may use one of its reverbs."""

from collections.abc import Iterator

from roland_cli.errors import join_truncated, plural
from roland_cli.memory.image import Image, name_of, row_bytes
from roland_cli.registry.tree import Item


def _used_slots(image: Image) -> Iterator[tuple[Item, Item]]:
    """Each sound with the slot that it uses."""
    for block, data in image.items():
        for row in block.spec.uses:
            value = row_bytes(data, row)
            slot = block.item.root.find(f"{row.options.uses}.{row.kind.show(value)}") if value else None
            if isinstance(slot, Item):
                yield block.item, slot


def left_behind(*images: Image) -> Iterator[str]:
    """Yield one warning, if sounds go somewhere without the slots that they use.

    Each image goes to a place of its own.
    """
    lacking = [
        (name_of(image, sound) or sound.path, slot)
        for image in images
        for sound, slot in _used_slots(image)
        if slot.blocks[0] not in image
    ]
    if not lacking:
        return
    sounds = [name for name, _ in lacking]
    slots = list(dict.fromkeys(slot.path for _, slot in lacking))
    kind = lacking[0][1].layout.name
    if len(sounds) == 1:
        yield (
            f"{sounds[0]} uses its bank's own {kind}, {join_truncated(slots)}, which does not go with it. "
            "In another bank it will sound different."
        )
    else:
        yield (
            f"{plural(len(sounds), 'sound')} ({join_truncated(sounds, 3)}) use their bank's own {kind}s "
            f"({join_truncated(slots, 3)}), "
            "which do not go with them. In another bank they will sound different."
        )
