"""New orders for a bank. Each is a list of all its slots, and says whose sound goes to the first, the second, ..."""

import re
from collections.abc import Mapping, Sequence

from roland_cli.errors import UsageError, join_truncated, nearest
from roland_cli.registry.names.tables import fold_name
from roland_cli.registry.paths import resolve
from roland_cli.registry.tree import Item

Names = Mapping[Item, str | None]
_NUMBERED = re.compile(r"\(?\d{1,4}(?:\.\s+|\)\s*)(\S.*)")  # a line of a set list, whose number is no slot


def span(bank: Sequence[Item]) -> str:
    """Return the path of a run of slots, such as `user.patch.1-8`."""
    return f"{bank[0].path}-{bank[-1].name}" if len(bank) > 1 else bank[0].path


def after_moving(bank: Sequence[Item], moving: Sequence[Item], target: Item) -> list[Item]:
    """Return the bank's order after a move.

    The first of the moving slots ends up at the target, and those between close the gap.
    """
    start = bank.index(target)
    if start + len(moving) > len(bank):
        last = bank[len(bank) - len(moving)]
        raise UsageError(f"{len(moving)} slots do not fit from {target.path} on. The last place is {last.path}.")
    staying = [slot for slot in bank if slot not in moving]
    return [*staying[:start], *moving, *staying[start:]]


def natural(text: str) -> list[tuple[int, int, str]]:
    """Return a key that puts Pad 2 before Pad 10."""
    words = re.findall(r"\d+|[^\W\d_]+", text.casefold())
    return [(0, int(word), "") if word.isdecimal() else (1, 0, word) for word in words]


class _Lines:
    def __init__(self, bank: Sequence[Item], names: Names) -> None:
        self._bank = bank
        self._names = names
        self.doubts: list[str] = []

    def _slots(self, word: str) -> list[Item] | None:
        """The slots that a path or a bare name stands for; None if it is neither."""
        folder = self._bank[0].parent
        assert folder
        for start in (folder, self._bank[0].root):
            try:
                nodes = resolve(start, word)
            except UsageError:
                continue
            slots = [node for node in nodes if isinstance(node, Item) and node in self._bank]
            if len(slots) == len(nodes):
                return slots
            if start is folder or "." in word:
                raise ValueError(f"{word} is not among the slots being arranged, {span(self._bank)}.")
        return None

    def _called(self, text: str) -> list[Item]:
        exact = [slot for slot in self._bank if self._names.get(slot) == text]
        wanted = fold_name(text)
        return exact or [slot for slot in self._bank if wanted and fold_name(self._names.get(slot) or "") == wanted]

    def _by_name(self, line: str) -> list[Item]:
        called = self._called(line)
        if len(called) > 1:
            raise ValueError(
                f"'{line}' fits {join_truncated(slot.name for slot in called)}. Start the line with the slot."
            )
        if not called:
            close = nearest(line, filter(None, self._names.values()), 2)
            hint = f" Did you mean {' or '.join(close)}?" if close else ""
            raise ValueError(f"'{line}' is no slot of {span(self._bank)}, and no sound there has that name.{hint}")
        return called

    def _slots_named_by(self, word: str, line: str) -> list[Item] | None:
        """Return the slots that a line's first word names. A fault is raised only if the line is no sound's name."""
        if re.search(r"[*?\[]", word):
            return None
        try:
            return self._slots(word)
        except ValueError:
            if not self._called(line):
                raise
            return None

    def _doubt_label(self, slot: Item, label: str, rest: str) -> None:
        held = self._names.get(slot)
        if label and held and fold_name(held) not in fold_name(rest):
            self.doubts.append(f"{slot.path} holds {held}, not {label}. The slot counts, and nothing is renamed.")

    def read(self, line: str) -> list[Item]:
        """Return the slots that one line stands for."""
        if line.startswith("#") and line not in self._names.values():
            return []
        if (numbered := _NUMBERED.fullmatch(line)) and not self._called(line):
            return self.read(numbered[1])
        word, *rest = line.split(None, 1)
        slots = self._slots_named_by(word, line)
        if not slots:
            return self._by_name(line)
        if not rest:
            return slots
        label = re.split(r"\t|(?:^|\s)#(?:\s|$)", rest[0])[0].strip()
        if fold_name(label) == fold_name(self._names.get(slots[0]) or ""):
            return slots
        if self._called(line):  # "12 String" is not slot 12
            return self._by_name(line)
        if len(slots) == 1:
            self._doubt_label(slots[0], label, rest[0])
        return slots


def from_lines(text: str, source: str, bank: Sequence[Item], names: Names) -> tuple[list[Item], list[str]]:
    """Return the slots that a text names, in its order and as often as it names them; and any warnings."""
    reader = _Lines(bank, names)
    faults = []
    named: list[Item] = []
    for number, line in enumerate(map(str.strip, text.splitlines()), 1):
        if not line:
            continue
        try:
            named += reader.read(line)
        except ValueError as error:
            faults.append(f"{source}, line {number}: {error}")
    if faults:
        raise UsageError(join_truncated(faults, 20, "\n"))
    if len(named) > len(bank):
        raise UsageError(f"{source} names {len(named)} sounds, and {span(bank)} has room for {len(bank)}.")
    return named, reader.doubts
