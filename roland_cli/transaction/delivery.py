"""The ways in which a write can go out. One is chosen for each transaction, so no operation has to ask which."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from roland_cli.errors import UsageError
from roland_cli.memory.image import Image
from roland_cli.memory.packets import in_write_order, messages
from roland_cli.registry.tree import Block, Item
from roland_cli.transaction.snapshot import Snapshot

if TYPE_CHECKING:
    from roland_cli.lookup.selection import Selection


UNVERIFIED = "Nothing was verified, and this cannot be undone: --send-only reads nothing."


class Outcome(NamedTuple):
    """What a write did."""

    written: list[Block]  # the blocks that differed
    skipped: list[Item]  # not loaded
    verified: bool


def program_change(slot: Item, channel: int) -> list[bytes]:
    """Return the messages that select a slot: bank select where the unit has banks, and a program change."""
    assert slot.numbers
    msb, lsb, program = slot.numbers
    if slot.area.has_no_banks:  # a unit without banks may take controller 0 for something else
        return [bytes([0xBF + channel, program])]
    return [bytes([0xAF + channel, 0, msb]), bytes([0xAF + channel, 32, lsb]), bytes([0xBF + channel, program])]


class Delivery(ABC):
    """How a transaction's writes reach their memory. Only a transaction calls these methods."""

    def __init__(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        self._session = snapshot.session

    @abstractmethod
    def write(self, image: Image, go_on: bool) -> Outcome:
        """Write the known bytes of an image. With `go_on`, also past a value that will not take."""

    def reads_as_it_writes(self, image: Image) -> bool:
        """Return whether a write that goes on is quicker if what it overwrites has not been read before."""
        return False

    def replace(self, image: Image, values: Image, go_on: bool) -> Outcome:
        """Write both as `write` does, but let a file keep nothing else of the image's blocks."""
        return self.write(image | values, go_on)

    def write_deferred(self, image: Image) -> Outcome:
        """Write one small step of a batch, which need not be verified before `verify`."""
        return self.write(image, go_on=False)

    def verify(self) -> None:  # noqa: B027 (only an instrument has anything pending)
        """Make sure that all deferred values have taken."""

    def put_back(self) -> None:  # noqa: B027 (nothing is saved where nothing is read)
        """Return to the state that the snapshot saved, or raise an error."""

    def transmit(self, raw: Iterable[bytes]) -> None:
        """Send messages that change no memory, such as notes and controllers."""
        self._session.instrument.send(raw)

    def send(self, raw: list[bytes], image: Image, rests: Iterable[float] = ()) -> Outcome:
        """Send a file's own messages, which write this image. `rests` are the least to wait after each."""
        raise UsageError("This needs an instrument or --sim; a file cannot take it.")

    def select(self, slot: Item, selection: "Selection") -> bool:
        """Load a slot, and return whether that was verified."""
        raise UsageError("select needs an instrument or --sim; a file has nothing to load.")


class DryRun(Delivery):
    """Prints the messages, and sends none."""

    def transmit(self, raw: Iterable[bytes]) -> None:
        for message in raw:
            self._session.reporter.planned(message)

    def write(self, image: Image, go_on: bool) -> Outcome:
        device = self._session.device
        return self.send(list(messages(device, in_write_order(device, image), self._session.planned_id)), image)

    def send(self, raw: list[bytes], image: Image, rests: Iterable[float] = ()) -> Outcome:
        self.transmit(raw)
        return Outcome(list(image), [], verified=False)

    def select(self, slot: Item, selection: "Selection") -> bool:
        self.transmit(program_change(slot, selection.channel or 1))
        return False


class SendOnly(Delivery):
    """Sends without reading, for a one-way cable. So nothing is saved or verified."""

    def _sent(self, image: Image) -> Outcome:
        self._session.instrument.link.wait()  # this also shows whether the port is still there
        self._session.reporter.note(UNVERIFIED)
        return Outcome(list(image), [], verified=False)

    def write(self, image: Image, go_on: bool) -> Outcome:
        session = self._session
        for mode in session.device.panel_modes:
            if part := mode.part_of(image):
                from roland_cli.midi.panel_mode_transfer import PanelModeTransfer

                PanelModeTransfer(session.instrument, session.reporter).load(mode, part)
        plain = {block: data for block, data in image.items() if not block.item.area.on_panel}
        with session.progress("Sending", session.wire_bytes(plain)) as advance:
            ordered = in_write_order(session.device, plain)
            session.memory.write(ordered, lambda block, _: advance(session.wire_bytes([block])))
        return self._sent(image)

    def send(self, raw: list[bytes], image: Image, rests: Iterable[float] = ()) -> Outcome:
        self._session.instrument.link.check_sendable(raw)
        self._session.instrument.send(raw, image, rests)
        return self._sent(image)

    def select(self, slot: Item, selection: "Selection") -> bool:
        return self.send(program_change(slot, selection.channel or 1), {}).verified
