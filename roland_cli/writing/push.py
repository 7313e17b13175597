"""Making an instrument hold an image: write what differs, in order, read it back, and send again what did not take."""

import itertools
import re
from collections.abc import Callable, Iterator

from roland_cli.errors import InstrumentError, plural, some
from roland_cli.memory.image import HOLE, Image, changed_params, holds, overlay, without
from roland_cli.memory.interface import ignore
from roland_cli.memory.packets import phases
from roland_cli.registry.selectors import Selector
from roland_cli.registry.tree import Block, Item, Param
from roland_cli.session import Session

TRIES = 6
BATCH = 64  # blocks that are written before they are read back, so that a unit that takes nothing shows early
_SELECTS = re.compile(r"(patch|program|performance)_(number|group|change)|bank_select")


class RefusedError(InstrumentError):
    """Values did not take, and what the instrument holds instead is known."""


class Push:
    def __init__(self, session: Session, wanted: Image, known: Image, as_sent: bool = False) -> None:
        """Reads what is at stake, and writes nothing yet. With `as_sent`, unchanged program numbers get written too."""
        self._session, self._device = session, session.device
        self.current = known | session.read([block for block in wanted if block not in known])
        self.wanted = wanted
        self._selectors: dict[Block, list[Selector]] = {}
        for selector in self._device.selectors:
            self._selectors.setdefault(selector.block, []).append(selector)
        self.skipped: list[Item] = []
        self.written: list[Block] = []
        self._shortened: list[Block] = []
        self._overlapping = [
            block.item for block in wanted if any(b.spec.overlapped for b in block.item.blocks) and self.differs(block)
        ]
        self.reloading = self._reloading(as_sent) + self._overlapping  # what may change without being written
        for item in dict.fromkeys(block.item for block in wanted if block not in self.current):
            if item not in self.reloading:
                self._skip(item)
        unread = [block for item in self.reloading for block in item.blocks if block not in wanted]
        self.current |= session.read([block for block in unread if block not in self.current])

    def _changes_numbers(self, selector: Selector) -> bool:
        current = self.current.get(selector.block)
        return bool(current and selector.read(overlay(current, self.wanted[selector.block])) != selector.read(current))

    def _reloading(self, as_sent: bool) -> list[Item]:
        """The edit buffers that this write may load another sound into."""
        if self._selectors:
            written = [s for block in self._selectors if block in self.wanted for s in self._selectors[block]]
            return self._device.loaded_by(s for s in written if as_sent or self._changes_numbers(s))
        for block in sorted(self.wanted, key=lambda block: block.address):  # the map does not tell, so go by names
            changed = () if block.item.area.stored else self._changed(block)
            if any(_SELECTS.search(param.name) for param in changed):
                later = (item for item in self._device.items if item.address > block.address)
                return [item for item in later if not item.area.stored and not item.area.preset]
        return []

    def _changed(self, block: Block) -> list[Param]:
        return changed_params(block, self.current.get(block, b""), without(self.wanted[block], block.spec.ignored))

    def _skip(self, item: Item) -> None:
        """An item that is not loaded is no failure if the image also holds the one that is."""
        partner = self._device.partners.get(item)
        if not partner or not any(block in self.wanted for block in partner.blocks):
            instead = f": {partner.path} is. Select a {item.layout.name} there first" if partner else ""
            raise InstrumentError(f"{item.path} is not loaded{instead}.")
        if item not in self.skipped:
            self.skipped.append(item)

    def _fitted(self, block: Block) -> bytes:
        """The wanted bytes, as far as this unit's block goes."""
        data, size = self.wanted[block], len(self.current[block])
        if len(data) > size and block not in self._shortened:
            self._shortened.append(block)
        return data[:size]

    def differs(self, block: Block) -> bool:
        return block in self.current and not holds(
            self.current[block], without(self._fitted(block), block.spec.ignored)
        )

    def _to_send(self, block: Block, again: bool) -> bytes:
        data, current = self._fitted(block), self.current[block]
        if block.spec.overlapped:
            return overlay(current, data)
        for selector in self._selectors.get(block, ()):
            if not self._changes_numbers(selector):  # writing them would load the sound over its unsaved edit
                data = without(data, [param.row for param in selector.numbers])
        if again:  # from the first wrong value to the last: a type that is right is not set, and resets nothing
            checked = without(data, block.spec.ignored)
            wrong = [at for at, byte in enumerate(checked) if byte not in (HOLE[0], current[at])]
            start = next((row.offset for row in block.spec.rows if row.offset <= wrong[0] < row.end), wrong[0])
            end = next((row.end for row in block.spec.rows if row.offset <= wrong[-1] < row.end), wrong[-1] + 1)
            data = HOLE * start + data[start:end]
        return data

    def refresh(self, blocks: list[Block]) -> None:
        fresh = self._session.memory.read(blocks)
        for block in blocks:
            self.current.pop(block, None)
        self.current.update(fresh)

    def _settle(self, blocks: list[Block], advance: Callable[[int], None]) -> list[Block]:
        """Write and verify. Returns the blocks that would not take."""
        session, pending = self._session, blocks
        for attempt in range(TRIES):
            image = {block: self._to_send(block, attempt > 0) for block in pending}
            session.memory.write(image, ignore if attempt else lambda block, _: advance(session.wire_bytes([block])))
            if self.reloading and any(block in self._selectors or not self._selectors for block in pending):
                session.instrument.let_load()
            self.refresh(pending)
            wrong = [block for block in pending if block not in self.current or self.differs(block)]
            hopeless = any(block not in self.current for block in wrong) or (attempt and _none_took(wrong, blocks))
            if not wrong or hopeless:
                return wrong
            pending = wrong
        return pending

    def run(self) -> None:
        session, failed, unsure = self._session, list[Block](), False
        total = session.wire_bytes(block for block in self.wanted if self.differs(block))
        with session.reporter.progress("Writing", total) as advance:
            for phase in phases(self._device, self.wanted):
                self.refresh(phase if unsure else [])
                for item in dict.fromkeys(block.item for block in phase if block not in self.current):
                    self._skip(item)
                for batch in _batches([block for block in phase if self.differs(block)]):
                    self.written += batch
                    unsure = unsure or not batch[0].item.area.stored  # it may load more than the map tells
                    failed += (wrong := self._settle(batch, advance))
                    if _none_took(wrong, batch):
                        raise self._failure(failed)
                if any(block in self._selectors for block in failed):
                    break
        if not failed:  # where the manual gives two blocks the same addresses, the second may have spoilt the first
            self.refresh(again := [block for block in self.wanted if block.item in self._overlapping])
            failed = list(filter(self.differs, again))
        if failed:
            raise self._failure(failed)
        if self._shortened:
            paths = some(block.path for block in self._shortened)
            session.reporter.note(f"This unit's blocks are shorter, so the last bytes were left out of {paths}.")

    def _failure(self, failed: list[Block]) -> RefusedError:
        names = [node.path for block in failed for node in self._changed(block) or block.blocks]
        if len(failed) == len(self.written):
            cause = "Likely causes: memory protect is on, SysEx reception is off, or it refuses these values."
        else:
            cause = "Likely causes: it refuses these values, that memory is protected, or the cable garbles SysEx."
        count = plural(len(names), "value")
        return RefusedError(f"The {self._device.name} did not take {count}: {some(names, 8)}. {cause}")


def _none_took(wrong: list[Block], written: list[Block]) -> bool:
    """Whether too many failed for it to be chance."""
    return len(wrong) == len(written) >= 8


def _batches(blocks: list[Block]) -> Iterator[list[Block]]:
    batch: list[Block] = []
    for _, of_item in itertools.groupby(blocks, key=lambda block: block.item):
        batch += of_item
        if len(batch) >= BATCH:
            yield batch
            batch = []
    if batch:
        yield batch
