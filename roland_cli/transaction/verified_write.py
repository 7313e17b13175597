"""Making an instrument hold an image: write what differs, in order, read it back, and send again what did not take."""

from collections.abc import Callable

from roland_cli.errors import InstrumentError, join_truncated, plural
from roland_cli.memory.brief import in_brief
from roland_cli.memory.image import Image, blocks_of, changed_params, is_whole, overlay, without
from roland_cli.memory.interface import lacking_error
from roland_cli.memory.packets import phases
from roland_cli.registry.selectors import Selector
from roland_cli.registry.tree import Block, Item
from roland_cli.registry.values.kinds import Choice
from roland_cli.transaction import plan, risk
from roland_cli.transaction.load_wait import await_load, buffers_to_watch, have_loaded, renumbered
from roland_cli.transaction.pace import Pace
from roland_cli.transaction.snapshot import Snapshot

TRIES = 6  # rounds of sending that bring no progress
_MANY = 8  # blocks; that so many all fail is no chance


class RefusedError(InstrumentError):
    """Values did not take, and what the instrument holds instead is known."""

    def __init__(self, message: str, refused: list[str]) -> None:
        super().__init__(message)
        self.refused = refused  # the paths of those values


class VerifiedWrite:
    """One image on its way into an instrument. `run` returns only once it has been read back as wanted."""

    def __init__(self, snapshot: Snapshot, wanted: Image, verbatim: bool = False) -> None:
        """Reads what is at stake, and writes nothing yet."""
        self._snapshot = snapshot
        self._session = snapshot.session
        self._device = snapshot.session.device
        self.wanted = wanted
        self.found = snapshot.read(wanted)
        self.risk = risk.assess(self._device, wanted, self.found, verbatim=verbatim)
        self._read_back = set(self.risk.read_back)
        self.written: dict[Block, None] = {}
        self.skipped: list[Item] = []
        self._refused: list[Block] = []
        self._unreached: list[Block] = []
        self._pace = Pace(self._session)

    def differs(self, block: Block) -> bool:
        """Return whether a block is known not to hold its wanted bytes."""
        current = self._snapshot.known.get(block)
        return current is not None and block in self.wanted and plan.differs(block, current, self.wanted[block])

    def check_loaded(self) -> None:
        """Fail before anything is written, if an item is not loaded and nothing here will load it."""
        lacks = self._session.memory.lacks
        if self.wanted and all(map(lacks, self.wanted)):
            raise lacking_error(self._device.name, list(self.wanted))
        for block in self.wanted:
            item = block.item
            there = block in self.found or block in self._snapshot.silent or lacks(block)
            if not there and item not in self.risk.reloaded and not self._is_spare(item):
                raise InstrumentError(self._not_loaded(item))

    def _is_spare(self, item: Item) -> bool:
        """An item that is not loaded is no failure if the image also holds the one that is."""
        if item.area.options.optional:  # it belongs to another mode, or to a sibling
            return bool(self.found)
        return any(block in self.wanted for block in blocks_of(self._device.alternatives.get(item, [])))

    def _not_loaded(self, item: Item) -> str:
        others = " or ".join(other.path for other in self._device.alternatives.get(item, []))
        instead = f": {others} is. Select a {item.layout.name} there first" if others else ""
        return f"{item.path} is not loaded{instead}."

    def save(self, blocks: list[Block], at_risk: risk.Risk, foresee: bool = True) -> None:
        """Read all that the write may disturb, and put it into the history. Nothing is sent before that."""
        changing = [block for block in blocks if self.differs(block)]
        now = self._snapshot.read([*changing, *blocks_of(at_risk.saved_whole)])
        unforeseeable = {item for item in at_risk.reloaded + at_risk.reshaped if not item.area.stored}
        foreseen = {
            block: overlay(data, plan.fitted(data, self.wanted.get(block, b"")))
            for block, data in now.items()
            if foresee and block.item not in unforeseeable
        }
        self._snapshot.save(changing, at_risk.saved_whole, foreseen)

    def to_send(self, block: Block, again: bool = False) -> bytes:
        """Return the bytes to send for a block, at the first try or `again`."""
        current = self._snapshot.known[block]
        wanted = self.wanted[block]
        data = plan.fitted(current, wanted)
        if block.spec.written_whole:
            return overlay(current, data)
        if again and not risk.gets_new_type(block, current, wanted):
            data = plan.wrong_stretch(block, current, wanted)
        if block.item.area.stored and is_whole(block, data) and not again and not block.followers:
            return data  # stored memory loads nothing, and a whole block has all that its type could reset
        return without(data, risk.must_not_resend(self._device, block, current, wanted))

    def _may_change(self, blocks: list[Block]) -> list[Block]:
        """What must be read again after writing these. Outside stored memory, the map may not tell all."""
        items = dict.fromkeys(block.item for block in blocks)
        own = blocks + blocks_of(item for item in items if item in self._read_back)
        if all(item.area.stored for item in items):
            return own
        return own + [block for block in self._snapshot.seen if not block.item.area.stored and block.item not in items]

    def _await(self, loading: list[Selector], watched: list[Block], before: Image) -> None:
        def is_loaded(now: Image) -> bool:
            changed = renumbered(self._device, before, now)
            shown = {(selector.block, selector.numbers[0].row.offset) for selector in changed}
            all_shown = all((selector.block, selector.numbers[0].row.offset) in shown for selector in loading)
            return all_shown and have_loaded(changed, set(watched), before, now)

        await_load(self._snapshot, watched, is_loaded)
        self._session.instrument.loading_until = 0

    def _round(self, blocks: list[Block], again: bool, advance: Callable[[int], None]) -> list[Block]:
        """Send these blocks once. Returns all that was read back."""
        snapshot = self._snapshot
        session = self._session
        at_risk = risk.assess(self._device, {block: self.wanted[block] for block in blocks}, snapshot.known)
        self.save(blocks, at_risk)
        self._read_back.update(at_risk.reshaped)
        own = list(dict.fromkeys(blocks + blocks_of(b.item for b in blocks if b.item in self._read_back)))
        buffers = buffers_to_watch(self._device, at_risk.loading, {block.item for block in self.wanted})
        loading = [s for s in at_risk.loading if not s.loads or any(item in buffers for item in s.loads)]
        watched = own + blocks_of(buffers)
        before = snapshot.read(watched if loading else blocks)
        sent = {block: self.to_send(block, again) for block in blocks}
        self.written |= dict.fromkeys(blocks)
        snapshot.forget(self._may_change(blocks))
        if at_risk.loading:
            session.instrument.expect_load()
        session.memory.write(sent, lambda block, _: None if again else advance(session.wire_bytes([block])))
        if loading:
            self._await(loading, watched, before)
        self._pace.learn(sent, before, snapshot.read(own))
        return own

    def _wrong_bytes(self, blocks: list[Block]) -> int:
        return sum(len(plan.wrong_offsets(block, self._snapshot.known[block], self.wanted[block])) for block in blocks)

    def _settle(self, portion: list[Block], advance: Callable[[int], None]) -> list[Block]:
        """Write and verify, for as long as that brings progress. Returns the blocks that would not take."""
        self._snapshot.require(portion)  # writing an earlier batch of edit buffers may have changed these
        pending = portion
        at_first = self._wrong_bytes(portion)
        fewest = at_first
        idle_rounds = 0
        while pending and idle_rounds < TRIES:
            pending = list(filter(self.differs, self._round(pending, pending is not portion, advance)))
            wrong = self._wrong_bytes(pending)
            idle_rounds = 0 if wrong < fewest else idle_rounds + 1
            fewest = min(fewest, wrong)
            if len(portion) >= _MANY and fewest == at_first and idle_rounds == 2:
                break
        return pending

    def _has_wrong_number(self, block: Block) -> bool:
        """What a program number should have loaded is not there, so nothing more can be written in the right place."""
        current = self._snapshot.known[block]
        wanted = self.wanted[block]
        return any(risk.gets_new_numbers(s, current, wanted) for s in risk.selectors_in(self._device, block))

    def _write_phases(self, go_on: bool, advance: Callable[[int], None]) -> None:
        stopped = False
        for phase in phases(self._device, self.wanted):
            if stopped:
                self._unreached += [
                    block for block in phase if block not in self._snapshot.known or self.differs(block)
                ]
                continue
            self._snapshot.read(phase)  # an edit buffer is judged only after all that may load over it
            is_protected = False
            for portion in plan.portions(list(filter(self.differs, phase))):
                if stopped or is_protected:
                    self._unreached += portion
                    continue
                self._snapshot.read(portion)  # writing an earlier batch of edit buffers has put these in doubt
                wrong = self._settle(list(filter(self.differs, portion)), advance)
                self._refused += wrong
                is_protected = len(wrong) >= len(portion) >= _MANY
                stopped = bool(wrong) and (not go_on or any(map(self._has_wrong_number, wrong)))

    def run(self, go_on: bool = True) -> None:
        """Send the write, read it back, and send again what did not take.

        With `go_on`, a value that will not take does not keep the rest from being written.
        """
        session = self._session
        snapshot = self._snapshot
        with session.progress("Writing", session.wire_bytes(filter(self.differs, self.wanted))) as advance:
            try:
                self._write_phases(go_on, advance)
            finally:
                self._pace.report()
        unreached = set(self._unreached)
        reached = [block for block in self.wanted if block not in unreached and not session.memory.lacks(block)]
        now = snapshot.read(reached)  # a later write may have spoilt an earlier one
        self._refused = list(filter(self.differs, reached))
        absent = dict.fromkeys(block.item for block in reached if block not in now and block not in snapshot.silent)
        self.skipped = list(filter(self._is_spare, absent))
        silent = [block for block in reached if block in snapshot.silent]
        if undone := self._left_undone([item for item in absent if item not in self.skipped], silent):
            raise RefusedError("\n".join(undone), self._refused_paths())

    def _limited(self) -> dict[str, str]:
        """Return words, by path, for the values out of range that the unit has set to the range's end."""
        limited = {}
        for block in self._refused:
            current = self._snapshot.known[block]
            for param in changed_params(block, current, self.wanted[block]):
                kind = param.kind
                wanted, found = (data[param.row.offset : param.row.end] for data in (self.wanted[block], current))
                if isinstance(kind, Choice) and kind.decode(found) == min(
                    max(kind.decode(wanted), kind.low), kind.high
                ):
                    limited[param.path] = f"{param.path} is {kind.show(found)}, not {kind.show(wanted)}"
        return limited

    def _refused_paths(self) -> list[str]:
        paths = []
        for block in self._refused:
            current = self._snapshot.known[block]
            wanted = without(self.wanted[block], block.spec.ignored)
            paths += [param.path for param in changed_params(block, current, wanted)] or [block.path]
        return paths

    def _left_undone(self, not_loaded: list[Item], silent: list[Block]) -> list[str]:
        name = self._device.name
        lines = []
        if limited := self._limited():
            lines.append(
                f"The {name} has limited {plural(len(limited), 'value')} that lay outside the range: "
                f"{join_truncated(limited.values(), 4, '; ')}. The unit does that by itself."
            )
        if paths := [path for path in self._refused_paths() if path not in limited]:
            if len(self._refused) >= len(self.written):
                cause = "Likely causes: memory protect is on, SysEx reception is off, or it refuses these values."
            else:
                cause = "Likely causes: it refuses these values, that memory is protected, or the cable garbles SysEx."
            lines.append(f"The {name} did not take {plural(len(paths), 'value')}: {join_truncated(paths, 8)}. {cause}")
            if len(paths) > 8:
                lines.append(f"They are in {in_brief(blocks_of(dict.fromkeys(b.item for b in self._refused)))}.")
        lines += map(self._not_loaded, not_loaded)
        if silent:
            lines.append(f"Not written, since the {name} does not answer for it: {in_brief(silent)}.")
        if self._unreached:
            items = dict.fromkeys(block.item for block in self._unreached)
            lines.append(f"Not written either: {in_brief(blocks_of(items))}.")
        return lines
