"""Making room in a bank for a set list that names a sound more than once."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from roland_cli.memory.image import Image, blocks_of, extract, name_of
from roland_cli.operations.steps.plain_sound import plain_sound
from roland_cli.operations.steps.reading import read
from roland_cli.operations.steps.usb_records import unnamed_bits_to_read
from roland_cli.registry.tree import Item
from roland_cli.session import Session
from roland_cli.transaction.plan import differs


class GivenUp(NamedTuple):
    """A slot whose sound leaves the bank, so that a copy of another has room."""

    slot: Item
    name: str | None
    twin: Item | None  # a slot that stays, and has the very same sound
    is_initial: bool

    @property
    def is_lost(self) -> bool:
        return not (self.twin or self.is_initial)

    def __str__(self) -> str:
        sound = f'"{self.name}"' if self.name else "the sound"
        what = f", which is the same as {self.twin.path}" if self.twin else ", which is an initial sound"
        return f"{sound} from {self.slot.path}{'' if self.is_lost else what}"


class Room(NamedTuple):
    """A whole order for a bank, and what it leaves out."""

    order: list[Item]
    given_up: list[GivenUp]
    seen: Image  # the sounds by which those were chosen


class _Chooser:
    def __init__(self, session: Session, bank: Sequence[Item]) -> None:
        self.image = read(session, blocks_of(bank))
        unnamed = unnamed_bits_to_read(session, bank)
        whole = self.image | (session.read(unnamed) if unnamed else {})
        parts = session.memory.parts_of
        self._sounds = {slot: tuple(whole.get(block) for block in parts(slot)) for slot in bank}
        self._staying = list(bank)
        self._initial = {slot for slot in bank if self._is_plain(plain_sound(session.device, slot))}

    def _is_plain(self, plain: Image) -> bool:
        return all(block in self.image and not differs(block, self.image[block], data) for block, data in plain.items())

    def give_up_one(self, candidates: list[Item]) -> Item:
        """Take an initial sound first, then the one that is there most often, and of equals the last."""
        copies = Counter(self._sounds[slot] for slot in self._staying)
        free = [slot for slot in reversed(candidates) if slot in self._staying]
        slot = max(free, key=lambda each: (each in self._initial, copies[self._sounds[each]]))
        self._staying.remove(slot)
        return slot

    def describe(self, slot: Item) -> GivenUp:
        twin = next((other for other in self._staying if self._sounds[other] == self._sounds[slot]), None)
        return GivenUp(slot, name_of(self.image, slot), twin, slot in self._initial)


def whole_order(session: Session, bank: Sequence[Item], named: Sequence[Item]) -> Room:
    """Return the named slots, and then the others in their old order, without as many as the copies need room for.

    Only then is the bank read. A sound that the list names never makes room.
    """
    rest = [slot for slot in bank if slot not in named]
    needed = len(named) + len(rest) - len(bank)
    if not needed:
        return Room([*named, *rest], [], {})
    chooser = _Chooser(session, bank)
    leaving = [chooser.give_up_one(rest) for _ in range(needed)]
    given_up = list(map(chooser.describe, leaving))
    seen = extract(chooser.image, [*leaving, *(each.twin for each in given_up if each.twin)])
    return Room([*named, *(slot for slot in rest if slot not in leaving)], given_up, seen)
