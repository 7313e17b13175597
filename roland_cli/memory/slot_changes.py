"""What happened between two images, told in sounds: moved, swapped, copied, renamed or edited."""

import functools
from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

from roland_cli.errors import join_truncated, plural
from roland_cli.memory.image import (
    HOLE,
    Image,
    agree,
    by_item,
    changed_params,
    is_complete,
    name_of,
    shared_size,
    without,
)
from roland_cli.registry.specs import BlockSpec
from roland_cli.registry.tree import Item
from roland_cli.registry.unnamed_bits import unnamed_bits_of

_MOST_NAMED_VALUES = 3


class SlotChange(NamedTuple):
    """What has become of one slot: its sound was edited, renamed, moved, swapped or copied."""

    slot: Item
    change: str  # swapped, moved, copied, renamed or edited
    origin: Item | None  # where a sound that came from another slot was
    name: str | None
    old_name: str | None  # of what the slot held before
    values: list[str]  # the parameters in which the sound differs from what it was, but for its name
    unnamed: bool  # whether bytes that have no name differ

    def as_json(self) -> dict[str, Any]:
        """Return the change as `diff --summary --json` prints it."""
        place = {"path": self.slot.path, "change": self.change, "from": self.origin and self.origin.path}
        return place | {"name": self.name, "old_name": self.old_name, "values": self.values, "unnamed": self.unnamed}

    def describe(self) -> str:
        """Return the change in words."""
        parts = []
        if self.origin:
            parts.append(f"{self.change} {'with' if self.change == 'swapped' else 'from'} {self.origin.path}")
        if self.change == "renamed":
            parts.append("renamed")
        if self.values:
            listed = f": {join_truncated(self.values)}" if len(self.values) <= _MOST_NAMED_VALUES else ""
            parts.append(f"edited in {plural(len(self.values), 'value')}{listed}")
        elif self.unnamed:
            parts.append("edited in bytes that have no name")
        names = "" if self.name is None else f'"{self.name}"'
        if self.old_name not in (None, self.name):
            names += f', was "{self.old_name}"'
        return f"{self.slot.path}: {', and '.join(parts)}" + (f" ({names.removeprefix(', ')})" if names else "")


@functools.cache
def _telling_bytes(spec: BlockSpec) -> int:
    """A mask of what every sibling and every format has of a block: its shortest size, and of that the named rows."""
    size = shared_size(spec)
    marked = without(bytes(spec.size), spec.rows).ljust(spec.size, HOLE) if spec.rows else HOLE * size
    return int.from_bytes(marked[:size], "little")


class _Sound:
    def __init__(self, item: Item, image: Image) -> None:
        self.item = item
        self.image = image
        self.name = name_of(image, item)

    def _bytes(self) -> list[bytes]:
        """Block by block, without the name."""
        name = self.item.name_param
        datas = ((block, self.image.get(block, b"")) for block in self.item.blocks)
        return [without(data, [name.row]) if name and block is name.block else data for block, data in datas]

    @functools.cached_property
    def key(self) -> Hashable:
        """The same for two sounds that differ at most in their names. A part of a sound is like no other."""
        if not is_complete(self.item, self.image):
            return object()
        masks = (_telling_bytes(block.spec) for block in self.item.blocks)
        values = (int.from_bytes(data, "little") & mask for data, mask in zip(self._bytes(), masks, strict=True))
        return self.item.layout.name, *values

    def is_like(self, other: "_Sound") -> bool:
        return (self.key, self.name) == (other.key, other.name)

    def edits_since(self, old: "_Sound") -> tuple[list[str], bool]:
        values = []
        unnamed = False
        for block, before, after in zip(self.item.blocks, old._bytes(), self._bytes(), strict=True):
            if before != after and not agree(before, after):
                params = changed_params(block, before, after)
                values += [param.path[len(self.item.path) + 1 :] for param in params]
                unnamed = unnamed or not params
        spares = old.image.get(unnamed_bits_of(old.item)), self.image.get(unnamed_bits_of(self.item))
        return values, unnamed or (all(spares) and spares[0] != spares[1])


def _only_namesake(others: list[_Sound], own: _Sound, new: _Sound) -> list[_Sound]:
    """A new name tells where a sound came from, if just one other slot had it."""
    if not new.name or new.name == own.name:
        return []
    namesakes = [old for old in others if old.name == new.name]
    return namesakes if len(namesakes) == 1 else []


class _Tracer:
    """Finds where each changed slot's sound came from. Banks are full of equal sounds, so the simplest story wins."""

    def __init__(self, old: dict[Item, _Sound], changed: dict[Item, _Sound]) -> None:
        """`changed` has the new sounds, by the old side's slots."""
        self._old = old
        self._changed = changed
        self._vacated = set(changed)  # slots whose old sound has not yet been seen elsewhere

    def _candidates(self, slot: Item, new: _Sound) -> list[_Sound]:
        """Return the old sounds that a slot's new one may be: equal ones of its name, a namesake, or any equal one."""
        others = [old for old in self._old.values() if old.item is not slot and old.item.layout is slot.layout]
        own = self._old[slot]
        if own.key == new.key:  # only the name is new, so nothing but a trade of places says more than "renamed"
            return [old for old in others if old.is_like(new) and old.item in self._changed]
        equal = [old for old in others if old.key == new.key]
        return [old for old in equal if old.name == new.name] or _only_namesake(others, own, new) or equal

    def trace(self, slot: Item) -> tuple[str, _Sound] | None:
        own = self._old[slot]
        candidates = self._candidates(slot, self._changed[slot])
        gone = [old for old in candidates if old.item in self._vacated and self._has_left(old)]
        partners = [old for old in gone if self._changed[old.item].is_like(own)]
        if gone:
            origin = (partners or gone)[0]
            self._vacated.remove(origin.item)
            return "swapped" if partners else "moved", origin
        stored = [old for old in candidates if old.item.area.stored]
        is_one_of_many = len(stored) > 1 and own.name == self._changed[slot].name
        if not candidates or is_one_of_many:  # in a bank of equal sounds, no slot is the origin more than another
            return None
        return "copied", (stored or candidates)[0]

    def _has_left(self, old: _Sound) -> bool:
        """A sound that was only edited is still in its slot."""
        new = self._changed[old.item]
        edited_in_place = old.name and new.name == old.name and not any(map(new.is_like, self._old.values()))
        return not edited_in_place


def _differs(old: _Sound, new: _Sound) -> bool:
    is_renamed = None not in (new.name, old.name) and new.name != old.name
    return is_renamed or any(new.edits_since(old))


def _change(old: _Sound, new: _Sound, traced: tuple[str, _Sound] | None) -> SlotChange:
    if traced:
        how, origin = traced
        return SlotChange(new.item, how, origin.item, new.name, old.name, *new.edits_since(origin))
    values, unnamed = new.edits_since(old)
    how = "edited" if values or unnamed else "renamed"
    return SlotChange(new.item, how, None, new.name, old.name, values, unnamed)


def summarize(before: Image, after: Image, pairs: Sequence[tuple[Item, Item]]) -> list[SlotChange]:
    """Return a change for each pair that differs in a byte that both sides know."""
    old = {item: _Sound(item, image) for item, image in by_item(before).items()}
    new_images = by_item(after)
    differing = []
    for here, there in pairs:
        if here in old and there in new_images and old[here].image != new_images[there]:
            new = _Sound(there, new_images[there])
            if _differs(old[here], new):
                differing.append((here, new))
    tracer = _Tracer(old, dict(differing))
    return [_change(old[here], new, tracer.trace(here) if here is new.item else None) for here, new in differing]
