"""What to know before many sounds are read by selecting them: which banks are there, and how long it takes."""

import contextlib
import itertools
from collections.abc import Iterable, Iterator

from roland_cli.errors import InstrumentError, NoAnswerError, plural
from roland_cli.lookup.selection import Selections
from roland_cli.lookup.sounding import Sounding
from roland_cli.memory.brief import in_brief
from roland_cli.memory.image import blocks_of
from roland_cli.registry.tree import Block, Item
from roland_cli.session import Session
from roland_cli.sysex.numbers import wire_time
from roland_cli.transaction.slots.factory import slot_loader
from roland_cli.transaction.slots.loader import SlotLoader
from roland_cli.transaction.slots.reading import by_buffer
from roland_cli.transaction.transaction import borrow

_FEW = 8  # slots; where no more of a bank are wanted, a trial of it would save nothing
_WORTH_TELLING = 10  # seconds


def _banks(slots: list[Item]) -> list[list[Item]]:
    """Group slots by their bank select."""
    return [list(bank) for _, bank in itertools.groupby(slots, key=lambda slot: (slot.numbers or ())[:2])]


def _areas(slots: list[Item]) -> list[list[Item]]:
    """Group slots by their line in the map."""
    return [list(area) for _, area in itertools.groupby(slots, key=lambda slot: slot.area.pattern)]


def _slots_to_try(slots: list[Item]) -> list[Item]:
    """A single bank that must be there needs no trial, since its first slot shows a failure just as early."""
    has_many_banks = len(_banks(slots)) > 1

    def is_worth_trying(area: list[Item]) -> bool:
        return len(area) > 1 if area[0].area.options.optional else has_many_banks and len(area) > _FEW

    return [slot for area in filter(is_worth_trying, _areas(slots)) for slot in area]


def _absent_in(loader: SlotLoader, area: list[Item]) -> list[Item]:
    if not loader.loads_any(area):
        return area
    banks = [bank for bank in _banks(area) if _FEW < len(bank) < len(area)]
    return [slot for bank in banks if not loader.loads_any(bank) for slot in bank]


def _tell_of(session: Session, absent: list[Item], area: list[Item]) -> None:
    first = absent[0]
    is_all = absent == area and first.index == 0
    bank = first.path.rpartition(".")[0] if is_all else in_brief(blocks_of(absent))
    if first.area.options.optional:
        session.reporter.note(f"{bank} does not load, so it is taken to be empty or not plugged in.")
    else:
        session.reporter.note(
            f"{bank} does not load. Check that the {session.device.name} has that bank, that it is in a mode that "
            "plays it, and that it receives bank select and program change."
        )


@contextlib.contextmanager
def _leaving_refusals() -> Iterator[None]:
    """A wrong mode or channel says nothing of a bank. Reading the slots will meet it again, and report it."""
    try:
        yield
    except NoAnswerError:
        raise
    except InstrumentError:
        pass


def absent_slots(session: Session, slots: list[Item]) -> list[Item]:
    """Try each bank of these slots, and return the slots of those in which nothing loads. The user is told of them."""
    absent: list[Item] = []
    for tried in by_buffer(_slots_to_try(slots)):
        with borrow(session, "look for banks") as borrowing, _leaving_refusals():
            selection = Selections(session, Sounding(session)).to_read(tried)
            loader = slot_loader(borrowing.snapshot, selection, tried)
            for area in _areas(tried):
                if found := _absent_in(loader, area):
                    _tell_of(session, found, area)
                    absent += found
            loader.go_back()
    return absent


def seconds_to_read(session: Session, blocks: list[Block]) -> float:
    """Return about how long one sound takes on a MIDI cable: its marks, its load, and its bytes."""
    device = session.device
    mark = wire_time(device.protocol.overhead + 1) + device.value_gap
    return len(blocks) * mark + device.load_time + wire_time(session.wire_bytes(blocks))


def tell_duration(session: Session, sounds: Iterable[list[Block]]) -> None:
    """Say how long it will take to read these blocks of each sound, if that is long."""
    times = [seconds_to_read(session, blocks) for blocks in sounds]
    seconds = sum(times)
    if seconds >= _WORTH_TELLING:
        duration = f"{round(seconds / 60)} minutes" if seconds >= 90 else f"{round(seconds / 5) * 5} seconds"
        session.reporter.note(
            f"Reading {plural(len(times), 'sound')} by selecting each takes about {duration} on a MIDI cable. "
            "Leave the instrument's controls alone meanwhile."
        )
