"""Writing slots that only the instrument's own buttons can store: we load each sound, and the player stores it.

The promises are a transaction's. A slot's old sound is on disk before the player is asked to overwrite it, a slot
counts as written only once it has been read, and the edit buffers are borrowed, and so put back.
"""

import enum
from typing import NamedTuple

from roland_cli.errors import UsageError, join_truncated, plural
from roland_cli.lookup.parts import parts_playing
from roland_cli.lookup.selection import Selections
from roland_cli.lookup.sounding import Sounding
from roland_cli.memory.image import Image, blocks_of, changed_params, extract, merged, name_of
from roland_cli.memory.pairing import moved
from roland_cli.registry.tree import Block, Item
from roland_cli.session import Session
from roland_cli.transaction import plan
from roland_cli.transaction.history_entry import HistoryEntry
from roland_cli.transaction.slots.factory import slot_loader
from roland_cli.transaction.slots.reading import blocks_of_sound
from roland_cli.transaction.snapshot import history_of
from roland_cli.transaction.survey import tell_duration
from roland_cli.transaction.transaction import Transaction, borrow, read_by_loading

Sounds = dict[Item, Image]  # for each slot, its own blocks and those of the edit buffers that are stored with it


class Guided(NamedTuple):
    """What a guided write did with each slot."""

    same: list[Item]  # they held their sounds already
    stored: list[Item]  # and verified
    skipped: list[Item]
    left: list[Item]  # not reached, since the player stopped
    has_entry: bool  # whether there is anything to undo

    @property
    def is_complete(self) -> bool:
        return not (self.skipped or self.left)


class _Result(enum.Enum):
    SAME = enum.auto()
    STORED = enum.auto()
    SKIPPED = enum.auto()
    LEFT = enum.auto()


class _Answer(enum.Enum):
    STORED = enum.auto()
    SKIP = enum.auto()
    STOP = enum.auto()


_ANSWERS = {"": _Answer.STORED, "s": _Answer.SKIP, "skip": _Answer.SKIP}
_ANSWERS |= dict.fromkeys(("q", "quit", "stop"), _Answer.STOP)


def check_can_guide(session: Session, what: str) -> None:
    """Raise UsageError unless a person is there to press buttons, on an instrument that answers."""
    options = session.options
    if not session.is_instrument or options.dry_run or options.send_only or session.open_batch:
        raise UsageError(f"{what} loads and reads sounds, so it takes no --file, --dry-run or --send-only.")
    if not session.reporter.is_attended:
        raise UsageError(f"{what} needs a terminal, since someone must press the {session.device.name}'s buttons.")


def _wrong_blocks(held: Image, wanted: Image) -> list[Block]:
    """Return the blocks that lack wanted bytes. An extra block that this unit does not have lacks none."""
    absent = [block for block in wanted if block not in held and not block.is_extra]
    return absent + [block for block in wanted if block in held and plan.differs(block, held[block], wanted[block])]


def read_sounds(session: Session, slots: list[Item]) -> Sounds:
    """Read these slots by loading each, and put the edit buffers back."""
    sounds: Sounds = {}
    tell_duration(session, map(blocks_of_sound, slots))
    read_by_loading(session, {slot: blocks_of_sound(slot) for slot in slots}, sounds.__setitem__)
    return sounds


def holds_sound(held: Image, wanted: Image) -> bool:
    """Return whether a slot's sound has all the wanted bytes."""
    return not _wrong_blocks(held, wanted)


def sounds_before(entry: HistoryEntry) -> Sounds:
    """Return the sounds that an entry has saved of slots that only a guided write reaches."""
    slots = dict.fromkeys(block.item for block in entry.before if block.item.area.address is None)
    return {slot: extract(entry.before, [slot]) | entry.included.get(slot, {}) for slot in slots}


class _SavedSlots:
    """The one entry of a guided write. It has each slot that the player has been asked to overwrite."""

    def __init__(self, session: Session, command: str) -> None:
        self._history = history_of(session)
        self._command = command
        self.entry: HistoryEntry | None = None

    @staticmethod
    def _put(entry: HistoryEntry, slot: Item, sound: Image) -> None:
        entry.before |= extract(sound, [slot])
        if parts := extract(sound, slot.includes):
            entry.included[slot] = parts

    def save(self, slot: Item, old: Image, wanted: Image) -> None:
        entry = self.entry or self._history.new_entry(self._command)
        self._put(entry, slot, old)
        entry.after |= extract(merged(old, wanted), [slot])
        if self.entry:
            entry.save()
        else:
            self._history.add(entry)
        self.entry = entry

    def set_aside(self, slot: Item, sound: Image) -> None:
        """Save a sound that the player has stored there meanwhile, and which is neither the old nor the new one."""
        aside = self._history.new_entry(f"stored on the instrument during {self._command}")
        self._put(aside, slot, sound)
        self._history.add_before(aside, self.entry)

    def note_result(self, slot: Item, old: Image, now: Image) -> None:
        """A slot that has been read, and still holds its old sound, needs no undo."""
        entry = self.entry
        assert entry
        entry.after |= extract(now, [slot])
        if now == old:
            entry.included.pop(slot, None)
            for block in slot.blocks:
                entry.before.pop(block, None)
                entry.after.pop(block, None)
        if entry.before:
            entry.save()
        else:
            entry.discard()
            self.entry = None

    def finish(self) -> None:
        if self.entry:
            self.entry.finished = True
            self.entry.save()


class _Guide:
    """Leads the player through one slot at a time."""

    def __init__(self, session: Session, borrowing: Transaction, saved: _SavedSlots) -> None:
        self._session = session
        self._borrowing = borrowing
        self._saved = saved
        self.has_stopped = False

    def _read(self, slot: Item) -> Image:
        """Load a slot and return its sound. The instrument then offers that very slot, when the player stores."""
        assert slot.buffer
        snapshot = self._borrowing.snapshot
        snapshot.forget()  # the player has had the buttons
        snapshot.read(blocks_of([*slot.includes, slot.buffer]))
        selection = Selections(self._session, Sounding(self._session)).to_read([slot])
        return slot_loader(snapshot, selection, [slot]).fetch(slot, blocks_of_sound(slot))

    def _load(self, slot: Item, sound: Image) -> None:
        assert slot.buffer
        self._borrowing.write(moved(sound, [(slot, slot.buffer)]) | extract(sound, slot.includes))

    def _instruction(self, slot: Item, old: Image, new: Image) -> str:
        assert slot.buffer
        device = self._session.device
        parts = parts_playing(device, slot.buffer)
        has_choice = len(parts) == 1 and parts[0].number
        first = f"choose {parts[0].title}, " if has_choice else ""
        button = f"press {device.keys.write_button}" if device.keys.write_button else "start to store it"
        shown_as = f" ({slot.alias} on its display)" if slot.alias else ""
        new_name, old_name = (name_of(sound, slot) for sound in (new, old))
        what = f'"{new_name}"' if new_name else "The sound"
        replaced = f', in place of "{old_name}"' if old_name else ""
        return (
            f"{what} is loaded. On the {device.name}, {first}{button}, and store it in {slot.path}{shown_as}{replaced}."
        )

    def _ask(self, slot: Item) -> _Answer:
        session = self._session
        keys = "Enter when it is stored, s to skip it, or q to stop"
        if session.options.sim:
            keys = "The simulator has no buttons, so w stores it. Or " + keys
        while True:
            typed = session.reporter.ask_for_words(f"{keys}:")
            if typed is None:
                return _Answer.STOP
            if typed.lower() == "w" and session.instrument.link.port.store(slot):
                return _Answer.STORED
            if typed.lower() in _ANSWERS:
                return _ANSWERS[typed.lower()]

    def _tell_of_failure(self, slot: Item, held: Image, now: Image, wanted: Image) -> None:
        if now == held:
            text = (
                f"{slot.path} has not changed. If you stored the sound in another slot by mistake, that slot's own "
                "sound was not saved: restore it from a backup afterwards."
            )
        else:
            paths = []
            for block in _wrong_blocks(now, wanted):
                params = changed_params(block, now.get(block, b""), wanted[block])
                paths += [param.path for param in params] or [block.path]
            text = f"{slot.path} has changed, but differs in {plural(len(paths), 'value')}: {join_truncated(paths, 4)}."
        self._session.reporter.note(text)

    def store(self, slot: Item, wanted: Image, count: str) -> _Result:
        """Go on until the slot has been read with the wanted sound in it, or the player skips it or stops."""
        note = self._session.reporter.note
        old = held = self._read(slot)
        if holds_sound(old, wanted):
            return _Result.SAME
        self._saved.save(slot, old, wanted)
        while True:
            new = merged(extract(old, [slot]), wanted)
            self._load(slot, new)
            note(count + self._instruction(slot, held, new))
            answer = self._ask(slot)
            now = self._read(slot)  # also after a skip: the player may have stored it all the same
            self.has_stopped = answer is _Answer.STOP
            if holds_sound(now, wanted):
                self._saved.note_result(slot, old, now)
                note(f"{slot.path} is stored, and verified.")
                return _Result.STORED
            if answer is not _Answer.STORED:
                self._saved.note_result(slot, old, now)
                return _Result.LEFT if self.has_stopped else _Result.SKIPPED
            self._tell_of_failure(slot, held, now, wanted)
            if now not in (old, held):
                self._saved.set_aside(slot, now)
            held = now


def write_guided(session: Session, command: str, sounds: Sounds) -> Guided:
    """Have the player store each sound that its slot does not hold. One entry of the history has all the old ones."""
    saved = _SavedSlots(session, command)
    results = dict.fromkeys(sounds, _Result.LEFT)

    def slots(wanted: _Result) -> list[Item]:
        return [slot for slot, result in results.items() if result is wanted]

    try:
        with borrow(session, f"the edit during {command}") as borrowing:
            guide = _Guide(session, borrowing, saved)
            for number, (slot, sound) in enumerate(sounds.items(), 1):
                results[slot] = guide.store(slot, sound, f"{number} of {len(sounds)}: " if len(sounds) > 1 else "")
                if guide.has_stopped:
                    break
            saved.finish()
    except BaseException:
        if saved.entry:
            undo = session.command_line("undo", str(saved.entry.number))
            done = plural(len(slots(_Result.STORED)), "slot")
            session.reporter.note(f"Stopped with {done} stored and verified. `{undo}` puts back what was there before.")
        raise
    return Guided(
        slots(_Result.SAME), slots(_Result.STORED), slots(_Result.SKIPPED), slots(_Result.LEFT), bool(saved.entry)
    )
