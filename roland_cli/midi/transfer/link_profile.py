"""What has been learnt of one unit.

The rest that it needs after a write is remembered, and so is that it cannot overlap. All else is learnt anew.
"""

import contextlib
from typing import Any, NamedTuple

from roland_cli.disk.storage import data_folder, load_json, lock, save_json
from roland_cli.errors import FileError
from roland_cli.memory.image import row_bytes
from roland_cli.registry.device import Device
from roland_cli.registry.specs import BlockSpec
from roland_cli.registry.tree import Block
from roland_cli.settings import Options

FORMAT = 1
_GAPS = "units"  # the sections of gaps.json
_DROPS = "drops_while_answering"
PATIENCE = 0.2  # seconds for a reply to start
MOST_PATIENCE = 1.0  # it grows to this if replies come late
LONGEST_GAP = 1.5  # seconds
LONGEST_LOAD = 1.5  # seconds after which a sound that has not loaded is no longer waited for
# A unit that is deaf while it stores or loads a sound should not slow down a turn of a knob, so each has its own gap.
WRITES = {"stored": "a write to stored memory", "program": "a program number", "buffer": "an edit"}

Shape = tuple[tuple[int, int], ...]  # the offset and length of each stretch of a reply


class Size(NamedTuple):
    """The size to request of a block, and the size of the reply that it brings."""

    asked: int
    answered: int


def longest_load(device: Device) -> float:
    """Return the seconds that a sound may take to load, until a unit is seen to take longer."""
    return max(LONGEST_LOAD, 2 * device.load_time)


class LinkProfile:
    """How fast one unit can be asked and written to, and what faults its line has shown."""

    def __init__(self, device: Device, options: Options, key: str) -> None:
        self._device = device
        self._name = f"{device.key} {key}"
        drops = self._section(_DROPS).get(self._name)
        self.one_at_a_time = options.one_at_a_time or device.one_at_a_time or drops == "requests"
        self.request_gap = device.request_gap if options.request_gap is None else options.request_gap
        self.ahead = not self.one_at_a_time  # whether it takes a request while it is answering another
        self._takes_writes_meanwhile = drops != "writes"
        self.patience = PATIENCE
        self.faults = 0  # requests and replies that were lost or damaged
        self.sizes: dict[BlockSpec, Size] = {}
        self.lacking: set[BlockSpec] = set()  # blocks that its model or firmware does not have
        self._knows_firmware = False
        self.holes: dict[BlockSpec, Shape] = {}  # replies that always leave out a value
        self.span_only: set[BlockSpec] = set()  # blocks that come only when their whole item is asked for
        self.longest_load = longest_load(device)
        self.gaps = dict.fromkeys(WRITES, device.gap if options.gap is None else options.gap)
        if options.gap is None:
            self.gaps |= {kind: max(gap, device.gap) for kind, gap in self._remembered_gaps().items()}

    def learn_firmware(self, revision: bytes) -> None:
        """Note which blocks older firmware lacks, and which are shorter. The newest sizes are still measured."""
        self._knows_firmware = True
        for spec in self._device.specs:
            size = spec.size_in(revision)
            if size is None:
                self.lacking.add(spec)
            elif size != spec.sizes[0]:
                self.sizes[spec] = Size(size, size)

    def may_lack(self, block: Block) -> bool:
        """Return whether silence from a block only shows that the unit has none of its kind."""
        return block.is_optional or (block.spec.is_new_in_firmware and not self._knows_firmware)

    @property
    def overlaps(self) -> bool:
        """Whether it takes both requests and writes while it is answering."""
        return self.ahead and self._takes_writes_meanwhile

    def stop_overlapping(self) -> None:
        """Send no more writes while it is answering."""
        self._takes_writes_meanwhile = False

    def kind_of_write(self, block: Block, data: bytes) -> str:
        """Return which of the gaps applies after writing these bytes."""
        if block.item.area.stored:
            return "stored"
        if self._device.selectors:
            rows = [param.row for s in self._device.selectors if s.block is block for param in s.numbers]
        else:
            rows = block.spec.programs
        return "program" if any(row_bytes(data, row) for row in rows) else "buffer"

    def gap_after(self, block: Block, data: bytes) -> float:
        """Return the seconds to rest after writing these bytes."""
        if len(set(self.gaps.values())) == 1:  # then the map's selectors need not be read
            return self.gaps["buffer"]
        return self.gaps[self.kind_of_write(block, data)]

    @staticmethod
    def _section(name: str) -> dict[str, Any]:
        """Return one section of gaps.json, which has an entry for each unit."""
        try:
            return dict(load_json(data_folder() / "gaps.json", FORMAT).get(name, {}))
        except (FileError, TypeError, ValueError):
            return {}  # it only saves learning them again

    def _remembered_gaps(self) -> dict[str, float]:
        try:
            remembered = self._section(_GAPS).get(self._name, {}).items()
            return {kind: min(LONGEST_GAP, gap / 1000) for kind, gap in remembered if kind in WRITES}
        except (AttributeError, TypeError):
            return {}

    def remember_gap(self, kind: str) -> None:
        """Save the gap for one kind of write in gaps.json, for later commands."""
        gaps = self._remembered_gaps() | {kind: self.gaps[kind]}
        self._remember(_GAPS, {name: round(gap * 1000) for name, gap in gaps.items()})

    def remember_no_overlap(self) -> None:
        """Save in gaps.json what the unit drops while it is answering, so that later commands do not try again."""
        self._remember(_DROPS, "writes" if self.ahead else "requests")

    def _remember(self, section: str, entry: object) -> None:
        with contextlib.suppress(FileError), lock("gaps"):
            content = {name: entries for name in (_GAPS, _DROPS) if (entries := self._section(name))}
            content.setdefault(section, {})[self._name] = entry
            save_json(data_folder() / "gaps.json", FORMAT, content)
