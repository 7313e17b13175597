"""The short forms of a path that the map alone can tell: `A11.level` and `cutoff`. Nothing here reads a unit."""

import contextlib
from collections.abc import Iterable
from typing import NamedTuple

from roland_cli.errors import UsageError, join_truncated
from roland_cli.lookup.parts import parts_of
from roland_cli.registry.device import Device
from roland_cli.registry.mapfile.braces import as_range, expand
from roland_cli.registry.names.resolving import resolve_named
from roland_cli.registry.paths import UnknownPathError, resolve
from roland_cli.registry.specs import Area
from roland_cli.registry.tree import Item, Node


class SlotWord(NamedTuple):
    """A word that starts with a slot, as one bank reads it."""

    path: str  # the whole word, with what it left out put before it
    slots: list[Item]
    is_alias: bool  # it names the slots as the display does, which means the first bank that has them


def _banks(device: Device) -> list[str]:
    patterns = dict.fromkeys(".".join(area.segments[:-1]) for area in device.areas if area.is_bank)
    return list(dict.fromkeys(path for pattern in patterns for path in expand(pattern)))


def bank_ranges(areas: Iterable[Area]) -> str:
    """Return the paths of these banks' slots for a message, as in `user.patch.1-128`."""
    return join_truncated((".".join(map(as_range, area.segments)) for area in areas), 10)


def _slots_in(bank: Node, name: str) -> list[Item]:
    with contextlib.suppress(UsageError):
        return [node for node in resolve(bank, name) if isinstance(node, Item)]
    return []


def _is_alias(bank: Node, name: str) -> bool:
    first = name.replace(",", "-").partition("-")[0].strip().lower()
    return not first.isdigit() and first not in bank.children and bank.child(first) is not None


def slot_words(device: Device, word: str) -> list[SlotWord]:
    """Return how each bank reads a word that starts with a slot, or with the end of the bank's path and a slot."""
    typed = word.strip().split(".")
    found = []
    for path in _banks(device):
        bank = device.root.find(path) or device.root
        segments = path.split(".")
        for length in range(min(len(segments), len(typed))):  # of the bank's end that was typed
            left_out = segments[: len(segments) - length]
            is_its_end = [name.lower() for name in typed[:length]] == [
                name.lower() for name in segments[len(left_out) :]
            ]
            if is_its_end and (slots := _slots_in(bank, typed[length])):
                found.append(SlotWord(".".join([*left_out, *typed]), slots, _is_alias(bank, typed[length])))
    return found


def sample_sounds(device: Device) -> list[Node]:
    """Return one place of each kind that can hold the playing sound."""
    samples: dict[object, Node] = {}
    for part in parts_of(device):
        for sound in part.sounds:
            samples.setdefault(tuple(block.spec for block in sound.blocks), sound)
    return list(samples.values())


def is_below(start: Node, word: str) -> bool:
    """Return whether a word is a path below a node."""
    try:
        return bool(resolve_named(start, word))
    except UsageError:
        return False


def is_path_or_slot(device: Device, word: str) -> bool:
    """Return whether a word says by itself which item it means."""
    return is_below(device.root, word) or any(is_below(device.root, each.path) for each in slot_words(device, word))


def is_of_a_sound(device: Device, word: str) -> bool:
    """Return whether a word is no path or slot, but a parameter or a section of some kind of sound."""
    return not is_path_or_slot(device, word) and any(is_below(sound, word) for sound in sample_sounds(device))


def near_miss(sounds: Iterable[Node], word: str) -> UnknownPathError | None:
    """Return the error of the first sound that has a parameter nearly like this word."""
    if " " in word:
        return None
    for sound in sounds:
        try:
            resolve_named(sound, word)
        except UnknownPathError as error:
            if error.suggestions:
                return error
    return None


def sample_nodes(device: Device, word: str) -> list[Node]:
    """Return what a word may mean, for `params` and Tab. Where a unit would decide, this takes the first reading."""
    try:
        return resolve_named(device.root, word)
    except UsageError:
        paths = [each.path for each in slot_words(device, word)]
        paths += [f"{sound.path}.{word}" for sound in sample_sounds(device)]
        for path in paths:
            with contextlib.suppress(UsageError):
                return resolve_named(device.root, path)
        raise
